"""How far along its feeder each switch stands."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .topology import Topology

_A_STEP_KM = 1e-12  # scipy takes an edge of no length for no edge.


def switch_km(topology: Topology) -> Floats:
    """From the source, by the lines that feed it; NaN for one without power on either side."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import dijkstra

    pieces, buses, switches = topology.pieces, topology.joints.buses, len(topology.gear)
    line_km = np.nan_to_num(topology.drawing.lines.km)
    half_km = np.r_[np.zeros(buses), pieces.share * line_km[pieces.line] / 2]
    is_closed = np.r_[~topology.gear.open, np.ones(len(topology.links) - switches, dtype=bool)]
    links = topology.links[is_closed]
    lengths = half_km[links].sum(axis=1) + _A_STEP_KM
    to_middle = dijkstra(
        csr_matrix((lengths, tuple(links.T)), shape=(len(half_km), len(half_km))),
        directed=False,
        indices=topology.joints.source_bus,
        min_only=True,
    )
    km = (to_middle + half_km)[topology.links[:switches]].min(axis=1)
    return np.where(np.isinf(km), np.nan, km.round(9))
