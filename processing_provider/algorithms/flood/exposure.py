"""`gridrisk:exposure`"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ....core.i18n import tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.risk.exposure import exposure_in, footprint_reach, thresholds
from ....core.risk.flooding import FloodMaps, measure_water
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver
from ...legacy.geometry import read_footprints
from ...legacy.layer_table import LayerTable
from ...legacy.raster_inputs import RasterList
from ...legacy.run import Run
from ...legacy.views import range_view
from ...legacy.writer import ResultColumn
from ...outputs.reports.flood import damage_section, water_finding, water_section
from ...outputs.styles.views import WATER_COLOURS
from .scenarios import DEPTH, SCENARIOS, TERRAIN, VELOCITY, Placer, ScenarioLayers

DEPTH_UNIT, VELOCITY_UNIT, NODATA = "DEPTH_UNIT", "VELOCITY_UNIT", "NODATA"
RADIUS, RADIUS_FIELD, BUFFER = "RADIUS", "RADIUS_FIELD", "BUFFER"
THRESHOLD_FIELD, TYPE_FIELD = "THRESHOLD_FIELD", "TYPE_FIELD"
_METRES_PER_UNIT = (1.0, 0.01, 0.3048)
_REACH_LIMITS = (0, 10_000)


class ExposureAlgorithm(Algorithm):
    ID, GROUP = "exposure", "flood"

    def displayName(self) -> str:
        return tr("Exposure")

    def description(self) -> list[str]:
        return [
            tr(
                "Finds the greatest depth and velocity in each station's footprint, and from them "
                "how likely the station is to stop working."
            ),
            tr(
                "Every raster cell that shares area with the footprint counts. The exposure runs "
                "from 0 to 1, and is 0.5 where still water just reaches the station's threshold. "
                "A station off the raster gets no result, since unknown is not dry."
            ),
            tr(
                "Results per scenario N: depth_N (m), veloc_N (m/s), state_N (wet, dry, nodata, "
                "outside) and expo_N; and hw_used, the threshold that was applied (m)."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            p.stations(p.POINTS_OR_POLYGONS),
            *exposure_parameters(),
            *(p.model(), p.decimal_mark(), p.output(tr("Exposure")), p.report()),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        layers = ScenarioLayers.of(run)
        stations = run.table(p.INPUT, run.progress.part(0, 0.1))
        step = exposure_step(run, stations, layers, run.progress.part(0.1, 0.8))
        return deliver(run, stations, [step], run.progress.part(0.8, 1))


def exposure_parameters() -> list[p.Parameter]:
    raster = QgsProcessing.SourceType.TypeRaster
    return [
        p.helped(
            RasterList(DEPTH, tr("Depth rasters, mildest first"), raster),
            tr("One raster of the greatest water depth for each scenario. Drag them into order."),
        ),
        p.helped(
            RasterList(VELOCITY, tr("Velocity rasters"), raster, optional=True),
            tr("One for each depth raster, in the same order; or none, for still water."),
        ),
        p.helped(
            QgsProcessingParameterString(SCENARIOS, tr("Scenario names"), optional=True),
            tr("Separated by commas or semicolons. Empty: the names of the depth rasters."),
        ),
        p.choice(
            DEPTH_UNIT,
            tr("Unit of depths"),
            tr("The unit of the depth rasters, and of the terrain. Results are always in metres."),
            [tr("Metres"), tr("Centimetres"), tr("Feet")],
        ),
        p.number(
            RADIUS,
            tr("Radius around points (m)"),
            tr("A point's footprint is a circle of this radius; 0 takes the one cell under it."),
            2.0,
            _REACH_LIMITS,
        ),
        p.field(
            THRESHOLD_FIELD,
            tr("Threshold field (m)"),
            tr(
                "The depth at which each station stops working. Where there is none, the station's "
                "type decides, and else the model's default."
            ),
        ),
        p.field(
            TYPE_FIELD,
            tr("Station type field"),
            tr("Compact, walk-in, tower or pole station; the model has a threshold for each."),
        ),
        *map(p.advanced, _advanced_parameters()),
    ]


def _advanced_parameters() -> list[p.Parameter]:
    return [
        p.helped(
            QgsProcessingParameterRasterLayer(
                TERRAIN, tr("Terrain (for water levels)"), optional=True
            ),
            tr("If given, the depth rasters hold water levels, in the same height datum."),
        ),
        p.field(
            RADIUS_FIELD,
            tr("Radius field (m)"),
            tr("Each point's own radius. Where it is empty, the general radius applies."),
        ),
        p.number(
            BUFFER,
            tr("Extra buffer (m)"),
            tr("Widens every footprint. Use it where buildings are cut out of the flood map."),
            0.0,
            _REACH_LIMITS,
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
            tr("Most flood maps leave dry land without data. Choose “unknown” if yours has gaps."),
            [tr("Count as dry"), tr("Count as unknown")],
        ),
    ]


def exposure_step(
    run: Run, stations: LayerTable, layers: ScenarioLayers, progress: Progress
) -> Step:
    remarks, settings = Remarks(), run.model.exposure
    threshold_m = thresholds(
        len(stations),
        run.column(stations, THRESHOLD_FIELD, settings.threshold_fields),
        run.column(stations, TYPE_FIELD, settings.type_fields),
        settings,
        remarks,
    )
    footprints = read_footprints(stations, remarks, progress.part(0, 0.15))
    radii = run.column(stations, RADIUS_FIELD, settings.radius_fields)
    reach_m = footprint_reach(footprints, radii, run.number(RADIUS), run.number(BUFFER), remarks)
    placer = Placer(run, stations, footprints.widened(reach_m), layers, progress.part(0.15, 0.25))
    maps = FloodMaps(
        placer.scenarios(),
        placer.terrain(),
        _METRES_PER_UNIT[run.choice(DEPTH_UNIT)],
        _METRES_PER_UNIT[run.choice(VELOCITY_UNIT)],
        nodata_is_dry=run.choice(NODATA) == 0,
    )
    waters = measure_water(maps, remarks, progress.part(0.25, 0.95))
    exposures = [
        part.wait_for(partial(exposure_in, water, threshold_m, run.model))
        for water, part in progress.part(0.95, 1).split(waters)
    ]

    columns, views = [], []
    labels = [tr("dry"), tr("wet, below 0.5"), tr("0.5 to 0.9: likely to fail"), tr("above 0.9")]
    for n, (name, water, exposure) in enumerate(zip(layers.names, waters, exposures), 1):
        title = tr("Exposure: {scenario}", scenario=name)
        columns += [
            ResultColumn(f"depth_{n}", tr("Depth (m): {scenario}", scenario=name), water.depth_m),
            ResultColumn(
                f"veloc_{n}", tr("Velocity (m/s): {scenario}", scenario=name), water.velocity_ms
            ),
            ResultColumn(f"state_{n}", tr("State: {scenario}", scenario=name), water.state, str),
            ResultColumn(f"expo_{n}", title, exposure),
        ]
        views.append(range_view(title, f"expo_{n}", WATER_COLOURS, (0, 0.5 - 1e-12, 0.9), labels))
    columns.append(ResultColumn("hw_used", tr("Threshold used (m)"), threshold_m))
    finding = water_finding(layers.names[-1], waters[-1], exposures[-1])
    sections = [water_section(layers.names, waters, exposures), damage_section(settings)]
    return Step(ExposureAlgorithm.ID, columns, remarks, finding, views[::-1], sections)
