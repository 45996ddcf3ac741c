"""Fragility curves: the chance of failing at a local intensity, by class of asset."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..risk import Model, exposure_index

Curve = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Weibull:
    """F = 1 − exp(−(x / scale)^shape), the distribution of a weakest link."""

    scale: float
    shape: float

    @classmethod
    def through(cls, x1: float, p1: float, x2: float, p2: float) -> Weibull:
        """The curve with the chances p1 and p2 at the intensities x1 and x2."""
        shape = math.log(math.log1p(-p2) / math.log1p(-p1)) / math.log(x2 / x1)
        return cls(x2 / (-math.log1p(-p2)) ** (1 / shape), shape)

    def __call__(self, level: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return -np.expm1(-((np.maximum(level, 0) / self.scale) ** self.shape))


@dataclass(frozen=True)
class Lognormal:
    """F = Φ(ln(x / median) / beta)."""

    median: float
    beta: float

    def __call__(self, level: Floats) -> Floats:
        from scipy.special import ndtr

        with np.errstate(divide="ignore"):
            return ndtr(np.log(np.maximum(level, 0) / self.median) / self.beta)


@dataclass(frozen=True)
class FloodCurve:
    """The model's damage function, for still water in metres."""

    threshold_m: float
    model: Model

    def __call__(self, level: Floats) -> Floats:
        return exposure_index(level, threshold_m=self.threshold_m, model=self.model)


@dataclass(frozen=True)
class Series:
    """Independent parts, of which one failing is enough."""

    parts: Sequence[Curve]

    def __call__(self, level: Floats) -> Floats:
        return in_series([part(level) for part in self.parts])


def takes_metres(curve: Curve) -> bool:
    """Whether the curve, or a part of it, is for depths of water."""
    parts = curve.parts if isinstance(curve, Series) else [curve]
    return any(isinstance(part, FloodCurve) for part in parts)


def typical_level(curves: Iterable[Curve]) -> float | None:
    """The intensity at which the middle one of these curves is half way up, to two digits.

    It shows which unit the curves take. None if no curve ever rises.
    """
    levels = np.geomspace(1e-4, 1e6, 4001)
    chances = [curve(levels) for curve in curves]
    half_way = sorted(levels[np.argmax(own >= own[-1] / 2)] for own in chances if own[-1] > 0)
    return float(f"{half_way[(len(half_way) - 1) // 2]:.2g}") if half_way else None


def in_series(chances: Sequence[Floats]) -> Floats:
    """The chance that at least one of some independent parts fails."""
    return chances[0] if len(chances) == 1 else 1 - np.prod(1 - np.array(chances), axis=0)


def repeated(chance: Floats, times: Floats | float) -> Floats:
    """For so many independent lengths of line, each with this chance."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(np.asarray(times) == 0, 0, -np.expm1(times * np.log1p(-chance)))
