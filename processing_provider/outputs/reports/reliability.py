"""The report of `reliability`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.arrays import Floats, Labels
from ....core.grid.criteria import OK, REINFORCE, Indices, Zollenkopf
from ....core.grid.reliability import PASSES, Loads, Reliability
from ....core.i18n import number, tr
from ...legacy.writer import ResultColumn
from ..styles.grid import n_minus_1_view, zollenkopf_view
from .charts import INK, Panel, chart, literal, scatter
from .page import MAX_ROWS, Block, ReportTable, Section, Written, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LISTED, _NAMED = 15, 3


def finding(total: Indices, result: Reliability, classes: Labels) -> str:
    text = tr("No customer has a result.")
    if not np.isnan(total.saidi[0]):
        text = tr(
            "A customer is without power for {saidi} minutes a year, in {saifi} interruptions. "
            "Stations over the Zollenkopf limit: {red}; failing (N-1): {failing}.",
            saidi=number(total.saidi[0], 1),
            saifi=number(total.saifi[0], 3),
            red="–" if (classes == "").all() else int((classes == REINFORCE).sum()),
            failing=int((~np.isin(result.n_minus_1, [PASSES, ""])).sum()),
        )
    if unknown := int(np.isnan(result.hours).sum()):
        text += " " + tr("Stations that could not be assessed: {count}.", count=unknown)
    return text


def indices_section(columns: Sequence[ResultColumn]) -> Section:
    levels = {"grid": tr("Grid"), "zone": tr("Zone"), "feeder": tr("Feeder")}
    formats: dict[str, Callable[[Any], object]] = {
        "level": levels.get,
        "stations": whole,
        "customers": whole,
        "saifi": lambda value: Written("–" if np.isnan(value) else number(value, 3)),
    }
    cells = [
        list(map(formats[c.name], c.values)) if c.name in formats else c.values for c in columns
    ]
    text = tr(
        "These are long-run means of single, ordinary faults. Floods and other exceptional events "
        "are not in them, as they are not in the regulator's indices."
    )
    return Section(
        tr("Indices"), [ReportTable([c.alias for c in columns], list(zip(*cells))), text]
    )


def zollenkopf_section(
    limit: Zollenkopf, result: Reliability, loads: Loads, names: Sequence[str]
) -> list[Section]:
    ratio = limit.ratio(result.hours, loads.peak_kw)
    shown = (loads.peak_kw > 0) & (result.hours > 0)
    if not shown.any():
        return []
    order = np.argsort(-np.nan_to_num(ratio), kind="stable")
    named = {
        int(row): names[row] for row in order[:_NAMED] if shown[row] and ratio[row] >= limit.warning
    }
    draw = partial(_draw, limit, np.where(shown, loads.peak_kw, np.nan), result.hours, named)
    caption = tr("Each dot is a station. Those above the line lose more than the limit allows.")
    picture = chart([Panel(tr("Zollenkopf criterion"), draw)], caption, size=(7.5, 4))
    titles = {category.value: category.label for category in zollenkopf_view().categories}
    classes = limit.classes(ratio)
    rows = [row for row in order if classes[row] not in (OK, "")]
    cells = [
        [names[n], whole(loads.peak_kw[n]), 60 * result.hours[n], ratio[n], titles[classes[n]]]
        for n in rows[:MAX_ROWS]
    ]
    header = [tr("Station"), tr("Load (kW)"), tr("Minutes a year"), tr("Share of the limit"), ""]
    blocks: list[Block] = (
        [picture, ReportTable(header, cells, total=len(rows))] if rows else [picture]
    )
    return [Section(tr("Zollenkopf criterion"), blocks)]


def ranking_section(
    title: str, kind: str, names: Sequence[str], minutes: Floats, mwh: Floats
) -> Section:
    """The largest contributions to SAIDI."""
    rows = [
        n for n in np.argsort(-np.nan_to_num(minutes), kind="stable")[:_LISTED] if minutes[n] > 0
    ]
    cells = [[names[n], minutes[n], 100 * minutes[n] / np.nansum(minutes), mwh[n]] for n in rows]
    header = [
        kind,
        tr("Part of SAIDI (min)"),
        tr("Share (%)"),
        tr("Energy not supplied (MWh a year)"),
    ]
    return Section(title, [ReportTable(header, cells, 3)])


def n_minus_1_section(
    result: Reliability, names: Sequence[str], lines: Sequence[str]
) -> list[Section]:
    titles = {category.value: category.label for category in n_minus_1_view().categories}
    rows = np.flatnonzero(~np.isin(result.n_minus_1, [PASSES, ""]))
    rows = rows[np.argsort(-np.nan_to_num(result.hours[rows]), kind="stable")]
    cells = [
        [names[n], titles[result.n_minus_1[n]], lines[result.worst_line[n]], 60 * result.hours[n]]
        for n in rows[:MAX_ROWS]
    ]
    header = [tr("Station"), tr("Reason"), tr("Worst line"), tr("Minutes a year")]
    return (
        [Section(tr("Stations that fail (N-1)"), [ReportTable(header, cells, 1, len(rows))])]
        if cells
        else []
    )


def _draw(
    limit: Zollenkopf, load_kw: Floats, hours: Floats, named: dict[int, str], axes: Axes
) -> None:
    formatter = axes.xaxis.get_major_formatter()
    axes.set(
        xscale="log", yscale="log", xlabel=tr("Load (kW)"), ylabel=tr("Hours without power a year")
    )
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(formatter)
        axis.set_minor_formatter(lambda *_: "")
    classes = limit.classes(limit.ratio(hours, load_kw))
    for category in zollenkopf_view().categories:
        own = classes == category.value
        look = {"color": category.colour, "edgecolors": INK, "linewidths": 0.3, "s": 18}
        scatter(axes, load_kw[own], hours[own], label=category.label, **look)
    knee = 1000 * limit.most_mwh / limit.most_hours
    x = np.array([min(np.nanmin(load_kw), knee) / 2, knee, max(np.nanmax(load_kw), knee) * 2])
    axes.plot(x, limit.limit_hours(x), color=INK, linewidth=1.2, label=tr("limit"))
    if limit.warning:
        y = limit.warning * limit.limit_hours(x)
        axes.plot(x, y, color=INK, linewidth=0.8, linestyle=":", label=tr("warning level"))
    for (row, name), offset in zip(named.items(), ((4, 12), (6, 2), (4, -9))):
        axes.annotate(
            literal(name),
            (load_kw[row], hours[row]),
            offset,
            textcoords="offset points",
            fontsize=7,
        )
