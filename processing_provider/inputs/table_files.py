"""Reads a table rightly where QGIS's own guess at its file is wrong.

An untouched text file is read anew. Otherwise QGIS's features stand, with their filter, selection
and edits, and only what QGIS got wrong is mended: the header, empty rows, letters and numbers.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.errors import InputError
from ...core.files import decode
from ...core.i18n import listing, quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.column import DecimalMark
from ...core.tables.sheet import (
    HEAD_ROWS,
    Sheet,
    field_names,
    find_header,
    is_blank,
    is_total,
    parse_sheet,
)
from .fields import make_field
from .gdal_errors import gdal_failures
from .layer_table import LayerTable, plain_attributes
from .letters import mend_letters
from .locations import is_file, plain_value, source_file, source_layer

TEXT_SUFFIXES, SHEET_SUFFIXES = (".csv", ".tsv", ".txt"), (".xlsx", ".ods", ".xls")
_UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)


@dataclass(frozen=True)
class Origin:
    """What is behind a table parameter. `untouched` says that QGIS shows the file as it is."""

    path: Path | None = None
    layer_name: str = ""
    provider: str = ""
    uri: str = ""
    title: str = ""
    untouched: bool = False
    has_geometry: bool = False
    qgis_names: tuple[str, ...] = ()

    @classmethod
    def of(cls, value: object, context: QgsProcessingContext) -> Origin:
        whole = not isinstance(value, QgsProcessingFeatureSourceDefinition) or not (
            value.selectedFeaturesOnly
            or value.featureLimit >= 0
            or getattr(value, "filterExpression", "")
        )
        layer = source_layer(value, context)
        if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
            path = text_file(value, context)
            return cls(path, provider="ogr", title=path.stem, untouched=whole) if path else cls()
        path, layer_name = source_file(layer, context) or (None, "")
        added_fields = layer.fields().count() != layer.dataProvider().fields().count()
        changed = (
            layer.subsetString()
            or layer.isModified()
            or added_fields
            or "|option" in layer.source()
        )
        return cls(
            path=path,
            layer_name=layer_name,
            provider=layer.providerType(),
            uri=layer.source(),
            title=layer.name() or (path.stem if path else ""),
            untouched=whole and not changed,
            has_geometry=layer.isSpatial(),
            qgis_names=tuple(layer.fields().names()),
        )

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower() if self.path and self.path.is_file() else ""

    @property
    def is_plain_text(self) -> bool:
        """A .csvt file beside it gives types, which the user has then chosen."""
        typed = self.path is not None and self.path.with_suffix(".csvt").exists()
        return (
            self.provider == "ogr"
            and self.suffix in TEXT_SUFFIXES
            and not (typed or self.has_geometry)
        )


def text_file(value: object, context: QgsProcessingContext) -> Path | None:
    """The text table that a parameter names by its path, whether or not QGIS can open it."""
    text = plain_value(value, context)
    if not isinstance(text, str) or not text.lower().endswith(TEXT_SUFFIXES):
        return None
    return Path(text) if is_file(text) else None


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
    if sheet.has_title:
        remarks.inform(_header_text(origin.title, sheet.header_line))
    same_columns = len(origin.qgis_names) == len(sheet.names)
    table = LayerTable(
        name=origin.title,
        fields=fields,
        features=features,
        decimal_mark=mark,
        likely_mark=sheet.likely_mark,
        other_names=dict(zip(origin.qgis_names, sheet.names)) if same_columns else {},
        ids_are_rows=True,
    )
    return _without_total(table, remarks)


def mend(table: LayerTable, origin: Origin, remarks: Remarks, progress: Progress) -> LayerTable:
    if origin.path is None:
        return table
    if origin.suffix in TEXT_SUFFIXES and origin.provider in ("ogr", "delimitedtext"):
        table = _mend_text_table(table, origin, remarks, progress)
    elif origin.suffix in (".shp", ".dbf") and not origin.path.with_suffix(".cpg").exists():
        table = mend_letters(table, lambda: _dbf_texts(origin), remarks, progress)
    if origin.provider == "ogr" and origin.suffix in SHEET_SUFFIXES:
        table = replace(
            _without_title(table, origin, remarks), ids_are_rows=origin.suffix != ".xls"
        )
    if origin.suffix in (*TEXT_SUFFIXES, *SHEET_SUFFIXES):
        rows = [
            f
            for f in table.features
            if f.hasGeometry() or not all(map(is_blank, plain_attributes(f)))
        ]
        table = _without_total(replace(table, features=rows), remarks)
    return table


def _without_total(table: LayerTable, remarks: Remarks) -> LayerTable:
    """A row of sums would pass for the largest station of all."""
    if not any(not f.hasGeometry() and is_total(plain_attributes(f)) for f in table.features[-1:]):
        return table
    remarks.warn(
        tr("The last row of {layer} holds totals and was left out.", layer=quoted(table.name))
    )
    return replace(table, features=table.features[:-1])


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
        if sheet.has_title:
            table = _without_title(table, origin, remarks).renamed(sheet.names)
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


def _without_title(table: LayerTable, origin: Origin, remarks: Remarks) -> LayerTable:
    """Take the field names from the true header, which need not be among the table's features."""
    head: list[tuple[int, list[object]]] = []
    with gdal_failures():
        dataset = gdal.OpenEx(str(origin.path), gdal.OF_VECTOR)
        sheet = dataset and dataset.GetLayer(origin.layer_name or 0)
        if sheet is not None:
            names = [field.name for field in sheet.schema]
            head.append((-1, [None if _UNNAMED.fullmatch(name) else name for name in names]))
            head += [
                (f.GetFID(), [f.GetField(n) for n in range(len(names))])
                for f in islice(sheet, HEAD_ROWS)
            ]
    if not head:
        return table
    key, header = head[find_header([row for _, row in head])]
    # A column's unsaved change of name or type shows that the user has dealt with the header.
    if key < 0 or not all(map(_UNNAMED.fullmatch, table.field_names[1 : len(header)])):
        return table
    if origin.suffix in SHEET_SUFFIXES and key > 1:
        remarks.inform(_header_text(table.name, key))
    rows = [feature for feature in table.features if not 0 <= feature.id() <= key]
    return replace(table, features=rows).renamed(field_names(header))


def _header_text(name: str, row: int) -> str:
    return tr("{layer}: the field names were taken from row {row}.", layer=quoted(name), row=row)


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
