"""Which switches to put under remote control: the engine is run again for each candidate."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, members_of, rows_in, taken
from ..progress import SILENT, Progress
from .cases import Areas
from .drawing import Kind
from .economics import Horizon, yearly_cost
from .interruptions import FailureData, Faults, Trials, interruptions
from .loads import Loads
from .restoring.restoration import Restoration
from .topology import Topology

Option = tuple[int, ...]  # The switches that are put under remote control in one step.
_NOTHING_MWH = 1e-9


@dataclass(frozen=True)
class Budget:
    """`cost` is by switch. With a `must_pay`, only what pays within that horizon is chosen."""

    euros: float
    most: int
    cost: Floats
    must_pay: Horizon | None = None


@dataclass(frozen=True)
class Savings:
    """What each of some switches or options saves a year."""

    mwh: Floats
    customer_hours: Floats
    euros: Floats

    @classmethod
    def unknown(cls, count: int) -> Savings:
        mwh, customer_hours, euros = np.full((3, count), np.nan)
        return cls(mwh=mwh, customer_hours=customer_hours, euros=euros)

    def put(self, rows: Bools | list[int], other: Savings) -> None:
        self.mwh[rows] = other.mwh
        self.customer_hours[rows] = other.customer_hours
        self.euros[rows] = other.euros


@dataclass(frozen=True)
class Picks:
    """By switch, and NaN for one that was no candidate or was not chosen.

    Attributes:
        alone: What each candidate saves by itself.
        added: What a chosen one saves on top of those before it.
        step: At which it was chosen, from 1. A switch and a tie may be one step together.
        topology: With the chosen switches under remote control.
    """

    alone: Savings
    added: Savings
    step: Floats
    topology: Topology


def manual_switches(topology: Topology) -> Bools:
    gear = topology.gear
    slow = gear.hours > topology.drawing.settings.remote_minutes / 60
    return slow & ~gear.remote & ~gear.head & (gear.kind != Kind.FUSE)


def with_remote(topology: Topology, switches: Sequence[int]) -> Topology:
    hours = topology.network.hours.copy()
    hours[list(switches)] = topology.drawing.settings.remote_minutes / 60
    return replace(topology, network=replace(topology.network, hours=hours))


class Gains:
    """What options save on top of the switches chosen so far. Each feeder's results are kept."""

    def __init__(
        self,
        restoration: Restoration,
        data: FailureData,
        loads: Loads,
        voll: Floats,
        assessed: Bools,
    ) -> None:
        self._assessed = assessed
        self._restoration = restoration.if_it_matters()
        self._topology = topology = restoration.topology
        self._data = data
        self._loads = loads
        self._voll = voll
        self._areas = Areas.of_feeders(topology)
        self._faults = Faults.of(topology, data)
        self.feeders_of: dict[int, list[int]] = {}
        for switch, feeder in zip(self._areas.switch.tolist(), self._areas.switch_area.tolist()):
            self.feeders_of.setdefault(switch, []).append(feeder)
        self._chosen: dict[int, Option] = {}
        self._losses: dict[tuple[int, Option], Floats] = {}

    def feeders(self, option: Option) -> set[int]:
        return {feeder for switch in option for feeder in self.feeders_of.get(switch, ())}

    def choose(self, option: Option) -> None:
        self._chosen.update({f: self._with(f, option)[1] for f in self.feeders(option)})

    def of(self, options: Sequence[Option], progress: Progress) -> Savings:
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
        mwh, customer_hours, euros = gains.T
        return Savings(mwh=mwh, customer_hours=customer_hours, euros=euros)

    def _with(self, feeder: int, option: Iterable[int]) -> tuple[int, Option]:
        own = (switch for switch in option if feeder in self.feeders_of.get(switch, ()))
        return feeder, tuple(sorted((*self._chosen.get(feeder, ()), *own)))

    def _run(self, wanted: Sequence[tuple[int, Option]], progress: Progress) -> Floats:
        """For each feeder with these switches remote: MWh, customer-hours and euros a year."""
        topology = self._topology
        areas = self._areas
        loads = self._loads
        feeder = np.array([own for own, _ in wanted], dtype=np.int64)
        remote = np.full((len(wanted), max((len(o) for _, o in wanted), default=0)), -1)
        for row, (_, option) in zip(remote, wanted):
            row[: len(option)] = option
        sizes = np.diff(areas.first)[feeder]
        shift = np.cumsum(sizes) - sizes - areas.first[feeder]
        yearly = np.zeros((2, sizes.sum()))
        trials = Trials(feeder, remote)
        for hits in interruptions(
            self._restoration, areas, self._faults, self._data, trials, progress
        ):
            if len(slot := shift[hits.trial] + hits.member):
                low = slot.min()
                high = slot.max() + 1
                sums = [np.bincount(slot - low, x) for x in (hits.per_year, hits.hours_a_year)]
                yearly[:, low:high] += sums

        segment = topology.station_segment
        trial, station = members_of(np.where(self._assessed, topology.feeder[segment], -1), feeder)
        slot = shift[trial] + areas.member(feeder[trial], segment[station])
        frequency, hours = yearly[:, slot] + np.array(self._data.of_own(topology))[:, station]
        load_kw = loads.mean_kw[station]
        losses = (
            hours * load_kw / 1000,
            hours * loads.customers[station],
            yearly_cost(frequency, hours, load_kw, self._voll[station]),
        )
        return np.column_stack([np.bincount(trial, np.nan_to_num(x), len(wanted)) for x in losses])


