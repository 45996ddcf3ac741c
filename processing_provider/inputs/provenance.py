"""Where a layer keeps the record of its assessment, and reading it from there."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ...core.document import read_text
from ...core.errors import ModelError
from ...core.i18n import quoted, tr
from ...core.provenance.presumed import with_presumed_steps
from ...core.provenance.record import Provenance
from ...core.provenance.record_text import parse_record
from ...core.remarks import Remarks
from .gdal_errors import gdal_failures
from .layer_table import LayerTable
from .locations import is_file
from .origin import Origin
from .postgis import SQL_ERRORS, PostgisTable, quoted_text

GEOPACKAGE_ITEM = "GRIDRISK"
PREFIX = "GridRisk: "
"""Marks the record in a table's comment, and in the history of QGIS's layer metadata."""


def sidecar_of(path: Path) -> Path:
    """With the file's own ending, since risk.shp and risk.csv may lie side by side."""
    return path.with_name(f"{path.name}.gridrisk.json")


def read_provenance(origin: Origin, table: LayerTable, remarks: Remarks) -> Provenance:
    """The data's own record comes first: a project remembers that of a result since replaced."""
    heading = tr(
        "The record of how {layer} was assessed cannot be read, so give the model and the return "
        "periods yourself:",
        layer=quoted(table.name),
    )
    recorded = Provenance()
    try:
        if text := _stored_text(origin, heading) or _marked(origin.history):
            recorded = parse_record(text, heading)
    except ModelError as error:
        remarks.warn(str(error))
    return with_presumed_steps(recorded, table)


def _stored_text(origin: Origin, heading: str) -> str:
    if (table := PostgisTable.of_source(origin.provider, origin.uri)) is not None:
        return _from_postgis(table)
    if origin.path is None:
        return ""
    if origin.suffix == ".gpkg":
        return _from_geopackage(origin.path, origin.layer_name)
    sidecar = sidecar_of(origin.path)
    return read_text(sidecar, heading) if is_file(str(sidecar)) else ""


def _from_geopackage(path: Path, layer_name: str) -> str:
    with gdal_failures():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        layer = None if dataset is None else dataset.GetLayer(layer_name or 0)
        if layer is not None:
            return layer.GetMetadataItem(GEOPACKAGE_ITEM) or ""
    return ""


def _from_postgis(table: PostgisTable) -> str:
    if table.name and not table.name.startswith("("):  # That is a query.
        number = f"to_regclass({quoted_text(table.identifier)})"
        with suppress(*SQL_ERRORS):
            [[comment]] = table.execute(f"SELECT obj_description({number}, 'pg_class')")
            return _marked(str(comment).splitlines())
    return ""


def _marked(lines: tuple[str, ...] | list[str]) -> str:
    marked = (line for line in reversed(lines) if line.startswith(PREFIX + "{"))
    return next(marked, "").removeprefix(PREFIX)
