"""What a text may mean as a number, and which decimal mark a column of them shows."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ..errors import InputError
from ..i18n import quoted, tr
from .choices import DecimalMark
from .column import Column

_SHAPE = re.compile(
    r"(?P<currency>€|eur|chf)? ?(?P<sign>[-+]?)(?P<digits>[0-9.,' ]*[0-9])"
    r"(?:(?P<power>e[-+]?[0-9]{1,3})|(?P<no_cents>[.,][-–—]{1,2}))?"
    r" ?(?P<unit>(?:(?:tsd|mio|mrd)\.? ?)?(?:[^\W\d_]|€)+"
    r"(?:(?: ?/ ?| pro | je | per )[^\W\d_]+| p\. ?a)?)?\.?"
)
_LONGEST_NUMBER = 60


def _pattern(mark: str, groups: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}([{groups}])\d{{3}}(?:\1\d{{3}})*"
    return re.compile(rf"(?:\d*|{grouped})(?:[{mark}]\d+)?")


_CONVENTIONS = {
    DecimalMark.COMMA: (",", _pattern(",", ".' ")),
    DecimalMark.POINT: (".", _pattern(".", ",' ")),
}


@dataclass(frozen=True)
class NumberText:
    """What a text means under each convention that can read it, and the unit written with it."""

    readings: Mapping[DecimalMark, float]
    unit: str

    @property
    def ambiguous(self) -> bool:
        return len(set(self.readings.values())) > 1

    def value(self, mark: DecimalMark) -> float:
        """By this mark, if that can read it."""
        return self.readings.get(mark, next(iter(self.readings.values())))

    @property
    def grouping_mark(self) -> DecimalMark:
        """The convention under which an ambiguous text has thousands."""
        return max(self.readings, key=lambda mark: abs(self.readings[mark]))


def parse_number(text: str) -> NumberText | None:
    """From `0,30`, `1.234,5`, `1 234`, `630 kVA`, `6.000,- €` and the like."""
    tidy = unicodedata.normalize("NFKC", text).strip().casefold()
    tidy = tidy.replace("−", "-").replace("’", "'")
    shape = _SHAPE.fullmatch(tidy) if len(tidy) <= _LONGEST_NUMBER else None
    if shape is None:
        return None
    digits = shape["digits"] + (f"{shape['no_cents'][0]}00" if shape["no_cents"] else "")
    readings = {
        convention: float(
            shape["sign"]
            + re.sub(rf"[^0-9{mark}]", "", digits).replace(",", ".")
            + (shape["power"] or "")
        )
        for convention, (mark, pattern) in _CONVENTIONS.items()
        if pattern.fullmatch(digits)
    }
    unit = shape["unit"] or ""
    if shape["currency"]:
        unit = f"{unit} {shape['currency']}".strip()
    return NumberText(readings, unit) if readings else None


def marks_shown(texts: Iterable[str]) -> set[DecimalMark]:
    """The decimal marks of those texts that only one convention can read."""
    return _votes(found for text in set(texts) if (found := parse_number(text)) is not None)


def detect_mark(parsed: Mapping[str, NumberText], column: Column, *, in_euros: bool) -> DecimalMark:
    """Decide once for the column, from the values that only one convention can read.

    Where those contradict each other nothing is decided, and `1.234` stays unread.
    """
    votes = _votes(parsed.values()) or {column.likely_mark} - {DecimalMark.DETECT}
    ambiguous = sorted(text for text, found in parsed.items() if found.ambiguous)
    if ambiguous and not votes:
        doubtful = [parsed[text] for text in ambiguous]
        # Euros have no third decimal, and whoever writes 30 does not write 1 as 1.000.
        has_plain = any(
            not own.ambiguous and own.value(column.likely_mark) for own in parsed.values()
        )
        round_thousands = has_plain and all(
            min(map(abs, found.readings.values())).is_integer() for found in doubtful
        )
        if not (in_euros or round_thousands):
            raise _ambiguous(column, ambiguous[0], doubtful[0])
        votes = {found.grouping_mark for found in doubtful}
    return votes.pop() if len(votes) == 1 else DecimalMark.DETECT


def _votes(parsed: Iterable[NumberText]) -> set[DecimalMark]:
    return {next(iter(found.readings)) for found in parsed if len(found.readings) == 1}


def _ambiguous(column: Column, text: str, found: NumberText) -> InputError:
    small, large = sorted(found.readings.values(), key=abs)
    return InputError(
        tr(
            "Field {field} is ambiguous: {value} can mean {large} or about {small}, and no "
            "other value shows which. Set “Decimal mark in text fields” (DECIMAL_MARK) under "
            "the advanced parameters.",
            field=quoted(column.name),
            value=quoted(text),
            large=large,
            small=round(small),
        )
    )
