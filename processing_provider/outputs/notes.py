"""The `note` field, which all steps share: `[exposure] Outside the raster. [health] …`.

A step replaces only its own part, so a chain of steps keeps every note, a rerun drops outdated
ones, and text that the user had in a field of this name stays at the front.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cache

from ...core.remarks import Notes
from ...core.tables.fields import NOTE
from ...core.tables.table import Table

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


def without_tags(note: str) -> str:
    """For a reader to whom the steps' ids mean nothing."""
    return _TAG.sub(" ", note).strip()


def note_column(table: Table, by_step: Mapping[str, Notes]) -> list[str | None]:
    """The new content of the field, from what it held and from each step's notes."""
    existing = [name for name in table.field_names if name.casefold() == NOTE.name]
    old = table.column(existing[0]).values if existing else [None] * len(table)
    noted = set().union(*by_step.values())

    @cache  # Most notes are shared by many stations.
    def merged(text: str | None, *new: tuple[str, ...]) -> str | None:
        return merged_note(text, dict(zip(by_step, new)))

    def note(row: int, text: object) -> str | None:
        if text is None and row not in noted:
            return None
        new = [tuple(notes.get(row, ())) for notes in by_step.values()]
        return merged(None if text is None else str(text), *new)

    return [note(row, text) for row, text in enumerate(old)]
