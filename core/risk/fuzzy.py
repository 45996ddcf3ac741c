"""Mamdani inference on whole arrays: AND = min, OR = max, NOT = 1 − x, clipping, centroid.

The membership functions are scikit-fuzzy's. Its control system is not used, because it takes
milliseconds per station and approximates the centroid on a grid; the tests hold the two together.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import reduce
from itertools import combinations

import numpy as np

from ..arrays import Floats
from ..optional import require
from ..progress import SILENT, Progress
from .model import HealthModel, Term
from .rules import And, Condition, Is, Not

_WORKING_SIZE = 60_000  # Numbers per working array: small enough for the processor's cache.
_GAUSS_NODE = 0.5 / np.sqrt(3)


def membership(term: Term, values: Floats) -> Floats:
    """How far each value belongs to the term, from 0 to 1."""
    return require("skfuzzy").trapmf(values.ravel(), term.shape).reshape(values.shape)


def rule_strengths(model: HealthModel, inputs: Floats) -> Floats:
    """How strongly each rule (column) fires for each row of `inputs`, one column a variable."""
    grades = {
        Is(variable.name, term.name): membership(term, values)
        for variable, values in zip(model.variables, inputs.T)
        for term in variable.terms
    }
    return np.column_stack([_truth(rule.condition, grades) for rule in model.rules])


def outcome_cuts(model: HealthModel, strengths: Floats) -> Floats:
    """The height at which each output term (column) is clipped: that of its strongest rule."""
    outcomes = np.array([rule.outcome for rule in model.rules])
    cuts = [strengths[:, outcomes == term.name].max(axis=1, initial=0.0) for term in model.output]
    return np.column_stack(cuts)


def infer(model: HealthModel, inputs: Floats, progress: Progress = SILENT) -> Floats:
    """The crisp output for each row of `inputs`; NaN where no rule fires."""
    result = np.empty(len(inputs))
    size = max(64, _WORKING_SIZE // (3 * len(model.output) ** 2))
    for start in range(0, len(inputs), size):
        progress(start / len(inputs))
        cuts = outcome_cuts(model, rule_strengths(model, inputs[start : start + size]))
        result[start : start + size] = _centroid(model.output, cuts)
    return result


def _truth(condition: Condition, grades: Mapping[Is, Floats]) -> Floats:
    if isinstance(condition, Is):
        return grades[condition]
    if isinstance(condition, Not):
        return 1 - _truth(condition.part, grades)
    join = np.minimum if isinstance(condition, And) else np.maximum
    return reduce(join, (_truth(part, grades) for part in condition.parts))


def _flanks(terms: Sequence[Term]) -> list[tuple[float, float]]:
    """Each sloping side: where its foot is, and how far to the right of that it reaches 1."""
    flanks = []
    for term in terms:
        rises_from, full_from, full_to, falls_to = term.shape
        for foot, top in ((rises_from, full_from), (falls_to, full_to)):
            if foot != top:
                flanks.append((foot, top - foot))
    return flanks


def _centroid(terms: Sequence[Term], cuts: Floats) -> Floats:
    """The exact centroid of the union of the terms, each clipped at its cut.

    The outline is straight between corners, crossings of two flanks, and the points where a flank
    reaches a cut. Two Gauss points in each such stretch integrate area and moment exactly.
    """
    flanks = _flanks(terms)
    fixed = {corner for term in terms for corner in term.shape}
    for (foot, run), (other_foot, other_run) in combinations(flanks, 2):
        if run != other_run and 0 < (height := (other_foot - foot) / (run - other_run)) < 1:
            fixed.add(foot + height * run)
    at_cuts = [foot + cuts * run for foot, run in flanks]
    knots = np.hstack([np.tile(sorted(fixed), (len(cuts), 1)), *at_cuts])
    knots.sort(axis=1)
    width = np.diff(knots, axis=1)
    area = np.zeros(len(cuts))
    moment = np.zeros(len(cuts))
    for node in (0.5 - _GAUSS_NODE, 0.5 + _GAUSS_NODE):
        x = knots[:, :-1] + node * width
        clipped = (np.minimum(membership(t, x), cut[:, None]) for t, cut in zip(terms, cuts.T))
        slices = reduce(np.maximum, clipped) * width
        area += slices.sum(axis=1)
        moment += (slices * x).sum(axis=1)
    return np.divide(moment, area, out=np.full(len(cuts), np.nan), where=area > 0)
