"""The report of `annualloss`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from ....core.i18n import number, tr
from ....core.planning.annual import AnnualLossResult, AnnualLossTotals
from ....core.planning.loss_fields import FAILURES, TOTAL_EUR, YEARLY
from ....core.planning.periods import ReturnPeriods
from ....core.progress import Progress
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from ....core.tables.table import Table
from .charts import ACCENT, Panel, chart, whole_ticks
from .findings import counted, failing_sentences, in_floods, joined, milder_floods_sentence
from .page import MAX_ROWS, ReportTable, Section, rounded, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def finding(totals: AnnualLossTotals) -> str:
    sentences = [failing_sentences(totals.failing, in_floods(totals.return_periods))]
    if not math.isnan(totals.failures):
        sentences.append(
            tr(
                "In the long run, the number of stations that floods put out is {count} a year.",
                count=rounded(totals.failures),
            )
        )
    if not math.isnan(totals.total_eur):
        sentences.append(tr("The loss is {euros} € a year.", euros=whole(totals.total_eur)))
    if milder := totals.with_milder_floods:
        sentences.append(milder_floods_sentence())
        details = {"years": milder.harmless_years, "count": rounded(milder.failures)}
        if math.isnan(milder.total_eur):
            other = tr(
                "If the damage begins at the {years}-year flood instead, the number is {count} a "
                "year.",
                **details,
            )
        else:
            other = tr(
                "If the damage begins at the {years}-year flood instead, the number is {count} and "
                "the loss {euros} € a year.",
                euros=whole(milder.total_eur),
                **details,
            )
        sentences.append(other)
    if lacking := totals.unknown - totals.failing.unknown:
        sentences.append(
            counted(
                lacking,
                tr("The loss of 1 station is not fully known, and is missing from the totals."),
                tr(
                    "The losses of {count} stations are not fully known, and are missing from the "
                    "totals.",
                    count=lacking,
                ),
            )
        )
    return joined(*sentences)


def sections(stations: Table, result: AnnualLossResult, progress: Progress) -> list[Section]:
    names = stations.row_names(progress=progress.part(0, 0.2))
    leading = TOTAL_EUR if TOTAL_EUR.name in result.curve else FAILURES
    return [
        progress.part(0.2, 1).wait_for(partial(_curve_section, result, leading)),
        _station_section(result.stations, YEARLY[leading], names),
    ]


def _curve_section(result: AnnualLossResult, drawn: ResultField) -> Section:
    curve, periods = result.curve, result.periods
    picture = chart(
        [Panel(drawn.label, partial(_draw, periods, curve[drawn]))],
        tr("The shaded area is the expected loss a year. The labels are return periods in years."),
        size=(7, 3.3),
    )
    table = ReportTable.of(curve, dict.fromkeys(curve.fields, rounded))
    losses = [curve[field] for field in curve.fields if field in YEARLY]
    means = [rounded(float(periods.yearly_mean(values))) for values in losses]
    with_means = ReportTable(table.header, [*table.rows, [tr("Mean a year"), "", *means]])
    text = tr(
        "The result depends much on the return periods, above all on that of the mildest flood "
        "that does damage."
    )
    return Section(tr("Loss curve"), [picture, with_means, text])


def _station_section(
    stations: ResultTable, ranked_by: ResultField, names: Sequence[str]
) -> Section:
    loss = stations[ranked_by]
    rows = np.flatnonzero(loss > 0)
    rows = rows[np.argsort(-loss[rows], kind="stable")]
    header = [tr("Station"), *(field.label for field in stations.fields)]
    cells = [
        [names[row], *(rounded(values[row]) for values in stations.values())]
        for row in rows[:MAX_ROWS]
    ]
    table = ReportTable(header, cells, total=len(rows))
    return Section(tr("Stations with the greatest loss"), [table])


def _draw(periods: ReturnPeriods, losses: Floats, axes: Axes) -> None:
    p = periods.probabilities
    if periods.last_loss_holds:
        end_p = 0
        end_loss = losses[-1]
    else:
        end_p = p[-1]
        end_loss = 0
    x = np.r_[periods.onset_probability, p, end_p]
    y = np.r_[0, losses, end_loss]
    axes.fill_between(x, y, color=ACCENT, alpha=0.2, linewidth=0)
    axes.plot(x, y, color=ACCENT, marker="o", markevery=list(range(1, len(p) + 1)))
    for years, place in zip(periods.years, zip(p, losses)):
        axes.annotate(number(years), place, (5, 4), textcoords="offset points", fontsize=8)
    axes.set(xlabel=tr("Yearly probability"), xlim=0, ylim=0)
    whole_ticks(axes.yaxis)
