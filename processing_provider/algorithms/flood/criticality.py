"""`gridrisk:criticality`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ....core.i18n import tr
from ....core.risk import Missing, fields
from ....core.risk.settings import FloodSettings
from ...framework import flood_parameters
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ....core.risk import analyses
    from ...framework.run import Run

SCORE_LIMITS = "SCORE_LIMITS"
_FROM_QUANTILES = 1


class CriticalityAlgorithm(Algorithm):
    ID, GROUP = "criticality", "flood"
    RESULTS: ClassVar = {p.OUTPUT: (fields.CRITICALITY,)}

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
            p.missing(),
            p.model(),
            p.decimal_mark(),
            p.output(tr("Criticality index")),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.risk import analyses
        from ...framework.delivery import deliver_layer, deliver_report
        from ...framework.provenance import read_model
        from ...outputs.reports import flood as reports
        from ...outputs.reports.flood_method import criticality_sections
        from .records import Assessing
        from .steps import criticality_step

        stations = run.table(p.INPUT, run.progress.part(0, 0.3))
        used = read_model(run, stations, [self.ID])
        settings = FloodSettings(
            model=used.model,
            missing=Missing(run.choice(p.MISSING)),
            limits_from_data=limits_from_data(run),
        )
        result = analyses.assess_criticality(stations, settings, run.progress.part(0.3, 0.6))
        run.log(result.remarks)
        log_weights(run, result)
        index, names = result.stations[fields.CRITICALITY], stations.row_names()
        finding = reports.criticality_finding(index, names)
        sections = [
            *reports.index_sections(fields.CRITICALITY.label, index, names),
            *criticality_sections(result),
        ]
        steps = [criticality_step(result, Assessing(stations, used, settings))]
        return {
            **deliver_layer(run, p.OUTPUT, stations, steps, run.progress.part(0.6, 1)),
            **deliver_report(run, finding, sections),
        }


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
    return [*flood_parameters.criterion_fields(), limits]


def limits_from_data(run: Run) -> bool:
    return run.choice(SCORE_LIMITS) == _FROM_QUANTILES


def log_weights(run: Run, result: analyses.CriticalityResult) -> None:
    from ...outputs.reports import flood_method as reports

    if result.details is not None:
        run.feedback.pushInfo(reports.weights_text(result.details))
