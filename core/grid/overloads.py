"""The overload cascade in meshes, after Raschke, Bilis and Kröger, for many events side by side.

Protection clears all faults at once. Then, round by round, the load flow is calculated and the
line or source that is furthest beyond its trip threshold is switched off, until none is. What has
no solution counts as unstable, and goes dark as a whole.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints
from ..progress import SILENT, Progress
from .draws import EventFaults, SideBySide
from .flow.limits import Bounds, greatest_by_island
from .flow.solver import Island, LoadChanges, solve
from .flow.state import islands_of
from .meshes import with_breakers
from .network import Network, trip
from .restoring.restoration import GridLimits

_FLOWS_KEPT = 50_000
_DECIMALS = 9  # Of like parallel lines the first trips, whatever the rounding errors.


@dataclass(frozen=True)
class CascadeEnd:
    """Masks with a row for each event.

    Attributes:
        faults: With all segments that the cascade has switched off.
        mistripped: The segments that had power when a hidden failure tripped them.
        lines: Those that tripped by overload.
        sources: The same.
        unstable: The segments whose flow had no solution.
    """

    faults: EventFaults
    mistripped: Bools
    lines: Bools
    sources: Bools
    unstable: Bools


@dataclass(frozen=True)
class _IslandFlow:
    """`strain` is the share by which the current of its worst `branch` exceeds the threshold.

    `feeds` are pairs of a bank of sources and what it gives, in MVA.
    """

    strain: float
    branch: int
    feeds: list[tuple[int, complex]]


class OverloadCascade:
    """For one state of load. A feeder that lacks an impedance or a load is left out of it.

    Attributes:
        limits: With the circuit and its normal flow.
        network: The grid's, with every switch in a mesh acting as a breaker.
        calculated: The meshed segments in which a cascade can run.
    """

    def __init__(self, limits: GridLimits, meshed: Bools, trip_percent: float) -> None:
        self.limits = limits
        self._circuit = circuit = limits.circuit
        self._topology = topology = circuit.topology
        normal = limits.normal
        has_data = ~(normal.lacking | normal.unsolved)
        self.calculated = meshed & has_data
        self.network = with_breakers(topology.network, self.calculated)
        self._side_by_side = SideBySide(self.network)
        self._flows: dict[tuple[Island, LoadChanges], _IslandFlow | None] = {}

        bounds = Bounds.of(normal, replace(limits.settings, loading_percent=trip_percent))
        self._trip_a = np.where(self.calculated[circuit.branches.segment], bounds.branch_a, np.inf)
        self._bounds, self._trip_percent = bounds, trip_percent

        # A bank is all sources on one busbar. It trips as a whole, and only if it feeds a mesh.
        self._source_segment = topology.source_segment
        self._source_bank = normal.bank
        self._bank = np.full(len(topology.network), -1)
        self._bank[self._source_segment] = normal.bank
        ends = topology.network.ends[~topology.network.open]
        near, far = np.concatenate([ends, ends[:, ::-1]]).T
        banks = np.setdiff1d(self._bank[near[self.calculated[far]]], [-1])
        self._can_trip = np.isin(self._bank, banks) & np.isfinite(bounds.source_mva)
        # The radial feeders of such a bank are calculated too, for the load that they put on it.
        beside = np.isin(topology.feeder, topology.feeder[far[self._can_trip[near]]])
        self._in_flow = self.calculated | (beside & has_data) | topology.network.source

        stations = circuit.data.stations
        self._gen_kw = np.nan_to_num(stations.gen_kw)
        self._net_kva = (
            np.nan_to_num(stations.kw) + 1j * np.nan_to_num(stations.kvar) - self._gen_kw
        )

    def run(
        self, faults: EventFaults, mistripping: Bools, progress: Progress = SILENT
    ) -> CascadeEnd:
        """`mistripping` are each event's segments whose protection has a hidden failure."""
        count = len(faults)
        end = CascadeEnd(
            faults=replace(faults, segments=faults.segments.copy()),
            mistripped=np.zeros_like(mistripping),
            lines=np.zeros((count, len(self._topology.drawing.lines)), dtype=bool),
            sources=np.zeros((count, len(self._source_segment)), dtype=bool),
            unstable=np.zeros_like(faults.segments),
        )
        for batch, part in self._side_by_side.batches(np.arange(count), progress):
            if mistripping[batch].any():
                _, live = self._left_live(end.faults, batch)
                end.mistripped[batch] = mistripping[batch] & live
                end.faults.segments[batch] |= end.mistripped[batch]
            running = batch
            while len(running):
                part(1 - len(running) / len(batch))
                running = self._one_round(end, running)
        return end

    def _left_live(self, faults: EventFaults, events: Ints) -> tuple[Network, Bools]:
        network = self._side_by_side.network(faults, events)
        live = trip(network, faults.segments[events].ravel()).live
        return network, live.reshape(len(events), -1)

    def _one_round(self, end: CascadeEnd, events: Ints) -> Ints:
        """Switches off what comes next in each of these events, and gives those that go on."""
        network, live = self._left_live(end.faults, events)
        live &= self._in_flow
        switches = len(self.network.ends)
        carrying = ~network.open & live.ravel()[network.ends].all(axis=1)
        island, runs = islands_of(network, carrying, live.ravel())
        island = island.reshape(live.shape)
        added_kva = self._added_kva(end.faults, events)
        islands = [tuple((run % switches).tolist()) for run in runs]
        flows = self._flows_of(islands, self._changes(island, added_kva, len(islands)))

        strain = np.zeros(len(events))
        branch = np.full(len(events), -1)
        fed_mva = self._on_busbars(live, added_kva)
        for run, flow in zip(runs, flows):
            if flow is not None:
                row = run[0] // switches
                if flow.strain > strain[row]:
                    strain[row], branch[row] = flow.strain, flow.branch
                for bank, mva in flow.feeds:
                    fed_mva[row, bank] += mva
        bank_strain = self._bank_strain(live, fed_mva, end.faults.source_mva[events])

        # The last position stands for the segments of no island, whose number is -1.
        unstable = np.array([*(flow is None for flow in flows), False])[island]
        collapses = unstable.any(axis=1)
        source_trips = ~collapses & (bank_strain.max(axis=1) > strain)
        line_trips = ~collapses & ~source_trips & (branch >= 0)

        switched_off = end.faults.segments
        end.unstable[events] |= unstable
        switched_off[events] |= unstable
        branches = self._circuit.branches
        end.lines[events[line_trips], branches.line[branch[line_trips]]] = True
        switched_off[events[line_trips], branches.segment[branch[line_trips]]] = True
        is_worst = self._source_bank == bank_strain.argmax(axis=1)[:, None]
        row, source = np.nonzero(is_worst & source_trips[:, None] & live[:, self._source_segment])
        end.sources[events[row], source] = True
        switched_off[events[row], self._source_segment[source]] = True
        return events[collapses | source_trips | line_trips]

    def _added_kva(self, faults: EventFaults, events: Ints) -> NDArray[np.complex128]:
        """What each station takes beyond its usual load, in each event."""
        return np.where(
            faults.unloaded[events], -self._net_kva, faults.stopped[events] * self._gen_kw
        )

    def _changes(
        self, island: Ints, added_kva: NDArray[np.complex128], count: int
    ) -> list[LoadChanges]:
        """For each of so many islands. `island` is by event and segment."""
        changes: list[LoadChanges] = [()] * count
        row, station = np.nonzero(added_kva)
        for own, point, kva in zip(
            island[row, self._topology.station_segment[station]].tolist(),
            self._circuit.station_point[station].tolist(),
            added_kva[row, station].tolist(),
        ):
            if own >= 0:
                changes[own] += ((point, kva),)
        return changes

    def _flows_of(
        self, islands: Sequence[Island], changes: Sequence[LoadChanges]
    ) -> list[_IslandFlow | None]:
        """None where there is no solution. Cascades often pass through the same states."""
        if len(self._flows) > _FLOWS_KEPT:
            self._flows.clear()
        wanted = list(zip(islands, changes))
        new = [own for own in dict.fromkeys(wanted) if own not in self._flows]
        self._flows.update(dict.fromkeys(new))
        new_islands, new_changes = [own for own, _ in new], [own for _, own in new]
        for solution in solve(self._circuit, new_islands, changes=new_changes):
            count = len(solution.islands)
            excess = (solution.current_a / self._trip_a[solution.branch] - 1).round(_DECIMALS)
            worst = greatest_by_island(solution.branch_island, excess, solution.branch, count)
            flows = [
                _IslandFlow(strain, branch, [])
                for strain, branch in zip(*(own.tolist() for own in worst))
            ]
            for own, bank, mva in zip(
                solution.feed_island.tolist(),
                self._bank[solution.feed_segment].tolist(),
                solution.feed_mva.tolist(),
            ):
                flows[own].feeds.append((bank, mva))
            self._flows.update(zip(new[solution.islands.start : solution.islands.stop], flows))
        return [self._flows[own] for own in wanted]

    def _on_busbars(self, live: Bools, added_kva: NDArray[np.complex128]) -> NDArray[np.complex128]:
        """By event and bank, the MVA of the stations on the sources' own segments."""
        segment = self._topology.station_segment
        own = np.flatnonzero(self._bank[segment] >= 0)
        kva = (self._net_kva[own] + added_kva[:, own]) * live[:, segment[own]]
        return kva / 1000 @ self._in_banks(segment[own])

    def _bank_strain(
        self, live: Bools, fed_mva: NDArray[np.complex128], rating_mva: Floats
    ) -> Floats:
        """By event and bank. Only the sources that are left carry the load."""
        segments = np.flatnonzero(self._bank >= 0)
        is_left, in_banks = live[:, segments], self._in_banks(segments)
        can_trip = self._can_trip[segments]
        trip_mva = np.tile(self._bounds.source_mva[segments], (len(live), 1))
        for row in np.flatnonzero(~np.isnan(rating_mva).all(axis=1)):
            weakened = self._bounds.with_ratings(self._circuit, self._trip_percent, rating_mva[row])
            trip_mva[row] = weakened[segments]
        most_mva = np.where(is_left & can_trip, trip_mva, 0) @ in_banks
        unlimited = (is_left & ~can_trip) @ in_banks > 0
        most_mva[unlimited | (most_mva == 0)] = math.inf
        return (np.abs(fed_mva) / most_mva - 1).round(_DECIMALS)

    def _in_banks(self, segments: Ints) -> Floats:
        """A row for each of these segments of sources, with a 1 for its bank."""
        return (self._bank[segments, None] == np.arange(self._source_bank.max() + 1)).astype(float)
