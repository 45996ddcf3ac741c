"""The field that `reliability` looks for, and those that it gives."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import InputField, ResultField
from . import fields, limit_fields

ZONE_FIELD = InputField(
    "zone_field", ("zone", "Gebiet", "Netzgebiet", "Ortsteil"), Phrase("Zone field")
)

MEAN_MINUTES = ResultField("mean_min", Phrase("Mean duration (min)"), unit="min")
SAIFI_PART = ResultField("saifi_part", Phrase("Part of SAIFI"), unit="1/a")
SAIDI_PART = ResultField("saidi_part", Phrase("Part of SAIDI (min)"), unit="min/a")
ASIDI_PART = ResultField("asidi_part", Phrase("Part of ASIDI (min)"), unit="min/a")
SAIDI_RANK = ResultField("saidi_rank", Phrase("Rank by part of SAIDI"), kind=int)
SAIFI_RANK = ResultField("saifi_rank", Phrase("Rank by part of SAIFI"), kind=int)
ASIDI_RANK = ResultField("asidi_rank", Phrase("Rank by part of ASIDI"), kind=int)
ZOLLENKOPF_RATIO = ResultField("zk_ratio", Phrase("Share of the limit"))
ZOLLENKOPF_CLASS = ResultField("zk_class", Phrase("Zollenkopf criterion"), kind=str)
N_MINUS_1 = ResultField("n1", Phrase("(N-1) criterion"), kind=str)
WORST_LINE = ResultField("n1_line", Phrase("Worst line"), kind=str)
OF_STATIONS = (
    fields.FEEDER,
    *fields.OF_A_YEAR,
    MEAN_MINUTES,
    SAIFI_PART,
    SAIDI_PART,
    ASIDI_PART,
    SAIDI_RANK,
    ZOLLENKOPF_RATIO,
    ZOLLENKOPF_CLASS,
    N_MINUS_1,
    WORST_LINE,
    fields.CAUSED_MINUTES,
    fields.CAUSED_MWH,
    *limit_fields.OF_A_YEAR,
    SAIFI_RANK,
    ASIDI_RANK,
)

OVER_LIMIT = ResultField("over_limit", Phrase("Leaves too much load off"), kind=int)
OF_LINES = (*fields.OF_LINE_FAULTS, OVER_LIMIT)

LEVEL = ResultField("level", Phrase("Level"), kind=str)
NAME = ResultField("name", Phrase("Name"), kind=str)
STATIONS = ResultField("stations", Phrase("Stations"), kind=int)
CUSTOMERS = ResultField("customers", Phrase("Customers"))
SAIFI = ResultField("saifi", Phrase("SAIFI (a year)"), unit="1/a")
SAIDI = ResultField("saidi", Phrase("SAIDI (min a year)"), unit="min/a")
ASIDI = ResultField("asidi", Phrase("ASIDI (min a year)"), unit="min/a")
CAIDI = ResultField("caidi", Phrase("CAIDI (min)"), unit="min")
SHARE = ResultField("share", Phrase("Share of SAIDI"))
OF_INDICES = (
    LEVEL,
    NAME,
    STATIONS,
    CUSTOMERS,
    SAIFI,
    SAIDI,
    ASIDI,
    CAIDI,
    fields.NOT_SUPPLIED,
    SHARE,
)
