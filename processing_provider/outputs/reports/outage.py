"""The report of `outage`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from ....core.arrays import Floats, Ints, Labels
from ....core.grid import Grid, fields, outage_fields
from ....core.grid.analyses.outage import OutageResult, OutageTotals
from ....core.grid.events import CUT_OFF, FAILED, RESTORED, SUPPLIED
from ....core.grid.limit_fields import LIMIT_MWH, LIMITED, LIMITS, VIOLATED
from ....core.i18n import plural, tr
from ....core.progress import Progress
from ....core.study.documents.digest import only_if
from ....core.study.documents.rounding import to_step
from ....core.study.station_states import Fate
from ....core.study.station_story import sentences
from ....core.tables.results import ResultTable
from ..styles.grid import action_view, line_state_view, state_view
from ..styles.views import View
from .findings import unassessed_sentence
from .flood_maps import FloodPanel, FloodScene, fate_symbol
from .flood_tables import MOST_LISTED, Columns, table_of, water_columns, water_legend
from .flooded import Flooded
from .grid import draw_grid, grid_caption
from .limits import bottleneck_sections, status_sentence
from .load_flow import feeder_sections, flow_map_section
from .maps import MapPanel, Places, map_chart
from .page import Block, Chart, ReportTable, Section, whole

_DRAWN_AS = {
    FAILED: Fate.FAILS,
    CUT_OFF: Fate.CUT_OFF,
    RESTORED: Fate.HOLDS,
    SUPPLIED: Fate.DRY,
    "": Fate.UNKNOWN,
}


def finding(result: OutageResult) -> str:
    totals = result.totals
    return sentences(
        _stations_sentences(totals),
        _customers_sentences(totals),
        unassessed_sentence(totals.unknown.stations),
        _limits_sentence(result),
    )


def sections(
    grid: Grid, result: OutageResult, flooded: Flooded | None, progress: Progress
) -> list[Section]:
    """`flooded` has the one scenario in which the stations fail, if it is a flood."""
    return [
        *_failed_sections(grid, result, flooded),
        *cut_off_sections(grid, result),
        _map_section(grid, result, flooded, progress.part(0, 0.5)),
        *switching_sections(result.switching),
        _totals_section(result.totals),
        *bottleneck_sections(result.stations, LIMIT_MWH),
        *flow_sections(grid, result, progress.part(0.5, 1)),
    ]


def _limits_sentence(result: OutageResult) -> str:
    limits = result.limits
    if overdrawn := np.nansum(result.customers[result.stations[LIMITS] == VIOLATED]):
        return plural(
            overdrawn,
            "Of the customers who have power, one is fed beyond the limits of voltage or loading.",
            "Of the customers who have power, {count} are fed beyond the limits of voltage or "
            "loading.",
        )
    if not limits.customers > 0:
        return status_sentence(limits.status)
    cost = plural(
        limits.customers,
        "Of the customers who are cut off, one could be reached, but not within the limits of "
        "voltage and loading.",
        "Of the customers who are cut off, {count} could be reached, but not within the limits of "
        "voltage and loading.",
    )
    return cost if limits.status == LIMITED else f"{cost} {status_sentence(limits.status)}"


def _stations_sentences(totals: OutageTotals) -> str:
    failed, cut_off = totals.failed.stations, totals.cut_off.stations
    if not (failed or cut_off or totals.restored.stations):
        return tr("No station is known to fail or to lose power.")
    behind = plural(
        cut_off, "One intact station stays cut off.", "{Spelled} intact stations stay cut off."
    )
    return sentences(
        only_if(failed, plural(failed, "One station fails.", "{Spelled} stations fail.")),
        only_if(cut_off, behind),
    )


def _customers_sentences(totals: OutageTotals) -> str:
    direct, cascade, restored = np.nan_to_num(
        [own.customers for own in (totals.failed, totals.cut_off, totals.restored)]
    )
    dark = plural(
        direct + cascade,
        "That leaves one customer without power.",
        "That leaves {count} customers without power.",
    )
    behind = plural(
        cascade, "One of them is at an intact station.", "{count} of them are at intact stations."
    )
    back = plural(
        restored,
        "One customer is interrupted, and back after switching.",
        "{count} customers are interrupted, and back after switching.",
    )
    return sentences(
        only_if(direct + cascade, dark),
        only_if(direct and cascade, behind),
        only_if(restored, back),
    )


def _map_section(
    grid: Grid, result: OutageResult, flooded: Flooded | None, progress: Progress
) -> Section:
    lines = line_state_view(), result.lines[outage_fields.STATE]
    states = result.stations[outage_fields.STATE]
    return Section(tr("Map"), [states_map(grid, states, flooded, progress, lines=lines)])


def states_map(
    grid: Grid,
    states: Labels,
    flooded: Flooded | None,
    progress: Progress,
    *,
    lines: tuple[View, Labels] | None = None,
    labels: Mapping[int, str] | None = None,
    caption: str = "",
) -> Chart:
    """The stations' states on the grid, and in the water if there is a flood."""
    view, caption = state_view(), sentences(caption, grid_caption())
    titles = {**view.titles, "": view.unknown}
    symbols = [fate_symbol(fate, titles[own], states == own) for own, fate in _DRAWN_AS.items()]
    backdrop = partial(draw_grid, grid.topology, lines)
    if flooded and (scene := FloodScene.of(flooded, progress.part(0, 0), grid, backdrop)):
        return scene.chart([FloodPanel(0, flooded.titles[0], symbols)], caption, progress, labels)
    places = Places(grid.topology.drawing.stations.xy, labels or {}, backdrop)
    return progress.wait_for(partial(map_chart, places, [MapPanel(view.name, symbols)], caption))


