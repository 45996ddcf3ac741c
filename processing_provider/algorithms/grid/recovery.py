"""`gridrisk:recovery`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.grid import Damage, Missing, RecoverySettings, fields, recovery_fields
from ....core.i18n import tr
from ...framework import flow_parameters as f
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework import recovery_parameters as r
from ...framework.base import Algorithm
from . import failure_parameters as failures

if TYPE_CHECKING:
    from ...framework.run import Run

CREW_LISTS, CURVE = "CREW_LISTS", "CURVE"


class RecoveryAlgorithm(Algorithm):
    ID, GROUP = "recovery", "grid"
    RESULTS: ClassVar = {
        p.OUTPUT: recovery_fields.OF_STATIONS,
        CREW_LISTS: recovery_fields.OF_CREW_LISTS,
        CURVE: recovery_fields.OF_CURVE,
        g.PROBLEMS: fields.OF_PROBLEMS,
    }

    def displayName(self) -> str:
        return tr("Order of repair and generators")

    def description(self) -> list[str]:
        return [
            tr(
                "Orders the repairs after a flood and places the mobile generators, so that the "
                "fewest customer-hours are lost."
            ),
            tr(
                "After each repair the grid is switched again. Repairs that help only together are "
                "found, and critical facilities weigh more. No repair begins before the station's "
                "water has gone. If the failed stations are chosen by the fields of one scenario, "
                "its time series says when that is."
            ),
            tr(
                "Results: order, crew, start_h and done_h for each failed station; generator, in "
                "kVA; and for every station back_h, its hours without power, and grid_h, the same "
                "without a generator. The curve compares the order with repairing by priority."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        duration = tr(
            "How long a failed source stays out. Without any repair time, it stands in for that."
        )
        further = [
            *r.details(),
            failures.unknown_state(),
            failures.failed_sources(),
            p.optional_number(g.OUTAGE_HOURS, tr("Outage duration (h)"), duration),
            p.usual_field(
                fields.HOURS_FIELD, tr("For stations with their own."), parent=g.STATIONS
            ),
            *g.switching_times(),
        ]
        crew_lists = tr("Each crew's stations in turn, with the hours.")
        curve = tr("The customers without power over time, and the same when going by priority.")
        return [
            *g.network(),
            failures.failed_stations(),
            *r.crews(),
            g.damage(),
            *g.loads(),
            *f.limits_choice(),
            *map(p.advanced, further),
            *f.flow(),
            *map(p.advanced, g.topology()),
            p.name_field(g.STATIONS),
            p.decimal_mark(),
            p.output(tr("Order of repair")),
            p.sink(CREW_LISTS, tr("The crews' lists"), crew_lists, optional=True),
            p.sink(CURVE, tr("Customers over time"), curve, optional=True),
            g.problems_output(),
            p.report(by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        own = g.numbers(
            {
                "CUSTOMER_HOURS": recovery_fields.CUSTOMER_HOURS.label,
                "PRIORITY_CUSTOMER_HOURS": recovery_fields.DARK_BY_PRIORITY.label,
                "LAST_HOUR": tr("Hours until the grid supplies everyone"),
            }
        )
        return [*own, *f.limit_outputs({})]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.grid import recovery
        from ...framework.delivery import Step, deliver_layer, deliver_report, deliver_table
        from ...framework.grid_layers import deliver_problems, read_grid
        from ...framework.report_floods import flooded_in_condition, scenario_in_condition
        from ...outputs.reports import recovery as reports
        from ...outputs.reports.grid import problems_sections
        from ...outputs.styles import recovery as looks

        part = run.progress.part
        settings = RecoverySettings(
            damage=Damage(run.choice(g.DAMAGE)),
            outage_h=run.optional_number(g.OUTAGE_HOURS),
            missing=Missing(run.choice(p.MISSING)),
            **f.limit_settings(run),
            **r.recovery_settings(run),
        )
        layers = read_grid(run, part(0, 0.15))
        grid, condition = layers.grid, run.text(failures.FAILED)
        failed = failures.read_conditions(run, layers, part(0.15, 0.2))
        result = recovery(
            grid,
            failed.stations,
            settings,
            failed_sources=failed.sources,
            scenario=scenario_in_condition(condition),
            progress=part(0.2, 0.8),
        )
        run.log(result.remarks)

        sections = []
        if run.wants_report:
            flooded = flooded_in_condition(run, layers.stations, condition)
            sections = reports.sections(grid, result, flooded, part(0.8, 0.85))
        stations = result.stations.with_notes(failed.notes)
        step = Step(self.ID, stations, looks.station_views(stations))
        totals, problems = result.totals, grid.problems
        return {
            **deliver_problems(run, problems, part(0.85, 0.86)),
            **deliver_table(run, CURVE, result.curve, part(0.86, 0.87)),
            **deliver_table(
                run, CREW_LISTS, result.crew_lists, part(0.87, 0.88), [looks.crew_view(result)]
            ),
            **deliver_layer(run, p.OUTPUT, layers.stations, [step], part(0.88, 1)),
            **deliver_report(
                run, reports.finding(grid, result), [*sections, *problems_sections(problems)]
            ),
            "CUSTOMER_HOURS": totals.customer_hours,
            "PRIORITY_CUSTOMER_HOURS": totals.by_priority.customer_hours,
            "LAST_HOUR": totals.last_h,
            f.LIMITS_CHECK: totals.limits,
            g.PROBLEM_COUNT: problems.row_count,
        }
