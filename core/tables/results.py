"""The tables that an analysis gives."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, finite_rows
from ..geometry.crs import Crs
from ..remarks import Notes
from .fields import ResultField


@dataclass(frozen=True, eq=False, repr=False)
class ResultTable(Mapping[str, NDArray[Any]]):
    """A mapping from the names of result fields to arrays of one length.

    Numbers are floats, also whole ones, and NaN where they are unknown; an unknown text is empty.
    A table that has a row for each row of an input keeps their order.

    Attributes:
        values_by_field: The columns in their order, each under its declaration.
        notes: What was wrong or assumed, by the position of the row.
        xy: For a table of new points, where each lies; NaN for nowhere.
        courses: For a table of new lines, the vertices of each; none for nowhere.
        crs: That of `xy` or `courses`.

    >>> from gridrisk.core.i18n import Phrase
    >>> hours = ResultField("off_h", Phrase("Time without power (h)"), unit="h")
    >>> table = ResultTable({hours: [0.75, None]})
    >>> table["off_h"].tolist(), table.field("off_h").unit
    ([0.75, nan], 'h')
    """

    values_by_field: Mapping[ResultField, Any]
    notes: Notes = field(default_factory=dict)
    xy: Floats | None = None
    crs: Crs | None = None
    courses: Sequence[Floats] | None = None

    def __post_init__(self) -> None:
        arrays = {own: _as_array(own, values) for own, values in self.values_by_field.items()}
        if len({len(values) for values in arrays.values()}) > 1:
            raise ValueError("The columns of a result table differ in length.")
        if len({own.name for own in arrays}) < len(arrays):
            raise ValueError("A result table has two fields of one name.")
        object.__setattr__(self, "values_by_field", arrays)

    @classmethod
    def from_rows(
        cls, fields: Sequence[ResultField], rows: Sequence[Mapping[ResultField, Any]]
    ) -> ResultTable:
        """For a table that is made row by row, and may have none."""
        return cls({own: [row[own] for row in rows] for own in fields})

    def __getitem__(self, name: str | ResultField) -> NDArray[Any]:
        return self.values_by_field[self.field(name)]

    def __iter__(self) -> Iterator[str]:
        return (own.name for own in self.values_by_field)

    def __len__(self) -> int:
        """The number of columns, as of any mapping; see `row_count`."""
        return len(self.values_by_field)

    def __repr__(self) -> str:
        return f"<ResultTable of {self.row_count} rows: {', '.join(self)}>"

    @property
    def fields(self) -> list[ResultField]:
        return list(self.values_by_field)

    @property
    def row_count(self) -> int:
        return len(next(iter(self.values_by_field.values()), ()))

    def shapes(self) -> list[Any] | None:
        """Each row's point or vertices as plain lists, or None; None for a table without any."""
        if self.courses is not None:
            return [course.tolist() or None for course in self.courses]
        if self.xy is None:
            return None
        return [xy if known else None for xy, known in zip(self.xy.tolist(), finite_rows(self.xy))]

    def field(self, name: str | ResultField) -> ResultField:
        """The declaration of a column, with its `label` and `unit`."""
        wanted = name.name if isinstance(name, ResultField) else name
        for own in self.values_by_field:
            if own.name == wanted:
                return own
        raise KeyError(wanted)

    def family(self, declared: ResultField) -> list[ResultField]:
        """The fields that a declaration such as `depth_N` stands for here, in order."""
        found: list[ResultField] = []
        while (name := declared.numbered(len(found) + 1).name) in self:
            found.append(self.field(name))
        return found

    def rows(self) -> list[dict[str, Any]]:
        """Each row by the names of its fields; whole numbers that are known come as `int`."""
        columns = {own.name: _as_list(own, values) for own, values in self.values_by_field.items()}
        return [dict(zip(columns, row)) for row in zip(*columns.values())]

    def only(self, fields: Sequence[ResultField]) -> ResultTable:
        return replace(self, values_by_field={self.field(own): self[own] for own in fields})

    def without(self, fields: Sequence[ResultField]) -> ResultTable:
        names = {own.name for own in fields}
        return self.only([own for own in self.fields if own.name not in names])

    def with_columns(self, more: Mapping[ResultField, Any]) -> ResultTable:
        return replace(self, values_by_field={**self.values_by_field, **more})

    def with_notes(self, more: Notes) -> ResultTable:
        rows = sorted({*self.notes, *more})
        notes = {row: [*self.notes.get(row, ()), *more.get(row, ())] for row in rows}
        return replace(self, notes=notes)


def _as_array(declared: ResultField, values: Any) -> NDArray[Any]:
    if declared.kind is not str:
        return np.asarray(values, dtype=float)
    if isinstance(values, np.ndarray) and values.dtype.kind == "U":
        return values
    # As objects: an array of `str` would give every row the room of the longest text.
    return np.array(["" if value is None else str(value) for value in values], dtype=object)


def _as_list(declared: ResultField, values: NDArray[Any]) -> list[Any]:
    if declared.kind is int:
        return [int(value) if np.isfinite(value) else value for value in values.tolist()]
    return values.tolist()
