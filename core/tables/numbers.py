"""Numbers from fields of any type: `0,30`, `1.234,5`, `630 kVA`, `30 cm`, `02:30`.

A column is read as a whole: it has one decimal mark, its bare numbers have one unit, and where most
of it does not fit, the bare numbers that happen to fit are not trusted either.
"""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real

import numpy as np

from ..arrays import Bools, Floats
from ..i18n import quoted, tr
from ..remarks import Remarks
from .column import Column, is_missing
from .column_units import stated_unit
from .durations import hours_in_text, hours_of
from .labels import as_text, lookup_table, normalise, remark_unknown_labels, with_codes
from .number_texts import detect_mark, parse_number
from .units import COUNT, MONEY, TIME, Unit, parse_unit, unit_named

_AS_WANTED = "="  # In place of a unit, for a value that needs no conversion, such as a label's.
_NUMBER_TYPES = (float, int, Real, Decimal, np.bool_)
_FEWEST_MISFITS = 3  # One or two slips say little of a column, however short it is.

_Cell = tuple[float, str]
"""A number, which is NaN if missing and infinite if unreadable, and the unit written with it."""
_UNREADABLE: _Cell = (math.inf, "")


@dataclass(frozen=True)
class Numbers:
    """`values` is NaN where a value is missing, and where it is `invalid`: present but unusable.

    Attributes:
        bare: The numbers that do not say what they are, by a unit or as a label.
        too_high: The invalid ones that lie above the limits.
    """

    values: Floats
    invalid: Bools
    bare: Bools
    too_high: Bools

    @property
    def missing(self) -> Bools:
        return np.isnan(self.values) & ~self.invalid

    def without(self, where: Bools) -> Numbers:
        return Numbers(
            values=np.where(where, np.nan, self.values),
            invalid=self.invalid | where,
            bare=self.bare,
            too_high=self.too_high,
        )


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
    column = _labels_or_codes(column, table, remarks)
    wanted = unit_named(unit)
    # A field of any sign and no unit is taken as it stands, as for a statistic.
    stated = stated_unit(column, wanted, remarks) if unit or limits[0] == 0 else None
    values, units = _read_cells(column, wanted, stated, table)
    bare = np.isfinite(values)
    if units:
        bare &= np.array([not own for own in units], dtype=bool)
    values = _converted(values, units, wanted, stated or wanted)

    unreadable = np.isinf(values)
    too_high = ~unreadable & (values > limits[1])
    beyond = too_high | (~unreadable & (values < limits[0]))
    if labels:
        remark_unknown_labels(column, unreadable, labels, remarks)
    else:
        reason = tr("not a number in {unit}", unit=unit) if unit else tr("not a number")
        remark_invalid(column, unreadable, reason, remarks)
    remark_invalid(column, beyond, _limits_text(limits), remarks)
    numbers = Numbers(values=values, invalid=unreadable, bare=bare, too_high=too_high)
    numbers = numbers.without(unreadable | beyond)

    if _mostly_misfits(numbers):
        numbers = distrust(column, numbers, remarks)
    if units and stated is None:
        numbers = _without_forgotten_units(column, numbers, units, wanted, remarks)
    if limits == (0, 1) and re.search(r"(?i)%|prozent|per ?cent", column.name + column.unit):
        text = tr(
            "Field {field} speaks of per cent, but was read as shares from 0 to 1.",
            field=quoted(column.name),
        )
        remarks.warn(text)
    return numbers


def distrust(column: Column, numbers: Numbers, remarks: Remarks) -> Numbers:
    """Without the bare numbers, since the column is on another scale or in another unit."""
    doubtful = numbers.bare & ~numbers.invalid
    if doubtful.any():
        remarks.note(
            doubtful,
            lambda row: tr(
                "{field}: {value} was not used, as the field seems to have another scale or unit.",
                field=column.name,
                value=quoted(column.values[row]),
            ),
        )
        remarks.warn(
            tr(
                "Field {field} seems to have another scale or unit, so its other numbers were not "
                "used either: {values}. Put the unit in its heading, or convert the values.",
                field=quoted(column.name),
                values=column.tally(doubtful),
            )
        )
    return numbers.without(doubtful)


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


def _limits_text(limits: tuple[float, float]) -> str:
    if math.isinf(limits[1]):
        return tr("below {low}", low=limits[0])
    return tr("outside the range {low} to {high}", low=limits[0], high=limits[1])


def _labels_or_codes(column: Column, table: Mapping[str, float], remarks: Remarks) -> Column:
    """The labels of a coded field count, unless they only name the numbers that it stores."""
    if column.codes is None:
        return column
    shown = {value for value in column.values if isinstance(value, str) and not is_missing(value)}
    telling = any(normalise(text) in table or re.search(r"\d", text) for text in shown)
    # On a scale of words, whole codes are more likely grades than the scale's own numbers.
    graded = bool(table) and all(as_text(own).isdigit() for own in column.codes if own is not None)
    if shown and not telling and not graded:
        return with_codes(column, remarks)
    return column


