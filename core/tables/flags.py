"""Yes and no, as people write them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from .column import Column, as_column
from .labels import as_key, read_labels
from .table import Table

_YES = ("1", "ja", "yes", "x", "true", "wahr", "j", "y", "t", "ausgefallen", "failed")
_NO = ("0", "nein", "no", "false", "falsch", "n", "f", "nicht ausgefallen", "survived")


def read_flags(
    column: Column, remarks: Remarks, words: Mapping[str, float] | None = None
) -> Floats:
    """1 for yes, 0 for no, NaN for unknown.

    In a column that never says no, such as one of crosses, the blanks are the noes; but not if it
    has `words` of its own for 1 and 0, when the caller knows what a blank means.
    """
    labels = {**dict.fromkeys(_YES, 1.0), **dict.fromkeys(_NO, 0.0), **(words or {})}
    # "1,0" is the number 1 after a trip through a spreadsheet.
    tidy = [key if (key := as_key(value)) in ("0", "1") else value for value in column.values]
    flags = read_labels(Column(column.name, tidy), labels, remarks)
    blank = np.array([v is None or str(v).strip() in ("", "-", "–") for v in column.values])
    if not words and blank.any() and not (flags == 0).any():
        flags[blank] = 0
        remarks.warn(
            tr(
                "Field {field} never says no, so its {count} empty values were read as no.",
                field=quoted(column.name),
                count=int(blank.sum()),
            )
        )
    return flags


def flags_for(table: Table, values: Iterable[Any] | None, name: str, remarks: Remarks) -> Floats:
    """A yes or no for each of the table's rows, given beside it as argument `name`; None is all no.

    A blank is unknown. Fractions are refused, since they are a chance that was not compared.
    """
    if values is None:
        return np.zeros(len(table))
    column = as_column(name, values) if _is_list(values) else None
    if (
        column is None
        or len(column) != len(table)
        or any(isinstance(value, float) and 0 < value < 1 for value in column.values)
    ):
        raise InputError(
            tr(
                "{name} must say yes or no for each of the {count} rows of {table}.",
                name=quoted(name),
                count=len(table),
                table=quoted(table.name),
            )
        )
    return read_flags(column, remarks, {"1": 1.0})


def _is_list(values: object) -> bool:
    return isinstance(values, Iterable) and not isinstance(values, (str, Mapping, set))
