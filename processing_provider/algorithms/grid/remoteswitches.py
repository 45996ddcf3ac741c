"""`gridrisk:remoteswitches`"""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition

from ....core.arrays import Bools, Floats, rows_in
from ....core.errors import InputError
from ....core.grid import remote
from ....core.grid.economics import REMOTE_SWITCH_EUR, Horizon
from ....core.grid.reliability import reliability
from ....core.i18n import number, tr
from ....core.remarks import Remarks
from ....core.tables.amounts import amounts
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.conditions import evaluate
from ...legacy.delivery import Step
from ...legacy.report import wants_report
from ...legacy.run import Run
from ...legacy.views import scaled_view
from ...legacy.writer import ResultColumn
from ...outputs.reports.grid import map_section
from ...outputs.reports.page import ReportTable, Section, whole
from ...outputs.styles import grid as looks
from ...outputs.styles.views import Category, View
from .reliability import line_step, yearly_columns
from .study import Study, horizon

BUDGET, COUNT, COST, COST_FIELD = "BUDGET", "COUNT", "COST", "COST_FIELD"
SELECTION, CANDIDATES, OUTPUT_SWITCHES = "SELECTION", "CANDIDATES", "OUTPUT_SWITCHES"
COST_FIELDS = ("cost", "Kosten")


