"""The finding, table and plots of the report on global Moran's I."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.i18n import listing, number, quoted, tr
from ....core.progress import Progress
from ....core.stats.moran import Moran, MoranPlot
from .charts import ACCENT, INK, Panel, chart, scatter
from .page import Block, ReportTable, Section, p_value

if TYPE_CHECKING:
    from matplotlib.axes import Axes

ALPHA = 0.05


@dataclass(frozen=True)
class Row:
    field: str
    k: int
    moran: Moran
    plot: MoranPlot | None

    @property
    def significant(self) -> bool:
        permuted = self.moran.p_permuted
        return (self.moran.p if math.isnan(permuted) else permuted) <= ALPHA


def finding(fields: Sequence[Sequence[Row]]) -> str:
    """`fields` holds each field's rows."""
    together, apart, unsure, chance = (list[str]() for _ in range(4))
    for rows in fields:
        signs = {np.sign(row.moran.z) if row.significant else 0 for row in rows}
        kind = unsure if len(signs) > 1 else {1: together, -1: apart, 0: chance}[signs.pop()]
        kind.append(quoted(rows[0].field))
    if len(chance) == len(fields):
        return tr("No significant spatial autocorrelation: the values lie as they might by chance.")
    sentences = [
        text
        for names, text in (
            (together, tr("Like values lie together in {fields}.", fields=listing(together))),
            (apart, tr("High and low values alternate in {fields}.", fields=listing(apart))),
            (
                unsure,
                tr(
                    "In {fields}, the result depends on the number of neighbours.",
                    fields=listing(unsure),
                ),
            ),
            (chance, tr("No significant pattern in {fields}.", fields=listing(chance))),
        )
        if names
    ]
    return " ".join(sentences)


def sections(
    fields: Sequence[Sequence[Row]], header: Sequence[str], progress: Progress
) -> list[Section]:
    table = [
        [
            row.field,
            row.k,
            m.value,
            m.expected,
            m.variance,
            m.z,
            p_value(m.p),
            p_value(m.p_permuted),
        ]
        for rows in fields
        for row in rows
        for m in [row.moran]
    ]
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
    for rows, part in progress.split(fields):
        part(0)
        panels = [
            Panel(
                f"{row.field}, k = {row.k}: I = {number(row.moran.value, 3)}",
                partial(_draw, row.plot, row.moran),
            )
            for row in rows
            if row.plot
        ]
        if panels:
            plots.append(chart(panels, caption, size=(4.6, 3.0)))
    return [
        Section(tr("Global Moran's I"), [ReportTable(header, table, 6), legend]),
        Section(tr("Moran plots"), plots),
    ]


def _draw(plot: MoranPlot, moran: Moran, axes: Axes) -> None:
    size, usual = (14 if len(plot.z) < 2000 else 2), ~plot.influential
    axes.axhline(plot.lag.mean(), color="#c3c8cc", linewidth=0.8, zorder=0)
    axes.axvline(0, color="#c3c8cc", linewidth=0.8, zorder=0)
    scatter(axes, plot.z[usual], plot.lag[usual], s=size, color=ACCENT, alpha=0.6, linewidths=0)
    scatter(
        axes,
        plot.z[~usual],
        plot.lag[~usual],
        s=1.3 * size,
        color="#d1412f",
        marker="D",
        linewidths=0,
    )
    ends = np.array([plot.z.min(), plot.z.max()])
    axes.plot(ends, plot.lag.mean() + moran.value * ends, color=INK)
    axes.set_xlabel(tr("Standardised value"))
    axes.set_ylabel(tr("Mean of the neighbours"))
