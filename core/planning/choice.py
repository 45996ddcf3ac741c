"""At most one option for each station, with the greatest total value within a budget.

This is the multiple-choice knapsack problem. scipy's integer programming solves it, after a bound
has ruled out the options that cannot be in a better plan than the greedy one.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints, stacked, taken
from ..errors import GridRiskError
from ..i18n import tr
from ..progress import SILENT, Progress

NOTHING = -1
"""The option of doing nothing. As an index, it picks what is appended to the real options."""

_HALF_CENT = 0.005
_PROVEN = 0  # The status of a search that has ended by itself.


@dataclass(frozen=True)
class Upgrades:
    """Changes of a `station` to another `option`, with what each adds in `cost` and `value`.

    Those with the most `value_per_euro` come first. After each, the plan so far is the best for the
    money that it takes.
    """

    station: Ints
    option: Ints
    cost: Floats
    value: Floats
    value_per_euro: Floats


@dataclass(frozen=True)
class ChosenOptions:
    """The `option` of each station. No plan is better by more than `gap`, which is 0 if proven.

    The `upgrades` take no account of the budget.
    """

    option: Ints
    gap: float
    upgrades: Upgrades


def choose(
    cost: Floats, value: Floats, budget: float, seconds: float, progress: Progress = SILENT
) -> ChosenOptions:
    """`cost` and `value` have a row for each station; an option with a NaN is not possible."""
    useful = (value > 0) & (cost <= budget + _HALF_CENT)
    useful_cost = np.where(useful, cost, 0)
    within_budget = hull_upgrades(useful_cost, np.where(useful, value, np.nan))
    greedy, price = _greedy(within_budget, len(cost), budget)
    for_nothing = np.zeros((len(cost), 1))
    option, gap = _improved(
        cost=np.hstack([useful_cost, for_nothing]),
        value=np.hstack([np.where(useful, value, -np.inf), for_nothing]),
        greedy=greedy,
        price=price,
        budget=budget,
        seconds=seconds,
        progress=progress,
    )
    return ChosenOptions(
        option=np.where(option == cost.shape[1], NOTHING, option),
        gap=gap,
        upgrades=hull_upgrades(cost, np.where(value > 0, value, np.nan)),
    )


def hull_upgrades(cost: Floats, value: Floats) -> Upgrades:
    """Along the upper convex hull of each station's options."""
    rows = np.arange(len(cost))
    spent, gained = np.zeros(len(cost)), np.zeros(len(cost))
    last_slope = np.full(len(cost), np.inf)
    rounds = []
    for _ in range(cost.shape[1]):
        more_cost = cost - spent[:, None]
        more_value = value - gained[:, None]
        is_upgrade = (more_value > 0) & (more_cost >= 0)
        slope = np.where(is_upgrade, more_value / np.maximum(more_cost, 1e-9), 0)
        steepest = slope.argmax(axis=1)
        station = rows[slope[rows, steepest] > 0]
        option = steepest[station]
        # Rounding must not put a station's later upgrade before its earlier one.
        last_slope[station] = np.minimum(last_slope[station], slope[station, option])
        rounds.append(
            Upgrades(
                station=station,
                option=option,
                cost=more_cost[station, option],
                value=more_value[station, option],
                value_per_euro=last_slope[station],
            )
        )
        spent[station] = cost[station, option]
        gained[station] = value[station, option]
        if not len(station):
            break
    upgrades = stacked(*rounds)
    return taken(upgrades, np.argsort(-upgrades.value_per_euro, kind="stable"))


def _greedy(upgrades: Upgrades, count: int, budget: float) -> tuple[Ints, float]:
    """A good plan, and the price of money: the value per euro of the first upgrade left out."""
    chosen = np.full(count, NOTHING)
    stopped: set[int] = set()
    price = 0.0
    for station, option, cost, value in zip(
        upgrades.station.tolist(),
        upgrades.option.tolist(),
        upgrades.cost.tolist(),
        upgrades.value.tolist(),
    ):
        if station in stopped:
            continue
        if cost <= budget + _HALF_CENT:
            chosen[station] = option
            budget -= cost
        else:
            if not stopped:
                price = value / cost
            stopped.add(station)
    return chosen, price


def _improved(
    *,
    cost: Floats,
    value: Floats,
    greedy: Ints,
    price: float,
    budget: float,
    seconds: float,
    progress: Progress,
) -> tuple[Ints, float]:
    """The best plan that is found in time, and its gap. The last column is doing nothing."""
    rows = np.arange(len(cost))
    greedy_value = value[rows, greedy].sum()

    # Lagrange: at this price of money, no plan is worth more than `bound` less its regrets.
    net = value - price * cost
    bound = net.max(axis=1).sum() + price * budget
    regret = net.max(axis=1, keepdims=True) - net
    in_question = regret <= bound - greedy_value + _HALF_CENT
    undecided = in_question.sum(axis=1) > 1
    if bound - greedy_value <= _HALF_CENT or not undecided.any():
        return greedy, 0.0

    option = in_question.argmax(axis=1)
    decided_cost = cost[rows, option][~undecided].sum()
    decided_value = value[rows, option][~undecided].sum()
    candidates = in_question[undecided]
    search = progress.wait_for(
        partial(
            _search, cost[undecided], value[undecided], candidates, budget - decided_cost, seconds
        )
    )
    fits = False
    if search.x is not None:
        picked = np.zeros(candidates.shape)
        picked[candidates] = search.x
        option[undecided] = picked.argmax(axis=1)
        fits = cost[rows, option].sum() <= budget + _HALF_CENT
    if not fits or value[rows, option].sum() < greedy_value:
        option = greedy
    if fits and search.status == _PROVEN:
        return option, 0.0
    # The search minimises the negative value, so its bound is from below.
    dual_bound = getattr(search, "mip_dual_bound", None)
    if dual_bound is not None and np.isfinite(dual_bound):
        bound = min(bound, decided_value - dual_bound)
    return option, max(float(bound - value[rows, option].sum()), 0.0)


def _search(cost: Floats, value: Floats, candidates: Bools, budget: float, seconds: float) -> Any:
    """scipy's result, whose `x` is 1 for each of the candidates that is taken."""
    from scipy import optimize, sparse

    if not hasattr(optimize, "milp"):
        raise GridRiskError(tr("This needs scipy 1.9 or later. Please use a newer QGIS."))
    station, _ = np.nonzero(candidates)
    one_each = sparse.csr_matrix((np.ones(len(station)), (station, np.arange(len(station)))))
    return optimize.milp(
        -value[candidates],
        integrality=np.ones(len(station)),
        bounds=optimize.Bounds(0, 1),
        constraints=[
            optimize.LinearConstraint(one_each, 1, 1),
            optimize.LinearConstraint(cost[candidates][None], -np.inf, budget + _HALF_CENT / 2),
        ],
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
