"""Logistic regression by Newton's method, and backward elimination by likelihood ratios.

statsmodels does not come with QGIS, and is many times slower at the thousands of small fits that
this takes. The tests hold the two against each other.

Throughout, `x` is a design matrix, `y` is 1 for its rows that have failed and 0 for the others, and
`z` are log-odds.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints

# A normal prior with a standard deviation of 2.5, for coefficients that would run to infinity.
_PRIOR = 1 / 2.5**2
_NEXT_TO_NONE = 1e-9
_RUNAWAY = 15.0
_MOST_STEPS, _MOST_HALVINGS = 60, 30
# Dropping a factor this significant moves the others so far that their values are a poor start.
_POOR_START_P = 1e-3


@dataclass(frozen=True)
class LogisticFit:
    """One regression, on some columns of a design matrix.

    Attributes:
        columns: The first is the intercept.
        beta: Their coefficients.
        held: Which of them separate failed from intact rows, and are kept finite by a weak prior.
    """

    columns: Ints
    beta: Floats
    covariance: Floats
    log_likelihood: float
    held: Bools

    @property
    def errors(self) -> Floats:
        """The standard errors of `beta`."""
        return np.sqrt(np.diag(self.covariance))


def logistic(z: Floats) -> Floats:
    return np.exp(-np.logaddexp(0, -z))


def log_likelihood(z: Floats, y: Floats) -> float:
    return float(y @ z - np.logaddexp(0, z).sum())


def chi_square_p(statistic: float, freedom: int) -> float:
    from scipy.special import chdtrc

    return float(chdtrc(freedom, max(statistic, 0))) if freedom else 1.0


def fit(
    x: Floats, y: Floats, columns: Ints, held: Bools, start: Floats | None = None
) -> LogisticFit:
    """The columns of `x` should be of a size near 1. If the fit runs away, all factors are held."""
    own = x.take(columns, axis=1)
    zero = np.zeros(len(columns))
    beta, hessian, converged = _newton(own, y, held, zero if start is None else start, _RUNAWAY)
    if not converged:
        held = np.arange(len(columns)) > 0
        beta, hessian, _ = _newton(own, y, held, zero, np.inf)
    return LogisticFit(
        columns=columns,
        beta=beta,
        covariance=np.linalg.inv(hessian).astype(np.float64),
        log_likelihood=log_likelihood(own @ beta, y),
        held=held,
    )


def _newton(
    x: Floats, y: Floats, held: Bools, beta: Floats, bound: float
) -> tuple[Floats, Floats, bool]:
    """The estimate, its Hessian, and whether it converged before a coefficient passed `bound`."""
    penalty = np.where(held, _PRIOR, _NEXT_TO_NONE)

    def merit(beta: Floats) -> float:
        return log_likelihood(x @ beta, y) - float(penalty @ beta**2) / 2

    reached = merit(beta)
    for _ in range(_MOST_STEPS):
        p = logistic(x @ beta)
        hessian = (x.T * (p * (1 - p))) @ x + np.diag(penalty)
        step = np.linalg.solve(hessian, x.T @ (y - p) - penalty * beta)
        if np.abs(step).max() < 1e-6:
            return beta + step, hessian, True
        for _ in range(_MOST_HALVINGS):
            if (value := merit(beta + step)) >= reached - 1e-9:
                break
            step /= 2
        beta = beta + step
        reached = value
        if np.abs(beta).max() > bound:
            break
    return beta, hessian, False


def separating(x: Floats, y: Floats, dummies: Bools) -> Bools:
    """The categories that have no failed row, or no intact one."""
    return dummies & ((y @ x == 0) | ((1 - y) @ x == 0))


def stepwise(x: Floats, y: Floats, factor: Ints, dummies: Bools, alpha: float) -> LogisticFit:
    """Drop the least significant factor until all pass at the level `alpha`.

    `factor` numbers each column's. The columns of one factor, its block, stay or go together.
    """
    held = separating(x, y, dummies)
    columns = np.flatnonzero(x.any(axis=0))
    current = fit(x, y, columns, held[columns])
    while True:
        worst_p = alpha
        reduced = None
        # Wald's test needs no new fit. Only where it comes near the worst is the ratio worked out.
        for wald_p, block in _blocks_by_wald_p(current, factor):
            if wald_p < worst_p / 4 and not current.held[block].any():
                continue
            rest = np.delete(np.arange(len(current.columns)), block)
            kept = current.columns[rest]
            start = current.beta[rest] if wald_p > _POOR_START_P else None
            without = fit(x, y, kept, held[kept], start)
            p = chi_square_p(2 * (current.log_likelihood - without.log_likelihood), len(block))
            if p > worst_p:
                worst_p = p
                reduced = without
        if reduced is None:
            return current
        current = reduced


def _blocks_by_wald_p(found: LogisticFit, factor: Ints) -> list[tuple[float, Ints]]:
    """Each factor's p-value, with its positions among the fit's columns; the highest first."""
    tested = []
    for number in np.unique(factor[found.columns[1:]]):
        block = np.flatnonzero(factor[found.columns] == number)
        beta = found.beta[block]
        statistic = beta @ np.linalg.solve(found.covariance[np.ix_(block, block)], beta)
        tested.append((chi_square_p(float(statistic), len(block)), block))
    return sorted(tested, key=lambda pair: -pair[0])
