"""Styles a result when QGIS loads it. Layers may be touched only then, in the main thread."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt import sip

from .groups import ResultGroup
from .renderers import apply_look
from .views import Look

Styler = Callable[[QgsMapLayer], None]

# QGIS owns the C++ half of a post-processor, but nothing would keep its Python half alive.
_alive: list[_PostProcessor] = []


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, destination: str, styler: Styler, group: ResultGroup | None) -> None:
        super().__init__()
        self._destination = destination
        self._styler = styler
        self.group = group

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: object
    ) -> None:
        if sip.isdeleted(layer):
            # On QGIS 3.40, the Python half of a layer now and then dies as it joins the project.
            layer = QgsProcessingUtils.mapLayerFromString(self._destination, context)
        self._styler(layer)


def style_on_load(
    context: QgsProcessingContext,
    destination: str | None,
    look: Look | Styler,
    group: ResultGroup | None = None,
) -> None:
    """`group` is the one that the styler puts the layer into, for `group_of_run` to find."""
    if destination is None or not context.willLoadLayerOnCompletion(destination):
        return
    for finished in [processor for processor in _alive if sip.isdeleted(processor)]:
        with suppress(ValueError):  # Another run's thread was quicker.
            _alive.remove(finished)
    styler = partial(apply_look, look=look) if isinstance(look, Look) else look
    processor = _PostProcessor(destination, styler, group)
    _alive.append(processor)
    context.layerToLoadOnCompletionDetails(destination).setPostProcessor(processor)


def group_of_run(
    context: QgsProcessingContext, project: QgsProject, title: str, *, are_inputs: bool
) -> ResultGroup:
    """One for all the layers that a run loads. The steps of a model share theirs, in its name."""
    for details in context.layersToLoadOnCompletion().values():
        processor = details.postProcessor()
        if isinstance(processor, _PostProcessor) and processor.group is not None:
            return processor.group
    model = context.expressionContext().variable("model_name")
    return ResultGroup(project, model or title, are_inputs=are_inputs)


def do_not_load(context: QgsProcessingContext, destination: str) -> None:
    layers = context.layersToLoadOnCompletion()
    if layers.pop(destination, None) is not None:
        context.setLayersToLoadOnCompletion(layers)
