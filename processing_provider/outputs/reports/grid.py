"""What the grid's reports share: the map and the problems."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import cycle, repeat
from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.arrays import rows_in
from ....core.grid import fields
from ....core.grid.problems import problem_titles
from ....core.grid.topology import Topology
from ....core.i18n import tr
from ....core.tables.fields import NOTE
from ....core.tables.results import ResultTable
from ..styles.grid import GREY
from ..styles.views import View
from .charts import INK, scatter
from .maps import Places, maps
from .page import ReportTable, Section

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_VECTOR_LINES = 500
_DASHES = ("-", "-.", "--", "-")


def map_section(
    topology: Topology,
    views: Sequence[tuple[View, Any]],
    lines: tuple[View, Any] | None = None,
    labels: Mapping[int, str] | None = None,
) -> Section:
    """A map of the stations for each view and its values, over the lines in theirs."""
    places = Places(topology.drawing.stations.xy, labels or {}, partial(draw_grid, topology, lines))
    return Section(
        tr("Maps") if len(views) > 1 else tr("Map"), [maps(places, views, grid_caption())]
    )


def grid_caption() -> str:
    return tr("Squares are sources, and rings normally open switches.")


def problems_sections(problems: ResultTable) -> list[Section]:
    if not problems.row_count:
        return []
    shown = problems.only([fields.PROBLEM, fields.FEATURE, NOTE])
    table = ReportTable.of(shown, {fields.PROBLEM: problem_titles().get})
    return [Section(tr("Grid problems"), [table])]


def draw_grid(
    topology: Topology, lines: tuple[View, Any] | None, axes: Axes, *, with_ties: bool = True
) -> None:
    """Lines in a state that is not the plain one differ in their dashes too, for print in grey."""
    from matplotlib.collections import LineCollection

    routes = topology.drawing.lines.routes
    courses = np.split(routes.xy, routes.start[1:-1])
    many = len(routes) > _VECTOR_LINES

    def draw(parts: Iterable[int], **look: Any) -> None:
        width = 0.4 if many else 1.2
        own = [courses[part] for part in parts]
        axes.add_collection(
            LineCollection(own, linewidths=width, rasterized=many, zorder=1, **look)
        )

    if lines is None:
        draw(range(len(routes)), colors=GREY)
    else:
        view, values = lines
        draw(rows_in(~np.isin(values[routes.line], list(view.titles))), colors=GREY)
        dashes = repeat("-") if view.limits else cycle(_DASHES)
        for category, dash in zip(view.categories, dashes):
            if parts := rows_in(values[routes.line] == category.value):
                draw(parts, colors=category.colour, linestyles=dash, label=category.label)
    sources = topology.drawing.sources.xy
    scatter(axes, *sources.T, marker="s", s=8 if many else 45, color=INK, zorder=5)
    if with_ties and not many:
        look = {"marker": "o", "s": 110, "facecolors": "none", "edgecolors": INK, "linewidths": 0.6}
        scatter(axes, *topology.switch_xy[topology.gear.open].T, zorder=6, **look)
