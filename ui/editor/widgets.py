"""Small widgets that are tied to a part of the draft, and ways to arrange them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Union

from qgis.PyQt.QtCore import QLocale, QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QListWidget,
    QMessageBox,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import InputError
from ...core.i18n import decimal_mark, language, quoted, tr
from ...core.remarks import Remarks
from ...core.risk import editing
from ...core.tables.choices import DecimalMark
from ...core.tables.column import Column
from ...core.tables.numbers import read_numbers
from .draft import Draft

# A widget or layout, perhaps with its stretch; None is a spring.
_Item = Union[QWidget, QLayout, tuple[Union[QWidget, QLayout], int], None]


def row(*items: _Item) -> QBoxLayout:
    return _box(QHBoxLayout(), items)


def column(*items: _Item) -> QBoxLayout:
    return _box(QVBoxLayout(), items)


def _box(layout: QBoxLayout, items: Iterable[_Item]) -> QBoxLayout:
    for entry in items:
        item, stretch = entry if isinstance(entry, tuple) else (entry, 0)
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item, stretch)
        else:
            layout.addWidget(item, stretch)
    return layout


def label(text: str = "", *, bold: bool = False, wrap: bool = False) -> QLabel:
    """Always plain text, as names come from the user."""
    widget = QLabel(text)
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(wrap)
    if bold:
        widget.setStyleSheet("font-weight: bold")
    return widget


def button(text: str, act: Callable[[], object]) -> QPushButton:
    widget = QPushButton(text)
    widget.clicked.connect(lambda: act())
    return widget


def wrapping_list() -> QListWidget:
    widget = QListWidget()
    widget.setWordWrap(True)
    widget.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    widget.setResizeMode(QListWidget.ResizeMode.Adjust)
    widget.setSpacing(1)
    return widget


def refill(
    widget: QComboBox | QListWidget, texts: Sequence[str], current: int | None = None
) -> int:
    """Replace the entries without a signal, keeping the position as far as possible."""
    is_combo = isinstance(widget, QComboBox)
    before = widget.currentIndex() if is_combo else widget.currentRow()
    position = min(max(before if current is None else current, 0), len(texts) - 1)
    with QSignalBlocker(widget):
        widget.clear()
        widget.addItems(texts)
        (widget.setCurrentIndex if is_combo else widget.setCurrentRow)(position)
    return position


def spin_box(low: float, high: float, step: float, decimals: int = 2) -> QDoubleSpinBox:
    box = QDoubleSpinBox()
    box.setLocale(QLocale(language()))  # The same decimal mark as in the tables beside it.
    box.setDecimals(decimals)
    box.setRange(low, high)
    box.setSingleStep(step)
    box.setKeyboardTracking(False)
    return box


def show_value(box: QDoubleSpinBox, value: float) -> None:
    with QSignalBlocker(box):
        box.setValue(value)


def tied_number(draft: Draft, path: editing.Path, box: QDoubleSpinBox) -> QDoubleSpinBox:
    box.valueChanged.connect(lambda value: draft.set(path, value))
    draft.changed.connect(lambda: show_value(box, editing.part(draft.model, path)))
    return box


def tied_text(draft: Draft, path: editing.Path) -> QLineEdit:
    """For a text, or a list of them."""
    line = QLineEdit()

    def show() -> None:
        value = editing.part(draft.model, path)
        line.setText(value if isinstance(value, str) else joined(value))
        line.setCursorPosition(0)

    def store() -> None:
        if line.isModified():
            single = isinstance(editing.part(draft.model, path), str)
            draft.set(path, line.text().strip() if single else split(line.text()))

    line.editingFinished.connect(store)
    draft.changed.connect(show)
    return line


def joined(names: Iterable[str]) -> str:
    return "; ".join(names)


def split(text: str) -> tuple[str, ...]:
    return tuple(name.strip() for name in text.split(";" if ";" in text else ",") if name.strip())


def typed_number(text: str) -> float:
    """Either decimal mark will do; `1.234` is read as the user's language would."""
    mark = DecimalMark.COMMA if decimal_mark() == "," else DecimalMark.POINT
    value = float(read_numbers(Column("", [text], mark), Remarks()).values[0])
    if math.isnan(value):
        raise InputError(tr("{value} is not a number.", value=quoted(text)))
    return value


def ask(
    parent: QWidget,
    question: str,
    buttons: QMessageBox.StandardButtons,
    icon: QMessageBox.Icon = QMessageBox.Icon.Question,
) -> QMessageBox.StandardButton:
    box = QMessageBox(icon, "GridRisk", question, buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    answer = box.exec()
    box.deleteLater()
    return answer
