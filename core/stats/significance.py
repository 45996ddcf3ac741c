"""Correcting p-values for testing every station at once."""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np

from ..arrays import Floats


class Correction(IntEnum):
    FDR = 0
    NONE = 1
    BONFERRONI = 2


def corrected(p: Floats, correction: Correction) -> Floats:
    """Adjusted p-values, to compare with alpha; FDR is that of Benjamini and Hochberg (1995)."""
    if correction is Correction.NONE:
        return p
    if correction is Correction.BONFERRONI:
        return np.minimum(p * len(p), 1)
    order = np.argsort(p)[::-1]
    q = np.empty_like(p)
    q[order] = np.minimum.accumulate(p[order] * len(p) / np.arange(len(p), 0, -1))
    return q


def permutations_needed(tests: int, alpha: float, correction: Correction) -> int:
    """The fewest with which one station alone can pass, as p is never below 2 / (P + 1)."""
    return math.ceil(2 * (1 if correction is Correction.NONE else tests) / alpha - 1e-6) - 1


def two_sided(z: Floats) -> Floats:
    from scipy.special import ndtr

    return 2 * ndtr(-np.abs(z))
