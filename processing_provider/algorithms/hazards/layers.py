"""Reads the layers that every hazard strikes, and delivers the results that each gives."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ....core.grid import Damage, Grid
from ....core.hazards.results import HazardResult
from ....core.i18n import tr
from ....core.progress import Progress
from ....core.tables.table import Table
from ...framework import flow_parameters as flow
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.delivery import Step, deliver_layer, deliver_table
from ...framework.forecast_parameters import read_cases
from ...framework.grid_layers import GridLayers, deliver_grid, read_grid
from ...framework.run import Run
from ...inputs.layer_table import LayerTable
from ...outputs.reports import hazards as reports
from ...outputs.styles import hazards as looks
from . import parameters as h


@dataclass(frozen=True)
class HazardLayers:
    """The layers of a grid, and of the ICT that hangs on it."""

    of_grid: GridLayers
    ict_nodes: LayerTable | None
    ict_links: LayerTable | None
    load_cases: Table | None

    @property
    def grid(self) -> Grid:
        return self.of_grid.grid


def read_layers(run: Run, progress: Progress) -> HazardLayers:
    return HazardLayers(
        of_grid=read_grid(run, progress.part(0, 0.9), timed=False),
        ict_nodes=run.optional_table(h.ICT_NODES, progress.part(0.9, 0.95)),
        ict_links=run.optional_table(h.ICT_LINKS, progress.part(0.95, 1)),
        load_cases=read_cases(run),
    )


def hazard_settings(run: Run, layers: HazardLayers) -> dict[str, Any]:
    """The keywords of `HazardSettings`."""
    settings: dict[str, Any] = {"damage": Damage(run.choice(g.DAMAGE)), "seed": run.integer(p.SEED)}
    if layers.ict_nodes:
        settings["backup_failure"] = run.number(h.BACKUP_FAILURE)
    settings.update(flow.limit_settings(run))
    if run.choice(h.CASCADE):
        settings.update(
            cascade=True,
            flow=flow.flow_settings(run),
            trip_percent=run.number(h.TRIP_LOADING),
            hidden_failure=run.number(h.HIDDEN_FAILURE),
        )
    else:
        for name in (h.TRIP_LOADING, h.HIDDEN_FAILURE):
            run.without_effect(name, tr("It needs “Overload cascade” (CASCADE)."))
    return settings


def deliver_hazard(
    run: Run, layers: HazardLayers, result: HazardResult, progress: Progress, about: str = ""
) -> dict[str, Any]:
    """`about` is the report's paragraph on the hazard."""
    name = run.algorithm.name()
    yearly = result.repetitions.yearly
    part = progress.part
    sections = (
        reports.sections(layers.grid, result, about, part(0, 0.3)) if run.wants_report else []
    )
    written: dict[str, str] = {}
    if layers.ict_nodes is not None and result.ict_nodes is not None:
        nodes = Step(name, result.ict_nodes, looks.node_views(result.ict_nodes, yearly))
        written = deliver_layer(run, h.OUTPUT_ICT, layers.ict_nodes, [nodes], part(0.3, 0.35))
    return {
        **written,
        **deliver_table(run, h.CURVES, result.curves, part(0.35, 0.4)),
        **deliver_grid(
            run,
            layers.of_grid,
            stations=Step(name, result.stations, looks.station_views(result.stations, yearly)),
            lines=Step(name, result.lines, looks.line_views(result.lines, yearly)),
            finding=reports.finding(result),
            sections=sections,
            progress=part(0.4, 1),
        ),
        h.MEAN_LINES: result.totals.mean_lines,
        h.MEAN_CUSTOMERS: result.totals.mean_customers,
        h.MEAN_INDIRECT: result.totals.mean_indirect,
        h.MEAN_TRIPPED: result.totals.mean_tripped,
    }
