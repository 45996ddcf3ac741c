"""Which features lie in the polygons of another layer."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)

from ...core.arrays import Bools
from ...core.errors import InputError
from ...core.geometry.crs import Crs, assumed_crs_warning, warn_of_unknown_datum
from ...core.i18n import quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from .crs import qgis_crs
from .layer_table import LayerTable

_OUTLINE_STEPS = 2000


def features_within(
    table: LayerTable,
    area: LayerTable,
    context: QgsCoordinateTransformContext,
    remarks: Remarks,
    progress: Progress,
) -> Bools:
    """True for the features that touch a polygon of `area`; an error if none does."""
    for one, other in ((table, area), (area, table)):
        one.require_geometry()
        if one.crs is None and other.crs is not None:
            remarks.warn(assumed_crs_warning(one.name, other.crs))
    warn_of_unknown_datum(area.crs, table.crs, remarks, (area.name, table.name))
    outline = _outline(area, table.crs, context)
    inside = np.zeros(len(table), dtype=bool)
    if not outline.isEmpty():
        engine = QgsGeometry.createGeometryEngine(outline.constGet())
        engine.prepareGeometry()
        for row, feature in enumerate(progress.each(table.features, len(table))):
            geometry = feature.geometry()
            inside[row] = not geometry.isEmpty() and engine.intersects(geometry.constGet())
    if not inside.any():
        raise InputError(
            tr(
                "No feature of {layer} lies in {area}. Check the area and the CRS of both.",
                layer=quoted(table.name),
                area=quoted(area.name),
            )
        )
    return inside


def _outline(
    area: LayerTable, crs: Crs | None, context: QgsCoordinateTransformContext
) -> QgsGeometry:
    """All of the area's polygons as one, in `crs`; empty if they cannot be brought there."""
    union = QgsGeometry.unaryUnion(
        [feature.geometry().makeValid() for feature in area.features if feature.hasGeometry()]
    )
    if union.isEmpty() or area.crs == crs:
        return union
    if union.length():  # A long straight edge is a curve in another CRS.
        union = union.densifyByDistance(union.length() / _OUTLINE_STEPS)
    try:
        union.transform(QgsCoordinateTransform(qgis_crs(area.crs), qgis_crs(crs), context))
    except QgsCsException:
        return QgsGeometry()
    return union
