"""An editable table of some list in the model: terms, criteria, station types and the like."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHeaderView, QMessageBox, QTableView, QWidget

from ...core.errors import GridRiskError
from ...core.i18n import number, plural, tr
from ...core.risk import Model, editing
from ...core.risk.wording import display_name
from . import widgets as w
from .draft import Draft, Edit

_TOP = QModelIndex()
_Role = Qt.ItemDataRole


@dataclass(frozen=True)
class EditorColumn:
    """A column: the part of each record at `path`, which may be a number, a text or a list of them.

    `put(model, row, value)` replaces the plain change where other parts must follow.
    """

    title: str
    path: editing.Path
    put: Callable[[Model, int, Any], Model] | None = None
    tip: str = ""


class _Table(QAbstractTableModel):
    def __init__(self, draft: Draft, parent: QObject) -> None:
        super().__init__(parent)
        self.draft = draft
        self.path: editing.Path = ()
        self.fields: Sequence[EditorColumn] = ()
        self.records: Sequence[Any] = ()

    def rowCount(self, parent: QModelIndex = _TOP) -> int:
        return 0 if parent.isValid() else len(self.records)

    def columnCount(self, parent: QModelIndex = _TOP) -> int:
        return 0 if parent.isValid() else len(self.fields)

    def flags(self, index: QModelIndex) -> Qt.ItemFlags:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> object:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.fields):
            return None
        field = self.fields[section]
        return {_Role.DisplayRole: field.title, _Role.ToolTipRole: field.tip or None}.get(role)

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> object:
        if role not in (_Role.DisplayRole, _Role.EditRole):
            return None
        field = self.fields[index.column()]
        value = editing.part(self.records[index.row()], field.path)
        if isinstance(value, str):
            return display_name(value) if field.path == ("name",) else value
        return w.joined(value) if isinstance(value, tuple) else number(value, digits=12)

    def setData(self, index: QModelIndex, value: object, role: int = _Role.EditRole) -> bool:
        field = self.fields[index.column()]
        text = str(value).strip()
        if text == self.data(index):
            return True
        old = editing.part(self.records[index.row()], field.path)

        def edit(model: Model) -> Model:
            read = (
                str
                if isinstance(old, str)
                else w.split
                if isinstance(old, tuple)
                else w.typed_number
            )
            if field.put:
                return field.put(model, index.row(), read(text))
            return editing.changed(model, (*self.path, index.row(), *field.path), read(text))

        return self.draft.apply(edit)


class TableEditor(QWidget):
    """Call `show_list` on every change of the draft."""

    selected = pyqtSignal()

    def __init__(
        self, draft: Draft, add: Edit, remove: Callable[[Model, int], Model], *more: QWidget
    ) -> None:
        super().__init__()
        self._draft = draft
        self._add = add
        self._remove = remove
        self.table = _Table(draft, self)
        self.view = QTableView()
        self.view.setModel(self.table)
        self.view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.view.setWordWrap(False)
        self._resetting = False
        self.view.selectionModel().currentRowChanged.connect(self._tell)
        self.add_button = w.button(tr("Add"), self.add)
        self.remove_button = w.button(tr("Remove"), self.remove)
        self.setLayout(
            w.column((self.view, 1), w.row(self.add_button, self.remove_button, *more, None))
        )
        self.layout().setContentsMargins(0, 0, 0, 0)

    @property
    def current(self) -> int:
        return max(self.view.currentIndex().row(), 0)

    def show_list(
        self, path: editing.Path, fields: Sequence[EditorColumn], fewest: int = 1
    ) -> None:
        table = self.table
        records = editing.part(self._draft.model, path)
        if (table.path, len(table.records)) == (path, len(records)):
            table.records = records
            table.fields = fields
            table.dataChanged.emit(
                table.index(0, 0), table.index(len(records) - 1, len(fields) - 1)
            )
        else:
            current = min(self.current, len(records) - 1)
            self._resetting = True
            table.beginResetModel()
            table.path = path
            table.fields = fields
            table.records = records
            table.endResetModel()
            self.select(current)
            header = self.view.horizontalHeader()
            header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
            header.setSectionResizeMode(len(fields) - 1, QHeaderView.ResizeMode.Stretch)
            self._resetting = False
        self.remove_button.setEnabled(len(records) > fewest)

    def select(self, row: int) -> None:
        self.view.setCurrentIndex(self.table.index(row, 0))

    def add(self) -> None:
        if self._draft.apply(self._add):
            self.select(self.table.rowCount() - 1)
            self.view.edit(self.view.currentIndex())

    def remove(self) -> None:
        before = self._draft.model
        position = self.current
        try:
            lost = len(before.health.rules) - len(self._remove(before, position).health.rules)
        except GridRiskError:
            lost = 0  # The draft will say why.
        yes, no = QMessageBox.StandardButton.Yes, QMessageBox.StandardButton.No
        question = plural(
            lost,
            "One rule uses this, and is removed with it. Go on?",
            "{Spelled} rules use this, and are removed with it. Go on?",
        )
        if not lost or w.ask(self, question, yes | no) == yes:
            self._draft.apply(lambda model: self._remove(model, position))

    def _tell(self) -> None:
        if not self._resetting:
            self.selected.emit()
