"""What the pages Results, Station and Plan are made of."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QFrame,
    QGridLayout,
    QHeaderView,
    QLabel,
    QLayout,
    QScrollArea,
    QStackedLayout,
    QTableView,
    QWidget,
)

from ...core.i18n import tr
from ...core.study.key_figures import KeyFigure
from ...core.study.results import StudyResults
from ..editor.widgets import label
from .session import StudySession

_MEASURED_LINES = 100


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


def holding(layout: QLayout) -> QWidget:
    widget = QWidget()
    layout.setContentsMargins(0, 0, 0, 0)
    widget.setLayout(layout)
    return widget


def scrolling(layout: QLayout) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(holding(layout))
    return area


def compact(table: QTableView) -> None:
    """For reading and picking a line. All are equally high, so that none has to be measured."""
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
    table.setTabKeyNavigation(False)
    table.setShowGrid(False)
    table.setWordWrap(False)
    table.horizontalHeader().setHighlightSections(False)
    lines = table.verticalHeader()
    lines.hide()
    lines.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
    lines.setMinimumSectionSize(1)
    lines.setDefaultSectionSize(table.fontMetrics().height() + 6)


def fit_columns(table: QTableView, stretching: int) -> None:
    """By the headings and the first lines. One column takes the rest of the width."""
    model, header, metrics = table.model(), table.horizontalHeader(), table.fontMetrics()
    lines = range(min(model.rowCount(), _MEASURED_LINES))
    for column in range(model.columnCount()):
        texts = model.headerData(column, Qt.Orientation.Horizontal).split("\n")
        texts += [model.index(line, column).data() or "" for line in lines]
        header.setSectionResizeMode(column, QHeaderView.ResizeMode.Interactive)
        header.resizeSection(column, max(map(metrics.horizontalAdvance, texts)) + 12)
    header.setSectionResizeMode(stretching, QHeaderView.ResizeMode.Stretch)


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
        content.setContentsMargins(6, 6, 6, 6)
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
    """Key figures side by side, each large above its label."""

    def __init__(self, count: int) -> None:
        super().__init__()
        self.values = [label() for _ in range(count)]
        self.labels = [paragraph() for _ in range(count)]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 2, 0, 2)
        grid.setVerticalSpacing(0)
        for position, (value, caption) in enumerate(zip(self.values, self.labels)):
            size = self.font().pointSizeF()
            value.setStyleSheet(f"font-size: {1.35 * size:.1f}pt; font-weight: bold")
            caption.setStyleSheet(f"font-size: {0.9 * size:.1f}pt")
            grid.addWidget(value, 0, position)
            grid.addWidget(caption, 1, position)
            grid.setColumnStretch(position, 1)

    def show_figures(self, figures: Sequence[KeyFigure]) -> None:
        for value, caption, figure in zip(self.values, self.labels, figures):
            value.setText(figure.value)
            caption.setText(figure.label)
            for widget in (value, caption):
                widget.setToolTip(as_tooltip(figure.remark))
