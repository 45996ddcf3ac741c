"""Units as people write them, alone or in a heading: `MWh`, `in Tagen`, `[Tsd. €]`, `ct/kWh`."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

TIME, MONEY, COUNT = "time", "money", "count"
_ENERGY = "energy"

# By kind, each size with its spellings. The first spelling is the one that messages show.
_SPELLINGS: dict[str, dict[float, str]] = {
    "length": {
        0.001: "mm Millimeter Millimetern millimeters millimetres",
        0.01: "cm Zentimeter Zentimetern centimeter centimeters centimetres",
        0.1: "dm Dezimeter",
        1: "m Meter Metern meters metres",
        1000: "km Kilometer Kilometern kilometers kilometres",
        0.3048: "ft feet",
    },
    "apparent power": {0.001: "VA", 1: "kVA", 1000: "MVA"},
    "power": {0.001: "W Watt", 1: "kW Kilowatt", 1000: "MW Megawatt", 1e6: "GW"},
    _ENERGY: {
        0.001: "Wh Wattstunden",
        1: "kWh Kilowattstunden",
        1000: "MWh Megawattstunden TkWh",
        1e6: "GWh Gigawattstunden",
    },
    "reactive power": {1: "kvar", 1000: "Mvar"},
    "voltage": {0.001: "V Volt", 1: "kV Kilovolt"},
    # A lone `A` may stand for years, so it is no spelling. But `unit_named` gives it this kind.
    "a": {1: "Ampere", 1000: "kA"},
    "impedance": {0.001: "mΩ mOhm", 1: "Ω Ohm"},
    "capacitance": {1: "nF", 1000: "µF uF"},
    TIME: {
        1 / 3600: "s sec Sek Sekunden seconds",
        1 / 60: "min mins Minute Minuten minutes mm:ss",
        1: "h hr hrs hour hours Std Stunde Stunden h:mm hh:mm h:mm:ss hh:mm:ss "
        "h:m h:min Std:Min Std.:Min Std/Min Std./Min",
        24: "d day days Tag Tage Tagen Kalendertage Kalendertagen",
        168: "weeks Woche Wochen",
        730: "months Monate Monaten",
        8760: "years Jahre Jahren",
    },
    MONEY: {
        0.01: "ct Cent",
        1: "€ EUR Euro Euros",
        1e3: "T€ TEUR TEuro k€ kEUR kEuro",
        1e6: "M€ MEUR",
    },
    "francs": {1: "CHF Franken", 1e3: "TCHF kCHF"},
}
# A figure of the one kind is near enough to the other to be used, with a warning.
_AKIN = ({"power", "apparent power"}, {MONEY, "francs"})
_MULTIPLIERS = {
    **dict.fromkeys(("tsd", "tausend", "thousand", "thousands", "1000", "1.000", "1,000"), 1e3),
    **dict.fromkeys(("1 000", "1'000"), 1e3),
    **dict.fromkeys(("mio", "mill", "million", "millions", "millionen"), 1e6),
    "mrd": 1e9,
}
_YEAR = ("a", "y", "yr", "year", "jahr")
_MONTH = ("month", "monat", "mon", "quartal", "quarter", "week")
# These are as often an index, a cut word or a word of their own.
_NEED_BRACKETS = {"d", "s", "v", "w", "tag", "day", "woche", "jahre", "years", "ct", "sec", "sek"}
# But after a word for a duration, as in `Dauer_s`, these are its unit.
_OF_DURATIONS = {"d", "s", "sec", "sek"}
_DURATION = re.compile(r"(?i)(dauer|duration|zeit|time|outage|repair)[\s_]$")
_NEED_THE_END = {"m", "h", "min", "std", "va", "dm", "ft", "hr", "gw", "meter", "cent"}

_KNOWN = {
    spelling.casefold(): (kind, size)
    for kind, sizes in _SPELLINGS.items()
    for size, spellings in sizes.items()
    for spelling in spellings.split()
}


def _any_of(words: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True)))


_LETTER = r"[^\W\d_]"
_PER = r"(?:\s*/\s*|[\s_](?:pro|je|per)[\s_])"
_EXPRESSION = re.compile(
    rf"(?<!{_LETTER})(?:"
    rf"(?:(?P<times>{_any_of(_MULTIPLIERS)})\.?[\s_]*|(?P<letter>[tk])[\s_-](?=€|eur))?"
    rf"(?P<unit>{_any_of(_KNOWN)})(?:\.?{_PER}(?P<per>{_any_of([*_KNOWN, *_YEAR, *_MONTH])}))?"
    rf"|(?P<count>{_any_of(_MULTIPLIERS)})"
    rf"|(?P<rate>(?:1?\s*/|pro|je|per)[\s_(]*100[\s_]*km(?:[\s·*/]*(?:und |and )?(?:a|jahr|year))?)"
    rf")(?!{_LETTER})",
    re.IGNORECASE,
)
_GLUED = re.compile(
    r"(?<=[a-zäöüß]{3})(?=(?:[kM]W|kV|Min|Std|[Tk]?(?:EUR|€))$)|(?i:(?<=\w{3})(?=[km](?:wh|va)$))"
)
# A multiplier after its unit, as in `kWh x 1000` or `(€, in Tsd.)`.
_TIMES_AFTER = re.compile(
    rf"(?<!{_LETTER})({_any_of(_KNOWN)})([)\]]?),? "
    rf"(?:\(?in |[x×*] ?)({_any_of(_MULTIPLIERS)})\b\.?",
    re.IGNORECASE,
)
_RESPELLINGS = (
    (re.compile(r"10(?:³|\^3)"), "1000"),
    (re.compile(r"10(?:⁶|\^6)"), "Mio"),
    (re.compile(r"(?<=[^\W\d_]{2}|.€)(?:[¹²³]\)?|\*+)$"), ""),  # A footnote's mark.
    (re.compile(r"(?<=[(\[ ])[x×] ?(?=1[.,]?000 ?[^\W\d_€])"), ""),
    (re.compile(r"[{<]([^{}<>]+)[}>]"), r"(\1)"),
    (re.compile(r"(?<=[a-zäöüß]{3})In(?=[A-Z]|k[WV])"), " in "),
    (re.compile(r"\b([kMG]W)[ ·]?h(?:[ _]?el)?\b"), r"\1h"),
    (re.compile(r"(?<=watt)-S(?=tunden)"), "s"),
    (re.compile(r"(?:€|EUR) ?['’]?000s?\b"), "T€"),
    (re.compile(r"(?i)(?<=[\s_])(m?ohm|[nuµ]f)[\s_](?:km|per_k?)$"), r"\1/km"),
    (_TIMES_AFTER, r"in \3 \1\2"),
)
_OPENS = re.compile(r"(?:[(\[]|(?:^|[\s_(\[])in[\s_])\s*$", re.IGNORECASE)
_BEFORE = re.compile(r"(?:[\s_,.:|/(\[–-]|(?<=[\s_(\[])in(?=[\s_]))*$", re.IGNORECASE)
_PER_ITEM = r"(?:/ ?|je |pro |per )(?:stück|stk|station|anlage|maßnahme|piece|item|measure)"
_AFTER = re.compile(rf"(?:[\s.,()\[\]]|p\. ?a\b|_a$|netto|brutto|{_PER_ITEM})*", re.IGNORECASE)
_FLOOD = re.compile(r"(?i)(?<![^\W_])(hq|hw|rp|t)[\s_-]$")
_AMOUNT = re.compile(r"(?<![\w.,])\d{1,3}(?:[.,]\d+)?[ -]?$")


@dataclass(frozen=True)
class Unit:
    """Units of one `kind` convert into one another by their `size`. `text` is the spelling."""

    kind: str
    size: float
    text: str = field(compare=False)

    def factor_to(self, other: Unit) -> float:
        """NaN if it cannot be converted."""
        return self.size / other.size if self.kind == other.kind else math.nan

    def is_akin_to(self, other: Unit) -> bool:
        return {self.kind, other.kind} in _AKIN

    def measures_like(self, other: Unit) -> bool:
        """Also `kWh/Monat` and `kWh`, or `MW` and `kVA`, which cannot simply be converted."""
        return self.kind.partition("/")[0] == other.kind.partition("/")[0] or self.is_akin_to(other)

    def divided(self, divisor: float) -> Unit | None:
        """The unit that is so much smaller, if there is one: € for T€ and 1000."""
        for size, spellings in _SPELLINGS.get(self.kind, {}).items():
            if math.isclose(size * divisor, self.size):
                return Unit(self.kind, size, spellings.split()[0])
        return None


@dataclass(frozen=True)
class HeadingUnit:
    """A unit within a heading.

    Attributes:
        firm: It stands in brackets or after “in”, so it is surely meant as the unit.
        stem: The heading without it, if the heading ends with it; else empty.
    """

    unit: Unit
    firm: bool
    stem: str


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit | None:
    """The unit that the whole text stands for, perhaps in brackets or after “in”."""
    tidy = re.sub(r"(?i)^in\s+", "", _tidy(text).strip("()[] "))
    found = _EXPRESSION.match(tidy)
    return _unit_of(found) if found and _AFTER.fullmatch(tidy, found.end()) else None


def unit_named(text: str) -> Unit:
    """The unit that an analysis asks for. None is a count, and an unknown one its own kind."""
    return parse_unit(text) or Unit(text.casefold() or COUNT, 1, text)


def is_usual(text: str) -> bool:
    """Whether a bare number is mostly taken to be in this unit anyway, as for m, kVA, h or €."""
    unit = unit_named(text)
    return unit.size == 1 and "/" not in unit.kind


@lru_cache(maxsize=4096)
def heading_units(heading: str) -> tuple[HeadingUnit, ...]:
    """All that may be the unit of a heading, the likeliest first."""
    text = _GLUED.sub(" ", _tidy(heading), count=1)
    units = []
    for found in _EXPRESSION.finditer(text):
        before = text[: found.start()]
        firm = _OPENS.search(before) is not None
        last = _AFTER.fullmatch(text, found.end()) is not None
        if (unit := _unit_in_heading(found, before, firm=firm, last=last)) is not None:
            stem = _BEFORE.sub("", before, count=1) if last else ""
            units.append(HeadingUnit(unit=unit, firm=firm, stem=stem))
    units.reverse()  # A unit mostly ends its heading.
    return tuple(sorted(units, key=lambda own: not own.firm))


def _tidy(text: str) -> str:
    for pattern, plain in _RESPELLINGS:
        text = pattern.sub(plain, text)
    return " ".join(unicodedata.normalize("NFKC", text).replace("’", "'").split())


def _unit_in_heading(found: re.Match[str], before: str, *, firm: bool, last: bool) -> Unit | None:
    word = found[0].casefold()
    if _AMOUNT.search(before):  # The `20 kV` of `Last 20 kV` says which load.
        return None
    if found["count"] and not (last and (firm or word.isalpha())):
        return None
    if firm and (last or word not in _NEED_BRACKETS):
        return _unit_of(found)
    if found["times"] and found["times"][0].isdigit():
        alone = unit_named(found.string[found.start("unit") : found.end()])
        if alone.kind not in (MONEY, _ENERGY) or _FLOOD.search(before):
            return alone  # `HQ 1000 cm` is a flood's depth in cm.
    after_slash = before.rstrip().endswith("/") and len(word) == 1
    is_set_off = after_slash or (word in _OF_DURATIONS and _DURATION.search(before))
    if (word in _NEED_BRACKETS and not is_set_off) or re.search(r"(?i)\b(je|pro|per) $", before):
        return None
    if word in _NEED_THE_END | _NEED_BRACKETS and not (last and before):
        return None
    return _unit_of(found)


def _unit_of(found: re.Match[str]) -> Unit:
    if found["count"]:
        return Unit(COUNT, _MULTIPLIERS.get(found["count"].casefold(), math.nan), found[0])
    if found["rate"]:
        return Unit(COUNT, 0.01, found[0])
    # Not every letter that matches in any case folds to the same one, as with the Turkish i.
    kind, size = _KNOWN.get(found["unit"].casefold(), (found["unit"], 1))
    size *= 1e3 if found["letter"] else _MULTIPLIERS.get((found["times"] or "").casefold(), 1)
    per = (found["per"] or "").casefold()
    if per and not (kind == _ENERGY and per in _YEAR):
        per_kind, per_size = _KNOWN.get(per, (per, 1))
        kind, size = f"{kind}/{per_kind}", size / per_size
    return Unit(kind, size, found[0])
