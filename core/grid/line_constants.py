"""Each line's resistance, reactance, capacitance and rating: its own, else those of its type."""

from __future__ import annotations

import math
from dataclasses import astuple, dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, flagged, rows_in
from ..i18n import listing, plural, quoted, tr
from ..remarks import Remarks
from ..tables.column import Column, is_missing
from ..tables.column_units import is_stated_in
from ..tables.fields import InputField
from ..tables.labels import as_text
from ..tables.numbers import read_numbers
from ..tables.table import Table
from ..usual import Usual
from . import electrical_fields as fields
from . import usual_figures as usual
from .drawing import Lines
from .failure_fields import LINE_TYPE_FIELD
from .line_types import StandardType, standard_type

# A field such as `Typ` mostly says just "cable", but may hold the full designation.
_GENERAL_TYPE_FIELD = replace(
    LINE_TYPE_FIELD,
    names=tuple(name for name in LINE_TYPE_FIELD.names if name not in fields.STD_TYPE_FIELD.names),
)
_EXAMPLES = ("NA2XS2Y 3x1x185", "N2XS(F)2Y 1x150 RM/25 12/20 kV", "Al/St 95/15", "48-AL1/8-ST1A")


@dataclass(frozen=True)
class LineConstants:
    """By line, of one circuit. `in_use` marks the lines that are part of the grid."""

    r_ohm_km: Floats
    x_ohm_km: Floats
    c_nf_km: Floats
    max_i_a: Floats
    in_use: Bools

    @property
    def has_impedance(self) -> Bools:
        return self.in_use & np.isfinite(self.r_ohm_km + self.x_ohm_km)


@dataclass(frozen=True)
class _Own:
    """A field's values. A type stands in where one is `missing`, but not for an unreadable one."""

    values: Floats
    missing: Bools

    def without(self, placeholders: Bools) -> _Own:
        return _Own(np.where(placeholders, np.nan, self.values), self.missing | placeholders)

    def filled(self, of_type: Floats) -> Floats:
        return np.where(self.missing, of_type, self.values)


def read_constants(
    table: Table, lines: Lines, voltage_kv: float, remarks: Remarks, like: Table | None = None
) -> LineConstants:
    in_use = flagged(lines.routes.line, len(lines))

    def read(field: InputField, figure: Usual) -> _Own:
        column = table.find(field, remarks, like=like)
        own = _own_values(column, field.wanted_unit, lines.km, remarks)
        figure.check_field(column, np.where(in_use, own.values, np.nan), remarks)
        return own

    r = read(fields.RESISTANCE_FIELD, usual.RESISTANCE)
    x = read(fields.REACTANCE_FIELD, usual.REACTANCE)
    c = read(fields.CAPACITANCE_FIELD, usual.CAPACITANCE)
    rating = read(fields.MAX_CURRENT_FIELD, usual.RATED_CURRENT)
    # Shapefiles and many exports write 0 for no value, and no real line has that.
    blank = ~(r.values > 0) & ~(x.values > 0)
    r, x, c = (own.without(blank & (own.values == 0)) for own in (r, x, c))
    rating = rating.without(rating.values == 0)

    needs_type = in_use & (r.missing | x.missing | rating.missing)
    types = _types(table, voltage_kv, needs_type, in_use & c.missing, remarks, like)
    of_types = np.full((len(lines), 4), np.nan)
    for row, found in types.items():
        of_types[row] = astuple(found)
    r_of_type, x_of_type, c_of_type, rating_of_type = of_types.T
    return LineConstants(
        r_ohm_km=r.filled(r_of_type),
        x_ohm_km=x.filled(x_of_type),
        c_nf_km=c.filled(c_of_type),
        max_i_a=rating.filled(rating_of_type),
        in_use=in_use,
    )


