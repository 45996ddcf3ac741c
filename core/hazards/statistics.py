"""Frequencies with their limits, and risk curves."""

from __future__ import annotations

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
class Sample:
    """So many simulated years, or else so many draws of one event."""

    size: int
    yearly: bool

    def frequency(self, events: Floats) -> Frequency:
        from scipy.special import betaincinv

        if self.yearly:
            low, high = (limit / self.size for limit in rate_limits(events))
        else:  # Clopper and Pearson's, as there can be no more events than draws.
            rest = self.size - events
            low = np.where(events == 0, 0, betaincinv(np.maximum(events, 1), rest + 1, 0.025))
            high = np.where(rest == 0, 1, betaincinv(events + 1, np.maximum(rest, 1), 0.975))
        return Frequency(events, events / self.size, low, high)

    def curve(self, sizes: Floats) -> tuple[Floats, Frequency]:
        """Sizes of damage, and how often each is reached or exceeded."""
        ordered = np.sort(sizes[sizes > 0])
        steps = np.unique(ordered)
        if len(steps) > _MOST_POINTS:
            from_the_top = np.geomspace(1, len(steps), _MOST_POINTS // 2).round().astype(int)
            steps = np.union1d(steps[-from_the_top], steps[:: -(-2 * len(steps) // _MOST_POINTS)])
        return steps, self.frequency(len(ordered) - np.searchsorted(ordered, steps).astype(float))
