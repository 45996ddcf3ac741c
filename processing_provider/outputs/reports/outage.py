"""The report of `outage`."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....core.arrays import Floats
from ....core.grid import Grid, fields, outage_fields
from ....core.grid.analyses.outage import OutageResult, OutageTotals
from ....core.grid.events import CUT_OFF, FAILED, RESTORED, SUPPLIED
from ....core.grid.limit_fields import LIMIT_MWH, LIMITED, LIMITS, VIOLATED
from ....core.i18n import tr
from ....core.progress import Progress
from ....core.tables.results import ResultTable
from ..styles.grid import action_view, line_state_view, state_view
from .grid import map_section
from .limits import bottleneck_sections, status_sentence
from .load_flow import feeder_sections, flow_map_section
from .page import MAX_ROWS, ReportTable, Section, whole


def finding(result: OutageResult) -> str:
    return f"{_losses(result.totals)} {_limits_sentence(result)}"


def _limits_sentence(result: OutageResult) -> str:
    limits = result.limits
    if overdrawn := result.customers[result.stations[LIMITS] == VIOLATED].sum():
        return tr(
            "Of the customers who have power, {customers} are fed beyond the limits of voltage or "
            "loading.",
            customers=whole(overdrawn),
        )
    if not limits.customers > 0:
        return status_sentence(limits.status)
    cost = tr(
        "Of those cut off, {customers} could be reached, but not within the limits of voltage and "
        "loading.",
        customers=whole(limits.customers),
    )
    return cost if limits.status == LIMITED else f"{cost} {status_sentence(limits.status)}"


def _losses(totals: OutageTotals) -> str:
    failed = totals.failed
    cut_off = totals.cut_off
    restored = totals.restored
    if failed.stations or cut_off.stations or restored.stations:
        text = tr(
            "{customers} customers stay without power: {direct} at failed stations ({failed}), and "
            "{cascade} at intact stations that are cut off ({cut_off}). Another {restored} are "
            "back after switching.",
            customers=whole(failed.customers + cut_off.customers),
            direct=whole(failed.customers),
            failed=failed.stations,
            cascade=whole(cut_off.customers),
            cut_off=cut_off.stations,
            restored=whole(restored.customers),
        )
    else:
        text = tr("No station is known to fail or to lose power.")
    if unknown := totals.unknown.stations:
        text += " " + tr("Stations that could not be assessed: {count}.", count=unknown)
    return text


def sections(grid: Grid, result: OutageResult, progress: Progress) -> list[Section]:
    draw = partial(
        map_section,
        grid.topology,
        views=[(state_view(), result.stations[outage_fields.STATE])],
        lines=(line_state_view(), result.lines[outage_fields.STATE]),
    )
    return [
        _totals_section(result.totals),
        progress.part(0, 0.5).wait_for(draw),
        *_station_sections(grid, result),
        *bottleneck_sections(result.stations, LIMIT_MWH),
        *_switching_sections(result.switching),
        *_flow_sections(grid, result, progress.part(0.5, 1)),
    ]


def _flow_sections(grid: Grid, result: OutageResult, progress: Progress) -> list[Section]:
    if result.flow is None:
        return []
    found = [progress.wait_for(partial(flow_map_section, grid.topology, result.flow))]
    found += feeder_sections(result.flow)
    blocks = [block for section in found for block in section.blocks]
    return [Section(tr("Voltages and loadings after switching"), blocks)]


def _totals_section(totals: OutageTotals) -> Section:
    view = state_view()
    by_title = {
        view.titles[FAILED]: totals.failed,
        view.titles[CUT_OFF]: totals.cut_off,
        view.titles[RESTORED]: totals.restored,
        view.titles[SUPPLIED]: totals.supplied,
        view.unknown: totals.unknown,
    }
    header = [
        outage_fields.STATE.label,
        tr("Stations"),
        tr("Customers"),
        tr("Load (kW)"),
        outage_fields.LOST_MWH.label,
    ]
    rows = [
        [title, own.stations, whole(own.customers), whole(own.kw), own.mwh]
        for title, own in by_title.items()
    ]
    return Section(tr("Direct and cascading loss"), [ReportTable(header, rows)])


def _station_sections(grid: Grid, result: OutageResult) -> list[Section]:
    names = grid.station_names
    customers = result.customers
    causes, regained = result.stations[outage_fields.CAUSE], result.stations[outage_fields.REGAINED]

    def largest_first(state: str, values: Floats) -> list[int]:
        rows = np.flatnonzero(result.stations[outage_fields.STATE] == state)
        return rows[np.argsort(-values[rows], kind="stable")].tolist()

    found = []
    if rows := largest_first(CUT_OFF, customers):
        header = [tr("Station"), tr("Customers"), outage_fields.CAUSE.label]
        cells = [[names[n], whole(customers[n]), causes[n]] for n in rows[:MAX_ROWS]]
        table = ReportTable(header, cells, total=len(rows))
        found.append(Section(tr("Intact, but without power"), [table]))
    if (rows := largest_first(FAILED, regained)) and not np.isnan(regained).all():
        header = [tr("Station"), tr("Customers"), outage_fields.REGAINED.label]
        cells = [[names[n], whole(customers[n]), whole(regained[n])] for n in rows[:MAX_ROWS]]
        text = tr(
            "Each figure is for protecting that station alone. They do not add up: two failed "
            "stations on one spur help only together."
        )
        table = ReportTable(header, cells, total=len(rows))
        found.append(Section(tr("Failed stations"), [text, table]))
    return found


def _switching_sections(switching: ResultTable) -> list[Section]:
    if not switching.row_count:
        return []
    shown = switching.without([fields.SWITCH_KIND])
    table = ReportTable.of(shown, {outage_fields.ACTION: action_view().titles.get}, decimals=1)
    text = tr(
        "A plan on paper, not an operating instruction: check the loads before closing a tie."
    )
    return [Section(tr("Switching list"), [text, table])]
