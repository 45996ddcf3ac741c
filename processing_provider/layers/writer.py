"""The one writer: an input's features with result columns added, or a new table."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.arrays import rows_in
from ...core.errors import GridRiskError, InputError
from ...core.i18n import tr
from ...core.progress import Progress
from ...core.records import Record
from ..run import Run
from ..styles.loading import style_on_load
from ..styles.views import Look
from . import point_file, spatial_index
from .fields import make_field
from .gdal_errors import gdal_failures
from .geometry import plain_points
from .locations import destination_file, plain_value, refuse_overwriting
from .table import Table

_BATCH = 2000
_SHAPEFILE_TEXT_BYTES = 254
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
# What a spreadsheet would run as a formula; a lone dash or a negative number is harmless.
_FORMULA = re.compile(r"\s*[=@]|\s*[-+](?![-\d., ]*$)")


class ResultColumn(Record):
    """`kind` is float, int or str; NaN, None and "" are written as NULL."""

    name: str
    alias: str
    values: Any
    kind: type = float

    def field(self) -> QgsField:
        field = make_field(self.name, self.kind)
        field.setAlias(self.alias)
        return field

    def plain(self, rows: slice) -> list[Any]:
        if self.kind is not str:
            numbers = np.asarray(self.values[rows], dtype=float)
            empty = np.isnan(numbers)
            values = numbers if np.isfinite(numbers).all() else np.nan_to_num(numbers)
            plain = values.astype(self.kind).tolist()
        elif isinstance(texts := self.values[rows], np.ndarray) and texts.dtype.kind == "U":
            plain, empty = texts.tolist(), texts == ""
        else:
            return [str(value) if value else None for value in texts]
        for row in rows_in(empty):
            plain[row] = None
        return plain


def write_table(
    run: Run, name: str, columns: Sequence[ResultColumn], progress: Progress
) -> dict[str, str]:
    """Write a new table without geometry, if parameter `name` asks for it."""
    features = [QgsFeature() for _ in columns[0].values]
    no_geometry = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
    destination = write(
        run, name, Table("", QgsFields(), features, *no_geometry), columns, progress
    )
    style_on_load(run.context, destination, Look({column.name: column.alias for column in columns}))
    return {name: destination} if destination else {}


def write(
    run: Run,
    name: str,
    table: Table,
    columns: Sequence[ResultColumn],
    progress: Progress,
    outdated: Iterable[str] = (),
) -> str | None:
    """Write to sink parameter `name`; None if it is optional and unset.

    Input fields with a result's name are replaced, and the `outdated` ones dropped.
    """
    target = destination_file(str(plain_value(run.parameters.get(name), run.context) or ""))
    suffix = target[0].suffix.lower() if target else ""
    if target:
        refuse_overwriting(target, run.files)
    gone = {text.casefold() for text in (*outdated, *(column.name for column in columns))}
    kept = [i for i, field in enumerate(table.field_names) if field.casefold() not in gone]
    own = {position: _kept_field(run, table, position, suffix) for position in kept}
    if suffix == ".gpkg":
        # Adding a layer to a file, QGIS moves the key to the front, but not its values.
        kept.sort(key=lambda position: own[position].name().casefold() != "fid")
    fields = QgsFields()
    for position in kept:
        fields.append(own[position])
    for column in columns:
        fields.append(column.field())

    progress(0)
    output = _Output(run, name, table, fields, kept, columns, suffix)
    is_new_file = bool(target and not target[1])
    try:
        if not (is_new_file and output.write_points(progress)):
            output.write_features(progress)
        if output.failures or (target and not _holds(output.destination, len(table))):
            raise InputError(
                tr(
                    "The result could not be written whole to {path}. Check the free disk space, "
                    "and that the format can hold these geometries and fields. {details}",
                    path=output.destination,
                    details="".join(output.failures[:1]),
                )
            )
    except GridRiskError:
        if target and is_new_file and output.destination:
            _remove(target[0])
        raise
    if target:
        run.files.append(target)
    return output.destination or None


@dataclass
class _Output:
    """The `kept` fields of a table and the result `columns`, which together are `fields`."""

    run: Run
    name: str
    table: Table
    fields: QgsFields
    kept: list[int]
    columns: Sequence[ResultColumn]
    suffix: str
    destination: str = ""
    failures: Sequence[str] = ()

    def write_points(self, progress: Progress) -> bool:
        """The quick way into a new file; False if it is not for this layer."""
        appends = getattr(self.run.parameters[self.name], "useRemapping", bool)()
        if self.suffix != ".gpkg" or appends:
            return False
        if (xy := plain_points(self.table, progress.part(0, 0.1))) is None:
            return False
        with gdal_failures():  # If it is not created whole, QGIS's way will say why.
            self._sink([])
        try:
            path = Path(self.destination)
            point_file.fill(path, self.fields, xy, self._by_field(), progress.part(0.1, 1))
        except point_file.UnusualError as reason:
            self.run.feedback.pushDebugInfo(f"Writing feature by feature: {reason}")
            return False
        return True

    def write_features(self, progress: Progress) -> None:
        indexed = self.suffix == ".gpkg" and self.table.has_geometry
        if (sink := self._sink(spatial_index.NOT_YET if indexed else [])) is None:
            return
        try:
            self.failures = _pour(
                progress.part(0, 0.8).each(self._features(), len(self.table)), sink
            )
        finally:
            # Closing writes the rest, but also logs harmless errors: count the rows instead.
            sink = None
        if indexed and not self.failures:
            self.failures = spatial_index.build_index(self.destination, progress.part(0.8, 1))

    def _sink(self, options: list[str]) -> QgsFeatureSink | None:
        run, table = self.run, self.table
        sink, self.destination = run.algorithm.parameterAsSink(
            *(run.parameters, self.name, run.context, self.fields, table.wkb_type, table.crs),
            layerOptions=options,
        )
        return sink

    def _batches(self) -> Iterator[tuple[list[QgsFeature], list[list[Any]]]]:
        """As Python objects, all results at once would take a gigabyte for a large layer."""
        for start in range(0, len(self.table), _BATCH):
            rows = slice(start, start + _BATCH)
            results = [column.plain(rows) for column in self.columns]
            if self.suffix == ".shp":
                results = [
                    list(map(_shortened, values)) if column.kind is str else values
                    for column, values in zip(self.columns, results)
                ]
            yield self.table.features[rows], results

    def _by_field(self) -> Iterator[list[Sequence[Any]]]:
        for originals, results in self._batches():
            own = list(zip(*map(QgsFeature.attributes, originals)))
            if len(own) != self.table.fields.count():
                raise point_file.UnusualError("attributes")
            yield [*(own[position] for position in self.kept), *results]

    def _features(self) -> Iterator[QgsFeature]:
        kept, keeps_all = self.kept, self.kept == list(range(self.table.fields.count()))
        for originals, results in self._batches():
            for original, added in zip(originals, zip(*results)):
                attributes = original.attributes()
                attributes = [*(attributes if keeps_all else (attributes[i] for i in kept)), *added]
                if self.suffix == ".csv":
                    attributes = [_inert(value) for value in attributes]
                feature = QgsFeature(original)
                feature.setFields(self.fields, False)
                feature.setAttributes(attributes)
                yield feature


def _pour(features: Iterator[QgsFeature], sink: QgsFeatureSink) -> list[str]:
    """Returns what went wrong."""
    try:
        with gdal_failures() as failures:
            batches = iter(lambda: list(islice(features, _BATCH)), [])
            added = (sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert) for batch in batches)
            if not (all(added) and sink.flushBuffer()):
                failures.append(sink.lastError())
        return failures
    finally:
        sink = None  # A traceback would keep the file open.


def _kept_field(run: Run, table: Table, position: int, suffix: str) -> QgsField:
    field = QgsField(table.fields[position])
    name = field.name().casefold()
    if suffix != ".gpkg" or name not in ("fid", "geom"):
        return field
    taken = {other.casefold() for other in table.field_names}
    free = next(n for i in range(999) if (n := f"{name}_in{i or ''}") not in taken)
    if name == "fid":
        # A GeoPackage takes `fid` for its key: it rejects repeated values and sorts by it.
        ids = table.column(field.name()).values
        if all(type(i) is int and i > last for last, i in zip([-1, *ids], ids)):
            return field
        text = tr(
            "The values of “fid” cannot be a GeoPackage's key; they are kept in {field}.",
            field=free,
        )
    elif table.has_geometry:
        text = tr(
            "A GeoPackage calls its geometry “geom”; the field of that name is kept as {field}.",
            field=free,
        )
    else:
        return field
    run.inform(text)
    field.setName(free)
    return field


def _shortened(text: str | None) -> str | None:
    if text is None or len(text.encode()) <= _SHAPEFILE_TEXT_BYTES:
        return text
    return text.encode()[: _SHAPEFILE_TEXT_BYTES - 3].decode(errors="ignore") + "..."


def _inert(value: object) -> object:
    """CSV has no text type; only an apostrophe keeps a spreadsheet from running `=1+1`."""
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value


def _holds(destination: str, count: int) -> bool:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(destination, "check", "ogr", options)
    # A spreadsheet of text only may be read back with its header as a row.
    return not count or (layer.isValid() and layer.featureCount() >= count)


def _remove(path: Path) -> None:
    parts = _SHAPEFILE_PARTS if path.suffix.lower() == ".shp" else (path.suffix,)
    for part in (path.with_suffix(suffix) for suffix in parts):
        if part.is_file():
            with suppress(OSError):  # The error that brought us here matters more.
                part.unlink()
