"""The operations that carry out a restoration, in order, without ever closing a loop."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, rows_in
from .graph import Tree, components, touching
from .network import Network, stages, trip

TRIPS, OPEN, CLOSE = "trips", "open", "close"


@dataclass(frozen=True)
class Operation:
    """`load` is what a switch that is closed here carries in the end."""

    hours: float
    action: str
    switch: int
    load: float = np.nan


def operations(network: Network, faulted: Bools, served: Bools, load: Floats) -> list[Operation]:
    """Only the `served` segments are worth switching for; `load` is by segment too."""
    first = trip(network, faulted)
    ends = network.ends
    steps = [(0.0, TRIPS, switch) for switch in rows_in(first.tripped)]
    closed = ~network.open & ~first.tripped
    live = first.live
    for hours, possible in stages(network, faulted, first):
        if not (possible & ~live & served).any():
            continue
        inside = possible[ends].all(axis=1)
        ready = network.head | (network.hours <= hours)
        sources = network.source & possible
        feeding = _feeding(
            network, sources, closed & inside, np.flatnonzero(~closed & inside & ready)
        )
        through = (closed & inside) | feeding
        closing = feeding[through] & (
            Tree.of(sources, ends[through]).behind(served.astype(float)) > 0
        )
        closing_at = np.flatnonzero(through)[closing]
        closed[closing_at] = True
        live = network.fed(closed, ~possible)
        opening = closed & touching(live, ends) & ~inside
        closed &= ~opening
        steps += [(hours, OPEN, switch) for switch in rows_in(opening)]
        steps += [(hours, CLOSE, switch) for switch in closing_at.tolist()]
    carried = np.full(len(ends), np.nan)
    carried[closed] = Tree.of(network.source & live, ends[closed]).behind(load)
    return [
        Operation(
            hours=hours,
            action=action,
            switch=switch,
            load=carried[switch] if action == CLOSE else np.nan,
        )
        for hours, action, switch in steps
    ]


def _feeding(network: Network, sources: Bools, closed: Bools, candidates: Ints) -> Bools:
    """Just enough of the candidates to join all up: first the normally closed, then the fastest."""
    from scipy.cluster.hierarchy import DisjointSet

    part = components(len(network), network.ends[closed])
    part[np.isin(part, part[sources])] = -1
    order = candidates[np.lexsort((network.hours[candidates], network.open[candidates]))]
    pairs = part[network.ends[order]]
    joined = DisjointSet(pairs.ravel().tolist())
    chosen = np.zeros(len(closed), dtype=bool)
    chosen[order] = [joined.merge(one, other) for one, other in pairs.tolist()]
    return chosen
