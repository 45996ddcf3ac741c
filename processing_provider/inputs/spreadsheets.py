"""Gives a sheet's features what GDAL leaves out: the true header, units, durations and dates."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import islice
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsFeature
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...core.i18n import quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.durations import as_clock
from ...core.tables.labels import as_text
from ...core.tables.ods import OdsWorkbook
from ...core.tables.sheet import HEAD_ROWS, UNNAMED, field_names, find_header, header_at, titles_in
from ...core.tables.units import is_usual, parse_unit
from ...core.tables.workbook import SheetCell, Workbook, ZippedXml
from ...core.tables.xlsx import XlsxWorkbook
from .gdal_errors import gdal_failures
from .layer_table import LayerTable, field_values
from .origin import Origin

_LIKE_THOUSANDS = re.compile(r"[-+]?\d{1,3}[.,]\d{3}")
_NUMBER = re.compile(r"[-+]?[\d.,]+")
_SAMPLE_ROWS = 500
_SPREADSHEET_ZERO = datetime.fromisoformat("1899-12-30")


def open_workbook(origin: Origin) -> Workbook | None:
    """None for what is no workbook, and for the old XLS, whose formats cannot be read."""
    if origin.path is None or not origin.is_workbook or origin.suffix == ".xls":
        return None
    file = ZippedXml(origin.path)
    return OdsWorkbook(file) if origin.suffix == ".ods" else XlsxWorkbook(file)


def head_of(sheet: ogr.Layer) -> dict[int, list[object]]:
    """The first rows by their ids. What GDAL has taken for the header is row -1."""
    names = [field.name for field in sheet.schema]
    head: dict[int, list[object]] = {-1: [None if UNNAMED.fullmatch(n) else n for n in names]}
    sheet.ResetReading()
    for feature in islice(sheet, HEAD_ROWS):
        head[feature.GetFID()] = [feature.GetField(n) for n in range(len(names))]
    return head


def head_of_file(origin: Origin) -> dict[int, list[object]]:
    """The first rows of the sheet, whatever filter its layer has."""
    head = {}
    with gdal_failures():
        dataset = gdal.OpenEx(str(origin.path), gdal.OF_VECTOR)
        sheet = dataset and dataset.GetLayer(origin.layer_name or 0)
        if sheet is not None:
            head = head_of(sheet)
    return head


def without_title(table: LayerTable, origin: Origin, remarks: Remarks) -> LayerTable:
    """Take the field names from the true header, which need not be among the table's features."""
    # Named columns show that GDAL has found the header, or that the user has dealt with it.
    headings = table.field_names[1 : len(origin.file_columns)]
    if not all(UNNAMED.fullmatch(name) or parse_unit(name) for name in headings):
        return table
    head = head_of_file(origin)
    rows = list(head.values())
    position = find_header(rows)
    if not position:
        return table
    key = list(head)[position]
    if origin.is_workbook and key > 1:
        remarks.inform(header_text(table.name, key))
    data = [n for n, feature in enumerate(table.features) if not 0 <= feature.id() <= key]
    table = replace(table.only(data), titles=titles_in(rows[:position]))
    return table.renamed(field_names(header_at(rows, position)))


def header_text(name: str, row: int) -> str:
    return tr("{layer}: the field names were taken from row {row}.", layer=quoted(name), row=row)


def with_formats(
    table: LayerTable, origin: Origin, remarks: Remarks, progress: Progress
) -> LayerTable:
    """The cells as the spreadsheet program shows them."""
    workbook = open_workbook(origin)
    if workbook is None:
        remarks.inform(
            tr(
                "{layer}: units and durations in the cell formats of an XLS file cannot be read. "
                "If it has any, save it as XLSX.",
                layer=quoted(table.name),
            )
        )
        return table
    if not (workbook.has_telling_formats() or _has_doubtful_texts(table)):
        return table
    columns = workbook.cells(origin.layer_name, progress.part(0, 0.8))
    ids = [feature.id() for feature in table.features]
    for column, share in progress.part(0.8, 1).split(list(columns)):
        share(0)
        if (position := origin.file_columns.get(column)) is not None:
            of_file = columns[column]
            cells = {row: of_file[key] for row, key in enumerate(ids) if key in of_file}
            edited = {row for row in cells if (ids[row], position) in origin.edited_cells}
            unedited = {row: cell for row, cell in cells.items() if row not in edited}
            table = _with_values(table, position, unedited)
            table = _with_units(table, position, cells)
    return table


def _has_doubtful_texts(table: LayerTable) -> bool:
    """In a column that also has text, GDAL writes the number 1.234 like the text for 1234."""
    for position in range(table.fields.count()):
        sample = field_values(table.features[:_SAMPLE_ROWS], position)
        if any(isinstance(value, str) and _NUMBER.fullmatch(value) for value in sample):
            texts = {own for own in field_values(table.features, position) if isinstance(own, str)}
            if any(map(_LIKE_THOUSANDS.fullmatch, texts)):
                return True
    return False


def _with_values(table: LayerTable, position: int, cells: Mapping[int, SheetCell]) -> LayerTable:
    """Durations become text such as `30:00:00`, so that a result layer holds them rightly too."""
    values = field_values(table.features, position)
    exact: dict[int, Any] = {}
    clocks = {}
    for row, (value, _) in cells.items():
        if isinstance(value, datetime):
            _set_date(table.features[row], position, value)
        elif isinstance(value, timedelta):
            exact[row] = clocks[row] = as_clock(value.total_seconds() / 3600)
        elif isinstance(values[row], str) and not value.is_integer():
            exact[row] = value
    if not exact:
        return table
    written = [exact.get(row, value) for row, value in enumerate(values)]
    table = replace(table, as_written={**table.as_written, position: written})
    return table.with_texts(position, clocks) if clocks else table


def _set_date(feature: QgsFeature, position: int, moment: datetime) -> None:
    """In the type that GDAL has given the column."""
    old = feature[position]
    day = QDate(moment.year, moment.month, moment.day)
    if isinstance(old, QDateTime):
        new = QDateTime(day, QTime(moment.hour, moment.minute, moment.second))
    elif isinstance(old, (int, float)):
        new = (moment - _SPREADSHEET_ZERO).days
    else:
        new = day if isinstance(old, QDate) else moment.isoformat(" ").removesuffix(" 00:00:00")
    feature.setAttribute(position, new)


def _with_units(table: LayerTable, position: int, cells: Mapping[int, SheetCell]) -> LayerTable:
    units = {row: cell.unit for row, cell in cells.items() if isinstance(cell.value, float)}
    distinct = set(units.values())
    if not any(distinct):
        return table
    if len(distinct) == 1:
        return table.with_unit(position, distinct.pop())
    values = table.column(table.field_names[position]).values
    table = replace(
        table,
        as_written={**table.as_written, position: values},
        cell_units={**table.cell_units, position: [units.get(n, "") for n in range(len(table))]},
    )
    if all(map(is_usual, distinct - {""})):
        return table
    texts = {row: f"{as_text(values[row])} {unit}" for row, unit in units.items() if unit}
    return table.with_texts(position, texts)
