"""Whether a straight way keeps out of some polygons."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints


@dataclass(frozen=True)
class Barriers:
    """The edges of all rings, each from its `start` to its `end`, with its `polygon`."""

    start: Floats
    end: Floats
    polygon: Ints

    @classmethod
    def none(cls) -> Barriers:
        return cls(np.empty((0, 2)), np.empty((0, 2)), np.empty(0, dtype=np.int64))

    def blocks(self, one: Floats, other: Floats) -> bool:
        """Whether the way between these points touches an edge, or lies within a polygon."""
        low, high = np.minimum(one, other), np.maximum(one, other)
        near = (np.maximum(self.start, self.end) >= low).all(axis=1)
        near &= (np.minimum(self.start, self.end) <= high).all(axis=1)
        start, end = self.start[near], self.end[near]
        parts_edge = _side(one, other, start) * _side(one, other, end) <= 0
        parts_way = _side(start, end, one) * _side(start, end, other) <= 0
        return bool((parts_edge & parts_way).any()) or self._encloses(one)

    def _encloses(self, point: Floats) -> bool:
        """A ray to the east crosses the rings of such a polygon an odd number of times."""
        level = (self.start[:, 1] > point[1]) != (self.end[:, 1] > point[1])
        start, end = self.start[level], self.end[level]
        is_east = (_side(start, end, point) > 0) == (end[:, 1] > start[:, 1])
        return bool((np.bincount(self.polygon[level][is_east]) % 2).any())


def _side(start: Floats, end: Floats, point: Floats) -> Floats:
    """1 to the left of the way from `start` to `end`, −1 to its right, and 0 on its line."""
    way, off = end - start, point - start
    return np.sign(way[..., 0] * off[..., 1] - way[..., 1] * off[..., 0])
