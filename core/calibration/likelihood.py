"""One threshold from failures and survivals, by maximum likelihood.

A station's *level* is the logarithm of the threshold at which its water would give it an even
chance. In the smooth curve, its log-odds of failing are then `slope × (level − log threshold)`: a
logistic regression with the slope given, and the threshold in the intercept. statsmodels is not
needed for one parameter, and a test holds the two against each other.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats

CHI_SQUARED_95 = 3.841458820694124
FEWEST = 5
"""Failures, and survivals, for a number to be given."""
_REACH = 50.0  # In log-odds. Beyond it, every chance is 0 or 1.


@dataclass(frozen=True)
class WetStations:
    """Of wet stations whose outcome is known."""

    level: Floats
    failed: Bools
    slope: float

    def __getitem__(self, chosen: Bools) -> WetStations:
        return WetStations(self.level[chosen], self.failed[chosen], self.slope)

    def chances(self, log_threshold: Floats | float) -> Floats:
        from scipy.special import expit

        return np.asarray(expit(self.slope * (self.level - log_threshold)))

    def deviance(self, log_threshold: float) -> float:
        """Minus twice the log-likelihood."""
        odds = self.slope * (self.level - log_threshold)
        return float(2 * np.logaddexp(0, np.where(self.failed, -odds, odds)).sum())

    @property
    def is_separated(self) -> bool:
        """Whether every station that failed had more water than every one that held."""
        highest_held = self.level[~self.failed].max(initial=-math.inf)
        return bool(self.level[self.failed].min(initial=math.inf) > highest_held)


@dataclass(frozen=True)
class ThresholdFit:
    """In metres. `low_m` is 0 and `high_m` infinite where the data set no limit.

    Attributes:
        best_m: NaN with few failures or survivals, or if the water separates them perfectly.
        deviance: At the maximum of the likelihood, even where that is not given.
    """

    wet: int
    failed: int
    best_m: float
    low_m: float
    high_m: float
    deviance: float

    @property
    def has_number(self) -> bool:
        return not math.isnan(self.best_m)


def fit_threshold(seen: WetStations) -> ThresholdFit:
    """The limits are where the deviance has risen by the 95 % point of chi-squared."""
    from scipy.optimize import brentq

    count, failed = len(seen.failed), int(seen.failed.sum())
    if not count:
        return ThresholdFit(wet=0, failed=0, best_m=math.nan, low_m=0, high_m=math.inf, deviance=0)
    least, most = seen.level.min() - _REACH / seen.slope, seen.level.max() + _REACH / seen.slope
    if 0 < failed < count:
        # At the maximum, as many failures are expected as were seen.
        best = brentq(lambda own: seen.chances(own).sum() - failed, least, most)
    else:
        best = least if failed else most
    deviance = seen.deviance(best)

    def excess(log_threshold: float) -> float:
        return seen.deviance(log_threshold) - deviance - CHI_SQUARED_95

    low = brentq(excess, least, best) if failed < count else -math.inf
    high = brentq(excess, best, most) if failed else math.inf
    if 0 < failed < count and seen.is_separated:
        # A sharp threshold anywhere in the gap would explain all that was seen.
        low, high = (
            min(low, seen.level[~seen.failed].max()),
            max(high, seen.level[seen.failed].min()),
        )
    has_number = min(failed, count - failed) >= FEWEST and not seen.is_separated
    return ThresholdFit(
        wet=count,
        failed=failed,
        best_m=math.exp(best) if has_number else math.nan,
        low_m=math.exp(low),
        high_m=math.exp(high),
        deviance=deviance,
    )


def is_flatter(seen: WetStations, log_threshold: Floats) -> bool:
    """Whether failures rise significantly more slowly with the water than the slope says.

    It is the score test of the slope, given a threshold for each station.
    """
    chances, odds = seen.chances(log_threshold), seen.level - log_threshold
    weights = chances * (1 - chances)
    if not weights.sum() > 0:
        return False
    centred = odds - np.average(odds, weights=weights)
    score, information = (seen.failed - chances) @ centred, weights @ centred**2
    return bool(score < 0 and score**2 > CHI_SQUARED_95 * information)
