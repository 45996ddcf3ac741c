"""The one restoration that every analysis uses: connectivity, checked or cut back by the limits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, group_sum, stacked
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ..cases import Copies
from ..electrical import LineData, StationData
from ..flow.circuit import Circuit
from ..flow.limits import Bounds, Judge
from ..flow.results import flow_results
from ..flow.state import GridFlow, normal_flow
from ..network import Network, restore
from ..settings import FlowSettings
from ..topology import Topology
from .blocks import Sizes
from .board import Board, Case, cases_of
from .planner import Plan, Planner, plan_by_connectivity
from .referee import Referee
from .scene import Operation, Scene

# So that a station without customers is restored too, but never in place of a customer.
_WORTH_OF_A_STATION = 1e-4
_CASES_AT_ONCE = 200
_SEGMENTS_KEPT = 500_000  # In the plans that are kept for cases that come again.


@dataclass(frozen=True)
class GridLimits:
    """The bounds that a grid's switching is held to, with the `normal` flow that they come from."""

    circuit: Circuit
    normal: GridFlow
    bounds: Bounds
    settings: FlowSettings
    enforced: bool

    @classmethod
    def of(
        cls,
        circuit: Circuit,
        settings: FlowSettings,
        *,
        enforced: bool,
        progress: Progress = SILENT,
    ) -> GridLimits:
        """A real grid has a flow in its normal state, so a feeder without one has wrong data.

        Its loads then count as unknown, and nothing that concerns it is checked.
        """
        normal = normal_flow(circuit, progress)
        if normal.unsolved.any():
            doubted = normal.unsolved[circuit.topology.station_segment]
            circuit = circuit.with_loads(doubted, math.nan)
            bounds = Bounds.of(normal_flow(circuit), settings)
        else:
            bounds = Bounds.of(normal, settings)
        return cls(
            circuit=circuit, normal=normal, bounds=bounds, settings=settings, enforced=enforced
        )

    @cached_property
    def normal_violations(self) -> int:
        """How many stations, lines and sources break a limit without any fault."""
        return flow_results(self.normal, self.settings, Remarks()).totals.violations

    def is_worse_than(self, today: GridLimits) -> bool:
        """Whether a variant's normal state goes beyond a limit, and further than today's does."""
        settings, now, then = self.settings, self.normal, today.normal

        def exceeds(values: Floats, limit: float, before: Floats) -> bool:
            allowed = np.full(len(values), limit)  # A variant's new lines come last.
            allowed[: len(before)] = np.fmax(limit, before + 1e-6)
            return bool((values > allowed).any())

        return (
            self.normal_violations > today.normal_violations
            or exceeds(now.line_loading, settings.loading_percent, then.line_loading)
            or exceeds(now.bank_loading, settings.loading_percent, then.bank_loading)
            or exceeds(now.station_pu, settings.max_voltage_pu, then.station_pu)
            or exceeds(-now.station_pu, -settings.min_voltage_pu, -then.station_pu)
        )


@dataclass(frozen=True)
class Restored:
    """What becomes of some cases. The arrays are by node of their copies.

    Attributes:
        off: Without power after the trip.
        possible_h: When switching would bring it back if there were no limits; else infinite.
        back_h: The same within the limits, if they are enforced.
        plans: For each case, if there are limits to check.
    """

    off: Bools
    possible_h: Floats
    back_h: Floats
    plans: Sequence[Plan]