def flow_sections(grid: Grid, result: OutageResult, progress: Progress) -> list[Section]:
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
    steps = {
        tr("Stations"): 1,
        tr("Customers"): 1,
        tr("Load (kW)"): 1,
        outage_fields.LOST_MWH.label: 0.01,
    }
    shown = {title: own for title, own in by_title.items() if own.stations}
    figures = np.array([(own.stations, own.customers, own.kw, own.mwh) for own in shown.values()])
    columns: Columns = [(outage_fields.STATE.label, [*shown, tr("Total")])]
    for (heading, step), values in zip(steps.items(), figures.T):
        if not np.isnan(values).all():
            rows = to_step(values, step)
            cells = [*rows.tolist(), float(np.nansum(rows))]
            columns.append((heading, list(map(whole, cells)) if step == 1 else cells))
    table = replace(table_of(columns), ends_in_sum=True)
    return Section(tr("Direct and cascading loss"), [table])


def _largest_first(result: OutageResult, state: str, values: Floats) -> Ints:
    rows = np.flatnonzero(result.stations[outage_fields.STATE] == state)
    return rows[np.argsort(-values[rows], kind="stable")]


def _failed_sections(grid: Grid, result: OutageResult, flooded: Flooded | None) -> list[Section]:
    regained = result.stations[outage_fields.REGAINED]
    has_gains = not np.isnan(regained).all()
    failed = _largest_first(result, FAILED, regained if has_gains else result.customers)
    if not len(rows := failed[:MOST_LISTED]):
        return []
    columns: Columns = [(tr("Station"), [grid.station_names[row] for row in rows])]
    texts: list[Block] = []
    if flooded is not None:
        columns = water_columns(flooded, rows)
        texts.append(water_legend(flooded, rows))
    columns.append((tr("Customers"), list(map(whole, result.customers[rows]))))
    if has_gains:
        columns.append((outage_fields.REGAINED.label, list(map(whole, regained[rows]))))
        texts.append(
            tr(
                "The last column is for protecting each station alone. Its figures do not add up: "
                "two failed stations on one spur help only together."
            )
        )
    return [Section(tr("Failed stations"), [replace(table_of(columns), total=len(failed)), *texts])]


def cut_off_sections(grid: Grid, result: OutageResult) -> list[Section]:
    customers, causes = result.customers, result.stations[outage_fields.CAUSE]
    if not len(rows := _largest_first(result, CUT_OFF, customers)):
        return []
    header = [tr("Station"), tr("Customers"), outage_fields.CAUSE.label]
    cells = [[grid.station_names[n], whole(customers[n]), causes[n]] for n in rows[:MOST_LISTED]]
    return [Section(tr("Intact, but without power"), [ReportTable(header, cells, total=len(rows))])]


def switching_sections(switching: ResultTable) -> list[Section]:
    if not switching.row_count:
        return []
    shown = switching.without([fields.SWITCH_KIND])
    table = ReportTable.of(shown, {outage_fields.ACTION: action_view().titles.get}, decimals=1)
    text = tr(
        "A plan on paper, not an operating instruction: check the loads before closing a tie."
    )
    return [Section(tr("Switching list"), [text, table])]
