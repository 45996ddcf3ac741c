"""The fields of the load cases, and of the stations' forecasts."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import InputField

CASE_FIELDS = (
    InputField("case", ("case", "name", "Lastfall")),
    InputField("load", ("load", "Last"), unit="%"),
    InputField("generation", ("generation", "Erzeugung", "Einspeisung"), unit="%"),
    InputField("weight", ("weight", "Gewicht", "Anteil")),
)

VEHICLES_FIELD = InputField(
    "vehicles_field", ("ev_kw", "Zubau_Ladeleistung"), Phrase("Field of added charging load (kW)")
)
HEAT_PUMPS_FIELD = InputField(
    "heat_pumps_field", ("heat_kw", "Zubau_Wärmepumpen"), Phrase("Field of added heat pumps (kW)")
)
PV_FIELD = InputField("pv_field", ("pv_kw", "Zubau_PV"), Phrase("Field of added PV (kW)"))
