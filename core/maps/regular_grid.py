"""The georeference of a grid that gives the place of each cell, as rotated models do."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats

_MOST_OFF = 0.01  # Of a cell.
_MOST_CELLS = 100_000


def transform_of_centres(x: Floats, y: Floats) -> tuple[float, ...] | None:
    """The GDAL geotransform that puts the cells' centres there; None if the grid is not regular."""
    row, col = np.nonzero(np.isfinite(x) & np.isfinite(y))
    row, col = (own[:: max(1, len(own) // _MOST_CELLS) | 1] for own in (row, col))
    design = np.column_stack([np.ones(len(row)), col + 0.5, row + 0.5])
    places = np.column_stack([x[row, col], y[row, col]])
    coefficients, _, rank, _ = np.linalg.lstsq(design, places, rcond=None)
    if rank < 3:
        return None
    cell = np.linalg.norm(coefficients[1:], axis=1).min()
    # In single precision, a northing is good to only half a metre.
    rounding = np.spacing(np.float32(np.abs(places).max()))
    if np.abs(design @ coefficients - places).max() > _MOST_OFF * cell + rounding:
        return None
    return tuple(coefficients.T.ravel().tolist())
