"""The water on the reports' maps: where it is drawn, and where it must not be."""

from pathlib import Path

import numpy as np
import pytest
import wms
from qgis.core import QgsCoordinateReferenceSystem
from report_parts import drawings, water_on, words_on

from support import layer, point, raster, run

DEPTHS_M = [0, 0.05, 0.3, 0.7, 2]
DRY, SHALLOWEST, DEEPEST = 0xFFFFFFFF, 0xFFDCEBF7, 0xFF5E9DD6
NOT_DRAWN = "Water is not drawn"
REPORT = {"REPORT": "TEMPORARY_OUTPUT"}


def stations(count=5):
    return layer([point(50 + 100 * n, 50) for n in range(count)])


def at_the_stations(report):
    """The map reaches 7 % of their 400 m beyond the first and the last of the five."""
    (picture,) = water_on(drawings(report)[0])
    rows, columns = picture.shape
    return [picture[rows // 2, int(columns * (28 + 100 * n) / 456)] for n in range(5)]


def assert_shows_the_depths(report):
    colours = at_the_stations(report)
    assert (colours[0], colours[1], colours[4]) == (DRY, SHALLOWEST, DEEPEST)
    assert (np.diff(np.array(colours, dtype=np.int64) & 0xFF) < 0).all()
    assert NOT_DRAWN not in report


def assessed(folder, cells=DEPTHS_M, places=None, nodata=None, **parameters):
    depth = raster(folder / "d.tif", cells, 100.0, nodata=nodata)
    given = {"RETURN_PERIODS": "100", "OUTPUT": folder / "a.gpkg", **parameters}
    return run("assess", INPUT=places or stations(), DEPTH=[depth], **given)


def report_on(result, name="annualloss", **parameters):
    return run(name, INPUT=result.outputs["OUTPUT"], **parameters, **REPORT).report


def test_the_map_has_the_water_and_marks_where_no_flood_map_is(tmp_path):
    report = assessed(tmp_path, **REPORT).report
    assert_shows_the_depths(report)
    drawing = drawings(report)[0]
    assert water_on(drawing)[0][0, 0] >> 24 == 0
    legend = {"Station fails", "Wet, but holds", "Water 10–50 cm", "No flood map", "50 m"}
    assert legend <= set(words_on(drawing))


def test_stations_in_degrees_stand_in_the_same_water(tmp_path):
    crs = QgsCoordinateReferenceSystem("EPSG:4326")
    in_degrees = run("native:reprojectlayer", INPUT=stations(), TARGET_CRS=crs)
    assert_shows_the_depths(assessed(tmp_path, places=in_degrees.layer(), **REPORT).report)


@pytest.mark.parametrize(
    ("name", "parameters"),
    [("riskindex", {}), ("annualloss", {}), ("protect", {"BUDGET": 9000, "COST": 60_000})],
)
def test_later_steps_draw_the_recorded_flood_map(name, parameters, tmp_path):
    assert_shows_the_depths(report_on(assessed(tmp_path), name, **parameters))


def test_a_later_step_finds_the_unit_again(tmp_path):
    assert_shows_the_depths(report_on(assessed(tmp_path, [0, 5, 30, 70, 200], DEPTH_UNIT=1)))


@pytest.mark.parametrize("counts_as_unknown", [0, 1])
def test_cells_without_data_are_drawn_as_they_were_counted(counts_as_unknown, tmp_path):
    result = assessed(tmp_path, [0, 0.05, -1, 0.7, 2], nodata=-1, NODATA=counts_as_unknown)
    assert at_the_stations(report_on(result))[2] >> 24 == (0 if counts_as_unknown else 0xFF)


def test_water_levels_are_not_taken_for_depths(tmp_path):
    terrain = raster(tmp_path / "ground.tif", [100] * 5, 100.0)
    result = assessed(tmp_path, np.add(DEPTHS_M, 100), TERRAIN=terrain, **REPORT)
    assert_shows_the_depths(result.report)
    assert_has_no_water(report_on(result))


def test_class_codes_are_not_taken_for_depths(tmp_path):
    """Even where each code is the depth that its class counts as."""
    result = assessed(tmp_path, [0, 1, 1, 2, 2], CLASSES="1=0..1; 2=1..2", **REPORT)
    assert "Water 100–200 cm" in words_on(drawings(result.report)[0])
    assert_has_no_water(report_on(result))


@pytest.mark.parametrize("is_gone", [False, True])
def test_a_flood_map_that_has_changed_is_not_drawn(is_gone, tmp_path):
    result = assessed(tmp_path)
    Path(tmp_path / "d.tif").unlink()
    if not is_gone:
        raster(tmp_path / "d.tif", [*DEPTHS_M, 9], 100.0)
    assert_has_no_water(report_on(result))


def test_a_web_service_is_asked_only_for_the_stations():
    with wms.serving([0xFFB4BEF3]) as service:
        given = {"INPUT": stations(2), "DEPTH": [service.layer()], "CLASSES": "#b4bef3=0..0.5"}
        assert_has_no_water(run("exposure", **given, **REPORT).report)
        with_report = len(service.boxes)
        run("exposure", **given)
        assert len(service.boxes) == 2 * with_report


def assert_has_no_water(report):
    assert not water_on(drawings(report)[0])
    assert NOT_DRAWN in report
