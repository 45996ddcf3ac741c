"""Which of very many boxes meet which of some others, without a loop over either."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, expand, finite_rows, pair_keys

_GROWTH = 4  # From one layer's squares to the next's.


class BoxIndex:
    """Sorts the boxes into layers of squares by their size, since a mesh's faces differ widely.

    A box belongs to the square of its lowest corner, in the finest layer whose squares are no
    smaller than it.
    """

    def __init__(self, low: Floats, high: Floats, finest: float) -> None:
        self._low, self._high = low, high
        self._origin = np.array([axis.min() if len(axis) else 0 for axis in low.T])
        span = np.array([axis.max(initial=-np.inf) for axis in high.T]) - self._origin
        finest = max(finest, span.max() / 2**24, np.finfo(float).tiny)
        size = np.maximum(high[:, 0] - low[:, 0], high[:, 1] - low[:, 1])
        layer = np.ceil(np.log(np.maximum(size / finest, 1)) / np.log(_GROWTH)).astype(np.int64)
        self._layers: list[tuple[float, Ints, Ints, Ints]] = []
        for number in np.flatnonzero(np.bincount(layer)).tolist():
            side = finest * _GROWTH**number * (1 + 1e-9)
            counts = (span / side).astype(np.int64) + 1
            members = np.flatnonzero(layer == number)
            column, row = ((low[members] - self._origin) / side).astype(np.int64).T
            keys = pair_keys(row, column, counts[0])
            order = np.argsort(keys, kind="stable")
            self._layers.append((side, counts, keys[order], members[order]))

    def meeting(self, low: Floats, high: Floats) -> tuple[Ints, Ints]:
        """The positions of each of these boxes and an indexed one that meet, in that order."""
        asked = np.flatnonzero(finite_rows(low) & finite_rows(high))
        found = [(asked[:0], asked[:0])]
        for side, counts, keys, members in self._layers:
            first = np.clip((low[asked] - self._origin) / side - 1, 0, counts).astype(np.int64)
            stop = np.clip((high[asked] - self._origin) / side + 1, 0, counts).astype(np.int64)
            box, row = expand(first[:, 1], stop[:, 1])
            ends = (pair_keys(row, column[box, 0], counts[0]) for column in (first, stop))
            strip, position = expand(*(np.searchsorted(keys, end) for end in ends))
            found.append((asked[box[strip]], members[position]))
        one, other = (np.concatenate(parts) for parts in zip(*found))
        meet = ((low[one] <= self._high[other]) & (high[one] >= self._low[other])).all(axis=1)
        order = np.argsort(one[meet], kind="stable")
        return one[meet][order], other[meet][order]
