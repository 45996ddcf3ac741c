"""The parameters that the grid's algorithms share, and the fields that they look for."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ...core.i18n import tr
from ..framework import parameters as p

LINES, STATIONS, SOURCES, SWITCHES = "LINES", "STATIONS", "SOURCES", "SWITCHES"
OUTPUT_LINES, PROBLEMS, PROBLEM_COUNT = "OUTPUT_LINES", "PROBLEMS", "PROBLEM_COUNT"
SNAP, BAY_DISTANCE, BAY_SWITCHES = "SNAP", "BAY_DISTANCE", "BAY_SWITCHES"
MANUAL_MINUTES, REMOTE_MINUTES = "MANUAL_MINUTES", "REMOTE_MINUTES"
LINE_ID_FIELD, LENGTH_FIELD = "LINE_ID_FIELD", "LENGTH_FIELD"
KIND_FIELD, OPEN_FIELD, REMOTE_FIELD = "KIND_FIELD", "OPEN_FIELD", "REMOTE_FIELD"
SWITCH_LINE_FIELD, MINUTES_FIELD = "SWITCH_LINE_FIELD", "MINUTES_FIELD"
CUSTOMERS_FIELD, LOAD_FIELD = "CUSTOMERS_FIELD", "LOAD_FIELD"
PEAK_FIELD, RATING_FIELD = "PEAK_FIELD", "RATING_FIELD"
RATE_FIELD, REPAIR_FIELD, RATE, REPAIR_HOURS = "RATE_FIELD", "REPAIR_FIELD", "RATE", "REPAIR_HOURS"
STATION_RATE_FIELD, STATION_REPAIR_FIELD = "STATION_RATE_FIELD", "STATION_REPAIR_FIELD"
TRAFO_RATE_FIELD, TRAFO_REPAIR_FIELD = "TRAFO_RATE_FIELD", "TRAFO_REPAIR_FIELD"
IGNORED_MINUTES, RESERVE_HOURS = "IGNORED_MINUTES", "RESERVE_HOURS"
MAX_MWH, MAX_HOURS, WARNING_SHARE = "MAX_MWH", "MAX_HOURS", "WARNING_SHARE"
VOLL, VOLL_FIELD, DISCOUNT, YEARS = "VOLL", "VOLL_FIELD", "DISCOUNT", "YEARS"

USUAL: dict[str, tuple[str, ...]] = {
    LINE_ID_FIELD: ("line_id", "Leitungsnummer", "Leitung"),
    LENGTH_FIELD: ("length_km", "Länge_km"),
    KIND_FIELD: ("kind", "Schalterart", "Art"),
    OPEN_FIELD: ("open", "offen", "normally_open", "Trennstelle", "Schaltzustand"),
    REMOTE_FIELD: ("remote", "ferngesteuert", "fernsteuerbar", "fern"),
    SWITCH_LINE_FIELD: ("line_id", "line", "Leitungsnummer", "Leitung"),
    MINUTES_FIELD: ("minutes", "Schaltzeit"),
    CUSTOMERS_FIELD: ("customers", "Kunden", "Kundenzahl"),
    LOAD_FIELD: ("load_kw", "Last_kW", "Last", "load"),
    PEAK_FIELD: ("peak_kw", "Höchstlast", "Spitzenlast"),
    RATING_FIELD: ("rating_kva", "Bemessungsleistung", "Trafoleistung"),
    RATE_FIELD: ("rate", "Ausfallrate", "Störungsrate"),
    REPAIR_FIELD: ("repair_h", "Reparaturdauer", "Aus-Dauer"),
    STATION_RATE_FIELD: ("rate", "Ausfallrate", "Störungsrate"),
    STATION_REPAIR_FIELD: ("repair_h", "Reparaturdauer", "Aus-Dauer"),
    TRAFO_RATE_FIELD: ("trafo_rate",),
    TRAFO_REPAIR_FIELD: ("trafo_h",),
    VOLL_FIELD: ("voll",),
}


def field(name: str, parent: str, label: str, help_text: str, usual: str = "") -> p.Parameter:
    default = tr("Empty: a field named {name} or the like.", name=usual or USUAL[name][0])
    return p.field(name, label, f"{help_text} {default}", parent=parent)


def no_load_flow() -> str:
    return tr(
        "This tests connectivity only, without load flow: every tie is taken to carry any load at "
        "a sound voltage. Where lines are near their limits, the true losses can be up to three "
        "times as high."
    )


def layers(*, optional: bool = False) -> list[p.Parameter]:
    lines = tr(
        "Cables and overhead lines. They join at their ends and at stations, not at crossings."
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
            tr("Choose “always” if the switch layer holds only the open points and a few others."),
            [tr("Only without a switch layer"), tr("Always"), tr("Never")],
        ),
    ]


def line_fields() -> list[p.Parameter]:
    return [
        field(LINE_ID_FIELD, LINES, tr("Line id field"), tr("Names the lines.")),
        field(
            LENGTH_FIELD,
            LINES,
            tr("Length field (km)"),
            tr("Without a value, the line is measured."),
        ),
    ]


def topology() -> list[p.Parameter]:
    snap = tr("Line ends, stations and switches this close to each other are joined.")
    bay = tr("A switch this close to a station, along its line, stands in that station.")
    return [
        p.number(SNAP, tr("Snapping tolerance (m)"), snap, 1.0, (0.001, 500)),
        p.number(BAY_DISTANCE, tr("Reach of a station's bays (m)"), bay, 10.0, (0, 500)),
        *line_fields(),
        field(
            KIND_FIELD,
            SWITCHES,
            tr("Switch kind field"),
            tr("Breaker, fuse or disconnector; without a value, a disconnector."),
        ),
        field(OPEN_FIELD, SWITCHES, tr("Normally open field"), tr("Without a value, closed.")),
        field(REMOTE_FIELD, SWITCHES, tr("Remote control field"), tr("Without a value, manual.")),
        field(
            SWITCH_LINE_FIELD,
            SWITCHES,
            tr("Field with the switch's line"),
            tr("The line's id, needed for a switch that is drawn right on a station."),
        ),
        field(
            MINUTES_FIELD,
            SWITCHES,
            tr("Switching time field (min)"),
            tr("For switches that take another time than usual."),
        ),
    ]


def switching_times() -> list[p.Parameter]:
    manual = tr("From the fault until power is back, with locating it and driving there.")
    remote = tr("Applies only where every switch that is needed is remote-controlled.")
    return [
        p.number(MANUAL_MINUTES, tr("Manual switching time (min)"), manual, 45.0, (0, 1e5)),
        p.number(REMOTE_MINUTES, tr("Remote switching time (min)"), remote, 2.5, (0, 1e5)),
    ]


def loads(parent: str = STATIONS) -> list[p.Parameter]:
    return [
        field(CUSTOMERS_FIELD, parent, tr("Customers field"), tr("Without a value, one customer.")),
        field(LOAD_FIELD, parent, tr("Load field (kW)"), tr("The mean load, without generation.")),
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
        field(
            STATION_RATE_FIELD,
            STATIONS,
            tr("Switchgear failure rate field"),
            tr("Faults a year in the station that trip the feeder; without a value, none."),
        ),
        field(STATION_REPAIR_FIELD, STATIONS, tr("Switchgear repair time field (h)"), hours),
        field(
            TRAFO_RATE_FIELD,
            STATIONS,
            tr("Transformer failure rate field"),
            tr("Faults a year that put out only this station; without a value, none."),
        ),
        field(TRAFO_REPAIR_FIELD, STATIONS, tr("Transformer repair time field (h)"), hours),
        field(
            PEAK_FIELD,
            STATIONS,
            tr("Peak load field (kW)"),
            tr(
                "For the Zollenkopf criterion and the load left off; without a value, the mean "
                "load."
            ),
        ),
        field(
            RATING_FIELD,
            STATIONS,
            tr("Transformer rating field (kVA)"),
            tr("The weight in ASIDI; without a value, the load."),
        ),
        p.number(
            IGNORED_MINUTES,
            tr("Ignore interruptions up to (min)"),
            tr("0 counts all. The German regulator counts only those longer than 3 minutes."),
            0.0,
            (0, 1e5),
        ),
    ]
    return [
        field(RATE_FIELD, LINES, tr("Line failure rate field"), tr("Faults per km and year.")),
        field(REPAIR_FIELD, LINES, tr("Line repair time field (h)"), hours),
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
        p.number(MAX_MWH, tr("Zollenkopf: energy limit (MWh a year)"), energy, 1.0, (0.001, 1e6)),
        p.number(MAX_HOURS, tr("Zollenkopf: time limit (h a year)"), duration, 10.0, (0.001, 8760)),
        p.number(WARNING_SHARE, tr("Zollenkopf: warning level"), warning, 0.8, (0, 1)),
        p.number(RESERVE_HOURS, tr("(N-1): tolerated interruption (h)"), reserve, 2.0, (0, 8760)),
    ]


def economics(years: int) -> list[p.Parameter]:
    voll = tr(
        "Empty: that of households, from 9,000 for interruptions of an hour down to 4,900 for four "
        "hours and more."
    )
    return [
        p.optional_number(VOLL, tr("Value of lost load (€/MWh)"), voll, 0),
        p.advanced(
            field(
                VOLL_FIELD,
                STATIONS,
                tr("Value of lost load field (€/MWh)"),
                tr("For stations with their own."),
            )
        ),
        *horizon(years),
    ]


def horizon(years: int) -> list[p.Parameter]:
    return [
        p.number(
            DISCOUNT, tr("Discount rate (%)"), tr("For the net present value."), 4.81, (0, 100)
        ),
        p.number(YEARS, tr("Horizon (years)"), tr("How long a measure serves."), years, (1, 200)),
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
    labels = {**labels, PROBLEM_COUNT: tr("Number of grid problems")}
    return [QgsProcessingOutputNumber(name, label) for name, label in labels.items()]
