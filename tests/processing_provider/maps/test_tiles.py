"""Tiles in a folder, a ZIP or a VRT are one scenario."""

import shutil

import numpy as np
import pytest
from flood_maps import DEPTHS, exposure, four, striped
from osgeo import gdal
from pytest import approx

from gridrisk.processing_provider.inputs.maps import folder_listing
from support import X0, Y0, box, error_of, layer, point, raster, run


def tile(folder, number, depth, name="t", cell=1.0, **more):
    """The square under the station of this number."""
    folder.mkdir(exist_ok=True, parents=True)
    cells = np.full((round(20 / cell),) * 2, depth)
    transform = (X0 + 20 * number, cell, 0, Y0 + 20, 0, -cell)
    return raster(folder / f"{name}{number}.tif", cells, transform=transform, **more)


def tiles(folder, numbers=range(4), **more):
    return [tile(folder, n, DEPTHS[n], **more) for n in numbers]


def vrt(path, sources):
    gdal.BuildVRT(str(path), sources).FlushCache()
    return path


@pytest.mark.parametrize("form", ["folder", "zip", "vrt"])
def test_a_gap_is_outside(tmp_path, form):
    files = tiles(tmp_path / "HQ100", [0, 1, 3])
    given = {
        "folder": lambda: tmp_path / "HQ100",
        "zip": lambda: shutil.make_archive(tmp_path / "HQ100", "zip", tmp_path, "HQ100"),
        "vrt": lambda: vrt(tmp_path / "HQ100.vrt", files),
    }[form]()
    stations = layer([*(point(10 + 20 * n, 10) for n in range(4)), point(41, 10)], n=[1] * 5)
    result = exposure(given, stations)
    assert result["state_1"] == ["dry", "wet", "outside", "wet", "wet"]
    assert result["depth_1"] == approx([0, 0.15, None, 1.4, 0.15])
    assert "Part of the footprint is off" in result["note"][4]
    assert "1 of 5 stations lies outside “HQ100”" in result.warnings


def test_where_tiles_overlap_the_deepest_counts_and_a_vrt_gets_a_warning(tmp_path):
    (folder := tmp_path / "tiles").mkdir()
    files = [striped(folder / "a.tif"), tile(folder, 2, 0), tile(folder, 3, 9999)]
    assert exposure(folder)["depth_1"] == approx(DEPTHS)
    assert "Give their folder" in exposure(vrt(tmp_path / "d.vrt", files)).warnings


def test_each_tile_has_its_own_grid_crs_and_kind_of_numbers(tmp_path):
    folder = tmp_path / "tiles"
    tile(folder, 0, -1, nodata=-1)
    tile(folder / "deeper", 1, 15, cell=2.5, dtype="i2", scale=0.01)
    gdal.Warp(str(folder / "t2.tif"), tile(tmp_path, 2, 0.6), dstSRS="EPSG:4326", dstNodata=-9)
    gdal.Translate(str(folder / "t3.asc"), tile(tmp_path, 3, 1.4), format="AAIGrid")
    assert exposure(folder)["depth_1"] == approx(DEPTHS)


@pytest.mark.parametrize("zipped", [False, True])
def test_a_tiles_world_file_and_crs_beside_it_count(tmp_path, zipped):
    (folder := tmp_path / "tiles").mkdir()
    for number, plain in enumerate(tiles(tmp_path / "plain")):
        options = ["PROFILE=BASELINE", "TFW=YES"]
        gdal.Translate(
            str(folder / f"Kachel.{number}.TIF"), plain, format="GTiff", creationOptions=options
        )
    result = exposure(shutil.make_archive(folder, "zip", folder) if zipped else folder)
    assert (result["depth_1"], result.warnings) == (approx(DEPTHS), "")


def test_a_vrt_that_coarsens_a_tile_gets_a_warning(tmp_path):
    files = [tile(tmp_path, 0, 0.2, cell=0.5), tile(tmp_path, 1, 0.2, cell=5)]
    assert "finer cells" in exposure(vrt(tmp_path / "d.vrt", files)).warnings


def test_a_tile_that_cannot_be_read_is_an_error(tmp_path):
    broken = tiles(tmp_path)[2]
    with open(broken, "r+b") as file:  # noqa: PTH123
        file.truncate(900)
    assert "t2.tif" in error_of("exposure", INPUT=four(), DEPTH=[str(tmp_path)])


def test_the_names_in_a_folder_tell_depths_from_velocities_and_terrain(tmp_path):
    tiles(tmp_path / "Wassertiefe")
    for number in range(4):
        tile(tmp_path, number, 2.5, name="Geschwindigkeit_")
        tile(tmp_path, number, 300.5, name="dgm1_")
    result = exposure(tmp_path, VELOCITY=[str(tmp_path)])
    assert (result["depth_1"], result["veloc_1"]) == (approx(DEPTHS), [2.5] * 4)
    assert result.warnings == ""
    assert "hold velocities too" in exposure(tmp_path).warnings


def test_several_scenarios_in_one_folder_get_a_warning_and_can_be_chosen(tmp_path):
    striped(tmp_path / "hq100.tif")
    striped(tmp_path / "hqextrem.tif", [2.5] * 4)
    assert "the very same place" in exposure(tmp_path).warnings
    result = exposure([tmp_path, tmp_path], DEPTH_VARIABLE="HQ100;extrem")
    assert (result["depth_1"], result["depth_2"]) == (approx(DEPTHS), [2.5] * 4)


