"""`gridrisk:sampledata`"""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputFile,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFolderDestination,
)

from ....core.i18n import tr
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ...framework.run import Run
    from ...outputs.sample_files import SampleFiles
    from ...outputs.styles.loading import Styler


class SampleDataAlgorithm(Algorithm):
    ID, GROUP = "sampledata", "tools"

    def displayName(self) -> str:
        return tr("Create sample data")

    def description(self) -> list[str]:
        return [
            tr("Makes a synthetic valley town to try everything on."),
            tr(
                "It has terrain, depth and velocity for three heavy-rain scenarios, 60 stations "
                "with all attributes and observed outages, house connections, critical "
                "facilities, and a 20 kV grid with a fault log of 25 years and two drawn variants. "
                "Nothing in it is real, and it has nothing to do with the place where "
                "it lies on the map."
            ),
            tr("The grid has electrical data, and one tie that is too weak for what hangs on it."),
            tr(
                "There are also earthquake zones, an ICT network, water mains with their "
                "repairs, and a small grid in pandapower's format to import."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        folder = QgsProcessingParameterFolderDestination(p.OUTPUT, tr("Folder"))
        help_text = tr(
            "An earlier sample in this folder is replaced; other files are never touched."
        )
        return [p.seed(), p.helped(folder, help_text)]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputVectorLayer("STATIONS", tr("Stations")),
            QgsProcessingOutputMultipleLayers("DEPTH", tr("Depth rasters")),
            QgsProcessingOutputMultipleLayers("VELOCITY", tr("Velocity rasters")),
            QgsProcessingOutputRasterLayer("TERRAIN", tr("Terrain")),
            QgsProcessingOutputVectorLayer("CONNECTIONS", tr("House connections")),
            QgsProcessingOutputVectorLayer("FACILITIES", tr("Critical facilities")),
            QgsProcessingOutputVectorLayer("LINES", tr("Lines")),
            QgsProcessingOutputVectorLayer("SOURCES", tr("Sources")),
            QgsProcessingOutputVectorLayer("SWITCHES", tr("Switches")),
            QgsProcessingOutputVectorLayer("FAULTS", tr("Fault records")),
            QgsProcessingOutputVectorLayer("NEW_LINES", tr("New lines")),
            QgsProcessingOutputVectorLayer("NEW_SWITCHES", tr("New or changed switches")),
            QgsProcessingOutputVectorLayer("ZONES", tr("Source zones")),
            QgsProcessingOutputVectorLayer("ICT_NODES", tr("ICT nodes")),
            QgsProcessingOutputVectorLayer("ICT_LINKS", tr("ICT links")),
            QgsProcessingOutputVectorLayer("MAINS", tr("Water mains")),
            QgsProcessingOutputVectorLayer("REPAIRS", tr("Repairs")),
            QgsProcessingOutputVectorLayer("SOIL", tr("Soil classes")),
            QgsProcessingOutputFile("GRID_FILE", tr("Grid file")),
            QgsProcessingOutputFile("STUDY", tr("Study")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.sample.town import make_town
        from ...outputs.sample_files import FURTHER_LAYERS, write_town

        folder = Path(self.parameterAsString(run.parameters, p.OUTPUT, run.context))
        run.progress(0)
        seed = run.integer(p.SEED)
        files = write_town(make_town(seed), seed, folder, run.progress.part(0.5, 1))
        _load(run, files)
        run.feedback.pushInfo(tr("The synthetic sample town is in {folder}.", folder=folder))
        return {
            p.OUTPUT: str(folder),
            "STATIONS": str(files.stations),
            "DEPTH": list(map(str, files.depths)),
            "VELOCITY": list(map(str, files.velocities)),
            "TERRAIN": str(files.terrain),
            "CONNECTIONS": str(files.connections),
            "FACILITIES": str(files.facilities),
            "GRID_FILE": str(files.grid_file),
            "STUDY": str(files.study),
            **{name.upper(): str(files.layer(name)) for name in FURTHER_LAYERS},
        }


def _load(run: Run, files: SampleFiles) -> None:
    from ...outputs.sample_files import FURTHER_LAYERS
    from ...outputs.styles import renderers
    from ...outputs.styles.groups import LayerGroup
    from ...outputs.styles.loading import style_on_load
    from ...outputs.styles.views import PURPLES, WATER_COLOURS

    if (project := run.context.project()) is None:
        return
    depth = partial(renderers.water_ramp, colours=WATER_COLOURS[1:], most=2.0, unit="m")
    velocity = partial(renderers.water_ramp, colours=PURPLES[1:], most=2.0, unit="m/s")
    points = renderers.plain_points
    provider = run.algorithm.provider()

    def show_stations(layer: QgsMapLayer) -> None:
        points(layer, shape="square", colour="#ffffff", size_mm=1.6)
        if provider is not None:
            provider.sampleLoaded.emit(layer.id())

    from_the_top: dict[Path, Styler] = {
        files.stations: show_stations,
        files.layer("sources"): partial(points, shape="square", colour="#1d1d1d", size_mm=3),
        files.layer("switches"): partial(points, shape="triangle", colour="#ffffff", size_mm=1.4),
        files.layer("faults"): partial(points, shape="star", colour="#d55e00", size_mm=3),
        files.layer("new_switches"): partial(points, shape="triangle", colour="#cc79a7", size_mm=3),
        files.layer("new_lines"): partial(renderers.plain_lines, colour="#cc79a7", width_mm=0.7),
        files.layer("lines"): partial(renderers.plain_lines, colour="#55595c", width_mm=0.3),
        files.layer("ict_nodes"): partial(points, shape="diamond", colour="#0072b2", size_mm=3),
        files.layer("ict_links"): partial(renderers.plain_lines, colour="#0072b2", width_mm=0.3),
        files.layer("zones"): partial(renderers.plain_outlines, colour="#d55e00"),
        files.layer("repairs"): partial(points, shape="cross2", colour="#d55e00", size_mm=2),
        files.layer("mains"): partial(renderers.plain_lines, colour="#56b4e9", width_mm=0.3),
        files.layer("soil"): partial(renderers.plain_outlines, colour="#8a8178"),
        files.facilities: partial(points, shape="cross_fill", colour="#1b9e77", size_mm=3),
        files.connections: partial(points, shape="square", colour="#8a8178", size_mm=0.7),
        **dict.fromkeys(files.depths, depth),
        **dict.fromkeys(files.velocities, velocity),
        files.terrain: renderers.hillshade,
    }
    hidden = {*files.depths[:-1], *files.velocities}
    hidden.update(files.layer(name) for name in FURTHER_LAYERS if name not in ("lines", "sources"))
    group = LayerGroup(project, tr("Sample town (synthetic)"))

    def place(path: Path, position: int, layer: QgsMapLayer) -> None:
        from_the_top[path](layer)
        group.take(layer, position, shown=path not in hidden)

    names = _layer_names()
    for position, path in enumerate(from_the_top):
        details = QgsProcessingContext.LayerDetails(names[path.stem], project, path.stem)
        details.forceName = True
        run.context.addLayerToLoadOnCompletion(str(path), details)
        style_on_load(run.context, str(path), partial(place, path, position))


def _layer_names() -> dict[str, str]:
    """By the names of their files, which are the same in every language."""
    return {
        "stations": tr("stations"),
        "sources": tr("sources"),
        "switches": tr("switches"),
        "faults": tr("faults"),
        "new_switches": tr("new_switches"),
        "new_lines": tr("new_lines"),
        "lines": tr("lines"),
        "ict_nodes": tr("ict_nodes"),
        "ict_links": tr("ict_links"),
        "zones": tr("zones"),
        "repairs": tr("repairs"),
        "mains": tr("mains"),
        "soil": tr("soil"),
        "facilities": tr("facilities"),
        "connections": tr("connections"),
        "depth_1_rare": tr("depth_1_rare"),
        "depth_2_exceptional": tr("depth_2_exceptional"),
        "depth_3_extreme": tr("depth_3_extreme"),
        "velocity_1_rare": tr("velocity_1_rare"),
        "velocity_2_exceptional": tr("velocity_2_exceptional"),
        "velocity_3_extreme": tr("velocity_3_extreme"),
        "terrain": tr("terrain"),
    }
