"""The station sheets: one page, which an atlas fills for each station."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemMap,
    QgsLayoutObject,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
)

from ....core.i18n import grouped, tr
from ....core.study.documents.sheets import StationSheets
from . import items, map_items
from .items import BOTTOM, FLUSH_RIGHT, WIDTH, Box, band
from .map_data import SHEET_MAP_HEIGHT, SHEET_SCALE
from .map_layers import PrintLayers
from .page_frame import BELOW_HEADER, PageFrame
from .type_styles import BODY, CELL, GREY, INK, SMALL, STRONG, STRONG_CELL, TITLE, TypeStyle

_PROPERTY = QgsLayoutObject.DataDefinedProperty
_NAME = TypeStyle(15, is_bold=True)
_SIDE = 27.0  # The width of the headings beside the texts.
_TEXT_WIDTH = WIDTH - _SIDE
_FLOOD_HEIGHT, _FORM_HEIGHT, _GAP = 5.6, 30.0, 2.5
_FLOOD_WIDTH, _WATER_WIDTH, _BAR_WIDTH = 74.0, 22.0, 44.0
_WATER, _CLASS = "#5b97cc", "#d3e6f5"


def sheet_layout(
    project: QgsProject,
    given: StationSheets,
    frame: PageFrame,
    layers: PrintLayers,
    *,
    scenario: int,
    flood_title: str,
) -> QgsPrintLayout:
    """The maps show this `scenario`. Each text gets the room that the longest of its kind needs."""
    layout = items.new_layout(project, tr("Station sheets"))
    number_box = frame.put(layout, 0)
    if not given.sheets:
        items.label(layout, tr("Station sheets"), TITLE, band(0, BELOW_HEADER + 1, 9))
        items.label(layout, given.limit, BODY, band(0, BELOW_HEADER + 13, 12))
        return layout
    _make_atlas(layout, layers)
    numbering = tr("Sheet {sheet} of {sheets}", sheet='[% "sheet" %]', sheets=len(given.sheets))
    items.label(layout, "", SMALL, number_box, FLUSH_RIGHT).setText(numbering)

    def room(field: str, style: TypeStyle, width: float) -> float:
        return max(style.height(getattr(sheet, field), width) for sheet in given.sheets)

    y = BELOW_HEADER
    for field, style in (("title", _NAME), ("subtitle", BODY), ("place", BODY)):
        height = room(field, style, WIDTH)
        items.field_label(layout, field, style, band(0, y, height))
        y += height + 0.5

    headings = {
        "threshold": tr("Threshold"),
        "supply": tr("Supplies"),
        "measure": tr("Measure"),
        "notes": tr("Assumed"),
    }
    heights = {field: max(room(field, CELL, _TEXT_WIDTH), 4) + _GAP for field in headings}
    floods = len(given.sheets[0].floods)
    floods_height = _FLOOD_HEIGHT * (floods + 1) + _GAP
    limit_height = SMALL.height(given.limit, WIDTH)
    bottom = BOTTOM - limit_height
    items.label(layout, given.limit, SMALL, band(0, bottom + 1, limit_height))
    stack = layers.sheet(scenario)
    legend = map_items.legend(layout, stack.own)
    legend_height = map_items.legend_height(legend)
    free = bottom - y - _FORM_HEIGHT - sum(heights.values()) - floods_height - legend_height - 12

    caption = tr("{flood} · scale 1:{scale}", flood=flood_title, scale=grouped(SHEET_SCALE))
    items.label(layout, STRONG.elided(caption, WIDTH), STRONG, band(0, y + 2, 5))
    box = band(0, y + 7, min(free, SHEET_MAP_HEIGHT))
    extent = (0, 0, box.width * SHEET_SCALE / 1000, box.height * SHEET_SCALE / 1000)
    _follow_the_station(map_items.map_item(layout, stack, layers.data.crs, box, extent), box)
    y = box.y + box.height + 1.5
    items.put(legend, band(0, y, legend_height))
    y += legend_height + 1.5
    _floods(layout, floods, y)
    y = _texts(layout, headings, heights, y + floods_height)
    _form(layout, band(0, y + 1, min(bottom - y - 2, 2 * _FORM_HEIGHT)))
    return layout


def _make_atlas(layout: QgsPrintLayout, layers: PrintLayers) -> None:
    atlas = layout.atlas()
    atlas.setCoverageLayer(layers.sheets())
    atlas.setPageNameExpression('"title"')
    atlas.setSortFeatures(True)
    atlas.setSortExpression('"sheet"')
    atlas.setEnabled(True)


def _follow_the_station(item: QgsLayoutItemMap, box: Box) -> None:
    """A station without a place gets no map, which would be that of the sheet before."""
    item.setAtlasDriven(True)
    item.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)
    for own in (item, map_items.scale_bar(item, box)):
        _define(own, _PROPERTY.ExcludeFromExports, "is_empty_or_null(@atlas_geometry)")


def _floods(layout: QgsPrintLayout, floods: int, y: float) -> None:
    """For each flood its water, in figures and as a bar that the threshold's line crosses."""
    bar_x = _FLOOD_WIDTH + _WATER_WIDTH + 3
    outcome_x = bar_x + _BAR_WIDTH + 3

    def cells(box: Box) -> list[Box]:
        return [
            box.column(0, _FLOOD_WIDTH),
            box.column(_FLOOD_WIDTH, _WATER_WIDTH),
            box.column(bar_x, _BAR_WIDTH),
            box.column(outcome_x, WIDTH - outcome_x),
        ]

    flood, water, bars, outcome = cells(band(0, y + 1, 4))
    items.label(layout, tr("Flood"), STRONG_CELL, flood)
    items.label(layout, tr("Water"), STRONG_CELL, water, FLUSH_RIGHT)
    items.label(layout, tr("The line is the threshold."), SMALL, bars)
    items.label(layout, tr("Outcome"), STRONG_CELL, outcome)
    for position in range(1, floods + 1):
        row = band(0, y + position * _FLOOD_HEIGHT, _FLOOD_HEIGHT)
        items.rule(layout, row)
        flood, water, bar, outcome = cells(row.strip(1.1, 3.9))
        items.field_label(layout, f"flood_{position}", CELL, flood)
        items.field_label(layout, f"water_{position}", CELL, water, FLUSH_RIGHT)
        items.field_label(layout, f"outcome_{position}", CELL, outcome)
        for field, colour in ((f"bar_to_{position}", _CLASS), (f"bar_{position}", _WATER)):
            shape = items.rectangle(layout, bar.strip(0.2, 3.1), colour)
            _define(shape, _PROPERTY.ItemWidth, f'max("{field}" * {_BAR_WIDTH}, 0.2)')
            _define(shape, _PROPERTY.ExcludeFromExports, f'"{field}" = 0')
    across = band(0, y + _FLOOD_HEIGHT, _FLOOD_HEIGHT * floods)
    mark = items.rectangle(layout, across.column(bar_x, 0.5), INK)
    _define(mark, _PROPERTY.PositionX, f'{bars.x - 0.25} + "threshold_at" * {_BAR_WIDTH}')


