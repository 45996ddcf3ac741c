"""Optional fields of amounts and of keys, which may be absent altogether."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats, Labels
from ..i18n import Phrase, quoted, tr
from ..remarks import Remarks
from .column import Column, is_missing
from .labels import as_key
from .numbers import read_numbers


def amounts(
    column: Column | None,
    count: int,
    remarks: Remarks,
    unit: str = "",
    default: float | None = None,
) -> Floats:
    """Numbers from 0. The default stands in for a missing value, but not for an unreadable one."""
    if default is None:
        default = math.nan
    if column is None:
        return np.full(count, default, dtype=float)
    numbers = read_numbers(column, remarks, unit=unit, limits=(0, math.inf))
    if not math.isnan(default):
        text = tr("{field}: no value, so {value} was used.", field=column.name, value=default)
        remarks.note(numbers.missing, text)
    return np.where(numbers.missing, default, numbers.values)


def warn_if_overridden(
    purpose: Phrase | str, column: Column | None, general: float | None, remarks: Remarks
) -> None:
    """A general value is only for the rows without their own, and there may be none."""
    if column is not None and general is not None and not any(map(is_missing, column.values)):
        remarks.warn(
            tr(
                "{purpose}: every row has its own value in {field}, so the general value {value} "
                "was not used.",
                purpose=purpose,
                field=quoted(column.name),
                value=general,
            )
        )


def keys(column: Column | None, count: int) -> Labels:
    """In the form in which they can be compared; empty where there is none."""
    if column is None:
        return np.full(count, "")
    return np.array([as_key(value) or "" for value in column.stored], dtype=str)
