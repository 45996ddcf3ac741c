"""Puts plain items on a layout's pages: labels, boxes, lines, pictures and tables."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from qgis.core import (
    QgsFillSymbol,
    QgsLayoutFrame,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemPolyline,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsPrintLayout,
    QgsProject,
    QgsTableCell,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QPolygonF

from ....core.study.documents.blocks import TextTable
from .type_styles import AT_A_DESK, RULE, TINT, Typefaces, TypeStyle, unbroken

Item = TypeVar("Item", bound=QgsLayoutItem)

LEFT, WIDTH, TOP, BOTTOM = 20.0, 172.0, 14.0, 278.0  # On A4, with room for punching holes.
FLUSH_LEFT = Qt.AlignmentFlag.AlignLeft
FLUSH_RIGHT = Qt.AlignmentFlag.AlignRight
CENTRED = Qt.AlignmentFlag.AlignHCenter
_CELL_MARGIN, _GRID = 1.2, 0.15
_AROUND_A_ROW = 2 * _CELL_MARGIN + _GRID
_EVALUATED = re.compile(r"\[(?=%)|\$(?=CURRENT_DATE)")


@dataclass(frozen=True)
class Box:
    """A rectangle on a page, which is counted from 0."""

    page: int
    x: float
    y: float
    width: float
    height: float

    def inset(self, margin: float) -> Box:
        return replace(
            self,
            x=self.x + margin,
            y=self.y + margin,
            width=self.width - 2 * margin,
            height=self.height - 2 * margin,
        )

    def strip(self, down: float, height: float) -> Box:
        return replace(self, y=self.y + down, height=height)

    def column(self, across: float, width: float) -> Box:
        return replace(self, x=self.x + across, width=width)


def band(page: int, y: float, height: float) -> Box:
    """From margin to margin."""
    return Box(page=page, x=LEFT, y=y, width=WIDTH, height=height)


def new_layout(project: QgsProject, name: str) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.setName(name)
    add_page(layout)
    return layout


def add_page(layout: QgsPrintLayout) -> None:
    page = QgsLayoutItemPage(layout)
    page.setPageSize("A4", QgsLayoutItemPage.Orientation.Portrait)
    layout.pageCollection().addPage(page)


def put(item: Item, box: Box) -> Item:
    item.layout().addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(box.width, box.height))
    item.attemptMove(QgsLayoutPoint(box.x, box.y), page=box.page)
    return item


def label(
    layout: QgsPrintLayout,
    text: str,
    style: TypeStyle,
    box: Box,
    alignment: Qt.AlignmentFlag = FLUSH_LEFT,
) -> QgsLayoutItemLabel:
    """The text stays text, although a label would evaluate `[% … %]` and `$CURRENT_DATE`."""
    inert = _EVALUATED.sub(lambda found: f"[% '{found[0]}' %]", unbroken(text))
    return _label(layout, inert, style, box, alignment)


def field_label(
    layout: QgsPrintLayout,
    field: str,
    style: TypeStyle,
    box: Box,
    alignment: Qt.AlignmentFlag = FLUSH_LEFT,
) -> QgsLayoutItemLabel:
    """Shows a field of the atlas's feature."""
    return _label(layout, f'[% "{field}" %]', style, box, alignment)


def _label(
    layout: QgsPrintLayout, text: str, style: TypeStyle, box: Box, alignment: Qt.AlignmentFlag
) -> QgsLayoutItemLabel:
    item = QgsLayoutItemLabel(layout)
    item.setText(text)
    if hasattr(item, "setTextFormat"):  # From QGIS 3.24 on.
        item.setTextFormat(style.text_format())
    else:
        item.setFont(style.font())
        item.setFontColor(QColor(style.colour))
    item.setMargin(0)
    item.setHAlign(alignment)
    item.setVAlign(Qt.AlignmentFlag.AlignTop)
    return put(item, box)


def rectangle(
    layout: QgsPrintLayout, box: Box, fill: str = "", outline: str = ""
) -> QgsLayoutItemShape:
    item = QgsLayoutItemShape(layout)
    item.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
    look = {
        "color": fill or "white",
        "style": "solid" if fill else "no",
        "outline_color": outline or "white",
        "outline_style": "solid" if outline else "no",
        "outline_width": "0.25",
        "joinstyle": "miter",
    }
    item.setSymbol(QgsFillSymbol.createSimple(look))
    return put(item, box)


