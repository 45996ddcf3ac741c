"""`gridrisk:earthquake`"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition

from ....core.arrays import Floats, finite_rows, stacked, taken
from ....core.errors import InputError
from ....core.hazards import shaking as method
from ....core.hazards.consequences import Tally
from ....core.hazards.elements import Elements, Role, sites
from ....core.hazards.failures import DrawnFailures, draw
from ....core.hazards.fragility import Curve
from ....core.hazards.statistics import Repetitions
from ....core.hazards.zones import Zone
from ....core.i18n import quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.tables.amounts import amounts
from ....core.tables.numbers import read_numbers
from ...framework import parameters as p
from ...legacy import grid_parameters as g
from ...legacy.base import Algorithm
from ...legacy.delivery import Step
from ...legacy.geometry import read_footprints
from ...legacy.run import Run
from ...legacy.views import scaled_view
from ...legacy.writer import ResultColumn
from ...outputs.reports.hazards import size_names
from ...outputs.reports.page import rounded
from ...outputs.styles.views import RISK_COLOURS
from . import parameters as h
from .results import Results
from .simulation import Simulation

ZONES, EVENTS, CONVERSION, C0, C1 = "ZONES", "EVENTS", "CONVERSION", "C0", "C1"
SPREADING, ABSORPTION = "SPREADING", "ABSORPTION"
INCREMENT_FIELD, TRIP_FIELD = "INCREMENT_FIELD", "TRIP_FIELD"
_INCREMENTS, _TRIPS = ("increment", "Zuschlag"), ("trip_at", "Abschaltschwelle")
# In the order of `Zone`'s own fields, each with its usual names and its default.
_ZONE_FIELDS: dict[str, tuple[tuple[str, ...], float]] = {
    "ZONE_RATE_FIELD": (("rate", "nu"), np.nan),
    "B_FIELD": (("b", "b_value"), np.nan),
    "I_MIN_FIELD": (("i_min",), 6.0),
    "I_MAX_FIELD": (("i_max",), np.nan),
    "DEPTH_FIELD": (("depth_km", "depth", "Herdtiefe"), 10.0),
}
_ILLUSTRATIVE = (
    ("station", "weibull", 1.0, 3),
    ("source", "weibull", 0.8, 3),
    ("connection", "weibull", 1.6, 3),
    ("ict", "weibull", 0.9, 3),
)
_CURVES = h.fragility_table(_ILLUSTRATIVE)


class EarthquakeAlgorithm(Algorithm):
    ID, GROUP = "earthquake", "hazards"

    def displayName(self) -> str:
        return tr("Earthquake risk")

    def description(self) -> list[str]:
        return [
            tr(
                "Simulates earthquakes from source zones, and finds how often the grid suffers "
                "from them."
            ),
            tr(
                "The intensity fades with distance, without scatter, and is converted to ground "
                "acceleration. That conversion matters much: run both with the same seed, and they "
                "meet the same earthquakes. The source dropped the substation curves of Hazus, "
                "which predicted too many failures at weak shaking."
            ),
            *h.caveats(),
            tr(
                "Results, each a year: fail_freq, cut_freq (intact, but cut off) and, for "
                "stations, their sum dark_freq and trip_freq; with 95 % limits, and few below ten "
                "events. ICT nodes get fail_freq, power_freq, link_freq and their sum down_freq."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        zone_texts = [
            (tr("Zone rate field"), tr("Earthquakes a year above the least intensity.")),
            (
                tr("b-value field"),
                tr("For intensities, not magnitudes: each degree more is 10^b times as rare."),
            ),
            (tr("Least intensity field"), tr("At the epicentre; without a value, 6.")),
            (tr("Greatest intensity field"), tr("At the epicentre.")),
            (tr("Focal depth field (km)"), tr("Without a value, an illustrative 10.")),
        ]
        own = tr(
            "For your own conversion: log10 of the acceleration in cm/s² is c0 + c1 × intensity."
        )
        trip = tr(
            "A plant trips from this intensity on. Sources may have a field of this name too, and "
            "then stop feeding."
        )
        further = [
            *(
                g.field(name, ZONES, *text, usual[0])
                for (name, (usual, _)), text in zip(_ZONE_FIELDS.items(), zone_texts)
            ),
            p.number(C0, "c0", own, 0.25, (-5, 5)),
            p.number(C1, "c1", own, 0.25, (0.01, 2)),
            p.number(
                SPREADING,
                tr("Geometric spreading"),
                tr("The factor of the attenuation law."),
                3.0,
                (0, 20),
            ),
            p.number(
                ABSORPTION,
                tr("Absorption (per km)"),
                tr("The default is illustrative."),
                0.002,
                (0, 1),
            ),
            g.field(
                INCREMENT_FIELD,
                g.STATIONS,
                tr("Intensity increment field"),
                tr("Added for soft ground."),
                _INCREMENTS[0],
            ),
            g.field(TRIP_FIELD, g.STATIONS, tr("Trip threshold field"), trip, _TRIPS[0]),
            h.cable_field(),
            *h.classes(),
            h.spacing(1200.0),
        ]
        return [
            *g.network(),
            p.source(
                ZONES,
                tr("Source zones"),
                tr("Polygons with the fields rate, b and i_max."),
                p.POLYGONS,
            ),
            *h.fragility(
                _CURVES, tr("Peak ground acceleration, in g. The curves here are illustrative.")
            ),
            p.choice(
                CONVERSION,
                tr("From intensity to acceleration"),
                tr(
                    "The first gives more than twice the second. It was fitted to intensities of 5 "
                    "to 8."
                ),
                ["Wald et al. 1999", tr("Murphy and O'Brien 1977"), tr("Your own")],
            ),
            p.number(
                g.YEARS,
                tr("Simulated years"),
                tr("More give narrower limits."),
                100_000,
                (1, 10**9),
            ),
            *h.rest(
                tr("Earthquake"),
                further,
                p.sink(
                    EVENTS,
                    tr("Damaging earthquakes"),
                    tr("Their epicentres, with the damage."),
                    optional=True,
                ),
            ),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return h.totals()

    def execute(self, run: Run) -> dict[str, Any]:
        simulation, part = Simulation(run, run.progress.part(0, 0.12)), run.progress.part
        zones, curves = _zones(simulation, part(0.12, 0.15)), simulation.curves(_CURVES)
        elements, places = _places(simulation, curves)
        elements, doubts = simulation.set_aside(elements, np.zeros(len(elements), dtype=bool))
        conversion = method.Conversion(run.choice(CONVERSION))
        own = (run.number(C0), run.number(C1)) if conversion is method.Conversion.OWN else ()
        ground = method.Ground(run.number(SPREADING), run.number(ABSORPTION), conversion, *own)
        years, seed = run.integer(g.YEARS), run.integer(p.SEED)
        quakes = method.catalogue(zones, ground, places, curves, years, seed, part(0.15, 0.5))
        drawn = draw(quakes, elements, run.number(h.CORRELATION), seed)
        tally = simulation.tally(elements, drawn, part(0.5, 0.8))
        plants = elements.row[elements.role == Role.PLANT]
        trips = np.full(len(simulation.study.stations), np.nan)
        trips[plants] = tally.counts["tripped"][plants] / years
        about = tr(
            "The zones have {rate} earthquakes a year. Of all that were simulated, {count} did "
            "damage.",
            rate=rounded(sum(zone.rate for zone in zones)),
            count=len(drawn),
        )
        more = [ResultColumn("trip_freq", tr("{what}, times a year", what=tr("Trips")), trips)]
        return {
            **_write_events(simulation, drawn, tally, part(0.8, 0.85)),
            **Results(simulation, tally, Repetitions(years, yearly=True), doubts).deliver(
                part(0.85, 1), more, [about]
            ),
        }


def _zones(simulation: Simulation, progress: Progress) -> list[Zone]:
    """A faulty zone is an error, as leaving it out would make the grid look safer."""
    run, survey, remarks = simulation.run, simulation.study.survey, Remarks()
    table = run.table(ZONES, progress.part(0, 0.3))
    outlines = read_footprints(table, Remarks(), progress.part(0.3, 0.8))
    km = survey.far_reaching(survey.flat(table, outlines.xy, progress.part(0.8, 1))) / 1000
    values = [
        amounts(
            run.column(table, name, usual),
            len(table),
            remarks,
            "km" * (name == "DEPTH_FIELD"),
            default,
        )
        for name, (usual, default) in _ZONE_FIELDS.items()
    ]
    zones = []
    for row, (rate, b, least, most, depth_km) in enumerate(np.transpose(values).tolist()):
        first = np.flatnonzero(outlines.joined & (outlines.owner == row))
        edges = np.hstack([km[first], km[first + 1]])
        checks = [
            (len(edges) and np.isfinite(edges).all(), tr("It needs a polygon.")),
            (rate >= 0, tr("It needs a rate.")),
            (b > 0, tr("It needs a b-value above 0.")),
            (least < most <= 12, tr("It needs a greatest intensity between the least and 12.")),
            (0 < depth_km < 800, tr("Its depth must be in km, and is {depth}.", depth=depth_km)),
        ]
        if needs := [text for holds, text in checks if not holds]:
            reason = " ".join([*remarks.notes.get(row, ()), needs[0]])
            raise InputError(
                tr(
                    "Row {row} of {layer} cannot be used. {reason}",
                    row=table.row_number(row),
                    layer=quoted(table.name),
                    reason=reason,
                )
            )
        zones.append(Zone(edges, rate, b, least, most, depth_km))
    run.log(remarks)
    return zones


def _places(
    simulation: Simulation, curves: Mapping[str, Curve]
) -> tuple[Elements, method.ShakenElements]:
    """The elements, with one more for each plant or source that trips."""
    run, study, drawing = simulation.run, simulation.study, simulation.study.grid.drawing
    elements, joints = simulation.elements(curves), study.grid.joints
    trips_at, increment = [np.full(len(elements), np.nan)], np.zeros(joints.buses + 1)
    for role, table, own, bus, remarks in (
        (Role.PLANT, study.stations, drawing.stations, joints.station_bus, study.remarks),
        (Role.SOURCE, study.sources, drawing.sources, joints.source_bus, of_sources := Remarks()),
    ):
        find = run.column if role is Role.PLANT else simulation.like_stations
        if column := find(table, INCREMENT_FIELD, _INCREMENTS):
            increment[bus] = np.nan_to_num(read_numbers(column, remarks, limits=(-4, 4)).values)
        if column := find(table, TRIP_FIELD, _TRIPS):
            limits: Floats = read_numbers(column, remarks, limits=(1, 12)).values
            plants = ~np.isnan(limits) & finite_rows(own.xy)
            elements = stacked(elements, taken(sites(role, own, "", bus), plants))
            trips_at.append(limits[plants])
    run.log(of_sources)
    km = study.survey.far_reaching(elements.xy) / 1000
    return elements, method.ShakenElements(
        elements, km, increment[elements.bus], np.concatenate(trips_at)
    )


def _write_events(
    simulation: Simulation, drawn: DrawnFailures, tally: Tally, progress: Progress
) -> dict[str, str]:
    if not simulation.run.parameters.get(EVENTS):
        return {}
    about = drawn.about.reshape(len(drawn), 4)
    columns = [
        ResultColumn("intensity", tr("Intensity"), about[:, 2]),
        ResultColumn("zone", tr("Zone"), about[:, 3] + 1, int),
        *(ResultColumn(name, size_names()[name], sizes) for name, sizes in tally.sizes.items()),
    ]
    view = scaled_view(columns[2].alias, "customers", columns[2].values, RISK_COLOURS)
    xy = simulation.study.survey.far_reaching(1000 * about[:, :2], back=True)
    return simulation.study.points(EVENTS, xy, Step("", columns, Remarks(), views=[view]), progress)
