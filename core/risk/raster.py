"""A raster that is read piece by piece, and what counts as a value in it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints, run_starts
from .footprints import Footprints

_TILE_CELLS = 512 * 512
_HUGE = 1e15
# Numbers that programs write for "no data" without declaring it. 999 is a real height in the Alps,
# so in heights it is caught later, by the depth that it would give.
DOUBTFUL_HEIGHT = 999.0
_MARKERS = (
    *(-999, -9998, -9999, -99999, -999999, 9999, 99999, 999999),
    *(-(2**15), 1 - 2**15, 2**15 - 1, 2**16 - 1, -(2**31), 2**31 - 1, 2**32 - 1),
)


class Quantity(Enum):
    DEPTH = auto()
    VELOCITY = auto()
    HEIGHT = auto()


@dataclass(frozen=True)
class Grid:
    """Size, GDAL geotransform, and the width and height of the blocks that are stored together."""

    width: int
    height: int
    transform: tuple[float, ...]
    block: tuple[int, int] = (256, 256)

    def to_cells(self, footprints: Footprints) -> Footprints:
        """The footprints with x as column and y as row, each cell a unit square."""
        x0, x_col, x_row, y0, y_col, y_row = self.transform
        inverse = np.linalg.inv([[x_col, x_row], [y_col, y_row]])
        return replace(
            footprints,
            xy=np.einsum("ij,nj->ni", inverse, footprints.xy - (x0, y0)),
            per_metre=inverse @ footprints.per_metre,
        )

    def tile_of(self, row: Ints, col: Ints) -> Ints:
        """Number the tiles, the units of reading: a few whole blocks each, row by row."""
        width = self.block[0] * max(1, 512 // self.block[0])
        height = self.block[1] * max(1, _TILE_CELLS // width // self.block[1])
        return row // height * (self.width // width + 1) + col // width


@dataclass(frozen=True)
class Raster:
    """`read(col, row, width, height)` gives stored values, as a masked array if it has a mask.

    `nodata` lists the declared ranges of stored values that mean "no data".
    """

    name: str
    grid: Grid
    read: Callable[[int, int, int, int], NDArray[Any]]
    nodata: tuple[tuple[float, float], ...] = ()
    scale: float = 1.0
    offset: float = 0.0
    integers: bool = False


@dataclass(frozen=True)
class CellValues:
    """`values` is NaN without data, and `marked` where only the `stored` number says so."""

    values: Floats
    marked: Bools
    stored: Floats

    def without(self, markers: Bools) -> CellValues:
        values = np.where(markers, np.nan, self.values)
        return CellValues(values, self.marked | markers, self.stored)


def read_cells(raster: Raster, quantity: Quantity, row: Ints, col: Ints) -> CellValues:
    """Read these cells, touching only the tiles that hold them."""
    stored = np.empty(len(row))
    absent = np.zeros(len(row), dtype=bool)
    tile = raster.grid.tile_of(row, col)
    order = np.argsort(tile, kind="stable")
    for cells in np.split(order, run_starts(tile[order]))[1:]:
        rows, cols = row[cells], col[cells]
        top, left = int(rows.min()), int(cols.min())
        window = raster.read(left, top, int(cols.max()) - left + 1, int(rows.max()) - top + 1)
        picked = window[rows - top, cols - left]
        stored[cells] = np.ma.getdata(picked)
        absent[cells] = np.ma.getmaskarray(picked)
    for low, high in raster.nodata:
        absent |= np.isnan(stored) if np.isnan(low) else _within(stored, low, high)
    values = stored * raster.scale + raster.offset
    marked = ~absent & _is_marker(stored, values, quantity)
    values[absent | marked] = np.nan
    if quantity is Quantity.VELOCITY:
        values = np.abs(values)  # Some models sign the velocity by its direction.
    return CellValues(values, marked, stored)


def _within(stored: Floats, low: float, high: float) -> Bools:
    if low == high and np.isfinite(low) and not (low == round(low) and abs(low) < 2**24):
        # The value was declared as decimal text, and the cells hold it in single precision.
        return np.abs(stored - low) <= 1e-6 * abs(low)
    return (stored >= low) & (stored <= high)


def _is_marker(stored: Floats, values: Floats, quantity: Quantity) -> Bools:
    marked = ~(np.abs(stored) < _HUGE)
    # In a scaled band a stored 999 may be 0.999 m, so a marker must also be absurd as a value.
    if quantity is Quantity.HEIGHT:
        suspects = np.flatnonzero((values < -90) | (values > 5000))
        marked[suspects] |= np.isin(stored[suspects], _MARKERS)
        return marked
    suspects = np.flatnonzero((values < 0) | (values > 20))
    marked[suspects] |= np.isin(stored[suspects], (*_MARKERS, DOUBTFUL_HEIGHT))
    return marked | (values < -90) if quantity is Quantity.DEPTH else marked
