"""Makes one layer of polygons of points, outlines and closed lines.

QGIS draws only one kind of geometry in a layer, and a shapefile holds only one. So a point among
outlines becomes a diamond of under two centimetres, which `geometry` reads as a point again.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.i18n import plural, quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from .geometry import MARK_M, read_centres
from .layer_table import LayerTable

POINT = QgsWkbTypes.GeometryType.PointGeometry
LINE = QgsWkbTypes.GeometryType.LineGeometry
POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry


def with_one_shape(table: LayerTable, remarks: Remarks, progress: Progress) -> LayerTable:
    """QGIS takes a layer of several kinds of geometry for one of its first feature's kind."""
    features = progress.part(0, 0.5).each(table.features, len(table))
    types = {own.geometry().wkbType() for own in features if own.hasGeometry()}
    if len({QgsWkbTypes.geometryType(own) for own in types}) < 2:
        return table
    shapes = []
    lines = 0
    for feature in progress.part(0.5, 1).each(table.features, len(table)):
        shape = feature.geometry()
        if not shape.isEmpty() and shape.type() != POINT and (shape := outline_of(shape)).isEmpty():
            shape = QgsGeometry.fromPointXY(
                QgsPointXY(*read_centres([feature], progress.part(1, 1))[0])
            )
            lines += 1
        shapes.append(shape)
    if lines:
        remarks.warn(
            plural(
                lines,
                "One station of {layer} is an open line, and was taken as a point at its centre.",
                "{Spelled} stations of {layer} are open lines. Each was taken as a point at its "
                "centre.",
                layer=quoted(table.name),
            )
        )
    return with_shapes(table, shapes, remarks)


def with_closed_lines_filled(table: LayerTable, remarks: Remarks, progress: Progress) -> LayerTable:
    """Only if all are closed: a ring among cables is no station."""
    shapes = []
    for feature in progress.each(table.features, len(table)):
        shapes.append(outline_of(feature.geometry()))
        if shapes[-1].isEmpty() and feature.hasGeometry():
            return table
    remarks.inform(tr("{layer}: closed lines were taken as outlines.", layer=quoted(table.name)))
    return with_shapes(table, shapes, remarks)


def outline_of(shape: QgsGeometry) -> QgsGeometry:
    """A polygon as it is, or else the area that lines enclose; empty if there is none."""
    if shape.isEmpty() or shape.type() == POINT:
        return QgsGeometry()
    if shape.type() == POLYGON:
        return shape
    if shape.type() == LINE:
        flat = QgsGeometry(shape.constGet().segmentize())
        flat.get().dropZValue()
        # The union joins the lines where they cross, as those of a symbol do.
        areas = QgsGeometry.polygonize([QgsGeometry.unaryUnion([flat])]).asGeometryCollection()
    else:
        areas = [outline_of(part) for part in shape.asGeometryCollection()]
    areas = [area.makeValid() for area in areas if not area.isEmpty()]
    return QgsGeometry.unaryUnion(areas) if areas else QgsGeometry()


def with_shapes(table: LayerTable, shapes: Sequence[QgsGeometry], remarks: Remarks) -> LayerTable:
    """The table with these points and polygons, as polygons if there is any."""
    kinds = {shape.type() for shape in shapes if not shape.isEmpty()}
    if kinds == {POINT, POLYGON}:
        remarks.inform(
            tr(
                "{layer} holds both points and outlines. A result layer can have only one kind, "
                "so the points are written as tiny polygons. They still count as points.",
                layer=quoted(table.name),
            )
        )
        metre = 1.0 if table.crs is None else table.crs.units_per_metre
        # With a power of two, the middle between the corners is exactly the point. It is
        # well below the limit, so that it stays a mark in another CRS.
        half = 2.0 ** math.floor(math.log2(MARK_M * metre / 5))
        shapes = [_marks(own, half) if own.type() == POINT else own for own in shapes]
    wkb_type = QgsWkbTypes.Type.Polygon if POLYGON in kinds else QgsWkbTypes.Type.Point
    if any(shape.isMultipart() for shape in shapes):
        wkb_type = QgsWkbTypes.multiType(wkb_type)
    for feature, shape in zip(table.features, shapes):
        fitted = [] if shape.isEmpty() else shape.coerceToType(wkb_type)
        feature.setGeometry(fitted[0] if fitted else QgsGeometry())
    return replace(table, wkb_type=wkb_type)


def _marks(points: QgsGeometry, half: float) -> QgsGeometry:
    corners = ((half, 0), (0, half), (-half, 0), (0, -half), (half, 0))
    marks = [
        [[QgsPointXY(point.x() + east, point.y() + north) for east, north in corners]]
        for point in points.vertices()
    ]
    if len(marks) == 1:
        return QgsGeometry.fromPolygonXY(marks[0])
    return QgsGeometry.fromMultiPolygonXY(marks)
