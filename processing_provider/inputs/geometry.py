"""Geometries as arrays: footprints, or one point a feature."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ...core.arrays import Floats
from ...core.geometry.footprints import Footprints
from ...core.geometry.routes import Vertices
from ...core.i18n import tr
from ...core.progress import Progress
from ...core.remarks import Remarks

# A polygon of four corners that is no wider stands for a point; see `outlines`.
MARK_M = 0.05
_POINT = QgsWkbTypes.GeometryType.PointGeometry
_POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry
_POINT_WKB, _XY = b"\1\1\0\0\0", struct.Struct("<dd")
_PLAIN_POINT = np.dtype([("head", f"V{len(_POINT_WKB)}"), ("xy", "<f8", 2)])
_LINE_WKB, _LINE_HEADER = b"\1\2\0\0\0", 9
_Part = list[tuple[float, float]]


def read_footprints(
    features: Sequence[QgsFeature], metre: float, remarks: Remarks, progress: Progress
) -> Footprints:
    """Invalid polygons are repaired, with a note. `metre` is one in the units of the CRS."""
    parts: list[list[_Part]] = []
    repaired, collapsed = np.zeros((2, len(features)), dtype=bool)
    for row, feature in enumerate(progress.each(features, len(features))):
        geometry = feature.geometry()
        if geometry.isEmpty():
            parts.append([])
        elif geometry.type() == _POINT:
            parts.append([[(point.x(), point.y())] for point in geometry.vertices()])
        elif geometry.type() == _POLYGON and geometry.isGeosValid():
            rings = _rings(geometry)
            parts.append(_marked_points(rings, MARK_M * metre) or rings)
        elif rings := _rings(geometry.makeValid()):
            parts.append(rings)
            repaired[row] = True
        else:
            parts.append([[_centre(geometry)]])
            collapsed[row] = True
    footprints = Footprints.from_parts(parts)
    remarks.note(repaired, tr("The invalid polygon was repaired for sampling."))
    remarks.note(collapsed, tr("The geometry has no area and was treated as a point."))
    return footprints


def read_centres(features: Sequence[QgsFeature], progress: Progress) -> Floats:
    """Each feature's point or centroid; NaN without a geometry."""
    points = [_centre(feature.geometry()) for feature in progress.each(features, len(features))]
    return np.array(points, dtype=float).reshape(-1, 2)


def read_plain_points(features: Sequence[QgsFeature], progress: Progress) -> Floats | None:
    """The same from WKB, which is far quicker; None unless each geometry has just one x and y."""
    each = progress.each(features, len(features))
    return _from_wkb([feature.geometry().asWkb().data() for feature in each])


def _from_wkb(wkbs: list[bytes]) -> Floats | None:
    sizes = np.fromiter(map(len, wkbs), np.int64, len(wkbs))
    if (sizes[sizes > 0] != _PLAIN_POINT.itemsize).any():
        return None
    points = np.frombuffer(b"".join(wkbs), _PLAIN_POINT)
    xy = np.full((len(wkbs), 2), np.nan)
    xy[sizes > 0] = points["xy"]
    return xy if (points["head"] == np.void(_POINT_WKB)).all() else None


def read_vertices(features: Sequence[QgsFeature], progress: Progress) -> Vertices:
    chunks: list[bytes] = []
    owners: list[int] = []
    for row, feature in enumerate(progress.each(features, len(features))):
        wkb = (geometry := feature.geometry()).asWkb().data()
        parts = [wkb] if wkb[:5] == _LINE_WKB else _plain_lines(geometry)
        chunks += [part[_LINE_HEADER:] for part in parts]
        owners += [row] * len(parts)
    sizes = np.array([len(chunk) // _XY.size for chunk in chunks], dtype=np.int64)
    xy = np.frombuffer(b"".join(chunks)).reshape(-1, 2)
    return Vertices(xy=xy, sizes=sizes, row=np.array(owners, dtype=np.int64))


def _plain_lines(geometry: QgsGeometry) -> list[bytes]:
    """The WKB of each part, without curves, heights and measures."""
    if geometry.isEmpty() or geometry.type() != QgsWkbTypes.GeometryType.LineGeometry:
        return []
    lines = [part.curveToLine() for part in geometry.constParts()]
    for line in lines:
        line.dropZValue()
        line.dropMValue()
    return [line.asWkb().data() for line in lines]


def _centre(geometry: QgsGeometry) -> tuple[float, float]:
    if geometry.isEmpty():
        return math.nan, math.nan
    if (centroid := geometry.centroid()).isEmpty():
        point = geometry.boundingBox().center()
    else:
        point = centroid.asPoint()
    return point.x(), point.y()


def _marked_points(rings: list[_Part], width: float) -> list[_Part]:
    """The points that the rings stand for; none unless all do."""
    points = []
    for ring in rings:
        if len(ring) != 5 or math.dist(ring[0], ring[2]) > width:
            return []
        if math.dist(ring[1], ring[3]) > width:
            return []
        points.append([((ring[0][0] + ring[2][0]) / 2, (ring[0][1] + ring[2][1]) / 2)])
    return points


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
