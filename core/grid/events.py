"""Several stations fail at once: who goes dark, who is switched back on, and why."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels, flagged, rows_in, stacked
from ..i18n import plural, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.choices import Missing
from .cases import Areas, Copies
from .draws import Blackouts
from .graph import components, spread, touching
from .network import Network, left_dark, restore, trip
from .restoring.planner import Plan
from .restoring.restoration import Restoration, Restored
from .settings import Damage
from .switching_list import SwitchingList
from .topology import Topology

FAILED, CUT_OFF, RESTORED, SUPPLIED = "failed", "cut_off", "restored", "supplied"
_EVENTS_AT_ONCE = 50


@dataclass(frozen=True)
class Event:
    """Which stations and sources have failed."""

    stations: Bools
    sources: Bools
    damage: Damage = Damage.STUCK

    def buses(self, topology: Topology) -> Ints:
        """The faulted buses, once for each station or source that has failed there."""
        faulted = self.stations & (self.damage is not Damage.LOW_VOLTAGE_ONLY)
        return np.r_[topology.joints.station_bus[faulted], topology.joints.source_bus[self.sources]]

    def strike(self, topology: Topology) -> tuple[Network, Bools]:
        """The network as the event leaves it, and its faulted segments."""
        buses = self.buses(topology)
        stuck = np.isin(topology.gear.fails_with, buses) & (self.damage is Damage.STUCK)
        return topology.network.with_stuck(stuck), flagged(
            topology.bus_segment[buses], len(topology.network)
        )

    def facing(self, restoration: Restoration) -> Restoration:
        """A station whose medium voltage passes through keeps its power, but loses its load."""
        if self.damage is Damage.LOW_VOLTAGE_ONLY:
            return restoration.without(self.stations)
        return restoration


@dataclass(frozen=True)
class Aftermath:
    """What an event leaves. `restored` is by segment, and what `restoration` made of it.

    `state` is by station, and empty if unknown or if it has no supply even in the normal state.
    """

    event: Event
    restoration: Restoration
    restored: Restored
    state: Labels

    @property
    def off(self) -> Bools:
        return self.restored.off

    @property
    def back_h(self) -> Floats:
        return self.restored.back_h

    @cached_property
    def switching(self) -> SwitchingList:
        network, _ = self.event.strike(self.restoration.topology)
        return SwitchingList.of(self.restoration, network, self.restored)

    @property
    def dark(self) -> Bools:
        return (self.state == FAILED) | (self.state == CUT_OFF)


@dataclass(frozen=True)
class Alone:
    """Pairs of a `station` that fails alone and a `segment` that goes off, some `for_good`."""

    station: Ints
    segment: Ints
    for_good: Bools

    def loss(self, topology: Topology, amounts: Floats) -> Floats:
        """How much, of customers or load, each station's failure cuts off, its own included."""
        lasting = self.for_good
        count = len(amounts)
        cut = topology.per_segment(amounts)[self.segment[lasting]]
        loss = np.bincount(self.station[lasting], cut, count)
        loss = np.where(flagged(self.station, count), loss, amounts)
        return np.where(topology.supplied[topology.station_segment], loss, np.nan)


def aftermath_of(restoration: Restoration, event: Event, progress: Progress = SILENT) -> Aftermath:
    topology = restoration.topology
    restoration = event.facing(restoration)
    restored = restoration.of_whole(*event.strike(topology), progress)
    off, back_h = restored.off, restored.back_h
    own = topology.station_segment
    cases = [~topology.supplied[own], event.stations, np.isinf(back_h[own]), off[own]]
    return Aftermath(
        event=event,
        restoration=restoration,
        restored=restored,
        state=np.select(cases, ["", FAILED, CUT_OFF, RESTORED], SUPPLIED),
    )


