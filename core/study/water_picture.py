"""A scenario's water around the study's stations: coarse all over, and fine where they are wet."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Floats, finite_rows
from ..geometry.crs import Crs, crs_for_paper, first_known, transform_xy
from ..maps.picture import DRY, WaterPictures, Window, water_pictures
from ..progress import Progress
from ..risk.flooding import FloodMaps
from ..tables.table import Table

_CELLS = 250_000
_FINEST_M = 1.0
_LEAST_MARGIN_M, _MARGIN = 200.0, 0.1
# The fine pictures are squares of the coarse one's cells.
_SQUARE_M, _SQUARE_COLUMNS, _MOST_SQUARES = 120.0, 60, 100
_AROUND_M = 25.0


def pictured_water(
    stations: Table, depth_m: Floats, maps: FloodMaps, progress: Progress
) -> tuple[WaterPictures, Crs | None]:
    """The pictures do not overlap: the coarse one is dry where a fine one lies.

    `depth_m` is that at each station, and NaN for one that is not on the map.
    """
    depth, part = maps.scenarios[0].depth, progress.part
    xy = stations.points(part(0, 0.02))
    # One with wrong coordinates would shrink all others.
    rows = np.flatnonzero(finite_rows(xy) & (~np.isnan(depth_m) | np.isnan(depth_m).all()))
    own_crs = first_known(stations.crs, depth.crs)
    crs = crs_for_paper(xy[rows], own_crs, part(0.02, 0.02))
    xy = transform_xy(xy[rows], own_crs, crs, part(0.02, 0.04))
    placed = finite_rows(xy)
    xy, depth_m = xy[placed], depth_m[rows][placed]
    coarse = _overview(xy)
    side = max(1, round(_SQUARE_M / coarse.cell))
    deepest_first = np.argsort(-depth_m, kind="stable")[: int(np.sum(depth_m > 0))]
    corners = _squares(coarse, side, xy[deepest_first]) if side < _SQUARE_COLUMNS else []
    fine = [
        Window(
            left=coarse.left + column * coarse.cell,
            top=coarse.top - row * coarse.cell,
            cell=side * coarse.cell / _SQUARE_COLUMNS,
            columns=_SQUARE_COLUMNS,
            rows=_SQUARE_COLUMNS,
        )
        for column, row in corners
    ]
    pictures = water_pictures(
        depth,
        [coarse, *fine],
        crs,
        unit=maps.depth_unit,
        terrain=maps.terrain,
        nodata_is_dry=maps.nodata_is_dry,
        of_stations=stations.crs,
        progress=part(0.04, 1),
    )
    overview = pictures.levels[0].copy()
    for column, row in corners:
        overview[row : row + side, column : column + side] = DRY
    return replace(pictures, levels=[overview, *pictures.levels[1:]]), crs


def _overview(xy: Floats) -> Window:
    low, high = xy.min(axis=0), xy.max(axis=0)
    width, height = (high - low + 2 * max(_MARGIN * (high - low).max(), _LEAST_MARGIN_M)).tolist()
    cell = max(math.sqrt(width * height / _CELLS), _FINEST_M)
    return Window.around((low + high) / 2, width, height, math.ceil(width / cell))


def _squares(coarse: Window, side: int, xy: Floats) -> list[tuple[int, int]]:
    """The first column and row of those in which, or close to which, the first places lie."""
    around = _AROUND_M * np.array([[0, 0], [-1, -1], [-1, 1], [1, -1], [1, 1]])
    places = (xy[:, np.newaxis] + around).reshape(-1, 2)
    cells = (places - (coarse.left, coarse.top)) * (1, -1) / coarse.cell
    corners = (cells // side).astype(int) * side
    return list(dict.fromkeys((column, row) for column, row in corners.tolist()))[:_MOST_SQUARES]
