"""The input and result fields of `calibrate`."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import InputField, ResultField

DEPTH_FIELD = InputField(
    "depth_field",
    ("event_m", "event_depth", "depth", "Wassertiefe", "Einstautiefe"),
    Phrase("Field with the event's depth (m)"),
)
VELOCITY_FIELD = InputField(
    "velocity_field",
    ("event_ms", "event_velocity", "velocity", "Fließgeschwindigkeit"),
    Phrase("Field with the event's velocity (m/s)"),
)

NEW_THRESHOLD = ResultField("hw_new", Phrase("Threshold in the new model (m)"), unit="m")
CHANCE_NOW = ResultField("p_now", Phrase("Chance of failing in the event, present model"))
CHANCE_NEW = ResultField("p_new", Phrase("Chance of failing in the event, new model"))
CHANCE_LEFT_OUT = ResultField("p_cv", Phrase("The same from a fit without the station"))
OF_STATIONS = (NEW_THRESHOLD, CHANCE_NOW, CHANCE_NEW, CHANCE_LEFT_OUT)

GROUP = ResultField("group", Phrase("Stations"), kind=str)
WET = ResultField("wet", Phrase("In the water"), kind=int)
FAILED = ResultField("n_failed", Phrase("Failed"), kind=int)
PRESENT = ResultField("hw_now", Phrase("Present threshold (m)"), unit="m")
FITTED = ResultField("hw_fit", Phrase("Fitted threshold (m)"), unit="m")
LOW = ResultField("hw_low", Phrase("Lowest that the data allow (m)"), unit="m")
HIGH = ResultField("hw_high", Phrase("Highest that the data allow (m)"), unit="m")
OF_GROUPS = (GROUP, WET, FAILED, PRESENT, FITTED, LOW, HIGH, NEW_THRESHOLD)
