"""The parameters for maps, which let files and folders pass unopened.

To check one, `qgis_process` would read a raster for statistics and save those beside it, and call
any other form "not found".
"""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingParameterMapLayer, QgsProcessingParameterMultipleLayers

MAP_TYPES = ("raster", "multilayer", "layer")


class MapList(QgsProcessingParameterMultipleLayers):
    def checkValueIsAcceptable(self, value: object, context: object = None) -> bool:
        return are_paths(value) or super().checkValueIsAcceptable(value, context)


class SingleMap(QgsProcessingParameterMapLayer):
    def checkValueIsAcceptable(self, value: object, context: object = None) -> bool:
        return are_paths(value) or super().checkValueIsAcceptable(value, context)


def are_paths(value: object) -> bool:
    """Whether it is one or more files or folders that exist."""
    items = items_of(value)
    return bool(items) and all(isinstance(item, str) and _exists(item) for item in items)


def items_of(value: object) -> list[object]:
    return [item for item in (value if isinstance(value, list) else [value]) if item]


def _exists(text: str) -> bool:
    try:
        return Path(text).exists()
    except (OSError, ValueError):  # A layer's source may be far too long for a path.
        return False
