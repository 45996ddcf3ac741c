"""The files behind input layers."""

from __future__ import annotations

import os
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
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.i18n import tr
from .gdal_errors import gdal_failures

_DATABASES = (".gpkg", ".sqlite")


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


def own_layer(uri: str, provider: str = "ogr") -> QgsVectorLayer:
    """A layer of this thread's own, which asks the user nothing."""
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    return QgsVectorLayer(uri, "", provider, options)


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


def refuse_overwriting(target: tuple[Path, str], files: Iterable[tuple[Path, str]]) -> None:
    path, layer = target
    for other, other_layer in files:
        apart = layer and layer.casefold() != (other_layer or other.stem).casefold()
        if not apart and _is_same_file(path, other):
            raise InputError(
                tr(
                    "Writing to {path} would overwrite an input or another result of this run. "
                    "Choose another file.",
                    path=path,
                )
            )


def _is_same_file(path: Path, other: Path) -> bool:
    """Also where it is yet to be written."""
    if is_file(str(path)) and is_file(str(other)):
        return path.samefile(other)
    return os.path.normcase(os.path.realpath(path)) == os.path.normcase(os.path.realpath(other))


def is_file(text: str) -> bool:
    """Also for a layer's source that is far too long to be a path."""
    try:
        return Path(text).is_file()
    except (OSError, ValueError):
        return False
