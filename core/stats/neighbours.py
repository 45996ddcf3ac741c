"""Who is whose neighbour, as a sparse matrix of ones. Coordinates are in metres.

libpysal's `KNN` breaks ties by feature order, and its `DistanceBand` does not see points at the
same place, so those two searches are done here; the tests hold them against libpysal's.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Bools, Floats, Ints, run_starts
from ..errors import InputError
from ..geometry.footprints import Footprints
from ..i18n import plural, tr
from ..optional import require
from ..progress import SILENT, Progress

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix

MAX_LINKS = 20_000_000
_LINKS_AT_ONCE = 200_000
_SAME_M = 1e-5  # Distances this close are equal: the rest is the noise of transformations.


@dataclass(frozen=True)
class Neighbours:
    """What a search has found.

    Attributes:
        links: 1 in row i and column j if j is a neighbour of i.
        tied: The stations for which one of several equally distant ones had to be chosen.
        by_outline: If false, stations at the same place are interchangeable.
    """

    links: csr_matrix
    tied: Bools
    by_outline: bool = False


def scrambled(numbers: Ints) -> Ints:
    """A fixed order that has nothing to do with the numbers' own (Fibonacci hashing)."""
    return (numbers.astype(np.int64) + 1) * 2654435761 % 2**32


def place_numbers(sorted_xy: Floats) -> Ints:
    """Number sorted points so that those at the same place share a number."""
    return np.cumsum(np.r_[True, np.any(sorted_xy[1:] != sorted_xy[:-1], axis=1)]) - 1


def nearest(sorted_xy: Floats, k: int, progress: Progress = SILENT) -> Neighbours:
    """The k nearest. Ties are broken in a scrambled order, which favours no direction."""
    from scipy.spatial import KDTree

    count = len(sorted_xy)
    if k >= count:
        raise InputError(
            plural(
                count,
                "{k} neighbours were asked for, but only one feature has a value. Choose fewer "
                "neighbours.",
                "{k} neighbours were asked for, but only {spelled} features have a value. Choose "
                "fewer neighbours.",
                k=k,
            )
        )
    _refuse_too_many(count * k)
    # Of a pile at one place, k + 2 are enough to choose from, which bounds the search for ties.
    place = place_numbers(sorted_xy)
    position_in_pile = np.arange(count) - run_starts(place)[place]
    candidates = np.flatnonzero(position_in_pile < k + 2)
    tree = KDTree(sorted_xy[candidates], balanced_tree=False)
    chosen = np.empty((count, k), dtype=np.int64)
    tied = np.zeros(count, dtype=bool)
    at_once = max(1, _LINKS_AT_ONCE // k)
    for start in range(0, count, at_once):
        progress(start / count)
        rows = np.arange(start, min(start + at_once, count))
        asked = k + 2  # The station itself, its neighbours, and one more that shows a tie.
        while len(rows):
            asked = min(asked, len(candidates))
            distance, found = tree.query(sorted_xy[rows], asked)
            found = candidates[found]
            furthest = distance[:, -1].copy()
            distance[found == rows[:, None]] = np.inf
            kth = np.sort(distance, axis=1)[:, [k - 1]]
            # −1 for those nearer than the kth, 0 for those as near, and 1 for the others.
            side = np.where(np.abs(distance - kth) <= _SAME_M, 0, np.sign(distance - kth))
            order = np.lexsort((scrambled(found), side))[:, :k]
            chosen[rows] = np.take_along_axis(found, order, axis=1)
            tied[rows] = (side <= 0).sum(axis=1) > k
            # Where the tie reaches to the last one found, there may be more: ask again.
            rows = rows[(furthest <= kth[:, 0] + _SAME_M) & (asked < len(candidates))]
            asked *= 2
    links = _matrix(np.repeat(np.arange(count), k), chosen.ravel(), count)
    return Neighbours(links=links, tied=tied)


def within(xy: Floats, distance_m: float) -> Neighbours:
    """All at most this far away."""
    from scipy.spatial import KDTree

    tree = KDTree(xy)
    _refuse_too_many(tree.count_neighbors(tree, distance_m + _SAME_M) - len(xy))
    one, other = tree.query_pairs(distance_m + _SAME_M, output_type="ndarray").T
    links = _matrix(np.r_[one, other], np.r_[other, one], len(xy))
    return Neighbours(links=links, tied=np.zeros(len(xy), dtype=bool))


def least_band(xy: Floats) -> float:
    """The shortest distance, in whole metres, within which every point has a neighbour."""
    from scipy.spatial import KDTree

    distances, _ = KDTree(xy).query(xy, 2)  # To the point itself, and to its nearest.
    return float(np.ceil(distances.max() - _SAME_M))


def queen(polygons: Footprints) -> Neighbours:
    """Polygons that share a vertex."""
    libpysal = require("libpysal")
    outlines = np.split(polygons.xy, polygons.start[1:-1])
    shapes = [libpysal.cg.Polygon(list(map(tuple, outline.tolist()))) for outline in outlines]
    found = libpysal.weights.Queen(shapes, silence_warnings=True).neighbors
    pairs = np.array([(i, j) for i, others in found.items() for j in others], dtype=np.int64)
    one, other = pairs.reshape(-1, 2).T
    links = _matrix(one, other, len(polygons))
    return Neighbours(links=links, tied=np.zeros(len(polygons), dtype=bool), by_outline=True)


def _matrix(rows: Ints, columns: Ints, count: int) -> csr_matrix:
    from scipy.sparse import csr_matrix

    return csr_matrix((np.ones(len(rows)), (rows, columns)), shape=(count, count))


def _refuse_too_many(links: int) -> None:
    if links > MAX_LINKS:
        raise InputError(
            tr(
                "That would make {count} pairs of neighbours, and at most {most} are possible. "
                "Choose a shorter distance or fewer neighbours.",
                count=links,
                most=MAX_LINKS,
            )
        )