def aftermath_despite_gaps(
    restoration: Restoration,
    stations: Floats,
    sources: Floats,
    damage: Damage,
    missing: Missing,
    remarks: Remarks,
    progress: Progress = SILENT,
) -> Aftermath:
    """`stations` and `sources` are 1 where they fail and NaN where that is unknown.

    Unless something is assumed, a station has no state if the unknown ones decide on its power.
    """
    best = aftermath_of(
        restoration, Event(stations == 1, sources == 1, damage), progress.part(0, 0.5)
    )
    unknown = np.isnan(stations)
    if not (count := int(unknown.sum() + np.isnan(sources).sum())):
        return best
    worst = aftermath_of(
        restoration, Event(stations != 0, sources != 0, damage), progress.part(0.5, 1)
    )
    remarks.note(unknown, tr("It is unknown whether this station fails."))
    if missing is not Missing.LEAVE_EMPTY:
        if missing is Missing.ASSUME_WORST:
            remarks.warn(
                plural(
                    count,
                    "One station or source is assumed to fail, for want of a value.",
                    "{Spelled} stations or sources are assumed to fail, for want of a value.",
                )
            )
            return worst
        remarks.warn(
            plural(
                count,
                "One station or source is assumed not to fail, for want of a value.",
                "{Spelled} stations or sources are assumed not to fail, for want of a value.",
            )
        )
        return best
    # Within limits a further failure can also help, as it takes load off a line.
    open_case = worst.dark != best.dark
    if restoration.enforces:
        open_case |= ~worst.dark & _may_need_a_tie(restoration.topology, worst.event, unknown)
    remarks.note(
        open_case & ~unknown, tr("Whether it keeps power depends on stations of unknown state.")
    )
    remarks.note(
        (worst.state == RESTORED) & (best.state == SUPPLIED) & ~open_case,
        tr("It is briefly interrupted if stations of unknown state fail."),
    )
    remarks.warn(
        plural(
            count,
            "It is unknown whether one station or source fails. That leaves {empty} of the "
            "stations without a state.",
            "It is unknown whether {spelled} stations or sources fail. That leaves {empty} of the "
            "stations without a state.",
            empty=int(open_case.sum()),
        )
    )
    return replace(best, state=np.where(open_case, "", best.state))


def _may_need_a_tie(topology: Topology, worst: Event, unknown: Bools) -> Bools:
    """On the feeders of the unknown stations. If only some of those fail, the tie may not hold."""
    network, faulted = worst.strike(topology)
    without_ties = left_dark(network.with_stuck(network.open), faulted)
    feeder = topology.feeder[topology.station_segment]
    return without_ties[topology.station_segment] & (feeder >= 0) & np.isin(feeder, feeder[unknown])


def each_alone(restoration: Restoration, damage: Damage, progress: Progress = SILENT) -> Alone:
    """Let every station fail by itself."""
    topology = restoration.topology
    none = np.empty(0, dtype=np.int64)
    found = [Alone(station=none, segment=none, for_good=np.empty(0, dtype=bool))]
    everyone = np.ones(len(topology.station_segment), dtype=bool)
    for failed, copies, restored in _alone(restoration.if_it_matters(), damage, everyone, progress):
        hit = np.flatnonzero(restored.off[: len(copies.case)] & topology.supplied[copies.segment])
        found.append(
            Alone(
                station=failed[copies.case[hit] - copies.case[0]],
                segment=copies.segment[hit],
                for_good=np.isinf(restored.back_h[hit]),
            )
        )
    return stacked(*found)


def plans_alone(
    restoration: Restoration, damage: Damage, stations: Bools, progress: Progress = SILENT
) -> dict[int, Plan]:
    """For these stations, the checked switching after each has failed by itself."""
    return {
        station: plan
        for failed, _, restored in _alone(restoration, damage, stations, progress)
        for station, plan in zip(failed.tolist(), restored.plans)
    }


