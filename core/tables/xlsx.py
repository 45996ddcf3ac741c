"""The hidden sheets, cell formats and date system of an Excel workbook (ECMA-376, part 1)."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum, auto
from functools import cached_property, lru_cache

from ..progress import Progress
from .units import parse_unit
from .workbook import Attributes, SheetCell, SheetCells, SheetRows, ZippedXml

_BOOK, _RELATIONS, _STYLES = "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml"
_BUILT_IN = {
    **dict.fromkeys(("14", "15", "16", "17", "22"), "yyyy-mm-dd"),
    **dict.fromkeys(("18", "19", "20", "21", "45", "46", "47"), "h:mm:ss"),
}
# A quoted text, an escaped letter, a currency, a letter for spacing, other brackets, any letter.
_TOKEN = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[(?![hms]+\])[^\]]*\]|(General|.)', re.IGNORECASE
)
_HIDES_OR_MERGES = re.compile(rb'mergeCell |hidden="[1t]')
_AREA = re.compile(r"([A-Z]+)(\d+):[A-Z]+(\d+)")
_ZERO_1904 = datetime.fromisoformat("1904-01-01")
_LAST_DAY = 2_900_000


class Shows(Enum):
    NUMBER = auto()
    DURATION = auto()
    DATE = auto()


@dataclass(frozen=True)
class CellFormat:
    """`unit` is that of the number which the cell stores."""

    shows: Shows = Shows.NUMBER
    unit: str = ""


def parse_format(code: str) -> CellFormat:
    """From a format code such as `0.0 "MWh"` or `[h]:mm`, by its part for positive numbers."""
    literal = pattern = ""
    for quoted, escaped, currency, plain in _TOKEN.findall(code):
        if plain == ";":
            break
        literal += quoted + escaped + currency + (plain if plain in ("€", " ") else "")
        pattern += plain.casefold().replace("general", "0")
    if re.match(r"\W*dd?\W*h", pattern):  # Days without a month, as in `d "Tage" hh:mm`.
        return CellFormat(Shows.DURATION)
    if re.search("[yd]|mmm", pattern) and "0" not in pattern.replace(".0", ""):
        return CellFormat(Shows.DATE)
    if re.search(r"\[[hms]|[hms]:[hms]|^h+ ?m*$", pattern):
        return CellFormat(Shows.DURATION)
    # Excel quotes a unit's letters, but not every program that writes for it does.
    unit = parse_unit(literal.strip(" ,.-")) or parse_unit(re.sub(r"^[#0?,. ]+", "", pattern))
    # Each comma after the last digit shows the number in thousands.
    if unit and (commas := re.search(r"[0#?](,+)[^0#?]*$", pattern)):
        unit = unit.divided(1000 ** len(commas[1]))
    return CellFormat(unit=unit.text if unit else "")


class XlsxWorkbook:
    def __init__(self, file: ZippedXml) -> None:
        self._file = file
        book = file.elements(_BOOK)
        self._sheets = {own.get("name", ""): own for _, name, own in book if name == "sheet"}
        self._counts_from_1904 = any(own.get("date1904") in ("1", "true") for _, _, own in book)

    def hidden_sheets(self) -> set[str]:
        return {
            name for name, own in self._sheets.items() if own.get("state", "visible") != "visible"
        }

    def has_telling_formats(self) -> bool:
        return self._counts_from_1904 or any(
            own.unit or own.shows is Shows.DURATION for own in self._formats.values()
        )

    def rows(self, sheet: str, progress: Progress) -> SheetRows:
        found = SheetRows()

        def start(name: str, own: Attributes) -> None:
            if name == "row" and own.get("hidden") in ("1", "true"):
                found.hidden.add(int(own.get("r", 0)))
            elif name == "mergeCell" and (area := _AREA.fullmatch(own.get("ref", ""))):
                rows = range(int(area[2]), int(area[3]) + 1)
                if len(rows) > 1:
                    found.merged.append((_column_number(area[1]), rows))

        member = self._member(sheet)
        if member and self._file.mentions(member, _HIDES_OR_MERGES, progress.part(0, 0.2)):
            self._file.parse(member, start, str, progress=progress.part(0.2, 1))
        return found

    def cells(self, sheet: str, progress: Progress) -> SheetCells:
        reader = _SheetReader(self._formats, counts_from_1904=self._counts_from_1904)
        if member := self._member(sheet):
            self._file.parse(member, reader.start, reader.end, reader.texts.append, progress)
        return dict(reader.cells)

    def _member(self, sheet: str) -> str:
        """The sheet's file within the archive; empty if there is none."""
        key = next(
            (v for name, v in self._sheets.get(sheet, {}).items() if name.endswith(":id")), ""
        )
        relations = self._file.elements(_RELATIONS)
        target = next((own.get("Target") for _, _, own in relations if own.get("Id") == key), "")
        if not target:
            return ""
        return target[1:] if target.startswith("/") else f"xl/{target}"

    @cached_property
    def _formats(self) -> dict[str, CellFormat]:
        """By the number of the cell style, as cells write it."""
        styles = self._file.elements(_STYLES) if self._file.has(_STYLES) else []
        codes = _BUILT_IN | {
            own.get("numFmtId", ""): own.get("formatCode", "")
            for parent, _, own in styles
            if parent == "numFmts"
        }
        used = (own.get("numFmtId", "") for parent, _, own in styles if parent == "cellXfs")
        return {str(n): parse_format(codes.get(key, "")) for n, key in enumerate(used)}


class _SheetReader:
    def __init__(self, formats: dict[str, CellFormat], *, counts_from_1904: bool) -> None:
        self.cells: SheetCells = defaultdict(dict)
        self.texts: list[str] = []
        self._formats = formats
        self._counts_from_1904 = counts_from_1904
        self._row, self._column = 0, -1
        self._cell: Attributes = {}

    def start(self, name: str, attributes: Attributes) -> None:
        self.texts.clear()
        if name == "c":
            self._cell = attributes
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = _column_number(letters) if letters else self._column + 1
        elif name == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), -1

    def end(self, name: str) -> None:
        if name != "v" or self._cell.get("t", "n") != "n" or not self.texts:
            return
        number = float("".join(self.texts))
        own = self._formats.get(self._cell.get("s", "0"), CellFormat())
        column = self.cells[self._column]
        if own.shows is Shows.NUMBER or abs(number) > _LAST_DAY:
            column[self._row] = SheetCell(number, own.unit)
        elif own.shows is Shows.DURATION:
            column[self._row] = SheetCell(timedelta(days=number))
        elif self._counts_from_1904 and number > 0:
            column[self._row] = SheetCell(_ZERO_1904 + timedelta(seconds=round(number * 86400)))


@lru_cache(maxsize=1024)
def _column_number(letters: str) -> int:
    """A is 0, and AA is 26."""
    return sum(26**n * (ord(letter) - 64) for n, letter in enumerate(reversed(letters))) - 1
