"""What the user chooses about the reading of values."""

from __future__ import annotations

from enum import IntEnum


class DecimalMark(IntEnum):
    DETECT = 0
    COMMA = 1
    POINT = 2


class Missing(IntEnum):
    """What to do about a station that lacks a value."""

    LEAVE_EMPTY = 0
    ASSUME_WORST = 1
    ASSUME_BEST = 2
