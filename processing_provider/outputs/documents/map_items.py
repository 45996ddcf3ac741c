"""A map on a layout, with its scale bar and its legend."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QColor

from ....core.geometry.crs import Crs
from .items import Box, put
from .map_layers import MapStack
from .type_styles import RULE, SMALL, TypeStyle

_LEGEND_COLUMNS = 4
_STYLES = QgsLegendStyle.Style


def map_item(
    layout: QgsPrintLayout, stack: MapStack, crs: Crs | None, box: Box, extent: Sequence[float]
) -> QgsLayoutItemMap:
    item = QgsLayoutItemMap(layout)
    if crs is not None:
        item.setCrs(crs.definition)  # First: QGIS 3.22 can crash when it places a map without one.
    put(item, box)
    item.setLayers([*stack.own, *stack.beneath])
    item.setKeepLayerSet(True)
    item.setMapFlags(QgsLayoutItemMap.MapItemFlags())  # No labels that the edge cuts.
    item.zoomToExtent(QgsRectangle(*extent))
    item.setFrameEnabled(True)
    item.setFrameStrokeColor(QColor(RULE))
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    return item


def scale_bar(item: QgsLayoutItemMap, box: Box) -> QgsLayoutItemScaleBar:
    """In the map's lower left corner. It measures in the map's units, which are metres."""
    fifth_m = item.extent().width() / 5
    power = 10 ** math.floor(math.log10(fifth_m))
    metres = max(step * power for step in (1, 2, 5) if step * power <= fifth_m)
    per_unit, unit = (1000, "km") if metres >= 1000 else (1, "m")
    bar = QgsLayoutItemScaleBar(item.layout())
    item.layout().addLayoutItem(bar)
    bar.setLinkedMap(item)
    item.addLabelBlockingItem(bar)
    bar.setStyle("Line Ticks Up")
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(1)
    bar.setUnitsPerSegment(metres)
    bar.setMapUnitsPerScaleBarUnit(per_unit)
    bar.setUnitLabel(unit)
    bar.setTextFormat(TypeStyle(7).text_format())
    bar.setHeight(1.0)
    bar.setLabelBarSpace(0.6)
    bar.setBoxContentSpace(0.8)
    bar.setBackgroundEnabled(True)
    bar.resizeToMinimumWidth()
    bar.attemptResize(bar.minimumSize())
    down = box.y + box.height - bar.rect().height() - 0.6
    bar.attemptMove(QgsLayoutPoint(box.x + 0.6, down), page=box.page)
    return bar


def legend(layout: QgsPrintLayout, layers: Sequence[QgsMapLayer]) -> QgsLayoutItemLegend:
    """Not yet on a page."""
    item = QgsLayoutItemLegend(layout)
    item.setAutoUpdateModel(False)
    root = item.model().rootGroup()
    root.clear()
    for layer in layers:
        QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), _STYLES.Hidden)
    item.setTitle("")
    item.setBackgroundEnabled(False)
    item.setColumnCount(_LEGEND_COLUMNS)
    item.setSplitLayer(True)
    item.setColumnSpace(7)
    item.setBoxSpace(0)
    item.setSymbolWidth(5.5)
    item.setSymbolHeight(3)
    item.setMaximumSymbolSize(3.8)
    item.setStyleMargin(_STYLES.Symbol, QgsLegendStyle.Side.Top, 1)
    item.setStyleMargin(_STYLES.Subgroup, QgsLegendStyle.Side.Top, 0)
    style = item.rstyle(_STYLES.SymbolLabel)
    if hasattr(style, "setTextFormat"):  # From QGIS 3.30 on.
        style.setTextFormat(TypeStyle(SMALL.points).text_format())
    else:
        style.setFont(SMALL.font())
    return item


def legend_height(item: QgsLayoutItemLegend) -> float:
    return float(QgsLegendRenderer(item.model(), item.legendSettings()).minimumSize().height()) + 1
