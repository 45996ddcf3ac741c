"""The documents' type, and how much room a text takes in it. Lengths are in millimetres."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

from qgis.core import QgsTextFormat
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

INK, GREY, RULE, TINT, ACCENT = "#1d2327", "#4f5a61", "#b4bbc0", "#eef3f7", "#14507f"
_MM_PER_POINT = 25.4 / 72
_MEASURED_PX = 200  # Large, so that a font's hinting does not count.
_SLACK = 0.97  # QGIS breaks a label's lines itself, and not alike in all versions.


def unbroken(text: str) -> str:
    """Keeps each figure on one line with its unit."""
    return re.sub(r"(?<=\d) (?=%(?!\])|€|cm\b|[mh]\b)", "\u00a0", text)


@dataclass(frozen=True)
class TypeStyle:
    points: float
    is_bold: bool = False
    colour: str = INK

    def font(self) -> QFont:
        font = QFont("Arial")
        font.setStyleHint(QFont.StyleHint.SansSerif)
        font.setPointSizeF(self.points)
        font.setBold(self.is_bold)
        return font

    def text_format(self) -> QgsTextFormat:
        text_format = QgsTextFormat()
        text_format.setFont(self.font())
        text_format.setSize(self.points)
        text_format.setColor(QColor(self.colour))
        return text_format

    @cached_property
    def _metrics(self) -> QFontMetricsF:
        font = self.font()
        font.setPixelSize(_MEASURED_PX)
        return QFontMetricsF(font)

    @property
    def _mm_per_px(self) -> float:
        return self.points * _MM_PER_POINT / _MEASURED_PX

    def width(self, text: str) -> float:
        return float(self._metrics.horizontalAdvance(text)) * self._mm_per_px

    def height(self, text: str, width: float) -> float:
        line = float(self._metrics.lineSpacing()) * self._mm_per_px
        return len(self.lines(text, width)) * line + 0.4

    def lines(self, text: str, width: float) -> list[str]:
        """Broken between words, and within one that is too long for a line."""
        room, lines = _SLACK * width, []
        for paragraph in unbroken(text).split("\n"):
            line = ""
            for word in paragraph.split(" "):
                if line and self.width(f"{line} {word}") <= room:
                    line += f" {word}"
                    continue
                if line:
                    lines.append(line)
                line = word
                while self.width(line) > room and len(line) > 1:
                    fitting = self._fitting(line, room)
                    lines.append(line[:fitting])
                    line = line[fitting:]
            lines.append(line)
        return lines

    def elided(self, text: str, width: float) -> str:
        """On one line."""
        if self.width(text) <= _SLACK * width:
            return text
        return text[: self._fitting(text, _SLACK * width - self.width("…"))] + "…"

    def _fitting(self, text: str, room: float) -> int:
        """How many characters fit; at least one."""
        too_many = (n for n in range(2, len(text) + 1) if self.width(text[:n]) > room)
        return next(too_many, len(text) + 1) - 1


TITLE = TypeStyle(18, is_bold=True)
HEADING = TypeStyle(12, is_bold=True, colour=ACCENT)
LEAD = TypeStyle(11.5)
FIGURE = TypeStyle(15, is_bold=True)
BODY = TypeStyle(9.5)
STRONG = TypeStyle(9.5, is_bold=True)
CELL = TypeStyle(8.5)
STRONG_CELL = TypeStyle(8.5, is_bold=True)
SMALL = TypeStyle(8, colour=GREY)


@dataclass(frozen=True)
class Typefaces:
    """The type of one document.

    Attributes:
        least_row: The height of a table's row, which may have to take handwriting.
        rule: The colour of a table's lines.
    """

    heading: TypeStyle
    body: TypeStyle
    small: TypeStyle
    cell: TypeStyle
    strong_cell: TypeStyle
    least_row: float = 0
    rule: str = RULE


AT_A_DESK = Typefaces(heading=HEADING, body=BODY, small=SMALL, cell=CELL, strong_cell=STRONG_CELL)
BY_TORCH = Typefaces(
    heading=TypeStyle(15, is_bold=True),
    body=TypeStyle(12),
    small=TypeStyle(10),
    cell=TypeStyle(12),
    strong_cell=TypeStyle(10, is_bold=True),
    least_row=6,
    rule=INK,
)
