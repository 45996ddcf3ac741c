"""Many events on the whole grid, each with its own failed stations and lines."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..arrays import Bools, Ints, members_of
from ..progress import SILENT, Progress
from .network import left_dark
from .settings import Damage
from .topology import Topology

_AT_ONCE = 60_000


class Blackouts:
    """Finds the stations that stay without power once all switching is done."""

    def __init__(self, topology: Topology, damage: Damage) -> None:
        self._topology = topology
        self._damage = damage
        self._size = len(topology.network)
        self._copies = max(1, _AT_ONCE // self._size)
        self._side_by_side = lru_cache(2)(topology.network.tiled)

    def of(self, stations: Bools, progress: Progress = SILENT) -> Bools:
        """A row for each event, as in `stations`, which says who has failed and so is dark too."""
        topology = self._topology
        dark = stations | self.segments(stations, progress=progress)[:, topology.station_segment]
        return dark & topology.supplied[topology.station_segment]

    def segments(
        self,
        stations: Bools,
        segments: tuple[Ints, Ints] | None = None,
        sources: Bools | None = None,
        progress: Progress = SILENT,
    ) -> Bools:
        """The dark segments of each event. `segments` pairs an event with a further faulted one."""
        topology = self._topology
        size = self._size
        events = len(stations)
        faulted = np.zeros((events, size), dtype=bool)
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
            pair, switch = members_of(topology.gear.bus, bus)
            stuck[event[pair], switch] = True

        dark = np.zeros_like(faulted)
        struck = np.flatnonzero(faulted.any(axis=1))
        for start in range(0, len(struck), self._copies):
            progress(start / len(struck))
            rows = struck[start : start + self._copies]
            network = self._side_by_side(len(rows)).with_stuck(stuck[rows].ravel())
            dark[rows] = left_dark(network, faulted[rows].ravel()).reshape(len(rows), size)
        return dark & topology.supplied
