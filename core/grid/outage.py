"""Several stations fail at once: who goes dark, who is switched back on, and why."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels, flagged
from ..i18n import tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.column import Missing
from .cases import Areas
from .graph import components
from .network import Network, restore
from .topology import Grid

FAILED, CUT_OFF, RESTORED, SUPPLIED = "failed", "cut_off", "restored", "supplied"


class Damage(IntEnum):
    """What a station's failure does to the medium-voltage side."""

    STUCK = 0
    SWITCHABLE = 1
    LOW_VOLTAGE_ONLY = 2


@dataclass(frozen=True)
class Event:
    """Which stations and sources have failed."""

    stations: Bools
    sources: Bools
    damage: Damage = Damage.STUCK

    def buses(self, grid: Grid) -> Ints:
        """The faulted buses, once for each station or source that has failed there."""
        faulted = self.stations & (self.damage is not Damage.LOW_VOLTAGE_ONLY)
        return np.r_[grid.joints.station_bus[faulted], grid.joints.source_bus[self.sources]]

    def strike(self, grid: Grid) -> tuple[Network, Bools]:
        """The network as the event leaves it, and its faulted segments."""
        buses = self.buses(grid)
        stuck = np.isin(grid.gear.bus, buses) & (self.damage is Damage.STUCK)
        return grid.network.with_stuck(stuck), flagged(grid.bus_segment[buses], len(grid.network))


@dataclass(frozen=True)
class Outage:
    """`off` and `back_h` are by segment, as `restore` gives them.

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

    def loss(self, grid: Grid, amounts: Floats) -> Floats:
        """How much, of customers or load, each station's failure cuts off, its own included."""
        lasting, count = self.for_good, len(amounts)
        cut = grid.per_segment(amounts)[self.segment[lasting]]
        loss = np.bincount(self.station[lasting], cut, count)
        loss = np.where(flagged(self.station, count), loss, amounts)
        return np.where(grid.supplied[grid.station_segment], loss, np.nan)


def outage(grid: Grid, event: Event) -> Outage:
    off, back_h = restore(*event.strike(grid))
    own = grid.station_segment
    cases = [~grid.supplied[own], event.stations, np.isinf(back_h[own]), off[own]]
    return Outage(event, off, back_h, np.select(cases, ["", FAILED, CUT_OFF, RESTORED], SUPPLIED))


def outage_despite_gaps(
    grid: Grid,
    stations: Floats,
    sources: Floats,
    damage: Damage,
    missing: Missing,
    remarks: Remarks,
) -> Outage:
    """`stations` and `sources` are 1 where they fail and NaN where that is unknown.

    Unless something is assumed, a station has no state if the unknown ones decide on its power.
    """
    best, unknown = outage(grid, Event(stations == 1, sources == 1, damage)), np.isnan(stations)
    if not (count := int(unknown.sum() + np.isnan(sources).sum())):
        return best
    worst = outage(grid, Event(stations != 0, sources != 0, damage))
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


def each_alone(grid: Grid, damage: Damage, progress: Progress = SILENT) -> Alone:
    segment, bus = grid.station_segment, grid.joints.station_bus
    none = np.empty(0, dtype=np.int64)
    found = [(none, none, np.empty(0, dtype=bool))]
    if damage is Damage.LOW_VOLTAGE_ONLY:
        return Alone(*found[0])
    stations = np.flatnonzero(grid.feeder[segment] >= 0)
    for copies in Areas.of_feeders(grid).copies(grid.feeder[segment[stations]], progress):
        failed = stations[copies.case]
        stuck = grid.gear.bus[copies.switch] == bus[stations[copies.switch_case]]
        network = copies.network.with_stuck(stuck & (damage is Damage.STUCK))
        off, back_h = restore(network, copies.mask(copies.segment == segment[failed]))
        hit = np.flatnonzero(off[:-1] & grid.supplied[copies.segment])
        found.append((failed[hit], copies.segment[hit], np.isinf(back_h[hit])))
    # A station at a source takes that with it, and so reaches beyond one feeder.
    for station in np.flatnonzero(grid.network.source[segment]):
        progress(1)
        no_source = np.zeros(len(grid.joints.source_bus), dtype=bool)
        result = outage(grid, Event(np.arange(len(bus)) == station, no_source, damage))
        hit = np.flatnonzero(result.off & grid.supplied)
        found.append((np.full(len(hit), station), hit, np.isinf(result.back_h[hit])))
    return Alone(*map(np.concatenate, zip(*found)))


