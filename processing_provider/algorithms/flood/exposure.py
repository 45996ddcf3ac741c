"""`gridrisk:exposure`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessing, QgsProcessingParameterRasterLayer, QgsProcessingParameterString

from ....core.i18n import tr
from ....core.risk import fields
from ....core.risk.settings import FloodSettings
from ...framework import parameters as p
from ...framework.base import Algorithm
from ...framework.flood_parameters import (
    BY_FOLDER,
    DEPTH,
    DEPTH_UNIT,
    NODATA,
    RADIUS,
    SCENARIOS,
    TERRAIN,
    VELOCITY,
    VELOCITY_UNIT,
    VELOCITY_VARIABLE,
    coordinate_parameters,
    map_forms,
    placed_stations,
    return_periods_parameter,
    variable,
)
from ...inputs.maps.parameter import MapList

if TYPE_CHECKING:
    from ...framework.run import Run

BUFFER = "BUFFER"


class ExposureAlgorithm(Algorithm):
    ID, GROUP = "exposure", "flood"
    RESULTS: ClassVar = {p.OUTPUT: fields.OF_EXPOSURE}

    def displayName(self) -> str:
        return tr("Exposure")

    def description(self) -> list[str]:
        return [
            tr(
                "Finds the greatest depth and velocity in each station's footprint, and from them "
                "how likely the station is to stop working."
            ),
            tr(
                "Every cell, face or polygon that shares area with the footprint counts. The "
                "exposure runs from 0 to 1, and is 0.5 where still water just reaches the "
                "station's threshold. A station off the map gets no result, since unknown is not "
                "dry."
            ),
            tr(
                "Results per scenario N: depth_N (m), veloc_N (m/s), state_N (wet, dry, nodata, "
                "outside) and expo_N; and hw_used, the threshold that was applied (m)."
            ),
            tr(
                "Classes also give dmin_N and dmax_N, the limits of the deepest class (m). A time "
                "series also gives arrive_N, above_N and recede_N: the hours until the threshold "
                "is reached, at or above it, and until the water is below it for good."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            placed_stations(),
            *exposure_parameters(),
            p.model(),
            p.decimal_mark(),
            p.output(tr("Exposure")),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.risk import analyses
        from ....core.risk.off_map import require_some_on_map
        from ...framework.delivery import deliver_layer, deliver_report
        from ...framework.provenance import read_model
        from ...framework.report_floods import flooded_now
        from ...outputs.reports import flood as reports
        from ...outputs.reports.flood_method import exposure_sections
        from .records import Assessing
        from .scenarios import flood_maps, scenario_periods
        from .station_input import read_stations
        from .steps import exposure_step

        maps = flood_maps(run)
        periods = scenario_periods(run, maps)
        stations = read_stations(run, maps, run.progress.part(0, 0.1))
        used = read_model(run, stations, [self.ID])
        settings = FloodSettings(
            model=used.model, radius_m=run.number(RADIUS), buffer_m=run.number(BUFFER)
        )
        result = analyses.assess_exposure(stations, maps, settings, run.progress.part(0.1, 0.7))
        require_some_on_map(stations, result.stations)
        run.log(result.remarks)
        sections = []
        if run.wants_report:
            flooded = flooded_now(stations, result, maps, periods)
            sections = [
                *reports.water_sections(flooded, run.progress.part(0.7, 0.78)),
                *exposure_sections(result, used.model),
            ]
        assessing = Assessing(stations, used, settings)
        steps = [exposure_step(run, result, assessing, periods, run.progress.part(0.78, 0.8))]
        return {
            **deliver_layer(run, p.OUTPUT, stations, steps, run.progress.part(0.8, 1)),
            **deliver_report(run, reports.water_finding(result, periods), sections),
        }


def exposure_parameters() -> list[p.Parameter]:
    any_layer = QgsProcessing.SourceType.TypeMapLayer
    return [
        p.helped(
            MapList(DEPTH, tr("Depth maps, mildest first"), any_layer),
            tr(
                "One for each scenario: a raster, a mesh or its result file, a layer of polygons, "
                "a web map service, or a folder or ZIP of tiles. Drag them into order."
            ),
        ),
        p.helped(
            MapList(VELOCITY, tr("Velocity maps"), any_layer, optional=True),
            tr(
                "One for each depth map, in the same order; or none, for still water. A mesh that "
                "holds both is given twice."
            ),
        ),
        p.helped(
            QgsProcessingParameterString(SCENARIOS, tr("Scenario names"), optional=True),
            tr("Separated by commas or semicolons. Empty: the names of the depth maps."),
        ),
        return_periods_parameter(
            tr("They stay with the layer, for “Expected yearly loss” and “Protection plan”.")
        ),
        p.choice(
            DEPTH_UNIT,
            tr("Unit of depths"),
            tr(
                "That of the depth maps and the terrain, unless a file declares its own. Results "
                "are always in metres."
            ),
            [tr("Metres"), tr("Centimetres"), tr("Feet"), tr("Millimetres")],
        ),
        p.setting(
            RADIUS,
            tr("Radius around points (m)"),
            tr("A point's footprint is a circle of this radius; 0 takes the one cell under it."),
            FloodSettings.limits("radius_m"),
        ),
        p.field_for(
            fields.THRESHOLD_FIELD,
            tr(
                "The depth at which each station stops working. Where there is none, the station's "
                "type decides, and else the model's default."
            ),
        ),
        p.field_for(
            fields.TYPE_FIELD,
            tr("Compact, walk-in, tower or pole station; the model has a threshold for each."),
        ),
        *map(p.advanced, _advanced_parameters()),
    ]


def _advanced_parameters() -> list[p.Parameter]:
    return [
        *map_forms(),
        variable(VELOCITY_VARIABLE, tr("Velocity variable")),
        p.choice(
            BY_FOLDER,
            tr("One scenario is"),
            tr(
                "The dialog lists a folder's files one by one. Choose the second if they are tiles."
            ),
            [tr("Each map"), tr("All maps of one folder")],
        ),
        p.helped(
            QgsProcessingParameterRasterLayer(
                TERRAIN, tr("Terrain (for water levels)"), optional=True
            ),
            tr("If given, the depth rasters hold water levels, in the same height datum."),
        ),
        p.field_for(
            fields.RADIUS_FIELD,
            tr("Each point's own radius. Where it is empty, the general radius applies."),
        ),
        p.setting(
            BUFFER,
            tr("Extra buffer (m)"),
            tr("Widens every footprint. Use it where buildings are cut out of the flood map."),
            FloodSettings.limits("buffer_m"),
        ),
        p.choice(
            VELOCITY_UNIT,
            tr("Unit of velocities"),
            tr("The unit of the velocity rasters. Results are always in metres per second."),
            ["m/s", "cm/s", "ft/s"],
        ),
        p.choice(
            NODATA,
            tr("Cells without data"),
            tr(
                "Most flood maps leave dry land without data. Choose “Count as unknown” if yours "
                "has gaps."
            ),
            [tr("Count as dry"), tr("Count as unknown")],
        ),
        *coordinate_parameters(),
    ]
