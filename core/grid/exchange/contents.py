"""What a file holds, in pandapower's tables and terms, whichever format it came in."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...i18n import quoted, tr


@dataclass(frozen=True)
class FileTable:
    """One kind of element. Other tables refer to its rows by their `ids`.

    Where a method takes a `default`, the column may be absent; otherwise that is an error.
    """

    name: str
    ids: Sequence[Any] = ()
    columns: Mapping[str, Sequence[Any]] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.ids)

    def values(self, column: str) -> Sequence[Any]:
        if len(self) and column not in self.columns:
            raise InputError(
                tr(
                    "The file's table {table} lacks the column {column}. Export the grid again.",
                    table=quoted(self.name),
                    column=quoted(column),
                )
            )
        return self.columns.get(column, ())

    def numbers(self, column: str, default: float | None = None) -> Floats:
        """NaN for an empty cell."""
        if default is not None and column not in self.columns:
            return np.full(len(self), default, dtype=float)
        values = self.values(column)
        for row, value in enumerate(values):
            if value is not None and not isinstance(value, (int, float)):
                raise self._unreadable(column, row)
        numbers = np.array(values, dtype=float)
        return np.where(np.isfinite(numbers), numbers, np.nan)

    def flags(self, column: str, *, default: bool | None = None) -> Bools:
        """An empty cell is no, as in pandapower, but only in a column whose default is no."""
        if default is not None and column not in self.columns:
            return np.full(len(self), default)
        values = self.values(column)
        for row, value in enumerate(values):
            if value not in (True, False) and not (value is None and default is False):
                raise self._unreadable(column, row)
        return np.array(values, dtype=bool)

    def texts(self, column: str) -> Any:
        """An array of objects, with empty texts where the cell or the whole column is empty."""
        values = self.columns.get(column, [None] * len(self))
        return np.array(["" if own is None else str(own).strip() for own in values], dtype=object)

    def with_column(self, column: str, values: Sequence[Any]) -> FileTable:
        return FileTable(self.name, self.ids, {**self.columns, column: values})

    @property
    def in_service(self) -> Bools:
        return self.flags("in_service", default=True)

    def rows_of(self, ids: Sequence[Any]) -> Ints:
        """-1 for an id that the table lacks."""
        rows = [
            self._rows.get(own, -1) if isinstance(own, (int, float, str)) else -1 for own in ids
        ]
        return np.array(rows, dtype=np.int64)

    @cached_property
    def _rows(self) -> dict[Any, int]:
        return {own: row for row, own in enumerate(self.ids)}

    def _unreadable(self, column: str, row: int) -> InputError:
        return InputError(
            tr(
                "In the file's table {table}, element {element} has the {column} {value}, which "
                "cannot be read. Correct it, and export the grid again.",
                table=quoted(self.name),
                element=self.ids[row],
                column=column,
                value=quoted(
                    "" if self.columns[column][row] is None else self.columns[column][row]
                ),
            )
        )


@dataclass(frozen=True)
class FileContents:
    """A whole file.

    Attributes:
        description: Its format, for the log.
        bus_xy: Where each bus lies; NaN where the file does not say.
        courses: The vertices of each line; none where the file does not say.
        crs: What the file calls the CRS of those; empty if nothing.
        result_pu: Each bus's voltage in the load flow that was saved with the file, or NaN.
        set_points: The voltage in pu that a tap controller holds, by the transformer's table, its
            id and its side.
    """

    description: str
    tables: Mapping[str, FileTable]
    frequency_hz: float
    bus_xy: Floats
    courses: Sequence[Floats]
    result_pu: Floats
    set_points: Mapping[tuple[str, Any, str], float]
    crs: str = ""

    def __getitem__(self, name: str) -> FileTable:
        """A table that the file lacks has no rows."""
        return self.tables.get(name, FileTable(name))

    def buses_of(self, table: FileTable, *columns: str) -> Ints:
        """A row of bus positions for each element; -1 for a bus that the file lacks."""
        return np.column_stack([self["bus"].rows_of(table.values(own)) for own in columns])
