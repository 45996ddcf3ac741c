"""Features of any layer in one CRS of metres, and which of them lie near a geometry."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsSpatialIndex

from ...core.progress import Progress
from .crs import Plane, assumed_crs_warning, equidistant, unit_warning
from .geometry import read_points, require_geometry
from .layer_table import LayerTable
from .run import Run


class Metres:
    """The first layer's CRS if its distances are true, and else one around its centre."""

    def __init__(self, run: Run, table: LayerTable, progress: Progress) -> None:
        self._run, self._own = run, table.crs
        plane = Plane.around(xy := read_points(table, progress), table.crs)
        true = None if (plane.scale == 1).all() else equidistant(plane, table.crs)
        self._crs = table.crs if true is None else true
        if not table.crs.isValid():
            run.warn(unit_warning(table.name, xy))

    def geometries(self, table: LayerTable, progress: Progress) -> list[QgsGeometry]:
        """Empty for a feature that has none, or whose coordinates do not fit its CRS."""
        require_geometry(table)
        if self._own.isValid() and not table.crs.isValid():
            self._run.warn(assumed_crs_warning(table.name, self._own))
        source = table.crs if table.crs.isValid() else self._own
        transform = QgsCoordinateTransform(source, self._crs, self._run.context.transformContext())
        found = []
        for feature in progress.each(table.features, len(table)):
            geometry = feature.geometry()
            try:
                if transform.isValid() and not geometry.isEmpty():
                    geometry.transform(transform)
                box = geometry.boundingBox()
                found.append(
                    geometry if np.isfinite([box.width(), box.height()]).all() else QgsGeometry()
                )
            except QgsCsException:
                found.append(QgsGeometry())
        return found


class Neighbourhood:
    def __init__(self, geometries: list[QgsGeometry]) -> None:
        self._geometries, self._index = geometries, QgsSpatialIndex()
        for row, geometry in enumerate(geometries):
            if not geometry.isEmpty():
                self._index.addFeature(row, geometry.boundingBox())

    def within(self, geometry: QgsGeometry, metres: float) -> dict[int, float]:
        """The distance of each feature that is at most so far away, in the layer's order."""
        if geometry.isEmpty():
            return {}
        rows = sorted(self._index.intersects(geometry.boundingBox().buffered(metres + 1e-6)))
        distances = {row: self._geometries[row].distance(geometry) for row in rows}
        return {
            row: distance for row, distance in distances.items() if 0 <= distance <= metres + 1e-6
        }
