"""`gridrisk:footprint`"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition

from ....core.hazards import fields
from ....core.hazards.caveats import caveats
from ....core.hazards.settings import BlankCells, FootprintSettings
from ....core.i18n import tr
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm
from ...framework.flood_parameters import NODATA, RADIUS, map_forms
from ...inputs.maps.parameter import SingleMap
from . import parameters as h

if TYPE_CHECKING:
    from ...framework.run import Run

HAZARD, DRAWS = "HAZARD", "DRAWS"
_FRAGILITY = h.fragility_table()


class FootprintAlgorithm(Algorithm):
    ID, GROUP = "footprint", "hazards"
    RESULTS: ClassVar = h.result_fields(
        yearly=False, of_stations=[fields.INTENSITY, fields.TRANSFORMER_FAILS.field(yearly=False)]
    )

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
            *caveats(),
            tr(
                "Results: p_fail, p_cut (intact, but cut off) and, for stations, intensity and "
                "p_dark (without power for either reason) with its limits. ICT nodes get p_fail, "
                "p_power, p_link and their sum p_down. The risk curves give the distribution of "
                "the customers lost."
            ),
            h.indirect_results(yearly=False),
        ]

    def inputs(self) -> list[p.Parameter]:
        given = tr("From 0 to 1. It takes the place of the raster and the curves for this layer.")
        further = [
            p.field_for(fields.LINE_PROBABILITY_FIELD, given, parent=g.LINES),
            p.field_for(fields.SOURCE_PROBABILITY_FIELD, given, parent=g.SOURCES),
            h.cable_field(),
            *h.classes(),
            p.setting(
                RADIUS,
                tr("Radius around points (m)"),
                tr("The greatest value within it counts."),
                FootprintSettings.limits("radius_m"),
            ),
            h.spacing(FootprintSettings),
            p.choice(
                NODATA,
                tr("Cells without data"),
                tr(
                    "Flood maps leave dry land without data. For wind and shaking, choose "
                    "“Count as unknown”."
                ),
                [tr("Count as 0"), tr("Count as unknown")],
            ),
            *map_forms(),
            p.model(),
        ]
        return [
            *g.network(),
            p.helped(
                SingleMap(HAZARD, tr("Event map"), optional=True),
                tr(
                    "A raster of gusts, ground acceleration or any other intensity; or flood "
                    "depths in any form that “Exposure” takes."
                ),
            ),
            *h.fragility(_FRAGILITY, tr("In the raster's unit.")),
            p.field_for(fields.PROBABILITY_FIELD, given, parent=g.STATIONS),
            p.setting(
                DRAWS,
                tr("Draws"),
                tr("How often the failures are drawn."),
                FootprintSettings.limits("draws"),
            ),
            *g.loads(),
            *map(p.advanced, further),
            *h.consequences(),
            *h.results(tr("Event")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return h.totals()

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.hazards import footprint as analysis
        from ...framework.maps import read_map
        from ...framework.provenance import read_model
        from .layers import deliver_hazard, hazard_settings, read_layers

        part = run.progress.part
        layers = read_layers(run, part(0, 0.12))
        settings = FootprintSettings(
            **hazard_settings(run, layers),
            correlation=run.number(h.CORRELATION),
            draws=run.integer(DRAWS),
        )
        hazard = read_map(run, HAZARD, part(0.12, 0.14))
        fragility = model = None
        if hazard is not None:
            fragility = _FRAGILITY.read(run)
            model = read_model(run, layers.of_grid.stations).model
            settings = replace(
                settings,
                radius_m=run.number(RADIUS),
                spacing_m=run.number(h.SPACING),
                blank_cells=BlankCells(run.choice(NODATA)),
            )
        result = analysis.footprint(
            layers.grid,
            hazard,
            fragility,
            settings,
            ict_nodes=layers.ict_nodes,
            ict_links=layers.ict_links,
            load_cases=layers.load_cases,
            model=model,
            progress=part(0.14, 0.85),
        )
        run.log(result.remarks)
        if not result.met_blank_cells:
            run.leave_unlisted(NODATA)
        return deliver_hazard(run, layers, result, part(0.85, 1))
