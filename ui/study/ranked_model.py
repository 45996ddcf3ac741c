"""The ranked list as a Qt model."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.PyQt.QtCore import QModelIndex, QObject, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPixmap

from ...core.study.ranked_list import ListColumn, ListQuery, RankedList
from ...processing_provider.outputs.styles.views import RISK_COLOURS
from .page_parts import as_tooltip
from .station_table import TOP, StationsModel

_Role, _Align, _Order = Qt.ItemDataRole, Qt.AlignmentFlag, Qt.SortOrder
_OF_WORDS = (ListColumn.NAME, ListColumn.FATE)


class RankedModel(StationsModel):
    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.ranked: RankedList | None = None
        self.query = ListQuery()
        self.columns: list[ListColumn] = []
        self._swatches = [_swatch(own) for own in ("transparent", *RISK_COLOURS)]

    def show_list(self, ranked: RankedList | None, query: ListQuery) -> None:
        self.beginResetModel()
        self.columns = ranked.columns if ranked else []
        self.ranked, self.query = ranked, query
        self.rows = ranked.rows(query) if ranked else np.zeros(0, dtype=np.int64)
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = _Order.AscendingOrder) -> None:
        if column not in range(len(self.columns)):
            return
        descending = order == _Order.DescendingOrder
        query = replace(self.query, order=self.columns[column], descending=descending)
        if query != self.query:
            self.show_list(self.ranked, query)

    def columnCount(self, parent: QModelIndex = TOP) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> object:
        if self.ranked is None or not index.isValid():
            return None
        row, column = int(self.rows[index.row()]), self.columns[index.column()]
        if role == _Role.DisplayRole:
            return self.ranked.text(row, column)
        if role == _Role.TextAlignmentRole:
            side = _Align.AlignLeft if column in _OF_WORDS else _Align.AlignRight
            return int(side | _Align.AlignVCenter)
        if role == _Role.DecorationRole and column is ListColumn.PRIORITY:
            return self._swatches[self.ranked.risk_class(row) or 0]
        if role == _Role.ToolTipRole and column is ListColumn.PRIORITY:
            return as_tooltip(self.ranked.risk_text(row))
        if role == _Role.ToolTipRole:
            return as_tooltip(self.ranked.text(row, column))
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> object:
        if orientation != Qt.Orientation.Horizontal or section not in range(len(self.columns)):
            return None
        column = self.columns[section]
        if role == _Role.DisplayRole:
            return column.heading
        if role == _Role.ToolTipRole:
            return as_tooltip(column.meaning)
        if role == _Role.InitialSortOrderRole:
            return _Order.DescendingOrder if column.is_worst_when_high else _Order.AscendingOrder
        return None


def _swatch(colour: str) -> QPixmap:
    """With an outline, since the lightest and the darkest class each vanish in one theme."""
    swatch = QPixmap(10, 10)
    swatch.fill(QColor(colour))
    painter = QPainter(swatch)
    painter.setPen(QColor("#909090"))
    painter.drawRect(0, 0, 9, 9)
    painter.end()
    return swatch
