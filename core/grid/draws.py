"""Many events on the whole grid, each with its own failed stations and lines."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Ints, members_of
from ..progress import SILENT, Progress
from .cases import Areas
from .network import left_dark
from .outage import Damage
from .topology import Grid


class Blackouts:
    """Finds the stations that stay without power once all switching is done."""

    def __init__(self, grid: Grid, damage: Damage) -> None:
        self._grid, self._damage, self._size = grid, damage, len(grid.network)
        self._whole = Areas(grid.network, np.zeros(self._size, np.int64), np.arange(self._size))

    def of(
        self,
        stations: Bools,
        segments: tuple[Ints, Ints] | None = None,
        sources: Bools | None = None,
        progress: Progress = SILENT,
    ) -> Bools:
        """A row for each event, as in `stations`, which says who has failed.

        `segments` pairs an event with a further faulted segment. Failed stations are dark too.
        """
        grid, size, events = self._grid, self._size, len(stations)
        faulted = np.zeros((events, size), dtype=bool)
        if segments is not None:
            faulted[segments] = True
        event, station = np.nonzero(stations & (self._damage is not Damage.LOW_VOLTAGE_ONLY))
        bus = grid.joints.station_bus[station]
        if sources is not None:
            with_source, source = np.nonzero(sources)
            event, bus = np.r_[event, with_source], np.r_[bus, grid.joints.source_bus[source]]
        faulted[event, grid.bus_segment[bus]] = True
        stuck = np.zeros((events, len(grid.gear)), dtype=bool)
        if self._damage is Damage.STUCK:
            pair, switch = members_of(grid.gear.bus, bus)
            stuck[event[pair], switch] = True

        dark, struck = stations.copy(), np.flatnonzero(faulted.any(axis=1))
        for copies in self._whole.copies(np.zeros(len(struck), dtype=np.int64), progress):
            rows = struck[copies.case[0] : copies.case[-1] + 1]
            network = copies.network.with_stuck(stuck[rows].ravel())
            off = left_dark(network, copies.mask(faulted[rows].ravel()))[:-1]
            dark[rows] |= off.reshape(len(rows), size)[:, grid.station_segment]
        return dark & grid.supplied[grid.station_segment]
