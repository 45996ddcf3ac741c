"""Poisson regression with an exposure, for counts of failures or for records of yes and no.

statsmodels does not come with QGIS. The tests hold the two against each other.

Throughout, `y` is what was recorded of each section, and `z` is the logarithm of the number of
failures that it is expected to have.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..arrays import Bools, Floats
from .logistic import chi_square_p

_MOST_STEPS, _MOST_HALVINGS = 60, 30
_LOG_LIMIT = 100  # Keeps absurd factors from overflowing.


def failures_of(z: Floats) -> Floats:
    return np.exp(np.clip(z, -_LOG_LIMIT, _LOG_LIMIT))


class Counted(str, Enum):
    """What the records count: each failure, or only whether a section has failed."""

    FAILURES = "failures"
    SECTIONS = "sections"

    def expected(self, z: Floats) -> Floats:
        """The mean of `y`."""
        failures = failures_of(z)
        return failures if self is Counted.FAILURES else -np.expm1(-failures)

    def log_likelihood(self, z: Floats, y: Floats) -> float:
        """But for a constant."""
        failures = failures_of(z)
        if self is Counted.FAILURES:
            return float(y @ np.log(failures) - failures.sum())
        return float(y @ np.log(self.expected(z)) - (1 - y) @ failures)

    def slope_and_weight(self, z: Floats, y: Floats) -> tuple[Floats, Floats]:
        """The slope of each row's log-likelihood in `z`, and its expected curvature."""
        failures = failures_of(z)
        if self is Counted.FAILURES:
            return y - failures, failures
        chance = self.expected(z)
        return (y - chance) * failures / chance, failures**2 * np.exp(-failures) / chance


@dataclass(frozen=True)
class Estimate:
    """Coefficients, with their covariance."""

    beta: Floats
    covariance: Floats

    def p_value(self, block: Bools) -> float:
        """Of Wald's test that these coefficients are all 0."""
        beta = self.beta[block]
        statistic = beta @ np.linalg.solve(self.covariance[np.ix_(block, block)], beta)
        return chi_square_p(float(statistic), len(beta))

    def without(self, block: Bools) -> Estimate:
        """Nearly what a new fit would give with these coefficients held at 0, at no cost."""
        shift = np.linalg.solve(self.covariance[np.ix_(block, block)], self.covariance[block]).T
        return Estimate(
            self.beta - shift @ self.beta[block], self.covariance - shift @ self.covariance[block]
        )


def fit(x: Floats, y: Floats, offset: Floats, counted: Counted, penalty: Floats) -> Estimate:
    """Fit z = x · beta + offset by Fisher's scoring. The first column of `x` is the intercept.

    `penalty` is 1 / variance of a normal prior around 0 for each coefficient. The covariance grows
    where the counts scatter more than Poisson's law allows.
    """

    def merit(beta: Floats) -> float:
        return counted.log_likelihood(x @ beta + offset, y) - float(penalty @ beta**2) / 2

    beta = np.zeros(x.shape[1])
    beta[0] = np.log(y.sum() / np.exp(offset).sum())
    reached = merit(beta)
    for _ in range(_MOST_STEPS):
        slope, weight = counted.slope_and_weight(x @ beta + offset, y)
        information = (x.T * weight) @ x + np.diag(penalty)
        step = np.linalg.solve(information, x.T @ slope - penalty * beta)
        if np.abs(step).max() < 1e-7:
            break
        for _ in range(_MOST_HALVINGS):
            if (value := merit(beta + step)) >= reached - 1e-9:
                break
            step /= 2
        beta = beta + step
        reached = value
    # A ratio of sums, since one failure on a stub would rule Pearson's mean of ratios.
    dispersion = max(float(slope @ slope / weight.sum()), 1.0)
    return Estimate(beta, dispersion * np.linalg.inv(information))
