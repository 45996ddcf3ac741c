"""A look at a raster itself, for the questions that the values at the stations cannot answer."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, finite_rows
from ..geometry.footprints import Footprints
from ..progress import Progress
from .raster import Quantity, Raster, interpret

_SIDE = 256  # Of a window, in cells.
_ACROSS = 4  # Windows along each side of the raster.
_AT_STATIONS = 16


def glance_at(
    raster: Raster, footprints: Footprints | None, quantity: Quantity, progress: Progress
) -> Floats:
    """The distinct values in some windows: spread over the raster, and at some of the footprints.

    A raster of up to 1,024 by 1,024 cells is seen whole.
    """
    found = [np.empty(0)]
    windows = _windows(raster, footprints)
    for done, (left, top) in enumerate(windows):
        progress(done / len(windows))
        width, height = min(_SIDE, raster.grid.width - left), min(_SIDE, raster.grid.height - top)
        stored = np.unique(np.ma.compressed(raster.read(left, top, width, height)))
        found.append(interpret(stored, raster.is_nodata(stored), raster, quantity).values)
    values = np.unique(np.concatenate(found))
    return values[~np.isnan(values)]


def _windows(raster: Raster, footprints: Footprints | None) -> list[tuple[int, int]]:
    """The column and row at which each begins."""
    grid = raster.grid
    columns, rows = (
        np.linspace(0, (size - 1) // _SIDE, _ACROSS).round().astype(int).tolist()
        for size in (grid.width, grid.height)
    )
    windows = {(column, row) for column in columns for row in rows}
    if footprints is not None:
        places = grid.to_cells(footprints).anchor
        places = places[finite_rows(places)]
        places = places[((places >= 0) & (places < (grid.width, grid.height))).all(axis=1)]
        some = places[:: max(1, len(places) // _AT_STATIONS)]
        windows.update(map(tuple, (some // _SIDE).astype(int).tolist()))
    return sorted((column * _SIDE, row * _SIDE) for column, row in windows)
