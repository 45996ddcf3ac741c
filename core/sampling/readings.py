"""The cells under a batch of footprints, and the depth that follows from level and terrain."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, flagged, group_max, pair_keys
from ..geometry.footprints import Footprints
from .coverage import Cells, cover, first_cell, stop_cell
from .raster import DOUBTFUL_HEIGHT, CellValues, Quantity, RasterGrid, interpret
from .tile_index import TileIndex
from .tiles import TileCache

_ABSURD_DEPTH = 50
_SLIVER = 0.01  # Of the side of a cell.


@dataclass(frozen=True)
class Cover:
    """A grid's cells under footprints whose coordinates are in its cells."""

    footprints: Footprints
    grid: RasterGrid
    cells: Cells
    index: TileIndex

    @classmethod
    def of(cls, footprints: Footprints, grid: RasterGrid) -> Cover:
        near = np.flatnonzero(meets(footprints, grid))
        if len(near) == len(footprints):
            cells = cover(footprints, grid.width, grid.height)
        else:
            of_near = cover(footprints.take(near), grid.width, grid.height)
            cells = Cells(
                spans=of_near.spans._replace(owner=near[of_near.spans.owner]),
                overhang=flagged(near[of_near.overhang], len(footprints)),
            )
        index = TileIndex.of(grid, cells.spans)
        return cls(footprints=footprints, grid=grid, cells=cells, index=index)

    def read(self, tiles: TileCache, quantity: Quantity) -> Reading:
        stored, absent = tiles.cells(self.index)
        found = interpret(stored, absent, tiles.raster, quantity)
        return Reading(name=tiles.raster.name, cover=self, found=found)


@dataclass(frozen=True)
class Reading:
    """What the raster of this `name` holds in each cell of a cover."""

    name: str
    cover: Cover
    found: CellValues


@dataclass(frozen=True)
class Measured:
    """Per footprint, the maximum, and whether a water level there lacks its terrain.

    `water` and `terrain` are the readings behind it, with any markers that only their difference
    has shown.
    """

    maximum: Floats
    no_terrain: Bools
    water: Reading
    terrain: Reading | None


def meets(footprints: Footprints, grid: RasterGrid) -> Bools:
    """Which footprints, given in cells, have a box that comes within a cell of the grid."""
    low, high = footprints.bounds()
    along_x, along_y = ((high > -1) & (low < (grid.width + 1, grid.height + 1))).T
    return along_x & along_y


def measure(water: Reading, terrain: Reading | None = None) -> Measured:
    """Each footprint's largest value; with a terrain, its greatest height above that."""
    count = len(water.cover.footprints)
    if terrain is None:
        return Measured(
            maximum=water.cover.cells.maximum(water.found.values),
            no_terrain=np.zeros(count, dtype=bool),
            water=water,
            terrain=None,
        )

    # Highest level less lowest ground would invent a depth on every slope: go cell by cell.
    owner = water.cover.cells.owner
    if len(owner) >= len(terrain.cover.cells.owner):
        in_water, in_terrain = _overlapping(fine=water.cover, coarse=terrain.cover)
    else:
        in_terrain, in_water = _overlapping(fine=terrain.cover, coarse=water.cover)
    absurd = np.abs(water.found.values[in_water] - terrain.found.values[in_terrain]) > _ABSURD_DEPTH
    water = _without_doubtful_heights(water, in_water[absurd])
    terrain = _without_doubtful_heights(terrain, in_terrain[absurd])
    depth = water.found.values[in_water] - terrain.found.values[in_terrain]
    has_depth = flagged(in_water[~np.isnan(depth)], len(owner))
    has_level = ~np.isnan(water.found.values)
    return Measured(
        maximum=group_max(owner[in_water], depth, count),
        no_terrain=flagged(owner[has_level & ~has_depth], count),
        water=water,
        terrain=terrain,
    )


def _without_doubtful_heights(reading: Reading, suspects: Ints) -> Reading:
    """Where a height of 999 gives an absurd depth, it is a marker for "no data"."""
    stored = reading.found.stored
    markers = flagged(suspects, len(stored)) & (stored == DOUBTFUL_HEIGHT)
    return replace(reading, found=reading.found.without(markers))


def _overlapping(fine: Cover, coarse: Cover) -> tuple[Ints, Ints]:
    """The pairs of cells that lie under one footprint and overlap, by position in each cover."""
    # Each fine cell as a box in coarse cells. Within a footprint, the way there is linear.
    owner = fine.cells.owner
    to_coarse = coarse.footprints.per_metre @ np.linalg.inv(fine.footprints.per_metre)
    offset = np.column_stack([fine.cells.col, fine.cells.row]) + 0.5 - fine.footprints.anchor[owner]
    centre = coarse.footprints.anchor[owner] + np.einsum("nij,nj->ni", to_coarse[owner], offset)
    half = np.abs(to_coarse).sum(axis=2) / 2
    # Grids that differ by a rounded header are the same grid, so slivers do not count, unless a
    # footprint has a single cell and a sliver may be all there is.
    fewest = np.minimum(fine.cells.counts, coarse.cells.counts)
    sliver = np.where(fewest[:, None] == 1, -_SLIVER, _SLIVER) * np.minimum(2 * half, 1)
    on_both = np.flatnonzero(fewest[owner] > 0)
    centre = centre[on_both]
    half = (half - sliver)[owner[on_both]]

    # All coarse cells in each box, first by row and then by column.
    grid = coarse.grid
    first = np.maximum(first_cell(centre - half), 0)
    stop = np.minimum(stop_cell(centre + half), (grid.width, grid.height))
    box, row = expand(first[:, 1], stop[:, 1])
    strip, col = expand(first[box, 0], stop[box, 0])
    in_fine = on_both[box[strip]]
    row = row[strip]

    # Of these, those under the same footprint. The cover's cells are sorted by this key.
    present = (
        pair_keys(coarse.cells.owner, coarse.cells.row, grid.height) * grid.width + coarse.cells.col
    )
    wanted = pair_keys(owner[in_fine], row, grid.height) * grid.width + col
    in_coarse = np.searchsorted(present, wanted)
    is_present = np.r_[present, -1][in_coarse] == wanted
    return in_fine[is_present], in_coarse[is_present]
