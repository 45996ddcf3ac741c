"""Writes the small GeoPackage from which the layouts draw, so that they need no input file."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

from ....core.arrays import Floats
from ....core.geometry.crs import Crs
from ....core.geometry.routes import Routes
from ....core.maps.picture import DRY, WaterPictures
from ....core.progress import Progress
from ..drafts.draft import not_written

LEVEL, PICTURE = "level", "picture"
_TYPES = {int: ogr.OFTInteger, float: ogr.OFTReal, str: ogr.OFTString}


class LayerFile:
    """Use it in a `with`."""

    def __init__(self, path: Path, crs: Crs | None) -> None:
        self._path = path
        self._crs = None if crs is None else osr.SpatialReference(crs.definition.toWkt())
        self._file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        if self._file is None:
            raise not_written(path, gdal.GetLastErrorMsg())

    def __enter__(self) -> LayerFile:
        self._file.StartTransaction()
        return self

    def __exit__(self, kind: object, error: object, traceback: object) -> None:
        has_failed = self._file.CommitTransaction() != ogr.OGRERR_NONE
        self._file = None
        if has_failed and error is None:
            raise not_written(self._path, gdal.GetLastErrorMsg())

    def points(
        self, name: str, xy: Floats, columns: Mapping[str, Sequence[Any]], progress: Progress
    ) -> None:
        """Each column's first value gives its type."""
        kinds = {field: type(values[0]) if values else str for field, values in columns.items()}
        layer = self._layer(name, ogr.wkbPoint, kinds)
        for row, place in enumerate(progress.each(xy.tolist(), len(xy))):
            feature = ogr.Feature(layer.GetLayerDefn())
            for field, values in columns.items():
                feature.SetField(field, values[row])
            if np.isfinite(place).all():
                feature.SetGeometry(_geometry(ogr.wkbPoint, [place]))
            layer.CreateFeature(feature)

    def lines(self, name: str, routes: Routes, progress: Progress) -> None:
        layer = self._layer(name, ogr.wkbLineString, {})
        for start, end in progress.each(zip(routes.start, routes.start[1:]), len(routes)):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(_geometry(ogr.wkbLineString, routes.xy[start:end].tolist()))
            layer.CreateFeature(feature)

    def water(
        self, name: str, pictures: WaterPictures, numbers: Sequence[int], progress: Progress
    ) -> None:
        """As polygons, which stay sharp in a PDF. Each has its `LEVEL` and its `PICTURE`."""
        layer = self._layer(name, ogr.wkbPolygon, {LEVEL: int, PICTURE: int})
        each = list(zip(numbers, pictures.windows, pictures.levels))
        for (picture, window, levels), part in progress.split(each):
            part(0)
            size = window.columns, window.rows
            raster = gdal.GetDriverByName("MEM").Create("", *size, 1, gdal.GDT_Int32)
            raster.SetGeoTransform((window.left, window.cell, 0, window.top, 0, -window.cell))
            band = raster.GetRasterBand(1)
            band.SetNoDataValue(DRY)
            band.WriteRaster(0, 0, *size, levels.astype(np.int32).tobytes())
            gdal.Polygonize(band, band.GetMaskBand(), layer, 0)
            self._file.ExecuteSQL(
                f"UPDATE {name} SET {PICTURE} = {picture:d} WHERE {PICTURE} IS NULL"  # nosec B608
            )

    def _layer(self, name: str, shape: int, kinds: Mapping[str, type]) -> ogr.Layer:
        layer = self._file.CreateLayer(name, self._crs, shape)
        for field, kind in kinds.items():
            layer.CreateField(ogr.FieldDefn(field, _TYPES[kind]))
        layer.SyncToDisk()
        return layer


def _geometry(shape: int, vertices: Iterable[Sequence[float]]) -> ogr.Geometry:
    geometry = ogr.Geometry(shape)
    for x, y in vertices:
        geometry.AddPoint_2D(x, y)
    return geometry
