"""A mesh's faces, and the triangles over which its values are interpolated."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, expand, flagged, norms
from .box_index import BoxIndex


@dataclass(frozen=True)
class Mesh:
    """Face `i` has the vertices `corners[start[i]:start[i + 1]]`, at least three, around it."""

    xy: Floats
    start: Ints
    corners: Ints

    @classmethod
    def of(cls, xy: Floats, sizes: Ints, corners: Ints) -> Mesh:
        """From the number of vertices of each face, and all their vertices one after another."""
        return cls(xy=xy, start=np.r_[0, np.cumsum(sizes)], corners=corners)

    @cached_property
    def index(self) -> BoxIndex:
        """Of the boxes around the faces."""
        axes = [axis[self.corners] for axis in self.xy.T]
        low = np.column_stack([np.minimum.reduceat(axis, self.start[:-1]) for axis in axes])
        high = np.column_stack([np.maximum.reduceat(axis, self.start[:-1]) for axis in axes])
        return BoxIndex(low, high, finest=2 * self.spacing)

    @cached_property
    def spacing(self) -> float:
        """The usual length of a face's side."""
        some = self.start[: -1 : max(1, len(self.start) // 1000)]
        sides = self.xy[self.corners[some + 1]] - self.xy[self.corners[some]]
        return float(np.median(norms(sides)))

    def triangles(self, faces: Ints) -> tuple[Ints, Ints]:
        """For each triangle of these faces, the face's position among them and three vertices.

        They fan out from a face's first vertex, as in QGIS, unless such a fan would leave the face.
        """
        first = self.start[faces]
        face, second = expand(first + 1, self.start[faces + 1] - 1)
        vertices = self.corners[np.column_stack([first[face], second, second + 1])]
        area = _twice_area(*(self.xy[vertices[:, corner]] for corner in range(3)))
        concave = flagged(face[area > 0], len(faces)) & flagged(face[area < 0], len(faces))
        for position in np.flatnonzero(concave):
            ring = self.corners[first[position] : self.start[faces[position] + 1]].tolist()
            own = slice(*np.searchsorted(face, [position, position + 1]))
            vertices[own] = self._ears(ring, np.sign(area[own].sum()))
        return face, vertices

    def _ears(self, ring: list[int], turn: float) -> list[list[int]]:
        """Cuts off corner after corner, each time one that holds no other vertex."""
        ears = []
        while len(ring) > 3:
            corners = ([ring[n - 2], ring[n - 1], ring[n]] for n in range(len(ring)))
            ear = next((own for own in corners if self._is_ear(own, ring, turn)), ring[:3])
            ears.append(ear)
            ring.remove(ear[1])
        return [*ears, ring]

    def _is_ear(self, corner: list[int], ring: list[int], turn: float) -> bool:
        a, b, c = self.xy[corner]
        others = self.xy[[vertex for vertex in ring if vertex not in corner]]
        sides = [turn * _twice_area(*side, others) >= 0 for side in ((a, b), (b, c), (c, a))]
        return bool(turn * _twice_area(a, b, c) > 0) and not np.all(sides, axis=0).any()


def cross(one: Floats, other: Floats) -> Floats:
    """Of vectors in the plane, along the last axis."""
    return one[..., 0] * other[..., 1] - one[..., 1] * other[..., 0]


def _twice_area(a: Floats, b: Floats, c: Floats) -> Floats:
    """Positive if the corners run anticlockwise."""
    return cross(b - a, c - a)