def _alone(
    restoration: Restoration, damage: Damage, chosen: Bools, progress: Progress
) -> Iterator[tuple[Ints, Copies, Restored]]:
    """Some cases at a time, with the station that fails in each."""
    if damage is Damage.LOW_VOLTAGE_ONLY:
        return
    topology = restoration.topology
    segment = topology.station_segment
    bus = topology.joints.station_bus
    stations = np.flatnonzero(chosen & (topology.feeder[segment] >= 0))
    feeders = topology.feeder[segment[stations]]
    for copies, part in Areas.of_feeders(topology).copies(feeders, progress.part(0, 0.95)):
        stuck = topology.gear.fails_with[copies.switch] == bus[stations[copies.switch_case]]
        network = copies.network.with_stuck(stuck & (damage is Damage.STUCK))
        faulted = copies.mask(copies.segment == segment[stations[copies.case]])
        failed = stations[copies.case[0] : copies.case[-1] + 1]
        yield failed, copies, restoration.of_copies(copies, network, faulted, part)

    # A station at a source takes that with it, and so reaches beyond one feeder.
    no_source = np.zeros(len(topology.drawing.sources), dtype=bool)
    at_sources = rows_in(chosen & topology.network.source[segment])
    for station, part in progress.part(0.95, 1).split(at_sources):
        part(0)
        event = Event(np.arange(len(segment)) == station, no_source, damage)
        network, faulted = event.strike(topology)
        copies = Copies.of_whole(network, 1)
        yield np.array([station]), copies, restoration.of_copies(copies, network, faulted, part)


def causes(topology: Topology, aftermath: Aftermath, alone: Alone) -> list[list[str]]:
    """For each station that others put out: those whose failure alone would have done so.

    Where it takes several together, all the failed ones at the edge of its dark area are named.
    """
    event = aftermath.event
    names = topology.drawing.stations.names
    ends = topology.network.ends
    dark = np.isinf(aftermath.back_h)
    # What only the limits leave dark need not border on a failed station.
    dark_or_passed = dark | _near_held_back(topology, aftermath)
    enough = event.stations[alone.station] & (alone.for_good | ~dark[alone.segment])
    singly: dict[int, list[str]] = {}
    for station, segment in zip(alone.station[enough].tolist(), alone.segment[enough].tolist()):
        singly.setdefault(segment, []).append(names[station])

    buses = np.unique(event.buses(topology))
    found = [list[str]() for _ in names]
    for state, within in (
        (CUT_OFF, dark_or_passed[ends].all(axis=1)),
        (RESTORED, aftermath.off[ends].all(axis=1)),
    ):
        area = components(len(dark), ends[within & ((state == CUT_OFF) | ~topology.network.open)])
        together: dict[int, list[str]] = {}
        for bus, own in zip(buses.tolist(), area[topology.bus_segment[buses]].tolist()):
            together.setdefault(own, []).append(topology.bus_names[bus])
        rows = np.flatnonzero(aftermath.state == state)
        for row, segment in zip(rows.tolist(), topology.station_segment[rows].tolist()):
            found[row] = singly.get(segment) or together.get(int(area[segment]), [])
    return found


def _near_held_back(topology: Topology, aftermath: Aftermath) -> Bools:
    """The interrupted areas in which the limits leave something dark."""
    ends = topology.network.ends
    held_back = np.isinf(aftermath.back_h) & np.isfinite(aftermath.restored.possible_h)
    interrupted = aftermath.off & topology.supplied
    return spread(held_back & interrupted, ends[interrupted[ends].all(axis=1)])


