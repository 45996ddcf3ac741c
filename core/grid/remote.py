"""Which switches to put under remote control: the engine is run again for each candidate."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, members_of, rows_in, taken
from ..progress import SILENT, Progress
from .cases import Areas
from .drawing import Kind
from .economics import Horizon, yearly_cost
from .interruptions import FailureData, Faults, Trials, interruptions
from .load_states import LoadState, Year
from .restoring.restoration import Restoration
from .topology import Topology

Option = tuple[int, ...]  # The switches that are put under remote control in one step.
_NOTHING_MWH = 1e-9


@dataclass(frozen=True)
class Budget:
    """`cost` is by switch. If it `must_pay`, only what pays within the `horizon` is chosen."""

    euros: float
    most: int
    cost: Floats
    horizon: Horizon
    must_pay: bool = False


@dataclass(frozen=True)
class Savings:
    """What each of some switches or options saves a year: today, and in the target year."""

    mwh: Floats
    customer_hours: Floats
    euros: Floats
    target_mwh: Floats
    target_euros: Floats

    @classmethod
    def filled(cls, count: int, value: float) -> Savings:
        return cls(**{own.name: np.full(count, value) for own in fields(cls)})

    @classmethod
    def from_rows(cls, rows: Floats) -> Savings:
        return cls(**dict(zip((own.name for own in fields(cls)), rows.T)))

    def rows(self) -> Floats:
        """All figures side by side, to be added up together and given to `from_rows`."""
        return np.column_stack([getattr(self, own.name) for own in fields(self)])

    def put(self, rows: Bools | list[int], other: Savings) -> None:
        for name, values in vars(self).items():
            values[rows] = getattr(other, name)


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
        self, years: Sequence[Year], data: FailureData, voll: Floats, assessed: Bools
    ) -> None:
        """`years` are today's, and the target year if there is one."""
        self._assessed = assessed
        self._years = years
        self._topology = topology = years[0].restoration.topology
        self._unlimited = Restoration(topology)
        self._data = data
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
        self._losses.update(zip(new, self._run(new, progress).rows()))
        gains = Savings.filled(len(options), 0.0).rows()
        for row, before, after in changes:
            gains[row] += self._losses[before] - self._losses[after]
        return Savings.from_rows(gains)

    def _with(self, feeder: int, option: Iterable[int]) -> tuple[int, Option]:
        own = (switch for switch in option if feeder in self.feeders_of.get(switch, ()))
        return feeder, tuple(sorted((*self._chosen.get(feeder, ()), *own)))

    def _run(self, wanted: Sequence[tuple[int, Option]], progress: Progress) -> Savings:
        """For each feeder with these switches remote, its losses: all that is left to be saved."""
        topology = self._topology
        feeder = np.array([own for own, _ in wanted], dtype=np.int64)
        remote = np.full((len(wanted), max((len(o) for _, o in wanted), default=0)), -1)
        for row, (_, option) in zip(remote, wanted):
            row[: len(option)] = option
        of_stations = np.where(self._assessed, topology.feeder[topology.station_segment], -1)
        trial, station = members_of(of_stations, feeder)

        def restoration_of(state: LoadState) -> Restoration:
            """Unless the limits are enforced, the hours are the same in every state."""
            return state.restoration if state.restoration.enforces else self._unlimited

        distinct = list({restoration_of(own): None for year in self._years for own in year.states})
        suffered = {
            own: self._suffered(own, Trials(feeder, remote), trial, station, part)
            for own, part in progress.split(distinct)
        }
        by_year = np.zeros((len(self._years), 3, len(wanted)))
        for sums, year in zip(by_year, self._years):
            for state in year.states:
                frequency, hours = suffered[restoration_of(state)]
                load_kw = state.loads.mean_kw[station]
                losses = (
                    hours * load_kw / 1000,
                    hours * state.loads.customers[station],
                    yearly_cost(frequency, hours, load_kw, self._voll[station]),
                )
                by_trial = [np.bincount(trial, np.nan_to_num(own), len(wanted)) for own in losses]
                sums += state.weight * np.array(by_trial)
        mwh, customer_hours, euros = by_year[0]
        target_mwh, _, target_euros = by_year[-1]
        return Savings(
            mwh=mwh,
            customer_hours=customer_hours,
            euros=euros,
            target_mwh=target_mwh,
            target_euros=target_euros,
        )

    def _suffered(
        self,
        restoration: Restoration,
        trials: Trials,
        trial: Ints,
        station: Ints,
        progress: Progress,
    ) -> Floats:
        """The interruptions and the hours a year, for pairs of a trial and a station in it."""
        areas, feeder = self._areas, trials.feeder
        sizes = np.diff(areas.first)[feeder]
        shift = np.cumsum(sizes) - sizes - areas.first[feeder]
        yearly = np.zeros((2, sizes.sum()))
        for hits in interruptions(restoration, areas, self._faults, self._data, trials, progress):
            if len(slot := shift[hits.trial] + hits.member):
                low = slot.min()
                high = slot.max() + 1
                sums = [np.bincount(slot - low, x) for x in (hits.per_year, hits.hours_a_year)]
                yearly[:, low:high] += sums
        slot = shift[trial] + areas.member(feeder[trial], self._topology.station_segment[station])
        return yearly[:, slot] + np.array(self._data.of_own(self._topology))[:, station]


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

    alone, added = Savings.filled(len(candidates), np.nan), Savings.filled(len(candidates), np.nan)
    alone.put(candidates, taken(gain, size == 1))
    step_of = np.full(len(candidates), np.nan)
    free = np.ones(len(options), dtype=bool)
    chosen: list[int] = []
    horizon = budget.horizon
    for step in itertools.count(1):
        left = budget.euros - budget.cost[chosen].sum()
        free &= (cost <= left + 1e-6) & (size <= budget.most - len(chosen))
        mwh = horizon.present_value(gain.mwh, gain.target_mwh) / horizon.annuity  # A yearly mean.
        worth = free & (mwh > _NOTHING_MWH)
        if budget.must_pay:
            worth &= horizon.present_value(gain.euros, gain.target_euros) > cost
        if not worth.any():
            break
        merit = np.where(worth, mwh / np.maximum(cost, 1e-6), 0)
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
