"""Where footprints meet a mesh's triangles: exactly, and for many at once.

Over one triangle the surface is a plane. A footprint is a polygon with a disc at each vertex and a
band along each edge, so on the part that they share, the plane is highest

- at a corner of the triangle, or a vertex of the footprint, that lies within the other;
- where a side of the triangle enters or leaves a disc or a band; or
- on the rim of a disc, straight uphill from its centre.

All but the last are the same for every time step, and are kept as weights of the three corners.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, flagged, group_max, norms
from ..geometry.footprints import Footprints
from .mesh import cross

# A triangle is shrunk by this much, so that a footprint which only touches it does not count. For
# a bare point it is widened instead, so that one on the mesh's edge is still on the mesh.
_INSET_M, _POINT_MARGIN_M = 1e-6, 1e-5
_NEXT = [1, 2, 0]


@dataclass(frozen=True)
class Contacts:
    """Some pairs of a footprint and a triangle, and the places where a pair's maximum may lie.

    Attributes:
        shared: For each pair, whether the two share area.
        corner_within: For each pair and corner of its triangle, whether it is in the footprint.
        place_pair, place_weights: The other fixed places, sorted by their pair.
        disc_pair, disc_weights: The centres of the discs that meet their pair's triangle, likewise.
        disc_slopes: How each of a centre's weights changes along x and y over the disc's radius.
    """

    shared: Bools
    corner_within: Bools
    place_pair: Ints
    place_weights: Floats
    disc_pair: Ints
    disc_weights: Floats
    disc_slopes: Floats

    def only_shared(self) -> Contacts:
        """Without the pairs that share no area. The others keep their order."""
        renumbered = np.cumsum(self.shared) - 1
        return replace(
            self,
            shared=self.shared[self.shared],
            corner_within=self.corner_within[self.shared],
            place_pair=renumbered[self.place_pair],
            disc_pair=renumbered[self.disc_pair],
        )

    def maximum(self, at_corners: Floats) -> Floats:
        """For each pair, from the values at its triangle's corners; NaN if they share no area."""
        count = len(self.shared)
        one, two, three = np.where(self.corner_within, at_corners, np.nan).T
        at_places = np.einsum("ni,ni->n", self.place_weights, at_corners[self.place_pair])

        of_discs = at_corners[self.disc_pair]
        gradient = np.einsum("ni,nij->nj", of_discs, self.disc_slopes)
        uphill = gradient / np.maximum(norms(gradient), np.finfo(float).tiny)[:, None]
        weights = self.disc_weights + np.einsum("nij,nj->ni", self.disc_slopes, uphill)
        at_rims = np.where(_are_inside(weights), np.einsum("ni,ni->n", weights, of_discs), np.nan)

        found = [
            group_max(self.place_pair, at_places, count),
            group_max(self.disc_pair, at_rims, count),
        ]
        return np.fmax.reduce([one, two, three, *found])


def find_contacts(footprints: Footprints, owner: Ints, corners: Floats) -> Contacts:
    """For the pairs of footprint `owner[i]` and the triangle with the three `corners[i]`."""
    to_metres = np.linalg.inv(footprints.per_metre)
    anchor = footprints.anchor
    has_area = footprints.is_polygon | (footprints.reach_m > 0)
    local = np.einsum("nij,nkj->nki", to_metres[owner], corners - anchor[owner, None])
    triangles, has_room = _inset(local, np.where(has_area[owner], _INSET_M, -_POINT_MARGIN_M))
    own = footprints.owner
    vertices = np.einsum("nij,nj->ni", to_metres[own], footprints.xy - anchor[own])

    # A row for each pair and vertex of its footprint, with the vertex as the origin.
    first = footprints.start[owner]
    pair, vertex = expand(first, np.where(has_room, footprints.start[owner + 1], first))
    relative = triangles[pair] - vertices[vertex, None]
    reach = footprints.reach_m[owner[pair]]
    weights, slopes = _weights_at_origin(relative)
    centre_inside = _are_inside(weights)

    places = _Places(len(owner))
    places.add(pair[centre_inside], weights[centre_inside])
    discs = np.flatnonzero(reach > 0)
    meets_rim = places.add_stretches(pair[discs], *_within_disc(relative[discs], reach[discs]))
    discs = discs[meets_rim | centre_inside[discs]]

    edges = np.flatnonzero(footprints.joined[vertex])
    along = vertices[vertex[edges] + 1] - vertices[vertex[edges]]
    edges, along = edges[norms(along) > 0], along[norms(along) > 0]
    places.add_stretches(pair[edges], *_within_band(relative[edges], along, reach[edges]))
    places.corner_within |= _within_polygon(pair[edges], relative[edges], along, len(owner))

    place_pair, place_weights = places.sorted()
    return Contacts(
        shared=places.corner_within.any(axis=1) | flagged(place_pair, len(owner)),
        corner_within=places.corner_within,
        place_pair=place_pair,
        place_weights=place_weights,
        disc_pair=pair[discs],
        disc_weights=weights[discs],
        disc_slopes=slopes[discs] * reach[discs, None, None],
    )


