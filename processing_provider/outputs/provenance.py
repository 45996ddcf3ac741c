"""Keeps the record of an assessment with its layer, where `inputs.provenance` looks for it."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProviderRegistry

from ...core.errors import InputError
from ...core.files import write_atomically
from ...core.i18n import tr
from ...core.remarks import Remarks
from ..inputs.gdal_errors import close_dataset, gdal_failures
from ..inputs.postgis import SQL_ERRORS, PostgisTable, quoted_text
from ..inputs.provenance import GEOPACKAGE_ITEM, PREFIX, sidecar_of


def store_record(source: str, text: str, context: QgsProcessingContext, remarks: Remarks) -> None:
    """With the layer that a run has just written. Without a `text`, only an old record goes."""
    try:
        if (layer := context.temporaryLayerStore().mapLayer(source)) is not None:
            show_record(layer, text)
        elif (table := PostgisTable.of_destination(source)) is not None:
            _into_postgis(table, text)
        else:
            _with_file(source, text)
    except (InputError, OSError, *SQL_ERRORS) as error:
        remarks.warn(
            tr(
                "The result is whole, but the record of how it was assessed could not be kept with "
                "it. Give later steps the model and the return periods yourself. {details}",
                details=error,
            )
        )


def show_record(layer: QgsMapLayer, text: str) -> None:
    """In QGIS's own metadata, which go along when the user saves the layer to a GeoPackage."""
    metadata = layer.metadata()
    if text and PREFIX + text not in metadata.history():
        metadata.addHistoryItem(PREFIX + text)
        layer.setMetadata(metadata)


def _into_postgis(table: PostgisTable, text: str) -> None:
    if text:
        table.execute(f"COMMENT ON TABLE {table.identifier} IS {quoted_text(PREFIX + text)}")


def _with_file(source: str, text: str) -> None:
    parts = QgsProviderRegistry.instance().decodeUri("ogr", source)
    path = Path(parts.get("path") or "")
    if not path.name or not path.exists() or path.suffix.lower() == ".sqlite":
        return  # A SQLite file has no place for it, and one beside it would serve all its layers.
    if path.suffix.lower() == ".gpkg":
        _into_geopackage(path, parts.get("layerName"), text)
        return
    sidecar_of(path).unlink(missing_ok=True)
    if text:
        write_atomically(sidecar_of(path), text)


def _into_geopackage(path: Path, layer_name: str | None, text: str) -> None:
    if not text:
        return  # A layer's metadata are deleted with it.
    with gdal_failures() as failures:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
        if dataset is not None:
            dataset.GetLayer(layer_name or 0).SetMetadataItem(GEOPACKAGE_ITEM, text)
        close_dataset(dataset)  # Writes it.
        dataset = None
    if failures:
        raise InputError(failures[0])
