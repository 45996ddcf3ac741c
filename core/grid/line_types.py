"""The data of common German cables and conductors, by their designations.

Most figures in `line_types.csv` are those of pandapower's standard types, which credits them to
Heuck et al. (2013) and Werth. docs/load-flow.md gives the origin of the others.
"""

from __future__ import annotations

import csv
import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

_ALUMINIUM_XLPE, _COPPER_XLPE, _OVERHEAD = "NA2XS2Y", "N2XS2Y", "Al/St"
# Each rated voltage of the table, with the highest voltage at which it may be run.
_HIGHEST_KV = {10: 12.0, 20: 24.0}
_LOWEST_KV = 1.0

# The sheath and its water barrier, as in NA2XS(FL)2Y, do not change the electrical data.
_XLPE_CODE = re.compile(r"n\)?(?P<aluminium>a?) ?2xs ?(?:\(?fl?\)?)? ?2?y")
_RATED_KV = re.compile(
    r"(?<![\d.,])(?:(?:6/10|12/20|18/30)(?: ?\(\d+\))?(?!\d) ?(?:kv)?|(?:[\d.,]+/)?[\d.,]+ ?kv)"
)
_CORES = re.compile(r"(?P<cores>(?:\d ?x[ (]*)*)(?P<mm2>\d{2,3})(?!\d)(?:[ a-z)]*/ ?\d\d)?")
_ONE_CIRCUIT = ("", "1", "3", "31", "13")

_STEEL_CORED = re.compile(r"\b(?:al ?[/-]? ?st|acsr)(?![a-z])")
_BY_EN_50182 = re.compile(r"(\d+) ?-? ?al1 ?/ ?(\d+) ?-? ?st1a(?: [12]0(?:\.0)?\b)?")
_ALUMINIUM_AND_STEEL = re.compile(r"(\d+) ?/ ?(\d+)")
# A conductor's nominal cross-section, by the areas that its old or its new name gives.
_CONDUCTORS = {
    35: ((35, 6), (34, 6)),
    50: ((50, 8), (48, 8)),
    70: ((70, 12), (70, 11)),
    95: ((95, 15), (94, 15)),
    120: ((120, 20), (122, 20)),
    150: ((150, 25), (149, 24)),
    185: ((185, 30), (184, 30)),
    240: ((240, 40), (243, 39)),
}


@dataclass(frozen=True)
class StandardType:
    """Of one circuit, with the resistance at 20 °C."""

    r_ohm_km: float
    x_ohm_km: float
    c_nf_km: float
    max_i_a: float


def standard_type(designation: str, voltage_kv: float) -> StandardType | None:
    """The data of a line that is run at this voltage; None unless the table surely holds them.

    A cable has the insulation that its designation names, else the one that the voltage needs.
    """
    text = _tidy(designation)
    needed_kv = _rated_for(voltage_kv)
    if needed_kv is None:
        return None
    named = _RATED_KV.search(text)
    text = _RATED_KV.sub(" ", text, count=1)
    if (code := _XLPE_CODE.search(text)) is None:
        return _table().get((_OVERHEAD, _conductor_mm2(text), needed_kv))
    rated_kv = _rated_for(_phase_to_phase_kv(named[0])) if named else needed_kv
    if rated_kv is None or rated_kv < needed_kv:
        return None
    family = _ALUMINIUM_XLPE if code["aluminium"] else _COPPER_XLPE
    return _table().get((family, _cable_mm2(text.replace(code[0], " ", 1)), rated_kv))


def _tidy(designation: str) -> str:
    text = unicodedata.normalize("NFKC", designation).casefold()
    text = re.sub(r"[×*]", "x", text).replace("–", "-")
    return " ".join(re.sub(r"_|mm\^?2|qmm", " ", text).split())


def _rated_for(voltage_kv: float) -> int | None:
    fitting = (kv for kv, highest in _HIGHEST_KV.items() if _LOWEST_KV < voltage_kv <= highest)
    return next(fitting, None)


def _phase_to_phase_kv(named: str) -> float:
    """The 20 of `12/20 (24) kV`."""
    found = re.match(r"\d+(?:[.,]\d+)?", named.rpartition("/")[2])
    return float(found[0].replace(",", ".")) if found else math.nan


def _cable_mm2(text: str) -> int:
    """0 for anything but one circuit of one cross-section, such as `2x3x1x185` or `150 + 95`."""
    found = _CORES.search(" ".join(text.split()))
    if found is None or _has_other_numbers(found):
        return 0
    return int(found["mm2"]) if re.sub(r"\D", "", found["cores"]) in _ONE_CIRCUIT else 0


def _conductor_mm2(text: str) -> int:
    """0 for anything but one steel-cored aluminium conductor in each phase."""
    text = re.sub(r"(?<!\d)3 ?x ?", "", text, count=1)
    found = _BY_EN_50182.search(text)
    if found is None and _STEEL_CORED.search(text):
        found = _ALUMINIUM_AND_STEEL.search(text)
    if found is None or _has_other_numbers(found):
        return 0
    areas = (int(found[1]), int(found[2]))
    return next((mm2 for mm2, names in _CONDUCTORS.items() if areas in names), 0)


def _has_other_numbers(found: re.Match[str]) -> bool:
    return re.search(r"\d", found.string[: found.start()] + found.string[found.end() :]) is not None


@lru_cache(maxsize=1)
def _table() -> dict[tuple[str, int, int], StandardType]:
    """By family, cross-section and rated voltage."""
    with Path(__file__).with_name("line_types.csv").open(encoding="utf-8") as file:
        return {
            (row["family"], int(row["mm2"]), int(row["kv"])): StandardType(
                r_ohm_km=float(row["r_ohm_km"]),
                x_ohm_km=float(row["x_ohm_km"]),
                c_nf_km=float(row["c_nf_km"]),
                max_i_a=float(row["max_i_a"]),
            )
            for row in csv.DictReader(file)
        }
