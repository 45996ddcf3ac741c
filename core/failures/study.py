"""A whole fit, with all that its report needs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..i18n import listing, number, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from .association import STRONG, Association, associations
from .discriminant import Discriminant
from .factors import Design
from .logistic import chi_square_p, logistic
from .model import FailureModel
from .performance import Performance, Quality, rates
from .procedure import (
    Ensemble,
    Records,
    Settings,
    cross_validate,
    fit_ensemble,
    require_enough,
    scores,
    selection,
    spread_out,
)

_FEW_FAILED, _FAILED_PER_COEFFICIENT = 50, 10


@dataclass(frozen=True)
class Term:
    """A factor, or one of its levels against the first. Its numbers are NaN if it was dropped.

    `odds_range` is that of the single fits which kept it.
    """

    factor: str
    level: str
    selected: float
    coefficient: float
    error: float
    odds_ratio: float
    odds_range: tuple[float, float]
    p: float


@dataclass(frozen=True)
class Trial:
    """One stepwise fit: its hits and false alarms on its own sample and on the whole network."""

    factors: list[str]
    on_sample: tuple[float, float]
    on_network: tuple[float, float]
    quality: Quality


@dataclass(frozen=True)
class Study:
    """The arrays are by section; `single` has a row of scores for each stepwise fit."""

    model: FailureModel
    ensemble: Ensemble
    score: Floats
    probability: Floats
    held_out: Floats
    single: Floats
    terms: list[Term]
    trials: list[Trial]
    in_sample: Performance
    crossed: Performance | None
    discriminant: tuple[Discriminant, Performance] | None
    associations: list[Association]


def study(
    name: str,
    design: Design,
    records: Records,
    length: Floats,
    settings: Settings,
    folds: int,
    seed: int,
    remarks: Remarks,
    progress: Progress = SILENT,
) -> Study:
    records = records.without(~design.complete)
    require_enough(records)
    rng, failures, share = np.random.default_rng(seed), records.failures, 0.9 / (folds + 1)
    ensemble = fit_ensemble(design, records, settings, rng, progress.part(0, share))
    crossed, held_out = None, np.full(len(failures), np.nan)
    if folds:
        other_score, held_out = cross_validate(
            design, records, settings, folds, rng, progress.part(share, 0.9)
        )
        crossed = Performance.of(other_score, held_out, failures, length, settings.cutoff)
    pairs = progress.part(0.9, 1).wait_for(lambda: associations(design, ~np.isnan(failures)))
    with np.errstate(invalid="ignore"):
        used = np.unique(np.concatenate([own.columns for own in ensemble.final]))
        z = design.x[:, used] @ ensemble.coefficients(len(design.factor))[used]
        score, probability = logistic(z), logistic(z + ensemble.offset)
        single = np.array([scores(design, own) for own in ensemble.fits])
        discriminant = _discriminant(design, ensemble, failures, length)
    trials = [
        Trial(
            [design.names[n] for n in np.unique(design.factor[found.columns[1:]])],
            rates(own[rows] > settings.cutoff, ensemble.y),
            rates(own > settings.cutoff, failures),
            Quality.of(found.log_likelihood, own[rows], ensemble.y),
        )
        for found, rows, own in zip(ensemble.fits, ensemble.rows, single)
    ]
    _remark(design, records, ensemble, pairs, remarks)
    return Study(
        FailureModel.of(name, design, records, ensemble),
        *(ensemble, score, probability, held_out, single, _terms(design, ensemble), trials),
        in_sample=Performance.of(score, probability, failures, length, settings.cutoff),
        crossed=crossed,
        discriminant=discriminant,
        associations=pairs,
    )


def _discriminant(
    design: Design, ensemble: Ensemble, failures: Floats, length: Floats
) -> tuple[Discriminant, Performance] | None:
    """The median fit of the same samples."""
    x = design.x[:, 1 : 1 + len(design.metric)]
    if not design.metric or len(ensemble.y) < 2 * len(design.metric):
        return None
    fits = sorted(
        (Discriminant.of(x[rows], ensemble.y) for rows in ensemble.rows),
        key=lambda own: own.eigenvalue,
    )
    score = (middle := fits[len(fits) // 2]).score(x)
    probability = logistic(middle.distance * (middle.b0 + x @ middle.b) + ensemble.offset)
    return middle, Performance.of(score, probability, failures, length, 0.5)


def _terms(design: Design, ensemble: Ensemble) -> list[Term]:
    width, shares = len(design.factor), selection(design, ensemble.fits)
    errors = (
        np.array([spread_out(own, own.errors, width, np.nan) for own in ensemble.final])
        / design.scale
    )
    singles = (
        np.array([spread_out(own, own.beta, width, np.nan) for own in ensemble.fits]) / design.scale
    )
    beta = ensemble.coefficients(width) / design.scale
    levels = [""] * len(design.metric) + [
        f"{x or '–'} / {own.levels[0] or '–'}" for own in design.nominal for x in own.levels[1:]
    ]
    terms = []
    for column, level in enumerate(levels, 1):
        known, factor = errors[~np.isnan(errors[:, column]), column], design.factor[column]
        coefficient, error = (
            (float(beta[column]), float(known.mean())) if len(known) else (np.nan, np.nan)
        )
        ends = (np.fmin.reduce(singles[:, column]), np.fmax.reduce(singles[:, column]))
        odds, low, high = np.exp(np.clip([coefficient, *ends], -700, 700)).tolist()
        p = chi_square_p((coefficient / error) ** 2, 1) if len(known) else np.nan
        terms.append(
            Term(
                design.names[factor],
                level,
                float(shares[factor]),
                coefficient,
                error,
                odds,
                (low, high),
                p,
            )
        )
    return terms


def _remark(
    design: Design, records: Records, ensemble: Ensemble, pairs: list[Association], remarks: Remarks
) -> None:
    failed = int(records.failed.sum())
    coefficients = max(len(own.columns) for own in ensemble.final) - 1
    if failed < max(_FEW_FAILED, _FAILED_PER_COEFFICIENT * coefficients):
        remarks.warn(
            tr(
                "{failed} failed sections are few for {count} coefficients. Trust the "
                "cross-validated figures, not the others.",
                failed=failed,
                count=coefficients,
            )
        )
    if left_out := int((~design.complete).sum()):
        remarks.warn(
            tr(
                "Sections left out of the fit for want of a numeric factor: {count}.",
                count=left_out,
            )
        )
    for own in design.nominal:
        present, hit = (
            np.bincount(own.level[rows], minlength=len(own.levels))
            for rows in (records.intact, records.failed)
        )
        if spared := [
            quoted(level) for level, n, k in zip(own.levels, present, hit) if n and not k
        ]:
            remarks.warn(
                tr(
                    "These values of {field} have no failure: {values}. A weak prior keeps their "
                    "probability above 0; it is little more than a guess.",
                    field=quoted(own.name),
                    values=listing(spared),
                )
            )
    if any(own.held[~design.dummies[own.columns]].any() for own in ensemble.final):
        remarks.warn(
            tr(
                "The factors tell failed from intact sections almost perfectly. Check that none of "
                "them is a result of the repair."
            )
        )
    for pair in pairs:
        if abs(pair.value) >= STRONG:
            remarks.warn(
                tr(
                    "{one} and {other} go strongly together ({value}), so their effects cannot be "
                    "told apart. Use only one.",
                    one=quoted(pair.one),
                    other=quoted(pair.other),
                    value=number(pair.value, 2),
                )
            )