def pick_switches(
    topology: Topology, gains: Gains, candidates: Bools, budget: Budget, progress: Progress = SILENT
) -> Picks:
    """Step by step, the switch, or switch and tie, that saves the most energy per euro."""
    options = _options(topology, gains, candidates)
    gain = gains.of(options, progress.part(0, 0.8))
    cost = np.array([budget.cost[list(option)].sum() for option in options])
    size = np.array([len(option) for option in options])
    by_feeder: dict[int, list[int]] = {}
    for row, option in enumerate(options):
        for feeder in gains.feeders(option):
            by_feeder.setdefault(feeder, []).append(row)

    alone, added = Savings.unknown(len(candidates)), Savings.unknown(len(candidates))
    alone.put(candidates, taken(gain, size == 1))
    step_of = np.full(len(candidates), np.nan)
    free = np.ones(len(options), dtype=bool)
    chosen: list[int] = []
    for step in itertools.count(1):
        left = budget.euros - budget.cost[chosen].sum()
        free &= (cost <= left + 1e-6) & (size <= budget.most - len(chosen))
        worth = free & (gain.mwh > _NOTHING_MWH)
        if budget.must_pay:
            worth &= gain.euros * budget.must_pay.annuity > cost
        if not worth.any():
            break
        merit = np.where(worth, gain.mwh / np.maximum(cost, 1e-6), 0)
        # Of those that are equal but for rounding, the first.
        best = options[int(np.argmax(merit >= merit.max() * (1 - 1e-9)))]
        # The number of steps is unknown, so each takes a tenth of what is left of the bar.
        share = progress.part(1 - 0.2 * 0.9 ** (step - 1), 1 - 0.2 * 0.9**step)
        for switch in best:
            added.put([switch], gains.of([(switch,)], share.part(0, 0)))
            step_of[switch] = step
            gains.choose((switch,))
            chosen.append(switch)
        # Only the options on the same feeders are now worth something else.
        touched = sorted({row for feeder in gains.feeders(best) for row in by_feeder[feeder]})
        free[touched] &= [set(best).isdisjoint(options[row]) for row in touched]
        touched = [row for row in touched if free[row]]
        gain.put(touched, gains.of([options[row] for row in touched], share))
    return Picks(alone=alone, added=added, step=step_of, topology=with_remote(topology, chosen))


def _options(topology: Topology, gains: Gains, candidates: Bools) -> list[Option]:
    """Each candidate, and then each with a tie of its feeder, which alone may gain nothing."""
    ties: dict[int, list[int]] = {}
    for tie in rows_in(candidates & topology.gear.open):
        for feeder in gains.feeders((tie,)):
            ties.setdefault(feeder, []).append(tie)
    pairs = {
        (switch, tie): None
        for switch in rows_in(candidates & ~topology.gear.open)
        for feeder in sorted(gains.feeders((switch,)))
        for tie in ties.get(feeder, ())
    }
    return [*((switch,) for switch in rows_in(candidates)), *pairs]
