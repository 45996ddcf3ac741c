"""The health index: a station's vulnerability from 0 (sound) to 1 (frail), by fuzzy rules."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import compress, product
from math import prod

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..i18n import plural, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.choices import Missing
from ..tables.column import Column
from ..tables.numbers import Numbers, distrust, read_numbers
from .fuzzy import infer
from .inputs import Inputs, named_columns, remark_missing
from .model import HealthModel, Model, Variable
from .model_file import default_model
from .rules import variables_in

MAX_ASSUMED_COMBINATIONS = 20_000
_CASES_AT_ONCE = 200_000

_HIGHEST_GRADE = 15  # A lone 50 among zeros and ones is a slip, and no sign of another scale.


@dataclass(frozen=True)
class Health:
    """`index` is NaN for a station that could not be assessed; `remarks` says why."""

    index: Floats
    remarks: Remarks


def needed_variables(model: HealthModel) -> list[Variable]:
    """The variables that some rule uses."""
    used = set().union(*(variables_in(rule.condition) for rule in model.rules))
    return [variable for variable in model.variables if variable.name in used]


def without_unused(model: HealthModel) -> HealthModel:
    """The model with only the variables that some rule uses."""
    return replace(model, variables=tuple(needed_variables(model)))


def health_index(
    inputs: Inputs,
    *,
    model: Model | None = None,
    missing: Missing = Missing.LEAVE_EMPTY,
    progress: Progress = SILENT,
) -> Health:
    """How frail each station is, by the model's fuzzy rules.

    Args:
        inputs: A mapping or data frame with a label or a number for each station, by variable.
            Those of the default model are `condition` (very good to very poor), `ageing` (very new
            to very old) and `material` (good to poor), whose numbers run from 0 (best) to 1. The
            model knows further labels, German ones too.
        model: Gives the variables and the rules. Without one, the published method.
        missing: What to do where a value is absent. One that cannot be read always leaves its
            station empty, since a misspelt "very poor" must not become the best case.

    Returns:
        `index`, from 0 (sound) to 1 (frail), and NaN where a station could not be assessed; and
        `remarks`.

    Raises:
        MissingPackageError: If scikit-fuzzy is not installed.

    >>> health = health_index({"condition": ["gut"], "ageing": ["sehr alt"], "material": ["Beton"]})
    >>> health.index.round(3).tolist()
    [0.5]
    """
    whole = (model or default_model()).health
    remarks = Remarks()
    columns = named_columns(inputs, whole.variables, remarks)
    fuzzy = without_unused(whole)
    missing = Missing(missing)
    count = len(next(iter(columns.values())))
    values = np.empty((count, len(fuzzy.variables)))
    usable = np.ones(count, dtype=bool)
    for position, variable in enumerate(fuzzy.variables):
        progress(0.3 * position / len(fuzzy.variables))
        column = columns.get(variable.name, Column(variable.name, [None] * count))
        labels = {
            label: term.value for term in variable.terms for label in (term.name, *term.labels)
        }
        numbers = read_numbers(column, remarks, limits=variable.range, labels=labels)
        if _are_grades(column, numbers):
            numbers = distrust(column, numbers, remarks)
        remark_missing(column, numbers, missing, remarks)
        values[:, position] = numbers.values
        if missing is Missing.LEAVE_EMPTY:
            usable &= ~np.isnan(numbers.values)
        else:
            usable &= ~numbers.invalid

    index = np.full(count, np.nan)
    index[usable] = _infer_distinct(fuzzy, values[usable], missing, progress.part(0.3, 1))
    uncovered = usable & np.isnan(index)
    if uncovered.any():
        remarks.note(uncovered, tr("No rule of the model covers these values."))
        remarks.warn(
            plural(
                int(uncovered.sum()),
                "No rule fires for one station, so it has no health index. Add rules that cover "
                "it.",
                "No rule fires for {spelled} stations, so they have no health index. Add rules "
                "that cover them.",
            )
        )
    return Health(index, remarks)


def _are_grades(column: Column, numbers: Numbers) -> bool:
    """Beside a 2 or a 5, and without any fraction, a 1 is a grade: perhaps the best one."""
    fitting = numbers.values[numbers.bare & ~numbers.invalid]
    # On a scale of the user's own, such as 1 to 6, whole numbers are what is expected.
    if not (numbers.too_high.any() and np.isin(fitting, (0, 1)).all()):
        return False
    unlimited = read_numbers(column, Remarks()).values
    return bool((unlimited[numbers.too_high] <= _HIGHEST_GRADE).any())


def _infer_distinct(
    model: HealthModel, values: Floats, missing: Missing, progress: Progress
) -> Floats:
    """Infer once for each distinct row, and together for the rows that lack the same inputs."""
    if not len(values):
        return np.empty(0)
    # Infinity marks the gaps, since NaN would not equal itself.
    rows, inverse = _distinct_rows(np.where(np.isnan(values), np.inf, values))
    gaps = np.isinf(rows)
    gaps_as_bits = gaps @ 2 ** np.arange(gaps.shape[1])
    result = np.empty(len(rows))
    for bits, share in progress.split(np.unique(gaps_as_bits).tolist()):
        alike = np.flatnonzero(gaps_as_bits == bits)
        result[alike] = _infer_extreme(model, rows[alike], gaps[alike[0]], missing, share)
    return result[inverse]


def _distinct_rows(values: Floats) -> tuple[Floats, Ints]:
    """The distinct rows, and which of them each row is; many times as fast as `np.unique`."""
    order = np.lexsort(values.T)
    new = np.r_[True, (values[order[1:]] != values[order[:-1]]).any(axis=1)]
    inverse = np.empty_like(order)
    inverse[order] = np.cumsum(new) - 1
    return values[order[new]], inverse


def _infer_extreme(
    model: HealthModel, rows: Floats, lacking: Bools, missing: Missing, progress: Progress
) -> Floats:
    """For the `lacking` variables, try every term: only the rules can say which is worst."""
    choices = [
        [term.value for term in variable.terms] for variable in compress(model.variables, lacking)
    ]
    if prod(map(len, choices)) > MAX_ASSUMED_COMBINATIONS:
        raise InputError(
            tr(
                "Some stations lack {count} health inputs at once, too many to find the worst "
                "or best case. Fill in more values, or leave such stations empty.",
                count=len(choices),
            )
        )
    fillings = np.array(list(product(*choices)))
    extreme = np.fmin if missing is Missing.ASSUME_BEST else np.fmax
    parts = np.array_split(rows, 1 + len(rows) * len(fillings) // _CASES_AT_ONCE)
    results = []
    for part, share in progress.split(parts):
        tried = np.repeat(part, len(fillings), axis=0)
        tried[:, lacking] = np.tile(fillings, (len(part), 1))
        outcomes = infer(model, tried, share).reshape(len(part), len(fillings))
        results.append(extreme.reduce(outcomes, axis=1))
    return np.concatenate(results)
