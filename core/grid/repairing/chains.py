"""A first order of repair, which sees that some repairs help only together.

Each dark station is taken to come back by the route with the least work on it. The repairs then
form a tree, and for one crew Horn's rule of scheduling gives the best order on that. In a radial
grid that is the best order of all.
"""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...arrays import Floats, Ints, group_sum
from ..events import Aftermath
from .repairs import Order, Repairs

_NONE = -1
_A_STEP_H = 1e-6  # scipy takes an edge of no length for no edge.


class Chains:
    """Each repair with the one that must come before it."""

    def __init__(self, aftermath: Aftermath, repairs: Repairs) -> None:
        topology = aftermath.restoration.topology
        in_segment = defaultdict(list)
        for repair, segment in enumerate(topology.station_segment[repairs.station].tolist()):
            in_segment[segment].append(repair)
        self._work_h = np.maximum(repairs.work_h, _A_STEP_H)
        self._before = [_NONE] * len(repairs)
        last_on_route = np.full(len(topology.network), _NONE)
        for segment, upstream in _routes(aftermath, repairs):
            last = _NONE if upstream < 0 else int(last_on_route[upstream])
            for repair in in_segment.get(segment, ()):
                self._before[repair], last = last, repair
            last_on_route[segment] = last
        self._waits_for: Ints = last_on_route[topology.station_segment]
        # A failed station whose medium voltage passes through waits only for its own repair.
        by_itself = np.flatnonzero(self._waits_for[repairs.station] == _NONE)
        self._waits_for[repairs.station[by_itself]] = by_itself

    def order(self, weight: Floats) -> Order:
        """The chain that brings back most for an hour of work is tied to the one before it.

        `weight` is by station.
        """
        count, waits = len(self._before), self._waits_for != _NONE
        gain = group_sum(self._waits_for[waits], weight[waits], count)
        work_h = self._work_h.copy()
        chains = {_NONE: list[int](), **{first: [first] for first in range(count)}}
        chain_of = list(range(count))
        gain_an_hour = gain / work_h
        for _ in range(count):
            best = int(np.argmax(gain_an_hour))
            gain_an_hour[best] = -np.inf
            before = self._before[best]
            joined = _NONE if before == _NONE else chain_of[before]
            for repair in chains[best]:
                chain_of[repair] = joined
            chains[joined] += chains.pop(best)
            if joined != _NONE:
                gain[joined] += gain[best]
                work_h[joined] += work_h[best]
                gain_an_hour[joined] = gain[joined] / work_h[joined]
        return tuple(chains[_NONE])


def _routes(aftermath: Aftermath, repairs: Repairs) -> list[tuple[int, int]]:
    """The dark segments, nearest first, each with the one before it on its route; else below 0."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import dijkstra

    topology = aftermath.restoration.topology
    network, count = topology.network, len(topology.network)
    dark = np.isinf(aftermath.restored.possible_h)
    work_h = group_sum(topology.station_segment[repairs.station], np.array(repairs.work_h), count)
    both_ways = np.concatenate([network.ends, network.ends[:, ::-1]])
    near, far = np.unique(both_ways[dark[both_ways[:, 1]]], axis=0).T
    hours, upstream, _ = dijkstra(
        csr_matrix((work_h[far] + _A_STEP_H, (near, far)), shape=(count, count)),
        indices=np.flatnonzero(~dark | network.source),
        return_predecessors=True,
        min_only=True,
    )
    segments = np.flatnonzero(dark)
    segments = segments[np.argsort(hours[segments], kind="stable")]
    return list(zip(segments.tolist(), upstream[segments].tolist()))
