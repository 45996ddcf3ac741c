"""Tiles whose cells line up, read as one raster, so that the stations are sampled in one pass."""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Ints
from ..sampling.precision import decimal_values
from ..sampling.raster import GAP, Quantity, Raster, RasterGrid, interpret
from .raster_map import RasterOpener

_KEPT_OPEN = 64  # For each map. Some systems let a process have only 256 files open.
_ALIGNED = 1e-4  # Of a cell.
_DECLARED = ((np.nan, np.nan), (GAP, GAP))


@dataclass(frozen=True)
class MapTile:
    """One file of a mosaic, which is opened only if it is read."""

    grid: RasterGrid
    open: RasterOpener


def aligned_groups(grids: Sequence[RasterGrid]) -> list[list[int]]:
    """The positions of the grids whose cells have one size and direction, and line up."""
    groups: list[list[int]] = []
    pending = np.arange(len(grids))
    transforms = np.array([grid.transform for grid in grids])
    steps = transforms[:, [1, 2, 4, 5]]
    sizes = np.array([max(grid.width, grid.height) for grid in grids])
    while len(pending):
        first = pending[0]
        # A cell size that was rounded in a header must not add up to a shift across the tile.
        drift = np.abs(steps[pending] - steps[first]).max(axis=1) / np.abs(steps[first]).max()
        origins = _origins(grids[first], transforms[pending])
        shift = np.abs(origins - origins.round()).max(axis=1)
        fits = (drift * sizes[pending] <= _ALIGNED) & (shift <= _ALIGNED)
        groups.append(pending[fits].tolist())
        pending = pending[~fits]
    return groups


def mosaic_of(like: Raster, tiles: Sequence[MapTile], closing: ExitStack) -> Raster:
    """Where tiles overlap, the greatest value counts, and where there is none, it has a gap.

    The tiles must be aligned, and share all but their place and their no-data value with `like`.
    """
    first = tiles[0].grid
    low = (
        _origins(first, np.array([tile.grid.transform for tile in tiles])).round().astype(np.int64)
    )
    column, row = low.min(axis=0).tolist()
    low -= (column, row)
    boxes = np.hstack([low, low + np.array([(t.grid.width, t.grid.height) for t in tiles])])
    x0, x_col, x_row, y0, y_col, y_row = first.transform
    x0, y0 = x0 + column * x_col + row * x_row, y0 + column * y_col + row * y_row
    width, height = boxes[:, 2:].max(axis=0).tolist()
    reader = _MosaicReader(tiles, boxes)
    closing.callback(reader.close)
    grid = RasterGrid(width, height, (x0, x_col, x_row, y0, y_col, y_row))
    return replace(like, grid=grid, read=reader.read, nodata=_DECLARED, blocks=None, has_gaps=True)


def with_gaps(raster: Raster, boxes: Ints) -> Raster:
    """A mosaic that fills its gaps with some value, but is known to have only these tiles.

    Each row of `boxes` is a tile's first column and row, and the column and row after its last.
    """

    def read(col: int, row: int, width: int, height: int) -> NDArray[Any]:
        values = _as_floats(raster, raster.read(col, row, width, height))
        is_gap = np.ones(values.shape, dtype=bool)
        for _, here, _ in _pieces(boxes, col, row, width, height):
            is_gap[here] = False
        values[is_gap] = GAP
        return values

    return replace(raster, read=read, nodata=_DECLARED, blocks=None, has_gaps=True)


class _MosaicReader:
    def __init__(self, tiles: Sequence[MapTile], boxes: Ints) -> None:
        self._tiles = tiles
        self._boxes = boxes
        self._open: OrderedDict[int, tuple[Raster, Callable[[], None]]] = OrderedDict()

    def read(self, col: int, row: int, width: int, height: int) -> NDArray[Any]:
        values = np.full((height, width), GAP)
        for tile, here, window in _pieces(self._boxes, col, row, width, height):
            raster = self._opened(tile)
            new = _as_floats(raster, raster.read(*window))
            is_first = values[here] == GAP
            if not is_first.all():
                new = np.where(is_first, new, _greater(values[here], new, raster))
            values[here] = new
        return values

    def close(self) -> None:
        while self._open:
            _, (_, close) = self._open.popitem()
            close()

    def _opened(self, tile: int) -> Raster:
        if tile not in self._open:
            if len(self._open) >= _KEPT_OPEN:
                _, (_, close) = self._open.popitem(last=False)
                close()
            closing = ExitStack()
            self._open[tile] = (closing.enter_context(self._tiles[tile].open()), closing.close)
        self._open.move_to_end(tile)
        raster, _ = self._open[tile]
        return raster


def _greater(one: Floats, other: Floats, raster: Raster) -> Floats:
    """A marker such as 9999 in one tile must not hide the value of another."""
    one_value, other_value = (
        interpret(own.ravel(), np.isnan(own).ravel(), raster, Quantity.HEIGHT).values
        for own in (one, other)
    )
    one_wins = (one_value >= other_value) | (np.isnan(other_value) & ~np.isnan(one_value))
    return np.where(one_wins.reshape(one.shape), one, other)


def _pieces(
    boxes: Ints, col: int, row: int, width: int, height: int
) -> list[tuple[int, tuple[slice, slice], tuple[int, int, int, int]]]:
    """Each tile that a window meets: its part of the window, and the window's part of it."""
    left, top, right, bottom = boxes.T
    met = (left < col + width) & (right > col) & (top < row + height) & (bottom > row)
    pieces = []
    for tile in np.flatnonzero(met).tolist():
        tile_left, tile_top, tile_right, tile_bottom = boxes[tile].tolist()
        x0, x1 = max(col, tile_left), min(col + width, tile_right)
        y0, y1 = max(row, tile_top), min(row + height, tile_bottom)
        here = (slice(y0 - row, y1 - row), slice(x0 - col, x1 - col))
        pieces.append((tile, here, (x0 - tile_left, y0 - tile_top, x1 - x0, y1 - y0)))
    return pieces


def _as_floats(raster: Raster, stored: NDArray[Any]) -> Floats:
    """NaN where the raster declares that it has no data."""
    plain = np.ma.getdata(stored)
    values = decimal_values(plain) if plain.dtype == np.float16 else plain.astype(float)
    values[np.ma.getmaskarray(stored) | raster.is_nodata(plain)] = np.nan
    return values


def _origins(grid: RasterGrid, transforms: Floats) -> Floats:
    """Where other grids begin, in this one's columns and rows."""
    x0, x_col, x_row, y0, y_col, y_row = grid.transform
    inverse = np.linalg.inv([[x_col, x_row], [y_col, y_row]])
    return (transforms[:, [0, 3]] - (x0, y0)) @ inverse.T
