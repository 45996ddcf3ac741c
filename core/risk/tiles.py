"""Reading a raster tile by tile, each decoded once while the stations around it need it."""

from __future__ import annotations

import threading
from collections import OrderedDict
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints, expand, flagged, run_starts
from .raster import Grid, Raster

# Three rows of tiles of a raster 16,000 cells wide. Beyond that, a tile that a footprint reaches
# into from the row above is decoded a second time.
_KEPT_BYTES = 48 * 2**20
_PATCH = 8  # Whether there is any data is looked up in squares of this many cells.


@dataclass(frozen=True)
class TileIndex:
    """Cells by tile: `order[bounds[i]:bounds[i + 1]]` are in `tiles[i]`, at those of `offsets`."""

    tiles: list[int]
    bounds: list[int]
    order: Ints
    offsets: Ints

    @classmethod
    def of(cls, grid: Grid, row: Ints, col: Ints) -> TileIndex:
        tile = grid.tile_of(row, col)
        order = np.argsort(tile, kind="stable")
        starts, (width, height) = run_starts(tile[order]), grid.tile_size
        offsets = (row % height * width + col % width)[order]
        return cls(tile[order[starts]].tolist(), [*starts.tolist(), len(order)], order, offsets)


class Tiles:
    """The recently used tiles of one raster. Threads may share it."""

    def __init__(self, raster: Raster) -> None:
        self.raster = raster
        self._kept: OrderedDict[int, NDArray[Any]] = OrderedDict()
        self._lock = threading.Lock()

    def cells(self, index: TileIndex) -> tuple[Floats, Bools]:
        """The stored numbers of these cells, and which of them are declared to have no data."""
        stored, masked = np.empty(len(index.order)), np.zeros(len(index.order), dtype=bool)
        for number, start, stop in zip(index.tiles, index.bounds, index.bounds[1:]):
            cells, picked = (
                index.order[start:stop],
                self._tile(number).take(index.offsets[start:stop]),
            )
            stored[cells] = picked
            if isinstance(picked, np.ma.MaskedArray):
                masked[cells] = np.ma.getmaskarray(picked)
        return stored, masked | self.raster.is_nodata(stored)

    def may_hold_data(self, low: Floats, high: Floats) -> Bools:
        """False for a box of columns and rows that surely has no data. Far quicker than `cells`."""
        grid = self.raster.grid
        size, last = np.array(grid.tile_size), (grid.width - 1, grid.height - 1)
        low_cell, high_cell = (np.clip(corner, 0, last).astype(np.int64) for corner in (low, high))
        box, tile_row = expand(low_cell[:, 1] // size[1], high_cell[:, 1] // size[1] + 1)
        pair, tile_col = expand(low_cell[box, 0] // size[0], high_cell[box, 0] // size[0] + 1)
        box, corner = box[pair], np.column_stack([tile_col, tile_row[pair]]) * size
        left, top = (np.maximum(low_cell[box] - corner, 0) // _PATCH).T
        right, bottom = (np.minimum(high_cell[box] - corner, size - 1) // _PATCH + 1).T
        index, found = (
            TileIndex.of(grid, corner[:, 1], corner[:, 0]),
            np.zeros(len(box), dtype=bool),
        )
        for number, start, stop in zip(index.tiles, index.bounds, index.bounds[1:]):
            if (sums := self._patch_sums(number)) is not None:
                i = index.order[start:stop]
                inside = sums[bottom[i], right[i]] + sums[top[i], left[i]]
                found[i] = inside > sums[top[i], right[i]] + sums[bottom[i], left[i]]
        return flagged(box[found], len(low))

    def _patch_sums(self, number: int) -> Ints | None:
        """A summed-area table of the patches with data; None for a tile without any."""
        tile = self._tile(number)
        has_data = ~(np.ma.getmaskarray(tile) | self.raster.is_nodata(np.ma.getdata(tile)))
        if not has_data.any():
            return None
        columns = np.packbits(has_data, axis=1)  # A byte for each eight cells of a row.
        patches = np.bitwise_or.reduceat(columns, np.arange(0, len(columns), _PATCH)) > 0
        sums = np.zeros(np.add(patches.shape, 1), dtype=np.int64)
        sums[1:, 1:] = patches.cumsum(axis=0).cumsum(axis=1)
        return sums

    def _tile(self, number: int) -> NDArray[Any]:
        with self._lock:
            if number not in self._kept:
                self._kept[number] = tile = self._read(number)
                while len(self._kept) > max(4, _KEPT_BYTES // tile.nbytes):
                    self._kept.popitem(last=False)
            self._kept.move_to_end(number)
            return self._kept[number]

    def _read(self, number: int) -> NDArray[Any]:
        grid = self.raster.grid
        (width, height), (row, col) = grid.tile_size, divmod(number, grid.tiles_across)
        left, top = col * width, row * height
        tile = self.raster.read(
            left, top, min(width, grid.width - left), min(height, grid.height - top)
        )
        if tile.shape != (height, width):  # At the raster's edge: repeat its last row and column.
            rows, cols = (
                np.minimum(np.arange(n), most - 1) for n, most in zip((height, width), tile.shape)
            )
            tile = tile.take(rows, axis=0).take(cols, axis=1)
        return tile
