"""Two ways to better a restoration that leaves something off. Both have a fixed budget."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from .blocks import by_merit
from .referee import Asking
from .trials import ROUNDING, Moves, Trial

FEW_BLOCKS = 12  # Of worth. Up to so many, it pays to branch.
_BRANCHINGS = 150
_EXCHANGES_AN_ISLAND = 4


def branch_and_bound(
    moves: Moves, start: Trial, best: Trial, among: Sequence[int]
) -> Asking[Trial]:
    """From the start, let an island take the most promising block, or never take it that way.

    A branch is given up once all that it can still reach would not beat the best.
    """
    islands = moves.islands_beside(among)
    known = best
    branches: list[tuple[Trial, frozenset[tuple[int, int]]]] = [(start, frozenset())]
    for _ in range(_BRANCHINGS):
        if not branches:
            break
        trial, barred = branches.pop()
        reach = {
            island: moves.routes(
                trial,
                moves.entries(trial, island, among),
                {switch for own, switch in barred if own == island},
            )
            for island in islands
        }
        within_reach = moves.of_worth({block for routes in reach.values() for block in routes})
        at_most = trial.worth + sum(moves.blocks[block].worth for block in within_reach)
        if at_most <= best.worth + ROUNDING:
            continue
        island, routes = next(own for own in reach.items() if moves.of_worth(own[1]))
        block = by_merit(routes, moves.blocks)[0]
        branches.append((trial, barred | {(island, routes[block].switch)}))
        chain = moves.chain(trial, island, routes, [[block]])
        verdict, after = yield from moves.weigh(chain, 1)
        if verdict.breach is None:
            branches.append((chain.taken(1, after), barred))
            if branches[-1][0].beats(best):
                best = branches[-1][0]
    if best is not known:
        best = replace(best, stopped=known.stopped)
        for island in islands:  # This finds what stops the rest now.
            best = yield from moves.fill(best, island, among)
    return best


def exchange(moves: Moves, trial: Trial, pockets: Sequence[Sequence[int]]) -> Asking[Trial]:
    """Drop a block at an island's edge if more can then be fed, by that island or another."""
    near: dict[int, list[int]] = {}
    for pocket in pockets:
        for island in moves.islands_beside(pocket):
            near.setdefault(island, []).extend(pocket)
    for island, among in near.items():
        tried: set[int] = set()
        while len(tried) < _EXCHANGES_AN_ISLAND:
            edge = [own for own in _edge(moves, trial, island, among) if own not in tried]
            if not edge:
                break
            tried.add(edge[0])
            other = yield from _refilled(moves, trial, edge[0], near)
            if other.beats(trial):
                trial = other
    return trial


def _edge(moves: Moves, trial: Trial, island: int, among: Sequence[int]) -> list[int]:
    """The last blocks on the island's branches that may be worth dropping, the cheapest first."""
    blocks = moves.blocks
    routes = moves.routes(trial, moves.entries(trial, island, among))
    if not (to_gain := sum(blocks[block].worth for block in routes)):
        return []
    own = [block for block in among if block in trial.fed and trial.fed[block].island == island]
    parents = {trial.fed[block].parent for block in own}

    def loss(block: int) -> float:
        return 0 if _other_islands(moves, trial, block) else blocks[block].worth

    last = [block for block in own if block not in parents and loss(block) < to_gain]
    return sorted(last, key=lambda block: loss(block) / (blocks[block].kw + 1e-6))


def _refilled(
    moves: Moves, start: Trial, block: int, near: Mapping[int, Sequence[int]]
) -> Asking[Trial]:
    island, _, way_in = start.fed[block]
    trial = yield from moves.drop(start, block)
    if trial is None:
        return start
    trial = yield from moves.fill(trial, island, near[island], barred=[way_in])
    for own in (*_other_islands(moves, start, block), island):
        trial = yield from moves.fill(trial, own, near[own])
    return trial


def _other_islands(moves: Moves, trial: Trial, block: int) -> list[int]:
    """Those that a switch of a fed block leads to, and that could take it over."""
    own = moves.blocks[block]
    fed = (trial.fed[other].island for _, other in own.links if other in trial.fed)
    return sorted({*fed, *(island for _, island in own.ties)} - {trial.fed[block].island})
