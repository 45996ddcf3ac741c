"""Dividing the stations into batches of bounded memory. Footprints are given in cells."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats, Ints, flagged, norms, run_starts, split_into_runs
from ..geometry.footprints import Footprints
from .raster import RasterGrid

# A batch is full with this much work, or with tiles of this many cells, or with half of each.
_BATCH_CELLS = 1_000_000
_BATCH_TILE_CELLS = 4_000_000


def box_cells(footprints: Footprints) -> Floats:
    """Roughly how many cells the box around each footprint has."""
    low, high = footprints.bounds()
    columns, rows = (high - low + 1).T
    return columns * rows


def work_of(on_grids: Sequence[Footprints]) -> Floats:
    """Roughly how many cells and spans each station makes, on all these grids together."""
    by_grid = []
    for footprints in on_grids:
        rows_of_reach = 2 * footprints.reach_m * norms(footprints.per_metre[:, 1]) + 1
        edges = np.diff(footprints.start) - 1
        by_grid.append(box_cells(footprints) + 4 * edges * rows_of_reach)
    return np.nansum(by_grid, axis=0)


def tile_at(places: Floats, grid: RasterGrid) -> Ints:
    """The tile at each column and row, or the nearest."""
    col, row = grid.nearest_cells(places).T
    return grid.tile_of(row, col)


def in_batches(rows: Ints, places: Floats, work: Floats, grid: RasterGrid) -> list[Ints]:
    """Group the stations by their places, in the order in which the raster is stored."""
    tile = tile_at(places, grid)
    order = np.argsort(tile, kind="stable")
    is_first_in_tile = flagged(run_starts(tile[order]), len(rows))
    tile_cells = np.where(is_first_in_tile, np.prod(grid.tile_size), 0)
    return divided(rows[order], work[order], tile_cells)


def divided(rows: Ints, work: Floats, tile_cells: Ints | int = 0) -> list[Ints]:
    """Cut the stations into batches as they come. `tile_cells` is what each adds in new tiles."""
    share_of_batch = work / _BATCH_CELLS + tile_cells / _BATCH_TILE_CELLS
    return split_into_runs(rows, np.cumsum(share_of_batch).astype(np.int64))
