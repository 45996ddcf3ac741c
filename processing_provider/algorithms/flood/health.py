"""`gridrisk:health`"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ....core.i18n import tr
from ....core.progress import Progress
from ....core.risk import Missing, health_index
from ....core.risk.health import needed_variables
from ....core.tables.column import Column
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run
from ...legacy.views import range_view
from ...legacy.writer import ResultColumn
from ...outputs.reports.flood import index_finding, rules_section
from .attributes import find_columns, no_fields_error

HEALTH = "health"
_PARAMETERS = {
    "condition": "CONDITION_FIELD",
    "ageing": "AGEING_FIELD",
    "material": "MATERIAL_FIELD",
}


class HealthAlgorithm(Algorithm):
    ID, GROUP = "health", "flood"

    def displayName(self) -> str:
        return tr("Health index")

    def description(self) -> list[str]:
        return [
            tr("Rates how vulnerable each station is, from its condition, ageing and material."),
            tr(
                "The model's fuzzy rules give an index from 0 to 1, where high is bad. Values may "
                "be numbers from 0 to 1, or English or German labels. A field left empty is looked "
                "up by the names in the model, as are variables that you add to it."
            ),
            tr("Result: health. Needs the package scikit-fuzzy; see “Install missing packages”."),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            p.stations(p.ANY_TABLE),
            *health_parameters(),
            *(p.missing(), p.model(), p.decimal_mark(), p.output(tr("Health index")), p.report()),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        stations = run.table(p.INPUT, run.progress.part(0, 0.3))
        if not (columns := health_columns(run, stations)):
            raise no_fields_error(stations, needed_variables(run.model.health))
        step = health_step(run, columns, run.progress.part(0.3, 0.6))
        return deliver(run, stations, [step], run.progress.part(0.6, 1))


def health_parameters() -> list[p.Parameter]:
    return [
        p.field(
            _PARAMETERS["condition"],
            tr("Condition field"),
            tr("Very good, good, poor or very poor; or a number from 0 (best) to 1."),
        ),
        p.field(
            _PARAMETERS["ageing"],
            tr("Ageing field"),
            tr("Very new, new, old or very old; or a number from 0 (new) to 1. Not a year."),
        ),
        p.field(
            _PARAMETERS["material"],
            tr("Material field"),
            tr("Concrete, sheet metal or plastic; good, medium or poor; or 0 (best) to 1."),
        ),
    ]


def health_columns(run: Run, stations: LayerTable) -> dict[str, Column]:
    """The fields of the fuzzy variables; none if the layer says nothing about health."""
    variables = needed_variables(run.model.health)
    columns = find_columns(run, stations, variables, _PARAMETERS)
    absent = [variable for variable in variables if variable.name not in columns]
    if columns and absent and run.choice(p.MISSING) == Missing.LEAVE_EMPTY:
        advice = tr("To go on without, set “Missing values” (MISSING) to assume the worst.")
        raise no_fields_error(stations, absent, advice)
    return columns


def health_column(values: object) -> ResultColumn:
    return ResultColumn(HEALTH, tr("Health index (high is bad)"), values)


def health_step(run: Run, columns: Mapping[str, Column], progress: Progress) -> Step:
    missing = Missing(run.choice(p.MISSING))
    health = health_index(columns, model=run.model, missing=missing, progress=progress)
    return Step(
        HealthAlgorithm.ID,
        [health_column(health.index)],
        health.remarks,
        index_finding(tr("Health index"), health.index),
        [range_view(tr("Health index"), HEALTH)],
        [rules_section(run.model.health)],
    )
