"""Changes the water on the map when the user chooses another scenario's style for a result."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSlot


class ScenarioSwitch(QObject):
    """It listens to all layers, since a result is tied to its maps only after it is added."""

    def __init__(self) -> None:
        super().__init__()
        QgsProject.instance().layersAdded.connect(self._listen)
        self._listen(QgsProject.instance().mapLayers().values())

    def stop(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._listen)
        sip.delete(self)  # Which ends its connections to the layers.

    def _listen(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            layer.styleManager().currentStyleChanged.connect(self._follow)

    @pyqtSlot()  # type: ignore[untyped-decorator]
    def _follow(self) -> None:
        from ..processing_provider.outputs.styles.water import show_water

        project = QgsProject.instance()
        for layer in project.mapLayers().values():
            if layer.styleManager() is self.sender():
                show_water(layer, project)
