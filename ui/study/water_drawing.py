"""The water at a station in each scenario, against the depth at which it fails."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.PyQt.QtCore import QLineF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QBrush, QColor, QMouseEvent, QPainter, QPen

from ...core.i18n import tr
from ...core.study.quantities import centimetres_text
from ...core.study.station_story import WaterLevel
from ..editor.plot import Canvas

WATER, THRESHOLD, PROTECTED = "#2f8fd0", "#e05515", "#1aa880"
_Align = Qt.AlignmentFlag
_HEADROOM = 1.15


class WaterDrawing(Canvas):
    """A bar for each scenario. What a depth class leaves open is pale, and the unknown hatched."""

    scenarioPicked = pyqtSignal(int)  # noqa: N815

    def __init__(self) -> None:
        super().__init__()
        self.levels: Sequence[WaterLevel] = ()
        self.scenario = 0
        self.threshold_m = 1.0
        self.protected_m: float | None = None
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setToolTip(tr("Click a scenario to show it."))

    def show_levels(self, levels: Sequence[WaterLevel], scenario: int, threshold_m: float) -> None:
        self.levels, self.scenario, self.threshold_m = levels, scenario, threshold_m
        self.setAccessibleDescription("; ".join(f"{own.scenario}: {own.text}" for own in levels))
        self.setFixedHeight(round((len(levels) + 2) * self._step()))
        self.update()

    def show_protection(self, level_m: float | None) -> None:
        self.protected_m = level_m
        self.update()

    def line_box(self, line: int) -> QRectF:
        """That of a scenario. The lines before the first and after the last are for labels."""
        return QRectF(0, (line + 1) * self._step(), self.width(), self._step())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for line in range(len(self.levels)):
            if self.line_box(line).toRect().contains(event.pos()):
                self.scenarioPicked.emit(line)

    def draw(self, painter: QPainter) -> None:
        if not self.levels:
            return
        painter.fillRect(self.line_box(self.scenario), self.ink(28))
        for line, level in enumerate(self.levels):
            self._draw_level(painter, self.line_box(line), level)
        threshold = tr("fails at {depth}", depth=centimetres_text(self.threshold_m))
        self._draw_mark(painter, self.threshold_m, threshold, THRESHOLD, -1)
        if self.protected_m is not None:
            text = tr("with the measure at {depth}", depth=centimetres_text(self.protected_m))
            self._draw_mark(painter, self.protected_m, text, PROTECTED, len(self.levels))

    def _draw_level(self, painter: QPainter, box: QRectF, level: WaterLevel) -> None:
        left, right = self._span()
        self.write(
            painter, box.adjusted(4, 0, left - box.width(), 0), level.scenario, _Align.AlignLeft
        )
        self.write(painter, box.adjusted(right, 0, -4, 0), level.text, _Align.AlignRight)

        def bar(depth_m: float) -> QRectF:
            return QRectF(left, box.top() + 4, self._x(depth_m) - left, box.height() - 8)

        if math.isnan(level.least_m):
            painter.fillRect(bar(math.inf), QBrush(self.ink(110), Qt.BrushStyle.BDiagPattern))
        else:
            pale = QColor(WATER)
            pale.setAlpha(90)
            painter.fillRect(bar(level.most_m), pale)
            painter.fillRect(bar(level.least_m), QColor(WATER))
        painter.setPen(self.ink(120))
        painter.drawLine(QLineF(left, box.top(), left, box.bottom()))

    def _draw_mark(
        self, painter: QPainter, depth_m: float, text: str, colour: str, line: int
    ) -> None:
        x, box = self._x(depth_m), self.line_box(line)
        bars = self.line_box(0).united(self.line_box(len(self.levels) - 1))
        reach = bars.united(box.adjusted(0, 4, 0, -4))
        painter.setPen(QPen(QColor(colour), 2))
        painter.drawLine(QLineF(x, reach.top(), x, reach.bottom()))
        if x + self.fontMetrics().horizontalAdvance(text) + 8 < self.width():
            self.write(painter, box.adjusted(x + 5, 0, 0, 0), text, _Align.AlignLeft)
        else:
            self.write(painter, box.adjusted(0, 0, x - 5 - box.width(), 0), text, _Align.AlignRight)

    def _step(self) -> float:
        return self.fontMetrics().height() + 4

    def _span(self) -> tuple[float, float]:
        """Where the bars begin and end, between the names and the depths."""
        width = self.fontMetrics().horizontalAdvance
        names = max(width(own.scenario) for own in self.levels)
        texts = max(width(own.text) for own in self.levels)
        return min(names + 12, 0.42 * self.width()), self.width() - texts - 12

    def _x(self, depth_m: float) -> float:
        depths = [own for level in self.levels for own in (level.least_m, level.most_m)]
        most_m = max([self.threshold_m, self.protected_m or 0, *filter(math.isfinite, depths)])
        left, right = self._span()
        return left + (right - left) * min(depth_m / (_HEADROOM * most_m), 1)
