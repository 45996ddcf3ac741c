"""The plan at a glance: its figures, its list, and the curve on which the budget is set."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..grid.fields import COST
from ..i18n import plural, tr
from ..planning import plan_fields
from ..planning.measure_titles import measure_title
from ..planning.plan_results import ProtectionResult
from ..remarks import Remarks
from ..risk.fields import PRIORITY
from . import fields
from .key_figures import NO_FIGURE, KeyFigure, key_figures, marked
from .measure_trials import planned_measure
from .quantities import UNKNOWN_FIGURE, count_text, euros_text
from .results import StudyResults
from .station_states import scenario_states, yearly_loss_eur
from .station_story import sentences

_LEADING = 10  # So many stations at the top of the ranking are listed even without a measure.
_MOST_POINTS = 400
_LEAST_RANGE_EUR = 10_000


@dataclass(frozen=True)
class BenefitCurve:
    """The best benefit for each budget, from the forced measures to all that pays.

    Attributes:
        most_eur: A round budget at the end of the scale.
        step_eur: A round step, of which 100 to 1,000 make up the scale.
    """

    budget_eur: Floats
    benefit_eur: Floats
    most_eur: float
    step_eur: float

    @classmethod
    def of(cls, plan: ProtectionResult) -> BenefitCurve:
        budget_eur, benefit_eur = plan.curve[plan_fields.BUDGET], plan.curve[plan_fields.BENEFIT]
        shown = np.unique(np.linspace(0, len(budget_eur) - 1, _MOST_POINTS).round().astype(int))
        reach_eur = max(1.1 * budget_eur[-1], plan.budget_eur, _LEAST_RANGE_EUR)
        step_eur = 10.0 ** (math.floor(math.log10(reach_eur)) - 2)
        return cls(
            budget_eur=budget_eur[shown],
            benefit_eur=benefit_eur[shown],
            most_eur=10 * step_eur * math.ceil(round(reach_eur / (10 * step_eur), 9)),
            step_eur=step_eur,
        )

    @property
    def caption(self) -> str:
        return tr(
            "All that pays: {budget}, avoiding {benefit}",
            budget=euros_text(self.budget_eur[-1]),
            benefit=euros_text(self.benefit_eur[-1]),
        )


@dataclass(frozen=True)
class PlanList:
    """By priority: the stations with a measure or an exclusion, and the leading ones at risk."""

    results: StudyResults
    plan: ProtectionResult
    rows: Ints

    @classmethod
    def of(cls, results: StudyResults, plan: ProtectionResult) -> PlanList:
        priority, reason = results.risk.stations[PRIORITY], plan.stations[plan_fields.REASON]
        listed = np.isin(reason, [plan_fields.CHOSEN, plan_fields.FORCED, plan_fields.EXCLUDED])
        listed |= (priority <= _LEADING) & (reason != plan_fields.NOT_AT_RISK)
        if results.study.plan is not None:
            listed[list(results.keys.by_row(results.study.plan.excluded, "", Remarks()))] = True
        rows = np.flatnonzero(listed)
        return cls(results, plan, rows[np.argsort(priority[rows], kind="stable")])

    @staticmethod
    def headings() -> list[str]:
        return [tr("Prio"), tr("Station"), tr("Measure"), tr("Cost"), tr("Benefit")]

    def has_measure(self, row: int) -> bool:
        return planned_measure(self.results, row) is not None

    def is_forced(self, row: int) -> bool:
        return bool(self.plan.stations[plan_fields.REASON][row] == plan_fields.FORCED)

    def cells(self, row: int, name: str) -> list[str]:
        stations = self.plan.stations
        rank = count_text(self.results.risk.stations[PRIORITY][row])
        if (measure := planned_measure(self.results, row)) is None:
            return [rank, name, _why_none(str(stations[plan_fields.REASON][row])), "", ""]
        cost = euros_text(stations[COST][row], exact=True)
        benefit = euros_text(stations[plan_fields.BENEFIT][row])
        return [rank, name, measure_title(measure), cost, benefit]


class LatestPlan:
    """The last results that had a plan, to be shown as out of date until the next plan is chosen.

    They are dropped once their rows or scenarios are no longer those of the newest results.
    """

    def __init__(self) -> None:
        self.results: StudyResults | None = None

    def take(self, newest: StudyResults) -> None:
        old = self.results
        if newest.plan is not None:
            self.results = newest
        elif old is not None and (
            newest.study.plan is None
            or why_no_plan(newest)
            or old.keys is not newest.keys
            or old.exposure.scenarios != newest.exposure.scenarios
        ):
            self.results = None


def why_no_plan(results: StudyResults) -> str:
    """What to add before a budget is of use; empty if nothing."""
    if results.loss is None:
        return tr("For a plan, give each scenario its return period on the page “Data”.")
    if yearly_loss_eur(results) is None:
        return tr("For a plan, give the cost of a repair on the page “Data”.")
    return ""


def plan_benefit_eur(plan: ProtectionResult) -> float:
    """With a grid, that of all measures together. NaN if that of each of them is unknown."""
    is_planned = np.isin(
        plan.stations[plan_fields.REASON], [plan_fields.CHOSEN, plan_fields.FORCED]
    )
    if is_planned.any() and np.isnan(plan.stations[plan_fields.BENEFIT][is_planned]).all():
        return math.nan
    checked_eur = plan.totals.checked_benefit_eur
    return plan.totals.benefit_eur if math.isnan(checked_eur) else checked_eur


def plan_figures(results: StudyResults, plan: ProtectionResult, scenario: int) -> list[KeyFigure]:
    """The cost and the benefit, and the yearly loss and the failing stations before and after."""
    years = float(results.study.plan.settings.years) if results.study.plan else math.nan
    after_eur = math.nan
    if not math.isnan(plan.yearly_eur):
        after_eur = float(np.nansum(plan.stations[plan_fields.EUR_AFTER]))
    changes = [
        [UNKNOWN_FIGURE if own is None else count_text(own) for own in counts]
        for counts in zip(plan.failing.by_scenario, plan.failing_after.by_scenario)
    ]
    before, after = changes[scenario]
    of_all = "; ".join(
        f"{name}: {old} → {new}" for name, (old, new) in zip(plan.scenarios, changes)
    )
    return [
        KeyFigure(
            plural(plan.totals.chosen, "for one measure", "for {count} measures"),
            euros_text(plan.totals.cost_eur, exact=True),
        ),
        KeyFigure(
            tr("loss avoided in {years} years", years=years),
            euros_text(plan_benefit_eur(plan)),
            tr("Discounted to today."),
        ),
        KeyFigure(
            tr("loss a year, instead of {before}", before=euros_text(plan.yearly_eur)),
            euros_text(after_eur),
        ),
        KeyFigure(
            tr("failing, instead of {before}", before=before),
            after,
            sentences(tr("The stations that are likely to fail in the chosen scenario."), of_all),
        ),
    ]


def supply_figures(results: StudyResults, scenario: int) -> list[KeyFigure]:
    """The customers and the critical facilities without power, with the plan and without it.

    They are marked as on the page Results. One for which the study lacks the data is left out.
    """
    if (after := results.figures_after) is None:
        return []
    states = scenario_states(results, scenario)
    _, customers, facilities, _ = key_figures(results, scenario, states)
    labels = {
        fields.DARK_CUSTOMERS: (
            customers,
            tr("customers without power, instead of {before}", before=customers.value),
        ),
        fields.DARK_FACILITIES: (
            facilities,
            tr("critical facilities without power, instead of {before}", before=facilities.value),
        ),
    }
    figures = []
    for field, (before, label) in labels.items():
        if before.value == NO_FIGURE:
            continue
        changes = zip(results.exposure.scenarios, results.figures[field], after[field])
        of_all = "; ".join(
            f"{name}: {count_text(old)} → {count_text(new)}" for name, old, new in changes
        )
        # A measure can uncover a gap: a station that was surely cut off may now hang on an unknown.
        is_least = before.value.startswith("≥") or bool(after[fields.UNKNOWN][scenario])
        is_rough = before.value.startswith("≈")
        value = marked(count_text(after[field][scenario]), is_rough=is_rough, is_least=is_least)
        figures.append(KeyFigure(label, value, sentences(before.remark, of_all)))
    return figures


def plan_caveats(results: StudyResults, plan: ProtectionResult) -> str:
    """What must be read with the figures; empty if nothing."""
    totals, said = plan.totals, []
    if results.study.plan is not None and results.study.plan.measures is None:
        said.append(tr("The measures and their costs are illustrative."))
    if results.prepared is not None and results.prepared.cascades is not None:
        said.append(tr("Here the loss includes the stations that are cut off."))
    if (excess_eur := totals.cost_eur - plan.budget_eur) >= 0.5:
        excess = euros_text(excess_eur, exact=True)
        said.append(tr("The forced measures exceed the budget by {euros}.", euros=excess))
    if plan.curve.row_count == 1 and not totals.forced:
        said.append(tr("No measure pays, whatever the budget."))
    if euros_text(plan_benefit_eur(plan)) != (summed := euros_text(totals.benefit_eur)):
        said.append(tr("Taken one by one, the benefits add up to {euros}.", euros=summed))
    if any(own is not None for own in results.exposure.verdicts):
        said.append(tr("This takes one depth for each depth class."))
    if totals.unknown:
        said.append(
            plural(
                totals.unknown,
                "The figures lack one station whose loss is unknown.",
                "The figures lack {spelled} stations whose loss is unknown.",
            )
        )
    return sentences(*said)


def _why_none(reason: str) -> str:
    return {
        plan_fields.UNKNOWN_LOSS: tr("loss unknown"),
        plan_fields.NOT_AT_RISK: tr("not at risk"),
        plan_fields.NONE_FOR_TYPE: tr("none possible"),
        plan_fields.OVER_BUDGET: tr("beyond the budget"),
        plan_fields.NO_GAIN_IN_GRID: tr("no gain in the grid"),
        plan_fields.EXCLUDED: tr("ruled out"),
        plan_fields.TOO_DEEP: tr("water too deep"),
        plan_fields.DOES_NOT_PAY: tr("does not pay"),
    }.get(reason, tr("no measure"))
