"""A raster that is read piece by piece, and what counts as a value in it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import reduce
from math import ceil, isfinite, isnan, prod
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints, pair_keys
from ..geometry.crs import Crs
from ..geometry.footprints import Footprints
from ..i18n import listing, quoted, tr
from ..remarks import Remarks
from .precision import decimal_values, stored_forms

_TILE_SIDE = 256  # In cells. Smaller blocks are read together, up to about this square.
_LARGEST_BLOCK = 2048**2  # In cells. A larger one is read in parts.
_HUGE = 1e15
# Only a value outside these ranges can be a marker for "no data".
_PLAUSIBLE_HEIGHTS = (-90, 5000)
_PLAUSIBLE_WATER = (0, 20)
_LOWEST_DEPTH = -90
# Numbers that programs write for "no data" without declaring it. 999 is a real height in the Alps,
# so in heights it is caught later, by the depth that it would give.
DOUBTFUL_HEIGHT = 999.0
_NINES = (-999, -9998, -9999, -99999, -999999, 9999, 99999, 999999)
_INTEGER_LIMITS = (-(2**15), 1 - 2**15, 2**15 - 1, 2**16 - 1, -(2**31), 2**31 - 1, 2**32 - 1)
_MARKERS = _NINES + _INTEGER_LIMITS


GAP = -np.inf
"""What a mosaic holds where it has no tile."""


class Quantity(Enum):
    DEPTH = auto()
    VELOCITY = auto()
    HEIGHT = auto()


@dataclass(frozen=True)
class RasterGrid:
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

    def nearest_cells(self, places: Floats) -> Ints:
        """The column and row of the cell at each place, or of the nearest if it is off the grid."""
        return np.clip(places, 0, (self.width - 1, self.height - 1)).astype(np.int64)

    @property
    def tile_size(self) -> tuple[int, int]:
        """Width and height of the units of reading: a block, or a few small ones or strips."""
        block_width, block_height = self.block if prod(self.block) <= _LARGEST_BLOCK else (1, 1)
        width = block_width * max(1, _TILE_SIDE // block_width)
        height = block_height * max(1, _TILE_SIDE**2 // width // block_height)
        return width, height

    @property
    def tiles_across(self) -> int:
        tile_width, _ = self.tile_size
        return ceil(self.width / tile_width)

    @property
    def tiles_down(self) -> int:
        _, tile_height = self.tile_size
        return ceil(self.height / tile_height)

    def tile_of(self, row: Ints, col: Ints) -> Ints:
        """Tiles are numbered row by row."""
        width, height = self.tile_size
        return pair_keys(row // height, col // width, self.tiles_across)


@dataclass(frozen=True)
class Blocks:
    """A quicker way to read: `decode` fills each array with the block at its column and row."""

    dtype: np.dtype[Any]
    decode: Callable[[Sequence[tuple[int, int, NDArray[Any]]]], None]


@dataclass(frozen=True)
class Raster:
    """`read(col, row, width, height)` gives stored values, as a masked array if it has a mask.

    One thread at a time calls it.

    Attributes:
        nodata: The declared ranges of "no data".
        has_gaps: Cells that hold `GAP` lie off the raster.
        type_maximum: For whole numbers, the greatest that their type holds.
        markers: Further numbers that were found to stand for "no data".
        in_millimetres: Then 999 is a depth like any other.
    """

    name: str
    grid: RasterGrid
    read: Callable[[int, int, int, int], NDArray[Any]]
    nodata: tuple[tuple[float, float], ...] = ()
    scale: float = 1.0
    offset: float = 0.0
    integers: bool = False
    half_precision: bool = False
    blocks: Blocks | None = None
    crs: Crs | None = None
    has_gaps: bool = False
    type_maximum: int | None = None
    markers: tuple[int, ...] = ()
    in_millimetres: bool = False

    def is_nodata(self, stored: NDArray[Any]) -> Bools:
        found = [
            np.isnan(stored) if isnan(low) else _within(stored, low, high)
            for low, high in self.nodata
        ]
        return reduce(np.logical_or, found) if found else np.zeros(stored.shape, dtype=bool)


@dataclass(frozen=True)
class CellValues:
    """`values` is NaN without data, and `marked` where only the `stored` number says so."""

    values: Floats
    marked: Bools
    stored: NDArray[Any]

    def without(self, markers: Bools) -> CellValues:
        """With these cells, too, taken for markers."""
        values = np.where(markers, np.nan, self.values)
        return CellValues(values=values, marked=self.marked | markers, stored=self.stored)


def interpret(
    stored: NDArray[Any], absent: Bools, raster: Raster, quantity: Quantity
) -> CellValues:
    """From stored numbers, and which of them are declared to be no data, to values."""
    values = decimal_values(stored) if stored.dtype == np.float16 else stored.astype(float)
    np.putmask(values, absent, np.nan)
    if (raster.scale, raster.offset) != (1, 0):
        values = values * raster.scale + raster.offset
    # In a scaled band a stored 999 may be 0.999 m, so a marker must also be absurd as a value.
    low, high = _PLAUSIBLE_HEIGHTS if quantity is Quantity.HEIGHT else _PLAUSIBLE_WATER
    plausible = (values >= low) & (values <= high)
    suspects = np.flatnonzero(~plausible & ~absent)
    marked = np.zeros(len(stored), dtype=bool)
    if len(suspects):
        marked[suspects] = _is_marker(stored[suspects], values[suspects], quantity)
        if raster.in_millimetres:
            marked &= stored != DOUBTFUL_HEIGHT
        values[marked] = np.nan
        if quantity is Quantity.VELOCITY:
            values = np.abs(values)  # Some models sign the velocity by its direction.
    found = CellValues(values=values, marked=marked, stored=stored)
    return found.without(np.isin(stored, raster.markers) & ~absent) if raster.markers else found


def without_markers(values: Floats, quantity: Quantity) -> Floats:
    """For the values of a mesh, with NaN for the numbers that stand for "no data"."""
    known = np.where(_is_marker(values, values, quantity), np.nan, values)
    return np.abs(known) if quantity is Quantity.VELOCITY else known


def warn_of_coarse_heights(heights: Iterable[Raster], remarks: Remarks) -> None:
    """A depth is the small difference of two heights, of which half precision leaves little."""
    if coarse := [quoted(raster.name) for raster in heights if raster.half_precision]:
        remarks.warn(
            tr(
                "These heights are stored in 16 bits (Float16), which at 300 m means steps of "
                "25 cm: {rasters}. The depths may be off by as much. Use Float32 rasters.",
                rasters=listing(coarse),
            )
        )


def _within(stored: NDArray[Any], low: float, high: float) -> Bools:
    if low == high:
        if stored.dtype == np.float16:
            return np.isin(stored, stored_forms([low], stored.dtype))
        fits_single_precision = not isfinite(low) or (low == round(low) and abs(low) < 2**24)
        if fits_single_precision:
            return stored == low
        # The value was declared as decimal text, and the cells hold it in single precision.
        return np.abs(stored.astype(float) - low) <= 1e-6 * abs(low)
    exact = stored.astype(float)  # Else numpy would round the limits to the cells' precision.
    return (exact >= low) & (exact <= high)


def _is_marker(stored: NDArray[Any], values: Floats, quantity: Quantity) -> Bools:
    markers = stored_forms(_MARKERS, stored.dtype)
    stored = stored.astype(float)
    huge_or_nan = ~(np.abs(stored) < _HUGE)
    marked = huge_or_nan | np.isin(stored, markers)
    if quantity is not Quantity.HEIGHT:
        marked |= stored == DOUBTFUL_HEIGHT
    if quantity is Quantity.DEPTH:
        marked |= values < _LOWEST_DEPTH
    return marked
