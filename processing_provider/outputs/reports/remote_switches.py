"""The report of `remoteswitches`."""

from __future__ import annotations

from functools import partial

from ....core.grid import Grid, fields, limit_fields
from ....core.grid.analyses.remote_switches import RemoteSwitchResult, RemoteSwitchTotals
from ....core.grid.remote_fields import ALONE_MWH, CHANGE, PICK
from ....core.i18n import number, plural, tr
from ....core.progress import Progress
from ....core.study.quantities import euros_text
from ..styles.grid import change_view
from .grid import map_section
from .limits import bottleneck_sections, yearly_sentence
from .page import ReportTable, Section, whole

_RUNNERS_UP = 10
_ROUNDED = (PICK, fields.COST, fields.SAVED_EUR, fields.NET_VALUE, fields.PAYBACK)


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
    shown = result.switches.without([fields.SWITCH_KIND, ALONE_MWH])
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
        progress.wait_for(partial(map_section, grid.topology, views)),
        *bottleneck_sections(result.stations, limit_fields.LIMIT_MWH_A_YEAR),
    ]
