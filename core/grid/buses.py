"""Gathers line ends, stations and sources into buses: by their node ids, else by their places."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, finite_rows, flagged, norms, run_starts
from ..geometry.routes import Routes
from .drawing import SAME_M, Drawing
from .graph import components
from .nodes import Nodes


@dataclass(frozen=True)
class Terminals:
    """The two ends of each part of a line, the stations, the sources, and the ends of the couplers.

    Attributes:
        xy: Where each can be joined to others; NaN if nowhere.
        centre: The same, but also for a polygon whose centroid lies outside it.
        node: The one that it names, or -1.
        outlines: The rings of the polygons, whose `line` is the point.
        counts: Of the line ends, the stations and the sources.
    """

    xy: Floats
    centre: Floats
    radius_m: Floats
    node: Ints
    outlines: Routes
    counts: tuple[int, int, int]

    @classmethod
    def of(cls, drawing: Drawing, nodes: Nodes) -> Terminals:
        lines, stations, sources = drawing.lines, drawing.stations, drawing.sources
        line = lines.routes.line
        tips = 2 * len(line)
        of_couplers = nodes.of_switches[drawing.switches.couplers].ravel()
        rest = np.zeros(len(of_couplers), dtype=bool)
        nowhere = np.full((len(rest), 2), np.nan)
        apart = np.r_[np.zeros(tips, dtype=bool), stations.other_level, sources.other_level, rest]
        centre = np.concatenate([lines.routes.end_xy, stations.xy, sources.xy, nowhere])
        centre[apart] = np.nan
        centre[:tips][np.repeat(lines.sketched[line], 2)] = np.nan
        node = np.r_[nodes.of_lines[line].ravel(), nodes.of_stations, nodes.of_sources, of_couplers]
        radius_m = np.r_[np.zeros(tips), stations.radius_m, sources.radius_m, rest]
        radius_m[~finite_rows(centre)] = 0

        outlines = replace(stations.outlines, line=stations.outlines.line + tips).plus(
            replace(sources.outlines, line=sources.outlines.line + tips + len(stations))
        )
        wide = np.flatnonzero(radius_m > 0)
        xy = centre.copy()
        xy[wide[~outlines.encloses(wide, centre[wide])]] = np.nan
        return cls(
            xy=xy,
            centre=centre,
            radius_m=radius_m,
            node=np.where(apart, -1, node),
            outlines=outlines.take(radius_m[outlines.line] > 0),
            counts=(tips, len(stations), len(sources)),
        )

    def __len__(self) -> int:
        return len(self.xy)

    def split(self, values: Ints) -> list[Ints]:
        """Those of the line ends, of the stations, of the sources and of the couplers' ends."""
        return np.split(values, np.cumsum(self.counts))


@dataclass(frozen=True)
class Buses:
    """`undecided` and `gap_m` are by bus, as in `Joints`.

    Attributes:
        of_point: Each point's bus.
        snapped: A number that points without ids share if they lie within reach of each other,
            even if they are separate sleeves.
    """

    of_point: Ints
    snapped: Ints
    undecided: Bools
    gap_m: Floats

    def __len__(self) -> int:
        return len(self.undecided)


def gather(points: Terminals, snap_m: float) -> Buses:
    """Two nodes never become one bus, however close they are: what has no id joins the nearest."""
    pairs = _within_reach(points, snap_m)
    distance = norms(points.centre[pairs[:, 0]] - points.centre[pairs[:, 1]])
    named = points.node[pairs] >= 0
    free = ~named.any(axis=1)
    snapped = components(len(points), pairs[free])
    free &= ~_between_sleeves(points, snapped, pairs, free & (distance <= SAME_M))
    group = components(len(points), pairs[free])

    # Each of these leads from a point without an id to one with.
    mixed = np.flatnonzero(named[:, 0] != named[:, 1])
    offers = np.where(named[mixed, :1], pairs[mixed, ::-1], pairs[mixed])
    order = np.lexsort((distance[mixed], group[offers[:, 0]]))
    offers, offer_m = offers[order], distance[mixed][order]
    best = run_starts(group[offers[:, 0]])
    chosen = np.repeat(best, np.diff(best, append=len(offers)))
    other_node = points.node[offers[:, 1]] != points.node[offers[chosen, 1]]
    right_on_it = (offer_m[chosen] <= SAME_M) & (offer_m > offer_m[chosen] + SAME_M)

    by_node = np.flatnonzero(points.node >= 0)
    by_node = by_node[np.argsort(points.node[by_node], kind="stable")]
    alike = np.column_stack([by_node[:-1], by_node[1:]])[np.diff(points.node[by_node]) == 0]
    bus = components(len(points), np.concatenate([pairs[free], offers[best], alike]))
    gap_m = np.zeros(bus.max() + 1)
    np.maximum.at(gap_m, bus[pairs[free, 0]], distance[free])
    return Buses(
        of_point=bus,
        snapped=snapped,
        undecided=flagged(bus[offers[other_node & ~right_on_it, 0]], len(gap_m)),
        gap_m=gap_m,
    )


def _within_reach(points: Terminals, snap_m: float) -> Ints:
    """The pairs of points that are close together, or of a polygon and a point in or at it."""
    from scipy.spatial import KDTree

    known = np.flatnonzero(finite_rows(points.xy))
    tree = KDTree(points.xy[known])
    pairs = known[tree.query_pairs(snap_m, output_type="ndarray")]
    if not len(points.outlines):
        return pairs
    wide = np.flatnonzero(points.radius_m > 0)
    found = tree.query_ball_point(points.centre[wide], points.radius_m[wide] + snap_m)
    site = np.repeat(wide, [len(own) for own in found])
    point = known[np.concatenate(found).astype(np.int64)]
    inside = points.outlines.encloses(site, points.xy[point])
    at_edge = points.outlines.near(points.xy[point], snap_m)
    inside[at_edge.point[points.outlines.line[at_edge.part] == site[at_edge.point]]] = True
    return np.concatenate([pairs, np.column_stack([site, point])[inside]])


def _between_sleeves(points: Terminals, snapped: Ints, pairs: Ints, exact: Bools) -> Bools:
    """The pairs that would bridge separate sleeves, as where a station is looped into a cable.

    If each line end in a cluster meets another one exactly, none of them needs to be snapped. That
    does not hold at a station, or where a line is so short that both its ends are in the cluster.
    """
    tips = points.counts[0]
    needs_snapping = ~flagged(pairs[exact].ravel(), len(points))
    needs_snapping[tips:] = True
    needs_snapping[0:tips:2] |= snapped[0:tips:2] == snapped[1:tips:2]
    return ~exact & ~flagged(snapped[needs_snapping], len(points))[snapped[pairs[:, 0]]]
