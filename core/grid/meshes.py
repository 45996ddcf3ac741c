"""The feeders that run meshed, and whose lines can so take over each other's load."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools
from .graph import Tree
from .network import Network
from .topology import Topology


def meshed_segments(topology: Topology) -> Bools:
    """Those of the feeders with a closed ring, or a closed way between two sources.

    A ring of couplers alone is a busbar, and no mesh.
    """
    network = topology.network
    closed = np.flatnonzero(~network.open)
    on_loop = closed[Tree.of(network.source, network.ends[closed]).on_loop()]
    feeders = topology.feeder[network.ends[on_loop[~topology.is_coupler[on_loop]]]]
    return np.isin(topology.feeder, feeders[feeders >= 0])


def with_breakers(network: Network, segments: Bools) -> Network:
    """Every switch beside these segments trips like a breaker."""
    return replace(network, protective=network.protective | segments[network.ends].any(axis=1))