def rule(layout: QgsPrintLayout, box: Box, colour: str = RULE) -> None:
    """Along the top of the box."""
    rectangle(layout, box.strip(0, 0.2), colour)


def line(
    layout: QgsPrintLayout,
    page: int,
    points: Sequence[tuple[float, float]],
    colour: str,
    width: float,
    style: str = "solid",
) -> None:
    top = layout.pageCollection().page(page).pos().y()
    item = QgsLayoutItemPolyline(QPolygonF([QPointF(x, top + y) for x, y in points]), layout)
    look = {"color": colour, "width": str(width), "line_style": style, "joinstyle": "round"}
    item.setSymbol(QgsLineSymbol.createSimple(look))
    layout.addLayoutItem(item)


def picture(layout: QgsPrintLayout, path: str, box: Box) -> None:
    """As large as fits, in the box's upper right corner."""
    item = put(QgsLayoutItemPicture(layout), box)
    item.setPictureAnchor(QgsLayoutItem.ReferencePoint.UpperRight)
    item.setPicturePath(path)


def table(
    layout: QgsPrintLayout,
    given: TextTable,
    faces: Typefaces = AT_A_DESK,
    widths: Sequence[float] = (),
) -> QgsLayoutItemManualTable:
    """From margin to margin, and not yet on a page."""
    widths = widths or column_widths(given, faces)
    contents = []
    for texts, style in _styled_rows(given, faces):
        cells = []
        for text, column, width in zip(texts, given.columns, widths):
            cell = QgsTableCell("\n".join(style.lines(text, width)))
            cell.setTextFormat(style.text_format())
            cell.setHorizontalAlignment(FLUSH_RIGHT if column.is_number else FLUSH_LEFT)
            cell.setBackgroundColor(QColor(TINT if style.is_bold else "white"))
            cells.append(cell)
        contents.append(cells)
    made = QgsLayoutItemManualTable.create(layout)
    layout.addMultiFrame(made)
    made.setContentTextFormat(faces.cell.text_format())
    made.setCellMargin(_CELL_MARGIN)
    made.setVerticalGrid(bool(faces.least_row))
    made.setGridColor(QColor(faces.rule))
    made.setGridStrokeWidth(_GRID)
    made.setTableContents(contents)
    made.setColumnWidths(list(widths))
    made.setRowHeights([own - _AROUND_A_ROW for own in row_heights(given, widths, faces)])
    return made


def _styled_rows(given: TextTable, faces: Typefaces) -> list[tuple[Sequence[str], TypeStyle]]:
    """The headings first."""
    rows = [(texts, faces.cell) for texts in given.rows]
    if given.has_total:
        rows[-1] = given.rows[-1], faces.strong_cell
    return [([column.heading for column in given.columns], faces.strong_cell), *rows]


def row_heights(given: TextTable, widths: Sequence[float], faces: Typefaces) -> list[float]:
    """With their margins; that of the headings first."""
    return [
        max(max(map(style.height, texts, widths)) - 0.4, faces.least_row) + _AROUND_A_ROW
        for texts, style in _styled_rows(given, faces)
    ]


def column_widths(given: TextTable, faces: Typefaces) -> list[float]:
    """A column of figures gets room for its longest word, and the others share the rest."""
    room = WIDTH - 2 * _CELL_MARGIN * len(given.columns)
    shares = sum(column.share for column in given.columns)
    widths = [room * column.share / shares for column in given.columns]
    for position, column in enumerate(given.columns):
        if column.is_number:
            longest = max(
                max(style.width(word), faces.strong_cell.width(word))
                for texts, style in _styled_rows(given, faces)
                for word in texts[position].split(" ")
            )
            widths[position] = max(min(widths[position], 2 * longest), 1.04 * longest)
    of_figures = sum(own for own, column in zip(widths, given.columns) if column.is_number)
    factor = (room - of_figures) / (sum(widths) - of_figures)
    return [own if column.is_number else own * factor for own, column in zip(widths, given.columns)]


def table_height(made: QgsLayoutItemManualTable) -> float:
    """With a little to spare, since a frame leaves out a row that does not fit whole."""
    return float(sum(own + _AROUND_A_ROW for own in made.rowHeights())) + 1


def put_table(made: QgsLayoutItemManualTable, box: Box) -> None:
    frame = QgsLayoutFrame(made.layout(), made)
    made.addFrame(frame)
    frame.attemptResize(QgsLayoutSize(box.width, box.height))
    frame.attemptMove(QgsLayoutPoint(box.x, box.y), page=box.page)
