"""Which of a file's variables, datasets, layers or fields holds the depth, by its usual names."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from ..errors import InputError
from ..i18n import listing, quoted, tr
from .units import LengthUnit, declared_unit


class NoMapError(InputError):
    """The file is whole, but nothing in it is known to be a flood map."""


class Content(Enum):
    DEPTH = auto()
    VELOCITY = auto()
    LEVEL = auto()
    BED = auto()


# For each, the whole names, and then what may stand anywhere in a longer one. A name goes to the
# first that fits, so that a “depth averaged velocity” is no depth.
_USUAL = {
    Content.VELOCITY: (
        r"v|vel|veloc|uv|velocity|velocity uv|vitesse|speed|(fliess)?geschwindigkeit",
        r"veloc|geschw|vitesse|speed|\b(vel|vmax)\b|^v (?!\d\b)| v$",
    ),
    Content.DEPTH: (
        r"h|ft|wt|(water ?|flood )?depth|(wasser|fliess|uberflutungs|einstau)?tiefe|hauteur d eau",
        r"depth(?! below)|tiefe|hauteur d eau|\b(wt|hmax)\b|^h\b",
    ),
    Content.BED: (
        r"zb|fond|bottom|bed( elevation| level)?|sohle|terrain|dgm|dem|dtm",
        r"bed (level|elev)|gelande|terrain|\b(dgm|dem|dtm)\b",
    ),
    Content.LEVEL: (
        r"zs|wse|wspl?|stage|water ?(surface|level)|surface libre|free surface"
        r"|wasserspiegel(lage)?",
        r"water ?(surface|level)|wasserspiegel|\b(wspl?|wse)\b",
    ),
}
_MAXIMUM = re.compile(r"\b(max(imums?|imal\w*)?|peak)\b|(?<=\w)max\b")
_WITH_UNIT = re.compile(r"(.*?)\s*(?:\s{2,}(\S+)|[\[(]([^\[(]*)[\])])\s*")


@dataclass(frozen=True)
class Variables:
    """Those of a file that give one quantity, by their names; empty for what it lacks.

    Attributes:
        values: The quantity itself, perhaps as a time series.
        maximum: The file's own maximum of it.
        are_levels: They need the ground to become depths.
    """

    values: str = ""
    maximum: str = ""
    are_levels: bool = False

    @property
    def names(self) -> list[str]:
        return [name for name in (self.values, self.maximum) if name]


def content_of(name: str) -> Content | None:
    """By a whole usual name, else by a part of the name."""
    stem = _stem(name)
    whole = (own for own, (names, _) in _USUAL.items() if re.fullmatch(names, stem))
    in_part = (own for own, (_, part) in _USUAL.items() if re.search(part, _words(name)))
    return next(whole, None) or next(in_part, None)


def unit_in_name(name: str) -> LengthUnit | None:
    """In brackets, or at the end of TELEMAC's names of fixed width."""
    found = _WITH_UNIT.fullmatch(name)
    return declared_unit(found[2] or found[3]) if found else None


def named(names: Sequence[str], given: str) -> list[str]:
    """Those that the user means: by the very name, else without its case, unit and punctuation."""
    if given in names:
        return [given]
    return [name for name in names if _words(_without_unit(name)) == _words(_without_unit(given))]


def has_part(name: str, part: str) -> bool:
    """Whatever the case, but not within a longer number: hq10 is no part of hq100."""
    before = r"(?<!\d)" if part[:1].isdigit() else ""
    after = r"(?!\d)" if part[-1:].isdigit() else ""
    return bool(part and re.search(before + re.escape(part) + after, name, re.IGNORECASE))


def find_variables(names: Sequence[str], wanted: Content, given: str = "") -> Variables | None:
    """None if none has a usual name, or if that leaves a choice. Levels may stand in for depths."""
    if given:
        found = named(names, given)
        if len(found) != 1:
            return None
        are_levels = wanted is Content.DEPTH and content_of(found[0]) is Content.LEVEL
        return Variables(values=found[0], are_levels=are_levels)
    fitting = _likeliest(names, wanted)
    are_levels = not fitting and wanted is Content.DEPTH
    if are_levels:
        fitting = _likeliest(names, Content.LEVEL)
    maxima = [name for name in fitting if _MAXIMUM.search(_words(name))]
    others = [name for name in fitting if name not in maxima]
    if not fitting or len(maxima) > 1 or len(others) > 1:
        return None
    if len({_stem(name) for name in fitting}) > 1 and not _are_whole(fitting):
        return None
    return Variables(values="".join(others), maximum="".join(maxima), are_levels=are_levels)


def find_bed(names: Sequence[str]) -> str:
    return next(iter(_likeliest(names, Content.BED)), "")


def choice_error(name: str, names: Collection[str], parameter: str, given: str = "") -> NoMapError:
    """For a file of which `find_variables` could not tell what is meant."""
    if given:
        problem = tr("{map} holds nothing called {name}.", map=quoted(name), name=quoted(given))
    else:
        problem = tr("It is unclear what to read from {map}.", map=quoted(name))
    content = tr("It holds: {names}.", names=listing(map(quoted, names), 30))
    if parameter:
        advice = tr("Name the right one in {parameter}.", parameter=parameter)
    else:
        advice = tr("Add the right one to the project, and choose that layer.")
    return NoMapError(f"{problem} {content} {advice}")


def no_bed_error(name: str, *, takes_terrain: bool) -> InputError:
    problem = tr("{map} holds water levels, but neither depths nor the ground.", map=quoted(name))
    if takes_terrain:
        return InputError(f"{problem} {tr('Give the ground as “Terrain” (TERRAIN).')}")
    return InputError(f"{problem} {tr('Ask for the depths.')}")


def _likeliest(names: Sequence[str], content: Content) -> list[str]:
    fitting = [name for name in names if content_of(name) is content]
    return [name for name in fitting if _are_whole([name])] or fitting


def _are_whole(names: Sequence[str]) -> bool:
    """Whether each is a usual name and nothing more, apart from its unit and a “maximum”."""
    patterns = [whole for whole, _ in _USUAL.values()]
    return all(any(re.fullmatch(own, _stem(name)) for own in patterns) for name in names)


def _stem(name: str) -> str:
    return " ".join(_MAXIMUM.sub(" ", _words(_without_unit(name))).split())


def _without_unit(name: str) -> str:
    return found[1] if (found := _WITH_UNIT.fullmatch(name)) else name


def _words(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name.casefold()).encode("ascii", "ignore").decode()
    return " ".join(re.findall(r"[a-z]+|\d+", plain.replace("ae", "a").replace("ueb", "ub")))
