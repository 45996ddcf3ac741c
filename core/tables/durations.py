"""Durations that are not plain numbers: `02:30`, `2 h 30 min`, and Python's and Qt's own types."""

from __future__ import annotations

import math
import re
from datetime import time, timedelta
from typing import Any

from .units import TIME, parse_unit

_CLOCK = re.compile(r"(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?:\s*([^\W\d_]+)\.?)?")
_DAYS_AND_CLOCK = re.compile(r"(\d{1,4}) ?(?:d|days?|tage?),? (\d.*:.*)")
_PART = r"(\d{1,6}(?:[.,]\d{1,2})?) ?([^\W\d_]+)\.?,? ?"
_ISO = re.compile(r"p(?:(\d+)d)?t(?=\d)(?:(\d+)h)?(?:(\d+)m)?(?:(\d+(?:\.\d+)?)s)?")
_MINUTE_H, _SECOND_H = 1 / 60, 1 / 3600


def hours_in_text(text: str, clock_h: float = 1.0) -> float | None:
    """None for what is no such duration.

    `clock_h` is the size of the first part of `02:30` in hours: NaN, like the result, if it is open
    whether that means hours or minutes.
    """
    tidy = " ".join(text.casefold().split())
    tidy = re.sub(r"^(\d+) ?h ?([0-5]\d)$", r"\1:\2 h", tidy)  # As in 2h30.
    if found := _CLOCK.fullmatch(tidy):
        first, second, third, unit = found.groups()
        if third:
            return _sum_of((first, second, third), (1, _MINUTE_H, _SECOND_H))
        size = _size_h(unit) if unit else clock_h
        return size * (int(first) + int(second) / 60) if size in (1, _MINUTE_H) else math.nan
    if (found := _DAYS_AND_CLOCK.fullmatch(tidy)) and (rest := hours_in_text(found[2])) is not None:
        return 24 * int(found[1]) + rest
    if found := _ISO.fullmatch(tidy):
        return _sum_of(found.groups("0"), (24, 1, _MINUTE_H, _SECOND_H))
    if re.fullmatch(f"(?:{_PART}){{2,4}}", tidy):
        numbers, units = zip(*re.findall(_PART, tidy))
        return _sum_of(numbers, tuple(map(_size_h, units)))
    return None


def hours_of(value: Any) -> float | None:
    """Of a `timedelta`, a `time` or a `QTime`; None for anything else."""
    if isinstance(value, timedelta):
        return value.total_seconds() / 3600
    if isinstance(value, time):
        return value.hour + value.minute / 60 + value.second / 3600
    if hasattr(value, "msecsSinceStartOfDay") and value.isValid():
        return value.msecsSinceStartOfDay() / 3_600_000
    return None


def as_clock(hours: float) -> str:
    """As a spreadsheet shows a duration: `30:00:00`."""
    minutes, seconds = divmod(round(abs(hours) * 3600), 60)
    return f"{'-' if hours < 0 else ''}{minutes // 60}:{minutes % 60:02}:{seconds:02}"


def _size_h(word: str) -> float:
    unit = parse_unit("min" if word == "m" else word)
    return unit.size if unit and unit.kind == TIME else math.nan


def _sum_of(numbers: tuple[str, ...], sizes_h: tuple[float, ...]) -> float:
    return sum(float(text.replace(",", ".")) * size for text, size in zip(numbers, sizes_h))
