"""Many failures at once. Each case gets a copy of the area that it can affect, and all the copies
form one network, so that scipy searches them in a single call. Outside its area, all is live."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Ints, expand, members_of, pair_keys
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .graph import components
from .network import Network
from .topology import Topology

MAX_WORK = 5 * 10**9  # Segments, summed over all cases: about an hour.
_AT_ONCE = 100_000


@dataclass(frozen=True)
class Copies:
    """What each node and edge of `network` is a copy of. One last node stands for all outside.

    `member` is a node's position among the members of all areas.
    """

    network: Network
    case: Ints
    segment: Ints
    member: Ints
    switch_case: Ints
    switch: Ints

    @classmethod
    def of_whole(cls, network: Network, times: int) -> Copies:
        """`network` consists of so many copies of the whole grid, so nothing is outside."""
        segments, switches = len(network) // times, len(network.ends) // times
        segment = np.tile(np.arange(segments), times)
        return cls(
            network=network,
            case=np.repeat(np.arange(times), segments),
            segment=segment,
            member=segment,
            switch_case=np.repeat(np.arange(times), switches),
            switch=np.tile(np.arange(switches), times),
        )

    def mask(self, of_nodes: Bools) -> Bools:
        return np.r_[of_nodes, False]


class Areas:
    """Sets of segments, which may overlap, from pairs of an area and one of its segments."""

    def __init__(self, network: Network, area: Ints, segment: Ints) -> None:
        self._network = network
        self.count = int(area.max(initial=-1)) + 1
        self._keys = np.unique(pair_keys(area, segment, len(network)))
        self.area, self.segment = np.divmod(self._keys, len(network))
        self.first = np.searchsorted(self.area, np.arange(self.count + 1))

        member, end = members_of(network.ends.ravel(), self.segment)
        switches = max(len(network.ends), 1)
        keys = np.unique(self.area[member] * switches + end // 2)
        self.switch_area, self.switch = np.divmod(keys, switches)
        self._first_switch = np.searchsorted(self.switch_area, np.arange(self.count + 1))
        self._ends = self.member(self.switch_area[:, None], network.ends[self.switch])

    @classmethod
    def of_feeders(cls, topology: Topology) -> Areas:
        """Each feeder, with the dead lines beside it, through which it might be fed."""
        network = topology.network
        dead = ~topology.supplied
        island = components(len(network), network.ends[dead[network.ends].all(axis=1)])
        near, far = np.concatenate([network.ends, network.ends[:, ::-1]]).T
        beside = (topology.feeder[near] >= 0) & dead[far]
        pairs = np.unique(
            pair_keys(topology.feeder[near[beside]], island[far[beside]], len(network))
        )
        pair, reserve = members_of(island, pairs % len(network))
        own = np.flatnonzero(topology.feeder >= 0)
        return cls(
            network, np.r_[topology.feeder[own], pairs[pair] // len(network)], np.r_[own, reserve]
        )

    def member(self, area: Ints, segment: Ints) -> Ints:
        """The position of each pair among the members; -1 if the segment is not in the area."""
        keys = pair_keys(area, segment, len(self._network))
        found = np.searchsorted(self._keys, keys)
        return np.where(np.r_[self._keys, -1][found] == keys, found, -1)

    def copies(self, case_area: Ints, progress: Progress) -> Iterator[tuple[Copies, Progress]]:
        """The cases in order, some at a time, each time with their share of the progress."""
        work = np.cumsum(np.diff(self.first)[case_area])
        if len(work) and work[-1] > MAX_WORK:
            raise InputError(
                tr(
                    "The feeders are so large that this would take hours. Check that the open "
                    "switches are there, or take a part of the grid."
                )
            )
        start = 0
        while start < len(work):
            stop = int(np.searchsorted(work, work[start] + _AT_ONCE, side="right"))
            part = progress.part(work[start] / work[-1], work[stop - 1] / work[-1])
            part(0)
            yield self._copy(case_area[start:stop], start), part
            start = stop

    def _copy(self, area: Ints, first_case: int) -> Copies:
        whole = self._network
        first = self.first[area]
        sizes = np.diff(self.first)[area]
        case, member = expand(first, first + sizes)
        switch_case, edge = expand(self._first_switch[area], self._first_switch[area + 1])
        shift = np.cumsum(sizes) - sizes - first
        ends = self._ends[edge]
        segment, switch = self.segment[member], self.switch[edge]
        network = Network(
            source=np.r_[whole.source[segment], True],
            ends=np.where(ends < 0, len(case), ends + shift[switch_case, None]),
            protective=whole.protective[switch],
            open=whole.open[switch],
            head=whole.head[switch],
            hours=whole.hours[switch],
        )
        return Copies(
            network=network,
            case=case + first_case,
            segment=segment,
            member=member,
            switch_case=switch_case + first_case,
            switch=switch,
        )
