"""How often earthquakes damage a grid, and who then loses power."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, finite_rows, stacked, taken
from ..grid import Grid
from ..i18n import Phrase, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..risk import default_model
from ..tables.column import Column
from ..tables.frames import TableLike, as_table
from ..tables.numbers import read_numbers
from ..tables.results import ResultTable
from ..usual import Slip, Usual
from . import failures, fields, shaking
from .asset_classes import fragile_elements
from .curve_table import read_curves
from .doubts import set_aside
from .elements import Role, sites
from .fragility import Curve, typical_level
from .results import HazardResult, summarise
from .settings import EarthquakeSettings
from .statistics import Repetitions
from .system import System, read_system
from .tally import Tally, tally_events
from .zones import read_zones

_MEDIAN_G = Usual(
    Phrase("Median of the fragility curves (g)"),
    low=0.02,
    high=3,
    slips=[
        Slip(Phrase("Is it in m/s²?"), 1 / 9.81),
        Slip(Phrase("Is it in per cent of g?"), 0.01),
        Slip(Phrase("Is it in cm/s²?"), 1 / 981),
    ],
)


@dataclass(frozen=True)
class EarthquakeResult(HazardResult):
    """With what there is to say of the earthquakes themselves.

    Attributes:
        earthquakes_a_year: In all zones together.
        damaging_earthquakes: How many of the simulated ones failed or tripped anything.
        events: Their epicentres and damage, if that list was asked for.
    """

    earthquakes_a_year: float
    damaging_earthquakes: int
    events: ResultTable | None


def earthquake(
    grid: Grid,
    zones: TableLike,
    fragility: TableLike | None = None,
    settings: EarthquakeSettings = EarthquakeSettings(),
    *,
    ict_nodes: TableLike | None = None,
    ict_links: TableLike | None = None,
    load_cases: TableLike | None = None,
    list_events: bool = False,
    progress: Progress = SILENT,
) -> EarthquakeResult:
    """Simulate years of earthquakes from source zones.

    Args:
        grid: Its stations may have `customers`, `load_kw` and `generation_kw`, its lines a mark
            for `cable`, and both a class in `fragility`. Stations and sources may have the
            `increment` of intensity on their ground, the intensity that they `trip_at`, and their
            transformer's class in `trafo_class`.
        zones: Polygons with the yearly `rate`, the value `b` and the greatest intensity `i_max`,
            and perhaps `i_min` and the focal `depth_km`.
        fragility: Curves for the peak ground acceleration in g, with `class`, `curve`, `a` and
            `b`. Without them, illustrative ones are used, with a warning.
        settings: How long the catalogue is, and how the shaking spreads.
        ict_nodes: Points or polygons, which may have `station_id`, `backup` and `gateway`.
        ict_links: Lines that end on the nodes.
        load_cases: The states of load that an event may meet, with `case`, `load` and
            `generation` in per cent of their peaks, and `weight`.
        list_events: Also give the table of damaging earthquakes, which can be long.
    """
    years = settings.years
    seed = settings.seed
    part = progress.part
    remarks = grid.remarks.copy()
    with remarks.kept_on_error():
        system = read_system(
            grid, ict_nodes, ict_links, load_cases, settings, remarks, part(0, 0.03)
        )
        source_zones = read_zones(
            as_table(zones, "zones"), grid.plane, remarks.about_another_table(), part(0.03, 0.06)
        )
        curves = _curves(fragility, remarks)
        shaken = _shaken_elements(system, curves, settings.spacing_m)
        placed = finite_rows(shaken.elements.xy)
        elements, doubts = set_aside(system, shaken.elements, unknown=~placed)
        shaken = shaking.ShakenElements(
            elements=elements,
            km=shaken.km[placed],
            increment=shaken.increment[placed],
            trips_at=shaken.trips_at[placed],
        )
        events = shaking.catalogue(
            source_zones, settings.ground, shaken, curves, years, seed, part(0.06, 0.55)
        )
        drawn = failures.draw(events, elements, settings.correlation, seed)
    tally = tally_events(system, elements, drawn, seed, part(0.55, 1))

    plants = elements.row[elements.role == Role.PLANT]
    trips_a_year = np.full(len(grid.stations), np.nan)
    trips_a_year[plants] = tally.failed[Role.PLANT][plants] / years
    result = summarise(
        system,
        tally,
        Repetitions(years, yearly=True),
        doubts,
        of_stations={fields.TRIP_FREQUENCY: trips_a_year},
        transformers=tally.transformers / years if elements.is_station_transformer.any() else None,
    )
    return EarthquakeResult(
        **vars(result),
        earthquakes_a_year=sum(zone.rate for zone in source_zones),
        damaging_earthquakes=len(drawn),
        events=_events(grid, drawn, tally) if list_events else None,
    )


def _curves(fragility: TableLike | None, remarks: Remarks) -> dict[str, Curve]:
    if fragility is not None:
        curves = read_curves(as_table(fragility, "fragility"), default_model(), remarks)
        _MEDIAN_G.check(typical_level(curves.values()), remarks)
        return curves
    remarks.warn(
        tr("The fragility curves are illustrative. Enter your own before you decide anything.")
    )
    columns = dict(zip((own.key for own in fields.CURVE_FIELDS), zip(*fields.ILLUSTRATIVE_CURVES)))
    return read_curves(as_table(columns, "fragility"), default_model(), Remarks())


def _shaken_elements(
    system: System, curves: Mapping[str, Curve], spacing_m: float
) -> shaking.ShakenElements:
    """Those that have a curve, and one more for each plant or source that trips."""
    grid, remarks = system.grid, system.remarks
    drawing, joints = grid.topology.drawing, grid.topology.joints
    of_sources = remarks.about_another_table()
    fragile = fragile_elements(system, curves, spacing_m)

    by_bus = np.zeros(joints.buses)
    if column := grid.stations.find(fields.INCREMENT_FIELD, remarks):
        by_bus[joints.station_bus] = _increments(column, remarks)
    if column := system.like_stations(grid.sources, fields.INCREMENT_FIELD):
        by_bus[joints.source_bus] = _increments(column, of_sources)

    plants = sites(Role.PLANT, drawing.stations, "", joints.station_bus)
    sources = sites(Role.SOURCE, drawing.sources, "", joints.source_bus)
    candidates = stacked(plants, sources)
    trips_at = np.r_[
        _thresholds(grid.stations.find(fields.TRIP_FIELD, remarks), len(plants), remarks),
        _thresholds(
            system.like_stations(grid.sources, fields.TRIP_FIELD), len(sources), of_sources
        ),
    ]
    can_trip = ~np.isnan(trips_at) & finite_rows(candidates.xy)

    elements = stacked(fragile, taken(candidates, can_trip))
    return shaking.ShakenElements(
        elements=elements,
        km=grid.plane.to_equidistant(elements.xy) / 1000,
        increment=np.where(elements.bus >= 0, by_bus[elements.bus], 0),
        trips_at=np.r_[np.full(len(fragile), np.nan), trips_at[can_trip]],
    )


def _increments(column: Column, remarks: Remarks) -> Floats:
    return np.nan_to_num(read_numbers(column, remarks, limits=(-4, 4)).values)


def _thresholds(column: Column | None, count: int, remarks: Remarks) -> Floats:
    if column is None:
        return np.full(count, np.nan)
    return read_numbers(column, remarks, limits=(1, 12)).values


def _events(grid: Grid, drawn: failures.DrawnFailures, tally: Tally) -> ResultTable:
    quakes = drawn.about.reshape(len(drawn), shaking.FIGURES)
    columns = {
        fields.INTENSITY: quakes[:, shaking.EPICENTRAL_INTENSITY],
        fields.ZONE: quakes[:, shaking.ZONE_ROW] + 1,
        **tally.sizes,
    }
    xy = grid.plane.from_equidistant(1000 * quakes[:, shaking.EPICENTRE])
    return grid.points(ResultTable(columns), xy)
