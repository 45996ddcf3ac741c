"""Fitting a rate of failures to the whole network, and calibrating it on held-out sections.

Terms that were chosen and fitted on some records promise more than other records keep, most of all
for the sections that they rank first. So each section gets a rate from a fit without it, and the
calibration flattens the rates until they match what those sections recorded.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats
from ..progress import Progress
from . import poisson
from .factors import CategoryFactor, Design, NumericFactor
from .poisson import Counted, failures_of
from .rate import Curve, RateModel, chance_of_any, is_the_length
from .rate_terms import RateRecords, fit_terms, quantiles
from .settings import FitSettings

_FOLDS = 5  # Where the user has turned the cross-validation of the score off.
# The calibration may bend where these shares of the failures are expected at lower rates.
_BENDS = np.array([0.5, 0.85])
_FAILED_FOR_BENDS = 100
# It never sharpens the rates, and never makes unequal ones equal.
_SLOPES = (0.05, 1.0)
_CLUSTERING = (-1.0, 100.0)


@dataclass(frozen=True)
class RateFit:
    """A rate, and what fits without each section give it; NaN for one that took no part."""

    model: RateModel
    held_out_rate: Floats
    held_out_probability: Floats


def fit_rate(
    design: Design,
    failures: Floats,
    log_length: Floats | None,
    settings: FitSettings,
    progress: Progress,
) -> RateFit:
    """`log_length` is None for assets that have no length. NaN takes a section out of the fit."""
    exposure = np.zeros(len(failures)) if log_length is None else log_length
    usable = ~np.isnan(failures + exposure)
    records = _records(design, failures, exposure, usable)
    held_out, held_out_offset = _hold_out(records, settings, progress.part(0, 0.8))
    terms = fit_terms(records, np.ones(len(records.y), dtype=bool), settings.alpha)
    offset = terms.length_power * records.log_length

    shape = _calibration(records, held_out, held_out_offset, span=terms.log_rate)
    calibration = _levelled(shape, records, terms.log_rate, offset)
    held_out = _levelled(shape, records, held_out, held_out_offset).at(held_out)
    clustering = _clustering(records, failures_of(calibration.at(terms.log_rate) + offset))

    def of_all_sections(values: Floats) -> Floats:
        whole = np.full(len(failures), np.nan)
        whole[usable] = values
        return whole

    model = RateModel(
        counted=records.counted,
        recorded=float(records.y.sum()),
        length_power=None if log_length is None else terms.length_power,
        clustering=clustering,
        intercept=terms.intercept,
        numeric=terms.numeric,
        categories=terms.categories,
        calibration=calibration,
    )
    probability = chance_of_any(failures_of(held_out + held_out_offset), clustering)
    return RateFit(model, of_all_sections(failures_of(held_out)), of_all_sections(probability))


def _records(design: Design, failures: Floats, log_length: Floats, usable: Bools) -> RateRecords:
    """Without the length as a factor, since it is the exposure."""
    y = failures[usable]
    numeric = [NumericFactor(own.name, own.values[usable]) for own in design.numeric]
    length = np.exp(log_length[usable])
    return RateRecords(
        y=y,
        counted=Counted.FAILURES if y.max() > 1 else Counted.SECTIONS,
        log_length=log_length[usable],
        numeric=[
            own for own in numeric if np.ptp(own.values) and not is_the_length(own.values, length)
        ],
        categories=[
            CategoryFactor(own.name, own.levels, own.level[usable]) for own in design.categories
        ],
    )


def _hold_out(
    records: RateRecords, settings: FitSettings, progress: Progress
) -> tuple[Floats, Floats]:
    """Each section's log rate, and what its length adds, by a fit without its fold."""
    count = len(records.y)
    folds = settings.folds if settings.cross_validates else _FOLDS
    # A stream of its own leaves the samples of the score as they are.
    shuffled = np.random.default_rng([settings.seed, 1]).permutation(count)
    fold = np.empty(count, dtype=np.int64)
    fold[shuffled[np.argsort(records.y[shuffled], kind="stable")]] = np.arange(count) % folds
    log_rate = np.empty(count)
    offset = np.empty(count)
    for number, part in progress.split(range(folds)):
        part(0)
        held_out = fold == number
        terms = fit_terms(records, ~held_out, settings.alpha)
        log_rate[held_out] = terms.log_rate[held_out]
        offset[held_out] = terms.length_power * records.log_length[held_out]
    return log_rate, offset


def _calibration(records: RateRecords, log_rate: Floats, offset: Floats, span: Floats) -> Curve:
    """The rising curve of held-out log rates that fits the records best. It covers `span` too."""
    from scipy.optimize import minimize

    low, high = span.min() - 1, span.max() + 1
    inner = np.array([])
    if (records.y > 0).sum() >= _FAILED_FOR_BENDS:
        expected = records.counted.expected(np.clip(log_rate, low, high) + offset)
        inner = quantiles(np.clip(log_rate, low, high), expected, _BENDS)
    knots = np.unique(np.r_[low, inner, high])
    # How far each rate has come along each piece, from that of the middle section.
    along = np.clip(log_rate[:, None], knots[:-1], knots[1:])
    middle = np.median(along, axis=0)
    x = np.column_stack([np.ones(len(log_rate)), along - middle])

    def misfit(beta: Floats) -> tuple[float, Floats]:
        z = x @ beta + offset
        slope, _ = records.counted.slope_and_weight(z, records.y)
        return -records.counted.log_likelihood(z, records.y), -x.T @ slope

    pieces = len(knots) - 1
    start = np.r_[np.median(log_rate), np.ones(pieces)]
    bounds = [(None, None), *[_SLOPES] * pieces]
    slopes = minimize(misfit, start, jac=True, method="L-BFGS-B", bounds=bounds).x[1:]
    effects = np.r_[0, np.cumsum(slopes * np.diff(knots))]
    return Curve(
        name="log rate",
        knots=tuple(knots.tolist()),
        effects=tuple(effects.tolist()),
        trend=float(slopes.min()),
    )


def _levelled(curve: Curve, records: RateRecords, log_rate: Floats, offset: Floats) -> Curve:
    """Raised or lowered until these sections expect as many failures as they had."""
    ones = np.ones((len(log_rate), 1))
    z = curve.at(log_rate) + offset
    (level,) = poisson.fit(ones, records.y, z, records.counted, penalty=np.zeros(1)).beta.tolist()
    return replace(curve, effects=tuple(effect + level for effect in curve.effects))


def _clustering(records: RateRecords, failures: Floats) -> float:
    """That with which the expected `failures` fall on as many sections as have failed."""
    from scipy.optimize import brentq

    def surplus(clustering: float) -> float:
        return float(chance_of_any(failures, clustering).sum() - (records.y > 0).sum())

    low, high = _CLUSTERING
    if records.counted is Counted.SECTIONS:
        return 0.0
    if surplus(low) <= 0:
        return low
    return high if surplus(high) >= 0 else float(brentq(surplus, low, high))
