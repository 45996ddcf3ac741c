"""The report of a load flow, for `loadflow` and for the state after switching."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ....core.arrays import Floats
from ....core.grid import flow_fields as fields
from ....core.grid.fields import FEEDER
from ....core.grid.flow.results import FlowResults
from ....core.grid.topology import Topology
from ....core.i18n import Phrase, number, quoted, tr
from ....core.progress import Progress
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from ..styles.flow import loading_view, verdict_view, voltage_view
from .grid import map_section
from .page import MAX_ROWS, ReportTable, Section, Swatch, Written, whole
from .voltage_profiles import gravest_first, left_off_texts, profile_sections, voltage_order

_LISTED, _LISTED_FEEDERS = 10, 50


def finding(topology: Topology, results: FlowResults) -> str:
    """Whether the limits hold, what breaks them, the extremes, and what was not checked."""
    totals = results.totals
    if totals.violations:
        opening = tr("At peak load, the grid breaks its limits.")
    elif not any(_count(own, fields.WITHIN_LIMITS) for own in (results.stations, results.lines)):
        opening = tr("The limits could not be checked.")
    elif totals.not_checked:
        opening = tr("At peak load, no limit is broken in what could be checked.")
    else:
        opening = tr("At peak load, all voltages and loadings are within the limits.")
    parts = [opening, *_violations(results), *_extremes(topology, results), *_gaps(results)]
    return " ".join(parts)


def normal_finding(topology: Topology, results: FlowResults) -> str:
    """For the normal state, where a station without power is a fault of the data."""
    text = finding(topology, results)
    if count := _count(results.stations, fields.NO_POWER):
        text += " " + tr(
            "No source reaches {count} of the stations, so their load is missing.", count=count
        )
    return text


def sections(topology: Topology, results: FlowResults, progress: Progress) -> list[Section]:
    return [
        progress.part(0, 0.4).wait_for(partial(flow_map_section, topology, results)),
        *feeder_sections(results),
        *progress.part(0.4, 1).wait_for(partial(profile_sections, results)),
        *ranking_sections(topology, results),
    ]


def flow_map_section(topology: Topology, results: FlowResults) -> Section:
    by_loading, loading = loading_view(results.settings), results.lines[fields.LOADING]
    ranges = np.where(np.isnan(loading), 0, 1 + np.searchsorted(by_loading.limits, loading))
    views = [(voltage_view(results.settings), results.stations[fields.VOLTAGE])]
    blocks = list(map_section(topology, views, (by_loading, ranges)).blocks)
    if np.isnan(loading[topology.drawing.lines.routes.line]).any():
        blocks.append(tr("Grey lines have no power, or their loading is unknown."))
    return Section(tr("Voltages and loadings"), blocks)


def feeder_sections(results: FlowResults) -> list[Section]:
    if not results.feeders.row_count:
        return []
    names, figures = results.feeders[FEEDER].tolist(), results.feeders.without([FEEDER])
    rows = gravest_first(results)[:_LISTED_FEEDERS]
    table = _table(FEEDER.label, names, figures, rows)
    return [Section(tr("Feeders"), [table, *left_off_texts(len(rows), len(names))])]


def ranking_sections(topology: Topology, results: FlowResults) -> list[Section]:
    """All that breaks a limit, filled up with the lowest voltages and highest loadings."""
    drawing, settings = topology.drawing, results.settings
    stations = results.stations.only(fields.OF_STATIONS)
    lines = results.lines.only(fields.OF_LINES)
    pu = stations[fields.VOLTAGE]
    found = []
    if rows := _worst_rows(stations, voltage_order(pu, pu, settings)):
        table = _table(tr("Station"), drawing.stations.names, stations, rows)
        found.append(Section(tr("Stations with the most critical voltage"), [table]))
    if rows := _worst_rows(lines, -lines[fields.LOADING]):
        table = _table(tr("Line"), drawing.lines.names, lines, rows)
        found.append(Section(tr("Lines with the highest loading"), [table]))
    rows = np.flatnonzero(results.sources[fields.VERDICT] != "").tolist()
    table = _table(tr("Source"), drawing.sources.names, results.sources, rows)
    return [*found, Section(tr("Sources"), [table])]


def _count(table: ResultTable, *verdicts: str) -> int:
    return int(np.isin(table[fields.VERDICT], verdicts).sum())


def _judged(table: ResultTable) -> int:
    return table.row_count - _count(table, "", fields.NO_POWER)


def _violations(results: FlowResults) -> list[str]:
    settings = results.settings
    found = []
    if count := _count(results.feeders, fields.NO_SOLUTION):
        text = tr(
            "The load flow has no solution for {count} of {total} feeders.",
            count=count,
            total=results.feeders.row_count,
        )
        found.append(text)
    if count := _count(results.stations, fields.UNDERVOLTAGE, fields.OVERVOLTAGE):
        text = tr(
            "The voltage leaves the band from {low} to {high} pu at {count} of {total} stations.",
            low=settings.min_voltage_pu,
            high=settings.max_voltage_pu,
            count=count,
            total=_judged(results.stations),
        )
        found.append(text)
    if count := _count(results.lines, fields.OVERLOADED):
        text = tr(
            "The loading exceeds {limit} % on {count} of {total} lines.",
            limit=settings.loading_percent,
            count=count,
            total=_judged(results.lines),
        )
        found.append(text)
    if count := _count(results.sources, fields.OVERLOADED):
        text = tr(
            "The loading exceeds {limit} % at {count} of {total} sources.",
            limit=settings.loading_percent,
            count=count,
            total=_judged(results.sources),
        )
        found.append(text)
    return found


def _extremes(topology: Topology, results: FlowResults) -> list[str]:
    drawing, totals = topology.drawing, results.totals
    pu, loading = results.stations[fields.VOLTAGE], results.lines[fields.LOADING]
    found = []
    if not np.isnan(totals.lowest_pu):
        text = tr(
            "The lowest voltage is {value} pu, at {station}.",
            value=number(totals.lowest_pu, 3),
            station=quoted(drawing.stations.names[int(np.nanargmin(pu))]),
        )
        found.append(text)
    if totals.highest_pu > results.settings.max_voltage_pu:
        text = tr(
            "The highest is {value} pu, at {station}.",
            value=number(totals.highest_pu, 3),
            station=quoted(drawing.stations.names[int(np.nanargmax(pu))]),
        )
        found.append(text)
    if not np.isnan(totals.highest_loading):
        text = tr(
            "The line with the highest loading is {line}, at {value} %.",
            value=number(totals.highest_loading, 1),
            line=quoted(drawing.lines.names[int(np.nanargmax(loading))]),
        )
        found.append(text)
    return found


def _gaps(results: FlowResults) -> list[str]:
    texts = (
        (results.stations, Phrase("Data are lacking to check {count} of {total} stations.")),
        (results.lines, Phrase("Data are lacking to check {count} of {total} lines.")),
        (results.sources, Phrase("Data are lacking to check {count} of {total} sources.")),
    )
    return [
        str(text.filled(count=count, total=_judged(table)))
        for table, text in texts
        if (count := _count(table, fields.NOT_CHECKED))
    ]


def _worst_rows(table: ResultTable, key: Floats) -> list[int]:
    """Those that break a limit come first. Rows without a solution are left to their feeder."""
    broken = np.isin(table[fields.VERDICT], fields.VIOLATIONS)
    broken &= table[fields.VERDICT] != fields.NO_SOLUTION
    rows = np.flatnonzero(broken | ~np.isnan(key))
    rows = rows[np.lexsort((key[rows], ~broken[rows]))]
    return rows[: max(_LISTED, broken.sum())].tolist()


def _table(heading: str, names: Sequence[str], table: ResultTable, rows: list[int]) -> ReportTable:
    verdicts = {own.value: Swatch(own.label, own.colour) for own in verdict_view().categories}

    def cell(field: ResultField, row: int) -> object:
        value = table[field][row]
        if field == fields.VERDICT:
            return verdicts.get(value)
        if field == fields.PEAK_LOAD or np.isnan(value):
            return whole(value)
        return Written(number(value, 3 if field.unit == fields.VOLTAGE.unit else 1))

    cells = [[names[row], *(cell(own, row) for own in table.fields)] for row in rows[:MAX_ROWS]]
    return ReportTable([heading, *(own.label for own in table.fields)], cells, total=len(rows))
