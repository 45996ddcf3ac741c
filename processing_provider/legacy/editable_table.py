"""A small table that is typed into the dialog, or else given as a layer or spreadsheet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qgis.core import QgsProcessingParameterMatrix

from ...core.errors import InputError
from ...core.i18n import listing, quoted, tr
from ...core.tables.column import Column, DecimalMark
from ...core.tables.labels import as_text
from ..framework import parameters as p
from .layer_table import without_null
from .run import Run


@dataclass(frozen=True)
class Rows:
    """`numbers` are those by which the user finds the rows."""

    name: str
    columns: dict[str, Column]
    numbers: list[int]
    is_default: bool = False


@dataclass(frozen=True)
class EditableTable:
    """`matrix` and `layer` are the two parameters; `fields` gives each column's other names."""

    matrix: str
    layer: str
    fields: Mapping[str, Sequence[str]]
    default: Sequence[Sequence[object]] = ()
    optional: Sequence[str] = ()

    def parameters(
        self, labels: tuple[str, str], headers: Sequence[str], help_text: str
    ) -> list[p.Parameter]:
        rows = max(len(self.default), 1)
        typed = QgsProcessingParameterMatrix(
            self.matrix, labels[0], rows, False, headers, self._cells or None, True
        )
        instead = tr("Instead of the above, with the fields {fields}.", fields=listing(self.fields))
        return [
            p.helped(typed, help_text),
            p.source(self.layer, labels[1], instead, p.ANY_TABLE, optional=True),
        ]

    def read(self, run: Run) -> Rows:
        if run.parameters.get(self.layer):
            return layer_rows(run, self.layer, self.fields, self.optional)
        cells = run.algorithm.parameterAsMatrix(run.parameters, self.matrix, run.context)
        texts = ["" if without_null(cell) is None else as_text(cell).strip() for cell in cells]
        label, width = run.label(self.matrix), len(self.fields)
        if len(texts) % width or not any(texts):
            raise InputError(
                tr(
                    "Fill in the table {name}, with {count} values a row: {fields}.",
                    name=quoted(label),
                    count=width,
                    fields=listing(self.fields),
                )
            )
        rows = {n + 1: texts[n * width : (n + 1) * width] for n in range(len(texts) // width)}
        rows = {n: row for n, row in rows.items() if any(row)}
        mark = DecimalMark(run.choice(p.DECIMAL_MARK))
        run.used[label] = "\n".join(" | ".join(row) for row in rows.values())
        columns = {
            name: Column(name, values, mark)
            for name, values in zip(self.fields, zip(*rows.values()))
        }
        return Rows(label, columns, list(rows), texts == self._cells)

    @property
    def _cells(self) -> list[str]:
        return [as_text(cell) for row in self.default for cell in row]


def layer_rows(
    run: Run, name: str, fields: Mapping[str, Sequence[str]], optional: Sequence[str]
) -> Rows:
    table = run.table(name, run.progress.part(0, 0))
    found = {
        field: run.column(table, None, (field, *more), f"{table.name}: {field}")
        for field, more in fields.items()
    }
    if lacking := [field for field in fields if not found[field] and field not in optional]:
        raise InputError(
            tr(
                "Layer {layer} lacks the fields {lacking}. It has: {fields}.",
                layer=quoted(table.name),
                lacking=listing(lacking),
                fields=listing(table.field_names, 40),
            )
        )
    columns = {field: column for field, column in found.items() if column}
    return Rows(table.name, columns, [table.row_number(row) for row in range(len(table))])
