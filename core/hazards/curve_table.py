"""Reads the planner's table of fragility curves."""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..risk import Model
from ..risk.damage import TableCurve
from ..risk.model import ABSURD_THRESHOLD_M
from ..tables.column import is_missing
from ..tables.labels import as_text, normalise, read_labels
from ..tables.numbers import read_numbers
from ..tables.table import Table
from .fields import CURVE_FIELDS
from .fragility import Curve, FloodCurve, Lognormal, Series, Weibull


class _CurveKind(IntEnum):
    WEIBULL = 0
    LOGNORMAL = 1
    WEIBULL_POINTS = 2
    TABLE = 3
    FLOOD = 4


_KINDS = {
    "weibull": _CurveKind.WEIBULL,
    "lognormal": _CurveKind.LOGNORMAL,
    "weibull_points": _CurveKind.WEIBULL_POINTS,
    "table": _CurveKind.TABLE,
    "Tabelle": _CurveKind.TABLE,
    "flood": _CurveKind.FLOOD,
    "Überflutung": _CurveKind.FLOOD,
}


def read_curves(table: Table, model: Model, remarks: Remarks) -> dict[str, Curve]:
    """By normalised class. Rows of one class are points of one curve, or else parts in series."""
    columns = table.require(CURVE_FIELDS, remarks)
    faults = Remarks()
    kinds = read_labels(columns["curve"], _KINDS, faults)
    a = read_numbers(columns["a"], faults, limits=(0, math.inf)).values
    b = read_numbers(columns["b"], faults, limits=(0, math.inf)).values

    rows_of: dict[tuple[str, _CurveKind], list[int]] = {}
    for row, asset_class in enumerate(columns["class"].values):
        incomplete = is_missing(asset_class) or np.isnan(kinds[row]) or np.isnan(a[row])
        if incomplete or row in faults.notes:
            needs = tr(
                "It needs a class, a curve (weibull, lognormal, weibull_points, table or flood) "
                "and its numbers."
            )
            raise _refusal(table, row, " ".join([*faults.notes.get(row, ()), needs]))
        key = normalise(as_text(asset_class)), _CurveKind(int(kinds[row]))
        rows_of.setdefault(key, []).append(row)

    parts: dict[str, list[Curve]] = {}
    for (name, kind), rows in rows_of.items():
        try:
            curves = _curves(kind, a[rows], b[rows], model)
        except InputError as error:
            raise _refusal(table, rows[-1], str(error)) from None
        parts.setdefault(name, []).extend(curves)
        if any(isinstance(curve, Weibull) and curve.shape < 1 for curve in curves):
            remarks.warn(
                tr(
                    "The Weibull curve of {name} has a shape below 1, which is implausible.",
                    name=quoted(name),
                )
            )
    return {name: Series(own) for name, own in parts.items()}


def _refusal(table: Table, row: int, reason: str) -> InputError:
    return InputError(
        tr(
            "Row {row} of {layer} cannot be used. {reason}",
            row=table.row_number(row),
            layer=quoted(table.name),
            reason=reason,
        )
    )


def _curves(kind: _CurveKind, a: Floats, b: Floats, model: Model) -> list[Curve]:
    """From the numbers of all rows of one class and kind."""
    if kind in (_CurveKind.TABLE, _CurveKind.WEIBULL_POINTS):
        order = np.argsort(a)
        return [_through_points(kind, a[order], b[order])]
    needed = a if kind is _CurveKind.FLOOD else np.r_[a, b]
    if not (needed > 0).all():
        raise InputError(tr("The curve's numbers must be above 0."))
    if kind is _CurveKind.FLOOD:
        if (a >= ABSURD_THRESHOLD_M).any():
            raise InputError(tr("Give the threshold of a flood curve in metres, below 10."))
        return [FloodCurve(threshold_m, model) for threshold_m in a.tolist()]
    if kind is _CurveKind.WEIBULL:
        return [Weibull(scale, shape) for scale, shape in zip(a.tolist(), b.tolist())]
    return [Lognormal(median, beta) for median, beta in zip(a.tolist(), b.tolist())]


def _through_points(kind: _CurveKind, level: Floats, chance: Floats) -> Curve:
    rising = (np.diff(level) > 0).all() and (np.diff(np.r_[0, chance, 1]) >= 0).all()
    if not rising:
        raise InputError(
            tr("The points need intensities a and chances b from 0 to 1, both rising.")
        )
    if kind is _CurveKind.TABLE:
        return TableCurve("", tuple(zip(level.tolist(), chance.tolist()))).at
    if len(level) != 2 or not (level[0] > 0 and 0 < chance[0] < chance[1] < 1):
        raise InputError(
            tr("A Weibull curve needs just two points, with different chances between 0 and 1.")
        )
    return Weibull.through(x1=level[0], p1=chance[0], x2=level[1], p2=chance[1])
