"""p-values, and their correction for testing every station at once."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats
from .settings import Correction

NO_VARIANCE = 1e-14  # A statistic's variance up to this is rounding: it cannot vary.


def corrected(p: Floats, correction: Correction) -> Floats:
    """Adjusted p-values, to compare with alpha; FDR is that of Benjamini and Hochberg (1995)."""
    if correction is Correction.NONE:
        return p
    if correction is Correction.BONFERRONI:
        return np.minimum(p * len(p), 1)
    largest_first = np.argsort(p)[::-1]
    ranks = np.arange(len(p), 0, -1)
    q = np.empty_like(p)
    q[largest_first] = np.minimum.accumulate(p[largest_first] * len(p) / ranks)
    return q


def permutations_needed(tests: int, alpha: float, correction: Correction) -> int:
    """The fewest with which one station alone can pass, as p is never below 2 / (P + 1)."""
    factor = 1 if correction is Correction.NONE else tests
    return math.ceil(2 * factor / alpha - 1e-6) - 1


def two_sided(z: Floats) -> Floats:
    """The p-value of a standard normal score."""
    from scipy.special import ndtr

    return 2 * ndtr(-np.abs(z))
