"""AHP judgements as people and spreadsheets write them."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from itertools import combinations

from ..document import Node
from ..errors import ModelError
from ..i18n import quoted, tr
from .ahp import judgement_text
from .model import Matrix

_NUMBER = r"([0-9]{1,9}(?:[.,][0-9]{1,20})?)"
_FRACTION = re.compile(rf"{_NUMBER}(?:\s*[/:]\s*{_NUMBER})?")
# 01.03.2026, 2026-03-01, 3/1/26, 01.03., 1. Mrz, 3-Jan, Mar-01
_DATE = re.compile(
    r"\d{1,4}[./-]\d{1,2}[./-].*|\d{1,2}[. -]+[^\W\d_]{3,9}\b.*|[^\W\d_]{3,9}[. -]+\d{1,4}\b.*"
)
_FIRST_DAY, _LAST_DAY = 30_000, 80_000  # Days since 1900, which is how spreadsheets store a date.
_ROUNDING = 0.05  # Lets 0.33 pass for 1/3 and 0.13 for 1/8.


def parse_judgement(cell: object) -> float:
    """Read `3`, `0.2`, `"0,2"` or `"1/5"` on Saaty's scale, or raise a `ModelError`."""
    text = str(cell).strip()
    value = math.nan
    if match := _FRACTION.fullmatch(text):
        above, below = (float((part or "1").replace(",", ".")) for part in match.groups())
        value = above / below if below else math.nan
    if _DATE.fullmatch(text) or _FIRST_DAY < value < _LAST_DAY:
        raise ModelError(
            tr(
                "{value} is a date: a spreadsheet has turned a fraction such as 1/3 into it. "
                "Format the cells as text and enter the fraction again.",
                value=quoted(text),
            )
        )
    if not (1 - _ROUNDING) / 9 <= value <= 9:
        raise ModelError(tr("{value} is not a judgement from 1/9 to 9.", value=quoted(text)))
    return max(value, 1 / 9)


def judgement_cell(value: float) -> float | str:
    """How a judgement is stored: whole numbers and their reciprocals as experts write them."""
    if value >= 1:
        return int(value) if value == int(value) else value
    whole = round(1 / value)
    return f"1/{whole}" if abs(whole * value - 1) < 1e-12 else value


def read_matrix(node: Node, criteria: Sequence[str]) -> Matrix:
    """Read a full matrix. Of each pair the larger number counts, as the smaller may be rounded."""
    size = len(criteria)
    rows = [row.items(size, size) for row in node.items(size, size)]
    if not rows or not all(rows):
        return ()

    def complain(row: int, column: int, problem: str) -> None:
        cell = tr(
            "row {row}, column {column} ({first} against {second})",
            row=row + 1,
            column=column + 1,
            first=criteria[row],
            second=criteria[column],
        )
        node.complain(f"{cell}: {problem}")

    def read(row: int, column: int) -> float:
        try:
            return parse_judgement(rows[row][column].value)
        except ModelError as error:
            complain(row, column, str(error))
            return math.nan

    matrix = [[read(row, column) for column in range(size)] for row in range(size)]
    for i in range(size):
        if matrix[i][i] != 1 and not math.isnan(matrix[i][i]):
            complain(i, i, tr("A criterion against itself must be 1."))
    for first, second in combinations(range(size), 2):
        first_wins = matrix[first][second] >= matrix[second][first]
        i, j = (first, second) if first_wins else (second, first)
        if abs(matrix[i][j] * matrix[j][i] - 1) > _ROUNDING:
            complain(
                j,
                i,
                tr(
                    "{value} is not the reciprocal of the {opposite} across the diagonal.",
                    value=judgement_text(matrix[j][i]),
                    opposite=judgement_text(matrix[i][j]),
                ),
            )
        matrix[i][j] = max(matrix[i][j], 1.0)
        matrix[j][i] = 1 / matrix[i][j]
    return tuple(map(tuple, matrix))
