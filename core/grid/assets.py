"""The classes of lines and stations for which failure data are kept, from their type labels."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats
from ..i18n import number, quoted, tr
from ..remarks import Remarks
from ..tables.column import Column, is_missing
from ..tables.labels import as_text, normalise

CABLE, OVERHEAD = "cable", "overhead_line"
BAY, TRANSFORMER = "secondary_substation_bay", "transformer"
ALL, POLE = "all", "pole"
COMPONENT_NAMES = {
    CABLE: ("Kabel",),
    OVERHEAD: ("overhead", "Freileitung"),
    BAY: ("bay", "switchgear", "Schaltfeld", "Schaltanlage", "ONS-Feld", "station"),
    TRANSFORMER: ("Trafo", "Transformator"),
}
"""What else each component may be called."""

# A cable's code begins with N for the standard and A for aluminium, and then names its insulation.
_CODE = r"(?<![a-z])(\(?n\)? ?(a ?)?|a)"
_CONDUCTORS = (
    r"(?<![a-z])(al ?[/-]? ?st|st ?[/-] ?al|stalu|al ?[/-] ?fe)(ahl|um)?(?![a-z])",  # Al/St 95/15
    r"\d ?-? ?al[1-7](?!\d)",  # By EN 50182, as in 48-AL1/8-ST1A.
    r"(?<![a-z])(acsr|aacsr|aaa?c|accc|aldrey|almgsi|nfa2x)|seil\b",
)
# The first that fits. Codes come before abbreviations, as the FL of NA2XS(FL)2Y is its sheath.
_LINE_SIGNS = (
    (r"freileitung|overhead", (OVERHEAD, ALL)),
    (rf"{_CODE}2x[a-z]|(?<![a-z\d])2xs|\bxkdt", (CABLE, "xlpe")),
    (r"(?<![a-z])\(?n\)?a?[eh]?k(b|e[ikb]|l[deg]|y|a|d[ey]|r[ag])", (CABLE, "paper_mass")),
    (r"(?<![a-z])\(?n\)?a?y[a-z]", (CABLE, "pvc")),
    (rf"{_CODE}2y[a-z]", (CABLE, "pe")),
    (r"(?<!\()\bfl\b|\b(frl|freiltg|ohl)\b|^ol$", (OVERHEAD, ALL)),
    ("|".join(_CONDUCTORS), (OVERHEAD, ALL)),
    (r"\b(vpe|xlpe)\b", (CABLE, "xlpe")),
    (r"masse|papier|paper|\bpilc\b", (CABLE, "paper_mass")),
    (r"\bpvc\b", (CABLE, "pvc")),
    (r"\bpe\b", (CABLE, "pe")),
    (r"\b(öl|oel|oil)", (CABLE, "oil")),
    (r"kabel|cable|underground|erdverlegt|\bepr\b|^cs$", (CABLE, ALL)),
    (r"\(fl\)", (OVERHEAD, ALL)),
)
_STATION_TYPES = {
    "compact": r"kompakt|compact|kiosk",
    POLE: r"\bmast|\bpole",
    "built_in": r"einbau|keller|built.?in",
    "building": r"gebäude|gebaeude|building|turm|tower|flach|begehbar|walk.?in",
    "other": r"sonstige|\bother",
}
_EXAMPLE_TYPES = ("Kabel", "VPE", "Masse", "PE", "PVC", "Öl", "Freileitung", "cable", "overhead")
_USUAL_BAYS, _BAYS_ON_A_POLE, _USUAL_TRANSFORMERS = 3, 1, 1


class AssetClass(NamedTuple):
    """Assets that are taken to fail alike.

    Without a `component` the class is unknown; a `voltage_kv` of 0 is unknown too.
    """

    voltage_kv: float
    component: str
    subtype: str

    @property
    def of_all_types(self) -> AssetClass:
        return self._replace(subtype=ALL)

    @property
    def title(self) -> str:
        """Such as "20 kV cable (xlpe)"."""
        voltage = f"{number(self.voltage_kv)} kV " if self.voltage_kv else ""
        subtype = "" if self.subtype == ALL else f" ({self.subtype})"
        return f"{voltage}{component_title(self.component)}{subtype}"


@dataclass(frozen=True)
class Assets:
    """Each feature's class, and how many kilometres, bays or transformers of it the feature has."""

    classes: list[AssetClass]
    units: Floats

    @classmethod
    def none(cls) -> Assets:
        return cls(classes=[], units=np.empty(0))

    @property
    def known(self) -> Bools:
        """Which features have a class."""
        return np.array([bool(own.component) for own in self.classes], dtype=bool)


