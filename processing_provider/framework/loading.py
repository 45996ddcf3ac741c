"""Brings a result into the project, if the user has asked for that: styled, grouped and marked."""

from __future__ import annotations

import time

from qgis.core import QgsMapLayer

from ...core.i18n import quoted, tr
from ..outputs.destination import Destination
from ..outputs.provenance import show_record
from ..outputs.styles.loading import do_not_load, group_of_run, style_on_load
from ..outputs.styles.marks import ResultMark
from ..outputs.styles.renderers import apply_look
from ..outputs.styles.views import Look
from ..outputs.styles.water import show_water, tie_to_maps
from . import parameters as p
from .run import Run


def load_result(
    run: Run, destination: Destination, source: str, look: Look, record: str, *, is_empty: bool
) -> None:
    """`source` is where it was written. An empty list, as of problems, is not loaded."""
    context = run.context
    destination.load_on_completion(source)
    if not context.willLoadLayerOnCompletion(source):
        return
    is_main = destination.name == p.OUTPUT
    if is_empty and not is_main:
        do_not_load(context, source)
        text = tr("{label} is empty, and was not loaded.", label=quoted(destination.label))
        run.feedback.pushInfo(text)
        return

    # What follows runs later, in the main thread, and must not hold on to the run.
    algorithm = run.algorithm
    project = context.layerToLoadOnCompletionDetails(source).project or context.project()
    group = group_of_run(
        context, project, algorithm.displayName(), are_inputs=algorithm.MAKES_INPUTS
    )
    mark = ResultMark(algorithm.name(), time.time())
    provider, flood_maps = algorithm.provider(), run.flood_maps
    scenarios = {view.name: view.scenario for view in look.views if view.scenario}

    def on_load(layer: QgsMapLayer) -> None:
        mark.put_on(layer)
        if flood_maps:
            tie_to_maps(layer, project, flood_maps, scenarios)
        show_record(layer, record)
        apply_look(layer, look)
        group.take_result(layer, is_main=is_main)
        show_water(layer, project)
        if provider is not None and group.main_id:
            provider.resultLoaded.emit(group.main_id)

    style_on_load(context, source, on_load, group)
