"""A small table that is typed into the dialog, or else given as a layer or spreadsheet."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterMatrix

from ...core.errors import InputError
from ...core.i18n import listing, quoted, tr
from ...core.tables.fields import InputField
from . import parameters as p

if TYPE_CHECKING:
    from ...core.tables.table import Table
    from .run import Run

_Rows = Sequence[Sequence[object]]


@dataclass(frozen=True)
class EditableTable:
    """`matrix` and `layer` are the names of the two parameters.

    `translated` gives the `default` in the user's language, for the dialog to offer.
    """

    matrix: str
    layer: str
    fields: Sequence[InputField]
    default: _Rows = ()
    translated: Callable[[], _Rows] | None = None
    may_be_empty: bool = False

    def parameters(
        self, matrix_label: str, layer_label: str, headers: Sequence[str], help_text: str
    ) -> list[p.Parameter]:
        rows = max(len(self.default), 1)
        typed = QgsProcessingParameterMatrix(
            self.matrix, matrix_label, rows, False, headers, self._offered_cells or None, True
        )
        instead = tr("Instead of the above, with the fields {fields}.", fields=listing(self._keys))
        return [
            p.helped(typed, help_text),
            p.source(self.layer, layer_label, instead, p.ANY_TABLE, optional=True),
        ]

    def read(self, run: Run, in_words: Callable[[Sequence[str]], str] = " | ".join) -> Table | None:
        """None if the user has left the default as it is. The report has each row `in_words`."""
        from ...core.tables.labels import as_text
        from ..inputs.layer_table import without_null
        from ..inputs.typed_table import TypedTable

        if run.given(self.layer):
            reason = tr("{label} was used instead.", label=quoted(run.label(self.layer)))
            run.without_effect(self.matrix, reason)
            return run.table(self.layer, run.progress.part(0, 0))
        run.heed(self.matrix)
        cells = run.algorithm.parameterAsMatrix(run.parameters, self.matrix, run.context)
        texts = ["" if without_null(cell) is None else as_text(cell).strip() for cell in cells]
        if self.may_be_empty and not any(texts):
            return None
        label = run.label(self.matrix)
        width = len(self.fields)
        if len(texts) % width or not any(texts):
            raise InputError(
                tr(
                    "Fill in the table {name}, with {count} values a row: {fields}.",
                    name=quoted(label),
                    count=width,
                    fields=listing(self._keys),
                )
            )
        every_row = (texts[start : start + width] for start in range(0, len(texts), width))
        rows = {number: row for number, row in enumerate(every_row, 1) if any(row)}
        run.used[label] = "\n".join(map(in_words, rows.values()))
        if texts in (_cells(self.default), self._offered_cells):
            return None
        return TypedTable(label, self._keys, rows, run.decimal_mark)

    @property
    def _keys(self) -> list[str]:
        return [field.key for field in self.fields]

    @property
    def _offered_cells(self) -> list[str]:
        return _cells(self.translated() if self.translated else self.default)


def _cells(rows: _Rows) -> list[str]:
    cells = (cell for row in rows for cell in row)
    return [f"{cell:g}" if isinstance(cell, float) else str(cell) for cell in cells]
