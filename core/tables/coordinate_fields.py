"""Which two fields of a table hold its coordinates."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from .labels import normalise

# The names of x and of y, in order of preference.
_OF_METRES = (
    ("rechts|rw", "hoch|hw"),
    ("ost|east|easting", "nord|north|northing"),
    ("x", "y"),
    ("e", "n"),
)
_OF_DEGREES = (("lon|long|lng|longitude", "lat|latitude"), ("laengen?", "breiten?"))
# What a heading may say besides, as in `UTM32_Ost`, `X-Koordinate` or `Breite (WGS 84)`.
_BESIDES = (
    r"(?:utm|3[123][nu]|gk|gauss|krueger|etrs|wgs|dhdn|epsg|zone|\d|wert|[kc]oord(?:inate?n?)?"
    r"|point|pos(?:ition)?|geo(?:gr(?:a(?:f|ph)ische?)?)?|gps|dezimal|grad|deg(?:rees)?|in|m)*"
)
_LONGEST_HEADING = 40


@dataclass(frozen=True)
class FieldPair:
    """`may_be_sizes` is for a bare `Länge` and `Breite`, which a building has too."""

    x: str
    y: str
    in_degrees: bool = False
    may_be_sizes: bool = False


def field_pairs(names: Sequence[str]) -> list[FieldPair]:
    """The likeliest first. Two fields pair up only if their headings differ in just the axis."""
    pairs = []
    for axes in (*_OF_METRES, *_OF_DEGREES):
        xs, ys = (_by_other_words(axis, names) for axis in axes)
        pairs += [
            FieldPair(
                x=x,
                y=ys[words],
                in_degrees=axes in _OF_DEGREES,
                may_be_sizes=axes == _OF_DEGREES[-1] and words in ("", "m", "inm"),
            )
            for words, x in xs.items()
            if words in ys
        ]
    return pairs


def _by_other_words(axis: str, names: Sequence[str]) -> dict[str, str]:
    """The fields of one axis, by what else their headings say."""
    pattern = re.compile(f"({_BESIDES})(?:{axis})({_BESIDES})")
    found: dict[str, str] = {}
    for name in names:
        # As in `Rechtswert (X)`, where the letter is only a reminder.
        plain = re.sub(r"(?i)(?<=\w{3})\s*[(\[][xyen][)\]]", "", name)
        letters = re.sub(r"[\W_]", "", normalise(plain))
        if len(letters) <= _LONGEST_HEADING and (match := pattern.fullmatch(letters)):
            found.setdefault(match[1] + match[2], name)
    return found
