"""The indices of supply reliability, and the extended Zollenkopf criterion."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Labels
from .reliability import Loads, Reliability, mean_hours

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

    most_mwh: float = 1.0
    most_hours: float = 10.0
    warning: float = 0.8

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


def indices(
    result: Reliability, loads: Loads, group: Ints | None = None, count: int = 1
) -> Indices:
    """For `count` groups; a station of group -1 is in none. By default, for the whole grid."""
    known = ~np.isnan(result.hours)
    member = np.zeros(len(known), dtype=np.int64) if group is None else group

    def total(values: Floats) -> Floats:
        use = known & (member >= 0) & ~np.isnan(values)
        sums = np.bincount(member[use], values[use], count)
        return np.where(np.bincount(member[use], minlength=count) > 0, sums, np.nan)

    def mean(values: Floats, weights: Floats) -> Floats:
        return total(values * weights) / np.where(total(weights) > 0, total(weights), np.nan)

    saifi, saidi = mean(result.frequency, loads.customers), 60 * mean(result.hours, loads.customers)
    lost = result.hours * loads.customers
    return Indices(
        np.nan_to_num(total(known * 1.0)),
        np.nan_to_num(total(loads.customers)),
        saifi,
        saidi,
        60 * mean(result.hours, loads.rating_kva),
        mean_hours(saifi, saidi),
        total(result.mwh),
        total(lost) / (np.nansum(lost) or np.nan),
    )
