"""At most one option for each station, with the greatest total value within a budget.

This is the multiple-choice knapsack problem. scipy's integer programming solves it, after a bound
has ruled out the options that cannot be in a better plan than the greedy one.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import GridRiskError
from ..i18n import tr
from ..progress import SILENT, Progress

_CENT = 0.005


@dataclass(frozen=True)
class Steps:
    """Changes of a station's option, those with the most value per euro first.

    After each step, the plan so far is the best for the money that it takes.
    """

    station: Ints
    option: Ints
    cost: Floats
    value: Floats


@dataclass(frozen=True)
class Choice:
    """`option` is by station, -1 for none. No plan is better by more than `gap`, 0 if proven."""

    option: Ints
    gap: float
    steps: Steps


def choose(
    cost: Floats, value: Floats, budget: float, seconds: float, progress: Progress = SILENT
) -> Choice:
    """`cost` and `value` have a row for each station; an option with a NaN is not possible."""
    useful = (value > 0) & (cost <= budget + _CENT)
    steps, nothing = _steps(cost, np.where(value > 0, value, np.nan)), np.zeros((len(cost), 1))
    # The last column is doing nothing, so that -1 picks it.
    cost, value = (
        np.hstack([np.where(useful, x, gone), nothing]) for x, gone in ((cost, 0), (value, -np.inf))
    )
    rows = np.arange(len(cost))
    within = _steps(cost[:, :-1], np.where(useful, value[:, :-1], np.nan))
    greedy, price = _greedy(within, len(cost), budget)

    # Lagrange: at this price of money, no plan is worth more than `bound` less its regrets.
    net = value - price * cost
    regret, bound = net.max(axis=1, keepdims=True) - net, net.max(axis=1).sum() + price * budget
    reached = value[rows, greedy].sum()
    if bound - reached <= _CENT:
        return Choice(greedy, 0.0, steps)
    alive = regret <= bound - reached + _CENT
    option, free = alive.argmax(axis=1), np.flatnonzero(alive.sum(axis=1) > 1)
    left = budget - np.delete(cost[rows, option], free).sum()
    if not len(free):
        return Choice(greedy, 0.0, steps)
    found = progress.wait_for(lambda: _solve(cost[free], value[free], alive[free], left, seconds))
    if found.x is not None:
        taken = np.zeros(alive[free].shape)
        taken[alive[free]] = found.x
        option[free] = taken.argmax(axis=1)
    fits = found.x is not None and cost[rows, option].sum() <= budget + _CENT
    if not fits or value[rows, option].sum() < reached:
        option = greedy
    if found.status == 0 and fits:
        bound = -np.inf
    elif (dual := getattr(found, "mip_dual_bound", None)) is not None and np.isfinite(dual):
        bound = min(bound, np.delete(value[rows, alive.argmax(axis=1)], free).sum() - dual)
    gap = max(float(bound - value[rows, option].sum()), 0.0)
    return Choice(np.where(option == cost.shape[1] - 1, -1, option), gap, steps)


def _steps(cost: Floats, value: Floats) -> Steps:
    """Along the upper convex hull of each station's options."""
    rows, found = np.arange(len(cost)), []
    spent, gained, before = np.zeros(len(cost)), np.zeros(len(cost)), np.full(len(cost), np.inf)
    for _ in range(cost.shape[1]):
        more_cost, more_value = cost - spent[:, None], value - gained[:, None]
        slope = np.where(
            (more_value > 0) & (more_cost >= 0), more_value / np.maximum(more_cost, 1e-9), 0
        )
        best = slope.argmax(axis=1)
        go = rows[slope[rows, best] > 0]
        before[go] = np.minimum(before[go], slope[go, best[go]])  # Rounding must not reorder them.
        found.append((before[go], go, best[go], more_cost[go, best[go]], more_value[go, best[go]]))
        spent[go], gained[go] = cost[go, best[go]], value[go, best[go]]
    slopes, *columns = map(np.concatenate, zip(*found))
    return Steps(*(column[np.argsort(-slopes, kind="stable")] for column in columns))


def _greedy(steps: Steps, count: int, budget: float) -> tuple[Ints, float]:
    """A good plan, and the value per euro of the first step that did not fit."""
    option, stopped, price = np.full(count, -1), set[int](), 0.0
    for station, own, cost, value in zip(
        *(x.tolist() for x in (steps.station, steps.option, steps.cost, steps.value))
    ):
        if station not in stopped and cost <= budget + _CENT:
            option[station], budget = own, budget - cost
        elif station not in stopped:
            stopped.add(station)
            price = price or value / cost
    return option, price


def _solve(cost: Floats, value: Floats, alive: Bools, budget: float, seconds: float) -> Any:
    from scipy import optimize, sparse

    if not hasattr(optimize, "milp"):
        raise GridRiskError(tr("This needs scipy 1.9 or later. Please use a newer QGIS."))
    station = np.nonzero(alive)[0]
    one_each = sparse.csr_matrix((np.ones(len(station)), (station, np.arange(len(station)))))
    return optimize.milp(
        -value[alive],
        integrality=np.ones(len(station)),
        bounds=optimize.Bounds(0, 1),
        constraints=[
            optimize.LinearConstraint(one_each, 1, 1),
            optimize.LinearConstraint(cost[alive][None], -np.inf, budget + _CENT / 2),
        ],
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
