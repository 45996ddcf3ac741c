"""Learning from repair records which sections fail, and how far that can be trusted."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import Phrase, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.fields import InputField
from ..tables.results import ResultTable
from ..tables.table import Table
from .association import Association, associations
from .attributes import FAILURES_FIELD, read_failures, read_lengths_m
from .discriminant import Discriminant
from .factors import Design, read_design
from .fit_checks import require_enough, warn_of_weaknesses
from .fit_tables import factor_table, section_table, single_fit_table
from .logistic import logistic
from .model import FailureModel
from .performance import Performance
from .procedure import Ensemble, FailureHistory, FitSettings, cross_validate, fit_ensemble, scores
from .ruler import Engine, no_engine

NUMERIC_FIELDS = InputField("numeric_fields", label=Phrase("Numeric factors"))
CATEGORY_FIELDS = InputField("category_fields", label=Phrase("Category factors"))
ALL_FAILURES_FIELD = InputField(
    "all_failures_field", label=Phrase("Field with failures of all modes")
)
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
        single_fits: A row for each sample.
        discriminant: The median one of the same samples; None without numeric factors.
        associations: Between the factors, the strongest first.
        failures: Of each section, as they were read.
        length_m: Of each section; 1 for assets that have no length.
    """

    model: FailureModel
    sections: ResultTable
    factors: ResultTable
    single_fits: ResultTable
    totals: FitTotals
    is_cross_validated: bool
    discriminant: Discriminant | None
    associations: list[Association]
    failures: Floats
    length_m: Floats
    remarks: Remarks


def fit_failures(
    sections: Table,
    settings: FitSettings = FitSettings(),
    *,
    engine: Engine = no_engine,
    progress: Progress = SILENT,
) -> FitResult:
    """Fit the failed sections against as many intact ones, many times over (Friedl 2012).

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
        length_m = read_lengths_m(sections, engine, remarks, progress.part(0, 0.04))
        if length_m is None:
            length_m = np.ones(len(sections))
        design = read_design(numeric, categories, len(sections), remarks)
        history = recorded.without(~design.complete)
        require_enough(history)
    judge = partial(Performance.of, failures=history.failures, length_m=length_m)

    rng = np.random.default_rng(settings.seed)
    fitting = progress.part(0.06, 0.9)
    first_share = 1 / (settings.folds + 1) if settings.cross_validates else 1
    ensemble = fit_ensemble(design, history, settings, rng, fitting.part(0, first_share))
    cross_validated = Performance()
    cv_probability = np.full(len(sections), np.nan)
    if settings.cross_validates:
        cv_score, cv_probability = cross_validate(
            design, history, settings, rng, fitting.part(first_share, 1)
        )
        cross_validated = judge(score=cv_score, probability=cv_probability, cutoff=settings.cutoff)
    pairs = progress.part(0.9, 1).wait_for(partial(associations, design, history.known))
    warn_of_weaknesses(design, history, ensemble, pairs, remarks)

    with np.errstate(invalid="ignore"):  # A section that lacks a factor gets NaN.
        used = ensemble.columns
        z = design.x[:, used] @ ensemble.coefficients(design.width)[used]
        score = logistic(z)
        probability = logistic(z + ensemble.offset)
        single_scores = np.array([scores(design, own) for own in ensemble.fits])
        of_discriminant = Performance()
        if (discriminant := _median_discriminant(design, ensemble)) is not None:
            z = discriminant.log_odds(design.numeric_x)
            of_discriminant = judge(
                score=logistic(z),
                probability=logistic(z + ensemble.offset),
                cutoff=_DISCRIMINANT_CUTOFF,
            )
    by_section = section_table(
        score=score,
        probability=probability,
        cv_probability=cv_probability,
        single_scores=single_scores,
        failures=recorded.failures,
        cutoff=settings.cutoff,
    )
    return FitResult(
        model=FailureModel.of(f"{sections.name}: {counted.name}", design, history, ensemble),
        sections=by_section.with_notes(remarks.notes),
        factors=factor_table(design, ensemble),
        single_fits=single_fit_table(design, history, ensemble, single_scores, settings.cutoff),
        totals=FitTotals(
            fitted=judge(score=score, probability=probability, cutoff=settings.cutoff),
            cross_validated=cross_validated,
            discriminant=of_discriminant,
        ),
        is_cross_validated=settings.cross_validates,
        discriminant=discriminant,
        associations=pairs,
        failures=recorded.failures,
        length_m=length_m,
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
    return FailureHistory(failures, np.maximum(read_failures(of_all_modes, remarks) - failures, 0))


def _median_discriminant(design: Design, ensemble: Ensemble) -> Discriminant | None:
    """By their eigenvalues. None unless there are numeric factors, and two rows for each."""
    if not design.numeric or len(ensemble.y) < 2 * len(design.numeric):
        return None
    fits = [Discriminant.of(design.numeric_x[rows], ensemble.y) for rows in ensemble.samples]
    return sorted(fits, key=lambda own: own.eigenvalue)[len(fits) // 2]
