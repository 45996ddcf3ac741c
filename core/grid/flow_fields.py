"""The result fields of a load flow, and the verdicts that they hold."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import ResultField
from .fields import FEEDER

WITHIN_LIMITS, NOT_CHECKED, NO_POWER = "ok", "not_checked", "no_power"
UNDERVOLTAGE, OVERVOLTAGE, OVERLOADED = "undervoltage", "overvoltage", "overloaded"
NO_SOLUTION = "no_solution"
VIOLATIONS = (NO_SOLUTION, OVERLOADED, UNDERVOLTAGE, OVERVOLTAGE)

VERDICT = ResultField("flow_check", Phrase("Check of the limits"), kind=str)
VOLTAGE = ResultField("v_pu", Phrase("Voltage (pu)"), unit="pu")
CURRENT = ResultField("current_a", Phrase("Current (A)"), unit="A")
LOADING = ResultField("loading", Phrase("Loading (%)"), unit="%")
POWER = ResultField("s_mva", Phrase("Apparent power (MVA)"), unit="MVA")
OF_STATIONS = (VOLTAGE, VERDICT)
OF_LINES = (CURRENT, LOADING, VERDICT)
OF_SOURCES = (POWER, LOADING, VERDICT)

PEAK_LOAD = ResultField("peak_kw", Phrase("Peak load (kW)"), unit="kW")
LOWEST_VOLTAGE = ResultField("v_min_pu", Phrase("Lowest voltage (pu)"), unit="pu")
HIGHEST_VOLTAGE = ResultField("v_max_pu", Phrase("Highest voltage (pu)"), unit="pu")
HIGHEST_LOADING = ResultField("loading", Phrase("Highest loading (%)"), unit="%")
OF_FEEDERS = (FEEDER, PEAK_LOAD, LOWEST_VOLTAGE, HIGHEST_VOLTAGE, HIGHEST_LOADING, VERDICT)
