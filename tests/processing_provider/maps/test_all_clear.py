"""The slips that turn a flood into "nothing is flooded", or into a plausible wrong depth."""

import numpy as np
import pytest
from flood_maps import DEPTHS, banded, changed, exposure, four, striped, stripes
from pytest import approx

from support import X0, Y0, error_of, layer, point, raster, run


def refusal(depth, **parameters):
    return error_of("exposure", INPUT=four(), DEPTH=[str(depth)], **parameters)


def test_depths_with_a_terrain_are_refused(tmp_path):
    ground = striped(tmp_path / "dgm.tif", [280.5] * 4)
    message = refusal(striped(tmp_path / "d.tif"), TERRAIN=ground)
    assert "at least 279 m below the terrain" in message


def test_levels_in_another_datum_get_a_warning_and_true_levels_none(tmp_path):
    ground = striped(tmp_path / "dgm.tif", [280.5] * 4)
    levels = np.array(DEPTHS) + 280.5
    low = exposure(striped(tmp_path / "low.tif", levels - 48), TERRAIN=ground)
    assert "height datum" in low.warnings
    right = exposure(striped(tmp_path / "wsp.tif", levels), TERRAIN=ground)
    assert (right["depth_1"], right.warnings) == (approx(DEPTHS, abs=1e-4), "")


def test_a_terrain_may_declare_another_unit_than_the_levels(tmp_path):
    ground = changed(striped(tmp_path / "dgm.tif", [28050] * 4), lambda b: b.SetUnitType("cm"))
    levels = striped(tmp_path / "wsp.tif", np.array(DEPTHS) + 280.5)
    assert exposure(levels, TERRAIN=ground)["depth_1"] == approx(DEPTHS, abs=1e-4)


def test_the_sample_town_in_the_wrong_unit_or_with_its_terrain_is_no_all_clear(town, flooded_town):
    assert "If it holds metres" in run("assess", **flooded_town, DEPTH_UNIT=1).warnings
    assert "below the terrain" in error_of("assess", **flooded_town, TERRAIN=town["TERRAIN"])


def test_a_declared_unit_wins_scenario_by_scenario(tmp_path):
    whole = striped(tmp_path / "cm.tif", [0, 15, 60, 140], dtype="i2")
    metres = changed(striped(tmp_path / "d.tif"), lambda band: band.SetUnitType("m"))
    result = exposure([whole, metres], DEPTH_UNIT=1)
    assert result["depth_1"] == result["depth_2"] == approx(DEPTHS)
    assert result.warnings == "“d” declares its unit as m, so it was read in that and not in cm."


@pytest.mark.parametrize("unit", ["ft", "feet", "US survey foot"])
def test_feet_that_the_band_declares(tmp_path, unit):
    path = striped(tmp_path / "d.tif", np.array(DEPTHS) / 0.3048)
    result = exposure(changed(path, lambda band: band.SetUnitType(unit)))
    assert result["depth_1"] == approx(DEPTHS, abs=1e-5)
    assert "declares its unit as ft" in result.infos


def test_millimetres_where_999_is_a_depth(tmp_path):
    result = exposure(striped(tmp_path / "d.tif", [0, 150, 999, 1400], dtype="i2"), DEPTH_UNIT=3)
    assert (result["depth_1"], result.warnings) == ([0, 0.15, 0.999, 1.4], "")


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ([-9999] * 4, "No value was found"),
        ([0, -0.15, -0.6, -1.4], "negative numbers"),
        ([0, 0.01, 0.02, 0.03], "only 3.0 cm"),
    ],
)
def test_a_map_without_water_is_doubted(tmp_path, values, expected):
    assert expected in exposure(striped(tmp_path / "d.tif", values, nodata=-9999)).warnings


def test_a_map_that_is_wet_elsewhere_passes_in_silence(tmp_path):
    result = exposure(striped(tmp_path / "d.tif", [0, 0, 0, 0, 0, 1.2]))
    assert (result["depth_1"], result.warnings) == ([0] * 4, "")


def test_a_real_map_that_is_dry_at_all_stations_runs(shared):
    folder = shared / "hague"
    stations = str(folder / "msls_stations_clipped.shp")
    result = exposure(folder / "GHG_timesteps_test0.tif", stations)
    assert set(result["depth_1"]) == {0, None}


@pytest.mark.parametrize(("dtype", "marker"), [("u1", 255), ("i2", 32767), ("u2", 65535)])
def test_the_greatest_number_of_a_small_type_is_no_depth(tmp_path, dtype, marker):
    path = striped(tmp_path / "d.tif", [marker, 15, 60, 140], dtype=dtype, scale=0.01)
    result = exposure(path)
    assert (result["depth_1"], result["state_1"][0]) == (approx(DEPTHS), "nodata")
    assert "cannot be real" in result.warnings


