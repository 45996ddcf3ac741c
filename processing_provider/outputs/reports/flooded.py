"""The stations in their floods, from a study or from the fields of an assessed layer."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Optional

import numpy as np

from ....core.arrays import Floats
from ....core.geometry.crs import Crs
from ....core.i18n import tr
from ....core.maps.picture import WaterPictures, Window
from ....core.progress import Progress
from ....core.risk import fields
from ....core.risk.flooding import numbered_scenarios
from ....core.risk.open_verdicts import ByScenario, ClassVerdicts
from ....core.study.documents.floods import scenario_title
from ....core.study.documents.outcomes import FloodOutcomes
from ....core.study.station_states import ScenarioStates, own_fates
from ....core.tables.fields import ResultField
from ....core.tables.table import Table

WaterSource = Callable[[int, Window, Optional[Crs], Progress], Optional[WaterPictures]]
"""Pictures the scenario at a position, in a window of a CRS. None where that cannot be done."""
FieldNumbers = Callable[[str], Optional[Floats]]
"""Gives the values of a field by its name; None if there is no such field."""


@dataclass(frozen=True)
class Flooded:
    """`titles` are those of the scenarios."""

    stations: Table
    outcomes: FloodOutcomes
    titles: Sequence[str]
    water: WaterSource


def flood_titles(names: Sequence[str], return_periods: Sequence[float]) -> list[str]:
    """`return_periods` may be empty. With them, a scenario that has no name needs no number."""
    if not len(return_periods):
        return [scenario_title(name, None) for name in names]
    unnamed = numbered_scenarios(len(names))
    return [
        tr("{years}-year flood", years=float(years))
        if name in unnamed
        else scenario_title(name, years)
        for name, years in zip(names, return_periods)
    ]


def outcomes_of(
    names: Sequence[str],
    numbers: FieldNumbers,
    exposure_fields: Sequence[str],
    verdicts: ByScenario,
    priority: Floats | None,
) -> FloodOutcomes:
    """From the fields of the exposure step. Without a `priority`, the most exposed come first."""
    states = [_states(numbers, name, own) for name, own in zip(exposure_fields, verdicts)]
    threshold_m = numbers(fields.THRESHOLD.name)
    if priority is None:
        exposure = np.nansum([own.exposure for own in states], axis=0)
        depth_m = np.nansum([own.depth_m for own in states], axis=0)
        priority = np.argsort(np.lexsort((-depth_m, -exposure))).astype(np.float64) + 1
    return FloodOutcomes(
        names=names,
        states=states,
        threshold_m=np.full(len(names), np.nan) if threshold_m is None else threshold_m,
        priority=priority,
    )


def scenario_number(exposure_field: str) -> int | None:
    """The 3 of `expo_3`; None for a field of the user's own, which has no depths beside it."""
    found = re.fullmatch(rf"{fields.EXPOSURE.stem}_(\d+)", exposure_field.casefold())
    return int(found[1]) if found else None


def _states(
    numbers: FieldNumbers, exposure_field: str, verdicts: ClassVerdicts | None
) -> ScenarioStates:
    number = scenario_number(exposure_field)

    def beside(family: ResultField) -> Floats | None:
        return None if number is None else numbers(family.numbered(number).name)

    stored = np.asarray(numbers(exposure_field), dtype=float)
    exposure = np.where((stored >= 0) & (stored <= 1), stored, np.nan)
    unknown = np.full(len(exposure), np.nan)
    depth_m, high_m = beside(fields.DEPTH), beside(fields.MOST_DEPTH)
    is_wet = exposure > 0
    for limit_m in (depth_m, high_m):  # A class may count as its lower limit, which is 0.
        if limit_m is not None:
            is_wet |= limit_m > 0
    fate = own_fates(exposure, is_wet, verdicts)
    return ScenarioStates(
        depth_m=unknown if depth_m is None else depth_m,
        low_m=beside(fields.LEAST_DEPTH),
        high_m=high_m,
        exposure=exposure,
        risk_class=unknown,
        fate=fate,
        own_fate=fate,
    )
