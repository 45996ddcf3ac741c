"""When the dark stations get power back under each of many schedules.

The dark part of the grid falls into areas that do not touch. Who is dark in one depends only on
which of its own faults are left, so the engine is asked once for each such state. Sets of faults
and of stations are the bits of Python's integers, which makes them quick to compare and to look up.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...arrays import Bools, Floats, Ints, flagged, members_of, pair_keys
from ...progress import Progress
from ..cases import Areas, Copies
from ..events import Aftermath
from ..graph import components, touching
from ..network import Network, left_dark
from ..restoring.restoration import Restoration
from ..settings import Damage
from .repairs import Repairs

# What the engine takes for a segment, in the time that it takes here to follow one repair.
_WORK_OF_A_SEGMENT, _WORK_WITHIN_LIMITS = 0.3, 100.0

_Step = tuple[int, int, float]  # An area, the faults that are left in it, and from which hour.


class Forecast:
    """Within limits it is an estimate. It overlooks that areas share a source, and knows only one
    way to switch in each state.

    Attributes:
        stations: The rows of those in the areas.
        work: How much has been calculated so far, in a unit that no machine changes.
    """

    def __init__(
        self, restoration: Restoration, aftermath: Aftermath, repairs: Repairs, source_h: float
    ) -> None:
        """`source_h` is when the failed sources are back."""
        event, topology = aftermath.event, restoration.topology
        self._restoration = event.facing(restoration)
        self._is_stuck = event.damage is Damage.STUCK
        self.work = 0.0

        # The faults: the repairs, then the failed stations that nobody repairs, then the sources.
        lasting = np.flatnonzero(event.stations & ~flagged(repairs.station, len(event.stations)))
        failed = np.r_[repairs.station, lasting]
        source_bus = topology.joints.source_bus[event.sources]
        self._bus = np.r_[topology.joints.station_bus[failed], source_bus]
        self._other_done_h = [math.inf] * len(lasting) + [source_h] * len(source_bus)
        self._is_short_circuit = np.arange(len(self._bus)) >= len(failed)
        self._is_short_circuit |= event.damage is not Damage.LOW_VOLTAGE_ONLY

        restored = aftermath.restored
        dark = np.isinf(restored.back_h if restoration.enforces else restored.possible_h)
        in_area = restored.off if restoration.enforces else dark
        in_area = in_area | flagged(topology.bus_segment[self._bus], len(dark))
        area = _area_numbers(topology.network, in_area, within_limits=restoration.enforces)
        self._areas = Areas(topology.network, area[in_area], np.flatnonzero(in_area))
        self._size = np.diff(self._areas.first)
        self._area_of_fault: list[int] = area[topology.bus_segment[self._bus]].tolist()

        self.stations = np.flatnonzero(
            in_area[topology.station_segment] & topology.station_supplied
        )
        self._segment = topology.station_segment[self.stations]
        is_dark = event.stations[self.stations] | dark[self._segment]
        self._own_station = np.searchsorted(self.stations, repairs.station).tolist()
        self._all_faults = _bits_by(self._area_of_fault)
        self._all_dark = _bits_by(np.where(is_dark, area[self._segment], -1).tolist())
        self._dark_with: dict[int, int] = {0: 0}
        self._members: dict[int, Ints] = {}

    def grid_h(
        self, schedules: Sequence[Sequence[float]], most_work: float, progress: Progress
    ) -> Floats | None:
        """A row for each schedule, given as the hours at which its repairs are done.

        None if that would take the `work` beyond `most_work`.
        """
        steps = [self._steps([*done_h, *self._other_done_h]) for done_h in schedules]
        new = {left: area for own in steps for area, left, _ in own if left not in self._dark_with}
        of_a_segment = _WORK_WITHIN_LIMITS if self._restoration.enforces else _WORK_OF_A_SEGMENT
        areas = np.array(list(new.values()), dtype=np.int64)
        work = self.work + sum(map(len, steps)) + of_a_segment * float(self._size[areas].sum())
        if work > most_work:
            return None
        self.work = work
        states = list(new)
        for copies, part in self._areas.copies(areas, progress):
            self._learn(states, copies, part)
        return np.array([self._followed(own) for own in steps])

    def _steps(self, done_h: Sequence[float]) -> list[_Step]:
        left, steps = dict(self._all_faults), []
        for fault in sorted(range(len(done_h)), key=done_h.__getitem__):
            area = self._area_of_fault[fault]
            left[area] ^= 1 << fault
            steps.append((area, left[area], done_h[fault]))
        return steps

    def _followed(self, steps: Sequence[_Step]) -> Floats:
        grid_h = np.zeros(len(self.stations))
        dark = dict(self._all_dark)
        for area, left, hours in steps:
            now, then = dark.get(area, 0), self._dark_with[left]
            # Within limits, the best switching might take power from some who have it back.
            if (back := now & ~then) and not then & ~now:
                if back not in self._members:
                    self._members[back] = np.array(_members(back))
                grid_h[self._members[back]] = hours
                dark[area] ^= back
        return grid_h

    def _learn(self, states: Sequence[int], copies: Copies, progress: Progress) -> None:
        """Ask the engine about those of the states that these copies are for."""
        cases = range(int(copies.case[0]), int(copies.case[-1]) + 1)
        pairs = [(case, fault) for case in cases for fault in _members(states[case])]
        case, fault = np.array(pairs, dtype=np.int64).T
        struck = self._is_short_circuit[fault]
        nodes = np.flatnonzero(self._dark(copies, case[struck], self._bus[fault[struck]], progress))
        node, station = members_of(self._segment, copies.segment[nodes])
        dark = dict.fromkeys(cases, 0)
        for own, position in zip(copies.case[nodes[node]].tolist(), station.tolist()):
            dark[own] |= 1 << position
        for own, left in pairs:
            if left < len(self._own_station):
                dark[own] |= 1 << self._own_station[left]
        self._dark_with.update({states[own]: stations for own, stations in dark.items()})

    def _dark(self, copies: Copies, case: Ints, bus: Ints, progress: Progress) -> Bools:
        """By node of the copies, where each case has a short circuit at its buses."""
        topology = self._restoration.topology
        segments, buses = len(topology.network), topology.joints.buses + 1  # One more for bus -1.
        faulted = np.isin(
            pair_keys(copies.case, copies.segment, segments),
            pair_keys(case, topology.bus_segment[bus], segments),
        )
        stuck = np.isin(
            pair_keys(copies.switch_case, topology.gear.fails_with[copies.switch] + 1, buses),
            pair_keys(case, bus + 1, buses),
        )
        network = copies.network.with_stuck(stuck & self._is_stuck)
        if not self._restoration.enforces:
            return left_dark(network, copies.mask(faulted))[:-1]
        restored = self._restoration.of_copies(copies, network, copies.mask(faulted), progress)
        return np.isinf(restored.back_h[:-1])


def _area_numbers(network: Network, in_area: Bools, *, within_limits: bool) -> Ints:
    """Within limits, areas that are tied to one sound feeder compete for it, and so are one."""
    joins = in_area[network.ends].all(axis=1)
    if within_limits:
        at_source = touching(network.source & ~in_area, network.ends)
        joins |= (~network.open | touching(in_area, network.ends)) & ~at_source
    return components(len(network), network.ends[joins])


def _bits_by(groups: Sequence[int]) -> dict[int, int]:
    """For each group, the set of the positions that it has."""
    bits = dict.fromkeys(groups, 0)
    for position, group in enumerate(groups):
        bits[group] |= 1 << position
    return bits


def _members(bits: int) -> list[int]:
    positions = []
    while bits:
        positions.append(bits.bit_length() - 1)
        bits ^= 1 << positions[-1]
    return positions
