"""A table that was typed into a dialog."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.remarks import Remarks
from ...core.tables.choices import DecimalMark
from ...core.tables.column import Column
from ...core.tables.fields import InputField
from ...core.tables.frames import FrameTable
from ...core.tables.table import Table


class TypedTable(FrameTable):
    """The filled rows of a table in the dialog, by their numbers. Its fields need no finding."""

    def __init__(
        self,
        name: str,
        keys: Sequence[str],
        rows: Mapping[int, Sequence[str]],
        decimal_mark: DecimalMark,
    ) -> None:
        columns = zip(keys, zip(*rows.values()))
        super().__init__(name, {key: Column(key, values, decimal_mark) for key, values in columns})
        self._numbers = list(rows)

    def row_number(self, position: int) -> int:
        return self._numbers[position]

    def find(
        self, wanted: InputField, remarks: Remarks, *, like: Table | None = None
    ) -> Column | None:
        return self.column(wanted.key) if wanted.key in self.field_names else None