def _texts(
    layout: QgsPrintLayout, headings: Mapping[str, str], heights: Mapping[str, float], y: float
) -> float:
    for field, heading in headings.items():
        items.rule(layout, band(0, y, 0))
        box = band(0, y + 1.2, heights[field] - 1.5)
        items.label(layout, heading, STRONG_CELL, box.column(0, _SIDE))
        items.field_label(layout, field, CELL, box.column(_SIDE, _TEXT_WIDTH))
        y += heights[field]
    return y


def _form(layout: QgsPrintLayout, box: Box) -> None:
    items.rectangle(layout, box, outline=INK)
    inner = box.inset(2.5)
    items.label(layout, tr("To fill in at the station"), STRONG_CELL, inner.strip(0, 4))
    blanks = (
        (tr("Lowest opening above the ground (cm)"), 0, 66),
        (tr("Date"), 71, 33),
        (tr("Measured by"), 109, inner.width - 109),
    )
    for text, across, width in blanks:
        blank = inner.strip(12, 4).column(across, width)
        items.rule(layout, blank, GREY)
        items.label(layout, text, SMALL, blank.strip(0.6, 4))
    items.label(layout, tr("Remarks"), SMALL, inner.strip(18, 4))


def _define(item: QgsLayoutItem, key: QgsLayoutObject.DataDefinedProperty, formula: str) -> None:
    item.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(formula))
