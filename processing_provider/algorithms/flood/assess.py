"""`gridrisk:assess`"""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from ....core.i18n import tr
from ....core.remarks import Remarks
from ....core.risk import risk_index
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver
from ...legacy.run import Run
from .criticality import (
    CriticalityAlgorithm,
    criticality_column,
    criticality_columns,
    criticality_parameters,
    criticality_step,
)
from .exposure import exposure_parameters, exposure_step
from .health import HealthAlgorithm, health_column, health_columns, health_parameters, health_step
from .riskindex import risk_step
from .scenarios import ScenarioLayers


class AssessAlgorithm(Algorithm):
    ID, GROUP = "assess", "flood"

    def displayName(self) -> str:
        return tr("Assess flood risk (all steps)")

    def description(self) -> list[str]:
        return [
            tr("Finds which stations fail in which flood, and ranks them by risk."),
            tr(
                "It runs “Exposure”, “Health index”, “Criticality index” and “Risk index” in one "
                "go and gives the results of all four. Only the stations and one depth raster are "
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
            p.stations(p.POINTS_OR_POLYGONS),
            *exposure_parameters(),
            *health_parameters(),
            *criticality_parameters(),
            *(p.missing(), p.model(), p.name_field(), p.decimal_mark()),
            *(p.output(tr("Flood risk")), p.report(by_default=True)),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        layers = ScenarioLayers.of(run)
        stations = run.table(p.INPUT, run.progress.part(0, 0.1))
        empty = [math.nan] * len(stations)

        # The attributes come first: a fault in them should not wait for gigabytes of rasters.
        if has_health := health_columns(run, stations):
            health = health_step(run, has_health, run.progress.part(0.1, 0.15))
        else:
            health = Step(HealthAlgorithm.ID, [health_column(empty)], Remarks())
        if has_criteria := criticality_columns(run, stations):
            criticality = criticality_step(run, has_criteria, run.progress.part(0.15, 0.2))
        else:
            criticality = Step(CriticalityAlgorithm.ID, [criticality_column(empty)], Remarks())
        exposure = exposure_step(run, stations, layers, run.progress.part(0.2, 0.7))

        combine = partial(
            risk_index,
            [exposure.column(f"expo_{n + 1}").values for n in range(len(layers.names))],
            health.columns[0].values if has_health else None,
            criticality.columns[0].values if has_criteria else None,
            model=run.model,
        )
        risk = run.progress.part(0.7, 0.71).wait_for(combine)
        steps = [exposure, health, criticality]
        steps.append(
            risk_step(run, stations, risk, layers.names, steps, run.progress.part(0.71, 0.75))
        )
        return deliver(run, stations, steps, run.progress.part(0.75, 1))
