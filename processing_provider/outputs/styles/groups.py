"""Where the layers of a run go in the project's layer tree."""

from __future__ import annotations

from collections.abc import Collection
from itertools import count

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
    QgsWkbTypes,
)

_OF_RESULTS = "gridrisk/results"
_USERS_GROUP = "Processing/Configuration/RESULTS_GROUP_NAME"
_Geometry = QgsWkbTypes.GeometryType
_FROM_THE_TOP = (_Geometry.PointGeometry, _Geometry.PolygonGeometry, _Geometry.LineGeometry)


class LayerGroup:
    """Gathers layers in a set order, whichever order QGIS loads them in."""

    def __init__(self, project: QgsProject, title: str) -> None:
        self.project = project
        self.title = title
        self._node: QgsLayerTreeGroup | None = None
        self._positions: dict[str, float] = {}

    def take(self, layer: QgsMapLayer, position: float, shown: bool = True) -> QgsLayerTreeLayer:
        loose = self.project.layerTreeRoot().findLayer(layer)
        if self._node is None:
            self._node = self._new_node()
        # QGIS may have put the layer into this very group, where it does not count.
        above = [
            index
            for index, child in enumerate(self._node.children(), 1)
            if self._positions.get(child.layerId(), position) < position
        ]
        node = self._node.insertLayer(max(above, default=0), layer)
        self._positions[layer.id()] = position
        node.setItemVisibilityChecked(shown)
        node.setExpanded(False)
        if loose is not None:
            loose.parent().removeChildNode(loose)
        return node

    def _new_node(self) -> QgsLayerTreeGroup:
        return self.project.layerTreeRoot().insertGroup(0, self.title)


class ResultGroup(LayerGroup):
    """The results of one run, above those of earlier runs and numbered where names would repeat."""

    def __init__(self, project: QgsProject, title: str, *, are_inputs: bool = False) -> None:
        """Layers that `are_inputs` to later runs stay on the map beneath those runs' results."""
        super().__init__(project, title)
        self._are_inputs = are_inputs
        self._number = 1
        self.main_id = ""

    def take_result(self, layer: QgsVectorLayer, *, is_main: bool) -> None:
        if is_main:
            self.main_id = layer.id()
        kind = layer.geometryType()
        level = _FROM_THE_TOP.index(kind) if kind in _FROM_THE_TOP else len(_FROM_THE_TOP)
        self.take(layer, level if is_main else level + 0.5).setExpanded(layer.isSpatial())
        names = {own.name() for own in self.project.mapLayers().values() if own is not layer}
        if layer.name() in names:
            layer.setName(_numbered(layer.name(), _free_number(layer.name(), names, self._number)))
        for earlier in _result_groups(self.project.layerTreeRoot()):
            if earlier is self._node:
                continue
            if not earlier.children():  # Its files have been written again, and moved here.
                earlier.parent().removeChildNode(earlier)
            elif layer.isSpatial():
                # Two results for the same stations would show through each other.
                earlier.setExpanded(False)
                earlier.setItemVisibilityChecked(False)

    def _new_node(self) -> QgsLayerTreeGroup:
        root = self.project.layerTreeRoot()
        parent = root.findGroup(name) if (name := QgsSettings().value(_USERS_GROUP)) else None
        parent = root if parent is None else parent
        self._number = _free_number(self.title, {own.name() for own in _groups(parent)})
        node = parent.insertGroup(0, _numbered(self.title, self._number))
        if not self._are_inputs:
            node.setCustomProperty(_OF_RESULTS, True)
        return node


def _groups(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    return [own for own in parent.children() if isinstance(own, QgsLayerTreeGroup)]


def _result_groups(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    groups = _groups(parent)
    found = [own for group in groups for own in _result_groups(group)]
    return found + [group for group in groups if group.customProperty(_OF_RESULTS)]


def _free_number(name: str, taken: Collection[str], first: int = 1) -> int:
    return next(number for number in count(first) if _numbered(name, number) not in taken)


def _numbered(name: str, number: int) -> str:
    return name if number == 1 else f"{name} ({number})"
