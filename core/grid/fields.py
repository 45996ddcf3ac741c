"""The fields that the grid's analyses look for, and the result fields that several of them give."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import LAYER, NOTE, InputField, ResultField
from . import limit_fields

_RATES = ("rate", "Ausfallrate", "Störungsrate")
_REPAIR_TIMES = ("repair_h", "Reparaturdauer", "Aus-Dauer")
_FROM_NODES = ("from_node", "from_bus", "Anfangsknoten", "Startknoten", "von_Knoten", "Knoten_von")
_TO_NODES = (
    "to_node",
    "to_bus",
    "Endknoten",
    "Zielknoten",
    "nach_Knoten",
    "Knoten_nach",
    "bis_Knoten",
    "Knoten_bis",
)
_NODES = ("node_id", "node", "bus_id", "bus", "Knoten", "Knoten_ID", "Knotennummer", "Knoten_Nr")
VOLTAGES = ("voltage_kv", "voltage", "Spannung", "Nennspannung", "kV")

# Of the lines.
LINE_ID_FIELD = InputField(
    "line_id_field", ("line_id", "Leitungsnummer", "Leitung"), Phrase("Line id field")
)
LENGTH_FIELD = InputField("length_field", ("length_km", "Länge_km"), Phrase("Length field (km)"))
RATE_FIELD = InputField("rate_field", _RATES, Phrase("Line failure rate field"))
REPAIR_FIELD = InputField("repair_field", _REPAIR_TIMES, Phrase("Line repair time field (h)"))
DEFER_RATE_FIELD = InputField(
    "defer_rate_field", ("defer_rate",), Phrase("Deferred disconnections field")
)
DEFER_HOURS_FIELD = InputField(
    "defer_hours_field", ("defer_h",), Phrase("Field with their duration (h)")
)
FROM_NODE_FIELD = InputField("from_node_field", _FROM_NODES, Phrase("Line's first node field"))
TO_NODE_FIELD = InputField("to_node_field", _TO_NODES, Phrase("Line's last node field"))
IN_SERVICE_FIELD = InputField(
    "in_service_field",
    ("in_service", "in_Betrieb", "Betriebsstatus", "Betriebszustand"),
    Phrase("In service field"),
)
PARALLEL_FIELD = InputField(
    "parallel_field",
    ("parallel", "Parallelsysteme", "Systeme", "Anzahl_Systeme", "Stromkreise"),
    Phrase("Parallel circuits field"),
)

# Of the sources.
SOURCE_NODE_FIELD = InputField("source_node_field", _NODES, Phrase("Source node field"))
SOURCE_VOLTAGE_FIELD = InputField(
    "source_voltage_field", VOLTAGES, Phrase("Source voltage field (kV)")
)

# Of the switches.
KIND_FIELD = InputField("kind_field", ("kind", "Schalterart", "Art"), Phrase("Switch kind field"))
OPEN_FIELD = InputField(
    "open_field",
    ("open", "offen", "normally_open", "Trennstelle", "Schaltzustand"),
    Phrase("Normally open field"),
)
CLOSED_FIELD = InputField(
    "closed_field", ("closed", "geschlossen", "normally_closed"), Phrase("Normally closed field")
)
REMOTE_FIELD = InputField(
    "remote_field",
    ("remote", "ferngesteuert", "fernsteuerbar", "fern"),
    Phrase("Remote control field"),
)
SWITCH_LINE_FIELD = InputField(
    "switch_line_field",
    ("line_id", "line", "Leitungsnummer", "Leitung"),
    Phrase("Field with the switch's line"),
)
SWITCH_NODE_FIELD = InputField("switch_node_field", _NODES, Phrase("Field with the switch's node"))
COUPLER_FROM_FIELD = InputField(
    "coupler_from_field", _FROM_NODES, Phrase("Coupler's first node field")
)
COUPLER_TO_FIELD = InputField("coupler_to_field", _TO_NODES, Phrase("Coupler's second node field"))
MINUTES_FIELD = InputField(
    "minutes_field", ("minutes", "Schaltzeit"), Phrase("Switching time field (min)")
)
SWITCH_COST_FIELD = InputField("cost_field", ("cost", "Kosten"), Phrase("Cost field (€)"))

# Of the stations.
# A station's field `node` is a criterion of criticality, and no id.
NODE_FIELD = InputField(
    "node_field", tuple(own for own in _NODES if own != "node"), Phrase("Station node field")
)
CUSTOMERS_FIELD = InputField(
    "customers_field", ("customers", "Kunden", "Kundenzahl"), Phrase("Customers field")
)
LOAD_FIELD = InputField(
    "load_field", ("load_kw", "Last_kW", "Last", "load"), Phrase("Load field (kW)")
)
PEAK_FIELD = InputField(
    "peak_field", ("peak_kw", "Höchstlast", "Spitzenlast"), Phrase("Peak load field (kW)")
)
RATING_FIELD = InputField(
    "rating_field",
    ("rating_kva", "Bemessungsleistung", "Trafoleistung"),
    Phrase("Transformer rating field (kVA)"),
)
STATION_RATE_FIELD = InputField(
    "station_rate_field", _RATES, Phrase("Switchgear failure rate field")
)
STATION_REPAIR_FIELD = InputField(
    "station_repair_field", _REPAIR_TIMES, Phrase("Switchgear repair time field (h)")
)
TRAFO_RATE_FIELD = InputField(
    "trafo_rate_field", ("trafo_rate",), Phrase("Transformer failure rate field")
)
TRAFO_REPAIR_FIELD = InputField(
    "trafo_repair_field", ("trafo_h",), Phrase("Transformer repair time field (h)")
)
HOURS_FIELD = InputField(
    "hours_field", ("outage_h", "Ausfalldauer"), Phrase("Outage duration field (h)")
)
VOLL_FIELD = InputField("voll_field", ("voll",), Phrase("Value of lost load field (€/MWh)"))

FEEDER = ResultField("feeder", Phrase("Feeder"), kind=str)

PROBLEM = ResultField("problem", Phrase("Problem"), kind=str)
FEATURE = ResultField("feature", Phrase("Feature"), kind=str)
OF_PROBLEMS = (PROBLEM, LAYER, FEATURE, NOTE)

SWITCH = ResultField("switch", Phrase("Switch"), kind=str)
SWITCH_KIND = ResultField("kind", Phrase("Kind"), kind=str)
IN_STATION = ResultField("station", Phrase("In station"), kind=str)
ON_LINE = ResultField("line", Phrase("On line"), kind=str)
OF_A_SWITCH = (SWITCH, SWITCH_KIND, IN_STATION, ON_LINE)

FREQUENCY = ResultField("freq", Phrase("Interruptions a year"), unit="1/a")
OUT_MINUTES = ResultField("out_min", Phrase("Minutes a year"), unit="min/a")
NOT_SUPPLIED = ResultField("ens_mwh", Phrase("Energy not supplied (MWh a year)"), unit="MWh/a")
OF_A_YEAR = (FREQUENCY, OUT_MINUTES, NOT_SUPPLIED)

FAULTS = ResultField("faults", Phrase("Faults a year"), unit="1/a")
CAUSED_MINUTES = ResultField("cause_min", Phrase("SAIDI caused (min)"), unit="min/a")
CAUSED_MWH = ResultField("cause_mwh", Phrase("Energy loss caused (MWh a year)"), unit="MWh/a")
LEFT_KW = ResultField("left_kw", Phrase("Load left off after switching (kW)"), unit="kW")
OF_LINE_FAULTS = (FEEDER, FAULTS, CAUSED_MINUTES, CAUSED_MWH, LEFT_KW, *limit_fields.OF_LINE_FAULTS)

COST = ResultField("cost", Phrase("Cost (€)"), unit="€")
SAVED_EUR = ResultField("saved_eur", Phrase("Saving (€ a year)"), unit="€/a")
SAVED_THEN = ResultField("saved_then", Phrase("Saving in the target year (€ a year)"), unit="€/a")
NET_VALUE = ResultField("npv", Phrase("Net present value (€)"), unit="€")
PAYBACK = ResultField("payback", Phrase("Pays back in year"), kind=int)
