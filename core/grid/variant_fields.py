"""The result fields of `variants`."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import NOTE, ResultField
from . import fields, limit_fields
from .failure_fields import LINE_RATE, REPAIR_HOURS

CHANGE = ResultField("change_N", Phrase("Change (min a year): {variant}"), unit="min/a")
OF_STATIONS = (*fields.OF_A_YEAR, CHANGE, *limit_fields.OF_A_YEAR)

NUMBER = ResultField("number", Phrase("Number"), kind=int)
VARIANT = ResultField("variant", Phrase("Variant"), kind=str)
MWH_CHANGE = ResultField("d_mwh", Phrase("Change of energy lost (MWh a year)"), unit="MWh/a")
SAIDI_CHANGE = ResultField("d_saidi", Phrase("Change of SAIDI (min)"), unit="min/a")
ASIDI_CHANGE = ResultField("d_asidi", Phrase("Change of ASIDI (min)"), unit="min/a")
OVER_LIMIT_CHANGE = ResultField("d_red", Phrase("Change of stations over the limit"), kind=int)
N_MINUS_1_CHANGE = ResultField("d_n1", Phrase("Change of stations failing (N-1)"), kind=int)
WORSE = ResultField("worse", Phrase("Stations that get worse"), kind=int)
BOTTLENECK_CHANGE = ResultField("d_limits", Phrase("Change of stations at a limit"), kind=int)
OF_COMPARISON = (
    NUMBER,
    VARIANT,
    fields.COST,
    MWH_CHANGE,
    SAIDI_CHANGE,
    ASIDI_CHANGE,
    OVER_LIMIT_CHANGE,
    N_MINUS_1_CHANGE,
    WORSE,
    fields.SAVED_EUR,
    fields.SAVED_THEN,
    fields.NET_VALUE,
    fields.PAYBACK,
    limit_fields.LIMITS,
    BOTTLENECK_CHANGE,
    limit_fields.LIMIT_MWH_A_YEAR,
    NOTE,
)

# Further fields of the comparison, with which proposed lines can be given back as new ones.
RANK = ResultField("rank", Phrase("Rank by net present value"), kind=int)
LENGTH = ResultField("length_km", Phrase("Length of the route (km)"), unit="km")
OPEN = ResultField("open", Phrase("Open at its last vertex"), kind=int)
SWITCHED = ResultField("switched", Phrase("Disconnector at its first vertex"), kind=int)
LINE_TYPE = ResultField("std_type", Phrase("Type of the proposed line"), kind=str)
OF_PROPOSALS = (RANK, LENGTH, OPEN, SWITCHED, LINE_RATE, REPAIR_HOURS, LINE_TYPE)
