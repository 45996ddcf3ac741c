"""A scenario's water as a layer, for the panel's map and for the study's project.

A raster of depths and a web service are shown as they are. Every other form of map is read as it
is at the stations, and drawn as polygons.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Union

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsGradientColorRamp,
    QgsMapLayer,
    QgsRasterLayer,
    QgsRasterTransparency,
    QgsRendererCategory,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.i18n import tr
from ...core.maps.flood_map import FloodMap
from ...core.maps.picture import DRY, UNKNOWN, WaterPictures
from ...core.maps.raster_map import RasterMap
from ...core.maps.units import LengthUnit
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.risk.fields import DEPTH
from ...core.study.inputs import StudyReader
from ...core.study.quantities import depth_class_text
from ...core.study.results import StudyResults
from ...core.study.study import MapSources
from ...core.study.water_picture import pictured_water
from ..inputs.maps.rasters import open_dataset
from ..inputs.study_files import StudyFiles
from .drafts.draft import not_written
from .styles.renderers import water_ramp
from .styles.views import WATER_COLOURS

_LEVEL = "level"
_DEEPEST_M = 2.0
_OPACITY = 0.8
_SERVICES = ("wms", "wcs")
_OVERWRITE_LAYER = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer


@dataclass(frozen=True)
class PlainWater:
    """Without a `unit`, it is a picture with colours of its own."""

    scenario: str
    source: str
    provider: str
    unit: LengthUnit | None


@dataclass(frozen=True)
class DrawnWater:
    """Polygons, each with its level of `WaterPictures`. `source` says where they are saved."""

    scenario: str
    polygons: Sequence[tuple[int, bytes]]
    ranges_m: Sequence[tuple[float, float]]
    crs: QgsCoordinateReferenceSystem
    source: str = ""


ShownWater = Union[PlainWater, DrawnWater]


def shown_water(
    results: StudyResults, position: int, reader: StudyReader, progress: Progress
) -> ShownWater:
    """It reads the map, and may be called from any thread."""
    scenario = results.study.mildest_first[position]
    name, sources = scenario.name, scenario.maps
    with reader.maps(sources, Remarks(), progress.part(0, 0.1)) as maps:
        depth = maps.scenarios[0].depth
        provider, _, uri = sources.depth.partition("://")
        if depth.is_remote:
            return PlainWater(scenario=name, source=uri, provider=provider, unit=None)
        if _holds_depths(depth, sources):
            unit = sources.unit if depth.unit is None else depth.unit
            if provider in _SERVICES:
                return PlainWater(scenario=name, source=uri, provider=provider, unit=unit)
            if _is_one_band(sources.depth):
                return PlainWater(scenario=name, source=sources.depth, provider="gdal", unit=unit)
        depth_m = results.exposure.stations[DEPTH.numbered(position + 1).name]
        pictures, crs = pictured_water(results.stations, depth_m, maps, progress.part(0.1, 0.9))
    return DrawnWater(
        scenario=name,
        polygons=_polygons(pictures, progress.part(0.9, 1)),
        ranges_m=pictures.ranges_m,
        crs=QgsCoordinateReferenceSystem(crs.definition) if crs else QgsCoordinateReferenceSystem(),
    )


def project_waters(
    results: StudyResults, transforms: QgsCoordinateTransformContext, path: Path, progress: Progress
) -> list[ShownWater]:
    """Of all scenarios. Those that are drawn go into the GeoPackage, as `water_1` and so on."""
    saved: list[ShownWater] = []
    options = QgsVectorFileWriter.SaveVectorOptions()
    for position, part in progress.split(range(len(results.study.scenarios))):
        water = shown_water(results, position, StudyFiles(transforms), part)
        if isinstance(water, PlainWater):
            saved.append(water)
            continue
        options.layerName = f"water_{position + 1}"
        if path.exists():
            options.actionOnExistingFile = _OVERWRITE_LAYER
        failure, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            _in_memory(water), str(path), transforms, options
        )
        if failure != QgsVectorFileWriter.WriterError.NoError:
            raise not_written(str(path), reason)
        saved.append(replace(water, source=f"{path}|layername={options.layerName}"))
    return saved


def water_layer(water: ShownWater) -> QgsMapLayer | None:
    """None if QGIS cannot open what it names."""
    layer = _plain_layer(water) if isinstance(water, PlainWater) else _drawn_layer(water)
    if layer is not None:
        layer.setName(water_title(water.scenario))
    return layer


def water_title(scenario: str) -> str:
    return tr("Depth: {scenario}", scenario=scenario)


def _holds_depths(depth: FloodMap, sources: MapSources) -> bool:
    return type(depth) is RasterMap and depth.bed is None and not sources.terrain


def _is_one_band(source: str) -> bool:
    """Not so a folder of tiles, a list of points, or a file with several bands or variables."""
    if Path(source).suffix.lower() not in (".tif", ".tiff", ".asc", ".vrt", ".img"):
        return False
    dataset, _ = open_dataset(source)
    return dataset is not None and dataset.RasterCount == 1


def _polygons(pictures: WaterPictures, progress: Progress) -> list[tuple[int, bytes]]:
    store = ogr.GetDriverByName("Memory").CreateDataSource("")
    layer = store.CreateLayer("water")
    layer.CreateField(ogr.FieldDefn(_LEVEL, ogr.OFTInteger))
    for (window, levels), part in progress.split(list(zip(pictures.windows, pictures.levels))):
        part(0)
        size = window.columns, window.rows
        raster = gdal.GetDriverByName("MEM").Create("", *size, 1, gdal.GDT_Int32)
        raster.SetGeoTransform((window.left, window.cell, 0, window.top, 0, -window.cell))
        band = raster.GetRasterBand(1)
        band.SetNoDataValue(DRY)
        band.WriteRaster(0, 0, *size, levels.astype(np.int32).tobytes())
        gdal.Polygonize(band, band.GetMaskBand(), layer, 0)
    return [(own.GetField(0), bytes(own.GetGeometryRef().ExportToWkb())) for own in layer]


def _plain_layer(water: PlainWater) -> QgsRasterLayer | None:
    # A default style would read the raster for statistics, and save them beside it.
    options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsRasterLayer(water.source, "", water.provider, options)
    if not layer.isValid():
        return None
    if (unit := water.unit) is not None:
        water_ramp(layer, WATER_COLOURS[1:], most=_DEEPEST_M / unit.metres, unit=unit.symbol)
        _hide_dry_cells(layer)
    return layer


def _hide_dry_cells(layer: QgsRasterLayer) -> None:
    """Many maps hold 0 or an undeclared -9999 on dry land, which would look like shallow water."""
    dry = QgsRasterTransparency.TransparentSingleValuePixel()
    dry.min, dry.max, dry.percentTransparent = -sys.float_info.max, 0.0, 100.0
    transparency = QgsRasterTransparency()
    transparency.setTransparentSingleValuePixelList([dry])
    layer.renderer().setRasterTransparency(transparency)


def _drawn_layer(water: DrawnWater) -> QgsVectorLayer:
    layer = QgsVectorLayer(water.source, "", "ogr") if water.source else _in_memory(water)
    ramp = QgsGradientColorRamp(QColor(WATER_COLOURS[1]), QColor(WATER_COLOURS[-1]))
    categories = []
    for level, (low_m, high_m) in enumerate(water.ranges_m, 1):
        # By its depth, so that a colour means the same in every scenario.
        middle_m = 1.5 * low_m if math.isinf(high_m) else (low_m + high_m) / 2
        colour = ramp.color(middle_m / (middle_m + _DEEPEST_M / 2))
        fill = QgsFillSymbol.createSimple({"color": colour.name(), "outline_style": "no"})
        title = depth_class_text(low_m, math.nan if math.isinf(high_m) else high_m)
        categories.append(QgsRendererCategory(level, fill, title))
    if any(level == UNKNOWN for level, _ in water.polygons):
        hatching = {"color": "#c8c8c8", "style": "b_diagonal", "outline_style": "no"}
        fill = QgsFillSymbol.createSimple(hatching)
        categories.append(QgsRendererCategory(UNKNOWN, fill, tr("unknown")))
    layer.setRenderer(QgsCategorizedSymbolRenderer(_LEVEL, categories))
    layer.setOpacity(_OPACITY)
    layer.setReadOnly(True)
    return layer


def _in_memory(water: DrawnWater) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(f"Polygon?field={_LEVEL}:integer&index=yes", "", "memory", options)
    layer.setCrs(water.crs)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    features = []
    for level, shape in water.polygons:
        feature, geometry = QgsFeature(), QgsGeometry()
        geometry.fromWkb(shape)
        feature.setGeometry(geometry)
        feature.setAttributes([level])
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    return layer
