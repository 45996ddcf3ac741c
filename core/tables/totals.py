"""Rows of totals and subtotals, which would pass for the largest station or customer of all."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache

from .column import DecimalMark, is_missing
from .labels import as_text
from .number_texts import NumberText, parse_number
from .sheet import Row

_SURE = (
    r"(?:gesamt|zwischen|teil|end|jahres)?summen?|sums?|sub-?totals?|grand total"
    r"|(?:gesamt|teil|zwischen)ergebnis|übertrag|σ|∑"
)
# These are also a filling station's name, or a word in a remark.
_UNSURE = r"totals?|gesamt|insgesamt|ergebnis|zusammen"
_STATISTIC = r"mittelwert|durchschnitt|average|mean|median|minimum|maximum|ø"
_MENTIONS = re.compile(rf"(?<![^\W_])(?:{_SURE}|{_UNSURE}|{_STATISTIC})(?![^\W_])")
_BEGINS_SURELY = re.compile(rf"\W*?(?:{_SURE})(?:$|[\s:])")
_ONLY_SURE = re.compile(rf"\W*?(?:{_SURE})(?: (?:{_UNSURE}))?\W*")
_ONLY_WORDS = re.compile(rf"\W*?(?:(?:{_SURE}|{_UNSURE}|{_STATISTIC})\W*){{1,3}}")
_MARKS = (DecimalMark.COMMA, DecimalMark.POINT)
_LAST_ROWS = 3
_COMPARED_ROWS = 50
_LARGE = 100
_ROUNDING = 1e-3  # A total that was rounded, or made of figures that are shown rounded.


def find_totals(
    rows: Sequence[Row], suspects: Iterable[int], no_data: Collection[int]
) -> list[int]:
    """Those of the `suspects` that say they are totals, or that hint at it and do add up.

    `no_data` are the rows that are known to be something else, such as empty ones.
    """
    totals = []
    breaks = set(no_data)
    for position in suspects:
        if position not in breaks and _is_total(rows, position, breaks):
            totals.append(position)
            breaks.add(position)
    return totals


def _is_total(rows: Sequence[Row], position: int, breaks: set[int]) -> bool:
    row = rows[position]
    labels = [_label(cell) if isinstance(cell, str) else "" for cell in row]
    if not any(labels):
        is_nameless = is_missing(row[0]) and all(is_missing(c) or _number(c) for c in row)
        return is_nameless and _adds_up_unnamed(rows, position, breaks)
    first = next(label for label, cell in zip(labels, row) if not is_missing(cell))
    if _BEGINS_SURELY.match(first) or any(map(_ONLY_SURE.fullmatch, labels)):
        return True
    if first == "total":
        if position >= len(rows) - _LAST_ROWS and _tops_a_column(rows, position):
            return True
    elif _ONLY_WORDS.fullmatch(first):
        return True
    return _adds_up_as_hinted(rows, position, breaks, next(filter(None, labels)))


@lru_cache(maxsize=4096)
def _label(text: str) -> str:
    """The text in lower case if it has a word for a total, else empty."""
    folded = text.strip().casefold()
    return folded if _MENTIONS.search(folded) else ""


def _number(cell: object) -> NumberText | None:
    if isinstance(cell, str):
        return parse_number(cell)
    if isinstance(cell, (int, float)) and not math.isnan(cell):
        return NumberText({DecimalMark.POINT: cell}, "")
    return None


def _amounts(row: Row) -> dict[int, NumberText]:
    """The row's positive numbers, by their columns."""
    numbers = {column: _number(cell) for column, cell in enumerate(row)}
    return {n: own for n, own in numbers.items() if own and own.value(DecimalMark.POINT) > 0}


def _tops_a_column(rows: Sequence[Row], position: int) -> bool:
    """As any total does, but few stations that are called Total."""
    own = _amounts(rows[position])
    above = [_amounts(rows[n]) for n in range(max(0, position - _COMPARED_ROWS), position)]
    return not own or any(
        all(row[column].value(mark) < number.value(mark) for row in above if column in row)
        for column, number in own.items()
        for mark in _MARKS
    )


def _adds_up_unnamed(rows: Sequence[Row], position: int, breaks: set[int]) -> bool:
    """Small numbers add up by chance, as in 1 + 1 = 2, so they must do so in several columns."""
    numbers = _amounts(rows[position])
    is_large = any(own.value(DecimalMark.POINT) >= _LARGE for own in numbers.values())
    if not is_large and len(numbers) < 3:
        return False
    terms = _terms_by_column(rows, range(position - 1, -1, -1), numbers, breaks)
    return min(terms.values()) > 1


def _adds_up_as_hinted(rows: Sequence[Row], position: int, breaks: set[int], label: str) -> bool:
    """Whether the row's numbers are the sums of the rows above it, or of those beneath it."""
    row = rows[position]
    numbers = _amounts(row)
    for others in (range(position - 1, -1, -1), range(position + 1, len(rows))):
        if not others or not numbers:
            continue
        neighbour = rows[others[0]]
        terms = _terms_by_column(rows, others, numbers, breaks)
        sums = {column for column, count in terms.items() if count > 1}
        # A subtotal repeats its group's key: in its place, or in its label, as in `101 Ergebnis`.
        keys = {column for column in numbers if neighbour[column] == row[column]}
        rest = _MENTIONS.sub("", label).strip(" :")
        is_plain = not rest or rest in {as_text(cell).strip().casefold() for cell in neighbour}
        has_gaps = any(is_missing(own) and not is_missing(it) for own, it in zip(row, neighbour))
        # A full row with a name of its own and a single sum is rather a station, and a coincidence.
        if sums and len(sums | keys) > len(numbers) / 2 and (is_plain or has_gaps or len(sums) > 1):
            return True
        if others.step < 0 and is_plain and all(terms.values()):
            return True  # The subtotal of a single row.
    return False


def _terms_by_column(
    rows: Sequence[Row], others: range, totals: Mapping[int, NumberText], breaks: set[int]
) -> dict[int, int]:
    return {
        column: max(_terms(rows, others, column, own, total.value(own), breaks) for own in _MARKS)
        for column, total in totals.items()
    }


def _terms(
    rows: Sequence[Row],
    others: range,
    column: int,
    mark: DecimalMark,
    total: float,
    breaks: set[int],
) -> int:
    """How many numbers, up to a break or the table's end, add up to the total; else 0."""
    so_far, count = 0.0, 0
    for position in others:
        if position in breaks:
            if math.isclose(so_far, total, rel_tol=_ROUNDING):
                return count
        elif number := _number(rows[position][column]):
            so_far += number.value(mark)
            count += 1
            if so_far > total * (1 + _ROUNDING):
                return 0
    return count if math.isclose(so_far, total, rel_tol=_ROUNDING) else 0
