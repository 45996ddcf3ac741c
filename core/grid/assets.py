"""The classes of lines and stations for which failure data are kept, from their type labels."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column, is_missing
from ..tables.labels import as_text

CABLE, OVERHEAD = "cable", "overhead_line"
BAY, TRANSFORMER = "secondary_substation_bay", "transformer"
ALL, POLE = "all", "pole"

# The first that fits. Besides words, the cables go by their German type codes, such as NA2XS2Y.
_LINE_TYPES = {
    (OVERHEAD, ALL): r"freileitung|overhead|\b(fl|frl|ohl)\b",
    (CABLE, "xlpe"): r"\b(vpe|xlpe|na?2x\w+)\b",
    (CABLE, "paper_mass"): r"masse|papier|paper|\b(pilc|na?[eh]?k[belya]\w*)\b",
    (CABLE, "pvc"): r"\b(pvc|na?y\w+)\b",
    (CABLE, "pe"): r"\b(pe|na?2y\w+)\b",
    (CABLE, "oil"): r"\b(öl|oel|oil)",
    (CABLE, ALL): r"kabel|cable|underground",
}
_STATION_TYPES = {
    "compact": r"kompakt|compact|kiosk",
    POLE: r"\bmast|\bpole",
    "built_in": r"einbau|keller|built.?in",
    "building": r"gebäude|gebaeude|building|turm|tower|flach|begehbar|walk.?in",
    "other": r"sonstige|\bother",
}


class AssetClass(NamedTuple):
    """Without a `component` the class is unknown; a `voltage_kv` of 0 is unknown too."""

    voltage_kv: float
    component: str
    subtype: str


@dataclass(frozen=True)
class Assets:
    """Each feature's class, and how many kilometres, bays or transformers of it the feature has."""

    classes: list[AssetClass]
    units: Floats


def line_type(label: object) -> tuple[str, str]:
    words = _words(label)
    return next((kind for kind, sign in _LINE_TYPES.items() if re.search(sign, words)), ("", ""))


def station_type(label: object) -> str:
    words = _words(label)
    return next((kind for kind, sign in _STATION_TYPES.items() if re.search(sign, words)), ALL)


def line_assets(
    types: Column | None, usual: str, voltage_kv: Floats, km: Floats, remarks: Remarks
) -> Assets:
    """`usual` is the component of a line without a type, or empty."""
    labels = types.values if types else [None] * len(km)
    kinds = {
        v: (usual, ALL) if is_missing(v) else line_type(v) for v in set(map(_hashable, labels))
    }
    classes = [AssetClass(kv, *kinds[_hashable(v)]) for kv, v in zip(_known(voltage_kv), labels)]
    unknown = np.array([not own.component for own in classes])
    blank = np.array([is_missing(label) for label in labels])
    remarks.note(unknown & blank, tr("It is unknown whether this is a cable or an overhead line."))
    if types:
        known = ("Kabel", "VPE", "Masse", "PE", "PVC", "Öl", "Freileitung", "cable", "overhead")
        remarks.note(unknown & ~blank, lambda row: _unknown_type(types, row))
        _warn_of_types(types, unknown & ~blank, known, remarks)
    return Assets(classes, km)


def station_assets(
    types: Column | None, voltage_kv: Floats, bays: Floats, transformers: Floats
) -> tuple[Assets, Assets]:
    """The switchgear and the transformers. Unless told, a station has three bays, a pole one."""
    labels = types.values if types else [None] * len(voltage_kv)
    kinds = {label: station_type(label) for label in set(map(_hashable, labels))}
    own = [kinds[_hashable(label)] for label in labels]
    units = {
        BAY: np.where(np.isnan(bays), np.where(np.array(own) == POLE, 1, 3), bays),
        TRANSFORMER: np.nan_to_num(transformers, nan=1),
    }
    switchgear, trafos = (
        Assets([AssetClass(kv, part, kind) for kv, kind in zip(_known(voltage_kv), own)], count)
        for part, count in units.items()
    )
    return switchgear, trafos


def _words(label: object) -> str:
    return as_text(label).casefold().replace("_", " ")


def _hashable(label: object) -> str | None:
    return None if label is None else str(label)


def _known(voltage_kv: Floats) -> list[float]:
    return np.nan_to_num(voltage_kv).tolist()


def _unknown_type(types: Column, row: int) -> str:
    return tr("{field}: unknown label {value}.", field=types.name, value=quoted(types.values[row]))


def _warn_of_types(types: Column, unknown: Bools, known: Sequence[str], remarks: Remarks) -> None:
    if unknown.any():
        remarks.warn(
            tr(
                "Field {field} has unknown types: {unknown}. A type must hold one of: {known}.",
                field=quoted(types.name),
                unknown=types.tally(unknown),
                known=", ".join(known),
            )
        )
