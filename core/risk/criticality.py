"""The criticality index: how much a station's loss matters, from 0 to 1."""

from __future__ import annotations

import math
from collections.abc import Container, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from ..i18n import Phrase, listing, number, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.choices import Missing
from ..tables.column import Column
from ..tables.flags import read_count_or_flags
from ..tables.numbers import Numbers, read_numbers
from ..usual import Slip, Usual
from .ahp import ACCEPTABLE_RATIO, Weights, ahp_weights, judgement_text
from .inputs import Inputs, named_columns, remark_missing
from .model import Criterion, CriticalityModel, Model
from .model_file import default_model

_ASSUMED_SCORE = {Missing.LEAVE_EMPTY: math.nan, Missing.ASSUME_WORST: 3, Missing.ASSUME_BEST: 1}
_POWER_KVA = Usual(
    Phrase("Power (kVA)"),
    low=1,
    high=20_000,
    slips=[Slip(Phrase("Is it in MVA?"), 1000), Slip(Phrase("Is it in VA?"), 0.001)],
)


@dataclass(frozen=True)
class UsedCriterion:
    """A criterion with the weight and the limits that it had in a run, and each station's score."""

    name: str
    weight: float
    limits: tuple[float, float]
    scores: Floats = field(repr=False, compare=False)


@dataclass(frozen=True)
class Criticality:
    """`index` is NaN for a station that could not be assessed; `remarks` says why."""

    index: Floats
    criteria: tuple[UsedCriterion, ...]
    consistency_ratio: float
    remarks: Remarks


def criticality_index(
    inputs: Inputs,
    *,
    model: Model | None = None,
    missing: Missing = Missing.LEAVE_EMPTY,
    limits_from_data: bool = False,
    progress: Progress = SILENT,
) -> Criticality:
    """How much the loss of each station matters.

    Each criterion scores 1, 2 or 3 by the model's limits. The index is the weighted mean of the
    scores, stretched from their possible range, not the observed one, to that from 0 to 1.
    Criteria that are not among the inputs are left out, and the other weights are rescaled.

    Args:
        inputs: A mapping or data frame with a number from 0 for each station, by criterion. Those
            of the default model are `power` (kVA), `node` (the rating of the station's place in
            the grid), and the numbers of `residents`, `businesses` and critical `facilities`.
        model: Gives the criteria, their limits and the experts' judgements. Without one, the
            published method.
        missing: What to do where a value is absent. One that cannot be read always leaves its
            station empty.
        limits_from_data: Put about a third of the stations in each score, instead of taking the
            model's limits.

    Returns:
        `index`, from 0 to 1, and NaN where a station could not be assessed; the `criteria` that
        were used, each with its `name`, `weight`, `limits` and `scores`; the `consistency_ratio`
        of the judgements; and `remarks`.

    >>> criticality_index({"residents": [50, 200, 400]}).index.tolist()
    [0.0, 0.5, 1.0]
    """
    settings = (model or default_model()).criticality
    remarks = Remarks()
    columns = named_columns(inputs, settings.criteria, remarks)
    missing = Missing(missing)
    combined = _combined_weights(settings, remarks)
    weights = _rescaled_weights(settings.criteria, combined.weights, columns, remarks)

    used = []
    count = len(next(iter(columns.values())))
    index = np.zeros(count)
    for position, (criterion, weight) in enumerate(weights.items()):
        progress(position / len(weights))
        column = columns[criterion.name]
        numbers = _read_criterion(criterion, column, remarks)
        if criterion.unit == "kVA" and not limits_from_data:
            _POWER_KVA.check_field(column, numbers.values, remarks)
        remark_missing(column, numbers, missing, remarks)
        limits = criterion.limits
        if limits_from_data:
            limits = _limits_from_data(criterion, numbers.values, remarks)
        scores = np.where(numbers.missing, _ASSUMED_SCORE[missing], score(numbers.values, limits))
        index += weight * (scores - 1) / 2
        used.append(UsedCriterion(name=criterion.name, weight=weight, limits=limits, scores=scores))
    return Criticality(
        index=index.round(12),
        criteria=tuple(used),
        consistency_ratio=combined.consistency_ratio,
        remarks=remarks,
    )


