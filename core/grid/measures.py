"""Variants that the planner has drawn, each compared with today's grid as a whole."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Labels, rows_in, stacked, taken
from ..errors import InputError
from ..geometry.routes import Routes
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.labels import read_labels
from . import economics
from .criteria import REINFORCE, Zollenkopf, contributions
from .drawing import Drawing, Kind, Lines, Switches
from .economics import Horizon, yearly_cost
from .interruptions import FailureData, Failures
from .problems import LINES, Problem, find_problems
from .reliability import PASSES, Loads, Reliability, reliability
from .topology import Grid, build

_GRASS, _ASPHALT, _OVERHEAD = 0.0, 1.0, 2.0
_GROUNDS = {
    **dict.fromkeys(("grassland", "Grünland", "Wiese", "unbefestigt"), _GRASS),
    **dict.fromkeys(("asphalt", "road", "Straße", "befestigt"), _ASPHALT),
    **dict.fromkeys(("overhead", "Freileitung"), _OVERHEAD),
}
_NOISE_H = 1e-9


@dataclass(frozen=True)
class NewLines:
    """A line `replaces` the one with that key, and may be run open at its last vertex."""

    lines: Lines
    failures: Failures
    variant: Labels
    replaces: Labels
    open_end: Bools
    cost: Floats


@dataclass(frozen=True)
class NewSwitches:
    switches: Switches
    variant: Labels
    cost: Floats


@dataclass(frozen=True)
class Yardstick:
    """All that is the same for every variant. Those of switches alone have the shorter horizon."""

    loads: Loads
    voll: Floats
    zollenkopf: Zollenkopf
    reserve_h: float
    line_horizon: Horizon
    switch_horizon: Horizon

    def red(self, result: Reliability) -> Bools:
        ratio = self.zollenkopf.ratio(result.hours, self.loads.peak_kw)
        return self.zollenkopf.classes(ratio) == REINFORCE


@dataclass(frozen=True)
class Variant:
    """Changes are after less before, so negative is better; `minutes` is by station.

    `lost` marks the stations that had a result and have none now.
    """

    name: str
    cost: float
    mwh: float
    saidi: float
    asidi: float
    saved_eur: float
    net_value: float
    payback_year: float
    red: int
    n_minus_1: int
    minutes: Floats
    lost: Bools
    problems: list[Problem]

    @property
    def worse(self) -> Bools:
        return (self.minutes > 0) | self.lost


def line_costs(given: Floats, ground: Column | None, km: Floats, remarks: Remarks) -> Floats:
    """Where no cost is given, the published unit price for the line's ground."""
    kind = read_labels(ground, _GROUNDS, remarks) if ground else np.full(len(km), np.nan)
    metres = 1000 * km
    prices = [metres * economics.GRASSLAND_EUR_M, metres * economics.ASPHALT_EUR_M]
    usual = np.select(
        [kind == _GRASS, kind == _ASPHALT, kind == _OVERHEAD],
        [*prices, economics.overhead_line_cost(metres)],
        np.nan,
    )
    return _or_usual(given, usual, remarks)


def switch_costs(given: Floats, switches: Switches, remarks: Remarks) -> Floats:
    """There are published prices only for disconnectors."""
    usual = np.select(
        [
            switches.kind > Kind.DISCONNECTOR,
            switches.remote == 1,
            switches.kind == Kind.DISCONNECTOR,
        ],
        [np.nan, economics.REMOTE_SWITCH_EUR, economics.MANUAL_SWITCH_EUR],
        np.nan,
    )
    return _or_usual(given, usual, remarks)


def _or_usual(given: Floats, usual: Floats, remarks: Remarks) -> Floats:
    if (np.isnan(given) & ~np.isnan(usual)).any():
        remarks.warn(
            tr(
                "Measures without a cost of their own were priced at published Austrian unit costs "
                "of 2025."
            )
        )
    return np.where(np.isnan(given), usual, given)


