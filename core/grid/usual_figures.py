"""The usual ranges of the figures of a medium-voltage grid, which several analyses take.

They are wide on purpose: each holds the published figures, and ends before the common slips begin.
"""

from __future__ import annotations

import math

from ..i18n import Phrase
from ..usual import (
    CALENDAR_YEAR,
    DAYS_FOR_HOURS,
    MILLIONS,
    MINUTES_FOR_HOURS,
    SHARE_FOR_PERCENT,
    THOUSANDS,
    Slip,
    Usual,
)

_PER_100_KM = Slip(Phrase("Is it per 100 km?"), 0.01)
_PER_100_UNITS = Slip(Phrase("Is it per 100 units, or in per cent?"), 0.01)
_NOT_HOURS = (MINUTES_FOR_HOURS, DAYS_FOR_HOURS)
_NOT_KILOWATTS = (Slip(Phrase("Is it in MW?"), 1000), Slip(Phrase("Is it in watts?"), 0.001))

# The VDN's sound rates reach 0.099 for overhead lines, 0.049 for cables, 0.013 for bays and 0.033
# for transformers. Its commonest ones, taken per 100, lie above these ranges.
LINE_RATE = Usual(Phrase("Failure rate (per km and year)"), low=0, high=0.25, slips=[_PER_100_KM])
CABLE_RATE = Usual(LINE_RATE.label, low=0, high=0.15, slips=[_PER_100_KM])
STATION_RATE = Usual(Phrase("Failure rate (a year)"), low=0, high=0.08, slips=[_PER_100_UNITS])
BAY_RATE = Usual(STATION_RATE.label, low=0, high=0.02, slips=[_PER_100_UNITS])
RECORD_YEARS = Usual(Phrase("Years of records"), low=0, high=60, slips=[CALENDAR_YEAR])

LINE_REPAIR_H = Usual(Phrase("Repair time (h)"), low=0.5, high=170, slips=_NOT_HOURS)
STATION_REPAIR_H = Usual(LINE_REPAIR_H.label, low=0.5, high=340, slips=_NOT_HOURS)
OUTAGE_H = Usual(Phrase("Outage duration (h)"), low=0.25, high=1000, slips=_NOT_HOURS)
ACCESS_H = Usual(Phrase("Water gone after (h)"), low=0, high=500, slips=[MINUTES_FOR_HOURS])
GENERATOR_KVA = Usual(
    Phrase("Generator (kVA)"), low=20, high=3000, slips=[Slip(Phrase("Is it in MVA?"), 1000)]
)

LOAD_KW = Usual(Phrase("Load (kW)"), low=2, high=20_000, slips=_NOT_KILOWATTS)
GENERATION_KW = Usual(Phrase("Generation (kW)"), low=2, high=50_000, slips=_NOT_KILOWATTS)

_PER_METRE = Slip(Phrase("Is it per metre?"), 1000)
_IN_MILLIOHMS = Slip(Phrase("Is it in mΩ/km?"), 0.001)
_OF_THE_LINE = Slip(Phrase("Is it that of the whole line?"), between=(0, math.inf))
_NOT_OHMS_PER_KM = (_PER_METRE, _IN_MILLIOHMS, _OF_THE_LINE)
RESISTANCE = Usual(Phrase("Resistance (Ω/km)"), low=0.02, high=3, slips=_NOT_OHMS_PER_KM)
REACTANCE = Usual(Phrase("Reactance (Ω/km)"), low=0.06, high=0.6, slips=_NOT_OHMS_PER_KM)
CAPACITANCE = Usual(
    Phrase("Capacitance (nF/km)"), low=3, high=1500, slips=[Slip(Phrase("Is it in µF/km?"), 1000)]
)
RATED_CURRENT = Usual(
    Phrase("Rated current (A)"), low=40, high=2500, slips=[Slip(Phrase("Is it in kA?"), 1000)]
)
POWER_FACTOR = Usual(
    Phrase("Power factor"),
    low=0.7,
    high=1,
    slips=[Slip(Phrase("Is it tan φ instead of cos φ?"), between=(0, 0.7))],
)
NOMINAL_KV = Usual(
    Phrase("Nominal voltage (kV)"),
    low=0.2,
    high=400,
    slips=[Slip(Phrase("Is it in volts?"), 0.001)],
)
BUSBAR_PU = Usual(
    Phrase("Busbar voltage (pu)"),
    low=0.9,
    high=1.12,
    slips=[
        Slip(Phrase("Is it in per cent?"), 0.01),
        Slip(Phrase("Is it in kV? Then put “(kV)” in the field's heading."), between=(3, 40)),
    ],
)
SOURCE_MVA = Usual(
    Phrase("Source rating (MVA)"), low=0.5, high=400, slips=[Slip(Phrase("Is it in kVA?"), 0.001)]
)

VOLL = Usual(
    Phrase("Value of lost load (€/MWh)"),
    low=500,
    high=200_000,
    slips=[
        Slip(
            Phrase("Is it the price of electricity, or in ct/kWh? The damage per MWh is needed."),
            between=(50, 500),
        ),
        Slip(Phrase("Is it in €/kWh?"), 1000),
    ],
)
BUDGET_EUR = Usual(Phrase("Budget (€)"), low=1000, high=math.inf, slips=[THOUSANDS, MILLIONS])
SWITCH_EUR = Usual(Phrase("Cost of a switch (€)"), low=500, high=500_000, slips=[THOUSANDS])
DISCOUNT = Usual(Phrase("Discount rate (%)"), low=0.2, high=15, slips=[SHARE_FOR_PERCENT])
HORIZON = Usual(
    Phrase("Horizon (years)"),
    low=5,
    high=100,
    slips=[Slip(Phrase("Is it how long a measure serves?"), between=(0, math.inf))],
)
