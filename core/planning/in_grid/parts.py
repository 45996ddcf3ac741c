"""The parts of a grid whose failures do not concern each other, and the events in each."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Bools, Ints, flagged, members_of, split_into_runs, taken
from ...grid.cases import Areas
from ...grid.events import Alone, Event
from ...grid.graph import components, touching
from ...grid.network import left_dark, trip
from ...grid.restoring.restoration import Restoration
from ...grid.settings import Damage
from ...progress import Progress

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix

CutOff = Callable[[Bools, Progress], Bools]
"""From the failed stations to the intact ones that stay without power; a row for each event."""

_EVENTS_KEPT = 200_000


class _Remembered:
    """Asks for no event twice. Events and answers are kept as bits."""

    def __init__(self, cut_off: CutOff, stations: int) -> None:
        self._cut_off = cut_off
        self._stations = stations
        self._known: dict[bytes, bytes] = {}

    def __call__(self, failed: Bools, progress: Progress) -> Bools:
        if len(self._known) > _EVENTS_KEPT:
            self.forget()
        known, keys = self._known, _as_bytes(failed)
        new = {key: row for row, key in enumerate(keys) if key not in known}
        if new:
            known.update(zip(new, _as_bytes(self._cut_off(failed[list(new.values())], progress))))
        bits = np.frombuffer(b"".join(map(known.__getitem__, keys)), dtype=np.uint8)
        return np.unpackbits(bits.reshape(len(keys), -1), axis=1, count=self._stations).view(bool)

    def forget(self) -> None:
        self._known = {}


def _as_bytes(rows: Bools) -> list[bytes]:
    bits = np.ascontiguousarray(np.packbits(rows, axis=1))
    return bits.view(f"V{bits.shape[1]}").ravel().tolist()


@dataclass(frozen=True)
class FloodedGrid:
    """A grid in which the stations `at_risk` can fail, and what each does `alone`."""

    restoration: Restoration
    damage: Damage
    at_risk: Bools
    alone: Alone

    def independent_parts(self) -> list[GridPart]:
        """Whatever fails in one of them changes nothing in another."""
        if not self.restoration.enforces or self.restoration.limits is None:
            return self.parts_by_connectivity()
        network, faulted = self._all_fail().strike(self.restoration.topology)
        off = ~trip(network, faulted).live
        # Failures compete for the feeders that could feed them, and for a source with a rating.
        ample = network.source & ~off & np.isinf(self.restoration.limits.bounds.source_mva)
        joins = (~network.open | touching(off, network.ends)) & ~touching(ample, network.ends)
        return self._parts(off, network.ends[joins])

    def parts_by_connectivity(self) -> list[GridPart]:
        """Those that are independent for `estimated`: what can go dark, where it hangs together."""
        topology = self.restoration.topology
        network, faulted = self._all_fail().strike(topology)
        station, segment = self.held_back
        dark = left_dark(network, faulted) | flagged(segment, len(network))
        within = network.ends[dark[network.ends].all(axis=1)]
        return self._parts(dark, np.r_[within, np.c_[topology.station_segment[station], segment]])

    def surroundings(self, feeders: Ints, within: Bools) -> list[GridPart]:
        """Each of these feeders with those that it has ties to, as far as they are `within`."""
        from scipy.sparse import csr_matrix

        topology = self.restoration.topology
        size, areas = len(topology.network), Areas.of_feeders(topology)
        near, far = np.r_[topology.network.ends, topology.network.ends[:, ::-1]].T
        holds = csr_matrix((np.ones(len(areas.area)), (areas.area, areas.segment)), (size, size))
        borders = csr_matrix((np.ones(len(near)), (near, far)), (size, size))
        own = holds[feeders]
        area, segment = (own + own @ borders @ holds.T @ holds).nonzero()
        return self._in_areas(area[within[segment]], segment[within[segment]])

    @cached_property
    def held_back(self) -> tuple[Ints, Ints]:
        """If limits are enforced, pairs of a station and a segment that its failure leaves dark."""
        pairs = taken(
            self.alone,
            self.alone.for_good & self.at_risk[self.alone.station] & self.restoration.enforces,
        )
        return pairs.station, pairs.segment

    def _all_fail(self) -> Event:
        no_source = np.zeros(len(self.restoration.topology.drawing.sources), dtype=bool)
        return Event(self.at_risk, no_source, self.damage)

    def _parts(self, affected: Bools, joins: Ints) -> list[GridPart]:
        """Only those in which a failure can cut off another station."""
        if self.damage is Damage.LOW_VOLTAGE_ONLY:
            return []
        topology = self.restoration.topology
        group = components(len(affected), joins)
        of_station = group[topology.station_segment]
        stations = np.bincount(of_station[affected[topology.station_segment]], minlength=len(group))
        matters = flagged(of_station[self.at_risk], len(group)) & (stations > 1)
        segment = np.flatnonzero(affected & matters[group])
        return self._in_areas(np.unique(group[segment], return_inverse=True)[1], segment)

    def _in_areas(self, area: Ints, segment: Ints) -> list[GridPart]:
        topology = self.restoration.topology
        areas = Areas(topology.network, area, segment)
        member, station = members_of(topology.station_segment, areas.segment)
        stations = split_into_runs(station, areas.area[member])
        return [GridPart(self, areas, number, np.sort(own)) for number, own in enumerate(stations)]


class GridPart:
    """Some segments, outside of which all is live. Its three `CutOff`s rise in truth and in cost.

    Attributes:
        stations: The rows of those in it, which are the columns of every answer.
        can_fail: The rows of those at risk, which are the columns of every event.
        by_connectivity: Without regard to limits.
        exactly: Within the limits, if they are enforced.
    """

    def __init__(self, grid: FloodedGrid, areas: Areas, number: int, stations: Ints) -> None:
        self._grid = grid
        self._areas = areas
        self._number = number
        self.segments = areas.segment[areas.first[number] : areas.first[number + 1]]
        self.stations = stations
        self.can_fail = stations[grid.at_risk[stations]]
        self.enforces = grid.restoration.enforces
        self.by_connectivity = _Remembered(self._without_limits, len(stations))
        self.exactly = (
            _Remembered(self._with_limits, len(stations)) if self.enforces else self.by_connectivity
        )

    def estimated(self, failed: Bools, progress: Progress) -> Bools:
        """Without a load flow: also off is whom the limits hold back after one failure alone."""
        cut_off = self.by_connectivity(failed, progress)
        if self.enforces:
            cut_off |= (self._held_back @ failed.T).T
            cut_off[:, self._at_risk] &= ~failed
        return cut_off

    @cached_property
    def _held_back(self) -> csr_matrix:
        """By station, the failures that each suffice to leave it dark."""
        from scipy.sparse import csr_matrix

        station, segment = self._grid.held_back
        own = np.isin(station, self.can_fail)
        pair, dark = members_of(self._station_segment, segment[own])
        cause = np.searchsorted(self.can_fail, station[own][pair])
        shape = len(self.stations), len(self.can_fail)
        return csr_matrix((np.ones(len(pair), dtype=bool), (dark, cause)), shape)

    @cached_property
    def _at_risk(self) -> Bools:
        return self._grid.at_risk[self.stations]

    @cached_property
    def _station_segment(self) -> Ints:
        topology = self._grid.restoration.topology
        return topology.bus_segment[topology.joints.station_bus[self.stations]]

    def _without_limits(self, failed: Bools, progress: Progress) -> Bools:
        return self._cut_off(failed, progress, enforce=False)

    def _with_limits(self, failed: Bools, progress: Progress) -> Bools:
        return self._cut_off(failed, progress, enforce=True)

    def _cut_off(self, failed: Bools, progress: Progress, *, enforce: bool) -> Bools:
        restoration = self._grid.restoration
        topology = restoration.topology
        place = np.searchsorted(self.segments, self._station_segment)
        first, stop = np.searchsorted(self._areas.switch_area, [self._number, self._number + 1])
        switch_bus = topology.gear.fails_with[self._areas.switch[first:stop]]
        jams = members_of(switch_bus, topology.joints.station_bus[self.can_fail])
        faults = np.arange(len(self.can_fail)), place[self._at_risk]

        found = []
        for copies, part in self._areas.copies(np.full(len(failed), self._number), progress):
            events = failed[copies.case[0] : copies.case[-1] + 1]
            faulted = copies.mask(_struck(events, *faults, len(self.segments)))
            network = copies.network
            if self._grid.damage is Damage.STUCK:
                network = network.with_stuck(_struck(events, *jams, len(switch_bus)))
            if enforce:
                dark = np.isinf(restoration.of_copies(copies, network, faulted, part).back_h)
            else:
                dark = left_dark(network, faulted)
            found.append(dark[:-1].reshape(len(events), -1)[:, place])
        cut_off = np.concatenate(found) & topology.supplied[self._station_segment]
        cut_off[:, self._at_risk] &= ~failed
        return cut_off


def _struck(events: Bools, station: Ints, item: Ints, items: int) -> Bools:
    """Event after event, the items that are paired with a failed station."""
    struck = np.zeros((len(events), items), dtype=bool)
    event, pair = np.nonzero(events[:, station])
    struck[event, item[pair]] = True
    return struck.ravel()
