"""Lays the emergency plans out, each from a new page, in large type and with ruled lists."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from qgis.core import QgsPrintLayout, QgsProject

from ....core.i18n import tr
from ....core.study.documents.blocks import TextTable
from ....core.study.documents.emergency import EmergencyPlan
from . import items
from .items import Box
from .map_layers import PrintLayers
from .page_frame import PageFrame
from .pieces import Piece, PieceMaker, paginated
from .type_styles import BY_TORCH, TITLE


def emergency_layout(
    project: QgsProject, plans: Sequence[EmergencyPlan], frame: PageFrame, layers: PrintLayers
) -> QgsPrintLayout:
    """Each plan has page numbers of its own, and its flood on every page."""
    layout = items.new_layout(project, tr("Emergency plan"))
    maker, first = PieceMaker(layout, layers, BY_TORCH), 0
    for plan in plans:
        pieces, lists = [maker.text(plan.title, TITLE)], []
        for block, following in zip(plan.blocks, [*plan.blocks[1:], None]):
            if isinstance(block, TextTable):
                lists.append(_LongTable(layout, block))
                pieces += lists[-1].pieces()
            else:
                pieces += maker.pieces(block, following)
        placed = paginated(pieces)
        pages = placed[-1][1].page + 1
        own_frame = replace(frame, header=f"{plan.title} · {frame.header}")
        for page in range(pages):
            if first + page:
                items.add_page(layout)
            number = tr("Page {page} of {pages}", page=page + 1, pages=pages)
            own_frame.put_numbered(layout, first + page, number)
        for piece, box in placed:
            piece.draw(replace(box, page=first + box.page))
        for own in lists:
            own.draw()
        first += pages
    return layout


class _LongTable:
    """Its rows find their pages one by one. Each page then gets a table, under the headings."""

    def __init__(self, layout: QgsPrintLayout, given: TextTable) -> None:
        self._layout, self._given = layout, given
        self._widths = items.column_widths(given, BY_TORCH)
        self._boxes: list[Box] = []
        self._headings, *self._rows = items.row_heights(given, self._widths, BY_TORCH)

    def pieces(self) -> list[Piece]:
        first, *others = (
            Piece(height, self._boxes.append, above=0, headroom=self._headings)
            for height in self._rows
        )
        return [replace(first, above=first.headroom + 3, leads=bool(others)), *others]

    def draw(self) -> None:
        for _, on_page in groupby(zip(self._boxes, self._given.rows), lambda own: own[0].page):
            boxes, rows = zip(*on_page)
            part = replace(self._given, rows=rows)
            table = items.table(self._layout, part, BY_TORCH, self._widths)
            items.put_table(table, boxes[0].strip(-self._headings, items.table_height(table)))
