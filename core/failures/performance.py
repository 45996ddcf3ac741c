"""How well scores tell failed sections from intact ones."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..stats.validation import area_under_curve
from .logistic import chi_square_p

TOP_SHARES = (0.05, 0.1, 0.2)


@dataclass(frozen=True)
class Performance:
    """`caught` is the share of all failures in each of the `TOP_SHARES` of the length."""

    hit_rate: float
    false_alarm_rate: float
    precision: float
    auc: float
    caught: tuple[float, ...]

    @classmethod
    def of(
        cls, score: Floats, probability: Floats, failures: Floats, length: Floats, cutoff: float
    ) -> Performance:
        known = ~np.isnan(score + failures)
        score, probability, failures, length = (
            x[known] for x in (score, probability, failures, length)
        )
        flagged, failed = score > cutoff, failures > 0
        precision = float(failed[flagged].mean()) if flagged.any() else math.nan
        caught = np.interp(TOP_SHARES, *capture_curve(probability, failures, length))
        auc = area_under_curve(score[failed], score[~failed])[0]
        return cls(*rates(flagged, failures), precision, auc, tuple(caught.tolist()))


@dataclass(frozen=True)
class Quality:
    """Of one fit on its own sample."""

    chi_square: float
    cox_snell: float
    nagelkerke: float
    hosmer_lemeshow_p: float

    @classmethod
    def of(cls, log_likelihood: float, p: Floats, y: Floats) -> Quality:
        bare = float(y.sum() * math.log(y.mean()) + (1 - y).sum() * math.log(1 - y.mean()))
        cox_snell = -math.expm1(2 * (bare - log_likelihood) / len(y))
        nagelkerke = cox_snell / -math.expm1(2 * bare / len(y))
        return cls(2 * (log_likelihood - bare), cox_snell, nagelkerke, _hosmer_lemeshow(p, y))


def rates(flagged: Bools, failures: Floats) -> tuple[float, float]:
    """The shares of the failed sections, and of the intact ones, that are flagged."""
    hit, false_alarm = (
        flagged[own].mean() if own.any() else math.nan for own in (failures > 0, failures == 0)
    )
    return float(hit), float(false_alarm)


def capture_curve(probability: Floats, failures: Floats, length: Floats) -> tuple[Floats, Floats]:
    """Shares of the length and of the failures, from the greatest probability per metre down."""
    usable = (length > 0) & ~np.isnan(probability + failures)
    # Ties go together.
    _, group = np.unique(-probability[usable] / length[usable], return_inverse=True)
    metres, found = (np.r_[0, np.cumsum(np.bincount(group, x[usable]))] for x in (length, failures))
    return metres / (metres[-1] or math.nan), found / (found[-1] or math.nan)


def _hosmer_lemeshow(p: Floats, y: Floats) -> float:
    edges = np.unique(np.quantile(p, np.arange(1, 10) / 10))
    group = np.unique(np.searchsorted(edges, p), return_inverse=True)[1]
    size, expected, observed = np.bincount(group), np.bincount(group, p), np.bincount(group, y)
    variance = np.maximum(expected * (1 - expected / size), 1e-12)
    return (
        chi_square_p(np.sum((observed - expected) ** 2 / variance), len(size) - 2)
        if len(size) > 2
        else math.nan
    )
