"""Logistic regression by Newton's method, and backward elimination by likelihood ratios.

statsmodels does not come with QGIS, and is many times slower at the thousands of small fits that
this takes. The tests hold the two against each other.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints

# A normal prior with a standard deviation of 2.5, for coefficients that would run to infinity.
_PRIOR = 1 / 2.5**2
_NEXT_TO_NONE = 1e-9
_RUNAWAY = 15.0


@dataclass(frozen=True)
class Fit:
    """`beta` and `covariance` are for these `columns`, of which the first is the intercept.

    The `held` ones separate failed from intact rows, and are kept finite by a weak prior.
    """

    columns: Ints
    beta: Floats
    covariance: Floats
    log_likelihood: float
    held: Bools

    @property
    def errors(self) -> Floats:
        return np.sqrt(np.diag(self.covariance))


def logistic(z: Floats) -> Floats:
    return np.exp(-np.logaddexp(0, -z))


def log_likelihood(z: Floats, y: Floats) -> float:
    return float(y @ z - np.logaddexp(0, z).sum())


def chi_square_p(statistic: float, freedom: int) -> float:
    from scipy.special import chdtrc

    return float(chdtrc(freedom, max(statistic, 0))) if freedom else 1.0


def fit(x: Floats, y: Floats, columns: Ints, held: Bools, start: Floats | None = None) -> Fit:
    """The columns of `x` should be of a size near 1."""
    own = x.take(columns, axis=1)
    found = _newton(own, y, held, np.zeros(len(columns)) if start is None else start)
    if found is None:
        held = np.arange(len(columns)) > 0
        found = _newton(own, y, held, np.zeros(len(columns)), must_end=True)
    beta, hessian = found or (np.zeros(len(columns)), np.eye(len(columns)))
    covariance = np.linalg.inv(hessian).astype(np.float64)
    return Fit(columns, beta, covariance, log_likelihood(own @ beta, y), held)


def _newton(
    x: Floats, y: Floats, held: Bools, beta: Floats, *, must_end: bool = False
) -> tuple[Floats, Floats] | None:
    """The estimate and its Hessian; None if it runs away."""
    penalty = np.where(held, _PRIOR, _NEXT_TO_NONE)

    def merit(beta: Floats) -> float:
        return log_likelihood(x @ beta, y) - float(penalty @ beta**2) / 2

    reached = merit(beta)
    for _ in range(60):
        p = logistic(x @ beta)
        hessian = (x.T * (p * (1 - p))) @ x + np.diag(penalty)
        step = np.linalg.solve(hessian, x.T @ (y - p) - penalty * beta)
        if np.abs(step).max() < 1e-6:
            return beta + step, hessian
        for _ in range(30):
            if (value := merit(beta + step)) >= reached - 1e-9:
                break
            step /= 2
        beta, reached = beta + step, value
        if not must_end and np.abs(beta).max() > _RUNAWAY:
            return None
    return (beta, hessian) if must_end else None


def separating(x: Floats, y: Floats, dummies: Bools) -> Bools:
    """The categories that have no failed row, or no intact one."""
    return dummies & ((y @ x == 0) | ((1 - y) @ x == 0))


def stepwise(x: Floats, y: Floats, factor: Ints, dummies: Bools, alpha: float) -> Fit:
    """Drop the least significant factor until all pass. `factor` gives each column's, -1 first."""
    held, present = separating(x, y, dummies), x.any(axis=0)
    columns = np.flatnonzero(present)
    current = fit(x, y, columns, held[columns])
    while True:
        blocks = [
            np.flatnonzero(factor[current.columns] == n)
            for n in np.unique(factor[current.columns[1:]])
        ]
        worst, reduced = alpha, None
        # Wald's test needs no new fit. Only where it comes near the worst is the ratio worked out.
        for wald_p, block in sorted(_wald(current, blocks), key=lambda pair: -pair[0]):
            if wald_p < worst / 4 and not current.held[block].any():
                continue
            rest = np.delete(np.arange(len(current.columns)), block)
            kept = current.columns[rest]
            without = fit(x, y, kept, held[kept], current.beta[rest] if wald_p > 1e-3 else None)
            p = chi_square_p(2 * (current.log_likelihood - without.log_likelihood), len(block))
            if p > worst:
                worst, reduced = p, without
        if reduced is None:
            return current
        current = reduced


def _wald(found: Fit, blocks: Sequence[Ints]) -> list[tuple[float, Ints]]:
    def p(block: Ints) -> float:
        beta = found.beta[block]
        statistic = beta @ np.linalg.solve(found.covariance[np.ix_(block, block)], beta)
        return chi_square_p(float(statistic), len(block))

    return [(p(block), block) for block in blocks]
