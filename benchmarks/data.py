"""Synthetic inputs for the benchmarks, made once and kept."""

from __future__ import annotations

import os
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from scipy import ndimage

SIZE, CELL_M, ORIGIN = 6000, 0.5, (500_000.0, 5_400_000.0)
_CRS = osr.SpatialReference()
_CRS.ImportFromEPSG(25832)
gdal.UseExceptions()


def flood_rasters(folder: Path) -> tuple[list[Path], list[Path]]:
    """Depth and velocity of three scenarios, tiled and compressed; dry land has no data."""
    depths, velocities = (
        [folder / f"{kind}_{n}.tif" for n in (1, 2, 3)] for kind in ("depth", "velocity")
    )
    if not velocities[-1].exists():
        rng = np.random.default_rng(1)
        relief = ndimage.zoom(rng.normal(size=(60, 60)).astype("f4"), SIZE / 60, order=1)
        relief += rng.normal(0, 0.02, relief.shape).astype("f4")
        for level, depth_path, velocity_path in zip((-0.6, -0.3, 0.1), depths, velocities):
            depth = level - relief
            _write_raster(depth_path, np.where(depth > 0, depth, -9999))
            _write_raster(velocity_path, np.where(depth > 0, np.sqrt(np.abs(depth)), -9999))
    return depths, velocities


def mosaic(folder: Path, tile: Path, cells: int) -> Path:
    """A VRT of `cells` squared, from copies of one tile, each a file of its own to GDAL."""
    path, side = folder / f"mosaic_{cells}.vrt", -(-cells // SIZE)
    sources = []
    for row, col in np.ndindex(side, side):
        copy = folder / "tiles" / f"{row}_{col}.tif"
        copy.parent.mkdir(exist_ok=True)
        if not copy.exists():
            os.link(tile, copy)
        box = f'xSize="{SIZE}" ySize="{SIZE}"'
        sources.append(
            f"<SimpleSource><SourceFilename>{copy}</SourceFilename><SourceBand>1</SourceBand>"
            f'<SourceProperties RasterXSize="{SIZE}" RasterYSize="{SIZE}" DataType="Float32" '
            f'BlockXSize="256" BlockYSize="256"/><SrcRect xOff="0" yOff="0" {box}/>'
            f'<DstRect xOff="{col * SIZE}" yOff="{row * SIZE}" {box}/></SimpleSource>'
        )
    path.write_text(
        f'<VRTDataset rasterXSize="{cells}" rasterYSize="{cells}"><SRS>EPSG:25832</SRS>'
        f"<GeoTransform>{ORIGIN[0]}, {CELL_M}, 0, {ORIGIN[1] + cells * CELL_M}, 0, {-CELL_M}"
        '</GeoTransform><VRTRasterBand dataType="Float32" band="1">'
        f"<NoDataValue>-9999</NoDataValue>{''.join(sources)}</VRTRasterBand></VRTDataset>"
    )
    return path


def pattern(count: int, cells: int = SIZE) -> tuple[np.ndarray, np.ndarray]:
    """Places on the rasters, and a value for each that has hot spots and no ties."""
    rng = np.random.default_rng(count)
    xy = rng.uniform(0, cells * CELL_M, (count, 2))
    return xy + ORIGIN, 3 + np.sin(xy / 150).prod(axis=1) + rng.random(count)


def stations(folder: Path, count: int, cells: int = SIZE, *, attributes: bool = False) -> Path:
    path = folder / f"stations_{count}_{cells}{'_full' * attributes}.gpkg"
    if path.exists():
        return path
    (xy, value), rng = pattern(count, cells), np.random.default_rng(0)
    columns = {"station_id": [f"ONS-{n}" for n in range(count)], "value": value.tolist()}
    if attributes:
        for name, choices in {
            "type": ["Kompaktstation", "Turmstation", "Maststation"],
            "condition": ["sehr gut", "gut", "schlecht", "sehr schlecht"],
            "ageing": ["sehr neu", "neu", "alt", "sehr alt"],
            "material": ["Beton", "Blech", "Kunststoff"],
        }.items():
            columns[name] = rng.choice(choices, count).tolist()
        means = {
            "power_kva": 150,
            "node": 0.3,
            "residents": 200,
            "businesses": 6,
            "facilities": 0.1,
        }
        columns.update(
            {name: rng.poisson(mean, count).astype(float).tolist() for name, mean in means.items()}
        )
    draft = path.with_name("draft.gpkg")
    draft.unlink(missing_ok=True)
    _write_points(draft, xy, columns)
    return draft.rename(path)


def _write_raster(path: Path, cells: np.ndarray) -> None:
    options = ["TILED=YES", "COMPRESS=DEFLATE"]
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), SIZE, SIZE, 1, gdal.GDT_Float32, options
    )
    dataset.SetGeoTransform((ORIGIN[0], CELL_M, 0, ORIGIN[1] + SIZE * CELL_M, 0, -CELL_M))
    dataset.SetSpatialRef(_CRS)
    dataset.GetRasterBand(1).SetNoDataValue(-9999)
    dataset.GetRasterBand(1).WriteArray(cells)


def _write_points(path: Path, xy: np.ndarray, columns: dict[str, list]) -> None:
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("stations", _CRS, ogr.wkbPoint)
    for name, values in columns.items():
        layer.CreateField(
            ogr.FieldDefn(name, ogr.OFTString if isinstance(values[0], str) else ogr.OFTReal)
        )
    layer.StartTransaction()
    for (x, y), row in zip(xy.tolist(), zip(*columns.values())):
        feature = ogr.Feature(layer.GetLayerDefn())
        for position, value in enumerate(row):
            feature.SetField(position, value)
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT ({x} {y})"))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
