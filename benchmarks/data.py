"""Synthetic inputs for the benchmarks, made once and kept."""

from __future__ import annotations

import os
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from scipy import ndimage

SIZE, CELL_M, ORIGIN = 6000, 0.5, (500_000.0, 5_400_000.0)
NODATA = -9999
_CRS = osr.SpatialReference()
_CRS.ImportFromEPSG(25832)
gdal.UseExceptions()


def flood_rasters(folder: Path, dry: int = NODATA) -> tuple[list[Path], list[Path]]:
    """Depth and velocity of three scenarios, tiled and compressed; dry land holds `dry`."""
    form = "" if dry == NODATA else f"_dry_{dry}"
    depths, velocities = (
        [folder / f"{kind}_{n}{form}.tif" for n in (1, 2, 3)] for kind in ("depth", "velocity")
    )
    if not velocities[-1].exists():
        rng = np.random.default_rng(1)
        relief = ndimage.zoom(rng.normal(size=(60, 60)).astype("f4"), SIZE / 60, order=1)
        relief += rng.normal(0, 0.02, relief.shape).astype("f4")
        for level, depth_path, velocity_path in zip((-0.6, -0.3, 0.1), depths, velocities):
            depth = level - relief
            _write_raster(depth_path, np.where(depth > 0, depth, dry))
            _write_raster(velocity_path, np.where(depth > 0, np.sqrt(np.abs(depth)), dry))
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


