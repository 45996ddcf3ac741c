"""The result tables of a protection plan."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..grid.fields import COST, NET_VALUE
from ..i18n import Phrase
from ..remarks import Notes
from ..tables.fields import ResultField
from ..tables.results import ResultTable
from .assessment import Assessment
from .choice import Upgrades
from .measures import NO_MEASURE, Measure
from .periods import ReturnPeriods
from .plans import ProtectionPlan, risk_after

MEASURE = ResultField("measure", Phrase("Measure"), kind=str)
BENEFIT = ResultField("benefit", Phrase("Benefit (€)"), unit="€")
EUR_BEFORE = ResultField("eur_before", Phrase("Loss a year, before (€)"), unit="€/a")
EUR_AFTER = ResultField("eur_after", Phrase("Loss a year, after (€)"), unit="€/a")
CHANCE_BEFORE = ResultField("p_before", Phrase("Yearly chance of failure, before"), unit="1/a")
CHANCE_AFTER = ResultField("p_after", Phrase("Yearly chance of failure, after"), unit="1/a")
RISK_AFTER = ResultField("newrisk_N", Phrase("Risk after: {scenario}"))
CLASS_AFTER = ResultField("newcls_N", Phrase("Risk class after: {scenario}"), kind=int)
IN_EUROS = (COST, BENEFIT, NET_VALUE, EUR_BEFORE, EUR_AFTER)
OF_STATIONS = (MEASURE, *IN_EUROS, CHANCE_BEFORE, CHANCE_AFTER, RISK_AFTER, CLASS_AFTER)

BUDGET = ResultField("budget", Phrase("Budget (€)"), unit="€")
OF_CURVE = (BUDGET, BENEFIT, NET_VALUE)


def station_table(
    plan: ProtectionPlan,
    assessment: Assessment,
    measures: Sequence[Measure],
    periods: ReturnPeriods,
    notes: Notes,
) -> ResultTable:
    """A station whose loss is unknown gets an empty measure, since it may well need one."""
    names = np.array([*(measure.name for measure in measures), NO_MEASURE])
    columns: dict[ResultField, Any] = {
        MEASURE: np.where(np.isnan(plan.benefit_eur), "", names[plan.measure]),
        COST: plan.cost_eur,
        BENEFIT: plan.benefit_eur,
        NET_VALUE: plan.benefit_eur - plan.cost_eur,
        EUR_BEFORE: plan.eur_before,
        EUR_AFTER: plan.eur_after,
        CHANCE_BEFORE: periods.yearly_mean(assessment.exposure),
        CHANCE_AFTER: periods.yearly_mean(plan.exposure_after),
    }
    if assessment.has_risk:
        after = risk_after(assessment, plan, measures)
        scenarios = zip(assessment.scenarios, after.index, after.classes)
        for number, (name, index, classes) in enumerate(scenarios, 1):
            columns[RISK_AFTER.numbered(number, scenario=name)] = index
            columns[CLASS_AFTER.numbered(number, scenario=name)] = classes
    return ResultTable(columns, notes)


def budget_curve(upgrades: Upgrades) -> ResultTable:
    """The plans that are each the best for their cost, from doing nothing to all that pays."""
    budget = np.r_[0, np.cumsum(upgrades.cost)]
    benefit = budget + np.r_[0, np.cumsum(upgrades.value)]
    return ResultTable({BUDGET: budget, BENEFIT: benefit, NET_VALUE: benefit - budget})
