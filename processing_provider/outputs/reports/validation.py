"""The finding, tables and charts of the validation report."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Labels
from ....core.i18n import number, tr
from ....core.stats.validation import Validation, roc_curve
from .charts import ACCENT, INK, Panel, box_plots, chart
from .page import Block, ReportTable, Section, Written, p_value

if TYPE_CHECKING:
    from matplotlib.axes import Axes

ALPHA = 0.05


def finding(found: Validation) -> str:
    """By the rank test, chosen in advance, since risks are seldom normally distributed."""
    if found.u_p <= ALPHA:
        verdict = tr("The stations that failed had a significantly higher risk than the others.")
    elif found.auc_interval[1] < 0.5 or found.auc == 0:
        verdict = tr("The stations that failed had a lower risk than the others: check the model.")
    else:
        verdict = tr("These outages do not show that a higher risk goes with failing.")
    return f"{verdict} " + tr(
        "In {share} % of the pairs of a failed and a surviving station, the failed one ranks "
        "higher "
        "({failed} failed, {survived} survived; p: {p}).",
        share=round(100 * found.auc),
        failed=len(found.failed.values),
        survived=len(found.survived.values),
        p=p_value(found.u_p),
    )


def sections(found: Validation, outcomes: Labels, field: str, limit: float) -> list[Section]:
    names, groups = (tr("Failed"), tr("Survived")), (found.failed, found.survived)
    header = ["", tr("Stations"), tr("Mean"), tr("Standard deviation"), "Q1", tr("Median"), "Q3"]
    summary = [
        [
            name,
            len(g.values),
            g.mean,
            g.deviation,
            *np.quantile(g.values, [0.25, 0.5, 0.75]).tolist(),
        ]
        for name, g in zip(names, groups)
    ]
    panels = [
        Panel(
            tr("Risk by outcome"),
            partial(box_plots, groups=[g.values for g in groups], names=names, label=field),
        ),
        Panel(
            tr("ROC curve, AUC = {auc}", auc=number(found.auc, 2)), partial(_draw_roc, found, limit)
        ),
    ]
    caption = tr(
        "Right: what each possible limit would have caught. The diagonal is guessing, and the dot "
        "is the limit of {limit}.",
        limit=limit,
    )
    return [
        Section(tr("The two groups"), [ReportTable(header, summary, 3), chart(panels, caption)]),
        Section(tr("Tests"), _tests(found)),
        Section(tr("Confusion table"), _confusion(outcomes, limit)),
    ]


def _tests(found: Validation) -> list[Block]:
    low, high = found.auc_interval
    interval = (
        None
        if math.isnan(low)
        else Written(tr("{low} to {high}", low=number(low, 3), high=number(high, 3)))
    )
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
    blocks: list[Block] = [ReportTable([tr("Test"), tr("Value"), "p"], rows, 3)]
    if found.failed.shapiro_p <= ALPHA or found.survived.shapiro_p <= ALPHA:
        blocks.append(tr("The risks are not normally distributed, so rely on U rather than t."))
    if found.levene_p <= ALPHA:
        blocks.append(tr("The groups differ in spread, so Welch's t fits better than Student's."))
    blocks.append(
        tr(
            "All tests take the stations to be independent. Neighbours share their water, so the "
            "p-values are somewhat too small, and one event cannot prove a model."
        )
    )
    return blocks


def _confusion(outcomes: Labels, limit: float) -> list[Block]:
    hit, missed, false_alarm, quiet = (
        int((outcomes == name).sum()) for name in ("hit", "missed", "false_alarm", "quiet")
    )
    rows = [
        [tr("Risk above {limit}", limit=limit), hit, false_alarm],
        [tr("Risk up to {limit}", limit=limit), missed, quiet],
    ]
    text = tr(
        "This limit catches {caught} % of the failures, and raises a false alarm for {alarms} % of "
        "the surviving stations.",
        caught=round(100 * hit / (hit + missed)),
        alarms=round(100 * false_alarm / (false_alarm + quiet)),
    )
    return [ReportTable(["", tr("Failed"), tr("Survived")], rows), text]


def _draw_roc(found: Validation, limit: float, axes: Axes) -> None:
    failed, survived = found.failed.values, found.survived.values
    axes.plot([0, 1], [0, 1], color="#c3c8cc", linestyle="--")
    axes.plot(*roc_curve(failed, survived), color=ACCENT)
    axes.plot(np.mean(survived > limit), np.mean(failed > limit), "o", color=INK)
    axes.set_xlabel(tr("Share of survivors above the limit"))
    axes.set_ylabel(tr("Share of failures above the limit"))
