"""The one writer: an input's features with result columns added, or a new table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsField, QgsFields, QgsVectorLayer

from ...core.errors import GridRiskError, InputError
from ...core.i18n import quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.labels import shapefile_name
from ...core.tables.results import ResultTable
from ..inputs.fields import make_field
from ..inputs.layer_table import LayerTable
from ..inputs.locations import refuse_overwriting
from .sink import Destination, Sink

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_RESERVED = {".gpkg": ("fid", "geom"), ".sqlite": ("ogc_fid",)}


def write(
    destination: Destination,
    table: LayerTable,
    results: ResultTable,
    remarks: Remarks,
    progress: Progress,
    outdated: Iterable[str] = (),
) -> str | None:
    """Write the table's features with the results, and say where; None for an unset destination.

    Input fields with a result's name are replaced, and the `outdated` ones dropped.
    """
    _check(destination, table)
    gone = {name.casefold() for name in (*outdated, *results)}
    kept = _kept_fields(table, gone, list(results), destination.suffix, remarks)
    fields = QgsFields()
    for field in kept.values():
        fields.append(field)
    for declared in results.fields:
        field = make_field(declared.name, declared.kind)
        field.setAlias(declared.label)
        fields.append(field)

    progress(0)
    sink = Sink(
        destination=destination, table=table, kept=list(kept), results=results, fields=fields
    )
    file = destination.file
    try:
        sink.fill(progress)
        if sink.failures or (file and not _holds(sink.source, len(table))):
            raise InputError(
                tr(
                    "The result could not be written whole to {path}. Check the free disk space, "
                    "and that the format can hold these geometries and fields. {details}",
                    path=sink.source,
                    details="".join(sink.failures[:1]),
                )
            )
    except GridRiskError:
        if file and sink.source:
            path, layer_name = file
            if not layer_name and not destination.appends:
                _remove(path)
        raise
    if file:
        destination.protected.append(file)
    return sink.source or None


def _check(destination: Destination, table: LayerTable) -> None:
    if destination.file:
        refuse_overwriting(destination.file, destination.protected)
    if destination.suffix == ".shp" and not table.has_geometry:
        raise InputError(
            tr(
                "{label} is a table without geometry, which a shapefile cannot hold. Choose a "
                ".gpkg or .csv file.",
                label=quoted(destination.label),
            )
        )


def _kept_fields(
    table: LayerTable, gone: set[str], results: list[str], suffix: str, remarks: Remarks
) -> dict[int, QgsField]:
    """The input's fields by their position there, as the output's format can take them."""
    kept = {
        position: _kept_field(table, position, suffix, remarks)
        for position, name in enumerate(table.field_names)
        if name.casefold() not in gone
    }
    if suffix == ".shp":
        _yield_short_names(list(kept.values()), results, remarks)
    if suffix == ".gpkg":
        # Adding a layer to a file, QGIS moves the key to the front, but not its values.
        key = {n: field for n, field in kept.items() if field.name().casefold() == "fid"}
        return {**key, **kept}
    return kept


def _kept_field(table: LayerTable, position: int, suffix: str, remarks: Remarks) -> QgsField:
    field = QgsField(table.fields[position])
    name = field.name().casefold()
    if name not in _RESERVED.get(suffix, ()) or (name == "geom" and not table.has_geometry):
        return field
    free = table.free_name(name)
    if name == "fid":
        # A GeoPackage takes `fid` for its key: it rejects repeated values and sorts by it.
        if _are_rising_integers(table.column(field.name()).values):
            return field
        text = tr(
            "The values of “fid” cannot be a GeoPackage's key; they are kept in {field}.",
            field=free,
        )
    else:
        text = renaming_text(field.name(), free)
    remarks.inform(text)
    field.setName(free)
    return field


def _are_rising_integers(values: Sequence[object]) -> bool:
    last = -1
    for value in values:
        if type(value) is not int or value <= last:
            return False
        last = value
    return True


def _yield_short_names(fields: list[QgsField], results: list[str], remarks: Remarks) -> None:
    """Cut to a shapefile's length, an input field would take a result's name, and pass for it."""
    needed = {shapefile_name(name).casefold() for name in results}
    taken = needed | {shapefile_name(field.name()).casefold() for field in fields}
    for field in fields:
        if shapefile_name(field.name()).casefold() in needed:
            names = (shapefile_name(field.name(), f"_in{n or ''}").casefold() for n in range(999))
            taken.add(free := next(name for name in names if name not in taken))
            remarks.inform(renaming_text(field.name(), free))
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
