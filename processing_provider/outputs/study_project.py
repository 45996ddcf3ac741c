"""A QGIS project that shows a study's results, and remembers the study."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsRasterTransparency,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ...core.i18n import tr
from ...core.study.sources import relative
from ...core.study.study import StudyScenario
from ..about import SCOPE, STUDY_ENTRY
from .drafts.draft import not_written
from .styles.renderers import add_styles, water_ramp
from .styles.views import WATER_COLOURS, View

# Marks the group and the layers that the panel replaces with those of its next run.
PART = "gridrisk/study_part"
WATER = "water"
_DEEPEST_M = 2.0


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
    scenarios: Sequence[StudyScenario],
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
    for scenario in reversed(scenarios):
        if (water := water_layer(scenario)) is not None:
            _add(project, group, water, is_shown=scenario is scenarios[-1])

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


def water_layer(scenario: StudyScenario) -> QgsRasterLayer | None:
    """None unless it is one raster of depths, since anything else would be coloured wrongly."""
    maps = scenario.maps
    is_plain = not (maps.terrain or maps.classes or maps.depth_variable)
    if not is_plain or Path(maps.depth).suffix.lower() not in (".tif", ".tiff", ".asc", ".vrt"):
        return None
    # A default style would read the raster for statistics, and save them beside it.
    options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsRasterLayer(
        maps.depth, tr("Depth: {scenario}", scenario=scenario.name), "gdal", options
    )
    if not layer.isValid() or layer.bandCount() != 1 or layer.dataProvider().colorTable(1):
        return None
    unit = maps.unit
    water_ramp(layer, WATER_COLOURS[1:], most=_DEEPEST_M / unit.metres, unit=unit.symbol)
    _hide_dry_cells(layer)
    layer.setCustomProperty(PART, WATER)
    return layer


def part_of(layer: QgsMapLayer) -> str:
    """Empty for a layer that no study has made."""
    return str(layer.customProperty(PART, ""))


def _hide_dry_cells(layer: QgsRasterLayer) -> None:
    """Many maps hold 0 or an undeclared -9999 on dry land, which would look like shallow water."""
    dry = QgsRasterTransparency.TransparentSingleValuePixel()
    dry.min, dry.max, dry.percentTransparent = -sys.float_info.max, 0.0, 100.0
    transparency = QgsRasterTransparency()
    transparency.setTransparentSingleValuePixelList([dry])
    layer.renderer().setRasterTransparency(transparency)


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
