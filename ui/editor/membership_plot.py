"""The terms of one variable, with corners that can be dragged."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.PyQt.QtCore import QLineF, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter, QPen

from ...core.risk.model import Term
from ...core.risk.wording import display_name
from .plot import Line, Plot, grade_colour

HEIGHTS = (0, 1, 1, 0)
_GRIP_PIXELS = 10


def term_colours(terms: Sequence[Term]) -> list[QColor]:
    """By where each term lies on its axis, whose high end is the bad one."""
    places = sorted(sum(term.shape) for term in terms)
    return [grade_colour(places.index(sum(term.shape)), len(terms)) for term in terms]


def term_lines(terms: Sequence[Term]) -> list[Line]:
    return [
        Line(name=display_name(term.name), x=term.shape, y=HEIGHTS, filled=True, colour=colour)
        for term, colour in zip(terms, term_colours(terms))
    ]


class MembershipPlot(Plot):
    # The term's position, its new shape, and an object that is the same throughout one drag.
    dragged = pyqtSignal(int, tuple, object)
    picked = pyqtSignal(int)

    def __init__(self, x_title: str) -> None:
        super().__init__(x_title)
        self.current = 0
        self._held: list[tuple[int, int]] = []
        self._gesture = object()
        self.setMouseTracking(True)

    def corner(self, term: int, corner: int) -> QPointF:
        return self.point(self.lines[term].x[corner], HEIGHTS[corner])

    def draw(self, painter: QPainter) -> None:
        super().draw(painter)
        for term in sorted(range(len(self.lines)), key=lambda term: term == self.current):
            painter.setPen(QPen(self.ink(), 1))
            painter.setBrush(self.colour_of(term))
            radius = 6 if term == self.current else 4
            for corner in range(4):
                painter.drawEllipse(self.corner(term, corner), radius, radius)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._held = self._corners_at(QPointF(event.pos()))
        self._gesture = object()
        if self._held:
            self.picked.emit(self._held[0][0])

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._held = []

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not self._held:
            near = self._corners_at(QPointF(event.pos()))
            self.setCursor(Qt.CursorShape.SizeHorCursor if near else Qt.CursorShape.ArrowCursor)
            return
        area = self.area()
        (low, high) = self.span
        x = low + (event.pos().x() - area.left()) / area.width() * (high - low)
        x = round(x, 2 - round(math.log10(high - low)))
        # The tip of a triangle is two corners: the first movement tells which one is meant.
        term, corner = self._held[0]
        if x != self.lines[term].x[corner]:
            self._held = [self._held[-1 if x > self.lines[term].x[corner] else 0]]
        term, corner = self._held[0]
        fenced = [low, *self.lines[term].x, high]
        fenced[corner + 1] = min(max(x, fenced[corner]), fenced[corner + 2])
        if fenced[1] < fenced[4]:
            self.dragged.emit(term, tuple(fenced[1:-1]), self._gesture)

    def _corners_at(self, place: QPointF) -> list[tuple[int, int]]:
        """The nearest corner within reach, with its twin; the current term's where several meet."""
        gaps = {
            (term, corner): QLineF(place, self.corner(term, corner)).length()
            for term in range(len(self.lines))
            for corner in range(4)
        }
        best = min(gaps, key=lambda key: (round(gaps[key]), key[0] != self.current))
        same = [key for key, gap in gaps.items() if key[0] == best[0] and gap == gaps[best]]
        return same if gaps[best] <= _GRIP_PIXELS else []