def causes(grid: Grid, result: Outage, alone: Alone) -> list[list[str]]:
    """For each station that others put out: those whose failure alone would have done so.

    Where it takes several together, all the failed ones at the edge of its dark area are named.
    """
    event, names, ends = result.event, grid.drawing.stations.names, grid.network.ends
    dark = np.isinf(result.back_h)
    enough = event.stations[alone.station] & (alone.for_good | ~dark[alone.segment])
    singly: dict[int, list[str]] = {}
    for station, segment in zip(alone.station[enough].tolist(), alone.segment[enough].tolist()):
        singly.setdefault(segment, []).append(names[station])

    buses, found = np.unique(event.buses(grid)), [list[str]() for _ in names]
    for state, within in (
        (CUT_OFF, dark[ends].all(axis=1)),
        (RESTORED, result.off[ends].all(axis=1)),
    ):
        area = components(len(dark), ends[within & ((state == CUT_OFF) | ~grid.network.open)])
        together: dict[int, list[str]] = {}
        for bus, own in zip(buses.tolist(), area[grid.bus_segment[buses]].tolist()):
            together.setdefault(own, []).append(grid.bus_names[bus])
        rows = np.flatnonzero(result.state == state)
        for row, segment in zip(rows.tolist(), grid.station_segment[rows].tolist()):
            found[row] = singly.get(segment) or together.get(int(area[segment]), [])
    return found


def regained(grid: Grid, result: Outage, amounts: Floats, progress: Progress = SILENT) -> Floats:
    """For each failed station, how much would keep or regain power if it alone were protected."""
    event, segment = result.event, grid.station_segment
    stations, gain = np.flatnonzero(result.state == FAILED), np.full(len(amounts), np.nan)
    dark, waiting = np.isinf(result.back_h), grid.per_segment(amounts * (result.state == CUT_OFF))
    gain[stations] = np.where(dark[segment[stations]], 0, amounts[stations])
    if event.damage is Damage.LOW_VOLTAGE_ONLY:
        return gain
    buses, ends, off = event.buses(grid), grid.network.ends, np.flatnonzero(result.off)
    area = components(len(dark), ends[result.off[ends].all(axis=1)])
    at_bus = np.r_[np.bincount(buses, minlength=grid.joints.buses), 0]  # The last is for bus -1.
    in_segment = np.bincount(grid.bus_segment[buses], minlength=len(dark))
    for copies in Areas(grid.network, area[off], off).copies(area[segment[stations]], progress):
        saved, bus = stations[copies.case], grid.gear.bus[copies.switch]
        stuck = at_bus[bus] > (bus == grid.joints.station_bus[stations[copies.switch_case]])
        own = copies.segment == segment[saved]
        network = copies.network.with_stuck(stuck & (event.damage is Damage.STUCK))
        back_h = restore(network, copies.mask(in_segment[copies.segment] > own))[1]
        live = np.isfinite(back_h[:-1])
        won = waiting[copies.segment] + np.where(own, amounts[saved], 0)
        gain += np.bincount(saved[live], won[live], len(gain))
    return gain


def hours_off(
    grid: Grid, result: Outage, repair_h: Floats, source_h: float, progress: Progress = SILENT
) -> Floats:
    """Each station is back with its first whole route, and once it is repaired itself."""
    event, segment = result.event, grid.station_segment
    hours = result.back_h[segment]
    times = np.r_[repair_h[event.stations], [source_h] * int(event.sources.any())]
    unknown = event.stations & np.isnan(repair_h)
    for time, part in progress.split(np.unique(times[~np.isnan(times)]).tolist()):
        part(0)
        sources = event.sources & (not source_h <= time)
        left = Event(event.stations & ~(repair_h <= time), sources, event.damage)
        hours = np.minimum(hours, np.maximum(time, restore(*left.strike(grid))[1][segment]))
    hours = np.where(event.stations, np.maximum(hours, repair_h), hours)
    return np.where(np.isinf(hours) | unknown | (result.state == ""), np.nan, hours)
