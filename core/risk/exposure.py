"""Exposure: from depth, velocity and a station's threshold to its loss of function, 0 to 1."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import InputError
from ..geometry.footprints import Footprints
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.labels import read_labels
from ..tables.numbers import distrust, read_numbers, remark_invalid
from .flooding import Water
from .model import ABSURD_THRESHOLD_M, ExposureModel, Model
from .model_file import default_model

LIKELY_TO_FAIL = 0.5  # Where still water just reaches the threshold.
_HIGH_THRESHOLD_M = 4  # Above the transformer of a pole station.


def exposure_index(
    depth_m: ArrayLike,
    velocity_ms: ArrayLike = 0.0,
    threshold_m: ArrayLike | None = None,
    *,
    model: Model | None = None,
) -> Floats:
    """How far the water puts each station out of service, by the model's damage function.

    Args:
        depth_m: The depth of water at each station, in metres; NaN where it is unknown.
        velocity_ms: Its velocity in metres a second, for each station or for all.
        threshold_m: The depth in metres at which a station fails, for each or for all. Without it,
            the model's default threshold.
        model: Gives the damage function. Without one, the published method.

    Returns:
        An array from 0 to 1: 0 on dry ground, and NaN where an input that is needed is unknown. In
        the published method it is 0.5 where still water just reaches the threshold.

    Raises:
        InputError: If a threshold is not above 0.

    >>> exposure_index([0.0, 0.15, 0.3], threshold_m=0.3).round(3).tolist()
    [0.0, 0.111, 0.5]
    """
    settings = (model or default_model()).exposure
    given = settings.default_threshold_m if threshold_m is None else threshold_m
    depth, velocity, threshold = (np.asarray(a, dtype=float) for a in (depth_m, velocity_ms, given))
    depth, velocity, threshold = np.broadcast_arrays(depth, velocity, threshold)
    if np.any(threshold <= 0):
        raise InputError(tr("A threshold must be above 0 m."))
    # Rounded, so that water exactly at the threshold gives exactly 0.5.
    return np.where(depth <= 0, 0.0, settings.curve(depth, velocity, threshold).round(14))


def exposure_in(water: Water, threshold_m: Floats, model: Model) -> Floats:
    """Water without a velocity counts as still; `measure_water` has said so."""
    return exposure_index(water.depth_m, np.nan_to_num(water.velocity_ms), threshold_m, model=model)


def thresholds(
    count: int, own: Column | None, types: Column | None, model: ExposureModel, remarks: Remarks
) -> Floats:
    """The depth at which each station fails: its own, else its type's, else the default."""
    threshold = np.full(count, np.nan)
    if own is not None:
        threshold = own_thresholds(own, remarks)
    lacking = np.isnan(threshold)
    if types is not None:
        labels = {n: t.threshold_m for t in model.station_types for n in (t.name, *t.labels)}
        needed = [value if gap else None for value, gap in zip(types.values, lacking)]
        codes = [code if gap else None for code, gap in zip(types.stored, lacking)]
        of_gaps = Column(types.name, needed, codes=None if types.codes is None else codes)
        by_type = read_labels(of_gaps, labels, remarks)
        threshold = np.where(lacking, by_type, threshold)
        if own is not None:
            remarks.note(~np.isnan(by_type), tr("Threshold taken from the station type."))
        else:
            remarks.inform(tr("No threshold field was found, so the station types decide."))
    default = model.default_threshold_m
    if own is None and types is None:
        remarks.inform(tr("All stations have the default threshold of {depth} m.", depth=default))
    else:
        remarks.note(np.isnan(threshold), tr("Default threshold of {depth} m used.", depth=default))
    return np.where(np.isnan(threshold), default, threshold)


def own_thresholds(column: Column, remarks: Remarks) -> Floats:
    """Among 30, 25 and 15, an 8 is not eight metres."""
    numbers = read_numbers(column, remarks, unit="m", limits=(0, math.inf))
    too_high = numbers.values >= ABSURD_THRESHOLD_M
    absurd = too_high | (numbers.values == 0)
    remark_invalid(column, absurd, tr("not a plausible threshold in metres"), remarks)
    bare = numbers.values[numbers.bare & (numbers.values > 0)]
    numbers = numbers.without(absurd)
    if (too_high & numbers.bare).any() and np.mean(bare > _HIGH_THRESHOLD_M) > 0.5:
        numbers = distrust(column, numbers, remarks)
    elif len(bare) > 1 and np.median(bare) > _HIGH_THRESHOLD_M:
        remarks.warn(
            tr(
                "Most thresholds in {field} are above {limit} m. If they are centimetres, put "
                "“(cm)” in its heading.",
                field=quoted(column.name),
                limit=_HIGH_THRESHOLD_M,
            )
        )
    return numbers.values


def footprint_reach(
    footprints: Footprints, radii: Column | None, radius_m: float, buffer_m: float, remarks: Remarks
) -> Floats:
    """How far each footprint reaches: the buffer, and for points their own or the usual radius."""
    points = ~footprints.is_polygon
    own = np.full(len(footprints), np.nan)
    if radii is not None and points.any():
        own = read_numbers(radii, remarks, unit="m", limits=(0, math.inf)).values
        remarks.note(
            points & np.isnan(own), tr("Default radius of {radius} m used.", radius=radius_m)
        )
    return np.where(points, np.nan_to_num(own, nan=radius_m), 0.0) + buffer_m


def likely_failures(exposure: Floats) -> Floats:
    """1 where a station is likely to fail, 0 where it is not, and NaN where that is unknown."""
    return np.where(np.isnan(exposure), np.nan, exposure >= LIKELY_TO_FAIL)
