"""What outages cost, what measures cost, and whether they pay. Prices are Thöni's (2025)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .settings import DISCOUNT_PERCENT
from .yearly import mean_hours

GRASSLAND_EUR_M, ASPHALT_EUR_M = 240.0, 360.0
_CONDUCTORS_EUR_M, _POLE_EUR, _TENSION_POLE_EUR, _RISER_EUR = 18.0, 10_700.0, 21_400.0, 3000.0
_SPAN_M, _SPANS_BETWEEN_TENSION_POLES = 96.0, 5
_EASEMENT_EUR_M = 0.25 * 9.5 * 14  # A quarter of the price of farmland, on a strip of 14 m.
# Households, without notice. The straight line through these would reach 0 at 7.6 hours.
_VOLL_HOURS, _VOLL_EUR_MWH = (1.0, 4.0), (9000.0, 4900.0)


@dataclass(frozen=True)
class Horizon:
    """Equal savings at the end of each of so many `years`, discounted at `rate`."""

    years: int
    rate: float = DISCOUNT_PERCENT / 100

    @classmethod
    def of(cls, years: int, percent: float) -> Horizon:
        return cls(years, percent / 100)

    @property
    def annuity(self) -> float:
        return float(self._discounts().sum())

    def net_value(self, cost: float, saved_a_year: float) -> float:
        return saved_a_year * self.annuity - cost

    def payback_year(self, cost: float, saved_a_year: float) -> float:
        """The first in which the net value is no longer negative; NaN if that never comes."""
        paid = np.flatnonzero(saved_a_year * np.cumsum(self._discounts()) >= cost)
        return float(paid[0] + 1) if len(paid) and saved_a_year > 0 else math.nan

    def _discounts(self) -> Floats:
        return (1.0 + self.rate) ** -np.arange(1.0, self.years + 1)


def yearly_cost(frequency: Floats, hours: Floats, load_kw: Floats, voll: Floats) -> Floats:
    """Euros a year. Where `voll` is NaN, the value of lost load follows the mean duration."""
    by_duration = np.interp(np.nan_to_num(mean_hours(frequency, hours)), _VOLL_HOURS, _VOLL_EUR_MWH)
    return np.where(np.isnan(voll), by_duration, voll) * hours * load_kw / 1000


def overhead_line_cost(metres: Floats) -> Floats:
    """Over farmland, with a riser to a cable at each end."""
    spans = np.ceil(metres / _SPAN_M)
    tension = np.ceil(spans / _SPANS_BETWEEN_TENSION_POLES) + 1
    poles = (spans + 1 - tension) * _POLE_EUR + tension * _TENSION_POLE_EUR
    return metres * (_CONDUCTORS_EUR_M + _EASEMENT_EUR_M) + poles + 2 * _RISER_EUR
