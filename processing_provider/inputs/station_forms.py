"""Brings stations into the form that the analyses take: a layer of points, or of polygons."""

from __future__ import annotations

from dataclasses import replace

from ...core.geometry.listed import CrsClues
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.table import Shape
from .drawings import stations_in_drawing
from .layer_table import LayerTable
from .origin import Origin
from .outlines import with_closed_lines_filled, with_one_shape
from .station_lists import with_crs_of_map, with_points


def as_stations(
    table: LayerTable,
    origin: Origin,
    clues: CrsClues | None,
    remarks: Remarks,
    progress: Progress,
) -> LayerTable:
    """There are `clues` only where the analysis needs the stations' places."""
    if not len(table):
        return table
    if not table.has_geometry:
        return table if clues is None else with_points(table, clues, remarks, progress)
    if clues is not None and table.crs is None:
        table = replace(table, layer_crs=clues.given)
    if origin.suffix == ".dxf":
        table = stations_in_drawing(table, remarks, progress)
        return table if clues is None else with_crs_of_map(table, clues, remarks)
    if origin.suffix != ".shp":  # Which cannot hold several kinds.
        table = with_one_shape(table, remarks, progress.part(0, 0.5))
    if clues is not None and table.shape is Shape.LINE:
        table = with_closed_lines_filled(table, remarks, progress.part(0.5, 1))
    return table
