"""Styles a result when QGIS loads it. Layers may be touched only then, in the main thread."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingLayerPostProcessorInterface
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
