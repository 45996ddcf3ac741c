"""Reads a table rightly where QGIS's own guess at its file is wrong.

An untouched text file is read anew. Otherwise QGIS's features stand, with their filter, selection
and edits, and only what QGIS got wrong is mended: the header, rows without data, letters, numbers
and cell formats.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from osgeo import gdal
from qgis.core import QgsFeature, QgsFields, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.errors import InputError
from ...core.files import decode
from ...core.i18n import listing, quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.choices import DecimalMark
from ...core.tables.layout import LazyRows, TableLayout, find_layout, units_beneath_header
from ...core.tables.sheet import (
    HEAD_ROWS,
    Row,
    Sheet,
    field_names,
    find_header,
    header_at,
    parse_sheet,
)
from .fields import make_field
from .gdal_errors import gdal_failures
from .layer_table import LayerTable, plain_attributes
from .letters import mend_letters
from .origin import TEXT_SUFFIXES, Origin
from .sheet_rows import mend_sheet_rows
from .spreadsheets import head_of_file, header_text, with_formats, without_title


def read_text_table(
    origin: Origin, mark: DecimalMark, remarks: Remarks, progress: Progress
) -> LayerTable:
    sheet = _sheet(origin, progress.part(0, 0.5))
    fields = QgsFields()
    features = []
    for name in sheet.names:
        fields.append(make_field(name, str))
    for line, row in progress.part(0.5, 1).each(sheet.rows.items(), len(sheet.rows)):
        features.append(feature := QgsFeature(fields, line))
        feature.setAttributes([cell or None for cell in row])
    if sheet.titles:
        remarks.inform(header_text(origin.title, sheet.header_line))
    same_columns = len(origin.qgis_names) == len(sheet.names)
    table = LayerTable(
        name=origin.title,
        fields=fields,
        features=features,
        decimal_mark=mark,
        likely_mark=sheet.likely_mark,
        other_names=dict(zip(origin.qgis_names, sheet.names)) if same_columns else {},
        ids_are_rows=True,
        labels=origin.labels if same_columns else {},
        titles=sheet.titles,
    )
    rows = list(sheet.rows.values())
    return _laid_out(
        table, find_layout(sheet.names, rows, range(len(rows)), is_sheet=True), remarks
    )


def mend(table: LayerTable, origin: Origin, remarks: Remarks, progress: Progress) -> LayerTable:
    table = replace(table, labels=origin.labels)
    is_text = origin.suffix in TEXT_SUFFIXES and origin.provider in ("ogr", "delimitedtext")
    if is_text:
        table = _mend_text_table(table, origin, remarks, progress.part(0, 0.5))
    elif origin.is_workbook:
        table = replace(without_title(table, origin, remarks), ids_are_rows=origin.suffix != ".xls")
    elif (
        origin.path
        and origin.suffix in (".shp", ".dbf")
        and not origin.path.with_suffix(".cpg").exists()
    ):
        table = mend_letters(table, lambda: _dbf_texts(origin), remarks, progress.part(0, 0.5))
    features = table.features
    rows = LazyRows(len(features), lambda position: plain_attributes(features[position]))
    unplaced = [position for position, own in enumerate(features) if not own.hasGeometry()]
    layout = find_layout(table.field_names, rows, unplaced, is_sheet=is_text or origin.is_workbook)
    table = _laid_out(table, layout, remarks)
    if (is_text or (origin.is_workbook and origin.restrictions)) and not layout.units:
        table = _with_unseen_units(table, origin)
    if not origin.is_workbook:
        return table
    mend_sheet_rows(table, origin, remarks, progress.part(0.5, 0.6))
    return with_formats(table, origin, remarks, progress.part(0.6, 1))


def _laid_out(table: LayerTable, layout: TableLayout, remarks: Remarks) -> LayerTable:
    """With only the rows that hold data, and with the units that one of the others gives."""
    layout.require_one_table(table.name, table.row_number)
    if not layout.left_out:
        return table
    layout.remark(table.name, table.row_number, remarks)
    table = replace(
        table.only([row for row in range(len(table)) if row not in layout.left_out]),
        left_out=layout.summary(table.row_number),
        titles=[*table.titles, *layout.footnotes],
    )
    for position, unit in layout.units.items():
        table = table.with_unit(position, unit)
    return table


def _with_unseen_units(table: LayerTable, origin: Origin) -> LayerTable:
    """A filter or selection leaves out the row of units, and so does QGIS if it has no place."""
    names, rows = _first_rows(origin)
    for column, unit in units_beneath_header(rows).items():
        if names[column] in table.field_names:
            table = table.with_unit(table.field_names.index(names[column]), unit)
    return table


def _first_rows(origin: Origin) -> tuple[list[str], Sequence[Row]]:
    """The names in the file's own header, and some rows beneath it."""
    if origin.is_workbook:
        rows = list(head_of_file(origin).values()) or [[]]
        position = find_header(rows)
        return field_names(header_at(rows, position)), rows[position + 1 :]
    lines = _text(origin).split("\n", HEAD_ROWS)[:HEAD_ROWS]
    try:
        sheet = parse_sheet("\n".join(lines), origin.title)
    except InputError:  # The user has told QGIS of a layout that we would not have found.
        return [], []
    return sheet.names, list(sheet.rows.values())


