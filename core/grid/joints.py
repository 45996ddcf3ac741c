"""Joins lines at their nodes, and where they name none, at their ends, at stations and at T-joints.

They never join where they merely cross.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels, finite_rows, flagged, pair_keys, stacked
from ..geometry.routes import Near
from .buses import Buses, Terminals, gather
from .drawing import SAME_M, Drawing
from .nodes import Nodes, positions

_LEAST_STEP_M = 0.25  # Between the points by which an outline is tested against passing lines.


@dataclass(frozen=True)
class Joints:
    """A bus is a place where things meet, and a section a stretch of line between two buses.

    Section `s` runs along `part[s]` over the metres `span[s]`, between the buses `ends[s]`. The
    sections of the couplers come last, with -1 as their part and no length.

    Attributes:
        coupler_of: For each of the switches' `couplers`, which of those sections it stands on.
        node_ids: Sorted.
        node_bus: The bus of each of those nodes; -1 if nothing that is studied names it.
        undecided: The buses to which something without an id was joined by its place, although
            another node or line with ids lies there too.
        gap_m: For each bus, how far apart the things are that were joined there by their places.
    """

    bus_xy: Floats
    station_bus: Ints
    source_bus: Ints
    part: Ints
    span: Floats
    ends: Ints
    coupler_of: Ints
    node_ids: Labels
    node_bus: Ints
    undecided: Bools
    gap_m: Floats

    @property
    def buses(self) -> int:
        return len(self.bus_xy)

    @cached_property
    def degree(self) -> Ints:
        return np.bincount(self.ends.ravel(), minlength=self.buses)

    @cached_property
    def is_coupler(self) -> Bools:
        """By section."""
        return self.part < 0

    def bus_of(self, ids: Labels) -> Ints:
        """-1 for an id that no bus has."""
        return np.r_[self.node_bus, -1][positions(ids, self.node_ids)]


def join(drawing: Drawing) -> Joints:
    """Lines with node ids must have got their courses."""
    routes = drawing.lines.routes
    nodes = Nodes.of(drawing)
    points = Terminals.of(drawing, nodes)
    buses = gather(points, drawing.settings.snap_m)
    bus = buses.of_point
    tip_bus, station_bus, source_bus, coupler_bus = points.split(bus)
    cuts, among_several = _cuts(drawing, points, buses)

    parts = np.arange(len(routes))
    lengths = routes.lengths()
    part = np.r_[parts, cuts.part, parts]
    at = np.r_[np.zeros(len(routes)), np.minimum(cuts.at, lengths[cuts.part]), lengths]
    order = np.lexsort((at, part))
    part, at = part[order], at[order]
    stop_bus = np.r_[tip_bus[0::2], bus[cuts.point], tip_bus[1::2]][order]
    first = np.flatnonzero(part[:-1] == part[1:])
    pairs = np.column_stack([first, first + 1])
    coupled, coupler_of = _coupler_sections(drawing, coupler_bus.reshape(-1, 2), len(buses))

    node_bus = np.full(len(nodes), -1)
    node_bus[points.node[points.node >= 0]] = bus[points.node >= 0]
    gap_m = buses.gap_m.copy()
    np.maximum.at(gap_m, bus[cuts.point], cuts.distance)
    return Joints(
        bus_xy=_places(drawing, points, buses),
        station_bus=station_bus,
        source_bus=source_bus,
        part=np.r_[part[first], np.full(len(coupled), -1)],
        span=np.concatenate([at[pairs], np.zeros((len(coupled), 2))]),
        ends=np.concatenate([stop_bus[pairs], coupled]),
        coupler_of=coupler_of,
        node_ids=nodes.ids,
        node_bus=node_bus,
        undecided=buses.undecided | among_several,
        gap_m=gap_m,
    )


def _places(drawing: Drawing, points: Terminals, buses: Buses) -> Floats:
    """A bus lies where its station does, else at a line's end, else at its coupler."""
    tip_bus, station_bus, source_bus, coupler_bus = points.split(buses.of_point)
    switches = drawing.switches
    bus_xy = np.full((len(buses), 2), np.nan)
    for bus, xy in (
        (coupler_bus, np.repeat(switches.xy[switches.couplers], 2, axis=0)),
        (tip_bus, drawing.lines.routes.end_xy),
        (tip_bus, points.xy[: len(tip_bus)]),  # Without the ends of lines that are only sketched.
        (station_bus, drawing.stations.xy),
        (source_bus, drawing.sources.xy),
    ):
        placed = finite_rows(xy)
        bus_xy[bus[placed]] = xy[placed]
    return bus_xy


