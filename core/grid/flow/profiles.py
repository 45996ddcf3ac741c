"""The voltage along the feeders, against the distance from their sources."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints, pair_keys
from .state import GridFlow

_SWITCH_KM = 1e-12  # In a sparse matrix, an edge of no length is no edge.


@dataclass(frozen=True)
class Profiles:
    """A *stretch* is a piece of line, with a distance and a voltage at each of its two ends.

    Distances are the shortest along the live lines. Each `..._feeder` is a row of the table of
    feeders, and -1 for none.
    """

    stretch_feeder: Ints
    stretch_km: Floats
    stretch_pu: Floats
    station_feeder: Ints
    station_km: Floats


def profiles(flow: GridFlow) -> Profiles:
    circuit = flow.circuit
    branches = circuit.branches
    point_km = _distances_km(flow)
    return Profiles(
        stretch_feeder=flow.island[branches.segment],
        stretch_km=point_km[branches.ends],
        stretch_pu=flow.piece_pu[branches.piece],
        station_feeder=flow.island[circuit.topology.station_segment],
        station_km=point_km[circuit.station_point],
    )


def _distances_km(flow: GridFlow) -> Floats:
    """For each point; infinite without power."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import dijkstra

    circuit = flow.circuit
    topology, branches = circuit.topology, circuit.branches
    branch_km = topology.pieces.share[branches.piece] * topology.drawing.lines.km[branches.line]
    ends = np.concatenate([branches.ends, circuit.switch_points[flow.carrying]])
    km = np.fmax(np.r_[branch_km, np.zeros(flow.carrying.sum())], _SWITCH_KM)
    # The matrix would add up the lengths of parallel edges, so only the shortest goes in.
    order = np.argsort(km)
    keys = pair_keys(ends[order, 0], ends[order, 1], circuit.points)
    kept = order[np.unique(keys, return_index=True)[1]]
    matrix = csr_matrix((km[kept], tuple(ends[kept].T)), shape=(circuit.points, circuit.points))
    return dijkstra(matrix, directed=False, indices=np.unique(circuit.source_point), min_only=True)
