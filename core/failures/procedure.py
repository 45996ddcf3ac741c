"""The source's procedure: many balanced samples, a stepwise fit of each, and a final model."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, flagged
from ..progress import SILENT, Progress
from .factors import INTERCEPT, Design
from .logistic import LogisticFit, fit, logistic, separating, stepwise
from .performance import hit_rates
from .settings import CaseRule, FinalModel, FitSettings


@dataclass(frozen=True)
class FailureHistory:
    """How often each section has failed.

    Attributes:
        failures: Those of the mode that is fitted; NaN for a section that takes no part.
        other_modes: Those of all other modes, if they are to serve as controls.
    """

    failures: Floats
    other_modes: Floats | None = None

    @property
    def failed(self) -> Bools:
        return self.failures > 0

    @property
    def intact(self) -> Bools:
        return self.failures == 0

    @property
    def known(self) -> Bools:
        return ~np.isnan(self.failures)

    def cases(self, rule: CaseRule) -> Ints:
        """The section of each failed row of a sample."""
        rows = np.flatnonzero(self.failed)
        if rule is CaseRule.EACH_FAILURE:
            return np.repeat(rows, self.failures[rows].astype(np.int64))
        return rows

    def pool(self) -> Ints:
        """The sections from which controls are drawn.

        With other modes it is the source's: those that never failed, and a row per other failure.
        """
        if self.other_modes is None:
            return np.flatnonzero(self.intact)
        other = np.where(self.known, np.nan_to_num(self.other_modes), 0).astype(np.int64)
        never_failed = np.flatnonzero(self.intact & (other == 0))
        return np.r_[never_failed, np.repeat(np.arange(len(other)), other)]

    def without(self, rows: Bools) -> FailureHistory:
        return FailureHistory(np.where(rows, np.nan, self.failures), self.other_modes)


@dataclass(frozen=True)
class Ensemble:
    """The samples and their fits.

    Attributes:
        samples: For each, the sections of its rows.
        y: 1 for the rows that are cases and 0 for the controls, alike in all samples.
        pool_size: From how many rows the controls were drawn.
        fits: The stepwise fit of each sample.
        final: The fits whose mean is the model.
        offset: Turns the log-odds in a balanced sample into those in the whole network.
    """

    samples: Ints
    y: Floats
    pool_size: int
    fits: list[LogisticFit]
    final: list[LogisticFit]
    offset: float

    @property
    def columns(self) -> Ints:
        """Those of the design that the model uses."""
        return np.unique(np.concatenate([own.columns for own in self.final]))

    def coefficients(self, width: int) -> Floats:
        """The model's, for each of the design's columns; 0 where it was dropped."""
        return np.mean([spread_out(own, own.beta, width) for own in self.final], axis=0)


def spread_out(found: LogisticFit, values: Floats, width: int, fill: float = 0.0) -> Floats:
    """From a fit's own columns to all of the design's."""
    whole = np.full(width, fill)
    whole[found.columns] = values
    return whole


def scores(design: Design, found: LogisticFit) -> Floats:
    """Of all sections, by one fit."""
    return logistic(design.x[:, found.columns] @ found.beta)


def kept_factors(design: Design, found: LogisticFit) -> Ints:
    """Their positions among the design's names."""
    return np.unique(design.factor[found.columns[1:]])


def selection_shares(design: Design, fits: list[LogisticFit]) -> Floats:
    """The share of the fits that kept each factor."""
    return np.mean([flagged(kept_factors(design, own), len(design.names)) for own in fits], axis=0)


def draw_samples(
    history: FailureHistory, settings: FitSettings, rng: np.random.Generator
) -> tuple[Ints, Floats]:
    """The `samples` and the `y` of an `Ensemble`.

    Each has all cases, and as many different controls as the pool allows, up to the same number.
    """
    cases = history.cases(settings.cases)
    pool = history.pool()
    controls = min(len(cases), len(pool))
    samples = [
        np.r_[cases, rng.choice(pool, controls, replace=False)] for _ in range(settings.samples)
    ]
    return np.array(samples), np.r_[np.ones(len(cases)), np.zeros(controls)]


def fit_ensemble(
    design: Design,
    history: FailureHistory,
    settings: FitSettings,
    rng: np.random.Generator,
    progress: Progress = SILENT,
) -> Ensemble:
    samples, y = draw_samples(history, settings, rng)
    fits = []
    for rows, part in progress.split(list(samples)):
        part(0)
        fits.append(stepwise(design.x[rows], y, design.factor, design.dummies, settings.alpha))
    if settings.final is FinalModel.BEST_FIT:
        final = [max(fits, key=lambda own: _merit(scores(design, own), history, settings.cutoff))]
    else:
        kept_by_most = np.flatnonzero(selection_shares(design, fits) > 0.5)
        wanted = np.isin(design.factor, kept_by_most) | (design.factor == INTERCEPT)
        final = [_refit(design.x[rows], y, wanted, design.dummies) for rows in samples]
    odds_in_network = history.failed.sum() / history.intact.sum()
    return Ensemble(
        samples=samples,
        y=y,
        pool_size=len(history.pool()),
        fits=fits,
        final=final,
        offset=math.log(odds_in_network * (1 - y).sum() / y.sum()),
    )


def _refit(x: Floats, y: Floats, wanted: Bools, dummies: Bools) -> LogisticFit:
    """On the wanted columns, but for levels that this sample lacks."""
    columns = np.flatnonzero(wanted & x.any(axis=0))
    return fit(x, y, columns, separating(x, y, dummies)[columns])


def _merit(score: Floats, history: FailureHistory, cutoff: float) -> tuple[float, float]:
    """The area under the fit's point of hits and false alarms; in a tie, small residuals."""
    rates = hit_rates(score > cutoff, history.failures)
    residuals = history.failed[history.known] - score[history.known]
    return (1 + rates.hit - rates.false_alarm) / 2, -float(np.mean(residuals**2))


def cross_validate(
    design: Design,
    history: FailureHistory,
    settings: FitSettings,
    rng: np.random.Generator,
    progress: Progress,
) -> tuple[Floats, Floats]:
    """Each section's score and probability from the whole procedure, run without its fold."""
    fold = np.full(len(design.x), -1)
    for group in (history.failed, history.intact):
        fold[rng.permutation(np.flatnonzero(group))] = np.arange(group.sum()) % settings.folds
    score = np.full(len(fold), np.nan)
    probability = np.full(len(fold), np.nan)
    for number, part in progress.split(range(settings.folds)):
        held_out = fold == number
        ensemble = fit_ensemble(design, history.without(held_out), settings, rng, part)
        z = design.x[held_out] @ ensemble.coefficients(design.width)
        score[held_out] = logistic(z)
        probability[held_out] = logistic(z + ensemble.offset)
    return score, probability
