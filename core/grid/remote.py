"""Which switches to put under remote control: the engine is run again for each candidate."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, members_of, rows_in
from ..progress import SILENT, Progress
from .cases import Areas
from .drawing import Kind
from .economics import Horizon, yearly_cost
from .interruptions import FailureData, Faults, Trials, interruptions
from .reliability import Loads
from .topology import Grid

Option = tuple[int, ...]
_NOTHING_MWH = 1e-9


@dataclass(frozen=True)
class Budget:
    """`cost` is by switch. With a `must_pay`, only what pays within that horizon is chosen."""

    euros: float
    most: int
    cost: Floats
    must_pay: Horizon | None = None


@dataclass(frozen=True)
class Plan:
    """By switch. A gain is a row of MWh, customer hours and euros, each saved a year.

    `alone` is the gain of each candidate by itself, and `added` that of a chosen one on top of
    those before it. `pick` counts the steps from 1; a switch and a tie may be one step together.
    """

    alone: Floats
    added: Floats
    pick: Floats
    grid: Grid


def manual_switches(grid: Grid) -> Bools:
    gear = grid.gear
    slow = gear.hours > grid.drawing.rules.remote_minutes / 60
    return slow & ~gear.remote & ~gear.head & (gear.kind != Kind.FUSE)


def with_remote(grid: Grid, switches: Sequence[int]) -> Grid:
    hours = grid.network.hours.copy()
    hours[list(switches)] = grid.drawing.rules.remote_minutes / 60
    return replace(grid, network=replace(grid.network, hours=hours))


class Gains:
    """What options save on top of the switches chosen so far. Each feeder's results are kept."""

    def __init__(
        self, grid: Grid, data: FailureData, loads: Loads, voll: Floats, assessed: Bools
    ) -> None:
        self._assessed = assessed
        self._grid, self._data, self._loads, self._voll = grid, data, loads, voll
        self._areas, self._faults = Areas.of_feeders(grid), Faults.of(grid, data)
        self.feeders_of: dict[int, list[int]] = {}
        for switch, feeder in zip(self._areas.switch.tolist(), self._areas.switch_area.tolist()):
            self.feeders_of.setdefault(switch, []).append(feeder)
        self._chosen: dict[int, Option] = {}
        self._losses: dict[tuple[int, Option], Floats] = {}

    def feeders(self, option: Option) -> set[int]:
        return {feeder for switch in option for feeder in self.feeders_of.get(switch, ())}

    def choose(self, option: Option) -> None:
        self._chosen.update({f: self._with(f, option)[1] for f in self.feeders(option)})

    def of(self, options: Sequence[Option], progress: Progress) -> Floats:
        changes = [
            (row, self._with(feeder, ()), self._with(feeder, option))
            for row, option in enumerate(options)
            for feeder in self.feeders(option)
        ]
        new = sorted({key for _, *keys in changes for key in keys} - self._losses.keys())
        self._losses.update(zip(new, self._run(new, progress)))
        gains = np.zeros((len(options), 3))
        for row, before, after in changes:
            gains[row] += self._losses[before] - self._losses[after]
        return gains

    def _with(self, feeder: int, option: Iterable[int]) -> tuple[int, Option]:
        own = (switch for switch in option if feeder in self.feeders_of.get(switch, ()))
        return feeder, tuple(sorted((*self._chosen.get(feeder, ()), *own)))

    def _run(self, wanted: Sequence[tuple[int, Option]], progress: Progress) -> Floats:
        """The yearly losses of each feeder with these switches under remote control."""
        grid, areas, loads = self._grid, self._areas, self._loads
        feeder = np.array([own for own, _ in wanted], dtype=np.int64)
        remote = np.full((len(wanted), max((len(o) for _, o in wanted), default=0)), -1)
        for row, (_, option) in zip(remote, wanted):
            row[: len(option)] = option
        sizes = np.diff(areas.first)[feeder]
        shift, yearly = np.cumsum(sizes) - sizes - areas.first[feeder], np.zeros((2, sizes.sum()))
        trials = Trials(feeder, remote)
        for hits in interruptions(grid, areas, self._faults, self._data, trials, progress):
            if len(slot := shift[hits.trial] + hits.member):
                low, high = slot.min(), slot.max() + 1
                sums = [np.bincount(slot - low, x) for x in (hits.per_year, hits.hours_a_year)]
                yearly[:, low:high] += sums

        segment = grid.station_segment
        trial, station = members_of(np.where(self._assessed, grid.feeder[segment], -1), feeder)
        slot = shift[trial] + areas.member(feeder[trial], segment[station])
        frequency, hours = yearly[:, slot] + np.array(self._data.of_own(grid))[:, station]
        load_kw = loads.mean_kw[station]
        losses = (
            hours * load_kw / 1000,
            hours * loads.customers[station],
            yearly_cost(frequency, hours, load_kw, self._voll[station]),
        )
        return np.column_stack([np.bincount(trial, np.nan_to_num(x), len(wanted)) for x in losses])


def plan(
    grid: Grid, gains: Gains, candidates: Bools, budget: Budget, progress: Progress = SILENT
) -> Plan:
    """Step by step, the switch, or switch and tie, that saves the most energy per euro."""
    options = _options(grid, gains, candidates)
    gain = gains.of(options, progress.part(0, 0.8))
    alone, added = np.full((2, len(candidates), 3), np.nan)
    alone[candidates], pick = gain[: candidates.sum()], np.full(len(candidates), np.nan)
    cost = np.array([budget.cost[list(option)].sum() for option in options])
    count = np.array([len(option) for option in options])
    by_feeder: dict[int, list[int]] = {}
    for row, option in enumerate(options):
        for feeder in gains.feeders(option):
            by_feeder.setdefault(feeder, []).append(row)

    free, chosen, step = np.ones(len(options), dtype=bool), list[int](), 0
    while True:
        left = budget.euros - budget.cost[chosen].sum()
        free &= (cost <= left + 1e-6) & (count <= budget.most - len(chosen))
        worth = free & (gain[:, 0] > _NOTHING_MWH)
        if budget.must_pay:
            worth &= gain[:, 2] * budget.must_pay.annuity > cost
        if not worth.any():
            return Plan(alone, added, pick, with_remote(grid, chosen))
        merit = np.where(worth, gain[:, 0] / np.maximum(cost, 1e-6), 0)
        best, step = options[int(np.argmax(merit >= merit.max() * (1 - 1e-9)))], step + 1
        part = progress.part(*(1 - 0.2 * 0.9**n for n in (step - 1, step)))
        for switch in best:
            added[switch], pick[switch] = gains.of([(switch,)], part.part(0, 0))[0], step
            gains.choose((switch,))
            chosen.append(switch)
        touched = sorted({row for feeder in gains.feeders(best) for row in by_feeder[feeder]})
        free[touched] &= [not set(best) & set(options[row]) for row in touched]
        touched = [row for row in touched if free[row]]
        gain[touched] = gains.of([options[row] for row in touched], part)


def _options(grid: Grid, gains: Gains, candidates: Bools) -> list[Option]:
    """Each candidate, and then each with a tie of its feeder, which alone may gain nothing."""
    ties: dict[int, list[int]] = {}
    for tie in rows_in(candidates & grid.gear.open):
        for feeder in gains.feeders((tie,)):
            ties.setdefault(feeder, []).append(tie)
    pairs = {
        (switch, tie): None
        for switch in rows_in(candidates & ~grid.gear.open)
        for feeder in sorted(gains.feeders((switch,)))
        for tie in ties.get(feeder, ())
    }
    return [*((switch,) for switch in rows_in(candidates)), *pairs]
