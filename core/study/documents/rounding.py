"""Rounds the rows of a table so that they add up to its rounded total."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats


@dataclass(frozen=True)
class RoundedRows:
    """The `rows` and the `rest` add up to the `total`. A row that is unknown stays so."""

    rows: Floats
    rest: float
    total: float


def to_step(values: Floats, step: float = 1) -> Floats:
    """Each to the multiple above or below, so that their sum is the rounded sum of all."""
    known = np.nan_to_num(values) / step
    floors = np.floor(known)
    lacking = round(float(known.sum()) - float(floors.sum()))
    floors[np.argsort(floors - known, kind="stable")[:lacking]] += 1
    return np.where(np.isnan(values), np.nan, floors * step)


def to_three_digits(values: Floats, total: float) -> RoundedRows:
    """The total gets three digits. The rows get more only where one would have fewer than two."""
    shown = three_digits(total)
    step = 10.0 ** max(math.floor(math.log10(abs(shown))) - 2, 0) if shown else 1.0
    sizes = np.abs(values[np.abs(values) > 0])
    while step > 1 and len(sizes) and sizes.min() < 10 * step:
        step /= 10
    rows = to_step(values, step)
    return RoundedRows(rows=rows, rest=shown - float(np.nansum(rows)), total=shown)


def three_digits(value: float) -> float:
    """A whole number, with no more than three digits before its zeros."""
    return float(f"{value:.3g}") if abs(value) >= 100 else float(np.round(value))


def each_to_three_digits(values: Floats) -> RoundedRows:
    """For rows of very different sizes, which no one step suits."""
    rows = np.array([three_digits(own) for own in values.tolist()])
    total = three_digits(float(np.nansum(values)))
    return RoundedRows(rows=rows, rest=total - float(np.nansum(rows)), total=total)
