"""What becomes of a number in a raster of low precision. Half precision keeps three digits."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats

# From here on, half precision has steps of 3 cm or more, and a shorter decimal is no better guess.
_COARSE = 32


def stored_forms(numbers: Sequence[float], dtype: np.dtype[Any]) -> Floats:
    """What cells of this type may hold for these numbers: programs round them, or cut them off.

    >>> stored_forms([-9999, 999], np.dtype("float16")).tolist()
    [-10000.0, 999.0, -9992.0]
    """
    exact = np.array(numbers, dtype=float)
    if dtype.kind != "f":
        return exact
    with np.errstate(over="ignore"):
        rounded = exact.astype(dtype)
    too_far = rounded[np.abs(rounded) > np.abs(exact)]
    return np.concatenate([rounded, np.nextafter(too_far, np.zeros_like(too_far))], dtype=float)


def decimal_values(halves: NDArray[np.float16]) -> Floats:
    """The shortest decimals that are stored like this, so that 0.2 m reaches a threshold of 0.2 m.

    >>> decimal_values(np.array([0.2, 300.25], dtype="float16")).tolist()
    [0.2, 300.25]
    """
    return _decimal_of_each_half()[halves.view(np.uint16)]


@cache
def _decimal_of_each_half() -> Floats:
    halves = np.arange(2**16, dtype=np.uint16).view(np.float16)
    with np.errstate(invalid="ignore"):  # Some of these are signalling NaNs.
        values = halves.astype(float)
        fine = np.abs(values) < _COARSE
    values[fine] = halves[fine].astype(str).astype(float)
    values[np.isnan(values)] = np.nan
    return values
