"""The peers of switching within the limits: a loop in pandapower, and trying every position."""

from __future__ import annotations

from typing import Any

import networkx as nx
import numpy as np
from limit_reference import LoadedGrid
from measure import seconds
from replay import Replay

from gridrisk.core.grid import FlowSettings, Grid, LimitMode, OutageSettings, outage

_TIMED_FAULTS = 100


def pandapower_loop(tables: dict[str, dict[str, list[Any]]]) -> float:
    """The seconds for a load flow after each line's fault. Finding the tie is not timed."""
    replay = Replay(**tables, assumed=False)
    lines = list(replay.line_ends)
    states = [_after_fault(replay, line) for line in lines[:: len(lines) // _TIMED_FAULTS]]
    replay.solve(replay.normal, numba=True)  # Compiles.

    def loop() -> None:
        for closed in states:
            replay.solve(closed, numba=True)
            replay.broken(FlowSettings())

    return seconds(loop) * len(lines) / len(states)


def _after_fault(replay: Replay, faulted: str) -> np.ndarray:
    switches = list(replay.switches.values())
    closed = replay.normal & np.array([line != faulted for line, *_ in switches])
    graph = nx.Graph([("sources", node) for node in replay.source_nodes])
    graph.add_edges_from(own[:2] for own, is_in in zip(switches, closed) if is_in)
    live = nx.node_connected_component(graph, "sources")
    for row in np.flatnonzero(~replay.normal):
        line, node = switches[row][:2]
        if line != faulted and (line in live) != (node in live):
            closed[row] = True
            break
    return closed


def quality(grids: int, stations: int, *, anywhere: bool = False) -> str:
    """A row of the table in docs/restoration.md. Each grid fails in three ways."""
    settings = OutageSettings(limit_mode=LimitMode.ENFORCE)
    rows = []
    for seed in range(1000, 1000 + grids):  # Not the seeds of the tests.
        loaded, rng = LoadedGrid.random(seed, stations), np.random.default_rng(seed)
        grid = Grid.from_tables(**loaded.tables())
        for failed in ([1], *(rng.choice(stations, size, replace=False) + 1 for size in (1, 2))):
            fails = np.isin(np.arange(1, stations + 1), failed)
            if outage(grid, fails).limits.status == "violated":
                result = outage(grid, fails, settings)
                operations = np.sum(result.switching["action"] != "trips")
                best = loaded.best(list(map(int, failed)), anywhere=anywhere)
                rows.append((result.totals.restored.customers, operations, *best))
    ours, operations, most, fewest = np.array(rows).T
    is_best = ours == most
    missed = 1 - ours[~is_best] / most[~is_best]
    cells = [
        f"{stations}, {'all switches' if anywhere else 'those of the interrupted feeders'}",
        f"{len(rows)}",
        f"{100 * is_best.mean():.1f} %",
        f"{100 * (1 - ours.sum() / most.sum()):.1f} %",
        f"{100 * missed.max(initial=0):.0f} %",
        f"{100 * np.mean(operations[is_best] == fewest[is_best]):.1f} %",
    ]
    return f"| {' | '.join(cells)} |"