def score(values: Floats, limits: tuple[float, float]) -> Floats:
    """2 from the first limit on and 3 from the second, but a value of 0 always scores 1."""
    scores = 1.0 + np.searchsorted(limits, values, side="right")
    scores = np.where(values > 0, scores, 1.0)
    return np.where(np.isnan(values), np.nan, scores)


def quantile_limits(values: Floats) -> tuple[float, float] | None:
    """Limits that put about a third of the stations in each score; None if all are alike.

    Where ties swallow a tercile, as with facilities that most stations lack, the limit moves up to
    the next value that occurs, so the lowest value always scores 1.
    """
    known = values[~np.isnan(values)]
    distinct = np.unique(known)
    if len(distinct) < 2:
        return None
    low, high = np.quantile(known, [1 / 3, 2 / 3])
    if low <= distinct[0]:
        low = distinct[1]
    if high <= low:
        high = distinct[distinct > low].min(initial=distinct[-1])
    return float(low), float(high)


def _read_criterion(criterion: Criterion, column: Column, remarks: Remarks) -> Numbers:
    """Yes and no will do for a count of which the first one matters, as of critical facilities."""
    low, high = criterion.limits
    if not criterion.unit and low <= 1 <= high:
        return read_count_or_flags(column, remarks)
    return read_numbers(column, remarks, unit=criterion.unit, limits=(0, math.inf))


def _rescaled_weights(
    criteria: Sequence[Criterion], weights: Floats, given: Container[str], remarks: Remarks
) -> dict[Criterion, float]:
    """Those of the criteria whose names are `given`, so that they add up to 1 again."""
    present = {own: float(weight) for own, weight in zip(criteria, weights) if own.name in given}
    total = sum(present.values())
    if absent := [own.name for own in criteria if own not in present]:
        remarks.warn(
            tr(
                "Criticality leaves out {criteria}, for want of a field. That is {share} % of the "
                "weight; the other weights were rescaled.",
                criteria=listing(absent),
                share=round(100 * (1 - total)),
            )
        )
    return {own: weight / total for own, weight in present.items()}


def _limits_from_data(
    criterion: Criterion, values: Floats, remarks: Remarks
) -> tuple[float, float]:
    limits = quantile_limits(values)
    if limits is None:
        remarks.warn(
            tr(
                "The values of {criterion} do not vary, so the model's score limits were used.",
                criterion=criterion.name,
            )
        )
    return limits or criterion.limits


def _combined_weights(model: CriticalityModel, remarks: Remarks) -> Weights:
    # The mean of several matrices can look consistent although none of them is: check each.
    for expert in model.experts:
        _check_consistency(quoted(expert.name), ahp_weights(expert.matrix), model, remarks)
    combined = ahp_weights(*(expert.matrix for expert in model.experts))
    if len(model.experts) > 1:
        _check_consistency(tr("all experts together"), combined, model, remarks)
    return combined


def _check_consistency(who: str, found: Weights, model: CriticalityModel, remarks: Remarks) -> None:
    worst = found.most_at_odds
    if worst is None or found.consistency_ratio <= ACCEPTABLE_RATIO:
        return
    remarks.warn(
        tr(
            "Inconsistent AHP judgements ({who}): the consistency ratio is {ratio}, above 0.1. "
            "Most at odds is {row} against {column}, rated {value}; the other judgements suggest "
            "{suggested}.",
            who=who,
            ratio=number(found.consistency_ratio, 3),
            row=model.criteria[worst.row].name,
            column=model.criteria[worst.column].name,
            value=judgement_text(worst.value),
            suggested=judgement_text(worst.suggested),
        )
    )
