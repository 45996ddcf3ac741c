"""Many events on the whole grid, each with its own failed stations and lines."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..arrays import Bools, Floats, Ints, members_of, numbered, split_into_runs
from ..progress import SILENT, Progress
from .cases import Copies
from .network import Network, left_dark, trip
from .restoring.planner import Plan
from .restoring.restoration import Restoration, Restored
from .settings import Damage

_AT_ONCE = 60_000


@dataclass(frozen=True)
class EventFaults:
    """Each array has a row for each event.

    Attributes:
        segments: Those that have to be isolated.
        stuck: The switches that can neither trip nor be operated.
        unloaded: The stations that take and give nothing, even if their segment has power.
        stopped: The stations whose generation has tripped.
        source_mva: The ratings of the sources that have lost transformers; NaN for the others.
    """

    segments: Bools
    stuck: Bools
    unloaded: Bools
    stopped: Bools
    source_mva: Floats

    def __len__(self) -> int:
        return len(self.segments)


class SideBySide:
    """A copy of the whole network for each event, so that one search of the graph serves many."""

    def __init__(self, network: Network) -> None:
        self._copies = max(1, _AT_ONCE // len(network))
        self._tiled = lru_cache(2)(network.tiled)

    def batches(self, events: Ints, progress: Progress) -> Iterator[tuple[Ints, Progress]]:
        for start, part in progress.split(range(0, len(events), self._copies)):
            part(0)
            yield events[start : start + self._copies], part

    def network(self, faults: EventFaults, events: Ints) -> Network:
        return self._tiled(len(events)).with_stuck(faults.stuck[events].ravel())


class Blackouts:
    """Finds the stations that stay without power once all switching is done.

    `network` takes the place of the topology's, where further switches are to act as breakers.
    """

    def __init__(
        self, restoration: Restoration, damage: Damage, network: Network | None = None
    ) -> None:
        self._restoration = restoration
        self._topology = topology = restoration.topology
        self._damage = damage
        self._side_by_side = SideBySide(topology.network if network is None else network)

    def of(
        self, stations: Bools, progress: Progress = SILENT, sources: Bools | None = None
    ) -> Bools:
        """A row for each event, as in `stations`, which says who has failed and so is dark too."""
        topology = self._topology
        segments = self.dark_segments(self.faults(stations, sources=sources), progress)
        dark = stations | segments[:, topology.station_segment]
        return dark & topology.supplied[topology.station_segment]

    def faults(
        self,
        stations: Bools,
        segments: tuple[Ints, Ints] | None = None,
        sources: Bools | None = None,
    ) -> EventFaults:
        """`segments` pairs an event with a further faulted one."""
        topology = self._topology
        events = len(stations)
        faulted = np.zeros((events, len(topology.network)), dtype=bool)
        if segments is not None:
            faulted[segments] = True
        event, station = np.nonzero(stations & (self._damage is not Damage.LOW_VOLTAGE_ONLY))
        bus = topology.joints.station_bus[station]
        if sources is not None:
            with_source, source = np.nonzero(sources)
            event = np.r_[event, with_source]
            bus = np.r_[bus, topology.joints.source_bus[source]]
        faulted[event, topology.bus_segment[bus]] = True
        stuck = np.zeros((events, len(topology.gear)), dtype=bool)
        if self._damage is Damage.STUCK:
            pair, switch = members_of(topology.gear.fails_with, bus)
            stuck[event[pair], switch] = True
        none = np.zeros_like(stations)
        as_rated = np.broadcast_to(np.nan, (events, len(topology.drawing.sources)))
        return EventFaults(
            segments=faulted, stuck=stuck, unloaded=none, stopped=none, source_mva=as_rated
        )

    def dark_segments(self, faults: EventFaults, progress: Progress = SILENT) -> Bools:
        """A row for each event. Only where switching can bring a station back is it planned."""
        enforces = self._restoration.enforces
        searching = progress.part(0, 0.05 if enforces else 1)
        dark = np.zeros_like(faults.segments)
        has_switching = np.zeros(len(faults), dtype=bool)
        struck = np.flatnonzero(faults.segments.any(axis=1))
        for events, _ in self._side_by_side.batches(struck, searching):
            network = self._side_by_side.network(faults, events)
            faulted = faults.segments[events].ravel()
            dark[events] = left_dark(network, faulted).reshape(len(events), -1)
            if enforces:
                live = trip(network, faulted).live.reshape(len(events), -1)
                can_return = (~live & ~dark[events])[:, self._topology.station_segment]
                has_switching[events] = can_return.any(axis=1)
        planning = progress.part(0.05, 1)
        for events, restored in self._restored(faults, np.flatnonzero(has_switching), planning):
            dark[events] = np.isinf(restored.back_h).reshape(len(events), -1)
        return dark & self._topology.supplied

    def plans(self, faults: EventFaults, progress: Progress = SILENT) -> list[Plan]:
        """Each event's switching with its verdict, in no order; none without limits."""
        restored = self._restored(faults, np.arange(len(faults)), progress)
        return [plan for _, own in restored for plan in own.plans]

    def _restored(
        self, faults: EventFaults, events: Ints, progress: Progress
    ) -> Iterator[tuple[Ints, Restored]]:
        """Events that leave the same loads and ratings share a restoration, and what it learns."""
        for alike, part in progress.split(_with_same_loads(faults, events)):
            restoration = self._restoration.after(
                unloaded=faults.unloaded[alike[0]],
                stopped=faults.stopped[alike[0]],
                source_mva=faults.source_mva[alike[0]],
            )
            for some, own_part in self._side_by_side.batches(alike, part):
                network = self._side_by_side.network(faults, some)
                copies = Copies.of_whole(network, len(some))
                faulted = faults.segments[some].ravel()
                yield some, restoration.of_copies(copies, network, faulted, own_part)


def _with_same_loads(faults: EventFaults, events: Ints) -> list[Ints]:
    changes = faults.unloaded, faults.stopped, faults.source_mva
    group = numbered(b"".join(own[event].tobytes() for own in changes) for event in events)
    order = np.argsort(group, kind="stable")
    return split_into_runs(events[order], group[order])
