"""A file that holds several rasters: a NetCDF's variables, or a GeoPackage's layers."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from osgeo import gdal

from ....core.errors import InputError
from ....core.i18n import quoted, tr
from ....core.maps.flood_map import FloodMap, Terrain
from ....core.maps.names import find_bed, no_bed_error
from ....core.maps.raster_series import RasterSeries
from ....core.maps.regular_grid import transform_of_centres
from .bands import BandPlan, plan_bands
from .given import GivenMap
from .map_request import MapRequest
from .rasters import is_georeferenced, open_dataset

_EASTING, _NORTHING = "projection_x_coordinate", "projection_y_coordinate"


def open_variables(
    given: GivenMap, dataset: Any, request: MapRequest
) -> FloodMap | BandPlan | None:
    """None if none of them is a raster with a place on the map, as in a mesh's file."""
    sources = {
        source.rpartition(":")[2].strip('"/'): source for source, _ in dataset.GetSubDatasets()
    }
    conventions = dataset.GetMetadataItem("NC_GLOBAL#Conventions") or ""
    if dataset.GetDriver().ShortName.startswith("HDF") or "UGRID" in conventions:
        return None
    opened = {name: open_dataset(source)[0] for name, source in sources.items()}
    opened = {name: own for name, own in opened.items() if own is not None and own.RasterCount}
    transforms = _transforms_of_coordinates(given.name, opened)
    placed = {
        name: own
        for name, own in opened.items()
        if is_georeferenced(own) or (_size(own) in transforms and not _coordinate(own))
    }
    if not placed:
        return None

    def plan(name: str) -> BandPlan:
        own = placed[name]
        transform = () if is_georeferenced(own) else transforms[_size(own)]
        part = given.part(given.name, sources[name])
        return plan_bands(part, own, replace(request, variable=""), transform)

    if len(placed) == 1 and not request.variable:
        return plan(*placed)
    chosen = request.choose(given.name, list(placed))
    needs_bed = chosen.are_levels and not request.has_terrain
    if len(chosen.names) == 1 and not needs_bed:
        return plan(*chosen.names)
    bed = None
    if needs_bed:
        if not (bed_name := find_bed(list(placed))):
            raise no_bed_error(given.name, takes_terrain=True)
        request.tell(given.name, [bed_name])
        bed = Terrain(plan(bed_name).layer.open(request.closing), plan(bed_name).unit)
    series = plan(chosen.values or chosen.maximum)
    return RasterSeries(
        name=given.name,
        crs=series.layer.crs,
        steps=[step.opened for step in series.steps],
        hours=series.hours if chosen.values else (),
        maxima=[step.opened for step in plan(chosen.maximum).steps] if chosen.maximum else (),
        unit=series.unit,
        bed=bed,
    )


def _transforms_of_coordinates(
    name: str, variables: dict[str, Any]
) -> dict[tuple[int, int], tuple[float, ...]]:
    """A rotated grid gives the place of each cell in two variables. Here by the grid's size."""
    by_size: dict[tuple[int, int], dict[str, Any]] = {}
    for own in variables.values():
        if _coordinate(own) and min(_size(own)) > 1 and not is_georeferenced(own):
            by_size.setdefault(_size(own), {})[_coordinate(own)] = own
    transforms = {}
    for size, pair in by_size.items():
        places_values = any(
            _size(own) == size and not _coordinate(own) for own in variables.values()
        )
        if len(pair) < 2 or not places_values:
            continue
        transform = transform_of_centres(_numbers(pair[_EASTING]), _numbers(pair[_NORTHING]))
        if transform is None:
            raise InputError(
                tr(
                    "The grid of {map} is curved, which cannot be read. Ask for it as a mesh "
                    "(UGRID) or as a GeoTIFF.",
                    map=quoted(name),
                )
            )
        transforms[size] = transform
    return transforms


def _numbers(dataset: Any) -> Any:
    band = dataset.GetRasterBand(1)
    values = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(_size(dataset)[::-1])
    return np.where(values == band.GetNoDataValue(), np.nan, values)


def _coordinate(dataset: Any) -> str:
    meaning = dataset.GetRasterBand(1).GetMetadataItem("standard_name")
    return meaning if meaning in (_EASTING, _NORTHING) else ""


def _size(dataset: Any) -> tuple[int, int]:
    return dataset.RasterXSize, dataset.RasterYSize
