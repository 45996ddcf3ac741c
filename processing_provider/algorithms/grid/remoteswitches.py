"""`gridrisk:remoteswitches`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.grid import fields, remote_fields
from ....core.grid.caveats import limits_help
from ....core.grid.settings import RemoteSwitchSettings
from ....core.i18n import tr
from ....core.remarks import Remarks
from ...framework import flow_parameters as f
from ...framework import forecast_parameters as future
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ...framework.run import Run

COUNT, COST, SELECTION = "COUNT", "COST", "SELECTION"
CANDIDATES, OUTPUT_SWITCHES = "CANDIDATES", "OUTPUT_SWITCHES"
_ONLY_THOSE_THAT_PAY = 1


class RemoteSwitchesAlgorithm(Algorithm):
    ID, GROUP = "remoteswitches", "grid"
    RESULTS: ClassVar = {
        p.OUTPUT: remote_fields.OF_STATIONS,
        g.OUTPUT_LINES: fields.OF_LINE_FAULTS,
        OUTPUT_SWITCHES: remote_fields.OF_SWITCHES,
        g.PROBLEMS: fields.OF_PROBLEMS,
    }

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
            limits_help(),
            tr(
                "Each candidate gets pick (the step at which it was chosen), cost, alone_mwh, and "
                "its yearly savings saved_mwh, saved_min (SAIDI) and saved_eur, with npv and "
                "payback (the year). For a chosen switch these come on top of the earlier picks; "
                "for the others they are for that switch alone. The stations get their reliability "
                "with the plan, and change_min."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        cost = tr(
            "The default is a published price of 2025 for an air-insulated switch. That for a bay "
            "of SF6 switchgear is 14,000."
        )
        limits = RemoteSwitchSettings.limits
        further = [
            p.usual_field(
                fields.SWITCH_COST_FIELD, tr("For switches with their own."), parent=g.SWITCHES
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
            p.setting(
                g.BUDGET, tr("Budget (€)"), tr("The most that may be spent."), limits("budget_eur")
            ),
            p.setting(COST, tr("Cost of a switch (€)"), cost, limits("cost_eur")),
            p.setting(
                COUNT,
                tr("Most switches"),
                tr("0 sets no limit but the budget."),
                limits("most_switches"),
            ),
            p.choice(
                SELECTION,
                tr("Choose"),
                tr("At the value of lost load of households, few switches pay for themselves."),
                [tr("The best that the budget allows"), tr("Only those that pay")],
            ),
            *g.economics(RemoteSwitchSettings),
            *g.failure_data(),
            *g.loads(),
            *g.switching_times(),
            *f.limits_choice(),
            *map(p.advanced, further),
            *future.forecast(),
            *f.flow(),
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
        own = g.numbers(
            {
                "CHOSEN": tr("Switches chosen"),
                "TOTAL_COST": fields.COST.label,
                "SAVED_MWH": remote_fields.SAVED_MWH.label,
                "SAVED_SAIDI": remote_fields.SAVED_MINUTES.label,
                "NPV": fields.NET_VALUE.label,
            }
        )
        return [*own, *f.yearly_outputs()]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.grid.analyses import remote_switches as analysis
        from ...framework.delivery import Step, deliver_table
        from ...framework.grid_layers import deliver_grid, fault_settings, read_grid
        from ...outputs.reports import remote_switches as reports
        from ...outputs.styles import grid as looks

        part = run.progress.part
        layers = read_grid(run, part(0, 0.1))
        candidates = None
        if layers.switches:
            of_expression = Remarks()
            candidates = run.condition(CANDIDATES, layers.switches, of_expression, part(0.1, 0.1))
            run.log(of_expression)
        settings = RemoteSwitchSettings(
            **fault_settings(run),
            budget_eur=run.number(g.BUDGET),
            cost_eur=run.number(COST),
            most_switches=run.integer(COUNT),
            must_pay=run.choice(SELECTION) == _ONLY_THOSE_THAT_PAY,
            voll_eur_mwh=run.optional_number(g.VOLL),
            discount_percent=run.number(g.DISCOUNT),
            years=run.integer(g.YEARS),
            growth=future.read_growth(run),
        )
        result = analysis.remote_switches(
            layers.grid,
            settings,
            candidates=candidates,
            load_cases=future.read_cases(run),
            progress=part(0.1, 0.85),
        )
        run.log(result.remarks)

        sections = (
            reports.sections(layers.grid, result, part(0.85, 0.88)) if run.wants_report else []
        )
        switch_views = looks.pick_views(result.switches)
        totals = result.totals
        return {
            **deliver_table(run, OUTPUT_SWITCHES, result.switches, part(0.88, 0.9), switch_views),
            **deliver_grid(
                run,
                layers,
                stations=Step(self.ID, result.stations, [looks.change_view(remote_fields.CHANGE)]),
                lines=Step(self.ID, result.lines, looks.line_fault_views(result.lines)),
                finding=reports.finding(result),
                sections=sections,
                progress=part(0.9, 1),
            ),
            "CHOSEN": totals.chosen,
            "TOTAL_COST": totals.cost_eur,
            "SAVED_MWH": totals.saved_mwh,
            "SAVED_SAIDI": totals.saved_saidi,
            "NPV": totals.npv_eur,
            **f.yearly_results(result.limits),
        }
