"""Rows of totals and subtotals, which would pass for the largest station or customer of all."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache

from .choices import DecimalMark
from .column import is_missing
from .labels import as_text
from .number_texts import NumberText
from .row_numbers import MARKS, ROUNDING, is_telling, number_in, positive_numbers
from .sheet import Row

_SURE = (
    r"(?:gesamt|zwischen|teil|end|jahres)?summen?|sums?|sub-?totals?|grand total"
    r"|(?:gesamt|teil|zwischen)ergebnis|übertrag|σ|∑"
)
# These are also a filling station's name, or a word in a remark.
_UNSURE = r"totals?|gesamt|insgesamt|ergebnis|zusammen"
_COMPOUND = r"\w+summen?|gesamt(?!schul)\w+"
_STATISTIC = r"mittelwert|durchschnitt|average|mean|median|minimum|maximum|ø"
_MENTIONS = re.compile(rf"(?<![^\W_])(?:{_SURE}|{_UNSURE}|{_COMPOUND}|{_STATISTIC})(?![^\W_])")
_BEGINS_SURELY = re.compile(rf"\W*?(?:{_SURE})(?:$|[\s:])")
_ONLY_SURE = re.compile(rf"\W*?(?:{_SURE})(?: (?:{_UNSURE}))?\W*")
_ONLY_WORDS = re.compile(rf"\W*?(?:(?:{_SURE}|{_UNSURE}|{_STATISTIC})\W*){{1,3}}")
_ENDS_AS_NO_NAME = re.compile(r"(gesamt|summe|ergebnis)\W*$")
_AFTER_A_TOTAL = re.compile(r"(?i)\W*(max|min|anzahl|count|mittel|schnitt)\W*")
_LAST_ROWS = 3
_COMPARED_ROWS = 50


def find_totals(
    rows: Sequence[Row], suspects: Iterable[int], no_data: Collection[int]
) -> list[int]:
    """Those of the `suspects` that say they are totals, or that hint at it and do add up.

    `no_data` are the rows that are known to be something else, such as empty ones.
    """
    totals: list[int] = []
    breaks = set(no_data)
    for position in suspects:
        if position in breaks:
            continue
        is_statistic = totals[-1:] == [position - 1] and _begins_as_statistic(rows[position])
        if is_statistic or _is_total(rows, position, breaks):
            totals.append(position)
            breaks.add(position)
    return totals


def _begins_as_statistic(row: Row) -> bool:
    first = next((cell for cell in row if not is_missing(cell)), "")
    return _AFTER_A_TOTAL.fullmatch(str(first)) is not None


def _is_total(rows: Sequence[Row], position: int, breaks: set[int]) -> bool:
    row = rows[position]
    labels = [_label(cell) if isinstance(cell, str) else "" for cell in row]
    if not any(labels):
        is_nameless = is_missing(row[0]) and all(is_missing(c) or number_in(c) for c in row)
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


def _tops_a_column(rows: Sequence[Row], position: int) -> bool:
    """As any total does, but few stations that are called Total."""
    own = positive_numbers(rows[position])
    above = [positive_numbers(rows[n]) for n in range(max(0, position - _COMPARED_ROWS), position)]
    return not own or any(
        all(row[column].value(mark) < number.value(mark) for row in above if column in row)
        for column, number in own.items()
        for mark in MARKS
    )


def _adds_up_unnamed(rows: Sequence[Row], position: int, breaks: set[int]) -> bool:
    """Small numbers add up by chance, as in 1 + 1 = 2, so they must do so in several columns."""
    numbers = positive_numbers(rows[position])
    values = [own.value(DecimalMark.POINT) for own in numbers.values()]
    if len(values) < 3 and not any(map(is_telling, values)):
        return False
    terms = _terms_by_column(rows, range(position - 1, -1, -1), numbers, breaks)
    return min(terms.values()) > 1


def _adds_up_as_hinted(rows: Sequence[Row], position: int, breaks: set[int], label: str) -> bool:
    """Whether the row's numbers are the sums of the rows above it, or of those beneath it."""
    row = rows[position]
    # A label such as `101 Ergebnis` looks like a number with a unit.
    numbers = {n: own for n, own in positive_numbers(row).items() if not _label(str(row[n]))}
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
        is_no_station = is_plain or has_gaps or len(sums) > 1 or _ENDS_AS_NO_NAME.search(label)
        if sums and len(sums | keys) > len(numbers) / 2 and is_no_station:
            return True
        if others.step < 0 and is_plain and all(terms.values()):
            return True  # The subtotal of a single row.
    return False


def _terms_by_column(
    rows: Sequence[Row], others: range, totals: Mapping[int, NumberText], breaks: set[int]
) -> dict[int, int]:
    return {
        column: max(_terms(rows, others, column, own, total.value(own), breaks) for own in MARKS)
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
            if math.isclose(so_far, total, rel_tol=ROUNDING):
                return count
        elif number := number_in(rows[position][column]):
            so_far += number.value(mark)
            count += 1
            if so_far > total * (1 + ROUNDING):
                return 0
    return count if math.isclose(so_far, total, rel_tol=ROUNDING) else 0
