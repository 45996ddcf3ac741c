"""Gives a list of stations its points, and stations without a CRS the one that they are in."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.arrays import finite_rows, rows_in
from ...core.geometry.crs import assumed_crs_warning, first_known
from ...core.geometry.listed import CrsClues, off_map_advice, understand
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.coordinates import find_coordinates, read_coordinates
from .layer_table import LayerTable


def with_points(
    table: LayerTable, clues: CrsClues, remarks: Remarks, progress: Progress
) -> LayerTable:
    """A table without coordinate fields stays as it is."""
    in_degrees = clues.given is not None and clues.given.is_geographic
    if (pair := find_coordinates(table, remarks, in_degrees=in_degrees)) is None:
        return table
    xy = read_coordinates(table, pair, remarks.about_another_table())
    xy, crs = understand(xy, clues, table.name, remarks)
    rows = rows_in(finite_rows(xy))
    for row in progress.each(rows, len(rows)):
        table.features[row].setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*xy[row])))
    table = replace(
        table,
        wkb_type=QgsWkbTypes.Type.Point,
        layer_crs=crs,
        is_from_coordinates=True,
        off_map_advice=off_map_advice(xy, first_known(crs, clues.of_map)),
    )
    return with_crs_of_map(table, clues, remarks)


def with_crs_of_map(table: LayerTable, clues: CrsClues, remarks: Remarks) -> LayerTable:
    """For the formats that never have a CRS. Given here, it passes on to the result."""
    if table.crs is not None or clues.of_map is None:
        return table
    remarks.warn(assumed_crs_warning(table.name, clues.of_map))
    advice = table.off_map_advice or off_map_advice(table.points(), clues.of_map)
    return replace(table, layer_crs=clues.of_map, off_map_advice=advice)
