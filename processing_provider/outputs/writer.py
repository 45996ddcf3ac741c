"""The one writer: an input's features with result columns added, or a new table."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np
from qgis.core import QgsField, QgsFields, QgsProcessingException

from ...core.errors import InputError
from ...core.i18n import listing, quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.labels import shapefile_name
from ...core.tables.results import ResultTable
from ..inputs.fields import BYTES, NESTED, OBJECT, TEXT, make_field
from ..inputs.layer_table import LayerTable
from .destination import Destination
from .drafts.draft import OutputDraft, not_written
from .plain_text import SPREADSHEETS, inert
from .sink import SHAPEFILE_TEXT_BYTES, Sink

_RESERVED = {".gpkg": ("fid", "geom"), ".sqlite": ("ogc_fid",)}


def write(
    destination: Destination,
    draft: OutputDraft | None,
    table: LayerTable,
    results: ResultTable,
    remarks: Remarks,
    progress: Progress,
    outdated: Iterable[str] = (),
) -> str:
    """Write the table's features with the results, to the `draft` if there is one, and say where.

    Input fields with a result's name are replaced, and the `outdated` ones dropped.
    """
    _check(destination, table)
    gone = {name.casefold() for name in (*outdated, *results)}
    kept = _kept_fields(table, gone, list(results), destination.suffix, remarks)
    for position, field in kept.items():
        if not _holds_type(destination, table, position):
            kept[position] = make_field(field.name(), str)
    added = [make_field(declared.name, declared.kind) for declared in results.fields]
    for field, declared in zip(added, results.fields):
        field.setAlias(declared.label)
    fields = QgsFields()
    for field in (*kept.values(), *added):
        fields.append(_as_held(field, destination))

    progress(0)
    sink = Sink(
        destination=destination,
        draft=draft.sink if draft else "",
        table=table,
        kept=list(kept),
        results=results,
        fields=fields,
    )
    place = draft.place if draft else quoted(destination.label)
    try:
        sink.fill(progress)
    except QgsProcessingException as error:
        raise not_written(place, error) from error
    if draft is not None:
        draft.source = sink.source
    if sink.failures or (draft is not None and not draft.holds(len(table))):
        raise not_written(place, "".join(sink.failures[:1]))
    return sink.source


def _check(destination: Destination, table: LayerTable) -> None:
    if destination.suffix == ".shp" and not table.has_geometry:
        raise InputError(
            tr(
                "{label} is a table without geometry, which a shapefile cannot hold. Choose a "
                ".gpkg or .csv file.",
                label=quoted(destination.label),
            )
        )
    key = destination.postgis.key if destination.postgis else ""
    if key in table.field_names and not destination.definition.useRemapping():
        column = table.column(key)
        counts = Counter(map(str, column.values))
        unfit = np.array([value is None or counts[str(value)] > 1 for value in column.values])
        if unfit.any():
            raise InputError(
                tr(
                    "The field {field} of {layer} cannot be the key of the table {table}, since "
                    "its values repeat or are empty: {values}. Give the table another key, or "
                    "none.",
                    field=quoted(key),
                    layer=quoted(table.name),
                    table=quoted(destination.postgis.name if destination.postgis else ""),
                    values=column.tally(unfit),
                )
            )


def _as_held(field: QgsField, destination: Destination) -> QgsField:
    """The field without what the format cannot hold, of which QGIS would warn."""
    suffix = destination.suffix
    if suffix != ".gpkg":
        field.setAlias("")
        if destination.postgis is None:
            field.setComment("")
    fits_shapefile = field.type() != TEXT or 0 < field.length() <= SHAPEFILE_TEXT_BYTES
    if suffix == ".shp" and not fits_shapefile:
        field.setLength(SHAPEFILE_TEXT_BYTES)
    if suffix in SPREADSHEETS:
        field.setName(inert(field.name(), suffix))
    return field


def _holds_type(destination: Destination, table: LayerTable, position: int) -> bool:
    """Lists, maps and bytes stay what they are only where all versions of QGIS can write them."""
    field = table.fields[position]
    if field.type() == BYTES:
        return destination.suffix in ("", ".gpkg", ".sqlite")
    if field.type() in NESTED:
        if destination.postgis is None:
            return False
        values = table.column(field.name()).values  # QGIS garbles a JSON value that is a list.
        return "json" not in field.typeName() or not any(isinstance(v, list) for v in values)
    return field.type() != OBJECT  # Such as a second geometry.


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
        if long := [
            own.name() for own in kept.values() if shapefile_name(own.name()) != own.name()
        ]:
            remarks.inform(
                tr("A shapefile cuts these names to ten letters: {fields}.", fields=listing(long))
            )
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
