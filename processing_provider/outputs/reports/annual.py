"""The report of `annualloss`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from ....core.i18n import number, tr
from ....core.planning.annual import Periods
from ...legacy.writer import ResultColumn
from .charts import ACCENT, Panel, chart, whole_ticks
from .page import MAX_ROWS, ReportTable, Section, rounded, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def finding(failures: float | None, euros: float | None, unknown: int) -> str:
    text = tr("No station has a known exposure.")
    if failures is not None:
        text = tr(
            "In the long run, floods put out {count} stations a year.", count=rounded(failures)
        )
    if euros is not None:
        text += " " + tr("That is a loss of {euros} € a year.", euros=whole(euros))
    if unknown:
        text += " " + tr("Stations that could not be assessed: {count}.", count=unknown)
    return text


def sections(
    periods: Periods,
    curve: Sequence[ResultColumn],
    columns: Sequence[ResultColumn],
    names: Sequence[str],
) -> list[Section]:
    shown = next((column for column in curve if column.name == "total_eur"), curve[2])
    picture = chart(
        [Panel(shown.alias, partial(_draw, periods, shown.values))],
        tr("The shaded area is the expected loss a year. The labels are return periods in years."),
        size=(7, 3.3),
    )
    rows: list[list[str]] = [
        list(map(rounded, row)) for row in zip(*(column.values for column in curve))
    ]
    rows.append(
        [tr("Mean a year"), "", *(rounded(float(periods.mean(c.values))) for c in curve[2:])]
    )
    text = tr(
        "The result depends much on the return periods, above all on that of the mildest flood "
        "that does damage."
    )
    key = next((column for column in columns if column.name == "yr_eur"), columns[0]).values
    order = [n for n in np.argsort(-np.nan_to_num(key), kind="stable") if key[n] > 0]
    cells = [
        [names[n], *(rounded(column.values[n]) for column in columns)] for n in order[:MAX_ROWS]
    ]
    header = [tr("Station"), *(column.alias for column in columns)]
    return [
        Section(
            tr("Loss curve"), [picture, ReportTable([column.alias for column in curve], rows), text]
        ),
        Section(
            tr("Stations with the greatest loss"), [ReportTable(header, cells, total=len(order))]
        ),
    ]


def _draw(periods: Periods, losses: Floats, axes: Axes) -> None:
    p = 1 / periods.years
    x = np.r_[
        1 / (periods.harmless_years or periods.years[0]), p, 0 if periods.last_holds else p[-1]
    ]
    y = np.r_[0, losses, losses[-1] * periods.last_holds]
    axes.fill_between(x, y, color=ACCENT, alpha=0.2, linewidth=0)
    axes.plot(x, y, color=ACCENT, marker="o", markevery=list(range(1, len(p) + 1)))
    for years, place in zip(periods.years, zip(p, losses)):
        axes.annotate(number(years), place, (5, 4), textcoords="offset points", fontsize=8)
    axes.set(xlabel=tr("Yearly probability"), xlim=0, ylim=0)
    whole_ticks(axes.yaxis)
