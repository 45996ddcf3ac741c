"""Depth classes: what range each code, label or colour of a map stands for."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import IntEnum

from ..errors import InputError
from ..i18n import quoted, tr
from ..tables.column import is_missing
from ..tables.labels import as_key, as_text
from .units import LengthUnit, declared_unit

HWRM = "hwrm"
_HWRM_LIMITS_M = (0, 0.5, 1, 2, 4, math.inf)
_NUMBER = r"(\d+(?:[.,]\d+)?)\s*(mm|cm|m|meter|metres?|meters|ft)?"
_MORE = r"(?:>=?|≥|über|ueber|ab|grösser(?: als)?|mehr als|over|above|more than)"
_LESS = r"(?:<=?|≤|unter|bis(?: zu)?|kleiner(?: als)?|weniger als|below|under|up to|less than)"
_DASH = r"(?:\.\.+|…|-|–|—|bis|to)"
_BETWEEN = re.compile(rf"(?:von|from|{_MORE})?\s*{_NUMBER}\s*{_DASH}\s*{_LESS}?\s*{_NUMBER}")
_ABOVE = re.compile(rf"{_MORE}\s*{_NUMBER}|{_NUMBER}\s*(?:\.\.+|…|\+|und mehr|and more|or more)")
_BELOW = re.compile(rf"(?:{_LESS}|\.\.+|…)\s*{_NUMBER}")
_LEADING_WORD = re.compile(r"^(?:wassertiefe|tiefe|(?:water )?depth|h)\b\s*[:=]?\s*")
_DRY = re.compile(
    r"trocken|dry|nicht überflutet|not flooded|keine? (überflutung|wasser)|0([.,]0*)?"
)
_COLOUR = re.compile(r"#([0-9a-f]{6})|(?:rgb)?\(?(\d{1,3}), ?(\d{1,3}), ?(\d{1,3})\)?")


class ClassDepth(IntEnum):
    """What a class counts as. An open top class always counts as its lower limit."""

    UPPER = 0
    MIDDLE = 1
    LOWER = 2


class HwrmArea(IntEnum):
    """The first digit of `T_class` in Germany's river flood maps."""

    FLOODED = 1
    FOR_INFORMATION = 2
    PROTECTED = 3


@dataclass(frozen=True)
class DepthClass:
    """`high_m` is infinite for an open top class, and 0 for dry land."""

    low_m: float
    high_m: float
    area: HwrmArea = HwrmArea.FLOODED

    def depth_m(self, counts_as: ClassDepth) -> float:
        if counts_as is ClassDepth.LOWER or math.isinf(self.high_m):
            return self.low_m
        return self.high_m if counts_as is ClassDepth.UPPER else (self.low_m + self.high_m) / 2


DRY = DepthClass(0, 0)


@dataclass(frozen=True)
class HeldClass:
    """What is known of a code that a map holds: how it was read, and its name and colour there."""

    meaning: DepthClass | None = None
    name: str = ""
    colour: int | None = None


@dataclass(frozen=True)
class ClassKey:
    """A map's legend.

    Attributes:
        by_value: By the `key_of` each code or label.
        by_colour: By each colour as 0xRRGGBB.
        unit: That of a label which names none.
    """

    by_value: Mapping[str, DepthClass] = field(default_factory=dict)
    by_colour: Mapping[int, DepthClass] = field(default_factory=dict)
    unit: LengthUnit = LengthUnit.METRES

    def class_of(self, value: object) -> DepthClass | None:
        """A label that spells out its range needs no entry, nor does 0 for dry land."""
        return self.by_value.get(key_of(value)) or class_of_label(str(value), self.unit)

    @property
    def classes(self) -> list[DepthClass]:
        return [*self.by_value.values(), *self.by_colour.values()]


def key_of(value: object) -> str:
    return (as_key(value) or "").casefold()


def ranked(classes: Iterable[DepthClass]) -> list[DepthClass]:
    """Each once, the deepest last. Of equal ones, that of the area truly flooded comes last."""
    return sorted({DRY, *classes}, key=lambda own: (own.high_m, own.low_m, -own.area))


