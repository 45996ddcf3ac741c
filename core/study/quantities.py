"""Figures as a planner reads them: with their units, and no more digits than the inputs support."""

from __future__ import annotations

import math

from ..i18n import grouped, number, tr

UNKNOWN_FIGURE = "?"
_SPACE = "\u00a0"  # Keeps a figure and its unit on one line.
_LEAST_PERCENT = 0.01


def count_text(count: float) -> str:
    return UNKNOWN_FIGURE if math.isnan(count) else grouped(count)


def euros_text(euros: float, *, exact: bool = False) -> str:
    """A loss is an estimate, and gets three digits. A cost or a budget is `exact`."""
    if math.isnan(euros):
        return UNKNOWN_FIGURE
    if 0 < euros < 0.5:
        return f"<{_SPACE}1{_SPACE}€"
    shown = euros if exact else float(f"{euros:.3g}")
    if abs(shown) >= 1e6 and not exact:
        return tr("{millions} M€", millions=shown / 1e6).replace(" ", _SPACE)
    return f"{grouped(shown)}{_SPACE}€"


def percent_text(share: float) -> str:
    """With at most two digits. What is possible never reads as 0, nor the likely as certain."""
    if math.isnan(share):
        return UNKNOWN_FIGURE
    if 0.99 < share < 1:
        return f">{_SPACE}99{_SPACE}%"
    if 0 < 100 * share < _LEAST_PERCENT:
        return f"<{_SPACE}{number(_LEAST_PERCENT)}{_SPACE}%"
    return f"{number(round(float(f'{100 * share:.2g}'), 2))}{_SPACE}%"


def centimetres_text(metres: float) -> str:
    """Water, however shallow, never reads as 0."""
    if math.isnan(metres):
        return UNKNOWN_FIGURE
    if 0 < metres < 0.01:
        return f"<{_SPACE}1{_SPACE}cm"
    return f"{grouped(100 * metres)}{_SPACE}cm"


def depth_class_text(low_m: float, high_m: float) -> str:
    """The top class has no upper limit."""
    if math.isnan(high_m):
        return tr("over {depth}", depth=centimetres_text(low_m))
    return f"{grouped(100 * low_m)}–{centimetres_text(high_m)}"
