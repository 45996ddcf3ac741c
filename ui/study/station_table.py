"""A table of stations that fits into a narrow dock, and is tied both ways to the selection."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, QObject, QSize, Qt
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from ...core.arrays import Ints
from .page_parts import SMALL
from .session import StudySession

NAME_COLUMN = 1
TOP = QModelIndex()
_MEASURED_LINES = 60
_PADDING, _FRAME, _ARROW, _SWATCH = 9, 4, 16, 16
_SHORTEST_NAME = "Dorfplatz 12"


class StationsModel(QAbstractTableModel):
    """`rows` are the stations in view, in their order. A line is a position among them."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.rows: Ints = np.zeros(0, dtype=np.int64)

    def rowCount(self, parent: QModelIndex = TOP) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def line_of(self, row: int | None) -> int | None:
        if row is None:
            return None
        lines = np.flatnonzero(self.rows == row)
        return int(lines[0]) if len(lines) else None


class StationTable(QTableView):
    """All lines are equally high, and only the first are measured, so that none asks for all."""

    def __init__(self, model: StationsModel, session: StudySession) -> None:
        super().__init__()
        self._model, self._session = model, session
        self.setModel(model)
        font = self.font()
        font.setPointSizeF(SMALL * font.pointSizeF())
        self.setFont(font)
        self.horizontalHeader().setFont(font)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # Names often differ only at their end.
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.horizontalHeader().setHighlightSections(False)
        lines = self.verticalHeader()
        lines.hide()
        lines.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        lines.setMinimumSectionSize(1)
        lines.setDefaultSectionSize(self.fontMetrics().height() + 6)
        model.modelReset.connect(self._fit_columns)
        model.modelReset.connect(self._mark_station)
        self.selectionModel().selectionChanged.connect(self._pick_station)
        session.stationChanged.connect(self._follow_station)

    def sizeHint(self) -> QSize:
        return QSize(200, 5 * self.verticalHeader().defaultSectionSize())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_names()

    def _fit_columns(self) -> None:
        model, header = self._model, self.horizontalHeader()
        width_of = self.fontMetrics().horizontalAdvance
        lines = range(min(model.rowCount(), _MEASURED_LINES))
        for column in range(model.columnCount()):
            heading = model.headerData(column, Qt.Orientation.Horizontal).split("\n")
            is_sorted = header.isSortIndicatorShown() and header.sortIndicatorSection() == column
            widths = [width_of(text) + (_ARROW if is_sorted else _FRAME) for text in heading]
            widths += [width_of(model.index(line, column).data()) for line in lines]
            if column == 0:  # The longest priority may be far down.
                widths.append(width_of(f"{model.rowCount():,}") + _SWATCH)
            header.resizeSection(column, max(widths) + _PADDING)
        self._fit_names()

    def _fit_names(self) -> None:
        """They take the rest of the width. If that is too little, the table scrolls sideways."""
        header = self.horizontalHeader()
        rest = self.viewport().width() - header.length() + header.sectionSize(NAME_COLUMN)
        least = self.fontMetrics().horizontalAdvance(_SHORTEST_NAME)
        header.resizeSection(NAME_COLUMN, max(rest, least))

    def _pick_station(self) -> None:
        for index in self.selectionModel().selectedRows():
            self._session.select_station(int(self._model.rows[index.row()]))

    def _mark_station(self) -> None:
        """Without scrolling to it: who sorts the list wants to see its top."""
        self.setAutoScroll(False)
        if (line := self._model.line_of(self._session.station)) is None:
            self.selectionModel().clear()
        else:
            self.selectRow(line)
        self.setAutoScroll(True)

    def _follow_station(self) -> None:
        self._mark_station()
        self.scrollTo(self.currentIndex())
