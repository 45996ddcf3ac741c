"""The plan's list as a Qt model."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QModelIndex, QObject, Qt
from qgis.PyQt.QtGui import QFont

from ...core.study.measure_trials import plan_text
from ...core.study.plan_overview import PlanList
from .page_parts import as_tooltip
from .station_table import NAME_COLUMN, TOP, StationsModel

_MEASURE_COLUMN = 2
_Role, _Align = Qt.ItemDataRole, Qt.AlignmentFlag


class PlanModel(StationsModel):
    """A forced measure is bold, and the reason for having none is in italics."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.listed: PlanList | None = None
        self._names: Sequence[str] = ()

    def show_list(self, listed: PlanList, names: Sequence[str]) -> None:
        self.beginResetModel()
        self.listed, self.rows, self._names = listed, listed.rows, names
        self.endResetModel()

    def columnCount(self, parent: QModelIndex = TOP) -> int:
        return 0 if parent.isValid() else len(PlanList.headings())

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> object:
        if self.listed is None or not index.isValid():
            return None
        row, column = int(self.rows[index.row()]), index.column()
        if role == _Role.DisplayRole:
            return self.listed.cells(row, self._names[row])[column]
        if role == _Role.TextAlignmentRole:
            side = (
                _Align.AlignLeft if column in (NAME_COLUMN, _MEASURE_COLUMN) else _Align.AlignRight
            )
            return int(side | _Align.AlignVCenter)
        if role == _Role.ToolTipRole:
            is_name = column == NAME_COLUMN
            return as_tooltip(self._names[row] if is_name else plan_text(self.listed.results, row))
        if role == _Role.FontRole and column == _MEASURE_COLUMN:
            font = QFont()
            font.setBold(self.listed.is_forced(row))
            font.setItalic(not self.listed.has_measure(row))
            return font
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> object:
        if orientation == Qt.Orientation.Horizontal and role == _Role.DisplayRole:
            return PlanList.headings()[section]
        return None
