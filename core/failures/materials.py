"""The materials of water mains, and the failure modes that each is known for."""

from __future__ import annotations

import re

from ..tables.column import Column
from ..tables.labels import as_text

JOINT, HOLE, CRACK = "joint", "hole", "crack"
FERROUS = ("ductile", "grey_iron", "steel")
# How each material is written. The first that fits counts.
_SIGNS = {
    "ductile": r"\bggg|duktil|ductile|\b(di|gjs)\b",
    "grey_iron": r"\bgg(sm)?\b|guss|guß|cast.?iron|gr[ea]y.?iron|\bci\b",
    "asbestos": r"\b(az|fz|ac)\b|asbest|faserzement|eternit",
    "concrete": r"\b(b|sb|spb)\b|beton|concrete",
    "clay": r"\bstz\b|steinzeug|clay",
    "steel": r"\bst\b|stahl|steel",
    "pvc": r"\bpvc",
    "pe": r"\b(hd|ld)?pe(\b|\d|h|x)|polyeth|polyäth",
}
# Friedl's table, with circumferential and longitudinal cracks and blow-outs taken together.
_UNKNOWN_FOR = {"steel": (CRACK,), "concrete": (CRACK,), "pe": (JOINT,)}


def material_of(label: object) -> str:
    """Empty if it is none of the known ones."""
    words = as_text(label).casefold().replace("_", " ")
    return next((name for name, sign in _SIGNS.items() if re.search(sign, words)), "")


def read_materials(column: Column) -> list[str]:
    texts = list(map(as_text, column.values))
    known = {text: material_of(text) for text in set(texts)}
    return [known[text] for text in texts]


def is_plausible(material: str, mode: str) -> bool:
    return mode not in _UNKNOWN_FOR.get(material, ())
