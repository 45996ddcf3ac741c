"""`gridrisk:validate`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.i18n import tr
from ....core.remarks import Remarks
from ....core.stats import ValidationSettings, fields
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ....core.arrays import Bools
    from ....core.progress import Progress
    from ....core.stats.validation import GroupComparison
    from ...framework.run import Run
    from ...inputs.layer_table import LayerTable

AREA, LIMIT = "AREA", "LIMIT"


class ValidateAlgorithm(Algorithm):
    ID, GROUP = "validate", "stats"
    RESULTS: ClassVar = {p.OUTPUT: (fields.OUTCOME,)}

    def displayName(self) -> str:
        return tr("Validate against outages")

    def description(self) -> list[str]:
        return [
            tr("Tests whether the stations that failed in a real event had a higher risk."),
            tr(
                "Choose the risk of the scenario that is closest to the event, and give the "
                "event's area: stations where it did not rain say nothing about the model. The "
                "report has all tests, a box plot, the ROC curve and the confusion table."
            ),
            tr(
                "Results: the test statistics as outputs, and on request the stations with "
                "outcome (hit, missed, false_alarm, quiet)."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            p.stations(p.ANY_TABLE),
            p.field_for(
                fields.RISK_FIELD, tr("Any number, where high is bad. Empty: the last risk_N.")
            ),
            p.field_for(
                fields.FAILED_FIELD,
                tr(
                    "1, yes, ja, x or true for a station that failed; 0, no, nein or false for one "
                    "that did not. Empty is unknown, unless the field never says no."
                ),
                optional=False,
            ),
            p.source(
                AREA,
                tr("Area of the event"),
                tr("Polygons; only the stations that touch them count."),
                p.POLYGONS,
                optional=True,
            ),
            p.setting(
                LIMIT,
                tr("Limit for the confusion table"),
                tr("A risk above it counts as a foreseen failure. Above 0.5 is elevated or high."),
                ValidationSettings.limits("limit"),
            ),
            p.decimal_mark(),
            p.output(tr("Validated stations"), optional=True),
            p.report(by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        labels = {
            "T": tr("Student's t"),
            "T_P": tr("p of Student's t"),
            "HEDGES_G": tr("Hedges' g"),
            "U_P": tr("p of Mann-Whitney U"),
            "RANK_BISERIAL": tr("Rank-biserial correlation"),
            "AUC": tr("Area under the ROC curve (AUC)"),
            "WELCH_T": tr("Welch's t"),
            "WELCH_P": tr("p of Welch's t"),
            "N_FAILED": tr("Failed"),
            "N_SURVIVED": tr("Survived"),
        }
        return p.numbers(labels)

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.stats import validate
        from ...framework.delivery import Step, deliver_layer, deliver_report
        from ...outputs.reports import validation as reports
        from ...outputs.styles.statistics import outcome_view

        part = run.progress.part
        stations = run.table(p.INPUT, part(0, 0.3))
        in_area = _in_area(run, stations, part(0.3, 0.55))
        settings = ValidationSettings(limit=run.number(LIMIT))
        result = validate(stations, settings, in_area=in_area, progress=part(0.55, 0.65))
        run.log(result.remarks)
        sections = []
        if run.wants_report:
            title = stations.title_of(result.risk_field)
            sections = reports.sections(result, title, settings.limit, part(0.65, 0.7))
        step = Step(self.ID, result.stations, [outcome_view()])
        return {
            **deliver_layer(run, p.OUTPUT, stations, [step], part(0.7, 1)),
            **deliver_report(run, reports.finding(result.totals), sections),
            **_numbers(result.totals),
        }


def _in_area(run: Run, stations: LayerTable, progress: Progress) -> Bools | None:
    from ...inputs.areas import features_within

    area = run.optional_table(AREA, progress.part(0, 0.15))
    if area is None:
        return None
    remarks = Remarks()
    context = run.context.transformContext()
    with remarks.kept_on_error():
        inside = features_within(stations, area, context, remarks, progress.part(0.15, 1))
    run.log(remarks)
    return inside


def _numbers(totals: GroupComparison) -> dict[str, float]:
    return {
        "T": totals.t,
        "T_P": totals.t_p,
        "HEDGES_G": totals.hedges_g,
        "U_P": totals.u_p,
        "RANK_BISERIAL": totals.rank_biserial,
        "AUC": totals.auc,
        "WELCH_T": totals.welch_t,
        "WELCH_P": totals.welch_p,
        "N_FAILED": totals.failed.count,
        "N_SURVIVED": totals.survived.count,
    }
