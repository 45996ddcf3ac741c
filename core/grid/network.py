"""The engine: trip, isolate and back-feed, after Thöni (2025), by connectivity alone.

A segment is all that hangs together without a switch. Segments are the nodes of the network, and
switches its edges.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from .graph import spread, touching


@dataclass(frozen=True)
class Network:
    """`hours` is how long it takes to operate each switch.

    A feeder's own breaker, its `head`, is run from the control room and never holds anything up.
    """

    source: Bools
    ends: Ints
    protective: Bools
    open: Bools
    head: Bools
    hours: Floats

    def __len__(self) -> int:
        return len(self.source)

    def with_stuck(self, stuck: Bools) -> Network:
        """These switches neither trip nor can be operated."""
        return replace(
            self,
            protective=self.protective & ~stuck,
            head=self.head & ~stuck,
            hours=np.where(stuck, np.inf, self.hours),
        )

    def tiled(self, times: int) -> Network:
        """So many copies, side by side."""
        copies = {
            name: np.tile(values, times) for name, values in vars(self).items() if name != "ends"
        }
        shift = len(self) * np.arange(times)[:, None, None]
        return Network(ends=(self.ends + shift).reshape(-1, 2), **copies)

    def fed(self, through: Bools, without: Bools) -> Bools:
        """The segments that a source reaches through these switches, avoiding some segments."""
        return spread(
            self.source & ~without, self.ends.compress(through & ~touching(without, self.ends), 0)
        )


@dataclass(frozen=True)
class Trip:
    """What protection leaves at once: the `live` segments, and the `tripped` switches."""

    live: Bools
    tripped: Bools


def trip(network: Network, faulted: Bools) -> Trip:
    closed = ~network.open
    cleared = spread(faulted, network.ends[closed & ~network.protective])
    live = network.fed(closed, cleared)
    return Trip(live, closed & touching(cleared, network.ends) & touching(live, network.ends))


def stages(network: Network, faulted: Bools, first: Trip) -> Iterator[tuple[float, Bools]]:
    """Each switching time, ascending, with the segments that can be live by then.

    If several switches are needed, only the slowest counts. That includes a fuse or breaker that
    has to be closed again.
    """
    closed = ~network.open & ~first.tripped
    useful = ~network.head & np.isfinite(network.hours) & touching(~first.live, network.ends)
    for hours in np.unique(network.hours[useful]).tolist():
        ready = network.head | (network.hours <= hours)
        isolated = spread(faulted, network.ends[closed & ~ready])
        yield hours, network.fed(closed | ready, isolated)


def left_dark(network: Network, faulted: Bools) -> Bools:
    """The segments that no switching brings back: the end of `restore`, without the way there."""
    stuck = np.isinf(network.hours)
    held = network.ends.compress(stuck & ~network.open, 0)
    return ~network.fed(~(stuck & network.open), spread(faulted, held) if len(held) else faulted)


def restore(network: Network, faulted: Bools) -> tuple[Bools, Floats]:
    """Which segments are dead after the trip, and after how many hours switching brings each back.

    The hours are infinite for those that have to wait for the repair.
    """
    first = trip(network, faulted)
    back = np.where(first.live, 0.0, np.inf)
    for hours, live in stages(network, faulted, first):
        back[live & (back > hours)] = hours
    return ~first.live, back
