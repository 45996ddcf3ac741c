"""The report of `remoteswitches`."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.grid import Grid, fields, limit_fields
from ....core.grid.analyses.remote_switches import RemoteSwitchResult, RemoteSwitchTotals
from ....core.grid.remote_fields import ALONE_MWH, CHANGE, PICK, SOURCE_KM
from ....core.grid.settings import CriteriaSettings
from ....core.i18n import number, plural, tr
from ....core.progress import Progress
from ....core.study.quantities import euros_text
from ....core.tables.results import ResultTable
from ..styles.grid import change_view
from .charts import ACCENT, INK, Panel, chart, literal, scatter
from .decision_charts import before_and_after, net_value_sections
from .grid import map_section
from .limits import bottleneck_sections, yearly_sentence
from .page import ReportTable, Section, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_RUNNERS_UP, _FEEDERS = 10, 4
_ROUNDED = (
    PICK,
    fields.COST,
    fields.SAVED_EUR,
    fields.SAVED_THEN,
    fields.NET_VALUE,
    fields.PAYBACK,
)


def finding(result: RemoteSwitchResult) -> str:
    return f"{_choice(result.totals)} {yearly_sentence(result.limits)}"


def _choice(totals: RemoteSwitchTotals) -> str:
    if not totals.chosen:
        return tr("No switch was chosen: none within the budget saves enough.")
    effect = plural(
        totals.chosen,
        "Remote control of one switch costs {cost} and lowers SAIDI by {minutes} minutes a year.",
        "Remote control of {spelled} switches costs {cost} and lowers SAIDI by {minutes} minutes a "
        "year.",
        cost=euros_text(totals.cost_eur, exact=True),
        minutes=number(totals.saved_saidi, 1),
    )
    npv = euros_text(totals.npv_eur)
    if totals.npv_eur < 0:
        verdict = tr("That does not pay: the net present value is {npv}.", npv=npv)
    else:
        verdict = tr("That pays, with a net present value of {npv}.", npv=npv)
    return f"{effect} {verdict}"


def sections(grid: Grid, result: RemoteSwitchResult, progress: Progress) -> list[Section]:
    shown = result.switches.without([fields.SWITCH_KIND, ALONE_MWH, fields.FEEDER, SOURCE_KM])
    chosen = result.totals.chosen
    formats = dict.fromkeys(_ROUNDED, whole)
    found = []
    if chosen:
        table = ReportTable.of(shown, formats, rows=slice(chosen), decimals=3)
        found.append(Section(tr("Chosen switches"), [table]))
    if shown.row_count > chosen:
        others = slice(chosen, chosen + _RUNNERS_UP)
        table = ReportTable.of(shown.without([PICK]), formats, rows=others, decimals=3)
        found.append(Section(tr("The best of the others, each by itself"), [table]))
    views = [(change_view(CHANGE), result.stations[CHANGE])]
    return [
        *found,
        *progress.part(0, 0.5).wait_for(partial(_chart_sections, result)),
        progress.part(0.5, 1).wait_for(partial(map_section, grid.topology, views)),
        *bottleneck_sections(result.stations, limit_fields.LIMIT_MWH_A_YEAR),
    ]


def _chart_sections(result: RemoteSwitchResult) -> list[Section]:
    found = []
    if result.totals.chosen:
        plan, limit = tr("Chosen switches"), CriteriaSettings().zollenkopf
        found += net_value_sections({plan: result.net_values})
        found += before_and_after(limit, result.before, result.after, plan)
    return [*found, *_place_sections(result.switches)]


def _place_sections(switches: ResultTable) -> list[Section]:
    """For the feeders on which a switch saves most."""
    feeders, saved = switches[fields.FEEDER], switches[ALONE_MWH]
    best_first = np.argsort(-np.nan_to_num(saved), kind="stable")
    names = list(dict.fromkeys(feeders[n] for n in best_first if saved[n] > 0 and feeders[n]))
    if not names:
        return []

    def draw(name: str, axes: Axes) -> None:
        own, chosen = feeders == name, ~np.isnan(switches[PICK])
        for rows, label, colour in (
            (own & ~chosen, tr("not chosen"), ACCENT),
            (own & chosen, tr("Chosen switches"), INK),
        ):
            scatter(axes, switches[SOURCE_KM][rows], saved[rows], color=colour, label=label, s=18)
        axes.set(xlabel=SOURCE_KM.label, ylabel=tr("MWh saved a year"))

    panels = [Panel(literal(name), partial(draw, name)) for name in names[:_FEEDERS]]
    caption = tr("Each dot is a switch, with what its remote control alone saves.")
    return [Section(tr("The saving along the feeders"), [chart(panels, caption)])]
