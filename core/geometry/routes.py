"""The courses of lines in a plane of metres, and what lies near them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, finite_rows, run_starts

_STEP_M, _MOST_STEPS = 40.0, 2_000_000


@dataclass(frozen=True)
class Near:
    """Pairs of a point and a part of a line, with the nearest place, `at` metres along the part."""

    point: Ints
    part: Ints
    at: Floats
    distance: Floats

    def __getitem__(self, rows: Bools | Ints) -> Near:
        return Near(self.point[rows], self.part[rows], self.at[rows], self.distance[rows])

    def nearest(self, key: Ints) -> Near:
        """Of the pairs with the same key, the one with the least distance."""
        order = np.lexsort((self.distance, key))
        return self[order[run_starts(key[order])]]


@dataclass(frozen=True)
class Vertices:
    """Lines as they are stored: all vertices, and for each part how many and whose they are."""

    xy: Floats
    sizes: Ints
    row: Ints


@dataclass(frozen=True)
class Routes:
    """Part `p` has two or more vertices, `xy[start[p]:start[p + 1]]`, and belongs to `line[p]`."""

    xy: Floats
    start: Ints
    line: Ints

    @classmethod
    def of(cls, xy: Floats, sizes: Ints, line: Ints) -> Routes:
        """From the parts' numbers of vertices. Those with too few, or unknown ones, are dropped."""
        part = np.repeat(np.arange(len(sizes)), sizes)
        unknown = np.bincount(part, ~finite_rows(xy), len(sizes))
        keep = (sizes > 1) & (unknown == 0)
        return cls(xy[keep[part]], np.r_[0, np.cumsum(sizes[keep])], line[keep])

    @classmethod
    def none(cls) -> Routes:
        return cls(np.empty((0, 2)), np.zeros(1, dtype=np.int64), np.empty(0, dtype=np.int64))

    def __len__(self) -> int:
        return len(self.line)

    def take(self, parts: Bools) -> Routes:
        sizes = np.diff(self.start)
        return Routes.of(self.xy[np.repeat(parts, sizes)], sizes[parts], self.line[parts])

    @property
    def end_xy(self) -> Floats:
        """The first and the last vertex of each part, in turns."""
        return self.xy[np.column_stack([self.start[:-1], self.start[1:] - 1]).ravel()]

    def lengths(self, xy: Floats | None = None) -> Floats:
        """Of each part; measured between `xy`, if other coordinates of the vertices are given."""
        steps = np.linalg.norm(np.diff(self.xy if xy is None else xy, axis=0), axis=1)
        return np.bincount(self._part[self._legs], steps[self._legs], len(self)).astype(float)

    def point_at(self, part: Ints, at: Floats) -> Floats:
        along = self._along[self.start[part]] + at
        return np.column_stack([np.interp(along, self._along, axis) for axis in self.xy.T])

    def spaced(self, part: Ints, span: Floats, spacing_m: float) -> tuple[Ints, Floats, Floats]:
        """Points at most so far apart on some stretches: their stretch, share of it, and place."""
        counts = np.ceil((span[:, 1] - span[:, 0]) / spacing_m).clip(1).astype(np.int64)
        stretch, number = expand(np.zeros_like(counts), counts)
        at = span[stretch, 0] + np.diff(span)[stretch, 0] * (number + 0.5) / counts[stretch]
        return stretch, 1 / counts[stretch], self.point_at(part[stretch], at)

    def near(self, points: Floats, reach_m: float) -> Near:
        """Every pair of a point and a part within reach, by point."""
        from scipy.spatial import KDTree

        tree, legs, step = self._index
        known = np.flatnonzero(finite_rows(points))
        pairs = KDTree(points[known]).sparse_distance_matrix(
            tree, step / 2 + reach_m + 1e-6, output_type="ndarray"
        )
        point, leg = known[pairs["i"]], legs[pairs["j"]]
        way, offset = self.xy[leg + 1] - self.xy[leg], points[point] - self.xy[leg]
        length = np.maximum(np.hypot(*way.T), 1e-12)
        gone = np.clip(np.sum(way * offset, axis=1) / length, 0, length)
        distance = np.hypot(*(offset - way * (gone / length)[:, None]).T)
        part = self._part[leg]
        at = self._along[leg] - self._along[self.start[part]] + gone
        found = Near(point, part, at, distance)[distance <= reach_m]
        return found.nearest(found.point * len(self) + found.part)

    @cached_property
    def _part(self) -> Ints:
        return np.repeat(np.arange(len(self)), np.diff(self.start))

    @cached_property
    def _legs(self) -> Ints:
        """The vertices at which a straight stretch begins."""
        return np.flatnonzero(self._part[:-1] == self._part[1:])

    @cached_property
    def _along(self) -> Floats:
        """A running distance for each vertex, with a gap between parts."""
        steps = np.hypot(*np.diff(self.xy, axis=0).T)
        return np.r_[0, np.cumsum(np.where(np.diff(self._part), 1.0, steps))]

    @cached_property
    def _index(self) -> tuple[Any, Ints, float]:
        """A tree of points along the lines, the stretch that each lies on, and their spacing."""
        from scipy.spatial import KDTree

        way = self.xy[self._legs + 1] - self.xy[self._legs]
        length = np.hypot(*way.T)
        step = max(_STEP_M, float(length.sum()) / _MOST_STEPS)
        counts = (length // step).astype(np.int64) + 1
        leg, number = expand(np.zeros_like(counts), counts)
        xy = self.xy[self._legs[leg]] + way[leg] * ((number + 0.5) / counts[leg])[:, None]
        return KDTree(xy, balanced_tree=False, compact_nodes=False), self._legs[leg], step
