"""Gives each line with node ids one unbroken course, from its first node to its last.

The ids decide what is joined. But hazards, and switches that are drawn out on a line, still need to
know where it runs, and which of its ends is which.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, Ints, finite_rows, flagged, norms, run_starts, split_into_runs
from ..geometry.routes import Routes
from .drawing import SAME_M, Drawing
from .graph import nearest_start
from .nodes import Nodes

_SHORTEST_M = 0.1  # Pieces share a line's faults by their drawn lengths, so it must have one.
_MOST_COMPARED = 8  # Of the other lines at a node.


def with_courses(drawing: Drawing) -> Drawing:
    """Lines without ids stay as they are, and those that are left out lose their routes."""
    lines = drawing.lines
    routes = lines.routes
    if not lines.studied.all():
        routes = routes.take(lines.studied[routes.line])
    has_id = (lines.nodes != "").any(axis=1)
    if not has_id.any():
        return replace(drawing, lines=replace(lines, routes=routes))

    nodes = Nodes.of(drawing)
    routes = _in_one_part(routes, has_id)
    places = _site_places(drawing, nodes)
    tip_node = nodes.of_lines[routes.line]
    misfit = _misfits(routes.end_xy.reshape(-1, 2, 2), tip_node, places)
    as_drawn = misfit[:, 0, 0] + misfit[:, 1, 1]
    routes = routes.turned(misfit[:, 0, 1] + misfit[:, 1, 0] < as_drawn - SAME_M)

    undrawn = lines.by_ids & lines.studied & ~flagged(routes.line, len(lines))
    if undrawn.any():
        ends = nodes.of_lines[undrawn]
        xy = _every_place(places, tip_node.ravel(), routes.end_xy, ends)[ends.ravel()]
        routes = routes.plus(Routes.of(xy, np.full(len(ends), 2), np.flatnonzero(undrawn)))
    routes = _with_some_length(routes, has_id)
    return replace(drawing, lines=replace(lines, routes=routes, sketched=lines.sketched | undrawn))


def _in_one_part(routes: Routes, wanted: Bools) -> Routes:
    """The parts of each wanted line, chained by their nearest ends."""
    broken = (wanted & (np.bincount(routes.line, minlength=len(wanted)) > 1))[routes.line]
    if not broken.any():
        return routes
    parts = np.flatnonzero(broken)
    of_line = split_into_runs(parts, routes.line[parts])
    courses = [
        _chained([routes.xy[routes.start[part] : routes.start[part + 1]] for part in own])
        for own in of_line
    ]
    sizes = np.array([len(course) for course in courses])
    whole = Routes.of(np.concatenate(courses), sizes, routes.line[[own[0] for own in of_line]])
    return routes.take(~broken).plus(whole)


def _chained(parts: list[Floats]) -> Floats:
    course, *rest = parts
    while rest:
        tips = np.array([part[[0, -1]] for part in rest])
        gaps = norms(tips[None] - course[[-1, 0], None, None])
        at_start, nearest, by_its_end = np.unravel_index(gaps.argmin(), gaps.shape)
        part = rest.pop(int(nearest))
        onward = part[::-1] if by_its_end else part
        course = np.concatenate([onward[::-1], course] if at_start else [course, onward])
    return course


def _site_places(drawing: Drawing, nodes: Nodes) -> Floats:
    """Where each node's station or source lies; NaN for a joint."""
    places = np.full((len(nodes), 2), np.nan)
    for sites, node in ((drawing.stations, nodes.of_stations), (drawing.sources, nodes.of_sources)):
        placed = (node >= 0) & finite_rows(sites.xy)
        places[node[placed]] = sites.xy[placed]
    return places


def _misfits(tips: Floats, tip_node: Ints, places: Floats) -> Floats:
    """By part, node and drawn end: how far that end is from where the node seems to be.

    A node is at its site. A joint is where the other lines that name it have one of their ends.
    """
    misfit = np.zeros((len(tips), 2, 2))
    part, side = np.nonzero(tip_node >= 0)
    order = np.argsort(tip_node[part, side], kind="stable")
    part, side = part[order], side[order]
    node = tip_node[part, side]
    starts = run_starts(node)
    sizes = np.diff(starts, append=len(node))
    first, size = np.repeat(starts, sizes), np.repeat(sizes, sizes)
    to_others = np.zeros((len(node), 2))
    for shift in range(1, min(sizes.max(initial=0), _MOST_COMPARED + 1)):
        own = np.flatnonzero(size > shift)
        other = first[own] + (own - first[own] + shift) % size[own]
        to_others[own] += norms(tips[part[own], :, None] - tips[part[other], None]).min(axis=2)
    to_site = norms(tips[part] - places[node, None])
    misfit[part, side] = np.where(np.isnan(to_site), to_others, to_site)
    return misfit


def _every_place(site_places: Floats, tip_node: Ints, tip_xy: Floats, ends: Ints) -> Floats:
    """A joint lies at a line's end. If none is drawn, at the nearest node that has a place."""
    places = np.full_like(site_places, np.nan)
    places[tip_node[tip_node >= 0]] = tip_xy[tip_node >= 0]
    places = np.where(np.isnan(site_places), places, site_places)
    nearest = nearest_start(finite_rows(places), ends)
    return np.where(nearest[:, None] >= 0, places[nearest], 0.0)


def _with_some_length(routes: Routes, wanted: Bools) -> Routes:
    points = wanted[routes.line] & (routes.lengths() < _SHORTEST_M / 2)
    xy = routes.xy.copy()
    xy[routes.start[1:][points] - 1, 0] += _SHORTEST_M
    return Routes(xy=xy, start=routes.start, line=routes.line)
