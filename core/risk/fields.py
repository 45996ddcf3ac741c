"""The result fields of the flood analyses, which the later analyses read back."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import ResultField

DEPTH = ResultField("depth_N", Phrase("Depth (m): {scenario}"), unit="m")
VELOCITY = ResultField("veloc_N", Phrase("Velocity (m/s): {scenario}"), unit="m/s")
STATE = ResultField("state_N", Phrase("State: {scenario}"), kind=str)
EXPOSURE = ResultField("expo_N", Phrase("Exposure: {scenario}"))
THRESHOLD = ResultField("hw_used", Phrase("Threshold used (m)"), unit="m")
OF_EXPOSURE = (DEPTH, VELOCITY, STATE, EXPOSURE, THRESHOLD)

HEALTH = ResultField("health", Phrase("Health index (high is bad)"))
CRITICALITY = ResultField("crit", Phrase("Criticality index"))

RISK = ResultField("risk_N", Phrase("Risk: {scenario}"))
RISK_CLASS = ResultField("class_N", Phrase("Risk class: {scenario}"), kind=int)
PRIORITY = ResultField("priority", Phrase("Priority (1 first)"), kind=int)
OF_RISK = (RISK, RISK_CLASS, PRIORITY)
