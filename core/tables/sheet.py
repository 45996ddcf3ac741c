"""Tables as spreadsheets and asset systems export them: finding the delimiter and the header."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from ..errors import InputError
from ..i18n import quoted, tr
from ..progress import SILENT, Progress
from .choices import DecimalMark
from .column import is_missing
from .number_texts import marks_shown
from .units import parse_unit

HEAD_ROWS = 50  # A header is looked for this far down.
UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)  # What a column without a heading is called.
_NUMBER_LIKE = re.compile(r"[-+]?[\d.,' /:-]*\d")
_NO_DELIMITER = "\x1f"

Row = Sequence[object]


@dataclass(frozen=True)
class Sheet:
    """`rows` are by their line in the file; `likely_mark` is the one that the whole file shows."""

    header_line: int
    names: list[str]
    rows: dict[int, list[str]]
    likely_mark: DecimalMark
    titles: list[str]


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def find_header(rows: Sequence[Row]) -> int:
    """The position of the header: the first of the fullest rows of words before the data begin."""
    filled = [sum(not is_blank(cell) for cell in row) for row in rows]
    widest = max(filled, default=0)
    wide = [n for n, count in enumerate(filled) if count > widest / 2]
    data = next((n for n in wide if _has_number(rows[n])), len(rows))
    if of_words := [n for n in wide if n < data]:
        return _fullest(rows, of_words, wide)
    # A title such as "Year; 2026" can look like data in a narrow table.
    for position in wide[:4]:
        if filled[position] == widest and not _has_number(rows[position]):
            return position
    return data if data < len(rows) else 0


def _fullest(rows: Sequence[Row], of_words: Sequence[int], wide: Sequence[int]) -> int:
    """A remark in a column without a heading must not make a header of its row."""
    cells = {n: {i for i, cell in enumerate(rows[n]) if not is_blank(cell)} for n in wide}
    uses = Counter(column for own in cells.values() for column in own)
    usual = {column for column, count in uses.items() if count > len(wide) / 2}
    # A header may leave its corner empty, above a column of row numbers.
    fullest = max(of_words, key=lambda n: len((cells[n] | {0}) & (usual | {0})))
    first = of_words[0]
    is_one_block = all(n in cells for n in range(first, fullest))
    # Without any number, only its place tells a header from data that have one column more.
    if len(of_words) == len(wide) and is_one_block and len(usual - cells[first]) == 1:
        return first if len(cells[first]) > 2 else fullest
    return fullest


def titles_in(rows: Iterable[Row]) -> list[str]:
    """The rows above a header, each as a line of text."""
    lines = (" ".join(str(cell) for cell in row if not is_blank(cell)) for row in rows)
    return [line for line in lines if line]


def header_at(rows: Sequence[Row], position: int) -> Row:
    """That row, with the units of the row above it if that holds nothing else."""
    above = rows[position - 1] if position else []
    units = {n: str(cell).strip(" ()[]") for n, cell in enumerate(above) if not is_missing(cell)}
    if not all(map(parse_unit, units.values())):
        return rows[position]
    return [
        f"{cell} ({units[n]})" if n in units and not is_blank(cell) else cell
        for n, cell in enumerate(rows[position])
    ]


def field_names(header: Row) -> list[str]:
    """Tidy and distinct, whatever the letter case."""
    names: dict[str, str] = {}
    for position, cell in enumerate(header, 1):
        name = f"field_{position}" if is_blank(cell) else " ".join(str(cell).split())
        while name.casefold() in names:
            name = f"{name}_{position}"
        names[name.casefold()] = name
    return list(names.values())


def parse_sheet(text: str, name: str, progress: Progress = SILENT) -> Sheet:
    text = text.rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(
            tr("{file} is not a text table. Save it as CSV or XLSX.", file=quoted(name))
        )
    if declared := re.match(r'"?sep=(.)"?[^\r\n]*', text):  # Excel's own hint.
        text = text[declared.end() :]
    delimiter = declared[1] if declared else _delimiter(text[:200_000])
    rows = dict(progress.each(_rows(text, delimiter, name), text.count("\n")))
    head = list(islice(rows.items(), HEAD_ROWS))
    if not head:
        return Sheet(header_line=0, names=[], rows={}, likely_mark=DecimalMark.DETECT, titles=[])
    position = find_header([row for _, row in head])
    line, header = head[position]
    for above, _ in head[: position + 1]:
        del rows[above]
    for number, row in rows.items():
        if len(row) > len(header) and "".join(row[len(header) :]).strip():
            raise InputError(
                tr(
                    "Line {line} of {file} has {found} values, but its header only {expected}, so "
                    "they cannot be told apart. Look for a {delimiter} within a value, and put "
                    "that value in quotation marks.",
                    line=number,
                    file=quoted(name),
                    found=len(row),
                    expected=len(header),
                    delimiter=quoted(delimiter),
                )
            )
    width = len(header)
    while is_blank(header[width - 1]) and not any(
        "".join(r[width - 1 :]).strip() for r in rows.values()
    ):
        width -= 1
    rows = {n: row[:width] + [""] * (width - len(row)) for n, row in rows.items()}
    return Sheet(
        header_line=line,
        names=field_names(header_at([row for _, row in head], position)[:width]),
        rows=rows,
        likely_mark=_likely_mark(rows, delimiter),
        titles=titles_in(row for _, row in head[:position]),
    )


def _has_number(row: Row) -> bool:
    return any(not is_blank(cell) and _NUMBER_LIKE.fullmatch(str(cell).strip()) for cell in row)


def _reader(text: str, delimiter: str) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


def _delimiter(sample: str) -> str:
    """The comma comes last, since it is also a decimal mark."""
    for delimiter in "\t;|,":
        try:
            rows = list(islice(filter(any, _reader(sample, delimiter)), HEAD_ROWS))
        except csv.Error:
            continue
        if not any(len(row) > 1 for row in rows):
            continue
        position = find_header(rows)
        header = rows[position]
        widths = Counter(len(row) > 1 for row in rows[position:])
        if len(header) > 1 and widths[True] > widths[False]:
            lone_decimals = delimiter == "," and position > 0 and _has_number(header)
            if not lone_decimals and (widths[True] > 1 or len(rows) <= 2):
                return delimiter
    return _NO_DELIMITER


def _rows(text: str, delimiter: str, name: str) -> Iterator[tuple[int, list[str]]]:
    """The rows that hold anything, each with its number as a spreadsheet would show it."""
    number = 0
    last = [""]
    try:
        # A last line of our own shows whether an unclosed quotation mark has swallowed the rest.
        for number, last in enumerate(_reader(f"{text}\n\x1e", delimiter), 1):
            if "".join(last).strip():
                yield number, last
    except csv.Error:
        number += 1
    if last != ["\x1e"]:
        raise InputError(
            tr(
                "Line {line} of {file} opens a quotation mark that is never closed. Remove it.",
                line=number,
                file=quoted(name),
            )
        )


def _likely_mark(rows: dict[int, list[str]], delimiter: str) -> DecimalMark:
    """One program wrote the whole file, and none writes decimal commas between commas."""
    shown = marks_shown(cell for row in islice(rows.values(), 2000) for cell in row)
    fitting = DecimalMark.POINT if delimiter == "," else DecimalMark.COMMA
    return fitting if shown == {fitting} else DecimalMark.DETECT
