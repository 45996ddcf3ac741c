"""A raster's values at some places."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..geometry.crs import Crs, assumed_crs_warning, first_known, transform_footprints
from ..geometry.footprints import Footprints
from ..progress import Progress
from ..remarks import Remarks
from .raster import Quantity, Raster
from .sampler import Placed, sample


@dataclass(frozen=True)
class PointValues:
    """`values` is NaN off the raster, and where it is `blank`: on it, but without data."""

    values: Floats
    blank: Bools


def values_at(
    raster: Raster,
    xy: Floats,
    crs: Crs | None,
    remarks: Remarks,
    progress: Progress,
) -> PointValues:
    """The value of the cell under each point."""
    if crs is not None and raster.crs is None:
        remarks.warn(assumed_crs_warning(raster.name, crs))
    footprints = transform_footprints(
        Footprints.from_points(xy),
        crs,
        first_known(raster.crs, crs),
        progress.part(0, 0.2),
    )
    (found,) = sample(
        [(Placed(raster, footprints), Quantity.DEPTH)], progress=progress.part(0.2, 1)
    )
    return PointValues(values=found.maximum, blank=found.covered & np.isnan(found.maximum))