def _read_cells(
    column: Column, wanted: Unit, stated: Unit | None, table: Mapping[str, float]
) -> tuple[Floats, Sequence[str]]:
    """Each row's number and the unit written with it. No units at all if none has one."""
    beside = column.cell_units if wanted.text else ()
    graded = any(parse_number(label) for label in table)  # Such as school marks from 1 to 6.
    types = set(map(type, column.values))
    if not graded and types <= {float, int, type(None)}:
        return np.array(column.values, dtype=float), beside
    texts = _read_texts(column, wanted, stated, table)

    def read(value: object) -> _Cell:
        if value is None:
            return math.nan, ""
        if isinstance(value, str):
            return texts[value]
        if isinstance(value, _NUMBER_TYPES):
            is_label = graded and as_text(value) in table
            return (table[as_text(value)], _AS_WANTED) if is_label else (float(value), "")
        return _duration(hours_of(value), wanted)

    cells = list(map(read, column.values))
    units = [unit for _, unit in cells]
    if beside:
        units = [own or other for own, other in zip(units, beside)]
    return np.array([number for number, _ in cells], dtype=float), units if any(units) else ()


def _read_texts(
    column: Column, wanted: Unit, stated: Unit | None, table: Mapping[str, float]
) -> dict[str, _Cell]:
    # Of hours, `02:30` is two and a half. Of minutes, only a heading can say which it is.
    clock_h = stated.size if stated else 1.0 if wanted == unit_named("h") else math.nan
    cells: dict[str, _Cell] = {}
    parsed = {}
    for text in {value for value in column.values if isinstance(value, str)}:
        if table and normalise(text) in table:
            cells[text] = table[normalise(text)], _AS_WANTED
        elif is_missing(text):
            cells[text] = math.nan, ""
        elif (found := parse_number(text)) is not None:
            parsed[text] = found
        else:
            cells[text] = _duration(hours_in_text(text, clock_h), wanted)
    in_euros = (
        wanted.kind == MONEY
        and not column.cell_units
        and all(
            (parse_unit(own) or stated or wanted) == unit_named("€")
            for own in {found.unit for found in parsed.values()}
        )
    )
    mark = column.decimal_mark or detect_mark(parsed, column, in_euros=in_euros)
    for text, found in parsed.items():
        cells[text] = (
            (found.value(mark), found.unit) if mark or not found.ambiguous else _UNREADABLE
        )
    return cells


def _duration(hours: float | None, wanted: Unit) -> _Cell:
    if hours is None or math.isnan(hours) or wanted.kind not in (TIME, COUNT):
        return _UNREADABLE
    return float(f"{hours / wanted.size:.15g}"), _AS_WANTED


def _converted(values: Floats, units: Sequence[str], wanted: Unit, bare: Unit) -> Floats:
    """In the wanted unit; infinite where that cannot be done."""
    factors = np.full(len(values), bare.factor_to(wanted))
    if units:
        known = _factors(set(units) - {"", _AS_WANTED}, wanted)
        known.update({"": bare.factor_to(wanted), _AS_WANTED: 1.0})
        factors = np.array([known[unit] for unit in units])
    changed = (factors != 1) & np.isfinite(values)
    # Rounding takes off the binary noise of a conversion: 57 cm is exactly 0.57 m.
    pairs = zip(values[changed].tolist(), factors[changed].tolist())
    products = np.array([float(f"{value * factor:.15g}") for value, factor in pairs])
    values[changed] = np.where(np.isnan(products), np.inf, products)
    return values


def _factors(written: set[str], wanted: Unit) -> dict[str, float]:
    if wanted.text:
        return {text: unit_named(text).factor_to(wanted) for text in written}
    if all(parse_unit(text) and unit_named(text).kind == COUNT for text in written):
        return {text: unit_named(text).size for text in written}  # Such as `1,2 Tsd.`
    # A count may say what it counts ("120 EW"), as long as the whole column agrees.
    multiplies = any(
        text in ("k", "t") or unit_named(text.split()[0]).kind == COUNT for text in written
    )
    return dict.fromkeys(written, 1.0 if len(written) == 1 and not multiplies else math.nan)


def _mostly_misfits(numbers: Numbers) -> bool:
    half = np.count_nonzero(~numbers.missing) / 2
    misfits = np.count_nonzero(numbers.invalid)
    too_high = np.count_nonzero(numbers.too_high)
    return bool((misfits > half and misfits >= _FEWEST_MISFITS) or too_high > half)


def _without_forgotten_units(
    column: Column, numbers: Numbers, units: Sequence[str], wanted: Unit, remarks: Remarks
) -> Numbers:
    """Among `6 T€` and `8 T€`, a bare 7 is hardly seven euros, though 7000 may well be as many."""
    positive = numbers.values > 0
    commonest, uses = Counter(filter(None, units)).most_common(1)[0]
    if uses < max(2, np.count_nonzero(numbers.bare) / 2):
        return numbers
    factor = unit_named(commonest).factor_to(wanted)
    if not (positive & ~numbers.bare).any() or math.isnan(factor) or factor == 1:
        return numbers
    typical = np.median(numbers.values[positive & ~numbers.bare])
    off_by = np.log(np.where(positive, numbers.values, typical) / typical)
    forgotten = numbers.bare & (np.abs(off_by + math.log(factor)) < np.abs(off_by))
    remark_invalid(column, forgotten, tr("without the unit that others have"), remarks)
    return numbers.without(forgotten)