def tiles(folder: Path, raster: Path) -> Path:
    """A folder with the raster cut into 45 by 45 files."""
    path, side = folder / "tiles", -(-SIZE // 45)
    if not (path / "44_44.tif").exists():
        path.mkdir(exist_ok=True)
        whole = gdal.Open(str(raster))
        for column, row in np.ndindex(45, 45):
            corner = [column * side, row * side]
            window = [*corner, *(min(side, SIZE - own) for own in corner)]
            options = {"srcWin": window, "creationOptions": ["COMPRESS=DEFLATE"]}
            gdal.Translate(str(path / f"{column}_{row}.tif"), whole, **options)
    return path


def mesh(folder: Path, steps: int) -> Path:
    """A TELEMAC result of a million triangles over the rasters' area, with a flood that ebbs."""
    path, side = folder / f"mesh_{steps}.slf", 709
    if path.exists():
        return path
    y, x = (own.ravel() * SIZE * CELL_M / (side - 1) for own in np.indices((side, side)))
    first = np.arange(side * side).reshape(side, side)[:-1, :-1].reshape(-1, 1) + 1
    triangles = np.r_[first + (0, 1, side + 1), first + (0, side + 1, side)]
    relief = ndimage.zoom(
        np.random.default_rng(1).normal(size=(60, 60)), side / 60, order=1
    ).ravel()
    with path.open("wb") as file:

        def record(content: object, kind: str = "") -> None:
            data = np.asarray(content, dtype=kind).tobytes() if kind else content
            file.write((size := len(data).to_bytes(4, "big")) + data + size)

        record(b"synthetic".ljust(72) + b"SERAFIN ")
        record([1, 0], ">i4")
        record(b"WATER DEPTH".ljust(16) + b"M".ljust(16))
        record([1, 0, *ORIGIN, 0, 0, 0, 0, 0, 0], ">i4")
        record([len(triangles), len(x), 3, 1], ">i4")
        for content, kind in ((triangles, ">i4"), (0 * x, ">i4"), (x, ">f4"), (y, ">f4")):
            record(content, kind)
        for step in range(steps):
            record([600 * step], ">f4")
            record(np.maximum(0.1 - step / steps - relief, 0), ">f4")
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
    _write_layer(draft, xy, columns)
    return draft.rename(path)


def grid(folder: Path, feeders: int, stations: int = 20) -> dict[str, Path]:
    """Pairs of feeders with an open point between their ends, ten pairs to a source."""
    names = ("LINES", "STATIONS", "SOURCES", "SWITCHES")
    paths = {name: folder / f"grid_{feeders}_{name.lower()}.gpkg" for name in names}
    if paths["SWITCHES"].exists():
        return paths
    rng, number = np.random.default_rng(0), np.arange(feeders)
    source = np.column_stack(np.divmod(number // 20, 10)) * 14_000.0 + ORIGIN
    angle = 2 * np.pi * (number % 20) / 20
    way = np.column_stack([np.cos(angle), np.sin(angle)])
    xy = source[:, None] + way[:, None] * 300 * np.arange(stations + 1)[:, None]
    ends = np.concatenate(
        [
            np.stack([xy[:, :-1], xy[:, 1:]], axis=2).reshape(-1, 2, 2),
            np.stack([xy[::2, -1], xy[1::2, -1]], axis=1),
        ]
    )
    bends = ends.mean(axis=1) + rng.normal(0, 5, (len(ends), 2))
    count, places = len(ends), xy[:, 1:].reshape(-1, 2)
    lines = {
        "line_id": [f"L-{n}" for n in range(count)],
        "rate": rng.choice([0.006, 0.03], count).tolist(),
        "repair_h": rng.choice([4.0, 12.0], count).tolist(),
    }
    loads = {
        "station_id": [f"ONS-{n}" for n in range(len(places))],
        "customers": rng.poisson(80, len(places)).astype(float).tolist(),
        "load_kw": rng.uniform(20, 300, len(places)).tolist(),
    }
    _write_layer(paths["LINES"], np.stack([ends[:, 0], bends, ends[:, 1]], axis=1), lines)
    _write_layer(paths["STATIONS"], places, loads)
    _write_layer(paths["SOURCES"], source[::20], {"name": [f"UW {n}" for n in number[::20]]})
    _write_layer(paths["SWITCHES"], bends[len(places) :], {"open": [1.0] * (feeders // 2)})
    return paths


def zone(folder: Path) -> Path:
    """200 km square around the grid, with as many earthquakes as Switzerland has."""
    corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) * 1e5 + ORIGIN
    text = ", ".join(f"{x} {y}" for x, y in corners)
    (path := folder / "zone.csv").write_text(f'WKT,rate,b,i_max\n"POLYGON (({text}))",0.5,0.5,9\n')
    gdal.VectorTranslate(
        str(folder / "zone.gpkg"), str(path), options="-a_srs EPSG:25832 -nlt POLYGON -overwrite"
    )
    return folder / "zone.gpkg"


def _write_raster(path: Path, cells: np.ndarray) -> None:
    options = ["TILED=YES", "COMPRESS=DEFLATE"]
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), SIZE, SIZE, 1, gdal.GDT_Float32, options
    )
    dataset.SetGeoTransform((ORIGIN[0], CELL_M, 0, ORIGIN[1] + SIZE * CELL_M, 0, -CELL_M))
    dataset.SetSpatialRef(_CRS)
    dataset.GetRasterBand(1).SetNoDataValue(NODATA)
    dataset.GetRasterBand(1).WriteArray(cells)


def _write_layer(path: Path, xy: np.ndarray, columns: dict[str, list]) -> None:
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    is_line = xy.ndim > 2
    layer = dataset.CreateLayer("features", _CRS, ogr.wkbLineString if is_line else ogr.wkbPoint)
    for name, values in columns.items():
        layer.CreateField(
            ogr.FieldDefn(name, ogr.OFTString if isinstance(values[0], str) else ogr.OFTReal)
        )
    layer.StartTransaction()
    for vertices, row in zip(xy.reshape(len(xy), -1, 2).tolist(), zip(*columns.values())):
        feature = ogr.Feature(layer.GetLayerDefn())
        for position, value in enumerate(row):
            feature.SetField(position, value)
        text = ", ".join(f"{x} {y}" for x, y in vertices)
        wkt = f"{'LINESTRING' if is_line else 'POINT'} ({text})"
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
