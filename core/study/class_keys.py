"""A scenario's key of depth classes, as it is offered and edited code by code."""

from __future__ import annotations

import math
from collections.abc import Mapping

from ..errors import InputError
from ..i18n import number, quoted, tr
from ..maps.depth_classes import (
    DRY,
    HWRM,
    DepthClass,
    HeldClass,
    class_of_label,
    key_entries,
    key_of,
)

_MOST_CODES = 40
# Those of Germany's maps of river floods, and then of its maps of heavy rain.
_USUAL_M = (
    *((0, 0.5), (0.5, 1), (1, 2), (2, 4), (4, math.inf)),
    *((0, 0.1), (0.1, 0.3), (0.3, 0.5), (0.1, 0.5), (0.5, math.inf), (1, math.inf), (2, math.inf)),
)


def usual_ranges() -> list[str]:
    return [range_text(DRY), *(range_text(DepthClass(low, high)) for low, high in _USUAL_M)]


def range_text(depths: DepthClass) -> str:
    """`with_range` reads it again."""
    if depths.high_m == 0:
        return tr("dry")
    if math.isinf(depths.high_m):
        return f"> {number(depths.low_m)} m"
    return f"{number(depths.low_m)}–{number(depths.high_m)} m"


def is_hwrm(key: str) -> bool:
    return key.strip().casefold() == HWRM


def offered_classes(key: str, held: Mapping[str, HeldClass]) -> dict[str, HeldClass]:
    """Those that the map holds, and those of the key that it does not. The key's word counts."""
    written = {key_of(code): (code, limits) for code, limits in _entries(key).items()}
    by_key = {key_of(code): (code, own) for code, own in held.items()}
    offered = dict(sorted(by_key.values(), key=lambda pair: _place(pair[0]))[:_MOST_CODES])
    for plain, (code, limits) in written.items():
        code, own = by_key.get(plain, (code, HeldClass()))
        offered[code] = HeldClass(class_of_label(limits), own.name, own.colour)
    return {code: offered[code] for code in sorted(offered, key=_place)}


def with_range(key: str, code: str, text: str) -> str:
    """The key with one code's range set, such as "20 - 60 cm". An empty text takes it back."""
    entries = {own: limits for own, limits in _entries(key).items() if key_of(own) != key_of(code)}
    if text.strip():
        if (depths := class_of_label(text)) is None:
            raise InputError(
                tr(
                    "{text} is no range of depths. Choose one, or write it like 0.2–0.6 m.",
                    text=quoted(text),
                )
            )
        high = "" if math.isinf(depths.high_m) else f"{depths.high_m:g}"
        entries[code] = f"{depths.low_m:g}..{high}"
    return "; ".join(f"{own}={entries[own]}" for own in sorted(entries, key=_place))


def _entries(key: str) -> dict[str, str]:
    if is_hwrm(key):
        return {}
    return {code.strip(): limits.strip() for _, code, limits in key_entries(key)}


def _place(code: str) -> tuple[float, str]:
    return (float(code) if code.isdecimal() else math.inf), code.casefold()
