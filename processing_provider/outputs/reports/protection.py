"""The report of `protect`."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING

from ....core.arrays import Floats
from ....core.i18n import plural, tr
from ....core.planning.plan_fields import (
    BENEFIT,
    BUDGET,
    CLASS_AFTER,
)
from ....core.planning.plan_results import ProtectionResult
from ....core.progress import Progress
from ....core.study.documents.decision import most_saved_in
from ....core.study.documents.digest import only_if
from ....core.study.documents.rounding import three_digits
from ....core.study.plan_overview import plan_benefit_eur
from ....core.study.quantities import euros_text
from ....core.study.station_story import sentences
from ..styles.grid import RED
from ..styles.planning import class_views
from .charts import ACCENT, INK, Panel, chart, whole_ticks
from .findings import failing_sentences, in_scenarios, milder_floods_sentence, worst_scenario
from .flood_maps import MOST_LABELS, FloodPanel, FloodScene, fate_panel
from .flooded import Flooded
from .limits import status_sentence
from .maps import view_symbols
from .page import Block, Finding, Section
from .plan_tables import (
    change_table,
    has_measure,
    measure_section,
    passed_over_sections,
    planned_rows,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def finding(result: ProtectionResult) -> Finding:
    failing = failing_sentences(result.failing, (), result.return_periods)
    if math.isnan(result.yearly_eur):
        unknown = tr(
            "No plan can be made, since the losses are unknown; the warnings and the field “note” "
            "say why."
        )
        return Finding(sentences(failing, unknown))
    lacking = result.totals.unknown - result.failing.unknown
    left_out = plural(
        lacking,
        "One station was not considered, since its loss is unknown.",
        "{Spelled} stations were not considered, since their loss is unknown.",
    )
    return Finding(
        sentences(failing, _plan_sentences(result)),
        sentences(proof_sentences(result), only_if(lacking, left_out), _mild_end(result)),
    )


def proof_sentences(result: ProtectionResult) -> str:
    """Whether a better plan may exist, and what the grid's limits have to do with it."""
    return sentences(*_how_chosen(result), _limits_sentence(result))


def sections(flooded: Flooded, result: ProtectionResult, progress: Progress) -> list[Section]:
    scene = FloodScene.of(flooded, progress.part(0, 0.1))
    found = plan_sections(flooded, result, scene, progress.part(0.1, 0.6))
    if result.totals.chosen:
        blocks: list[Block] = [change_table(flooded, result)]
        if result.classes_before is not None:
            blocks.append(
                _class_maps(result, result.classes_before, scene, progress.part(0.6, 0.9))
            )
        found.append(Section(tr("Before and after"), blocks))
    return [*found, *budget_sections(result, progress.part(0.9, 1))]


def plan_sections(
    flooded: Flooded, result: ProtectionResult, scene: FloodScene | None, progress: Progress
) -> list[Section]:
    """The measures, their map, and the stations that get none."""
    scenario, rows = _shown_scenario(result), planned_rows(result)
    found = [measure_section(flooded, result, _told_scenarios(result))] if len(rows) else []
    if scene is not None:
        labels = {row: str(place) for place, row in enumerate(rows[:MOST_LABELS].tolist(), 1)}
        caption = sentences(
            tr("What the flood does to the stations today."),
            only_if(len(rows), tr("The numbers are those of the table of measures.")),
        )
        panel = fate_panel(flooded, scenario, has_measure(result))
        found.append(Section(tr("Map"), [scene.chart([panel], caption, progress, labels)]))
    return [*found, *passed_over_sections(flooded, result)]


def budget_sections(result: ProtectionResult, progress: Progress) -> list[Section]:
    if result.curve.row_count < 2:
        return []
    caption = tr("The curve ends where no further measure pays for itself.")
    panel = Panel(BENEFIT.label, partial(_draw, result))
    picture = progress.wait_for(partial(chart, [panel], caption, size=(7, 3.3)))
    return [Section(tr("Benefit against budget"), [picture])]


def _shown_scenario(result: ProtectionResult) -> int:
    return most_saved_in(result, otherwise=worst_scenario(result.failing))


def _told_scenarios(result: ProtectionResult) -> list[int]:
    """The one in which the plan helps most, and the worst."""
    return sorted({_shown_scenario(result), worst_scenario(result.failing)})


