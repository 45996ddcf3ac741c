"""From the values of map parameters to descriptions that another thread may use."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsMapLayer,
    QgsMeshLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.geometry.crs import Crs
from ....core.i18n import quoted, tr
from ....core.secrets import without_secrets
from ..crs import LayerCrs
from .parameter import MAP_TYPES, are_paths, items_of
from .polygons import PolygonLayer


@dataclass(frozen=True)
class GivenMap:
    """A file, a folder, or what another thread may know of a layer.

    Attributes:
        origin: Its name and place, for the report.
        crs: That of its layer, which takes the place of the file's.
        user_nodata: The ranges that the user has declared on a raster layer.
        provider: For a raster layer that GDAL does not read.
        mesh_results: For a mesh layer, the files that were added to it.
        mesh_uri: Its source, which may name one of several meshes in the file.
        polygons: For a vector layer.
        members: The files that were given one by one, but are one map.
        siblings: For a tile, the names of its own file and of those that belong to it.
    """

    name: str
    source: str
    origin: str
    context: QgsCoordinateTransformContext
    crs: Crs | None = None
    user_nodata: tuple[tuple[float, float], ...] = ()
    provider: QgsRasterDataProvider | None = None
    mesh_results: tuple[str, ...] | None = None
    mesh_uri: str = ""
    polygons: PolygonLayer | None = None
    members: tuple[str, ...] = ()
    siblings: tuple[str, ...] = ()

    def part(self, name: str, source: str, siblings: Sequence[str] = ()) -> GivenMap:
        """A file in this folder, or a variable in this file."""
        return replace(
            self, name=name, source=source, mesh_results=None, members=(), siblings=tuple(siblings)
        )


def given_maps(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, list[GivenMap]]:
    """Those of each of the algorithm's map parameters. Call it in the main thread."""

    def maps(name: str, item: object) -> list[GivenMap]:
        if are_paths(item):
            return [_from_path(str(item), context)]
        loaded = algorithm.parameterAsLayerList({name: item}, name, context)
        if not loaded or not all(layer.isValid() for layer in loaded):
            raise QgsProcessingException(
                tr(
                    "{label} ({name}): there is no file, folder or layer {value}.",
                    label=algorithm.parameterDefinition(name).description(),
                    name=name,
                    value=quoted(without_secrets(str(item))),
                )
            )
        return [_from_layer(layer, context) for layer in loaded]

    names = [d.name() for d in algorithm.parameterDefinitions() if d.type() in MAP_TYPES]
    # One by one, as QGIS drops from a list what it cannot load, which would shift the rest.
    return {n: [x for item in items_of(parameters.get(n)) for x in maps(n, item)] for n in names}


def by_folder(maps: list[GivenMap]) -> list[GivenMap]:
    """The files of each folder as one map, since QGIS's dialog cannot pass on a folder itself."""
    folders: dict[Path, list[GivenMap]] = {}
    for given in maps:
        folders.setdefault(Path(given.source).parent, []).append(given)
    return [
        first
        if not others
        else GivenMap(
            name=folder.name,
            source=str(folder),
            origin=f"{folder.name} ({folder})",
            context=first.context,
            members=tuple(own.source for own in (first, *others)),
        )
        for folder, (first, *others) in folders.items()
    ]


def _from_path(path: str, context: QgsProcessingContext) -> GivenMap:
    """Without a QGIS layer, which would read a raster for statistics and save them beside it."""
    layer = QgsProcessingUtils.mapLayerFromString(path, context, False)
    is_polygons = (
        isinstance(layer, QgsVectorLayer)
        and layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    )
    if is_polygons or isinstance(layer, (QgsRasterLayer, QgsMeshLayer)):
        return _from_layer(layer, context)
    place = Path(path).absolute()
    name = place.name if place.is_dir() and place.suffix.lower() != ".gdb" else place.stem
    return GivenMap(name, path, f"{name} ({path})", context=context.transformContext())


def _from_layer(layer: QgsMapLayer, context: QgsProcessingContext) -> GivenMap:
    crs = LayerCrs.of(QgsCoordinateReferenceSystem(layer.crs()), context.transformContext())
    origin = f"{layer.name()} ({layer.publicSource()})"
    given = GivenMap(
        layer.name(), layer.source(), origin, context=context.transformContext(), crs=crs
    )
    provider = layer.dataProvider()
    if isinstance(layer, QgsMeshLayer):
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), given.source)
        return replace(
            given,
            source=parts.get("path") or given.source,
            mesh_results=tuple(provider.extraDatasets()),
            mesh_uri=given.source,
        )
    if isinstance(layer, QgsVectorLayer):
        return replace(given, polygons=PolygonLayer.of(layer, crs))
    if not isinstance(layer, QgsRasterLayer):
        return given
    # An open end of a range is NaN.
    nodata = tuple(
        (float(np.fmax(r.min(), -np.inf)), float(np.fmin(r.max(), np.inf)))
        for r in provider.userNoDataValues(1)
    )
    own_provider = None if layer.providerType() == "gdal" else provider.clone()
    return replace(given, user_nodata=nodata, provider=own_provider)
