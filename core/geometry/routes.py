"""The courses of lines in a plane of metres, and what lies near them.

A line has one or more parts, each an unbroken course. A leg is the straight way from one vertex of
a part to the next, and goes by the position of its first vertex.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import (
    Bools,
    Floats,
    Ints,
    expand,
    finite_rows,
    members_of,
    pair_keys,
    run_starts,
    taken,
)

# Lines are found by marks along them, this far apart unless that would make too many.
_MARK_SPACING_M = 40.0
_MOST_MARKS = 2_000_000


@dataclass(frozen=True)
class Near:
    """Pairs of a point and a part of a line, with the nearest place, `at` metres along the part."""

    point: Ints
    part: Ints
    at: Floats
    distance: Floats

    def __getitem__(self, rows: Bools | Ints) -> Near:
        return taken(self, rows)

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


class _Marks(NamedTuple):
    """Points along all legs: a k-d tree of them, the leg of each, and their greatest spacing."""

    tree: Any
    leg: Ints
    spacing_m: float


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
        unknown_vertices = np.bincount(part, ~finite_rows(xy), len(sizes))
        keep = (sizes > 1) & (unknown_vertices == 0)
        return cls(xy=xy[keep[part]], start=np.r_[0, np.cumsum(sizes[keep])], line=line[keep])

    @classmethod
    def none(cls) -> Routes:
        return cls(
            xy=np.empty((0, 2)), start=np.zeros(1, dtype=np.int64), line=np.empty(0, dtype=np.int64)
        )

    def __len__(self) -> int:
        """The number of parts."""
        return len(self.line)

    def take(self, parts: Bools) -> Routes:
        sizes = np.diff(self.start)
        return Routes.of(self.xy[np.repeat(parts, sizes)], sizes[parts], self.line[parts])

    def plus(self, other: Routes) -> Routes:
        """The parts of both, in the order of their lines."""
        xy = np.concatenate([self.xy, other.xy])
        start = np.r_[self.start[:-1], len(self.xy) + other.start]
        line = np.r_[self.line, other.line]
        order = np.argsort(line, kind="stable")
        _, vertices = expand(start[order], start[order + 1])
        return Routes.of(xy[vertices], np.diff(start)[order], line[order])

    def turned(self, parts: Bools) -> Routes:
        """With these parts running the other way."""
        vertex = np.arange(len(self.xy))
        mirrored = (self.start[:-1] + self.start[1:] - 1)[self._part] - vertex
        xy = self.xy[np.where(parts[self._part], mirrored, vertex)]
        return Routes(xy=xy, start=self.start, line=self.line)

    @property
    def end_xy(self) -> Floats:
        """The first and the last vertex of each part, in turns."""
        return self.xy[np.column_stack([self.start[:-1], self.start[1:] - 1]).ravel()]

    def lengths(self, xy: Floats | None = None) -> Floats:
        """Of each part; measured between `xy`, if other coordinates of the vertices are given."""
        steps = np.linalg.norm(np.diff(self.xy if xy is None else xy, axis=0), axis=1)
        return np.bincount(self._part[self._legs], steps[self._legs], len(self)).astype(float)

    def point_at(self, part: Ints, at: Floats) -> Floats:
        """The places that lie `at` metres along these parts."""
        along = self._along[self.start[part]] + at
        return np.column_stack([np.interp(along, self._along, axis) for axis in self.xy.T])

    def spaced(self, part: Ints, span: Floats, spacing_m: float) -> tuple[Ints, Floats, Floats]:
        """Points at most so far apart on some stretches, each in the middle of an equal share.

        Args:
            part: That of each stretch.
            span: For each stretch, where it begins and ends, in metres along its part.
            spacing_m: The greatest distance between two points.

        Returns:
            For each point, its stretch, the share of it that it stands for, and its x and y.
        """
        begin_m, end_m = span.T
        length_m = end_m - begin_m
        counts = np.ceil(length_m / spacing_m).clip(1).astype(np.int64)
        stretch, number = expand(np.zeros_like(counts), counts)
        at = begin_m[stretch] + length_m[stretch] * (number + 0.5) / counts[stretch]
        return stretch, 1 / counts[stretch], self.point_at(part[stretch], at)

    def near(self, points: Floats, reach_m: float) -> Near:
        """Every pair of a point and a part within reach, by point."""
        from scipy.spatial import KDTree

        # Every place on a leg is within half the spacing of one of its marks.
        marks = self._marks
        placed = np.flatnonzero(finite_rows(points))
        candidates = KDTree(points[placed]).sparse_distance_matrix(
            marks.tree, marks.spacing_m / 2 + reach_m + 1e-6, output_type="ndarray"
        )
        point = placed[candidates["i"]]
        leg = marks.leg[candidates["j"]]

        way = self.xy[leg + 1] - self.xy[leg]
        offset = points[point] - self.xy[leg]
        length = np.maximum(np.hypot(*way.T), 1e-12)
        along_leg = np.clip(np.sum(way * offset, axis=1) / length, 0, length)
        distance = np.hypot(*(offset - way * (along_leg / length)[:, None]).T)
        part = self._part[leg]
        at = self._along[leg] - self._along[self.start[part]] + along_leg
        found = Near(point=point, part=part, at=at, distance=distance)[distance <= reach_m]
        return found.nearest(pair_keys(found.point, found.part, len(self)))

    def encloses(self, line: Ints, points: Floats) -> Bools:
        """Whether each point lies within the rings that are the parts of its `line`."""
        pair, leg = members_of(self.line[self._part[self._legs]], line)
        leg = self._legs[leg]
        (x0, y0), (x1, y1) = ((self.xy[own] - points[pair]).T for own in (leg, leg + 1))
        # A ray from a point inside crosses the rings an odd number of times.
        crosses = ((y0 > 0) != (y1 > 0)) & ((x0 * y1 - x1 * y0 > 0) == (y1 > y0))
        return np.bincount(pair[crosses], minlength=len(points)) % 2 == 1

    @cached_property
    def _part(self) -> Ints:
        """That of each vertex."""
        return np.repeat(np.arange(len(self)), np.diff(self.start))

    @cached_property
    def _legs(self) -> Ints:
        """The vertices at which a leg begins."""
        return np.flatnonzero(self._part[:-1] == self._part[1:])

    @cached_property
    def _along(self) -> Floats:
        """A running distance for each vertex, with a gap of 1 m between parts."""
        steps = np.hypot(*np.diff(self.xy, axis=0).T)
        leads_to_next_part = np.diff(self._part) > 0
        return np.r_[0, np.cumsum(np.where(leads_to_next_part, 1.0, steps))]

    @cached_property
    def _marks(self) -> _Marks:
        from scipy.spatial import KDTree

        way = self.xy[self._legs + 1] - self.xy[self._legs]
        length = np.hypot(*way.T)
        spacing_m = max(_MARK_SPACING_M, float(length.sum()) / _MOST_MARKS)
        counts = (length // spacing_m).astype(np.int64) + 1
        which, number = expand(np.zeros_like(counts), counts)
        leg = self._legs[which]
        xy = self.xy[leg] + way[which] * ((number + 0.5) / counts[which])[:, None]
        tree = KDTree(xy, balanced_tree=False, compact_nodes=False)
        return _Marks(tree=tree, leg=leg, spacing_m=spacing_m)
