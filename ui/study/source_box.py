"""A box that names one input of the study: a layer of the project, or any file."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum, auto
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsMapLayerModel,
    QgsProject,
    QgsProviderRegistry,
    QgsSettings,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFileDialog,
    QHBoxLayout,
    QInputDialog,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.study.sources import file_of, is_missing_file
from ...core.study.study import TableSource
from ...processing_provider.inputs.origin import SHEET_SUFFIXES, TEXT_SUFFIXES
from ...processing_provider.outputs.study_project import part_of
from .dropping import vector_layers
from .layer_sources import map_source, table_source

_LAST_FOLDER = "gridrisk/last_folder"
_Geometry = QgsWkbTypes.GeometryType
_NONE, _CURRENT = "", "current"


class Takes(Enum):
    PLACES = auto()
    LINES = auto()
    MAP = auto()

    def admits(self, layer: QgsMapLayer) -> bool:
        if not isinstance(layer, QgsVectorLayer):
            return self is Takes.MAP and layer.providerType() in ("gdal", "mdal", "wcs")
        if self is Takes.MAP:
            return bool(layer.geometryType() == _Geometry.PolygonGeometry)
        return bool((layer.geometryType() == _Geometry.LineGeometry) == (self is Takes.LINES))


def source_name(source: str) -> str:
    """Short, for a box or a sentence."""
    if (path := file_of(source)) is None:
        return source
    _, _, layer = source.partition("|layername=")
    return f"{layer} ({path.name})" if layer else path.name


def ask_for_files(parent: QWidget, title: str, *, several: bool = False) -> list[Path]:
    """Of any kind, since a study reads more than QGIS's own filters name."""
    start = QgsSettings().value(_LAST_FOLDER, "") or QgsProject.instance().homePath()
    if several:
        names, _ = QFileDialog.getOpenFileNames(parent, title, start)
    else:
        names = [QFileDialog.getOpenFileName(parent, title, start)[0]]
    paths = [Path(name) for name in names if name]
    if paths:
        QgsSettings().setValue(_LAST_FOLDER, str(paths[0].parent))
    return paths


class _Layers(QComboBox):
    """QGIS's own box would pick a layer by itself whenever the project's layers change."""

    def __init__(self, fill: Callable[[], object]) -> None:
        super().__init__()
        self._fill = fill
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(8)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def showPopup(self) -> None:
        self._fill()
        super().showPopup()


class SourceBox(QWidget):
    """`chosen` gives a `TableSource`, or None when an optional input is taken away."""

    chosen = pyqtSignal(object)
    refused = pyqtSignal(str)

    def __init__(self, takes: Takes, *, is_optional: bool = True) -> None:
        super().__init__()
        self._takes, self._is_optional = takes, is_optional
        self._source = ""
        self.layers = _Layers(self.list_layers)
        self.browse = QToolButton()
        self.browse.setText("…")
        self.browse.setToolTip(tr("Choose a file"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.layers)
        layout.addWidget(self.browse)
        self.layers.activated.connect(self._take_layer)
        self.browse.clicked.connect(self._take_file)
        self.show_source("")

    def show_source(self, source: str) -> None:
        self._source = source
        self.layers.clear()
        self.layers.setToolTip(source)
        self.layers.addItem(source_name(source) if source else tr("(none)"), _CURRENT)
        if source and is_missing_file(source):
            self.layers.setItemIcon(0, QgsApplication.getThemeIcon("/mIconWarning.svg"))

    def list_layers(self) -> None:
        self.show_source(self._source)
        if self._source and self._is_optional:
            self.layers.addItem(tr("(none)"), _NONE)
        layers = QgsProject.instance().mapLayers().values()
        for layer in sorted(layers, key=lambda own: own.name().casefold()):
            if self._takes.admits(layer) and not part_of(layer):
                self.layers.addItem(QgsMapLayerModel.iconForLayer(layer), layer.name(), layer.id())

    def _take_layer(self, position: int) -> None:
        key = self.layers.itemData(position)
        self.layers.setCurrentIndex(0)
        if key == _NONE:
            self.chosen.emit(None)
        elif (layer := QgsProject.instance().mapLayer(key)) is not None:
            try:
                is_map = self._takes is Takes.MAP
                source = TableSource(map_source(layer)) if is_map else table_source(layer)
            except InputError as error:
                self.refused.emit(str(error))
            else:
                self.chosen.emit(source)

    def _take_file(self) -> None:
        for path in ask_for_files(self, tr("Choose a file")):
            if source := self._source_in(path):
                self.chosen.emit(TableSource(source))

    def _source_in(self, path: Path) -> str:
        """Asks which layer is meant, if the file has several."""
        if path.suffix.lower() in TEXT_SUFFIXES or self._is_mesh_or_raster(path):
            return str(path)
        layers = dict(vector_layers(path))
        if len(layers) < 2:
            is_workbook = path.suffix.lower() in SHEET_SUFFIXES
            return str(path) if is_workbook else next(iter(layers.values()), str(path))
        name, is_chosen = QInputDialog.getItem(
            self, path.name, tr("Which layer or sheet is meant?"), list(layers), 0, False
        )
        return layers[name] if is_chosen else ""

    def _is_mesh_or_raster(self, path: Path) -> bool:
        parts = QgsProviderRegistry.instance().querySublayers(str(path))
        return self._takes is Takes.MAP and any(own.providerKey() != "ogr" for own in parts)
