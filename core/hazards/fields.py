"""The fields that the analyses of hazards look for, and those that they give."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from ..i18n import Phrase
from ..tables.fields import EVENT_COUNT, RETURN_PERIOD, InputField, ResultField

_CLASSES = ("fragility", "Fragilität")

# Of the lines.
CABLE_FIELD = InputField(
    "cable_field",
    ("cable", "Kabel", "overhead", "Freileitung", "type", "Leitungsart", "Verlegeart", "Typ"),
    Phrase("Field that marks cables"),
)
LINE_CLASS_FIELD = InputField("line_class_field", _CLASSES, Phrase("Line class field"))

# Of the stations.
CLASS_FIELD = InputField("class_field", _CLASSES, Phrase("Station class field"))
TRANSFORMER_CLASS_FIELD = InputField(
    "transformer_class_field",
    ("trafo_class", "transformer_class", "Trafoklasse"),
    Phrase("Transformer class field"),
)

# Of the sources.
TRANSFORMER_COUNT_FIELD = InputField(
    "transformer_count_field",
    ("trafos", "transformers", "Trafoanzahl", "Anzahl_Trafos"),
    Phrase("Field with the number of transformers"),
)

# Of the ICT nodes.
SUPPLY_FIELD = InputField(
    "supply_field",
    ("station_id", "station", "Stationsnummer"),
    Phrase("Field with the node's station"),
)
BACKUP_FIELD = InputField(
    "backup_field", ("backup", "Notstrom", "USV"), Phrase("Backup power field")
)
GATEWAY_FIELD = InputField("gateway_field", ("gateway", "Leitstelle"), Phrase("Gateway field"))

# Of the stations, the lines and the sources, in `footprint`.
PROBABILITY_FIELD = InputField("probability_field", label=Phrase("Station failure chance field"))
LINE_PROBABILITY_FIELD = InputField(
    "line_probability_field", label=Phrase("Line failure chance field")
)
SOURCE_PROBABILITY_FIELD = InputField(
    "source_probability_field", label=Phrase("Source failure chance field")
)

# Of the stations, in `earthquake`.
INCREMENT_FIELD = InputField(
    "increment_field", ("increment", "Zuschlag"), Phrase("Intensity increment field")
)
TRIP_FIELD = InputField(
    "trip_field", ("trip_at", "Abschaltschwelle"), Phrase("Trip threshold field")
)

# Of the source zones.
RATE_FIELD = InputField("zone_rate_field", ("rate", "nu"), Phrase("Zone rate field"))
B_FIELD = InputField("b_field", ("b", "b_value"), Phrase("b-value field"))
I_MIN_FIELD = InputField("i_min_field", ("i_min",), Phrase("Least intensity field"))
I_MAX_FIELD = InputField("i_max_field", ("i_max",), Phrase("Greatest intensity field"))
DEPTH_FIELD = InputField(
    "depth_field", ("depth_km", "depth", "Herdtiefe"), Phrase("Focal depth field (km)")
)

# Of the table of fragility curves.
CURVE_FIELDS = (
    InputField("class", ("class", "Klasse")),
    InputField("curve", ("curve", "Kurve")),
    InputField("a", ("a",)),
    InputField("b", ("b",)),
)

# Rows of a table of curves, for the peak ground acceleration in g.
ILLUSTRATIVE_CURVES = (
    ("station", "weibull", 1.0, 3),
    ("source", "weibull", 0.8, 3),
    ("connection", "weibull", 1.6, 3),
    ("ict", "weibull", 0.9, 3),
)

FEW = ResultField("few", Phrase("Fewer than ten events"), kind=int)


@dataclass(frozen=True)
class Outcome:
    """Something that can happen in an event, with the names of the fields that say how often.

    Attributes:
        what: Begins the fields' labels.
        chance: Of its happening in one event.
        frequency: How often it happens a year. A result has either this field or the chance.
        low: The lower 95 % limit of either; empty where none is given.
        high: The upper limit.
    """

    what: Phrase
    chance: str
    frequency: str
    low: str = ""
    high: str = ""

    def field(self, yearly: bool) -> ResultField:
        if yearly:
            return self._declared(self.frequency, Phrase("{what}, times a year"), yearly)
        return self._declared(self.chance, Phrase("{what}, chance"), yearly)

    def limits(self, yearly: bool) -> tuple[ResultField, ResultField]:
        return (
            self._declared(self.low, Phrase("{what}, lower 95 % limit"), yearly),
            self._declared(self.high, Phrase("{what}, upper 95 % limit"), yearly),
        )

    def with_limits(self, yearly: bool) -> list[ResultField]:
        return [self.field(yearly), *self.limits(yearly), FEW]

    def _declared(self, name: str, label: Phrase, yearly: bool) -> ResultField:
        return ResultField(name, label.filled(what=self.what), unit="1/a" if yearly else "")


# Of the stations and the lines.
FAILS = Outcome(
    Phrase("Fails"), chance="p_fail", frequency="fail_freq", low="fail_low", high="fail_high"
)
TRANSFORMER_FAILS = Outcome(Phrase("Transformer fails"), chance="p_trafo", frequency="trafo_freq")
CUT_OFF = Outcome(Phrase("Intact, but cut off"), chance="p_cut", frequency="cut_freq")
DARK = Outcome(
    Phrase("Without power"),
    chance="p_dark",
    frequency="dark_freq",
    low="dark_low",
    high="dark_high",
)
INDIRECTLY = Outcome(
    Phrase("Without power by cascade or limits"), chance="p_indir", frequency="indir_freq"
)
OVERLOADED = Outcome(Phrase("Trips by overload"), chance="p_over", frequency="over_freq")
MISTRIPPED = Outcome(Phrase("Trips by hidden failure"), chance="p_hidden", frequency="hid_freq")
FAILURE_SHARE = ResultField("fail_share", Phrase("Share of all line failures"))
INTENSITY = ResultField("intensity", Phrase("Intensity"))
TRIP_FREQUENCY = ResultField(
    "trip_freq", Phrase("{what}, times a year").filled(what=Phrase("Trips")), unit="1/a"
)

# Of the ICT nodes: three causes, and their sum.
DAMAGED = Outcome(Phrase("Damaged"), chance="p_fail", frequency="fail_freq")
POWERLESS = Outcome(Phrase("Without power"), chance="p_power", frequency="power_freq")
UNCONNECTED = Outcome(Phrase("Without connection"), chance="p_link", frequency="link_freq")
NODE_CAUSES = (DAMAGED, POWERLESS, UNCONNECTED)
DOWN = Outcome(
    Phrase("Out of service"),
    chance="p_down",
    frequency="down_freq",
    low="down_low",
    high="down_high",
)

# The measures of an event's damage.
CUSTOMERS = ResultField("customers", Phrase("Customers without power"))
LINES = ResultField("lines", Phrase("Failed lines"))
STATIONS = ResultField("stations", Phrase("Stations without power"))
LOAD = ResultField("load_kw", Phrase("Load lost (kW)"), unit="kW")
GENERATION = ResultField("gen_kw", Phrase("Generation lost (kW)"), unit="kW")
TRIPS = ResultField("trips", Phrase("Plants that trip together"))
ICT_NODES = ResultField("ict_nodes", Phrase("ICT nodes out of service"))
ICT_ALONE = ResultField("ict_alone", Phrase("The same, if they needed no grid"))
UNSTABLE = ResultField("unstable", Phrase("Stations lost to instability"))


@dataclass(frozen=True)
class ByCause:
    """A measure in its two parts: what the damage costs, and what a cascade or the limits add."""

    total: ResultField
    direct: ResultField
    indirect: ResultField


CUSTOMERS_BY_CAUSE = ByCause(
    total=CUSTOMERS,
    direct=ResultField("cust_dir", Phrase("Customers lost directly")),
    indirect=ResultField("cust_ind", Phrase("Customers lost indirectly")),
)
LOAD_BY_CAUSE = ByCause(
    total=LOAD,
    direct=ResultField("load_dir", Phrase("Load lost directly (kW)"), unit="kW"),
    indirect=ResultField("load_ind", Phrase("Load lost indirectly (kW)"), unit="kW"),
)
LINES_BY_CAUSE = ByCause(
    total=ResultField("lines_all", Phrase("Failed and tripped lines")),
    direct=LINES,
    indirect=ResultField("lines_ind", Phrase("Tripped lines")),
)
BY_CAUSE = (CUSTOMERS_BY_CAUSE, LINES_BY_CAUSE, LOAD_BY_CAUSE)
MEASURES = (
    CUSTOMERS,
    LINES,
    STATIONS,
    LOAD,
    GENERATION,
    TRIPS,
    CUSTOMERS_BY_CAUSE.direct,
    CUSTOMERS_BY_CAUSE.indirect,
    LOAD_BY_CAUSE.direct,
    LOAD_BY_CAUSE.indirect,
    LINES_BY_CAUSE.indirect,
    LINES_BY_CAUSE.total,
    UNSTABLE,
    ICT_NODES,
    ICT_ALONE,
)

# Of the risk curves. MEASURE holds the name of one of the above.
MEASURE = ResultField("measure", Phrase("Kind of damage"), kind=str)
SIZE = ResultField("size", Phrase("At least"))
REACHED = Outcome(Phrase("Reached"), chance="p", frequency="freq", low="low", high="high")

# Of the damaging earthquakes.
ZONE = ResultField("zone", Phrase("Zone"), kind=int)
OF_EARTHQUAKES = (INTENSITY, ZONE, *MEASURES)


def given_in(
    names: Collection[str], outcomes: Iterable[Outcome], yearly: bool
) -> list[ResultField]:
    """The fields of those outcomes that a table of results has."""
    return [own.field(yearly) for own in outcomes if own.field(yearly).name in names]


def of_stations(yearly: bool) -> list[ResultField]:
    return [
        FAILS.field(yearly),
        CUT_OFF.field(yearly),
        *DARK.with_limits(yearly),
        INDIRECTLY.field(yearly),
    ]


def of_lines(yearly: bool) -> list[ResultField]:
    trips = [OVERLOADED.field(yearly), MISTRIPPED.field(yearly)]
    return [*FAILS.with_limits(yearly), CUT_OFF.field(yearly), FAILURE_SHARE, *trips]


def of_nodes(yearly: bool) -> list[ResultField]:
    return [*(cause.field(yearly) for cause in NODE_CAUSES), *DOWN.with_limits(yearly)]


def of_curves(yearly: bool) -> list[ResultField]:
    declared = [MEASURE, SIZE, EVENT_COUNT, *REACHED.with_limits(yearly)]
    return [*declared, RETURN_PERIOD] if yearly else declared
