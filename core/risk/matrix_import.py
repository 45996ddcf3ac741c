"""An AHP matrix from a spreadsheet: pasted cells, or a CSV file's text."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence

from ..document import Node
from ..errors import ModelError
from ..i18n import listing, quoted, tr
from ..tables.labels import normalise
from .judgements import parse_judgement, read_matrix
from .model import Criterion, Matrix
from .wording import display_name

MAX_CHARACTERS = 100_000


def matrix_from_text(text: str, criteria: Sequence[Criterion]) -> Matrix:
    """Read a matrix with or without headings, which may give the criteria in another order.

    One of each pair of cells may be empty, and so may the diagonal.
    """
    heading = tr("These judgements cannot be used:")
    size = len(criteria)
    rows = _cells(text[:MAX_CHARACTERS])
    header = next((n for n, row in enumerate(rows) if _is_header(row, size)), None)
    column_order: Sequence[int] | None = None
    if header is None:
        rows = [row for row in rows if any(cell[:1].isdigit() for cell in row)]
    else:
        column_order = _order(rows[header][-size:], criteria)
        rows = rows[header + 1 :]

    width = max(map(len, rows), default=0)
    row_headings = []
    if width == size + 1 and all(row[0] and not _is_judgement(row[0]) for row in rows):
        row_headings = [row[0] for row in rows]
        rows = [row[1:] for row in rows]
        width = size
    if len(rows) != size or width > size or (width < size and header is None):
        problem = tr(
            "The model has {size} criteria, but the table has {rows} × {columns} cells.",
            size=size,
            rows=len(rows),
            columns=width,
        )
        raise ModelError(heading, [problem])

    # Where only the rows or only the columns have headings, the others are in the same order.
    row_order = _order(row_headings, criteria) if row_headings else column_order or range(size)
    cells: list[list[object]] = [[""] * size for _ in range(size)]
    for i, row in zip(row_order, rows):
        for j, cell in zip(column_order or row_order, row):
            cells[i][j] = cell
    node = Node(_completed(cells), "", [])
    matrix = read_matrix(node, [display_name(criterion.name) for criterion in criteria])
    if node.problems:
        raise ModelError(heading, node.problems)
    return matrix


def _cells(text: str) -> list[list[str]]:
    """The table without empty rows, and without columns that are empty throughout."""
    text = text.replace("\0", "").removeprefix("sep=")
    delimiter = next((mark for mark in "\t;|" if mark in text), ",")
    lines = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    rows = [[cell.strip().lstrip("'") for cell in row] for row in lines if "".join(row).strip()]
    used = sorted({n for row in rows for n, cell in enumerate(row) if cell})
    return [[row[n] if n < len(row) else "" for n in used] for row in rows]


def _is_judgement(cell: str) -> bool:
    try:
        parse_judgement(cell)
    except ModelError:
        return False
    return True


def _is_header(row: Sequence[str], size: int) -> bool:
    return len(row) >= size > 1 and all(cell[:1].isalpha() for cell in row[-size:])


def _order(headings: Sequence[str], criteria: Sequence[Criterion]) -> list[int]:
    """Never by position, where there are names: a wrong order would give plausible weights."""
    known = {
        normalise(name): position
        for position, criterion in enumerate(criteria)
        for name in (*criterion.fields, display_name(criterion.name), criterion.name)
    }
    order = [known.get(normalise(text), -1) for text in headings]
    if sorted(order) != list(range(len(criteria))):
        raise ModelError(
            tr(
                "The headings {headings} are not the model's criteria: {criteria}. Rename them, or "
                "copy only the numbers, in the model's order.",
                headings=listing(map(quoted, headings), 15),
                criteria=listing((display_name(criterion.name) for criterion in criteria), 15),
            )
        )
    return order


def _completed(cells: list[list[object]]) -> list[list[object]]:
    """With 1 on an empty diagonal, and in other empty cells the reciprocal of the opposite one."""

    def filled(i: int, j: int) -> object:
        opposite = str(cells[j][i])
        if cells[i][j] not in ("", "-"):
            return cells[i][j]
        if i == j:
            return 1
        return 1 / parse_judgement(opposite) if _is_judgement(opposite) else ""

    return [[filled(i, j) for j in range(len(cells))] for i in range(len(cells))]
