"""The report of `protect`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from ....core.i18n import tr
from ....core.planning.assessment import Assessment
from ....core.planning.protection import Check, Plan
from ....core.risk.index import ELEVATED
from ...legacy.delivery import Step
from ...legacy.views import label_view
from ...legacy.writer import ResultColumn
from ..styles import grid as colours
from ..styles.views import View
from .charts import ACCENT, INK, Panel, chart, whole_ticks
from .maps import Places, maps
from .page import MAX_ROWS, Block, ReportTable, Section, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

NONE = "none"
_COLOURS = (colours.BLUE, colours.ORANGE, colours.GREEN, colours.PINK, colours.SKY, colours.RED)


def measure_view(names: Sequence[str]) -> View:
    looks = {name: (name, colour) for name, colour in zip(names, cycle(_COLOURS))}
    looks[NONE] = tr("no measure"), "#f4f1e6"
    return label_view(tr("Measure"), "measure", looks, NONE, tr("not assessed"))


@dataclass(frozen=True)
class Summary:
    """`budgets` and `benefits` are the curve of best plans."""

    chosen: int
    cost: float
    benefit: float
    checked: Check | None
    gap: float
    budget: float
    budgets: Floats
    benefits: Floats

    @classmethod
    def of(cls, plan: Plan, checked: Check | None, budget: float) -> Summary:
        steps, totals = plan.choice.steps, (float(np.nansum(x)) for x in (plan.cost, plan.benefit))
        budgets, values = (np.r_[0, np.cumsum(x)] for x in (steps.cost, steps.value))
        cost, benefit = totals
        return cls(
            int((plan.measure >= 0).sum()),
            cost,
            benefit,
            checked,
            plan.choice.gap,
            budget,
            budgets,
            budgets + values,
        )

    @property
    def net_value(self) -> float:
        return (self.checked.benefit if self.checked else self.benefit) - self.cost

    def curve(self) -> list[ResultColumn]:
        return [
            ResultColumn("budget", tr("Budget (€)"), self.budgets),
            ResultColumn("benefit", tr("Benefit (€)"), self.benefits),
            ResultColumn("npv", tr("Net present value (€)"), self.benefits - self.budgets),
        ]

    def finding(self) -> str:
        if not self.chosen:
            text = tr("No measure within the budget pays for itself.")
        else:
            text = tr(
                "Protecting the chosen stations ({count}) costs {cost} € and avoids a discounted "
                "loss of {benefit} €: a net present value of {npv} €.",
                count=self.chosen,
                cost=whole(self.cost),
                benefit=whole(self.net_value + self.cost),
                npv=whole(self.net_value),
            )
        if self.checked:
            text += " " + tr(
                "That benefit is checked with the grid (± {error} €); station by station it came "
                "to {benefit} €. As savings in a grid do not add up, the plan is not proven best.",
                error=whole(2 * self.checked.error),
                benefit=whole(self.benefit),
            )
        if self.gap:
            text += " " + tr(
                "The time limit stopped the search: another plan could be better by at most {gap} "
                "€.",
                gap=whole(np.ceil(self.gap)),
            )
        elif self.chosen and not self.checked:
            text += " " + tr("No other plan within the budget is better.")
        return text

    def draw(self, axes: Axes) -> None:
        axes.plot(self.budgets, self.benefits, color=ACCENT, label=tr("best plans"))
        axes.plot(
            self.budgets[[0, -1]],
            self.budgets[[0, -1]],
            color=INK,
            linewidth=0.6,
            label=tr("benefit equals cost"),
        )
        if self.budget <= 2 * self.budgets[-1]:
            axes.axvline(
                self.budget, color=INK, linewidth=0.8, linestyle=":", label=tr("your budget")
            )
        axes.scatter(
            [self.cost], [self.benefit], color=colours.RED, zorder=3, label=tr("this plan")
        )
        if self.checked:
            axes.scatter(
                [self.cost],
                [self.checked.benefit],
                color=INK,
                marker="x",
                zorder=3,
                label=tr("checked"),
            )
        axes.set(xlabel=tr("Budget (€)"), xlim=0)
        whole_ticks(axes.xaxis)
        whole_ticks(axes.yaxis)


def sections(
    summary: Summary,
    step: Step,
    base: Assessment | None,
    names: Sequence[str],
    places: Places | None,
) -> list[Section]:
    measure, *money = step.columns[:6]
    order = [
        n
        for n in np.argsort(-np.nan_to_num(money[2].values), kind="stable")
        if measure.values[n] not in (NONE, "")
    ]
    cells = [
        [names[n], measure.values[n], *(whole(c.values[n]) for c in money)]
        for n in order[:MAX_ROWS]
    ]
    found = [
        Section(
            tr("Measures"),
            [
                ReportTable(
                    [tr("Station"), *(c.alias for c in step.columns[:6])], cells, total=len(order)
                )
            ],
        )
    ]
    if len(summary.budgets) > 1:
        caption = tr("The curve ends where no further measure pays for itself.")
        picture = chart([Panel(tr("Benefit (€)"), summary.draw)], caption, size=(7, 3.3))
        found.append(Section(tr("Benefit against budget"), [picture]))
    views, blocks = [(step.views[0], measure.values)], list[Block]()
    if base:
        before = base.risk().classes
        after = [step.column(f"newcls_{n + 1}").values for n in range(len(before))]
        views += list(zip(step.views[1:3], (before[-1], after[-1])))
        rows = [
            [n, *(int((x >= ELEVATED).sum()) for x in pair)]
            for n, pair in enumerate(zip(before, after), 1)
        ]
        blocks.append(
            ReportTable(
                [
                    tr("Scenario"),
                    tr("Elevated or high risk, before"),
                    tr("Elevated or high risk, after"),
                ],
                rows,
            )
        )
    if places:
        found.append(Section(tr("Maps"), [maps(places, views[:1], tr("The chosen measures."))]))
        blocks += [maps(places, views[1:], tr("The rarest scenario."))] if base else []
    return [*found[not order :], *[Section(tr("Risk before and after"), blocks)] * bool(blocks)]
