"""Depth classes as raster codes, colours and polygons stay ranges."""

import math

import numpy as np
import pytest
from flood_maps import DEPTHS, banded, changed, exposure, four, striped
from osgeo import gdal
from pytest import approx
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from gridrisk.core.maps.depth_classes import class_of_label
from support import box, error_of, layer, point, polygon, run

THREE = "1=0..0.5; 2=0.5..1; 3=1..2"
LABELS = ["trocken", "0 - 0,5 m", "0,5 - 1 m", "1 - 2 m"]
COLOURS = [(255, 255, 255), (180, 190, 243), (105, 125, 231), (0, 0, 128)]
BY_COLOUR = "#ffffff=0; #B4BEF3=0..0.5; 105,125,231=0.5..1; #000080=1..2"


def assert_three(result):
    assert result["depth_1"] == result["dmax_1"] == [0, 0.5, 1, 2]
    assert result["dmin_1"] == [0, 0, 0.5, 1]
    assert result["state_1"][1:] == ["wet"] * 3


def areas(**columns):
    """A polygon under each of the last three stations, and one far off for the extent."""
    boxes = [box(20 * n, 0, 20 * n + 20, 20) for n in (1, 2, 3)] + [box(-60, 0, -50, 20)]
    return layer(boxes, title="zones", **{k: [*v, v[0]] for k, v in columns.items()})


