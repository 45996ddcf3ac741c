"""The criticality index: how much a station's loss matters, from 0 to 1."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from ..i18n import listing, number, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.column import Missing
from ..tables.numbers import read_numbers
from .ahp import ACCEPTABLE_RATIO, Weights, ahp_weights, judgement_text
from .inputs import Inputs, named_columns, remark_missing
from .model import Criterion, CriticalityModel, Model
from .model_file import default_model

_ASSUMED_SCORE = {Missing.LEAVE_EMPTY: math.nan, Missing.ASSUME_WORST: 3, Missing.ASSUME_BEST: 1}


@dataclass(frozen=True)
class UsedCriterion:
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
    """Score each criterion from 1 to 3 and weigh the scores.

    II = Σ S·w / Σ 3·w and K = (II − 1/3) / (2/3), scaled by the possible range and not the
    observed one. Criteria that are not among the inputs are left out, and the rest rescaled.

    >>> criticality_index({"residents": [50, 200, 400]}).index.tolist()
    [0.0, 0.5, 1.0]
    """
    ahp = (model or default_model()).criticality
    remarks = Remarks()
    columns = named_columns(inputs, ahp.criteria, remarks)
    missing = Missing(missing)
    combined = _combined_weights(ahp, remarks)
    present = {c: float(w) for c, w in zip(ahp.criteria, combined.weights) if c.name in columns}
    total = sum(present.values())
    if len(present) < len(ahp.criteria):
        remarks.warn(
            tr(
                "Criticality leaves out {criteria}, for want of a field. That is {share} % of the "
                "weight; the other weights were rescaled.",
                criteria=listing(c.name for c in ahp.criteria if c not in present),
                share=round(100 * (1 - total)),
            )
        )

    used, index = [], np.zeros(len(next(iter(columns.values()))))
    for position, (criterion, weight) in enumerate(present.items()):
        progress(position / len(present))
        column = columns[criterion.name]
        numbers = read_numbers(column, remarks, unit=criterion.unit, limits=(0, math.inf))
        remark_missing(column, numbers, missing, remarks)
        limits = (
            _limits(criterion, numbers.values, remarks) if limits_from_data else criterion.limits
        )
        scores = np.where(numbers.missing, _ASSUMED_SCORE[missing], score(numbers.values, limits))
        index += weight / total * (scores - 1) / 2
        used.append(UsedCriterion(criterion.name, weight / total, limits, scores))
    return Criticality(index.round(12), tuple(used), combined.consistency_ratio, remarks)


def score(values: Floats, limits: tuple[float, float]) -> Floats:
    scores = 1.0 + (values > 0) * np.searchsorted(limits, values, side="right")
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


def _limits(criterion: Criterion, values: Floats, remarks: Remarks) -> tuple[float, float]:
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
