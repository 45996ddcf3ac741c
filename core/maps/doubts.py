"""“Nothing is flooded” is what most slips produce, so the map itself is looked at first."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import number, quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from .flood_map import FloodMap, Gauged, Survey
from .units import LengthUnit

_SHALLOW_M = 0.05
_SHALLOW_IN_SMALL_UNITS_M = 0.15  # Metres, read as centimetres, of all but the deepest rivers.
_FAR_BELOW_M = 1.0
_DEEPEST_WATER_M = 20.0


def doubt_an_all_clear(
    flood_map: FloodMap, gauged: Gauged, survey: Survey, remarks: Remarks, progress: Progress
) -> None:
    """Warn or refuse, with the likely cause. A map that is truly dry at the stations passes."""
    at_stations = gauged.sample.maximum[~np.isnan(gauged.sample.maximum)]
    greatest_m = at_stations.max(initial=-np.inf)
    small_unit = survey.unit in (LengthUnit.CENTIMETRES, LengthUnit.MILLIMETRES)
    shallow_m = _SHALLOW_IN_SMALL_UNITS_M if small_unit else _SHALLOW_M
    if greatest_m > shallow_m or (values := flood_map.glance(survey, progress)) is None:
        return
    name = quoted(flood_map.name)
    if survey.terrain is not None and len(at_stations):
        _doubt_levels(name, -greatest_m, values, remarks)
        return
    values = np.concatenate([values, at_stations])
    if not len(values):
        remarks.warn(
            tr(
                "No value was found in {map}, neither around the stations nor elsewhere. Check "
                "that the file is complete, and its no-data value.",
                map=name,
            )
        )
    elif survey.terrain is not None:
        return
    elif values.max() <= 0 and values.min() < -_SHALLOW_M:
        remarks.warn(
            tr(
                "{map} seems to hold no value above 0, but some down to {least}, which count as "
                "dry. If it gives depths as negative numbers, multiply it by -1 first.",
                map=name,
                least=number(values.min(), 2),
            )
        )
    elif 0 < values.max() <= shallow_m:
        remarks.warn(_shallow_text(name, values.max(), small_unit))


def _shallow_text(name: str, greatest_m: float, small_unit: bool) -> str:
    found = tr(
        "The greatest depth found in {map} is only {depth} cm.",
        map=name,
        depth=number(100 * greatest_m, 1),
    )
    if small_unit:
        advice = tr("If it holds metres, choose them as “Unit of depths” (DEPTH_UNIT).")
    else:
        advice = tr("Check that it is the right map, and shows the peak of the flood.")
    return f"{found} {advice}"


def _doubt_levels(name: str, below_m: float, levels_m: Floats, remarks: Remarks) -> None:
    """`below_m` is how far the level lies beneath the ground where it comes nearest."""
    if below_m < _FAR_BELOW_M:
        return
    text = tr(
        "At every station, the water level of {map} lies at least {distance} m below the terrain. "
        "If it holds depths, leave “Terrain” (TERRAIN) empty. If it holds levels, check that both "
        "have the same unit and height datum.",
        map=name,
        distance=number(below_m, 0),
    )
    if below_m > _DEEPEST_WATER_M and levels_m.max(initial=0) <= _DEEPEST_WATER_M:
        raise InputError(text)
    remarks.warn(text)
