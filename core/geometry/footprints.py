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

    Attributes:
        xy: The vertices of all footprints, one footprint after another.
        joined: For each vertex, whether an edge runs from it to the next. False for a point, and
            at the end of a closed ring.
        start: Footprint `i` owns the vertices `xy[start[i]:start[i + 1]]`; an empty one owns none.
        reach_m: For each footprint, how far it extends beyond its points or its polygon.
        per_metre: For each footprint, the matrix that turns metres on the ground into coordinates
            there, which keeps a circle a true circle in any CRS.
    """

    xy: Floats
    joined: Bools
    start: Ints
    reach_m: Floats
    per_metre: Floats

    @classmethod
    def from_parts(cls, parts: Sequence[Sequence[Part]], reach_m: ArrayLike = 0.0) -> Footprints:
        """From each footprint's parts, in coordinates that are metres."""
        all_parts = [part for own in parts for part in own]
        vertices = [vertex for part in all_parts for vertex in part]
        part_start = np.cumsum([0, *map(len, all_parts)], dtype=np.int64)
        first_part = np.cumsum([0, *map(len, parts)])
        joined = np.ones(len(vertices), dtype=bool)
        joined[part_start[1:] - 1] = False
        return cls(
            xy=np.array(vertices, dtype=float).reshape(-1, 2),
            joined=joined,
            start=part_start[first_part],
            reach_m=np.broadcast_to(np.asarray(reach_m, dtype=float), len(parts)),
            per_metre=_unscaled(len(parts)),
        )

    @classmethod
    def from_points(cls, xy: Floats) -> Footprints:
        """One point each, without reach; NaN for none."""
        placed = finite_rows(xy)
        points = xy[placed]
        return cls(
            xy=points,
            joined=np.zeros(len(points), dtype=bool),
            start=np.r_[0, np.cumsum(placed)],
            reach_m=np.zeros(len(xy)),
            per_metre=_unscaled(len(xy)),
        )

    def __len__(self) -> int:
        return len(self.start) - 1

    @cached_property
    def owner(self) -> Ints:
        """The footprint that each vertex belongs to."""
        return np.repeat(np.arange(len(self)), np.diff(self.start))

    @cached_property
    def filled(self) -> Bools:
        """Which footprints have any vertex."""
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
        are_single_points = len(self.xy) == len(self) and self.filled.all()
        if are_single_points:
            return self.xy - margin, self.xy + margin
        margin[self.owner[~finite_rows(self.xy)]] = np.nan
        low = np.column_stack([-group_max(self.owner, -axis, len(self)) for axis in self.xy.T])
        high = np.column_stack([group_max(self.owner, axis, len(self)) for axis in self.xy.T])
        return low - margin, high + margin

    def take(self, rows: Ints) -> Footprints:
        """Some of the footprints, in this order."""
        first = self.start[rows]
        stop = self.start[rows + 1]
        _, vertices = expand(first, stop)
        return Footprints(
            xy=self.xy.take(vertices, axis=0),
            joined=self.joined[vertices],
            start=np.r_[0, np.cumsum(stop - first)],
            reach_m=self.reach_m[rows],
            per_metre=self.per_metre.take(rows, axis=0),
        )

    def widened(self, metres: float | Floats) -> Footprints:
        return replace(self, reach_m=self.reach_m + metres)


def _unscaled(count: int) -> Floats:
    """`per_metre` for coordinates that are metres."""
    return np.broadcast_to(np.eye(2), (count, 2, 2))
