"""Reading a raster tile by tile, each decoded once while the stations around it need it."""

from __future__ import annotations

import threading
from collections import OrderedDict
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints, expand, flagged, run_starts
from .raster import Raster, RasterGrid

# A row of tiles of a raster 20,000 cells wide, and two batches. Beyond that, a tile that a
# footprint reaches into from the row below is decoded a second time.
_KEPT_CELLS = 12 * 2**20
_PATCH = 8  # Whether there is any data is looked up in squares of this many cells.
_ALL_ABSENT = np.ones(_PATCH, dtype=bool).view(np.uint64)  # A patch's row, read as one number.
_AT_ONCE = 8


@dataclass(frozen=True)
class TileIndex:
    """Spans of cells, cut at the tiles' edges.

    Piece `i` begins at `starts[i]` in tile `tiles[which[i]]`, and has `lengths[i]` cells.
    """

    tiles: list[int]
    which: Ints
    starts: Ints
    lengths: Ints

    @classmethod
    def of(cls, grid: RasterGrid, row: Ints, first: Ints, stop: Ints) -> TileIndex:
        width, height = grid.tile_size
        span, across = expand(first // width, (stop - 1) // width + 1)
        down = (row := row[span]) // height
        start = np.maximum(first[span] - across * width, 0)
        lengths = np.minimum(stop[span] - across * width, width) - start
        tiles, which = _distinct(down * grid.tiles_across + across)
        return cls(tiles, which, (row - down * height) * width + start, lengths)

    def places(self, origins: Ints) -> Ints:
        """Where each cell is, given where each tile begins."""
        first, ends = origins.take(self.which) + self.starts, self.lengths.cumsum()
        first[1:] -= first[:-1] + self.lengths[:-1] - 1
        steps = np.ones(ends[-1], dtype=np.int64)  # Summing steps is quicker than `np.repeat`.
        steps[ends - self.lengths] = first
        return steps.cumsum(out=steps)


@dataclass(frozen=True)
class Boxes:
    """Boxes, cut at the tiles' edges. Piece `i` is of `box[i]` and lies in `tile[i]`.

    `low` and `high` are its first column and row there, and those after its last, in patches.
    """

    box: Ints
    tile: Ints
    low: Ints
    high: Ints

    @classmethod
    def of(cls, grid: RasterGrid, low: Floats, high: Floats) -> Boxes:
        """From the lowest and highest column and row of each."""
        size, last = np.array(grid.tile_size), (grid.width - 1, grid.height - 1)
        low_cell, high_cell = (np.clip(corner, 0, last).astype(np.int64) for corner in (low, high))
        box, tile_row = expand(low_cell[:, 1] // size[1], high_cell[:, 1] // size[1] + 1)
        pair, tile_col = expand(low_cell[box, 0] // size[0], high_cell[box, 0] // size[0] + 1)
        box, corner = box[pair], np.column_stack([tile_col, tile_row[pair]]) * size
        return cls(
            box,
            grid.tile_of(corner[:, 1], corner[:, 0]),
            np.maximum(low_cell[box] - corner, 0) // _PATCH,
            np.minimum(high_cell[box] - corner, size - 1) // _PATCH + 1,
        )


class Tiles:
    """The recently used tiles of one raster, side by side in one array. Threads may share it."""

    def __init__(self, raster: Raster) -> None:
        self.raster, grid = raster, raster.grid
        width, height = grid.tile_size
        self._shape = height, width
        self._room = min(
            _KEPT_CELLS // (width * height), grid.tiles_across * -(-grid.height // height)
        )
        self._slots: OrderedDict[int, int] = OrderedDict()
        self._freed: list[int] = []
        self._stored: NDArray[Any] | None = None
        self._masked: Bools | None = None
        self._sums = np.zeros((0, 0, 0), np.int32)
        self._summed: set[int] = set()
        self._lock = threading.Lock()

    def cells(self, index: TileIndex) -> tuple[NDArray[Any], Bools]:
        """The stored numbers of these cells, and which of them are declared to have no data."""
        if not index.tiles:
            return np.empty(0), np.empty(0, dtype=bool)
        with self._lock:
            slots, kept = self._load(index.tiles)
            at = index.places(slots * kept[0].size)
            stored = kept.take(at)
            masked = None if self._masked is None else self._masked.take(at)
        absent = self.raster.is_nodata(stored)
        return stored, absent if masked is None else absent | masked

    def may_hold_data(self, boxes: Boxes, asked: Bools) -> Bools:
        """Which of the boxes asked about may have any data. Far quicker than `cells`."""
        pieces = np.flatnonzero(asked[boxes.box])
        tiles, which = _distinct(boxes.tile[pieces])
        (left, top), (right, bottom) = boxes.low[pieces].T, boxes.high[pieces].T
        with self._lock:
            slots, kept = self._load(tiles)
            sums, i = self._patch_sums(slots, kept), slots[which]
            inside = sums[i, bottom, right] + sums[i, top, left]
            outside = sums[i, top, right] + sums[i, bottom, left]
        return flagged(boxes.box[pieces[inside > outside]], len(asked))

    def forget_before(self, tile: int) -> None:
        """Let later tiles take the room of these, which is quicker than fresh memory."""
        with self._lock:
            self._freed += [self._slots.pop(n) for n in list(self._slots) if n < tile]

    def _patch_sums(self, slots: Ints, kept: NDArray[Any]) -> NDArray[np.int32]:
        """For each slot, how many patches above and left of each corner have data."""
        height, width = self._shape
        down, across = -(-height // _PATCH), -(-width // _PATCH)
        if len(self._sums) < len(kept):
            self._sums, self._summed = np.zeros((len(kept), down + 1, across + 1), np.int32), set()
        lacking = np.array(sorted(set(slots.tolist()) - self._summed), dtype=np.int64)
        self._summed.update(lacking.tolist())
        # Slots side by side need no copy; a few at a time stay in the processor's cache.
        for run in np.split(lacking, run_starts(lacking - np.arange(len(lacking)) % _AT_ONCE))[1:]:
            part = slice(run[0], run[-1] + 1)
            absent = self.raster.is_nodata(kept[part])
            if self._masked is not None:
                absent |= self._masked[part]
            if (height, width) != (down * _PATCH, across * _PATCH):
                edges = ((0, 0), (0, -height % _PATCH), (0, -width % _PATCH))
                absent = np.pad(absent, edges, constant_values=True)
            rows = absent.view(np.uint64).reshape(len(run), down, _PATCH, across)
            patches = np.bitwise_and.reduce(rows, axis=2) != _ALL_ABSENT
            self._sums[part, 1:, 1:] = patches.cumsum(1, np.int32).cumsum(2, np.int32)
        return self._sums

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
        used = len(self._slots) + len(self._freed)
        grown[:used] = kept[:used]
        return grown

    def _store(self, dtype: np.dtype[Any]) -> NDArray[Any]:
        if self._stored is None:
            self._stored = np.empty((self._room, *self._shape), dtype=dtype)
        return self._stored

    def _claim(self, number: int) -> int:
        """A freed slot for this tile, else a fresh one, else that of the tile longest unused."""
        if self._freed:
            slot = self._freed.pop()
        elif len(self._slots) < self._room:
            slot = len(self._slots)
        else:
            slot = self._slots.popitem(last=False)[1]
        self._slots[number] = slot
        self._summed.discard(slot)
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


def _distinct(numbers: Ints) -> tuple[list[int], Ints]:
    """As `np.unique` with its inverse, but quicker where equal numbers come in runs."""
    distinct = np.unique(numbers[run_starts(numbers)])
    return distinct.tolist(), np.searchsorted(distinct, numbers)
