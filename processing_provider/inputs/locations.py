"""The files behind input layers and output destinations."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
)

from ...core.errors import InputError
from ...core.i18n import tr
from .gdal_errors import gdal_failures

_DATABASES = (".gpkg", ".sqlite")
_LAYER_IN_FILE = re.compile(r"""ogr:dbname='(?P<path>.+?)' table="(?P<layer>.+?)".*""")


def plain_value(value: object, context: QgsProcessingContext) -> object:
    """A parameter's value without the wrappers that the dialog and the model builder put on it."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        return value.value(context.expressionContext())[0]
    return value


def source_layer(value: object, context: QgsProcessingContext) -> QgsMapLayer | None:
    value = plain_value(value, context)
    if isinstance(value, QgsMapLayer):
        return value
    return QgsProcessingUtils.mapLayerFromString(str(value), context)


def source_file(value: object, context: QgsProcessingContext) -> tuple[Path, str] | None:
    """The file of an input layer, and the layer's name in it if it has one there."""
    layer = source_layer(value, context)
    if layer is None:
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    path = Path(parts["path"])
    name = parts.get("layerName") or ""
    if not name and path.suffix.lower() in _DATABASES:
        with gdal_failures():
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
            found = dataset and dataset.GetLayer(parts.get("layerId") or 0)
            name = "" if found is None else found.GetName()
    return path, name


def destination_file(destination: str) -> tuple[Path, str] | None:
    """The file that an output goes to, and the layer's name if only that layer is replaced."""
    if inside := _LAYER_IN_FILE.fullmatch(destination):
        return Path(inside["path"].replace("\\\\", "\\").replace("\\'", "'")), inside["layer"]
    if not destination or destination == "TEMPORARY_OUTPUT" or re.match(r"\w{3,}:", destination):
        return None
    path = Path(destination)
    return (path if path.suffix else path.with_suffix(".gpkg")), ""


def refuse_overwriting(target: tuple[Path, str], files: Iterable[tuple[Path, str]]) -> None:
    path, layer = target
    for other, other_layer in files:
        apart = layer and layer.casefold() != (other_layer or other.stem).casefold()
        if not apart and path.is_file() and other.is_file() and path.samefile(other):
            raise InputError(
                tr(
                    "Writing to {path} would overwrite an input or another result of this run. "
                    "Choose another file.",
                    path=path,
                )
            )


def is_file(text: str) -> bool:
    """Also for a layer's source that is far too long to be a path."""
    try:
        return Path(text).is_file()
    except (OSError, ValueError):
        return False
