"""The operations that carry out a restoration, in order, and the state that they lead to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from .graph import Tree
from .network import Network
from .restoring.restoration import Restoration, Restored
from .restoring.scene import CLOSE, Operation


@dataclass(frozen=True)
class SwitchingList:
    """After the last of the `steps`, these switches are `closed` and these segments `live`."""

    network: Network
    steps: Sequence[Operation]
    closed: Bools
    live: Bools

    @classmethod
    def of(cls, restoration: Restoration, network: Network, restored: Restored) -> SwitchingList:
        """`network` is as the event leaves it, and `restored` what the restoration made of it."""
        steps, segments = restoration.steps(network, restored)
        closed = ~network.open
        for step in steps:
            closed[step.switch] = step.action == CLOSE
        live = ~restored.off
        live[segments] = True
        return cls(network=network, steps=steps, closed=closed, live=live)

    def carried(self, load: Floats) -> Floats:
        """For each step that closes a switch, what it carries in the end of a load by segment."""
        network = self.network
        carried = np.full(len(network.ends), np.nan)
        tree = Tree.of(network.source & self.live, network.ends[self.closed])
        carried[self.closed] = tree.behind(load)
        return np.array(
            [carried[step.switch] if step.action == CLOSE else np.nan for step in self.steps]
        )
