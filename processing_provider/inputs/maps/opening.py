"""Finds out what form a map has, and opens it as that. A file that exists is never "not found"."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ....core.errors import InputError
from ....core.i18n import quoted, tr
from ....core.maps.flood_map import FloodMap
from ....core.maps.raster_map import RasterMap
from ....core.progress import Progress
from . import meshes, polygons, subdatasets, xyz
from .bands import BandPlan, plan_bands, plan_of_provider
from .folders import is_collection, open_collection
from .given import GivenMap
from .map_request import MapRequest
from .rasters import is_georeferenced, open_dataset
from .services import is_picture, open_service

_ARCHIVES = (".7z", ".rar", ".tar", ".gz", ".tgz")
_PROJECTS = (".qgz", ".qgs", ".qlr", ".qml", ".mxd", ".aprx", ".lyr", ".lyrx")
_COMPANIONS = (".tfw", ".wld", ".pgw", ".ovr", ".xml", ".prj", ".cpg", ".hdr")


def open_map(given: GivenMap, request: MapRequest, progress: Progress) -> FloodMap:
    if given.polygons is not None:
        return polygons.open_layer(given.name, given.polygons, request)
    if given.provider is not None and is_picture(given.provider):
        return open_service(given.name, given.provider, given.crs, request)
    if given.provider is not None:
        return plan_of_provider(given, request).open(request)
    if is_collection(given):
        return open_collection(given, request, _open_file, progress)
    found = _open_file(given, request, progress)
    return found.open(request) if isinstance(found, BandPlan) else found


def open_raster(given: GivenMap, request: MapRequest, progress: Progress) -> RasterMap:
    """For a parameter that takes nothing but one raster of numbers, perhaps in tiles."""
    found = open_map(given, request, progress)
    if type(found) is not RasterMap or found.bed is not None:
        raise InputError(
            tr(
                "{map} is not a single raster of numbers, which is what is needed here. Convert it "
                "to a GeoTIFF with one band.",
                map=quoted(given.name),
            )
        )
    return found


def _open_file(given: GivenMap, request: MapRequest, progress: Progress) -> FloodMap | BandPlan:
    """A raster comes as its plan, so that a folder can join many without keeping them open."""
    suffix = Path(given.source).suffix.lower()
    if suffix in xyz.SUFFIXES:
        given = xyz.with_chosen_column(given, request, progress)
    dataset, failure = open_dataset(given.source, given.siblings)
    may_be_mesh = suffix in meshes.SUFFIXES or given.mesh_results is not None
    if dataset is not None:
        if is_georeferenced(dataset) or (dataset.RasterCount and not may_be_mesh):
            return plan_bands(given, dataset, request)
        if (found := subdatasets.open_variables(given, dataset, request)) is not None:
            return found
    if may_be_mesh and (mesh := meshes.open_mesh(given, request, progress)) is not None:
        return mesh
    if not may_be_mesh and (
        layer := polygons.open_file(given.name, given.source, given.context, request)
    ):
        return layer
    raise InputError(_what_it_is(given, failure))


def _what_it_is(given: GivenMap, failure: str) -> str:
    path = Path(given.source)
    name, suffix = quoted(path.name), path.suffix.lower()
    if suffix == ".gdb" and int(gdal.VersionInfo()) < 3_07_00_00:
        return tr(
            "The geodatabase {file} holds no polygons, and this QGIS cannot read rasters in one; "
            "that needs GDAL 3.7. Use a newer QGIS, or ask for the raster as a GeoTIFF.",
            file=name,
        )
    if suffix in _ARCHIVES:
        return tr("{file} is an archive. Unpack it, and give the folder or the map.", file=name)
    if suffix in _PROJECTS:
        return tr(
            "{file} is a project or a style, and holds no data. Give the map that it refers to.",
            file=name,
        )
    if suffix in _COMPANIONS:
        return tr("{file} only accompanies a map. Give the map's main file.", file=name)
    return tr(
        "{file} exists, but is no raster, mesh or polygon layer that QGIS can read. Check that it "
        "is complete, or ask for it as a GeoTIFF. {details}",
        file=name,
        details=failure,
    ).strip()
