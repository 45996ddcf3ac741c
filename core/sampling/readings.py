"""The cells under a batch of footprints, and the depth that follows from level and terrain."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, flagged, group_max
from ..geometry.footprints import Footprints
from .coverage import Cells, cover, first_cell, stop_cell
from .raster import DOUBTFUL_HEIGHT, CellValues, Quantity, RasterGrid, interpret
from .tiles import TileIndex, Tiles


@dataclass(frozen=True)
class Cover:
    """A grid's cells under footprints whose coordinates are in its cells."""

    footprints: Footprints
    grid: RasterGrid
    cells: Cells
    index: TileIndex

    @classmethod
    def of(cls, footprints: Footprints, grid: RasterGrid) -> Cover:
        if len(near := np.flatnonzero(meets(footprints, grid))) == len(footprints):
            cells = cover(footprints, grid.width, grid.height)
        else:
            cells = cover(footprints.take(near), grid.width, grid.height)
            owner, row, first, stop = cells.spans
            overhang = flagged(near[cells.overhang], len(footprints))
            cells = Cells((near[owner], row, first, stop), overhang)
        return cls(footprints, grid, cells, TileIndex.of(grid, *cells.spans[1:]))

    def read(self, tiles: Tiles, quantity: Quantity) -> Reading:
        return Reading(
            tiles.raster.name, self, interpret(*tiles.cells(self.index), tiles.raster, quantity)
        )


@dataclass(frozen=True)
class Reading:
    name: str
    cover: Cover
    found: CellValues


@dataclass(frozen=True)
class Measured:
    """Per footprint, the maximum, and whether a water level there lacks its terrain."""

    maximum: Floats
    no_terrain: Bools
    readings: tuple[Reading, ...]


def meets(footprints: Footprints, grid: RasterGrid) -> Bools:
    low, high = footprints.bounds()
    return np.logical_and(*((high > -1) & (low < (grid.width + 1, grid.height + 1))).T)


def measure(water: Reading, terrain: Reading | None = None) -> Measured:
    count = len(water.cover.footprints)
    if terrain is None:
        maximum = water.cover.cells.maximum(water.found.values)
        return Measured(maximum, np.zeros(count, dtype=bool), (water,))

    # Highest level less lowest ground would invent a depth on every slope: go cell by cell.
    if len(water.cover.cells.owner) >= len(terrain.cover.cells.owner):
        in_water, in_terrain = _overlapping(water.cover, terrain.cover)
    else:
        in_terrain, in_water = _overlapping(terrain.cover, water.cover)
    absurd = np.abs(water.found.values[in_water] - terrain.found.values[in_terrain]) > 50
    water, terrain = _doubt(water, in_water[absurd]), _doubt(terrain, in_terrain[absurd])
    depth = water.found.values[in_water] - terrain.found.values[in_terrain]
    measured = flagged(in_water[~np.isnan(depth)], len(water.cover.cells.owner))
    no_terrain = flagged(water.cover.cells.owner[~np.isnan(water.found.values) & ~measured], count)
    maximum = group_max(water.cover.cells.owner[in_water], depth, count)
    return Measured(maximum, no_terrain, (water, terrain))


def _doubt(reading: Reading, suspects: Ints) -> Reading:
    """Where a height of 999 gives an absurd depth, it is a marker for "no data"."""
    stored = reading.found.stored
    markers = flagged(suspects, len(stored)) & (stored == DOUBTFUL_HEIGHT)
    return replace(reading, found=reading.found.without(markers))


def _overlapping(fine: Cover, coarse: Cover) -> tuple[Ints, Ints]:
    """Pair the cells of two grids that lie under the same footprint and overlap."""
    here, there, owner = fine.footprints, coarse.footprints, fine.cells.owner
    linear = there.per_metre @ np.linalg.inv(here.per_metre)
    offset = np.column_stack([fine.cells.col, fine.cells.row]) + 0.5 - here.anchor[owner]
    centre = there.anchor[owner] + np.einsum("nij,nj->ni", linear[owner], offset)
    # Grids that differ by a rounded header are the same grid, so slivers do not count, unless a
    # footprint has a single cell and a sliver may be all there is.
    fewest = np.minimum(fine.cells.counts, coarse.cells.counts)
    half = np.abs(linear).sum(axis=2) / 2
    sliver = np.where(fewest[:, None] == 1, -0.01, 0.01) * np.minimum(2 * half, 1)
    placed = np.flatnonzero(fewest[owner] > 0)
    centre, half = centre[placed], (half - sliver)[owner[placed]]
    grid = coarse.grid
    first = np.maximum(first_cell(centre - half), 0)
    stop = np.minimum(stop_cell(centre + half), (grid.width, grid.height))
    cell, row = expand(first[:, 1], stop[:, 1])
    line, col = expand(first[cell, 0], stop[cell, 0])
    cell, row = placed[cell[line]], row[line]

    present = (coarse.cells.owner * grid.height + coarse.cells.row) * grid.width + coarse.cells.col
    wanted = (owner[cell] * grid.height + row) * grid.width + col
    position = np.searchsorted(present, wanted)
    hit = np.r_[present, -1][position] == wanted
    return cell[hit], position[hit]
