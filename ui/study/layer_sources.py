"""How a study names a layer of the project, or why it cannot.

A study reads the file or the database by itself, so whatever exists only in the project would be
lost without a word. Such a layer is refused.
"""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsMeshLayer,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.errors import InputError
from ...core.i18n import quoted, tr
from ...core.secrets import without_secrets
from ...core.study.sources import file_of
from ...core.study.study import TableSource
from ...processing_provider.inputs.coded_values import coded_values

_OF_FILES = ("ogr", "gdal", "mdal")
_OF_THE_PROJECT = ("memory", "virtual", "mesh_memory", "virtualraster")


def table_source(layer: QgsVectorLayer) -> TableSource:
    """With what the project knows and the study can hold: labels of codes, and a list's CRS."""
    _refuse(layer, _problem(layer))
    names = layer.fields().names()
    labels = {names[position]: own for position, own in coded_values(layer, None).items()}
    query = QUrlQuery(QUrl(layer.source()))
    if layer.providerType() == "delimitedtext" and not query.hasQueryItem("wktField"):
        decoded = QUrl.ComponentFormattingOption.FullyDecoded
        axes = {axis: query.queryItemValue(f"{axis}Field", decoded) for axis in "xy"}
        return TableSource(
            source=_path(layer),
            fields={axis: name for axis, name in axes.items() if name},
            labels=labels,
            crs=_crs_text(layer),
        )
    crs = "" if layer.dataProvider().crs().isValid() else _crs_text(layer)
    return TableSource(source=source_text(layer), labels=labels, crs=crs)


def map_source(layer: QgsMapLayer) -> str:
    _refuse(layer, _problem(layer) or _map_problem(layer))
    return _path(layer) if isinstance(layer, QgsMeshLayer) else source_text(layer)


def source_text(layer: QgsMapLayer) -> str:
    """Also for a layer that would be refused."""
    if layer.providerType() not in _OF_FILES:
        return f"{layer.providerType()}://{layer.source()}"
    path, bar, options = layer.source().partition("|")
    is_file = file_of(path) is not None and Path(path).is_absolute()
    return f"{Path(path) if is_file else path}{bar}{options}"


def _path(layer: QgsMapLayer) -> str:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return str(Path(parts["path"])) if parts.get("path") else ""


def _crs_text(layer: QgsMapLayer) -> str:
    return str(layer.crs().authid() or layer.crs().toWkt())


def _refuse(layer: QgsMapLayer, problem: str) -> None:
    if problem:
        start = tr("The study cannot use the layer {layer}.", layer=quoted(layer.name()))
        raise InputError(f"{start} {problem}")


def _problem(layer: QgsMapLayer) -> str:
    if not layer.isValid():
        return tr("QGIS cannot open it. Repair its data source first.")
    is_temporary = Path(_path(layer)).is_relative_to(QgsProcessingUtils.tempFolder())
    if is_temporary or layer.providerType() in _OF_THE_PROJECT:
        return tr("It is temporary, or exists only in this project. Export it to a file first.")
    if without_secrets(layer.source()) != layer.source():
        return tr(
            "A study never holds a password. Store it in QGIS's authentication manager, and "
            "give the layer that configuration (authcfg)."
        )
    own_crs = layer.dataProvider().crs()
    if own_crs.isValid() and own_crs != layer.crs():
        return tr("Its CRS was changed in this project only. Export it to a file with that CRS.")
    return _vector_problem(layer) if isinstance(layer, QgsVectorLayer) else ""


def _vector_problem(layer: QgsVectorLayer) -> str:
    if layer.isModified():
        return tr("It has unsaved edits. Save or discard them first.")
    if layer.subsetString():
        return tr("It has a filter. Remove that, or export the filtered features to a file.")
    if layer.fields().count() != layer.dataProvider().fields().count():
        return tr("It has joined or virtual fields. Export it to a file, which then holds them.")
    return ""


def _map_problem(layer: QgsMapLayer) -> str:
    provider = layer.dataProvider()
    if layer.crs().isValid() and not provider.crs().isValid():
        return tr("Its CRS was changed in this project only. Export it to a file with that CRS.")
    if isinstance(layer, QgsRasterLayer) and provider.userNoDataValues(1):
        return tr("It has no-data values that only this project knows. Export it to a file.")
    if isinstance(layer, QgsMeshLayer) and provider.extraDatasets():
        return tr("Its results were added in this project only. Choose the file with the results.")
    return ""
