"""Frequencies with their limits, and risk curves."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..grid.failure_data import FEWEST_EVENTS, rate_limits

_MOST_POINTS = 200


@dataclass(frozen=True)
class Frequency:
    """Events per year, or the chance in one draw, with 95 % limits for the sampling error alone."""

    events: Floats
    value: Floats
    low: Floats
    high: Floats

    @property
    def few(self) -> Bools:
        return self.events < FEWEST_EVENTS


@dataclass(frozen=True)
class Repetitions:
    """So many simulated years, or else so many draws of one event."""

    count: int
    yearly: bool

    def frequency(self, events: Floats) -> Frequency:
        from scipy.special import betaincinv

        if self.yearly:
            low, high = (limit / self.count for limit in rate_limits(events))
        else:  # Clopper and Pearson's, as there can be no more events than draws.
            rest = self.count - events
            low = np.where(events == 0, 0, betaincinv(np.maximum(events, 1), rest + 1, 0.025))
            high = np.where(rest == 0, 1, betaincinv(events + 1, np.maximum(rest, 1), 0.975))
        return Frequency(events=events, value=events / self.count, low=low, high=high)


def risk_curve(sizes: Floats) -> tuple[Floats, Floats]:
    """From the size of each event's damage: some sizes, and how many events reach each."""
    ordered = np.sort(sizes[sizes > 0])
    steps = np.unique(ordered)
    if len(steps) > _MOST_POINTS:
        # Half of the points are spread evenly, and half crowd towards the rare, great sizes.
        half = _MOST_POINTS // 2
        evenly = steps[:: math.ceil(len(steps) / half)]
        from_the_top = np.geomspace(1, len(steps), half).round().astype(int)
        steps = np.union1d(steps[-from_the_top], evenly)
    return steps, len(ordered) - np.searchsorted(ordered, steps).astype(float)