def compare(
    grid: Grid,
    data: FailureData,
    before: Reliability,
    measures: tuple[NewLines, NewSwitches],
    yardstick: Yardstick,
    progress: Progress,
) -> list[Variant]:
    new_lines, new_switches = measures
    names = dict.fromkeys([*new_lines.variant.tolist(), *new_switches.variant.tolist()])
    old_problems, loads, variants = _tally(_problems(grid, grid)), yardstick.loads, []
    for name, part in progress.split([name for name in names if name]):
        lines, switches = new_lines.variant == name, new_switches.variant == name
        drawing = _with_lines(grid.drawing, new_lines, lines)
        added = taken(new_switches.switches, switches)
        changed = build(
            replace(drawing, switches=stacked(drawing.switches, added)), part.part(0, 0.4)
        )
        own_data = replace(data, lines=stacked(data.lines, taken(new_lines.failures, lines)))
        after = reliability(changed, own_data, loads, yardstick.reserve_h, part.part(0.4, 1))

        hours = after.hours - before.hours
        hours[np.abs(hours) < _NOISE_H] = 0
        lost = np.isnan(after.hours) & ~np.isnan(before.hours)
        euros = [
            yearly_cost(r.frequency, r.hours, loads.mean_kw, yardstick.voll)
            for r in (before, after)
        ]
        # Dropping a station must not pass for a saving.
        mwh, saidi, asidi, saved = (
            math.nan if lost.any() or np.isnan(terms).all() else float(np.nansum(terms))
            for terms in (
                hours * loads.mean_kw / 1000,
                60 * contributions(hours, loads.customers),
                60 * contributions(hours, loads.rating_kva),
                euros[0] - euros[1],
            )
        )
        cost = float(new_lines.cost[lines].sum() + new_switches.cost[switches].sum())
        horizon = yardstick.line_horizon if lines.any() else yardstick.switch_horizon
        failing = [int(np.sum(~np.isin(r.n_minus_1, [PASSES]))) for r in (before, after)]
        variants.append(
            Variant(
                *(name, cost, mwh, saidi, asidi, saved),
                net_value=horizon.net_value(cost, saved),
                payback_year=horizon.payback_year(cost, saved),
                red=int(yardstick.red(after).sum() - yardstick.red(before).sum()),
                n_minus_1=failing[1] - failing[0],
                minutes=60 * hours,
                lost=lost,
                problems=_new(_problems(changed, grid), old_problems),
            )
        )
    return variants


def _with_lines(drawing: Drawing, new: NewLines, chosen: Bools) -> Drawing:
    old, rows = drawing.lines, rows_in(chosen)
    replaces = new.replaces[rows]
    if unknown := [row for row in rows if new.replaces[row] and new.replaces[row] not in old.keys]:
        raise InputError(
            tr(
                "The new line {name} is to replace {line}, but no line has that id. Correct it, or "
                "choose the lines' id field.",
                name=quoted(new.lines.names[unknown[0]]),
                line=quoted(str(new.replaces[unknown[0]])),
            )
        )
    kept = old.routes.take(~np.isin(old.keys, replaces[replaces != ""])[old.routes.line])
    added = new.lines.routes.take(chosen[new.lines.routes.line])
    # Keys are in lower case, so these are no one else's. Switches stay with a replaced line.
    keys = np.where(
        new.lines.keys[rows] == "", [f"NEW {row}" for row in rows], new.lines.keys[rows]
    )
    keys = np.where(replaces == "", keys, replaces).astype(str)
    own = np.searchsorted(rows, added.line)
    routes = Routes(
        np.concatenate([kept.xy, added.xy]),
        np.r_[kept.start, kept.start[-1] + added.start[1:]],
        np.r_[kept.line, len(old) + own],
    )
    names = [*old.names, *(new.lines.names[row] for row in rows)]
    lines = Lines(routes, np.r_[old.km, new.lines.km[rows]], np.r_[old.keys, keys], names)

    last = rows_in(np.r_[own[1:] != own[:-1], True][: len(own)] & new.open_end[added.line])
    if not last:
        return replace(drawing, lines=lines)
    metres = added.lengths()[last]
    ties = Switches.at(
        added.point_at(np.array(last), metres - np.minimum(drawing.rules.bay_m / 2, metres / 3))
    )
    ties = replace(
        ties,
        line_keys=keys[own[last]],
        open=np.ones(len(last)),
        names=np.array(names)[len(old) + own[last]],
    )
    return replace(drawing, lines=lines, switches=stacked(drawing.switches, ties))


def _problems(grid: Grid, today: Grid) -> list[Problem]:
    """Without those of today's lines that have no course, as replaced ones now have none."""
    return [
        p
        for p in find_problems(grid, Remarks(), Remarks())
        if (p.kind, p.layer) != ("bad_value", LINES) or p.row >= len(today.drawing.lines)
    ]


def _tally(problems: list[Problem]) -> Counter[tuple[str, str, int]]:
    return Counter((problem.kind, problem.layer, problem.row) for problem in problems)


def _new(problems: list[Problem], old: Counter[tuple[str, str, int]]) -> list[Problem]:
    more = _tally(problems) - old
    return [problem for problem in problems if more[problem.kind, problem.layer, problem.row]]
