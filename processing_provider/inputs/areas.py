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
from ...core.geometry.crs import assumed_crs_warning
from ...core.i18n import quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from .crs import qgis_crs
from .layer_table import LayerTable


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
    nothing = InputError(
        tr(
            "No feature of {layer} lies in {area}. Check the area and the CRS of both.",
            layer=quoted(table.name),
            area=quoted(area.name),
        )
    )
    union = QgsGeometry.unaryUnion(
        [f.geometry().makeValid() for f in area.features if f.hasGeometry()]
    )
    if union.isEmpty():
        raise nothing
    if area.crs != table.crs:
        # A long straight edge is a curve in another CRS.
        union = union.densifyByDistance(union.length() / 2000) if union.length() else union
        try:
            union.transform(
                QgsCoordinateTransform(qgis_crs(area.crs), qgis_crs(table.crs), context)
            )
        except QgsCsException:
            raise nothing from None
    engine = QgsGeometry.createGeometryEngine(union.constGet())
    engine.prepareGeometry()
    geometries = (feature.geometry() for feature in progress.each(table.features, len(table)))
    inside = np.array([not g.isEmpty() and engine.intersects(g.constGet()) for g in geometries])
    if not inside.any():
        raise nothing
    return inside
