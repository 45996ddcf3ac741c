"""Geometries as scripts give them, turned into arrays without a geometry library.

A geometry is an object with a `__geo_interface__`, such as shapely's; a GeoJSON mapping; a pair of
coordinates for a point; a list of pairs for a line; or None.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats
from .footprints import Footprints
from .routes import Vertices

POINT, LINE, POLYGON = "POINT", "LINE", "POLYGON"


@dataclass(frozen=True)
class Figure:
    """One row's geometry. Each part is a point, a line or a closed ring, as rows of x and y.

    `holes` says for each ring of a polygon whether it is cut out.
    """

    kind: str
    parts: Sequence[Floats] = ()
    holes: Sequence[bool] = ()

    @classmethod
    def of(cls, value: Any) -> Figure:
        """Raises TypeError, ValueError or KeyError for what is no geometry."""
        if value is None:
            return cls(POINT)
        value = getattr(value, "__geo_interface__", value)
        if not isinstance(value, Mapping):
            is_point = np.ndim(value) == 1
            value = {"type": "Point" if is_point else "LineString", "coordinates": value}
        if value["type"] == "GeometryCollection":
            return cls._of_collection([cls.of(member) for member in value["geometries"]])
        name = value["type"].removeprefix("Multi")
        members = value["coordinates"] if name != value["type"] else [value["coordinates"]]
        members = [member for member in members if len(member)]
        if name == "Point":
            return cls(POINT, [_xy([point]) for point in members])
        if name == "LineString":
            return cls(LINE, [_xy(line) for line in members])
        if name != "Polygon":
            raise ValueError(name)
        rings = [_closed(_xy(ring)) for polygon in members for ring in polygon]
        return cls(POLYGON, rings, [n > 0 for polygon in members for n in range(len(polygon))])

    @classmethod
    def _of_collection(cls, members: Sequence[Figure]) -> Figure:
        """Only the members of the highest dimension count, as for a centroid."""
        for kind in (POLYGON, LINE, POINT):
            if alike := [member for member in members if member.kind == kind and member.parts]:
                parts = [part for member in alike for part in member.parts]
                return cls(kind, parts, [hole for member in alike for hole in member.holes])
        return cls(POINT)

    def centre(self) -> Floats:
        """The centroid; that of the vertices where there is no area or length."""
        if not self.parts:
            return np.full(2, np.nan)
        if self.kind == POINT:
            return np.concatenate(self.parts).mean(axis=0)
        # Measured from a vertex, since products of map coordinates would lose their decimals.
        origin = self.parts[0][0]
        moment = np.zeros(2)
        size = 0.0
        for number, part in enumerate(self.parts):
            start = part[:-1] - origin
            end = part[1:] - origin
            if self.kind == LINE:
                weights = np.hypot(*(end - start).T)
                middles = (start + end) / 2
            else:  # Each edge makes a triangle with the origin.
                weights = start[:, 0] * end[:, 1] - start[:, 1] * end[:, 0]
                weights *= np.sign(weights.sum()) * (-1 if self.holes[number] else 1)
                middles = (start + end) / 3
            moment += weights @ middles
            size += weights.sum()
        return origin + moment / size if size else np.concatenate(self.parts).mean(axis=0)


def centres(figures: Sequence[Figure]) -> Floats:
    return np.array([figure.centre() for figure in figures], dtype=float).reshape(-1, 2)


def vertices(figures: Sequence[Figure]) -> Vertices:
    lines = {row: figure.parts for row, figure in enumerate(figures) if figure.kind == LINE}
    parts = [part for own in lines.values() for part in own]
    return Vertices(
        xy=np.concatenate([np.empty((0, 2)), *parts]),
        sizes=np.array([len(part) for part in parts], dtype=np.int64),
        row=np.array([row for row, own in lines.items() for _ in own], dtype=np.int64),
    )


def footprints(figures: Sequence[Figure]) -> Footprints:
    """A line among points and polygons counts as its centre."""

    def parts(figure: Figure) -> list[Any]:
        if figure.kind == LINE and figure.parts:
            return [[figure.centre().tolist()]]
        return [part.tolist() for part in figure.parts]

    return Footprints.from_parts([parts(figure) for figure in figures])


def _xy(coordinates: Any) -> Floats:
    """Without heights."""
    values = np.array(coordinates, dtype=float)
    if values.ndim != 2 or values.shape[1] < 2:
        raise ValueError(coordinates)
    return values[:, :2]


def _closed(ring: Floats) -> Floats:
    return ring if (ring[0] == ring[-1]).all() else np.vstack([ring, ring[:1]])
