"""The result tables of a fit. `single_scores` has a row for each fit, a column for each section."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..tables.results import ResultTable
from . import fields
from .factors import Design
from .logistic import chi_square_p
from .performance import GoodnessOfFit, hit_rates
from .procedure import Ensemble, FailureHistory, kept_factors, selection_shares, spread_out

_MOST_LOG_ODDS = 700  # Beyond it, the odds overflow.


def section_table(
    *,
    score: Floats,
    probability: Floats,
    cv_probability: Floats,
    single_scores: Floats,
    failures: Floats,
    cutoff: float,
) -> ResultTable:
    votes = (single_scores > cutoff).sum(axis=0).astype(float)
    # A fit that gives a section no score has not voted against it.
    votes[np.isnan(single_scores).any(axis=0)] = np.nan
    with_higher_score = np.searchsorted(np.sort(-score), -score)
    return ResultTable(
        {
            fields.SCORE: score,
            fields.PROBABILITY: probability,
            fields.CV_PROBABILITY: cv_probability,
            fields.LOWEST_SCORE: single_scores.min(axis=0),
            fields.HIGHEST_SCORE: single_scores.max(axis=0),
            fields.VOTES: votes,
            fields.RANK: np.where(np.isnan(score), np.nan, 1 + with_higher_score),
            fields.RESIDUAL: np.minimum(failures, 1) - score,
        }
    )


def factor_table(design: Design, ensemble: Ensemble) -> ResultTable:
    """The numbers are NaN for what the model has dropped.

    The range of an odds ratio is that of the single fits which kept the factor.
    """
    width = design.width
    shares = selection_shares(design, ensemble.fits)
    # Dividing by the scale brings these back to the units of the fields.
    beta = ensemble.coefficients(width) / design.scale
    errors = [spread_out(own, own.errors, width, np.nan) / design.scale for own in ensemble.final]
    singles = [spread_out(own, own.beta, width, np.nan) / design.scale for own in ensemble.fits]
    lowest = np.fmin.reduce(singles)
    highest = np.fmax.reduce(singles)
    rows = []
    for column, level in enumerate(_level_titles(design), 1):
        coefficient = error = p = np.nan
        if known_errors := [own[column] for own in errors if not np.isnan(own[column])]:
            coefficient = float(beta[column])
            error = float(np.mean(known_errors))
            p = chi_square_p((coefficient / error) ** 2, 1)
        rows.append(
            {
                fields.FACTOR: design.names[design.factor[column]],
                fields.LEVEL: level,
                fields.SELECTED: shares[design.factor[column]],
                fields.COEFFICIENT: coefficient,
                fields.STANDARD_ERROR: error,
                fields.ODDS_RATIO: _odds(coefficient),
                fields.LOWEST_ODDS: _odds(lowest[column]),
                fields.HIGHEST_ODDS: _odds(highest[column]),
                fields.P_VALUE: p,
            }
        )
    return ResultTable.from_rows(fields.OF_FACTORS, rows)


def single_fit_table(
    design: Design,
    history: FailureHistory,
    ensemble: Ensemble,
    single_scores: Floats,
    cutoff: float,
) -> ResultTable:
    """How each stepwise fit does on its own sample, and on the whole network."""
    rows = []
    each_fit = zip(ensemble.fits, ensemble.samples, single_scores)
    for number, (found, sample, score) in enumerate(each_fit, 1):
        on_sample = hit_rates(score[sample] > cutoff, ensemble.y)
        on_network = hit_rates(score > cutoff, history.failures)
        goodness = GoodnessOfFit.of(found.log_likelihood, score[sample], ensemble.y)
        names = [design.names[factor] for factor in kept_factors(design, found)]
        rows.append(
            {
                fields.SAMPLE: number,
                fields.SAMPLE_SIZE: len(sample),
                fields.POOL_SIZE: ensemble.pool_size,
                fields.KEPT_FACTORS: ", ".join(names),
                fields.OWN_HIT_RATE: on_sample.hit,
                fields.OWN_FALSE_ALARM_RATE: on_sample.false_alarm,
                fields.HIT_RATE: on_network.hit,
                fields.FALSE_ALARM_RATE: on_network.false_alarm,
                fields.CHI_SQUARE: goodness.chi_square,
                fields.COX_SNELL: goodness.cox_snell,
                fields.NAGELKERKE: goodness.nagelkerke,
                fields.HOSMER_LEMESHOW: goodness.hosmer_lemeshow_p,
            }
        )
    return ResultTable.from_rows(fields.OF_SINGLE_FITS, rows)


def _level_titles(design: Design) -> list[str]:
    """For each column after the intercept, such as `PE / GG`; empty for a numeric factor."""
    titles = ["" for _ in design.numeric]
    for category in design.categories:
        reference, *others = (level or "–" for level in category.levels)
        titles += [f"{level} / {reference}" for level in others]
    return titles


def _odds(log_odds: float) -> float:
    return float(np.exp(np.clip(log_odds, -_MOST_LOG_ODDS, _MOST_LOG_ODDS)))
