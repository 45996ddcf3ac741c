"""A web map service as a flood map: its colours, asked for only around the stations."""

from __future__ import annotations

import zlib
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray
from qgis.core import Qgis, QgsRasterBlockFeedback, QgsRasterDataProvider, QgsRectangle

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.geometry.crs import Crs
from ....core.i18n import plural, quoted, tr
from ....core.maps.class_raster import ClassRaster, RasterLegend
from ....core.maps.flood_map import FloodMap, Gauged, Survey
from ....core.maps.picture_requests import SIDE, grid_around, pictures_needed
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.sampling.raster import Raster, RasterGrid
from ....core.secrets import without_secrets
from ..message_log import Complaints
from .map_request import CLASSES, MapRequest
from .rasters import not_numbers

_TRANSPARENT = -1


def is_picture(provider: QgsRasterDataProvider) -> bool:
    return provider.dataType(1) in (Qgis.DataType.ARGB32, Qgis.DataType.ARGB32_Premultiplied)


def open_service(
    name: str, provider: QgsRasterDataProvider, crs: Crs | None, request: MapRequest
) -> FloodMap:
    if not (request.takes_classes and request.classes and request.classes.by_colour):
        raise not_numbers(name)
    request.used.add(CLASSES)
    legend = RasterLegend(request.class_key, request.counts_as, is_picture=True)
    return ServiceMap(name, crs, provider=provider, legend=legend)


@dataclass(frozen=True)
class ServiceMap(FloodMap):
    """All pictures are fetched first, in the run's own thread, and kept packed.

    Attributes:
        pictures: Those on which anything is drawn, by their first column and row.
    """

    name: str
    crs: Crs | None
    provider: QgsRasterDataProvider
    legend: RasterLegend
    pictures: dict[tuple[int, int], bytes] = field(default_factory=dict)
    is_remote = True

    def gauge(self, survey: Survey, remarks: Remarks, progress: Progress) -> Gauged:
        footprints = survey.sites.on_map(self.name, self.crs, progress.part(0, 0.05))
        box = self.provider.extent()
        extent = (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        grid = grid_around(footprints, extent)
        needed = pictures_needed(self.name, grid, footprints)
        remarks.inform(
            plural(
                len(needed),
                "One request is made to {map}.",
                "{Spelled} requests are made to {map}.",
                map=quoted(self.name),
            )
        )
        for corner, share in progress.part(0.05, 0.9).split(needed):
            share(0)
            colours = self._fetch(grid, *corner)
            if (colours != _TRANSPARENT).any():
                self.pictures[corner] = zlib.compress(colours.tobytes(), 1)
        nodata = ((_TRANSPARENT, _TRANSPARENT),)
        raster = Raster(self.name, grid, partial(self._read, grid), nodata=nodata, crs=self.crs)
        classes = ClassRaster(self.legend.ranks_of(raster), legend=self.legend)
        return classes.gauge(survey, remarks, progress.part(0.9, 1))

    def glance(self, survey: Survey, progress: Progress) -> Floats | None:
        """A service that is not shown at so fine a scale sends nothing but empty pictures."""
        return None if self.pictures else np.empty(0)

    def _read(self, grid: RasterGrid, col: int, row: int, width: int, height: int) -> NDArray[Any]:
        """A window within one picture."""
        left, top = col % SIDE, row % SIDE
        if (packed := self.pictures.get((col - left, row - top))) is None:
            return np.full((height, width), _TRANSPARENT, dtype=np.int32)
        columns = min(SIDE, grid.width - (col - left))
        picture = np.frombuffer(zlib.decompress(packed), np.int32).reshape(-1, columns)
        return picture[top : top + height, left : left + width]

    def _fetch(self, grid: RasterGrid, col: int, row: int) -> NDArray[np.int32]:
        """QGIS would show a failed request as an empty picture, and so as dry land."""
        width, height = min(SIDE, grid.width - col), min(SIDE, grid.height - row)
        x0, dx, _, y0, _, dy = grid.transform
        left, top = x0 + col * dx, y0 + row * dy
        extent = QgsRectangle(left, top + height * dy, left + width * dx, top)
        feedback = QgsRasterBlockFeedback()
        with Complaints(("WMS", "Network")) as complaints:
            block = self.provider.block(1, extent, width, height, feedback)
        failures = [*feedback.errors(), *complaints]
        if failures or block is None or not block.isValid() or block.isEmpty():
            raise InputError(
                tr(
                    "{map} could not be read whole, so nothing can be said of the water. {details}",
                    map=quoted(self.name),
                    details=without_secrets("".join(failures[:1])),
                )
            )
        argb = np.frombuffer(bytes(block.data()), np.uint32).reshape(height, width)
        return np.where(argb >> 24, (argb & 0xFFFFFF).astype(np.int32), np.int32(_TRANSPARENT))
