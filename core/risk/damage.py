"""Damage functions: how far water of some depth and velocity puts a station out of service."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np

from ..arrays import Floats

GRAVITY = 9.81


@dataclass(frozen=True)
class LogisticCurve:
    """The exposure E rises smoothly with the impact W of the depth h and the velocity v.

    E = 1 / (1 + (a / W)^b) with W = (h / hw)^alpha (1 + beta F²) and F = v / sqrt(g h).

    After Lazzarin et al. (2022), as applied by Staaden (2026). With alpha = 1 and beta = 0.5, W is
    the energy head h + v²/2g over the threshold hw, which stays finite on a thin film of water.
    """

    a: float = 1.0
    b: float = 3.0
    alpha: float = 1.0
    beta: float = 0.5

    def __call__(self, depth_m: Floats, velocity_ms: Floats, threshold_m: Floats) -> Floats:
        with np.errstate(all="ignore"):
            # In logarithms, so that no depth is too small or too large for the powers.
            impact = self.alpha * np.log(depth_m / threshold_m) + self._flow(depth_m, velocity_ms)
            return 1 / (1 + np.exp(self.b * (np.log(self.a) - impact)))

    def even_threshold_m(self, depth_m: Floats, velocity_ms: Floats) -> Floats:
        """The threshold with which this water gives an exposure of 0.5."""
        return depth_m * np.exp((self._flow(depth_m, velocity_ms) - np.log(self.a)) / self.alpha)

    def _flow(self, depth_m: Floats, velocity_ms: Floats) -> Floats:
        """The logarithm of 1 + beta F²."""
        return np.log(depth_m + self.beta * velocity_ms**2 / GRAVITY) - np.log(depth_m)


@dataclass(frozen=True)
class StepCurve:
    """Nothing below the threshold, failure from it on."""

    def __call__(self, depth_m: Floats, velocity_ms: Floats, threshold_m: Floats) -> Floats:
        return np.heaviside(depth_m - threshold_m, 1.0)


@dataclass(frozen=True)
class TableCurve:
    """Straight lines from (0, 0) through `points`, holding the last value beyond them.

    A point's depth is in metres, or in multiples of the station's threshold if `relative`.
    """

    name: str
    points: tuple[tuple[float, float], ...]
    relative: bool = False

    def __call__(self, depth_m: Floats, velocity_ms: Floats, threshold_m: Floats) -> Floats:
        return self.at(depth_m / threshold_m if self.relative else depth_m)

    def at(self, level: Floats) -> Floats:
        """The exposure at a depth that is given as those of the points are."""
        first_depth, _ = self.points[0]
        points = self.points if first_depth == 0 else ((0.0, 0.0), *self.points)
        depths, shares = np.transpose(points)
        return np.interp(level, depths, shares)


Curve = Union[LogisticCurve, StepCurve, TableCurve]
