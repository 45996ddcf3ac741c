"""Says whether a change keeps the limits, for many plans side by side.

A call of the load flow costs as much as five islands within it, and a plan needs its verdicts one
after the other. So planning is written as generators, which yield the islands that they wait for.
`Referee.run` takes all plans a step at a time, and calculates what they ask for in one call.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Generator, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from ...arrays import Bools, flagged, rows_in
from ...progress import Progress
from ..flow.limits import Breach, Judge, Verdict
from ..flow.solver import Island
from ..flow.state import GridFlow
from ..flow_fields import OVERLOADED
from ..graph import components
from .board import Board
from .scene import Islands

T = TypeVar("T")
Asking = Generator[list[Island], None, T]
Banks = Mapping[int, tuple[int, ...]]  # For a source's segment, all that share its busbar.

_VERDICTS_KEPT = 50_000  # Some 100 MB.


class Referee:
    """Neighbouring faults ask for the same islands again and again, so the verdicts are kept."""

    def __init__(self, board: Board, judge: Judge, normal: GridFlow) -> None:
        self._board = board
        self._judge = judge
        self._known: dict[Island, Verdict] = {}
        circuit = judge.circuit
        topology = circuit.topology
        segment = topology.source_segment.tolist()
        self._source_names = dict(zip(segment, topology.drawing.sources.names))
        self._most_mva = {own: float(judge.bounds.source_mva[own]) for own in segment}
        self._normal_mva = {own: complex(normal.fed_mva[own]) for own in segment}
        self._of_unknown_load = {segment[row] for row in rows_in(_of_unknown_load(normal))}
        self._shared_busbars = _shared_busbars(normal)

    def run(self, plans: Sequence[Asking[T]], progress: Progress) -> list[T]:
        if len(self._known) > _VERDICTS_KEPT:
            self._known.clear()
        self._known[()] = Verdict()
        done: dict[int, T] = {}
        busy = dict(enumerate(plans))
        rounds = 0
        while busy:
            # The number of rounds is not known beforehand.
            progress(max(len(done) / len(plans), rounds / (rounds + 300)))
            rounds += 1
            wanted: dict[Island, None] = {}
            for number, plan in list(busy.items()):
                try:
                    wanted.update(dict.fromkeys(next(plan)))
                except StopIteration as end:
                    done[number] = end.value
                    del busy[number]
            self._known.update(zip(wanted, self._judge.verdicts(list(wanted))))
        return [done[number] for number in range(len(plans))]

    def banks(self, off: Collection[int]) -> Banks:
        """The sources that still share a busbar while these segments are off."""
        banks = {}
        for sources, couplers in self._shared_busbars:
            for source in sources:
                if source not in banks and source not in off:
                    bank = self._joined_to(source, couplers, off)
                    banks.update(dict.fromkeys(bank, bank))
        return banks

    def weigh(
        self, before: Islands, changed: Mapping[int, Island], banks: Banks
    ) -> Asking[tuple[Verdict, Islands]]:
        """The verdict on the changed islands and on their sources, and all islands afterwards."""
        known = self._known
        old = [before.get(self._board, number) for number in changed]
        if missing := [island for island in (*changed.values(), *old) if island not in known]:
            yield missing
        added_mva = dict(before.added_mva)
        for island in old:
            for source, mva in known[island].feeds:
                added_mva[source] = added_mva.get(source, 0) - mva
        verdicts = [known[island] for island in changed.values()]
        sources = []
        for own in verdicts:
            for source, mva in own.feeds:
                added_mva[source] = added_mva.get(source, 0) + mva
                sources.append(source)
        verdict = verdicts[0] if len(verdicts) == 1 else Verdict.worst_of(verdicts)
        for source in sources:
            verdict = self._with_source(verdict, banks.get(source, (source,)), added_mva)
        return verdict, Islands({**before.switches, **changed}, added_mva)

    def _with_source(
        self, verdict: Verdict, bank: Sequence[int], added_mva: Mapping[int, complex]
    ) -> Verdict:
        most_mva = sum([self._most_mva[source] for source in bank])
        if math.isinf(most_mva):
            return verdict
        mva = abs(sum([self._normal_mva[own] + added_mva.get(own, 0) for own in bank]))
        strain = mva / most_mva - 1 if most_mva else math.inf
        if strain > max(verdict.strain, 0):
            breach = Breach(OVERLOADED, self._source_names[bank[0]])
            verdict = replace(verdict, strain=strain, breach=breach)
        if not self._of_unknown_load.isdisjoint(bank):
            verdict = replace(verdict, complete=False)
        return verdict

    def _joined_to(self, source: int, couplers: set[int], off: Collection[int]) -> tuple[int, ...]:
        busbar = self._board.spread([source], lambda own, far: own in couplers and far not in off)
        return tuple(segment for segment in busbar if self._board.source[segment])


def _of_unknown_load(normal: GridFlow) -> Bools:
    """The sources that feed a station of unknown load, and so may be fuller than they seem."""
    circuit = normal.circuit
    topology = circuit.topology
    network = topology.network
    part = components(len(network), network.ends[~network.open])
    unknown = part[topology.station_segment[np.isnan(circuit.data.stations.kw)]]
    return flagged(unknown, len(network))[part[topology.source_segment]]


def _shared_busbars(normal: GridFlow) -> list[tuple[list[int], set[int]]]:
    """Each busbar with several sources: their segments, and its closed switches."""
    circuit = normal.circuit
    topology = circuit.topology
    closed = np.flatnonzero(~topology.network.open)
    busbar = components(circuit.points, circuit.switch_points[closed])
    segment = topology.source_segment
    shared = []
    for bank in rows_in(np.bincount(normal.bank) > 1):
        own = normal.bank == bank
        on_it = busbar[circuit.switch_points[closed, 0]] == busbar[circuit.source_point[own][0]]
        shared.append((segment[own].tolist(), set(closed[on_it].tolist())))
    return shared
