"""How often and how long each station loses supply, and which lines and stations cause that."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels, flagged
from ..progress import SILENT, Progress
from .cases import Areas
from .graph import Tree, spread, touching
from .interruptions import FailureData, Faults, Trials, interruptions
from .topology import Grid

PASSES, SINGLE_ROUTE, NO_SWITCH, TOO_SLOW = "ok", "single_route", "no_switch", "too_slow"


@dataclass(frozen=True)
class Loads:
    """By station. Customers are always known; the others are NaN where they are not."""

    customers: Floats
    mean_kw: Floats
    peak_kw: Floats
    rating_kva: Floats


@dataclass(frozen=True)
class Caused:
    """By asset, first the lines and then the stations: what its faults cost a year.

    `left_kw` is the peak load that its worst fault leaves off after switching.
    """

    mwh: Floats
    customer_hours: Floats
    left_kw: Floats


@dataclass(frozen=True)
class Reliability:
    """By station, and NaN or empty for one without supply or with an unknown figure behind it.

    `worst_line` is the one that fails the (N-1) test for the most hours a year, and `doubtful` an
    asset with an unknown figure; both are -1 where there is none.
    """

    frequency: Floats
    hours: Floats
    mwh: Floats
    n_minus_1: Labels
    worst_line: Ints
    doubtful: Ints
    caused: Caused

    @property
    def mean_hours(self) -> Floats:
        return mean_hours(self.frequency, self.hours)


def mean_hours(frequency: Floats, hours: Floats) -> Floats:
    return hours / np.where(frequency > 0, frequency, np.nan)


def reliability(
    grid: Grid, data: FailureData, loads: Loads, reserve_h: float = 2.0, progress: Progress = SILENT
) -> Reliability:
    """A station passes (N-1) if switching brings it back within `reserve_h` of any line fault."""
    areas, faults = Areas.of_feeders(grid), Faults.of(grid, data)
    size, lines, own = len(grid.network), len(grid.drawing.lines), grid.station_segment
    amounts = [grid.per_segment(x) for x in (loads.mean_kw / 1000, loads.customers, loads.peak_kw)]
    yearly, by_fault = np.zeros((2, size)), np.zeros((3, len(faults.asset)))
    doubtful, worst, waits = np.full(size, -1), np.full(size, -1), np.zeros(size, dtype=bool)
    # Ranked by their hours a year, so that the greatest rank is the worst.
    by_harm = np.argsort(faults.per_year * faults.repair_h, kind="stable")
    rank = np.argsort(by_harm)

    for hits in interruptions(grid, areas, faults, data, Trials.as_it_is(areas), progress):
        segment, lasting = hits.segment, np.isinf(hits.switched_h)
        yearly += [np.bincount(segment, x, size) for x in (hits.per_year, hits.hours_a_year)]
        for total, amount, weight in zip(by_fault, amounts, [hits.hours_a_year] * 2 + [lasting]):
            total += np.bincount(
                hits.fault, np.where(weight, amount[segment] * weight, 0), len(total)
            )
        asset, unknown = faults.asset[hits.fault], np.isnan(hits.hours_a_year)
        doubtful[segment[unknown]] = asset[unknown]
        late = (hits.switched_h > reserve_h) & (asset < lines)
        np.maximum.at(worst, segment[late], rank[hits.fault[late]])
        waits[segment[late & lasting]] = True

    supplied, (own_frequency, own_hours) = grid.supplied[own], data.of_own(grid)
    frequency, hours = np.where(supplied, yearly[:, own] + [own_frequency, own_hours], np.nan)
    cases = [~supplied, worst[own] < 0, _single_route(grid, data), waits[own]]
    assets = lines + len(own)
    mwh, customer_hours = (np.bincount(faults.asset, x, assets).astype(float) for x in by_fault[:2])
    mwh[lines:] += np.where(supplied, own_hours * loads.mean_kw / 1000, np.nan)
    customer_hours[lines:] += np.where(supplied, own_hours * loads.customers, np.nan)
    left_kw = np.zeros(assets)
    with np.errstate(invalid="ignore"):
        np.maximum.at(left_kw, faults.asset, by_fault[2])
    return Reliability(
        frequency,
        hours,
        hours * loads.mean_kw / 1000,
        np.select(cases, ["", PASSES, SINGLE_ROUTE, NO_SWITCH], TOO_SLOW),
        np.r_[faults.asset[by_harm], -1][worst[own]],
        np.where(supplied & np.isnan(own_hours), lines + np.arange(len(own)), doubtful[own]),
        Caused(mwh, customer_hours, left_kw),
    )


def _single_route(grid: Grid, data: FailureData) -> Bools:
    """The stations that some piece of line would cut off, whatever the switches."""
    buses, pieces = grid.joints.buses, grid.pieces
    roots = flagged(grid.joints.source_bus, buses + len(pieces))
    can_fail = np.r_[
        np.zeros(buses, bool), (pieces.share > 0) & (data.lines.per_year[pieces.line] != 0)
    ]
    sure = Tree.of(roots, grid.links).on_loop() | ~touching(can_fail, grid.links)
    return ~spread(roots, grid.links[sure])[grid.joints.station_bus]
