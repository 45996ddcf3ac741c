"""Years and days, from dates and numbers as they stand in repair records."""

from __future__ import annotations

import math
import re
from datetime import date, datetime, timedelta
from typing import Any

import numpy as np

from ..arrays import Floats
from ..i18n import quoted, tr
from ..remarks import Remarks
from .column import Column, is_missing
from .labels import as_text
from .numbers import remark_invalid

_YEAR = re.compile(r"(?<!\d)(?:1[89]|2[01])\d\d(?!\d)|^(?:1[89]|20)\d\d(?=[01]\d[0-3]\d$)")
_TIME = r"(?:[ T,]+\d\d?:\d\d.*)?"
# With dashes and digits alone, as in 21-04-03, the year may as well come first.
_SHORT_YEAR = re.compile(
    rf"(?:\d\d?\. ?\d\d?\. ?|\d\d?/\d\d?/|\d\d?[-. ]+[^\W\d_]{{3,9}}[-. ]+)(\d\d){_TIME}"
)
_YEAR_LAST = re.compile(rf"(\d\d?)([./-]) ?(\d\d?)[./-] ?(?:\d\d){{1,2}}{_TIME}")
_YEAR_FIRST = re.compile(rf"\d{{4}}[./-]?(\d\d)[./-]?(\d\d){_TIME}")
_SERIAL = re.compile(r"([1-6]\d{4})(?:[.,]\d+)?")
_SPREADSHEET_ZERO = date(1899, 12, 30)


def read_years(column: Column | None, count: int, remarks: Remarks) -> Floats:
    """A date with a year of two digits is the latest such date that is not in a future year.

    A 0, which many systems write for "unknown", is no year, also as a spreadsheet's 30.12.1899.
    """
    if column is None:
        return np.full(count, np.nan)
    years = np.array([_year(value) for value in column.values], dtype=float)
    if short := next((v for v in column.values if isinstance(v, str) and _short_year(v)), None):
        remarks.warn(
            tr(
                "Field {field} has years of two digits. They were read as the hundred years up "
                "to today, so {value} is in {year}.",
                field=quoted(column.name),
                value=quoted(short),
                year=_short_year(short),
            )
        )
    remark_invalid(column, np.isinf(years), tr("not a year or a date"), remarks)
    return np.where(np.isinf(years), np.nan, years)


def read_days(column: Column | None, count: int) -> Floats:
    """Each date as a number of days, the middle of its year if only that is known; else NaN."""
    if column is None:
        return np.full(count, np.nan)
    dated = (_YEAR_LAST.fullmatch(str(value).strip()) for value in column.values)
    month_first = any(found and found[2] == "/" and int(found[3]) > 12 for found in dated)
    return np.array([_day(value, month_first=month_first) for value in column.values], dtype=float)


def _day(value: Any, *, month_first: bool) -> float:
    if not math.isfinite(year := _year(value)):
        return math.nan
    text = as_text(value).strip()
    month, day = 7, 1
    if parts := _parts(value):
        _, month, day = parts
    elif found := _SERIAL.fullmatch(text):
        return _SPREADSHEET_ZERO.toordinal() + int(found[1])
    elif found := _YEAR_FIRST.fullmatch(text):
        month, day = int(found[1]), int(found[2])
    elif found := _YEAR_LAST.fullmatch(text):
        day, month = int(found[1]), int(found[3])
        if month_first:
            day, month = month, day
    try:
        return date(int(year), month, day).toordinal()
    except ValueError:
        return date(int(year), 7, 1).toordinal()


def _parts(value: Any) -> tuple[int, ...]:
    """The year, month and day of a date of Python's or Qt's; empty for anything else."""
    day = value.date() if hasattr(value, "date") else value
    if not hasattr(day, "year"):
        return ()
    # Qt's dates have methods where Python's have numbers.
    return tuple(n() if callable(n) else n for n in (day.year, day.month, day.day))


def _short_year(text: str) -> int | None:
    found = _SHORT_YEAR.fullmatch(text.strip())
    if found is None or text.strip().startswith("00"):
        return None
    this_year = datetime.now().astimezone().year
    return this_year - (this_year - int(found[1])) % 100


def _year(value: object) -> float:
    if type(value) is int and 1800 <= value < 2200:  # By far the commonest, so without patterns.
        return value
    if is_missing(value) or value in (0, "0"):
        return math.nan
    if parts := _parts(value):
        known = parts[0] and parts != _SPREADSHEET_ZERO.timetuple()[:3]
        return float(parts[0]) if known else math.nan
    if (text := as_text(value).strip()).startswith(("30.12.1899", "1899-12-30")):
        return math.nan
    if serial := _SERIAL.fullmatch(text):
        return (_SPREADSHEET_ZERO + timedelta(int(serial[1]))).year
    if short := _short_year(text):
        return short
    found = set(_YEAR.findall(re.sub(r"^([12])[.,'’\s](\d{3})$", r"\1\2", text)))
    return float(found.pop()) if len(found) == 1 else math.inf
