"""Styles a result when QGIS loads it. Layers may be touched only then, in the main thread."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
)
from qgis.PyQt import sip

from .renderers import apply_look
from .views import Look

Styler = Callable[[QgsMapLayer], None]

# QGIS owns the C++ half of a post-processor, but nothing would keep its Python half alive.
_alive: list[_PostProcessor] = []


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, styler: Styler) -> None:
        super().__init__()
        self._styler = styler

    def postProcessLayer(self, layer: QgsMapLayer, context: object, feedback: object) -> None:
        self._styler(layer)


def style_on_load(
    context: QgsProcessingContext, destination: str | None, look: Look | Styler
) -> None:
    if destination is None or not context.willLoadLayerOnCompletion(destination):
        return
    for finished in [processor for processor in _alive if sip.isdeleted(processor)]:
        with suppress(ValueError):  # Another run's thread was quicker.
            _alive.remove(finished)
    processor = _PostProcessor(partial(apply_look, look=look) if isinstance(look, Look) else look)
    _alive.append(processor)
    context.layerToLoadOnCompletionDetails(destination).setPostProcessor(processor)


class LayerGroup:
    """Gathers layers in a set order, whichever order QGIS loads them in."""

    def __init__(self, project: QgsProject, title: str) -> None:
        self._project = project
        self._title = title
        self._node: QgsLayerTreeGroup | None = None
        self._positions: dict[str, int] = {}

    def take(self, layer: QgsMapLayer, styler: Styler, position: int, shown: bool) -> None:
        styler(layer)
        root = self._project.layerTreeRoot()
        loose = root.findLayer(layer)
        if self._node is None:
            self._node = root.insertGroup(0, self._title)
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
