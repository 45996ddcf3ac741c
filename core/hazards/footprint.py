"""What one storm, earthquake or flood does to a grid."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, stacked, taken
from ..errors import InputError
from ..geometry.footprints import Footprints
from ..grid import Grid
from ..i18n import quoted, tr
from ..maps.flood_map import FloodMap, Survey
from ..maps.gauging import MapJob, gauge_maps
from ..maps.sites import StationSites
from ..progress import SILENT, Progress
from ..risk import Model, default_model
from ..risk.flooding import too_deep
from ..risk.sample_remarks import warn_of_markers
from ..sampling.point_values import PointValues
from ..tables.frames import TableLike, as_table
from ..tables.numbers import read_numbers
from . import failures, fields
from .asset_classes import fragile_elements, require_any
from .curve_table import read_curves
from .doubts import set_aside
from .elements import Elements, Role, real_pieces, sites, stretches
from .fragility import Curve, repeated, takes_metres, typical_level
from .results import HazardResult, summarise
from .settings import BlankCells, FootprintSettings
from .statistics import Repetitions
from .system import System, read_system
from .tally import tally_events

# The greatest intensity over that at which the curves are half way up.
_LEAST_RATIO, _GREATEST_RATIO = 0.02, 20


@dataclass(frozen=True)
class FootprintResult(HazardResult):
    """`met_blank_cells` says whether an asset lies where the raster has no data."""

    met_blank_cells: bool


def footprint(
    grid: Grid,
    hazard: FloodMap | None = None,
    fragility: TableLike | None = None,
    settings: FootprintSettings = FootprintSettings(),
    *,
    ict_nodes: TableLike | None = None,
    ict_links: TableLike | None = None,
    load_cases: TableLike | None = None,
    model: Model | None = None,
    progress: Progress = SILENT,
) -> FootprintResult:
    """Each asset's chance of failing, and of being cut off, in one event.

    Args:
        grid: Its stations may have `customers`, `load_kw` and `generation_kw`, its lines a mark
            for `cable`, and both a class in `fragility`; that of a transformer is in
            `trafo_class`. A field that was chosen as their `PROBABILITY_FIELD`,
            `LINE_PROBABILITY_FIELD` or `SOURCE_PROBABILITY_FIELD` takes the place of raster and
            curves.
        hazard: The event's gusts, ground acceleration, flood depth or any other intensity.
        fragility: The curves in the raster's unit, with `class`, `curve`, `a` and `b`.
        settings: How often the failures are drawn, and how the raster is read.
        ict_nodes: Points or polygons, which may have `station_id`, `backup` and `gateway`.
        ict_links: Lines that end on the nodes.
        load_cases: The states of load that an event may meet, with `case`, `load` and
            `generation` in per cent of their peaks, and `weight`.
        model: Gives flood curves their form; by default the published one.
    """
    part = progress.part
    remarks = grid.remarks.copy()
    with remarks.kept_on_error():
        system = read_system(
            grid, ict_nodes, ict_links, load_cases, settings, remarks, part(0, 0.05)
        )
        chances = _from_fields(system)
        intensity = np.full(len(grid.stations), np.nan)
        met_blank_cells = False
        if hazard is not None:
            curves: dict[str, Curve] = {}
            if fragility is not None:
                table = as_table(fragility, "fragility")
                curves = read_curves(table, model or default_model(), remarks)
            fragile = fragile_elements(system, curves, settings.spacing_m)
            require_any(fragile)
            is_flood = any(takes_metres(curves[name]) for name in set(fragile.asset_class.tolist()))
            levels = _levels(system, fragile, hazard, is_flood, settings, part(0.05, 0.25))
            _check_depths(system, fragile, curves, levels.values, hazard)
            _check_unit(system, fragile, curves, levels.values, hazard)
            chances.append(_from_curves(fragile, curves, levels.values, besides=chances))
            of_stations = fragile.role == Role.STATION
            intensity[fragile.row[of_stations]] = levels.values[of_stations]
            met_blank_cells = bool(levels.blank.any())
        if not chances:
            raise InputError(
                tr(
                    "Give an event raster with fragility curves, or a field with the chance of "
                    "failure."
                )
            )
        if grid.stations.choice(fields.PROBABILITY_FIELD):
            _remark_safe_sources(system, chances)
        result = _simulate(system, chances, intensity, settings, part(0.25, 1))
    return FootprintResult(**vars(result), met_blank_cells=met_blank_cells)


@dataclass(frozen=True)
class _Chances:
    """Some elements, and the chance that each fails; NaN where that is unknown."""

    elements: Elements
    values: Floats


def _simulate(
    system: System,
    chances: list[_Chances],
    intensity: Floats,
    settings: FootprintSettings,
    progress: Progress,
) -> HazardResult:
    chance = np.concatenate([own.values for own in chances])
    unknown = np.isnan(chance)
    elements, doubts = set_aside(system, stacked(*(own.elements for own in chances)), unknown)
    chance = chance[~unknown]

    # With a correlation, two connections of a line in one station are not independent.
    independent = [Role.STATION] if settings.correlation else [Role.STATION, Role.LINE]
    exact = {role: elements.per_asset(role, chance, system.count(role)) for role in independent}

    transformers = None
    if (own := elements.is_station_transformer).any():
        transformers = taken(elements, own).per_asset(Role.STATION, chance[own], len(intensity))

    endangered = taken(elements, chance > 0)
    events = failures.fixed(chance[chance > 0], settings.draws, progress.part(0, 0.3))
    drawn = failures.draw(events, endangered, settings.correlation, settings.seed)
    tally = tally_events(system, endangered, drawn, settings.seed, progress.part(0.3, 1))
    return summarise(
        system,
        tally,
        Repetitions(settings.draws, yearly=False),
        doubts,
        exact=exact,
        of_stations={fields.INTENSITY: intensity},
        transformers=transformers,
    )


def _from_fields(system: System) -> list[_Chances]:
    grid = system.grid
    topology = system.grid.topology
    found = []
    if column := grid.stations.find(fields.PROBABILITY_FIELD, system.remarks):
        chance = read_numbers(column, system.remarks, limits=(0, 1)).values
        found.append(_Chances(sites(Role.STATION, topology.drawing.stations, ""), chance))
    if column := grid.lines.find(fields.LINE_PROBABILITY_FIELD, system.line_remarks):
        chance = read_numbers(column, system.line_remarks, limits=(0, 1)).values
        # The chance is that of the whole line, so its pieces share it by their lengths.
        pieces = stretches(topology, np.full(len(chance), ""), spacing_m=np.inf)
        pieces = replace(pieces, weight=real_pieces(topology).share)
        found.append(_Chances(pieces, repeated(chance[pieces.row], pieces.weight)))
    of_sources = system.remarks.about_another_table()
    if column := grid.sources.find(fields.SOURCE_PROBABILITY_FIELD, of_sources):
        chance = read_numbers(column, of_sources, limits=(0, 1)).values
        sources = sites(Role.SOURCE, topology.drawing.sources, "", topology.joints.source_bus)
        found.append(_Chances(sources, chance))
    return found


def _remark_safe_sources(system: System, chances: list[_Chances]) -> None:
    """For a run on the stations' field of chances, which does not apply to the sources."""
    if any((own.elements.role == Role.SOURCE).any() for own in chances):
        return
    text = tr(
        "The sources never fail in this run. To let them, choose “Source failure chance field” "
        "(SOURCE_PROBABILITY_FIELD)."
    )
    has_same_field = system.like_stations(system.grid.sources, fields.PROBABILITY_FIELD)
    (system.remarks.warn if has_same_field else system.remarks.inform)(text)


