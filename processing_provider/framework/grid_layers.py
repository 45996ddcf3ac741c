"""Reads a grid from a run's layers, and delivers the layers that every analysis of it gives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...core.grid import Grid, GridSettings
from ...core.progress import Progress
from ...core.tables.results import ResultTable
from ..inputs.layer_table import LayerTable
from ..outputs.reports.grid import problems_sections
from ..outputs.reports.page import Section
from ..outputs.styles.grid import problem_view
from . import grid_parameters as g
from . import parameters as p
from .delivery import Step, deliver_layer, deliver_report, deliver_table
from .flow_parameters import limit_settings
from .run import Run

# By the position of the choice: only without a switch layer, always, never.
_ASSUME_BAYS = (None, True, False)


@dataclass(frozen=True)
class GridLayers:
    """A grid, and the layers that it was made from."""

    grid: Grid
    lines: LayerTable
    stations: LayerTable
    sources: LayerTable
    switches: LayerTable | None


def read_grid(
    run: Run, progress: Progress, *, timed: bool = True, stations: LayerTable | None = None
) -> GridLayers:
    """`timed` says that the algorithm has `switching_times`; `stations` stands in for STATIONS."""
    lines = run.table(g.LINES, progress.part(0, 0.15))
    stations = stations or run.table(g.STATIONS, progress.part(0.15, 0.3))
    sources = run.table(g.SOURCES, progress.part(0.3, 0.3))
    switches = run.optional_table(g.SWITCHES, progress.part(0.3, 0.4))
    settings = GridSettings(
        snap_m=run.number(g.SNAP),
        bay_m=run.number(g.BAY_DISTANCE),
        assume_bays=_ASSUME_BAYS[run.choice(g.BAY_SWITCHES)],
        voltage_kv=run.optional_number(g.VOLTAGE_LEVEL),
    )
    if timed:
        settings = replace(
            settings,
            manual_minutes=run.number(g.MANUAL_MINUTES),
            remote_minutes=run.number(g.REMOTE_MINUTES),
        )
    grid = Grid.from_tables(
        lines=lines,
        stations=stations,
        sources=sources,
        switches=switches,
        settings=settings,
        progress=progress.part(0.4, 1),
    )
    run.log(grid.remarks)
    return GridLayers(grid=grid, lines=lines, stations=stations, sources=sources, switches=switches)


def fault_settings(run: Run) -> dict[str, Any]:
    """The keywords of `FaultSettings`, from the parameters of `failure_data` and the flow."""
    return {
        "line_rate": run.optional_number(g.RATE),
        "line_repair_h": run.optional_number(g.REPAIR_HOURS),
        "ignored_minutes": run.number(g.IGNORED_MINUTES),
        **limit_settings(run),
    }


def criteria_settings(run: Run) -> dict[str, Any]:
    """The keywords of `CriteriaSettings`, from those and the parameters of `criteria`."""
    return {
        **fault_settings(run),
        "most_mwh": run.number(g.MAX_MWH),
        "most_hours": run.number(g.MAX_HOURS),
        "warning_share": run.number(g.WARNING_SHARE),
        "reserve_h": run.number(g.RESERVE_HOURS),
    }


def deliver_problems(run: Run, problems: ResultTable, progress: Progress) -> dict[str, str]:
    return deliver_table(run, g.PROBLEMS, problems, progress, [problem_view()])


def deliver_grid(
    run: Run,
    layers: GridLayers,
    *,
    stations: Step,
    lines: Step,
    finding: str,
    sections: Sequence[Section],
    progress: Progress,
    problems: ResultTable | None = None,
) -> dict[str, Any]:
    """The problems, by default the grid's own, then the lines, the stations and the report."""
    if problems is None:
        problems = layers.grid.problems
    line_ids = layers.grid.topology.drawing.lines.id_field
    part = progress.part
    return {
        **deliver_problems(run, problems, part(0, 0.05)),
        **deliver_layer(run, g.OUTPUT_LINES, layers.lines, [lines], part(0.05, 0.5), line_ids),
        **deliver_layer(run, p.OUTPUT, layers.stations, [stations], part(0.5, 1)),
        **deliver_report(run, finding, [*sections, *problems_sections(problems)]),
        g.PROBLEM_COUNT: problems.row_count,
    }
