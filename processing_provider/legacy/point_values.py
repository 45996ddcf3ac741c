"""A raster's values at some places."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Bools, Floats
from ...core.geometry.footprints import Footprints
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.sampling.raster import Quantity
from ...core.sampling.sampler import Placed, sample
from .crs import Crs, assumed_crs_warning, place
from .rasters import RasterLayer
from .run import Run


def values_at(
    run: Run, layer: RasterLayer, xy: Floats, crs: Crs, reach_m: Floats | float, progress: Progress
) -> tuple[Floats, Bools]:
    """The greatest value within reach, NaN if there is none; and where that is for want of data."""
    raster = layer.open(remarks := Remarks(), run.closing)
    run.log(remarks)
    if crs.isValid() and not layer.crs.isValid():
        run.warn(assumed_crs_warning(layer.name, crs))
    target, context = layer.crs if layer.crs.isValid() else crs, run.context.transformContext()
    footprints = place(
        Footprints.from_points(xy).widened(reach_m), crs, target, context, progress.part(0, 0.2)
    )
    (found,) = sample(
        [(Placed(raster, footprints), Quantity.DEPTH)], progress=progress.part(0.2, 1)
    )
    return found.maximum, found.covered & np.isnan(found.maximum)
