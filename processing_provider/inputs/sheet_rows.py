"""The hidden rows and merged cells of a sheet, of which QGIS shows no sign."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence

from ...core.i18n import listing, plural, quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.column import is_missing
from ...core.tables.row_numbers import number_in
from .layer_table import LayerTable, field_values
from .origin import Origin
from .spreadsheets import open_workbook


def mend_sheet_rows(
    table: LayerTable, origin: Origin, remarks: Remarks, progress: Progress
) -> None:
    """Warn of hidden rows, and put a merged name or key into each of its rows."""
    if (workbook := open_workbook(origin)) is None:
        return
    rows = workbook.rows(origin.layer_name, progress)
    if hidden := [own.id() for own in table.features if own.id() in rows.hidden]:
        remarks.warn(
            plural(
                len(hidden),
                "One row of {layer} that is hidden or filtered out in the sheet was read too: row "
                "{rows}. Delete it if it should not count.",
                "{Spelled} rows of {layer} that are hidden or filtered out in the sheet were read "
                "too: rows {rows}. Delete them if they should not count.",
                layer=quoted(table.name),
                rows=listing(hidden),
            )
        )
    for column in sorted({column for column, _ in rows.merged} & origin.file_columns.keys()):
        spans = [span for own, span in rows.merged if own == column]
        _fill_down(table, origin.file_columns[column], spans, remarks)


def _fill_down(table: LayerTable, position: int, spans: Sequence[range], remarks: Remarks) -> None:
    """A number is taken for a key only in the first column. An amount must not count twice."""
    values = field_values(table.features, position)
    columns_before = (field_values(table.features, n) for n in range(position))
    is_first = all(all(map(is_missing, own)) for own in columns_before)
    by_id = {feature.id(): row for row, feature in enumerate(table.features)}
    ids = sorted(by_id)
    unfilled = []
    for span in spans:
        top = by_id.get(span.start)
        beneath = ids[bisect_left(ids, span.start + 1) : bisect_left(ids, span.stop)]
        empty = [key for key in beneath if is_missing(values[by_id[key]])]
        if top is None or (number_in(values[top]) and not is_first):
            unfilled += empty
            continue
        for key in empty:
            table.features[by_id[key]].setAttribute(position, values[top])
    if unfilled:
        remarks.warn(
            tr(
                "Field {field} of {layer} has merged cells, whose value counts only in their "
                "first row, and not in row {rows}. If it holds for each row, write it into each.",
                field=quoted(table.field_names[position]),
                layer=quoted(table.name),
                rows=listing(sorted(unfilled)),
            )
        )
