"""Where mobile generators save most. Each feeds one station's customers until the grid is back."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints


@dataclass(frozen=True)
class Generators:
    """The generators' sizes, and what each station would make of one.

    Attributes:
        peak_kva: What it would have to carry; NaN where none may go.
        from_h: When it could run there.
        weight: What an hour of that is worth.
    """

    sizes_kva: Sequence[float]
    peak_kva: Floats
    from_h: Floats
    weight: Floats

    def at(self, rows: Ints) -> Generators:
        """For only these stations."""
        return replace(
            self, peak_kva=self.peak_kva[rows], from_h=self.from_h[rows], weight=self.weight[rows]
        )

    def placed(self, grid_h: Floats) -> dict[int, float]:
        """The size at each station that gets one, if the grid is back after these hours.

        The station that gains most takes the smallest generator that carries it, and so on. That
        is the best choice, because a larger generator can stand wherever a smaller one can.
        """
        free, placed = sorted(self.sizes_kva), dict[int, float]()
        if not free:
            return placed
        gain = self.weight * (grid_h - self.from_h)
        rows = np.flatnonzero((gain > 0) & (self.peak_kva <= free[-1]))
        for row in rows[np.argsort(-gain[rows], kind="stable")].tolist():
            if (smallest := bisect_left(free, self.peak_kva[row])) < len(free):
                placed[row] = free.pop(smallest)
            if not free:
                break
        return placed

    def back_h(self, grid_h: Floats) -> Floats:
        """When each station has power, from the grid or from a generator."""
        if not (rows := list(self.placed(grid_h))):
            return grid_h
        back_h = grid_h.copy()
        back_h[rows] = self.from_h[rows]
        return back_h