def saved(source, path, driver, name=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = driver, name or "zones"
    if name and path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.CreateOrOverwriteLayer
    QgsVectorFileWriter.writeAsVectorFormatV3(
        source, str(path), QgsCoordinateTransformContext(), options
    )
    return path


def with_palette(path, names=None):
    def change(band):
        table = gdal.ColorTable()
        for code, colour in enumerate(COLOURS):
            table.SetColorEntry(code, colour)
        band.SetColorTable(table)
        if names:
            band.SetCategoryNames(names)

    return changed(striped(path, [0, 1, 2, 3], dtype="u1"), change)


@pytest.mark.parametrize(
    ("label", "low", "high"),
    [
        ("0,5 - 1 m", 0.5, 1),
        ("> 4 m", 4, math.inf),
        ("10 bis 30 cm", 0.1, 0.3),
        (">0,5 – 1,0 m", 0.5, 1),
        ("> 50 cm bis <= 1 m", 0.5, 1),
        ("bis 0,5 m", 0, 0.5),
        ("Wassertiefe < 10 cm", 0, 0.1),
        ("größer 4 m", 4, math.inf),
        ("≥ 400 cm", 4, math.inf),
        ("1..", 1, math.inf),
        ("0.5..1", 0.5, 1),
    ],
)
def test_labels_that_spell_their_range(label, low, high):
    assert (class_of_label(label).low_m, class_of_label(label).high_m) == (low, high)


@pytest.mark.parametrize("label", ["hoch", "2", "2021-07-14", "2 - 1 m", "0,5 - 1 m/s", "HQ100"])
def test_other_texts_are_no_range(label):
    assert class_of_label(label) is None


@pytest.mark.parametrize("dtype", ["u1", "f4"])
def test_codes_are_no_metres(tmp_path, dtype):
    path = striped(tmp_path / "d.tif", [0, 1, 2, 3], dtype=dtype)
    for unit in (0, 1):
        assert "a few whole numbers (1, 2, 3)" in exposure(path, DEPTH_UNIT=unit).warnings
    assert_three(result := exposure(path, CLASSES=THREE))
    assert "whole numbers" not in result.warnings


@pytest.mark.parametrize(
    ("counts_as", "expected"), [(0, [0.5, 1, 4, 4]), (1, [0.25, 0.75, 3, 4]), (2, [0, 0.5, 2, 4])]
)
def test_what_a_class_counts_as(tmp_path, counts_as, expected):
    path = striped(tmp_path / "d.tif", [11, 22, 34, 5], dtype="u1")
    result = exposure(path, CLASSES="HWRM", CLASS_DEPTH=counts_as)
    assert result["depth_1"] == expected
    assert (result["dmin_1"], result["dmax_1"]) == ([0, 0.5, 2, 4], [0.5, 1, 4, None])
    assert result["state_1"] == ["wet"] * 4
    assert "for information" in result["note"][1]
    assert "protected" in result["note"][2]


def test_the_deepest_class_counts_and_not_the_greatest_code(tmp_path):
    path = striped(tmp_path / "d.tif", [13, 21, 9, 9], dtype="u1")
    stations = layer([point(20, 10), point(40, 10), point(60, 10)], name=list("ABC"))
    result = exposure(path, stations, CLASSES="hwrm")
    assert (result["depth_1"], result["dmax_1"]) == ([2, 0.5, None], [2, 0.5, None])
    assert "may be deeper" in result["note"][1]
    assert "does not explain: 9" in result.warnings


def test_a_legend_that_explains_nothing_is_refused(tmp_path):
    path = striped(tmp_path / "d.tif", [7, 8, 9, 9], dtype="u1")
    assert "7, 8, 9" in error_of("exposure", INPUT=four(), DEPTH=[path], CLASSES=THREE)


@pytest.mark.parametrize("text", ["1=deep", "1=0..1; 1=1..2", "0..1", "1=2..1"])
def test_classes_that_cannot_be_read(tmp_path, text):
    message = error_of("exposure", INPUT=four(), DEPTH=[striped(tmp_path / "d.tif")], CLASSES=text)
    assert "cannot be read, or appears twice" in message


@pytest.mark.parametrize("unit", [0, 1])
def test_a_rasters_own_class_names(tmp_path, unit):
    assert_three(exposure(with_palette(tmp_path / "d.tif", LABELS), DEPTH_UNIT=unit))


def test_class_names_without_depths_are_refused_until_they_are_explained(tmp_path):
    path = with_palette(tmp_path / "d.tif", ["trocken", "gering", "mittel", "hoch"])
    assert "1: “gering”" in error_of("exposure", INPUT=four(), DEPTH=[path])
    assert_three(exposure(path, CLASSES="gering=0..0.5; Mittel=0.5..1; hoch=1..2"))


def test_colours_of_a_palette_and_of_a_picture(tmp_path):
    assert_three(exposure(with_palette(tmp_path / "d.tif"), CLASSES=BY_COLOUR))
    bands = [*np.transpose(COLOURS), [0, 255, 255, 255]]
    path = banded(
        tmp_path / "rgba.tif", bands, gdal.GDT_Byte, options=["PHOTOMETRIC=RGB", "ALPHA=YES"]
    )
    assert_three(result := exposure(path, CLASSES=BY_COLOUR))
    assert result["state_1"][0] == "nodata"
    assert "coloured picture" in error_of("exposure", INPUT=four(), DEPTH=[path])
    lacking = exposure(path, CLASSES="#b4bef3=0..0.5; #697de7=0.5..1")
    assert (lacking["depth_1"], "#000080" in lacking.warnings) == ([0, 0.5, 1, None], True)


def test_classes_beside_depths_and_again_without(tmp_path):
    maps = [
        striped(tmp_path / "river.tif", [0, 1, 2, 3], dtype="u1"),
        striped(tmp_path / "rain.tif"),
    ]
    both = exposure(maps, CLASSES=THREE)
    assert_three(both)
    assert both["depth_2"] == approx(DEPTHS)
    assert "dmin_2" not in both.rows()[0]
    assert not {"dmin_1", "depth_2"} & set(exposure(maps[1], both.layer()).rows()[0])


@pytest.mark.parametrize(
    ("columns", "parameters"),
    [
        ({"T_class": [11, 12, 13], "id": [1, 2, 3]}, {"CLASSES": "hwrm"}),
        ({"T_class": ["11", "12", "13"]}, {}),
        ({"id": [3, 2, 1], "Legende": LABELS[1:]}, {}),
        ({"gridcode": [1, 2, 3]}, {"CLASSES": THREE}),
        ({"a": [3, 2, 1], "b": [1.0, 2.0, 3.0]}, {"CLASSES": THREE, "DEPTH_VARIABLE": "B"}),
        ({"Gefahr": ["x", "y", "z"]}, {"CLASSES": "x=0..0.5; y=0.5..1; z=1..2"}),
    ],
)
def test_polygons_of_classes(columns, parameters):
    assert_three(result := exposure(areas(**columns), **parameters))
    assert result["state_1"][0] == "nodata"


@pytest.mark.parametrize(
    ("columns", "unit"),
    [({"Tiefe": DEPTHS[1:]}, 0), ({"Tiefe (cm)": [15, 60, 140]}, 0), ({"hmax": [15, 60, 140]}, 1)],
)
def test_polygons_of_depths(columns, unit):
    result = exposure(areas(**columns), DEPTH_UNIT=unit)
    assert result["depth_1"] == approx(DEPTHS)
    assert ("dmin_1" in result.rows()[0], result.warnings) == (False, "")


def test_codes_in_a_field_of_depths_get_a_warning():
    assert "a few whole numbers (1, 2, 3)" in exposure(areas(Tiefe=[1, 2, 3])).warnings
    assert_three(exposure(areas(Tiefe=[1, 2, 3]), CLASSES=THREE))


@pytest.mark.parametrize(
    ("columns", "expected"),
    [({"Klasse": [1, 2, 3]}, "seems to hold classes"), ({"a": [1, 2, 3]}, "It holds: “a”")],
)
def test_polygons_that_need_a_word(columns, expected):
    assert expected in error_of("exposure", INPUT=four(), DEPTH=[areas(**columns)])


@pytest.mark.parametrize(
    ("name", "driver"),
    [("z.shp", "ESRI Shapefile"), ("z.gpkg", "GPKG"), ("z.geojson", "GeoJSON")],
)
def test_polygon_files(tmp_path, name, driver):
    assert_three(exposure(saved(areas(T_class=[11, 12, 13]), tmp_path / name, driver)))


def test_a_geodatabase_with_several_layers(tmp_path):
    path = tmp_path / "all.gpkg"
    saved(areas(T_class=[11, 11, 11]), path, "GPKG", "HQ10")
    saved(areas(T_class=[11, 12, 13]), path, "GPKG", "HQ100")
    gdal.VectorTranslate(str(tmp_path / "all.gdb"), str(path), format="OpenFileGDB")
    for source in (str(path), str(tmp_path / "all.gdb")):
        assert "“HQ10”, “HQ100”" in error_of("exposure", INPUT=four(), DEPTH=[source])
        result = exposure([source, source], DEPTH_VARIABLE="hq10; HQ100")
        assert (result["dmax_1"], result["dmax_2"]) == ([0, 0.5, 0.5, 0.5], [0, 0.5, 1, 2])


def test_between_polygons_beyond_them_and_in_a_buildings_hole():
    ring = polygon((0, 0), (60, 0), (60, 60), (0, 60))
    hole = box(20, 20, 36, 36)
    zones = layer([f"{ring[:-1]}, {hole[9:]}"], T_class=[12])
    stations = layer(
        [hole, box(70, 0, 80, 10), box(35, 35, 36.01, 36.01), box(27, 27, 29, 29)], n=[1] * 4
    )
    result = exposure(zones, stations)
    assert result["state_1"] == ["nodata", "outside", "wet", "nodata"]
    assert result["dmax_1"] == [0, None, 1, 0]
    assert "water 0.50 m deep is adjacent" in result["note"][0]
    assert "dry island" in result["note"][3]


def test_an_event_reads_classes_as_exposure_does(tmp_path):
    wire = f"LINESTRING ({', '.join(point(x, 10)[7:-1] for x in (2, 10, 30, 50, 70))})"
    given = {
        "STATIONS": four(),
        "LINES": layer([wire], n=[1]),
        "SOURCES": layer([point(2, 10)], n=[1]),
        "HAZARD": striped(tmp_path / "d.tif", [0, 1, 2, 3], dtype="u1"),
        "FRAGILITY": layer(**{"class": ["station"], "curve": ["flood"], "a": [0.3], "b": [None]}),
        "DRAWS": 10,
    }
    assert "a few whole numbers" in run("footprint", **given).warnings
    assert run("footprint", **given, CLASSES=THREE)["intensity"] == [0, 0.5, 1, 2]
    given["HAZARD"] = areas(Tiefe=DEPTHS[1:])
    assert run("footprint", **given)["intensity"] == approx(DEPTHS)
