"""A fitted model applied to a later year or to planned works, and what to inspect then."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import plural, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.choices import DecimalMark
from ..tables.column import Column
from ..tables.numbers import read_numbers
from ..tables.results import ResultTable
from ..tables.table import Table
from . import fields
from .attributes import read_lengths_m, remark_no_value
from .input_fields import AGE_FIELD, CONSEQUENCE_FIELD, LENGTH_FIELD, WORKS_FIELD
from .inspection import inspection_order, share_range, within_budget
from .model import FailureModel
from .no_effect import warn_if_chosen
from .outlook import after_works, aged
from .poisson import Counted
from .prediction_checks import (
    warn_of_budget,
    warn_of_changes_to_the_score_alone,
    warn_of_lengths,
    warn_of_recovery,
)
from .rate import RateModel, is_the_length
from .ruler import Engine, no_engine
from .settings import PredictionSettings, require_class_limits
from .terms import FactorValues

UNSEEN, EXTRAPOLATED = "unseen", "extrapolated"


@dataclass(frozen=True)
class PredictionTotals:
    """All are for a period as long as the records.

    Attributes:
        expected: The number of sections that are expected to fail.
        expected_today: The same without the years ahead and the works, among the same sections.
        inspected: The number of sections within the budget; NaN if there is no such list.
        failures: The number of failures that are expected, as the records count them; NaN for a
            model without a rate.
        inspected_share: The share of these that the list holds; NaN if the model cannot tell.
        share_range: Where that share will lie 19 times in 20; NaN if the model cannot tell.
        unranked: The number of sections that lack a probability, a consequence or a length.
        inspected_km: The length of the list; NaN without one, or without lengths.
        assessed_km: The length of all sections that have a probability; NaN without lengths.
    """

    expected: float
    expected_today: float
    inspected: float
    failures: float
    inspected_share: float
    share_range: tuple[float, float]
    unranked: int
    inspected_km: float
    assessed_km: float


@dataclass(frozen=True)
class PredictionResult:
    """What is expected of each section and of all together.

    Attributes:
        counted: What the totals' share is of.
        length_m: NaN for assets that have none.
        is_ranked_per_length: Whether the order is by the risk in a metre, and not in an asset.
    """

    sections: ResultTable
    totals: PredictionTotals
    counted: Counted
    length_m: Floats
    is_ranked_per_length: bool
    remarks: Remarks

    @property
    def has_inspection_list(self) -> bool:
        return not math.isnan(self.totals.inspected)


def read_class_limits(text: str) -> tuple[float, ...]:
    """From `0.01, 0.02, …` or `0,01; 0,02; …`."""
    separator = ";" if ";" in text else ","
    mark = DecimalMark.COMMA if separator == ";" and "," in text else DecimalMark.POINT
    words = Column("", text.split(separator), mark)
    limits = tuple(read_numbers(words, Remarks(), limits=(0, 1)).values.tolist())
    require_class_limits(limits, shown=text)
    return limits


def predict_failures(
    sections: Table,
    model: FailureModel,
    works: Table | None = None,
    settings: PredictionSettings = PredictionSettings(),
    *,
    engine: Engine = no_engine,
    progress: Progress = SILENT,
) -> PredictionResult:
    """Give each section its chance of failure, and its place in the order of inspection.

    The sections need the fields that the model uses. An `engine` is needed only for `works`, and
    for lines without a length field.
    """
    remarks = Remarks()
    with remarks.kept_on_error():
        settings.warn_of_slips(remarks)
        present = model.read_factors(sections, remarks)
        length_m = read_lengths_m(sections, engine, remarks, progress.part(0, 0.3))
        budget = _budget(length_m, settings)
        today = model.predict(present, Remarks(), length_m)
        factors = _changed(
            present,
            sections,
            works,
            settings,
            engine=engine,
            remarks=remarks,
            progress=progress.part(0.3, 1),
        )
        warn_of_changes_to_the_score_alone(model, present, factors, remarks)
        warn_of_recovery(model, factors, remarks)
        later = model.predict(factors, remarks, length_m)
        if count := int(later.extrapolated.sum()):
            remarks.warn(
                plural(
                    count,
                    "One section lies beyond the range that the model was fitted to.",
                    "{Spelled} sections lie beyond the range that the model was fitted to.",
                )
            )
        consequence = _consequences(sections, remarks)
    warn_of_lengths(model, length_m, remarks)
    is_ranked_per_length = length_m is not None and settings.budget_count is None
    if length_m is None or not is_ranked_per_length:
        effort = np.ones(len(sections))
        density = later.expected if model.knows_lengths else later.probability
        can_claim = True
    else:
        effort = length_m
        density = (
            later.rate_100m if model.knows_lengths else _at_equal_length(model, factors, length_m)
        )
        can_claim = model.knows_lengths
    rank = inspection_order(density * consequence, effort)
    chosen = np.full(len(rank), np.nan)
    if budget is not None:
        chosen = within_budget(rank, effort, budget)
        warn_of_budget(chosen, effort, settings.budget_km, remarks)
    classes = 1 + np.searchsorted(settings.class_limits, later.probability)
    columns = {
        fields.SCORE: later.score,
        fields.PROBABILITY: later.probability,
        fields.PROBABILITY_TODAY: today.probability,
        fields.CHANGE: later.probability - today.probability,
        fields.PROBABILITY_CLASS: np.where(np.isnan(later.probability), np.nan, classes),
        fields.FAILURE_RISK: later.probability * consequence,
        fields.INSPECTION_RANK: rank,
        fields.INSPECT: chosen,
        fields.DOUBT: np.select([later.unseen, later.extrapolated], [UNSEEN, EXTRAPOLATED], ""),
        fields.EXPECTED_FAILURES: later.expected,
        fields.RATE: later.rate_100m,
    }
    results = ResultTable(columns, remarks.notes)
    if length_m is None:
        length_m = np.full(len(sections), np.nan)
    return PredictionResult(
        sections=results,
        totals=_totals(results, model.rate, length_m, can_claim=can_claim),
        counted=model.rate.counted if model.rate else Counted.SECTIONS,
        length_m=length_m,
        is_ranked_per_length=is_ranked_per_length,
        remarks=remarks,
    )


def _changed(
    factors: FactorValues,
    sections: Table,
    works: Table | None,
    settings: PredictionSettings,
    *,
    engine: Engine,
    remarks: Remarks,
    progress: Progress,
) -> FactorValues:
    """The factors after the years ahead and the works."""
    if settings.years_ahead:
        factors = aged(factors, sections, settings.years_ahead, remarks)
    else:
        warn_if_chosen(sections, AGE_FIELD, tr("There are no years ahead."), remarks)
    if works is None or not len(works):
        warn_if_chosen(sections, WORKS_FIELD, tr("There are no planned works."), remarks)
        return factors
    return after_works(
        factors,
        sections,
        works,
        value=settings.works_value,
        reach_m=settings.works_reach_m,
        engine=engine,
        remarks=remarks,
        progress=progress,
    )


def _consequences(sections: Table, remarks: Remarks) -> Floats:
    """The class of each, from 1 to 5. Without the field, all count alike."""
    if (column := sections.find(CONSEQUENCE_FIELD, remarks)) is None:
        return np.ones(len(sections))
    numbers = read_numbers(column, remarks, limits=(1, 5))
    remark_no_value(column.name, numbers.missing, remarks)
    return numbers.values


def _at_equal_length(model: FailureModel, factors: FactorValues, length_m: Floats) -> Floats:
    """The nearest that a model without a rate has to one: its probability, were all equally long.

    Dividing the probability by the length would rank the shortest stubs first.
    """
    numbers = dict(factors.numbers)
    for name, values in factors.numbers.items():
        if is_the_length(values, length_m):
            numbers[name] = np.where(np.isnan(values), np.nan, np.nanmean(values))
    return model.predict(replace(factors, numbers=numbers), Remarks()).probability


def _budget(length_m: Floats | None, settings: PredictionSettings) -> float | None:
    """In metres, or in assets."""
    if settings.budget_km is None:
        return settings.budget_count
    if length_m is None:
        raise InputError(
            tr(
                "A budget in km needs lengths. Choose {field} ({name}) under the advanced "
                "parameters, or give the budget as a number of assets.",
                field=quoted(LENGTH_FIELD.label),
                name=LENGTH_FIELD.key.upper(),
            )
        )
    if settings.budget_count is not None:
        raise InputError(
            tr("Give the budget in km for lines, or else as a number of assets, but not both.")
        )
    return 1000 * settings.budget_km


def _totals(
    results: ResultTable, rate: RateModel | None, length_m: Floats, *, can_claim: bool
) -> PredictionTotals:
    later = results[fields.PROBABILITY]
    chosen = results[fields.INSPECT]
    failures = results[fields.EXPECTED_FAILURES]
    known = ~np.isnan(failures)
    failures, listed = failures[known], chosen[known] == 1
    inspected = math.nan if np.isnan(chosen).all() else float(np.nansum(chosen))
    share = math.nan
    limits = (math.nan, math.nan)
    if rate is not None and can_claim and not math.isnan(inspected) and failures.sum() > 0:
        share = float(failures[listed].sum() / failures.sum())
        limits = share_range(failures, rate.variance(failures), listed, rate.recorded)
    assessed = ~np.isnan(later)
    today = results[fields.PROBABILITY_TODAY]
    inspected_km = assessed_km = math.nan
    if (length_m[assessed] > 0).any():
        assessed_km = float(np.nansum(length_m[assessed])) / 1000
        if not math.isnan(inspected):
            inspected_km = float(np.nansum(length_m[chosen == 1])) / 1000
    return PredictionTotals(
        expected=float(later[assessed].sum()) if assessed.any() else math.nan,
        expected_today=float(np.nansum(today[assessed])) if assessed.any() else math.nan,
        inspected=inspected,
        failures=float(failures.sum()) if known.any() else math.nan,
        inspected_share=share,
        share_range=limits,
        unranked=int(np.isnan(results[fields.INSPECTION_RANK]).sum()),
        inspected_km=inspected_km,
        assessed_km=assessed_km,
    )
