"""The parameter for a list of rasters, which lets files pass unopened."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterMultipleLayers

from .locations import is_file

RASTER_TYPES = ("raster", "multilayer")


class RasterList(QgsProcessingParameterMultipleLayers):
    """The stock parameter, but `qgis_process` does not load its files to check them.

    That would read every raster for statistics, and save those beside it.
    """

    def checkValueIsAcceptable(self, value: object, context: object = None) -> bool:
        return are_files(value) or super().checkValueIsAcceptable(value, context)


def are_files(value: object) -> bool:
    items = items_of(value)
    return bool(items) and all(isinstance(item, str) and is_file(item) for item in items)


def items_of(value: object) -> list[object]:
    return [item for item in (value if isinstance(value, list) else [value]) if item]
