"""The good plans for some stations whose benefits do not add up, for every budget at once.

This is a Pareto local search. It keeps the plans that no cheaper one beats, and tries every change
at one station in each. Those changes also show what each measure is worth beside the others, and
the order that follows from that is tried step by step. So it finds measures that pay only together.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np

from ...arrays import Bools, Floats, Ints, flagged, stacked, taken
from ...progress import Progress
from ..choice import NOTHING, hull_upgrades


@dataclass(frozen=True)
class ValuedPlans:
    """A row for each plan. `measure` has a column for each station."""

    measure: Ints
    cost_eur: Floats
    benefit_eur: Floats

    @property
    def npv_eur(self) -> Floats:
        return self.benefit_eur - self.cost_eur


class PlanSearch:
    """The arrays go by station and measure, with a last column for doing nothing.

    Args:
        benefit_of: Values plans, of which each row is one.
        fixed: What each station gets in any case.
        is_open: What it may get instead of nothing.
    """

    def __init__(
        self,
        benefit_of: Callable[[Ints, Progress], Floats],
        cost_eur: Floats,
        fixed: Ints,
        is_open: Bools,
        progress: Progress,
    ) -> None:
        self._benefit_of = benefit_of
        self._cost_eur = cost_eur
        self._fixed = fixed
        self._is_open = is_open
        self._rows = np.arange(len(fixed))
        self._known: dict[bytes, float] = {}
        self._start = self._front = self._valued(fixed[None], progress)

    @property
    def plan_count(self) -> int:
        return math.prod((self._is_open.sum(axis=1) + 1).tolist())

    def menu(self) -> ValuedPlans:
        """The fixed plan, and then those that are worth their cost, of which each nets more."""
        plans = stacked(self._start, self._front)
        return taken(plans, _is_record(plans.npv_eur))

    def try_all(self, progress: Progress) -> None:
        options = [[own, *np.flatnonzero(row)] for own, row in zip(self._fixed, self._is_open)]
        self._try(np.array(list(product(*options))), progress)

    def try_in_order(self, benefit_eur: Floats, progress: Progress) -> None:
        """Add measure after measure, in the order that would be best if these benefits added up."""
        upgrades = hull_upgrades(self._cost_eur, np.where(self._is_open, benefit_eur, np.nan))
        plans = np.tile(self._fixed, (len(upgrades.station) + 1, 1))
        for step, (station, option) in enumerate(zip(upgrades.station, upgrades.option), 1):
            plans[step:, station] = option
        self._try(plans, progress)

    def try_around(self, plan: Ints, progress: Progress) -> None:
        may_change = self._is_open.copy()
        may_change[:, NOTHING] = self._is_open.any(axis=1)
        station, option = np.nonzero(may_change)
        plans = np.tile(plan, (len(station), 1))
        plans[np.arange(len(station)), station] = np.where(
            option == may_change.shape[1] - 1, NOTHING, option
        )
        benefit_eur = np.full(may_change.shape, np.nan)
        benefit_eur[station, option] = self._try(plans, progress.part(0, 0.5))
        self.try_in_order(benefit_eur - benefit_eur[:, [NOTHING]], progress.part(0.5, 1))

    def promising(self) -> Iterator[Ints]:
        """Plans to try around, each once, from the front as it is by then.

        Those that are the best at some price of money come first, spread over the range of costs.
        """
        seen: set[bytes] = set()
        costs = [math.inf]
        while True:
            front = self._front
            new = np.flatnonzero([own.tobytes() not in seen for own in front.measure])
            if not len(new):
                return
            rank = _is_record(front.npv_eur).astype(int) + _on_hull(front)
            distance = np.abs(front.cost_eur[:, None] - costs).min(axis=1)
            best = new[np.lexsort((front.npv_eur[new], distance[new], rank[new]))[-1]]
            seen.add(front.measure[best].tobytes())
            costs.append(front.cost_eur[best])
            yield front.measure[best]

    def _try(self, plans: Ints, progress: Progress) -> Floats:
        valued = self._valued(plans, progress)
        both = stacked(self._front, valued)
        both = taken(both, np.lexsort((-both.benefit_eur, both.cost_eur)))
        self._front = taken(both, _is_record(both.benefit_eur))
        return valued.benefit_eur

    def _valued(self, plans: Ints, progress: Progress) -> ValuedPlans:
        plans = plans.astype(np.int64)
        keys = [plan.tobytes() for plan in plans]
        if new := {key: row for row, key in enumerate(keys) if key not in self._known}:
            self._known.update(zip(new, self._benefit_of(plans[list(new.values())], progress)))
        return ValuedPlans(
            measure=plans,
            cost_eur=self._cost_eur[self._rows, plans].sum(axis=1),
            benefit_eur=np.array([self._known[key] for key in keys]),
        )


def _is_record(values: Floats) -> Bools:
    """Greater than all before it, by more than rounding."""
    return np.r_[True, values[1:] > np.maximum.accumulate(values)[:-1] + 1e-6]


def _on_hull(plans: ValuedPlans) -> Bools:
    """The first plan, and those that are the best at some price of money."""
    more_cost, more_npv = plans.cost_eur - plans.cost_eur[0], plans.npv_eur - plans.npv_eur[0]
    return flagged(np.r_[0, hull_upgrades(more_cost[None], more_npv[None]).option], len(more_cost))
