"""Sums up the verdicts on every fault's switching, for each line and for each station."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Labels
from .flow.limits import Breach, Verdict
from .flow_fields import NOT_CHECKED, WITHIN_LIMITS
from .limit_fields import LIMITED, VIOLATED
from .restoring.planner import Plan
from .topology import Topology

_WORST_LAST = (WITHIN_LIMITS, NOT_CHECKED, LIMITED, VIOLATED)


@dataclass(frozen=True)
class Checks:
    """For each line or station a value of the field `limits`, and the limit that is in the way."""

    status: Labels
    breach: Sequence[Breach | None]

    @classmethod
    def none(cls, count: int) -> Checks:
        return cls(np.full(count, NOT_CHECKED), [None] * count)

    @classmethod
    def worst_of(cls, each: Sequence[Checks]) -> Checks:
        status = np.array([own.status for own in each])
        badness = np.select([status == own for own in _WORST_LAST], range(len(_WORST_LAST)), -1)
        worst = badness.argmax(axis=0)
        breach = [each[own].breach[row] for row, own in enumerate(worst.tolist())]
        return cls(status[worst, np.arange(len(worst))], breach)

    def count(self, status: str) -> int:
        return int(np.sum(self.status == status))


@dataclass(frozen=True)
class FaultChecks:
    """A line's is that of the switching after its own fault, which leads to `lowest_pu` and
    `loading`. A station's is the worst of all switching that concerns it."""

    stations: Checks
    lines: Checks
    lowest_pu: Floats
    loading: Floats

    @classmethod
    def none(cls, topology: Topology) -> FaultChecks:
        lines = len(topology.drawing.lines)
        return cls(
            stations=Checks.none(len(topology.drawing.stations)),
            lines=Checks.none(lines),
            lowest_pu=np.full(lines, np.nan),
            loading=np.full(lines, np.nan),
        )

    @classmethod
    def worst_of(cls, each: Sequence[FaultChecks]) -> FaultChecks:
        """Of several states of load."""
        return cls(
            stations=Checks.worst_of([own.stations for own in each]),
            lines=Checks.worst_of([own.lines for own in each]),
            lowest_pu=np.min([own.lowest_pu for own in each], axis=0),
            loading=np.max([own.loading for own in each], axis=0),
        )

    @property
    def status(self) -> str:
        return worst_status([*self.stations.status.tolist(), *self.lines.status.tolist()])


def event_checks(topology: Topology, plans: Sequence[Plan], concerned: Bools) -> Checks:
    """For one event, from its plan and those after each repair. Empty for unconcerned stations."""
    sums = CheckSums(topology, np.ones(len(plans)))
    sums.add(dict(enumerate(plans)))
    checks = sums.of_stations()
    shown = concerned | (checks.status != WITHIN_LIMITS)
    return Checks(np.where(shown, checks.status, ""), checks.breach)


def status_of(plan: Plan) -> str:
    if plan.verdict.breach is not None:
        return VIOLATED
    if plan.breaches:
        return LIMITED
    return WITHIN_LIMITS if plan.verdict.complete else NOT_CHECKED


def worst_status(statuses: Iterable[str]) -> str:
    return max(set(statuses) - {""}, key=_WORST_LAST.index, default=WITHIN_LIMITS)


class CheckSums:
    """Plans come under the numbers of their faults, which for lines are the faulted segments.

    `per_year` is how often each happens, by which a station's commonest breach is found.
    """

    def __init__(self, topology: Topology, per_year: Floats) -> None:
        self._topology = topology
        self._per_year = np.nan_to_num(per_year).tolist()
        self._of_fault: dict[int, tuple[str, Breach | None, Verdict]] = {}
        self._suffered: dict[int, dict[Breach, float]] = {}
        self._status: dict[int, str] = {}

    def add(self, plans: Mapping[int, Plan]) -> None:
        for faulted, plan in plans.items():
            status = status_of(plan)
            commonest = Counter(plan.breaches.values()).most_common(1)
            breach = plan.verdict.breach or (commonest[0][0] if commonest else None)
            self._of_fault[faulted] = status, breach, plan.verdict
            if not plan.verdict.complete:
                for segment in plan.back_h():
                    self._status.setdefault(segment, NOT_CHECKED)
            for segment, own in plan.breaches.items():
                self._status[segment] = worst_status([status, self._status.get(segment, "")])
                weights = self._suffered.setdefault(segment, {})
                weights[own] = weights.get(own, 0) + self._per_year[faulted]

    def of_stations(self) -> Checks:
        segments = self._topology.station_segment.tolist()
        status = np.array([self._status.get(segment, WITHIN_LIMITS) for segment in segments])
        suffered = [self._suffered.get(segment, {}) for segment in segments]
        return Checks(
            np.where(self._topology.station_supplied, status, ""),
            [max(own, key=own.__getitem__, default=None) for own in suffered],
        )

    def result(self) -> FaultChecks:
        topology = self._topology
        count = len(topology.drawing.lines)
        of_line: list[list[tuple[str, Breach | None, Verdict]]] = [[] for _ in range(count)]
        pieces = topology.pieces
        real = pieces.share > 0
        for line, segment in zip(pieces.line[real].tolist(), pieces.segment[real].tolist()):
            if segment in self._of_fault:
                of_line[line].append(self._of_fault[segment])
        untried = "", None, Verdict()
        worst = [max(own, key=_badness, default=untried) for own in of_line]
        verdicts = [Verdict.worst_of([verdict for *_, verdict in own]) for own in of_line]
        return FaultChecks(
            stations=self.of_stations(),
            lines=Checks(np.array([own[0] for own in worst]), [own[1] for own in worst]),
            lowest_pu=np.array([own.lowest_pu for own in verdicts]),
            loading=np.array([own.loading for own in verdicts]),
        )


def _badness(outcome: tuple[str, Breach | None, Verdict]) -> tuple[int, float]:
    status, _, verdict = outcome
    return _WORST_LAST.index(status), verdict.strain
