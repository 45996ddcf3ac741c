"""Weights from pairwise judgements, by Saaty's analytic hierarchy process."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import InputError
from ..i18n import number, tr

ACCEPTABLE_RATIO = 0.1
# Saaty's random index for 1 to 15 criteria.
RANDOM_INDEX = (0, 0, 0.58, 0.9, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.48, 1.56, 1.57, 1.59)
MAX_CRITERIA = len(RANDOM_INDEX)
_SCALE = np.r_[1 / np.arange(9, 1, -1), np.arange(1, 10)]  # 1/9, 1/8, … 1, 2, … 9


@dataclass(frozen=True)
class Judgement:
    """Criterion `row` was rated `value` times `column`; the other judgements imply `suggested`."""

    row: int
    column: int
    value: float
    suggested: float


@dataclass(frozen=True)
class Weights:
    """What follows from the judgements. `most_at_odds` is None where they agree perfectly."""

    weights: Floats
    consistency_ratio: float
    most_at_odds: Judgement | None


def ahp_weights(*matrices: ArrayLike) -> Weights:
    """Weigh criteria by pairwise judgements, and say how well these agree with each other.

    The weights are the principal eigenvector of one matrix, or of several experts' geometric mean.
    Its eigenvalue exceeds the number n of criteria as far as the judgements contradict each other:
    CR = (eigenvalue − n) / ((n − 1) RI), where RI is what random judgements give.

    Args:
        matrices: One for each expert, all square and of the same 1 to 15 criteria. A cell says how
            many times more its row matters than its column, usually from 1/9 to 9, and the cell
            across the diagonal is its reciprocal.

    Returns:
        `weights`, which add up to 1; the `consistency_ratio`, acceptable up to 0.1; and the
        judgement that is `most_at_odds`, with its `row` and `column` from 0, its `value` and the
        `suggested` one, or None if all agree.

    Raises:
        InputError: If the matrices are not as described.

    >>> ahp_weights([[1, 3], [1 / 3, 1]]).weights.round(2).tolist()
    [0.75, 0.25]
    """
    logs = np.log(_checked(matrices)).mean(axis=0)
    size = len(logs)
    eigenvalues, eigenvectors = np.linalg.eig(np.exp(logs))
    principal = np.argmax(eigenvalues.real)
    weights = np.abs(eigenvectors[:, principal].real)
    weights /= weights.sum()
    excess = float(eigenvalues[principal].real) - size
    if size < 3 or excess < 1e-9:
        return Weights(weights=weights, consistency_ratio=0.0, most_at_odds=None)
    ratio = excess / ((size - 1) * RANDOM_INDEX[size - 1])
    return Weights(
        weights=weights, consistency_ratio=ratio, most_at_odds=_most_at_odds(logs, weights)
    )


def judgement_text(value: float) -> str:
    """Write a judgement as experts do: 3 or 1/3."""
    return number(round(value, 2)) if value >= 1 else f"1/{number(round(1 / value, 2))}"


def _checked(matrices: tuple[ArrayLike, ...]) -> Floats:
    error = InputError(
        tr(
            "AHP needs square matrices of one size, with at most {most} criteria, positive "
            "judgements, and the reciprocal of each across the diagonal.",
            most=MAX_CRITERIA,
        )
    )
    try:
        stack = np.array(matrices, dtype=float)
    except (TypeError, ValueError):
        raise error from None
    if stack.ndim != 3 or not 0 < stack.shape[1] == stack.shape[2] <= MAX_CRITERIA:
        raise error
    if not (np.all(stack > 0) and np.allclose(stack * stack.transpose(0, 2, 1), 1, atol=0.05)):
        raise error
    return stack


def _most_at_odds(logs: Floats, weights: Floats) -> Judgement:
    """The judgement furthest from the ratio of its two weights (Saaty's error matrix)."""
    errors = np.abs(logs - np.log(weights[:, None] / weights))
    row, column = (int(i) for i in np.unravel_index(np.triu(errors).argmax(), errors.shape))
    if logs[row, column] < 0:
        row, column = column, row
    # What the way through each third criterion says of these two.
    implied = np.delete(logs[row] + logs[:, column], [row, column]).mean()
    suggested = _SCALE[np.abs(np.log(_SCALE) - implied).argmin()]
    return Judgement(
        row=row, column=column, value=float(np.exp(logs[row, column])), suggested=float(suggested)
    )
