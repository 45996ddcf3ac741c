"""Fragility curves: the chance of failing at a local intensity, by class of asset."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..risk import Model, exposure_index
from ..risk.damage import TableCurve
from ..risk.model import ABSURD_THRESHOLD_M
from ..tables.column import Column, is_missing
from ..tables.labels import as_text, normalise, read_labels
from ..tables.numbers import read_numbers

Curve = Callable[[Floats], Floats]
_WEIBULL, _LOGNORMAL, _POINTS, _TABLE, _FLOOD = range(5)
_KINDS = {"weibull": _WEIBULL, "lognormal": _LOGNORMAL, "weibull_points": _POINTS}
_KINDS.update({"table": _TABLE, "Tabelle": _TABLE, "flood": _FLOOD, "Überflutung": _FLOOD})


@dataclass(frozen=True)
class Weibull:
    """F = 1 − exp(−(x / scale)^shape), the distribution of a weakest link."""

    scale: float
    shape: float

    @classmethod
    def through(cls, x1: float, p1: float, x2: float, p2: float) -> Weibull:
        shape = math.log(math.log1p(-p2) / math.log1p(-p1)) / math.log(x2 / x1)
        return cls(x2 / (-math.log1p(-p2)) ** (1 / shape), shape)

    def __call__(self, level: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return -np.expm1(-((np.maximum(level, 0) / self.scale) ** self.shape))


@dataclass(frozen=True)
class Lognormal:
    median: float
    beta: float

    def __call__(self, level: Floats) -> Floats:
        from scipy.special import ndtr

        with np.errstate(divide="ignore"):
            return ndtr(np.log(np.maximum(level, 0) / self.median) / self.beta)


@dataclass(frozen=True)
class Flood:
    """The model's damage function, for still water in metres."""

    threshold_m: float
    model: Model

    def __call__(self, level: Floats) -> Floats:
        return exposure_index(level, threshold_m=self.threshold_m, model=self.model)


@dataclass(frozen=True)
class Series:
    """Independent parts, of which one failing is enough."""

    parts: Sequence[Curve]

    def __call__(self, level: Floats) -> Floats:
        return in_series([part(level) for part in self.parts])


def takes_metres(curve: Curve) -> bool:
    parts = curve.parts if isinstance(curve, Series) else [curve]
    return any(isinstance(part, Flood) for part in parts)


def in_series(chances: Sequence[Floats]) -> Floats:
    return chances[0] if len(chances) == 1 else 1 - np.prod(1 - np.array(chances), axis=0)


def repeated(chance: Floats, times: Floats | float) -> Floats:
    """For so many independent lengths of line, each with this chance."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(np.asarray(times) == 0, 0, -np.expm1(times * np.log1p(-chance)))


def read_curves(
    table: str, columns: Mapping[str, Column], rows: Sequence[int], model: Model, remarks: Remarks
) -> dict[str, Curve]:
    """By normalised class. Rows of one class are points of one curve, or else parts in series."""
    faults = Remarks()
    kinds = read_labels(columns["curve"], _KINDS, faults)
    a, b = (read_numbers(columns[name], faults, limits=(0, math.inf)).values for name in "ab")
    groups: dict[tuple[str, int], list[int]] = {}

    def error(row: int, reason: str) -> InputError:
        return InputError(
            tr(
                "Row {row} of {layer} cannot be used. {reason}",
                row=rows[row],
                layer=quoted(table),
                reason=reason,
            )
        )

    for row, name in enumerate(columns["class"].values):
        if row in faults.notes or is_missing(name) or np.isnan(kinds[row] + a[row]):
            usual = tr(
                "It needs a class, a curve (weibull, lognormal, weibull_points, table or flood) "
                "and its numbers."
            )
            raise error(row, " ".join([*faults.notes.get(row, ()), usual]))
        groups.setdefault((normalise(as_text(name)), int(kinds[row])), []).append(row)
    parts: dict[str, list[Curve]] = {}
    for (name, kind), own in groups.items():
        if isinstance(found := _curves(kind, a[own], b[own], model), str):
            raise error(own[-1], found)
        parts.setdefault(name, []).extend(found)
        if any(isinstance(curve, Weibull) and curve.shape < 1 for curve in found):
            remarks.warn(
                tr(
                    "The Weibull curve of {name} has a shape below 1, which is implausible.",
                    name=quoted(name),
                )
            )
    return {name: Series(own) for name, own in parts.items()}


def _curves(kind: int, a: Floats, b: Floats, model: Model) -> list[Curve] | str:
    """Or else what is wrong."""
    if kind in (_TABLE, _POINTS):
        x, p = a[np.argsort(a)], b[np.argsort(a)]
        if not ((np.diff(x) > 0).all() and (np.diff(np.r_[0, p, 1]) >= 0).all()):
            return tr("The points need intensities a and chances b from 0 to 1, both rising.")
        if kind == _TABLE:
            return [TableCurve("", tuple(zip(x.tolist(), p.tolist()))).at]
        if len(x) != 2 or not (x[0] > 0 and 0 < p[0] < p[1] < 1):
            return tr(
                "A Weibull curve needs just two points, with different chances between 0 and 1."
            )
        return [Weibull.through(x[0], p[0], x[1], p[1])]
    if not ((a > 0) & ((b > 0) | (kind == _FLOOD))).all():
        return tr("The curve's numbers must be above 0.")
    if kind == _FLOOD:
        if (a >= ABSURD_THRESHOLD_M).any():
            return tr("Give the threshold of a flood curve in metres, below 10.")
        return [Flood(threshold, model) for threshold in a.tolist()]
    return list(map(Weibull if kind == _WEIBULL else Lognormal, a.tolist(), b.tolist()))
