"""Small widgets that the parts of the Data page share."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsDoubleSpinBox
from qgis.PyQt.QtCore import QLocale, QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from ...core.i18n import language, plural
from ...core.study.study import Study
from ...core.study.understanding import Understood
from .panel_words import for_the_panel

Change = Callable[[Callable[[Study], Study]], object]
"""Applies an edit to the open study, or says why that is refused."""

_MORE, _ICON_PX = "more", 14
_OWN = Qt.FindChildOption.FindDirectChildrenOnly


class NumberBox(QgsDoubleSpinBox):
    """With an `unset` text, it shows that for 0 and can be cleared."""

    def __init__(self, high: float, step: float, suffix: str = "", unset: str = "") -> None:
        super().__init__()
        self.setLocale(QLocale(language()))
        self.setDecimals(2)
        self.setRange(0, high)
        self.setSingleStep(step)
        self.setSuffix(suffix and f" {suffix}")
        self.setKeyboardTracking(False)
        self.setShowClearButton(bool(unset))
        self.setMinimumWidth(120)
        if unset:
            self.setClearValue(0, unset)

    def textFromValue(self, value: float) -> str:
        return str(self.locale().toString(value, "f", 0 if value.is_integer() else 2))

    def show_number(self, value: float | None) -> None:
        """What is being typed stays, unless the number has changed by other means."""
        if (value or 0) != self.value():
            with QSignalBlocker(self):
                self.setValue(value or 0)


class TextBox(QLineEdit):
    def __init__(self, store: Callable[[str], object], placeholder: str = "") -> None:
        super().__init__()
        self._store = store
        self.setPlaceholderText(placeholder)
        self.editingFinished.connect(self._finish)

    def show_text(self, text: str) -> None:
        if not self.isModified() and text != self.text():
            self.setText(text)
            self.setCursorPosition(0)

    def _finish(self) -> None:
        if self.isModified():
            self.setModified(False)
            self._store(self.text().strip())


class UnderstoodText(QWidget):
    """What was understood of an input in a line or two. Its warnings unfold on a click."""

    def __init__(self) -> None:
        super().__init__()
        self._understood = Understood()
        self._is_unfolded = False
        self._icon = QLabel()
        self.label = QLabel()
        self.label.setTextFormat(Qt.TextFormat.RichText)
        self.label.setWordWrap(True)
        # A long path in a message must not widen the panel.
        self.label.setMinimumWidth(1)
        self.label.linkActivated.connect(self._fold)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._icon, 0, Qt.AlignmentFlag.AlignTop)
        layout.addWidget(self.label, 1)
        self.show_understood(None)

    def show_understood(self, understood: Understood | None) -> None:
        self._understood = own = understood or Understood()
        parts = [html.escape(text) for text in own.summary]
        if own.problem:
            parts.append(f"<b>{html.escape(for_the_panel(own.problem))}</b>")
        if count := len(own.warnings):
            title = plural(count, "One warning", "{count} warnings")
            parts.append(
                f'<a href="{_MORE}" style="color: {self._link_colour()}">{html.escape(title)}</a>'
            )
        if self._is_unfolded:
            parts += [f"<p>{html.escape(for_the_panel(text))}</p>" for text in own.warnings]
        self.label.setText(" ".join(parts))
        icon = "/mIconCritical.svg" if own.problem else "/mIconWarning.svg"
        self._icon.setPixmap(QgsApplication.getThemeIcon(icon).pixmap(_ICON_PX))
        self._icon.setVisible(bool(own.problem or own.warnings))
        self.setVisible(bool(parts))

    def _link_colour(self) -> str:
        """That of the text, since a dark theme's links are hard to read."""
        self.label.ensurePolished()
        return str(self.label.palette().windowText().color().name())

    def _fold(self) -> None:
        self._is_unfolded = not self._is_unfolded
        self.show_understood(self._understood)


def choice_box(texts: Sequence[str] = ()) -> QComboBox:
    """As narrow as the panel needs it, whatever its entries."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(9)
    box.addItems(texts)
    return box


def form() -> QFormLayout:
    layout = QFormLayout()
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    layout.setVerticalSpacing(4)
    return layout


def add_row(layout: QFormLayout, title: str, widget: QWidget) -> QLabel:
    label = QLabel(title)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    # Else a form cuts off a label that takes one line more than it had wished for.
    policy = label.sizePolicy()
    policy.setVerticalPolicy(QSizePolicy.Policy.MinimumExpanding)
    label.setSizePolicy(policy)
    label.setBuddy(widget)
    widget.setAccessibleName(title)
    layout.addRow(label, widget)
    return label


class _FoldingBox(QgsCollapsibleGroupBoxBasic):
    """QGIS's own arrow is black, and cannot be seen in a dark theme."""

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.collapsedStateChanged.connect(self._point)
        self._point(is_folded=True)

    def _point(self, is_folded: bool) -> None:
        arrow = Qt.ArrowType.RightArrow if is_folded else Qt.ArrowType.DownArrow
        if (button := self.findChild(QToolButton, "collapseButton", _OWN)) is not None:
            button.setArrowType(arrow)


def folded(title: str, content: QLayout) -> QgsCollapsibleGroupBoxBasic:
    """The content lies in a widget of its own, since unfolding shows all of a box's children."""
    inner = QWidget()
    content.setContentsMargins(0, 0, 0, 0)
    inner.setLayout(content)
    box = _FoldingBox(title)
    layout = QHBoxLayout(box)
    layout.setContentsMargins(6, 6, 6, 6)
    layout.addWidget(inner)
    box.setCollapsed(True)
    return box
