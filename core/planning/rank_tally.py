"""Sums up the ranks of many runs. Stations that tie share their places."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..risk.index import RankSpan

_TAIL = 0.05  # The share of the runs that a range of ranks leaves out at each end.


def share_in_top(span: RankSpan, top: int) -> Floats:
    """1 or 0; for stations that tie, the share of their places that lie in the top list."""
    return np.clip((top + 1 - span.best) / (span.worst - span.best + 1), 0, 1)


class RankTally:
    """Of a known number of runs. A station without a rank has NaN throughout."""

    def __init__(self, stations: int, runs: int, top: int) -> None:
        self._runs = runs
        self._top = top
        self._in_top = np.zeros(stations)
        kept = int(_TAIL * runs) + 1
        self._best = _Least(stations, kept)
        self._worst_negated = _Least(stations, kept)

    def add(self, span: RankSpan) -> None:
        self._in_top += share_in_top(span, self._top)
        self._best.add(span.best)
        self._worst_negated.add(-span.worst)

    def top_share(self) -> Floats:
        return self._in_top / self._runs

    def span(self) -> RankSpan:
        """The range of each station's ranks, without the 5 % of the runs at each end."""
        return RankSpan(best=self._best.greatest(), worst=-self._worst_negated.greatest())


class _Least:
    """Keeps each station's least values, since all runs together could take gigabytes."""

    def __init__(self, stations: int, kept: int) -> None:
        self._values = np.empty((stations, 2 * kept), dtype=np.float32)
        self._kept = kept
        self._filled = 0

    def add(self, values: Floats) -> None:
        if self._filled == 2 * self._kept:
            self._drop_the_rest()
        self._values[:, self._filled] = values
        self._filled += 1

    def greatest(self) -> Floats:
        self._drop_the_rest()
        return self._values[:, self._kept - 1].astype(float)

    def _drop_the_rest(self) -> None:
        self._values[:, : self._filled].partition(self._kept - 1, axis=1)
        self._filled = self._kept
