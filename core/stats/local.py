"""Local Moran, Getis-Ord Gi* and local Geary: esda's, corrected to their published definitions."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..optional import require
from .significance import NO_VARIANCE, two_sided
from .weights import SpatialWeights


@dataclass(frozen=True)
class LocalMoran:
    """`lag` is the neighbours' mean; the p-values are two-sided, from the normal distribution."""

    value: Floats
    lag: Floats
    p_conditional: Floats
    p_total: Floats


def local_moran(z: Floats, weights: SpatialWeights) -> LocalMoran:
    """I_i = z_i Σ w_ij z_j / s², with s² = Σ z² / (n − 1) (Anselin 1995).

    esda's `Is` has that scale but its conditional moments divide by n, so they are rescaled. Its
    `VI` takes each station's own fourth power for the kurtosis, so that is worked out here.
    """
    n = len(z)
    found = require("esda").Moran_Local(z, weights.row_standardised, permutations=0)
    w2 = 1 / weights.counts  # Σ w_ij², in Anselin's notation.
    b2 = (n - 1) * np.sum(z**4) / np.sum(z**2) ** 2  # The kurtosis.
    expected = -1 / (n - 1)
    variance = w2 * (n - b2) / (n - 1) + (1 - w2) * (2 * b2 - n) / ((n - 1) * (n - 2)) - expected**2
    return LocalMoran(
        value=found.Is,
        lag=weights.lag(z),
        p_conditional=_normal_p(found.Is * n / (n - 1), found.EIc, found.VIc),
        p_total=_normal_p(found.Is, expected, variance),
    )


def getis_ord(z: Floats, weights: SpatialWeights) -> Floats:
    """Gi* as the z-score of Ord and Getis (1995); NaN for a station that neighbours all others.

    esda's `Zs` is that score only on binary weights, and only for values with a positive mean.
    """
    with np.errstate(divide="ignore", invalid="ignore"):
        found = require("esda").G_Local(
            z - z.min(), weights.binary_with_self, transform="B", permutations=0, star=None
        )
    return np.where(weights.counts < len(z) - 1, found.Zs, np.nan)


def local_geary(z: Floats, weights: SpatialWeights) -> Floats:
    """C_i = Σ w_ij (z_i − z_j)² / s² (Anselin 2019). esda's s² divides by n, not n − 1."""
    found = require("esda").Geary_Local(weights.row_standardised, permutations=0).fit(z)
    return found.localG * (len(z) - 1) / len(z)


def _normal_p(value: Floats, expected: Floats | float, variance: Floats) -> Floats:
    """Two-sided; 1 where the statistic cannot vary."""
    varies = variance > NO_VARIANCE
    score = (value - expected) / np.sqrt(np.where(varies, variance, 1))
    return np.where(varies, two_sided(score), 1)