def _own_values(column: Column | None, unit: str, km: Floats, remarks: Remarks) -> _Own:
    if column is None:
        return _Own(np.full(len(km), np.nan), np.ones(len(km), dtype=bool))
    whole_unit, per_km, _ = unit.partition("/km")
    if not per_km or "km" in column.name.casefold() or not is_stated_in(column, whole_unit):
        numbers = read_numbers(column, remarks, unit=unit, limits=(0, math.inf))
        return _Own(numbers.values, numbers.missing)
    remarks.warn(
        tr(
            "Field {field} was read as the value of the whole line, since its unit is not per km. "
            "If it is per km, put “({unit})” in its heading.",
            field=quoted(column.name),
            unit=unit,
        )
    )
    numbers = read_numbers(column, remarks, unit=whole_unit, limits=(0, math.inf))
    return _Own(numbers.values / np.where(km > 0, km, np.nan), numbers.missing)


def _types(
    table: Table,
    voltage_kv: float,
    needed: Bools,
    welcome: Bools,
    remarks: Remarks,
    like: Table | None,
) -> dict[int, StandardType]:
    """By row, the types of the lines that have need of one, or that lack only a capacitance."""
    rows = rows_in(needed | welcome)
    if not rows:
        return {}
    named = table.find(fields.STD_TYPE_FIELD, remarks, like=like)
    cross_sections = table.find(fields.CROSS_SECTION_FIELD, remarks, like=like)
    found = _looked_up(named, cross_sections, rows, voltage_kv)

    of_general = Remarks()
    general = table.find(_GENERAL_TYPE_FIELD, of_general, like=like)
    # A line with a designation of its own is not given another, even if the first is unknown.
    unnamed = [row for row in rows if named is None or is_missing(named.values[row])]
    if by_general := _looked_up(general, cross_sections, unnamed, voltage_kv):
        remarks.extend(of_general)
        found.update(by_general)

    if found:
        remarks.inform(
            plural(
                len(found),
                "One line of {layer} takes electrical data from the table of standard types. Its "
                "ratings hold for a single circuit under standard conditions.",
                "{Spelled} lines of {layer} take electrical data from the table of standard "
                "types. Its ratings hold for a single circuit under standard conditions.",
                layer=quoted(table.name),
            )
        )
    unknown = needed & ~flagged(np.array(list(found), dtype=int), len(needed))
    if (column := general if named is None else named) is not None:
        _remark_unknown_types(column, unknown, voltage_kv, remarks)
    return found


def _looked_up(
    designations: Column | None, cross_sections: Column | None, rows: list[int], voltage_kv: float
) -> dict[int, StandardType]:
    if designations is None:
        return {}
    written = {row: (_text(designations, row), _text(cross_sections, row)) for row in rows}
    known = {
        (name, mm2): standard_type(name, voltage_kv) or standard_type(f"{name} {mm2}", voltage_kv)
        for name, mm2 in set(written.values())
    }
    return {row: found for row, own in written.items() if (found := known[own]) is not None}


def _text(column: Column | None, row: int) -> str:
    return "" if column is None or is_missing(column.values[row]) else as_text(column.values[row])


def _remark_unknown_types(
    column: Column, unknown: Bools, voltage_kv: float, remarks: Remarks
) -> None:
    unknown = unknown & np.array([not is_missing(value) for value in column.values], dtype=bool)
    if not unknown.any():
        return
    remarks.note(
        unknown,
        lambda row: tr(
            "{field}: {value} is no standard type for {voltage} kV.",
            field=column.name,
            value=quoted(column.values[row]),
            voltage=voltage_kv,
        ),
    )
    remarks.warn(
        tr(
            "Field {field} has types whose electrical data at {voltage} kV are not known: "
            "{unknown}. Known are XLPE cables and steel-cored conductors for 10 and 20 kV, such "
            "as {examples}.",
            field=quoted(column.name),
            voltage=voltage_kv,
            unknown=column.tally(unknown),
            examples=listing(map(quoted, _EXAMPLES)),
        )
    )
