"""The ranges in which the figures of the failure models lie, unless somebody has slipped."""

from __future__ import annotations

import math

from ..i18n import Phrase
from ..usual import (
    CENTIMETRES_FOR_METRES,
    KILOMETRES_FOR_METRES,
    METRES_FOR_KILOMETRES,
    Slip,
    Usual,
)

_MICROMETRES = Slip(Phrase("Is it in micrometres?"), 0.001)
_METRES = Slip(METRES_FOR_KILOMETRES.question, 1000)

YEAR = Usual(
    Phrase("Reference year"),
    low=1950,
    high=2200,
    slips=[Slip(Phrase("A calendar year with four digits is needed."), between=(0, 1000))],
)
SECTION_LENGTH = Usual(
    Phrase("Greatest length of a section (m)"), low=10, high=math.inf, slips=[KILOMETRES_FOR_METRES]
)
MEAN_LENGTH = Usual(
    Phrase("Mean length of a section (m)"),
    low=2,
    high=10_000,
    slips=[KILOMETRES_FOR_METRES, CENTIMETRES_FOR_METRES],
)
REPAIR_DISTANCE = Usual(
    Phrase("Greatest distance (m)"),
    low=0.1,
    high=200,
    slips=[KILOMETRES_FOR_METRES, CENTIMETRES_FOR_METRES],
)
FACTOR_REACH = Usual(
    Phrase("Distance of a factor (m)"), low=0.01, high=2000, slips=[KILOMETRES_FOR_METRES]
)
WORKS_REACH = Usual(
    Phrase("Reach of the works (m)"), low=0.01, high=500, slips=[KILOMETRES_FOR_METRES]
)
FAILURES = Usual(
    Phrase("Failures of a section"),
    low=0,
    high=20,
    slips=[Slip(Phrase("Is it the year of a failure? A count is needed."), between=(1900, 2200))],
)
ALPHA = Usual(
    Phrase("Significance level"),
    low=0,
    high=0.5,
    slips=[Slip(Phrase("Is it the confidence level? For 95 %, give 0.05."), between=(0.8, 1))],
)
CUTOFF = Usual(
    Phrase("Cut-off"),
    low=0.2,
    high=0.95,
    slips=[Slip(Phrase("It applies to the score, where 0.5 is about average."), between=(0, 1))],
)
YEARS_AHEAD = Usual(Phrase("Years ahead"), low=0, high=50)
PIT_RATE = Usual(Phrase("Linear: rate (mm a year)"), low=0.001, high=1, slips=[_MICROMETRES])
WALL = Usual(Phrase("Wall thickness (mm)"), low=2, high=60, slips=[_METRES])

_CONSTANT = Phrase("Soil constant")
SOIL_CONSTANTS = {
    "ph": Usual(_CONSTANT, low=1, high=14),
    "n": Usual(_CONSTANT, low=0, high=1),
    "a": Usual(_CONSTANT, low=0, high=0.5, slips=[_MICROMETRES]),
    "b": Usual(_CONSTANT, low=0, high=50, slips=[_MICROMETRES]),
    "c": Usual(_CONSTANT, low=0, high=2),
}
