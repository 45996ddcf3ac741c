"""The customers without power over time, beside the same when repairing by priority."""

from __future__ import annotations

from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy

from ...core.arrays import Floats
from ...core.grid import recovery_fields as fields
from ...core.grid.analyses.recovery import RecoveryResult
from ...core.grid.repairing.wording import curve_titles, hours_text
from ...core.study.quantities import count_text
from ..editor.plot import Canvas, colour

_Align = Qt.AlignmentFlag


class RepairCurve(Canvas):
    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setAccessibleName(fields.DARK.label)
        self._result: RecoveryResult | None = None

    def sizeHint(self) -> QSize:
        return QSize(200, 6 * self.fontMetrics().height())

    def show_curve(self, result: RecoveryResult) -> None:
        self._result = result
        self.setVisible(result.totals.customer_hours > 0)
        self.update()

    def draw(self, painter: QPainter) -> None:
        if self._result is None or not self._result.totals.customer_hours > 0:
            return
        curve, line = self._result.curve, self.fontMetrics().height()
        hours, ours, usual = (curve[own] for own in fields.OF_CURVE)
        most = max(ours[0], usual[0])
        left = self.fontMetrics().horizontalAdvance(count_text(most)) + 6
        area = QRectF(self.rect()).adjusted(left, line + 2, -2, -line)

        def steps(dark: Floats) -> QPolygonF:
            x = area.left() + area.width() * hours.repeat(2)[1:] / hours[-1]
            y = area.bottom() - area.height() * dark.repeat(2)[:-1] / most
            return QPolygonF(list(map(QPointF, x.tolist(), y.tolist())))

        tint = colour(0)
        tint.setAlpha(50)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(tint)
        painter.drawPolygon(steps(ours) + QPolygonF([area.bottomLeft()]))
        pens = QPen(colour(0), 2), QPen(self.ink(), 1, Qt.PenStyle.DashLine)
        titles = curve_titles(self._result)
        key_x = area.right() - max(map(self.fontMetrics().horizontalAdvance, titles)) - 2
        for position, (pen, dark, title) in enumerate(zip(pens, (ours, usual), titles)):
            painter.setPen(pen)
            painter.drawPolyline(steps(dark))
            key = QRectF(key_x, position * line, area.right() - key_x, line)
            painter.drawLine(
                QPointF(key_x - 20, key.center().y()), QPointF(key_x - 4, key.center().y())
            )
            self.write(painter, key, title, _Align.AlignLeft)
        painter.setPen(self.ink(120))
        painter.drawPolyline(QPolygonF([area.topLeft(), area.bottomLeft(), area.bottomRight()]))
        below = QRectF(area.left(), area.bottom(), area.width(), line)
        self.write(painter, QRectF(0, 0, key_x - 24, line), fields.DARK.label, _Align.AlignLeft)
        self.write(
            painter, QRectF(0, area.top(), left - 4, line), count_text(most), _Align.AlignRight
        )
        self.write(painter, below, "0", _Align.AlignLeft)
        self.write(painter, below, f"{hours_text(hours[-1])} h", _Align.AlignRight)
