"""Meshes and their results, through QGIS's MDAL."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMesh,
    QgsMeshDatasetGroupMetadata,
    QgsMeshDatasetIndex,
    QgsMeshLayer,
)
from qgis.PyQt import sip

from ....core.arrays import Bools, Floats, Ints
from ....core.errors import InputError
from ....core.i18n import listing, quoted, tr
from ....core.maps.mesh_map import MeshMap, MeshVariable
from ....core.maps.names import Content, find_bed, find_variables, no_bed_error, unit_in_name
from ....core.maps.timing import check_steps
from ....core.maps.units import LengthUnit, declared_unit
from ....core.progress import Progress
from ....core.sampling.mesh import Mesh
from ..crs import LayerCrs
from .given import GivenMap
from .map_request import MapRequest
from .rasters import open_dataset

MOST_FACES = 10_000_000
_FRAME, _RESULTS = ".2dm", (".h5", ".dat", ".xmdf", ".xdmf", ".sol")
SUFFIXES = (
    _FRAME,
    *_RESULTS,
    ".hdf",
    ".nc",
    ".slf",
    ".ser",
    ".res",
    ".geo",
    ".sww",
    ".dfsu",
    ".ply",
)
_AT_ONCE = 100_000
_ON = QgsMeshDatasetGroupMetadata.DataType


def open_mesh(given: GivenMap, request: MapRequest, progress: Progress) -> MeshMap | None:
    """None if the file is neither a mesh nor its result."""
    progress(0)
    if (layer := _layer_with_results(given, request)) is None:
        return None
    provider = layer.dataProvider()
    _check_size(given.name, provider.faceCount())
    groups = _groups(provider)
    chosen = request.choose(given.name, list(groups))
    bed = find_bed(list(groups))
    if chosen.are_levels and not bed:
        raise no_bed_error(given.name, takes_terrain=False)
    maximum = chosen.maximum
    if bed and not (maximum or request.variable) and request.content is Content.DEPTH:
        # HEC-RAS keeps the maximum of the levels, but not that of the depths.
        levels = find_variables(list(groups), Content.LEVEL)
        maximum = levels.maximum if levels else ""
    if chosen.are_levels or maximum != chosen.maximum:
        request.tell(
            given.name, [name for name in (maximum, bed) if name not in ("", *chosen.names)]
        )

    def variable(name: str) -> MeshVariable | None:
        if not name:
            return None
        is_level = chosen.are_levels or name not in chosen.names
        ground = _variable(given.name, provider, groups[bed]) if is_level else None
        return replace(_variable(given.name, provider, groups[name]), bed=ground)

    first = chosen.values or chosen.maximum
    return MeshMap(
        name=given.name,
        crs=given.crs or LayerCrs.of(QgsCoordinateReferenceSystem(layer.crs()), given.context),
        read_mesh=partial(_read_mesh, provider),
        series=variable(chosen.values),
        maximum=variable(maximum),
        unit=_unit(given.source, first, provider.datasetGroupMetadata(groups[first])),
    )


def _layer_with_results(given: GivenMap, request: MapRequest) -> QgsMeshLayer | None:
    """A layer of the run's own, since one of the project belongs to the main thread."""
    path = Path(given.source)
    results = list(given.mesh_results or ())
    is_result = path.suffix.lower() in _RESULTS
    frames = _beside(path, [_FRAME]) if is_result else []
    layer = None if frames else _layer(given.mesh_uri or path, request)
    if layer is None and is_result:
        layer, results = _layer(_frame_of(path, frames), request), [str(path)]
    if layer is None:
        return None
    for result in results:
        if not layer.dataProvider().addDataset(result):
            raise InputError(
                tr(
                    "The results in {file} are incomplete, or do not fit the mesh {mesh}.",
                    file=quoted(Path(result).name),
                    mesh=quoted(Path(layer.source()).name),
                )
            )
    if path.suffix.lower() == _FRAME and not results:
        for other in _beside(path, _RESULTS):  # A model's folder also holds other `.dat` files.
            layer.dataProvider().addDataset(str(other))
    return layer


def _layer(path: Path | str, request: MapRequest) -> QgsMeshLayer | None:
    options = QgsMeshLayer.LayerOptions()
    options.skipCrsValidation = True
    options.loadDefaultStyle = False
    layer = QgsMeshLayer(str(path), "", "mdal", options)
    request.closing.callback(sip.delete, layer)
    provider = layer.dataProvider()
    if layer.isValid() and provider.faceCount():
        return layer
    # A model of rivers and land has two meshes in one file, and the first may have only edges.
    meshes = provider.subLayers() if provider and isinstance(path, Path) else []
    others = filter(None, (_layer(uri, request) for uri in meshes))
    with_faces = (own for own in others if own.dataProvider().faceCount())
    return next(with_faces, layer if layer.isValid() else None)


