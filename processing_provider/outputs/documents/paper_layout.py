"""Lays the board paper's blocks out on pages."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsPrintLayout, QgsProject

from ....core.i18n import tr
from ....core.study.documents.paper import MOST_PAGES, Paper
from . import items
from .items import BOTTOM, Box
from .map_layers import PrintLayers
from .page_frame import BELOW_HEADER, PageFrame
from .pieces import Piece, PieceMaker, paginated
from .type_styles import (
    AT_A_DESK,
    TITLE,
)


def paper_layout(
    project: QgsProject, paper: Paper, frame: PageFrame, layers: PrintLayers
) -> QgsPrintLayout:
    layout = items.new_layout(project, tr("Board paper"))
    maker = PieceMaker(layout, layers, AT_A_DESK)
    pieces = [maker.text(paper.title, TITLE)]
    for block, following in zip(paper.blocks, [*paper.blocks[1:], None]):
        pieces += maker.pieces(block, following)
    more = getattr(paper.blocks[-1], "more", "")
    placed = _within_the_pages(pieces, maker.point(more))
    pages = placed[-1][1].page + 1
    for page in range(pages):
        if page:
            items.add_page(layout)
        frame.put_numbered(layout, page, tr("Page {page} of {pages}", page=page + 1, pages=pages))
    for piece, box in placed:
        piece.draw(box)
    return layout


def _within_the_pages(pieces: list[Piece], more: Piece) -> list[tuple[Piece, Box]]:
    """Gives up a new page after the first, the spare pictures, and at last the final points."""
    second = next(position for position, own in enumerate(pieces) if own.begins_page)
    excess = BELOW_HEADER + sum(own.above + own.height for own in pieces[:second]) - BOTTOM
    pieces = [
        replace(own, height=own.height - max(excess, 0)) if own.shrinks else own for own in pieces
    ]
    crowded = [replace(own, begins_page=n == second) for n, own in enumerate(pieces)]
    for kept in (pieces, *([own for own in crowded if own.spare < least] for least in (3, 2, 1))):
        if (placed := paginated(kept))[-1][1].page < MOST_PAGES:
            return placed
    while (placed := paginated([*kept, more]))[-1][1].page >= MOST_PAGES:
        kept.pop()
    return placed
