"""How the results of the planning analyses look."""

from __future__ import annotations

from dataclasses import replace
from itertools import cycle

from ....core.i18n import Phrase, tr
from ....core.planning import loss_fields, plan_fields, ranking, ranking_fields
from ....core.planning.measure_titles import measure_title
from ....core.planning.measures import NO_MEASURE
from ....core.planning.plan_results import ProtectionResult
from ....core.risk.fields import RISK_CLASS
from ....core.tables.results import ResultTable
from .grid import BLUE, GREEN, ORANGE, PINK, RED, SKY
from .views import RISK_COLOURS, Cell, Value, View, class_view, label_view, range_view, scaled_view

_MEASURE_COLOURS = (RED, ORANGE, GREEN, PINK, BLUE, SKY)
_CLASS_BEFORE = replace(RISK_CLASS, phrase=Phrase("Risk class before: {scenario}"))


def loss_views(stations: ResultTable) -> list[View]:
    """The loss in euros, if there is one, and the chance of failure."""
    chance = range_view(
        loss_fields.YEARLY[loss_fields.FAILURES], RISK_COLOURS, (0.0001, 0.001, 0.01)
    )
    euros = loss_fields.YEARLY[loss_fields.TOTAL_EUR]
    if euros.name not in stations:
        return [chance]
    return [scaled_view(stations, euros, RISK_COLOURS), chance]


def verdict_view() -> View:
    low, medium, _, high = RISK_COLOURS
    looks = {
        ranking.URGENT: (tr("urgent whatever you assume"), high),
        ranking.DEPENDS: (tr("depends on the weights and other assumptions"), medium),
        ranking.NOT_URGENT: (tr("not urgent"), low),
    }
    return label_view(ranking_fields.VERDICT, looks, ranking.NOT_URGENT, unknown=tr("not assessed"))


def ranking_views(stations: ResultTable) -> list[View]:
    top_share = range_view(
        stations.field(ranking_fields.TOP_SHARE), RISK_COLOURS, (0.05, 0.5, 0.95)
    )
    return [verdict_view(), top_share]


def ranking_tip(stations: ResultTable) -> list[list[Cell]]:
    best, worst = Value(ranking_fields.BEST_RANK.name, 0), Value(ranking_fields.WORST_RANK.name, 0)
    return [
        [ranking_fields.VERDICT.label, Value(ranking_fields.VERDICT.name, view=verdict_view())],
        [tr("Rank"), best, "–", worst],
        [stations.field(ranking_fields.TOP_SHARE).label, Value(ranking_fields.TOP_SHARE.name)],
    ]


def measure_view(result: ProtectionResult) -> View:
    colours = zip(result.measure_names, cycle(_MEASURE_COLOURS))
    looks = {name: (measure_title(name), colour) for name, colour in colours}
    looks[NO_MEASURE] = (tr("no measure"), "#f4f1e6")
    return label_view(plan_fields.MEASURE, looks, NO_MEASURE, unknown=tr("not assessed"))


def class_views(result: ProtectionResult, number: int) -> tuple[View, View]:
    """The risk classes in this scenario, before and after the plan."""
    name = result.scenarios[number - 1]
    before = _CLASS_BEFORE.numbered(number, scenario=name)
    return class_view(before), class_view(plan_fields.CLASS_AFTER.numbered(number, scenario=name))


def plan_views(result: ProtectionResult) -> list[View]:
    """The measures, then the risk classes before and after, the greatest change first."""
    views = [measure_view(result)]
    if result.classes_before is not None:
        for position in result.scenarios_by_change:
            views += class_views(result, position + 1)
    return views


def plan_tip(result: ProtectionResult) -> list[list[Cell]]:
    measure = Value(plan_fields.MEASURE.name, view=measure_view(result))
    rows: list[list[Cell]] = [[plan_fields.MEASURE.label, measure]]
    rows += [[field.label, Value(field.name, decimals=0)] for field in plan_fields.IN_EUROS]
    return rows
