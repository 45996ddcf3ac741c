"""Finds the fields of a table for the model's fuzzy variables and AHP criteria."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Union

from ..errors import InputError
from ..i18n import listing, quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.fields import InputField
from ..tables.table import Table
from .model import Criterion, Variable

ModelInput = Union[Variable, Criterion]


def find_columns(
    stations: Table,
    wanted: Sequence[ModelInput],
    choosable: Mapping[str, InputField],
    remarks: Remarks,
) -> dict[str, Column]:
    """The columns of those inputs that the table has, by the inputs' names."""
    for name, field in choosable.items():
        if stations.choice(field) and all(item.name != name for item in wanted):
            remarks.warn(
                tr(
                    "{parameter} was given but not used, as the model does not use {name}.",
                    parameter=quoted(field.label),
                    name=quoted(name),
                )
            )
    columns = {}
    for item in wanted:
        field = choosable.get(item.name, InputField(key="", label=item.name))
        unit = item.unit if isinstance(item, Criterion) else ""
        column = stations.find(replace(field, names=(*item.fields, item.name), unit=unit), remarks)
        if column is not None:
            columns[item.name] = column
    return columns


def no_fields_error(stations: Table, absent: Sequence[ModelInput], advice: str = "") -> InputError:
    names = (f"{item.name} ({listing(item.fields or [item.name])})" for item in absent)
    return InputError(
        tr(
            "Layer {layer} has no field for {inputs}. Choose the fields in the parameters, or "
            "add their names to the model. The layer has: {fields}. {advice}",
            layer=quoted(stations.name),
            inputs=listing(names),
            fields=listing(stations.field_names, 40),
            advice=advice,
        ).strip()
    )
