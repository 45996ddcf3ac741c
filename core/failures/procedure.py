"""The source's procedure: many balanced samples, a stepwise fit of each, and a final model."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..i18n import tr
from ..progress import SILENT, Progress
from .factors import Design
from .logistic import Fit, fit, logistic, separating, stepwise
from .performance import rates

FEWEST_FAILED = 10


@dataclass(frozen=True)
class Settings:
    """The source takes a case for each failure (`by_event`), and the `best_fit` as its model."""

    samples: int = 30
    alpha: float = 0.05
    cutoff: float = 0.5
    by_event: bool = False
    best_fit: bool = False


@dataclass(frozen=True)
class Records:
    """By section: its failures of the mode, NaN if it takes no part, and those of `other` modes."""

    failures: Floats
    other: Floats | None = None

    @property
    def failed(self) -> Bools:
        return self.failures > 0

    @property
    def intact(self) -> Bools:
        return self.failures == 0

    def cases(self, by_event: bool) -> Ints:
        rows = np.flatnonzero(self.failed)
        return np.repeat(rows, self.failures[rows].astype(np.int64)) if by_event else rows

    def pool(self) -> Ints:
        """With other modes, as in the source: the never failed, and a row per other failure."""
        if self.other is None:
            return np.flatnonzero(self.intact)
        other = np.where(np.isnan(self.failures), 0, np.nan_to_num(self.other)).astype(np.int64)
        return np.r_[
            np.flatnonzero(self.intact & (other == 0)), np.repeat(np.arange(len(other)), other)
        ]

    def without(self, rows: Bools) -> Records:
        return Records(np.where(rows, np.nan, self.failures), self.other)


@dataclass(frozen=True)
class Ensemble:
    """`rows` has each sample's sections, whose outcome is `y`; `fits` are their stepwise fits.

    The model is the mean of the `final` fits. Adding `offset` turns its log-odds into those of the
    whole network.
    """

    rows: Ints
    y: Floats
    pool: int
    fits: list[Fit]
    final: list[Fit]
    offset: float

    def coefficients(self, width: int) -> Floats:
        return np.mean([spread_out(own, own.beta, width) for own in self.final], axis=0)


def spread_out(found: Fit, values: Floats, width: int, fill: float = 0.0) -> Floats:
    """From a fit's own columns to all of the design's."""
    whole = np.full(width, fill)
    whole[found.columns] = values
    return whole


def scores(design: Design, found: Fit) -> Floats:
    return logistic(design.x[:, found.columns] @ found.beta)


def require_enough(records: Records) -> None:
    failed, intact = int(records.failed.sum()), int(records.intact.sum())
    if min(failed, intact) < FEWEST_FAILED:
        raise InputError(
            tr(
                "Only {failed} usable sections have failed and {intact} have not; a model needs at "
                "least {fewest} of each, and 50 to be worth much. Pool several failure modes, or "
                "take more years of records.",
                failed=failed,
                intact=intact,
                fewest=FEWEST_FAILED,
            )
        )


def draw_samples(
    records: Records, settings: Settings, rng: np.random.Generator
) -> tuple[Ints, Floats]:
    """All cases, and as many different controls as the pool allows, up to the same number."""
    cases, pool = records.cases(settings.by_event), records.pool()
    controls = min(len(cases), len(pool))
    rows = [
        np.r_[cases, rng.choice(pool, controls, replace=False)] for _ in range(settings.samples)
    ]
    return np.array(rows), np.r_[np.ones(len(cases)), np.zeros(controls)]


def fit_ensemble(
    design: Design,
    records: Records,
    settings: Settings,
    rng: np.random.Generator,
    progress: Progress = SILENT,
) -> Ensemble:
    rows, y = draw_samples(records, settings, rng)
    fits = []
    for own, part in progress.split(list(rows)):
        part(0)
        fits.append(stepwise(design.x[own], y, design.factor, design.dummies, settings.alpha))
    if settings.best_fit:
        final = [
            max(fits, key=lambda found: _merit(scores(design, found), records, settings.cutoff))
        ]
    else:
        chosen = np.r_[selection(design, fits) > 0.5, True][design.factor]
        final = []
        for own in rows:
            x = design.x[own]
            columns = np.flatnonzero(chosen & x.any(axis=0))
            final.append(fit(x, y, columns, separating(x, y, design.dummies)[columns]))
    offset = math.log(records.failed.sum() / records.intact.sum() * (1 - y).sum() / y.sum())
    return Ensemble(rows, y, len(records.pool()), fits, final, offset)


def selection(design: Design, fits: list[Fit]) -> Floats:
    """The share of the fits that kept each factor."""
    return np.mean(
        [np.isin(range(len(design.names)), design.factor[own.columns]) for own in fits], axis=0
    )


def _merit(score: Floats, records: Records, cutoff: float) -> tuple[float, float]:
    """The area under the fit's point of hits and false alarms; then its residuals."""
    hit, false_alarm = rates(score > cutoff, records.failures)
    known = records.failed | records.intact
    return (1 + hit - false_alarm) / 2, -float(np.mean((records.failed[known] - score[known]) ** 2))


def cross_validate(
    design: Design,
    records: Records,
    settings: Settings,
    folds: int,
    rng: np.random.Generator,
    progress: Progress,
) -> tuple[Floats, Floats]:
    """Each section's score and probability from the whole procedure, run without its fold."""
    fold = np.full(len(design.x), -1)
    for group in (records.failed, records.intact):
        fold[rng.permutation(np.flatnonzero(group))] = np.arange(group.sum()) % folds
    score, probability = np.full((2, len(fold)), np.nan)
    for number, part in progress.split(range(folds)):
        found = fit_ensemble(
            design, records.without(held_out := fold == number), settings, rng, part
        )
        z = design.x[held_out] @ found.coefficients(len(design.factor))
        score[held_out], probability[held_out] = logistic(z), logistic(z + found.offset)
    return score, probability
