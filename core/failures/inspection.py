"""Which sections to inspect first."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats

_ROUNDING = 1e-9  # A section that uses up just the rest of the budget fits.


def inspection_order(risk: Floats, effort: Floats) -> Floats:
    """Ranks from 1, by risk for each unit of effort, such as a metre; NaN if either is unknown."""
    density = risk / np.where(effort > 0, effort, np.nan)
    order = np.argsort(-density, kind="stable")
    order = order[~np.isnan(density[order])]
    rank = np.full(len(risk), np.nan)
    rank[order] = np.arange(1, len(order) + 1)
    return rank


def within_budget(rank: Floats, effort: Floats, budget: float) -> Floats:
    """1 for the sections that the budget takes in order of rank, else 0; NaN without a rank.

    A section that no longer fits is passed over for shorter ones.
    """
    chosen = np.where(np.isnan(rank), np.nan, 0.0)
    order = np.argsort(rank)
    for row in order[~np.isnan(rank[order])].tolist():
        if effort[row] <= budget + _ROUNDING:
            chosen[row] = 1
            budget -= effort[row]
    return chosen
