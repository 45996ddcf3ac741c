"""The polygons near the stations, and which of them share area with a footprint, by GEOS."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import reduce
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QTransform

from ....core.arrays import Floats, Ints, finite_rows, run_starts
from ....core.errors import InputError
from ....core.geometry.footprints import Footprints
from ....core.i18n import quoted, tr
from ....core.maps.polygon_map import NearPolygons
from ....core.progress import Progress
from ....core.sampling.box_index import BoxIndex
from ....core.tables.labels import as_key
from ..layer_table import without_null
from ..message_log import Complaints

_MOST_VERTICES = 256  # A river's flood plain is one polygon, which is cut into pieces this small.
_AT_ONCE = 500
_NOISE_M = 1e-6
_NOISE_M2 = 1e-5
_PROVIDERS = ("OGR", "PostGIS", "WFS")


class PolygonPieces(NearPolygons):
    def __init__(self, values: list[Any], pieces: list[QgsGeometry], owners: list[int]) -> None:
        self.values = values
        self._pieces = pieces
        self._owners = np.array(owners, dtype=np.int64)
        self._index = _index(*_boxes(pieces))

    @classmethod
    def read(
        cls,
        name: str,
        source: QgsVectorLayerFeatureSource,
        position: int,
        labels: Mapping[str, str],
        low: Floats,
        high: Floats,
        progress: Progress,
    ) -> PolygonPieces:
        """Those that meet these boxes, with the values of the field at this position."""
        placed = finite_rows(low)
        if not placed.any():
            return cls([], [], [])
        wanted = _index(low[placed], high[placed])
        area = QgsRectangle(*low[placed].min(axis=0), *high[placed].max(axis=0))
        values: list[Any] = []
        pieces: list[QgsGeometry] = []
        owners: list[int] = []
        with Complaints(_PROVIDERS) as complaints:
            features = source.getFeatures(QgsFeatureRequest(area).setSubsetOfAttributes([position]))
            while batch := list(islice(features, _AT_ONCE)):
                progress(len(pieces) / (len(pieces) + 10_000))
                for row in _meeting(wanted, [feature.geometry() for feature in batch]):
                    own = _cut(batch[row].geometry())
                    near = [own[n] for n in _meeting(wanted, own)] if len(own) > 1 else own
                    pieces += near
                    owners += [len(values)] * len(near)
                    value = without_null(batch[row][position])
                    values.append(labels.get(as_key(value) or "", value))
        if complaints:
            raise InputError(
                tr(
                    "{map} could not be read whole, so nothing can be said of the water. {details}",
                    map=quoted(name),
                    details=complaints[0],
                )
            )
        return cls(values, pieces, owners)

    def under(self, footprints: Footprints, progress: Progress) -> tuple[Ints, Ints]:
        station, piece = self._index.meeting(*footprints.widened(_NOISE_M).bounds())
        shared = np.zeros(len(station), dtype=bool)
        starts = run_starts(station).tolist()
        for first, stop in progress.each(zip(starts, [*starts[1:], len(station)]), len(starts)):
            ground = _Ground(footprints, station[first])
            shared[first:stop] = [ground.meets(self._pieces[n]) for n in piece[first:stop].tolist()]
        return station[shared], self._owners[piece[shared]]


class _Ground:
    """One footprint in metres around its first vertex, where its reach is a true distance."""

    def __init__(self, footprints: Footprints, row: int) -> None:
        self._anchor = footprints.anchor[row]
        self._reach_m = footprints.reach_m[row]
        self._is_polygon = footprints.is_polygon[row]
        to_metres = np.linalg.inv(footprints.per_metre[row])
        self._to_metres = QTransform(*to_metres.T.ravel(), 0, 0)
        own = slice(footprints.start[row], footprints.start[row + 1])
        points = [QgsPointXY(*xy) for xy in (footprints.xy[own] - self._anchor) @ to_metres.T]
        self._shape = QgsGeometry.fromMultiPointXY(points)
        if self._is_polygon:
            # Parts and holes alike: each ring turns inside to outside, or back.
            rings = (
                QgsGeometry.fromPolygonXY([ring]) for ring in _rings(points, footprints.joined[own])
            )
            self._shape = reduce(QgsGeometry.symDifference, rings)

    def meets(self, piece: QgsGeometry) -> bool:
        moved = QgsGeometry(piece)
        moved.translate(*-self._anchor)
        moved.transform(self._to_metres)
        distance_m = moved.distance(self._shape)
        if self._reach_m > _NOISE_M:
            return bool(0 <= distance_m < self._reach_m - _NOISE_M)
        if not self._is_polygon or distance_m > 0:
            return bool(0 <= distance_m <= _NOISE_M and not self._is_polygon)
        return bool(moved.makeValid().intersection(self._shape).area() > _NOISE_M2)


def _rings(points: list[QgsPointXY], joined: Any) -> Iterator[list[QgsPointXY]]:
    ends = (np.flatnonzero(~joined) + 1).tolist()
    return (points[first:stop] for first, stop in zip([0, *ends], ends) if stop - first > 3)


def _cut(geometry: QgsGeometry) -> list[QgsGeometry]:
    if QgsWkbTypes.isCurvedType(geometry.wkbType()):
        geometry.convertToStraightSegment()
    if geometry.constGet().nCoordinates() > _MOST_VERTICES:
        valid = geometry if geometry.isGeosValid() else geometry.makeValid()
        if not (cut := valid.subdivide(_MOST_VERTICES)).isEmpty():
            geometry = cut
    parts = geometry.asGeometryCollection()
    return [part for part in parts if part.type() == QgsWkbTypes.GeometryType.PolygonGeometry]


def _boxes(geometries: list[QgsGeometry]) -> tuple[Floats, Floats]:
    """NaN for one that is empty."""
    corners = np.full((len(geometries), 4), np.nan)
    for row, geometry in enumerate(geometries):
        if not geometry.isEmpty():
            box = geometry.boundingBox()
            corners[row] = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return corners[:, :2], corners[:, 2:]


def _index(low: Floats, high: Floats) -> BoxIndex:
    return BoxIndex(low, high, finest=float(np.median(high - low)) if len(low) else 1.0)


def _meeting(index: BoxIndex, geometries: list[QgsGeometry]) -> list[int]:
    rows, _ = index.meeting(*_boxes(geometries))
    return np.unique(rows).tolist()
