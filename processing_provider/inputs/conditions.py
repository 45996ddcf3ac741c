"""An expression that is true, false or unknown for each feature of a table."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsFields

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.i18n import quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.column import Column
from ...core.tables.flags import read_flags
from ...core.tables.numbers import read_numbers
from .fields import make_field
from .layer_table import LayerTable, without_null


def evaluate(
    text: str,
    label: str,
    table: LayerTable,
    context: QgsExpressionContext,
    remarks: Remarks,
    progress: Progress,
) -> Floats:
    """1, 0 or NaN for each feature. `label` is what messages call the expression."""
    expression = QgsExpression(text)
    if expression.hasParserError():
        raise _error(label, table, expression.parserErrorString())
    used = {table.field_name(n) for n in expression.referencedColumns() if not n.startswith("#!")}
    fields, numbers = _with_numbers(table, used, remarks)
    context.setFields(fields)
    if not expression.prepare(context) and expression.hasEvalError():
        raise _error(label, table, expression.evalErrorString())
    values = []
    errors = {}
    for row, feature in enumerate(progress.each(table.features, len(table))):
        own = QgsFeature(feature)
        own.setFields(fields, False)
        for position, column in numbers.items():
            own.setAttribute(position, column[row])
        context.setFeature(own)
        values.append(without_null(expression.evaluate(context)))
        if expression.hasEvalError():
            errors[row] = expression.evalErrorString()
            remarks.add(row, f"{label}: {errors[row]}")
    if len(errors) == len(table):
        raise _error(label, table, errors[0])
    if any(isinstance(value, float) and 0 < value < 1 for value in values):
        raise _error(
            label, table, tr("It gives fractions, not yes or no. Compare it, as in >= 0.5.")
        )
    return read_flags(Column(label, values), remarks, {"1": 1.0})


def _with_numbers(
    table: LayerTable, used: set[str], remarks: Remarks
) -> tuple[QgsFields, dict[int, list[float | None]]]:
    """QGIS would compare the text `0,6` with 0.5 letter by letter, and find it smaller."""
    fields = QgsFields()
    numbers = {}
    for position, field in enumerate(table.fields):
        column = table.column(field.name()) if field.name() in used else Column("", [])
        texts = [value for value in column.values if isinstance(value, str)]
        if any(text.replace(",", "", 1).strip(" -").isdigit() and "," in text for text in texts):
            found = read_numbers(column, own := Remarks())
            if found.invalid.sum() < len(texts) / 2:
                numbers[position] = [None if np.isnan(v) else v for v in found.values.tolist()]
                remarks.extend(own)
        fields.append(make_field(field.name(), float) if position in numbers else field)
    return fields, numbers


def _error(label: str, table: LayerTable, reason: str) -> InputError:
    return InputError(
        tr(
            "The expression {label} cannot be used on {layer}: {reason}",
            label=quoted(label),
            layer=quoted(table.name),
            reason=reason.strip(),
        )
    )
