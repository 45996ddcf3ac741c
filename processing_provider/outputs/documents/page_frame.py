"""What stands on every page of a document: whose it is, and when it was made."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsPrintLayout

from . import items
from .items import BOTTOM, FLUSH_RIGHT, TOP, WIDTH, Box, band
from .type_styles import SMALL

BELOW_HEADER = TOP + 11
_LOGO_WIDTH, _PAGE_NUMBER_WIDTH = 40.0, 32.0


@dataclass(frozen=True)
class PageFrame:
    """`logo` is the path of a picture, or empty."""

    header: str
    footer: str
    logo: str

    def put(self, layout: QgsPrintLayout, page: int) -> Box:
        """Returns the place for the page's number."""
        top, bottom = band(page, TOP - 2, 9), band(page, BOTTOM + 2, 4.5)
        room = WIDTH - _LOGO_WIDTH - 2
        items.label(layout, SMALL.elided(self.header, room), SMALL, top.strip(5, 4).column(0, room))
        if Path(self.logo).is_file():
            items.picture(layout, self.logo, top.column(WIDTH - _LOGO_WIDTH, _LOGO_WIDTH))
        items.rule(layout, top.strip(9.5, 0))
        items.rule(layout, bottom)
        room = WIDTH - _PAGE_NUMBER_WIDTH
        bottom = bottom.strip(1.2, 4)
        items.label(layout, SMALL.elided(self.footer, room), SMALL, bottom.column(0, room))
        return bottom.column(room, _PAGE_NUMBER_WIDTH)

    def put_numbered(self, layout: QgsPrintLayout, page: int, number: str) -> None:
        items.label(layout, number, SMALL, self.put(layout, page), FLUSH_RIGHT)