def class_of_label(text: str, unit: LengthUnit = LengthUnit.METRES) -> DepthClass | None:
    """None if the text is no range. `unit` is that of a text which names none.

    >>> [(c.low_m, c.high_m) for c in map(class_of_label, ("0,5 - 1 m", "> 4 m", "10 bis 30 cm"))]
    [(0.5, 1.0), (4.0, inf), (0.1, 0.3)]
    """
    label = _LEADING_WORD.sub("", " ".join(text.casefold().split()))
    if _DRY.fullmatch(label):
        return DRY
    if found := _BETWEEN.fullmatch(label):
        low, low_unit, high, high_unit = found.groups()
        low_m = _metres(low, low_unit or high_unit, unit)
        high_m = _metres(high, high_unit or low_unit, unit)
        return DepthClass(low_m, high_m) if low_m <= high_m else None
    if found := _ABOVE.fullmatch(label):
        return DepthClass(_metres(found[1] or found[3], found[2] or found[4], unit), math.inf)
    if found := _BELOW.fullmatch(label):
        return DepthClass(0, _metres(found[1], found[2], unit))
    return None


def read_class_key(text: str) -> ClassKey:
    """From `hwrm`, or from ranges in metres such as `1=0..0.5; 2=0.5..1; #0000ff=1..`."""
    if text.strip().casefold() == HWRM:
        return hwrm_key()
    by_value: dict[str, DepthClass] = {}
    by_colour: dict[int, DepthClass] = {}
    for entry, name, limits in key_entries(text):
        depth_class = class_of_label(limits)
        colour = _colour_of(name)
        is_new = key_of(name) not in by_value and colour not in by_colour
        if depth_class is None or not name.strip() or not is_new:
            raise InputError(
                tr(
                    "“Depth classes” (CLASSES): {entry} cannot be read, or appears twice. Write "
                    "hwrm, or each code, label or colour with its range in metres, such as "
                    "1=0..0.5; 2=0.5..1; 3=1.. or #b4bef3=0..0.5.",
                    entry=quoted(entry.strip()),
                )
            )
        if colour is None:
            by_value[key_of(name)] = depth_class
        else:
            by_colour[colour] = depth_class
    return ClassKey(by_value=by_value, by_colour=by_colour)


def key_entries(text: str) -> Iterator[tuple[str, str, str]]:
    """Each entry of a written key: whole, and what stands before and after its equals sign."""
    for entry in filter(str.strip, re.split(r"[;\n]", text)):
        # The label may hold a `<=` of its own, and so may the range.
        name, *rest = re.split(r"(?<![<>])=", entry, maxsplit=1)
        yield entry, name, "".join(rest)


def held_classes(values: Iterable[object], key: ClassKey | None = None) -> dict[str, HeldClass]:
    """By the codes or labels as they would be written in a key."""
    texts = dict.fromkeys(as_text(own).strip() for own in values if not is_missing(own))
    codes = (key_of(text) if key_of(text).isdecimal() else text for text in texts)
    return {code: HeldClass(key.class_of(code) if key else None) for code in codes}


def colour_code(colour: float) -> str:
    return f"#{int(colour):06x}"


def hwrm_key() -> ClassKey:
    """The five classes of Germany's river flood maps, alone and after the digit of an area."""
    by_value = {}
    for code, (low_m, high_m) in enumerate(zip(_HWRM_LIMITS_M, _HWRM_LIMITS_M[1:]), 1):
        by_value[str(code)] = DepthClass(low_m, high_m)
        for area in HwrmArea:
            by_value[f"{area.value}{code}"] = DepthClass(low_m, high_m, area)
    return ClassKey(by_value=by_value)


def _metres(number: str, own_unit: str | None, unit: LengthUnit) -> float:
    declared = declared_unit(own_unit or "")
    factor = (unit if declared is None else declared).metres
    return round(float(number.replace(",", ".")) * factor, 9)


def _colour_of(text: str) -> int | None:
    if not (found := _COLOUR.fullmatch(text.strip().casefold())):
        return None
    if found[1]:
        return int(found[1], 16)
    red, green, blue = (min(int(part), 255) for part in found.groups()[1:])
    return red << 16 | green << 8 | blue
