"""Linear discriminant analysis on the numeric factors, the source's method of comparison."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .logistic import logistic


@dataclass(frozen=True)
class Discriminant:
    """The function Y = b0 + b · x, which is above 0 for a section that looks like a failed one.

    Attributes:
        distance: Between the mean Y of the failed sections and that of the intact ones.
        eigenvalue: The variation of Y between the two groups, over that within them.
        chi_square: Bartlett's statistic for the test that the groups differ.
    """

    b0: float
    b: Floats
    distance: float
    eigenvalue: float
    chi_square: float

    @classmethod
    def of(cls, x: Floats, y: Floats) -> Discriminant:
        """`x` has a column for each factor, and `y` is 1 for the rows that have failed."""
        rows, factors = x.shape
        means = np.array([x[y == group].mean(axis=0) for group in (0, 1)])
        apart = means[1] - means[0]
        within = x - means[y.astype(np.int64)]
        weights = np.linalg.pinv(within.T @ within / (rows - 2)) @ apart
        distance = math.sqrt(max(weights @ apart, 1e-300))
        eigenvalue = float(distance**2 * y.sum() * (1 - y).sum() / rows / (rows - 2))
        b = weights / distance
        return cls(
            b0=float(-b @ means.mean(axis=0)),
            b=b,
            distance=distance,
            eigenvalue=eigenvalue,
            chi_square=(rows - 1 - (factors + 2) / 2) * math.log1p(eigenvalue),
        )

    @property
    def canonical_correlation(self) -> float:
        return math.sqrt(self.eigenvalue / (1 + self.eigenvalue))

    @property
    def wilks_lambda(self) -> float:
        return 1 / (1 + self.eigenvalue)

    def log_odds(self, x: Floats) -> Floats:
        """Of having failed, for equal priors."""
        return self.distance * (self.b0 + x @ self.b)

    def score(self, x: Floats) -> Floats:
        """The probability of having failed, for equal priors."""
        return logistic(self.log_odds(x))
