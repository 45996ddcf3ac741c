"""What the pages Results, Station and Plan are made of."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence
from itertools import chain, repeat

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFontMetrics, QResizeEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QGridLayout,
    QLabel,
    QLayout,
    QScrollArea,
    QSizePolicy,
    QStackedLayout,
    QTabWidget,
    QToolButton,
    QWidget,
)

from ...core.i18n import tr
from ...core.study.key_figures import KeyFigure
from ...core.study.results import StudyResults
from ..editor.widgets import label
from .session import StudySession

_MARGIN = 6
_LARGEST, SMALL = 1.35, 0.89  # Of the usual size of letters.
_NARROW_TAB = """
    QTabBar::tab { padding: 5px 4px; border: none; border-bottom: 3px solid transparent; }
    QTabBar::tab:selected { border-bottom-color: palette(highlight); }
"""


def as_tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is HTML, so it is made HTML that shows just this text."""
    return text and f"<p>{html.escape(text)}</p>"


def paragraph(*, bold: bool = False) -> QLabel:
    """Plain text that wraps and can be copied. A long name in it does not widen the dock."""
    widget = label(wrap=True, bold=bold)
    widget.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    widget.setAlignment(Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeft)
    widget.setMinimumWidth(1)
    return widget


def say(widget: QLabel, text: str) -> None:
    """An empty label takes no room."""
    widget.setText(text)
    widget.setVisible(bool(text))


class NarrowCombo(QComboBox):
    """Its entries may be the user's, and of any length."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(10)


class NarrowTabs(QTabWidget):
    """Its tabs have little room around their titles, so that all fit into a narrow dock."""

    def __init__(self) -> None:
        super().__init__()
        self.setDocumentMode(True)
        self.tabBar().setExpanding(True)
        self.tabBar().setStyleSheet(_NARROW_TAB)


def tool_button(text: str, act: Callable[[], object]) -> QToolButton:
    widget = QToolButton()
    widget.setText(text)
    widget.clicked.connect(lambda: act())
    return widget


def undo_button(text: str, act: Callable[[], object]) -> QToolButton:
    widget = tool_button(text, act)
    widget.setIcon(QgsApplication.getThemeIcon("/mActionUndo.svg"))
    widget.setToolTip(text)
    return widget


def holding(layout: QLayout, margin: int = _MARGIN) -> QWidget:
    widget = QWidget()
    layout.setContentsMargins(margin, margin, margin, margin)
    widget.setLayout(layout)
    return widget


def scrolling(layout: QLayout, margin: int = _MARGIN) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(holding(layout, margin))
    return area


class StudyPage(QWidget):
    """Shows its content, or in its place a sentence that says what is lacking."""

    def __init__(self, session: StudySession) -> None:
        super().__init__()
        self.session = session
        self.lacking = paragraph()
        self.lacking.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.lacking.setMargin(24)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.lacking)
        session.resultsChanged.connect(self.refresh)
        session.stateChanged.connect(self._refresh_if_empty)

    def set_content(self, content: QWidget) -> None:
        self._stack.addWidget(content)
        self.refresh()

    def refresh(self) -> None:
        if (results := self.session.results) is not None:
            lack = self.fill(results)
        elif self.session.is_running:
            lack = tr("The study is being calculated…")
        elif self.session.can_run:
            lack = tr("There are no results yet. Run the study.")
        else:
            lack = tr("Add the stations and at least one depth map on the page “Data”.")
        self.lacking.setText(lack)
        self._stack.setCurrentIndex(0 if lack else 1)

    def fill(self, results: StudyResults) -> str:
        """Show the results, or say why that cannot be done."""
        raise NotImplementedError

    def _refresh_if_empty(self) -> None:
        if self.lacking.text():
            self.refresh()


class FigureTiles(QWidget):
    """Key figures side by side, each above its label and as large as the width allows."""

    def __init__(self, count: int) -> None:
        super().__init__()
        self.values = [label() for _ in range(count)]
        self.labels = [paragraph() for _ in range(count)]
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(0)
        self._grid.setHorizontalSpacing(8)
        for position, (value, caption) in enumerate(zip(self.values, self.labels)):
            caption.setStyleSheet(f"font-size: {SMALL * self.font().pointSizeF():.1f}pt")
            for line, widget in enumerate((value, caption)):
                policy = widget.sizePolicy()
                policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
                widget.setSizePolicy(policy)
                self._grid.addWidget(widget, line, position)

    def show_figures(self, figures: Sequence[KeyFigure]) -> None:
        """Tiles beyond the figures stay empty."""
        empty = KeyFigure("", "")
        for value, caption, figure in zip(self.values, self.labels, chain(figures, repeat(empty))):
            value.setText(figure.value)
            caption.setText(figure.label)
            for widget in (value, caption):
                widget.setToolTip(as_tooltip(figure.remark))
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        bold = self.font()
        bold.setBold(True)
        width_of = QFontMetrics(bold).horizontalAdvance
        widths = [max(width_of(f"{own.text()}00"), width_of("0" * 8)) for own in self.values]
        size = min(self.width() / sum(widths), _LARGEST) * bold.pointSizeF()
        for position, (value, width) in enumerate(zip(self.values, widths)):
            value.setStyleSheet(f"font-size: {size:.1f}pt; font-weight: bold")
            self._grid.setColumnStretch(position, width)
