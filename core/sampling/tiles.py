"""The tile cache: a raster's decoded tiles, kept while the stations around them need them.

A tile is the unit of reading: one block of the file, or several if its blocks are small or strips.

Why beside GDAL's cache
    GDAL keeps decoded blocks too, but Python gets them only as a copy of a window, one call each.
    Footprints are many and have a few cells each, and every call makes the threads queue for the
    GIL. Here all kept tiles lie in one array, so the cells under thousands of footprints are one
    `take`. GDAL also cannot know which blocks are finished with, and keeps them up to 5 % of the
    machine's memory. So the reader caps GDAL's cache, and decodes a plain GeoTIFF's blocks past it,
    straight into this array (`Raster.blocks`).

Slots
    The array has a fixed number of slots, each the size of a tile: `_KEPT_CELLS` in all, which is
    48 MB in single precision, or fewer for a small raster. A cell is found at its tile's slot times
    the size of a tile, plus its place in the tile, which `TileIndex` knows. Numbers keep the file's
    type. A raster with a mask has a second array for it, with the same slots.

Eviction
    The sampler takes the stations in the order of the tiles, and says by `forget_before` which
    tiles no later station needs. A new tile takes such a freed slot first, then one never used, and
    only then that of the tile longest unused. Only in that last case can a tile be decoded twice,
    which costs time and changes no result. The tiles of one request never evict each other: those
    present are first marked as just used, and the array grows if the request alone exceeds it.

Locking
    Each raster has its own cache and lock. The lock is held from loading a request's tiles until
    its cells have been copied out, so no slot is reused under a reader, and only one thread at a
    time is in the raster's file, as GDAL demands. Decoding thus runs side by side only for
    different rasters, and the sampler orders its jobs for that.

Patch sums
    In many flood maps dry land has no data, so most stations have none under them, and around each
    the sampler must look for water. `may_hold_data` spares it that search where there is none. It
    divides a tile into patches of 8 by 8 cells, and keeps for each corner of a patch how many
    patches above and left of it have data (a summed-area table). Four of these numbers give the
    count for a box of any size. As boxes are widened to whole patches, a no is certain, and a yes
    is followed by the exact search. A slot's sums are made when first asked for, and are void once
    another tile takes the slot.

What it buys
    Memory is bounded, and while the slots last each block is decoded once. The cache has not been
    timed apart from the rest of the sampling; docs/performance.md has the figures of whole runs.
"""

from __future__ import annotations

import math
import threading
from collections import OrderedDict
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Ints, flagged, split_into_runs
from .raster import Raster
from .tile_index import PATCH_SIDE, TileBoxes, TileIndex, distinct_tiles

# A row of tiles of a raster 20,000 cells wide, and two batches. Beyond that, a tile that a
# footprint reaches into from the row below is decoded a second time.
_KEPT_CELLS = 12 * 2**20
# The flags of a patch's row without any data, read as one number.
_ALL_ABSENT = np.ones(PATCH_SIDE, dtype=bool).view(np.uint64)
_SLOTS_AT_ONCE = 8  # So few stay in the processor's cache while they are summed.


