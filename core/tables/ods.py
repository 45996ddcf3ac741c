"""The hidden sheets of an OpenDocument spreadsheet, and the units and durations that it shows."""

from __future__ import annotations

import re
from collections import defaultdict
from datetime import timedelta

from ..progress import Progress
from .durations import hours_in_text
from .number_texts import parse_number
from .units import parse_unit
from .workbook import Attributes, SheetCell, SheetCells, SheetRows, ZippedXml

_CONTENT = "content.xml"
_HIDES = re.compile(rb'table:display="false"')
_TELLS = re.compile(rb'office:time-value=|office:value="[^>]*>\s*<text:p>[^<]*[A-Za-z\x80-\xff]')
_HIDES_OR_MERGES = re.compile(rb'table:visibility="[cf]|table:number-rows-spanned="(?!1")')
_MOST_REPEATS = 1 << 20  # The rows of a sheet.


class OdsWorkbook:
    def __init__(self, file: ZippedXml) -> None:
        self._file = file

    def hidden_sheets(self) -> set[str]:
        hiding, hidden = set(), set()
        style = ""

        def start(name: str, own: Attributes) -> None:
            nonlocal style
            if name == "style":
                style = own.get("style:name", "")
            elif name == "table-properties" and own.get("table:display") == "false":
                hiding.add(style)
            elif name == "table" and own.get("table:style-name") in hiding:
                hidden.add(own.get("table:name", ""))

        if self._file.mentions(_CONTENT, _HIDES):
            self._file.parse(_CONTENT, start, str)
        return hidden

    def rows(self, sheet: str, progress: Progress) -> SheetRows:
        reader = _SheetReader(sheet)
        if self._file.mentions(_CONTENT, _HIDES_OR_MERGES, progress.part(0, 0.2)):
            self._file.parse(_CONTENT, reader.start, str, progress=progress.part(0.2, 1))
        return reader.rows

    def has_telling_formats(self) -> bool:
        return self._file.mentions(_CONTENT, _TELLS)

    def cells(self, sheet: str, progress: Progress) -> SheetCells:
        reader = _SheetReader(sheet)
        self._file.parse(_CONTENT, reader.start, reader.end, reader.texts.append, progress)
        return dict(reader.cells)


class _SheetReader:
    """A cell holds its value and also the text that it shows, so the formats need no reading."""

    def __init__(self, sheet: str) -> None:
        self.cells: SheetCells = defaultdict(dict)
        self.rows = SheetRows()
        self.texts: list[str] = []
        self._sheet = sheet
        self._is_inside = False
        self._rows = self._columns = range(0)
        self._cell: Attributes = {}

    def start(self, name: str, own: Attributes) -> None:
        if name == "table":
            self._is_inside, self._rows = own.get("table:name") == self._sheet, range(1)
        elif name == "table-row":
            self._rows = _following(self._rows, own.get("table:number-rows-repeated"))
            self._columns = range(0)
            if self._is_inside and own.get("table:visibility", "visible") != "visible":
                self.rows.hidden.update(self._rows)
        elif name in ("table-cell", "covered-table-cell"):
            self._columns = _following(self._columns, own.get("table:number-columns-repeated"))
            self._cell = own
            self.texts.clear()
            if self._is_inside and (span := int(own.get("table:number-rows-spanned", 1))) > 1:
                top = self._rows.start
                self.rows.merged.append((self._columns.start, range(top, top + span)))
        elif name == "s":
            self.texts.append(" ")

    def end(self, name: str) -> None:
        if name == "annotation":
            self.texts.clear()
        elif name == "table-cell" and self._is_inside and (cell := self._read()):
            for column in self._columns:
                self.cells[column].update(dict.fromkeys(self._rows, cell))

    def _read(self) -> SheetCell | None:
        if hours := self._cell.get("office:time-value"):
            found = hours_in_text(hours)
            return None if found is None else SheetCell(timedelta(hours=found))
        if not (stored := self._cell.get("office:value")):
            return None
        return SheetCell(float(stored), _unit_shown(float(stored), "".join(self.texts)))


def _following(last: range, repeats: str | None) -> range:
    return range(last.stop, last.stop + min(int(repeats or 1), _MOST_REPEATS))


def _unit_shown(stored: float, text: str) -> str:
    """That of the stored number, which a format may show in thousands or millions."""
    shown = parse_number(text)
    if shown is None or (unit := parse_unit(shown.unit)) is None:
        return ""
    for divisor in (1, 1e3, 1e6):
        if any(abs(stored / divisor - own) <= 0.501 for own in shown.readings.values()):
            smaller = unit.divided(divisor)
            return smaller.text if smaller else unit.text if divisor == 1 else ""
    return ""
