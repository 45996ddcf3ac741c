"""The one unit of a column's bare numbers: from its heading, a units row, its format or a title."""

from __future__ import annotations

import math
import re

from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from .column import Column
from .units import COUNT, TIME, HeadingUnit, Unit, heading_units, parse_unit, unit_named

_LIKE_A_UNIT = re.compile(r"[(\[]([^()\[\]]{1,12})[)\]]\s*$|\sin (\S+)$")


def stated_unit(column: Column, wanted: Unit, remarks: Remarks) -> Unit | None:
    """What the column says of its bare numbers, in the kind that is wanted; None if nothing.

    The size is NaN where it says that they are something else, such as energy for a power.
    """
    said = list(heading_units(column.name))
    _require_agreement(column, [own.unit for own in said if own.unit.kind == wanted.kind], wanted)
    if beneath := parse_unit(column.unit):
        said.insert(0, HeadingUnit(unit=beneath, firm=True, stem=""))
    if fitting := [own.unit for own in said if own.unit.kind == wanted.kind]:
        return _converted(column, fitting[0], wanted, remarks)
    if wanted.kind == COUNT:
        return None
    if said:
        return _of_another_kind(column, said[0], wanted, remarks)
    unknown = _LIKE_A_UNIT.search(column.name)
    written = column.unit or (unknown[1] or unknown[2] if unknown else "")
    if written and unit_named(written) != wanted:
        _warn_unconverted(column, written, wanted.text, remarks)
        return None
    return _from_title(column, wanted, remarks)


def is_stated_in(column: Column, unit: str) -> bool:
    """Whether its heading, a units row or its format names a unit that converts to this one."""
    said = [own.unit for own in heading_units(column.name)]
    said += filter(None, map(parse_unit, {column.unit, *column.cell_units}))
    return any(own.kind == unit_named(unit).kind for own in said)


def _require_agreement(column: Column, of_heading: list[Unit], wanted: Unit) -> None:
    beneath = filter(None, map(parse_unit, sorted({column.unit, *column.cell_units})))
    others = [own for own in beneath if own.kind == wanted.kind and own not in of_heading[:1]]
    if of_heading and others:
        raise InputError(
            tr(
                "Field {field} has two units: {heading} in its heading, and {other} in the row "
                "beneath it or in the format of its cells. Remove the wrong one.",
                field=quoted(column.name),
                heading=of_heading[0].text,
                other=others[0].text,
            )
        )


def _converted(column: Column, unit: Unit, wanted: Unit, remarks: Remarks) -> Unit:
    if wanted.kind == COUNT:
        remarks.inform(
            tr(
                "Field {field} was multiplied by {factor}, as it is given in {written}.",
                field=quoted(column.name),
                factor=unit.size,
                written=quoted(unit.text),
            )
        )
    elif unit != wanted:
        remarks.inform(
            tr(
                "Field {field} was converted from {written} to {unit}.",
                field=quoted(column.name),
                written=unit.text,
                unit=wanted.text,
            )
        )
    return unit


def _of_another_kind(
    column: Column, said: HeadingUnit, wanted: Unit, remarks: Remarks
) -> Unit | None:
    unit = said.unit
    if unit.is_akin_to(wanted) or unit.kind == COUNT:
        size = unit.size * wanted.size if unit.kind == COUNT else unit.size
        taken = Unit(wanted.kind, size, f"{size / wanted.size:g} {wanted.text}")
        _warn_unconverted(column, unit.text, (taken.divided(1) or taken).text, remarks)
        return taken
    # The `min` of `Last_min` is no unit, and `Verbrauch (Tag)` may be the tariff by day.
    if not (said.firm or "/" in unit.kind) or unit.kind == TIME:
        _warn_unconverted(column, unit.text, wanted.text, remarks)
        return None
    remarks.warn(
        tr(
            "Field {field} is in {written}, which cannot be converted to {unit}. Choose another "
            "field, or correct its unit.",
            field=quoted(column.name),
            written=unit.text,
            unit=wanted.text,
        )
    )
    return Unit(wanted.kind, math.nan, unit.text)


def _warn_unconverted(column: Column, written: str, taken: str, remarks: Remarks) -> None:
    remarks.warn(
        tr(
            "Field {field} was read as {unit}, since {written} cannot be converted to that. "
            "Check its unit.",
            field=quoted(column.name),
            written=quoted(written),
            unit=taken,
        )
    )


def _from_title(column: Column, wanted: Unit, remarks: Remarks) -> Unit | None:
    """A line above the table, such as `Alle Beträge in T€`."""
    for title in column.titles:
        for said in heading_units(title):
            is_meant = said.firm or said.stem
            if is_meant and said.unit.kind == wanted.kind != TIME and said.unit != wanted:
                remarks.warn(
                    tr(
                        "Field {field} was read as {written}, since the table's title says "
                        "{title}. If that is wrong, put the right unit in the field's heading.",
                        field=quoted(column.name),
                        written=said.unit.text,
                        title=quoted(title),
                    )
                )
                return said.unit
    return None
