"""The groups of stations whose measures are chosen together, and the effort that each is given.

The effort follows from the time limit by assumed speeds, and not from the clock, so that the same
input gives the same plan on every computer that keeps up with them.
"""

from __future__ import annotations

import time
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, flagged
from ...progress import SILENT, Progress
from ..choice import NOTHING
from ..settings import ProtectionSettings
from .expectation import (
    EnumeratedLoss,
    ExpectedLoss,
    SampledLoss,
    all_events,
    is_enumerable,
    spread_evenly,
)
from .options import StationOptions
from .parts import FloodedGrid, GridPart
from .search import PlanSearch, ValuedPlans

_SEGMENT_S = 2e-7  # For one segment in one event.
_ROUND_S = 4e-3  # For a round of the search, beside its events.
_FEWEST_DRAWS = 20
_FEWEST_ROUNDS, _ENOUGH_ROUNDS, _MOST_ROUNDS = 1, 8, 60
_MOST_PLANS_TRIED_ALL = 5000
_OF_THE_CHOICE = 0  # Keeps these draws apart from those of the check.


@dataclass(frozen=True)
class SearchEffort:
    """`draws` is None where all events are enumerated."""

    rounds: int
    draws: int | None


@dataclass(frozen=True, eq=False)
class StationGroup:
    """The `rows` that are chosen together, by the loss in a `part`; its others get nothing.

    Unless it `is_exact`, what enforced limits do is estimated.
    """

    part: GridPart
    rows: Ints
    options: StationOptions
    effort: SearchEffort
    is_exact: bool
    seed: int

    def search(
        self, fixed: Ints, is_open: Bools, deadline: float, progress: Progress
    ) -> tuple[ValuedPlans, bool]:
        """The menu of its plans, and whether the clock stopped the search before its end."""
        options, rows = self.options, self.rows
        search = PlanSearch(self._benefit_eur, options.cost_eur[rows], fixed, is_open, progress)
        is_stopped = False
        is_small = self.effort.draws is None and search.plan_count <= _MOST_PLANS_TRIED_ALL
        if is_small or not is_open.any():
            search.try_all(progress)
        else:
            (_, first), *rounds = progress.split(range(self.effort.rounds + 1))
            search.try_in_order(options.alone_eur[rows], first)
            for (_, part), plan in zip(rounds, search.promising()):
                part(0)
                if is_stopped := time.monotonic() > deadline:
                    break
                search.try_around(plan, part)
        self.part.by_connectivity.forget()
        return search.menu(), is_stopped

    def shares_eur(self, measure: Ints, progress: Progress) -> Floats:
        """Each station's Shapley value of what these measures save at those that are cut off.

        That is its mean gain while the others go evenly from their old chances to their new ones
        (Owen 1972). Gauss's rule makes the mean exact; with draws, two of its points have to do.
        """
        before, after = self._chances(np.array([np.full(len(measure), NOTHING), measure]))
        changed = np.flatnonzero(measure != NOTHING)
        column, each = self._columns[changed], np.arange(len(changed))
        points = len(changed) // 2 + 1
        way, weights = np.polynomial.legendre.leggauss(
            min(points, 2) if self.effort.draws else points
        )
        shares = np.zeros(len(measure))
        for (gone, weight), part in progress.split(list(zip((way + 1) / 2, weights / 2))):
            chances = np.tile(before + gone * (after - before), (len(changed), 2, 1, 1))
            chances[each, 0, :, column] = before.T[column]
            chances[each, 1, :, column] = after.T[column]
            euros = self.options.discounted(self._loss(chances.reshape(-1, *before.shape), part))
            shares[changed] += weight * (euros[::2] - euros[1::2])
        self.part.by_connectivity.forget()
        return shares

    def _benefit_eur(self, plans: Ints, progress: Progress) -> Floats:
        own_eur = self.options.own_benefit_eur(self.rows, plans).sum(axis=1)
        after = self._loss(self._chances(plans), progress)
        return own_eur + self.options.discounted(self._loss_before - after)

    def _chances(self, plans: Ints) -> Floats:
        measure = np.full((len(plans), len(self.part.can_fail)), NOTHING)
        measure[:, self._columns] = plans
        return self.options.chances_with(self.part.can_fail, measure)

    @cached_property
    def _columns(self) -> Ints:
        return np.searchsorted(self.part.can_fail, self.rows)

    @cached_property
    def _loss_before(self) -> Floats:
        return self._loss(self._chances(np.full((1, len(self.rows)), NOTHING)), SILENT)

    @cached_property
    def _loss(self) -> ExpectedLoss:
        part, count = self.part, len(self.part.can_fail)
        euros = self.options.cut_off_eur[part.stations]
        if self.effort.draws is None:
            cut_off = part.exactly if self.is_exact else part.estimated
            return EnumeratedLoss(cut_off(all_events(count), SILENT) @ euros)
        rng = np.random.default_rng([self.seed, _OF_THE_CHOICE, int(self.rows[0])])
        return SampledLoss(part.estimated, euros, spread_evenly(rng, self.effort.draws, count))


