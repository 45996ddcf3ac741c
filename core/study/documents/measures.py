"""The board paper's list: the plan's measures, or else the stations that are most at risk."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Ints
from ...grid.fields import COST
from ...i18n import plural, quoted, tr
from ...planning import plan_fields
from ...planning.measure_titles import measure_title
from ...planning.plan_results import ProtectionResult
from ..plan_overview import BenefitCurve, plan_benefit_eur
from ..quantities import centimetres_text, count_text, euros_text
from ..station_states import Fate
from ..station_story import sentences
from .blocks import Block, BudgetCurve, BulletList, Heading, TextColumn, TextTable
from .digest import Digest, only_if, shortened
from .floods import flood_title
from .rounding import to_step, to_three_digits

MOST_LISTED = 12
_LEADING = 5  # Of so many at the top of the ranking, the paper says why they get nothing.


def listed_stations(digest: Digest) -> Ints:
    """Those that have a row of their own, and its number on the map."""
    if digest.has_measure.any():
        return digest.planned[:MOST_LISTED]
    is_hit = (digest.own_fate[digest.worst] <= Fate.MAY_FAIL).any()
    chosen = digest.own_fate[digest.worst] <= Fate.MAY_FAIL if is_hit else digest.is_wet
    return digest.by_priority(chosen)[:MOST_LISTED]


def numbers_caption(digest: Digest) -> str:
    stations = "; ".join(
        f"({place})\u00a0{shortened(digest.names[row], 24)}"
        for place, row in enumerate(listed_stations(digest).tolist(), 1)
    )
    if len(digest.planned) > MOST_LISTED:
        return tr("The measures that gain most: {stations}.", stations=stations)
    if digest.has_measure.any():
        return tr("The measures: {stations}.", stations=stations)
    return only_if(stations, tr("Most at risk: {stations}.", stations=stations))


def measure_blocks(digest: Digest) -> list[Block]:
    plan = digest.results.plan
    if plan is None or not plan.totals.chosen:
        return _most_at_risk(digest) if digest.is_wet.any() else []
    blocks: list[Block] = [Heading(tr("The measures")), _table(digest, plan), _legend(plan)]
    if passed_over := _passed_over(digest, plan):
        blocks += [Heading(tr("Urgent stations that get no measure")), BulletList(passed_over)]
    if plan.curve.row_count > 2 and not math.isnan(plan_benefit_eur(plan)):
        blocks += [Heading(tr("What another budget would buy")), _curve(plan)]
    return blocks


def _table(digest: Digest, plan: ProtectionResult) -> TextTable:
    stations = plan.stations
    listed, others = np.split(digest.planned, [MOST_LISTED])
    labels = [
        [str(place), digest.short_name(row), shortened(_measure(plan, row), 40)]
        for place, row in enumerate(listed.tolist(), 1)
    ]
    cost_eur, benefit_eur = (
        list(stations[COST][listed]),
        list(stations[plan_fields.BENEFIT][listed]),
    )
    if len(others):
        further = plural(len(others), "One more station", "{count} more stations")
        labels.append(["", further, tr("see the workbook")])
        cost_eur.append(np.nansum(stations[COST][others]))
        benefit_eur.append(np.nansum(stations[plan_fields.BENEFIT][others]))
    total_eur = plan_benefit_eur(plan)
    if abs(together_eur := total_eur - plan.totals.benefit_eur) >= 0.5:
        labels.append(["", tr("Difference, since stations fail together"), ""])
        cost_eur.append(0)
        benefit_eur.append(together_eur)

    costs = to_step(np.array(cost_eur, dtype=float))
    benefits = to_three_digits(np.array(benefit_eur, dtype=float), np.nan_to_num(total_eur))
    rows = [
        [*label, euros_text(cost, exact=True), euros_text(benefit, exact=True)]
        for label, cost, benefit in zip(labels, costs, benefits.rows)
    ]
    if benefits.rest:
        rows.append(["", tr("Rounding"), "", "", euros_text(benefits.rest, exact=True)])
    total = euros_text(math.nan if math.isnan(total_eur) else benefits.total, exact=True)
    rows.append(["", tr("Total"), "", euros_text(float(np.nansum(costs)), exact=True), total])
    columns = [
        TextColumn(tr("No."), 0.45),
        TextColumn(tr("Station"), 3, is_number=False),
        TextColumn(tr("Measure"), 2.7, is_number=False),
        TextColumn(tr("Cost"), 1.2),
        TextColumn(tr("Loss avoided"), 1.5),
    ]
    return TextTable(columns, rows, has_total=True)


def _measure(plan: ProtectionResult, row: int) -> str:
    title = measure_title(str(plan.stations[plan_fields.MEASURE][row]))
    is_forced = plan.stations[plan_fields.REASON][row] == plan_fields.FORCED
    return tr("{measure} (prescribed)", measure=title) if is_forced else title


def _legend(plan: ProtectionResult) -> str:
    if plan.is_chosen_in_grid:
        return tr(
            "The loss avoided is that of repairs and lost supply, also at the intact stations that "
            "would be cut off. What several measures save only together is shared fairly among "
            "them. The plan is the best that was found; it is not proven best."
        )
    return sentences(
        tr("Only the stations' own losses count here, not those of the stations behind them."),
        tr("The search was stopped early, so a slightly better plan may exist.")
        if plan.search_gap_eur
        else only_if(not plan.has_rules, tr("No other plan within the budget is better.")),
    )


def _passed_over(digest: Digest, plan: ProtectionResult) -> list[str]:
    reason = plan.stations[plan_fields.REASON]
    is_left = (digest.priority <= _LEADING) & ~digest.has_measure
    return [
        tr(
            "{station}, priority {rank}: {reason}",
            station=quoted(digest.short_name(row)),
            rank=count_text(digest.priority[row]),
            reason=plan_fields.REASONS[reason[row]],
        )
        for row in digest.by_priority(is_left & (reason != plan_fields.NOT_AT_RISK)).tolist()
    ]


def _curve(plan: ProtectionResult) -> BudgetCurve:
    curve = BenefitCurve.of(plan)
    caption = tr(
        "All measures that pay would cost {budget} together, and avoid a loss of {benefit}.",
        budget=euros_text(curve.budget_eur[-1], exact=True),
        benefit=euros_text(curve.benefit_eur[-1]),
    )
    if plan.totals.forced:
        caption = sentences(caption, tr("Both figures include the prescribed measures."))
    return BudgetCurve(
        budget_eur=curve.budget_eur,
        benefit_eur=curve.benefit_eur,
        plan_cost_eur=plan.totals.cost_eur,
        plan_benefit_eur=plan_benefit_eur(plan),
        caption=caption,
    )


def _most_at_risk(digest: Digest) -> list[Block]:
    states, customers = digest.states[digest.worst], digest.results.customers
    listed = listed_stations(digest).tolist()
    columns = {
        TextColumn(tr("No."), 0.45): [str(place) for place in range(1, len(listed) + 1)],
        TextColumn(tr("Station"), 3.2, is_number=False): list(map(digest.short_name, listed)),
        TextColumn(tr("Water"), 1.3): [states.water_text(row) or Fate.DRY.word for row in listed],
        TextColumn(tr("Fails at"), 1.2): [centimetres_text(digest.threshold_m[n]) for n in listed],
        TextColumn(tr("Outcome"), 1.6): [Fate(states.fate[n]).word for n in listed],
    }
    if customers is not None:
        columns[TextColumn(tr("Customers"), 1.1)] = [count_text(customers[row]) for row in listed]
    others = int(digest.is_wet.sum()) - len(listed)
    legend = sentences(
        tr("The water is that of this flood: {flood}.", flood=flood_title(digest, digest.worst)),
        only_if(
            others,
            plural(
                others,
                "One more station gets wet; the workbook has it.",
                "{Spelled} more stations get wet; the workbook has them all.",
            ),
        ),
    )
    table = TextTable(list(columns), list(zip(*columns.values())))
    return [Heading(tr("The stations most at risk")), table, legend]
