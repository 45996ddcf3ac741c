"""The largest value of a raster in each footprint, reading only where the stations are."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, flagged, run_starts
from ..progress import SILENT, Progress
from .footprints import Footprints
from .raster import Grid, Quantity, Raster
from .readings import Measured, measure, meets, read_under

MAX_FOOTPRINT_CELLS = 4_000_000  # A box of 1 km by 1 km on a 0.5 m raster.
_BATCH_CELLS = 400_000
_BATCH_TILES = 32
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
    covered: Bools
    overhang: Bools
    too_large: Bools
    marked: Bools
    no_terrain: Bools
    nearby: Floats
    search_m: Floats
    markers: dict[str, list[float]]


def sample(
    placed: Placed, quantity: Quantity, terrain: Placed | None = None, progress: Progress = SILENT
) -> Sample:
    """Sample a raster; with `terrain`, sample its height above that terrain."""
    sources = [
        Placed(p.raster, p.raster.grid.to_cells(p.footprints)) for p in (placed, terrain) if p
    ]

    def read(rows: Ints, wider_m: float | Floats) -> Measured:
        return measure(
            *(
                read_under(s.footprints.take(rows).widened(wider_m), s.raster, quantity)
                for s in sources
            )
        )

    grid, footprints = placed.raster.grid, sources[0].footprints
    count = len(footprints)
    cell_m = 1 / np.linalg.norm(footprints.per_metre, axis=2).min(axis=1)
    search_m = np.ceil(np.maximum(_SEARCH_M, 2 * cell_m) - 0.01)
    near = meets(footprints, grid)
    too_large = near & np.any([_box_cells(s.footprints) > MAX_FOOTPRINT_CELLS for s in sources], 0)
    work = np.nansum([_work(s.footprints.widened(search_m)) for s in sources], axis=0)

    maximum, nearby = np.full((2, count), np.nan)
    covered, overhang, marked, no_terrain = np.zeros((4, count), dtype=bool)
    markers: dict[str, list[float]] = {}
    for rows in _batches(np.flatnonzero(near & ~too_large), footprints, grid, work, progress):
        found = read(rows, 0.0)
        maximum[rows], no_terrain[rows] = found.maximum, found.no_terrain
        covered[rows[found.readings[0].cells.owner]] = True
        overhang[rows] = found.readings[0].cells.overhang
        for reading in found.readings:
            if (hit := reading.found.marked).any():
                marked[rows[reading.cells.owner[hit]]] = True
                name = reading.raster.name
                markers[name] = np.union1d(
                    markers.get(name, []), reading.found.stored[hit]
                ).tolist()
        blank = rows[covered[rows] & np.isnan(maximum[rows])]
        blank = blank[work[blank] <= 2 * MAX_FOOTPRINT_CELLS]
        if quantity is not Quantity.VELOCITY and len(blank):
            nearby[blank] = read(blank, search_m[blank]).maximum
    return Sample(
        maximum, covered, overhang, too_large, marked, no_terrain, nearby, search_m, markers
    )


def _box_cells(footprints: Footprints) -> Floats:
    low, high = footprints.bounds()
    return np.prod(high - low + 1, axis=1)


def _work(footprints: Footprints) -> Floats:
    """Roughly how many cells and spans a footprint makes."""
    rows = 2 * footprints.reach_m * np.linalg.norm(footprints.per_metre[:, 1], axis=1) + 1
    return _box_cells(footprints) + 4 * np.diff(footprints.start) * rows


def _batches(
    rows: Ints, footprints: Footprints, grid: Grid, work: Floats, progress: Progress
) -> Iterator[Ints]:
    """Group the stations in the order in which the raster is stored, within bounded memory."""
    col, row = np.clip(footprints.anchor[rows], 0, (grid.width - 1, grid.height - 1)).T
    tile = grid.tile_of(row.astype(np.int64), col.astype(np.int64))
    order = np.argsort(tile, kind="stable")
    rows = rows[order]
    new_tile = flagged(run_starts(tile[order]), len(rows))
    load = np.cumsum(work[rows] / _BATCH_CELLS + new_tile / _BATCH_TILES).astype(np.int64)
    batches = np.split(rows, run_starts(load))[1:]
    for index, batch in enumerate(batches):
        progress(index / len(batches))
        yield batch
    progress(1.0)
