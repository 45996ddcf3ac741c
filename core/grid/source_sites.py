"""What is left of a primary substation when some of its transformers fail.

A *site* is all sources that couplers join, open or closed. Its transformers stand in for each
other. `lost` has a row for each event, with the share of each source's transformers that is out.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints
from .graph import components
from .restoring.restoration import GridLimits
from .topology import Topology

_TINY_MVA = 1e-9  # So that sources without any load get equal shares.


class SourceSites:
    def __init__(self, topology: Topology) -> None:
        joints = topology.joints
        self.segment = topology.source_segment
        self._site = components(joints.buses, joints.ends[joints.is_coupler])[joints.source_bus]

    def without_infeed(self, lost: Floats) -> Bools:
        """The sources whose site has no transformer left."""
        return _summed(1 - lost, self._site) == 0

    def too_weak(self, lost: Floats, off: Bools, limits: GridLimits) -> Bools:
        """The sources that only an open coupler could feed, if that would overload the others."""
        needs_coupler = _summed(1 - lost, limits.normal.bank) == 0
        load_mva = _summed(self._load_mva(limits) * ~off, self._site)
        most_mva = limits.settings.loading_percent / 100 * self._left_mva(lost, off, limits)
        return needs_coupler & (load_mva > most_mva)

    def ratings_mva(self, lost: Floats, off: Bools, limits: GridLimits) -> Floats:
        """What is left of a site's rating, shared among its sources by their loads.

        It is NaN at a site that has lost no transformer, or whose rating is unknown.
        """
        load_mva = self._load_mva(limits) * ~off
        share = load_mva / np.maximum(_summed(load_mva, self._site), _TINY_MVA)
        is_weakened = _summed(lost * ~off, self._site) > 0
        return np.where(is_weakened, share * self._left_mva(lost, off, limits), np.nan)

    def _left_mva(self, lost: Floats, off: Bools, limits: GridLimits) -> Floats:
        rating_mva = limits.circuit.data.sources.rating_mva
        return _summed(np.where(off | (lost == 1), 0, (1 - lost) * rating_mva), self._site)

    def _load_mva(self, limits: GridLimits) -> Floats:
        """In the normal state. Sources on one busbar have equal shares of its load."""
        bank = limits.normal.bank
        return np.nan_to_num(limits.normal.bank_mva) / np.bincount(bank)[bank] + _TINY_MVA


def _summed(values: Floats, group: Ints) -> Floats:
    """For each event and source, the sum over all sources of its group."""
    _, number = np.unique(group, return_inverse=True)
    sums = np.zeros((number.max() + 1, len(values)))
    np.add.at(sums, number, values.T)
    return sums[number].T