def regained(
    restoration: Restoration, aftermath: Aftermath, amounts: Floats, progress: Progress = SILENT
) -> Floats:
    """For each failed station, how much would keep or regain power if it alone were protected."""
    topology = restoration.topology
    event = aftermath.event
    segment = topology.station_segment
    stations = np.flatnonzero(aftermath.state == FAILED)
    gain = np.full(len(amounts), np.nan)
    dark = np.isinf(aftermath.back_h)
    waiting = topology.per_segment(amounts * (aftermath.state == CUT_OFF))
    gain[stations] = np.where(dark[segment[stations]], 0, amounts[stations])
    if event.damage is Damage.LOW_VOLTAGE_ONLY:
        return gain
    if restoration.enforces:
        gain[stations] = _regained_within_limits(restoration, event, stations, amounts, progress)
        return gain
    buses = event.buses(topology)
    ends = topology.network.ends
    off = np.flatnonzero(aftermath.off)
    area = components(len(dark), ends[aftermath.off[ends].all(axis=1)])
    at_bus = np.r_[
        np.bincount(buses, minlength=topology.joints.buses), 0
    ]  # The last is for bus -1.
    in_segment = np.bincount(topology.bus_segment[buses], minlength=len(dark))
    areas = Areas(topology.network, area[off], off)
    for copies, _ in areas.copies(area[segment[stations]], progress):
        saved = stations[copies.case]
        bus = topology.gear.fails_with[copies.switch]
        stuck = at_bus[bus] > (bus == topology.joints.station_bus[stations[copies.switch_case]])
        own = copies.segment == segment[saved]
        network = copies.network.with_stuck(stuck & (event.damage is Damage.STUCK))
        back_h = restore(network, copies.mask(in_segment[copies.segment] > own))[1]
        live = np.isfinite(back_h[:-1])
        won = waiting[copies.segment] + np.where(own, amounts[saved], 0)
        gain += np.bincount(saved[live], won[live], len(gain))
    return gain


def _regained_within_limits(
    restoration: Restoration, event: Event, stations: Ints, amounts: Floats, progress: Progress
) -> Floats:
    """Failures far apart can compete for a feeder or a source, so all of those are planned anew."""
    topology = restoration.topology
    network, faulted = event.strike(topology)
    off = ~trip(network, faulted).live
    region = components(len(network), network.ends[~network.open | touching(off, network.ends)])
    of_station = region[topology.station_segment]
    of_source = region[topology.source_segment]
    blackouts = Blackouts(restoration, event.damage)
    gain = np.zeros(len(stations))
    for start, part in progress.split(range(0, len(stations), _EVENTS_AT_ONCE)):
        saved = stations[start : start + _EVENTS_AT_ONCE]
        before = event.stations & (of_station == of_station[saved, None])
        after = before & (np.arange(len(amounts)) != saved[:, None])
        sources = event.sources & (of_source == of_station[saved, None])
        dark = blackouts.of(np.r_[before, after], part, np.r_[sources, sources])
        lost_before, lost_after = np.split(dark @ amounts, 2)
        # Whoever protects a station can still leave it off, so nothing is lost by that.
        gain[start : start + len(saved)] = np.maximum(lost_before - lost_after, 0)
    return gain


def hours_off(
    restoration: Restoration,
    aftermath: Aftermath,
    repair_h: Floats,
    source_h: float,
    progress: Progress = SILENT,
) -> tuple[Floats, list[Plan]]:
    """Each station is back with its first whole route, and once it is repaired itself.

    Also gives the checked plans after each repair. Within limits, a later plan counts only if it
    keeps all those on who are back by then.
    """
    topology = restoration.topology
    event = aftermath.event
    segment = topology.station_segment
    hours = aftermath.back_h[segment]
    times = repair_h[event.stations]
    if event.sources.any():
        times = np.append(times, source_h)
    unknown = event.stations & np.isnan(repair_h)
    plans: list[Plan] = []
    for time, part in progress.split(np.unique(times[~np.isnan(times)]).tolist()):
        part(0)
        sources = event.sources & (not source_h <= time)
        left = Event(event.stations & ~(repair_h <= time), sources, event.damage)
        later = left.facing(restoration)
        restored = later.of_whole(*left.strike(topology), part)
        back = np.isfinite(hours) & topology.station_supplied & ~left.stations
        if restoration.enforces and np.isinf(restored.back_h[segment[back]]).any():
            restored = later.keeping(back).of_whole(*left.strike(topology), part.part(1, 1))
            if np.isinf(restored.back_h[segment[back]]).any():
                continue
        plans += restored.plans
        hours = np.minimum(hours, np.maximum(time, restored.back_h[segment]))
    hours = np.where(event.stations, np.maximum(hours, repair_h), hours)
    return np.where(np.isinf(hours) | unknown | (aftermath.state == ""), np.nan, hours), plans
