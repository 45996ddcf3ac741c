"""Years, from dates and numbers as they stand in repair records."""

from __future__ import annotations

import math
import re
from datetime import date, timedelta
from typing import Any

import numpy as np

from ..arrays import Floats
from ..i18n import tr
from ..remarks import Remarks
from .column import Column, is_missing
from .labels import as_text
from .numbers import remark_invalid

DATE_NAMES = ("date", "year", "Datum", "Schadensdatum", "Störungsdatum", "Jahr")
_YEAR = re.compile(r"(?<!\d)(?:1[89]|2[01])\d\d(?!\d)|^(?:1[89]|20)\d\d(?=[01]\d[0-3]\d$)")
_SPREADSHEET_ZERO = date(1899, 12, 30)


def read_years(column: Column | None, count: int, remarks: Remarks) -> Floats:
    """A year of two digits is not guessed.

    A 0, which many systems write for "unknown", is no year, also as a spreadsheet's 30.12.1899.
    """
    if column is None:
        return np.full(count, np.nan)
    years = np.array([_year(value) for value in column.values], dtype=float)
    remark_invalid(column, np.isinf(years), tr("not a year or a date"), remarks)
    return np.where(np.isinf(years), np.nan, years)


def _year(value: object) -> float:
    if is_missing(value) or value in (0, "0"):
        return math.nan
    day: Any = value.date() if hasattr(value, "date") else value
    if hasattr(day, "year"):
        # Qt's dates have methods where Python's have numbers.
        parts = tuple(n() if callable(n) else n for n in (day.year, day.month, day.day))
        known = parts[0] and parts != _SPREADSHEET_ZERO.timetuple()[:3]
        return float(parts[0]) if known else math.nan
    if (text := as_text(value).strip()).startswith(("30.12.1899", "1899-12-30")):
        return math.nan
    if re.fullmatch(r"[1-6]\d{4}", text):
        return (_SPREADSHEET_ZERO + timedelta(int(text))).year
    found = set(_YEAR.findall(re.sub(r"^([12])[.,'’\s](\d{3})$", r"\1\2", text)))
    return float(found.pop()) if len(found) == 1 else math.inf
