"""The one group in the list of layers that holds a study's results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsMapLayer, QgsProject

from ...processing_provider.outputs.study_project import PART, part_of


class MapLayers:
    """It keeps only ids, since the user may remove or move any layer, or the group, at any time."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self._ids: dict[str, str] = {}

    def layer(self, name: str) -> QgsMapLayer | None:
        return self._project.mapLayer(self._ids.get(name, ""))

    def node(self, name: str) -> QgsLayerTreeLayer | None:
        return self._project.layerTreeRoot().findLayer(self._ids.get(name, ""))

    def replace(self, title: str, layers: Mapping[str, QgsMapLayer], hidden: set[str]) -> None:
        """From the top. A layer stays ticked or not as the one was whose place it takes."""
        project = self._project
        group = _find_group(project.layerTreeRoot())
        if group is None:
            group = project.layerTreeRoot().insertGroup(0, title)
            group.setCustomProperty(PART, "group")
        group.setName(title)
        old = self._own_ids()
        for position, (name, layer) in enumerate(layers.items()):
            if layer.id() in old:
                old.remove(layer.id())
                continue
            earlier = self.node(name)
            is_shown = name not in hidden if earlier is None else earlier.itemVisibilityChecked()
            is_unfolded = name not in hidden if earlier is None else earlier.isExpanded()
            project.addMapLayer(layer, False)
            node = group.insertLayer(min(position, len(group.children())), layer)
            node.setItemVisibilityChecked(is_shown)
            node.setExpanded(is_unfolded)
        self._ids = {name: layer.id() for name, layer in layers.items()}
        project.removeMapLayers(old)
        for node in group.findLayers():
            if node.isExpanded():  # Else QGIS leaves the legend of a layer's successor folded.
                node.setExpanded(False)
                node.setExpanded(True)

    def insert(self, name: str, layer: QgsMapLayer, above: Sequence[str]) -> None:
        """Unticked, above those of the named layers that are there, or else at the bottom."""
        if (group := _find_group(self._project.layerTreeRoot())) is None:
            return
        nodes = group.children()
        beneath = [nodes.index(own) for own in map(self.node, above) if own in nodes]
        self._project.addMapLayer(layer, False)
        group.insertLayer(min(beneath, default=-1), layer).setItemVisibilityChecked(False)
        self._ids[name] = layer.id()

    def clear(self) -> None:
        """What the user has put into the group stays, and the group with it."""
        self._ids = {}
        self._project.removeMapLayers(self._own_ids())
        group = _find_group(self._project.layerTreeRoot())
        if group is not None and not group.children():
            group.parent().removeChildNode(group)

    def _own_ids(self) -> list[str]:
        """Also those that came with the project. A copy made by the user is not among them."""
        group = _find_group(self._project.layerTreeRoot())
        inside = set(group.findLayerIds()) if group is not None and not self._ids else set()
        known = inside | set(self._ids.values())
        layers = self._project.mapLayers()
        return [key for key, layer in layers.items() if key in known and part_of(layer)]


def _find_group(parent: QgsLayerTreeGroup) -> QgsLayerTreeGroup | None:
    for group in parent.findGroups():
        found = group if group.customProperty(PART) else _find_group(group)
        if found is not None:
            return found
    return None
