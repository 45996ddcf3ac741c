"""Numbers from fields of any type: `0,30`, `1.234,5`, `1 234`, `630 kVA`, `30 cm`."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from .column import Column, DecimalMark, is_missing
from .labels import as_text, heading_unit, lookup_table, normalise, remark_unknown_labels

# Each family holds units that convert into one another, with their size.
_UNIT_FAMILIES: tuple[dict[str, float], ...] = (
    {"mm": 0.001, "cm": 0.01, "dm": 0.1, "m": 1, "km": 1000, "ft": 0.3048},
    {"va": 0.001, "kva": 1, "mva": 1000},
    {"w": 0.001, "kw": 1, "mw": 1000},
    {"wh": 0.001, "kwh": 1, "kwh/a": 1, "mwh": 1000, "mwh/a": 1000, "gwh": 1e6},
    {"v": 0.001, "kv": 1},
    {"min": 1 / 60, "h": 1, "std": 1, "d": 24, "tag": 24, "tage": 24},
    {
        prefix + name: size
        for prefix, size in {"": 1, "t": 1e3, "k": 1e3, "tsd": 1e3, "mio": 1e6}.items()
        for name in ("€", "eur", "euro")
    },
    {"€/mwh": 1, "eur/mwh": 1, "€/kwh": 1000, "eur/kwh": 1000, "ct/kwh": 10},
)
_MULTIPLIERS = {"k", "t", "tsd", "tausend", "thousand", "mio", "mill", "million", "mrd"}
_SHAPE = re.compile(
    r"(?P<sign>[-+]?)(?P<digits>[0-9.,' ]*[0-9])(?P<power>e[-+]?[0-9]{1,3})?"
    r" ?(?P<unit>(?:[^\W\d_]|€)+(?:/[^\W\d_]+)?)?\.?"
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
class Numbers:
    """`values` is NaN where a value is missing, and where it is `invalid`: present but unusable."""

    values: Floats
    invalid: Bools

    @property
    def missing(self) -> Bools:
        return np.isnan(self.values) & ~self.invalid


@dataclass(frozen=True)
class _Text:
    """What a text means under each convention that can read it."""

    readings: Mapping[DecimalMark, float]
    unit: str

    @property
    def ambiguous(self) -> bool:
        return len(set(self.readings.values())) > 1


def read_numbers(
    column: Column,
    remarks: Remarks,
    *,
    unit: str = "",
    limits: tuple[float, float] = (-math.inf, math.inf),
    labels: Mapping[str, float] | None = None,
) -> Numbers:
    """Read a column as numbers in `unit`; `labels` are words that stand for numbers.

    A value that cannot be read or lies outside `limits` gets a note and is never clipped.
    """
    table = lookup_table(labels or {})
    bare = _heading_factor(column, unit, remarks)
    coded = any(_parse(label) for label in table)  # Such as school marks from 1 to 6.
    plain = not coded and set(map(type, column.values)) <= {float, int, type(None)}
    texts = set() if plain else {value for value in column.values if isinstance(value, str)}
    known = {text: table[normalise(text)] for text in texts if table and normalise(text) in table}
    known.update({text: math.nan for text in texts - known.keys() if is_missing(text)})
    known.update(_parse_texts(texts - known.keys(), column, unit, bare))

    def convert(value: object) -> float:
        if value is None:
            return math.nan
        if isinstance(value, str):
            return known.get(value, math.inf)
        if isinstance(value, (float, int, Real, Decimal, np.bool_)):
            return table.get(as_text(value), float(value) * bare) if table else float(value) * bare
        return math.inf

    if plain:
        values = np.array(column.values, dtype=float) * bare
    else:
        values = np.array([convert(value) for value in column.values], dtype=float)
    unreadable = np.isinf(values)
    beyond = ~unreadable & ((values < limits[0]) | (values > limits[1]))
    if labels:
        remark_unknown_labels(column, unreadable, labels, remarks)
    else:
        reason = tr("not a number in {unit}", unit=unit) if unit else tr("not a number")
        remark_invalid(column, unreadable, reason, remarks)
    if math.isinf(limits[1]):
        reason = tr("below {low}", low=limits[0])
    else:
        reason = tr("outside the range {low} to {high}", low=limits[0], high=limits[1])
    remark_invalid(column, beyond, reason, remarks)
    invalid = unreadable | beyond
    return Numbers(np.where(invalid, np.nan, values), invalid)


def marks_shown(texts: Iterable[str]) -> set[DecimalMark]:
    """The decimal marks of those texts that only one convention can read."""
    return _votes(found for text in set(texts) if (found := _parse(text)) is not None)


def remark_invalid(column: Column, where: Bools, reason: str, remarks: Remarks) -> None:
    if not where.any():
        return
    remarks.note(
        where,
        lambda row: tr(
            "{field}: {value} is {reason}.",
            field=column.name,
            value=quoted(column.values[row]),
            reason=reason,
        ),
    )
    remarks.warn(
        tr(
            "Field {field} has values that were not used ({reason}): {values}. Correct them.",
            field=quoted(column.name),
            reason=reason,
            values=column.tally(where),
        )
    )


def _parse_texts(texts: Iterable[str], column: Column, unit: str, bare: float) -> dict[str, float]:
    parsed = {text: found for text in texts if (found := _parse(text)) is not None}
    mark = column.decimal_mark or _detect_mark(parsed, column)
    factors = _unit_factors({found.unit for found in parsed.values()}, unit.casefold())
    factors[""] = bare
    values = {}
    for text, found in parsed.items():
        if found.unit in factors and (mark or not found.ambiguous):
            value = found.readings.get(mark, next(iter(found.readings.values())))
            # Rounding takes off the binary noise of a conversion: 57 cm is exactly 0.57 m.
            values[text] = float(f"{value * factors[found.unit]:.15g}")
    return values


def _parse(text: str) -> _Text | None:
    tidy = unicodedata.normalize("NFKC", text).strip().casefold()
    tidy = tidy.replace("−", "-").replace("’", "'")
    shape = _SHAPE.fullmatch(tidy) if len(tidy) <= _LONGEST_NUMBER else None
    if shape is None:
        return None
    readings = {
        convention: float(
            shape["sign"]
            + re.sub(rf"[^0-9{mark}]", "", shape["digits"]).replace(",", ".")
            + (shape["power"] or "")
        )
        for convention, (mark, pattern) in _CONVENTIONS.items()
        if pattern.fullmatch(shape["digits"])
    }
    return _Text(readings, shape["unit"] or "") if readings else None


def _votes(parsed: Iterable[_Text]) -> set[DecimalMark]:
    return {next(iter(found.readings)) for found in parsed if len(found.readings) == 1}


def _detect_mark(parsed: Mapping[str, _Text], column: Column) -> DecimalMark:
    """Decide once for the column, from the values that only one convention can read.

    Where those contradict each other nothing is decided, and `1.234` stays unread.
    """
    votes = _votes(parsed.values()) or {column.likely_mark} - {DecimalMark.DETECT}
    ambiguous = sorted(text for text, found in parsed.items() if found.ambiguous)
    if ambiguous and not votes:
        small, large = sorted(parsed[ambiguous[0]].readings.values(), key=abs)
        raise InputError(
            tr(
                "Field {field} is ambiguous: {value} can mean {large} or about {small}, and no "
                "other value shows which. Set “Decimal mark in text fields” (DECIMAL_MARK) under "
                "the advanced parameters.",
                field=quoted(column.name),
                value=quoted(ambiguous[0]),
                large=large,
                small=round(small),
            )
        )
    return votes.pop() if len(votes) == 1 else DecimalMark.DETECT


def _unit_factors(written: set[str], wanted: str) -> dict[str, float]:
    """The factor for each written unit that can be accepted."""
    if not wanted:
        # A count may say what it counts ("120 EW"), as long as the whole column agrees.
        words = written - {""}
        return dict.fromkeys({""} | (words - _MULTIPLIERS if len(words) == 1 else set()), 1.0)
    family = next((f for f in _UNIT_FAMILIES if wanted in f), {wanted: 1.0})
    return {"": 1.0, **{name: size / family[wanted] for name, size in family.items()}}


def _heading_factor(column: Column, wanted: str, remarks: Remarks) -> float:
    """A heading such as `Schwelle (cm)` gives the unit of the bare numbers beneath it."""
    written = heading_unit(column.name)
    factors = _unit_factors(set(), wanted.casefold())
    key = re.sub(r"^in |[ .]", "", written.casefold())
    factor = factors.get(key, 1.0)
    if wanted and key not in factors:
        remarks.warn(
            tr(
                "Field {field} was read as {unit}, since {written} cannot be converted to that. "
                "Check its unit.",
                field=quoted(column.name),
                written=quoted(written),
                unit=wanted,
            )
        )
    elif factor != 1:
        remarks.inform(
            tr(
                "Field {field} was converted from {written} to {unit}.",
                field=quoted(column.name),
                written=written,
                unit=wanted,
            )
        )
    return factor