def _coupler_sections(drawing: Drawing, ends: Ints, buses: int) -> tuple[Ints, Ints]:
    """The ends of the couplers' sections, and which of those each coupler stands on.

    Each has its own, but a new one shares that of an old one between the same buses, to replace it.
    """
    new = drawing.switches.new[drawing.switches.couplers]
    pair = pair_keys(ends.min(axis=1), ends.max(axis=1), buses)
    host = np.arange(len(ends))
    for row in np.flatnonzero(new):
        host[row] = next(iter(np.flatnonzero(~new & (pair == pair[row]))), row)
    hosts, coupler_of = np.unique(host, return_inverse=True)
    return ends[hosts], coupler_of


def _cuts(drawing: Drawing, points: Terminals, buses: Buses) -> tuple[Near, Bools]:
    """Where buses lie on the way of a line, and which could lie on several lines with ids.

    Nothing that has an id cuts a line that has both of its own. What has none cuts only the nearest
    such line, so that two which share a trench stay apart.
    """
    lines = drawing.lines
    bus = buses.of_point
    tips = 2 * len(lines.routes)
    lonely = (points.radius_m > 0) & ~flagged(bus[:tips], len(buses))[bus]
    near = _passing(drawing, points, lonely)
    for together in (bus, buses.snapped):
        ends_there = together[:tips].reshape(-1, 2)[near.part] == together[near.point, None]
        near = near[~ends_there.any(axis=1)]
    near = near.nearest(pair_keys(bus[near.point], near.part, len(lines.routes)))

    by_ids = lines.by_ids[lines.routes.line[near.part]]
    named = flagged(bus[points.node >= 0], len(buses))
    tapping = near[by_ids & ~named[bus[near.point]]]
    taps = tapping.nearest(bus[tapping.point])
    least = np.zeros(len(buses))
    least[bus[taps.point]] = taps.distance
    as_near = tapping[tapping.distance <= least[bus[tapping.point]] + SAME_M]
    among_several = np.bincount(bus[as_near.point], minlength=len(buses)) > 1
    cuts, at_several = _without_bridges(drawing, near[~by_ids], bus, named)
    return stacked(cuts, taps), among_several | at_several


def _without_bridges(drawing: Drawing, cuts: Near, bus: Ints, named: Bools) -> tuple[Near, Bools]:
    """A line without ids meets only one of the nodes at a place. Also gives the buses so chosen."""
    routes = drawing.lines.routes
    reach_m = drawing.settings.snap_m
    of_node = named[bus[cuts.point]]
    own = cuts[of_node]
    to_ends_m = np.column_stack([own.at, routes.lengths()[own.part] - own.at])
    end_is_named = named[bus[: 2 * len(routes)]].reshape(-1, 2)[own.part]
    at_named_end = end_is_named & (to_ends_m <= reach_m)
    own = own[~(at_named_end[:, 0] | at_named_end[:, 1])]
    own = own[np.lexsort((own.at, own.part))]
    elsewhere = (np.diff(own.part, prepend=-1) != 0) | (np.diff(own.at, prepend=0) > reach_m)
    place = np.cumsum(elsewhere) - 1
    kept = own.nearest(place)
    at_several = flagged(bus[kept.point[np.bincount(place) > 1]], len(named))
    return stacked(cuts[~of_node], kept), at_several


def _passing(drawing: Drawing, points: Terminals, lonely: Bools) -> Near:
    """The lines that pass each point. A `lonely` polygon also takes the nearest that touches it."""
    lines, snap_m = drawing.lines, drawing.settings.snap_m
    routes = lines.routes
    drawn = ~lines.sketched[routes.line]
    near = routes.near(points.xy, snap_m)
    near = near[drawn[near.part]]
    rings = points.outlines.take(lonely[points.outlines.line])
    if not len(rings):
        return near

    step_m = max(snap_m, _LEAST_STEP_M)
    whole = np.column_stack([np.zeros(len(rings)), rings.lengths()])
    ring, _, along = rings.spaced(np.arange(len(rings)), whole, step_m)
    owner = np.r_[rings.line[ring], np.repeat(rings.line, np.diff(rings.start))]
    touching = routes.near(np.concatenate([along, rings.xy]), max(snap_m, step_m / 2))
    touched = pair_keys(owner[touching.point], touching.part, len(routes))

    centres = np.where(lonely[:, None], points.centre, np.nan)
    around = routes.near(centres, float(points.radius_m[lonely].max()) + step_m)
    around = around[np.isin(pair_keys(around.point, around.part, len(routes)), touched)]
    around = around[drawn[around.part]]
    return stacked(near, around.nearest(around.point))
