"""`gridrisk:protect`"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.grid.draws import Blackouts
from ....core.grid.events import Damage, each_alone
from ....core.i18n import quoted, tr
from ....core.planning import protection
from ....core.planning.annual import Stakes, losses, remark_exposures
from ....core.planning.assessment import Assessment
from ....core.planning.measures import Measure
from ....core.remarks import Remarks
from ...framework import parameters as p
from ...framework.grid_parameters import BUDGET, DAMAGE, OUTAGE_HOURS
from ...framework.grid_parameters import damage as damage_parameter
from ...legacy import grid_parameters as g
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver, station_names
from ...legacy.geometry import read_points
from ...legacy.report import places_of, wants_report
from ...legacy.run import Run
from ...legacy.study import Study, horizon
from ...legacy.views import class_view
from ...legacy.writer import ResultColumn, write_table
from ...outputs.reports import protection as reports
from ...outputs.styles.views import Cell, Value
from .annualloss import CURVE
from .assessed import assessed_layer, assessed_model, read_assessment
from .measure_table import measure_parameters, measures_of
from .stakes import periods_of, stake_parameters, stakes_of

TIME_LIMIT, DRAWS = "TIME_LIMIT", "DRAWS"


class ProtectAlgorithm(Algorithm):
    ID, GROUP = "protect", "planning"

    def displayName(self) -> str:
        return tr("Protection plan")

    def description(self) -> list[str]:
        return [
            tr(
                "Chooses the measures that avoid the most loss, net of their cost, within a budget."
            ),
            tr(
                "Each station gets at most one measure, and none that does not pay. The plan is "
                "proven best, unless the time limit stops the search; the log then says how much "
                "better another could be."
            ),
            tr(
                "With lines and sources, the load behind a station counts too. Such savings do not "
                "add up, so the plan is then no longer proven best, and its benefit is checked "
                "with the outage engine."
            ),
            tr(
                "Results: measure, cost, benefit (the discounted loss avoided), npv, the yearly "
                "loss eur_before and eur_after, the yearly chance of failure p_before and p_after, "
                "and per scenario N the risk afterwards, newrisk_N and newcls_N."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        budget = p.required(
            p.optional_number(BUDGET, tr("Budget (€)"), tr("The most that may be spent."), 0)
        )
        further = [
            p.number(
                TIME_LIMIT,
                tr("Time limit (s)"),
                tr("For the search for the best plan."),
                30.0,
                (0, 86_400),
            ),
            *(
                parameter
                for parameter in g.network(optional=True)
                if parameter.name() != g.STATIONS
            ),
            damage_parameter(),
            p.number(
                DRAWS,
                tr("Draws"),
                tr("For each scenario, in the check with the grid."),
                1000,
                (10, 100_000),
            ),
            *g.topology(),
        ]
        curve = tr("The best benefit for each budget at which a further measure fits.")
        return [
            assessed_layer(),
            budget,
            *measure_parameters(),
            *stake_parameters(),
            *g.horizon(40),
            assessed_model(),
            *map(p.advanced, further),
            *(p.seed(), p.name_field(), p.decimal_mark(), p.output(tr("Protection plan"))),
            p.sink(CURVE, tr("Benefit against budget"), curve, optional=True),
            g.problems_output(by_default=False),
            p.report(by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        labels = {
            "CHOSEN": tr("Stations protected"),
            "TOTAL_COST": tr("Cost (€)"),
            "BENEFIT": tr("Benefit (€)"),
            "CHECKED_BENEFIT": tr("Benefit, checked with the grid (€)"),
            "NPV": tr("Net present value (€)"),
            "GAP": tr("Most that another plan could gain (€)"),
        }
        return [QgsProcessingOutputNumber(name, label) for name, label in labels.items()]

    def execute(self, run: Run) -> dict[str, Any]:
        stations = run.table(p.INPUT, run.progress.part(0, 0.05))
        remarks = Remarks()
        part = run.progress.part
        base, has_risk = read_assessment(run, stations, remarks)
        if base.water is None:
            raise InputError(
                tr(
                    "Layer {layer} lacks depth_N, veloc_N or hw_used. Run “Assess flood risk” "
                    "first.",
                    layer=quoted(stations.name),
                )
            )
        remark_exposures(base.exposure, remarks)
        periods = periods_of(run, len(base.exposure))
        stakes = stakes_of(run, stations, base.exposure, remarks)
        if losses(base.exposure, base.water.depth_m, stakes).euros is None:
            raise InputError(
                tr(
                    "Nothing is at stake yet. Give the repair cost, or the load, the outage "
                    "duration and the value of lost load."
                )
            )
        measures = measures_of(run, stations, remarks)
        valuation = protection.Valuation(periods, stakes, horizon(run))
        study = None
        if run.parameters.get(g.LINES) or run.parameters.get(g.SOURCES):
            cut_off_eur, damage = _cut_off_cost(run, stakes), Damage(run.choice(DAMAGE))
            study = Study(run, part(0.05, 0.15), stations)
            known = np.nan_to_num(cut_off_eur)
            behind = each_alone(study.grid, damage, part(0.15, 0.2)).loss(study.grid, known) - known
            valuation = replace(valuation, behind_eur=np.nan_to_num(behind))
            remarks.extend(study.remarks)
        budget, seconds = run.number(BUDGET), run.number(TIME_LIMIT)
        plan = protection.protect(
            base, base.water, measures, valuation, budget, seconds, part(0.2, 0.5)
        )
        checked = None
        if study:
            blackouts = Blackouts(study.grid, damage)
            draws = run.integer(DRAWS)
            seed = run.integer(p.SEED)
            checked = protection.check(
                plan, base.exposure, valuation, blackouts, cut_off_eur, draws, seed, part(0.5, 0.8)
            )
        if unknown := int(np.isnan(plan.eur_before).sum()):
            run.warn(
                tr(
                    "Stations with an unknown loss, which were not considered: {count}.",
                    count=unknown,
                )
            )

        step = _step(base, has_risk, plan, measures, valuation, remarks)
        summary = reports.Summary.of(plan, checked, budget)
        if wants_report(run):
            places = (
                places_of(read_points(stations, part(0.8, 0.82)), stations.crs)
                if stations.has_geometry
                else None
            )
            draw = partial(
                reports.sections,
                summary,
                step,
                base if has_risk else None,
                station_names(run, stations),
                places,
            )
            step = replace(step, sections=part(0.82, 0.87).wait_for(draw))
        return {
            **write_table(run, CURVE, summary.curve(), part(0.87, 0.88)),
            **(study.deliver_problems(part(0.88, 0.9)) if study else {}),
            **deliver(run, stations, [replace(step, finding=summary.finding())], part(0.9, 1)),
            "CHOSEN": summary.chosen,
            "TOTAL_COST": summary.cost,
            "BENEFIT": summary.benefit,
            "CHECKED_BENEFIT": checked.benefit if checked else None,
            "NPV": summary.net_value,
            "GAP": None if checked else plan.choice.gap,
        }


def _cut_off_cost(run: Run, stakes: Stakes) -> Floats:
    """What it costs if an intact station is cut off, which lasts the general outage duration."""
    hours = run.optional_number(OUTAGE_HOURS)
    if stakes.load_kw is None or stakes.voll is None or np.isnan(hours):
        raise InputError(
            tr(
                "To count the grid, give the load, the general outage duration and the value of "
                "lost load."
            )
        )
    cost = stakes.load_kw / 1000 * hours * stakes.voll
    if unknown := int(np.isnan(cost).sum()):
        run.warn(
            tr(
                "Stations of unknown load: {count}. The totals of power and energy lack them.",
                count=unknown,
            )
        )
    return cost


def _step(
    base: Assessment,
    has_risk: bool,
    plan: protection.Plan,
    measures: Sequence[Measure],
    valuation: protection.Valuation,
    remarks: Remarks,
) -> Step:
    names = np.array([*(measure.name for measure in measures), reports.NONE])[plan.measure]
    columns = [
        ResultColumn("measure", tr("Measure"), np.where(np.isnan(plan.benefit), "", names), str),
        ResultColumn("cost", tr("Cost (€)"), plan.cost),
        ResultColumn("benefit", tr("Benefit (€)"), plan.benefit),
        ResultColumn("npv", tr("Net present value (€)"), plan.benefit - plan.cost),
        ResultColumn("eur_before", tr("Loss a year, before (€)"), plan.eur_before),
        ResultColumn("eur_after", tr("Loss a year, after (€)"), plan.eur_after),
        ResultColumn(
            "p_before",
            tr("Yearly chance of failure, before"),
            valuation.periods.mean(base.exposure),
        ),
        ResultColumn(
            "p_after",
            tr("Yearly chance of failure, after"),
            valuation.periods.mean(plan.exposure_after),
        ),
    ]
    views = [reports.measure_view([measure.name for measure in measures])]
    tip: list[list[Cell]] = [[columns[0].alias, Value("measure", view=views[0])]]
    tip += [[column.alias, Value(column.name, 0)] for column in columns[1:6]]
    if has_risk:
        after = protection.risk_after(base, plan, measures)
        for n, (index, classes) in enumerate(zip(after.index, after.classes), 1):
            title = tr("Risk class after, scenario {number}", number=n)
            columns.append(
                ResultColumn(f"newrisk_{n}", tr("Risk after, scenario {number}", number=n), index)
            )
            columns.append(ResultColumn(f"newcls_{n}", title, classes, int))
            before = class_view(tr("Risk class before, scenario {number}", number=n), f"class_{n}")
            views[1:1] = [before, class_view(title, f"newcls_{n}")]
    return Step(ProtectAlgorithm.ID, columns, remarks, views=views, tip=tip)
