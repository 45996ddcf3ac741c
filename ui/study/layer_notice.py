"""Says when a layer of the project shows something else than the study reads from its source."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import (
    QgsApplication,
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt, pyqtSlot
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ...core.i18n import quoted, tr
from ...core.study.sources import file_of
from ...processing_provider.outputs.study_project import part_of
from ..editor.widgets import row
from .page_parts import paragraph
from .session import StudySession

_MOST_LINES = 3


class LayerNotice(QWidget):
    """It is hidden while no input's layer has a filter or unsaved edits."""

    def __init__(self, session: StudySession) -> None:
        super().__init__()
        self._session = session
        icon = QLabel()
        icon.setPixmap(QgsApplication.getThemeIcon("/mIconWarning.svg").pixmap(16))
        icon.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.text = paragraph()
        self.setLayout(row(icon, (self.text, 1)))
        self.layout().setContentsMargins(6, 4, 6, 0)
        project = QgsProject.instance()
        project.layersAdded.connect(self._listen)
        project.layersRemoved.connect(self._show)
        session.studyChanged.connect(self._show)
        self._listen(project.mapLayers().values())

    def _listen(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and not part_of(layer):
                layer.subsetStringChanged.connect(self._show)
                layer.layerModified.connect(self._show)
                layer.afterCommitChanges.connect(self._show)
                layer.afterRollBack.connect(self._show)
        self._show()

    @pyqtSlot()  # type: ignore[untyped-decorator]
    def _show(self) -> None:
        study = self._session.study
        sources = [own for own in study.sources if own] if study else []
        lines = [
            text
            for layer in QgsProject.instance().mapLayers().values()
            if isinstance(layer, QgsVectorLayer)
            and (text := _difference(layer))
            and any(_shows(layer, source) for source in sources)
        ]
        self.text.setText("\n".join(lines[:_MOST_LINES]))
        self.setVisible(bool(lines))


def _difference(layer: QgsVectorLayer) -> str:
    name = quoted(layer.name())
    if layer.isModified():
        return tr("The study does not see the edits in {layer} until they are saved.", layer=name)
    if layer.subsetString():
        return tr("The study ignores the filter of {layer}, and reads all features.", layer=name)
    return ""


def _shows(layer: QgsVectorLayer, source: str) -> bool:
    """Whatever its filter. A file without a layer's name stands for each layer in it."""
    if (path := file_of(source)) is None:
        provider, _, uri = source.partition("://")
        return provider == layer.providerType() and _table(uri) == _table(layer.source())
    decode = QgsProviderRegistry.instance().decodeUri
    own, wanted = decode(layer.providerType(), layer.source()), decode("ogr", source)
    if file_of(own.get("path") or "") != path:
        return False
    names = own.get("layerName"), wanted.get("layerName")
    return not all(names) or names[0] == names[1]


def _table(uri: str) -> tuple[str, ...]:
    parts = QgsDataSourceUri(uri)
    return parts.service(), parts.host(), parts.database(), parts.schema(), parts.table()
