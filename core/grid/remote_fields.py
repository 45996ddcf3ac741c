"""The result fields of `remote_switches`."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import ResultField
from . import fields, limit_fields

CHANGE = ResultField("change_min", Phrase("Change (min a year)"), unit="min/a")
OF_STATIONS = (*fields.OF_A_YEAR, CHANGE, *limit_fields.OF_A_YEAR)

PICK = ResultField("pick", Phrase("Step"), kind=int)
ALONE_MWH = ResultField("alone_mwh", Phrase("Energy saved by it alone (MWh a year)"), unit="MWh/a")
SAVED_MWH = ResultField("saved_mwh", Phrase("Energy saved (MWh a year)"), unit="MWh/a")
SAVED_MINUTES = ResultField("saved_min", Phrase("SAIDI saved (min)"), unit="min/a")
SOURCE_KM = ResultField("source_km", Phrase("Distance from the source (km)"), unit="km")
OF_SWITCHES = (
    PICK,
    *fields.OF_A_SWITCH,
    fields.COST,
    ALONE_MWH,
    SAVED_MWH,
    SAVED_MINUTES,
    fields.SAVED_EUR,
    fields.SAVED_THEN,
    fields.NET_VALUE,
    fields.PAYBACK,
    fields.FEEDER,
    SOURCE_KM,
)
