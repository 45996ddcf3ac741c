"""A year as a few states of load, each with its share of the year, and the figures of them all."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Floats
from ..progress import Progress
from .checks import FaultChecks
from .criteria import Zollenkopf
from .economics import yearly_cost
from .interruptions import FailureData
from .loads import Loads
from .restoring.restoration import Restoration
from .settings import RESERVE_H
from .yearly import PASSES, Caused, YearlyFigures, yearly_figures


@dataclass(frozen=True)
class LoadState:
    """`restoration` holds the switching to the limits at these loads."""

    name: str
    weight: float
    loads: Loads
    restoration: Restoration


@dataclass(frozen=True)
class Year:
    """Without load cases it has one state: the mean load for the energy, the peak for limits."""

    states: Sequence[LoadState]

    @property
    def loads(self) -> Loads:
        """For the customers and the ratings, which are the same in all states."""
        return self.states[0].loads

    @property
    def restoration(self) -> Restoration:
        """That of the state in which the normal grid fares worst."""
        return max((own.restoration for own in self.states), key=_normal_violations)

    def changed(self, change: Callable[[Restoration], Restoration]) -> Year:
        """The same loads, on a grid with other switches or further lines."""
        return Year([replace(own, restoration=change(own.restoration)) for own in self.states])

    def figures(
        self, data: FailureData, progress: Progress, reserve_h: float = RESERVE_H
    ) -> YearFigures:
        by_state = [
            yearly_figures(own.restoration, data, own.loads, reserve_h, part)
            for own, part in progress.split(self.states)
        ]
        return YearFigures(self, by_state)


@dataclass(frozen=True)
class YearFigures:
    year: Year
    by_state: Sequence[YearlyFigures]

    @cached_property
    def whole(self) -> YearlyFigures:
        """Amounts are means by the states' weights, and verdicts those of the worst state."""
        each = self.by_state
        if len(each) == 1:
            return each[0]
        failing = np.argmax([own.n_minus_1 != PASSES for own in each], axis=0)
        worst = failing, np.arange(len(failing))
        return YearlyFigures(
            frequency=self._mean([own.frequency for own in each]),
            hours=self._mean([own.hours for own in each]),
            limit_hours=self._mean([own.limit_hours for own in each]),
            checks=FaultChecks.worst_of([own.checks for own in each]),
            mwh=self._mean([own.mwh for own in each]),
            limit_mwh=self._mean([own.limit_mwh for own in each]),
            n_minus_1=np.array([own.n_minus_1 for own in each])[worst],
            worst_line=np.array([own.worst_line for own in each])[worst],
            doubtful=np.max([own.doubtful for own in each], axis=0),
            by_lines=self._caused([own.by_lines for own in each]),
            by_stations=self._caused([own.by_stations for own in each]),
        )

    def euros(self, voll: Floats) -> Floats:
        """What each station's outages cost a year."""
        return self._mean(
            [
                yearly_cost(own.frequency, own.hours, state.loads.mean_kw, voll)
                for state, own in zip(self.year.states, self.by_state)
            ]
        )

    def added_mwh(self, before: YearFigures, noise_h: float) -> Floats:
        """By station, against a year of the same loads. So small a change of hours is none."""
        added_h = [now.hours - then.hours for now, then in zip(self.by_state, before.by_state)]
        return self._mean(
            [
                np.where(np.abs(hours) < noise_h, 0, hours) * state.loads.mean_kw / 1000
                for state, hours in zip(self.year.states, added_h)
            ]
        )

    def worst_point(self, zollenkopf: Zollenkopf) -> tuple[Floats, Floats]:
        """Each station's hours a year and load, in the state that is nearest to the limit."""
        hours = np.array([own.hours for own in self.by_state])
        load_kw = np.array([own.loads.peak_kw for own in self.year.states])
        ratio = np.nan_to_num(zollenkopf.ratio(hours, load_kw), nan=np.inf)
        worst = np.argmax(ratio, axis=0), np.arange(hours.shape[1])
        return hours[worst], load_kw[worst]

    def _mean(self, values: Sequence[Floats]) -> Floats:
        return np.sum([own.weight * v for own, v in zip(self.year.states, values)], axis=0)

    def _caused(self, each: Sequence[Caused]) -> Caused:
        return Caused(
            mwh=self._mean([own.mwh for own in each]),
            limit_mwh=self._mean([own.limit_mwh for own in each]),
            customer_hours=self._mean([own.customer_hours for own in each]),
            left_kw=np.max([own.left_kw for own in each], axis=0),
        )


def _normal_violations(restoration: Restoration) -> int:
    return restoration.limits.normal_violations if restoration.limits else 0
