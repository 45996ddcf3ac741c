"""The result tables of a protection plan."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Labels
from ..grid.fields import COST, NET_VALUE
from ..remarks import Notes
from ..tables.fields import ResultField
from ..tables.results import ResultTable
from . import plan_fields
from .assessment import Assessment
from .choice import NOTHING
from .measures import NO_MEASURE, Measure
from .periods import ReturnPeriods
from .plans import ProtectionPlan, risk_after
from .selection import Selection


def station_table(
    plan: ProtectionPlan,
    reasons: Labels,
    assessment: Assessment,
    measures: Sequence[Measure],
    periods: ReturnPeriods,
    notes: Notes,
) -> ResultTable:
    """A station whose loss is unknown gets an empty measure, since it may well need one."""
    names = np.array([*(measure.name for measure in measures), NO_MEASURE])
    is_open = np.isnan(plan.benefit_eur) & (plan.measure == NOTHING)
    columns: dict[ResultField, Any] = {
        plan_fields.MEASURE: np.where(is_open, "", names[plan.measure]),
        plan_fields.REASON: reasons,
        COST: plan.cost_eur,
        plan_fields.BENEFIT: plan.benefit_eur,
        NET_VALUE: plan.benefit_eur - plan.cost_eur,
        plan_fields.EUR_BEFORE: plan.eur_before,
        plan_fields.EUR_AFTER: plan.eur_after,
        plan_fields.CHANCE_BEFORE: periods.yearly_mean(assessment.exposure),
        plan_fields.CHANCE_AFTER: periods.yearly_mean(plan.exposure_after),
    }
    if assessment.has_risk:
        after = risk_after(assessment, plan, measures)
        scenarios = zip(assessment.scenarios, after.index, after.classes)
        for number, (name, index, classes) in enumerate(scenarios, 1):
            columns[plan_fields.RISK_AFTER.numbered(number, scenario=name)] = index
            columns[plan_fields.CLASS_AFTER.numbered(number, scenario=name)] = classes
    return ResultTable(columns, notes)


def budget_curve(selection: Selection) -> ResultTable:
    """The plans that are each the best for their cost, from what is forced to all that pays."""
    spent = np.r_[0, np.cumsum(selection.upgrades.cost)]
    budget = selection.forced_eur + spent
    benefit = selection.forced_benefit_eur + spent + np.r_[0, np.cumsum(selection.upgrades.value)]
    return ResultTable(
        {plan_fields.BUDGET: budget, plan_fields.BENEFIT: benefit, NET_VALUE: benefit - budget}
    )
