"""Improves an order of repair by moving repairs about, within a fixed amount of work."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...progress import Progress
from .forecast import Forecast
from .generators import Generators
from .repairs import Order, Repairs

_MOST_WORK = 3_000_000  # Some seconds. Counted, not timed, so that every run gives the same.
_LONGEST_RUN = 3
_NEAR = 8
_SHUFFLES, _MOST_SHUFFLED = 8, 10  # With more repairs, shuffles cost much and gain next to nothing.
# So that a station without customers, or with a generator, is not left waiting for no reason.
_WORTH_OF_A_STATION = 1e-4
_ROUNDING = 1e-12


class OrderSearch:
    """An order is judged with the generators where they are best for it."""

    def __init__(
        self, repairs: Repairs, forecast: Forecast, generators: Generators, progress: Progress
    ) -> None:
        self._repairs = repairs
        self._forecast = forecast
        self._generators = generators.at(forecast.stations)
        self._progress = progress
        self._loss: dict[Order, float] = {}
        self._is_spent = False

    def best(self, starts: Sequence[Order], *, judges_all: bool) -> Order:
        """From each of the starts, the best first, and then from shuffles of the best order.

        Unless it `judges_all` starts, whatever the work, it may give the first of them unseen.
        """
        if not self._judge(starts, math.inf if judges_all else _MOST_WORK):
            return starts[0]
        for start in sorted(dict.fromkeys(starts), key=self._loss.__getitem__):
            self._descend(start)
        rng = np.random.default_rng(0)
        for _ in range(_SHUFFLES if len(self._repairs) <= _MOST_SHUFFLED else 0):
            shuffled = list(self._best())
            for one, other in rng.integers(len(shuffled), size=(3, 2)).tolist():
                shuffled[one], shuffled[other] = shuffled[other], shuffled[one]
            if self._judge([tuple(shuffled)]):
                self._descend(tuple(shuffled))
        return self._best()

    def _best(self) -> Order:
        return min(self._loss, key=self._loss.__getitem__)

    def _descend(self, order: Order) -> None:
        """Round the positions, until a whole round brings nothing."""
        position = unchanged = 0
        while unchanged < len(order):
            others = list(_moved(order, position))
            if not self._judge(others):
                return
            other = min(others, key=self._loss.__getitem__, default=order)
            if self._loss[other] < self._loss[order] * (1 - _ROUNDING):
                order, unchanged = other, 0
            else:
                unchanged += 1
            position = (position + 1) % len(order)

    def _judge(self, orders: Sequence[Order], most_work: float = _MOST_WORK) -> bool:
        """False once the work is spent."""
        if self._is_spent:
            return False
        done = min(self._forecast.work / _MOST_WORK, 1)
        self._progress(done)
        new = [order for order in dict.fromkeys(orders) if order not in self._loss]
        done_h = [self._repairs.schedule(order).done_h for order in new]
        grid_h = self._forecast.grid_h(done_h, most_work, self._progress.part(done, done))
        if grid_h is None:
            self._is_spent = True
            return False
        generators = self._generators
        for order, own in zip(new, grid_h):
            loss = generators.weight @ generators.back_h(own) + _WORTH_OF_A_STATION * own.sum()
            self._loss[order] = float(loss)
        return True


def _moved(order: Order, position: int) -> Iterator[Order]:
    """With a short run of repairs from there put elsewhere, or that repair changed for another."""
    for length in range(1, min(_LONGEST_RUN, len(order) - position) + 1):
        run = order[position : position + length]
        rest = order[:position] + order[position + length :]
        for place in _places(position, len(rest) + 1):
            yield rest[:place] + run + rest[place:]
    for place in _places(position, len(order)):
        if place > position:
            changed = list(order)
            changed[position], changed[place] = order[place], order[position]
            yield tuple(changed)


def _places(position: int, count: int) -> list[int]:
    """All the near ones, ever fewer further off, and both ends."""
    steps = [*range(1, _NEAR), *(_NEAR << doubled for doubled in range(count.bit_length()))]
    places = {min(max(position + sign * step, 0), count - 1) for step in steps for sign in (-1, 1)}
    return sorted(places - {position})
