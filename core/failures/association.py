"""How strongly the factors go together, pair by pair."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..arrays import Bools, Floats, Ints
from .factors import Design, Metric, Nominal

MEDIUM, STRONG = 0.5, 0.8


@dataclass(frozen=True)
class Association:
    one: str
    other: str
    measure: str
    value: float


def associations(design: Design, rows: Bools) -> list[Association]:
    """The strongest first. Metric pairs go by Pearson if both look normal, else by Spearman."""
    from scipy import stats

    factors: list[Metric | Nominal] = [*design.metric, *design.nominal]
    values = {own.name: own.values[rows] for own in design.metric}
    varies = {name: np.ptp(own) > 0 for name, own in values.items()}
    normal = {
        name: varies[name] and stats.normaltest(own).pvalue > 0.05 for name, own in values.items()
    }
    ranks, found = {name: stats.rankdata(own) for name, own in values.items()}, []
    for one, other in combinations(factors, 2):
        if not (varies.get(one.name, True) and varies.get(other.name, True)):
            continue
        if isinstance(other, Metric):
            plain = normal[one.name] and normal[other.name]
            pair = [(values if plain else ranks)[own.name] for own in (one, other)]
            measure = "Pearson" if plain else "Spearman"
            value = float(np.asarray(np.corrcoef(pair))[0, 1])
        elif isinstance(one, Metric):
            measure, value = "Eta", _eta(values[one.name], other.level[rows])
        else:
            measure, value = "Cramér V", _cramer(one.level[rows], other.level[rows])
        found.append(Association(one.name, other.name, measure, value))
    return sorted(found, key=lambda own: -abs(own.value))


def _eta(values: Floats, level: Ints) -> float:
    centred = values - values.mean()
    between = np.sum(np.bincount(level, centred) ** 2 / np.maximum(np.bincount(level), 1))
    return math.sqrt(between / np.sum(centred**2))


def _cramer(one: Ints, other: Ints) -> float:
    """For two by two, this is phi."""
    rows, columns = (np.unique(own, return_inverse=True)[1] for own in (one, other))
    table = np.zeros((rows.max() + 1, columns.max() + 1))
    np.add.at(table, (rows, columns), 1)
    expected = np.outer(table.sum(axis=1), table.sum(axis=0)) / len(one)
    return math.sqrt(
        np.sum((table - expected) ** 2 / expected) / len(one) / max(min(table.shape) - 1, 1)
    )
