"""Which sections to inspect first, and how far to trust what they are said to hold."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Bools, Floats

_ROUNDING = 1e-9  # A section that uses up just the rest of the budget fits.
# A shorter piece is a fitting or a leftover of drawing, and worth no visit of its own.
_STUB_M = 1.0
_NOT_WORTH_FILLING = 0.01  # Of the budget.
_NORMAL_95 = 1.959964


def inspection_order(density: Floats, effort: Floats) -> Floats:
    """Ranks from 1, by the risk in each unit of effort, such as a metre; NaN without either.

    The effort is a length in metres, or 1 for each asset. Stubs come last.
    """
    density = np.where(effort > 0, density, np.nan)
    order = np.lexsort((-density, effort < _STUB_M))
    order = order[~np.isnan(density[order])]
    rank = np.full(len(density), np.nan)
    rank[order] = np.arange(1, len(order) + 1)
    return rank


def within_budget(rank: Floats, effort: Floats, budget: float) -> Floats:
    """1 for the sections that the budget takes in order of rank, else 0; NaN without a rank.

    A section that no longer fits is passed over for shorter ones. Stubs fill no such gap, and the
    last hundredth stays open: only scraps from the far end of the order would fit into it.
    """
    chosen = np.where(np.isnan(rank), np.nan, 0.0)
    order = np.argsort(rank)
    left = budget
    is_filling = False
    for row in order[~np.isnan(rank[order])].tolist():
        if is_filling and (effort[row] < _STUB_M or left < _NOT_WORTH_FILLING * budget):
            break
        if effort[row] <= left + _ROUNDING:
            chosen[row] = 1
            left -= effort[row]
        else:
            is_filling = True
    return chosen


def share_range(
    expected: Floats, variance: Floats, listed: Bools, recorded: float
) -> tuple[float, float]:
    """Between which limits the `listed` sections' share of the failures will lie, 19 times in 20.

    Chance decides where the coming failures fall, and it has decided where the `recorded` ones
    fell. The model is given no credit for knowing the share better than a count of those would.
    Their two variances give a number of independent failures, and that gives Wilson's interval.
    """
    total = float(expected.sum())
    share = float(expected[listed].sum()) / total
    of_coming = float(variance @ (listed - share) ** 2) / total**2
    if not (0 < share < 1 and of_coming > 0):
        return share, share
    independent = share * (1 - share) / (of_coming * (1 + total / recorded))
    weight = _NORMAL_95**2 / independent
    middle = (share + weight / 2) / (1 + weight)
    half = math.sqrt(weight * share * (1 - share) + weight**2 / 4) / (1 + weight)
    return middle - half, middle + half
