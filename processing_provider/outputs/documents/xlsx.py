"""Writes the workbook with openpyxl. Every text is marked as one, so that none is a formula."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ....core.optional import require
from ....core.progress import Progress
from ....core.study.documents.workbook import (
    BookColumn,
    BookHeading,
    BookSheet,
    BookTable,
    CellKind,
    survey_advice,
)
from ..drafts.draft import not_written

# `_W` leaves a gap between a figure and the text of the next column.
_FORMATS = {
    CellKind.WHOLE: "#,##0_W",
    CellKind.INDEX: "0.00_W",
    CellKind.SHARE: "0.00%_W",
    CellKind.COORDINATE: "General",
    CellKind.TO_FILL_IN: "General",
}
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_767
_NUMBER_WIDTH, _WIDEST_NAME, _SENTENCE_WIDTH = 14, 42, 90
_PRINTED_WIDTH = 190  # More characters across a page would be too small to read.
_LINE_POINTS, _HIGHEST_ROW_POINTS = 15, 409


def write_workbook(sheets: Sequence[BookSheet], path: Path, progress: Progress) -> None:
    book = require("openpyxl").Workbook(write_only=True)
    writers = [_SheetWriter(book.create_sheet(sheet.name), sheet) for sheet in sheets]
    try:
        try:
            for writer, part in progress.part(0, 0.9).split(writers):
                writer.write(part)
        finally:
            book.save(path)  # After a cancel too, since only that removes openpyxl's own drafts.
    except OSError as error:
        raise not_written(path.name, error.strerror) from error


class _SheetWriter:
    def __init__(self, page: Any, sheet: BookSheet) -> None:
        self._page, self._sheet = page, sheet
        self._styles = require("openpyxl.styles")
        self._letter = require("openpyxl.utils").get_column_letter
        self._new_cell = require("openpyxl.cell").WriteOnlyCell
        self._rows = 0
        tables = [part for part in sheet.parts if isinstance(part, BookTable)]
        self._widths = _widths(tables)

    def write(self, progress: Progress) -> None:
        page, parts = self._page, self._sheet.parts
        for position, width in enumerate(self._widths, 1):
            page.column_dimensions[self._letter(position)].width = width
        page.page_setup.orientation, page.page_setup.paperSize = "landscape", 9  # A4
        page.sheet_properties.pageSetUpPr.fitToPage = True
        page.page_setup.fitToHeight = 0
        if len(parts) == 1 and isinstance(parts[0], BookTable):
            self._as_list(parts[0])
        for part, share in progress.split(parts):
            if isinstance(part, BookTable):
                self._table(part, share)
            else:
                self._paragraph(part)

    def _as_list(self, table: BookTable) -> None:
        """Its headings stay in view, and its filter leaves out the totals."""
        page, count = self._page, table.row_count
        names = next(n for n, own in enumerate(table.columns, 1) if own.kind is CellKind.TEXT)
        page.freeze_panes = f"{self._letter(names + 1)}2"
        page.print_title_rows, page.print_title_cols = "1:1", f"A:{self._letter(names)}"
        page.page_setup.fitToWidth = math.ceil(sum(self._widths) / _PRINTED_WIDTH)
        page.auto_filter.ref = f"A1:{self._letter(len(table.columns))}{count + 1}"
        for position, column in enumerate(table.columns, 1):
            if column.kind is CellKind.TO_FILL_IN and count:
                check = require("openpyxl.worksheet.datavalidation").DataValidation(
                    prompt=survey_advice()[:255], showInputMessage=True
                )
                check.add(f"{self._letter(position)}2:{self._letter(position)}{count + 1}")
                page.data_validations.append(check)

    def _paragraph(self, part: str | BookHeading) -> None:
        is_heading = isinstance(part, BookHeading)
        text = part.text if isinstance(part, BookHeading) else part
        if is_heading and self._rows:
            self._append([])
        cell = self._cell(text, CellKind.SENTENCES)
        if is_heading:
            cell.font = self._bold(13)
        row = self._rows + 1
        self._page.merged_cells.add(f"A{row}:{self._letter(len(self._widths))}{row}")
        lines = math.ceil(len(text) * (1.3 if is_heading else 1.05) / sum(self._widths))
        self._append([cell], _LINE_POINTS * lines + 5)

    def _table(self, table: BookTable, progress: Progress) -> None:
        if self._rows:
            self._append([])
        self._append(list(self._headings(table)), _LINE_POINTS * self._heading_lines(table) + 3)
        kinds = [column.kind for column in table.columns]
        values = [np.asarray(own.values, dtype=object).tolist() for own in table.columns]
        for row in progress.each(zip(*values), table.row_count):
            self._append(list(map(self._cell, row, kinds)), _height(row, kinds))
        if table.closing:
            self._append([])  # So that a spreadsheet does not sort them in among the others.
        for closing in table.closing:
            cells = [self._cell(closing.get(own.heading), own.kind) for own in table.columns]
            for cell in cells if closing is table.closing[-1] else ():
                cell.font = self._bold()
            self._append(cells)
        if len(self._sheet.parts) > 1 and table is not self._sheet.parts[-1]:
            self._append([])

    def _headings(self, table: BookTable) -> Iterator[Any]:
        for column in table.columns:
            cell = self._cell(column.heading, CellKind.TEXT)
            side = "right" if column.kind in _FORMATS else "left"
            cell.font = self._bold()
            cell.fill = self._styles.PatternFill("solid", fgColor="DCE6EF")
            cell.alignment = self._styles.Alignment(horizontal=side, vertical="top", wrap_text=True)
            yield cell

    def _heading_lines(self, table: BookTable) -> int:
        """With one to spare, for the filter's button and for words that do not fit a line's end."""
        return 1 + max(
            math.ceil(1.15 * len(own.heading) / width)
            for own, width in zip(table.columns, self._widths)
        )

    def _bold(self, points: float = 11) -> Any:
        return self._styles.Font(name="Calibri", bold=True, size=points)

    def _cell(self, value: Any, kind: CellKind) -> Any:
        cell = self._new_cell(self._page)
        if isinstance(value, str) and value:
            cell.value = _NOT_IN_XML.sub("\ufffd", value)[:_LONGEST_TEXT]
            cell.data_type = "s"
            if value.startswith(("=", "+", "-", "@")):
                cell.quotePrefix = True  # It stays text even after the cell has been edited.
        elif kind in _FORMATS:
            cell.value = None if value is None or math.isnan(value) else value
            cell.number_format = _FORMATS[kind]
        if _wrapping_width(value, kind):
            cell.alignment = self._styles.Alignment(wrap_text=True)
        elif kind is CellKind.TO_FILL_IN:
            cell.fill = self._styles.PatternFill("solid", fgColor="FFF4C2")
        return cell

    def _append(self, cells: list[Any], height: float | None = None) -> None:
        self._rows += 1
        if height is not None:
            self._page.row_dimensions[self._rows].height = height
        self._page.append(cells)


def _wrapping_width(value: Any, kind: CellKind) -> int:
    """0 for a cell that needs no second line. A name needs one if the next column would clip it."""
    if kind is CellKind.SENTENCES:
        return _SENTENCE_WIDTH
    is_long = kind is CellKind.TEXT and isinstance(value, str) and len(value) > _WIDEST_NAME
    return _WIDEST_NAME if is_long else 0


def _height(row: Sequence[Any], kinds: Sequence[CellKind]) -> float | None:
    """Only of a row that wraps, to which not every spreadsheet fits its height by itself."""
    lines = [
        sum(max(math.ceil(1.1 * len(line) / width), 1) for line in text.split("\n"))
        for text, kind in zip(row, kinds)
        if (width := _wrapping_width(text, kind))
    ]
    return min(_LINE_POINTS * max(lines), _HIGHEST_ROW_POINTS) if lines else None


def _widths(tables: Sequence[BookTable]) -> list[float]:
    """In characters, for the widest of the tables' columns at each position."""
    widths: list[float] = []
    for table in tables:
        for position, column in enumerate(table.columns):
            widths[position : position + 1] = [
                max(_width(column, table), *widths[position:][:1], 0)
            ]
    return widths if len(widths) > 1 else [_SENTENCE_WIDTH / 2] * 2


def _width(column: BookColumn, table: BookTable) -> float:
    if column.kind is CellKind.SENTENCES:
        return _SENTENCE_WIDTH
    longest_word = min(max(map(len, column.heading.split()), default=0) + 3, _WIDEST_NAME)
    if column.kind is not CellKind.TEXT:
        return max(longest_word, min(_NUMBER_WIDTH, len(column.heading) + 4))
    texts = [*column.values, *(own.get(column.heading) for own in table.closing)]
    longest = max((len(text) for text in texts if text), default=0)
    return max(longest_word, min(longest + 2, _WIDEST_NAME), 10)
