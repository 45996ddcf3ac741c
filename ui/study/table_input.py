"""One table on the Data page: its source, what was understood of it, and its fields and labels."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QVBoxLayout, QWidget

from ...core.i18n import quoted, tr
from ...core.study import editing
from ...core.study.study import TableSource
from ...core.study.understanding import FieldChoice, LabelChoice, Understood
from .data_parts import UnderstoodText, add_row, choice_box, folded, form
from .source_box import SourceBox, Takes

# With more, it is the wrong field rather than unusual labels.
_MOST_LABELS = 30


class TableInput(QWidget):
    """`changed` gives the new `TableSource`, or None."""

    changed = pyqtSignal(object)

    def __init__(self, takes: Takes, *, is_optional: bool = True) -> None:
        super().__init__()
        self._table: TableSource | None = None
        self._shown: object = None
        self.source = SourceBox(takes, is_optional=is_optional)
        self.understood = UnderstoodText()
        self.field_boxes: dict[str, QComboBox] = {}
        self.label_boxes: dict[tuple[str, str], QComboBox] = {}
        self.crs: QgsProjectionSelectionWidget | None = None
        self._labels, self._fields = form(), form()
        self._label_group = folded(tr("Unknown labels"), self._labels)
        self._field_group = folded(tr("Fields"), self._fields)

        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (self.source, self.understood, self._label_group, self._field_group):
            layout.addWidget(widget)
        self.source.chosen.connect(self._take_source)
        self.show_table(None, None)

    def show_table(self, table: TableSource | None, understood: Understood | None) -> None:
        self._table = table
        self.source.show_source(table.source if table else "")
        self.understood.show_understood(understood)
        own = understood or Understood()
        offered = own.field_names, own.fields, own.labels, own.needs_crs
        if offered != self._shown:
            self._shown = offered
            self._offer(own)
        if table is not None:
            self._show_choices(table)

    def _offer(self, understood: Understood) -> None:
        had_labels = bool(self.label_boxes)
        for layout in (self._labels, self._fields):
            while layout.rowCount():
                layout.removeRow(0)
        self.field_boxes, self.label_boxes, self.crs = {}, {}, None
        if understood.needs_crs:
            self._offer_crs()
        for choice in understood.fields:
            self._offer_field(choice, understood)
        for label in understood.labels[:_MOST_LABELS]:
            self._offer_label(label)
        self._field_group.setVisible(bool(self.field_boxes))
        self._label_group.setVisible(bool(self.label_boxes))
        meant = self._table.labels if self._table else {}
        if not had_labels and any(
            own.value not in meant.get(own.field, {}) for own in understood.labels
        ):
            self._label_group.setCollapsed(False)

    def _offer_crs(self) -> None:
        self.crs = QgsProjectionSelectionWidget()
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs.setNotSetText(tr("Automatic"))
        self.crs.crsChanged.connect(self._take_crs)
        add_row(self._fields, tr("CRS of the coordinates"), self.crs)

    def _offer_field(self, choice: FieldChoice, understood: Understood) -> None:
        box = self.field_boxes[choice.purpose] = choice_box()
        usual = tr("{field} (automatic)", field=choice.found) if choice.found else "–"
        box.addItem(usual, "")
        for name in understood.field_names:
            box.addItem(name, name)
        box.activated.connect(partial(self._take_field, choice.purpose))
        add_row(self._fields, choice.label, box)

    def _offer_label(self, choice: LabelChoice) -> None:
        box = self.label_boxes[choice.field, choice.value] = choice_box()
        box.addItem(tr("Choose…"), None)
        for spellings in choice.options:
            box.addItem(" / ".join(spellings), spellings[0])
        box.addItem(tr("no value"), "")
        box.activated.connect(partial(self._take_label, choice))
        add_row(self._labels, f"{choice.field}: {quoted(choice.value)}", box)

    def _show_choices(self, table: TableSource) -> None:
        for purpose, box in self.field_boxes.items():
            _show_text(box, table.fields.get(purpose, ""))
        for (field, value), box in self.label_boxes.items():
            _show_text(box, table.labels.get(field, {}).get(value))
        if self.crs is not None:
            with QSignalBlocker(self.crs):
                self.crs.setCrs(QgsCoordinateReferenceSystem(table.crs))

    def _take_source(self, new: TableSource | None) -> None:
        self.changed.emit(new and editing.with_source(self._table, new))

    def _take_field(self, purpose: str, position: int) -> None:
        if self._table is not None:
            name = self.field_boxes[purpose].itemData(position)
            self.changed.emit(editing.with_field(self._table, purpose, name))

    def _take_label(self, choice: LabelChoice, position: int) -> None:
        if self._table is not None:
            box = self.label_boxes[choice.field, choice.value]
            meant = box.itemData(position) if position else None
            self.changed.emit(editing.with_meaning(self._table, choice.field, choice.value, meant))

    def _take_crs(self, crs: QgsCoordinateReferenceSystem) -> None:
        if self._table is not None:
            self.changed.emit(replace(self._table, crs=crs.authid() or crs.toWkt()))


def _show_text(box: QComboBox, text: str | None) -> None:
    """What the study says is shown even if it is not on offer, such as a field that is gone."""
    if text is not None and box.findData(text) < 0:
        box.addItem(text, text)
    box.setCurrentIndex(0 if text is None else box.findData(text))
