"""Reading a raster tile by tile, each decoded once while the stations around it need it."""

from __future__ import annotations

import threading
from collections import OrderedDict
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints, expand, flagged
from .raster import Grid, Raster

# Three rows of tiles of a raster 16,000 cells wide. Beyond that, a tile that a footprint reaches
# into from the row above is decoded a second time.
_KEPT_CELLS = 12 * 2**20
_KEPT_ROWS = 5
_PATCH = 8  # Whether there is any data is looked up in squares of this many cells.


@dataclass(frozen=True)
class TileIndex:
    """Spans of cells, cut at the tiles' edges. Piece `i` is in tile `tiles[which[i]]`.

    It has `lengths[i]` cells; `offsets` gives each cell's place in its tile.
    """

    tiles: list[int]
    which: Ints
    lengths: Ints
    offsets: Ints

    @classmethod
    def of(cls, grid: Grid, row: Ints, first: Ints, stop: Ints) -> TileIndex:
        width, height = grid.tile_size
        span, across = expand(first // width, (stop - 1) // width + 1)
        down, inner_row = np.divmod(row[span], height)
        start = np.maximum(first[span] - across * width, 0)
        lengths = np.minimum(stop[span] - across * width, width) - start
        offsets = np.repeat(inner_row * width + start - (lengths.cumsum() - lengths), lengths)
        offsets += np.arange(len(offsets))
        tiles, which = np.unique(down * grid.tiles_across + across, return_inverse=True)
        return cls(tiles.tolist(), which, lengths, offsets)


class Tiles:
    """The recently used tiles of one raster, side by side in one array. Threads may share it."""

    def __init__(self, raster: Raster) -> None:
        self.raster = raster
        width, height = raster.grid.tile_size
        self._shape = height, width
        self._room = min(_KEPT_CELLS // (width * height), _KEPT_ROWS * raster.grid.tiles_across)
        self._slots: OrderedDict[int, int] = OrderedDict()
        self._stored: NDArray[Any] | None = None
        self._masked: Bools | None = None
        self._patches: dict[int, Bools] = {}
        self._lock = threading.Lock()

    def cells(self, index: TileIndex) -> tuple[Floats, Bools]:
        """The stored numbers of these cells, and which of them are declared to have no data."""
        if not index.tiles:
            return np.empty(0), np.empty(0, dtype=bool)
        with self._lock:
            slots, kept = self._load(index.tiles)
            at = np.repeat((slots * kept[0].size)[index.which], index.lengths) + index.offsets
            stored = kept.take(at).astype(float)
            masked = False if self._masked is None else self._masked.take(at)
        return stored, self.raster.is_nodata(stored) | masked

    def may_hold_data(self, low: Floats, high: Floats) -> Bools:
        """False for a box of columns and rows that surely has no data. Far quicker than `cells`."""
        if not len(low):
            return np.empty(0, dtype=bool)
        grid = self.raster.grid
        size, last = np.array(grid.tile_size), (grid.width - 1, grid.height - 1)
        low_cell, high_cell = (np.clip(corner, 0, last).astype(np.int64) for corner in (low, high))
        box, tile_row = expand(low_cell[:, 1] // size[1], high_cell[:, 1] // size[1] + 1)
        pair, tile_col = expand(low_cell[box, 0] // size[0], high_cell[box, 0] // size[0] + 1)
        box, corner = box[pair], np.column_stack([tile_col, tile_row[pair]]) * size
        left, top = (np.maximum(low_cell[box] - corner, 0) // _PATCH).T
        right, bottom = (np.minimum(high_cell[box] - corner, size - 1) // _PATCH + 1).T
        index = TileIndex.of(grid, corner[:, 1], corner[:, 0], corner[:, 0] + 1)
        with self._lock:
            slots, kept = self._load(index.tiles)
            patches = np.array([self._patches_in(slot, kept) for slot in slots.tolist()])
        sums, i = np.pad(patches.cumsum(1).cumsum(2), ((0, 0), (1, 0), (1, 0))), index.which
        inside = sums[i, bottom, right] + sums[i, top, left]
        return flagged(box[inside > sums[i, top, right] + sums[i, bottom, left]], len(low))

    def _patches_in(self, slot: int, kept: NDArray[Any]) -> Bools:
        if slot not in self._patches:
            absent = self.raster.is_nodata(kept[slot])
            if self._masked is not None:
                absent |= self._masked[slot]
            columns = np.packbits(~absent, axis=1)  # A byte for each eight cells of a row.
            starts = np.arange(0, len(columns), _PATCH)
            self._patches[slot] = np.bitwise_or.reduceat(columns, starts) > 0
        return self._patches[slot]

    def _load(self, numbers: list[int]) -> tuple[Ints, NDArray[Any]]:
        """Where these tiles are kept, and the array that keeps them."""
        if len(numbers) > self._room:
            self._room = len(numbers) + len(numbers) // 4
            self._stored, self._masked = self._grown(self._stored), self._grown(self._masked)
        for number in filter(self._slots.__contains__, numbers):
            self._slots.move_to_end(number)
        lacking, grid = [n for n in numbers if n not in self._slots], self.raster.grid
        if (blocks := self.raster.blocks) and grid.tile_size == grid.block:
            kept, across = self._store(blocks.dtype), grid.tiles_across
            blocks.decode([(n % across, n // across, kept[self._claim(n)]) for n in lacking])
        else:
            for number in lacking:
                self._keep(number, self._read(number))
        return np.array([self._slots[number] for number in numbers]), np.asarray(self._stored)

    def _grown(self, kept: NDArray[Any] | None) -> NDArray[Any] | None:
        if kept is None:
            return None
        grown = np.zeros((self._room, *self._shape), dtype=kept.dtype)
        grown[: len(self._slots)] = kept[: len(self._slots)]
        return grown

    def _store(self, dtype: np.dtype[Any]) -> NDArray[Any]:
        if self._stored is None:
            self._stored = np.zeros((self._room, *self._shape), dtype=dtype)
        return self._stored

    def _claim(self, number: int) -> int:
        """A free slot for this tile, or else that of the tile longest unused."""
        full = len(self._slots) == self._room
        self._slots[number] = slot = (
            self._slots.popitem(last=False)[1] if full else len(self._slots)
        )
        self._patches.pop(slot, None)
        return slot

    def _keep(self, number: int, tile: NDArray[Any]) -> None:
        kept, slot = self._store(tile.dtype), self._claim(number)
        if self._masked is None and isinstance(tile, np.ma.MaskedArray):
            self._masked = np.zeros(kept.shape, dtype=bool)
        kept[slot] = np.ma.getdata(tile)
        if self._masked is not None:
            self._masked[slot] = np.ma.getmaskarray(tile)

    def _read(self, number: int) -> NDArray[Any]:
        grid = self.raster.grid
        (height, width), (row, col) = self._shape, divmod(number, grid.tiles_across)
        left, top = col * width, row * height
        tile = self.raster.read(
            left, top, min(width, grid.width - left), min(height, grid.height - top)
        )
        if tile.shape != self._shape:  # At the raster's edge: repeat its last row and column.
            rows, cols = (
                np.minimum(np.arange(n), most - 1) for n, most in zip(self._shape, tile.shape)
            )
            tile = tile.take(rows, axis=0).take(cols, axis=1)
        return tile
