"""The result fields that only a study gives. All others are those of the single analyses."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import ResultField

POWER = ResultField("power_N", Phrase("Supply: {scenario}"), kind=str)
CAUSE = ResultField("cause_N", Phrase("Cut off by: {scenario}"), kind=str)
LINE_STATE = ResultField("state_N", Phrase("State of the line: {scenario}"), kind=str)

SCENARIO = ResultField("scenario", Phrase("Scenario"), kind=str)
FAILING = ResultField("failing", Phrase("Stations likely to fail"), kind=int)
UNKNOWN = ResultField("unknown", Phrase("Stations of unknown state"), kind=int)
CUT_OFF = ResultField("cut_off", Phrase("Intact stations cut off"), kind=int)
DARK_CUSTOMERS = ResultField("customers", Phrase("Customers without power"))
DARK_FACILITIES = ResultField("facilities", Phrase("Critical facilities without power"))
