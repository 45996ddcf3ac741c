"""The water at each station in each scenario, and what is doubtful about it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cache

import numpy as np

from ..arrays import Bools, Floats, Labels
from ..errors import InputError
from ..geometry.footprints import Footprints
from ..i18n import listing, number, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..sampling.raster import Quantity, Raster
from ..sampling.sampler import Sample, sample
from ..tables.table import Table
from .order import warn_of_roles, warn_of_velocity_order
from .placing import place_on_rasters
from .sample_remarks import merge_notes, remark_no_terrain, remark_too_large, warn_of_markers

WET, DRY, NODATA, OUTSIDE = "wet", "dry", "nodata", "outside"
_NOTABLE_DEPTH_M = 0.2  # Less beside a dry station is just the edge of the flood.
_ODD_DEPTH_M = 20.0
_ODD_MEDIAN_DEPTH_M = 5.0
_ODD_VELOCITY_MS = 20.0
# Micrometres. Takes off single precision's noise, so that 0.32 in a raster reaches 0.32.
_DECIMALS = 6


@dataclass(frozen=True)
class Scenario:
    name: str
    depth: Raster
    velocity: Raster | None = None


class LengthUnit(IntEnum):
    """Of a depth raster, and per second of a velocity raster."""

    METRES = 0
    CENTIMETRES = 1
    FEET = 2

    @property
    def metres(self) -> float:
        return _METRES_PER_UNIT[self]


_METRES_PER_UNIT = {LengthUnit.METRES: 1.0, LengthUnit.CENTIMETRES: 0.01, LengthUnit.FEET: 0.3048}


@dataclass(frozen=True)
class FloodMaps:
    """With `terrain`, the depth rasters hold water levels, and share their unit with it."""

    scenarios: Sequence[Scenario]
    terrain: Raster | None = None
    depth_unit: LengthUnit = LengthUnit.METRES
    velocity_unit: LengthUnit = LengthUnit.METRES
    nodata_is_dry: bool = True


@dataclass(frozen=True)
class Water:
    """One scenario. Unknown values are NaN, and `state` is "" where nothing was sampled."""

    depth_m: Floats
    velocity_ms: Floats
    state: Labels


def numbered_scenarios(count: int) -> list[str]:
    """What scenarios without names are called."""
    return [tr("scenario {number}", number=n) for n in range(1, count + 1)]


def scenario_names(given: Sequence[str], usual: Sequence[str]) -> list[str]:
    """The names that the user gave, else the usual ones; made distinct either way."""
    if given and len(given) != len(usual):
        raise InputError(
            tr(
                "Scenarios: {count}; names: {names}. Give one name for each scenario.",
                count=len(usual),
                names=listing(map(quoted, given)),
            )
        )
    names = given or usual
    uses = Counter(names)
    return [f"{name} ({n})" if uses[name] > 1 else name for n, name in enumerate(names, 1)]


def measure_water(
    stations: Table,
    footprints: Footprints,
    maps: FloodMaps,
    remarks: Remarks,
    progress: Progress = SILENT,
) -> list[Water]:
    """The greatest depth and, independently, the greatest velocity in each footprint."""
    depth_quantity = Quantity.DEPTH if maps.terrain is None else Quantity.HEIGHT
    wanted = [(s.depth, depth_quantity) for s in maps.scenarios]
    wanted += [(s.velocity, Quantity.VELOCITY) for s in maps.scenarios if s.velocity]
    rasters = [raster for raster, _ in wanted]
    if maps.terrain is not None:
        rasters.append(maps.terrain)
    placed = place_on_rasters(stations, footprints, rasters, remarks, progress.part(0, 0.12))
    terrain = None if maps.terrain is None else placed.pop()
    quantities = [quantity for _, quantity in wanted]
    samples = sample(list(zip(placed, quantities)), terrain, progress.part(0.12, 0.95))
    velocities = iter(samples[len(maps.scenarios) :])
    warn_of_markers(samples, remarks)
    _warn_of_order(maps.scenarios, samples, remarks)

    waters, notes = [], []
    shares = progress.part(0.95, 1).split(maps.scenarios)
    for (scenario, share), depths in zip(shares, samples):
        share(0)
        own = remarks.about_another_table()
        depth_m, state = _depths(depths, footprints, scenario, maps, own)
        velocity_ms = np.full(len(depth_m), np.nan)
        if scenario.velocity is not None:
            velocity_ms = _velocities(next(velocities), depth_m, scenario.velocity.name, maps, own)
        waters.append(Water(depth_m=depth_m, velocity_ms=velocity_ms, state=state))
        notes.append(own.notes)
    progress(1)
    merge_notes(notes, remarks)
    if not any(scenario.velocity for scenario in maps.scenarios):
        remarks.inform(tr("No velocity rasters were given, so the water counts as still (v = 0)."))
    return waters


def _depths(
    found: Sample, footprints: Footprints, scenario: Scenario, maps: FloodMaps, remarks: Remarks
) -> tuple[Floats, Labels]:
    raster = quoted(scenario.depth.name)
    depth_m = np.maximum(found.maximum * maps.depth_unit.metres, 0).round(_DECIMALS)
    blank = found.covered & np.isnan(depth_m)
    outside = footprints.filled & ~found.covered & ~found.too_large
    state = np.select([depth_m > 0, depth_m == 0, blank, outside], [WET, DRY, NODATA, OUTSIDE], "")
    if maps.nodata_is_dry:
        depth_m[blank & ~found.no_terrain] = 0
    else:
        remarks.note(blank, tr("No data under the station, so the depth is unknown."))

    remarks.note(outside, tr("Outside the depth raster."))
    if outside.any():
        remarks.warn(
            tr(
                "Stations outside {raster}: {count} of {total}. Their results are empty, which "
                "does not mean dry. If that is unexpected, check the layers' CRS.",
                raster=raster,
                count=int(outside.sum()),
                total=len(outside),
            )
        )
    remarks.note(found.covered & found.overhang, tr("Part of the footprint is off the raster."))
    remarks.note(found.marked, tr("Cells with an undeclared no-data value were left out."))
    remark_too_large(found, raster, remarks)
    remark_no_terrain(found, raster, remarks)
    _remark_water_nearby(found, blank & ~found.no_terrain, maps, remarks)
    _remark_odd_depths(depth_m, scenario, maps, remarks)
    return depth_m, state


def _velocities(
    found: Sample, depth_m: Floats, raster: str, maps: FloodMaps, remarks: Remarks
) -> Floats:
    velocity_ms = (found.maximum * maps.velocity_unit.metres).round(_DECIMALS)
    velocity_ms[np.isnan(velocity_ms) & (depth_m == 0)] = 0
    velocity_ms[np.isnan(depth_m)] = np.nan
    if (unknown := np.isnan(velocity_ms) & (depth_m > 0)).any():
        remarks.note(unknown, tr("No velocity here: still water assumed, exposure may be higher."))
        remarks.warn(
            tr(
                "Flooded stations without a velocity in {raster}: {count}. Their exposure assumes "
                "still water and may be too low.",
                raster=quoted(raster),
                count=int(unknown.sum()),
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


def _remark_water_nearby(found: Sample, blank: Bools, maps: FloodMaps, remarks: Remarks) -> None:
    nearby_m = found.nearby * maps.depth_unit.metres
    beside = blank & (nearby_m >= 0.005)

    @cache
    def text(depth: float, distance: float) -> str:
        return tr(
            "No data under the station, but water {depth} m deep is adjacent; a BUFFER of "
            "{distance} m would reach it.",
            depth=number(depth, 2),
            distance=distance,
        )

    remarks.note(beside, lambda row: text(round(nearby_m.item(row), 2), found.search_m.item(row)))
    if (nearby_m[beside] >= _NOTABLE_DEPTH_M).any():
        remarks.warn(
            tr(
                "Some stations stand on cells without data right beside water; see their notes. "
                "If buildings are cut out of the flood map, set “Extra buffer” (BUFFER)."
            )
        )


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
    whole_metres = raster.integers and raster.scale * maps.depth_unit.metres >= 1
    if not (whole_metres or too_deep(wet)):
        return
    if maps.terrain is None and maps.depth_unit is LengthUnit.METRES:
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
