"""The repairs that an event leaves, and when the crews do them if they go by some order."""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from dataclasses import dataclass

from ...arrays import Ints

Order = tuple[int, ...]
"""The repairs by their positions, in the order in which they are handed out."""


@dataclass(frozen=True)
class Schedule:
    """For each repair, its crew from 0, and when it begins and ends."""

    crew: Sequence[int]
    start_h: Sequence[float]
    done_h: Sequence[float]

    @property
    def order(self) -> Order:
        """By when they begin."""
        repairs = range(len(self.crew))
        return tuple(sorted(repairs, key=lambda own: (self.start_h[own], self.crew[own])))


@dataclass(frozen=True)
class Repairs:
    """For each repair, the row of its `station`, how long it takes, and when it can begin."""

    station: Ints
    work_h: Sequence[float]
    access_h: Sequence[float]
    crews: int

    def __len__(self) -> int:
        return len(self.station)

    def schedule(self, order: Order) -> Schedule:
        """Each repair goes to the crew that is free first, which waits for the water to go.

        Some order always gives a best schedule in this way, since the crews are alike.
        """
        crew, start_h, done_h = [0] * len(order), [0.0] * len(order), [0.0] * len(order)
        free = [(0.0, own) for own in range(min(self.crews, len(order)))]
        for repair in order:
            free_h, crew[repair] = free[0]
            start_h[repair] = max(free_h, self.access_h[repair])
            done_h[repair] = start_h[repair] + self.work_h[repair]
            heapq.heapreplace(free, (done_h[repair], crew[repair]))
        return Schedule(crew=crew, start_h=start_h, done_h=done_h)

    def without_waiting(self, order: Order) -> Order:
        """A free crew takes the first repair in this order whose station it can reach."""
        left, taken = list(order), []
        free = [0.0] * min(self.crews, len(order))
        while left:
            now = max(free[0], min(self.access_h[own] for own in left))
            repair = next(own for own in left if self.access_h[own] <= now)
            heapq.heapreplace(free, now + self.work_h[repair])
            left.remove(repair)
            taken.append(repair)
        return tuple(taken)
