"""Several stations fail at once: who goes dark, who is switched back on, and why."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels, flagged, stacked
from ..i18n import tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.choices import Missing
from .cases import Areas
from .graph import components
from .network import Network, restore
from .settings import Damage
from .topology import Topology

FAILED, CUT_OFF, RESTORED, SUPPLIED = "failed", "cut_off", "restored", "supplied"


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
        stuck = np.isin(topology.gear.bus, buses) & (self.damage is Damage.STUCK)
        return topology.network.with_stuck(stuck), flagged(
            topology.bus_segment[buses], len(topology.network)
        )


@dataclass(frozen=True)
class Aftermath:
    """What an event leaves. `off` and `back_h` are by segment, as `restore` gives them.

    `state` is by station, and empty if unknown or if it has no supply even in the normal state.
    """

    event: Event
    off: Bools
    back_h: Floats
    state: Labels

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


def aftermath_of(topology: Topology, event: Event) -> Aftermath:
    off, back_h = restore(*event.strike(topology))
    own = topology.station_segment
    cases = [~topology.supplied[own], event.stations, np.isinf(back_h[own]), off[own]]
    return Aftermath(
        event=event,
        off=off,
        back_h=back_h,
        state=np.select(cases, ["", FAILED, CUT_OFF, RESTORED], SUPPLIED),
    )


def aftermath_despite_gaps(
    topology: Topology,
    stations: Floats,
    sources: Floats,
    damage: Damage,
    missing: Missing,
    remarks: Remarks,
) -> Aftermath:
    """`stations` and `sources` are 1 where they fail and NaN where that is unknown.

    Unless something is assumed, a station has no state if the unknown ones decide on its power.
    """
    best = aftermath_of(topology, Event(stations == 1, sources == 1, damage))
    unknown = np.isnan(stations)
    if not (count := int(unknown.sum() + np.isnan(sources).sum())):
        return best
    worst = aftermath_of(topology, Event(stations != 0, sources != 0, damage))
    remarks.note(unknown, tr("It is unknown whether this station fails."))
    if missing is not Missing.LEAVE_EMPTY:
        if missing is Missing.ASSUME_WORST:
            remarks.warn(
                tr(
                    "Stations and sources assumed to fail, for want of a value: {count}.",
                    count=count,
                )
            )
            return worst
        remarks.warn(
            tr(
                "Stations and sources assumed not to fail, for want of a value: {count}.",
                count=count,
            )
        )
        return best
    open_case = worst.dark & ~best.dark
    remarks.note(
        open_case & ~unknown, tr("Whether it keeps power depends on stations of unknown state.")
    )
    remarks.note(
        (worst.state == RESTORED) & (best.state == SUPPLIED),
        tr("It is briefly interrupted if stations of unknown state fail."),
    )
    remarks.warn(
        tr(
            "Stations and sources for which it is unknown whether they fail: {count}. Stations "
            "left without a state for that reason: {empty}.",
            count=count,
            empty=int(open_case.sum()),
        )
    )
    return replace(best, state=np.where(open_case, "", best.state))


def each_alone(topology: Topology, damage: Damage, progress: Progress = SILENT) -> Alone:
    """Let every station fail by itself."""
    none = np.empty(0, dtype=np.int64)
    found = [Alone(station=none, segment=none, for_good=np.empty(0, dtype=bool))]
    if damage is not Damage.LOW_VOLTAGE_ONLY:
        found += _alone_on_feeders(topology, damage, progress)
        found += _alone_at_sources(topology, damage, progress.part(1, 1))
    return stacked(*found)


def _alone_on_feeders(topology: Topology, damage: Damage, progress: Progress) -> Iterator[Alone]:
    segment = topology.station_segment
    bus = topology.joints.station_bus
    stations = np.flatnonzero(topology.feeder[segment] >= 0)
    feeders = topology.feeder[segment[stations]]
    for copies in Areas.of_feeders(topology).copies(feeders, progress):
        failed = stations[copies.case]
        stuck = topology.gear.bus[copies.switch] == bus[stations[copies.switch_case]]
        network = copies.network.with_stuck(stuck & (damage is Damage.STUCK))
        off, back_h = restore(network, copies.mask(copies.segment == segment[failed]))
        hit = np.flatnonzero(off[:-1] & topology.supplied[copies.segment])
        yield Alone(
            station=failed[hit], segment=copies.segment[hit], for_good=np.isinf(back_h[hit])
        )


def _alone_at_sources(topology: Topology, damage: Damage, progress: Progress) -> Iterator[Alone]:
    """A station at a source takes that with it, and so reaches beyond one feeder."""
    segment = topology.station_segment
    no_source = np.zeros(len(topology.drawing.sources), dtype=bool)
    for station in np.flatnonzero(topology.network.source[segment]):
        progress(0)
        event = Event(np.arange(len(segment)) == station, no_source, damage)
        aftermath = aftermath_of(topology, event)
        hit = np.flatnonzero(aftermath.off & topology.supplied)
        yield Alone(
            station=np.full(len(hit), station),
            segment=hit,
            for_good=np.isinf(aftermath.back_h[hit]),
        )


def causes(topology: Topology, aftermath: Aftermath, alone: Alone) -> list[list[str]]:
    """For each station that others put out: those whose failure alone would have done so.

    Where it takes several together, all the failed ones at the edge of its dark area are named.
    """
    event = aftermath.event
    names = topology.drawing.stations.names
    ends = topology.network.ends
    dark = np.isinf(aftermath.back_h)
    enough = event.stations[alone.station] & (alone.for_good | ~dark[alone.segment])
    singly: dict[int, list[str]] = {}
    for station, segment in zip(alone.station[enough].tolist(), alone.segment[enough].tolist()):
        singly.setdefault(segment, []).append(names[station])

    buses = np.unique(event.buses(topology))
    found = [list[str]() for _ in names]
    for state, within in (
        (CUT_OFF, dark[ends].all(axis=1)),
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


def regained(
    topology: Topology, aftermath: Aftermath, amounts: Floats, progress: Progress = SILENT
) -> Floats:
    """For each failed station, how much would keep or regain power if it alone were protected."""
    event = aftermath.event
    segment = topology.station_segment
    stations = np.flatnonzero(aftermath.state == FAILED)
    gain = np.full(len(amounts), np.nan)
    dark = np.isinf(aftermath.back_h)
    waiting = topology.per_segment(amounts * (aftermath.state == CUT_OFF))
    gain[stations] = np.where(dark[segment[stations]], 0, amounts[stations])
    if event.damage is Damage.LOW_VOLTAGE_ONLY:
        return gain
    buses = event.buses(topology)
    ends = topology.network.ends
    off = np.flatnonzero(aftermath.off)
    area = components(len(dark), ends[aftermath.off[ends].all(axis=1)])
    at_bus = np.r_[
        np.bincount(buses, minlength=topology.joints.buses), 0
    ]  # The last is for bus -1.
    in_segment = np.bincount(topology.bus_segment[buses], minlength=len(dark))
    for copies in Areas(topology.network, area[off], off).copies(area[segment[stations]], progress):
        saved = stations[copies.case]
        bus = topology.gear.bus[copies.switch]
        stuck = at_bus[bus] > (bus == topology.joints.station_bus[stations[copies.switch_case]])
        own = copies.segment == segment[saved]
        network = copies.network.with_stuck(stuck & (event.damage is Damage.STUCK))
        back_h = restore(network, copies.mask(in_segment[copies.segment] > own))[1]
        live = np.isfinite(back_h[:-1])
        won = waiting[copies.segment] + np.where(own, amounts[saved], 0)
        gain += np.bincount(saved[live], won[live], len(gain))
    return gain


def hours_off(
    topology: Topology,
    aftermath: Aftermath,
    repair_h: Floats,
    source_h: float,
    progress: Progress = SILENT,
) -> Floats:
    """Each station is back with its first whole route, and once it is repaired itself."""
    event = aftermath.event
    segment = topology.station_segment
    hours = aftermath.back_h[segment]
    times = repair_h[event.stations]
    if event.sources.any():
        times = np.append(times, source_h)
    unknown = event.stations & np.isnan(repair_h)
    for time, part in progress.split(np.unique(times[~np.isnan(times)]).tolist()):
        part(0)
        sources = event.sources & (not source_h <= time)
        left = Event(event.stations & ~(repair_h <= time), sources, event.damage)
        hours = np.minimum(hours, np.maximum(time, restore(*left.strike(topology))[1][segment]))
    hours = np.where(event.stations, np.maximum(hours, repair_h), hours)
    return np.where(np.isinf(hours) | unknown | (aftermath.state == ""), np.nan, hours)
