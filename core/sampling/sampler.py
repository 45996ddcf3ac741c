"""The largest value of each raster in each footprint, reading only where the stations are."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from threading import Lock

import numpy as np

from ..arrays import Bools, Floats, Ints, flagged, norms, run_starts
from ..geometry.footprints import Footprints
from ..progress import SILENT, Progress, in_threads
from .raster import Quantity, Raster, RasterGrid
from .readings import Cover, Measured, Reading, measure, meets
from .tiles import Boxes, Tiles

MAX_FOOTPRINT_CELLS = 4_000_000  # A box of 1 km by 1 km on a 0.5 m raster.
_BATCH_CELLS = 1_000_000
_BATCH_TILE_CELLS = 4_000_000
# Around a station without data, water is looked for this far, or two cells if that is further.
_SEARCH_M = 5.0


@dataclass(frozen=True)
class Placed:
    """A raster, with the stations' footprints in its CRS."""

    raster: Raster
    footprints: Footprints


@dataclass(frozen=True)
class Sample:
    """What one raster says about each station, in the raster's unit.

    `maximum` is NaN where no cell under the footprint has data; `nearby` is then the largest value
    within `search_m` of it. `marked` says that some cell there held one of the undeclared
    `markers`, and `no_terrain` that some water level there had no terrain beneath it.
    """

    maximum: Floats
    nearby: Floats
    search_m: Floats
    too_large: Bools
    covered: Bools
    overhang: Bools
    marked: Bools
    no_terrain: Bools
    markers: list[tuple[str, Floats]] = field(default_factory=list)

    @classmethod
    def empty(cls, search_m: Floats, too_large: Bools) -> Sample:
        maximum, nearby = np.full((2, len(search_m)), np.nan)
        covered, overhang, marked, no_terrain = np.zeros((4, len(search_m)), dtype=bool)
        return cls(maximum, nearby, search_m, too_large, covered, overhang, marked, no_terrain)

    def record(self, rows: Ints, found: Measured) -> None:
        cells = found.readings[0].cover.cells
        self.maximum[rows], self.no_terrain[rows] = found.maximum, found.no_terrain
        self.covered[rows], self.overhang[rows] = cells.counts > 0, cells.overhang
        for reading in found.readings:
            if (hit := reading.found.marked).any():
                self.marked[rows[reading.cover.cells.owner[hit]]] = True
                self.markers.append(
                    (reading.name, np.unique(reading.found.stored[hit]).astype(float))
                )


def sample(
    rasters: Sequence[tuple[Placed, Quantity]],
    terrain: Placed | None = None,
    progress: Progress = SILENT,
) -> list[Sample]:
    """Sample each raster; those of heights as their height above the terrain."""
    groups: dict[object, list[int]] = {}
    for position, (placed, quantity) in enumerate(rasters):
        key = placed.raster.grid, id(placed.footprints), quantity is Quantity.HEIGHT
        groups.setdefault(key, []).append(position)
    samples: dict[int, Sample] = {}
    for positions, part in progress.split(list(groups.values())):
        part(0)
        stack = _Stack([rasters[position] for position in positions], terrain)
        in_threads(list(stack.jobs()), part)
        samples.update(zip(positions, stack.samples))
    return [samples[position] for position in range(len(rasters))]


@dataclass(frozen=True)
class _BatchCells:
    """What all rasters share: the cells, the terrain there, and where to search for water."""

    cover: Cover
    ground: Reading | None
    around: Callable[[], Boxes]


