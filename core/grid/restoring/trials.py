"""A restoration in the making, and the moves by which an island takes on further blocks."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..flow.limits import Breach, Verdict
from .blocks import TIE, Block, Entry, Route, by_merit, routes_from
from .board import Board
from .referee import Asking, Banks, Referee
from .scene import Islands

ROUNDING = 1e-7  # Of sums of worth.


class Feed(NamedTuple):
    """A block is in this island, and gets its power from a `parent` block or a `TIE`."""

    island: int
    parent: int
    switch: int


@dataclass(frozen=True)
class Trial:
    """The blocks that are `fed`, and for some others what `stopped` the last attempt at them."""

    islands: Islands
    fed: Mapping[int, Feed] = field(default_factory=dict)
    stopped: Mapping[int, Breach] = field(default_factory=dict)
    worth: float = 0.0

    def beats(self, other: Trial) -> bool:
        return self.worth > other.worth + ROUNDING


class Chain:
    """Groups of blocks that an island could take one after the other, each with the way to it."""

    def __init__(
        self,
        trial: Trial,
        island: int,
        blocks: Sequence[Block],
        routes: dict[int, Route],
        groups: Iterable[Iterable[int]],
    ) -> None:
        self.trial = trial
        self.island = island
        self._blocks = blocks
        self._routes = routes
        self._order: list[int] = []
        self._switches: list[int] = []
        self._stops = [(0, 0)]  # After each group, how many blocks and switches there are.
        seen = set()
        for group in groups:
            for block in group:
                while block in routes and block not in seen and block not in trial.fed:
                    seen.add(block)
                    self._order.append(block)
                    self._switches += [routes[block].switch, *blocks[block].inner]
                    block = routes[block].parent
            self._stops.append((len(self._order), len(self._switches)))

    def __len__(self) -> int:
        return len(self._stops) - 1

    def switches(self, count: int) -> list[int]:
        return self._switches[: self._stops[count][1]]

    def taken(self, count: int, islands: Islands) -> Trial:
        """The trial with the first groups, which give these islands."""
        trial = self.trial
        if not count:
            return trial
        fed = dict(trial.fed)
        worth = trial.worth
        for block in self._order[: self._stops[count][0]]:
            parent, switch, _ = self._routes[block]
            fed[block] = Feed(self.island, parent, switch)
            worth += self._blocks[block].worth
        return Trial(islands=islands, fed=fed, stopped=trial.stopped, worth=worth)


@dataclass(frozen=True)
class Moves:
    """Each gives a new trial, and only one that has been calculated and keeps the limits."""

    board: Board
    blocks: Sequence[Block]
    referee: Referee
    banks: Banks

    def fill(
        self, trial: Trial, island: int, among: Sequence[int], barred: Collection[int] = ()
    ) -> Asking[Trial]:
        """Give an island all of these blocks that it can still take, in the order of merit."""
        barred = set(barred)
        while routes := self.routes(trial, self.entries(trial, island, among), barred):
            if not (order := by_merit(routes, self.blocks)):
                break
            while order:
                chain = self.chain(trial, island, routes, [[block] for block in order])
                trial, count, breach = yield from self.longest(chain, hopeful=not barred)
                if breach is None:
                    break
                refused = order[count]
                trial = replace(trial, stopped={**trial.stopped, refused: breach})
                barred.add(routes[refused].switch)
                behind = {refused}
                for block, route in routes.items():
                    if route.parent in behind:
                        behind.add(block)
                order = [block for block in order[count:] if block not in behind]
        return trial

    def longest(self, chain: Chain, *, hopeful: bool) -> Asking[tuple[Trial, int, Breach | None]]:
        """The trial with as many of the chain's groups as fit, their number, and what stops more.

        The halving goes by powers of two, so that neighbouring faults ask for the same islands.
        """
        fit, islands = 0, chain.trial.islands
        too_many, breach = len(chain) + 1, None
        ends = [len(chain), 1] if hopeful else [1, len(chain)]
        halves = [1 << power for power in reversed(range(len(chain).bit_length()))]
        for step, count in enumerate(ends + halves):
            if step >= len(ends):
                count += fit - fit % (2 * count)
            if fit < count < too_many:
                verdict, after = yield from self.weigh(chain, count)
                if verdict.breach is None:
                    fit, islands = count, after
                else:
                    too_many, breach = count, verdict.breach
        return chain.taken(fit, islands), fit, breach

    def drop(self, trial: Trial, block: int) -> Asking[Trial | None]:
        """Without a block at an edge and the bare lines to it; None if it takes up generation."""
        blocks = self.blocks
        island = trial.fed[block].island
        fed = dict(trial.fed)
        worth = trial.worth - blocks[block].worth
        opened: set[int] = set()
        while True:
            _, parent, switch = fed.pop(block)
            opened.update([switch, *blocks[block].inner])
            if parent == TIE or blocks[parent].worth:
                break
            if any(own in fed and fed[own].parent == parent for _, own in blocks[parent].links):
                break
            block = parent
        left = tuple([own for own in trial.islands.switches[island] if own not in opened])
        verdict, islands = yield from self.referee.weigh(trial.islands, {island: left}, self.banks)
        return None if verdict.breach else replace(trial, islands=islands, fed=fed, worth=worth)

    def weigh(self, chain: Chain, count: int) -> Asking[tuple[Verdict, Islands]]:
        before = chain.trial.islands
        switches = sorted([*before.get(self.board, chain.island), *chain.switches(count)])
        return self.referee.weigh(before, {chain.island: tuple(switches)}, self.banks)

    def chain(
        self, trial: Trial, island: int, routes: dict[int, Route], groups: Iterable[Iterable[int]]
    ) -> Chain:
        return Chain(trial, island, self.blocks, routes, groups)

    def entries(self, trial: Trial, island: int, among: Iterable[int]) -> Iterator[Entry]:
        """The switches between the island and those of these blocks that have no power."""
        fed = trial.fed
        for block in among:
            if block in fed:
                continue
            for switch, own in self.blocks[block].ties:
                if own == island:
                    yield Entry(switch, TIE, block)
            for switch, other in self.blocks[block].links:
                if other in fed and fed[other].island == island:
                    yield Entry(switch, other, block)

    def routes(
        self, trial: Trial, entries: Iterable[Entry], barred: Collection[int] = ()
    ) -> dict[int, Route]:
        return routes_from(entries, self.blocks, self.board.open, taken=trial.fed, barred=barred)

    def islands_beside(self, among: Iterable[int]) -> list[int]:
        return sorted({island for block in among for _, island in self.blocks[block].ties})

    def of_worth(self, among: Iterable[int]) -> list[int]:
        return [block for block in among if self.blocks[block].worth]

    def leaves_off(self, trial: Trial, among: Iterable[int]) -> bool:
        return any(self.blocks[block].worth and block not in trial.fed for block in among)

    def operations(self, trial: Trial, among: Iterable[int]) -> int:
        is_open = self.board.open
        feeds = [(self.blocks[block], trial.fed[block]) for block in among if block in trial.fed]
        closings = sum(feed.parent == TIE or is_open[feed.switch] for _, feed in feeds)
        beside = {switch for block, _ in feeds for switch, _ in block.links if not is_open[switch]}
        openings = beside - {feed.switch for _, feed in feeds}
        return closings + len(openings) + sum(block.cuts for block, _ in feeds)
