"""What each factor does to the rate of failures, in figures that a planner can check."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools
from .factors import Design
from .rate import RateModel

# The few sections beyond these shares would give huge ratios that say nothing about the network.
_LOW, _MIDDLE, _HIGH = 0.05, 0.5, 0.95


@dataclass(frozen=True)
class RateRatio:
    """The rate at a `value` of a factor, as so many `times` that at its typical value."""

    factor: str
    value: float | str
    times: float


def rate_ratios(rate: RateModel, design: Design, fitted: Bools) -> list[RateRatio]:
    """Against the median of the `fitted` sections, or against their commonest level.

    A numeric factor gets its median, the ends of its usual range, and its bends between them.
    """
    ratios = []
    numbers = {own.name: own.values[fitted] for own in design.numeric}
    for curve in rate.numeric:
        values = numbers[curve.name]
        low, middle, high = np.quantile(values, [_LOW, _MIDDLE, _HIGH], method="lower")
        if low == high:  # Such as a rare yes among many a no.
            low, high = values.min(), values.max()
        bends = [knot for knot in curve.knots if low < knot < high]
        points = np.unique([low, middle, high, *bends])
        times = np.exp(curve.at(points) - curve.at(middle))
        ratios += [RateRatio(curve.name, *own) for own in zip(points.tolist(), times.tolist())]
    for category in rate.categories:
        commonest = category.levels[0].coefficient
        ratios += [
            RateRatio(category.name, level.name, math.exp(level.coefficient - commonest))
            for level in category.levels
        ]
    return ratios
