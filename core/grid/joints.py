"""Joins lines at their ends, at stations and at T-joints, never where they merely cross."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, finite_rows, flagged
from ..geometry.routes import Near, Routes
from .drawing import Drawing
from .graph import components


@dataclass(frozen=True)
class Joints:
    """A bus is a place where things meet, and a section a stretch of line between two buses.

    Section `s` runs along `part[s]` over the metres `span[s]`, between the buses `ends[s]`.
    """

    bus_xy: Floats
    station_bus: Ints
    source_bus: Ints
    part: Ints
    span: Floats
    ends: Ints

    @property
    def buses(self) -> int:
        return len(self.bus_xy)

    @cached_property
    def degree(self) -> Ints:
        return np.bincount(self.ends.ravel(), minlength=self.buses)


def join(drawing: Drawing) -> Joints:
    routes = drawing.lines.routes
    snap_m = drawing.settings.snap_m
    tips = 2 * len(routes)
    xy = np.concatenate([routes.end_xy, drawing.stations.xy, drawing.sources.xy])
    radius = np.r_[np.zeros(tips), drawing.stations.radius_m, drawing.sources.radius_m]
    bus = _buses(xy, radius, snap_m)
    tip_bus = bus[:tips].reshape(-1, 2)
    bus_xy = np.empty((bus.max() + 1, 2))
    bus_xy[bus] = xy  # The last wins, so a bus lies where its station does.

    lonely = (radius > 0) & ~flagged(tip_bus.ravel(), len(bus_xy))[bus]
    near = _passing(routes, xy, np.where(lonely, radius, 0), snap_m)
    near = near[(tip_bus[near.part] != bus[near.point, None]).all(axis=1)]
    cuts = near.nearest(bus[near.point] * len(routes) + near.part)

    parts = np.arange(len(routes))
    lengths = routes.lengths()
    part = np.r_[parts, cuts.part, parts]
    at = np.r_[np.zeros(len(routes)), np.minimum(cuts.at, lengths[cuts.part]), lengths]
    order = np.lexsort((at, part))
    part, at = part[order], at[order]
    stop_bus = np.r_[tip_bus[:, 0], bus[cuts.point], tip_bus[:, 1]][order]
    first = np.flatnonzero(part[:-1] == part[1:])
    pairs = np.column_stack([first, first + 1])
    station_bus, source_bus = np.split(bus[tips:], [len(drawing.stations)])
    return Joints(
        bus_xy=bus_xy,
        station_bus=station_bus,
        source_bus=source_bus,
        part=part[first],
        span=at[pairs],
        ends=stop_bus[pairs],
    )


def _buses(xy: Floats, radius: Floats, snap_m: float) -> Ints:
    from scipy.spatial import KDTree

    known = np.flatnonzero(finite_rows(xy))
    tree = KDTree(xy[known])
    pairs = [known[tree.query_pairs(snap_m, output_type="ndarray")]]
    wide = known[radius[known] > 0]
    for site, found in zip(wide, tree.query_ball_point(xy[wide], radius[wide] + snap_m)):
        pairs.append(np.column_stack([np.full(len(found), site), known[found]]))
    return components(len(xy), np.concatenate(pairs))


def _passing(routes: Routes, xy: Floats, radius: Floats, snap_m: float) -> Near:
    """The lines that pass each point; for a polygon at which none ends, also the nearest in it."""
    near = routes.near(xy, snap_m)
    if not (wide := np.flatnonzero(radius > 0)).size:
        return near
    inside = routes.near(xy[wide], float(radius.max()) + snap_m)
    inside = inside[inside.distance <= radius[wide][inside.point] + snap_m]
    inside = inside.nearest(inside.point)
    return Near(
        point=np.r_[near.point, wide[inside.point]],
        part=np.r_[near.part, inside.part],
        at=np.r_[near.at, inside.at],
        distance=np.r_[near.distance, inside.distance],
    )
