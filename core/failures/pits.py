"""The depth of corrosion pits in iron and steel, in millimetres after so many years."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats

PitDepth = Callable[[Floats], Floats]
"""From each pipe's age in years to the depth of its deepest pit in millimetres."""

LONGEST_YEARS = 10_000
_BISECTIONS = 50


def rajani(a: Floats, b: Floats, c: Floats) -> PitDepth:
    """Rajani et al. (2000): fast at first, and then at the long-term rate."""
    return lambda years: a * years - b * np.expm1(-c * years)


def linear(rate: Floats) -> PitDepth:
    """At a steady rate in millimetres a year."""
    return lambda years: rate * years


def rossum(constant: float, ph: Floats, n: Floats, resistivity: Floats) -> PitDepth:
    """Rossum (1969). The constant must fit the resistivity's unit."""
    return lambda years: constant * (np.maximum(10 - ph, 0) * years / resistivity) ** n


def years_to(pit: PitDepth, depth_mm: Floats) -> Floats:
    """When a pit gets so deep, by bisection; infinite if that is after `LONGEST_YEARS`."""
    low = np.zeros(len(depth_mm))
    high = np.full(len(depth_mm), float(LONGEST_YEARS))
    deepest_mm = pit(high)
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        reached = pit(middle) >= depth_mm
        low = np.where(reached, low, middle)
        high = np.where(reached, middle, high)
    return np.select([deepest_mm >= depth_mm, deepest_mm < depth_mm], [high, np.inf], np.nan)
