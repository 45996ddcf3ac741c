"""The rows of a table that hold no data: units, totals, footnotes, repeated headers, empty ones."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import islice
from typing import Any

from ..errors import InputError
from ..i18n import Phrase, listing, plural, quoted, tr
from ..remarks import Remarks
from .column import is_missing
from .durations import hours_in_text
from .number_texts import parse_number
from .sheet import Row, is_blank
from .totals import find_totals
from .units import Unit, heading_units, parse_unit
from .unnamed_totals import find_unnamed_totals

_COUNTS = re.compile(
    r"(?i)[(\[]?(anzahl|anz|stück|stk|count|number|personen|ew|jahr|year|%)\.?[)\]]?"
)
_FOOTNOTE = re.compile(
    r"(?i)[*#¹²]|\d\) |(stand|quelle|source|hinweis|anmerkung|note|legende)\w{0,2} ?:"
    r"|(stand|seite|page|as of) \d|(erstellt|gedruckt|exportiert|created|printed|exported)\b"
    r"|[\d.,]+ (zeilen|datensätze|rows|records)\b|(alle )?(angaben|werte|beträge) in "
)
_DASHES = "-–—=_ "
_SAMPLE_ROWS = 20
_MOST_UNIT_ROWS = 2
# A longer table is searched for totals throughout only if it has one this near to an end.
_END_ROWS = 2500


class NoData(Enum):
    """What a row holds in place of data."""

    EMPTY = Phrase("empty")
    UNITS = Phrase("units")
    HEADER = Phrase("the header again")
    TOTAL = Phrase("totals")
    FOOTNOTE = Phrase("footnotes")


@dataclass(frozen=True)
class TableLayout:
    """`units` are by the position of their column, and the rows `left_out` by theirs.

    `footnotes` are kept since one may name a unit. `other_units` are the rows in which a further
    header gives a column another unit.
    """

    units: Mapping[int, str]
    left_out: Mapping[int, NoData]
    footnotes: Sequence[str]
    other_units: Sequence[int] = ()

    def require_one_table(self, table: str, row_number: Callable[[int], int]) -> None:
        if self.other_units:
            raise InputError(
                tr(
                    "In row {row} of {layer}, a table with other units begins. Use one unit for "
                    "each column, or put that table on a sheet of its own.",
                    row=row_number(self.other_units[0]),
                    layer=quoted(table),
                )
            )

    def summary(self, row_number: Callable[[int], int]) -> str:
        """How many rows were left out and why; empty if none."""
        return "; ".join(
            tr(
                "{reason}: {count} (row {rows})",
                reason=reason.value,
                count=len(rows),
                rows=listing(map(row_number, rows), 6),
            )
            for reason in NoData
            if (rows := self._rows_with(reason))
        )

    def remark(self, table: str, row_number: Callable[[int], int], remarks: Remarks) -> None:
        if totals := self._rows_with(NoData.TOTAL):
            remarks.warn(
                plural(
                    len(totals),
                    "One row of {layer} holds totals, and was left out: row {rows}.",
                    "{Spelled} rows of {layer} hold totals, and were left out: rows {rows}.",
                    layer=quoted(table),
                    rows=listing(map(row_number, totals)),
                )
            )
        if set(self.left_out.values()) - {NoData.TOTAL, NoData.EMPTY}:
            text = tr(
                "{layer}: rows left out: {rows}.",
                layer=quoted(table),
                rows=self.summary(row_number),
            )
            remarks.inform(text)

    def _rows_with(self, reason: NoData) -> list[int]:
        return sorted(row for row, own in self.left_out.items() if own is reason)


class LazyRows(Sequence[Row]):
    """Rows that are made when asked for, since few of a large table's ever are."""

    def __init__(self, count: int, row_at: Callable[[int], Row]) -> None:
        self._count = count
        self._row_at = row_at

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, position: Any) -> Any:
        return self._row_at(position)


def find_layout(
    names: Sequence[str], rows: Sequence[Row], suspects: Sequence[int], *, is_sheet: bool
) -> TableLayout:
    """`suspects` are the rows without a geometry, in order. All others are data.

    Only a sheet or text file has empty rows and pages; in a database, an empty row is a feature.
    """
    if not names:
        return TableLayout({}, {}, ())
    left_out = _blanks_and_headers(names, rows, suspects) if is_sheet else {}
    units, beneath_header = _rest_of_header(rows, suspects, left_out)
    repeats = [n for n, own in left_out.items() if own is NoData.HEADER]
    for offset, position in enumerate(beneath_header, 1):
        again = (n + offset for n in repeats if n + offset < len(rows))
        left_out.update({n: NoData.UNITS for n in (position, *again) if rows[n] == rows[position]})

    is_long = len(suspects) > 2 * _END_ROWS
    ends = [*suspects[:_END_ROWS], *suspects[-_END_ROWS:]] if is_long else suspects
    totals = find_totals(rows, ends, left_out)
    if totals and is_long:
        totals = find_totals(rows, suspects, left_out)
    if suspects:
        # Those found by their words may be some of the subtotals, or a grand total beneath them.
        unnamed = find_unnamed_totals(rows, left_out)
        if totals and not unnamed:
            unnamed = find_unnamed_totals(rows, {*left_out, *totals})
        if unnamed and set(suspects).issuperset(unnamed):
            totals += unnamed
    left_out.update(dict.fromkeys(totals, NoData.TOTAL))

    footnotes = _footnotes(rows, set(ends), left_out) if len(names) > 1 else {}
    left_out.update(dict.fromkeys(footnotes, NoData.FOOTNOTE))
    return TableLayout(
        units=units,
        left_out=left_out,
        footnotes=list(footnotes.values()),
        other_units=_other_units(names, units, rows, ends, left_out) if is_sheet else (),
    )