def _sheet(origin: Origin, progress: Progress) -> Sheet:
    return parse_sheet(_text(origin), origin.title, progress)


def _text(origin: Origin) -> str:
    try:
        return decode(origin.path.read_bytes()) if origin.path else ""
    except OSError as error:
        raise InputError(
            tr(
                "Cannot read {path}: {reason}. Close it in other programs.",
                path=origin.path,
                reason=error.strerror,
            )
        ) from error


def _mend_text_table(
    table: LayerTable, origin: Origin, remarks: Remarks, progress: Progress
) -> LayerTable:
    def cells() -> Iterable[str]:
        return re.findall(r'[^\t;|\r\n"]+', text := _text(origin)) + re.findall(r'[^,\r\n"]+', text)

    if origin.provider == "delimitedtext":
        table = _with_raw_numbers(table, origin, progress.part(0, 0.5))
    elif origin.is_plain_text:
        sheet = _sheet(origin, progress.part(0, 0.5))
        if table.fields.count() < len(sheet.names):
            raise InputError(
                tr(
                    "QGIS does not see the columns of {layer} ({fields}), so its filter, selection "
                    "or edits cannot be applied. Use the whole table, or load it with “Add "
                    "Delimited Text Layer”.",
                    layer=quoted(table.name),
                    fields=listing(sheet.names),
                )
            )
        table = replace(table, likely_mark=sheet.likely_mark)
        if sheet.titles:
            table = without_title(table, origin, remarks).renamed(sheet.names)
    return mend_letters(table, cells, remarks, progress.part(0.5, 1))


def _with_raw_numbers(table: LayerTable, origin: Origin, progress: Progress) -> LayerTable:
    """QGIS takes a column of `850` and `1.234` for decimals, where it may hold thousands."""
    url = QUrl.fromEncoded(origin.uri.encode())
    query = QUrlQuery(url)
    decimals = [field.name() for field in table.fields if field.typeName() == "double"]
    if not decimals or query.hasQueryItem("decimalPoint"):
        return table
    for key in ("detectTypes", "field", "subset"):
        query.removeAllQueryItems(key)
    query.addQueryItem("detectTypes", "no")
    url.setQuery(query)
    raw = QgsVectorLayer(bytes(url.toEncoded()).decode(), "", "delimitedtext")
    lines = {
        feature.id(): feature for feature in progress.each(raw.getFeatures(), raw.featureCount())
    }
    if any(feature.id() not in lines for feature in table.features):
        return table
    same = replace(table, fields=raw.fields(), features=[lines[f.id()] for f in table.features])
    texts = {
        table.field_names.index(n): same.column(n).values for n in decimals if n in same.field_names
    }
    return replace(table, as_written=texts, likely_mark=_likely_mark(origin, progress.part(1, 1)))


def _likely_mark(origin: Origin, progress: Progress) -> DecimalMark:
    try:
        return _sheet(origin, progress).likely_mark
    except InputError:  # The user has told QGIS of a layout that we would not have found.
        return DecimalMark.DETECT


def _dbf_texts(origin: Origin) -> list[str]:
    texts: list[str] = []
    with gdal_failures():
        dataset = gdal.OpenEx(str(origin.path), gdal.OF_VECTOR, open_options=["ENCODING=CP1252"])
        if dataset is not None:
            layer = dataset.GetLayer(0)
            texts += [field.name for field in layer.schema]
            texts += {
                v for feature in layer for v in feature.items().values() if isinstance(v, str)
            }
    return texts
