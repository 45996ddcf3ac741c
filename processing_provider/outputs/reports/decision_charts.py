"""The Zollenkopf diagram, and the other charts by which a measure in the grid is judged."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Bools, Floats
from ....core.grid import fields
from ....core.grid.criteria import Zollenkopf
from ....core.grid.load_states import YearFigures
from ....core.i18n import tr
from ..styles.grid import zollenkopf_view
from .charts import INK, Panel, chart, literal, scatter, whole_ticks
from .page import Section

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MARKERS, _STROKES = ("s", "D"), ("-", "--", "-.", ":")


def on_log_axes(hours: Floats, load_kw: Floats) -> Bools:
    return (load_kw > 0) & (hours > 0)


def draw_zollenkopf(
    axes: Axes,
    *,
    limit: Zollenkopf,
    hours: Floats,
    load_kw: Floats,
    named: Mapping[int, str] = {},
    marked: Mapping[str, Bools] = {},
) -> None:
    """Some station must be `on_log_axes`. Up to three rows are `named`, and two groups `marked`."""
    shown = on_log_axes(hours, load_kw)
    formatter = axes.xaxis.get_major_formatter()
    axes.set(
        xscale="log", yscale="log", xlabel=tr("Load (kW)"), ylabel=tr("Hours without power a year")
    )
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(formatter)
        axis.set_minor_formatter(lambda *_: "")
    classes = limit.classes(limit.ratio(hours, load_kw))
    for category in zollenkopf_view().categories:
        own = shown & (classes == category.value)
        look = {"color": category.colour, "edgecolors": INK, "linewidths": 0.3, "s": 18}
        scatter(axes, load_kw[own], hours[own], label=category.label, **look)
    for (label, rows), marker in zip(marked.items(), _MARKERS):
        look = {"facecolors": "none", "edgecolors": INK, "linewidths": 0.6, "s": 60}
        scatter(
            axes, load_kw[rows & shown], hours[rows & shown], label=label, marker=marker, **look
        )
    knee = 1000 * limit.most_mwh / limit.most_hours
    x = np.array([min(load_kw[shown].min(), knee) / 2, knee, max(load_kw[shown].max(), knee) * 2])
    axes.plot(x, limit.limit_hours(x), color=INK, linewidth=1.2, label=tr("limit"))
    if limit.warning:
        y = limit.warning * limit.limit_hours(x)
        axes.plot(x, y, color=INK, linewidth=0.8, linestyle=":", label=tr("warning level"))
    for (row, name), offset in zip(named.items(), ((6, 12), (8, 2), (6, -10))):
        axes.annotate(
            literal(name),
            (load_kw[row], hours[row]),
            offset,
            textcoords="offset points",
            fontsize=7,
        )


def before_and_after(
    limit: Zollenkopf, before: YearFigures, after: YearFigures, measure: str
) -> list[Section]:
    points = [figures.worst_point(limit) for figures in (before, after)]
    if not all(on_log_axes(*own).any() for own in points):
        return []
    hours = np.concatenate([own[0][on_log_axes(*own)] for own in points])
    span = hours.min() / 1.5, max(hours.max(), limit.most_hours) * 1.5

    def draw(hours: Floats, load_kw: Floats, axes: Axes) -> None:
        draw_zollenkopf(axes, limit=limit, hours=hours, load_kw=load_kw)
        axes.set_ylim(span)

    titles = tr("The grid as it is"), literal(measure)
    panels = [Panel(title, partial(draw, *own)) for title, own in zip(titles, points)]
    caption = tr("Each dot is a station at today's load. Above the line it loses too much.")
    return [Section(tr("The Zollenkopf criterion before and after"), [chart(panels, caption)])]


def net_value_sections(by_measure: Mapping[str, Floats]) -> list[Section]:
    """For the few measures that are worth most in the end."""
    valued = [name for name, values in by_measure.items() if not np.isnan(values[-1])]
    best = sorted(valued, key=lambda name: -by_measure[name][-1])[: len(_STROKES)]
    if not best:
        return []

    def draw(axes: Axes) -> None:
        for name, stroke in zip(best, _STROKES):
            axes.plot(by_measure[name], linestyle=stroke, label=literal(name))
        axes.axhline(0, color=INK, linewidth=0.8)
        axes.set(xlabel=tr("Years after building"), ylabel=fields.NET_VALUE.label)
        whole_ticks(axes.yaxis)

    caption = tr("A measure has paid for itself in the year in which its line rises above zero.")
    title = tr("Net present value by year")
    return [Section(title, [chart([Panel(title, draw)], caption, size=(7.5, 3.6))])]
