"""A drawing for a grid that comes without coordinates: each feeder as a tree below its source."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints

_STEP_M = 200.0


def lay_out(shown: Bools, sources: Ints, edges: Ints, closed: Bools) -> Floats:
    """Where each bus lies; NaN for those not `shown`. The tree follows closed edges if it can."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import depth_first_order, dijkstra

    # One more node is the root of all: near to the sources, and far from what has none.
    root = len(shown)
    size = root + 1
    to_root = np.where(np.isin(np.flatnonzero(shown), sources), 1.0, float(size) ** 2 * 4)
    to_root += np.arange(len(to_root)) * (to_root > 1) * size
    edges, first = np.unique(np.sort(edges, axis=1), axis=0, return_index=True)
    weights = np.r_[np.where(closed[first], 1.0, size), to_root]
    ends = np.r_[edges[:, 0], np.flatnonzero(shown)], np.r_[edges[:, 1], [root] * len(to_root)]
    graph = csr_matrix((weights, ends), shape=(size, size))
    _, parent = dijkstra(graph, directed=False, indices=root, return_predecessors=True)

    child = np.flatnonzero(parent >= 0)
    tree = csr_matrix((np.ones(len(child)), (parent[child], child)), shape=(size, size))
    order = depth_first_order(tree, root, return_predecessors=False)[1:]
    children = np.bincount(parent[child], minlength=size)

    depth = np.zeros(size)
    for bus in order:
        depth[bus] = depth[parent[bus]] + 1
    # Each end of a branch has a column of its own, and a fork stands above the middle of its own.
    column = np.zeros(size)
    tips = order[children[order] == 0]
    column[tips] = np.arange(len(tips))
    for bus in order[::-1]:
        column[parent[bus]] += column[bus] / children[parent[bus]]
    xy = np.column_stack([2 * column, depth.max() - depth])[:root] * _STEP_M
    return np.where(shown[:, None], xy, np.nan)
