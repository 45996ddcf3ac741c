"""`gridrisk:protect`"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingContext, QgsProcessingOutputDefinition

from ....core.grid import fields
from ....core.i18n import tr
from ....core.planning import Damage, ProtectionSettings, plan_fields
from ....core.planning.measure_titles import translated_measures
from ....core.risk.fields import TYPE_FIELD
from ...framework import flow_parameters as f
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm
from ...framework.editable_table import EditableTable
from . import shared_parameters as shared

if TYPE_CHECKING:
    from ...framework.run import Run

TIME_LIMIT, DRAWS, LIMIT_EUR = "TIME_LIMIT", "DRAWS", "LIMIT_EUR"
CHOICE = "CHOICE"
_IN_THE_GRID = 1  # A position among its choices.
_MEASURES = EditableTable(
    matrix="MEASURE_TABLE",
    layer="MEASURES",
    fields=plan_fields.MEASURE_FIELDS,
    default=plan_fields.ILLUSTRATIVE,
    translated=translated_measures,
)


class ProtectAlgorithm(Algorithm):
    ID, GROUP = "protect", "planning"
    RESULTS: ClassVar = {
        p.OUTPUT: plan_fields.OF_STATIONS,
        shared.CURVE: plan_fields.OF_CURVE,
        g.PROBLEMS: fields.OF_PROBLEMS,
    }

    def displayName(self) -> str:
        return tr("Protection plan")

    def description(self) -> list[str]:
        return [
            tr(
                "Chooses the measures that avoid the most loss, net of their cost, within a budget."
            ),
            tr(
                "It needs to know what a failure costs: give the repair cost, or the outage "
                "duration and the value of lost load, or all three. Fields of the stations may "
                "stand in for them."
            ),
            tr(
                "Each station gets at most one measure, and none that does not pay unless it is "
                "forced. The plan is proven best, unless the time limit stops the search; the log "
                "then says how much better another could be."
            ),
            tr(
                "With lines and sources, the load behind a station counts too. Such savings do not "
                "add up, so the plan is then no longer proven best, and its benefit is checked "
                "with the outage engine. For a better plan, let the measures be chosen together in "
                "the grid."
            ),
            tr(
                "Results: measure, the reason for it or for none, cost, benefit (the discounted "
                "loss avoided), npv, the yearly loss eur_before and eur_after, the yearly chance "
                "of failure p_before and p_after, and per scenario N the risk afterwards, "
                "newrisk_N and newcls_N."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        budget = p.optional_number(
            g.BUDGET, tr("Budget (€)"), tr("The most that may be spent."), decimals=0
        )
        time_limit = p.setting(
            TIME_LIMIT,
            tr("Time limit (s)"),
            tr("For the search for the best plan."),
            ProtectionSettings.limits("time_limit_s"),
        )
        curve = tr("The best benefit for each budget at which a further measure fits.")
        return [
            shared.assessed_layer(),
            p.required(budget),
            *_measure_parameters(),
            *_loss_parameters(),
            *g.horizon(ProtectionSettings),
            shared.assessed_model(),
            p.advanced(time_limit),
            *map(p.advanced, _grid_parameters()),
            p.seed(),
            p.name_field(),
            p.decimal_mark(),
            p.output(tr("Protection plan")),
            p.sink(shared.CURVE, tr("Benefit against budget"), curve, optional=True),
            g.problems_output(by_default=False),
            p.report(by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        own = p.numbers(
            {
                "CHOSEN": tr("Stations protected"),
                "TOTAL_COST": fields.COST.label,
                "BENEFIT": plan_fields.BENEFIT.label,
                "CHECKED_BENEFIT": tr("Benefit, checked with the grid (€)"),
                "NPV": fields.NET_VALUE.label,
                "GAP": tr("Most that another plan could gain (€)"),
            }
        )
        return [*own, *f.limit_outputs({LIMIT_EUR: tr("Yearly loss due to the limits (€)")})]

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Without any cost the dialog does not start a run, which could only fail."""
        from ....core.planning.stakes import nothing_at_stake_text
        from .losses import surely_lacks_costs

        is_valid, problem = super().checkParameterValues(parameters, context)
        if is_valid and surely_lacks_costs(parameters, context):
            return False, nothing_at_stake_text()
        return is_valid, problem

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.planning import protect
        from ....core.risk.analyses import exposure_field_names
        from ...framework.delivery import Step, deliver_layer, deliver_report, deliver_table
        from ...framework.grid_layers import deliver_problems, read_grid
        from ...framework.provenance import read_model
        from ...framework.report_floods import flooded_earlier
        from ...outputs.reports import protection as reports
        from ...outputs.reports.plan_tables import measure_in_words
        from ...outputs.styles import planning as looks
        from . import losses

        part = run.progress.part
        stations = run.table(p.INPUT, part(0, 0.05))
        scenarios = exposure_field_names(stations)
        periods = losses.return_periods(run, stations, scenarios)
        settings = ProtectionSettings(
            **losses.loss_settings(run),
            model=read_model(run, stations, builds_on=True).model,
            discount_percent=run.number(g.DISCOUNT),
            years=run.integer(g.YEARS),
            time_limit_s=run.number(TIME_LIMIT),
        )
        budget_eur = run.number(g.BUDGET)
        measures = _MEASURES.read(run, measure_in_words)
        grid = None
        if run.given(g.LINES) or run.given(g.SOURCES):
            grid = read_grid(run, part(0.05, 0.15), timed=False, stations=stations).grid
            settings = replace(
                settings,
                damage=Damage(run.choice(g.DAMAGE)),
                draws=run.integer(DRAWS),
                seed=run.integer(p.SEED),
                choose_in_grid=run.choice(CHOICE) == _IN_THE_GRID,
                **f.limit_settings(run),
            )
        result = protect(
            stations,
            periods,
            budget_eur,
            settings,
            measures=measures,
            grid=grid,
            progress=part(0.15, 0.8),
        )
        run.log(result.remarks)

        step = Step(
            name=self.ID,
            results=result.stations,
            views=looks.plan_views(result),
            tip=looks.plan_tip(result),
            basis=losses.loss_basis(scenarios, periods),
        )
        sections = []
        if run.wants_report:
            flooded = flooded_earlier(run, stations, scenarios, return_periods=periods)
            sections = reports.sections(flooded, result, part(0.8, 0.87))
        written = deliver_table(run, shared.CURVE, result.curve, part(0.87, 0.88))
        if grid is not None:
            written.update(deliver_problems(run, grid.problems, part(0.88, 0.9)))
        totals = result.totals
        return {
            **written,
            **deliver_layer(run, p.OUTPUT, stations, [step], part(0.9, 1)),
            **deliver_report(run, reports.finding(result), sections),
            "CHOSEN": totals.chosen,
            "TOTAL_COST": totals.cost_eur,
            "BENEFIT": totals.benefit_eur,
            "CHECKED_BENEFIT": totals.checked_benefit_eur,
            "NPV": totals.npv_eur,
            "GAP": totals.gap_eur,
            f.LIMITS_CHECK: totals.limits,
            LIMIT_EUR: totals.limit_eur,
        }


