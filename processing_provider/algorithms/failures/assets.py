"""What the failure models' algorithms share: their layer, and the fields of a pipe."""

from __future__ import annotations

from datetime import datetime

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.arrays import Floats
from ....core.failures.materials import material_of
from ....core.i18n import tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.tables.amounts import amounts
from ....core.tables.column import Column
from ....core.tables.labels import as_text
from ....core.tables.numbers import read_numbers, remark_invalid
from ....core.tables.years import read_years
from ...framework import parameters as p
from ...legacy.grid_parameters import field
from ...legacy.layer_table import LayerTable
from ...legacy.neighbourhood import Metres
from ...legacy.run import Run
from ...outputs.styles.grid import LINE_COLOURS
from ...outputs.styles.views import RISK_COLOURS

FAILURES_FIELD, FITTED_MODEL, LENGTH_FIELD = "FAILURES_FIELD", "FITTED_MODEL", "LENGTH_FIELD"
LAID_FIELD, MATERIAL_FIELD, YEAR = "LAID_FIELD", "MATERIAL_FIELD", "YEAR"
LAID = ("year_laid", "laid", "Baujahr", "Verlegejahr", "Einbaujahr")
# Only with a unit, since a bare length may be in kilometres.
_LENGTHS = ("length_m", "Länge_m", "length (m)", "Länge (m)", "Länge [m]", "length_km", "Länge_km")
MATERIALS = ("material", "Werkstoff")
_YES_NO = {"ja": 1.0, "yes": 1.0, "x": 1.0, "true": 1.0, "nein": 0.0, "no": 0.0, "false": 0.0}


def sections_layer() -> p.Parameter:
    help_text = tr("The result of “Prepare sections”, or any layer with one row for each asset.")
    return p.source(p.INPUT, tr("Sections"), help_text, p.ANY_TABLE)


def pipe_parameters() -> list[p.Parameter]:
    year = tr("The year for which the age is worked out. Empty: this year.")
    return [
        field(LAID_FIELD, p.INPUT, tr("Year laid field"), tr("A year or a date."), LAID[0]),
        field(
            MATERIAL_FIELD,
            p.INPUT,
            tr("Pipe material field"),
            tr("Such as GG, GGG, ST, AZ, PE or PVC."),
            MATERIALS[0],
        ),
        p.optional_number(YEAR, tr("Reference year"), year, 0),
    ]


def length_parameter() -> p.Parameter:
    help_text = tr("Without one, lines are measured, and other assets count alike.")
    return p.advanced(field(LENGTH_FIELD, p.INPUT, tr("Length field (m)"), help_text, "length_m"))


def is_lines(table: LayerTable) -> bool:
    return QgsWkbTypes.geometryType(table.wkb_type) == QgsWkbTypes.GeometryType.LineGeometry


def colours(table: LayerTable) -> tuple[str, ...]:
    return LINE_COLOURS if is_lines(table) else RISK_COLOURS


def lengths_m(run: Run, table: LayerTable, remarks: Remarks, progress: Progress) -> Floats | None:
    """None for assets that have no length."""
    if column := run.column(table, LENGTH_FIELD, _LENGTHS):
        return amounts(column, len(table), remarks, "m")
    if not is_lines(table):
        return None
    geometries = Metres(run, table, progress.part(0, 0.5)).geometries(table, progress.part(0.5, 1))
    return np.array([np.nan if own.isEmpty() else own.length() for own in geometries])


def ages(run: Run, table: LayerTable, remarks: Remarks) -> tuple[Floats, float]:
    """The years laid, and the reference year."""
    if np.isnan(year := run.optional_number(YEAR)):
        year = datetime.now().astimezone().year
        run.used[run.label(YEAR)] = str(year)
    column = run.column(table, LAID_FIELD, LAID)
    laid = read_years(column, len(table), remarks)
    if column:
        remark_invalid(column, laid > year, tr("later than the reference year"), remarks)
        remarks.note(np.isnan(laid), tr("The year laid is unknown."))
    return np.where(laid > year, np.nan, laid), year


def materials(column: Column | None, count: int) -> list[str]:
    texts = list(map(as_text, column.values)) if column else [""] * count
    known = {text: material_of(text) for text in set(texts)}
    return [known[text] for text in texts]


def failure_counts(column: Column, remarks: Remarks) -> Floats:
    """Whole numbers, or yes and no. Empty is unknown."""
    words = any(
        isinstance(value, str) and value.strip().casefold() in _YES_NO for value in column.values
    )
    numbers = read_numbers(column, remarks, limits=(0, 10_000), labels=_YES_NO if words else None)
    remark_invalid(column, broken := numbers.values % 1 > 0, tr("not a whole number"), remarks)
    if numbers.missing.any():
        remarks.note(numbers.missing, tr("{field}: no value.", field=column.name))
        remarks.warn(
            tr(
                "Sections without a value in {field}: {count}. They count as unknown; write 0 for "
                "those that never failed.",
                field=column.name,
                count=int(numbers.missing.sum()),
            )
        )
    return np.where(broken, np.nan, numbers.values)
