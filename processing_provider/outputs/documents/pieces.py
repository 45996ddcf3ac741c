"""Turns a document's blocks into pieces, and those into pages."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from qgis.core import QgsPrintLayout

from ....core.i18n import plural, tr
from ....core.study.documents import blocks as b
from ....core.study.documents.digest import only_if
from ....core.study.station_story import sentences
from . import curve_items, items, map_data, map_items
from .items import BOTTOM, WIDTH, Box, band
from .map_data import OVERVIEW_PROPORTION
from .map_layers import PrintLayers
from .page_frame import BELOW_HEADER
from .type_styles import (
    ACCENT,
    FIGURE,
    HEADING,
    LEAD,
    STRONG,
    TINT,
    Typefaces,
    TypeStyle,
)

_GAP, _PADDING, _INDENT = 3.0, 3.5, 4.5


@dataclass(frozen=True)
class Piece:
    """What is not parted by a page's end.

    Attributes:
        above: The space before it, except at the top of a page.
        headroom: The space before it there, for a table's headings.
        leads: It stays with the next one.
        shrinks: It gives way, so that the first page holds all that belongs on it.
        spare: Pieces of the highest number are left out first, if the paper gets too long.
    """

    height: float
    draw: Callable[[Box], object]
    above: float = _GAP
    headroom: float = 0
    leads: bool = False
    begins_page: bool = False
    shrinks: bool = False
    spare: int = 0


def paginated(pieces: Sequence[Piece]) -> list[tuple[Piece, Box]]:
    placed, page, y = [], 0, BELOW_HEADER
    for position, piece in enumerate(pieces):
        needed = 0.0
        for own in pieces[position:]:
            needed += own.above + own.height
            if not own.leads:
                break
        if y > BELOW_HEADER and (piece.begins_page or y + needed > BOTTOM):
            page, y = page + 1, BELOW_HEADER
        y += piece.above if y > BELOW_HEADER else 1 + piece.headroom
        placed.append((piece, band(page, y, piece.height)))
        y += piece.height
    return placed


class PieceMaker:
    def __init__(self, layout: QgsPrintLayout, layers: PrintLayers, faces: Typefaces) -> None:
        self._layout, self._layers, self._faces = layout, layers, faces
        self._begins_page = False

    def pieces(self, block: b.Block, following: b.Block | None) -> list[Piece]:
        if isinstance(block, b.NewPage):
            self._begins_page = True
            return []
        first, *others = self._pieces(block, following)
        first, self._begins_page = replace(first, begins_page=self._begins_page), False
        return [first, *others]

    def _pieces(self, block: b.Block, following: b.Block | None) -> list[Piece]:
        if isinstance(block, b.Heading):
            spare = 2 if isinstance(following, b.BudgetCurve) else 0
            return [
                replace(
                    self.text(block.text, self._faces.heading), above=7, leads=True, spare=spare
                )
            ]
        if isinstance(block, b.Lead):
            return [self._lead(block)]
        if isinstance(block, b.Figures):
            return [self._figures(block)]
        if isinstance(block, b.BulletList):
            return list(map(self.point, block.texts))
        if isinstance(block, b.TextTable):
            table = items.table(self._layout, block, self._faces)
            return [Piece(items.table_height(table), partial(items.put_table, table))]
        if isinstance(block, b.BudgetCurve):
            draw = partial(curve_items.draw_curve, self._layout, block)
            caption = replace(self.text(block.caption, self._faces.body), leads=True, spare=2)
            return [caption, Piece(curve_items.HEIGHT, draw, spare=2)]
        if isinstance(block, b.MapBlock):
            return self._maps(block)
        return [
            replace(
                self.text(str(block), self._faces.body), leads=isinstance(following, b.TextTable)
            )
        ]

    def text(self, text: str, style: TypeStyle) -> Piece:
        return Piece(style.height(text, WIDTH), partial(items.label, self._layout, text, style))

    def point(self, text: str) -> Piece:
        body = self._faces.body

        def draw(box: Box) -> None:
            items.label(self._layout, "–", body, box.column(0, _INDENT))
            items.label(self._layout, text, body, box.column(_INDENT, WIDTH - _INDENT))

        return Piece(body.height(text, WIDTH - _INDENT), draw, above=1.6)

    def _lead(self, lead: b.Lead) -> Piece:
        room = WIDTH - 2 * _PADDING - 1
        title_height = HEADING.height(lead.title, room) + 1
        text_height = LEAD.height(lead.text, room)

        def draw(box: Box) -> None:
            items.rectangle(self._layout, box, TINT)
            items.rectangle(self._layout, box.column(0, 1), ACCENT)
            inner = box.inset(_PADDING).column(1, room)
            items.label(self._layout, lead.title, HEADING, inner.strip(0, title_height))
            items.label(self._layout, lead.text, LEAD, inner.strip(title_height, text_height))

        return Piece(title_height + text_height + 2 * _PADDING, draw, above=5)

    def _figures(self, block: b.Figures) -> Piece:
        small = self._faces.small
        pitch = (WIDTH + _GAP) / len(block.figures)
        room = pitch - _GAP
        widest = max(FIGURE.width(own.value) for own in block.figures)
        style = replace(FIGURE, points=FIGURE.points * min(1, 0.94 * room / widest))
        value_height = FIGURE.height("0", room) + 0.5
        label_height = max(small.height(own.label, room) for own in block.figures)

        def draw(box: Box) -> None:
            for position, figure in enumerate(block.figures):
                own = box.column(position * pitch, room)
                items.label(self._layout, figure.value, style, own.strip(0, value_height))
                items.label(
                    self._layout, figure.label, small, own.strip(value_height, label_height)
                )

        return Piece(value_height + label_height, draw, above=6)

    def _maps(self, block: b.MapBlock) -> list[Piece]:
        is_large = len(block.scenarios) == 1
        per_row = 1 if is_large else 2
        width = (WIDTH + _GAP) / per_row - _GAP
        data = self._layers.data
        stacks = [
            self._layers.repairs(own)
            if block.shows_repairs
            else self._layers.overview(own, is_large=is_large)
            for own in block.scenarios
        ]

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
            Piece(height, partial(draw_row, first), leads=True, shrinks=is_large)
            for first in range(0, len(stacks), per_row)
        ]
        pieces.append(Piece(map_items.legend_height(legend), partial(items.put, legend), above=1.5))
        if is_large and (caption := self._caption(block)):
            pieces.append(replace(self.text(caption, self._faces.small), above=1))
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
