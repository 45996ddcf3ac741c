"""Rasters in every form must give what the plain one gives."""

import gc
import os
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterDataProvider, QgsRasterLayer

from support import X0, Y0, error_of, layer, point, raster, run

SIZE = 700
RANDOM = np.random.default_rng(0)
CELLS = np.where(
    RANDOM.random((SIZE, SIZE)) < 0.6, -9999, RANDOM.integers(1, 200, (SIZE, SIZE)) / 100
)
CORNERS = np.vstack([RANDOM.integers(1, SIZE - 1, (150, 2)), [[512, 188], [350, 350], [256, 444]]])
# A station on a corner, with a radius below one cell, has the four cells around that corner.
EXPECTED = [max(CELLS[SIZE - y - 1 : SIZE - y + 1, x - 1 : x + 1].max(), 0) for x, y in CORNERS]


def depths(source):
    stations = layer([point(*corner) for corner in CORNERS])
    return run("exposure", INPUT=stations, DEPTH=[source], RADIUS=0.5)["depth_1"]


@pytest.fixture
def plain(tmp_path):
    (folder := tmp_path / "Tiefen Süd").mkdir()
    return raster(folder / "Überflutung.tif", CELLS, cell=1, nodata=-9999)


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("tiled.tif", "-co TILED=YES -co COMPRESS=DEFLATE"),
        ("strips.tif", "-co BLOCKYSIZE=1 -co COMPRESS=LZW"),
        ("one strip.tif", f"-co BLOCKYSIZE={SIZE} -co COMPRESS=DEFLATE"),
        ("double.tif", "-ot Float64"),
        ("grid.asc", "-of AAIGrid"),
        ("grid.nc", "-of netCDF"),
    ],
)
def test_formats(plain, tmp_path, name, options):
    gdal.Translate(str(tmp_path / name), plain, options=options)
    assert depths(str(tmp_path / name)) == EXPECTED


@pytest.fixture
def mosaic(plain, tmp_path):
    tiles = {str(tmp_path / f"{x}-{y}.tif"): [x, y, 350, 350] for x in (0, 350) for y in (0, 350)}
    for path, window in tiles.items():
        gdal.Translate(path, plain, srcWin=window)
    gdal.BuildVRT(str(tmp_path / "all.vrt"), list(tiles))
    return str(tmp_path / "all.vrt")


def test_a_mosaic(mosaic):
    assert depths(mosaic) == EXPECTED


def test_a_mosaics_missing_file_is_not_dry_land(mosaic, tmp_path):
    (tmp_path / "350-0.tif").unlink()
    message = error_of("exposure", INPUT=layer([point(600, 600)]), DEPTH=[mosaic])
    assert "350-0.tif" in message


@pytest.mark.parametrize(
    ("cells", "transform"),
    [(CELLS[::-1], (X0, 1, 0, Y0, 0, 1)), (CELLS[::-1].T, (X0, 0, 1, Y0, 1, 0))],
    ids=["south-up", "turned"],
)
def test_other_orientations(tmp_path, cells, transform):
    assert depths(raster(tmp_path / "d.tif", cells, transform=transform, nodata=-9999)) == EXPECTED


def test_a_mask_instead_of_a_no_data_value(tmp_path):
    path = raster(tmp_path / "d.tif", np.where(CELLS < 0, 5, CELLS), cell=1)
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    dataset.GetRasterBand(1).GetMaskBand().WriteArray(255 * (CELLS > 0))
    del dataset
    assert depths(path) == EXPECTED


def test_a_provider_other_than_gdal(plain):
    source, formula = QgsRasterLayer(plain), QgsRasterDataProvider.VirtualRasterParameters()
    given = QgsRasterDataProvider.VirtualRasterInputLayers()
    given.name, given.uri, given.provider = "d", plain, "gdal"
    formula.crs, formula.extent = source.crs(), source.extent()
    formula.width = formula.height = SIZE
    formula.formula, formula.rInputLayers = '"d@1" * 1', [given]
    uri = QgsRasterDataProvider.encodeVirtualRasterProviderUri(formula)
    assert depths(QgsRasterLayer(uri, "virtual", "virtualraster")) == EXPECTED


def test_a_run_closes_its_rasters_at_once(plain):
    """Or Windows would not let the user replace the file."""
    gc.disable()
    try:
        depths(plain)
        assert plain not in [os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()]
    finally:
        gc.enable()


def test_a_run_writes_nothing_beside_a_raster(plain):
    depths(plain)
    gc.collect()
    assert list(Path(plain).parent.iterdir()) == [Path(plain)]
