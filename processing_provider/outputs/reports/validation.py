"""The finding, tables and charts of the validation report."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING

from ....core.i18n import number, tr
from ....core.progress import Progress
from ....core.stats.settings import USUAL_ALPHA
from ....core.stats.validation import GroupComparison, GroupSummary, roc_curve
from ....core.stats.validation_analysis import FALSE_ALARM, HIT, MISSED, QUIET, ValidationResult
from .charts import ACCENT, INK, Panel, box_plots, chart
from .page import Block, Chart, ReportTable, Section, Written, p_value

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def finding(found: GroupComparison) -> str:
    """By the rank test, chosen in advance, since risks are seldom normally distributed."""
    _, highest_auc = found.auc_interval
    if found.u_p <= USUAL_ALPHA:
        verdict = tr("The stations that failed had a significantly higher risk than the others.")
    elif highest_auc < 0.5 or found.auc == 0:
        verdict = tr("The stations that failed had a lower risk than the others: check the model.")
    else:
        verdict = tr("These outages do not show that a higher risk goes with failing.")
    return f"{verdict} " + tr(
        "In {share} % of the pairs of a failed and a surviving station, the failed one ranks "
        "higher ({failed} failed, {survived} survived; p: {p}).",
        share=round(100 * found.auc),
        failed=found.failed.count,
        survived=found.survived.count,
        p=p_value(found.u_p),
    )


def sections(
    result: ValidationResult, risk_title: str, limit: float, progress: Progress
) -> list[Section]:
    charts = progress.wait_for(partial(_charts, result, risk_title, limit))
    return [
        Section(tr("The two groups"), [_groups(result.totals), charts]),
        Section(tr("Tests"), _tests(result.totals)),
        Section(tr("Confusion table"), _confusion(result, limit)),
    ]


def _groups(found: GroupComparison) -> ReportTable:
    def row(name: str, group: GroupSummary) -> list[object]:
        return [name, group.count, group.mean, group.deviation, *group.quartiles]

    header = ["", tr("Stations"), tr("Mean"), tr("Standard deviation"), "Q1", tr("Median"), "Q3"]
    rows = [row(tr("Failed"), found.failed), row(tr("Survived"), found.survived)]
    return ReportTable(header, rows, decimals=3)


def _charts(result: ValidationResult, risk_title: str, limit: float) -> Chart:
    draw_boxes = partial(
        box_plots,
        groups=[result.failed_risks, result.survived_risks],
        names=[tr("Failed"), tr("Survived")],
        label=risk_title,
    )
    roc_title = tr("ROC curve, AUC = {auc}", auc=number(result.totals.auc, 2))
    panels = [
        Panel(tr("Risk by outcome"), draw_boxes),
        Panel(roc_title, partial(_draw_roc, result)),
    ]
    caption = tr(
        "Right: what each possible limit would have caught. The diagonal is guessing, and the dot "
        "is the limit of {limit}.",
        limit=limit,
    )
    return chart(panels, caption)


def _tests(found: GroupComparison) -> list[Block]:
    low, high = found.auc_interval
    interval = None
    if not math.isnan(low):
        interval = Written(tr("{low} to {high}", low=number(low, 3), high=number(high, 3)))
    rows: list[list[object]] = [
        [tr("Mann-Whitney U, one-sided"), Written(number(found.u, 1)), p_value(found.u_p)],
        [tr("Rank-biserial correlation"), found.rank_biserial, ""],
        [tr("Area under the ROC curve (AUC)"), found.auc, ""],
        [tr("95 % interval of the AUC"), interval, ""],
        [tr("Student's t, two-sided"), found.t, p_value(found.t_p)],
        [tr("Welch's t, two-sided"), found.welch_t, p_value(found.welch_p)],
        [tr("Hedges' g"), found.hedges_g, ""],
        [tr("Shapiro-Wilk, failed"), "", p_value(found.failed.shapiro_p)],
        [tr("Shapiro-Wilk, survived"), "", p_value(found.survived.shapiro_p)],
        [tr("Levene, about the median"), "", p_value(found.levene_p)],
    ]
    blocks: list[Block] = [ReportTable([tr("Test"), tr("Value"), "p"], rows, decimals=3)]
    if found.failed.shapiro_p <= USUAL_ALPHA or found.survived.shapiro_p <= USUAL_ALPHA:
        blocks.append(tr("The risks are not normally distributed, so rely on U rather than t."))
    if found.levene_p <= USUAL_ALPHA:
        blocks.append(tr("The groups differ in spread, so Welch's t fits better than Student's."))
    blocks.append(
        tr(
            "All tests take the stations to be independent. Neighbours share their water, so the "
            "p-values are somewhat too small, and one event cannot prove a model."
        )
    )
    return blocks


def _confusion(result: ValidationResult, limit: float) -> list[Block]:
    counts = result.confusion
    rows = [
        [tr("Risk above {limit}", limit=limit), counts[HIT], counts[FALSE_ALARM]],
        [tr("Risk up to {limit}", limit=limit), counts[MISSED], counts[QUIET]],
    ]
    text = tr(
        "This limit catches {caught} % of the failures, and raises a false alarm for {alarms} % of "
        "the surviving stations.",
        caught=round(100 * counts[HIT] / result.totals.failed.count),
        alarms=round(100 * counts[FALSE_ALARM] / result.totals.survived.count),
    )
    return [ReportTable(["", tr("Failed"), tr("Survived")], rows), text]


def _draw_roc(result: ValidationResult, axes: Axes) -> None:
    false_alarm_share = result.confusion[FALSE_ALARM] / result.totals.survived.count
    hit_share = result.confusion[HIT] / result.totals.failed.count
    axes.plot([0, 1], [0, 1], color="#c3c8cc", linestyle="--")
    axes.plot(*roc_curve(result.failed_risks, result.survived_risks), color=ACCENT)
    axes.plot(false_alarm_share, hit_share, "o", color=INK)
    axes.set_xlabel(tr("Share of survivors above the limit"))
    axes.set_ylabel(tr("Share of failures above the limit"))
