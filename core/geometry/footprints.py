"""Station footprints as flat arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats, Ints, expand, finite_rows, group_max, norms

# The vertices of a closed ring, or just one for a point.
Part = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Footprints:
    """Each footprint is all ground within `reach_m` of some points or of a valid polygon.

    Footprint `i` owns the vertices `xy[start[i]:start[i + 1]]`; an empty one owns none.
    `joined[j]` says that an edge runs from vertex `j` to `j + 1`, so it is false for points and at
    the end of each closed ring. `per_metre[i]` turns metres on the ground into coordinates there,
    which keeps a circle a true circle in any CRS.
    """

    xy: Floats
    joined: Bools
    start: Ints
    reach_m: Floats
    per_metre: Floats

    @classmethod
    def from_parts(cls, parts: Sequence[Sequence[Part]], reach_m: ArrayLike = 0.0) -> Footprints:
        """From each footprint's parts, in coordinates that are metres."""
        flat = [part for own in parts for part in own]
        xy = np.array([vertex for part in flat for vertex in part], dtype=float).reshape(-1, 2)
        ends = np.cumsum([0, *map(len, flat)], dtype=np.int64)
        joined = np.ones(len(xy), dtype=bool)
        joined[ends[1:] - 1] = False
        start = ends[np.cumsum([0, *map(len, parts)])]
        reach = np.broadcast_to(np.asarray(reach_m, dtype=float), len(parts))
        return cls(xy, joined, start, reach, np.broadcast_to(np.eye(2), (len(parts), 2, 2)))

    @classmethod
    def from_points(cls, xy: Floats) -> Footprints:
        """One point each, without reach; NaN for none."""
        placed = finite_rows(xy)
        unit = np.broadcast_to(np.eye(2), (len(xy), 2, 2))
        start = np.r_[0, np.cumsum(placed)]
        return cls(xy[placed], np.zeros(start[-1], dtype=bool), start, np.zeros(len(xy)), unit)

    def __len__(self) -> int:
        return len(self.start) - 1

    @cached_property
    def owner(self) -> Ints:
        """The footprint that each vertex belongs to."""
        return np.repeat(np.arange(len(self)), np.diff(self.start))

    @cached_property
    def filled(self) -> Bools:
        return np.diff(self.start) > 0

    @cached_property
    def is_polygon(self) -> Bools:
        return np.bincount(self.owner[self.joined], minlength=len(self)) > 0

    @cached_property
    def anchor(self) -> Floats:
        """Each footprint's first vertex; NaN for an empty one."""
        anchor = np.full((len(self), 2), np.nan)
        anchor[self.filled] = self.xy[self.start[:-1][self.filled]]
        return anchor

    def bounds(self) -> tuple[Floats, Floats]:
        """The lowest and highest x and y, reach included; NaN where a footprint has no place."""
        margin = self.reach_m[:, None] * norms(self.per_metre)
        if len(self.xy) == len(self) and self.filled.all():
            return self.xy - margin, self.xy + margin
        margin[self.owner[~finite_rows(self.xy)]] = np.nan
        low = np.column_stack([-group_max(self.owner, -axis, len(self)) for axis in self.xy.T])
        high = np.column_stack([group_max(self.owner, axis, len(self)) for axis in self.xy.T])
        return low - margin, high + margin

    def take(self, rows: Ints) -> Footprints:
        first, stop = self.start[rows], self.start[rows + 1]
        _, vertices = expand(first, stop)
        return Footprints(
            self.xy.take(vertices, axis=0),
            self.joined[vertices],
            np.r_[0, np.cumsum(stop - first)],
            self.reach_m[rows],
            self.per_metre.take(rows, axis=0),
        )

    def widened(self, metres: float | Floats) -> Footprints:
        return replace(self, reach_m=self.reach_m + metres)
