from itertools import product

import numpy as np
import pytest
from pytest import approx

from gridrisk.core.planning.choice import choose


def total(values, option):
    return np.c_[values, np.zeros(len(values))][np.arange(len(values)), option].sum()


def exhaustive(cost, value, budget):
    plans = product(range(-1, cost.shape[1]), repeat=len(cost))
    return np.nanmax(
        [total(value, list(plan)) for plan in plans if total(cost, list(plan)) <= budget]
    )


@pytest.mark.parametrize("seed", range(120))
def test_the_choice_and_its_curve_equal_exhaustive_search(seed):
    rng = np.random.default_rng(seed)
    shape = rng.integers(1, 6), rng.integers(1, 4)
    cost = rng.integers(0, 12, shape) * 1000.0
    value = rng.integers(-3, 12, shape) * 500.0 if seed % 2 else cost * rng.uniform(-0.1, 1, shape)
    cost[rng.random(shape) < 0.15] = np.nan
    value, budget = value + 0 * cost, rng.integers(0, 25) * 1000.0
    found = choose(cost, value, budget, 10)
    assert found.gap == 0
    assert total(cost, found.option) <= budget
    assert total(value, found.option) == approx(exhaustive(cost, value, budget), abs=0.01)
    for spent, gained in list(zip(found.upgrades.cost.cumsum(), found.upgrades.value.cumsum()))[
        ::2
    ]:
        assert not spent or gained == approx(exhaustive(cost, value, spent), abs=0.01)


def test_a_search_that_is_stopped_bounds_what_it_misses():
    rng = np.random.default_rng(0)
    cost = rng.integers(100, 900, (200, 3)).astype(float)
    value, budget = cost + 100, 20_001
    best = np.zeros(budget + 1)  # By dynamic programming, since the costs are whole.
    for costs, values in zip(cost.astype(int), value):
        shifted = [np.r_[np.zeros(c), best[:-c] + v] for c, v in zip(costs, values)]
        best = np.max([best, *shifted], axis=0)
    found = choose(cost, value, budget, 0)
    assert total(cost, found.option) <= budget
    assert 0 < found.gap < 1000
    assert total(value, found.option) <= best[-1] <= total(value, found.option) + found.gap
