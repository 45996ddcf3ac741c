"""Every type of cell that GDAL has. Float16 is its own type from GDAL 3.11 on, and Int8 from 3.7;
before that, the same files are written and read as variants of Float32 and Byte."""

from contextlib import nullcontext

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer

from support import error_of, layer, point, raster, run

HALF = "-ot Float16" if hasattr(gdal, "GDT_Float16") else "-ot Float32 -co NBITS=16"
INTEGERS = ["int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64"]
LAYOUTS = ["TILED=YES", "TILED=NO"]


@pytest.fixture
def typed(tmp_path):
    """Makes a raster of one row with these options of `gdal_translate`."""

    def make(cells, options):
        plain = raster(tmp_path / "plain.tif", cells, dtype="f8")
        # Newer versions take a number beyond the type's range for an error, and write it anyway.
        with getattr(gdal, "ExceptionMgr", nullcontext)(False):
            gdal.Translate(str(tmp_path / "typed.tif"), plain, options=options)
        return str(tmp_path / "typed.tif")

    return make


def on_cells(count):
    return layer([point(10 * cell + 5, 5) for cell in range(count)])


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("kind", INTEGERS)
def test_whole_centimetres_with_the_types_limit_as_no_data(tmp_path, kind, layout):
    limit = np.iinfo(kind).min or np.iinfo(kind).max
    cells, options = np.array([32, 0, 0, 0, 0, limit], dtype=kind), [layout]
    if kind == "int8" and not hasattr(gdal, "GDT_Int8"):
        cells, options = cells.view("uint8"), [layout, "PIXELTYPE=SIGNEDBYTE"]
    depth = raster(tmp_path / "d.tif", cells, dtype=cells.dtype, nodata=limit, options=options)
    result = run("exposure", INPUT=on_cells(6), DEPTH=[depth], DEPTH_UNIT=1)
    assert (result["depth_1"], result.warnings) == ([0.32, 0, 0, 0, 0, 0], "")
    assert result["state_1"] == ["wet", *["dry"] * 4, "nodata"]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("given_as", [str, QgsRasterLayer])
def test_half_precision_gives_the_depths_that_were_meant(typed, layout, given_as):
    meant = [0.2, 0.35, 1.1, 2.2, 0]
    depth = typed(np.array(meant, dtype="f2"), f"{HALF} -co {layout}")
    result = run("exposure", INPUT=on_cells(5), DEPTH=[given_as(depth)])
    assert (result["depth_1"], result.warnings) == (meant, "")


@pytest.mark.parametrize("declared", [True, False])
@pytest.mark.parametrize("marker", [-9999, 9999, 32767, 65535, -99999, -3.4e38, np.nan])
def test_no_data_that_half_precision_cannot_hold_is_no_water(typed, marker, declared):
    cells = typed([0.5, marker], HALF)
    if declared:
        dataset = gdal.Open(cells, gdal.GA_Update)
        dataset.GetRasterBand(1).SetNoDataValue(marker)
        del dataset
    result = run("exposure", INPUT=on_cells(2), DEPTH=[cells], VELOCITY=[cells])
    assert (result["depth_1"], result["state_1"]) == ([0.5, 0], ["wet", "nodata"])
    assert result["veloc_1"] == [0.5, 0]
    assert ("“typed” holds" in result.warnings) != declared


def test_a_marker_that_single_precision_cannot_hold_is_no_water(typed):
    depth = typed([2**31 - 1, 2**32 - 1], "-ot Float32")
    assert run("exposure", INPUT=on_cells(2), DEPTH=[depth])["state_1"] == ["nodata", "nodata"]


def test_complex_numbers_are_refused_as_such(typed):
    message = error_of("exposure", INPUT=on_cells(1), DEPTH=[typed([1], "-ot CFloat32")])
    assert "“typed” holds numbers of the type CFloat32" in message
