"""The benefit curve, with the budget's slider as its axis."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSlider, QStyle

from ...core.i18n import tr
from ...core.study.plan_overview import BenefitCurve
from ...core.study.quantities import euros_text
from ..editor.plot import Canvas
from ..editor.widgets import column
from .water_drawing import PROTECTED

_Align = Qt.AlignmentFlag


class BudgetSlider(Canvas):
    """A budget is `budgetMoved` while the handle is dragged, and `budgetSet` once it is let go."""

    budgetMoved = pyqtSignal(float)  # noqa: N815
    budgetSet = pyqtSignal(float)  # noqa: N815

    def __init__(self) -> None:
        super().__init__()
        self.curve: BenefitCurve | None = None
        self.budget_eur = 0.0
        self.plan_eur = (math.nan, math.nan)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setTracking(False)
        self.slider.setAccessibleName(tr("Budget"))
        self.slider.sliderMoved.connect(self._move)
        self.slider.valueChanged.connect(lambda steps: self.budgetSet.emit(self._euros(steps)))
        self.setLayout(column(None, self.slider))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.setFixedHeight(5 * self.fontMetrics().height())
        self.setToolTip(
            tr("The most loss that each budget can avoid. The dot is the plan that was chosen.")
        )

    def show_curve(self, curve: BenefitCurve, cost_eur: float, benefit_eur: float) -> None:
        """The scale does not change under a handle that is being dragged."""
        if not self.slider.isSliderDown():
            self.curve, self.plan_eur = curve, (cost_eur, benefit_eur)
            with QSignalBlocker(self.slider):
                self.slider.setRange(0, round(curve.most_eur / curve.step_eur))
            self.show_budget(self.budget_eur)

    def show_budget(self, budget_eur: float) -> None:
        self.budget_eur = budget_eur
        if self.curve is not None:
            with QSignalBlocker(self.slider):
                steps = round(budget_eur / self.curve.step_eur)
                self.slider.setValue(min(steps, self.slider.maximum()))
        self.update()

    def draw(self, painter: QPainter) -> None:
        if (curve := self.curve) is None:
            return
        line = self.fontMetrics().height()
        inset = self.slider.style().pixelMetric(QStyle.PixelMetric.PM_SliderLength) / 2
        area = QRectF(inset, line + 5, self.width() - 2 * inset, self.slider.y() - line - 6)
        best_eur = float(curve.benefit_eur[-1])
        top_eur = max(filter(math.isfinite, (best_eur, self.plan_eur[1], 1.0)))

        def point(budget_eur: float, benefit_eur: float) -> QPointF:
            x = area.left() + area.width() * min(budget_eur / curve.most_eur, 1)
            return QPointF(x, area.bottom() - area.height() * benefit_eur / top_eur)

        points = [*map(point, curve.budget_eur, curve.benefit_eur), point(math.inf, best_eur)]
        ground = [point(math.inf, 0), point(curve.budget_eur[0], 0)]
        shade = QColor(PROTECTED)
        shade.setAlpha(45)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(shade)
        painter.drawPolygon(QPolygonF([*points, *ground]))
        painter.setPen(QPen(QColor(PROTECTED), 2))
        painter.drawPolyline(QPolygonF(points))
        painter.setPen(QPen(self.ink(170), 1, Qt.PenStyle.DashLine))
        painter.drawLine(QLineF(point(self.budget_eur, 0), point(self.budget_eur, top_eur)))
        if all(map(math.isfinite, self.plan_eur)):
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self.ink())
            painter.drawEllipse(point(*self.plan_eur), 4, 4)
        self.write(painter, QRectF(0, 0, self.width(), line), curve.caption, _Align.AlignRight)
        scale = QRectF(0, area.bottom() - line, area.right() - 3, line)
        self.write(painter, scale, euros_text(curve.most_eur), _Align.AlignRight)

    def _move(self, steps: int) -> None:
        self.budget_eur = self._euros(steps)
        self.budgetMoved.emit(self.budget_eur)
        self.update()

    def _euros(self, steps: int) -> float:
        return steps * self.curve.step_eur if self.curve else 0.0
