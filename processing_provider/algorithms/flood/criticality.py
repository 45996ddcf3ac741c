"""`gridrisk:criticality`"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ....core.i18n import number, tr
from ....core.progress import Progress
from ....core.risk import Missing, criticality_index
from ....core.tables.column import Column
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run
from ...legacy.views import range_view
from ...legacy.writer import ResultColumn
from ...outputs.reports.flood import criteria_section, index_finding
from .attributes import find_columns, no_fields_error

CRIT, SCORE_LIMITS = "crit", "SCORE_LIMITS"
_PARAMETERS = {
    name: f"{name.upper()}_FIELD"
    for name in ("power", "node", "residents", "businesses", "facilities")
}


class CriticalityAlgorithm(Algorithm):
    ID, GROUP = "criticality", "flood"

    def displayName(self) -> str:
        return tr("Criticality index")

    def description(self) -> list[str]:
        return [
            tr("Rates how much the loss of each station matters, from what it supplies."),
            tr(
                "Each criterion scores 1 to 3. The scores are weighted by the experts' pairwise "
                "judgements in the model (AHP) and scaled from 0 to 1. Criteria without a field "
                "are left out, with a warning. If the judgements contradict each other, a warning "
                "names the one most at odds."
            ),
            tr("Result: crit."),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            p.stations(p.ANY_TABLE),
            *criticality_parameters(),
            *(p.missing(), p.model(), p.decimal_mark()),
            *(p.output(tr("Criticality index")), p.report()),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        stations = run.table(p.INPUT, run.progress.part(0, 0.3))
        if not (columns := criticality_columns(run, stations)):
            raise no_fields_error(stations, run.model.criticality.criteria)
        step = criticality_step(run, columns, run.progress.part(0.3, 0.6))
        return deliver(run, stations, [step], run.progress.part(0.6, 1))


def criticality_fields() -> list[p.Parameter]:
    texts = [
        (tr("Power field (kVA)"), tr("The power that the station draws, not its rating.")),
        (tr("Node rating field"), tr("How much the grid depends on the station, from 0 to 1.")),
        (tr("Residents field"), tr("How many residents the station supplies.")),
        (tr("Businesses field"), tr("How many businesses the station supplies.")),
        (tr("Critical facilities field"), tr("How many hospitals, fire and police stations.")),
    ]
    return [p.field(name, *text) for name, text in zip(_PARAMETERS.values(), texts)]


def criticality_parameters() -> list[p.Parameter]:
    limits = p.choice(
        SCORE_LIMITS,
        tr("Score limits"),
        tr(
            "The default model's limits come from one small town. Quantiles put about a third of "
            "your stations in each score, but make results of different layers incomparable."
        ),
        [tr("From the model"), tr("From the quantiles of these stations")],
    )
    return [*criticality_fields(), limits]


def criticality_columns(run: Run, stations: LayerTable) -> dict[str, Column]:
    return find_columns(run, stations, run.model.criticality.criteria, _PARAMETERS)


def criticality_column(values: object) -> ResultColumn:
    return ResultColumn(CRIT, tr("Criticality index"), values)


def criticality_step(run: Run, columns: Mapping[str, Column], progress: Progress) -> Step:
    found = criticality_index(
        columns,
        model=run.model,
        missing=Missing(run.choice(p.MISSING)),
        limits_from_data=run.choice(SCORE_LIMITS) == 1,
        progress=progress,
    )
    run.feedback.pushInfo(
        tr(
            "AHP weights and score limits: {criteria}. Consistency ratio: {ratio}.",
            criteria="; ".join(
                f"{c.name} {number(c.weight, 4)} ({' / '.join(map(number, c.limits))})"
                for c in found.criteria
            ),
            ratio=number(found.consistency_ratio, 4),
        )
    )
    return Step(
        CriticalityAlgorithm.ID,
        [criticality_column(found.index)],
        found.remarks,
        index_finding(tr("Criticality index"), found.index),
        [range_view(tr("Criticality index"), CRIT)],
        [criteria_section(found)],
    )