def component_title(component: str) -> str:
    titles = {
        CABLE: tr("cable"),
        OVERHEAD: tr("overhead line"),
        BAY: tr("station bay"),
        TRANSFORMER: tr("transformer"),
    }
    return titles[component]


def component_of(label: object) -> str:
    """The component that a label names; empty if it is unknown."""
    wanted = normalise(as_text(label))
    for component, other_names in COMPONENT_NAMES.items():
        if wanted in map(normalise, (component, *other_names)):
            return component
    return ""


def line_type(label: object) -> tuple[str, str]:
    """The component and the subtype that a label stands for; both empty if it is unknown."""
    words = _words(label)
    return next((kind for sign, kind in _LINE_SIGNS if re.search(sign, words)), ("", ""))


def station_type(label: object) -> str:
    """The subtype that a label stands for; `ALL` if it is unknown."""
    words = _words(label)
    return next((kind for kind, sign in _STATION_TYPES.items() if re.search(sign, words)), ALL)


def line_assets(
    types: Column | None, usual: str, voltage_kv: Floats, km: Floats, remarks: Remarks
) -> Assets:
    """`usual` is the component of a line without a type, or empty."""
    labels = _labels(types, len(km))
    kinds = {own: (usual, ALL) if is_missing(own) else line_type(own) for own in set(labels)}
    classes = [
        AssetClass(kv, *kinds[label]) for kv, label in zip(_zero_if_unknown(voltage_kv), labels)
    ]
    lines = Assets(classes=classes, units=km)
    unknown = ~lines.known
    blank = np.array([is_missing(label) for label in labels])
    remarks.note(unknown & blank, tr("It is unknown whether this is a cable or an overhead line."))
    if types is not None:
        _remark_unknown_types(types, unknown & ~blank, remarks)
    return lines


def station_assets(
    types: Column | None, *, voltage_kv: Floats, bays: Floats, transformers: Floats
) -> tuple[Assets, Assets]:
    """The switchgear and the transformers, in the usual numbers where these are NaN."""
    labels = _labels(types, len(voltage_kv))
    subtype_of = {label: station_type(label) for label in set(labels)}
    subtypes = [subtype_of[label] for label in labels]

    def assets(component: str, given: Floats, usual: ArrayLike) -> Assets:
        classes = [
            AssetClass(kv, component, subtype)
            for kv, subtype in zip(_zero_if_unknown(voltage_kv), subtypes)
        ]
        return Assets(classes=classes, units=np.where(np.isnan(given), usual, given))

    usual_bays = np.where(np.array(subtypes) == POLE, _BAYS_ON_A_POLE, _USUAL_BAYS)
    return assets(BAY, bays, usual_bays), assets(TRANSFORMER, transformers, _USUAL_TRANSFORMERS)


def _words(label: object) -> str:
    return as_text(label).casefold().replace("_", " ").strip()


def _labels(types: Column | None, count: int) -> list[str]:
    """As texts, which can be keys, so that each is looked at only once."""
    if types is None:
        return [""] * count
    return ["" if label is None else str(label) for label in types.values]


def _zero_if_unknown(voltage_kv: Floats) -> list[float]:
    """NaN cannot be part of a class, as it does not equal itself."""
    return np.nan_to_num(voltage_kv).tolist()


def _remark_unknown_types(types: Column, unknown: Bools, remarks: Remarks) -> None:
    if not unknown.any():
        return
    remarks.note(
        unknown,
        lambda row: tr(
            "{field}: unknown label {value}.", field=types.name, value=quoted(types.values[row])
        ),
    )
    remarks.warn(
        tr(
            "Field {field} has unknown types: {unknown}. A type must hold one of: {known}.",
            field=quoted(types.name),
            unknown=types.tally(unknown),
            known=", ".join(_EXAMPLE_TYPES),
        )
    )
