"""`gridrisk:assess`"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar

from ....core.i18n import tr
from ....core.risk import Missing, fields
from ....core.risk.settings import FloodSettings
from ...framework import parameters as p
from ...framework.base import Algorithm
from ...framework.flood_parameters import RADIUS, placed_stations
from .criticality import SCORE_LIMITS, criticality_parameters, limits_from_data, log_weights
from .exposure import BUFFER, exposure_parameters
from .health import health_parameters

if TYPE_CHECKING:
    from ...framework.run import Run


class AssessAlgorithm(Algorithm):
    ID, GROUP = "assess", "flood"
    RESULTS: ClassVar = {
        p.OUTPUT: (*fields.OF_EXPOSURE, fields.HEALTH, fields.CRITICALITY, *fields.OF_RISK)
    }

    def displayName(self) -> str:
        return tr("Assess flood risk (all steps)")

    def description(self) -> list[str]:
        return [
            tr("Finds which stations fail in which flood, and ranks them by risk."),
            tr(
                "It runs “Exposure”, “Health index”, “Criticality index” and “Risk index” in one "
                "go and gives the results of all four. Only the stations and one depth map are "
                "required."
            ),
            tr(
                "Fields left empty are looked up by their usual English and German names; the log "
                "says what was found. If the layer has no fields for health or for criticality, "
                "that component is left out, with a warning. Read the field “note” for what was "
                "wrong or assumed at each station."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            placed_stations(),
            *exposure_parameters(),
            *health_parameters(),
            *criticality_parameters(),
            p.missing(),
            p.model(),
            p.name_field(),
            p.decimal_mark(),
            p.output(tr("Flood risk")),
            p.report(by_default=True),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.provenance.record import OF_ASSESSMENT
        from ....core.risk import analyses
        from ....core.risk.off_map import require_some_on_map
        from ...framework.provenance import read_model
        from ...framework.report_floods import flooded_now
        from ...outputs.reports import flood_method as reports
        from .records import Assessing
        from .scenarios import flood_maps, scenario_periods
        from .station_input import read_stations
        from .steps import criticality_step, deliver_risk, exposure_step, health_step

        maps = flood_maps(run)
        periods = scenario_periods(run, maps)
        stations = read_stations(run, maps, run.progress.part(0, 0.1))
        used = read_model(run, stations, OF_ASSESSMENT)
        settings = FloodSettings(
            model=used.model,
            radius_m=run.number(RADIUS),
            buffer_m=run.number(BUFFER),
            missing=Missing(run.choice(p.MISSING)),
            limits_from_data=limits_from_data(run),
        )
        result = analyses.assess(stations, maps, settings, run.progress.part(0.1, 0.68))
        require_some_on_map(stations, result.exposure.stations)
        run.log(result.remarks)
        if result.criticality.details is None:
            run.without_effect(SCORE_LIMITS, tr("The layer has no fields for criticality."))
            if not result.health.has_fields:
                run.without_effect(
                    p.MISSING, tr("The layer has no fields for health or criticality.")
                )
        log_weights(run, result.criticality)
        assessing = Assessing(stations, used, settings)
        steps = [
            exposure_step(run, result.exposure, assessing, periods, run.progress.part(0.68, 0.7)),
            health_step(result.health, assessing),
            criticality_step(result.criticality, assessing),
        ]
        sections = [
            *reports.criticality_sections(result.criticality),
            *reports.health_sections(result.health, used.model),
            *reports.exposure_sections(result.exposure, used.model),
        ]
        priority = result.risk.stations[fields.PRIORITY]
        return deliver_risk(
            run,
            assessing,
            result.risk,
            steps,
            sections,
            flooded=partial(flooded_now, stations, result.exposure, maps, periods, priority),
            return_periods=periods,
            progress=run.progress.part(0.7, 1),
        )
