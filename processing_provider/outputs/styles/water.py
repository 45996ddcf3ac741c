"""Ties a result's styles to the flood maps of their scenarios, so that the water matches."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject

_MAPS, _SCENARIOS = "gridrisk/flood_maps", "gridrisk/scenarios"

MapSeries = Sequence[Sequence[str]]
"""The depth maps, and any velocity maps, each by scenario: the id or the source of a layer."""


def tied_maps(layer: QgsMapLayer) -> MapSeries:
    series: MapSeries = json.loads(layer.customProperty(_MAPS) or "[]")
    return series


def tie_to_maps(
    layer: QgsMapLayer, project: QgsProject, series: MapSeries, scenarios: Mapping[str, int]
) -> None:
    """`scenarios` gives the number of each style that has one. Call it before adding the styles."""
    count = max(scenarios.values(), default=0)
    # By their ids, which stay the same when the project's folder is moved.
    ids = [[_layer_id(project, own) for own in maps] for maps in series]
    layer.setCustomProperty(_MAPS, json.dumps(ids))
    fits = all(len(maps) == count for maps in series)  # Not so with tiles.
    layer.setCustomProperty(_SCENARIOS, json.dumps(dict(scenarios) if fits else {}))


def show_water(layer: QgsMapLayer, project: QgsProject) -> None:
    """Show the map of the current style's scenario in place of the others, if any is shown."""
    scenarios = json.loads(layer.customProperty(_SCENARIOS) or "{}")
    if (scenario := scenarios.get(layer.styleManager().currentStyle())) is None:
        return
    for maps in tied_maps(layer):
        nodes = [project.layerTreeRoot().findLayer(own) if own else None for own in maps]
        if not any(node is not None and node.isVisible() for node in nodes):
            continue
        for node in nodes:
            if node is not None:
                node.setItemVisibilityChecked(False)
        if (wanted := nodes[scenario - 1]) is not None:
            wanted.setItemVisibilityCheckedParentRecursive(True)


def _layer_id(project: QgsProject, id_or_source: str) -> str:
    """Empty for a map that is not in the project."""
    found = (
        key
        for key, layer in project.mapLayers().items()
        if key == id_or_source or Path(layer.source()) == Path(id_or_source)
    )
    return next(found, "") if id_or_source else ""
