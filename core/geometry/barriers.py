"""Whether a straight way keeps out of some polygons."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from .routes import Routes


@dataclass(frozen=True)
class Barriers:
    """Each part of `edges` is one straight edge of a ring, and its line is the polygon."""

    edges: Routes

    @classmethod
    def of(cls, start: Floats, end: Floats, polygon: Ints) -> Barriers:
        xy = np.hstack([start, end]).reshape(-1, 2)
        return cls(Routes.of(xy, np.full(len(polygon), 2), polygon))

    @classmethod
    def none(cls) -> Barriers:
        return cls(Routes.none())

    def blocks(self, one: Floats, other: Floats) -> bool:
        """Whether the way between these points touches an edge, or lies within a polygon."""
        low, high = np.minimum(one, other), np.maximum(one, other)
        start, end = self.edges.xy[::2], self.edges.xy[1::2]
        near = ((np.maximum(start, end) >= low) & (np.minimum(start, end) <= high)).all(axis=1)
        start, end = start[near], end[near]
        parts_edge = _side(one, other, start) * _side(one, other, end) <= 0
        parts_way = _side(start, end, one) * _side(start, end, other) <= 0
        if (parts_edge & parts_way).any():
            return True
        polygons = np.unique(self.edges.line)
        return bool(self.edges.encloses(polygons, np.tile(one, (len(polygons), 1))).any())


def _side(start: Floats, end: Floats, point: Floats) -> Floats:
    """1 to the left of the way from `start` to `end`, −1 to its right, and 0 on its line."""
    way, off = end - start, point - start
    return np.sign(way[..., 0] * off[..., 1] - way[..., 1] * off[..., 0])