def _plan_sentences(result: ProtectionResult) -> str:
    totals = result.totals
    if not totals.chosen:
        none = tr("No measure within the budget pays for itself.")
        none_allowed = tr(
            "Apart from those excluded, no measure within the budget pays for itself."
        )
        more = tr("With a greater budget, at least one would.")
        return sentences(
            none_allowed if result.has_rules else none, only_if(result.curve.row_count > 1, more)
        )
    benefit_eur = three_digits(plan_benefit_eur(result))
    plan = plural(
        totals.chosen,
        "Protecting one station costs {cost} and avoids a discounted loss of {benefit}, for a net "
        "present value of {npv}.",
        "Protecting {spelled} stations costs {cost} and avoids a discounted loss of {benefit}, for "
        "a net present value of {npv}.",
        cost=euros_text(totals.cost_eur, exact=True),
        benefit=euros_text(benefit_eur, exact=True),
        npv=euros_text(benefit_eur - round(totals.cost_eur), exact=True),
    )
    return sentences(plan, *(_with_the_plan(result, own) for own in _told_scenarios(result)))


def _with_the_plan(result: ProtectionResult, scenario: int) -> str:
    before, after = (own.by_scenario[scenario] for own in (result.failing, result.failing_after))
    where = in_scenarios((), result.return_periods)[scenario]
    if not before or after is None:
        return ""
    if not after:
        return tr("With the plan, no station assessed is likely to fail {where}.", where=where)
    if after == before:
        return plural(
            after,
            "With the plan, one station still fails {where}.",
            "With the plan, {spelled} stations still fail {where}.",
            where=where,
        )
    return plural(
        after,
        "With the plan, one station fails {where}, {instead}.",
        "With the plan, {spelled} stations fail {where}, {instead}.",
        where=where,
        instead=plural(before, "instead of one", "instead of {spelled}"),
    )


def _limits_sentence(result: ProtectionResult) -> str:
    totals = result.totals
    if math.isnan(totals.checked_benefit_eur):
        return ""
    if totals.limit_eur > 0:
        return tr(
            "Without the plan, the limits of voltage and loading add {euros} to the yearly loss.",
            euros=euros_text(totals.limit_eur),
        )
    return status_sentence(totals.limits)


def _how_chosen(result: ProtectionResult) -> list[str]:
    totals = result.totals
    is_checked = not math.isnan(totals.checked_benefit_eur)
    error = euros_text(float(f"{2 * totals.checked_error_eur:.2g}"))
    said = []
    if result.is_chosen_in_grid and totals.chosen:
        said.append(
            tr(
                "The measures are chosen by what they save together in the grid (± {error}). The "
                "plan is the best that was found, and is not proven best.",
                error=error,
            )
        )
    elif is_checked and totals.chosen:
        said.append(
            tr(
                "The benefit is checked with the grid (± {error}); station by station it came to "
                "{benefit}. As savings in a grid do not add up, the plan is not proven best.",
                error=error,
                benefit=euros_text(totals.benefit_eur),
            )
        )
        said.append(tr("Choosing the measures together in the grid may give a better one."))
    if result.search_gap_eur and not result.is_chosen_in_grid:
        said.append(
            tr(
                "The time limit stopped the search: another plan could be better by at most {gap}.",
                gap=euros_text(math.ceil(result.search_gap_eur), exact=True),
            )
        )
    elif totals.chosen and not is_checked:
        said.append(
            tr("With the forced and excluded measures, no other plan is better.")
            if result.has_rules
            else tr("No other plan within the budget is better.")
        )
    return said


def _mild_end(result: ProtectionResult) -> str:
    milder = result.with_milder_floods
    if milder is None or not milder.total_eur > result.yearly_eur:
        return ""
    other = tr(
        "If the damage begins at the {years}-year flood instead, the loss without the plan is "
        "{euros} a year, not {counted}, and other measures may pay.",
        years=milder.harmless_years,
        euros=euros_text(milder.total_eur),
        counted=euros_text(result.yearly_eur),
    )
    return sentences(milder_floods_sentence(), other)


def _class_maps(
    result: ProtectionResult, before: Floats, scene: FloodScene | None, progress: Progress
) -> Block:
    shown = result.scenarios_by_change[0]
    if not result.class_changes[shown]:
        return tr("The plan takes no station to a lower risk class.")
    if scene is None:
        return ""
    after = result.stations[CLASS_AFTER.numbered(shown + 1).name]
    panels = [
        FloodPanel(shown, view.name, view_symbols(view, classes))
        for view, classes in zip(class_views(result, shown + 1), (before[shown], after))
    ]
    caption = tr("The scenario in which the most stations change their class.")
    return scene.chart(panels, caption, progress)


def _draw(result: ProtectionResult, axes: Axes) -> None:
    totals = result.totals
    budgets = result.curve[BUDGET]
    most = budgets.max()
    axes.plot(budgets, result.curve[BENEFIT], color=ACCENT, linewidth=2, label=tr("best plans"))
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
