"""`gridrisk:riskindex`"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingParameterString

from ....core.i18n import tr
from ....core.risk import fields
from ....core.risk.settings import FloodSettings
from ...framework import flood_parameters
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ...framework.run import Run


class RiskIndexAlgorithm(Algorithm):
    ID, GROUP = "riskindex", "flood"
    RESULTS: ClassVar = {p.OUTPUT: fields.OF_RISK}

    def displayName(self) -> str:
        return tr("Risk index")

    def description(self) -> list[str]:
        return [
            tr("Joins exposure, health and criticality into a risk index, a class and a priority."),
            tr(
                "The index is their weighted sum. A component for which the layer has no field is "
                "left out, with a warning. A station that lacks a value is not assessed, rather "
                "than counted as safe."
            ),
            tr(
                "Results: risk_N and class_N (1 low to 4 high) per scenario N, and priority, "
                "where 1 is the station to protect first."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        names = p.helped(
            QgsProcessingParameterString(
                flood_parameters.SCENARIOS, tr("Scenario names"), optional=True
            ),
            tr("Separated by commas or semicolons. Empty: those of “Exposure”, or else numbers."),
        )
        return [
            p.stations(p.ANY_TABLE),
            flood_parameters.exposure_fields(),
            p.field_for(fields.HEALTH_FIELD, tr("From 0 to 1. Empty: health.")),
            p.field_for(fields.CRITICALITY_FIELD, tr("From 0 to 1. Empty: crit.")),
            names,
            p.model(),
            p.name_field(),
            p.decimal_mark(),
            p.output(tr("Risk")),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.risk import analyses
        from ...framework.provenance import read_model
        from ...framework.report_floods import flooded_earlier
        from .records import Assessing
        from .scenarios import given_names
        from .steps import deliver_risk

        stations = run.table(p.INPUT, run.progress.part(0, 0.4))
        used = read_model(run, stations, [self.ID], builds_on=True)
        settings = FloodSettings(model=used.model)
        result = analyses.assess_risk(stations, settings, given_names(run))
        run.log(result.remarks)
        assessing = Assessing(stations, used, settings)
        flooded = partial(
            flooded_earlier,
            run,
            stations,
            result.exposure_fields,
            names=result.scenarios,
            priority=result.stations[fields.PRIORITY],
        )
        return deliver_risk(
            run,
            assessing,
            result,
            [],
            [],
            flooded=flooded,
            return_periods=stations.provenance.return_periods(result.exposure_fields),
            progress=run.progress.part(0.4, 1),
        )
