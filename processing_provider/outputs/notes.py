"""The `note` field, which all steps share: `[exposure] Outside the raster. [health] …`.

A step replaces only its own part, so a chain of steps keeps every note, a rerun drops outdated
ones, and text that the user had in a field of this name stays at the front.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

NOTE = "note"
_TAG = re.compile(r"(?:^| )\[([a-z]+)\] ")


def merged_note(old: object, new: Mapping[str, Sequence[str]]) -> str | None:
    """`new` holds the notes of each step that ran, an empty list where it had none."""
    own, *tagged = _TAG.split("" if old is None else str(old))
    kept = [(step, text) for step, text in zip(tagged[::2], tagged[1::2]) if step not in new]
    # A quoted value that looks like a tag must not be taken for one next time.
    added = [(step, _TAG.sub(r" (\1) ", " ".join(texts))) for step, texts in new.items() if texts]
    return (
        " ".join(filter(None, [own, *(f"[{step}] {text}" for step, text in kept + added)])) or None
    )
