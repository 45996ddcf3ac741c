"""From the values of raster parameters to descriptions that another thread may use."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsRasterLayer,
)

from .crs import LayerCrs
from .gdal_errors import gdal_failures
from .raster_parameter import RASTER_TYPES, are_files, items_of
from .rasters import RasterLayer


def raster_inputs(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, list[RasterLayer]]:
    """The layers of each of the algorithm's raster parameters."""

    def layers(name: str, item: object) -> list[RasterLayer]:
        if (file := _from_file(item, context)) is not None:
            return [file]
        loaded = algorithm.parameterAsLayerList({name: item}, name, context)
        if not loaded or not all(isinstance(x, QgsRasterLayer) and x.isValid() for x in loaded):
            raise QgsProcessingException(algorithm.invalidRasterError({name: item}, name))
        return [_from_layer(layer, context) for layer in loaded]

    names = [d.name() for d in algorithm.parameterDefinitions() if d.type() in RASTER_TYPES]
    # One by one, as QGIS drops from a list what it cannot load, which would shift the rest.
    return {n: [x for item in items_of(parameters.get(n)) for x in layers(n, item)] for n in names}


def _from_file(item: object, context: QgsProcessingContext) -> RasterLayer | None:
    """Without a QGIS layer, which would read the raster for statistics and save them beside it."""
    if not are_files(item) or QgsProcessingUtils.mapLayerFromString(item, context, False):
        return None
    path = str(item)
    name = Path(str(item)).stem
    with gdal_failures():
        dataset = gdal.OpenEx(path, gdal.OF_RASTER)
        if dataset is not None and dataset.RasterCount:
            reference = dataset.GetSpatialRef()
            wkt = reference.ExportToWkt(["FORMAT=WKT2"]) if reference else ""
            crs = (
                QgsCoordinateReferenceSystem.fromWkt(wkt) if wkt else QgsCoordinateReferenceSystem()
            )
            return RasterLayer(
                name=name,
                source=path,
                origin=f"{name} ({path})",
                crs=LayerCrs.of(crs, context.transformContext()),
                user_nodata=(),
                provider=None,
            )
    return None


def _from_layer(layer: QgsRasterLayer, context: QgsProcessingContext) -> RasterLayer:
    provider = layer.dataProvider()
    # An open end of a range is NaN.
    nodata = tuple(
        (float(np.fmax(r.min(), -np.inf)), float(np.fmin(r.max(), np.inf)))
        for r in provider.userNoDataValues(1)
    )
    return RasterLayer(
        name=layer.name(),
        source=layer.source(),
        origin=f"{layer.name()} ({layer.publicSource()})",
        crs=LayerCrs.of(QgsCoordinateReferenceSystem(layer.crs()), context.transformContext()),
        user_nodata=nodata,
        provider=None if layer.providerType() == "gdal" else provider.clone(),
    )
