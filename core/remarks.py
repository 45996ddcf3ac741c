"""What a calculation has to say beside its numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from .errors import GridRiskError
from .i18n import quoted, tr

if TYPE_CHECKING:
    from .arrays import Bools
    from .maps.depth_classes import HeldClass

Notes = dict[int, list[str]]


@dataclass(frozen=True)
class FieldUse:
    """The fields that were read for some purpose, and whether they were found by their names.

    Attributes:
        unit: What a units row or the cells' format says, which the field's name does not show.
        coded: The field stores codes, and shows labels for them.
    """

    fields: str
    by_name: bool
    unit: str = ""
    coded: bool = False

    @property
    def description(self) -> str:
        """For the report's list of inputs."""
        return self._with_details(self.fields)

    def announcement(self, purpose: str) -> str:
        """For the log, where the user did not choose the field."""
        field = self._with_details(quoted(self.fields))
        return tr("{purpose}: using {field}.", purpose=purpose, field=field)

    def _with_details(self, name: str) -> str:
        if self.coded:
            return tr("{field}, by the labels of its codes", field=name)
        if self.unit and f"({self.unit})" not in name:
            return tr("{field}, in {unit}", field=name, unit=self.unit)
        return name


@dataclass(frozen=True)
class LabelUse:
    """For a field of labels: the number that each `known` one stands for, and the others in it."""

    known: Mapping[str, float]
    unknown: tuple[str, ...]


@dataclass
class Remarks:
    """`notes` maps the position of a table's row to what was wrong or assumed for it.

    `warnings` and `infos` speak of the analysis as a whole, and `used` says for each purpose which
    field was read. `labels` go by the names of the fields that were read as labels, and
    `classes` by the codes, labels or colours that a flood map holds or seems to hold.
    """

    notes: Notes = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    infos: list[str] = field(default_factory=list)
    used: dict[str, FieldUse] = field(default_factory=dict)
    labels: dict[str, LabelUse] = field(default_factory=dict)
    classes: dict[str, HeldClass] = field(default_factory=dict)

    def note(self, where: Bools, text: str | Callable[[int], str]) -> None:
        """Note a text, or a text made from its position, for each row in `where`."""
        from .arrays import rows_in  # It brings numpy, which QGIS's start can do without.

        for row in rows_in(where):
            self.add(row, text if isinstance(text, str) else text(row))

    def add(self, row: int, text: str) -> None:
        if text not in (own := self.notes.setdefault(row, [])):
            own.append(text)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def inform(self, text: str) -> None:
        if text not in self.infos:
            self.infos.append(text)

    def about_another_table(self, notes: Notes | None = None) -> Remarks:
        """Remarks with notes of their own, which begin as a copy of `notes`.

        Whatever they say of the whole analysis is said here too.
        """
        own = {row: list(texts) for row, texts in (notes or {}).items()}
        return Remarks(
            notes=own,
            warnings=self.warnings,
            infos=self.infos,
            used=self.used,
            labels=self.labels,
            classes=self.classes,
        )

    def extend(self, other: Remarks) -> None:
        """Take over everything that was said about the same table."""
        for row, texts in other.notes.items():
            self.notes.setdefault(row, []).extend(texts)
        for text in other.warnings:
            self.warn(text)
        for text in other.infos:
            self.inform(text)
        self.used.update(other.used)
        self.labels.update(other.labels)
        self.classes.update(other.classes)

    def copy(self) -> Remarks:
        copied = Remarks()
        copied.extend(self)
        return copied

    @contextmanager
    def kept_on_error(self) -> Iterator[None]:
        """Hand these remarks to an error that ends the work, so that they are not lost with it."""
        try:
            yield
        except GridRiskError as error:
            inner = error.remarks
            error.remarks = self.copy()
            if inner is not None:
                error.remarks.about_another_table().extend(inner)
            raise
