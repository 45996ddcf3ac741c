"""A case while it is being restored: what has power, and through which switches."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from ..flow.solver import Island
from .board import Board, Case

TRIPS, OPEN, CLOSE = "trips", "open", "close"
NO_ISLAND = -1  # That of a source's own segment.


@dataclass(frozen=True)
class Islands:
    """The islands that differ from the normal state, by their numbers.

    `added_mva` is what each source's segment gives beyond its normal load. It is known only in
    islands that a `Referee` has weighed.
    """

    switches: Mapping[int, Island] = field(default_factory=dict)
    added_mva: Mapping[int, complex] = field(default_factory=dict)

    def get(self, board: Board, number: int) -> Island:
        own = self.switches.get(number)
        return board.normal_island(number) if own is None else own


@dataclass(frozen=True)
class Supply:
    """`restored` gives the island of each segment that switching has brought back.

    That fixes the position of every switch: one between power and no power is open, one without
    power on either side is as usual, and any other is closed if its island has it.
    """

    restored: Mapping[int, int]
    islands: Islands


@dataclass(frozen=True)
class Change:
    """Further segments get power, each in an island; and these islands get further switches."""

    restored: dict[int, int] = field(default_factory=dict)
    closed: dict[int, list[int]] = field(default_factory=dict)

    def islands(self, board: Board, before: Islands) -> dict[int, Island]:
        return {
            number: tuple(sorted([*before.get(board, number), *switches]))
            for number, switches in self.closed.items()
            if switches
        }


@dataclass(frozen=True)
class Operation:
    hours: float
    action: str
    switch: int


class Scene:
    """A case on its board."""

    def __init__(self, board: Board, case: Case) -> None:
        self.board = board
        self.back_h = dict(zip(case.off, case.back_h))
        self.own_ready_h = dict(case.ready_h)

    def ready_h(self, switch: int) -> float:
        return self.own_ready_h.get(switch, self.board.ready_h[switch])

    def is_uninterrupted(self, segment: int) -> bool:
        return segment not in self.back_h and self.board.supplied[segment]

    def island_from(self, supply: Supply, near: int, switch: int, far: int) -> int | None:
        """The island that `far` would join through the switch; None if `near` has no power."""
        board = self.board
        if near not in supply.restored and not self.is_uninterrupted(near):
            return None
        if board.source[near]:
            return board.island_behind(switch, far)
        return supply.restored.get(near, board.feeder[near])

    def waiting(self, supply: Supply, hours: float) -> set[int]:
        """The segments without power that could have it by then, if there were no limits."""
        restored = supply.restored
        return {own for own, back in self.back_h.items() if back <= hours and own not in restored}

    def worth(self, segments: Collection[int]) -> float:
        worth = self.board.worth
        return sum([worth[segment] for segment in segments])

    def first_hours(self) -> list[float]:
        """The times at which connectivity brings back something of worth."""
        worth = self.board.worth
        return sorted({back for own, back in self.back_h.items() if worth[own]} - {math.inf})

    def all_hours(self) -> list[float]:
        """Those, and the later ones at which a further switch may help to keep the limits."""
        first = self.first_hours()
        links = self.board.links
        possible = (own for own, back in self.back_h.items() if back < math.inf)
        ready = {self.ready_h(switch) for segment in possible for switch, _ in links[segment]}
        return sorted({*first, *(hours for hours in ready if first[0] < hours < math.inf)})

    def left_by_trip(self) -> dict[int, Island]:
        """What is left of each feeder that has lost segments or a source, or has changed."""
        board = self.board
        lost = {switch for segment in self.back_h for switch, _ in board.links[segment]}
        sources = [segment for segment in self.back_h if board.source[segment]]
        fed = [far for own in sources for switch, far in board.links[own] if not board.open[switch]]
        feeders = {board.feeder[segment] for segment in (*self.back_h, *fed)} - {NO_ISLAND}
        return {
            feeder: tuple([own for own in board.normal_island(feeder) if own not in lost])
            for feeder in sorted(feeders | board.changed_feeders)
        }

    def steps(self, stages: Collection[tuple[float, Supply]]) -> list[Operation]:
        """What trips, and then for each stage what is opened before anything is closed."""
        board = self.board
        tripped = {
            switch
            for segment in self.back_h
            for switch, other in board.links[segment]
            if not board.open[switch] and self.is_uninterrupted(other)
        }
        steps = [Operation(0.0, TRIPS, switch) for switch in sorted(tripped)]
        moved = dict.fromkeys(tripped, False)
        for hours, supply in stages:
            wanted = self._positions(supply)
            changes = sorted(
                (closed, switch)
                for switch, closed in wanted.items()
                if closed != moved.get(switch, not board.open[switch])
            )
            steps += [
                Operation(hours, CLOSE if closed else OPEN, switch) for closed, switch in changes
            ]
            moved.update(wanted)
        return steps

    def _positions(self, supply: Supply) -> dict[int, bool]:
        """Whether each switch beside a restored segment is closed."""
        board = self.board
        closed = {switch for island in supply.islands.switches.values() for switch in island}

        def joins_live_sources(one: int, other: int) -> bool:
            """Such a coupler belongs to no island, and is left as it is."""
            live = other in supply.restored or self.is_uninterrupted(other)
            return live and board.source[one] and board.source[other]

        return {
            switch: switch in closed
            for segment in supply.restored
            for switch, other in board.links[segment]
            if not joins_live_sources(segment, other)
        }
