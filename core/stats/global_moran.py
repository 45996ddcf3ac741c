"""Global Moran's I of one field, and its Moran plot. Values `z` have mean 0 and variance 1."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Bools, Floats
from ..optional import require
from ..progress import SILENT, Progress
from .permutations import Tails
from .significance import NO_VARIANCE
from .weights import SpatialWeights

_NUMBERS_AT_ONCE = 400_000
_TIE = 1e-12  # Values of I this close differ only by rounding.


@dataclass(frozen=True)
class GlobalMoran:
    """Moran's I and its test. The variance is under randomisation; both p-values are two-sided."""

    value: float
    expected: float
    variance: float
    z: float
    p: float
    p_permuted: float = math.nan


@dataclass(frozen=True)
class MoranPlot:
    """Each standardised value against its neighbours' mean; the slope of the fit is Moran's I.

    The points are those of the tested stations, and not in the order of the table.
    """

    z: Floats
    lag: Floats
    influential: Bools


def global_moran(
    z: Floats, weights: SpatialWeights, permutations: int, seed: int, progress: Progress = SILENT
) -> GlobalMoran:
    """I = Σ z_i Σ w_ij z_j / Σ z_i² on row-standardised weights."""
    found = progress.part(0, 0.2).wait_for(partial(_analytic, z, weights))
    if not permutations:
        return found
    p_permuted = _p_permuted(z, weights, permutations, seed, progress.part(0.2, 1))
    return replace(found, p_permuted=p_permuted)


def moran_plot(z: Floats, weights: SpatialWeights) -> MoranPlot:
    """A point is influential if its Cook's distance is above 4 / n."""
    n = len(z)
    lag = weights.lag(z)
    residual = lag - lag.mean() - z * np.mean(z * lag)
    leverage = (1 + z**2) / n
    # Cook's distance is residual² · leverage / scale, but a perfect fit has a scale of 0.
    scale = 2 * np.sum(residual**2) / (n - 2) * (1 - leverage) ** 2
    influential = residual**2 * leverage > 4 / n * scale + 1e-20
    return MoranPlot(z=z, lag=lag, influential=influential)


def _analytic(z: Floats, weights: SpatialWeights) -> GlobalMoran:
    with np.errstate(divide="ignore", invalid="ignore"):
        found = require("esda").Moran(z, weights.row_standardised, permutations=0)
    varies = found.VI_rand > NO_VARIANCE  # If not, every arrangement gives the same I.
    return GlobalMoran(
        value=float(found.I),
        expected=float(found.EI),
        variance=float(found.VI_rand) if varies else 0.0,
        z=float(found.z_rand) if varies else math.nan,
        p=float(found.p_rand) if varies else 1.0,
    )


def _p_permuted(
    z: Floats, weights: SpatialWeights, permutations: int, seed: int, progress: Progress
) -> float:
    """esda's draws from numpy's global generator, counts ties in one tail, and cannot stop."""

    def moran_of(arrangements: Floats) -> Floats:
        return np.mean(arrangements * (weights.links @ arrangements.T).T / weights.counts, axis=1)

    rng = np.random.default_rng(seed)
    observed = moran_of(z[None])
    at_once = max(1, _NUMBERS_AT_ONCE // len(z))
    at_most = at_least = 0
    for start in range(0, permutations, at_once):
        progress(start / permutations)
        shuffled = rng.permuted(np.tile(z, (min(at_once, permutations - start), 1)), axis=1)
        excess = moran_of(shuffled) - observed
        at_most += int(np.sum(excess <= _TIE))
        at_least += int(np.sum(excess >= -_TIE))
    tails = Tails(at_most=np.array(at_most), at_least=np.array(at_least), draws=permutations)
    return float(tails.p)