def units_beneath_header(rows: Sequence[Row]) -> dict[int, str]:
    """By their columns, from the first rows after a header."""
    blank = {n: NoData.EMPTY for n, row in enumerate(rows) if all(map(is_blank, row))}
    return _rest_of_header(rows, range(len(rows)), blank)[0]


def is_unit_cell(text: str) -> bool:
    """A unit, or a word such as `Anzahl` that stands for none."""
    return bool(parse_unit(text) or _COUNTS.fullmatch(text))


def _blanks_and_headers(
    names: Sequence[str], rows: Sequence[Row], suspects: Sequence[int]
) -> dict[int, NoData]:
    found = {}
    for position in suspects:
        row = rows[position]
        first = row[0].strip() if isinstance(row[0], str) else row[0]
        if first is not None and first != names[0] and str(first).strip(_DASHES):
            continue  # Nearly all rows end here.
        filled = [(name, cell) for name, cell in zip(names, row) if not is_blank(cell)]
        is_rule = len(names) > 1 and not any(str(cell).strip(_DASHES) for _, cell in filled)
        if not filled or is_rule:
            found[position] = NoData.EMPTY
        elif len(filled) > len(names) / 2 and all(
            name.startswith(" ".join(str(cell).split())) for name, cell in filled
        ):
            found[position] = NoData.HEADER
    return found


def _rest_of_header(
    rows: Sequence[Row], suspects: Sequence[int], left_out: Mapping[int, NoData]
) -> tuple[dict[int, str], list[int]]:
    """The units by their columns, and the rows down to theirs, which may describe the fields."""
    found = []
    for position in islice((n for n in range(len(rows)) if n not in left_out), _MOST_UNIT_ROWS):
        filled = [cell for cell in rows[position] if not is_missing(cell)]
        is_words = all(isinstance(cell, str) and not _is_number(cell) for cell in filled)
        if not is_words or position not in suspects[:_SAMPLE_ROWS]:
            break
        found.append(position)
        if (units := _units_in(rows, position)) is not None:
            return units, found
    return {}, []


def _other_units(
    names: Sequence[str],
    units: Mapping[int, str],
    rows: Sequence[Row],
    suspects: Sequence[int],
    left_out: Mapping[int, NoData],
) -> list[int]:
    """Rows that begin as the header does, or follow a repeated one, and name other units."""
    known = [_unit_of(units.get(column, name)) for column, name in enumerate(names)]
    found = []
    for position in suspects:
        row = rows[position]
        follows_header = left_out.get(position - 1) is NoData.HEADER
        is_heading = (follows_header or row[0] == names[0]) and not any(map(_is_number, row))
        if is_heading and position not in left_out:
            named = (_unit_of(str(cell or "")) for cell in row)
            if any(own not in (None, usual) for own, usual in zip(named, known)):
                found.append(position)
    return found


def _unit_of(heading: str) -> Unit | None:
    return parse_unit(_unit_within(heading))


def _units_in(rows: Sequence[Row], position: int) -> dict[int, str] | None:
    """None unless the row has a unit above a column of numbers."""
    cells = {column: cell for column, cell in enumerate(rows[position]) if not is_missing(cell)}
    beneath = [rows[n] for n in range(position + 1, min(len(rows), position + 1 + _SAMPLE_ROWS))]
    units = {
        column: _unit_within(str(cell))
        for column, cell in cells.items()
        if any(_is_number(row[column]) for row in beneath)
    }
    if not any(map(is_unit_cell, units.values())):
        return None
    return {
        column: text for column, text in units.items() if text == "%" or not _COUNTS.fullmatch(text)
    }


def _unit_within(text: str) -> str:
    """The `MWh` of a second heading such as `Verbrauch in MWh`."""
    said = heading_units(text)
    return said[0].unit.text if said and not parse_unit(text) else text.strip().strip("()[]")


def _is_number(cell: object) -> bool:
    if not isinstance(cell, str):
        return not is_missing(cell)
    if parse_unit(cell):  # Such as `1.000 €`, which above a column is its unit.
        return False
    return parse_number(cell) is not None or hours_in_text(cell) is not None


def _footnotes(
    rows: Sequence[Row], suspects: set[int], left_out: Mapping[int, NoData]
) -> dict[int, str]:
    """Lone texts at the end, if they read like a footnote or stand beneath the totals."""
    lone: dict[int, str] = {}
    found: dict[int, str] = {}
    for position in reversed(range(len(rows))):
        if left_out.get(position) is NoData.TOTAL:
            found.update(lone)
        if position in left_out:
            continue
        cells = [str(cell).strip() for cell in rows[position] if not is_missing(cell)]
        is_footnote = (
            0 < len(cells) <= 2 and _FOOTNOTE.match(" ".join(cells)) and not cells[0][1:].isdigit()
        )
        if position not in suspects or not (is_footnote or len(cells) <= 1):
            break
        if cells and not _is_number(cells[0]):
            lone[position] = " ".join(cells)
        if is_footnote:
            found.update(lone)
    return found
