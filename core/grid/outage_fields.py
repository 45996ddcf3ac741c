"""The result fields of `outage`."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import ResultField
from . import fields, flow_fields, limit_fields

STATE = ResultField("state", Phrase("State"), kind=str)
CAUSE = ResultField("cause", Phrase("Cause"), kind=str)
OFF_HOURS = ResultField("off_h", Phrase("Time without power (h)"), unit="h")
LOST_MWH = ResultField("lost_mwh", Phrase("Energy lost (MWh)"), unit="MWh")
REGAINED = ResultField("regained", Phrase("Customers regained if protected"))
ALONE_CUSTOMERS = ResultField("alone_cust", Phrase("Customers lost if it alone fails"))
ALONE_KW = ResultField("alone_kw", Phrase("Load lost if it alone fails (kW)"), unit="kW")
OF_STATIONS = (
    STATE,
    CAUSE,
    fields.FEEDER,
    OFF_HOURS,
    LOST_MWH,
    REGAINED,
    ALONE_CUSTOMERS,
    ALONE_KW,
    *limit_fields.OF_AN_EVENT,
    *flow_fields.OF_STATIONS,
)

DEAD_KM = ResultField("dead_km", Phrase("Dead length (km)"), unit="km")
OF_LINES = (STATE, DEAD_KM, fields.FEEDER, *flow_fields.OF_LINES)

STEP = ResultField("step", Phrase("Step"), kind=int)
AFTER_MINUTES = ResultField("minutes", Phrase("After (min)"), unit="min")
ACTION = ResultField("action", Phrase("Action"), kind=str)
CARRIED_KW = ResultField("load_kw", Phrase("Then carries at peak (kW)"), unit="kW")
OF_SWITCHING = (STEP, AFTER_MINUTES, ACTION, *fields.OF_A_SWITCH, CARRIED_KW)