def station_groups(
    grid: FloodedGrid,
    parts: Sequence[GridPart],
    options: StationOptions,
    may_pay: Bools,
    settings: ProtectionSettings,
) -> tuple[list[StationGroup], Bools]:
    """The groups, and the stations that would need one but get none in the time.

    `parts` are the independent ones. Where such a part is too much work, the limits in it are only
    estimated; failing that, it is taken feeder by feeder, each with its neighbours unprotected.
    """
    topology = grid.restoration.topology
    waiting = np.zeros(len(may_pay), dtype=bool)
    for part in parts:
        waiting[part.can_fail] = len(part.can_fail) > 1
    station_s = settings.time_limit_s / 2 / max(int(np.sum(waiting & may_pay)), 1)
    groups = []

    def add(part: GridPart, rows: Ints, *, is_exact: bool = False) -> None:
        effort = _effort(part, rows[may_pay[rows]], options, station_s, settings.draws)
        if effort is not None and waiting[rows].all():
            waiting[rows] = False
            groups.append(
                StationGroup(
                    part=part,
                    rows=rows,
                    options=options,
                    effort=effort,
                    is_exact=is_exact,
                    seed=settings.seed,
                )
            )

    for part in parts:
        if is_enumerable(part, within_limits=part.enforces):
            add(part, part.can_fail, is_exact=True)
    smaller = grid.parts_by_connectivity() if grid.restoration.enforces else parts
    for part in smaller:
        add(part, part.can_fail)
    # With the limits only estimated, some stations turn out to have no other beside them.
    too_large = [part for part in smaller if waiting[part.can_fail].any()]
    waiting &= flagged(_joined([part.can_fail for part in too_large]), len(waiting))
    feeder = topology.feeder[topology.station_segment]
    feeders = np.unique(feeder[waiting & (feeder >= 0)])
    if len(feeders):
        within = flagged(_joined([part.segments for part in too_large]), len(topology.network))
        for number, part in zip(feeders, grid.surroundings(feeders, within)):
            add(part, part.can_fail[feeder[part.can_fail] == number])
    return groups, waiting & may_pay


def _joined(arrays: Sequence[Ints]) -> Ints:
    return np.concatenate([np.empty(0, dtype=np.int64), *arrays])


def _effort(
    part: GridPart, rows: Ints, options: StationOptions, station_s: float, most_draws: int
) -> SearchEffort | None:
    """For choosing among the measures of these rows; None if their time is too short for it."""
    seconds = station_s * len(rows)
    if is_enumerable(part, within_limits=False):
        return SearchEffort(rounds=int(np.clip(seconds / _ROUND_S, 2, _MOST_ROUNDS)), draws=None)
    if not len(rows):
        return SearchEffort(rounds=0, draws=_FEWEST_DRAWS)
    # In a round, each failure is undone once by itself and once in the order that follows.
    events = 2 * float(options.chances[rows, NOTHING].sum()) + len(options.weights)
    draw_s = events * len(part.segments) * _SEGMENT_S
    draws = int(min(max(seconds / _ENOUGH_ROUNDS / draw_s, _FEWEST_DRAWS), most_draws))
    rounds = int(min(seconds / (draws * draw_s + _ROUND_S), _MOST_ROUNDS))
    return SearchEffort(rounds=rounds, draws=draws) if rounds >= _FEWEST_ROUNDS else None