class RemoteSwitchesAlgorithm(Algorithm):
    ID, GROUP = "remoteswitches", "grid"

    def displayName(self) -> str:
        return tr("Switches to remote-control")

    def description(self) -> list[str]:
        return [
            tr("Picks the manual switches whose remote control saves the most energy per euro."),
            tr(
                "The reliability is worked out anew for each switch, and for each switch together "
                "with a tie, and again after every pick. That gives a good plan, but not one that "
                "is proven best."
            ),
            g.no_load_flow(),
            tr(
                "Each candidate gets pick (the step at which it was chosen), cost, alone_mwh, and "
                "its yearly savings saved_mwh, saved_min (SAIDI) and saved_eur, with npv and "
                "payback (the year). For a chosen switch these come on top of the earlier picks; "
                "for the others they are for that switch alone. The stations get their reliability "
                "with the plan, and change_min."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        cost = tr("The default is a published price of 2025 for an air-insulated switch.")
        further = [
            g.field(
                COST_FIELD,
                g.SWITCHES,
                tr("Cost field (€)"),
                tr("For switches with their own."),
                COST_FIELDS[0],
            ),
            p.expression(
                CANDIDATES,
                tr("Candidates"),
                tr("True for the switches to consider. Empty: all manual ones, assumed ones too."),
                g.SWITCHES,
            ),
        ]
        return [
            *g.network(),
            p.number(
                BUDGET, tr("Budget (€)"), tr("The most that may be spent."), 100_000.0, (0, 1e12)
            ),
            p.number(COST, tr("Cost of a switch (€)"), cost, REMOTE_SWITCH_EUR, (0, 1e9)),
            p.number(
                COUNT, tr("Most switches"), tr("0 sets no limit but the budget."), 0, (0, 10**6)
            ),
            p.choice(
                SELECTION,
                tr("Choose"),
                tr("At the value of lost load of households, few switches pay for themselves."),
                [tr("The best that the budget allows"), tr("Only those that pay")],
            ),
            *g.economics(25),
            *g.failure_data(),
            *g.loads(),
            *g.switching_times(),
            *map(p.advanced, further),
            *g.results(
                tr("Remote control: stations"),
                tr("Remote control: lines"),
                p.sink(
                    OUTPUT_SWITCHES,
                    tr("Remote control: switches"),
                    tr("All candidates, the chosen ones first."),
                    optional=True,
                ),
            ),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return g.numbers(
            {
                "CHOSEN": tr("Switches chosen"),
                "TOTAL_COST": tr("Cost (€)"),
                "SAVED_MWH": tr("Energy saved (MWh a year)"),
                "SAVED_SAIDI": tr("SAIDI saved (min)"),
                "NPV": tr("Net present value (€)"),
            }
        )

    def execute(self, run: Run) -> dict[str, Any]:
        study, part = Study(run, run.progress.part(0, 0.1)), run.progress.part
        grid, loads, data, years = study.grid, study.loads(), study.failure_data(), horizon(run)
        study.require_loads(loads)
        before = reliability(grid, data, loads, progress=part(0.1, 0.15))
        study.tell_of_unknown(before)
        candidates, cost = _candidates(study)
        must_pay = years if run.choice(SELECTION) else None
        budget = remote.Budget(run.number(BUDGET), run.integer(COUNT) or len(cost), cost, must_pay)
        gains = remote.Gains(grid, data, loads, study.voll(), ~np.isnan(before.hours))
        plan = remote.plan(grid, gains, candidates, budget, part(0.15, 0.8))
        after = reliability(plan.grid, data, loads, progress=part(0.8, 0.85))

        per_minute = loads.customers[~np.isnan(before.hours)].sum() / 60 or math.nan
        switches, rows = _switch_step(study, plan, candidates, cost, per_minute, years)
        chosen = ~np.isnan(plan.pick)
        mwh, customer_hours, euros = plan.added[chosen].sum(axis=0).tolist()
        spent = float(cost[chosen].sum())
        totals = {"CHOSEN": int(chosen.sum()), "TOTAL_COST": spent, "SAVED_MWH": mwh}
        totals.update(
            SAVED_SAIDI=float(customer_hours / per_minute), NPV=years.net_value(spent, euros)
        )
        change = (60 * (after.hours - before.hours)).round(9)
        title = tr("Change (min a year)")
        columns = [*yearly_columns(after), ResultColumn("change_min", title, change)]
        views = [looks.change_view(title, "change_min")]
        sections = _sections(switches, int(chosen.sum()))
        if wants_report(run):
            sections.append(
                part(0.85, 0.88).wait_for(partial(map_section, grid, [(views[0], change)]))
            )
        stations = Step(self.ID, columns, study.remarks, _finding(totals), views, sections)
        return {
            **study.points(OUTPUT_SWITCHES, grid.switch_xy[rows], switches, part(0.88, 0.9)),
            **study.deliver(stations, line_step(study, after, loads, data), part(0.9, 1)),
            **totals,
        }


def _candidates(study: Study) -> tuple[Bools, Floats]:
    run, feature, remarks = study.run, study.grid.gear.feature, Remarks()
    wanted, cost = remote.manual_switches(study.grid), np.full(len(feature), run.number(COST))
    if table := study.switches:
        given = amounts(run.column(table, COST_FIELD, COST_FIELDS), len(table), remarks, "€")
        own = np.r_[given, np.nan][feature]
        cost = np.where(np.isnan(own), cost, own)
        if run.text(CANDIDATES):
            flags = evaluate(run, CANDIDATES, table, remarks, run.progress.part(0.15, 0.15))
            wanted &= np.r_[flags, 0][feature] == 1
    run.log(remarks)
    if not wanted.any():
        raise InputError(
            tr("There is no manual switch to choose from. Check the switches and the candidates.")
        )
    return wanted, cost


def _switch_step(
    study: Study,
    plan: remote.Plan,
    candidates: Bools,
    cost: Floats,
    per_minute: float,
    years: Horizon,
) -> tuple[Step, list[int]]:
    rows = sorted(
        rows_in(candidates),
        key=lambda n: (np.nan_to_num(plan.pick[n], nan=np.inf), -plan.alone[n, 0]),
    )
    gain = np.where(np.isnan(plan.added), plan.alone, plan.added)[rows]
    money = list(zip(cost[rows].tolist(), gain[:, 2].tolist()))
    columns = [
        ResultColumn("pick", tr("Step"), plan.pick[rows], int),
        *study.switch_columns(rows),
        ResultColumn("cost", tr("Cost (€)"), cost[rows]),
        ResultColumn("alone_mwh", tr("Energy saved by it alone (MWh a year)"), plan.alone[rows, 0]),
        ResultColumn("saved_mwh", tr("Energy saved (MWh a year)"), gain[:, 0]),
        ResultColumn("saved_min", tr("SAIDI saved (min)"), gain[:, 1] / per_minute),
        ResultColumn("saved_eur", tr("Saving (€ a year)"), gain[:, 2]),
        ResultColumn("npv", tr("Net present value (€)"), [years.net_value(*own) for own in money]),
        ResultColumn(
            "payback", tr("Pays back in year"), [years.payback_year(*own) for own in money], int
        ),
    ]
    chosen = [
        Category(1, tr("first pick"), looks.RED, 4.4),
        Category(2, tr("later pick"), looks.ORANGE, 3.6),
    ]
    views = [
        View(tr("Chosen switches"), "pick", chosen, tr("not chosen"), (1,)),
        scaled_view(columns[6].alias, "alone_mwh", plan.alone[rows, 0]),
    ]
    return Step("", columns, Remarks(), views=views), rows


def _finding(totals: dict[str, float]) -> str:
    if not totals["CHOSEN"]:
        return tr("No switch was chosen: none within the budget saves enough.")
    text = tr(
        "Remote control of the chosen switches ({count}) costs {cost} € and lowers SAIDI by "
        "{minutes} minutes a year.",
        count=totals["CHOSEN"],
        cost=whole(totals["TOTAL_COST"]),
        minutes=number(totals["SAVED_SAIDI"], 1),
    )
    if totals["NPV"] < 0:
        return f"{text} " + tr(
            "That does not pay: the net present value is {npv} €.", npv=whole(totals["NPV"])
        )
    return f"{text} " + tr(
        "That pays, with a net present value of {npv} €.", npv=whole(totals["NPV"])
    )


def _sections(switches: Step, chosen: int) -> list[Section]:
    shown = [c for c in switches.columns if c.name not in ("kind", "alone_mwh")]
    rounded = {"pick", "cost", "saved_eur", "npv", "payback"}
    rows = list(zip(*(map(whole, c.values) if c.name in rounded else c.values for c in shown)))
    header = [column.alias for column in shown]
    sections = (
        [Section(tr("Chosen switches"), [ReportTable(header, rows[:chosen], 3)])] if chosen else []
    )
    if others := [row[1:] for row in rows[chosen : chosen + 10]]:
        sections.append(
            Section(
                tr("The best of the others, each by itself"), [ReportTable(header[1:], others, 3)]
            )
        )
    return sections
