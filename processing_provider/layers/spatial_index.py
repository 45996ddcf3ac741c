"""A GeoPackage's spatial index, built as a step of its own.

Left to the writer, it is built on closing, which for a large layer takes many seconds without
progress and cannot be cancelled.
"""

from __future__ import annotations

from threading import Event
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry

from ...core.errors import CancelledError
from ...core.progress import Progress
from .gdal_errors import gdal_failures

NOT_YET = ["SPATIAL_INDEX=NO"]


def build_index(destination: str, progress: Progress) -> list[str]:
    """Returns GDAL's messages if it fails."""
    parts, ended = QgsProviderRegistry.instance().decodeUri("ogr", destination), Event()
    dataset: Any = None
    layer: Any = None
    failures: list[str] = []

    def build() -> None:
        try:
            with gdal_failures() as heard:
                names = (n.replace("'", "''") for n in (layer.GetName(), layer.GetGeometryColumn()))
                result = dataset.ExecuteSQL("SELECT CreateSpatialIndex('{}', '{}')".format(*names))
                dataset.ReleaseResultSet(result)
            failures.extend(heard)
        finally:
            ended.set()

    with gdal_failures():
        dataset = gdal.OpenEx(parts["path"], gdal.OF_VECTOR | gdal.OF_UPDATE)
        layer = dataset and dataset.GetLayer(parts.get("layerName") or 0)
    try:
        # For a layer in an existing file, QGIS may have ignored the option and built it.
        if layer is not None and not layer.TestCapability(ogr.OLCFastSpatialFilter):
            progress.wait_for(build)
    except CancelledError:
        while not ended.wait(0.01):
            dataset.AbortSQL()
        raise
    finally:
        dataset = layer = None  # Closes the file, which may be about to be removed.
    return failures
