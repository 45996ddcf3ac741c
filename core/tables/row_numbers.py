"""The numbers in a row, before it is known which decimal mark their columns have."""

from __future__ import annotations

import math

from .choices import DecimalMark
from .number_texts import NumberText, parse_number
from .sheet import Row

MARKS = (DecimalMark.COMMA, DecimalMark.POINT)
ROUNDING = 1e-3  # Of a total that was rounded, or made of figures that are shown rounded.


def number_in(cell: object) -> NumberText | None:
    if isinstance(cell, str):
        return parse_number(cell)
    if isinstance(cell, (int, float)) and not math.isnan(cell):
        return NumberText({DecimalMark.POINT: cell}, "")
    return None


def is_telling(total: float) -> bool:
    """Numbers of one or two digits add up by chance, as in 1 + 1 = 2 or 0.2 + 0.3 = 0.5."""
    return total >= 100 or not math.isclose(total, float(f"{total:.2g}"))


def positive_numbers(row: Row) -> dict[int, NumberText]:
    """By their columns."""
    numbers = {column: number_in(cell) for column, cell in enumerate(row)}
    return {n: own for n, own in numbers.items() if own and own.value(DecimalMark.POINT) > 0}
