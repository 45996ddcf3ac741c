"""The fields of an imported grid's layers, and of the list of what was not carried over."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import ResultField
from . import failure_fields, fields, flow_fields, reliability_fields

NAME = reliability_fields.NAME
VOLTAGE = failure_fields.VOLTAGE
SWITCH_KIND = fields.SWITCH_KIND
NODE = ResultField("node_id", Phrase("Node"), kind=str)
FROM_NODE = ResultField("from_node", Phrase("From node"), kind=str)
TO_NODE = ResultField("to_node", Phrase("To node"), kind=str)
LINE = ResultField("line_id", Phrase("Line id"), kind=str)
MRID = ResultField("mrid", Phrase("Id in the CGMES model"), kind=str)

LOAD = ResultField("load_kw", Phrase("Load (kW)"), unit="kW")
PEAK = flow_fields.PEAK_LOAD
REACTIVE = ResultField("peak_kvar", Phrase("Reactive load (kvar)"), unit="kvar")
GENERATION = ResultField("gen_kw", Phrase("Generation (kW)"), unit="kW")
STATION_RATING = ResultField("rating_kva", Phrase("Transformer rating (kVA)"), unit="kVA")
OF_STATIONS = (NAME, NODE, VOLTAGE, LOAD, PEAK, REACTIVE, GENERATION, STATION_RATING, MRID)

LINE_TYPE = ResultField("type", Phrase("Cable or overhead line"), kind=str)
STANDARD_TYPE = ResultField("std_type", Phrase("Type code"), kind=str)
LENGTH = ResultField("length_km", Phrase("Length (km)"), unit="km")
RESISTANCE = ResultField("r_ohm_km", Phrase("Resistance (Ω/km)"), unit="Ω/km")
REACTANCE = ResultField("x_ohm_km", Phrase("Reactance (Ω/km)"), unit="Ω/km")
CAPACITANCE = ResultField("c_nf_km", Phrase("Capacitance (nF/km)"), unit="nF/km")
MAX_CURRENT = ResultField("max_i_a", Phrase("Rated current of one circuit (A)"), unit="A")
PARALLEL = ResultField("parallel", Phrase("Parallel circuits"), kind=int)
IN_SERVICE = ResultField("in_service", Phrase("In service"), kind=int)
OF_LINES = (
    *(LINE, NAME, FROM_NODE, TO_NODE, LINE_TYPE, STANDARD_TYPE, VOLTAGE, LENGTH),
    *(RESISTANCE, REACTANCE, CAPACITANCE, MAX_CURRENT, PARALLEL, IN_SERVICE, MRID),
)

SOURCE_VOLTAGE = ResultField("vm_pu", Phrase("Busbar voltage (pu)"), unit="pu")
VOLTAGE_ORIGIN = ResultField("vm_from", Phrase("Origin of the busbar voltage"), kind=str)
SOURCE_RATING = ResultField("rating_mva", Phrase("Transformer rating (MVA)"), unit="MVA")
TRANSFORMERS = ResultField("trafos", Phrase("Number of transformers"), kind=int)
OF_SOURCES = (
    NAME,
    NODE,
    VOLTAGE,
    SOURCE_VOLTAGE,
    VOLTAGE_ORIGIN,
    SOURCE_RATING,
    MRID,
    TRANSFORMERS,
)

OPEN = ResultField("open", Phrase("Normally open"), kind=int)
OF_SWITCHES = (NAME, SWITCH_KIND, OPEN, LINE, NODE, FROM_NODE, TO_NODE, MRID)

ELEMENT = ResultField("element", Phrase("Kind of element"), kind=str)
WHAT = ResultField("what", Phrase("In the file"), kind=str)
COUNT = ResultField("count", Phrase("Number of elements"), kind=int)
POWER = ResultField("power_kw", Phrase("Power (kW)"), unit="kW")
REACTIVE_POWER = ResultField("power_kvar", Phrase("Reactive power (kvar)"), unit="kvar")
TREATMENT = ResultField("treatment", Phrase("What became of them"), kind=str)
OF_OMISSIONS = (ELEMENT, WHAT, COUNT, POWER, REACTIVE_POWER, TREATMENT)