@pytest.mark.parametrize("other", ["v_hq10", "hq10_v", "geschw_hq10", "wse_hq10", "h_hq100"])
def test_a_part_of_the_name_takes_only_that_scenarios_depths(tmp_path, other):
    striped(tmp_path / "h_hq10.tif")
    striped(tmp_path / f"{other}.tif", [2.5] * 4)
    assert exposure(tmp_path, DEPTH_VARIABLE="HQ10")["depth_1"] == approx(DEPTHS)


def test_tiles_given_as_a_list(tmp_path):
    files = tiles(tmp_path / "rare")
    assert "seem to be tiles" in exposure(files).warnings
    more = [tile(tmp_path / "extreme", n, 2.5) for n in range(4)]
    result = exposure([*files, *more], BY_FOLDER=1)
    assert (result["depth_1"], result["depth_2"]) == (approx(DEPTHS), [2.5] * 4)


def test_tiles_of_classes_and_tiles_of_levels(tmp_path):
    for number, code in enumerate([0, 21, 12, 13]):
        tile(tmp_path / "classes", number, code, dtype="u1")
        tile(tmp_path / "wsp", number, 100.5 + DEPTHS[number])
    tile(tmp_path / "classes", 3, 21, name="other", dtype="u1")
    assert exposure(tmp_path / "classes", CLASSES="hwrm")["dmax_1"] == [0, 0.5, 1, 2]
    ground = striped(tmp_path / "dgm.tif", [100.5] * 4)
    assert exposure(tmp_path / "wsp", TERRAIN=ground)["depth_1"] == approx(DEPTHS, abs=1e-4)


def test_rain_and_river_in_one_folder(tmp_path):
    striped(tmp_path / "rain.tif")
    zones = layer([box(0, 0, 60, 20)], T_class=[11])
    run("native:savefeatures", INPUT=zones, OUTPUT=tmp_path / "river.shp")
    result = exposure(tmp_path)
    assert result["dmin_1"] == approx([0, 0.15, 0.6, 1.4])
    assert result["dmax_1"] == result["depth_1"] == approx([0.5, 0.5, 0.6, 1.4])


def test_an_index_of_the_tiles_and_an_earlier_result_among_them_are_left_out(tmp_path):
    tiles(tmp_path)
    outlines = layer([box(20 * n + 8, 8, 20 * n + 12, 12) for n in range(4)], location=list("abcd"))
    run("native:savefeatures", INPUT=outlines, OUTPUT=tmp_path / "index.shp")
    exposure(tmp_path, outlines, BUFFER=30, OUTPUT=tmp_path / "risk.gpkg")
    result = exposure(tmp_path)
    assert result["depth_1"] == approx(DEPTHS)
    assert result.warnings.count("A file was left out.") == 2


def test_a_geopackage_with_several_rasters(tmp_path):
    path = str(tmp_path / "all.gpkg")
    for name, values in {"Gelände": [300.5] * 4, "Wassertiefe": DEPTHS, "other": [3.5] * 4}.items():
        options = [f"RASTER_TABLE={name}", "APPEND_SUBDATASET=YES"]
        gdal.Translate(
            path, striped(tmp_path / "one.tif", values), format="GPKG", creationOptions=options
        )
    assert exposure(path)["depth_1"] == approx(DEPTHS)
    assert exposure(path, DEPTH_VARIABLE="other")["depth_1"] == [3.5] * 4
    assert "“Wassertiefe”" in error_of("exposure", INPUT=four(), DEPTH=[path], DEPTH_VARIABLE="x")


def test_past_the_limits_a_folder_is_refused_at_once(tmp_path, monkeypatch):
    tiles(tmp_path / "tiles")
    archive = shutil.make_archive(tmp_path / "tiles", "zip", tmp_path / "tiles")
    monkeypatch.setattr(folder_listing, "MOST_FILES", 3)
    assert "at most 3" in error_of("exposure", INPUT=four(), DEPTH=[archive])
    monkeypatch.setattr(folder_listing, "MOST_UNPACKED_BYTES", 1000)
    assert "Unpacked" in error_of("exposure", INPUT=four(), DEPTH=[archive])


@pytest.mark.parametrize("seed", range(3))
def test_the_sample_flood_in_random_overlapping_tiles_gives_the_single_rasters_result(
    tmp_path, town, seed
):
    rng = np.random.default_rng(seed)
    whole = town["DEPTH"][-1]
    dataset = gdal.Open(whole)
    edges = [
        [0, *np.sort(rng.choice(np.arange(1, size), 4, replace=False)).tolist(), size]
        for size in (dataset.RasterXSize, dataset.RasterYSize)
    ]
    for i, j in np.ndindex(5, 5):
        left, top = (max(0, own[n] - int(rng.integers(30))) for own, n in zip(edges, (i, j)))
        window = [left, top, edges[0][i + 1] - left, edges[1][j + 1] - top]
        gdal.Translate(str(tmp_path / f"{rng.integers(10**9)}.tif"), dataset, srcWin=window)
    assert exposure(tmp_path, town["STATIONS"]).rows() == exposure(whole, town["STATIONS"]).rows()
