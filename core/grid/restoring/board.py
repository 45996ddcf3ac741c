"""The network as plain lists, and one failure on it.

The engine of `network.py` works on arrays, which suits the same few steps on many cases. A plan is
made switch by switch on a few dozen segments, where lists are many times faster than arrays.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints
from ..cases import Copies
from ..flow.solver import Island
from ..network import Network
from ..topology import Topology


class Board:
    """`ready_h` is when a switch can be operated, and `worth` what a segment is restored for.

    The `changed_feeders` have other loads or sources than usual, even without a fault.
    """

    def __init__(
        self, topology: Topology, worth: Floats, changed_feeders: Iterable[int] = ()
    ) -> None:
        self.changed_feeders = frozenset(changed_feeders)
        network = topology.network
        self.topology = topology
        self.worth: list[float] = worth.tolist()
        self.source: list[bool] = network.source.tolist()
        self.supplied: list[bool] = topology.supplied.tolist()
        self.feeder: list[int] = topology.feeder.tolist()
        self.feeders = int(topology.feeder.max()) + 1
        self.open: list[bool] = network.open.tolist()
        self.hours: list[float] = network.hours.tolist()
        self.ready_h: list[float] = _ready_h(network).tolist()
        self.links = _Links(network)
        self._normal: dict[int, Island] = {}

    def normal_island(self, number: int) -> Island:
        """The closed switches of a feeder. Islands beyond the feeders' numbers are new."""
        if number >= self.feeders:
            return ()
        if number not in self._normal:
            switches, first = self._by_feeder
            self._normal[number] = tuple(switches[first[number] : first[number + 1]].tolist())
        return self._normal[number]

    def island_behind(self, switch: int, source_far_end: int) -> int:
        """The number of the island that a source feeds through this switch of its own."""
        return self.feeders + switch if self.open[switch] else self.feeder[source_far_end]

    def spread(self, start: Iterable[int], through: Callable[[int, int], bool]) -> list[int]:
        """The segments that these reach. `through` is asked with each switch and its far end."""
        found = list(start)
        seen = set(found)
        for segment in found:
            for switch, other in self.links[segment]:
                if other not in seen and through(switch, other):
                    seen.add(other)
                    found.append(other)
        return found

    @cached_property
    def _by_feeder(self) -> tuple[Ints, Ints]:
        network = self.topology.network
        closed = np.flatnonzero(~network.open)
        feeder = self.topology.feeder[network.ends[closed]].max(axis=1)
        order = np.argsort(feeder, kind="stable")
        return closed[order], np.searchsorted(feeder[order], np.arange(self.feeders + 1))


class _Links(dict[int, list[tuple[int, int]]]):
    """Each segment's switches, each with the segment at its other end. Filled on demand."""

    def __init__(self, network: Network) -> None:
        self._ends = network.ends.ravel()
        self._order = np.argsort(self._ends, kind="stable")
        self._first = np.searchsorted(self._ends[self._order], np.arange(len(network) + 1))

    def __missing__(self, segment: int) -> list[tuple[int, int]]:
        ends = self._order[self._first[segment] : self._first[segment + 1]]
        self[segment] = list(zip((ends // 2).tolist(), self._ends[ends ^ 1].tolist()))
        return self[segment]


@dataclass(frozen=True)
class Case:
    """One failure, as connectivity sees it.

    Attributes:
        off: The segments without power after the trip.
        back_h: For each, when it could have power if there were no limits; else infinite.
        ready_h: The switches that take another time than usual, each with that time.
    """

    off: tuple[int, ...]
    back_h: tuple[float, ...]
    ready_h: tuple[tuple[int, float], ...]


def cases_of(
    topology: Topology, copies: Copies, network: Network, off: Bools, back_h: Floats
) -> Iterator[tuple[Case, Ints]]:
    """Each case of the copies, with its nodes that are off. The rest is as `restore` has it."""
    numbers = np.arange(copies.case[0], copies.case[-1] + 2)
    nodes = np.flatnonzero(off[: len(copies.case)])
    first_node = np.searchsorted(copies.case[nodes], numbers).tolist()
    segments, hours = copies.segment[nodes].tolist(), back_h[nodes].tolist()

    # A switch's time matters only if something beside it could have power before the later one.
    now, usual = _ready_h(network), _ready_h(topology.network)[copies.switch]
    earliest = np.where(off, back_h, np.inf)[network.ends].min(axis=1)
    edges = np.flatnonzero((now != usual) & (earliest < np.maximum(now, usual)))
    first_edge = np.searchsorted(copies.switch_case[edges], numbers).tolist()
    changed = list(zip(copies.switch[edges].tolist(), now[edges].tolist()))
    for n in range(len(numbers) - 1):
        own = slice(first_node[n], first_node[n + 1])
        case = Case(
            off=tuple(segments[own]),
            back_h=tuple(hours[own]),
            ready_h=tuple(changed[first_edge[n] : first_edge[n + 1]]),
        )
        yield case, nodes[own]


def _ready_h(network: Network) -> Floats:
    return np.where(network.head, 0, network.hours)
