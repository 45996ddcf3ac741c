"""Yes and no, as people write them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..i18n import plural, quoted, tr
from ..remarks import Remarks
from .column import Column, as_column
from .fields import InputField
from .labels import as_key, as_text, normalise, read_labels
from .numbers import Numbers, read_numbers, remark_invalid
from .table import Table

_ANSWERS = {
    **dict.fromkeys(("1", "ja", "yes", "x", "true", "wahr", "j", "y", "t", "✓", "✔"), 1.0),
    **dict.fromkeys(("0", "nein", "no", "false", "falsch", "n", "f", "keine"), 0.0),
}
_OUTAGES = {"ausgefallen": 1.0, "failed": 1.0, "nicht ausgefallen": 0.0, "survived": 0.0}


def read_flags(
    column: Column, remarks: Remarks, words: Mapping[str, float] | None = None
) -> Floats:
    """1 for yes, 0 for no, NaN for unknown.

    In a column that never says no, such as one of crosses, the blanks are the noes; but not if it
    has `words` of its own for 1 and 0, when the caller knows what a blank means.
    """
    labels = {**_ANSWERS, **_OUTAGES, **(words or {})}
    # "1,0" is the number 1 after a trip through a spreadsheet.
    tidy = [key if (key := as_key(value)) in ("0", "1") else value for value in column.values]
    flags = read_labels(replace(column, values=tidy), labels, remarks)
    if _has_other_codes(tidy):
        ones = np.array([value == "1" for value in tidy], dtype=bool)
        remark_invalid(column, ones, tr("one of several codes, not a yes"), remarks)
        return np.where(ones, np.nan, flags)
    return flags if words or (flags == 0).any() else _with_blanks_as_no(column, flags, remarks)


def marked_rows(
    table: Table, wanted: InputField, remarks: Remarks, words: Mapping[str, float] | None = None
) -> Bools:
    """Those that say yes in this field, as `read_flags` reads it; none without the field."""
    if (column := table.find(wanted, remarks)) is None:
        return np.zeros(len(table), dtype=bool)
    return read_flags(column, remarks, words) == 1


def read_count_or_flags(column: Column, remarks: Remarks) -> Numbers:
    """A count that some rows, or all, give as yes (one) or no (none)."""
    said = {normalise(as_text(own)) for own in column.values if isinstance(own, (str, bool))}
    words = {word: value for word, value in _ANSWERS.items() if not word.isdigit()}
    numbers = read_numbers(
        column, remarks, limits=(0, math.inf), labels=words if said & words.keys() else None
    )
    if not said & words.keys() or numbers.bare.any() or (numbers.values == 0).any():
        return numbers
    return replace(numbers, values=_with_blanks_as_no(column, numbers.values, remarks))


def _has_other_codes(values: Sequence[object]) -> bool:
    """Beside a 2 and without a 0, a 1 is as likely to mean no as yes."""
    codes = {text for text in map(as_text, values) if text.isdigit()}
    return "0" not in codes and len(codes) > 1


def _with_blanks_as_no(column: Column, flags: Floats, remarks: Remarks) -> Floats:
    blank = np.array([v is None or str(v).strip() in ("", "-", "–") for v in column.values])
    if blank.any():
        remarks.warn(
            plural(
                int(blank.sum()),
                "Field {field} never says no, so its one empty value was read as no.",
                "Field {field} never says no, so its {count} empty values were read as no.",
                field=quoted(column.name),
            )
        )
    return np.where(blank, 0.0, flags)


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
