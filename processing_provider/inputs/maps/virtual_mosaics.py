"""A VRT fills its gaps with 0 or "no data", and lets the later of two tiles cover the earlier."""

from __future__ import annotations

import re

import numpy as np

from ....core.arrays import Floats
from ....core.i18n import quoted, tr
from ....core.maps.mosaic import with_gaps
from ....core.remarks import Remarks
from ....core.sampling.box_index import BoxIndex
from ....core.sampling.raster import Raster
from .rasters import RasterLayer, open_dataset

_RECTANGLE = r'<{} xOff="([^"]+)" yOff="([^"]+)" xSize="([^"]+)" ySize="([^"]+)"'
_ROUNDING = 0.01  # Of a cell.


def with_its_gaps(layer: RasterLayer, raster: Raster, remarks: Remarks) -> Raster:
    """Any other raster is returned as it is."""
    if not layer.source.lower().endswith(".vrt") or layer.is_picture:
        return raster
    dataset, _ = open_dataset(layer.source)
    sources = (dataset.GetRasterBand(layer.band).GetMetadata("vrt_sources") or {}).values()
    original, placed = (_rectangles(name, list(sources)) for name in ("SrcRect", "DstRect"))
    if not sources or not len(original) == len(placed) == len(sources):
        return raster
    low, high = placed[:, :2], placed[:, :2] + placed[:, 2:]
    index = BoxIndex(low + _ROUNDING, high - _ROUNDING, finest=float(np.median(placed[:, 2])))
    overlaps = len(index.meeting(low + _ROUNDING, high - _ROUNDING)[0]) > len(placed)
    is_coarser = (original[:, 2:] > placed[:, 2:] * (1 + _ROUNDING)).any()
    if overlaps or is_coarser:
        remarks.warn(
            tr(
                "The tiles of {map} overlap, or have finer cells than the mosaic, so it may hide "
                "water that they hold. Give their folder instead: there the deepest counts.",
                map=quoted(layer.name),
            )
        )
    if not overlaps and placed[:, 2:].prod(axis=1).sum() >= raster.grid.width * raster.grid.height:
        return raster
    return with_gaps(raster, np.hstack([low, high]).round().astype(np.int64))


def _rectangles(name: str, sources: list[str]) -> Floats:
    """From GDAL's own XML of each source: the first column and row, the width and the height."""
    found = (re.search(_RECTANGLE.format(name), source) for source in sources)
    return np.array([own.groups() for own in found if own], dtype=float).reshape(-1, 4)
