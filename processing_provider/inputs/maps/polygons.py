"""Polygon layers as flood maps: which layer and field hold the depths, and what they mean."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from typing import Any

from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ....core.geometry.crs import Crs
from ....core.i18n import quoted, tr
from ....core.maps.names import NoMapError
from ....core.maps.polygon_fields import depth_field
from ....core.maps.polygon_map import PolygonMap
from ....core.risk.fields import EXPOSURE
from ....core.tables.column import Column
from ....core.tables.labels import with_labels
from ..coded_values import coded_values
from ..crs import LayerCrs
from ..gdal_errors import gdal_failures
from ..layer_table import field_values
from ..locations import own_layer
from .map_request import CLASSES, MapRequest
from .polygon_pieces import PolygonPieces

_FIRST_ROWS = 2000
_AREAS = re.compile(r"Polygon|Surface|Unknown|Collection")


@dataclass(frozen=True)
class PolygonLayer:
    """What another thread may know of a vector layer.

    Attributes:
        labels: What coded fields show, by their positions.
    """

    features: QgsVectorLayerFeatureSource
    field_names: list[str]
    labels: Any
    extent: tuple[float, float, float, float]
    crs: Crs | None
    has_areas: bool

    @classmethod
    def of(cls, layer: QgsVectorLayer, crs: Crs | None) -> PolygonLayer:
        box, kinds = layer.extent(), QgsWkbTypes.GeometryType
        return cls(
            features=QgsVectorLayerFeatureSource(layer),
            field_names=layer.fields().names(),
            labels=coded_values(layer, None),
            extent=(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()),
            crs=crs,
            has_areas=layer.geometryType() in (kinds.PolygonGeometry, kinds.UnknownGeometry),
        )


def open_file(
    name: str, source: str, context: QgsCoordinateTransformContext, request: MapRequest
) -> PolygonMap | None:
    """None if it is no vector file, or has no layer."""
    kinds: dict[str, str] = {}
    with gdal_failures():
        if (dataset := gdal.OpenEx(source, gdal.OF_VECTOR)) is not None:
            layers = map(dataset.GetLayer, range(dataset.GetLayerCount()))
            kinds = {own.GetName(): ogr.GeometryTypeToName(own.GetGeomType()) for own in layers}
    if not kinds:
        return None
    areas = [layer_name for layer_name, kind in kinds.items() if _AREAS.search(kind)]
    if not areas:
        raise _no_areas(name)
    chosen = areas[0]
    if len(areas) > 1:
        (chosen, *_) = request.choose(name, areas).names
    if request.variable and (len(areas) > 1 or request.find(areas)):
        request.tell(name, [chosen])
        request = replace(request, variable="")
    layer = own_layer(f"{source}|layername={chosen}")
    request.closing.callback(sip.delete, layer)
    if not layer.isValid():
        return None
    crs = LayerCrs.of(QgsCoordinateReferenceSystem(layer.crs()), context)
    polygons = PolygonLayer.of(layer, crs)
    request.closing.callback(sip.delete, polygons.features)
    return open_layer(name, polygons, request)


def open_layer(name: str, layer: PolygonLayer, request: MapRequest) -> PolygonMap:
    plain = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    first_rows = list(islice(layer.features.getFeatures(plain), _FIRST_ROWS))
    if not layer.has_areas or not first_rows:
        raise _no_areas(name)
    if EXPOSURE.numbered(1).name in layer.field_names:
        raise NoMapError(
            tr("{map} holds assessed stations, and is no flood map.", map=quoted(name))
        )
    columns = [
        with_labels(Column(field, field_values(first_rows, n)), layer.labels.get(n, {}))
        for n, field in enumerate(layer.field_names)
    ]
    request.note_velocities(layer.field_names)
    found = depth_field(
        name,
        columns,
        content=request.content,
        given=request.variable,
        parameter=request.parameter,
        key=request.classes,
        unit=request.unit,
        remarks=request.remarks,
    )
    request.tell(name, [found.name])
    if found.key is not None:
        request.used.add(CLASSES)
    position = layer.field_names.index(found.name)
    labels = layer.labels.get(position, {}) if found.by_labels else {}
    return PolygonMap(
        name=name,
        crs=layer.crs,
        extent=layer.extent,
        field=found.name,
        near=partial(PolygonPieces.read, name, layer.features, position, labels),
        key=found.key,
        counts_as=request.counts_as,
    )


def _no_areas(name: str) -> NoMapError:
    return NoMapError(
        tr(
            "{map} holds no polygons, so it is no flood map. Of points with depths, make a raster "
            "first, for example with “TIN interpolation”.",
            map=quoted(name),
        )
    )
