"""The numbers in a table's coordinate fields."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ..arrays import Floats, finite_rows
from ..errors import InputError
from ..i18n import listing, quoted, tr
from ..remarks import FieldUse, Remarks
from .column import Column
from .coordinate_fields import FieldPair, field_pairs
from .fields import X_FIELD, Y_FIELD
from .number_texts import marks_shown
from .numbers import read_numbers
from .table import Table

_PART = r"\d{1,3}(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"(?P<before>[-NSEOW]?) ?(?P<degrees>{_PART}) ?(?=[°ºNSEOW]|$)[°º]? ?"
    rf"(?:(?P<minutes>{_PART}) ?['′’´] ?(?:(?P<seconds>{_PART}) ?(?:[\"″”“]|['′’´]{{2}})?)?)?"
    r" ?(?P<after>[NSEOW]?)"
)
_WIDEST_STATION_M = 30
_MARK_SAMPLE = 1000


def find_coordinates(table: Table, remarks: Remarks, *, in_degrees: bool) -> FieldPair | None:
    """The chosen fields, else those with usual names; of several, `in_degrees` or not."""
    x, y = (table.choice(own) and table.field_name(table.choice(own)) for own in (X_FIELD, Y_FIELD))
    if x and x == y:
        raise InputError(
            tr("{field} is chosen as both X_FIELD and Y_FIELD. Choose two fields.", field=quoted(x))
        )
    pairs = [FieldPair(x, y)] if x and y else _usual_pairs(table)
    pairs = [pair for pair in pairs if x in ("", pair.x) and y in ("", pair.y)]
    if not pairs:
        return None
    best, *others = sorted(pairs, key=lambda pair: pair.in_degrees != in_degrees)
    remarks.used[str(X_FIELD.label)] = FieldUse(best.x, by_name=not x)
    remarks.used[str(Y_FIELD.label)] = FieldUse(best.y, by_name=not y)
    if others:
        remarks.warn(
            tr(
                "{layer}: the coordinates were read from {fields}, although {others} would fit "
                "too.",
                layer=quoted(table.name),
                fields=_both(best),
                others=listing(map(_both, others)),
            )
        )
    return best


def read_coordinates(table: Table, pair: FieldPair, remarks: Remarks) -> Floats:
    """Each row's x and y as they are written; NaN for both where one is lacking."""
    columns = [_with_angles(table.column(name)) for name in (pair.x, pair.y)]
    # An easting of `540.010` does not show its decimal mark, but a northing of `5.415.010` does.
    texts = (value for own in columns for value in own.values[:_MARK_SAMPLE])
    if len(marks := marks_shown(text for text in texts if isinstance(text, str))) == 1:
        columns = [replace(own, likely_mark=min(marks)) for own in columns]
    xy = np.column_stack([read_numbers(own, remarks).values for own in columns])
    # Exports write two zeros for a place that nobody has entered.
    xy[~finite_rows(xy) | (xy == 0).all(axis=1)] = np.nan
    if not finite_rows(xy).any():
        raise InputError(
            tr(
                "No row of {layer} has coordinates in {fields}. Fill them in, or choose other "
                "fields.",
                layer=quoted(table.name),
                fields=_both(pair),
            )
        )
    return xy


def _both(pair: FieldPair) -> str:
    return f"{quoted(pair.x)}/{quoted(pair.y)}"


def _usual_pairs(table: Table) -> list[FieldPair]:
    def are_sizes(pair: FieldPair) -> bool:
        values = _with_angles(table.column(pair.y)).values
        whole = [re.match(r"\s*\d+", str(value)) for value in values]
        widths = [float(found[0]) for found in whole if found]
        return not widths or float(np.median(widths)) < _WIDEST_STATION_M

    pairs = field_pairs(table.field_names)
    return [pair for pair in pairs if not (pair.may_be_sizes and are_sizes(pair))]


def _with_angles(column: Column) -> Column:
    """With numbers in place of texts such as `48° 53' 12,3" N` and `9,546° O`."""
    values = [_angle(value) if isinstance(value, str) else value for value in column.values]
    return replace(column, values=values)


def _angle(text: str) -> float | str:
    """The text itself if it is no angle, or a plain number."""
    found = _ANGLE.fullmatch(text.strip()) if re.search("[°ºNSEOW]", text) else None
    if found is None:
        return text
    degrees, minutes, seconds = (
        float((found[part] or "0").replace(",", ".")) for part in ("degrees", "minutes", "seconds")
    )
    if max(minutes, seconds) > 60:
        return text
    sign = -1 if {found["before"], found["after"]} & {"-", "S", "W"} else 1
    return sign * (degrees + minutes / 60 + seconds / 3600)
