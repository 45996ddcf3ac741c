"""Draws the benefit against the budget from a layout's own lines and labels."""

from __future__ import annotations

import math

from qgis.core import QgsPrintLayout

from ....core.i18n import tr
from ....core.study.documents.blocks import BudgetCurve
from ....core.study.quantities import euros_text
from . import items
from .items import CENTRED, FLUSH_RIGHT, Box
from .type_styles import ACCENT, GREY, INK, RULE, SMALL, STRONG_CELL

HEIGHT = 52.0
_AXIS_WIDTH, _AXIS_HEIGHT, _TOP, _RIGHT = 24.0, 9.0, 6.0, 13.0


def draw_curve(layout: QgsPrintLayout, curve: BudgetCurve, box: Box) -> None:
    plot = box.column(_AXIS_WIDTH, box.width - _AXIS_WIDTH - _RIGHT)
    plot = plot.strip(_TOP, box.height - _TOP - _AXIS_HEIGHT)
    budgets = _ticks(max(curve.budget_eur.max(), curve.plan_cost_eur))
    benefits = _ticks(max(curve.benefit_eur.max(), curve.plan_benefit_eur))

    def at(budget_eur: float, benefit_eur: float) -> tuple[float, float]:
        across, up = budget_eur / budgets[-1], benefit_eur / benefits[-1]
        return plot.x + across * plot.width, plot.y + (1 - up) * plot.height

    def around(x: float, y: float, width: float) -> Box:
        return Box(page=box.page, x=x - width / 2, y=y, width=width, height=4)

    items.label(layout, tr("Loss avoided"), SMALL, box.strip(0, 4))
    for euros in benefits:
        level = box.strip(at(0, euros)[1] - box.y, 4)
        items.rule(layout, level.column(_AXIS_WIDTH, plot.width), RULE if euros else GREY)
        tick = level.strip(-1.7, 4).column(0, _AXIS_WIDTH - 2)
        items.label(layout, euros_text(euros), SMALL, tick, FLUSH_RIGHT)
    for euros in budgets:
        x, y = at(euros, 0)
        items.label(layout, euros_text(euros), SMALL, around(x, y + 1, 2 * _RIGHT), CENTRED)
    items.label(layout, tr("Budget"), SMALL, plot.strip(plot.height + 5, 4), CENTRED)
    points = list(map(at, curve.budget_eur.tolist(), curve.benefit_eur.tolist()))
    items.line(layout, box.page, points, ACCENT, 0.6)
    x, y = at(curve.plan_cost_eur, curve.plan_benefit_eur)
    items.rectangle(layout, around(x, y - 1.2, 2.4).strip(0, 2.4), INK)
    beside = around(x + 13.5, y + 1 if y < plot.y + plot.height - 6 else y - 6, 24)
    items.label(layout, tr("This plan"), STRONG_CELL, beside)


def _ticks(most: float) -> list[float]:
    """From 0 in up to five round steps."""
    power = 10 ** math.floor(math.log10(max(most, 5) / 5))
    step = next(own * power for own in (1, 2, 5, 10) if 5 * own * power >= most)
    return [float(step * count) for count in range(max(math.ceil(most / step), 1) + 1)]