def _measure_parameters() -> list[p.Parameter]:
    headers = [tr("Name"), tr("Kind"), tr("Height (cm)"), tr("Station type"), tr("Cost (€)")]
    help_text = tr(
        "The costs here are illustrative: enter your own. The kind is raise (by the height), seal "
        "(up to it) or replace (by a station with that threshold). A row for a station type "
        "overrides the row for all, and rules the measure out if it has no cost."
    )
    forced = tr(
        "The name of the measure that a station must get, even if it does not pay or exceeds the "
        "budget."
    )
    excluded = tr(
        "The names of the measures that a station must not get, separated by semicolons, or “all”."
    )
    return [
        *_MEASURES.parameters(tr("Measures"), tr("Measures from a table"), headers, help_text),
        p.advanced(p.field_for(TYPE_FIELD, tr("For the costs by station type."))),
        p.advanced(p.usual_field(plan_fields.FORCED_FIELD, forced)),
        p.advanced(p.usual_field(plan_fields.EXCLUDED_FIELD, excluded)),
    ]


def _loss_parameters() -> list[p.Parameter]:
    """QGIS marks each as optional, so a label says that a plan needs one or the other."""
    parameters = shared.losses()
    (cost,) = (own for own in parameters if own.name() == shared.COST)
    cost.setDescription(tr("Repair cost (€; give this, the next two, or all three)"))
    return parameters


def _grid_parameters() -> list[p.Parameter]:
    """The grid is optional, and its stations are the assessed ones."""
    draws = tr("For each scenario, in the check with the grid.")
    choice = p.choice(
        CHOICE,
        tr("Choice of measures"),
        tr(
            "Choosing together finds measures that pay only together, and spares those that others "
            "make needless. It takes longer. A station's benefit is then its share of the plan's."
        ),
        [tr("Station by station"), tr("Together in the grid")],
    )
    return [
        *(own for own in g.network(optional=True) if own.name() != g.STATIONS),
        choice,
        g.damage(),
        p.setting(DRAWS, tr("Draws"), draws, ProtectionSettings.limits("draws")),
        *f.limits_choice(),
        p.usual_field(fields.PEAK_FIELD, tr("For the load flow; without a value, the mean load.")),
        *f.flow(stations=p.INPUT),
        *g.topology(),
    ]
