"""The page Plan: the budget, what it buys, and the planner's own say at single stations."""

from __future__ import annotations

from ...core.i18n import tr
from ...core.study import plan_overview
from ...core.study.measure_trials import plan_text
from ...core.study.plan_overview import BenefitCurve, LatestPlan, PlanList
from ...core.study.results import StudyResults
from ...core.study.station_edits import with_budget
from ..editor.widgets import button, column, label, row, show_value, spin_box
from .budget_slider import BudgetSlider
from .map_boxes import ScenarioBox, ThemeBox
from .measure_rules import MeasureRules
from .page_parts import (
    FigureTiles,
    StudyPage,
    holding,
    paragraph,
    say,
    scrolling,
)
from .plan_model import PlanModel
from .session import StudySession
from .station_table import StationTable

_MOST_EUR = 1e10


class PlanPage(StudyPage):
    def __init__(self, session: StudySession) -> None:
        super().__init__(session)
        self._latest = LatestPlan()
        self.budget = spin_box(0, _MOST_EUR, 1000, decimals=0)
        self.budget.setSuffix(" €")
        self.budget.setGroupSeparatorShown(True)
        self.start = button(tr("Make a plan"), lambda: self._set_budget(self.budget.value()))
        self.waiting = paragraph()
        self.scenario, self.theme = ScenarioBox(session), ThemeBox(session)
        self.curve = BudgetSlider()
        self.figures, self.effects = FigureTiles(3), FigureTiles(3)
        self.caveats, self.reason = paragraph(), paragraph()
        self.model = PlanModel(self)
        self.table = StationTable(self.model, session)
        self.rules = MeasureRules(session)

        self.budget.valueChanged.connect(self._set_budget)
        self.curve.budgetSet.connect(self._set_budget)
        self.curve.budgetMoved.connect(lambda euros: show_value(self.budget, euros))
        session.studyChanged.connect(self._show_budget)
        session.scenarioChanged.connect(self.refresh)
        session.stationChanged.connect(self._show_station)
        self._arrange()
        self._show_budget()

    def _arrange(self) -> None:
        caption = label(tr("Budget"))
        caption.setBuddy(self.budget)
        self.body = holding(
            column(
                self.curve,
                self.figures,
                row((self.scenario, 1), (self.theme, 1)),
                self.effects,
                self.caveats,
                (self.table, 1),
                self.rules,
                self.reason,
            ),
            margin=0,
        )
        top = row(caption, self.budget, self.start, None)
        layout = column(top, self.waiting, (self.body, 1))
        layout.addStretch(0)
        self.set_content(scrolling(layout))

    def fill(self, results: StudyResults) -> str:
        self._latest.take(results)
        if lack := plan_overview.why_no_plan(results):
            return lack
        planned = self._latest.results
        self.body.setVisible(planned is not None)
        if planned is None or (plan := planned.plan) is None:
            self._say_what_is_awaited(results)
            return ""
        say(self.waiting, "")
        self.curve.show_curve(BenefitCurve.of(plan), plan.totals.cost_eur, plan.totals.benefit_eur)
        scenario = self.session.scenario
        *of_money, failing = plan_overview.plan_figures(planned, plan, scenario)
        self.figures.show_figures(of_money)
        self.effects.show_figures([failing, *plan_overview.supply_figures(planned, scenario)])
        say(self.caveats, plan_overview.plan_caveats(planned, plan))
        self.model.show_list(PlanList.of(planned, plan), self.session.names.names)
        for widget in (self.figures, self.effects, self.caveats, self.table, self.reason):
            widget.setEnabled(planned is results)
        self._show_station()
        return ""

    def _say_what_is_awaited(self, results: StudyResults) -> None:
        text = tr("The measures have not been appraised yet.")
        if results.study.plan is None:
            text = tr(
                "Give a budget to get the measures that avoid the most loss. With 0 € you see what "
                "each budget would achieve."
            )
        say(self.waiting, text)

    def _show_budget(self) -> None:
        plan = self.session.study and self.session.study.plan
        self.start.setVisible(not plan)
        show_value(self.budget, plan.budget_eur if plan else 0)
        self.curve.show_budget(plan.budget_eur if plan else 0)

    def _set_budget(self, budget_eur: float) -> None:
        if self.session.study is not None:
            self.session.edit(with_budget(self.session.study, budget_eur))

    def _show_station(self) -> None:
        planned, station = self._latest.results, self.session.station
        if planned is None:
            return
        self.rules.show_station(planned, station)
        if station is None:
            self.reason.setText(tr("Pick a station to force or exclude a measure there."))
        else:
            self.reason.setText(
                f"{self.session.names.names[station]}: {plan_text(planned, station)}"
            )