class _Places:
    """Gathers the fixed places of all pairs."""

    def __init__(self, count: int) -> None:
        self.corner_within = np.zeros((count, 3), dtype=bool)
        self._pairs: list[Ints] = []
        self._weights: list[Floats] = []

    def add(self, pair: Ints, weights: Floats) -> None:
        self._pairs.append(pair)
        self._weights.append(weights)

    def add_stretches(self, pair: Ints, begin: Floats, end: Floats) -> Bools:
        """The ends of a stretch of each side, as shares of its length. Says which rows have any."""
        begin, end = np.maximum(begin, 0), np.minimum(end, 1)
        exists = begin <= end
        row, side = np.nonzero(exists & (begin == 0))
        self.corner_within[pair[row], side] = True
        for share, is_no_corner in ((begin, begin > 0), (end, end < 1)):
            row, side = np.nonzero(exists & is_no_corner)
            weights = np.zeros((len(row), 3))
            weights[np.arange(len(row)), side] = 1 - share[row, side]
            weights[np.arange(len(row)), (side + 1) % 3] = share[row, side]
            self.add(pair[row], weights)
        return np.asarray(exists.any(axis=1))

    def sorted(self) -> tuple[Ints, Floats]:
        pair = np.concatenate(self._pairs)
        order = np.argsort(pair, kind="stable")
        return pair[order], np.concatenate(self._weights)[order]


def _inset(triangles: Floats, metres: Floats) -> tuple[Floats, Bools]:
    """With all sides moved inwards by this much; and which triangles are wide enough for that."""
    opposite = norms(np.roll(triangles, 1, axis=1) - triangles[:, _NEXT])
    perimeter = np.maximum(opposite.sum(axis=1), np.finfo(float).tiny)
    centre = np.einsum("nk,nki->ni", opposite / perimeter[:, None], triangles)[:, None]
    twice_area = cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    inradius = np.abs(twice_area) / perimeter
    has_room = inradius > 2 * _INSET_M
    factor = 1 - metres / np.where(has_room, inradius, np.inf)
    return centre + (triangles - centre) * factor[:, None, None], has_room


def _weights_at_origin(triangles: Floats) -> tuple[Floats, Floats]:
    """The weights of the three corners there, and how each changes along x and along y."""
    following, last = triangles[:, _NEXT], np.roll(triangles, 1, axis=1)
    areas = cross(following, last)
    total = areas.sum(axis=1, keepdims=True)
    return areas / total, (following - last)[..., ::-1] * (1, -1) / total[..., None]


def _are_inside(weights: Floats) -> Bools:
    one, two, three = (weights >= 0).T
    return one & two & three


def _within_disc(triangles: Floats, radius: Floats) -> tuple[Floats, Floats]:
    """From where to where each side's line runs within a disc around the origin."""
    side = triangles[:, _NEXT] - triangles
    length = norms(side)
    nearest = -np.einsum("nki,nki->nk", triangles, side) / length**2
    half_chord_squared = radius[:, None] ** 2 - (cross(triangles, side) / length) ** 2
    half = np.where(half_chord_squared > 0, np.sqrt(np.abs(half_chord_squared)) / length, -np.inf)
    return nearest - half, nearest + half


def _within_band(triangles: Floats, edge: Floats, reach: Floats) -> tuple[Floats, Floats]:
    """The same for the band along an edge from the origin. Without reach, that is the edge."""
    length = norms(edge)[:, None]
    direction = (edge / length)[:, None]
    along = _between(np.sum(triangles * direction, axis=2), 0, length)
    across = _between(cross(direction, triangles), -reach[:, None], reach[:, None])
    return np.maximum(along[0], across[0]), np.minimum(along[1], across[1])


def _between(at_corners: Floats, low: Floats | float, high: Floats) -> tuple[Floats, Floats]:
    """From where to where along each side's line a linear quantity lies between two limits."""
    change = at_corners[:, _NEXT] - at_corners
    is_level = change == 0
    change = np.where(is_level, 1, change)
    at_low, at_high = (low - at_corners) / change, (high - at_corners) / change
    everywhere = np.where((at_corners >= low) & (at_corners <= high), np.inf, -np.inf)
    return (
        np.where(is_level, -everywhere, np.minimum(at_low, at_high)),
        np.where(is_level, everywhere, np.maximum(at_low, at_high)),
    )


def _within_polygon(pair: Ints, triangles: Floats, edge: Floats, count: int) -> Bools:
    """For each pair's corners, whether a ray to the right crosses an odd number of the edges."""
    y, rise = triangles[..., 1], edge[:, None, 1]
    spans_height = (y < 0) != (y < rise)
    is_to_the_right = (cross(edge[:, None], triangles) > 0) == (rise > 0)
    crossings = [np.bincount(pair, own, count) for own in (spans_height & is_to_the_right).T]
    return np.column_stack(crossings) % 2 == 1
