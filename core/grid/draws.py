"""Many events on the whole grid, each with its own failed stations and lines."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..arrays import Bools, Ints, members_of
from ..progress import SILENT, Progress
from .cases import Copies
from .network import Network, left_dark
from .restoring.restoration import Restoration
from .settings import Damage

_AT_ONCE = 60_000


class Blackouts:
    """Finds the stations that stay without power once all switching is done."""

    def __init__(self, restoration: Restoration, damage: Damage) -> None:
        self._restoration = restoration
        self._topology = topology = restoration.topology
        self._damage = damage
        self._size = len(topology.network)
        self._copies = max(1, _AT_ONCE // self._size)
        self._side_by_side = lru_cache(2)(topology.network.tiled)

    def of(
        self, stations: Bools, progress: Progress = SILENT, sources: Bools | None = None
    ) -> Bools:
        """A row for each event, as in `stations`, which says who has failed and so is dark too."""
        topology = self._topology
        segments = self.segments(stations, sources=sources, progress=progress)
        dark = stations | segments[:, topology.station_segment]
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
            pair, switch = members_of(topology.gear.fails_with, bus)
            stuck[event[pair], switch] = True

        dark = np.zeros_like(faulted)
        struck = np.flatnonzero(faulted.any(axis=1))
        for start, part in progress.split(range(0, len(struck), self._copies)):
            part(0)
            rows = struck[start : start + self._copies]
            network = self._side_by_side(len(rows)).with_stuck(stuck[rows].ravel())
            dark[rows] = self._left_dark(network, faulted[rows], part).reshape(len(rows), size)
        return dark & topology.supplied

    def _left_dark(self, network: Network, faulted: Bools, progress: Progress) -> Bools:
        if not self._restoration.enforces:
            return left_dark(network, faulted.ravel())
        copies = Copies.of_whole(network, len(faulted))
        restored = self._restoration.of_copies(copies, network, faulted.ravel(), progress)
        return np.isinf(restored.back_h)
