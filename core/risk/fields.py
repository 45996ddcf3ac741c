"""The fields that the flood analyses give, and those that they and later analyses look for."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import InputField, ResultField

DEPTH = ResultField("depth_N", Phrase("Depth (m): {scenario}"), unit="m")
VELOCITY = ResultField("veloc_N", Phrase("Velocity (m/s): {scenario}"), unit="m/s")
STATE = ResultField("state_N", Phrase("State: {scenario}"), kind=str)
EXPOSURE = ResultField("expo_N", Phrase("Exposure: {scenario}"))
THRESHOLD = ResultField("hw_used", Phrase("Threshold used (m)"), unit="m")
LEAST_DEPTH = ResultField("dmin_N", Phrase("Depth class from (m): {scenario}"), unit="m")
MOST_DEPTH = ResultField("dmax_N", Phrase("Depth class to (m): {scenario}"), unit="m")
ARRIVAL = ResultField("arrive_N", Phrase("Threshold reached after (h): {scenario}"), unit="h")
DURATION = ResultField("above_N", Phrase("Time above the threshold (h): {scenario}"), unit="h")
RECEDING = ResultField("recede_N", Phrase("Below the threshold after (h): {scenario}"), unit="h")
OF_SOME_MAPS = (LEAST_DEPTH, MOST_DEPTH, ARRIVAL, DURATION, RECEDING)
OF_EXPOSURE = (DEPTH, VELOCITY, STATE, EXPOSURE, *OF_SOME_MAPS, THRESHOLD)

HEALTH = ResultField("health", Phrase("Health index (high is bad)"))
CRITICALITY = ResultField("crit", Phrase("Criticality index"))

RISK = ResultField("risk_N", Phrase("Risk: {scenario}"))
RISK_CLASS = ResultField("class_N", Phrase("Risk class: {scenario}"), kind=int)
PRIORITY = ResultField("priority", Phrase("Priority (1 first)"), kind=int)
OF_RISK = (RISK, RISK_CLASS, PRIORITY)

# The model gives the usual names of these three.
THRESHOLD_FIELD = InputField("threshold_field", label=Phrase("Threshold field (m)"))
TYPE_FIELD = InputField("type_field", label=Phrase("Station type field"))
RADIUS_FIELD = InputField("radius_field", label=Phrase("Radius field (m)"))

EXPOSURE_FIELDS = InputField("exposure_fields", label=Phrase("Exposure fields, mildest first"))
HEALTH_FIELD = InputField("health_field", (HEALTH.name,), Phrase("Health index field"))
CRITICALITY_FIELD = InputField(
    "criticality_field", (CRITICALITY.name,), Phrase("Criticality field")
)

# The user can choose a field for each input of the default model. The model gives the usual names.
HEALTH_FIELDS = {
    "condition": InputField("condition_field", label=Phrase("Condition field")),
    "ageing": InputField("ageing_field", label=Phrase("Ageing field")),
    "material": InputField("material_field", label=Phrase("Material field")),
}
CRITERION_FIELDS = {
    "power": InputField("power_field", label=Phrase("Power field (kVA)")),
    "node": InputField("node_field", label=Phrase("Node rating field")),
    "residents": InputField("residents_field", label=Phrase("Residents field")),
    "businesses": InputField("businesses_field", label=Phrase("Businesses field")),
    "facilities": InputField("facilities_field", label=Phrase("Critical facilities field")),
}
