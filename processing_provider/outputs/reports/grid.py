"""What the grid's reports share: the map, the problems, and how amounts are written."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.grid import topology
from ....core.grid.problems import Problem, problem_titles
from ....core.i18n import tr
from ..styles.grid import GREY
from ..styles.views import View
from .charts import INK, scatter
from .maps import Places, maps
from .page import ReportTable, Section

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_VECTOR_LINES = 500


def map_section(
    grid: topology.Grid,
    views: Sequence[tuple[View, Any]],
    lines: tuple[View, Any] | None = None,
    labels: Mapping[int, str] | None = None,
) -> Section:
    places = Places(grid.drawing.stations.xy, labels or {}, partial(_draw_grid, grid, lines))
    caption = tr("Squares are sources, and triangles normally open switches.")
    return Section(tr("Maps"), [maps(places, views, caption)])


def problems_section(problems: Sequence[Problem]) -> list[Section]:
    titles = problem_titles()
    rows = [[titles[problem.kind], problem.name, problem.text] for problem in problems]
    header = [tr("Problem"), tr("Feature"), tr("Note")]
    return [Section(tr("Grid problems"), [ReportTable(header, rows)])] if rows else []


def _draw_grid(grid: topology.Grid, lines: tuple[View, Any] | None, axes: Axes) -> None:
    from matplotlib.collections import LineCollection

    routes = grid.drawing.lines.routes
    courses, many = np.split(routes.xy, routes.start[1:-1]), len(routes) > _VECTOR_LINES
    groups: list[tuple[Any, dict[str, Any]]] = [(range(len(routes)), {"colors": GREY})]
    for category in lines[0].categories if lines else ():
        if lines and len(parts := np.flatnonzero(lines[1][routes.line] == category.value)):
            groups.append((parts, {"colors": category.colour, "label": category.label}))
    for parts, look in groups:
        width = 0.4 if many else 1.2
        axes.add_collection(
            LineCollection(
                [courses[n] for n in parts], linewidths=width, rasterized=many, zorder=1, **look
            )
        )
    scatter(axes, *grid.drawing.sources.xy.T, marker="s", s=8 if many else 45, color=INK, zorder=5)
    if not many:
        look = {"marker": "^", "s": 110, "facecolors": "none", "edgecolors": INK, "linewidths": 0.6}
        scatter(axes, *grid.switch_xy[grid.gear.open].T, zorder=6, **look)