def _beside(path: Path, suffixes: Sequence[str]) -> list[Path]:
    return sorted(own for own in path.parent.iterdir() if own.suffix.lower() in suffixes)


def _frame_of(result: Path, frames: Sequence[Path]) -> Path:
    fitting = [own for own in frames if own.stem.casefold() == result.stem.casefold()] or frames
    if len(fitting) != 1:
        raise InputError(
            tr(
                "{file} may be a model's result, which needs exactly one mesh file (.2dm) beside "
                "it. There are: {meshes}. Put the right one there, or add both to QGIS as a mesh "
                "layer and choose that.",
                file=quoted(result.name),
                meshes=listing(own.name for own in frames) or tr("none"),
            )
        )
    return fitting[0]


def _check_size(name: str, faces: int) -> None:
    if not 0 < faces <= MOST_FACES:
        raise InputError(
            tr(
                "The mesh {map} has {count} faces, and from 1 to {most} can be read. Ask for the "
                "greatest depths as a GeoTIFF.",
                map=quoted(name),
                count=faces,
                most=MOST_FACES,
            )
        )


def _groups(provider: Any) -> dict[str, int]:
    """Those on faces or vertices, by their names. Of equal names, each gets its file's too."""
    described = {n: provider.datasetGroupMetadata(n) for n in range(provider.datasetGroupCount())}
    usable = {
        n: own
        for n, own in described.items()
        if own.dataType() in (_ON.DataOnFaces, _ON.DataOnVertices) and provider.datasetCount(n)
    }
    names = [own.name() for own in usable.values()]
    return {
        own.name() if names.count(own.name()) == 1 else f"{own.name()} ({Path(own.uri()).name})": n
        for n, own in usable.items()
    }


def _unit(source: str, name: str, group: QgsMeshDatasetGroupMetadata) -> LengthUnit | None:
    options = {key.casefold(): value for key, value in group.extraOptions().items()}
    for unit in (declared_unit(options.get("units", "")), unit_in_name(name)):
        if unit is not None:
            return unit
    if source.lower().endswith(".hdf") and (dataset := open_dataset(source)[0]) is not None:
        # HEC-RAS says it once for the whole file, where MDAL does not look.
        system = dataset.GetMetadataItem("Units_System") or ""
        return {"SI": LengthUnit.METRES, "US": LengthUnit.FEET}.get(system[:2])
    return None


def _variable(name: str, provider: Any, group: int) -> MeshVariable:
    metadata = provider.datasetGroupMetadata(group)
    check_steps(name, provider.datasetCount(group))
    steps = [QgsMeshDatasetIndex(group, step) for step in range(provider.datasetCount(group))]

    def block(read: Any, step: int, places: Ints) -> Any:
        found = read(steps[step], int(places[0]), int(places[-1] - places[0]) + 1)
        if not found.isValid():
            raise InputError(
                tr(
                    "Step {step} of {map} cannot be read. Check that the file is complete.",
                    step=step + 1,
                    map=quoted(name),
                )
            )
        return found

    def values(step: int, places: Ints) -> Floats:
        stored = block(provider.datasetValues, step, places).values()
        offsets = places - places[0]
        if metadata.isScalar():
            return _picked(stored, offsets)
        return np.hypot(_picked(stored, 2 * offsets), _picked(stored, 2 * offsets + 1))

    def active(step: int, faces: Ints) -> Bools:
        flags = block(provider.areFacesActive, step, faces)
        return np.fromiter(map(flags.active, (faces - faces[0]).tolist()), bool, len(faces))

    return MeshVariable(
        on_faces=metadata.dataType() == _ON.DataOnFaces,
        hours=[provider.datasetMetadata(step).time() for step in steps],
        values=values,
        active=active,
        extremes=(metadata.minimum(), metadata.maximum()),
    )


def _picked(stored: list[float], positions: Ints) -> Floats:
    return np.array(itemgetter(*positions.tolist())(stored), dtype=float, ndmin=1)


def _read_mesh(provider: Any, progress: Progress) -> Mesh:
    """QGIS hands Python one vertex or face at a time. Each is dropped as soon as it is copied."""
    mesh = QgsMesh()
    provider.populateMesh(mesh)
    coordinates, sizes, corners = array("d"), array("q"), array("q")
    for first, share in progress.part(0, 0.5).split(range(0, mesh.vertexCount(), _AT_ONCE)):
        share(0)
        for point in map(mesh.vertex, range(first, min(first + _AT_ONCE, mesh.vertexCount()))):
            coordinates.append(point.x())
            coordinates.append(point.y())
    for first, share in progress.part(0.5, 1).split(range(0, mesh.faceCount(), _AT_ONCE)):
        share(0)
        for face in map(mesh.face, range(first, min(first + _AT_ONCE, mesh.faceCount()))):
            sizes.append(len(face))
            corners.fromlist(face)
    return Mesh.of(np.asarray(coordinates).reshape(-1, 2), np.asarray(sizes), np.asarray(corners))
