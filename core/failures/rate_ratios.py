"""What each factor does to the rate of failures, in figures that a planner can check."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from .factors import Design
from .procedure import FailureHistory
from .rate import RateModel

# The few sections beyond these shares would give huge ratios that say nothing about the network.
_LOW, _MIDDLE, _HIGH = 0.05, 0.5, 0.95


@dataclass(frozen=True)
class RateRatio:
    """The rate at a `value` of a factor, as so many `times` that at its typical value.

    A level's ratio rests on so many `failed` sections. That is NaN for a point of a curve.
    """

    factor: str
    value: float | str
    times: float
    failed: float = math.nan


def rate_ratios(rate: RateModel, design: Design, history: FailureHistory) -> list[RateRatio]:
    """Against the median of the fitted sections, or against their commonest level.

    A numeric factor gets its median, the ends of its usual range, and its bends between them.
    """
    ratios = []
    numbers = {own.name: own.values[history.known] for own in design.numeric}
    for curve in rate.numeric:
        values = numbers[curve.name]
        low, middle, high = np.quantile(values, [_LOW, _MIDDLE, _HIGH], method="lower")
        if low == high:  # Such as a rare yes among many a no.
            low, high = values.min(), values.max()
        bends = [knot for knot in curve.knots if low < knot < high]
        points = np.unique([low, middle, high, *bends])
        times = np.exp(curve.at(points) - curve.at(middle))
        ratios += [
            RateRatio(factor=curve.name, value=point, times=ratio)
            for point, ratio in zip(points.tolist(), times.tolist())
        ]
    labels = {own.name: own for own in design.categories}
    for category in rate.categories:
        commonest = category.levels[0].coefficient
        factor = labels[category.name]
        failed = Counter(factor.levels[level] for level in factor.level[history.failed])
        ratios += [
            RateRatio(
                factor=category.name,
                value=level.name,
                times=math.exp(level.coefficient - commonest),
                failed=failed[level.name],
            )
            for level in category.levels
        ]
    return ratios
