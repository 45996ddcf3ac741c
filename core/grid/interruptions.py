"""Every single fault in turn: whom it interrupts, and for how long."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, members_of, stacked, taken
from ..progress import Progress
from .cases import Areas
from .restoring.planner import Plan
from .restoring.restoration import Restoration
from .topology import Topology


@dataclass(frozen=True)
class Failures:
    """Faults a year and the hours that each repair takes, one for each asset; NaN if unknown."""

    per_year: Floats
    repair_h: Floats

    @classmethod
    def none(cls, count: int) -> Failures:
        """For so many assets that never fail."""
        return cls(np.zeros(count), np.zeros(count))


@dataclass(frozen=True)
class FailureData:
    """A fault of a station's switchgear trips its feeder, one of its transformer only the station.

    Interruptions of up to `ignored_h` are not counted. `deferred` are the lines' disconnections
    that wait until switching has secured all that it can reach.
    """

    lines: Failures
    stations: Failures
    transformers: Failures
    ignored_h: float = 0.0
    deferred: Failures | None = None

    @property
    def of_deferred(self) -> Failures:
        return self.deferred or Failures.none(len(self.lines.per_year))

    def counted(self, per_year: Floats, hours: Floats) -> tuple[Floats, Floats]:
        """Interruptions and hours a year, from faults that each interrupt for so many hours."""
        if self.ignored_h:
            per_year = np.where(hours <= self.ignored_h, 0, per_year)
        return per_year, np.where(per_year == 0, 0, per_year * hours)

    def of_own(self, topology: Topology) -> tuple[Floats, Floats]:
        """Interruptions and hours a year from the faults that put out only the station itself.

        Those are its transformer's, and at a source, whose busbar is ideal, its switchgear's.
        """
        own = np.array(self.counted(self.transformers.per_year, self.transformers.repair_h))
        at_source = np.where(
            topology.network.source[topology.station_segment], self.stations.per_year, 0
        )
        frequency, hours = own + self.counted(at_source, self.stations.repair_h)
        return frequency, hours


@dataclass(frozen=True)
class Faults:
    """All that can trip a feeder, by segment. `asset` counts the lines, and then the stations."""

    asset: Ints
    segment: Ints
    per_year: Floats
    repair_h: Floats
    is_deferred: Bools

    @classmethod
    def of(cls, topology: Topology, data: FailureData) -> Faults:
        pieces = taken(topology.pieces, topology.pieces.share > 0)
        stations = len(topology.drawing.stations)

        def of_lines(failures: Failures, *, is_deferred: bool) -> Faults:
            return cls(
                asset=pieces.line,
                segment=pieces.segment,
                per_year=failures.per_year[pieces.line] * pieces.share,
                repair_h=failures.repair_h[pieces.line],
                is_deferred=np.full(len(pieces), is_deferred),
            )

        of_stations = cls(
            asset=len(topology.drawing.lines) + np.arange(stations),
            segment=topology.station_segment,
            per_year=data.stations.per_year,
            repair_h=data.stations.repair_h,
            is_deferred=np.zeros(stations, dtype=bool),
        )
        faults = stacked(
            of_lines(data.lines, is_deferred=False),
            of_stations,
            of_lines(data.of_deferred, is_deferred=True),
        )
        rows = np.flatnonzero((faults.per_year != 0) & (topology.feeder[faults.segment] >= 0))
        return taken(faults, rows[np.argsort(faults.segment[rows], kind="stable")])


@dataclass(frozen=True)
class Trials:
    """Each trial takes one feeder through all its faults, with the switches in its row of `remote`
    under remote control; -1 stands for none."""

    feeder: Ints
    remote: Ints

    @classmethod
    def as_it_is(cls, areas: Areas) -> Trials:
        return cls(np.arange(areas.count), np.empty((areas.count, 0), dtype=np.int64))


@dataclass(frozen=True)
class Hits:
    """Pairs of a fault in a trial and a segment with stations that it interrupts.

    `switched_h` is infinite where switching does not help. `possible_h` is the same if there were
    no limits, and `limit_hours_a_year` what they add. `plans` are by faulted segment, and there
    only if limits are checked.
    """

    trial: Ints
    fault: Ints
    segment: Ints
    member: Ints
    switched_h: Floats
    per_year: Floats
    hours_a_year: Floats
    possible_h: Floats
    limit_hours_a_year: Floats
    plans: Mapping[int, Plan]


def interruptions(
    restoration: Restoration,
    areas: Areas,
    faults: Faults,
    data: FailureData,
    trials: Trials,
    progress: Progress,
) -> Iterator[Hits]:
    """The engine runs once for each trial and faulted segment, whatever the faults in it."""
    topology = restoration.topology
    segments, first = np.unique(faults.segment, return_index=True)
    stop = np.r_[first[1:], len(faults.segment)]
    trial, place = members_of(topology.feeder[segments], trials.feeder)
    served = (topology.per_segment(np.ones(len(topology.drawing.stations))) > 0) & topology.supplied
    remote_h = topology.drawing.settings.remote_minutes / 60
    for copies, part in areas.copies(trials.feeder[trial], progress):
        network = copies.network
        if trials.remote.size:
            remote = (trials.remote[trial[copies.switch_case]] == copies.switch[:, None]).any(
                axis=1
            )
            network = replace(network, hours=np.where(remote, remote_h, network.hours))
        faulted = copies.mask(copies.segment == segments[place[copies.case]])
        restored = restoration.of_copies(copies, network, faulted, part)
        nodes = np.flatnonzero(restored.off[:-1] & served[copies.segment])
        pair, fault = expand(first[place[copies.case[nodes]]], stop[place[copies.case[nodes]]])
        node = nodes[pair]
        switched_h, possible_h = restored.back_h[node], restored.possible_h[node]
        rate, repair_h = faults.per_year[fault], faults.repair_h[fault]
        is_deferred = faults.is_deferred[fault]
        is_spared = is_deferred & np.isfinite(switched_h)
        switched_h[is_spared] = 0
        possible_h[is_deferred & np.isfinite(possible_h)] = 0
        per_year, hours_a_year = data.counted(
            np.where(is_spared, 0, rate), _hours(switched_h, repair_h)
        )
        added = np.zeros(len(node))
        if (late := np.flatnonzero(switched_h > possible_h)).size:
            _, possible = data.counted(rate[late], _hours(possible_h[late], repair_h[late]))
            added[late] = hours_a_year[late] - possible
        of_case = segments[place[copies.case[0] : copies.case[-1] + 1]]
        yield Hits(
            trial=trial[copies.case[node]],
            fault=fault,
            segment=copies.segment[node],
            member=copies.member[node],
            switched_h=switched_h,
            per_year=per_year,
            hours_a_year=hours_a_year,
            possible_h=possible_h,
            limit_hours_a_year=added,
            plans=dict(zip(of_case.tolist(), restored.plans)),
        )


def _hours(switched_h: Floats, repair_h: Floats) -> Floats:
    """Where switching helps, it bounds an unknown repair time."""
    return np.where(np.isinf(switched_h), repair_h, np.fmin(switched_h, repair_h))
