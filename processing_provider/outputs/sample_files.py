"""Writes the sample town to files."""

from __future__ import annotations

import csv
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.progress import Progress
from ...core.sample.grid import LOG_YEARS, TownGrid, make_grid
from ...core.sample.hazards import TownHazards, make_hazards
from ...core.sample.mains import TownMains, make_mains
from ...core.sample.town import Points, Polygons, Polylines, Town
from ...core.sample.valley import CELL_M, HEIGHT_M, SCENARIOS
from ..inputs.gdal_errors import gdal_failures

_EPSG, _ORIGIN = 25832, (500_000.0, 5_400_000.0)
FURTHER_LAYERS = tuple(
    name for part in (TownGrid, TownHazards, TownMains) for name in part.__annotations__
)
_NODATA = -9999.0
_MARKER = "ABOUT-gridrisk-sample.txt"
_GEOMETRIES = {
    Points: (ogr.wkbPoint, "POINT ({})"),
    Polylines: (ogr.wkbLineString, "LINESTRING ({})"),
    Polygons: (ogr.wkbPolygon, "POLYGON (({}))"),
}
_FIELD_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}


@dataclass(frozen=True)
class SampleFiles:
    terrain: Path
    velocities: list[Path]
    depths: list[Path]
    connections: Path
    connections_table: Path
    facilities: Path
    stations: Path
    folder: Path

    def layer(self, name: str) -> Path:
        """One of the `FURTHER_LAYERS`."""
        return self.folder / f"{name}.gpkg"

    @classmethod
    def inside(cls, folder: Path) -> SampleFiles:
        def rasters(prefix: str) -> list[Path]:
            return [folder / f"{prefix}_{n}_{name}.tif" for n, name in enumerate(SCENARIOS, 1)]

        return cls(
            folder / "terrain.tif",
            rasters("velocity"),
            rasters("depth"),
            folder / "connections.gpkg",
            folder / "connections.csv",
            folder / "facilities.gpkg",
            folder / "stations.gpkg",
            folder,
        )


def write_town(town: Town, seed: int, folder: Path, progress: Progress) -> SampleFiles:
    """Write all files aside first, so that a cancel or a full disk leaves none."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder) as draft:
            with gdal_failures() as failures:
                _write_files(town, seed, Path(draft), progress)
            if failures:
                raise OSError(failures[0])
            files = sorted(Path(draft).iterdir())
            taken = [file.name for file in files if (folder / file.name).exists()]
            if taken and _MARKER not in taken:
                raise InputError(
                    tr(
                        "The folder {folder} already holds a file {file} that is not from a "
                        "sample. Choose an empty folder.",
                        folder=folder,
                        file=taken[0],
                    )
                )
            for file in files:
                file.replace(folder / file.name)
    except OSError as error:
        raise InputError(
            tr(
                "Cannot write {path}: {reason}. Check the folder and the free disk space.",
                path=folder,
                reason=error,
            )
        ) from error
    return SampleFiles.inside(folder)


def _write_files(town: Town, seed: int, folder: Path, progress: Progress) -> None:
    files, valley = SampleFiles.inside(folder), town.valley
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(_EPSG)
    paths = [files.terrain, *files.depths, *files.velocities]
    for done, (path, cells) in enumerate(
        zip(paths, [valley.terrain, *valley.depths, *valley.velocities])
    ):
        progress(done / (len(paths) + 1))
        _write_raster(path, cells, crs)
    _write_layer(files.stations, town.stations, crs)
    _write_layer(files.connections, town.connections, crs)
    _write_layer(files.facilities, town.facilities, crs)
    grid = make_grid(town, seed)
    for part in (grid, make_hazards(town, grid), make_mains(town, seed)):
        for name, features in vars(part).items():
            _write_layer(files.layer(name), features, crs)
    with files.connections_table.open("w", encoding="utf-8", newline="") as file:
        columns = town.connections.columns
        csv.writer(file).writerows([list(columns), *zip(*columns.values())])
    about = tr(
        "A synthetic town made by GridRisk from seed {seed}. Nothing in it is real. Depths and "
        "heights are in metres, velocities in metres per second. The fault log covers {years} "
        "years.",
        seed=seed,
        years=LOG_YEARS,
    )
    (folder / _MARKER).write_text(about + "\n", encoding="utf-8")
    progress(1)


def _write_raster(path: Path, cells: Floats, crs: osr.SpatialReference) -> None:
    height, width = cells.shape
    memory = gdal.GetDriverByName("MEM").Create("", width, height, 1, gdal.GDT_Float32)
    memory.SetGeoTransform((_ORIGIN[0], CELL_M, 0, _ORIGIN[1] + HEIGHT_M, 0, -CELL_M))
    memory.SetProjection(crs.ExportToWkt())
    band = memory.GetRasterBand(1)
    band.SetNoDataValue(_NODATA)
    band.WriteRaster(0, 0, width, height, np.nan_to_num(cells, nan=_NODATA).astype("f4").tobytes())
    # The copy is closed, and so written out, as soon as it is dropped.
    gdal.GetDriverByName("GTiff").CreateCopy(
        str(path), memory, 0, ["TILED=YES", "COMPRESS=DEFLATE"]
    )


def _write_layer(path: Path, features: Points | Polylines, crs: osr.SpatialReference) -> None:
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    if dataset is None:
        return  # GDAL has reported why.
    kind, wkt = _GEOMETRIES[type(features)]
    layer = dataset.CreateLayer(path.stem, crs, kind)
    for name, column in features.columns.items():
        layer.CreateField(ogr.FieldDefn(name, _FIELD_TYPES[type(column[0])]))
    layer.StartTransaction()
    for xy, values in zip(features.xy, zip(*features.columns.values())):
        feature = ogr.Feature(layer.GetLayerDefn())
        for position, value in enumerate(values):
            feature.SetField(position, value)
        vertices = ", ".join(f"{x} {y}" for x, y in (xy + _ORIGIN).reshape(-1, 2).tolist())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt.format(vertices)))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