class _Stack:
    """Rasters on one grid, for which the cells under the stations are found only once."""

    def __init__(self, rasters: Sequence[tuple[Placed, Quantity]], terrain: Placed | None) -> None:
        first, quantity = rasters[0]
        self._grid = first.raster.grid
        self._footprints = self._grid.to_cells(first.footprints)
        self._layers = [(Tiles(placed.raster), quantity) for placed, quantity in rasters]
        self._terrain = None
        on_grids = [self._footprints]
        if terrain is not None and quantity is Quantity.HEIGHT:
            on_grids.append(terrain.raster.grid.to_cells(terrain.footprints))
            self._terrain = Tiles(terrain.raster)

        cell_m = 1 / np.minimum(*norms(self._footprints.per_metre).T)
        self._search_m = np.ceil(np.maximum(_SEARCH_M, 2 * cell_m) - 0.01)
        self._near = meets(self._footprints, self._grid)
        self._too_large = self._near & np.any(
            [_box_cells(f) > MAX_FOOTPRINT_CELLS for f in on_grids], axis=0
        )
        self._on_grids = on_grids
        self.samples = [Sample.empty(self._search_m, self._too_large) for _ in rasters]

        # In the order of their last tiles, stations need no tile ahead and one row behind.
        rows = np.flatnonzero(self._near & ~self._too_large)
        work = np.nansum([_work(footprints) for footprints in on_grids], axis=0)
        low, high = self._footprints.widened(self._search_m).bounds()
        self._batches = _batches(rows, high[rows], work[rows], self._grid)
        self._first_tile = np.array([_tile(low[b], self._grid).min() for b in self._batches])
        self._to_do = np.ones((len(rasters), len(self._batches)), dtype=bool)
        self._cells: dict[int, _BatchCells] = {}
        self._locks = [Lock() for _ in self._batches]

    def jobs(self) -> Iterator[Callable[[Progress], None]]:
        """One for each batch and raster, so that threads side by side are at different rasters.

        A batch's cells are found one batch ahead, so that no thread waits for them.
        """
        for number in range(len(self._batches) + 1):
            if number < len(self._batches):
                yield partial(self._prepare, number)
            if number:
                yield from (partial(self._sample, number - 1, n) for n in range(len(self._layers)))

    def _prepare(self, number: int, progress: Progress) -> None:
        progress(0)
        self._cells_of(number)
        progress(1)

    def _cells_of(self, number: int) -> _BatchCells:
        with self._locks[number]:
            if number not in self._cells:
                rows = self._batches[number]
                cover, ground = self._cover(self._widened(rows, 0.0))
                widened = cover.footprints.widened(self._search_m[rows])
                around = cache(lambda: Boxes.of(self._grid, *widened.bounds()))
                self._cells[number] = _BatchCells(cover, ground, around)
            return self._cells[number]

    def _sample(self, number: int, position: int, progress: Progress) -> None:
        progress(0)
        rows, cells = self._batches[number], self._cells_of(number)
        (tiles, quantity), found = self._layers[position], self.samples[position]
        found.record(rows, measure(cells.cover.read(tiles, quantity), cells.ground))
        blank = found.covered[rows] & np.isnan(found.maximum[rows])
        if quantity is not Quantity.VELOCITY and blank.any():
            self._look_around(rows[tiles.may_hold_data(cells.around(), blank)], position)
        self._to_do[position, number] = False
        if not self._to_do[:, number].any():
            self._cells.pop(number, None)
        if len(needed := self._first_tile[self._to_do[position].copy()]):
            tiles.forget_before(needed.min())
        progress(1)

    def _look_around(self, rows: Ints, position: int) -> None:
        tiles, quantity = self._layers[position]
        wider = self._widened(rows, self._search_m[rows])
        work = np.nansum([_work(footprints) for footprints in wider], axis=0)
        bounded = np.flatnonzero(work <= 2 * MAX_FOOTPRINT_CELLS)
        load = np.cumsum(work[bounded] / _BATCH_CELLS).astype(np.int64)
        for part in np.split(bounded, run_starts(load))[1:]:
            cover, ground = self._cover([footprints.take(part) for footprints in wider])
            found = measure(cover.read(tiles, quantity), ground)
            self.samples[position].nearby[rows[part]] = found.maximum

    def _widened(self, rows: Ints, metres: float | Floats) -> list[Footprints]:
        return [footprints.take(rows).widened(metres) for footprints in self._on_grids]

    def _cover(self, on_grids: list[Footprints]) -> tuple[Cover, Reading | None]:
        cover = Cover.of(on_grids[0], self._grid)
        if self._terrain is None:
            return cover, None
        beneath = Cover.of(on_grids[1], self._terrain.raster.grid)
        return cover, beneath.read(self._terrain, Quantity.HEIGHT)


def _box_cells(footprints: Footprints) -> Floats:
    low, high = footprints.bounds()
    return np.multiply(*(high - low + 1).T)


def _work(footprints: Footprints) -> Floats:
    """Roughly how many cells and spans a footprint makes."""
    rows = 2 * footprints.reach_m * norms(footprints.per_metre[:, 1]) + 1
    return _box_cells(footprints) + 4 * (np.diff(footprints.start) - 1) * rows


def _tile(places: Floats, grid: RasterGrid) -> Ints:
    """The tile at each column and row, or the nearest."""
    col, row = np.clip(places, 0, (grid.width - 1, grid.height - 1)).astype(np.int64).T
    return grid.tile_of(row, col)


def _batches(rows: Ints, places: Floats, work: Floats, grid: RasterGrid) -> list[Ints]:
    """Group the stations in the order in which the raster is stored, within bounded memory."""
    tile = _tile(places, grid)
    order = np.argsort(tile, kind="stable")
    tile_cells = flagged(run_starts(tile[order]), len(rows)) * np.prod(grid.tile_size)
    load = np.cumsum(work[order] / _BATCH_CELLS + tile_cells / _BATCH_TILE_CELLS).astype(np.int64)
    return np.split(rows[order], run_starts(load))[1:]
