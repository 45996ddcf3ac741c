"""Checks and notes that the health and criticality indices share."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Union

from ..errors import InputError
from ..i18n import listing, plural, quoted, tr
from ..remarks import Remarks
from ..tables.choices import Missing
from ..tables.column import Column, as_column
from ..tables.frames import as_table
from ..tables.numbers import Numbers
from .attributes import ModelInput, find_columns, no_fields_error

Inputs = Mapping[str, Union[Column, Iterable[Any]]]


def named_columns(
    inputs: Inputs, wanted: Sequence[ModelInput], remarks: Remarks
) -> dict[str, Column]:
    """The inputs as columns, checked to be some of those `wanted` and equally long.

    In a mapping, an unknown name is a slip. A data frame holds much else, so it is searched.
    """
    known = [item.name for item in wanted]
    if hasattr(inputs, "columns") and not set(inputs) <= set(known):
        stations = as_table(inputs, "stations")
        if not (found := find_columns(stations, wanted, {}, remarks)):
            raise no_fields_error(stations, wanted)
        return found
    columns = {name: as_column(name, values) for name, values in inputs.items()}
    if not columns or not columns.keys() <= set(known):
        raise InputError(
            tr(
                "The model takes the inputs {known}; given: {given}.",
                known=listing(known, 20),
                given=listing(columns) or "–",
            )
        )
    if len({len(column) for column in columns.values()}) > 1:
        raise InputError(tr("All inputs must have one value for each station."))
    return columns


def remark_missing(column: Column, numbers: Numbers, policy: Missing, remarks: Remarks) -> None:
    if not numbers.missing.any():
        return
    consequence = {
        Missing.LEAVE_EMPTY: tr("not assessed"),
        Missing.ASSUME_WORST: tr("worst case assumed"),
        Missing.ASSUME_BEST: tr("best case assumed"),
    }[policy]
    remarks.note(
        numbers.missing,
        tr("{field}: no value, {consequence}.", field=column.name, consequence=consequence),
    )
    remarks.warn(
        plural(
            int(numbers.missing.sum()),
            "One station has no value in {field} ({consequence}).",
            "{Spelled} stations have no value in {field} ({consequence}).",
            field=quoted(column.name),
            consequence=consequence,
        )
    )
