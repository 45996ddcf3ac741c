"""The grid as an electrical circuit, whatever the positions of its switches."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, flagged, group_sum
from ..electrical import Electrical, StationData
from ..graph import components
from ..topology import Topology

# A branch without impedance has no defined current, so each has at least this resistance.
_LEAST_OHM = 1e-5


@dataclass(frozen=True)
class Branches:
    """The pieces that have a length, in the order of their segments. `ends` are points.

    An unknown impedance counts as none, so a limit that is broken with it is broken for certain.
    """

    piece: Ints
    line: Ints
    segment: Ints
    ends: Ints
    r_ohm: Floats
    x_ohm: Floats
    c_nf: Floats
    max_a: Floats
    known: Bools

    def __len__(self) -> int:
        return len(self.piece)


@dataclass(frozen=True)
class Circuit:
    """A *point* is all that is joined without a switch and without any length of line.

    Points are numbered in the order of their segments. `bus_point` and `piece_points` say where
    the buses and the two ends of each piece lie, and `switch_points` what each switch joins.
    """

    topology: Topology
    data: Electrical
    nominal_kv: float
    point_segment: Ints
    bus_point: Ints
    piece_points: Ints
    switch_points: Ints
    branches: Branches

    @classmethod
    def of(cls, topology: Topology, data: Electrical) -> Circuit:
        point_segment, bus_point, piece_points = _points(topology)
        before, after = (topology.links[: len(topology.gear)] - topology.joints.buses).T
        return cls(
            topology=topology,
            data=data,
            nominal_kv=float(np.nanmedian(data.sources.voltage_kv)),
            point_segment=point_segment,
            bus_point=bus_point,
            piece_points=piece_points,
            switch_points=np.column_stack([piece_points[before, 1], piece_points[after, 0]]),
            branches=_branches(topology, data, piece_points),
        )

    def with_stations(self, stations: StationData) -> Circuit:
        return replace(self, data=replace(self.data, stations=stations))

    def with_loads(self, stations: Bools, value: float) -> Circuit:
        """These stations take and give nothing if the value is 0, or an unknown amount if NaN."""
        old = self.data.stations
        new = StationData(
            kw=np.where(stations, value, old.kw),
            kvar=np.where(stations, value, old.kvar),
            gen_kw=np.where(stations, 0, old.gen_kw),
        )
        return self.with_stations(new)

    def without_generation(self, stations: Bools) -> Circuit:
        old = self.data.stations
        new = replace(old, gen_kw=np.where(stations, 0, old.gen_kw))
        return self.with_stations(new)

    @property
    def points(self) -> int:
        return len(self.point_segment)

    @cached_property
    def station_point(self) -> Ints:
        return self.bus_point[self.topology.joints.station_bus]

    @cached_property
    def source_point(self) -> Ints:
        return self.bus_point[self.topology.joints.source_bus]

    @cached_property
    def first_point(self) -> Ints:
        """Segment `s` has the points from `first_point[s]` up to `first_point[s + 1]`."""
        return np.searchsorted(self.point_segment, np.arange(len(self.topology.network) + 1))

    @cached_property
    def first_branch(self) -> Ints:
        return np.searchsorted(self.branches.segment, np.arange(len(self.topology.network) + 1))

    @cached_property
    def point_kw(self) -> Floats:
        """What each point takes, less what it feeds in. What is unknown counts as nothing."""
        stations = self.data.stations
        net_kw = np.nan_to_num(stations.kw) - np.nan_to_num(stations.gen_kw)
        return group_sum(self.station_point, net_kw, self.points)

    @cached_property
    def point_kvar(self) -> Floats:
        return group_sum(self.station_point, np.nan_to_num(self.data.stations.kvar), self.points)

    @cached_property
    def held_pu(self) -> Floats:
        """The voltage at which a source holds each point; NaN where there is no source."""
        sources = self.data.sources
        own_kv = np.where(np.isnan(sources.voltage_kv), self.nominal_kv, sources.voltage_kv)
        held = np.full(self.points, np.nan)
        held[self.source_point] = np.nan_to_num(sources.vm_pu, nan=1) * own_kv / self.nominal_kv
        return held

    @cached_property
    def lacks_data(self) -> Bools:
        """The segments with an unknown impedance or load."""
        stations = self.data.stations
        unknown_load = np.isnan(stations.kw + stations.kvar + stations.gen_kw)
        segments = np.r_[
            self.branches.segment[~self.branches.known], self.topology.station_segment[unknown_load]
        ]
        return flagged(segments, len(self.topology.network))


def _points(topology: Topology) -> tuple[Ints, Ints, Ints]:
    """Each point's segment, each bus's point, and those at the two ends of each piece."""
    joints, pieces = topology.joints, topology.pieces
    tips = joints.buses + np.arange(2 * len(pieces)).reshape(-1, 2)
    sections = np.arange(len(joints.ends))
    first = np.searchsorted(pieces.section, sections, "left")
    last = np.searchsorted(pieces.section, sections, "right") - 1
    # As in the topology, a line that returns to its own bus is joined at one end only.
    onward = joints.ends[:, 0] != joints.ends[:, 1]
    joined = np.concatenate(
        [
            np.column_stack([joints.ends[:, 0], tips[first, 0]]),
            np.column_stack([joints.ends[:, 1], tips[last, 1]])[onward],
            tips[pieces.share == 0],
        ]
    )
    point = components(joints.buses + tips.size, joined)
    segment = np.empty(point.max() + 1, dtype=np.int64)
    segment[point] = np.r_[topology.bus_segment, np.repeat(pieces.segment, 2)]
    order = np.argsort(segment, kind="stable")
    point = np.argsort(order)[point]
    return segment[order], point[: joints.buses], point[tips]


def _branches(topology: Topology, data: Electrical, piece_points: Ints) -> Branches:
    pieces = topology.pieces
    piece = np.flatnonzero(pieces.share > 0)
    piece = piece[np.argsort(pieces.segment[piece], kind="stable")]
    line, share = pieces.line[piece], pieces.share[piece]
    lines = data.lines
    r_ohm, x_ohm = lines.r_ohm[line] * share, lines.x_ohm[line] * share
    return Branches(
        piece=piece,
        line=line,
        segment=pieces.segment[piece],
        ends=piece_points[piece],
        r_ohm=np.fmax(r_ohm, _LEAST_OHM),
        x_ohm=np.nan_to_num(x_ohm),
        c_nf=np.nan_to_num(lines.c_nf[line] * share),
        max_a=lines.max_a[line],
        known=~np.isnan(r_ohm + x_ohm),
    )
