"""A QGIS project that shows a study's results, and remembers the study."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ...core.study.sources import relative
from ..about import SCOPE, STUDY_ENTRY
from .drafts.draft import not_written
from .styles.renderers import add_styles
from .styles.views import View
from .water_layers import ShownWater, water_layer

# Marks the group and the layers that the panel replaces with those of its next run.
PART = "gridrisk/study_part"
WATER = "water"


@dataclass(frozen=True)
class ProjectLayer:
    title: str
    source: str
    views: Sequence[View] = ()
    is_shown: bool = True


def write_project(
    path: Path,
    *,
    study_path: Path,
    title: str,
    layers: Sequence[ProjectLayer],
    waters: Sequence[ShownWater],
    add_layouts: Callable[[QgsProject], object],
) -> None:
    """`layers` stand from the top, and the first gives the view. The last flood is shown.

    Call it in the main thread, to which layouts belong.
    """
    project = QgsProject()
    project.setTitle(title)
    project.writeEntry(SCOPE, STUDY_ENTRY, relative(str(study_path), path.parent))
    group = project.layerTreeRoot().addGroup(title)
    group.setCustomProperty(PART, "group")
    made = [_result_layer(own) for own in layers]
    for layer, given in zip(made, layers):
        _add(project, group, layer, is_shown=given.is_shown)
    for water in reversed(waters):
        if (layer := water_layer(water)) is not None:
            layer.setCustomProperty(PART, WATER)
            _add(project, group, layer, is_shown=water is waters[-1])

    first, *_ = made
    project.setCrs(first.crs())
    extent = first.extent()
    extent.scale(1.2)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, first.crs()))
    add_layouts(project)
    is_written, reason = project.write(str(path)), project.error()
    project.clear()
    if not is_written:
        raise not_written(str(path), reason)


def part_of(layer: QgsMapLayer) -> str:
    """Empty for a layer that no study has made."""
    return str(layer.customProperty(PART, ""))


def _result_layer(given: ProjectLayer) -> QgsVectorLayer:
    """The GeoPackage's default style brings the fields' labels and the map tip."""
    layer = QgsVectorLayer(given.source, given.title, "ogr")
    layer.setCustomProperty(PART, "result")
    add_styles(layer, given.views)
    return layer


def _add(
    project: QgsProject, group: QgsLayerTreeGroup, layer: QgsMapLayer, *, is_shown: bool
) -> None:
    project.addMapLayer(layer, False)
    node = group.addLayer(layer)
    node.setItemVisibilityChecked(is_shown)
    node.setExpanded(is_shown)
