"""Finds the fields for the model's fuzzy variables and AHP criteria."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ....core.errors import InputError
from ....core.i18n import listing, quoted, tr
from ....core.risk.model import Criterion, Variable
from ....core.tables.column import Column
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run


def find_columns(
    run: Run,
    stations: LayerTable,
    wanted: Sequence[Variable | Criterion],
    parameters: Mapping[str, str],
) -> dict[str, Column]:
    """`parameters` gives the parameter for each input of the default model, by the input's name."""
    for name, parameter in parameters.items():
        if run.text(parameter) and all(item.name != name for item in wanted):
            run.warn(
                tr(
                    "{parameter} was given but not used, as the model does not use {name}.",
                    parameter=quoted(run.label(parameter)),
                    name=quoted(name),
                )
            )
    found = {
        item.name: run.column(
            stations, parameters.get(item.name), (*item.fields, item.name), purpose=item.name
        )
        for item in wanted
    }
    return {name: column for name, column in found.items() if column is not None}


def no_fields_error(
    stations: LayerTable, absent: Sequence[Variable | Criterion], advice: str = ""
) -> InputError:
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
