"""Finds the cases that no rule covers, and rules that contradict each other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, product
from math import prod
from typing import Optional

import numpy as np

from ..i18n import tr
from .fuzzy import membership, rule_strengths
from .health import needed_variables
from .model import HealthModel, Variable
from .wording import display_name

MAX_CASES = 20_000
_FIRMLY = (
    0.5  # Neighbouring terms overlap by design; only above this do two rules both claim a case.
)

# Per variable a term or a range in words, or None for "whatever it is".
Case = tuple[Optional[str], ...]


@dataclass(frozen=True)
class Contradiction:
    """Two rules, by position, that both hold in `case` and give different outcomes."""

    first: int
    second: int
    case: Case


@dataclass(frozen=True)
class RuleCheck:
    """`complete` is false where there were too many cases, and only a sample was tried."""

    variables: list[str]
    uncovered: list[Case]
    contradictions: list[Contradiction]
    unused_variables: list[str]
    complete: bool


def check_rules(whole: HealthModel) -> RuleCheck:
    """Try every combination of the terms' values, and of the gaps between terms."""
    model = HealthModel(tuple(needed_variables(whole)), whole.output, whole.rules)
    probes = [_probes(variable) for variable in model.variables]
    sizes = [len(own) for own in probes]
    if complete := prod(sizes) <= MAX_CASES:
        picks = np.array(list(product(*map(range, sizes))))
    else:
        picks = np.random.default_rng(0).integers(sizes, size=(MAX_CASES, len(sizes)))
    values = [np.array([value for _, value in own])[pick] for own, pick in zip(probes, picks.T)]
    strengths = rule_strengths(model, np.column_stack(values))

    def case(row: int) -> Case:
        return tuple(own[pick][0] for own, pick in zip(probes, picks[row]))

    firm = strengths.T > _FIRMLY
    both = firm.astype(np.float32) @ firm.T.astype(np.float32)
    contradictions = [
        Contradiction(i, j, case(int(np.argmax(firm[i] & firm[j]))))
        for i, j in combinations(range(len(model.rules)), 2)
        if model.rules[i].outcome != model.rules[j].outcome and both[i, j]
    ]
    uncovered = [case(row) for row in np.flatnonzero(strengths.max(axis=1) == 0).tolist()]
    return RuleCheck(
        [variable.name for variable in model.variables],
        _merged(uncovered, sizes),
        contradictions,
        [variable.name for variable in whole.variables if variable not in model.variables],
        complete,
    )


def _probes(variable: Variable) -> list[tuple[str, float]]:
    probes = [(display_name(term.name), term.value) for term in variable.terms]
    corners = np.unique([*variable.range, *(c for term in variable.terms for c in term.shape)])
    # Every corner, and a point between each two: nowhere else can coverage change.
    points = np.insert(corners, range(1, len(corners)), (corners[1:] + corners[:-1]) / 2)
    bare = np.max([membership(term, points) for term in variable.terms], axis=0) == 0
    edges = np.flatnonzero(np.diff(np.r_[0, bare, 0]))
    for first, last in zip(edges[::2], edges[1::2] - 1):
        low, high = float(corners[first // 2]), float(corners[(last + 1) // 2])
        words = (
            tr("{low} to {high}", low=low, high=high)
            if low < high
            else tr("exactly {value}", value=low)
        )
        probes.append((words, (low + high) / 2))
    return probes


def _merged(cases: Sequence[Case], sizes: Sequence[int]) -> list[Case]:
    """Where a variable makes no difference, one case stands for all its terms."""
    merged = list(dict.fromkeys(cases))
    for position, size in reversed(list(enumerate(sizes))):
        groups: dict[Case, list[Case]] = {}
        for case in merged:
            groups.setdefault((*case[:position], None, *case[position + 1 :]), []).append(case)
        merged = [
            c for whole, own in groups.items() for c in ([whole] if len(own) == size else own)
        ]
    return merged