class TileCache:
    """The recently used tiles of one raster, side by side in one array. Threads may share it.

    The public methods take the lock, and the private ones expect it to be held.
    """

    def __init__(self, raster: Raster) -> None:
        self.raster = raster
        grid = raster.grid
        width, height = grid.tile_size
        self._tile_shape = (height, width)
        self._slot_count = min(_KEPT_CELLS // (width * height), grid.tiles_across * grid.tiles_down)
        self._slot_of_tile: OrderedDict[int, int] = OrderedDict()  # The longest unused first.
        self._freed_slots: list[int] = []
        # By slot, row and column. The first tile read shows their type, and whether it has a mask.
        self._stored: NDArray[Any] | None = None
        self._masked: Bools | None = None
        self._sums = np.zeros((0, 0, 0), np.int32)
        self._summed_slots: set[int] = set()
        self._lock = threading.Lock()

    def cells(self, index: TileIndex) -> tuple[NDArray[Any], Bools]:
        """The stored numbers of these cells, and which of them are declared to have no data."""
        if not index.tiles:
            return np.empty(0), np.empty(0, dtype=bool)
        height, width = self._tile_shape
        with self._lock:
            slots, kept = self._load(index.tiles)
            positions = index.positions(slots * (height * width))
            stored = kept.take(positions)
            masked = None if self._masked is None else self._masked.take(positions)
        absent = self.raster.is_nodata(stored)
        if masked is not None:
            absent = absent | masked
        return stored, absent

    def may_hold_data(self, boxes: TileBoxes, asked: Bools) -> Bools:
        """Which of the boxes asked about may have any data. Far quicker than `cells`."""
        pieces = np.flatnonzero(asked[boxes.box])
        tiles, which = distinct_tiles(boxes.tile[pieces])
        left, top = boxes.low[pieces].T
        right, bottom = boxes.high[pieces].T
        with self._lock:
            slots, kept = self._load(tiles)
            sums = self._patch_sums(slots, kept)
            slot = slots[which]
            # A piece's patches with data number the first of these less the second.
            added = sums[slot, bottom, right] + sums[slot, top, left]
            subtracted = sums[slot, top, right] + sums[slot, bottom, left]
        return flagged(boxes.box[pieces[added > subtracted]], len(asked))

    def forget_before(self, first_needed: int) -> None:
        """Let later tiles take the slots of earlier ones, which is quicker than fresh memory."""
        with self._lock:
            finished = [tile for tile in self._slot_of_tile if tile < first_needed]
            self._freed_slots += [self._slot_of_tile.pop(tile) for tile in finished]

    def _load(self, tiles: list[int]) -> tuple[Ints, NDArray[Any]]:
        """Have all these tiles in slots at once. Gives their slots, and the array of all slots."""
        if len(tiles) > self._slot_count:
            self._slot_count = len(tiles) + len(tiles) // 4
            self._stored = self._grown(self._stored)
            self._masked = self._grown(self._masked)
        lacking = []
        for tile in tiles:
            if tile in self._slot_of_tile:
                self._slot_of_tile.move_to_end(tile)
            else:
                lacking.append(tile)

        grid, blocks = self.raster.grid, self.raster.blocks
        if blocks and grid.tile_size == grid.block:
            kept = self._storage(blocks.dtype)
            targets = []
            for tile in lacking:
                row, col = divmod(tile, grid.tiles_across)
                targets.append((col, row, kept[self._claim_slot(tile)]))
            blocks.decode(targets)
        else:
            for tile in lacking:
                self._keep(tile, self._read(tile))
        slots = np.array([self._slot_of_tile[tile] for tile in tiles], dtype=np.int64)
        return slots, np.asarray(self._stored)

    def _claim_slot(self, tile: int) -> int:
        """A freed slot for this tile, else a fresh one, else that of the tile longest unused."""
        if self._freed_slots:
            slot = self._freed_slots.pop()
        elif len(self._slot_of_tile) < self._slot_count:
            slot = len(self._slot_of_tile)  # With none freed, all slots before it are taken.
        else:
            _, slot = self._slot_of_tile.popitem(last=False)
        self._slot_of_tile[tile] = slot
        self._summed_slots.discard(slot)
        return slot

    def _storage(self, dtype: np.dtype[Any]) -> NDArray[Any]:
        """The array of all slots, made on first use."""
        if self._stored is None:
            self._stored = np.empty((self._slot_count, *self._tile_shape), dtype=dtype)
        return self._stored

    def _grown(self, kept: NDArray[Any] | None) -> NDArray[Any] | None:
        """A copy with the present number of slots, in which each tile keeps its own."""
        if kept is None:
            return None
        grown = np.zeros((self._slot_count, *self._tile_shape), dtype=kept.dtype)
        used = len(self._slot_of_tile) + len(self._freed_slots)
        grown[:used] = kept[:used]
        return grown

    def _read(self, tile: int) -> NDArray[Any]:
        """At the raster's edge, its last row and column are repeated to fill the tile."""
        grid = self.raster.grid
        height, width = self._tile_shape
        row, col = divmod(tile, grid.tiles_across)
        left, top = col * width, row * height
        cells = self.raster.read(
            left, top, min(width, grid.width - left), min(height, grid.height - top)
        )
        if cells.shape == self._tile_shape:
            return cells
        read_height, read_width = cells.shape
        rows = np.minimum(np.arange(height), read_height - 1)
        cols = np.minimum(np.arange(width), read_width - 1)
        return cells.take(rows, axis=0).take(cols, axis=1)

    def _keep(self, tile: int, cells: NDArray[Any]) -> None:
        kept = self._storage(cells.dtype)
        slot = self._claim_slot(tile)
        if self._masked is None and isinstance(cells, np.ma.MaskedArray):
            self._masked = np.zeros(kept.shape, dtype=bool)
        kept[slot] = np.ma.getdata(cells)
        if self._masked is not None:
            self._masked[slot] = np.ma.getmaskarray(cells)

    def _patch_sums(self, slots: Ints, kept: NDArray[Any]) -> NDArray[np.int32]:
        """By slot, how many patches above and left of each corner have data; valid for `slots`."""
        if len(self._sums) < len(kept):
            down, across = self._patches_in_tile
            self._sums = np.zeros((len(kept), down + 1, across + 1), np.int32)
            self._summed_slots = set()
        lacking = np.array(sorted(set(slots.tolist()) - self._summed_slots), dtype=np.int64)
        self._summed_slots.update(lacking.tolist())
        # Slots side by side are a slice, and need no copy. This key is equal along a few of them.
        run_key = lacking - np.arange(len(lacking)) % _SLOTS_AT_ONCE
        for run in split_into_runs(lacking, run_key):
            adjacent = slice(run[0], run[-1] + 1)
            has_data = self._patches_with_data(kept, adjacent)
            self._sums[adjacent, 1:, 1:] = has_data.cumsum(1, np.int32).cumsum(2, np.int32)
        return self._sums

    def _patches_with_data(self, kept: NDArray[Any], slots: slice) -> Bools:
        """By slot, and by row and column of patches."""
        height, width = self._tile_shape
        down, across = self._patches_in_tile
        absent = self.raster.is_nodata(kept[slots])
        if self._masked is not None:
            absent |= self._masked[slots]
        if height % PATCH_SIDE or width % PATCH_SIDE:
            to_whole_patches = ((0, 0), (0, -height % PATCH_SIDE), (0, -width % PATCH_SIDE))
            absent = np.pad(absent, to_whole_patches, constant_values=True)
        # Each row of a patch becomes one number, and the rows are then combined bit by bit.
        patch_rows = absent.view(np.uint64).reshape(len(absent), down, PATCH_SIDE, across)
        return np.bitwise_and.reduce(patch_rows, axis=2) != _ALL_ABSENT

    @property
    def _patches_in_tile(self) -> tuple[int, int]:
        """Down and across."""
        height, width = self._tile_shape
        return math.ceil(height / PATCH_SIDE), math.ceil(width / PATCH_SIDE)