class Restoration:
    """Without `limits` this is connectivity alone. `customers` decide whom to feed first."""

    def __init__(
        self, topology: Topology, customers: Floats | None = None, limits: GridLimits | None = None
    ) -> None:
        self.topology = topology
        self.limits = limits
        count = len(topology.drawing.stations)
        self._customers = np.ones(count) if customers is None else customers
        self._served = topology.station_supplied
        self._changed_feeders: list[int] = []
        self._plans: dict[Case, Plan] = {}
        self._segments_kept = 0
        self._tools: tuple[Referee, Sizes] | None = None

    @property
    def enforces(self) -> bool:
        return self.limits is not None and self.limits.enforced

    def if_it_matters(self) -> Restoration:
        """For results that take only the hours: limits that are merely reported change none."""
        return self if self.enforces else Restoration(self.topology)

    def with_times_of(self, topology: Topology) -> Restoration:
        """For the same grid with other switching times."""
        return Restoration(topology, self._customers, self.limits)

    def with_lines(self, topology: Topology, added: LineData) -> Restoration:
        """For a variant of the grid, whose further lines come after today's."""
        if (today := self.limits) is None:
            return Restoration(topology, self._customers)
        data = today.circuit.data
        circuit = Circuit.of(topology, replace(data, lines=stacked(data.lines, added)))
        limits = GridLimits.of(circuit, today.settings, enforced=today.enforced)
        return Restoration(topology, self._customers, limits)

    def with_loads(self, stations: StationData) -> Restoration:
        """For the same grid in another load case or year."""
        if (today := self.limits) is None:
            return self
        circuit = today.circuit.with_stations(stations)
        limits = GridLimits.of(circuit, today.settings, enforced=today.enforced)
        return Restoration(self.topology, self._customers, limits)

    def keeping(self, stations: Bools) -> Restoration:
        """These stations come before any number of other customers."""
        customers = self._customers + stations * (self._customers.sum() + 1)
        other = Restoration(self.topology, customers, self.limits)
        other._served = self._served
        return other

    def without(self, stations: Bools) -> Restoration:
        """These stations take no load and need none, although their segments may have power."""
        limits = self.limits
        if limits is not None:
            limits = replace(limits, circuit=limits.circuit.with_loads(stations, 0))
        other = Restoration(self.topology, self._customers, limits)
        other._served = self._served & ~stations
        return other

    def after(self, *, unloaded: Bools, stopped: Bools, source_mva: Floats) -> Restoration:
        """For events in which these stations have lost their load or only their generation.

        `source_mva` are new ratings, or NaN. The feeders that any of this concerns are checked in
        every case, whether or not it has a fault on them.
        """
        topology = self.topology
        weakened = topology.source_segment[~np.isnan(source_mva)]
        changed = np.r_[topology.station_segment[unloaded | stopped], weakened]
        if not len(changed):
            return self
        other = self.without(unloaded)
        if (limits := other.limits) is None:
            return other
        circuit = limits.circuit.without_generation(stopped)
        most_mva = limits.bounds.with_ratings(circuit, limits.settings.loading_percent, source_mva)
        bounds = replace(limits.bounds, source_mva=most_mva)
        other.limits = replace(limits, circuit=circuit, bounds=bounds)
        closed = topology.network.ends[~topology.network.open]
        beside = closed[np.isin(closed, changed).any(axis=1)]
        other._changed_feeders = np.setdiff1d(topology.feeder[beside], [-1]).tolist()
        return other

    def of_whole(self, network: Network, faulted: Bools, progress: Progress = SILENT) -> Restored:
        return self.of_copies(Copies.of_whole(network, 1), network, faulted, progress)

    def of_copies(
        self, copies: Copies, network: Network, faulted: Bools, progress: Progress = SILENT
    ) -> Restored:
        """`network` is that of the copies, with each case's stuck or faster switches."""
        off, possible_h = restore(network, faulted)
        if self.limits is None:
            return Restored(off=off, possible_h=possible_h, back_h=possible_h, plans=[])
        cases = list(cases_of(self.topology, copies, network, off, possible_h))
        plans = self._planned([case for case, _ in cases], self.limits, progress)
        back_h = possible_h.copy()
        for (case, nodes), plan in zip(cases, plans):
            if plan.limited:
                hours = plan.back_h()
                back_h[nodes] = [hours.get(segment, math.inf) for segment in case.off]
        return Restored(off=off, possible_h=possible_h, back_h=back_h, plans=plans)

    def steps(self, network: Network, restored: Restored) -> tuple[list[Operation], Ints]:
        """The switching list for what `of_whole` gave, and the segments that it brings back."""
        copies = Copies.of_whole(network, 1)
        ((case, _),) = cases_of(self.topology, copies, network, restored.off, restored.possible_h)
        scene = Scene(self._board, case)
        plan = restored.plans[0] if restored.plans else plan_by_connectivity(scene)
        return scene.steps(plan.stages), np.array(list(plan.back_h()), dtype=np.int64)

    def _planned(self, cases: Sequence[Case], limits: GridLimits, progress: Progress) -> list[Plan]:
        if self._segments_kept > _SEGMENTS_KEPT:
            self._plans.clear()
            self._segments_kept = 0
        if self._tools is None:
            self._tools = _referee(self._board, limits), _sizes(limits.circuit)
        referee, sizes = self._tools
        new = [case for case in dict.fromkeys(cases) if case not in self._plans]
        for start, part in progress.split(range(0, len(new), _CASES_AT_ONCE)):
            some = new[start : start + _CASES_AT_ONCE]
            planners = [Planner(Scene(self._board, own), referee, sizes) for own in some]
            plans = referee.run([own.plan(enforce=limits.enforced) for own in planners], part)
            self._plans.update(zip(some, plans))
            self._segments_kept += sum(len(case.off) for case in some)
        return [self._plans[case] for case in cases]

    @cached_property
    def _board(self) -> Board:
        worth = np.where(self._served, self._customers + _WORTH_OF_A_STATION, 0)
        return Board(self.topology, self.topology.per_segment(worth), self._changed_feeders)


def _referee(board: Board, limits: GridLimits) -> Referee:
    circuit = limits.circuit
    normal = limits.normal if limits.normal.circuit is circuit else normal_flow(circuit)
    return Referee(board, Judge(circuit, limits.bounds), normal)


def _sizes(circuit: Circuit) -> Sizes:
    branches, count = circuit.branches, len(circuit.topology.network)
    return Sizes(
        kw=np.abs(group_sum(circuit.point_segment, circuit.point_kw, count)).tolist(),
        ohm=group_sum(branches.segment, np.hypot(branches.r_ohm, branches.x_ohm), count).tolist(),
    )
