"""How often and how long each station loses supply, and which lines and stations cause that."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels, flagged, group_sum, taken
from ..progress import SILENT, Progress
from .cases import Areas
from .checks import CheckSums, FaultChecks
from .graph import Tree, spread, touching
from .interruptions import FailureData, Faults, Hits, Trials, interruptions
from .loads import Loads
from .restoring.planner import Plan
from .restoring.restoration import Restoration
from .settings import RESERVE_H
from .topology import Topology

PASSES, SINGLE_ROUTE, NO_SWITCH, TOO_SLOW = "ok", "single_route", "no_switch", "too_slow"
BEYOND_LIMITS = "limits"


@dataclass(frozen=True)
class Caused:
    """For each line or station, what its own faults cost a year.

    `left_kw` is the peak load that its worst fault leaves off after switching. `limit_mwh` is the
    part of `mwh` that the limits add, and NaN unless they are enforced.
    """

    mwh: Floats
    limit_mwh: Floats
    customer_hours: Floats
    left_kw: Floats


@dataclass(frozen=True)
class YearlyFigures:
    """By station, and NaN or empty for one without supply or with an unknown figure behind it.

    `worst_line` is the one that fails the (N-1) test for the most hours a year. `doubtful` is an
    asset with an unknown figure, numbered as in `Faults`. Both are -1 where there is none.
    `limit_hours` and `limit_mwh` are the parts that the limits add, and NaN unless those are
    enforced.
    """

    frequency: Floats
    hours: Floats
    limit_hours: Floats
    checks: FaultChecks
    mwh: Floats
    limit_mwh: Floats
    n_minus_1: Labels
    worst_line: Ints
    doubtful: Ints
    by_lines: Caused
    by_stations: Caused


def mean_hours(frequency: Floats, hours: Floats) -> Floats:
    return hours / np.where(frequency > 0, frequency, np.nan)


def yearly_figures(
    restoration: Restoration,
    data: FailureData,
    loads: Loads,
    reserve_h: float = RESERVE_H,
    progress: Progress = SILENT,
) -> YearlyFigures:
    """A station passes (N-1) if switching brings it back within `reserve_h` of any line fault."""
    topology = restoration.topology
    areas = Areas.of_feeders(topology)
    faults = Faults.of(topology, data)
    sums = _Sums(topology, faults, loads, reserve_h)
    checks = CheckSums(topology, group_sum(faults.segment, faults.per_year, len(topology.network)))
    for hits in interruptions(restoration, areas, faults, data, Trials.as_it_is(areas), progress):
        sums.add(hits)
        checks.add(hits.plans)
        if restoration.enforces:
            sums.add_overloads(hits.plans)

    segment, supplied = topology.station_segment, topology.station_supplied
    own_frequency, own_hours = data.of_own(topology)
    hours = np.where(supplied, sums.hours[segment] + own_hours, np.nan)
    worst_line = sums.worst_lines()[segment]
    verdicts = {
        "": ~supplied,
        PASSES: worst_line < 0,
        SINGLE_ROUTE: _single_route(topology, data),
        NO_SWITCH: sums.waits_for_repair[segment],
        TOO_SLOW: sums.late_anyway[segment],
    }
    lines, stations = np.split(np.arange(sums.asset_count), [len(topology.drawing.lines)])
    caused = sums.by_asset()
    caused.mwh[stations] += np.where(supplied, own_hours * loads.mean_kw / 1000, np.nan)
    caused.customer_hours[stations] += np.where(supplied, own_hours * loads.customers, np.nan)
    if not restoration.enforces:
        caused.limit_mwh[:] = np.nan
    limit_hours = np.where(
        restoration.enforces & ~np.isnan(hours), sums.limit_hours[segment], np.nan
    )
    return YearlyFigures(
        frequency=np.where(supplied, sums.frequency[segment] + own_frequency, np.nan),
        hours=hours,
        limit_hours=limit_hours,
        checks=FaultChecks.none(topology) if restoration.limits is None else checks.result(),
        mwh=hours * loads.mean_kw / 1000,
        limit_mwh=limit_hours * loads.mean_kw / 1000,
        n_minus_1=np.select(list(verdicts.values()), list(verdicts), BEYOND_LIMITS),
        worst_line=worst_line,
        doubtful=np.where(supplied & np.isnan(own_hours), stations, sums.doubtful[segment]),
        by_lines=taken(caused, lines),
        by_stations=taken(caused, stations),
    )


class _Sums:
    """Adds up the interruptions, by the segment that suffers and by the fault that causes them."""

    def __init__(self, topology: Topology, faults: Faults, loads: Loads, reserve_h: float) -> None:
        self._faults = faults
        self._reserve_h = reserve_h
        self._line_count = len(topology.drawing.lines)
        self.asset_count = self._line_count + len(topology.drawing.stations)

        segments = len(topology.network)
        self._mean_mw = topology.per_segment(loads.mean_kw / 1000)
        self._customers = topology.per_segment(loads.customers)
        self._peak_kw = topology.per_segment(loads.peak_kw)
        self.frequency = np.zeros(segments)
        self.hours = np.zeros(segments)
        self.limit_hours = np.zeros(segments)
        self.late_anyway = np.zeros(segments, dtype=bool)
        self.doubtful = np.full(segments, -1)
        self.waits_for_repair = np.zeros(segments, dtype=bool)
        self._worst_rank = np.full(segments, -1)

        self._mwh, self._customer_hours, self._left_kw = np.zeros((3, len(faults.asset)))
        self._limit_mwh = np.zeros(len(faults.asset))
        # Ranked by their hours a year, so that the greatest rank is the worst.
        self._by_harm = np.argsort(faults.per_year * faults.repair_h, kind="stable")
        self._rank = np.argsort(self._by_harm)

    def add(self, hits: Hits) -> None:
        segment = hits.segment
        lasting = np.isinf(hits.switched_h)
        self.frequency += np.bincount(segment, hits.per_year, len(self.frequency))
        self.hours += np.bincount(segment, hits.hours_a_year, len(self.hours))

        def by_fault(amount: Floats, weight: Floats | Bools) -> Floats:
            # An unknown load that is off for no time costs nothing.
            terms = np.where(weight != 0, amount[segment] * weight, 0)
            return group_sum(hits.fault, terms, len(self._faults.asset))

        self._mwh += by_fault(self._mean_mw, hits.hours_a_year)
        self._customer_hours += by_fault(self._customers, hits.hours_a_year)
        self._left_kw += by_fault(self._peak_kw, lasting)
        if hits.limit_hours_a_year.any():
            self.limit_hours += np.bincount(segment, hits.limit_hours_a_year, len(self.hours))
            self._limit_mwh += by_fault(self._mean_mw, hits.limit_hours_a_year)

        asset = self._faults.asset[hits.fault]
        unknown = np.isnan(hits.hours_a_year)
        self.doubtful[segment[unknown]] = asset[unknown]
        late = (hits.switched_h > self._reserve_h) & (asset < self._line_count)
        np.maximum.at(self._worst_rank, segment[late], self._rank[hits.fault[late]])
        self.waits_for_repair[segment[late & np.isinf(hits.possible_h)]] = True
        self.late_anyway[segment[late & (hits.possible_h > self._reserve_h)]] = True

    def add_overloads(self, plans: Mapping[int, Plan]) -> None:
        """Whoever stays on in what is left of a ring, but beyond a limit, fails (N-1) too."""
        faults = self._faults
        for faulted, plan in plans.items():
            if plan.verdict.breach is not None:
                own = slice(*np.searchsorted(faults.segment, [faulted, faulted + 1]))
                rank = self._rank[own][faults.asset[own] < self._line_count].max(initial=-1)
                np.maximum.at(self._worst_rank, np.fromiter(plan.breaches, np.int64), rank)

    def worst_lines(self) -> Ints:
        """For each segment, the worst line after whose fault it is back too late; else -1."""
        late = self._worst_rank >= 0
        worst = np.full(len(late), -1)
        worst[late] = self._faults.asset[self._by_harm[self._worst_rank[late]]]
        return worst

    def by_asset(self) -> Caused:
        asset = self._faults.asset
        left_kw = np.zeros(self.asset_count)
        with np.errstate(invalid="ignore"):
            np.maximum.at(left_kw, asset, self._left_kw)
        return Caused(
            mwh=group_sum(asset, self._mwh, self.asset_count),
            limit_mwh=group_sum(asset, self._limit_mwh, self.asset_count),
            customer_hours=group_sum(asset, self._customer_hours, self.asset_count),
            left_kw=left_kw,
        )


def _single_route(topology: Topology, data: FailureData) -> Bools:
    """The stations that some piece of line would cut off, whatever the switches."""
    buses = topology.joints.buses
    pieces = topology.pieces
    roots = flagged(topology.joints.source_bus, buses + len(pieces))
    per_year = data.lines.per_year + data.of_deferred.per_year
    can_fail = np.r_[np.zeros(buses, bool), (pieces.share > 0) & (per_year[pieces.line] != 0)]
    sure = Tree.of(roots, topology.links).on_loop() | ~touching(can_fail, topology.links)
    return ~spread(roots, topology.links[sure])[topology.joints.station_bus]
