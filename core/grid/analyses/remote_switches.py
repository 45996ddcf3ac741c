"""Which manual switches to put under remote control."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, rows_in, taken
from ...errors import InputError
from ...i18n import tr
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...tables.flags import flags_for
from ...tables.frames import TableLike
from ...tables.results import ResultTable
from .. import fields, remote
from ..distances import switch_km
from ..economics import Horizon, YearlySaving
from ..load_states import YearFigures
from ..loads import require_loads
from ..model import Grid
from ..remote_fields import ALONE_MWH, CHANGE, PICK, SAVED_MINUTES, SAVED_MWH, SOURCE_KM
from ..restoring.restoration import Restoration
from ..settings import RemoteSwitchSettings
from ..usual_figures import SWITCH_EUR, VOLL
from .average_year import (
    counted_customers,
    line_table,
    read_failure_data,
    remark_unknown,
    yearly_columns,
)
from .checking import (
    YearlyLimits,
    remark_checks,
    yearly_limit_columns,
    yearly_limits,
)
from .load_years import read_years, warn_of_later_violations
from .own_amounts import read_checked


@dataclass(frozen=True)
class RemoteSwitchTotals:
    """Of the chosen switches together. The savings are those of a year."""

    chosen: int
    cost_eur: float
    saved_mwh: float
    saved_saidi: float
    npv_eur: float


@dataclass(frozen=True)
class RemoteSwitchResult:
    """`before` and `after` are at today's loads. `net_values` are the plan's up to each year."""

    switches: ResultTable
    stations: ResultTable
    lines: ResultTable
    totals: RemoteSwitchTotals
    limits: YearlyLimits
    remarks: Remarks
    before: YearFigures
    after: YearFigures
    net_values: Floats


def remote_switches(
    grid: Grid,
    settings: RemoteSwitchSettings = RemoteSwitchSettings(),
    *,
    candidates: Iterable[Any] | None = None,
    load_cases: TableLike | None = None,
    progress: Progress = SILENT,
) -> RemoteSwitchResult:
    """Pick, step by step, the switches whose remote control saves the most energy per euro.

    The reliability is worked out anew for each switch, for each switch together with a tie, and
    again after every pick. That gives a good plan, but not one that is proven best.

    Args:
        grid: With the columns that `reliability` reads; `load_kw` is needed. Stations may have
            their own `voll` (€/MWh), and switches their own `cost` (€).
        settings: The budget, the prices and the horizon.
        candidates: For each row of the grid's switches, whether to consider it. Without it, all
            manual switches are, the assumed ones too.
        load_cases: As in `reliability`.

    Returns:
        `switches`, a row for each candidate with the chosen ones first; `stations` and `lines`,
        with their reliability under the plan; `totals` with `chosen`, `cost_eur`, `saved_mwh`,
        `saved_saidi` and `npv_eur`; `limits`, as in `reliability`; and `remarks`.

    After a fault beyond A, remote control brings it back in 2.5 minutes instead of 45:

    >>> places = [(0, 0), (1000, 0), (2000, 0)]
    >>> grid = Grid.from_tables(
    ...     lines={"geometry": [places], "rate": [0.1], "repair_h": [10]},
    ...     stations={"name": ["A", "B"], "load_kw": [300, 100], "geometry": places[1:]},
    ...     sources={"geometry": places[:1]},
    ... )
    >>> result = remote_switches(grid, RemoteSwitchSettings(most_switches=1))
    >>> result.switches["station"][0], result.stations["change_min"].tolist()
    ('A', [-4.25, 0.0])
    """
    RemoteSwitchSettings.refuse_other(settings)
    topology = grid.topology
    remarks, of_lines = grid.new_remarks()
    settings.warn_of_slips(remarks)
    with remarks.kept_on_error():
        years = read_years(
            grid, settings, settings.growth, load_cases, remarks, of_lines, progress.part(0, 0)
        )
        loads = years.today.loads
        data = read_failure_data(grid, settings, remarks, of_lines)
        horizon = Horizon.of(settings.years, settings.discount_percent, years.growth_years)
        require_loads(grid.stations, loads)
        of_today = years.today.changed(Restoration.if_it_matters).figures(
            data, progress.part(0, 0.07)
        )
        before = of_today.whole
        remark_unknown(grid, before, remarks)
        of_switches = remarks.about_another_table()
        cost = _costs(grid, settings.cost_eur, of_switches)
        considered = _considered(grid, candidates, of_switches)
        voll = read_checked(
            grid.stations, fields.VOLL_FIELD, "€/MWh", settings.voll_eur_mwh, VOLL, remarks
        )
    budget = remote.Budget(
        euros=settings.budget_eur,
        most=settings.most_switches or len(cost),
        cost=cost,
        horizon=horizon,
        must_pay=settings.must_pay,
    )
    gains = remote.Gains(years.both, data, voll, assessed=~np.isnan(before.hours))
    picks = remote.pick_switches(topology, gains, considered, budget, progress.part(0.07, 0.93))
    planned = [
        year.changed(lambda own: own.with_times_of(picks.topology)).figures(data, part)
        for year, part in progress.part(0.93, 1).split(years.both)
    ]
    of_plan = planned[0]
    after, restoration = of_plan.whole, of_plan.year.restoration
    warn_of_later_violations(of_plan, planned[-1], remarks)
    remark_checks(restoration, after.checks.stations, remarks)

    hours_per_saidi_minute = counted_customers(before, loads) / 60
    chosen = ~np.isnan(picks.step)
    saved = taken(picks.added, chosen)
    spent = float(cost[chosen].sum())
    saving = YearlySaving(float(saved.euros.sum()), float(saved.target_euros.sum()))
    change = (60 * (after.hours - before.hours)).round(9)
    return RemoteSwitchResult(
        switches=_switches(grid, picks, considered, cost, hours_per_saidi_minute, horizon),
        stations=ResultTable(
            {**yearly_columns(after), CHANGE: change, **yearly_limit_columns(after)},
            remarks.notes,
        ),
        lines=line_table(grid, after, loads, data, of_lines),
        totals=RemoteSwitchTotals(
            chosen=int(chosen.sum()),
            cost_eur=spent,
            saved_mwh=float(saved.mwh.sum()),
            saved_saidi=float(saved.customer_hours.sum()) / hours_per_saidi_minute,
            npv_eur=horizon.net_value(spent, saving),
        ),
        limits=yearly_limits(restoration, after, loads),
        remarks=remarks,
        before=of_today,
        after=of_plan,
        net_values=horizon.net_values(spent, saving),
    )


def _costs(grid: Grid, usual_eur: float, remarks: Remarks) -> Floats:
    """For each switch of the topology; an assumed one has no row, and so no cost of its own."""
    row = grid.topology.gear.feature
    cost = np.full(len(row), usual_eur)
    if grid.switches:
        own = read_checked(grid.switches, fields.SWITCH_COST_FIELD, "€", None, SWITCH_EUR, remarks)
        cost[row >= 0] = np.nan_to_num(own, nan=usual_eur)[row[row >= 0]]
    return cost


def _considered(grid: Grid, candidates: Iterable[Any] | None, remarks: Remarks) -> Bools:
    considered = remote.manual_switches(grid.topology)
    if candidates is not None:
        if grid.switches is None:
            raise InputError(tr("Candidates can be named only in a grid with a table of switches."))
        named = flags_for(grid.switches, candidates, "candidates", remarks) == 1
        considered &= np.isin(grid.topology.gear.feature, np.flatnonzero(named))
    if not considered.any():
        raise InputError(
            tr("There is no manual switch to choose from. Check the switches and the candidates.")
        )
    return considered


def _switches(
    grid: Grid,
    picks: remote.Picks,
    considered: Bools,
    cost: Floats,
    hours_per_saidi_minute: float,
    horizon: Horizon,
) -> ResultTable:
    """A chosen switch's savings come on top of the earlier picks; the others' are their own."""
    step_or_last = np.nan_to_num(picks.step, nan=np.inf)
    rows = sorted(rows_in(considered), key=lambda n: (step_or_last[n], -picks.alone.mwh[n]))
    chosen = ~np.isnan(picks.step[rows])
    added, alone = taken(picks.added, np.array(rows)), taken(picks.alone, np.array(rows))
    saved_eur = np.where(chosen, added.euros, alone.euros)
    saved_hours = np.where(chosen, added.customer_hours, alone.customer_hours)
    target_eur = np.where(chosen, added.target_euros, alone.target_euros)
    money = list(
        zip(cost[rows].tolist(), map(YearlySaving, saved_eur.tolist(), target_eur.tolist()))
    )
    topology = grid.topology
    feeder = topology.feeder[topology.network.ends[rows]].max(axis=1).tolist()
    columns = {
        PICK: picks.step[rows],
        **grid.switch_columns(rows),
        fields.COST: cost[rows],
        ALONE_MWH: alone.mwh,
        SAVED_MWH: np.where(chosen, added.mwh, alone.mwh),
        SAVED_MINUTES: saved_hours / hours_per_saidi_minute,
        fields.SAVED_EUR: saved_eur,
        **({fields.SAVED_THEN: target_eur} if horizon.growth_years else {}),
        fields.NET_VALUE: [horizon.net_value(spent, saved) for spent, saved in money],
        fields.PAYBACK: [horizon.payback_year(spent, saved) for spent, saved in money],
        fields.FEEDER: [topology.feeder_names[own] if own >= 0 else "" for own in feeder],
        SOURCE_KM: switch_km(topology)[rows],
    }
    return grid.points(ResultTable(columns), grid.topology.switch_xy[rows])
