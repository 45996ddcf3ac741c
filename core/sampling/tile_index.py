"""Where cells and boxes lie in a raster's tiles.

This depends only on the grid, so it is worked out once for all rasters on that grid.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, expand, run_starts
from .coverage import Spans
from .raster import RasterGrid

PATCH_SIDE = 8  # In cells, so that a row of a patch's flags is as wide as a 64-bit integer.


@dataclass(frozen=True)
class TileIndex:
    """Spans of cells, cut into pieces at the tiles' edges.

    Attributes:
        tiles: The numbers of the tiles that hold a piece, each once.
        which: For each piece, the position of its tile in `tiles`.
        starts: Its first cell in that tile, counted row by row.
        lengths: Its number of cells.
    """

    tiles: list[int]
    which: Ints
    starts: Ints
    lengths: Ints

    @classmethod
    def of(cls, grid: RasterGrid, spans: Spans) -> TileIndex:
        width, height = grid.tile_size
        span, tile_col = expand(spans.first // width, (spans.stop - 1) // width + 1)
        row = spans.row[span]
        tile_row = row // height
        first_col = np.maximum(spans.first[span] - tile_col * width, 0)
        lengths = np.minimum(spans.stop[span] - tile_col * width, width) - first_col
        tiles, which = distinct_tiles(tile_row * grid.tiles_across + tile_col)
        starts = (row - tile_row * height) * width + first_col
        return cls(tiles=tiles, which=which, starts=starts, lengths=lengths)

    def positions(self, tile_starts: Ints) -> Ints:
        """Where each cell is in a flat array, given where each of the `tiles` begins in it."""
        # Summing the steps from cell to cell is quicker than `np.repeat`. A step is 1 within a
        # piece, and a jump from the last cell of one piece to the first of the next.
        jumps = tile_starts.take(self.which) + self.starts
        jumps[1:] -= jumps[:-1] + self.lengths[:-1] - 1
        ends = self.lengths.cumsum()
        steps = np.ones(ends[-1], dtype=np.int64)
        steps[ends - self.lengths] = jumps
        return steps.cumsum(out=steps)


@dataclass(frozen=True)
class TileBoxes:
    """Boxes, cut into pieces at the tiles' edges, and widened to whole patches.

    Attributes:
        box: For each piece, the box that it is of.
        tile: The number of its tile.
        low: Its first column and row of patches in that tile.
        high: The column and row after its last.
    """

    box: Ints
    tile: Ints
    low: Ints
    high: Ints

    @classmethod
    def of(cls, grid: RasterGrid, low: Floats, high: Floats) -> TileBoxes:
        """From the lowest and the highest column and row of each box."""
        size = np.array(grid.tile_size)
        width, height = size
        low_cell = grid.nearest_cells(low)
        high_cell = grid.nearest_cells(high)
        # Cut each box into a strip for each row of tiles, and each strip into its tiles.
        box, tile_row = expand(low_cell[:, 1] // height, high_cell[:, 1] // height + 1)
        strip, tile_col = expand(low_cell[box, 0] // width, high_cell[box, 0] // width + 1)
        box = box[strip]
        corner = np.column_stack([tile_col, tile_row[strip]]) * size
        return cls(
            box=box,
            tile=grid.tile_of(row=corner[:, 1], col=corner[:, 0]),
            low=np.maximum(low_cell[box] - corner, 0) // PATCH_SIDE,
            high=np.minimum(high_cell[box] - corner, size - 1) // PATCH_SIDE + 1,
        )


def distinct_tiles(numbers: Ints) -> tuple[list[int], Ints]:
    """As `np.unique` with its inverse, but quicker where equal numbers come in runs."""
    distinct = np.unique(numbers[run_starts(numbers)])
    return distinct.tolist(), np.searchsorted(distinct, numbers)
