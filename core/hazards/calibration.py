"""Scales the lines' Weibull curve until storms fail them as often as they really fail."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .elements import Elements, Role
from .wind import Storms

_MOST_PAIRS = 400_000  # Of a storm and a line, that are kept.
_FEWEST_STORMS = 300


def calibrate(
    storms: Storms,
    elements: Elements,
    years: int,
    failures_a_year: float,
    shape: float,
    progress: Progress,
) -> float:
    """The Weibull scale in m/s, from a bounded sample of the storms.

    It is a priority sample: all strong storms are in it, and a weak one counts for those left out.
    """
    from scipy.sparse import csr_matrix

    of_lines = elements.role == Role.LINE
    length = elements.weight[of_lines]
    group = storms.group[of_lines]
    groups = storms.group.max() + 1
    lines, line = np.unique(elements.row[of_lines], return_inverse=True)
    by_line_and_group = csr_matrix((length, (line, group)), shape=(len(lines), groups))
    by_group = np.bincount(group, length, groups)

    room = max(_FEWEST_STORMS, _MOST_PAIRS // len(lines))
    rng = np.random.default_rng(0)
    kept = np.empty((0, groups))
    priority = np.empty(0)
    threshold = 0.0
    total_strength = 0.0
    for gusts in storms.gusts(years, len(elements), progress):
        powers = gusts**shape
        strength = powers @ by_group
        total_strength += float(strength.sum())
        drawn = strength / rng.uniform(1e-12, 1, len(strength))
        admitted = drawn > threshold
        kept = np.vstack([kept, powers[admitted]])
        priority = np.r_[priority, drawn[admitted]]
        if len(priority) > room:
            order = np.argsort(-priority)
            threshold = priority[order[room]]
            kept = kept[order[:room]]
            priority = priority[order[:room]]

    strength = kept @ by_group
    weights = np.maximum(1, threshold / strength)
    weights *= total_strength / (weights @ strength or 1)
    loads = (by_line_and_group @ kept.T).T
    return scale_for(loads, weights, failures_a_year * years, shape)


def scale_for(loads: Floats, weights: Floats, failures: float, shape: float) -> float:
    """The Weibull scale with which so many lines fail in all.

    `loads` has each storm's Σ length · gust^shape for each line; a storm counts `weights` times.
    """
    from scipy.optimize import brentq

    most = float(weights @ (loads > 0).sum(axis=1))
    if not failures < 0.999 * most:
        raise InputError(
            tr(
                "That is more failures than these lines can have, with each failing at most once "
                "in a storm. Check the number, and which lines are overhead."
            )
        )

    def excess(log_factor: float) -> float:
        """Of failures, where scale^−shape has this logarithm."""
        return float(-weights @ np.expm1(-loads * math.exp(log_factor)).sum(axis=1)) - failures

    # This would be the answer if a line could fail many times in one storm, so it is too low.
    low = math.log(failures / float(weights @ loads.sum(axis=1))) - 1e-6
    high = low + (1 if failures < most / 100 else 5)
    while excess(high) < 0:
        high += 5
    return math.exp(-brentq(excess, low, high, xtol=1e-9) / shape)