def _from_curves(
    elements: Elements, curves: Mapping[str, Curve], level: Floats, besides: list[_Chances]
) -> _Chances:
    """For the kinds of asset that have no chances yet."""
    chance = elements.chance(curves, np.arange(len(elements)), np.nan_to_num(level))
    chance[np.isnan(level)] = np.nan
    wanted = np.ones(len(elements), dtype=bool)
    for given in besides:
        wanted &= ~np.isin(elements.role, given.elements.role)
    return _Chances(taken(elements, wanted), chance[wanted])


def _levels(
    system: System,
    elements: Elements,
    hazard: FloodMap,
    is_flood: bool,
    settings: FootprintSettings,
    progress: Progress,
) -> PointValues:
    """The intensity at each element. At a station or source, the greatest on its ground counts."""
    plane, topology = system.grid.plane, system.grid.topology
    drawing, joints = topology.drawing, topology.joints
    radius_m = np.zeros(joints.buses)
    radius_m[joints.station_bus] = drawing.stations.radius_m
    radius_m[joints.source_bus] = drawing.sources.radius_m
    reach_m = np.where(elements.bus >= 0, np.maximum(settings.radius_m, radius_m[elements.bus]), 0)
    footprints = Footprints.from_points(plane.in_crs(elements.xy)).widened(reach_m)
    remarks = system.remarks.about_another_table()  # Its notes would be by element, not by station.
    sites = StationSites(plane.layer, plane.crs, footprints, [hazard.crs], remarks)
    (gauged,) = gauge_maps([MapJob(hazard, Survey(sites, is_flood=is_flood), remarks)], progress)
    sample = gauged.sample
    warn_of_markers([sample], remarks)
    blank = sample.covered & np.isnan(sample.maximum) & ~gauged.unreadable & ~sample.no_terrain
    values = np.maximum(sample.maximum, 0) if is_flood else sample.maximum
    found = PointValues(values=values, blank=blank)
    if settings.blank_cells is BlankCells.UNKNOWN or not found.blank.any():
        return found
    system.remarks.warn(
        tr(
            "Where {raster} has no data, the intensity was taken to be 0.",
            raster=quoted(hazard.name),
        )
    )
    return replace(found, values=np.where(found.blank, 0, found.values))


def _check_depths(
    system: System, elements: Elements, curves: Mapping[str, Curve], level: Floats, hazard: FloodMap
) -> None:
    flood_classes = [name for name, curve in curves.items() if takes_metres(curve)]
    depth_m = level[np.isin(elements.asset_class, flood_classes)]
    if too_deep(depth_m):
        system.remarks.warn(
            tr(
                "A flood curve takes depths in metres, but {raster} reaches {depth}. If it holds "
                "centimetres or water levels, run “Exposure” and give its result as the field of "
                "chances.",
                raster=quoted(hazard.name),
                depth=np.nanmax(depth_m),
            )
        )


def _check_unit(
    system: System, elements: Elements, curves: Mapping[str, Curve], level: Floats, hazard: FloodMap
) -> None:
    """Other curves than those for floods take any unit, so only their scale can show a slip."""
    in_use = set(elements.asset_class.tolist())
    others = {name: own for name, own in curves.items() if name in in_use and not takes_metres(own)}
    greatest = np.fmax.reduce(level[np.isin(elements.asset_class, list(others))], initial=0)
    typical = typical_level(others.values())
    if greatest and typical and not _LEAST_RATIO <= greatest / typical <= _GREATEST_RATIO:
        system.remarks.warn(
            tr(
                "At the assets, {raster} reaches {value}, but the fragility curves are half way up "
                "at about {typical}. Check that both are in the same unit.",
                raster=quoted(hazard.name),
                value=float(greatest),
                typical=typical,
            )
        )
