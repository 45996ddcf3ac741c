"""The parameters of all algorithms that work on a grid."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition

from ...core.grid import GridSettings, fields
from ...core.grid.failure_fields import LINE_VOLTAGE_FIELD
from ...core.grid.settings import CriteriaSettings, FaultSettings
from ...core.i18n import tr
from ...core.settings import Settings
from . import parameters as p

LINES, STATIONS, SOURCES, SWITCHES = "LINES", "STATIONS", "SOURCES", "SWITCHES"
OUTPUT_LINES, PROBLEMS, PROBLEM_COUNT = "OUTPUT_LINES", "PROBLEMS", "PROBLEM_COUNT"
SNAP, BAY_DISTANCE, BAY_SWITCHES = "SNAP", "BAY_DISTANCE", "BAY_SWITCHES"
VOLTAGE_LEVEL = "VOLTAGE_LEVEL"
MANUAL_MINUTES, REMOTE_MINUTES = "MANUAL_MINUTES", "REMOTE_MINUTES"
DAMAGE, OUTAGE_HOURS = "DAMAGE", "OUTAGE_HOURS"
RATE, REPAIR_HOURS, IGNORED_MINUTES = "RATE", "REPAIR_HOURS", "IGNORED_MINUTES"
MAX_MWH, MAX_HOURS, WARNING_SHARE = "MAX_MWH", "MAX_HOURS", "WARNING_SHARE"
RESERVE_HOURS = "RESERVE_HOURS"
BUDGET, VOLL, DISCOUNT, YEARS = "BUDGET", "VOLL", "DISCOUNT", "YEARS"


def layers(*, optional: bool = False) -> list[p.Parameter]:
    lines = tr(
        "Cables and overhead lines. They join by their node ids, or without those at their ends "
        "and at stations, but not at crossings."
    )
    stations = tr("The secondary substations and other loads, as points or polygons on the lines.")
    return [
        p.source(LINES, tr("Lines"), lines, p.LINES, optional=optional),
        p.source(STATIONS, tr("Stations"), stations, p.POINTS_OR_POLYGONS, optional=optional),
    ]


def network(*, optional: bool = False) -> list[p.Parameter]:
    """`optional` is for algorithms that can do without a grid."""
    sources = tr("The primary substations. Every line leaves them through a breaker.")
    switches = tr(
        "Breakers, fuses and disconnectors, with the normally open points. Without this layer, "
        "every station bay has a manual disconnector and nothing is open."
    )
    return [
        *layers(optional=optional),
        p.source(SOURCES, tr("Sources"), sources, p.POINTS_OR_POLYGONS, optional=optional),
        p.source(SWITCHES, tr("Switches"), switches, p.POINTS, optional=True),
        p.choice(
            BAY_SWITCHES,
            tr("Assume disconnectors in station bays"),
            tr("Choose “Always” if the switch layer holds only the open points and a few others."),
            [tr("Only without a switch layer"), tr("Always"), tr("Never")],
        ),
    ]


def line_fields() -> list[p.Parameter]:
    return [
        p.usual_field(fields.LINE_ID_FIELD, tr("Names the lines."), parent=LINES),
        p.usual_field(
            fields.LENGTH_FIELD, tr("Without a value, the line is measured."), parent=LINES
        ),
        p.usual_field(
            fields.IN_SERVICE_FIELD,
            tr("Lines with 0, “no”, “out of service” or the like are left out."),
            parent=LINES,
        ),
        p.usual_field(
            fields.PARALLEL_FIELD,
            tr("How many like circuits the line stands for; without a value, one."),
            parent=LINES,
        ),
    ]


def _node_fields() -> list[p.Parameter]:
    of_line = tr("Where a line has both ids, they decide what it joins, and not its drawing.")
    of_site = tr("Without a value, its key or name serves as the id, or else its place counts.")
    of_coupler = tr("A switch with two nodes and without a line joins two busbar sections.")
    of_bay = tr("With the line's id, it names the bay in which the switch stands.")
    return [
        p.usual_field(fields.FROM_NODE_FIELD, of_line, parent=LINES),
        p.usual_field(fields.TO_NODE_FIELD, of_line, parent=LINES),
        p.usual_field(fields.NODE_FIELD, of_site, parent=STATIONS),
        p.usual_field(fields.SOURCE_NODE_FIELD, of_site, parent=SOURCES),
        p.usual_field(fields.SWITCH_NODE_FIELD, of_bay, parent=SWITCHES),
        p.usual_field(fields.COUPLER_FROM_FIELD, of_coupler, parent=SWITCHES),
        p.usual_field(fields.COUPLER_TO_FIELD, of_coupler, parent=SWITCHES),
    ]


def topology() -> list[p.Parameter]:
    snap = tr("Line ends, stations and switches this close to each other are joined.")
    bay = tr("A switch this close to a station, along its line, stands in that station.")
    return [
        p.setting(SNAP, tr("Snapping tolerance (m)"), snap, GridSettings.limits("snap_m")),
        p.setting(
            BAY_DISTANCE, tr("Reach of a station's bays (m)"), bay, GridSettings.limits("bay_m")
        ),
        p.setting(
            VOLTAGE_LEVEL,
            tr("Voltage level to study (kV)"),
            tr("Lines and sources of other levels are left out. Empty: that of the sources."),
            GridSettings.limits("voltage_kv"),
        ),
        *line_fields(),
        *_node_fields(),
        p.usual_field(
            LINE_VOLTAGE_FIELD, tr("Without a value, the level that is studied."), parent=LINES
        ),
        p.usual_field(
            fields.SOURCE_VOLTAGE_FIELD, tr("That of the busbar it feeds."), parent=SOURCES
        ),
        p.usual_field(
            fields.KIND_FIELD,
            tr("Breaker, fuse or disconnector; without a value, a disconnector."),
            parent=SWITCHES,
        ),
        p.usual_field(fields.OPEN_FIELD, tr("Without a value, closed."), parent=SWITCHES),
        p.usual_field(
            fields.CLOSED_FIELD, tr("In place of the normally open field."), parent=SWITCHES
        ),
        p.usual_field(fields.REMOTE_FIELD, tr("Without a value, manual."), parent=SWITCHES),
        p.usual_field(
            fields.SWITCH_LINE_FIELD,
            tr("The line's id, needed for a switch that is drawn right on a station."),
            parent=SWITCHES,
        ),
        p.usual_field(
            fields.MINUTES_FIELD,
            tr("For switches that take another time than usual."),
            parent=SWITCHES,
        ),
    ]


def switching_times() -> list[p.Parameter]:
    manual = tr("From the fault until power is back, with locating it and driving there.")
    remote = tr("Applies only where every switch that is needed is remote-controlled.")
    return [
        p.setting(
            MANUAL_MINUTES,
            tr("Manual switching time (min)"),
            manual,
            GridSettings.limits("manual_minutes"),
        ),
        p.setting(
            REMOTE_MINUTES,
            tr("Remote switching time (min)"),
            remote,
            GridSettings.limits("remote_minutes"),
        ),
    ]


def loads(parent: str = STATIONS) -> list[p.Parameter]:
    return [
        p.usual_field(fields.CUSTOMERS_FIELD, tr("Without a value, one customer."), parent=parent),
        p.usual_field(fields.LOAD_FIELD, tr("The mean load, without generation."), parent=parent),
    ]


def failure_data() -> list[p.Parameter]:
    """The first two are for everyone, the rest advanced."""
    hours = tr("The mean time until it is back in service.")
    further = [
        p.optional_number(
            RATE,
            tr("Failure rate of other lines"),
            tr("Per km and year, for lines without a value."),
            6,
        ),
        p.optional_number(
            REPAIR_HOURS, tr("Repair time of other lines (h)"), tr("For lines without a value.")
        ),
        p.usual_field(
            fields.DEFER_RATE_FIELD,
            tr(
                "Per km and year, beside the faults. They interrupt only those whom switching "
                "cannot reach first."
            ),
            parent=LINES,
        ),
        p.usual_field(fields.DEFER_HOURS_FIELD, hours, parent=LINES),
        p.usual_field(
            fields.STATION_RATE_FIELD,
            tr("Faults a year in the station that trip the feeder; without a value, none."),
            parent=STATIONS,
        ),
        p.usual_field(fields.STATION_REPAIR_FIELD, hours, parent=STATIONS),
        p.usual_field(
            fields.TRAFO_RATE_FIELD,
            tr("Faults a year that put out only this station; without a value, none."),
            parent=STATIONS,
        ),
        p.usual_field(fields.TRAFO_REPAIR_FIELD, hours, parent=STATIONS),
        p.usual_field(
            fields.PEAK_FIELD,
            tr(
                "For the Zollenkopf criterion and the load left off; without a value, the mean "
                "load."
            ),
            parent=STATIONS,
        ),
        p.usual_field(
            fields.RATING_FIELD,
            tr("The weight in ASIDI; without a value, the load."),
            parent=STATIONS,
        ),
        p.setting(
            IGNORED_MINUTES,
            tr("Ignore interruptions up to (min)"),
            tr("0 counts all. The German regulator counts only those longer than 3 minutes."),
            FaultSettings.limits("ignored_minutes"),
        ),
    ]
    return [
        p.usual_field(fields.RATE_FIELD, tr("Faults per km and year."), parent=LINES),
        p.usual_field(fields.REPAIR_FIELD, hours, parent=LINES),
        *map(p.advanced, further),
    ]


def criteria() -> list[p.Parameter]:
    energy = tr("A station that loses more energy a year should be reinforced.")
    duration = tr("The same for the hours a year, which decides for small stations.")
    warning = tr("From this share of a limit on, a station gets a warning.")
    reserve = tr(
        "A station passes if switching brings it back within this time after any line fault."
    )
    return [
        p.setting(
            MAX_MWH,
            tr("Zollenkopf: energy limit (MWh a year)"),
            energy,
            CriteriaSettings.limits("most_mwh"),
        ),
        p.setting(
            MAX_HOURS,
            tr("Zollenkopf: time limit (h a year)"),
            duration,
            CriteriaSettings.limits("most_hours"),
        ),
        p.setting(
            WARNING_SHARE,
            tr("Zollenkopf: warning level"),
            warning,
            CriteriaSettings.limits("warning_share"),
        ),
        p.setting(
            RESERVE_HOURS,
            tr("(N-1): tolerated interruption (h)"),
            reserve,
            CriteriaSettings.limits("reserve_h"),
        ),
    ]


def economics(settings: type[Settings]) -> list[p.Parameter]:
    voll = tr(
        "Empty: that of households, from 9,000 for interruptions of an hour down to 4,900 for four "
        "hours and more."
    )
    return [
        p.optional_number(VOLL, tr("Value of lost load (€/MWh)"), voll, 0),
        p.advanced(
            p.usual_field(fields.VOLL_FIELD, tr("For stations with their own."), parent=STATIONS)
        ),
        *horizon(settings),
    ]


def horizon(settings: type[Settings]) -> list[p.Parameter]:
    """For settings that have `discount_percent` and `years`."""
    return [
        p.setting(
            DISCOUNT,
            tr("Discount rate (%)"),
            tr("For the net present value."),
            settings.limits("discount_percent"),
        ),
        p.setting(
            YEARS, tr("Horizon (years)"), tr("How long a measure serves."), settings.limits("years")
        ),
    ]


def results(stations: str, lines: str, *own: p.Parameter) -> list[p.Parameter]:
    """What is rarely changed, and then the outputs."""
    return [
        *map(p.advanced, topology()),
        p.name_field(STATIONS),
        p.decimal_mark(),
        p.output(stations),
        lines_output(lines),
        *own,
        problems_output(),
        p.report(by_default=True),
    ]


def problems_output(*, by_default: bool = True) -> p.Parameter:
    help_text = tr("Loose ends, points off the lines, closed rings and stations without supply.")
    parameter = p.sink(PROBLEMS, tr("Grid problems"), help_text, optional=True)
    parameter.setCreateByDefault(by_default)
    return parameter


def lines_output(label: str) -> p.Parameter:
    help_text = tr("Every line with all its attributes, and the result fields.")
    return p.sink(OUTPUT_LINES, label, help_text, optional=True)


def numbers(labels: dict[str, str]) -> list[QgsProcessingOutputDefinition]:
    return p.numbers({**labels, PROBLEM_COUNT: tr("Number of grid problems")})


def damage() -> p.Parameter:
    return p.choice(
        DAMAGE,
        tr("What a failure does"),
        tr("Nobody can switch in a flooded station, so the damage is isolated at the next ones."),
        [
            tr("A short circuit, and the station's switches cannot be used"),
            tr("A short circuit, but its switches can be used"),
            tr("Only its own customers go off; medium voltage passes through"),
        ],
    )
