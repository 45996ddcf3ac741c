"""Learning from repair records which sections fail, and how far that can be trusted."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import plural, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.results import ResultTable
from ..tables.table import Table
from .association import Association, associations
from .attributes import read_failures, read_lengths_m
from .discriminant import Discriminant
from .factors import Design, read_design
from .fit_checks import (
    has_enough,
    require_enough,
    warn_of_length_power,
    warn_of_settings,
    warn_of_weaknesses,
)
from .fit_tables import factor_table, section_table, single_fit_table
from .input_fields import ALL_FAILURES_FIELD, CATEGORY_FIELDS, FAILURES_FIELD, NUMERIC_FIELDS
from .logistic import logistic
from .model import FailureModel
from .no_effect import warn_of_no_effect
from .performance import Performance
from .procedure import Ensemble, FailureHistory, cross_validate, fit_ensemble, scores
from .rate import log_lengths
from .rate_fit import fit_rate
from .rate_ratios import RateRatio, rate_ratios
from .ruler import Engine, no_engine
from .settings import FitSettings
from .terms import FactorValues

_DISCRIMINANT_CUTOFF = 0.5  # Halfway between the two groups.


@dataclass(frozen=True)
class FitTotals:
    """How well the model does. What was not worked out is NaN throughout.

    Attributes:
        fitted: On the data that it was fitted to, which flatters it.
        cross_validated: On sections that it has not seen: the figures to plan with.
        discriminant: Of the discriminant analysis, on the fitted data.
    """

    fitted: Performance
    cross_validated: Performance
    discriminant: Performance


@dataclass(frozen=True)
class FitResult:
    """A fitted model, and all that is needed to judge it.

    Attributes:
        sections: The score and the probability of each.
        factors: A row for each numeric factor, and for each level against the commonest.
        rate_ratios: What each factor does to the rate of failures.
        single_fits: A row for each sample.
        discriminant: The median one of the same samples; None without numeric factors.
        associations: Between the factors, the strongest first.
        failures: Of each section; NaN for one that was left out of the fit.
        length_m: Of each section; 1 for assets that have no length.
        density: What the sections are ranked by: the failures per length, or else the probability.
        cv_density: The same from fits without the section.
    """

    model: FailureModel
    sections: ResultTable
    factors: ResultTable
    rate_ratios: list[RateRatio]
    single_fits: ResultTable
    totals: FitTotals
    is_cross_validated: bool
    discriminant: Discriminant | None
    associations: list[Association]
    failures: Floats
    length_m: Floats
    density: Floats
    cv_density: Floats
    remarks: Remarks


def fit_failures(
    sections: Table,
    settings: FitSettings = FitSettings(),
    *,
    engine: Engine = no_engine,
    progress: Progress = SILENT,
) -> FitResult:
    """Fit the failed sections against as many intact ones, many times over (Friedl 2012).

    That gives the score. The probability of a section with a length comes from a rate of failures,
    which is fitted to the whole network.

    The table must have a choice for `FAILURES_FIELD`, and for `NUMERIC_FIELDS`, `CATEGORY_FIELDS`
    or both. An `engine` is needed only for lines without a length field.
    """
    remarks = Remarks()
    with remarks.kept_on_error():
        counted = sections.require([FAILURES_FIELD], remarks)[FAILURES_FIELD.key]
        numeric = sections.find_several(NUMERIC_FIELDS, (), remarks)
        categories = sections.find_several(CATEGORY_FIELDS, (), remarks)
        _refuse_as_factor(counted, [*numeric, *categories])
        recorded = _read_history(sections, counted, remarks)
        warn_of_settings(settings, recorded, remarks)
        length_m = read_lengths_m(sections, engine, remarks, progress.part(0, 0.04))
        design = read_design(numeric, categories, len(sections), remarks)
        history = recorded.without(~design.complete)
        require_enough(history)
        log_length = _exposure(length_m, history, remarks)
    weights = np.ones(len(sections)) if length_m is None or log_length is None else length_m
    judge = partial(Performance.of, failures=history.failures, length_m=weights)

    rng = np.random.default_rng(settings.seed)
    fitting = progress.part(0.06, 0.75)
    first_share = 1 / (settings.folds + 1) if settings.cross_validates else 1
    ensemble = fit_ensemble(design, history, settings, rng, fitting.part(0, first_share))
    cv_score = cv_probability = np.full(len(sections), np.nan)
    if settings.cross_validates:
        cv_score, cv_probability = cross_validate(
            design, history, settings, rng, fitting.part(first_share, 1)
        )
    rate = fit_rate(design, history.failures, log_length, settings, progress.part(0.75, 0.9))
    model = FailureModel.of(
        f"{sections.name}: {counted.name}", design, history, ensemble, rate.model
    )
    pairs = progress.part(0.9, 1).wait_for(partial(associations, design, history.known))
    warn_of_weaknesses(design, history, ensemble, pairs, remarks)
    warn_of_length_power(rate.model, remarks)

    with np.errstate(invalid="ignore"):  # A section that lacks a factor gets NaN.
        used = ensemble.columns
        z = design.x[:, used] @ ensemble.coefficients(design.width)[used]
        score = logistic(z)
        probability = logistic(z + ensemble.offset)
        single_scores = np.array([scores(design, own) for own in ensemble.fits])
        of_discriminant = Performance()
        if (discriminant := _median_discriminant(design, ensemble)) is not None:
            z = discriminant.log_odds(design.numeric_x)
            of_discriminant = judge(score=logistic(z), density=z, cutoff=_DISCRIMINANT_CUTOFF)
    density, cv_density = probability, cv_probability
    if model.knows_lengths:
        factors = FactorValues(
            count=len(sections),
            numbers={own.name: own.values for own in design.numeric},
            labels={column.name: column for column in categories},
        )
        by_rate = rate.model.predict(factors, length_m, remarks)
        probability, density = by_rate.probability, by_rate.rate
        if settings.cross_validates:
            cv_probability, cv_density = rate.held_out_probability, rate.held_out_rate
    cross_validated = Performance()
    if settings.cross_validates:
        cross_validated = judge(score=cv_score, density=cv_density, cutoff=settings.cutoff)
    by_section = section_table(
        score=score,
        probability=probability,
        cv_probability=cv_probability,
        single_scores=single_scores,
        failures=recorded.failures,
        cutoff=settings.cutoff,
    )
    return FitResult(
        model=model,
        sections=by_section.with_notes(remarks.notes),
        factors=factor_table(design, ensemble),
        rate_ratios=rate_ratios(rate.model, design, history),
        single_fits=single_fit_table(design, history, ensemble, single_scores, settings.cutoff),
        totals=FitTotals(
            fitted=judge(score=score, density=density, cutoff=settings.cutoff),
            cross_validated=cross_validated,
            discriminant=of_discriminant,
        ),
        is_cross_validated=settings.cross_validates,
        discriminant=discriminant,
        associations=pairs,
        failures=history.failures,
        length_m=weights,
        density=density,
        cv_density=cv_density,
        remarks=remarks,
    )


def _refuse_as_factor(counted: Column, factors: list[Column]) -> None:
    if counted.name in [column.name for column in factors]:
        raise InputError(
            tr(
                "Field {field} cannot explain itself. Take it out of the factors.",
                field=quoted(counted.name),
            )
        )


def _read_history(sections: Table, counted: Column, remarks: Remarks) -> FailureHistory:
    failures = read_failures(counted, remarks)
    if (of_all_modes := sections.find(ALL_FAILURES_FIELD, remarks)) is None:
        return FailureHistory(failures)
    other_modes = np.maximum(read_failures(of_all_modes, remarks) - failures, 0)
    if not (other_modes > 0).any():
        reason = tr("It has no failures beyond those of {field}.", field=quoted(counted.name))
        warn_of_no_effect(ALL_FAILURES_FIELD.label, reason, remarks)
    return FailureHistory(failures, other_modes)


def _exposure(length_m: Floats | None, history: FailureHistory, remarks: Remarks) -> Floats | None:
    """The logarithm of each length; None if there are none, or too few to fit a rate to."""
    if length_m is None:
        return None
    lacking = ~(length_m > 0)
    if not has_enough(history.without(lacking)):
        remarks.warn(
            tr(
                "Too few sections have a length, so all count alike, whether long or short. Fill "
                "in the lengths, or choose another length field."
            )
        )
        return None
    if lacking.any():
        remarks.warn(
            plural(
                int(lacking.sum()),
                "One section has no length, and so gets a score but no probability.",
                "{Spelled} sections have no length, and so get a score but no probability.",
            )
        )
    return log_lengths(length_m, len(length_m), remarks)


def _median_discriminant(design: Design, ensemble: Ensemble) -> Discriminant | None:
    """By their eigenvalues. None unless there are numeric factors, and two rows for each."""
    if not design.numeric or len(ensemble.y) < 2 * len(design.numeric):
        return None
    fits = [Discriminant.of(design.numeric_x[rows], ensemble.y) for rows in ensemble.samples]
    return sorted(fits, key=lambda own: own.eigenvalue)[len(fits) // 2]
