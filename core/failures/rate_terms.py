"""Choosing and fitting the terms of a rate: which factors count, and whether their effects bend."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from . import poisson
from .factors import INTERCEPT, CategoryFactor, NumericFactor
from .poisson import Counted, Estimate
from .rate import Curve
from .terms import CategoryTerm, LevelTerm

# A normal prior keeps a rare level, or a bend with few failures, from taking a wild value.
_PRIOR = 1 / 1.5**2
_WEAK_PRIOR = 1 / 10**2
_MOST_PIECES, _FAILED_PER_PIECE = 5, 30
_BEND_ALPHA = 0.01
# Failures are in proportion to length, unless the records leave no doubt of the contrary.
_POWER_ALPHA = 0.001
_LENGTH = -2


@dataclass(frozen=True)
class RateRecords:
    """The sections to which a rate is fitted. Nothing about them is unknown.

    Attributes:
        y: What was recorded of each.
        log_length: In standard lengths; 0 for assets that have none.
    """

    y: Floats
    counted: Counted
    log_length: Floats
    numeric: list[NumericFactor]
    categories: list[CategoryFactor]


@dataclass(frozen=True)
class RateTerms:
    """A rate before its calibration. `log_rate` has a value for held-out sections too."""

    intercept: float
    length_power: float
    numeric: tuple[Curve, ...]
    categories: tuple[CategoryTerm, ...]
    log_rate: Floats


@dataclass(frozen=True)
class _Columns:
    """The design matrix of a rate.

    Attributes:
        factor: For each column, the position of its factor, `INTERCEPT` or `_LENGTH`.
        bends: Which columns let the effect of a numeric factor bend at a knot.
        knots: For each numeric factor.
    """

    x: Floats
    factor: Ints
    bends: Bools
    penalty: Floats
    knots: list[Floats]


def fit_terms(records: RateRecords, training: Bools, alpha: float) -> RateTerms:
    """Fit to the `training` sections, and keep the factors that pass at the level `alpha`."""
    columns = _columns(records, training)

    def fit(wanted: Bools) -> Estimate:
        return poisson.fit(
            x=columns.x[np.ix_(training, wanted)],
            y=records.y[training],
            offset=records.log_length[training],
            counted=records.counted,
            penalty=columns.penalty[wanted],
        )

    def coefficients(wanted: Bools) -> Floats:
        beta = np.zeros(len(wanted))
        beta[wanted] = fit(wanted).beta
        return beta

    kept = _select(fit(np.ones(len(columns.factor), dtype=bool)), columns, alpha)
    beta = coefficients(kept)
    straight = coefficients(kept & ~columns.bends) if columns.bends[kept].any() else beta

    curves = []
    for factor, (own, knots) in enumerate(zip(records.numeric, columns.knots)):
        block = columns.factor == factor
        if kept[block].any():
            bent = kept[block & columns.bends].any()
            points = knots if bent else knots[[0, -1]]
            effects = _basis(points, knots, own) @ beta[block]
            trend = float(straight[block][0] / np.std(own.values))
            curves.append(
                Curve(
                    name=own.name,
                    knots=tuple(points.tolist()),
                    effects=tuple(effects.tolist()),
                    trend=trend,
                )
            )
    categories = []
    for factor, category in enumerate(records.categories, len(records.numeric)):
        block = columns.factor == factor
        if kept[block].any():
            names = [category.levels[level] for level in np.unique(category.level)]
            levels = tuple(map(LevelTerm, names, beta[block].tolist()))
            categories.append(CategoryTerm(category.name, levels))
    of_length = columns.factor == _LENGTH
    return RateTerms(
        intercept=float(beta[0]),
        length_power=1 + float(beta[of_length].sum()),
        numeric=tuple(curves),
        categories=tuple(categories),
        log_rate=columns.x @ np.where(of_length, 0, beta),
    )


def quantiles(values: Floats, weights: Floats, shares: Floats) -> Floats:
    """The values below which these shares of the weight lie."""
    order = np.argsort(values)
    running = np.cumsum(weights[order]) / weights.sum()
    return values[order][np.searchsorted(running, shares)]


def _columns(records: RateRecords, training: Bools) -> _Columns:
    count = len(records.y)
    blocks = [np.ones((count, 1)), records.log_length[:, None]]
    factor = [INTERCEPT, _LENGTH]
    bends = [False, False]
    all_knots = [_knots(own.values, records, training) for own in records.numeric]
    for position, (own, knots) in enumerate(zip(records.numeric, all_knots)):
        blocks.append(_basis(own.values, knots, own))
        factor += [position] * (len(knots) - 1)
        bends += [False] + [True] * (len(knots) - 2)
    for position, category in enumerate(records.categories, len(records.numeric)):
        # Each level has a column, so that the prior draws it to the middle, not to a reference.
        levels = np.unique(category.level)
        blocks.append(category.level[:, None] == levels)
        factor += [position] * len(levels)
        bends += [False] * len(levels)
    is_level = np.array(factor) >= len(records.numeric)
    penalty = np.where(is_level | np.array(bends), _PRIOR, _WEAK_PRIOR)
    penalty[0] = 0
    for position, own in enumerate(records.numeric):
        if len(np.unique(own.values)) == 2:
            # As for two levels. Else Wald's test would drop it just when one has no failure at all.
            step = np.ptp(own.values) / np.std(own.values)
            penalty[factor.index(position)] = _PRIOR / 2 * step**2
    return _Columns(
        x=np.column_stack(blocks),
        factor=np.array(factor),
        bends=np.array(bends),
        penalty=penalty,
        knots=all_knots,
    )


def _knots(values: Floats, records: RateRecords, training: Bools) -> Floats:
    """The ends, and between them pieces with equal shares of the length and the failed sections."""
    failed = training & (records.y > 0)
    length = np.exp(records.log_length) * training
    pieces = int(np.clip(failed.sum() // _FAILED_PER_PIECE, 1, _MOST_PIECES))
    weights = failed / failed.sum() + length / length.sum()
    inner = quantiles(values, weights, np.arange(1, pieces) / pieces)
    return np.unique(np.r_[values.min(), inner, values.max()])


def _basis(values: Floats, knots: Floats, factor: NumericFactor) -> Floats:
    """A straight line through the factor's mean, and a peak at each inner knot."""
    line = (values - np.mean(factor.values)) / np.std(factor.values)
    peaks = [np.interp(values, knots, heights) for heights in np.eye(len(knots))[1:-1]]
    return np.column_stack([line, *peaks])


def _select(estimate: Estimate, columns: _Columns, alpha: float) -> Bools:
    """Backward elimination: of the bends, then of the power of length, then of whole factors."""
    of_factors = [columns.factor == own for own in np.unique(columns.factor) if own >= 0]
    stages = (
        ([block & columns.bends for block in of_factors], _BEND_ALPHA),
        ([columns.factor == _LENGTH], _POWER_ALPHA),
        (of_factors, alpha),
    )
    kept = np.ones(len(columns.factor), dtype=bool)
    for blocks, level in stages:
        while left := [block & kept for block in blocks if (block & kept).any()]:
            p_values = [estimate.p_value(block) for block in left]
            if max(p_values) <= level:
                break
            weakest = left[int(np.argmax(p_values))]
            estimate = estimate.without(weakest)
            kept &= ~weakest
    return kept
