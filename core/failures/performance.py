"""How well scores tell failed sections from intact ones."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..stats.validation import area_under_curve
from .logistic import chi_square_p

_TENTH = 0.1
TOP_SHARES = (0.05, _TENTH, 0.2)


class HitRates(NamedTuple):
    """The shares of the failed sections, and of the intact ones, that are flagged."""

    hit: float
    false_alarm: float


@dataclass(frozen=True)
class Performance:
    """How well a model does on a network. By default, that is unknown.

    Attributes:
        hit_rate: The share of the failed sections that are flagged.
        false_alarm_rate: The share of the intact sections that are flagged.
        precision: The share of the flagged sections that have failed.
        auc: The area under the ROC curve.
        caught: The share of all failures in each of the `TOP_SHARES` of the length.
    """

    hit_rate: float = math.nan
    false_alarm_rate: float = math.nan
    precision: float = math.nan
    auc: float = math.nan
    caught: tuple[float, ...] = (math.nan,) * len(TOP_SHARES)

    @classmethod
    def of(
        cls,
        *,
        score: Floats,
        density: Floats,
        failures: Floats,
        length_m: Floats,
        cutoff: float,
    ) -> Performance:
        """A section is flagged if its score is above the cut-off. `density` is its risk a metre."""
        known = ~np.isnan(score) & ~np.isnan(failures)
        score, failures = score[known], failures[known]
        flagged = score > cutoff
        failed = failures > 0
        rates = hit_rates(flagged, failures)
        of_length, of_failures = capture_curve(density[known], failures, length_m[known])
        return cls(
            hit_rate=rates.hit,
            false_alarm_rate=rates.false_alarm,
            precision=_share(failed[flagged]),
            auc=area_under_curve(score[failed], score[~failed])[0],
            caught=tuple(np.interp(TOP_SHARES, of_length, of_failures).tolist()),
        )

    @property
    def caught_in_top_tenth(self) -> float:
        return self.caught[TOP_SHARES.index(_TENTH)]


@dataclass(frozen=True)
class GoodnessOfFit:
    """Of one fit on its own sample. `chi_square` is the likelihood ratio against no factors."""

    chi_square: float
    cox_snell: float
    nagelkerke: float
    hosmer_lemeshow_p: float

    @classmethod
    def of(cls, log_likelihood: float, p: Floats, y: Floats) -> GoodnessOfFit:
        """`p` is the fitted probability of each row, and `y` is 1 if it has failed."""
        bare = float(y.sum() * math.log(y.mean()) + (1 - y).sum() * math.log(1 - y.mean()))
        cox_snell = -math.expm1(2 * (bare - log_likelihood) / len(y))
        greatest_cox_snell = -math.expm1(2 * bare / len(y))
        return cls(
            chi_square=2 * (log_likelihood - bare),
            cox_snell=cox_snell,
            nagelkerke=cox_snell / greatest_cox_snell,
            hosmer_lemeshow_p=_hosmer_lemeshow(p, y),
        )


def hit_rates(flagged: Bools, failures: Floats) -> HitRates:
    """Sections whose failures are unknown take no part."""
    return HitRates(hit=_share(flagged[failures > 0]), false_alarm=_share(flagged[failures == 0]))


def capture_curve(density: Floats, failures: Floats, length_m: Floats) -> tuple[Floats, Floats]:
    """Shares of the length and of the failures, from the greatest risk per metre down."""
    usable = (length_m > 0) & ~np.isnan(density) & ~np.isnan(failures)
    # Ties go together.
    _, group = np.unique(-density[usable], return_inverse=True)

    def running_share(values: Floats) -> Floats:
        running = np.r_[0, np.cumsum(np.bincount(group, values[usable]))]
        return running / (running[-1] or math.nan)

    return running_share(length_m), running_share(failures)


def _share(which: Bools) -> float:
    return float(which.mean()) if len(which) else math.nan


def _hosmer_lemeshow(p: Floats, y: Floats) -> float:
    """The p-value of observed against expected failures, in ten groups by probability."""
    edges = np.unique(np.quantile(p, np.arange(1, 10) / 10))
    _, group = np.unique(np.searchsorted(edges, p), return_inverse=True)
    size = np.bincount(group)
    if len(size) <= 2:
        return math.nan
    expected = np.bincount(group, p)
    observed = np.bincount(group, y)
    variance = np.maximum(expected * (1 - expected / size), 1e-12)
    return chi_square_p(np.sum((observed - expected) ** 2 / variance), len(size) - 2)
