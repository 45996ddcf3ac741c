"""How documents and reports draw a flood. Symbols differ in shape, so that grey print will do."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ....core.i18n import tr
from ....core.study.quantities import depth_class_text
from ....core.study.station_states import Fate

_SHALLOW, _DEEP = np.array([220, 235, 247]), np.array([94, 157, 214])
FATE_MARKERS = {
    Fate.FAILS: ("equilateral_triangle", "#b3160c", 3.8),
    Fate.CUT_OFF: ("diamond", "#f5b544", 2.9),
    Fate.MAY_FAIL: ("equilateral_triangle", "#ffffff", 3.8),
    Fate.UNKNOWN: ("cross2", "#1d2327", 1.3),
    Fate.HOLDS: ("circle", "#ffffff", 2.0),
    Fate.DRY: ("circle", "#4f5a61", 0.8),
}
"""The shape by its name in QGIS, the colour, and the size in millimetres."""


def fate_titles() -> Mapping[Fate, str]:
    return {
        Fate.FAILS: tr("Station fails"),
        Fate.CUT_OFF: tr("Intact, but cut off"),
        Fate.MAY_FAIL: tr("Station may fail"),
        Fate.UNKNOWN: tr("Outcome unknown"),
        Fate.HOLDS: tr("Wet, but holds"),
        Fate.DRY: tr("Dry station"),
    }


def water_looks(ranges_m: Sequence[tuple[float, float]]) -> list[tuple[str, str]]:
    """For each range of depths, shallowest first, its text in the legend and its colour."""
    shares = np.linspace(0, 1, len(ranges_m)) if len(ranges_m) > 1 else [0.4]
    looks = []
    for (low_m, high_m), share in zip(ranges_m, shares):
        depth = depth_class_text(low_m, math.nan if math.isinf(high_m) else high_m)
        channels = _SHALLOW + share * (_DEEP - _SHALLOW)
        colour = "#" + "".join(f"{round(own):02x}" for own in channels.tolist())
        looks.append((tr("Water {depth}", depth=depth), colour))
    return looks
