"""Lays the board paper's blocks out on pages."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from qgis.core import QgsPrintLayout, QgsProject

from ....core.i18n import plural, tr
from ....core.study.documents import blocks as b
from ....core.study.documents.digest import only_if
from ....core.study.documents.paper import MOST_PAGES, Paper
from ....core.study.station_story import sentences
from . import curve_items, items, map_data, map_items
from .items import BOTTOM, WIDTH, Box, band
from .map_data import OVERVIEW_PROPORTION
from .map_layers import PrintLayers
from .page_frame import BELOW_HEADER, PageFrame
from .type_styles import ACCENT, BODY, FIGURE, HEADING, LEAD, SMALL, STRONG, TINT, TITLE, TypeStyle

_GAP, _PADDING, _INDENT = 3.0, 3.5, 4.5


@dataclass(frozen=True)
class _Piece:
    """What is not parted by a page's end.

    Attributes:
        above: The space before it, except at the top of a page.
        leads: It stays with the next one.
        shrinks: It gives way, so that the first page holds all that belongs on it.
        spare: Pieces of the highest number are left out first, if the paper gets too long.
    """

    height: float
    draw: Callable[[Box], object]
    above: float = _GAP
    leads: bool = False
    begins_page: bool = False
    shrinks: bool = False
    spare: int = 0


def paper_layout(
    project: QgsProject, paper: Paper, frame: PageFrame, layers: PrintLayers
) -> QgsPrintLayout:
    layout = items.new_layout(project, tr("Board paper"))
    maker = _PieceMaker(layout, layers)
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


def _within_the_pages(pieces: list[_Piece], more: _Piece) -> list[tuple[_Piece, Box]]:
    """Gives up a new page after the first, the spare pictures, and at last the final points."""
    second = next(position for position, own in enumerate(pieces) if own.begins_page)
    excess = BELOW_HEADER + sum(own.above + own.height for own in pieces[:second]) - BOTTOM
    pieces = [
        replace(own, height=own.height - max(excess, 0)) if own.shrinks else own for own in pieces
    ]
    crowded = [replace(own, begins_page=n == second) for n, own in enumerate(pieces)]
    for kept in (pieces, *([own for own in crowded if own.spare < least] for least in (3, 2, 1))):
        if (placed := _paginated(kept))[-1][1].page < MOST_PAGES:
            return placed
    while (placed := _paginated([*kept, more]))[-1][1].page >= MOST_PAGES:
        kept.pop()
    return placed


def _paginated(pieces: Sequence[_Piece]) -> list[tuple[_Piece, Box]]:
    placed, page, y = [], 0, BELOW_HEADER
    for position, piece in enumerate(pieces):
        needed = 0.0
        for own in pieces[position:]:
            needed += own.above + own.height
            if not own.leads:
                break
        if y > BELOW_HEADER and (piece.begins_page or y + needed > BOTTOM):
            page, y = page + 1, BELOW_HEADER
        y += piece.above if y > BELOW_HEADER else 1
        placed.append((piece, band(page, y, piece.height)))
        y += piece.height
    return placed


class _PieceMaker:
    def __init__(self, layout: QgsPrintLayout, layers: PrintLayers) -> None:
        self._layout, self._layers = layout, layers
        self._begins_page = False

    def pieces(self, block: b.Block, following: b.Block | None) -> list[_Piece]:
        if isinstance(block, b.NewPage):
            self._begins_page = True
            return []
        first, *others = self._pieces(block, following)
        first, self._begins_page = replace(first, begins_page=self._begins_page), False
        return [first, *others]

    def _pieces(self, block: b.Block, following: b.Block | None) -> list[_Piece]:
        if isinstance(block, b.Heading):
            spare = 2 if isinstance(following, b.BudgetCurve) else 0
            return [replace(self.text(block.text, HEADING), above=7, leads=True, spare=spare)]
        if isinstance(block, b.Lead):
            return [self._lead(block)]
        if isinstance(block, b.Figures):
            return [self._figures(block)]
        if isinstance(block, b.BulletList):
            return list(map(self.point, block.texts))
        if isinstance(block, b.TextTable):
            table = items.table(self._layout, block)
            return [_Piece(items.table_height(table), partial(items.put_table, table))]
        if isinstance(block, b.BudgetCurve):
            draw = partial(curve_items.draw_curve, self._layout, block)
            caption = replace(self.text(block.caption, BODY), leads=True, spare=2)
            return [caption, _Piece(curve_items.HEIGHT, draw, spare=2)]
        if isinstance(block, b.MapBlock):
            return self._maps(block)
        return [replace(self.text(str(block), BODY), leads=isinstance(following, b.TextTable))]

    def text(self, text: str, style: TypeStyle) -> _Piece:
        return _Piece(style.height(text, WIDTH), partial(items.label, self._layout, text, style))

    def point(self, text: str) -> _Piece:
        def draw(box: Box) -> None:
            items.label(self._layout, "–", BODY, box.column(0, _INDENT))
            items.label(self._layout, text, BODY, box.column(_INDENT, WIDTH - _INDENT))

        return _Piece(BODY.height(text, WIDTH - _INDENT), draw, above=1.6)

    def _lead(self, lead: b.Lead) -> _Piece:
        room = WIDTH - 2 * _PADDING - 1
        title_height = HEADING.height(lead.title, room) + 1
        text_height = LEAD.height(lead.text, room)

        def draw(box: Box) -> None:
            items.rectangle(self._layout, box, TINT)
            items.rectangle(self._layout, box.column(0, 1), ACCENT)
            inner = box.inset(_PADDING).column(1, room)
            items.label(self._layout, lead.title, HEADING, inner.strip(0, title_height))
            items.label(self._layout, lead.text, LEAD, inner.strip(title_height, text_height))

        return _Piece(title_height + text_height + 2 * _PADDING, draw, above=5)

    def _figures(self, block: b.Figures) -> _Piece:
        pitch = (WIDTH + _GAP) / len(block.figures)
        room = pitch - _GAP
        widest = max(FIGURE.width(own.value) for own in block.figures)
        style = replace(FIGURE, points=FIGURE.points * min(1, 0.94 * room / widest))
        value_height = FIGURE.height("0", room) + 0.5
        label_height = max(SMALL.height(own.label, room) for own in block.figures)

        def draw(box: Box) -> None:
            for position, figure in enumerate(block.figures):
                own = box.column(position * pitch, room)
                items.label(self._layout, figure.value, style, own.strip(0, value_height))
                items.label(
                    self._layout, figure.label, SMALL, own.strip(value_height, label_height)
                )

        return _Piece(value_height + label_height, draw, above=6)

    def _maps(self, block: b.MapBlock) -> list[_Piece]:
        is_large = len(block.scenarios) == 1
        per_row = 1 if is_large else 2
        width = (WIDTH + _GAP) / per_row - _GAP
        data = self._layers.data
        stacks = [self._layers.overview(own, is_large=is_large) for own in block.scenarios]

        def draw_row(first: int, box: Box) -> None:
            for column, stack in enumerate(stacks[first : first + per_row]):
                own = box.column(column * (width + _GAP), (box.height - 5) * OVERVIEW_PROPORTION)
                title = STRONG.elided(block.titles[first + column], width)
                items.label(self._layout, title, STRONG, own.strip(0, 5))
                own = own.strip(5, box.height - 5)
                item = map_items.map_item(self._layout, stack, data.crs, own, data.overview.extent)
                map_items.scale_bar(item, own)

        legend = map_items.legend(self._layout, stacks[-1].own)
        height = 5 + width / OVERVIEW_PROPORTION
        pieces = [
            _Piece(height, partial(draw_row, first), leads=True, shrinks=is_large)
            for first in range(0, len(stacks), per_row)
        ]
        pieces.append(
            _Piece(map_items.legend_height(legend), partial(items.put, legend), above=1.5)
        )
        if is_large and (caption := self._caption(block)):
            pieces.append(replace(self.text(caption, SMALL), above=1))
        return [replace(own, spare=0 if is_large else 1) for own in pieces]

    def _caption(self, block: b.MapBlock) -> str:
        data = self._layers.data
        beyond = plural(
            data.beyond,
            "One station lies beyond this map.",
            "{Spelled} stations lie beyond this map.",
        )
        return sentences(
            block.caption,
            only_if(data.beyond, beyond),
            only_if(not data.shows_dry, tr("Dry stations are not drawn.")),
            only_if(
                map_data.water_name(block.scenarios[0]) not in data.water,
                tr("The water has the colours of the web service that it comes from."),
            ),
        )
