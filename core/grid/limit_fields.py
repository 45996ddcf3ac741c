"""The result fields by which every analysis that switches speaks of the limits."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import ResultField

# `LIMITS` is one of these, or else the load flow's `WITHIN_LIMITS` or `NOT_CHECKED`.
VIOLATED = "violated"  # Switching goes beyond a limit.
LIMITED = "limited"  # A limit keeps something off, or off for longer.

LIMITS = ResultField("limits", Phrase("Back-feeding within the limits"), kind=str)
LIMIT_KIND = ResultField("limit_kind", Phrase("Kind of limit"), kind=str)
LIMIT_AT = ResultField("limit_at", Phrase("Limit reached at"), kind=str)
OF_A_CHECK = (LIMITS, LIMIT_KIND, LIMIT_AT)

LIMIT_MINUTES = ResultField("limit_min", Phrase("Minutes a year due to the limits"), unit="min/a")
LIMIT_MWH_A_YEAR = ResultField(
    "limit_mwh", Phrase("Energy lost to the limits (MWh a year)"), unit="MWh/a"
)
OF_A_YEAR = (*OF_A_CHECK, LIMIT_MINUTES, LIMIT_MWH_A_YEAR)

LOWEST_VOLTAGE = ResultField("back_v_pu", Phrase("Lowest voltage when fed back (pu)"), unit="pu")
HIGHEST_LOADING = ResultField("back_load", Phrase("Highest loading when fed back (%)"), unit="%")
OF_LINE_FAULTS = (*OF_A_CHECK, LOWEST_VOLTAGE, HIGHEST_LOADING, LIMIT_MWH_A_YEAR)

LIMIT_HOURS = ResultField("limit_h", Phrase("Time due to the limits (h)"), unit="h")
LIMIT_MWH = ResultField("limit_mwh", Phrase("Energy lost to the limits (MWh)"), unit="MWh")
OF_AN_EVENT = (*OF_A_CHECK, LIMIT_HOURS, LIMIT_MWH)
