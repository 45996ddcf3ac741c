"""What the failure models read from the fields of assets and sections."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime

import numpy as np

from ..arrays import Bools, Floats, Labels
from ..i18n import plural, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.amounts import amounts
from ..tables.column import Column
from ..tables.numbers import read_numbers, remark_invalid
from ..tables.table import Shape, Table
from ..tables.years import read_years
from . import usual_figures
from .input_fields import LENGTH_FIELD
from .ruler import Engine

_YES_NO = {"ja": 1.0, "yes": 1.0, "x": 1.0, "true": 1.0, "nein": 0.0, "no": 0.0, "false": 0.0}
_MOST_FAILURES = 10_000


def reference_year(given: float | None) -> float:
    """This year, unless another is given."""
    return datetime.now().astimezone().year if given is None else given


def read_years_laid(column: Column, year: float, remarks: Remarks) -> Floats:
    """NaN where it is unknown, or later than the reference `year`."""
    laid = read_years(column, len(column), remarks)
    too_late = laid > year
    remark_invalid(column, too_late, tr("later than the reference year"), remarks)
    remarks.note(np.isnan(laid), tr("The year laid is unknown."))
    return np.where(too_late, np.nan, laid)


def read_lengths_m(
    sections: Table, engine: Engine, remarks: Remarks, progress: Progress
) -> Floats | None:
    """From the length field, or else measured. None for assets that have no length."""
    if (column := sections.find(LENGTH_FIELD, remarks)) is not None:
        length_m = amounts(column, len(sections), remarks, "m")
        if (length_m > 0).any():  # Only the mean tells of a wrong unit, as real stubs are tiny.
            usual_figures.MEAN_LENGTH.check(float(np.nanmean(length_m)), remarks, column.name)
        return length_m
    if sections.shape is not Shape.LINE:
        return None
    ruler = engine(sections, remarks, progress.part(0, 0.5))
    return ruler.measure(sections, progress.part(0.5, 1)).lengths_m()


def read_failures(column: Column, remarks: Remarks) -> Floats:
    """The number of failures, from whole numbers or from yes and no. Empty is unknown."""
    in_words = any(
        isinstance(value, str) and value.strip().casefold() in _YES_NO for value in column.values
    )
    labels = _YES_NO if in_words else None
    numbers = read_numbers(column, remarks, limits=(0, _MOST_FAILURES), labels=labels)
    fractional = numbers.values % 1 > 0
    remark_invalid(column, fractional, tr("not a whole number"), remarks)
    usual_figures.FAILURES.check_field(column, numbers.values, remarks)
    if numbers.missing.any():
        remark_no_value(column.name, numbers.missing, remarks)
        remarks.warn(
            plural(
                int(numbers.missing.sum()),
                "One section has no value in {field}, and counts as unknown. Write 0 for sections "
                "that never failed.",
                "{Spelled} sections have no value in {field}, and count as unknown. Write 0 for "
                "sections that never failed.",
                field=column.name,
            )
        )
    return np.where(fractional, np.nan, numbers.values)


def remark_no_value(field: str, where: Bools, remarks: Remarks) -> None:
    remarks.note(where, tr("{field}: no value.", field=field))


def labels_at(labels: Sequence[str], positions: Floats) -> Labels:
    """The label at each position; empty for NaN."""
    with_blank = np.array([*labels, ""])
    return with_blank[np.nan_to_num(positions, nan=len(labels)).astype(np.int64)]
