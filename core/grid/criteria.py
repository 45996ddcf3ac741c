"""The indices of supply reliability, and the extended Zollenkopf criterion."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Labels
from .loads import Loads
from .yearly import YearlyFigures

OK, WARNING, REINFORCE = "ok", "warning", "reinforce"


@dataclass(frozen=True)
class Indices:
    """By group of stations, over those with a result. Durations are minutes.

    `mwh` leaves out the stations of unknown load; `share` is the group's part of the whole SAIDI.
    """

    stations: Floats
    customers: Floats
    saifi: Floats
    saidi: Floats
    asidi: Floats
    caidi: Floats
    mwh: Floats
    share: Floats


@dataclass(frozen=True)
class Zollenkopf:
    """A station may lose so much energy a year, and be off for so many hours."""

    most_mwh: float
    most_hours: float
    warning: float

    def ratio(self, hours: Floats, load_kw: Floats) -> Floats:
        return np.maximum(hours / self.most_hours, hours * load_kw / 1000 / self.most_mwh)

    def classes(self, ratio: Floats) -> Labels:
        ratio = ratio.round(12)
        return np.select(
            [ratio > 1, ratio >= self.warning, ratio >= 0], [REINFORCE, WARNING, OK], ""
        )

    def limit_hours(self, load_kw: Floats) -> Floats:
        return np.minimum(self.most_hours, 1000 * self.most_mwh / load_kw)


def contributions(values: Floats, weights: Floats) -> Floats:
    """Each station's term of a weighted mean over all that have a value and a weight."""
    terms = values * weights
    return terms / (np.sum(weights[~np.isnan(terms)]) or np.nan)


def indices(figures: YearlyFigures, loads: Loads, group: Ints, count: int) -> Indices:
    """For `count` groups; a station of group -1 is in none."""
    counted = ~np.isnan(figures.hours) & (group >= 0)

    def total(values: Floats) -> Floats:
        known = counted & ~np.isnan(values)
        sums = np.bincount(group[known], values[known], count)
        return np.where(np.bincount(group[known], minlength=count) > 0, sums, np.nan)

    def mean(values: Floats, weights: Floats) -> Floats:
        return total(values * weights) / np.where(total(weights) > 0, total(weights), np.nan)

    saifi = mean(figures.frequency, loads.customers)
    saidi = 60 * mean(figures.hours, loads.customers)
    customer_hours = figures.hours * loads.customers
    return Indices(
        stations=np.bincount(group[counted], minlength=count).astype(float),
        customers=np.nan_to_num(total(loads.customers)),
        saifi=saifi,
        saidi=saidi,
        asidi=60 * mean(figures.hours, loads.rating_kva),
        caidi=saidi / np.where(saifi > 0, saifi, np.nan),
        mwh=total(figures.mwh),
        share=total(customer_hours) / (np.nansum(customer_hours) or np.nan),
    )
