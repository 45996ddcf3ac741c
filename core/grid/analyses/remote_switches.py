"""Which manual switches to put under remote control."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, rows_in, taken
from ...errors import InputError
from ...i18n import Phrase, tr
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...settings import within
from ...tables.fields import ResultField
from ...tables.flags import flags_for
from ...tables.results import ResultTable
from .. import fields, remote
from ..economics import DISCOUNT_PERCENT, REMOTE_SWITCH_EUR, Horizon
from ..loads import read_loads, require_loads
from ..model import Grid
from ..usual_figures import BUDGET_EUR, DISCOUNT, HORIZON, SWITCH_EUR, VOLL
from ..yearly import yearly_figures
from .average_year import (
    FaultSettings,
    counted_customers,
    line_table,
    read_failure_data,
    remark_unknown,
    yearly_columns,
)
from .own_amounts import read_checked

CHANGE = ResultField("change_min", Phrase("Change (min a year)"), unit="min/a")
OF_STATIONS = (*fields.OF_A_YEAR, CHANGE)

PICK = ResultField("pick", Phrase("Step"), kind=int)
ALONE_MWH = ResultField("alone_mwh", Phrase("Energy saved by it alone (MWh a year)"), unit="MWh/a")
SAVED_MWH = ResultField("saved_mwh", Phrase("Energy saved (MWh a year)"), unit="MWh/a")
SAVED_MINUTES = ResultField("saved_min", Phrase("SAIDI saved (min)"), unit="min/a")
OF_SWITCHES = (
    PICK,
    *fields.OF_A_SWITCH,
    fields.COST,
    ALONE_MWH,
    SAVED_MWH,
    SAVED_MINUTES,
    fields.SAVED_EUR,
    fields.NET_VALUE,
    fields.PAYBACK,
)


@dataclass(frozen=True)
class RemoteSwitchSettings(FaultSettings):
    """What may be spent, and what a saving is worth.

    `line_rate`, `line_repair_h` and `ignored_minutes` are as in `ReliabilitySettings`.

    Attributes:
        budget_eur: The most that may be spent.
        cost_eur: Of a switch without a `cost` of its own.
        most_switches: 0 sets no limit but the budget.
        must_pay: Choose only switches whose net present value is positive.
        voll_eur_mwh: The value of lost load of stations without their own `voll`. Without it, that
            of households, which falls with the duration.
        discount_percent: For the net present value.
        years: How long a switch serves.
    """

    budget_eur: float = within(0, 1e12, default=100_000.0, usual=BUDGET_EUR)
    cost_eur: float = within(0, 1e9, default=REMOTE_SWITCH_EUR, usual=SWITCH_EUR)
    most_switches: int = within(0, 10**6, default=0)
    must_pay: bool = False
    voll_eur_mwh: float | None = within(0, 1e12, default=None, usual=VOLL)
    discount_percent: float = within(0, 100, default=DISCOUNT_PERCENT, usual=DISCOUNT)
    years: int = within(1, 200, default=25, usual=HORIZON)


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
    switches: ResultTable
    stations: ResultTable
    lines: ResultTable
    totals: RemoteSwitchTotals
    remarks: Remarks


def remote_switches(
    grid: Grid,
    settings: RemoteSwitchSettings = RemoteSwitchSettings(),
    *,
    candidates: Iterable[Any] | None = None,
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

    Returns:
        `switches`, a row for each candidate with the chosen ones first; `stations` and `lines`,
        with their reliability under the plan; `totals` with `chosen`, `cost_eur`, `saved_mwh`,
        `saved_saidi` and `npv_eur`; and `remarks`.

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
        loads = read_loads(grid.stations, remarks)
        data = read_failure_data(grid, settings, remarks, of_lines)
        horizon = Horizon.of(settings.years, settings.discount_percent)
        require_loads(grid.stations, loads)
        before = yearly_figures(topology, data, loads, progress=progress.part(0, 0.07))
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
        must_pay=horizon if settings.must_pay else None,
    )
    gains = remote.Gains(topology, data, loads, voll, assessed=~np.isnan(before.hours))
    picks = remote.pick_switches(topology, gains, considered, budget, progress.part(0.07, 0.93))
    after = yearly_figures(picks.topology, data, loads, progress=progress.part(0.93, 1))

    hours_per_saidi_minute = counted_customers(before, loads) / 60
    chosen = ~np.isnan(picks.step)
    saved = taken(picks.added, chosen)
    spent = float(cost[chosen].sum())
    change = (60 * (after.hours - before.hours)).round(9)
    return RemoteSwitchResult(
        switches=_switches(grid, picks, considered, cost, hours_per_saidi_minute, horizon),
        stations=ResultTable({**yearly_columns(after), CHANGE: change}, remarks.notes),
        lines=line_table(grid, after, loads, data, of_lines),
        totals=RemoteSwitchTotals(
            chosen=int(chosen.sum()),
            cost_eur=spent,
            saved_mwh=float(saved.mwh.sum()),
            saved_saidi=float(saved.customer_hours.sum()) / hours_per_saidi_minute,
            npv_eur=horizon.net_value(spent, float(saved.euros.sum())),
        ),
        remarks=remarks,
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
    money = list(zip(cost[rows].tolist(), saved_eur.tolist()))
    columns = {
        PICK: picks.step[rows],
        **grid.switch_columns(rows),
        fields.COST: cost[rows],
        ALONE_MWH: alone.mwh,
        SAVED_MWH: np.where(chosen, added.mwh, alone.mwh),
        SAVED_MINUTES: saved_hours / hours_per_saidi_minute,
        fields.SAVED_EUR: saved_eur,
        fields.NET_VALUE: [horizon.net_value(spent, saved) for spent, saved in money],
        fields.PAYBACK: [horizon.payback_year(spent, saved) for spent, saved in money],
    }
    return grid.points(ResultTable(columns), grid.topology.switch_xy[rows])
