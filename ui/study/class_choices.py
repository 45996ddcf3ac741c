"""The codes, labels or colours of a scenario's flood map, each with a drop-down for its depths."""

from __future__ import annotations

import html
from collections.abc import Mapping, Sequence
from functools import partial

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QVBoxLayout, QWidget

from ...core.errors import InputError
from ...core.i18n import quoted, tr
from ...core.maps.depth_classes import HWRM, HeldClass, colour_code
from ...core.study import class_keys
from ...core.study.study import MapSources, StudyScenario
from ...core.study.understanding import Understood
from ..editor.widgets import column
from .data_parts import add_row, choice_box, folded, form


class ClassChoices(QWidget):
    """`changed` gives the scenario's new key. It is hidden for a map without classes."""

    changed = pyqtSignal(str)
    refused = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._maps = MapSources("")
        self._held: Mapping[str, HeldClass] = {}
        self._texts: dict[str, str] = {}
        self.boxes: dict[str, QComboBox] = {}
        self.key = choice_box()
        self.key.setAccessibleName(tr("Depth classes"))
        self.key.activated.connect(lambda position: self.changed.emit(self.key.itemData(position)))
        self._codes = form()
        self._group = folded(tr("Depth classes"), column(self.key, self._codes))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._group)

    def show_classes(
        self, maps: MapSources, understood: Understood | None, others: Sequence[StudyScenario]
    ) -> None:
        """While the same map is read again with another key, its codes stay on offer."""
        is_same_map = maps.depth == self._maps.depth
        if understood is not None:
            self._held = understood.classes
        elif not is_same_map:
            self._held = {}
        self._maps = maps
        offered = class_keys.offered_classes(maps.classes, self._held)
        if list(offered) != list(self.boxes) or not is_same_map:
            self._offer(offered)
        for code, own in offered.items():
            self._show_range(code, class_keys.range_text(own.meaning) if own.meaning else "")
        self._offer_keys(others)
        self.setVisible(bool(offered or maps.classes))

    def _offer(self, offered: Mapping[str, HeldClass]) -> None:
        while self._codes.rowCount():
            # Later, since the box that is being used may be among them.
            row = self._codes.takeRow(0)
            for item in (row.labelItem, row.fieldItem):
                item.widget().hide()
                item.widget().deleteLater()
        self.boxes, self._texts = {}, {}
        for code, own in offered.items():
            box = self.boxes[code] = choice_box(["", *class_keys.usual_ranges()])
            box.setEditable(True)
            box.setCompleter(None)
            box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
            box.setMaxVisibleItems(box.count())
            box.lineEdit().setPlaceholderText(tr("Choose or type a range"))
            box.activated.connect(partial(self._take_range, code))
            box.lineEdit().editingFinished.connect(partial(self._take_range, code))
            title = f"{code}: {quoted(own.name)}" if own.name else code
            label = add_row(self._codes, title, box)
            if own.colour is not None:
                swatch = f'<span style="color: {colour_code(own.colour)}">■</span>'
                label.setTextFormat(Qt.TextFormat.RichText)
                label.setText(f"{swatch}&nbsp;{html.escape(title)}")
        if any(own.meaning is None for own in offered.values()):
            self._group.setCollapsed(False)

    def _offer_keys(self, others: Sequence[StudyScenario]) -> None:
        key, box = self._maps.classes, self.key
        is_hwrm = class_keys.is_hwrm(key)
        box.clear()
        box.addItem(tr("A range for each class"), "" if is_hwrm else key)
        box.addItem(tr("German river flood maps (hwrm)"), HWRM)
        for other in others:
            if other.maps.classes not in ("", key) and not class_keys.is_hwrm(other.maps.classes):
                box.addItem(tr("As in {scenario}", scenario=quoted(other.name)), other.maps.classes)
        box.setCurrentIndex(int(is_hwrm))
        for own in self.boxes.values():
            own.setEnabled(not is_hwrm)

    def _show_range(self, code: str, text: str) -> None:
        """What is being typed stays, unless the range has changed by other means."""
        if self._texts.get(code) != text:
            self._texts[code] = text
            self.boxes[code].setCurrentIndex(self.boxes[code].findText(text))
            self.boxes[code].setEditText(text)

    def _take_range(self, code: str, *_: object) -> None:
        if code not in self.boxes or (text := self.boxes[code].currentText()) == self._texts[code]:
            return
        self.boxes[code].setEditText(self._texts[code])  # Until the study has taken it.
        try:
            self.changed.emit(class_keys.with_range(self._maps.classes, code, text))
        except InputError as error:
            self.refused.emit(str(error))
