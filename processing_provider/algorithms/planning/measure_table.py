"""The measures of `protect`, from the dialog's own table or from a spreadsheet."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterMatrix

from ....core.errors import InputError
from ....core.i18n import listing, quoted, tr
from ....core.planning.measures import FIELDS, ILLUSTRATIVE, Measure, read_measures
from ....core.remarks import Remarks
from ....core.values.column import Column, DecimalMark
from ....core.values.labels import as_text
from ... import parameters as p
from ...layers.table import Table, without_null
from ...run import Run
from ..flood.exposure import TYPE_FIELD

MEASURES, MEASURE_TABLE = "MEASURES", "MEASURE_TABLE"
_DEFAULT = [as_text(cell) for row in ILLUSTRATIVE for cell in row]
_ALSO = {
    "measure": ("name", "Maßnahme"),
    "kind": ("Art",),
    "height_cm": ("height", "height_m", "Höhe", "Höhe_cm", "Höhe_m"),
    "station_type": ("type", "Stationstyp", "Typ"),
    "cost": ("Kosten",),
}


def measure_parameters() -> list[p.Parameter]:
    headers = [tr("Name"), tr("Kind"), tr("Height (cm)"), tr("Station type"), tr("Cost (€)")]
    return [
        p.helped(
            QgsProcessingParameterMatrix(
                MEASURE_TABLE, tr("Measures"), len(ILLUSTRATIVE), False, headers, _DEFAULT, True
            ),
            tr(
                "The costs here are illustrative: enter your own. The kind is raise (by the "
                "height), seal (up to it) or replace (by a station with that threshold). A row for "
                "a station type overrides the row for all, and rules the measure out if it has no "
                "cost."
            ),
        ),
        p.source(
            MEASURES,
            tr("Measures from a table"),
            tr(
                "Instead of the above, with the fields measure, kind, height_cm, station_type and "
                "cost."
            ),
            p.ANY_TABLE,
            optional=True,
        ),
        p.advanced(
            p.field(TYPE_FIELD, tr("Station type field"), tr("For the costs by station type."))
        ),
    ]


def measures_of(run: Run, stations: Table, remarks: Remarks) -> list[Measure]:
    name, columns, rows = _from_layer(run) if run.parameters.get(MEASURES) else _from_dialog(run)
    types = run.column(stations, TYPE_FIELD, run.model.exposure.type_fields)
    labels = types.values if types else [None] * len(stations)
    return read_measures(name, columns, rows, labels, run.model.exposure, remarks)


def _from_layer(run: Run) -> tuple[str, dict[str, Column], list[int]]:
    table = run.table(MEASURES, run.progress.part(0, 0))
    found = {
        name: run.column(table, None, (name, *_ALSO[name]), f"{table.name}: {name}")
        for name in FIELDS
    }
    if lacking := [name for name in FIELDS if not found[name] and name != "station_type"]:
        raise InputError(
            tr(
                "Layer {layer} lacks the fields {lacking}. It has: {fields}.",
                layer=quoted(table.name),
                lacking=listing(lacking),
                fields=listing(table.field_names, 40),
            )
        )
    columns = {name: column for name, column in found.items() if column}
    return table.name, columns, [table.row_number(row) for row in range(len(table))]


def _from_dialog(run: Run) -> tuple[str, dict[str, Column], list[int]]:
    cells = run.algorithm.parameterAsMatrix(run.parameters, MEASURE_TABLE, run.context)
    texts, width = (
        ["" if without_null(cell) is None else as_text(cell).strip() for cell in cells],
        len(FIELDS),
    )
    if len(texts) % width or not any(texts):
        raise InputError(
            tr("Give the measures, each with five values: {fields}.", fields=listing(FIELDS))
        )
    if texts == _DEFAULT:
        run.warn(
            tr(
                "The measures and their costs are illustrative. Enter your own before you decide "
                "anything."
            )
        )
    rows = {n + 1: texts[n * width : (n + 1) * width] for n in range(len(texts) // width)}
    rows = {number: row for number, row in rows.items() if any(row)}
    label, mark = run.label(MEASURE_TABLE), DecimalMark(run.choice(p.DECIMAL_MARK))
    run.used[label] = "\n".join(" | ".join(row) for row in rows.values())
    columns = {
        name: Column(name, values, mark) for name, values in zip(FIELDS, zip(*rows.values()))
    }
    return label, columns, list(rows)
