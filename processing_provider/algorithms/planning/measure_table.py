"""The measures of `protect`."""

from __future__ import annotations

from ....core.i18n import tr
from ....core.planning.measures import ILLUSTRATIVE, Measure, read_measures
from ....core.remarks import Remarks
from ...framework import parameters as p
from ...legacy.editable_table import EditableTable
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run

TYPE_FIELD = "TYPE_FIELD"

_FIELDS = {
    "measure": ("name", "Maßnahme"),
    "kind": ("Art",),
    "height_cm": ("height", "height_m", "Höhe", "Höhe_cm", "Höhe_m"),
    "station_type": ("type", "Stationstyp", "Typ"),
    "cost": ("Kosten",),
}
_TABLE = EditableTable("MEASURE_TABLE", "MEASURES", _FIELDS, ILLUSTRATIVE, ["station_type"])


def measure_parameters() -> list[p.Parameter]:
    headers = [tr("Name"), tr("Kind"), tr("Height (cm)"), tr("Station type"), tr("Cost (€)")]
    help_text = tr(
        "The costs here are illustrative: enter your own. The kind is raise (by the height), seal "
        "(up to it) or replace (by a station with that threshold). A row for a station type "
        "overrides the row for all, and rules the measure out if it has no cost."
    )
    return [
        *_TABLE.parameters((tr("Measures"), tr("Measures from a table")), headers, help_text),
        p.advanced(
            p.field(TYPE_FIELD, tr("Station type field"), tr("For the costs by station type."))
        ),
    ]


def measures_of(run: Run, stations: LayerTable, remarks: Remarks) -> list[Measure]:
    rows = _TABLE.read(run)
    if rows.is_default:
        run.warn(
            tr(
                "The measures and their costs are illustrative. Enter your own before you decide "
                "anything."
            )
        )
    types = run.column(stations, TYPE_FIELD, run.model.exposure.type_fields)
    labels = types.values if types else [None] * len(stations)
    return read_measures(rows.name, rows.columns, rows.numbers, labels, run.model.exposure, remarks)
