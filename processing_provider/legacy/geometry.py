"""Geometries as arrays: footprints, or one point a feature."""

from __future__ import annotations

import math
import struct

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import InputError
from ...core.geometry.footprints import Footprints
from ...core.i18n import quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from .layer_table import LayerTable

_POINT = QgsWkbTypes.GeometryType.PointGeometry
_POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry
_POINT_WKB, _XY = b"\1\1\0\0\0", struct.Struct("<dd")
_PLAIN_POINT = np.dtype([("head", f"V{len(_POINT_WKB)}"), ("xy", "<f8", 2)])
_LINE_WKB, _LINE_HEADER = b"\1\2\0\0\0", 9
_Part = list[tuple[float, float]]


def read_footprints(table: LayerTable, remarks: Remarks, progress: Progress) -> Footprints:
    """The stations' points and polygons in the layer's CRS, not yet with any reach."""
    require_geometry(table)
    if QgsWkbTypes.geometryType(table.wkb_type) == QgsWkbTypes.GeometryType.LineGeometry:
        raise InputError(
            tr("Layer {layer} holds lines. Use points or polygons.", layer=quoted(table.name))
        )
    if QgsWkbTypes.flatType(table.wkb_type) == QgsWkbTypes.Type.Point:
        footprints = Footprints.from_points(read_points(table, progress))
        remark_unplaced(table, ~footprints.filled, remarks)
        return footprints
    parts: list[list[_Part]] = []
    repaired, collapsed = np.zeros((2, len(table)), dtype=bool)
    for row, feature in enumerate(progress.each(table.features, len(table))):
        geometry = feature.geometry()
        if geometry.isEmpty():
            parts.append([])
        elif geometry.type() == _POINT:
            parts.append([[(point.x(), point.y())] for point in geometry.vertices()])
        elif geometry.type() == _POLYGON and geometry.isGeosValid():
            parts.append(_rings(geometry))
        elif rings := _rings(geometry.makeValid()):
            parts.append(rings)
            repaired[row] = True
        else:
            parts.append([[_centre(geometry)]])
            collapsed[row] = True
    footprints = Footprints.from_parts(parts)
    remarks.note(repaired, tr("The invalid polygon was repaired for sampling."))
    remarks.note(collapsed, tr("The geometry has no area and was treated as a point."))
    remark_unplaced(table, ~footprints.filled, remarks)
    return footprints


def read_points(table: LayerTable, progress: Progress) -> Floats:
    """Each feature's point or centroid in the layer's CRS; NaN without a geometry."""
    require_geometry(table)
    if (xy := _plain_points(table, progress)) is not None:
        return xy
    points = [_centre(feature.geometry()) for feature in progress.each(table.features, len(table))]
    return np.array(points, dtype=float).reshape(-1, 2)


def _plain_points(table: LayerTable, progress: Progress) -> Floats | None:
    """The same from WKB, which is far quicker; None unless each geometry has just one x and y."""
    if table.wkb_type != QgsWkbTypes.Type.Point:
        return None
    features = progress.each(table.features, len(table))
    return _from_wkb([feature.geometry().asWkb().data() for feature in features])


def _from_wkb(wkbs: list[bytes]) -> Floats | None:
    sizes = np.fromiter(map(len, wkbs), np.int64, len(wkbs))
    if (sizes[sizes > 0] != _PLAIN_POINT.itemsize).any():
        return None
    points, xy = np.frombuffer(b"".join(wkbs), _PLAIN_POINT), np.full((len(wkbs), 2), np.nan)
    xy[sizes > 0] = points["xy"]
    return xy if (points["head"] == np.void(_POINT_WKB)).all() else None


def read_vertices(table: LayerTable, progress: Progress) -> tuple[Floats, Ints, Ints]:
    """Of all lines' parts: the vertices in the layer's CRS, their numbers, and their features."""
    require_geometry(table)
    chunks: list[bytes] = []
    owners: list[int] = []
    for row, feature in enumerate(progress.each(table.features, len(table))):
        wkb = (geometry := feature.geometry()).asWkb().data()
        parts = [wkb] if wkb[:5] == _LINE_WKB else _plain_lines(geometry)
        chunks += [part[_LINE_HEADER:] for part in parts]
        owners += [row] * len(parts)
    sizes = np.array([len(chunk) // _XY.size for chunk in chunks], dtype=np.int64)
    return np.frombuffer(b"".join(chunks)).reshape(-1, 2), sizes, np.array(owners, dtype=np.int64)


def _plain_lines(geometry: QgsGeometry) -> list[bytes]:
    """The WKB of each part, without curves, heights and measures."""
    if geometry.isEmpty() or geometry.type() != QgsWkbTypes.GeometryType.LineGeometry:
        return []
    lines = [part.curveToLine() for part in geometry.constParts()]
    for line in lines:
        line.dropZValue()
        line.dropMValue()
    return [line.asWkb().data() for line in lines]


def require_geometry(table: LayerTable) -> None:
    if not table.has_geometry:
        raise InputError(
            tr(
                "Layer {layer} has no geometry. Make points of it first, for example with "
                "“Create points layer from table”.",
                layer=quoted(table.name),
            )
        )


def remark_unplaced(table: LayerTable, unplaced: Bools, remarks: Remarks) -> None:
    if unplaced.any():
        remarks.note(unplaced, tr("The feature has no geometry."))
        remarks.warn(
            tr(
                "Features of {layer} without a geometry: {count}. Their results are empty.",
                layer=quoted(table.name),
                count=int(unplaced.sum()),
            )
        )


def _centre(geometry: QgsGeometry) -> tuple[float, float]:
    if geometry.isEmpty():
        return math.nan, math.nan
    if (centroid := geometry.centroid()).isEmpty():
        point = geometry.boundingBox().center()
    else:
        point = centroid.asPoint()
    return point.x(), point.y()


def _rings(geometry: QgsGeometry) -> list[_Part]:
    """The rings of all polygons in a geometry, which after a repair may also hold lines."""
    if geometry.isEmpty():
        return []
    if geometry.type() == _POLYGON:
        polygons = geometry.asMultiPolygon() if geometry.isMultipart() else [geometry.asPolygon()]
        rings = [[(p.x(), p.y()) for p in ring] for polygon in polygons for ring in polygon if ring]
        return [ring if ring[0] == ring[-1] else [*ring, ring[0]] for ring in rings]
    if QgsWkbTypes.flatType(geometry.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        return [ring for part in geometry.asGeometryCollection() for ring in _rings(part)]
    return []
