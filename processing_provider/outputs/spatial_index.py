"""A GeoPackage's spatial index, built as a step of its own.

Left to the writer, it is built on closing, which for a large layer takes many seconds without
progress and cannot be cancelled.
"""

from __future__ import annotations

from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry

from ...core.progress import Progress
from ..inputs.gdal_errors import gdal_failures

NOT_YET = ["SPATIAL_INDEX=NO"]


def build_index(destination: str, progress: Progress) -> list[str]:
    """Returns GDAL's messages if it fails."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", destination)
    dataset: Any = None
    layer: Any = None
    with gdal_failures():
        dataset = gdal.OpenEx(parts["path"], gdal.OF_VECTOR | gdal.OF_UPDATE)
        layer = dataset and dataset.GetLayer(parts.get("layerName") or 0)

    def build() -> list[str]:
        with gdal_failures() as failures:
            names = (n.replace("'", "''") for n in (layer.GetName(), layer.GetGeometryColumn()))
            result = dataset.ExecuteSQL("SELECT CreateSpatialIndex('{}', '{}')".format(*names))
            dataset.ReleaseResultSet(result)
        return failures

    try:
        # For a layer in an existing file, QGIS may have ignored the option and built it.
        if layer is None or layer.TestCapability(ogr.OLCFastSpatialFilter):
            return []
        return progress.wait_for(build, abort=lambda: dataset.AbortSQL())
    finally:
        dataset = layer = None  # Closes the file, which may be about to be removed.
