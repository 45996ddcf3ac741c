"""Which share of a new station's cost a repair takes, by the depth of the water."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import Phrase, quoted, tr
from ..remarks import Remarks
from ..risk.damage import TableCurve
from ..tables.choices import DecimalMark
from ..tables.column import Column
from ..tables.numbers import read_numbers
from ..usual import CENTIMETRES_FOR_METRES, SHARE_FOR_PERCENT, Usual

CurvePoints = Sequence[tuple[float, float]]
"""Pairs of a depth in metres and a percentage."""

_FOOT_M = 0.3048
_HAZUS_PERCENT_BY_FOOT = (0, 2, 4, 6, 7, 8, 9, 10, 12, 14, 15)
_LAST_DEPTH_M = Usual(
    Phrase("Greatest depth of the cost curve (m)"), low=0, high=10, slips=[CENTIMETRES_FOR_METRES]
)
_LAST_PERCENT = Usual(
    Phrase("Greatest loss of the cost curve (%)"), low=2, high=100, slips=[SHARE_FOR_PERCENT]
)


class CostCurve(Enum):
    """The published curves.

    Attributes:
        HAZUS: That of FEMA's Hazus flood model, which reaches 15 % at 3 m. It is for large US
            substations, not for kiosks.
    """

    HAZUS = "hazus"


def checked_curve(given: CostCurve | CurvePoints) -> CostCurve | CurvePoints:
    """A script's curve, with its own points made immutable."""
    if isinstance(given, CostCurve):
        return given
    try:
        points = np.array(given, dtype=float)
    except (TypeError, ValueError):
        points = np.empty(0)
    if not _is_curve(points):
        raise InputError(
            tr(
                "The setting cost_curve must be CostCurve.HAZUS, or pairs of a depth in metres and "
                "a percentage, both rising, such as [(0.3, 20), (1, 100)], but is {value}.",
                value=quoted(given),
            )
        )
    return _as_pairs(points)


def read_cost_curve(text: str) -> CurvePoints:
    """From pairs of a depth in metres and a percentage, such as `0.3:20; 1:100`."""
    pairs = [pair.split(":") for pair in text.replace("%", "").split(";") if pair.strip()]
    cells = [cell for pair in pairs for cell in pair]
    mark = DecimalMark.COMMA if "," in text else DecimalMark.POINT
    values = read_numbers(Column("", cells, mark), Remarks(), unit="m").values
    if any(len(pair) != 2 for pair in pairs) or not _is_curve(values.reshape(-1, 2)):
        raise InputError(
            tr(
                "The cost curve needs pairs of a depth in metres and a percentage, both rising, "
                "such as 0.3:20; 1:100. Found {text}.",
                text=quoted(text),
            )
        )
    return _as_pairs(values.reshape(-1, 2))


def warn_of_odd_curve(curve: CostCurve | CurvePoints, remarks: Remarks) -> None:
    if not isinstance(curve, CostCurve):
        depth_m, percent = curve[-1]
        _LAST_DEPTH_M.check(depth_m, remarks)
        _LAST_PERCENT.check(percent, remarks)


def share_by_depth(curve: CostCurve | CurvePoints) -> TableCurve:
    """The curve as a function that gives shares, from 0 to 1."""
    if isinstance(curve, CostCurve):
        curve = [(_FOOT_M * feet, percent) for feet, percent in enumerate(_HAZUS_PERCENT_BY_FOOT)]
    return TableCurve("", tuple((depth_m, percent / 100) for depth_m, percent in curve))


def _is_curve(points: Floats) -> bool:
    if points.ndim != 2 or points.shape[1] != 2 or not len(points):
        return False
    if not ((points >= 0) & (points <= 100)).all():
        return False
    depth_m, percent = points.T
    return bool((np.diff(depth_m) > 0).all() and (np.diff(percent) >= 0).all())


def _as_pairs(points: Floats) -> CurvePoints:
    return tuple((depth_m, percent) for depth_m, percent in points.tolist())
