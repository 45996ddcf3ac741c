"""Totals under a label that no list of words foresees, found by adding up the whole table."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import islice, product

from .choices import DecimalMark
from .column import is_missing
from .row_numbers import MARKS, ROUNDING, is_telling, number_in, positive_numbers
from .sheet import Row

_FOOTNOTE_ROWS = 10
# Hand-made figures add up by chance, as 100, 200 and 300 do, so a lone total takes many terms.
_FEWEST_TERMS = 5
_FEWEST_TERMS_WITH_GAPS = 3

_Blocks = dict[int, list[float]]
"""By the row of each total, its terms."""


def find_unnamed_totals(rows: Sequence[Row], skipped: Collection[int]) -> list[int]:
    """Rows that share a cell with no other row, and divide the table into blocks that they sum.

    The last row with numbers must then be one of them, or else the first.
    """
    for order in (range(len(rows) - 1, -1, -1), range(len(rows))):
        near_end = islice(_positions(order, skipped), _FOOTNOTE_ROWS)
        start = next((n for n in near_end if positive_numbers(rows[n])), None)
        if start is not None and (found := _totals(rows, order[order.index(start) :], skipped)):
            return found
    return []


def _positions(order: range, skipped: Collection[int]) -> Iterator[int]:
    return (position for position in order if position not in skipped)


def _totals(rows: Sequence[Row], order: range, skipped: Collection[int]) -> list[int]:
    first = rows[order[0]]
    for (column, number), mark in product(positive_numbers(first).items(), MARKS):
        if not is_telling(number.value(mark)):
            continue
        if not _is_reached(rows, _positions(order, skipped), column, mark):
            continue  # Nearly all tables end here, after a few rows.
        for label_column, label in enumerate(first):
            if number_in(label) is None:
                blocks = _blocks(rows, _positions(order, skipped), label_column, column, mark)
                if _are_no_coincidence(rows, blocks, order.step):
                    return list(blocks)
    return []


def _is_reached(
    rows: Sequence[Row], positions: Iterator[int], column: int, mark: DecimalMark
) -> bool:
    """Whether the first number is the sum of some that follow it."""
    numbers = (own.value(mark) for n in positions if (own := number_in(rows[n][column])))
    total, so_far = next(numbers), 0.0
    for number in numbers:
        so_far += number
        if so_far >= total * (1 - ROUNDING):
            break
    return math.isclose(so_far, total, rel_tol=ROUNDING)


def _blocks(
    rows: Sequence[Row], positions: Iterator[int], label_column: int, column: int, mark: DecimalMark
) -> _Blocks:
    """Empty unless each row with the first one's label is the sum of those up to the next."""
    blocks: _Blocks = {}
    terms: list[float] = []
    first_label, total = "", 0.0
    for position in positions:
        row = rows[position]
        if (number := number_in(row[column])) is None:
            continue
        label = "" if is_missing(row[label_column]) else str(row[label_column]).strip()
        if not blocks:
            first_label = label
        if label != first_label:
            terms.append(number.value(mark))
        elif math.isclose(sum(terms), total, rel_tol=ROUNDING):
            terms = blocks[position] = []
            total = number.value(mark)
        else:
            return {}
    return blocks if math.isclose(sum(terms), total, rel_tol=ROUNDING) else {}


def _are_no_coincidence(rows: Sequence[Row], blocks: _Blocks, step: int) -> bool:
    if len(blocks) != 1:
        return sum(len(terms) > 1 for terms in blocks.values()) > 1
    ((position, terms),) = blocks.items()
    beside = zip(rows[position], rows[position + step])
    has_gaps = any(is_missing(own) and not is_missing(other) for own, other in beside)
    return len(set(terms)) >= (_FEWEST_TERMS_WITH_GAPS if has_gaps else _FEWEST_TERMS)
