"""Opens the tables and maps that a study names, by the same readers as the algorithms."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMapLayer,
)

from ...core.errors import InputError
from ...core.geometry.crs import Crs
from ...core.i18n import quoted, tr
from ...core.maps.depth_classes import read_class_key
from ...core.maps.flood_map import Terrain
from ...core.maps.names import Content
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.risk.flooding import FloodMaps, Scenario
from ...core.study.inputs import ReadTable, TableRequest, TableRole
from ...core.study.study import MapSources
from ...core.tables.frames import no_rows_text
from .crs import LayerCrs, crs_clues
from .layer_table import LayerTable
from .locations import source_layer
from .maps import map_request
from .maps.given import GivenMap, given_maps
from .maps.map_request import MapRequest
from .maps.opening import open_map, open_raster
from .remote import RemoteSource
from .station_places import require_places
from .table_parameter import TableParameter

_TYPES = QgsProcessing.SourceType
_SITES = [_TYPES.TypeVectorPoint, _TYPES.TypeVectorPolygon]
_GEOMETRIES = {
    TableRole.STATIONS: _SITES,
    TableRole.SOURCES: _SITES,
    TableRole.LINES: [_TYPES.TypeVectorLine],
    TableRole.SWITCHES: [_TYPES.TypeVectorPoint],
}
_MAP = "MAP"


class StudyFiles:
    """It knows no project, so that a layer's filter or unsaved edits cannot change a study.

    Each call opens layers of its own, and may come from any thread.
    """

    def __init__(self, transforms: QgsCoordinateTransformContext) -> None:
        self._transforms = QgsCoordinateTransformContext(transforms)

    def table(
        self, request: TableRequest, maps: MapSources | None, progress: Progress
    ) -> ReadTable:
        context, name = self._context(), request.role.name
        kinds = _GEOMETRIES.get(request.role, [_TYPES.TypeVector])
        holder = _Parameters(QgsProcessingParameterFeatureSource(name, name, kinds))
        values = {name: request.source}
        for key, field in request.coordinates:
            holder.addParameter(QgsProcessingParameterField(key.upper(), key, None, name))
            values[key.upper()] = field
        parameter = TableParameter.of(holder, values, name, context)
        layer = source_layer(parameter.parameters[name], context)
        if layer is None and parameter.origin.path is None and not parameter.problem:
            raise InputError(
                tr("{source} cannot be opened as a layer or table.", source=quoted(request.source))
            )
        given = self._crs(request.crs)
        has_crs = given is not None or (layer and layer.isSpatial() and layer.crs().isValid())
        rests_on_map = request.role is TableRole.STATIONS and not has_crs
        of_map = self._crs_of(maps, progress.part(0, 0)) if rests_on_map and maps else None
        clues = crs_clues(self._transforms, given, of_map) if kinds == _SITES else None

        remarks = Remarks()

        def read() -> LayerTable:
            return parameter.read(context, request.decimal_mark, remarks, progress, clues)

        with remarks.kept_on_error():
            if layer is not None and (remote := RemoteSource.of(layer)) is not None:
                table = remote.read_whole(read, layer.featureCount())
            else:
                table = read()
        if not len(table) and request.role in (
            TableRole.STATIONS,
            TableRole.LINES,
            TableRole.SOURCES,
        ):
            raise InputError(no_rows_text(table))
        if request.role is TableRole.STATIONS:
            require_places(table)
        if not len(table):
            remarks.warn(no_rows_text(table))
        return ReadTable(
            table=table, description=table.description, remarks=remarks, rests_on_map=rests_on_map
        )

    @contextmanager
    def maps(
        self, sources: MapSources, remarks: Remarks, progress: Progress
    ) -> Iterator[FloodMaps]:
        context = self._context()
        with ExitStack() as closing:
            request = MapRequest(
                remarks=remarks,
                closing=closing,
                content=Content.DEPTH,
                parameter="depth_variable",
                variable=sources.depth_variable,
                classes=read_class_key(sources.classes) if sources.classes else None,
                counts_as=sources.class_depth,
                step_minutes=sources.step_minutes,
                unit=sources.unit,
                has_terrain=bool(sources.terrain),
                source=sources.depth,
            )
            depth = open_map(_given(sources.depth, context), request, progress.part(0, 0.6))
            velocity = terrain = None
            if sources.velocity:
                of_velocity = replace(
                    request,
                    content=Content.VELOCITY,
                    parameter="velocity_variable",
                    variable=sources.velocity_variable,
                    has_terrain=False,
                    source=sources.velocity,
                )
                given = _given(sources.velocity, context)
                velocity = open_map(given, of_velocity, progress.part(0.6, 1))
            if sources.terrain:
                of_bed = MapRequest(remarks=remarks, closing=closing, content=Content.BED)
                bed = open_raster(_given(sources.terrain, context), of_bed, progress.part(1, 1))
                terrain = Terrain(bed.raster, bed.unit)
            _remark_unused(sources, request, remarks)
            yield FloodMaps(
                scenarios=[Scenario(depth.name, depth, velocity)],
                terrain=terrain,
                depth_unit=sources.unit,
                velocity_unit=sources.velocity_unit,
                nodata_is_dry=sources.nodata_is_dry,
            )

    def _context(self) -> QgsProcessingContext:
        context = QgsProcessingContext()
        context.setTransformContext(self._transforms)
        return context

    def _crs(self, text: str) -> Crs | None:
        definition = QgsCoordinateReferenceSystem(text)
        if text and not definition.isValid():
            raise InputError(
                tr(
                    "QGIS does not know the CRS {value}. Write it like EPSG:25832.",
                    value=quoted(text),
                )
            )
        return LayerCrs.of(definition, self._transforms)

    def _crs_of(self, sources: MapSources, progress: Progress) -> Crs | None:
        with self.maps(sources, Remarks(), progress) as opened:
            return opened.scenarios[0].depth.crs


class _Parameters(QgsProcessingAlgorithm):
    """The readers ask an algorithm what a parameter takes. This one only holds parameters."""

    def __init__(self, *parameters: Any) -> None:
        super().__init__()
        for parameter in parameters:
            self.addParameter(parameter)

    def name(self) -> str:
        return "study"

    def groupId(self) -> str:
        return ""


def _given(source: str, context: QgsProcessingContext) -> GivenMap:
    holder = _Parameters(QgsProcessingParameterMapLayer(_MAP, _MAP))
    try:
        (given,) = given_maps(holder, {_MAP: source}, context)[_MAP]
    except QgsProcessingException:
        raise InputError(tr("{source} cannot be opened as a map.", source=quoted(source))) from None
    return given


def _remark_unused(sources: MapSources, request: MapRequest, remarks: Remarks) -> None:
    depth = quoted(Path(sources.depth).name)
    said = {
        map_request.CLASSES: ("classes", sources.classes),
        map_request.STEP_MINUTES: ("step_minutes", sources.step_minutes),
        map_request.VARIABLE: ("depth_variable", sources.depth_variable),
    }
    for use, (entry, value) in said.items():
        if value and use not in request.used:
            remarks.warn(
                tr("The entry {entry} has no effect on {map}.", entry=quoted(entry), map=depth)
            )
    if request.with_velocities and not sources.velocity:
        remarks.warn(
            tr(
                "{map} holds velocities too, which were not used. To use them, give it as the "
                "scenario's velocity as well.",
                map=depth,
            )
        )
