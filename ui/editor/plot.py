"""Small live plots, painted to suit a light or a dark theme."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent, QPalette, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core.i18n import number

# After Okabe and Ito, without their black and yellow: apart for all readers, on light and dark.
COLOURS = ("#2f8fd0", "#e69f00", "#1aa880", "#cc79a7", "#d55e00", "#7fb8dc")
_GRADES = ("#1f78c0", "#4a9fd8", "#7fb8dc", "#d9b310", "#e67e00", "#e05515", "#d7302a")
_Align = Qt.AlignmentFlag


def colour(position: int) -> QColor:
    return QColor(COLOURS[position % len(COLOURS)])


def grade_colour(position: int, count: int) -> QColor:
    """For terms that run from good to bad: from blue through yellow to red."""
    last = len(_GRADES) - 1
    place = last * position / max(count - 1, 1)
    below = min(int(place), last - 1)
    share = place - below
    ends = zip(QColor(_GRADES[below]).getRgbF(), QColor(_GRADES[below + 1]).getRgbF())
    return QColor.fromRgbF(*((1 - share) * start + share * end for start, end in ends))


@dataclass(frozen=True)
class Line:
    """Without a `colour`, its position among the lines gives it one."""

    name: str
    x: Sequence[float]
    y: Sequence[float]
    filled: bool = False
    colour: QColor | None = None


class Canvas(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def ink(self, alpha: int = 255) -> QColor:
        # The dark themes of QGIS give a plain widget the colour of disabled text.
        dark = self.palette().color(QPalette.ColorRole.Window).lightness() < 128
        shade = QColor("#dcdcdc" if dark else "#1d2327")
        shade.setAlpha(alpha)
        return shade

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        try:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.draw(painter)
        finally:
            painter.end()

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def write(self, painter: QPainter, box: QRectF, text: str, align: Qt.AlignmentFlag) -> None:
        painter.setPen(self.ink())
        fitted = self.fontMetrics().elidedText(
            text, Qt.TextElideMode.ElideRight, int(box.width()) + 1
        )
        painter.drawText(box, align | _Align.AlignVCenter, fitted)


class Plot(Canvas):
    """Lines over a range of x, with y from 0 to 1, a legend, and perhaps a mark at one x."""

    def __init__(self, x_title: str = "") -> None:
        super().__init__()
        self.x_title = x_title
        self.lines: Sequence[Line] = ()
        self.span = (0.0, 1.0)
        self.mark: float | None = None

    def minimumSizeHint(self) -> QSize:
        return QSize(240, 9 * self.fontMetrics().height())

    def show_lines(
        self, lines: Sequence[Line], span: tuple[float, float], mark: float | None = None
    ) -> None:
        self.lines = lines
        self.span = span
        self.mark = mark
        self.update()

    def colour_of(self, position: int, alpha: int = 255) -> QColor:
        own = self.lines[position].colour
        shade = colour(position) if own is None else QColor(own)
        shade.setAlpha(alpha)
        return shade

    def area(self) -> QRectF:
        line = self.fontMetrics().height()
        return QRectF(self.rect()).adjusted(2.6 * line, 2 * line, -1.5 * line, -2.6 * line)

    def point(self, x: float, y: float) -> QPointF:
        area = self.area()
        (low, high) = self.span
        return QPointF(
            area.left() + (x - low) / (high - low) * area.width(), area.bottom() - y * area.height()
        )

    def draw(self, painter: QPainter) -> None:
        self._draw_axes(painter)
        line_height, left = self.fontMetrics().height(), self.area().left()
        widths = [self.fontMetrics().horizontalAdvance(line.name) + 2 for line in self.lines]
        squeeze = min(1, (self.width() - left - 24 * len(widths)) / max(sum(widths), 1))
        for position, line in enumerate(self.lines):
            points = QPolygonF([self.point(x, y) for x, y in zip(line.x, line.y)])
            if line.filled:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(self.colour_of(position, 45))
                painter.drawPolygon(points)
            painter.setPen(QPen(self.colour_of(position), 2))
            painter.drawPolyline(points)
            painter.fillRect(QRectF(left, line_height / 2 - 3, 10, 10), self.colour_of(position))
            width = widths[position] * squeeze
            self.write(
                painter, QRectF(left + 14, 2, width, line_height), line.name, _Align.AlignLeft
            )
            left += width + 24
        if self.mark is not None:
            painter.setPen(QPen(self.ink(), 2, Qt.PenStyle.DashLine))
            painter.drawLine(self.point(self.mark, 0), self.point(self.mark, 1))

    def _draw_axes(self, painter: QPainter) -> None:
        area = self.area()
        line = self.fontMetrics().height()
        (low, high) = self.span
        for step in range(5):
            x = low + (high - low) * step / 4
            y = step / 4
            painter.setPen(self.ink(45 if step else 160))
            painter.drawLine(self.point(x, 0), self.point(x, 1))
            painter.drawLine(self.point(low, y), self.point(high, y))
            below = QRectF(self.point(x, 0).x() - 40, area.bottom() + 6, 80, line)
            self.write(painter, below, number(x), _Align.AlignHCenter)
            if not step % 2:
                beside = QRectF(0, self.point(low, y).y() - line / 2, area.left() - 9, line)
                self.write(painter, beside, number(y), _Align.AlignRight)
        title = QRectF(area.left(), area.bottom() + line + 6, area.width(), line)
        self.write(painter, title, self.x_title, _Align.AlignHCenter)


class Bars(Canvas):
    """Shares from 0 to 1 as labelled bars; several series are drawn under one another."""

    def __init__(self) -> None:
        super().__init__()
        self.names: Sequence[str] = ()
        self.series: dict[str, Sequence[float]] = {}

    def minimumSizeHint(self) -> QSize:
        return QSize(240, 6 * self.fontMetrics().height())

    def show_bars(self, names: Sequence[str], series: dict[str, Sequence[float]]) -> None:
        self.names = names
        self.series = series
        self.update()

    def draw(self, painter: QPainter) -> None:
        metrics = self.fontMetrics()
        line = self.fontMetrics().height()
        left = min(
            max(map(metrics.horizontalAdvance, self.names), default=0) + 12, self.width() / 3
        )
        length = self.width() - left - metrics.horizontalAdvance(" 100.0 % ") - 4
        top = 1.4 * line * (len(self.series) > 1)
        step = min((self.height() - top) / max(len(self.names), 1), line * (len(self.series) + 0.7))
        thick = step / (len(self.series) + 0.4)
        for index, name in enumerate(self.names):
            box = QRectF(0, top + index * step, left - 8, thick * len(self.series))
            self.write(painter, box, name, _Align.AlignRight)
        most = max((share for shares in self.series.values() for share in shares), default=1)
        for position, (title, shares) in enumerate(self.series.items()):
            if top:
                corner = left + position * (self.width() - left) / len(self.series)
                painter.fillRect(QRectF(corner, line / 2 - 5, 10, 10), colour(position))
                box = QRectF(corner + 14, 0, (self.width() - left) / len(self.series) - 18, line)
                self.write(painter, box, title, _Align.AlignLeft)
            for index, share in enumerate(shares):
                bar = QRectF(
                    left, top + index * step + position * thick, length * share / most, thick - 1
                )
                painter.fillRect(bar, colour(position))
                if thick > 0.7 * line:
                    beside = QRectF(
                        bar.right() + 4, bar.center().y() - line / 2, self.width(), line
                    )
                    self.write(painter, beside, f"{number(100 * share, 1)} %", _Align.AlignLeft)
