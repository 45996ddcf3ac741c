"""The one writer: an input's features with result columns added, or a new table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from operator import lt
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.arrays import rows_in
from ...core.errors import GridRiskError, InputError
from ...core.i18n import quoted, tr
from ...core.progress import Progress
from ...core.tables.labels import shapefile_name
from ..inputs.fields import make_field
from ..inputs.locations import destination_file, plain_value, refuse_overwriting
from ..outputs.styles.loading import style_on_load
from ..outputs.styles.views import Look
from .layer_table import LayerTable
from .run import Run
from .sink import Output

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_RESERVED = {".gpkg": ("fid", "geom"), ".sqlite": ("ogc_fid",)}


@dataclass(frozen=True)
class ResultColumn:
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
        run, name, LayerTable("", QgsFields(), features, *no_geometry), columns, progress
    )
    style_on_load(run.context, destination, Look({column.name: column.alias for column in columns}))
    return {name: destination} if destination else {}


def write(
    run: Run,
    name: str,
    table: LayerTable,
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
        if suffix == ".shp" and not table.has_geometry:
            raise InputError(
                tr(
                    "{label} is a table without geometry, which a shapefile cannot hold. Choose a "
                    ".gpkg or .csv file.",
                    label=quoted(run.label(name)),
                )
            )
    gone = {text.casefold() for text in (*outdated, *(column.name for column in columns))}
    kept = [i for i, field in enumerate(table.field_names) if field.casefold() not in gone]
    own = {position: _kept_field(run, table, position, suffix) for position in kept}
    if suffix == ".shp":
        _yield_short_names(run, list(own.values()), [column.name for column in columns])
    if suffix == ".gpkg":
        # Adding a layer to a file, QGIS moves the key to the front, but not its values.
        kept.sort(key=lambda position: own[position].name().casefold() != "fid")
    fields = QgsFields()
    for position in kept:
        fields.append(own[position])
    for column in columns:
        fields.append(column.field())

    progress(0)
    output = Output(run, name, table, fields, kept, columns, suffix)
    appends = getattr(run.parameters.get(name), "useRemapping", bool)()
    is_new_file = bool(target and not target[1]) and not appends
    try:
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


def _kept_field(run: Run, table: LayerTable, position: int, suffix: str) -> QgsField:
    field = QgsField(table.fields[position])
    name = field.name().casefold()
    if name not in _RESERVED.get(suffix, ()) or (name == "geom" and not table.has_geometry):
        return field
    free = table.free_name(name)
    if name == "fid":
        # A GeoPackage takes `fid` for its key: it rejects repeated values and sorts by it.
        # So they must be integers that rise from 0 or more; `map` spares a loop in Python.
        ids = table.column(field.name(), run.tick).values
        if set(map(type, ids)) <= {int} and all(map(lt, [-1, *ids], ids)):
            return field
        text = tr(
            "The values of “fid” cannot be a GeoPackage's key; they are kept in {field}.",
            field=free,
        )
    else:
        text = renaming_text(field.name(), free)
    run.inform(text)
    field.setName(free)
    return field


def _yield_short_names(run: Run, fields: list[QgsField], results: list[str]) -> None:
    """Cut to a shapefile's length, an input field would take a result's name, and pass for it."""
    needed = {shapefile_name(name).casefold() for name in results}
    taken = needed | {shapefile_name(field.name()).casefold() for field in fields}
    for field in fields:
        if shapefile_name(field.name()).casefold() in needed:
            names = (shapefile_name(field.name(), f"_in{n or ''}").casefold() for n in range(999))
            taken.add(free := next(name for name in names if name not in taken))
            run.inform(renaming_text(field.name(), free))
            field.setName(free)


def renaming_text(name: str, new: str) -> str:
    return tr(
        "The output needs that name itself, so the field {field} is kept as {new}.",
        field=quoted(name),
        new=quoted(new),
    )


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
