"""Writes the sample town to files."""

from __future__ import annotations

import csv
import shutil
from dataclasses import dataclass, fields
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.progress import Progress
from ...core.sample.features import Points, Polygons, Polylines
from ...core.sample.grid import LOG_YEARS, TownGrid, make_grid
from ...core.sample.hazards import TownHazards, make_hazards
from ...core.sample.mains import TownMains, make_mains
from ...core.sample.pandapower_file import write_pandapower_sample
from ...core.sample.study import town_study
from ...core.sample.town import Town
from ...core.sample.valley import CELL_M, HEIGHT_M, SCENARIOS
from ...core.study.study import Study
from ...core.study.study_file import save_study
from ..inputs.gdal_errors import gdal_failures
from .drafts.files import draft_folder

FURTHER_LAYERS = tuple(
    layer.name for part in (TownGrid, TownHazards, TownMains) for layer in fields(part)
)
_EPSG = 25832
# Of the valley's south-west corner.
_EASTING = 500_000.0
_NORTHING = 5_400_000.0
_NODATA = -9999.0
_ABOUT_FILE = "ABOUT-gridrisk-sample.txt"  # It also marks a folder as one that may be overwritten.
_GEOMETRIES = {
    Points: (ogr.wkbPoint, "POINT ({})"),
    Polylines: (ogr.wkbLineString, "LINESTRING ({})"),
    Polygons: (ogr.wkbPolygon, "POLYGON (({}))"),
}
_FIELD_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}


@dataclass(frozen=True)
class SampleFiles:
    """Where the sample's files are. The rasters are in the order of the scenarios."""

    terrain: Path
    velocities: list[Path]
    depths: list[Path]
    connections: Path
    connections_table: Path
    facilities: Path
    stations: Path
    grid_file: Path
    study: Path
    folder: Path

    def layer(self, name: str) -> Path:
        """One of the `FURTHER_LAYERS`."""
        return self.folder / f"{name}.gpkg"

    @classmethod
    def inside(cls, folder: Path) -> SampleFiles:
        def rasters(prefix: str) -> list[Path]:
            return [folder / f"{prefix}_{n}_{name}.tif" for n, name in enumerate(SCENARIOS, 1)]

        return cls(
            terrain=folder / "terrain.tif",
            velocities=rasters("velocity"),
            depths=rasters("depth"),
            connections=folder / "connections.gpkg",
            connections_table=folder / "connections.csv",
            facilities=folder / "facilities.gpkg",
            stations=folder / "stations.gpkg",
            grid_file=folder / "pandapower.json",
            study=folder / "study.json",
            folder=folder,
        )


def write_town(town: Town, seed: int, folder: Path, progress: Progress) -> SampleFiles:
    """Write all files aside first, so that a cancel or a full disk leaves none."""
    draft = draft_folder(folder)
    try:
        draft.mkdir(parents=True)
        with gdal_failures() as failures:
            _write_files(town, seed, draft, progress)
        if failures:
            raise OSError(failures[0])
        _move_files(draft, folder)
    except OSError as error:
        raise InputError(
            tr(
                "Cannot write {path}: {reason}. Check the folder and the free disk space.",
                path=folder,
                reason=error,
            )
        ) from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return SampleFiles.inside(folder)


def _move_files(draft: Path, folder: Path) -> None:
    """They may replace an earlier sample, but nothing else."""
    files = sorted(draft.iterdir())
    taken = [file.name for file in files if (folder / file.name).exists()]
    if taken and _ABOUT_FILE not in taken:
        raise InputError(
            tr(
                "The folder {folder} already holds a file {file} that is not from a sample. Choose "
                "an empty folder.",
                folder=folder,
                file=taken[0],
            )
        )
    for file in files:
        file.replace(folder / file.name)


def _write_files(town: Town, seed: int, folder: Path, progress: Progress) -> None:
    files = SampleFiles.inside(folder)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(_EPSG)
    rasters = {files.terrain: town.valley.terrain}
    rasters.update(zip(files.depths, town.valley.depths))
    rasters.update(zip(files.velocities, town.valley.velocities))
    for done, (path, cells) in enumerate(rasters.items()):
        progress(done / (len(rasters) + 1))  # The last share is for all layers together.
        _write_raster(path, cells, crs)
    _write_layer(files.stations, town.stations, crs)
    _write_layer(files.connections, town.connections, crs)
    _write_layer(files.facilities, town.facilities, crs)
    grid = make_grid(town, seed)
    for part in (grid, make_hazards(town, grid), make_mains(town, seed)):
        for name, features in vars(part).items():
            _write_layer(files.layer(name), features, crs)
    _write_csv(files.connections_table, town.connections)
    write_pandapower_sample(files.grid_file)
    save_study(_study(files), files.study)
    about = tr(
        "A synthetic town made by GridRisk from seed {seed}. Nothing in it is real. Depths and "
        "heights are in metres, velocities in metres per second. The fault log covers {years} "
        "years.",
        seed=seed,
        years=LOG_YEARS,
    )
    (folder / _ABOUT_FILE).write_text(about + "\n", encoding="utf-8")
    progress(1)


def _study(files: SampleFiles) -> Study:
    layers = {name: str(files.layer(name)) for name in ("lines", "sources", "switches")}
    return town_study(
        {"stations": str(files.stations), **layers},
        depths=list(map(str, files.depths)),
        velocities=list(map(str, files.velocities)),
    )


def _write_csv(path: Path, features: Points) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(features.columns)
        writer.writerows(zip(*features.columns.values()))


def _write_raster(path: Path, cells: Floats, crs: osr.SpatialReference) -> None:
    height, width = cells.shape
    memory = gdal.GetDriverByName("MEM").Create("", width, height, 1, gdal.GDT_Float32)
    memory.SetGeoTransform((_EASTING, CELL_M, 0, _NORTHING + HEIGHT_M, 0, -CELL_M))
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
        on_map = np.reshape(xy, (-1, 2)) + (_EASTING, _NORTHING)
        vertices = ", ".join(f"{x} {y}" for x, y in on_map.tolist())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt.format(vertices)))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
