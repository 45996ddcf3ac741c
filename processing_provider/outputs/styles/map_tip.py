"""The map tip, as a QGIS template. Names and attribute values stay text in it."""

from __future__ import annotations

import html

from qgis.core import QgsExpression

from ....core.i18n import decimal_mark
from ....core.tables.fields import NOTE
from .views import Cell, Look

_CSS = "* {font: 9pt sans-serif} b {font-weight: bold} td {padding-right: 8px; white-space: nowrap}"


def map_tip(look: Look) -> str:
    width = max(map(len, look.tip))
    rows = [
        "".join(
            f'<td colspan="{width - len(row) + 1 if n == len(row) else 1}">{_cell(cell)}</td>'
            for n, cell in enumerate(row, 1)
        )
        for row in look.tip
    ]
    title = f"<b>{_escaped(look.title_field)}</b>" if look.title_field else ""
    table = "".join(f"<tr>{row}</tr>" for row in rows)
    return f"<style>{_CSS}</style>{title}<table>{table}</table><i>{_escaped(NOTE.name)}</i>"


def _cell(cell: Cell) -> str:
    if isinstance(cell, str):
        return _text(cell)
    if cell.decimals < 0 and cell.view is None:
        return _escaped(cell.field)
    column = _column(cell.field)
    if cell.view is not None:
        cases = (
            f"WHEN {column} = {_literal(c.value)} THEN {_literal(_text(c.label))}"
            for c in cell.view.categories
        )
        return f"[% CASE {' '.join(cases)} ELSE {_literal(_text(cell.view.unknown))} END %]"
    locale = "'de'" if decimal_mark() == "," else "'en'"
    return f"[% coalesce(format_number({column}, {cell.decimals}, {locale}), '–') %]"


def _text(text: str) -> str:
    """A percent sign could open or close an expression."""
    return html.escape(text).replace("%", "&#37;")


def _literal(value: int | str) -> str:
    """Even within quotation marks, `%]` would end the expression."""
    written = QgsExpression.quotedValue(value)
    return "({})".format(written.replace("%]", "%' || ']")) if "%]" in written else written


def _column(field: str) -> str:
    if "%]" in field:
        return f"attribute($currentfeature, {_literal(field)})"
    return QgsExpression.quotedColumnRef(field)


def _escaped(field: str) -> str:
    value = f"replace(to_string({_column(field)}), '&', '&amp;')"
    return f"[% replace(replace({value}, '<', '&lt;'), '>', '&gt;') %]"
