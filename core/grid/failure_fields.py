"""The fields that `failure_rates` and `fault_log` look for, and those that they give."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import DATE_NAMES, EVENT_COUNT, InputField, ResultField
from .fields import FAULTS, VOLTAGES

_PER_KM_OR_UNIT = "1/(km·a) or 1/a"

# Of the lines.
LINE_TYPE_FIELD = InputField(
    "line_type_field",
    ("type", "line_type", "Leitungsart", "Kabeltyp", "Typ", "Art"),
    Phrase("Line type field"),
)
LINE_VOLTAGE_FIELD = InputField("line_voltage_field", VOLTAGES, Phrase("Line voltage field (kV)"))

# Of the stations.
TYPE_FIELD = InputField(
    "type_field",
    ("type", "station_type", "Stationstyp", "Typ", "Bauart"),
    Phrase("Station type field"),
)
VOLTAGE_FIELD = InputField("voltage_field", VOLTAGES, Phrase("Station voltage field (kV)"))
BAYS_FIELD = InputField(
    "bays_field", ("bays", "Felder", "Schaltfelder"), Phrase("Number of bays field")
)
TRANSFORMERS_FIELD = InputField(
    "transformers_field",
    ("transformers", "Trafos", "Transformatoren"),
    Phrase("Number of transformers field"),
)
KEY_FIELD = InputField(
    "key_field", ("station_id", "Stationsnummer", "station", "ONS"), Phrase("Station key field")
)

# Of the fault records.
ASSET_FIELD = InputField(
    "asset_field",
    ("asset_id", "asset", "Objekt", "line_id", "station_id"),
    Phrase("Asset id field"),
)
DURATION_FIELD = InputField(
    "duration_field",
    ("duration_h", "duration", "Aus-Dauer", "Dauer", "repair_h", "Störungsdauer", "Ausfalldauer"),
    Phrase("Duration field (h)"),
)
MODEL_FIELD = InputField(
    "model_field", ("model", "Ausfallmodell", "Störungsart"), Phrase("Kind of event field")
)
COMPONENT_FIELD = InputField(
    "component_field", ("component", "Betriebsmittel", "Komponente"), Phrase("Component field")
)
INCIDENT_FIELD = InputField(
    "incident_field", ("incident", "Störungsnummer"), Phrase("Incident field")
)
DATE_FIELD = InputField(
    "date_field",
    (*DATE_NAMES, "Störungsbeginn", "Beginn", "Zeitpunkt", "start"),
    Phrase("Repair date field"),
)

# What both give.
RATE_LOW = ResultField("rate_low", Phrase("Rate, lower 95 % limit"), unit=_PER_KM_OR_UNIT)
RATE_HIGH = ResultField("rate_high", Phrase("Rate, upper 95 % limit"), unit=_PER_KM_OR_UNIT)
REPAIR_HOURS = ResultField("repair_h", Phrase("Repair time (h)"), unit="h")
QUALITY = ResultField("quality", Phrase("Quality"), kind=str)

# What `failure_rates` gives.
LINE_RATE = ResultField("rate", Phrase("Faults per km and year"), unit="1/(km·a)")
SWITCHGEAR_RATE = ResultField("rate", Phrase("Switchgear faults a year"), unit="1/a")
TRAFO_RATE = ResultField("trafo_rate", Phrase("Transformer faults a year"), unit="1/a")
TRAFO_HOURS = ResultField("trafo_h", Phrase("Transformer repair time (h)"), unit="h")
DOWN_HOURS = ResultField("down_h", Phrase("Out of service (h a year)"), unit="h/a")
DATA_ROW = ResultField("data_row", Phrase("Source row"), kind=str)
DEFER_RATE = ResultField(
    "defer_rate", Phrase("Deferred disconnections per km and year"), unit="1/(km·a)"
)
DEFER_HOURS = ResultField("defer_h", Phrase("Duration of a deferred disconnection (h)"), unit="h")
OF_RATED_LINES = (
    LINE_RATE,
    RATE_LOW,
    RATE_HIGH,
    REPAIR_HOURS,
    FAULTS,
    DOWN_HOURS,
    DATA_ROW,
    QUALITY,
    DEFER_RATE,
    DEFER_HOURS,
)
OF_RATED_STATIONS = (
    SWITCHGEAR_RATE,
    RATE_LOW,
    RATE_HIGH,
    REPAIR_HOURS,
    TRAFO_RATE,
    TRAFO_HOURS,
    FAULTS,
    DOWN_HOURS,
    DATA_ROW,
    QUALITY,
)

# What `fault_log` gives.
VOLTAGE = ResultField("voltage_kv", Phrase("Voltage (kV)"), unit="kV")
COMPONENT = ResultField("component", Phrase("Component"), kind=str)
SUBTYPE = ResultField("subtype", Phrase("Type"), kind=str)
MODEL = ResultField("model", Phrase("Kind of event"), kind=str)
POPULATION = ResultField("population", Phrase("Kilometre-years or unit-years"), unit="km·a or a")
CLASS_RATE = ResultField("rate", Phrase("Rate per km or unit"), unit=_PER_KM_OR_UNIT)
HOURS_LOW = ResultField("hours_low", Phrase("Repair time, lower 95 % limit"), unit="h")
HOURS_HIGH = ResultField("hours_high", Phrase("Repair time, upper 95 % limit"), unit="h")
VDN_RATIO = ResultField("vdn_ratio", Phrase("Ratio to the VDN"))
OF_ESTIMATES = (
    VOLTAGE,
    COMPONENT,
    SUBTYPE,
    MODEL,
    EVENT_COUNT,
    POPULATION,
    CLASS_RATE,
    RATE_LOW,
    RATE_HIGH,
    REPAIR_HOURS,
    HOURS_LOW,
    HOURS_HIGH,
    VDN_RATIO,
    QUALITY,
)
RECORDED = ResultField("recorded", Phrase("Recorded faults"), kind=int)
