"""The report of `protect`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from ....core.grid.fields import COST, NET_VALUE
from ....core.i18n import tr
from ....core.planning.measure_titles import measure_title
from ....core.planning.plan_fields import (
    BENEFIT,
    BUDGET,
    CHOSEN,
    CLASS_AFTER,
    FORCED,
    IN_EUROS,
    MEASURE,
    REASON,
    REASONS,
)
from ....core.planning.plan_results import ProtectionResult
from ....core.progress import Progress
from ....core.risk.index import ELEVATED
from ....core.tables.results import ResultTable
from ....core.tables.table import Table
from ..styles.grid import RED
from ..styles.planning import class_views, measure_view
from .charts import ACCENT, INK, Panel, chart, whole_ticks
from .findings import (
    by_scenario,
    counted,
    failing_sentences,
    in_floods,
    joined,
    milder_floods_sentence,
)
from .limits import status_sentence
from .maps import Places, maps
from .page import MAX_ROWS, Block, ReportTable, Section, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def finding(result: ProtectionResult) -> str:
    failing = failing_sentences(result.failing, in_floods(result.return_periods))
    if math.isnan(result.yearly_eur):
        unknown = tr(
            "No plan can be made, since the losses are unknown; the warnings and the field “note” "
            "say why."
        )
        return joined(failing, unknown)
    lacking = result.totals.unknown - result.failing.unknown
    left_out = counted(
        lacking,
        tr("1 station was not considered, since its loss is unknown."),
        tr("{count} stations were not considered, since their loss is unknown.", count=lacking),
    )
    return joined(
        failing,
        _plan_sentences(result),
        _proof_sentences(result),
        _limits_sentence(result),
        left_out,
        _mild_end(result),
    )


def _limits_sentence(result: ProtectionResult) -> str:
    totals = result.totals
    if math.isnan(totals.checked_benefit_eur):
        return ""
    if totals.limit_eur > 0:
        return tr(
            "Without the plan, the limits of voltage and loading add {euros} € to the yearly loss.",
            euros=whole(totals.limit_eur),
        )
    return status_sentence(totals.limits)


def _plan_sentences(result: ProtectionResult) -> str:
    totals = result.totals
    if not totals.chosen:
        pays_with_more = result.curve.row_count > 1
        none = tr("No measure within the budget pays for itself.")
        none_allowed = tr(
            "Apart from those excluded, no measure within the budget pays for itself."
        )
        return joined(
            none_allowed if result.has_rules else none,
            tr("With a greater budget, at least one would.") if pays_with_more else "",
        )
    is_checked = not math.isnan(totals.checked_benefit_eur)
    euros = {
        "cost": whole(totals.cost_eur),
        "benefit": whole(totals.checked_benefit_eur if is_checked else totals.benefit_eur),
        "npv": whole(totals.npv_eur),
    }
    plan = counted(
        totals.chosen,
        tr(
            "Protecting 1 station costs {cost} € and avoids a discounted loss of {benefit} €, for "
            "a net present value of {npv} €.",
            **euros,
        ),
        tr(
            "Protecting {count} stations costs {cost} € and avoids a discounted loss of "
            "{benefit} €, for a net present value of {npv} €.",
            count=totals.chosen,
            **euros,
        ),
    )
    if len(result.return_periods) > 1:
        counts = by_scenario(result.failing_after, in_floods(result.return_periods))
        return joined(
            plan, tr("With the plan, the number likely to fail is {counts}.", counts=counts)
        )
    still = result.failing_after.count
    remaining = counted(
        still,
        tr("With the plan, 1 station is still likely to fail."),
        tr("With the plan, {count} stations are still likely to fail.", count=still),
    )
    return joined(plan, remaining)


def _proof_sentences(result: ProtectionResult) -> str:
    totals = result.totals
    is_checked = not math.isnan(totals.checked_benefit_eur)
    sentences = []
    if result.is_chosen_in_grid and totals.chosen:
        sentences.append(
            tr(
                "The measures are chosen by what they save together in the grid (± {error} €). The "
                "plan is the best that was found, and is not proven best.",
                error=whole(2 * totals.checked_error_eur),
            )
        )
    elif is_checked and totals.chosen:
        sentences.append(
            tr(
                "The benefit is checked with the grid (± {error} €); station by station it came to "
                "{benefit} €. As savings in a grid do not add up, the plan is not proven best.",
                error=whole(2 * totals.checked_error_eur),
                benefit=whole(totals.benefit_eur),
            )
        )
        sentences.append(tr("Choosing the measures together in the grid may give a better one."))
    if result.search_gap_eur and not result.is_chosen_in_grid:
        sentences.append(
            tr(
                "The time limit stopped the search: another plan could be better by at most "
                "{gap} €.",
                gap=whole(math.ceil(result.search_gap_eur)),
            )
        )
    elif totals.chosen and not is_checked:
        sentences.append(
            tr("With the forced and excluded measures, no other plan is better.")
            if result.has_rules
            else tr("No other plan within the budget is better.")
        )
    return joined(*sentences)


def _mild_end(result: ProtectionResult) -> str:
    milder = result.with_milder_floods
    if milder is None or not milder.total_eur > result.yearly_eur:
        return ""
    other = tr(
        "If the damage begins at the {years}-year flood instead, the loss without the plan is "
        "{euros} € a year, not {counted} €, and other measures may pay.",
        years=milder.harmless_years,
        euros=whole(milder.total_eur),
        counted=whole(result.yearly_eur),
    )
    return joined(milder_floods_sentence(), other)


def sections(stations: Table, result: ProtectionResult, progress: Progress) -> list[Section]:
    names = stations.row_names(progress=progress.part(0, 0.1))
    places = None
    if stations.has_geometry:
        places = Places.of(stations.points(progress.part(0.1, 0.3)), stations.crs)
    return progress.part(0.3, 1).wait_for(partial(_sections, result, names, places))


def _sections(
    result: ProtectionResult, names: Sequence[str], places: Places | None
) -> list[Section]:
    found = []
    if result.totals.chosen:
        found.append(_measure_section(result, names))
    if reasons := _reason_section(result.stations):
        found.append(reasons)
    if result.curve.row_count > 1:
        caption = tr("The curve ends where no further measure pays for itself.")
        picture = chart([Panel(BENEFIT.label, partial(_draw, result))], caption, size=(7, 3.3))
        found.append(Section(tr("Benefit against budget"), [picture]))
    if places is not None:
        views = [(measure_view(result), result.stations[MEASURE])]
        found.append(Section(tr("Maps"), [maps(places, views, tr("The chosen measures."))]))
    if result.classes_before is not None:
        found.append(_risk_section(result, result.classes_before, places))
    return found


def _measure_section(result: ProtectionResult, names: Sequence[str]) -> Section:
    """Its rows add up to the figures of the finding."""
    stations, totals = result.stations, result.totals
    rows = np.flatnonzero(np.isin(stations[REASON], [CHOSEN, FORCED]))
    rows = rows[np.argsort(-stations[NET_VALUE][rows], kind="stable")]
    shown, rest = np.split(rows, [MAX_ROWS - 3])  # Leaves room for the rows below them.
    # Chosen in the grid, a plan also lessens the yearly loss of stations that are not listed.
    fields = (COST, BENEFIT, NET_VALUE) if result.is_chosen_in_grid else IN_EUROS
    euros = {field: stations[field] for field in fields}
    euros[NET_VALUE] = np.nan_to_num(stations[BENEFIT]) - stations[COST]
    values = np.column_stack(list(euros.values()))

    labels = [[names[row], measure_title(stations[MEASURE][row])] for row in shown]
    figures = list(values[shown])
    if len(rest):
        labels.append([tr("Further stations: {count}", count=len(rest)), ""])
        figures.append(np.nansum(values[rest], axis=0))
    together_eur = totals.checked_benefit_eur - totals.benefit_eur
    if abs(together_eur) >= 0.5:
        labels.append([tr("Difference, since stations fail together"), ""])
        figures.append(
            [together_eur if own in (BENEFIT, NET_VALUE) else math.nan for own in fields]
        )
    # Rounding the running sums keeps the sum of the rounded rows right.
    running = np.nancumsum(figures, axis=0).round()
    rounded = np.where(np.isnan(figures), np.nan, np.diff(running, axis=0, prepend=0))
    cells = [[*label, *map(whole, row)] for label, row in zip(labels, rounded)]
    cells.append([tr("Total"), "", *map(whole, running[-1])])
    header = [tr("Station"), MEASURE.label, *(field.label for field in fields)]
    blocks: list[Block] = [ReportTable(header, cells)]
    if result.is_chosen_in_grid:
        blocks.append(tr("What several measures save only together is shared fairly among them."))
    return Section(tr("Measures"), blocks)


def _reason_section(stations: ResultTable) -> Section | None:
    rows = [
        [str(sentence), count]
        for reason, sentence in REASONS.items()
        if reason not in (CHOSEN, FORCED) and (count := int(np.sum(stations[REASON] == reason)))
    ]
    table = ReportTable([REASON.label, tr("Stations")], rows)
    return Section(tr("Stations without a measure"), [table]) if rows else None


def _risk_section(result: ProtectionResult, before: Floats, places: Places | None) -> Section:
    after = [result.stations[field] for field in result.stations.family(CLASS_AFTER)]
    header = [
        tr("Scenario"),
        tr("Elevated or high risk, before"),
        tr("Elevated or high risk, after"),
    ]
    rows = [
        [scenario, int(np.sum(old >= ELEVATED)), int(np.sum(new >= ELEVATED))]
        for scenario, old, new in zip(result.scenarios, before, after)
    ]
    blocks: list[Block] = [ReportTable(header, rows)]
    shown = result.scenarios_by_change[0]
    if places is not None and result.class_changes[shown]:
        views = list(zip(class_views(result, shown + 1), (before[shown], after[shown])))
        caption = tr("The scenario in which the most stations change their class.")
        blocks.append(maps(places, views, caption))
    elif result.totals.chosen:
        blocks.append(tr("The plan takes no station to a lower risk class."))
    return Section(tr("Risk before and after"), blocks)


def _draw(result: ProtectionResult, axes: Axes) -> None:
    totals = result.totals
    budgets = result.curve[BUDGET]
    most = budgets.max()
    axes.plot(budgets, result.curve[BENEFIT], color=ACCENT, label=tr("best plans"))
    axes.plot([0, most], [0, most], color=INK, linewidth=0.6, label=tr("benefit equals cost"))
    if result.budget_eur <= 2 * most:
        axes.axvline(
            result.budget_eur, color=INK, linewidth=0.8, linestyle=":", label=tr("your budget")
        )
    axes.scatter(
        [totals.cost_eur], [totals.benefit_eur], color=RED, zorder=3, label=tr("this plan")
    )
    if not (math.isnan(totals.checked_benefit_eur) or result.is_chosen_in_grid):
        axes.scatter(
            [totals.cost_eur],
            [totals.checked_benefit_eur],
            color=INK,
            marker="x",
            zorder=3,
            label=tr("checked"),
        )
    axes.set(xlabel=BUDGET.label, xlim=0)
    whole_ticks(axes.xaxis)
    whole_ticks(axes.yaxis)
