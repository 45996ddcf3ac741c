"""Global Moran's I: whether like values lie together in the layer as a whole."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..optional import require
from ..progress import SILENT, Progress
from .permutations import Tails
from .weights import Weights


@dataclass(frozen=True)
class Moran:
    """The variance is under randomisation, and both p-values are two-sided."""

    value: float
    expected: float
    variance: float
    z: float
    p: float
    p_permuted: float


@dataclass(frozen=True)
class MoranPlot:
    """Each standardised value against its neighbours' mean; the slope of the fit is Moran's I."""

    z: Floats
    lag: Floats
    influential: Bools


def global_moran(
    z: Floats, weights: Weights, permutations: int, seed: int, progress: Progress = SILENT
) -> Moran:
    """I = Σ z_i Σ w_ij z_j / Σ z_i² on row-standardised weights."""
    found = progress.part(0, 0.2).wait_for(lambda: _analytic(z, weights))
    p_permuted = _permuted(z, weights, permutations, seed, progress.part(0.2, 1))
    return Moran(*found, p_permuted if permutations else np.nan)


def moran_plot(z: Floats, weights: Weights) -> MoranPlot:
    """A point is influential if its Cook's distance is above 4 / n."""
    n, lag = len(z), weights.links @ z / weights.counts
    residual = lag - lag.mean() - z * np.mean(z * lag)
    leverage = (1 + z**2) / n
    scale = 2 * np.sum(residual**2) / (n - 2) * (1 - leverage) ** 2
    return MoranPlot(z, lag, residual**2 * leverage > 4 / n * scale + 1e-20)


def _analytic(z: Floats, weights: Weights) -> tuple[float, float, float, float, float]:
    with np.errstate(divide="ignore", invalid="ignore"):
        found = require("esda").Moran(z, weights.row_standardised, permutations=0)
    if not found.VI_rand > 1e-14:  # Every arrangement gives the same I.
        return float(found.I), float(found.EI), 0.0, np.nan, 1.0
    return (
        float(found.I),
        float(found.EI),
        float(found.VI_rand),
        float(found.z_rand),
        float(found.p_rand),
    )


def _permuted(
    z: Floats, weights: Weights, permutations: int, seed: int, progress: Progress
) -> float:
    """esda's draws from numpy's global generator, counts ties in one tail, and cannot stop."""

    def moran_of(rows: Floats) -> Floats:
        return np.mean(rows * (weights.links @ rows.T).T / weights.counts, axis=1)

    rng, observed = np.random.default_rng(seed), moran_of(z[None])
    size, excess = max(1, 400_000 // len(z)), [np.empty(0)]
    for start in range(0, permutations, size):
        progress(start / permutations)
        shuffled = rng.permuted(np.tile(z, (min(size, permutations - start), 1)), axis=1)
        excess.append(moran_of(shuffled) - observed)
    beyond = np.concatenate(excess)[:, None]
    return float(
        Tails(np.sum(beyond <= 1e-12, axis=0), np.sum(beyond >= -1e-12, axis=0), permutations).p[0]
    )
