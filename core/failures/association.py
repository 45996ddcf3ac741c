"""How strongly the factors go together, pair by pair."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..arrays import Bools, Floats, Ints
from .factors import Design

MEDIUM, STRONG = 0.5, 0.8
_NORMAL_ABOVE_P = 0.05


@dataclass(frozen=True)
class Association:
    """Of the factors `one` and `other`. `measure` names the statistic."""

    one: str
    other: str
    measure: str
    value: float

    @property
    def strength(self) -> float:
        return abs(self.value)


def associations(design: Design, rows: Bools) -> list[Association]:
    """Among these rows, the strongest first.

    Two numeric factors go by Pearson if both look normal, and else by Spearman; a numeric one and
    a category by eta; two categories by Cramér's V.
    """
    from scipy import stats

    numbers = {own.name: own.values[rows] for own in design.numeric}
    numbers = {name: values for name, values in numbers.items() if np.ptp(values) > 0}
    ranks = {name: stats.rankdata(values) for name, values in numbers.items()}
    normal = {name for name in numbers if stats.normaltest(numbers[name]).pvalue > _NORMAL_ABOVE_P}
    levels = {own.name: own.level[rows] for own in design.categories}

    def measured(one: str, other: str) -> tuple[str, float]:
        if one in levels:
            return "Cramér V", _cramer(levels[one], levels[other])
        if other in levels:
            return "Eta", _eta(numbers[one], levels[other])
        if one in normal and other in normal:
            return "Pearson", _correlation(numbers[one], numbers[other])
        return "Spearman", _correlation(ranks[one], ranks[other])

    found = []
    for one, other in combinations([*numbers, *levels], 2):
        measure, value = measured(one, other)
        found.append(Association(one=one, other=other, measure=measure, value=value))
    return sorted(found, key=lambda pair: -pair.strength)


def _correlation(one: Floats, other: Floats) -> float:
    return float(np.asarray(np.corrcoef([one, other]))[0, 1])


def _eta(values: Floats, level: Ints) -> float:
    """The root of the share of the variance that lies between the levels."""
    centred = values - values.mean()
    between = np.sum(np.bincount(level, centred) ** 2 / np.maximum(np.bincount(level), 1))
    return math.sqrt(between / np.sum(centred**2))


def _cramer(one: Ints, other: Ints) -> float:
    """For two by two, this is phi."""
    _, rows = np.unique(one, return_inverse=True)
    _, columns = np.unique(other, return_inverse=True)
    table = np.zeros((rows.max() + 1, columns.max() + 1))
    np.add.at(table, (rows, columns), 1)
    expected = np.outer(table.sum(axis=1), table.sum(axis=0)) / len(one)
    chi_square = np.sum((table - expected) ** 2 / expected)
    return math.sqrt(chi_square / len(one) / max(min(table.shape) - 1, 1))
