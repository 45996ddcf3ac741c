"""Which pictures a web map service is asked for: few, and always at the same fine scale."""

from __future__ import annotations

import numpy as np

from ..arrays import expand, finite_rows, norms
from ..errors import InputError
from ..geometry.footprints import Footprints
from ..i18n import quoted, tr
from ..sampling import surroundings
from ..sampling.raster import RasterGrid

PIXEL_M = 0.5
SIDE = 512  # In pixels.
MOST_REQUESTS = 5000


def grid_around(footprints: Footprints, extent: tuple[float, float, float, float]) -> RasterGrid:
    """Over the stations, as far as the service's `extent` reaches."""
    low, high = footprints.widened(surroundings.REACH_M + 1).bounds()
    on_it = finite_rows(low) & ((high > extent[:2]) & (low < extent[2:])).all(axis=1)
    if not on_it.any():
        left, _, right, top = extent
        pixel = (right - left) / 2**30
        return RasterGrid(1, 1, (left, pixel, 0.0, top, 0.0, -pixel), block=(SIDE, SIDE))
    # A round size, on multiples of itself, so that the result does not depend on other stations.
    pixel = float(f"{PIXEL_M * np.median(norms(footprints.per_metre[on_it]).min(axis=1)):.2g}")
    first = np.ceil(np.maximum(low[on_it].min(axis=0), extent[:2]) / pixel)
    last = np.floor(np.minimum(high[on_it].max(axis=0), extent[2:]) / pixel)
    width, height = np.maximum(last - first, 1).astype(np.int64).tolist()
    transform = (first[0] * pixel, pixel, 0.0, last[1] * pixel, 0.0, -pixel)
    return RasterGrid(width, height, transform, block=(SIDE, SIDE))


def pictures_needed(name: str, grid: RasterGrid, footprints: Footprints) -> list[tuple[int, int]]:
    """The first column and row of each; an error if they are too many."""
    low, high = grid.to_cells(footprints).widened(surroundings.REACH_M).bounds()
    size = (grid.width, grid.height)
    on_it = finite_rows(low) & ((high > 0) & (low < size)).all(axis=1)
    first, last = (grid.nearest_cells(corner[on_it]) // SIDE for corner in (low, high))
    box, row = expand(first[:, 1], last[:, 1] + 1)
    strip, column = expand(first[box, 0], last[box, 0] + 1)
    pictures = np.unique(np.column_stack([column, row[strip]]), axis=0) * SIDE
    if len(pictures) > MOST_REQUESTS:
        raise InputError(
            tr(
                "These stations would take {count} requests to {map}, and at most {most} are made. "
                "Assess them in parts, or download the map as tiles.",
                count=len(pictures),
                map=quoted(name),
                most=MOST_REQUESTS,
            )
        )
    return [(column, row) for column, row in pictures.tolist()]
