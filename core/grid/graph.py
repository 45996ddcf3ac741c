"""Undirected graphs, given as a number of nodes and a row of two `ends` for each edge."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Bools, Floats, Ints, flagged

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix


def components(count: int, ends: Ints) -> Ints:
    """Numbers the connected parts from 0."""
    from scipy.sparse.csgraph import connected_components

    return connected_components(_matrix(count, ends), directed=False)[1].astype(np.int64)


def spread(start: Bools, ends: Ints) -> Bools:
    """The nodes that are connected to one of those in `start`."""
    part = components(len(start), ends)
    return flagged(part[start], len(start))[part]


def touching(nodes: Bools, ends: Ints) -> Bools:
    """The edges with an end among the nodes."""
    both = nodes.take(ends)
    return both[:, 0] | both[:, 1]


def steps_from(start: Bools, ends: Ints) -> Floats:
    """The fewest edges from a node in `start` to each node."""
    from scipy.sparse.csgraph import dijkstra

    matrix = _matrix(len(start), ends)
    first = np.flatnonzero(start)
    return dijkstra(matrix, directed=False, indices=first, unweighted=True, min_only=True)


def nearest_start(start: Bools, ends: Ints) -> Ints:
    """For each node, the one in `start` that the fewest edges lead to; -1 if none does."""
    from scipy.sparse.csgraph import dijkstra

    if not start.any():
        return np.full(len(start), -1)
    *_, nearest = dijkstra(
        _matrix(len(start), ends),
        directed=False,
        indices=np.flatnonzero(start),
        return_predecessors=True,
        unweighted=True,
        min_only=True,
    )
    return np.maximum(nearest, -1).astype(np.int64)


@dataclass(frozen=True)
class Tree:
    """A depth-first tree from several roots, which count as one more node, the last.

    `below` gives for each edge of the tree the node that hangs on it, and -1 for the other edges.
    """

    order: Ints
    parent: Ints
    ends: Ints
    below: Ints

    @classmethod
    def of(cls, roots: Bools, ends: Ints) -> Tree:
        from scipy.sparse.csgraph import depth_first_order

        root = len(roots)
        ends = np.where(roots[ends], root, ends)
        order, parent = depth_first_order(_matrix(root + 1, ends), root, directed=False)
        one, other = ends.T
        child = np.select([parent[one] == other, parent[other] == one], [one, other], -1)
        below = np.full(len(ends), -1)
        nodes, first = np.unique(child, return_index=True)  # One of parallel edges.
        below[first] = nodes
        return cls(order=order, parent=parent, ends=ends, below=below)

    def behind(self, values: Floats) -> Floats:
        """For each edge of the tree, the sum of the values of all nodes behind it; else 0."""
        sums = [*values.tolist(), 0.0]
        parent = self.parent.tolist()
        for node in self.order[:0:-1].tolist():
            sums[parent[node]] += sums[node]
        return np.where(self.below >= 0, np.array(sums)[self.below], 0.0)

    def on_loop(self) -> Bools:
        """The edges whose loss would cut nothing off from the roots."""
        position = np.full(len(self.parent), -1)
        position[self.order] = np.arange(len(self.order))
        spare = (self.below < 0) & (position[self.ends[:, 0]] >= 0)
        # In a depth-first tree, each spare edge leads from a node back to one of its ancestors.
        upper, lower = self.order[np.sort(position[self.ends[spare]], axis=1)].T
        size = len(position)
        bypasses = np.bincount(lower, minlength=size) - np.bincount(upper, minlength=size)
        return spare | (self.behind(bypasses[:-1].astype(float)) > 0)


def _matrix(count: int, ends: Ints) -> csr_matrix:
    from scipy.sparse import csr_matrix

    return csr_matrix((np.ones(len(ends)), (ends[:, 0], ends[:, 1])), shape=(count, count))
