"""The result fields that only a study gives. All others are those of the single analyses."""

from __future__ import annotations

from ..grid import recovery_fields
from ..hazards import fields as hazard_fields
from ..i18n import Phrase
from ..tables.fields import ResultField

POWER = ResultField("power_N", Phrase("Supply: {scenario}"), kind=str)
CAUSE = ResultField("cause_N", Phrase("Cut off by: {scenario}"), kind=str)
LINE_STATE = ResultField("state_N", Phrase("State of the line: {scenario}"), kind=str)
ORDER = ResultField("order_N", Phrase("Order of repair: {scenario}"), kind=int)
GENERATOR = ResultField("gen_N", Phrase("Generator (kVA): {scenario}"), unit="kVA")
BACK = ResultField("back_N", Phrase("Power back after (h): {scenario}"), unit="h")

SCENARIO = ResultField("scenario", Phrase("Scenario"), kind=str)
FAILING = ResultField("failing", Phrase("Stations likely to fail"), kind=int)
UNKNOWN = ResultField("unknown", Phrase("Stations of unknown state"), kind=int)
CUT_OFF = ResultField("cut_off", Phrase("Intact stations cut off"), kind=int)
DARK_CUSTOMERS = hazard_fields.CUSTOMERS
DARK_FACILITIES = ResultField("facilities", Phrase("Critical facilities without power"))

# Of two studies compared. `CHANGE` holds one of the first words, and `BECAUSE` some of the others.
NEW, GONE, BETTER, WORSE, SAME, UNDECIDED = "new", "gone", "better", "worse", "same", "unknown"
OF_WATER, OF_THRESHOLD, OF_HEALTH = "water", "threshold", "health"
OF_CRITICALITY, OF_MODEL = "criticality", "model"

STATION = recovery_fields.STATION
CHANGE = ResultField("change", Phrase("Change"), kind=str)
BECAUSE = ResultField("because", Phrase("What differs"), kind=str)
RISK_BEFORE = ResultField("risk_old", Phrase("Risk before"))
RISK_NOW = ResultField("risk_new", Phrase("Risk now"))
PRIORITY_BEFORE = ResultField("prio_old", Phrase("Priority before"), kind=int)
PRIORITY_NOW = ResultField("prio_new", Phrase("Priority now"), kind=int)
