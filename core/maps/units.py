"""The units of flood maps: those that the user can choose, and those that files declare."""

from __future__ import annotations

import re
from enum import IntEnum

_PER_SECOND = re.compile(r"\s*(/\s*s(ec(ond)?)?|[ .]?s\^?-1|\s+per\s+second)$")


class LengthUnit(IntEnum):
    """Of a depth, and per second of a velocity."""

    METRES = 0
    CENTIMETRES = 1
    FEET = 2
    MILLIMETRES = 3

    @property
    def metres(self) -> float:
        return _METRES[self]

    @property
    def symbol(self) -> str:
        return _SPELLINGS[self][0]


_METRES = {
    LengthUnit.METRES: 1.0,
    LengthUnit.CENTIMETRES: 0.01,
    LengthUnit.FEET: 0.3048,
    LengthUnit.MILLIMETRES: 0.001,
}
_SPELLINGS = {
    LengthUnit.METRES: ("m", "metre", "meter"),
    LengthUnit.CENTIMETRES: ("cm", "centimetre", "centimeter", "zentimeter"),
    LengthUnit.FEET: ("ft", "foot", "feet", "us survey foot", "ftus", "us-ft", "fuss", "fps"),
    LengthUnit.MILLIMETRES: ("mm", "millimetre", "millimeter"),
}


def declared_unit(text: str) -> LengthUnit | None:
    """None for no text, and for what is neither a length nor a velocity.

    >>> [declared_unit(text).symbol for text in ("Meters", "cm/s", "m s-1", "[ft]")]
    ['m', 'cm', 'm', 'ft']
    """
    length = _PER_SECOND.sub("", text.casefold().strip(" []()"))
    spelt = {length, length.removesuffix("s")}
    return next((unit for unit, known in _SPELLINGS.items() if spelt & set(known)), None)