def test_unless_the_water_rises_to_it(tmp_path):
    result = exposure(striped(tmp_path / "d.tif", [255, 250, 60, 140], dtype="u1"), DEPTH_UNIT=1)
    assert result["depth_1"] == approx([2.55, 2.5, 0.6, 1.4])
    assert "may be greater" in result["note"][0]


@pytest.mark.parametrize(("side", "inside"), [(15, -9999), (7, 0), (25, 0)])
def test_a_station_in_a_building_amid_water(tmp_path, side, inside):
    cells = np.full((41, 41), 1.05)
    cells[20 - side // 2 : 21 + side // 2, 20 - side // 2 : 21 + side // 2] = inside
    station = layer([point(20.5, 20.5)], name=["A"])
    path = raster(tmp_path / "d.tif", cells, cell=1.0, nodata=-9999)
    result = exposure(path, station)
    assert result["depth_1"] == [0]
    assert "water 1.05 m deep close by; a buffer of 15 m" in result["note"][0]
    assert "islands of a building's size" in result.warnings
    assert exposure(path, station, BUFFER=15)["depth_1"] == approx([1.05])


def test_a_station_on_the_shore_is_no_island(tmp_path):
    cells = np.ones((41, 41)) * (np.arange(41) > 23) * 1.05
    result = exposure(
        raster(tmp_path / "d.tif", cells, cell=1.0), layer([point(20.5, 20.5)], n=[1])
    )
    assert (result["note"], result.warnings) == ([None], "")


def test_the_first_of_several_bands_is_refused_if_only_others_are_wet(tmp_path):
    path = banded(tmp_path / "d.tif", [[0] * 4, np.array(DEPTHS) / 2, DEPTHS])
    assert "but band 2 is not" in refusal(path)
    assert exposure(path, DEPTH_VARIABLE="3")["depth_1"] == approx(DEPTHS)
    assert "nothing called “7”" in refusal(path, DEPTH_VARIABLE="7")


def test_a_band_with_a_usual_name_is_taken(tmp_path):
    path = banded(tmp_path / "d.tif", [[0, 1, 2.5, 3], DEPTHS], names=["Geschwindigkeit", "Tiefe"])
    result = exposure(path, VELOCITY=[path])
    assert (result["depth_1"], result["veloc_1"]) == (approx(DEPTHS), [0, 1, 2.5, 3])
    assert (result.warnings, "Read from “d”: “Tiefe”." in result.infos) == ("", True)


@pytest.mark.parametrize(
    ("header", "separator", "variable"),
    [("X Y Z Tiefe", " ", ""), ("x;y;Sohle;Wassertiefe", ";", ""), ("", ",", "4")],
)
def test_the_fourth_column_of_a_text_grid(tmp_path, header, separator, variable):
    rows = [
        separator.join(map(str, (X0 + x + 0.5, Y0 + y + 0.5, 2.5, depth)))
        for (y, x), depth in np.ndenumerate(stripes(DEPTHS))
    ]
    (path := tmp_path / "d.xyz").write_text("\n".join(filter(None, [header, *rows])) + "\n")
    assert exposure(path, DEPTH_VARIABLE=variable)["depth_1"] == approx(DEPTHS)
    assert variable == "" or "several columns" in exposure(path).warnings


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("maps.7z", b"7z\xbc\xaf", "is an archive"),
        ("flood.qgz", b"x", "holds no data"),
        ("d.tfw", b"1\n0\n0\n-1\n0\n0\n", "only accompanies"),
        ("d.tif", b"II*\0", "exists, but is no raster"),
        ("d.tif", b"", "exists, but is no raster"),
        ("d.zip", b"PK\3\4", "damaged or incomplete"),
        ("results.h5", b"x", "exactly one mesh file"),
        ("d.slf", b"", "exists, but is no raster"),
    ],
)
def test_a_file_that_exists_is_never_not_found(tmp_path, name, content, expected):
    (tmp_path / name).write_bytes(content)
    assert expected in refusal(tmp_path / name)


def test_nor_is_a_layer_of_points_or_an_empty_folder(tmp_path, town):
    assert "holds no polygons" in refusal(town["STATIONS"])
    assert "holds no raster" in refusal(tmp_path)


@pytest.mark.parametrize(
    "given",
    [{"CLASSES": "hwrm"}, {"CLASS_DEPTH": 1}, {"STEP_MINUTES": 5}, {"DEPTH_VARIABLE": "Tiefe"}],
)
def test_what_a_plain_raster_has_no_use_for_is_said(tmp_path, given):
    result = exposure(striped(tmp_path / "d.tif"), **given)
    assert result["depth_1"] == approx(DEPTHS)
    assert f"({next(iter(given))})" in result.warnings
