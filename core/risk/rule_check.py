"""Finds the cases that no rule covers, and rules that contradict each other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, product
from math import prod
from typing import NamedTuple, Optional

import numpy as np

from ..arrays import rows_in
from ..i18n import tr
from .fuzzy import membership, rule_strengths
from .health import without_unused
from .model import HealthModel, Variable
from .wording import display_name

MAX_CASES = 20_000
# Neighbouring terms overlap by design; only above this do two rules both claim a case.
_FIRMLY = 0.5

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


class _Probe(NamedTuple):
    """A value of a variable to try, and what to call it."""

    words: str
    value: float


def check_rules(whole: HealthModel) -> RuleCheck:
    """Try every combination of the terms' values, and of the gaps between terms."""
    model = without_unused(whole)
    probes = [_probes(variable) for variable in model.variables]
    sizes = [len(own) for own in probes]
    if complete := prod(sizes) <= MAX_CASES:
        picks = np.array(list(product(*map(range, sizes))))
    else:
        picks = np.random.default_rng(0).integers(sizes, size=(MAX_CASES, len(sizes)))
    values = [np.array([probe.value for probe in own])[pick] for own, pick in zip(probes, picks.T)]
    strengths = rule_strengths(model, np.column_stack(values))

    def case(row: int) -> Case:
        return tuple(own[pick].words for own, pick in zip(probes, picks[row]))

    firm = strengths.T > _FIRMLY
    # For each two rules, the number of cases in which both hold. Floats multiply fastest.
    both = firm.astype(np.float32) @ firm.T.astype(np.float32)
    contradictions = [
        Contradiction(i, j, case(int(np.argmax(firm[i] & firm[j]))))
        for i, j in combinations(range(len(model.rules)), 2)
        if model.rules[i].outcome != model.rules[j].outcome and both[i, j]
    ]
    uncovered = [case(row) for row in rows_in(strengths.max(axis=1) == 0)]
    return RuleCheck(
        variables=[variable.name for variable in model.variables],
        uncovered=_merged(uncovered, sizes),
        contradictions=contradictions,
        unused_variables=[own.name for own in whole.variables if own not in model.variables],
        complete=complete,
    )


def _probes(variable: Variable) -> list[_Probe]:
    """The value of each term, and the middle of each stretch that no term covers."""
    probes = [_Probe(display_name(term.name), term.value) for term in variable.terms]
    of_terms = [corner for term in variable.terms for corner in term.shape]
    corners = np.unique([*variable.range, *of_terms])
    # Every corner, and a point between each two: nowhere else can coverage change.
    points = np.insert(corners, range(1, len(corners)), (corners[1:] + corners[:-1]) / 2)
    bare = np.max([membership(term, points) for term in variable.terms], axis=0) == 0
    change = np.diff(np.r_[0, bare, 0])
    for first, last in zip(np.flatnonzero(change > 0), np.flatnonzero(change < 0) - 1):
        # Every second point is a corner: take those at or just outside the stretch.
        low = float(corners[first // 2])
        high = float(corners[(last + 1) // 2])
        if low < high:
            words = tr("{low} to {high}", low=low, high=high)
        else:
            words = tr("exactly {value}", value=low)
        probes.append(_Probe(words, (low + high) / 2))
    return probes


def _merged(cases: Sequence[Case], sizes: Sequence[int]) -> list[Case]:
    """Where a variable makes no difference, one case stands for all its terms."""
    merged = list(dict.fromkeys(cases))
    for position, size in reversed(list(enumerate(sizes))):
        groups: dict[Case, list[Case]] = {}
        for case in merged:
            groups.setdefault((*case[:position], None, *case[position + 1 :]), []).append(case)
        merged = []
        for whatever, own in groups.items():
            merged += [whatever] if len(own) == size else own
    return merged
