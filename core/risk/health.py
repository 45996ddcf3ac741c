"""The health index: a station's vulnerability from 0 (sound) to 1 (frail), by fuzzy rules."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from math import prod

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.column import Column, Missing
from ..tables.numbers import read_numbers
from .fuzzy import infer
from .inputs import Inputs, named_columns, remark_missing
from .model import HealthModel, Model, Variable
from .model_file import default_model
from .rules import variables_in

MAX_ASSUMED_COMBINATIONS = 20_000


@dataclass(frozen=True)
class Health:
    """`index` is NaN for a station that could not be assessed; `remarks` says why."""

    index: Floats
    remarks: Remarks


def needed_variables(model: HealthModel) -> list[Variable]:
    """The variables that some rule uses."""
    used = set().union(*(variables_in(rule.condition) for rule in model.rules))
    return [variable for variable in model.variables if variable.name in used]


def health_index(
    inputs: Inputs,
    *,
    model: Model | None = None,
    missing: Missing = Missing.LEAVE_EMPTY,
    progress: Progress = SILENT,
) -> Health:
    """Assess stations from numbers or labels, given per variable of the model.

    `missing` applies to absent values. A value that is present but unreadable always leaves its
    station empty, since a misspelt "very poor" must not become the best case.

    >>> health = health_index({"condition": ["gut"], "ageing": ["sehr alt"], "material": ["Beton"]})
    >>> health.index.round(3).tolist()
    [0.5]
    """
    whole = (model or default_model()).health
    remarks = Remarks()
    columns = named_columns(inputs, whole.variables, remarks)
    fuzzy = HealthModel(tuple(needed_variables(whole)), whole.output, whole.rules)
    missing = Missing(missing)
    count = len(next(iter(columns.values())))
    values = np.empty((count, len(fuzzy.variables)))
    usable = np.ones(count, dtype=bool)
    for position, variable in enumerate(fuzzy.variables):
        progress(0.3 * position / len(fuzzy.variables))
        column = columns.get(variable.name, Column(variable.name, [None] * count))
        labels = {label: t.value for t in variable.terms for label in (t.name, *t.labels)}
        numbers = read_numbers(column, remarks, limits=variable.range, labels=labels)
        remark_missing(column, numbers, missing, remarks)
        values[:, position] = numbers.values
        usable &= ~(np.isnan(numbers.values) if missing is Missing.LEAVE_EMPTY else numbers.invalid)

    index = np.full(count, np.nan)
    index[usable] = _infer_distinct(fuzzy, values[usable], missing, progress.part(0.3, 1))
    uncovered = usable & np.isnan(index)
    if uncovered.any():
        remarks.note(uncovered, tr("No rule of the model covers these values."))
        remarks.warn(
            tr(
                "Stations for which no rule fires: {count}. They have no health index; add rules "
                "that cover them.",
                count=int(uncovered.sum()),
            )
        )
    return Health(index, remarks)


def _infer_distinct(
    model: HealthModel, values: Floats, missing: Missing, progress: Progress
) -> Floats:
    """Infer once per distinct row. In the gaps, try every term: the rules say which is worst."""
    if not len(values):
        return np.empty(0)
    values = np.where(np.isnan(values), np.inf, values)
    order = np.lexsort(values.T)  # Many times as fast as np.unique along an axis.
    new = np.r_[True, (values[order[1:]] != values[order[:-1]]).any(axis=1)]
    rows, inverse = values[order[new]], np.empty_like(order)
    inverse[order] = np.cumsum(new) - 1
    gaps = np.isinf(rows)
    result = np.empty(len(rows))
    extreme = np.fmin if missing is Missing.ASSUME_BEST else np.fmax
    _, firsts = np.unique(gaps @ 2 ** np.arange(gaps.shape[1]), return_index=True)
    patterns = gaps[firsts]
    for number, pattern in enumerate(patterns):
        choices = [[t.value for t in v.terms] for v, gap in zip(model.variables, pattern) if gap]
        if prod(map(len, choices)) > MAX_ASSUMED_COMBINATIONS:
            raise InputError(
                tr(
                    "Some stations lack {count} health inputs at once, too many to find the worst "
                    "or best case. Fill in more values, or leave such stations empty.",
                    count=len(choices),
                )
            )
        fillings = np.array(list(product(*choices)))
        alike = np.flatnonzero((gaps == pattern).all(axis=1))
        parts = np.array_split(alike, 1 + len(alike) * len(fillings) // 200_000)
        for done, part in enumerate(parts):
            tried = np.repeat(rows[part], len(fillings), axis=0)
            tried[:, pattern] = np.tile(fillings, (len(part), 1))
            share = progress.part(*((number + (done + np.arange(2)) / len(parts)) / len(patterns)))
            outcomes = infer(model, tried, share).reshape(len(part), len(fillings))
            result[part] = extreme.reduce(outcomes, axis=1)
    return result[inverse]
