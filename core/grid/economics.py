"""What outages cost, and whether measures pay, after Thöni (2025)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ..arrays import Floats
from .settings import DISCOUNT_PERCENT
from .yearly import mean_hours

_Amount = TypeVar("_Amount", float, Floats)

# Households, without notice. The straight line through these would reach 0 at 7.6 hours.
_VOLL_HOURS, _VOLL_EUR_MWH = (1.0, 4.0), (9000.0, 4900.0)


@dataclass(frozen=True)
class YearlySaving:
    """At `today`'s loads, and at those of the `target` year."""

    today: float
    target: float


@dataclass(frozen=True)
class Horizon:
    """Savings at the end of each of so many `years`, discounted at `rate`.

    They grow in a straight line for `growth_years`, and then stay.
    """

    years: int
    rate: float = DISCOUNT_PERCENT / 100
    growth_years: int = 0

    @classmethod
    def of(cls, years: int, percent: float, growth_years: int = 0) -> Horizon:
        return cls(years, percent / 100, growth_years)

    @property
    def annuity(self) -> float:
        return float(self._discounts().sum())

    @property
    def growth_annuity(self) -> float:
        """The present value of a euro by which the saving of the target year is greater."""
        return float(self._discounts() @ self._grown())

    def present_value(self, today: _Amount, target: _Amount) -> _Amount:
        """Of yearly amounts that grow from today's to those of the target year."""
        return today * self.annuity + (target - today) * self.growth_annuity

    def net_value(self, cost: float, saving: YearlySaving) -> float:
        return self.present_value(saving.today, saving.target) - cost

    def net_values(self, cost: float, saving: YearlySaving) -> Floats:
        """Up to each year, from year 0 on."""
        saved = saving.today + (saving.target - saving.today) * self._grown()
        return np.cumsum(np.r_[0, saved * self._discounts()]) - cost

    def payback_year(self, cost: float, saving: YearlySaving) -> float:
        """The first in which the net value is no longer negative; NaN if that never comes."""
        paid = np.flatnonzero(self.net_values(cost, saving)[1:] >= 0)
        return (
            float(paid[0] + 1) if len(paid) and max(saving.today, saving.target) > 0 else math.nan
        )

    def _grown(self) -> Floats:
        return np.minimum(np.arange(1.0, self.years + 1) / max(self.growth_years, 1), 1)

    def _discounts(self) -> Floats:
        return (1.0 + self.rate) ** -np.arange(1.0, self.years + 1)


def yearly_cost(frequency: Floats, hours: Floats, load_kw: Floats, voll: Floats) -> Floats:
    """Euros a year. Where `voll` is NaN, the value of lost load follows the mean duration."""
    by_duration = np.interp(np.nan_to_num(mean_hours(frequency, hours)), _VOLL_HOURS, _VOLL_EUR_MWH)
    return np.where(np.isnan(voll), by_duration, voll) * hours * load_kw / 1000
