"""The finding, table and plots of the report on global Moran's I."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.arrays import Floats
from ....core.i18n import listing, number, quoted, tr
from ....core.progress import Progress
from ....core.stats import fields
from ....core.stats.global_moran import MoranPlot
from ....core.stats.moran_analysis import MoranResult
from ....core.stats.settings import USUAL_ALPHA
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from ....core.tables.table import Table
from .charts import ACCENT, INK, Panel, chart, scatter
from .page import Block, ReportTable, Section, p_value

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PLOTTED_FIELDS = 12


def finding(result: MoranResult, stations: Table) -> str:
    together: list[str] = []
    apart: list[str] = []
    unsure: list[str] = []
    by_chance: list[str] = []
    signs = _significant_signs(result.tests)
    for name, rows in zip(map(stations.title_of, result.fields), _rows_by_field(result)):
        if (signs[rows] > 0).all():
            together.append(quoted(name))
        elif (signs[rows] < 0).all():
            apart.append(quoted(name))
        elif (signs[rows] == 0).all():
            by_chance.append(quoted(name))
        else:
            unsure.append(quoted(name))
    if len(by_chance) == len(result.fields):
        return tr(
            "There is no significant spatial autocorrelation: the values lie as they might by "
            "chance."
        )

    sentences = []
    if together:
        sentences.append(tr("Like values lie together in {fields}.", fields=listing(together)))
    if apart:
        sentences.append(tr("High and low values alternate in {fields}.", fields=listing(apart)))
    if unsure:
        sentences.append(
            tr(
                "In {fields}, the result depends on the number of neighbours.",
                fields=listing(unsure),
            )
        )
    if by_chance:
        sentences.append(
            tr("There is no significant pattern in {fields}.", fields=listing(by_chance))
        )
    return " ".join(sentences)


def sections(result: MoranResult, stations: Table, progress: Progress) -> list[Section]:
    formats: dict[ResultField, Callable[[Any], object]] = {
        fields.FIELD: stations.title_of,
        fields.P_ANALYTIC: p_value,
        fields.P_PERMUTED: p_value,
    }
    table = ReportTable.of(result.tests, formats, decimals=6)
    legend = tr(
        "I above its expected value means that like values lie together. Both p-values are "
        "two-sided and not corrected for the number of rows; the finding takes p up to 0.05 as "
        "significant, by permutation where there is one."
    )
    caption = tr(
        "The slope of the line is Moran's I. Diamonds mark the points that pull on it most (Cook's "
        "distance above 4/n)."
    )
    plots: list[Block] = []
    for rows, share in progress.split(_rows_by_field(result)):
        if panels := [_panel(result, stations, row) for row in rows if row in result.plots]:
            plots.append(share.wait_for(partial(chart, panels, caption, size=(4.6, 3.0))))
    return [Section(tr("Global Moran's I"), [table, legend]), Section(tr("Moran plots"), plots)]


def _rows_by_field(result: MoranResult) -> list[list[int]]:
    """By position and not by name, since a field may have been chosen twice."""
    return np.arange(result.tests.row_count).reshape(len(result.fields), -1).tolist()


def _significant_signs(tests: ResultTable) -> Floats:
    """For each row, 1 if I is significantly high, −1 if it is significantly low, else 0."""
    permuted = tests[fields.P_PERMUTED]
    p = np.where(np.isnan(permuted), tests[fields.P_ANALYTIC], permuted)
    return np.where(p <= USUAL_ALPHA, np.sign(tests[fields.Z]), 0)


def _panel(result: MoranResult, stations: Table, row: int) -> Panel:
    name = stations.title_of(result.tests[fields.FIELD][row])
    k = int(result.tests[fields.K][row])
    moran_i = float(result.tests[fields.MORAN_I][row])
    title = f"{name}, k = {k}: I = {number(moran_i, 3)}"
    return Panel(title, partial(_draw, result.plots[row], moran_i))


def _draw(plot: MoranPlot, moran_i: float, axes: Axes) -> None:
    size = 14 if len(plot.z) < 2000 else 2
    usual = ~plot.influential
    axes.axhline(plot.lag.mean(), color="#c3c8cc", linewidth=0.8, zorder=0)
    axes.axvline(0, color="#c3c8cc", linewidth=0.8, zorder=0)
    scatter(axes, plot.z[usual], plot.lag[usual], s=size, color=ACCENT, alpha=0.6, linewidths=0)
    scatter(
        axes,
        plot.z[plot.influential],
        plot.lag[plot.influential],
        s=1.3 * size,
        color="#d1412f",
        marker="D",
        linewidths=0,
    )
    ends = np.array([plot.z.min(), plot.z.max()])
    axes.plot(ends, plot.lag.mean() + moran_i * ends, color=INK)
    axes.set_xlabel(tr("Standardised value"))
    axes.set_ylabel(tr("Mean of the neighbours"))
