"""The report of `recovery`."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Ints, rows_in
from ....core.grid import Grid, outage_fields
from ....core.grid import recovery_fields as fields
from ....core.grid.analyses.recovery import RecoveryResult
from ....core.grid.events import CUT_OFF
from ....core.grid.repairing.wording import (
    advice,
    assumptions,
    curve_titles,
    estimate_text,
    hours_text,
)
from ....core.i18n import tr
from ....core.progress import Progress
from ....core.study.station_story import sentences
from .charts import ACCENT, INK, Panel, chart, whole_ticks
from .flood_maps import MOST_LABELS
from .flood_tables import MOST_LISTED, Columns, table_of
from .flooded import Flooded
from .limits import status_sentence
from .outage import states_map
from .page import Block, Finding, ReportTable, Section, Subheading, Written, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_REPAIRS = 500


def finding(grid: Grid, result: RecoveryResult) -> Finding:
    beside = sentences(*assumptions(result), status_sentence(result.totals.limits))
    return Finding(sentences(*advice(result, grid.station_names)), beside)


def sections(
    grid: Grid, result: RecoveryResult, flooded: Flooded | None, progress: Progress
) -> list[Section]:
    """`flooded` has the one scenario in which the stations fail, if it is a flood."""
    order = result.stations[fields.ORDER]
    labels = {row: str(int(order[row])) for row in rows_in(order <= MOST_LABELS)}
    picture = states_map(
        grid,
        result.stations[outage_fields.STATE],
        flooded,
        progress.part(0, 0.7),
        labels=labels,
        caption=tr("The numbers give the order of repair.") if labels else "",
    )
    return [
        *list_sections(grid, result),
        Section(tr("Map"), [picture]),
        *progress.part(0.7, 1).wait_for(partial(curve_sections, result)),
        *_waiting_sections(grid, result),
    ]


def list_sections(grid: Grid, result: RecoveryResult) -> list[Section]:
    stations, found = result.stations, []
    if len(rows := result.by_order[:_MOST_REPAIRS]):
        blocks: list[Block] = []
        for crew in np.unique(stations[fields.CREW][rows]).tolist():
            own = rows[stations[fields.CREW][rows] == crew]
            blocks += [
                Subheading(tr("Crew {number}", number=int(crew))),
                _repairs(grid, result, own),
            ]
        if result.totals.repairs > len(rows):
            blocks.append(tr("Only the first {count} repairs are listed.", count=len(rows)))
        found.append(Section(tr("The crews' lists"), blocks))
    if len(rows := result.with_generators):
        columns: Columns = [
            *_whom(grid, result, rows),
            (fields.GENERATOR.label, list(map(whole, stations[fields.GENERATOR][rows]))),
            (tr("Peak load (kVA)"), list(map(whole, result.peak_kva[rows]))),
            (tr("Runs from hour"), _hours(result, fields.BACK.name, rows)),
            (tr("Until hour"), _hours(result, fields.GRID_BACK.name, rows)),
        ]
        found.append(Section(tr("Generators"), [table_of(columns)]))
    return found


def _repairs(grid: Grid, result: RecoveryResult, rows: Ints) -> ReportTable:
    columns: Columns = [
        (tr("No."), list(map(whole, result.stations[fields.ORDER][rows]))),
        *_whom(grid, result, rows),
        (fields.START.label, _hours(result, fields.START.name, rows)),
        (fields.DONE.label, _hours(result, fields.DONE.name, rows)),
        (fields.GRID_BACK.label, _hours(result, fields.GRID_BACK.name, rows)),
    ]
    return table_of(columns)


def _whom(grid: Grid, result: RecoveryResult, rows: Ints) -> Columns:
    columns: Columns = [
        (tr("Station"), [grid.station_names[row] for row in rows]),
        (tr("Customers"), list(map(whole, result.customers[rows]))),
    ]
    if not np.isnan(result.facilities).all():
        columns.append((tr("Critical facilities"), list(map(whole, result.facilities[rows]))))
    return columns


def _hours(result: RecoveryResult, field: str, rows: Ints) -> list[object]:
    return [Written(hours_text(own)) for own in result.stations[field][rows]]


def _waiting_sections(grid: Grid, result: RecoveryResult) -> list[Section]:
    waiting = np.flatnonzero(result.stations[outage_fields.STATE] == CUT_OFF)
    waiting = waiting[np.argsort(-result.stations[fields.CUSTOMER_HOURS][waiting], kind="stable")]
    if not len(rows := waiting[:MOST_LISTED]):
        return []
    columns = [
        *_whom(grid, result, rows),
        (fields.BACK.label, _hours(result, fields.BACK.name, rows)),
    ]
    table = replace(table_of(columns), total=len(waiting))
    return [Section(tr("Intact, but without power"), [table])]


def curve_sections(result: RecoveryResult) -> list[Section]:
    totals = result.totals
    if not totals.customer_hours > 0:
        return []
    caption = tr("The area under each curve is the customer-hours that are lost.")
    picture = chart([Panel("", partial(draw_curve, result))], caption, size=(7, 3.3))
    courses = totals, totals.by_priority
    figures = {
        fields.CUSTOMER_HOURS.label: [estimate_text(own.customer_hours) for own in courses],
        tr("Hours until the grid supplies everyone"): [hours_text(own.last_h) for own in courses],
    }
    if not np.isnan(totals.facility_hours):
        hours = [estimate_text(own.facility_hours) for own in courses]
        figures[tr("Hours without power at critical facilities")] = hours
    rows = [[title, *map(Written, texts)] for title, texts in figures.items()]
    table = ReportTable(["", *curve_titles(result)], rows)
    return [Section(tr("Customers over time"), [picture, table])]


def draw_curve(result: RecoveryResult, axes: Axes) -> None:
    curve, (ours, usual) = result.curve, curve_titles(result)
    hours, dark = curve[fields.HOUR], curve[fields.DARK]
    axes.fill_between(hours, dark, step="post", color=ACCENT, alpha=0.2, linewidth=0)
    axes.step(hours, dark, where="post", color=ACCENT, label=ours)
    look = {"color": INK, "linestyle": "--", "linewidth": 0.9}
    axes.step(hours, curve[fields.DARK_BY_PRIORITY], where="post", label=usual, **look)
    axes.set(xlabel=tr("Hours after the failure"), ylabel=fields.DARK.label, xlim=0, ylim=0)
    whole_ticks(axes.yaxis)
