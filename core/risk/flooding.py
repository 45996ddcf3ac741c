"""The water at each station in each scenario, and what is doubtful about it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Labels
from ..errors import InputError
from ..geometry.footprints import Footprints
from ..i18n import listing, plural, quoted, tr
from ..maps.flood_map import DepthRanges, FloodMap, Gauged, Survey, Terrain
from ..maps.gauging import MapJob, gauge_maps
from ..maps.raster_map import RasterMap
from ..maps.sites import StationSites
from ..maps.timing import DECIMALS, Timing
from ..maps.units import LengthUnit
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..sampling.raster import Quantity
from ..sampling.sampler import Sample
from ..tables.table import Table
from .order import warn_of_roles, warn_of_tiles, warn_of_velocity_order
from .sample_remarks import (
    merge_notes,
    remark_no_terrain,
    remark_outside,
    remark_timing,
    remark_too_large,
    remark_unreadable,
    remark_water_nearby,
    warn_of_markers,
)

WET, DRY, NODATA, OUTSIDE = "wet", "dry", "nodata", "outside"
_ODD_DEPTH_M = 20.0
_ODD_MEDIAN_DEPTH_M = 5.0
_ODD_VELOCITY_MS = 20.0


@dataclass(frozen=True)
class Scenario:
    name: str
    depth: FloodMap
    velocity: FloodMap | None = None


@dataclass(frozen=True)
class FloodMaps:
    """With `terrain`, the depth maps hold water levels. A unit is for maps that declare none."""

    scenarios: Sequence[Scenario]
    terrain: Terrain | None = None
    depth_unit: LengthUnit = LengthUnit.METRES
    velocity_unit: LengthUnit = LengthUnit.METRES
    nodata_is_dry: bool = True


@dataclass(frozen=True)
class Water:
    """One scenario. Unknown values are NaN, and `state` is "" where nothing was sampled.

    Attributes:
        ranges: For a map of classes. Both limits are 0 on dry land.
        timing: For a time series.
    """

    depth_m: Floats
    velocity_ms: Floats
    state: Labels
    ranges: DepthRanges | None = None
    timing: Timing | None = None


def numbered_scenarios(count: int) -> list[str]:
    """What scenarios without names are called."""
    return [tr("scenario {number}", number=n) for n in range(1, count + 1)]


def scenario_names(given: Sequence[str], usual: Sequence[str]) -> list[str]:
    """The names that the user gave, else the usual ones; made distinct either way."""
    if given and len(given) != len(usual):
        raise InputError(
            plural(
                len(usual),
                "There is one scenario, but the number of names is {names}. Give one name for "
                "each scenario.",
                "There are {spelled} scenarios, but the number of names is {names}. Give one name "
                "for each scenario.",
                names=listing(map(quoted, given)),
            )
        )
    names = given or usual
    uses = Counter(names)
    return [f"{name} ({n})" if uses[name] > 1 else name for n, name in enumerate(names, 1)]


def measure_water(
    stations: Table,
    footprints: Footprints,
    threshold_m: Floats | None,
    maps: FloodMaps,
    remarks: Remarks,
    progress: Progress = SILENT,
) -> list[Water]:
    """The greatest depth and, independently, the greatest velocity in each footprint.

    Without thresholds, a time series keeps its steps for `timed`.
    """
    scenarios = maps.scenarios
    own_remarks = [remarks.about_another_table() for _ in scenarios]
    every_crs = [own.crs for s in scenarios for own in (s.depth, s.velocity) if own is not None]
    if maps.terrain is not None:
        every_crs.append(maps.terrain.raster.crs)
    sites = StationSites(stations.name, stations.crs, footprints, every_crs, remarks)
    of_depths = Survey(
        sites,
        unit=maps.depth_unit,
        terrain=maps.terrain,
        threshold_m=threshold_m,
        keeps_steps=threshold_m is None,
    )
    of_velocities = Survey(sites, quantity=Quantity.VELOCITY, unit=maps.velocity_unit)
    jobs = [MapJob(s.depth, of_depths, own) for s, own in zip(scenarios, own_remarks)]
    jobs += [
        MapJob(s.velocity, of_velocities, own)
        for s, own in zip(scenarios, own_remarks)
        if s.velocity
    ]
    gauged = gauge_maps(jobs, progress.part(0, 0.95))
    samples = [own.sample for own in gauged]
    velocities = iter(samples[len(scenarios) :])
    warn_of_markers(samples, remarks)
    _warn_of_order(scenarios, samples, remarks)
    warn_of_tiles([own.covered for own in samples[: len(scenarios)]], remarks)

    waters = []
    shares = progress.part(0.95, 1).split(scenarios)
    for (scenario, share), depths, own in zip(shares, gauged, own_remarks):
        share(0)
        water = _still_water(depths, footprints, scenario, maps, own)
        if scenario.velocity is not None:
            velocity_ms = _velocities(next(velocities), water.depth_m, scenario.velocity.name, own)
            water = replace(water, velocity_ms=velocity_ms)
        waters.append(water)
        if threshold_m is not None:
            remark_timing(water.timing, water.depth_m >= threshold_m, own)
    progress(1)
    merge_notes([own.notes for own in own_remarks], remarks)
    if not any(scenario.velocity for scenario in scenarios):
        remarks.inform(tr("No velocity maps were given, so the water counts as still (v = 0)."))
    return waters


def timed(water: Water, threshold_m: Floats, remarks: Remarks) -> Water:
    """Completes the water that was measured without thresholds."""
    if water.timing is None:
        return water
    timing = _known_timing(water.timing.for_thresholds(threshold_m), water.depth_m)
    remark_timing(timing, water.depth_m >= threshold_m, remarks)
    return replace(water, timing=timing)


def _still_water(
    gauged: Gauged, footprints: Footprints, scenario: Scenario, maps: FloodMaps, remarks: Remarks
) -> Water:
    found, raster = gauged.sample, quoted(scenario.depth.name)
    depth_m = np.maximum(found.maximum, 0).round(DECIMALS)
    is_wet = depth_m > 0
    if gauged.ranges is not None:
        is_wet |= gauged.ranges.high_m > 0  # A class may count as its lower limit, which is 0.
    depth_m[gauged.unreadable & ~is_wet] = np.nan
    blank = found.covered & np.isnan(depth_m)
    outside = footprints.filled & ~found.covered & ~found.too_large
    state = np.select([is_wet, depth_m == 0, blank, outside], [WET, DRY, NODATA, OUTSIDE], "")
    undrawn = blank & ~found.no_terrain & ~gauged.unreadable
    if maps.nodata_is_dry:
        depth_m[undrawn] = 0
    else:
        unknown = blank & ~gauged.unreadable
        remarks.note(unknown, tr("No data under the station, so the depth is unknown."))

    remark_outside(outside, raster, remarks)
    remarks.note(found.covered & found.overhang, tr("Part of the footprint is off the raster."))
    remarks.note(found.marked, tr("Cells with an undeclared no-data value were left out."))
    remark_unreadable(gauged.unreadable, is_wet, remarks)
    remark_too_large(found, raster, remarks)
    remark_no_terrain(found, raster, remarks)
    remark_water_nearby(found, undrawn, state == DRY, remarks)
    if gauged.ranges is None:
        _remark_odd_depths(depth_m, scenario, maps, remarks)
    return Water(
        depth_m=depth_m,
        velocity_ms=np.full(len(depth_m), np.nan),
        state=state,
        ranges=gauged.ranges and _known_ranges(gauged.ranges, depth_m),
        timing=gauged.timing and _known_timing(gauged.timing, depth_m),
    )


def _known_ranges(ranges: DepthRanges, depth_m: Floats) -> DepthRanges:
    """0 where the land counts as dry, and NaN where the depth is unknown."""
    low_m, high_m = (np.fmax(limit, 0).round(DECIMALS) for limit in (ranges.low_m, ranges.high_m))
    low_m[np.isnan(depth_m)] = high_m[np.isnan(depth_m)] = np.nan
    return DepthRanges(low_m=low_m, high_m=high_m)


def _known_timing(timing: Timing, depth_m: Floats) -> Timing:
    return replace(timing, above_h=np.where(np.isnan(depth_m), np.nan, timing.above_h))


def _velocities(found: Sample, depth_m: Floats, raster: str, remarks: Remarks) -> Floats:
    velocity_ms = found.maximum.round(DECIMALS)
    velocity_ms[np.isnan(velocity_ms) & (depth_m == 0)] = 0
    velocity_ms[np.isnan(depth_m)] = np.nan
    if (unknown := np.isnan(velocity_ms) & (depth_m > 0)).any():
        remarks.note(unknown, tr("No velocity here: still water assumed, exposure may be higher."))
        remarks.warn(
            plural(
                int(unknown.sum()),
                "One flooded station has no velocity in {raster}. Its exposure assumes still "
                "water and may be too low.",
                "{Spelled} flooded stations have no velocity in {raster}. Their exposure assumes "
                "still water and may be too low.",
                raster=quoted(raster),
            )
        )
    if (odd := velocity_ms > _ODD_VELOCITY_MS).any():
        remarks.note(odd, tr("The velocity is implausibly high."))
        remarks.warn(
            tr(
                "Velocities in {raster} reach {value} m/s. Check “Unit of velocities” "
                "(VELOCITY_UNIT).",
                raster=quoted(raster),
                value=float(velocity_ms[odd].max()),
            )
        )
    return velocity_ms


def too_deep(depth_m: Floats) -> bool:
    """Whether these are more likely centimetres or water levels."""
    wet = depth_m[depth_m > 0]
    return bool(len(wet) and (wet.max() > _ODD_DEPTH_M or np.median(wet) > _ODD_MEDIAN_DEPTH_M))


def _remark_odd_depths(
    depth_m: Floats, scenario: Scenario, maps: FloodMaps, remarks: Remarks
) -> None:
    raster = scenario.depth
    wet = depth_m[depth_m > 0]
    if not len(wet):
        return
    remarks.note(depth_m > _ODD_DEPTH_M, tr("The depth is implausibly great."))
    declared = raster.unit
    in_whole_numbers = isinstance(raster, RasterMap) and raster.raster.integers
    is_in_metres = (maps.depth_unit if declared is None else declared) is LengthUnit.METRES
    whole_metres = in_whole_numbers and is_in_metres and bool((wet == wet.round()).all())
    if not (whole_metres or too_deep(wet)):
        return
    if declared is not None:
        advice = tr(
            "The file declares its unit as {unit}. If that is wrong, save a copy without it, for "
            "example with the raster calculator.",
            unit=declared.symbol,
        )
    elif maps.terrain is None and maps.depth_unit is LengthUnit.METRES:
        advice = tr(
            "They look like centimetres, classes or water levels. For centimetres set “Unit of "
            "depths” (DEPTH_UNIT); for water levels give the terrain (TERRAIN)."
        )
    else:
        advice = tr("Check “Unit of depths” (DEPTH_UNIT), which also applies to the terrain.")
    found = tr("Depths from {raster} reach {depth} m.", raster=quoted(raster.name), depth=wet.max())
    remarks.warn(f"{found} {advice}")


def _warn_of_order(
    scenarios: Sequence[Scenario], samples: Sequence[Sample], remarks: Remarks
) -> None:
    """`samples` are those of the depths, and then those of the velocities."""
    depth_names = [scenario.depth.name for scenario in scenarios]
    velocity_names = [scenario.velocity.name for scenario in scenarios if scenario.velocity]
    warn_of_roles(depth_names, velocity_names, remarks)
    if len(velocity_names) == len(depth_names):
        on_all = np.logical_and.reduce([found.covered for found in samples])
        depth, velocity = np.split(np.array([found.maximum[on_all] for found in samples]), 2)
        warn_of_velocity_order(
            depth_names=depth_names,
            velocity_names=velocity_names,
            depth=depth,
            velocity=velocity,
            remarks=remarks,
        )
