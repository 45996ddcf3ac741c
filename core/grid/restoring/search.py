"""The most customers that can be fed within the limits, with the fewest operations.

Trying every position of every switch is out of reach beyond a dozen switches. So each pocket of
blocks is tried with one tie, and then shared out between its ties in several orders, each tie
taking as much as it can carry. What that leaves off is a matter for `improving`. Every state that
is kept has been calculated, so the result may miss the best one but never breaks a limit.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

from .blocks import TIE, Entry, along_trunk, pockets_of
from .improving import FEW_BLOCKS, branch_and_bound, exchange
from .referee import Asking
from .scene import Islands
from .trials import ROUNDING, Moves, Trial

_ALL_ORDERS_UP_TO = 3  # Ties. Of more, each of the first `_MOST_ORDERS` comes first once.
_MOST_ORDERS = 6

Pocket = Sequence[int]


class Tie(NamedTuple):
    island: int
    entry: Entry


def best_trial(moves: Moves, islands: Islands) -> Asking[Trial]:
    trial = Trial(islands)
    for rivals in _rival_pockets(moves):
        trial = yield from _serve_rivals(moves, trial, rivals)
    return trial


def _rival_pockets(moves: Moves) -> list[list[Pocket]]:
    """Groups of pockets that compete for a feeder, those with the most customers a kW first."""

    def merit(pocket: Pocket) -> float:
        blocks = [moves.blocks[block] for block in pocket]
        return sum(own.worth for own in blocks) / (sum(own.kw for own in blocks) + 1e-6)

    pockets = sorted(pockets_of(moves.blocks), key=merit, reverse=True)
    beside: dict[int, list[int]] = {}
    for number, pocket in enumerate(pockets):
        for island in moves.islands_beside(pocket):
            beside.setdefault(island, []).append(number)
    groups: list[list[Pocket]] = []
    seen = set()
    for start in range(len(pockets)):
        if start in seen:
            continue
        seen.add(start)
        group = [start]
        for number in group:
            islands = moves.islands_beside(pockets[number])
            new = {other for island in islands for other in beside[island]} - seen
            seen |= new
            group += new
        groups.append([pockets[number] for number in sorted(group)])
    return groups


def _serve_rivals(moves: Moves, start: Trial, pockets: Sequence[Pocket]) -> Asking[Trial]:
    among = [block for pocket in pockets for block in pocket]
    best = yield from _serve(moves, start, pockets)
    if not moves.leaves_off(best, among):
        return best
    if len(pockets) > 1:
        other = yield from _serve(moves, start, pockets[::-1])
        best = other if other.beats(best) else best
    if len(moves.of_worth(among)) > FEW_BLOCKS:
        return (yield from exchange(moves, best, pockets))
    if len(pockets) > 1:
        return (yield from branch_and_bound(moves, start, best, among))
    return best


def _serve(moves: Moves, trial: Trial, pockets: Iterable[Pocket]) -> Asking[Trial]:
    for pocket in pockets:
        ties = [
            Tie(island, Entry(switch, TIE, block))
            for block in pocket
            for switch, island in moves.blocks[block].ties
        ]
        start = trial
        whole = yield from _by_one_tie(moves, start, pocket, ties)
        trial = whole or (yield from _shared(moves, start, pocket, ties))
        if moves.leaves_off(trial, pocket) and len(moves.of_worth(pocket)) <= FEW_BLOCKS:
            trial = yield from branch_and_bound(moves, start, trial, pocket)
    return trial


def _by_one_tie(
    moves: Moves, trial: Trial, pocket: Pocket, ties: Iterable[Tie]
) -> Asking[Trial | None]:
    """Of the ties that can carry it all, one that is known to, and then the one with most room."""
    options = []
    for island, entry in ties:
        chain = moves.chain(trial, island, moves.routes(trial, [entry]), [moves.of_worth(pocket)])
        verdict, islands = yield from moves.weigh(chain, 1)
        if verdict.breach is None:
            after = chain.taken(1, islands)
            rank = not verdict.complete, moves.operations(after, pocket), verdict.strain
            options.append((rank, after))
    return min(options, key=lambda option: option[0])[1] if options else None


def _shared(moves: Moves, start: Trial, pocket: Pocket, ties: Sequence[Tie]) -> Asking[Trial]:
    options = []
    for order, by_trunks in _ways_to_share(ties):
        trial = start
        if by_trunks:
            trial = yield from _along_trunks(moves, trial, order)
            order = order[::-1]  # The last tie had the least choice.
        for island in dict.fromkeys(tie.island for tie in order):
            trial = yield from moves.fill(trial, island, pocket)
        rank = round(trial.worth / ROUNDING), -moves.operations(trial, pocket)
        options.append((rank, trial))
        closed = sum(trial.fed[block].parent == TIE for block in pocket if block in trial.fed)
        if closed <= 2 and not moves.leaves_off(trial, pocket):
            break
    return max(options, key=lambda option: option[0])[1] if options else start


def _along_trunks(moves: Moves, trial: Trial, order: Sequence[Tie]) -> Asking[Trial]:
    """Each tie in turn takes as much as it can without cutting anything off from the later ones."""
    for position, (island, entry) in enumerate(order):
        if entry.block not in trial.fed:
            routes = moves.routes(trial, [entry])
            later = [tie.entry.block for tie in order[position + 1 :]]
            chain = moves.chain(trial, island, routes, along_trunk(routes, moves.blocks, later))
            trial, _, _ = yield from moves.longest(chain, hopeful=True)
    return trial


def _ways_to_share(ties: Sequence[Tie]) -> Iterator[tuple[Sequence[Tie], bool]]:
    """Orders of the ties, each with whether they first share out the trunks between them."""
    if len(ties) <= _ALL_ORDERS_UP_TO:
        orders = [list(order) for order in permutations(ties)]
    else:
        orders = [[*ties[n:], *ties[:n]] for n in range(min(len(ties), _MOST_ORDERS))]
    if len(ties) > 1:
        for order in orders:
            yield order, True
    by_islands = {tuple(dict.fromkeys(tie.island for tie in order)): order for order in orders}
    for order in by_islands.values():
        yield order, False
