"""Changes the water on the map when the user chooses another scenario's style for a result."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QMetaObject, QObject


class ScenarioSwitch:
    """It listens to all layers, since a result is tied to its maps only after it is added."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self._connections: list[QMetaObject.Connection] = [
            project.layersAdded.connect(self._listen)
        ]
        self._listen(project.mapLayers().values())

    def stop(self) -> None:
        while self._connections:
            QObject.disconnect(self._connections.pop())

    def _listen(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            changed = layer.styleManager().currentStyleChanged
            self._connections.append(changed.connect(partial(self._follow, layer.id())))

    def _follow(self, layer_id: str, style: str) -> None:
        from ..processing_provider.outputs.styles.water import show_water

        if (layer := self._project.mapLayer(layer_id)) is not None:
            show_water(layer, self._project)
