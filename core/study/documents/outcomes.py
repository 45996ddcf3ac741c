"""What the floods do to the stations, as the documents and the reports list and draw it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints
from ..station_states import Fate, ScenarioStates


class FloodOutcomes:
    """Arrays with two dimensions have a row for each scenario, mildest first."""

    def __init__(
        self,
        *,
        names: Sequence[str],
        states: Sequence[ScenarioStates],
        threshold_m: Floats,
        priority: Floats,
    ) -> None:
        self.names = names
        self.states = states
        self.threshold_m = threshold_m
        self.priority = priority
        self.count = len(names)

    @cached_property
    def fate(self) -> Ints:
        return np.array([own.fate for own in self.states])

    @cached_property
    def own_fate(self) -> Ints:
        return np.array([own.own_fate for own in self.states])

    @cached_property
    def depth_m(self) -> Floats:
        return np.array([own.depth_m for own in self.states])

    @cached_property
    def is_wet(self) -> Bools:
        """In some scenario."""
        return np.logical_or.reduce(np.isin(self.own_fate, [Fate.FAILS, Fate.MAY_FAIL, Fate.HOLDS]))

    @cached_property
    def is_unknown(self) -> Bools:
        """Its water is, in some scenario."""
        return np.logical_or.reduce(self.own_fate == Fate.UNKNOWN)

    @cached_property
    def worst(self) -> int:
        """The scenario in which the most stations fail or may fail; of equals, the last."""
        counts = np.sum(self.own_fate <= Fate.MAY_FAIL, axis=1).tolist()
        return max(range(len(counts)), key=lambda own: (counts[own], own))

    def by_priority(self, chosen: Bools) -> Ints:
        """Stations that have none come first if they fail, since they may be the most urgent."""
        rows = np.flatnonzero(chosen)
        fails = (self.own_fate[:, rows] <= Fate.MAY_FAIL).any(axis=0)
        place = np.where(
            np.isnan(self.priority[rows]), np.where(fails, 0, np.inf), self.priority[rows]
        )
        return rows[np.argsort(place, kind="stable")]

    def some_scenarios(self, most: int) -> list[int]:
        """Spread evenly from the first to the last."""
        last = len(self.states) - 1
        return sorted({round(own) for own in np.linspace(0, last, most).tolist()})
