"""`gridrisk:footprint`"""

from __future__ import annotations

from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterRasterLayer

from ....core.arrays import Floats, stacked, taken
from ....core.errors import InputError
from ....core.hazards import elements as e
from ....core.hazards import failures
from ....core.hazards.fragility import repeated, takes_metres
from ....core.hazards.statistics import Repetitions
from ....core.i18n import quoted, tr
from ....core.progress import Progress
from ....core.risk.flooding import too_deep
from ....core.tables.numbers import read_numbers
from ...framework import parameters as p
from ...framework.flood_parameters import NODATA, RADIUS
from ...legacy import grid_parameters as g
from ...legacy.base import Algorithm
from ...legacy.point_values import values_at
from ...legacy.run import Run
from ...legacy.writer import ResultColumn
from . import parameters as h
from .results import Results
from .simulation import Simulation

HAZARD, DRAWS = "HAZARD", "DRAWS"
PROBABILITY_FIELD, LINE_PROBABILITY_FIELD = "PROBABILITY_FIELD", "LINE_PROBABILITY_FIELD"
_CURVES = h.fragility_table()


class FootprintAlgorithm(Algorithm):
    ID, GROUP = "footprint", "hazards"

    def displayName(self) -> str:
        return tr("Damage from one event")

    def description(self) -> list[str]:
        return [
            tr(
                "Gives each asset's chance of failing, and of being cut off, in one storm, "
                "earthquake or flood."
            ),
            tr(
                "Give a raster of the event with fragility curves in its unit, or a field with the "
                "chance of failure, such as expo_3. Assets fail independently of each other."
            ),
            tr(
                "A hazard map for a return period is not one event: its peaks do not all occur "
                "together. It serves for single assets, but overstates what happens to the grid."
            ),
            *h.caveats(),
            tr(
                "Results: p_fail, p_cut (intact, but cut off) and, for stations, intensity and "
                "p_dark (without power for either reason) with its limits. ICT nodes get p_fail, "
                "p_power, p_link and their sum p_down. The risk curves give the distribution of "
                "the customers lost."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        given = tr("From 0 to 1. It takes the place of the raster and the curves for this layer.")
        further = [
            p.field(LINE_PROBABILITY_FIELD, tr("Line failure chance field"), given, parent=g.LINES),
            h.cable_field(),
            *h.classes(),
            p.number(
                RADIUS,
                tr("Radius around points (m)"),
                tr("The greatest value within it counts."),
                2.0,
                (0, 1000),
            ),
            h.spacing(100.0),
            p.choice(
                NODATA,
                tr("Cells without data"),
                tr(
                    "Flood maps leave dry land without data. For wind and shaking, choose "
                    "“unknown”."
                ),
                [tr("Count as 0"), tr("Count as unknown")],
            ),
            p.model(),
        ]
        return [
            *g.network(),
            p.helped(
                QgsProcessingParameterRasterLayer(HAZARD, tr("Event raster"), optional=True),
                tr("Gusts, ground acceleration, flood depth or any other intensity."),
            ),
            *h.fragility(_CURVES, tr("In the raster's unit.")),
            p.field(
                PROBABILITY_FIELD, tr("Station failure chance field"), given, parent=g.STATIONS
            ),
            p.number(
                DRAWS, tr("Draws"), tr("How often the failures are drawn."), 10_000, (1, 10**7)
            ),
            *h.rest(tr("Event"), further),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return h.totals()

    def execute(self, run: Run) -> dict[str, Any]:
        simulation, part = Simulation(run, run.progress.part(0, 0.15)), run.progress.part
        given, count = _from_fields(simulation), len(simulation.study.stations)
        sources, intensity = list(given.values()), np.full(count, np.nan)
        if run.rasters(HAZARD):
            elements, chance, level = _from_raster(simulation, part(0.15, 0.3))
            stations = elements.role == e.Role.STATION
            intensity[elements.row[stations]] = level[stations]
            rest = ~np.isin(elements.role, list(given))
            sources.append((taken(elements, rest), chance[rest]))
        if not sources:
            raise InputError(
                tr(
                    "Give an event raster with fragility curves, or a field with the chance of "
                    "failure."
                )
            )
        every = reduce(stacked, (own for own, _ in sources))
        chance = np.concatenate([own for _, own in sources])
        elements, doubts = simulation.set_aside(every, np.isnan(chance))
        chance, sample = chance[~np.isnan(chance)], Repetitions(run.integer(DRAWS), yearly=False)
        harmless = chance == 0
        exact = {
            role: elements.per_asset(role, chance, simulation.system.count(role))
            for role in (e.Role.STATION, e.Role.LINE)
        }
        elements = taken(elements, ~harmless)
        chance = chance[~harmless]
        correlation = run.number(h.CORRELATION)
        if correlation:
            del exact[
                e.Role.LINE
            ]  # Two connections of a line in one station are then not independent.
        drawn = failures.draw(
            failures.fixed(chance, sample.count, part(0.3, 0.45)),
            elements,
            correlation,
            run.integer(p.SEED),
        )
        results = Results(
            simulation, simulation.tally(elements, drawn, part(0.45, 0.85)), sample, doubts, exact
        )
        return results.deliver(
            part(0.85, 1), [ResultColumn("intensity", tr("Intensity"), intensity)]
        )


def _from_fields(simulation: Simulation) -> dict[e.Role, tuple[e.Elements, Floats]]:
    run, study, grid, found = simulation.run, simulation.study, simulation.study.grid, {}
    if column := run.column(study.stations, PROBABILITY_FIELD):
        chance = read_numbers(column, study.remarks, limits=(0, 1)).values
        found[e.Role.STATION] = e.sites(e.Role.STATION, grid.drawing.stations, ""), chance
    if column := run.column(study.lines, LINE_PROBABILITY_FIELD):
        chance = read_numbers(column, study.line_remarks, limits=(0, 1)).values
        pieces = e.stretches(grid, np.full(len(chance), ""), np.inf)
        pieces = replace(pieces, weight=grid.pieces.share[grid.pieces.share > 0])
        found[e.Role.LINE] = pieces, repeated(chance[pieces.row], pieces.weight)
    return found


def _from_raster(simulation: Simulation, progress: Progress) -> tuple[e.Elements, Floats, Floats]:
    run, survey, (layer,) = simulation.run, simulation.study.survey, simulation.run.rasters(HAZARD)
    elements = simulation.elements(curves := simulation.curves(_CURVES))
    simulation.require_any(elements)
    drawing, joints = simulation.study.grid.drawing, simulation.study.grid.joints
    radius_m = np.zeros(joints.buses + 1)
    radius_m[np.r_[joints.station_bus, joints.source_bus]] = np.r_[
        drawing.stations.radius_m, drawing.sources.radius_m
    ]
    reach_m = np.where(elements.bus >= 0, np.maximum(run.number(RADIUS), radius_m[elements.bus]), 0)
    level, blank = values_at(run, layer, survey.in_crs(elements.xy), survey.crs, reach_m, progress)
    if blank.any() and run.choice(NODATA) == 0:
        level[blank] = 0
        run.warn(
            tr(
                "Where {raster} has no data, the intensity was taken to be 0.",
                raster=quoted(layer.name),
            )
        )
    flooded = np.isin(elements.name, [name for name in curves if takes_metres(curves[name])])
    if too_deep(level[flooded]):
        run.warn(
            tr(
                "A flood curve takes depths in metres, but {raster} reaches {depth}. If it holds "
                "centimetres or water levels, run “Exposure” and give its result as the field of "
                "chances.",
                raster=quoted(layer.name),
                depth=np.nanmax(level[flooded]),
            )
        )
    chance = elements.chance(curves, np.arange(len(elements)), np.nan_to_num(level))
    return elements, np.where(np.isnan(level), np.nan, chance), level
