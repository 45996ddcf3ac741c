"""Finds out how a flood map was read for an assessment, which its record does not say."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, rows_in
from ..maps.units import LengthUnit
from ..progress import Progress
from ..remarks import Remarks
from ..risk import fields
from ..risk.analyses import station_footprints
from ..risk.flooding import NODATA, FloodMaps, measure_water
from ..risk.settings import FloodSettings
from ..tables.table import Table
from .record import StepRecord
from .stored import differs, stored_if_there, stored_numbers

_OF_EACH_KIND = 200


def sample_rows(depth_m: Floats) -> list[int]:
    """Some of the wet stations, of the dry ones, and of those whose depth is unknown."""
    kinds = map(rows_in, (depth_m > 0, depth_m == 0, np.isnan(depth_m)))
    return sorted(row for rows in kinds for row in rows[:: 1 + len(rows) // _OF_EACH_KIND])


def as_assessed(
    maps: FloodMaps, stations: Table, number: int, step: StepRecord, progress: Progress
) -> FloodMaps | None:
    """The `maps` of scenario `number` in the unit that gives the stations their stored depths.

    None if no unit does, as for water levels or another footprint. Cells without data count as dry
    only if a station shows that they did.
    """
    stored_m = stored_numbers(stations, fields.DEPTH.numbered(number).name)
    had_classes = stored_if_there(stations, fields.LEAST_DEPTH.numbered(number).name) is not None
    settings = FloodSettings(model=step.basis.model.model) if step.basis.model else FloodSettings()
    footprints = station_footprints(stations, settings, Remarks())
    for unit, share in progress.split(list(LengthUnit)):
        tried = replace(maps, depth_unit=unit, nodata_is_dry=False)
        (water,) = measure_water(stations, footprints, None, tried, Remarks(), share)
        is_blank = water.state == NODATA
        nodata_is_dry = bool(np.any(is_blank & (stored_m == 0)))
        depth_m = np.where(is_blank & nodata_is_dry, 0, water.depth_m)
        if had_classes == (water.ranges is not None) and not differs(stored_m, depth_m).any():
            return replace(tried, nodata_is_dry=nodata_is_dry)
    return None
