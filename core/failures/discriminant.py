"""Linear discriminant analysis on the metric factors, the source's method of comparison."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .logistic import logistic


@dataclass(frozen=True)
class Discriminant:
    """Y = b0 + b · x is above 0 for a failed section. `distance` lies between the two centroids."""

    b0: float
    b: Floats
    distance: float
    eigenvalue: float
    chi_square: float

    @classmethod
    def of(cls, x: Floats, y: Floats) -> Discriminant:
        means = np.array([x[y == group].mean(axis=0) for group in (0, 1)])
        within, rows = x - means[y.astype(np.int64)], len(y)
        weights = np.linalg.pinv(within.T @ within / (rows - 2)) @ (means[1] - means[0])
        distance = math.sqrt(max(weights @ (means[1] - means[0]), 1e-300))
        eigenvalue = float(distance**2 * y.sum() * (1 - y).sum() / rows / (rows - 2))
        b = weights / distance
        chi_square = (rows - 1 - (x.shape[1] + 2) / 2) * math.log1p(eigenvalue)
        return cls(float(-b @ means.mean(axis=0)), b, distance, eigenvalue, chi_square)

    @property
    def canonical_correlation(self) -> float:
        return math.sqrt(self.eigenvalue / (1 + self.eigenvalue))

    @property
    def wilks_lambda(self) -> float:
        return 1 / (1 + self.eigenvalue)

    def score(self, x: Floats) -> Floats:
        """The probability of having failed, for equal priors."""
        return logistic(self.distance * (self.b0 + x @ self.b))
