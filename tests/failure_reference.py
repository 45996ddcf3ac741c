"""Synthetic records from a known model, and backward elimination with statsmodels."""

import numpy as np
import statsmodels.api as sm
from scipy.stats import chi2

from gridrisk.core.failures.factors import CategoryFactor, Design, NumericFactor
from gridrisk.core.failures.procedure import FailureHistory


def known_fields(seed, count, noise):
    """Every third noise factor is a category."""
    rng = np.random.default_rng(seed)
    age, length = rng.uniform(0, 100, count), rng.uniform(10, 300, count)
    dn, s = rng.choice([300.0, 400, 600, 800], count), (rng.random(count) < 0.2).astype(int)
    z = -5.5 + 0.03 * age - 0.002 * dn + 0.004 * length + 0.7 * s
    failures = (rng.random(count) < 1 / (1 + np.exp(-z))).astype(float)
    numeric, categories = {"age": age, "dn": dn, "length_m": length}, {"s": s}
    for n in range(noise):
        if n % 3:
            numeric[f"noise{n}"] = rng.normal(size=count)
        else:
            categories[f"noise{n}"] = rng.integers(3, size=count)
    return numeric, categories, failures


def known_records(seed, count, noise):
    numeric, categories, failures = known_fields(seed, count, noise)
    nominal = [
        CategoryFactor(name, list(map(str, range(own.max() + 1))), own)
        for name, own in categories.items()
    ]
    return Design.of(
        list(map(NumericFactor, numeric, numeric.values())), nominal, count
    ), FailureHistory(failures)


def statsmodels_stepwise(x, y, factor, alpha):
    """The last fit and its columns, with a likelihood-ratio test of every factor at every step."""

    def fitted(kept):
        columns = [n for n, own in enumerate(factor) if own in kept or own < 0]
        return sm.Logit(y, x[:, columns]).fit(disp=0), columns

    kept = set(factor[1:])
    current = fitted(kept)
    while kept and alpha < 1:
        without = {own: fitted(kept - {own}) for own in sorted(kept)}
        p = {
            own: chi2.sf(2 * (current[0].llf - less.llf), np.sum(factor == own))
            for own, (less, _) in without.items()
        }
        if p[worst := max(p, key=p.get)] <= alpha:
            break
        kept, current = kept - {worst}, without[worst]
    return current
