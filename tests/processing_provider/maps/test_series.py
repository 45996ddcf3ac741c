"""Time series: the peak counts, and the steps say when and for how long."""

import re

import numpy as np
from flood_maps import DEPTHS, banded, exposure, four, result_file, strip_mesh, stripes
from osgeo import gdal, osr
from pytest import approx

from gridrisk.core.maps import timing
from support import X0, Y0, error_of, layer, point

SHARES = [0, 0.5, 1, 0.25]
STEPS = [np.multiply(DEPTHS, share) for share in SHARES]
# The threshold is 0.3 m, and the steps are half an hour apart. C stands in 0, 0.3, 0.6 and 0.15 m:
# it is reached at the second step, and left two thirds into the last stretch. D stands in 0, 0.7,
# 1.4 and 0.35 m: it is reached three sevenths into the first stretch, and never left.
ARRIVE = [None, None, 0.5, 0.5 * 3 / 7]
ABOVE = [0, 0, 0.5 + 0.5 * 2 / 3, 1.5 - 0.5 * 3 / 7]


def assert_series(result):
    assert result["depth_1"] == approx(DEPTHS, abs=1e-5)
    assert result["arrive_1"] == approx(ARRIVE, abs=1e-4)
    assert result["above_1"] == approx(ABOVE, abs=1e-4)
    assert result["recede_1"] == approx([None, None, 1 + 0.5 * 2 / 3, 1.5], abs=1e-4)
    assert "may last longer" in result["note"][3]


def netcdf(path, units="m", **variables):
    """A CF grid. A variable is a list of stripes, or one of these for each half hour."""
    made = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    root = made.GetRootGroup()
    number = gdal.ExtendedDataType.Create(gdal.GDT_Float64)

    def array(name, dimensions, values, **attributes):
        own = root.CreateMDArray(name, dimensions, number)
        own.WriteArray(np.array(values, dtype=float))
        for key, text in attributes.items():
            own.CreateAttribute(key, [], gdal.ExtendedDataType.CreateString()).Write(text)
        return own

    time, y, x = (
        root.CreateDimension(n, None, None, size) for n, size in (("time", 4), ("y", 20), ("x", 80))
    )
    array("time", [time], 7200 + 1800 * np.arange(4), units="seconds since 2021-07-14")
    array("y", [y], Y0 + 0.5 + np.arange(20), standard_name="projection_y_coordinate", units="m")
    array("x", [x], X0 + 0.5 + np.arange(80), standard_name="projection_x_coordinate", units="m")
    (reference := osr.SpatialReference()).ImportFromEPSG(25832)
    for name, values in variables.items():
        is_series = np.ndim(values) == 2
        cells = [stripes(step) for step in values] if is_series else stripes(values)
        array(name, [time, y, x] if is_series else [y, x], cells, units=units).SetSpatialRef(
            reference
        )
    return path


def test_bands_as_steps(tmp_path):
    result = exposure(
        banded(tmp_path / "d.tif", STEPS), STEP_MINUTES=30, REPORT=tmp_path / "r.html"
    )
    assert_series(result)
    table = result.report.partition("The course of the flood")[2].partition("</table>")[0]
    assert re.findall(r"<td[^>]*>([^<]*)", table) == ["d", "0.21", "1.29"]


def test_many_steps_against_a_fine_interpolation(tmp_path):
    steps = np.random.default_rng(0).uniform(-0.3, 0.9, (20, 4)).clip(0).astype("f4")
    stations = layer([*(point(10 + 20 * n, 10) for n in range(4)), point(500, 0)], n=[1] * 5)
    result = exposure(banded(tmp_path / "d.tif", steps), stations, STEP_MINUTES=60)
    hours = np.linspace(0, 19, 190_001)
    above = np.array([np.interp(hours, np.arange(20), own) >= 0.3 for own in steps.T])
    assert result["arrive_1"] == approx([*hours[above.argmax(axis=1)], None], abs=1e-3)
    assert result["above_1"] == approx([*(19 * above.mean(axis=1)), None], abs=2e-3)


def test_a_netcdf_alone_and_among_other_variables(tmp_path):
    assert_series(exposure(netcdf(tmp_path / "one.nc", anything=STEPS)))
    path = netcdf(tmp_path / "two.nc", "cm", rain=STEPS[::-1], water_depth=np.multiply(STEPS, 100))
    assert_series(exposure(path))


def test_a_netcdf_of_levels_takes_its_own_bed(tmp_path):
    assert_series(exposure(netcdf(tmp_path / "d.nc", zs=np.add(STEPS, 50), zb=[50] * 4)))
    path = netcdf(tmp_path / "e.nc", zs=np.add(STEPS, 50), other=[1] * 4)
    assert "neither depths nor the ground" in error_of("exposure", INPUT=four(), DEPTH=[str(path)])


def test_the_files_own_maximum_knows_what_happens_between_the_steps(tmp_path):
    result = exposure(netcdf(tmp_path / "d.nc", h=STEPS, hmax=[0, 0.4, 0.7, 1.4]))
    assert result["depth_1"] == approx([0, 0.4, 0.7, 1.4])
    assert result["arrive_1"] == approx(ARRIVE, abs=1e-4)
    assert "between two of its steps" in result["note"][1]


def test_steps_on_a_mesh(tmp_path):
    strip_mesh(tmp_path / "model.2dm")
    steps = dict(zip([2, 2.5, 3, 3.5], STEPS))
    assert_series(exposure(result_file(tmp_path / "depth_els.dat", "Depth", steps, (10, 4))))


def test_too_many_steps_are_refused_at_once(tmp_path, monkeypatch):
    monkeypatch.setattr(timing, "MOST_STEPS", 3)
    given = {"DEPTH": [banded(tmp_path / "d.tif", STEPS)], "STEP_MINUTES": 30}
    assert "4 time steps, and at most 3" in error_of("exposure", INPUT=four(), **given)
