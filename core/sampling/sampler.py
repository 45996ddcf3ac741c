"""The largest value of each raster in each footprint, reading only where the stations are."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from threading import Lock

import numpy as np

from ..arrays import Bools, Floats, Ints, norms
from ..geometry.footprints import Footprints
from ..progress import SILENT, Progress, in_threads
from . import surroundings
from .batches import box_cells, divided, in_batches, tile_at, work_of
from .coverage import Spans
from .raster import GAP, Quantity, Raster, RasterGrid, interpret
from .readings import Cover, Measured, Reading, measure, meets
from .tile_index import TileBoxes, TileIndex
from .tiles import TileCache

MAX_FOOTPRINT_CELLS = 4_000_000  # A box of 1 km by 1 km on a 0.5 m raster.
# Around a station without data, water is looked for this far, or two cells if that is further.
SEARCH_M = 5.0


@dataclass(frozen=True)
class Placed:
    """A raster, with the stations' footprints in its CRS.

    Unless it `looks_around`, the sample's `nearby` and `around` stay unknown.
    """

    raster: Raster
    footprints: Footprints
    looks_around: bool = True


@dataclass(frozen=True)
class Sample:
    """What one raster says about each station, in the raster's unit.

    Attributes:
        maximum: The largest value under the footprint; NaN if no cell there has data.
        nearby: Where `maximum` is NaN on the raster, the largest value within `search_m`. It is not
            sought for velocities.
        search_m: How far beyond the footprint that is.
        around: Where a depth is not above 0, the value that its `surroundings` reach.
        too_large: The footprint's box has too many cells, so it was not read.
        covered: Some of the footprint lies on the raster.
        overhang: It was read, but some of it lies off the raster.
        marked: Some cell under it held a marker: a number for "no data" that was not declared.
        no_terrain: Some water level under it had no terrain beneath.
        markers: Not by station: the markers that were met, each time with the raster's name.
    """

    maximum: Floats
    nearby: Floats
    search_m: Floats
    around: Floats
    too_large: Bools
    covered: Bools
    overhang: Bools
    marked: Bools
    no_terrain: Bools
    markers: list[tuple[str, Floats]] = field(default_factory=list)

    @classmethod
    def empty(cls, search_m: Floats, too_large: Bools) -> Sample:
        count = len(search_m)
        return cls(
            maximum=np.full(count, np.nan),
            nearby=np.full(count, np.nan),
            search_m=search_m,
            around=np.full(count, np.nan),
            too_large=too_large,
            covered=np.zeros(count, dtype=bool),
            overhang=np.zeros(count, dtype=bool),
            marked=np.zeros(count, dtype=bool),
            no_terrain=np.zeros(count, dtype=bool),
        )

    def record(self, rows: Ints, measured: Measured, has_gaps: bool) -> None:
        """Enter a batch of stations. No two batches share a row, so threads need no lock."""
        cells = measured.water.cover.cells
        self.maximum[rows] = measured.maximum
        self.no_terrain[rows] = measured.no_terrain
        self.covered[rows] = cells.counts > 0
        self.overhang[rows] = cells.overhang
        if has_gaps:
            in_gaps = np.bincount(cells.owner, measured.water.found.stored == GAP, len(rows))
            self.covered[rows] = cells.counts > in_gaps
            self.overhang[rows] |= in_gaps > 0
        for reading in (measured.water, measured.terrain):
            if reading is not None and reading.found.marked.any():
                marked = reading.found.marked
                self.marked[rows[reading.cover.cells.owner[marked]]] = True
                numbers = np.unique(reading.found.stored[marked]).astype(float)
                self.markers.append((reading.name, numbers))


def sample(
    rasters: Sequence[tuple[Placed, Quantity]],
    terrain: Placed | None = None,
    progress: Progress = SILENT,
) -> list[Sample]:
    """Sample each raster; those of heights as their height above the terrain."""
    stacks: dict[object, list[int]] = {}
    for position, (placed, quantity) in enumerate(rasters):
        shared = (placed.raster.grid, id(placed.footprints), quantity is Quantity.HEIGHT)
        stacks.setdefault(shared, []).append(position)
    samples: dict[int, Sample] = {}
    for positions, part in progress.split(list(stacks.values())):
        part(0)
        stack = _Stack([rasters[position] for position in positions], terrain)
        in_threads(list(stack.jobs()), part)
        samples.update(zip(positions, stack.samples))
    return [samples[position] for position in range(len(rasters))]


@dataclass(frozen=True)
class _BatchCells:
    """What all rasters of a stack share for one batch of stations.

    Attributes:
        cover: The cells under the footprints.
        terrain: The terrain there, if the rasters are of heights.
        search_boxes: Where to look for water, worked out when first needed.
        probes: Which of the probes around the footprints lie on the grid, and where; likewise.
    """

    cover: Cover
    terrain: Reading | None
    search_boxes: Callable[[], TileBoxes]
    probes: Callable[[], tuple[Ints, TileIndex]]


class _Stack:
    """Rasters on one grid, for which the cells under the stations are found only once.

    Its methods name a `batch` of stations and a `raster` by their positions.
    """

    def __init__(self, rasters: Sequence[tuple[Placed, Quantity]], terrain: Placed | None) -> None:
        first, first_quantity = rasters[0]
        self._grid = first.raster.grid
        self._caches = [TileCache(placed.raster) for placed, _ in rasters]
        self._quantities = [quantity for _, quantity in rasters]
        self._looks_around = [placed.looks_around for placed, _ in rasters]
        footprints = self._grid.to_cells(first.footprints)
        self._on_grids = [footprints]  # In the rasters' cells, and then in the terrain's.
        self._terrain_cache = None
        if terrain is not None and first_quantity is Quantity.HEIGHT:
            self._on_grids.append(terrain.raster.grid.to_cells(terrain.footprints))
            self._terrain_cache = TileCache(terrain.raster)

        self._search_m = _search_distance(footprints)
        near = meets(footprints, self._grid)
        too_many_cells = [box_cells(own) > MAX_FOOTPRINT_CELLS for own in self._on_grids]
        too_large = near & np.any(too_many_cells, axis=0)
        self.samples = [Sample.empty(self._search_m, too_large) for _ in rasters]

        # In the order of their last tiles, stations need no tile ahead and one row behind.
        rows = np.flatnonzero(near & ~too_large)
        low, high = footprints.widened(np.maximum(self._search_m, surroundings.REACH_M)).bounds()
        self._batches = in_batches(rows, high[rows], work_of(self._on_grids)[rows], self._grid)
        self._first_tile = np.array([tile_at(low[own], self._grid).min() for own in self._batches])
        self._to_do = np.ones((len(rasters), len(self._batches)), dtype=bool)
        self._cells_by_batch: dict[int, _BatchCells] = {}
        self._batch_locks = [Lock() for _ in self._batches]

    def jobs(self) -> Iterator[Callable[[Progress], None]]:
        """One for each batch and raster, so that threads side by side are at different rasters.

        A batch's cells are found one batch ahead, so that no thread waits for them.
        """
        if self._batches:
            yield partial(self._prepare, 0)
        for batch in range(len(self._batches)):
            if batch + 1 < len(self._batches):
                yield partial(self._prepare, batch + 1)
            for raster in range(len(self._caches)):
                yield partial(self._sample, batch, raster)

    def _prepare(self, batch: int, progress: Progress) -> None:
        progress(0)
        self._cells_of(batch)
        progress(1)

    def _cells_of(self, batch: int) -> _BatchCells:
        """The first thread to ask works them out, and the others wait for it."""
        with self._batch_locks[batch]:
            if batch not in self._cells_by_batch:
                rows = self._batches[batch]
                cover, terrain = self._cover(self._widened(rows, 0.0))
                searched = cover.footprints.widened(self._search_m[rows])

                @cache
                def search_boxes() -> TileBoxes:
                    low, high = searched.bounds()
                    return TileBoxes.of(self._grid, low, high)

                self._cells_by_batch[batch] = _BatchCells(
                    cover=cover,
                    terrain=terrain,
                    search_boxes=search_boxes,
                    probes=cache(partial(_probe_cells, cover.footprints, self._grid)),
                )
            return self._cells_by_batch[batch]

    def _sample(self, batch: int, raster: int, progress: Progress) -> None:
        progress(0)
        rows = self._batches[batch]
        cells = self._cells_of(batch)
        tiles = self._caches[raster]
        quantity = self._quantities[raster]
        found = self.samples[raster]
        measured = measure(cells.cover.read(tiles, quantity), cells.terrain)
        found.record(rows, measured, tiles.raster.has_gaps)
        looks_around = self._looks_around[raster]
        if looks_around and quantity is Quantity.DEPTH and not (found.maximum[rows] > 0).all():
            found.around[rows] = _water_around(len(rows), *cells.probes(), tiles)
        blank = found.covered[rows] & np.isnan(found.maximum[rows])
        if looks_around and quantity is not Quantity.VELOCITY and blank.any():
            self._look_around(rows[tiles.may_hold_data(cells.search_boxes(), blank)], raster)
        self._finish(batch, raster)
        progress(1)

    def _finish(self, batch: int, raster: int) -> None:
        """Free the batch's cells and the raster's tiles, as far as no other job needs them."""
        self._to_do[raster, batch] = False
        if not self._to_do[:, batch].any():
            self._cells_by_batch.pop(batch, None)
        unfinished = self._to_do[raster].copy()  # Other threads may change it meanwhile.
        if unfinished.any():
            self._caches[raster].forget_before(self._first_tile[unfinished].min())

    def _look_around(self, rows: Ints, raster: int) -> None:
        """Find the largest value near these stations, which have none under them."""
        searched = self._widened(rows, self._search_m[rows])
        work = work_of(searched)
        affordable = np.flatnonzero(work <= 2 * MAX_FOOTPRINT_CELLS)
        for part in divided(affordable, work[affordable]):
            cover, terrain = self._cover([footprints.take(part) for footprints in searched])
            reading = cover.read(self._caches[raster], self._quantities[raster])
            self.samples[raster].nearby[rows[part]] = measure(reading, terrain).maximum

    def _widened(self, rows: Ints, metres: float | Floats) -> list[Footprints]:
        return [footprints.take(rows).widened(metres) for footprints in self._on_grids]

    def _cover(self, on_grids: list[Footprints]) -> tuple[Cover, Reading | None]:
        """The rasters' cells under these footprints, and the terrain there."""
        if self._terrain_cache is None:
            (on_rasters,) = on_grids
            return Cover.of(on_rasters, self._grid), None
        on_rasters, on_terrain = on_grids
        cover = Cover.of(on_rasters, self._grid)
        beneath = Cover.of(on_terrain, self._terrain_cache.raster.grid)
        return cover, beneath.read(self._terrain_cache, Quantity.HEIGHT)


def _probe_cells(footprints: Footprints, grid: RasterGrid) -> tuple[Ints, TileIndex]:
    places = surroundings.probe_places(footprints)
    along_x, along_y = ((places >= 0) & (places < (grid.width, grid.height))).T
    on_grid = np.flatnonzero(along_x & along_y)
    col, row = places[on_grid].astype(np.int64).T
    return on_grid, TileIndex.of(grid, Spans(owner=on_grid, row=row, first=col, stop=col + 1))


def _water_around(count: int, on_grid: Ints, index: TileIndex, tiles: TileCache) -> Floats:
    at_probes = np.full(count * surroundings.PROBES, np.nan)
    at_probes[on_grid] = interpret(*tiles.cells(index), tiles.raster, Quantity.DEPTH).values
    return surroundings.water_around(at_probes)


def _search_distance(footprints: Footprints) -> Floats:
    """In whole metres, for footprints that are given in cells."""
    columns_per_metre, rows_per_metre = norms(footprints.per_metre).T
    cell_m = 1 / np.minimum(columns_per_metre, rows_per_metre)
    # A projection's slight distortion is not to add a metre.
    return np.ceil(np.maximum(SEARCH_M, 2 * cell_m) - 0.01)
