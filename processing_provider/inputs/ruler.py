"""QGIS's geometry engine, in the form in which the failure models ask for it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import cast

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsSpatialIndex,
    QgsWkbTypes,
)

from ...core.arrays import Bools, Floats
from ...core.geometry.crs import assumed_crs_warning, first_known, warn_of_unknown_datum
from ...core.geometry.plane import Plane
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.table import Table
from .crs import LayerCrs, qgis_crs
from .layer_table import LayerTable

_ROUNDING_M = 1e-6


class LayerGeometries:
    """The `Geometries` of a layer. That of a row which is not placed is empty."""

    def __init__(self, geometries: list[QgsGeometry]) -> None:
        self._geometries = geometries

    def __getitem__(self, row: int) -> QgsGeometry:
        return self._geometries[row]

    @cached_property
    def placed(self) -> Bools:
        return np.array([not geometry.isEmpty() for geometry in self._geometries], dtype=bool)

    def lengths_m(self) -> Floats:
        return np.where(self.placed, [geometry.length() for geometry in self._geometries], np.nan)

    def part_lengths_m(self, row: int) -> list[float]:
        return [part.length() for part in self._geometries[row].constParts()]

    def distance_m(self, row: int, geometry: QgsGeometry) -> float:
        # QGIS gives -1 for a distance that it cannot measure.
        return max(self._geometries[row].distance(geometry), 0)

    def within(self, geometry: QgsGeometry, reach_m: float) -> dict[int, float]:
        if geometry.isEmpty():
            return {}
        reach_m += _ROUNDING_M
        rows = sorted(self._index.intersects(geometry.boundingBox().buffered(reach_m)))
        distances = {row: self._geometries[row].distance(geometry) for row in rows}
        return {row: distance for row, distance in distances.items() if 0 <= distance <= reach_m}

    @cached_property
    def _index(self) -> QgsSpatialIndex:
        index = QgsSpatialIndex()
        for row, geometry in enumerate(self._geometries):
            if not geometry.isEmpty():
                index.addFeature(row, geometry.boundingBox())
        return index


class LayerRuler:
    """A `Ruler` for `LayerTable`s. The class itself serves as the `Engine`.

    It measures in the first layer's CRS if that is true to scale, and else in one around the
    layer's centre.
    """

    def __init__(self, table: Table, remarks: Remarks, progress: Progress) -> None:
        plane = Plane.shared_by([table], table.points(progress), remarks)
        is_true_to_scale = (plane.scale == 1).all()
        self._first_crs = table.crs
        self._first_name = table.name
        self._crs = table.crs if is_true_to_scale else first_known(plane.equidistant(), table.crs)
        self._remarks = remarks

    def measure(self, table: Table, progress: Progress) -> LayerGeometries:
        table.require_geometry()
        if table.crs is None and self._first_crs is not None:
            self._remarks.warn(assumed_crs_warning(table.name, self._first_crs))
        layers = (table.name, self._first_name)
        warn_of_unknown_datum(table.crs, self._first_crs, self._remarks, layers)
        source = first_known(table.crs, self._first_crs)
        transform = QgsCoordinateTransform()
        if isinstance(source, LayerCrs):
            transform = QgsCoordinateTransform(
                source.definition, qgis_crs(self._crs), source.context
            )
        features = progress.each(cast(LayerTable, table).features, len(table))
        return LayerGeometries([_moved(feature.geometry(), transform) for feature in features])

    def cut(
        self, lines: Table, counts: Mapping[int, Sequence[int]], progress: Progress
    ) -> LayerTable:
        layer = cast(LayerTable, lines)
        is_multi = QgsWkbTypes.isMultiType(layer.wkb_type)
        features, rows = [], []
        for row, feature in enumerate(progress.each(layer.features, len(layer))):
            if row not in counts:
                features.append(feature)
                rows.append(row)
                continue
            for piece in _pieces(feature.geometry(), counts[row]):
                if is_multi:
                    piece.convertToMultiType()
                section = QgsFeature(feature)
                section.setGeometry(piece)
                features.append(section)
                rows.append(row)
        return replace(layer.only(rows), features=features)


def _moved(geometry: QgsGeometry, transform: QgsCoordinateTransform) -> QgsGeometry:
    """Empty if its coordinates do not fit its CRS."""
    try:
        if transform.isValid() and not geometry.isEmpty():
            geometry.transform(transform)
    except QgsCsException:
        return QgsGeometry()
    box = geometry.boundingBox()
    return geometry if np.isfinite([box.width(), box.height()]).all() else QgsGeometry()


def _pieces(line: QgsGeometry, counts: Sequence[int]) -> Iterator[QgsGeometry]:
    for part, count in zip(line.constParts(), counts):
        length = part.length()
        for n in range(count):
            yield QgsGeometry(part.curveSubstring(length * n / count, length * (n + 1) / count))
