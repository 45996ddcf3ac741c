"""What a calculation has to say beside its numbers."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from .arrays import Bools, rows_in


@dataclass
class Remarks:
    """`notes` maps a feature's position to what was wrong or assumed for it.

    `warnings` and `infos` speak of the run as a whole.
    """

    notes: dict[int, list[str]] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    infos: list[str] = field(default_factory=list)

    def note(self, where: Bools, text: str | Callable[[int], str]) -> None:
        """Note a text, or a text made from its position, for each feature in `where`."""
        for row in rows_in(where):
            self.add(row, text if isinstance(text, str) else text(row))

    def add(self, row: int, text: str) -> None:
        if text not in (own := self.notes.setdefault(row, [])):
            own.append(text)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def inform(self, text: str) -> None:
        self.infos.append(text)

    def extend(self, other: Remarks) -> None:
        for row, texts in other.notes.items():
            self.notes.setdefault(row, []).extend(texts)
        for text in other.warnings:
            self.warn(text)
        self.infos.extend(other.infos)
