"""Other people's real data, through `qgis_process` where the exit code matters."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer

from support import layer, rows_of, run


def cells_of(path):
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    values = band.ReadAsArray().astype(float)
    values[(values < -9000) | (values == band.GetNoDataValue())] = np.nan
    return values, dataset.GetGeoTransform()


def under(path, xy):
    values, (x0, dx, _, y0, _, dy) = cells_of(path)
    return values[((xy[:, 1] - y0) // dy).astype(int), ((xy[:, 0] - x0) // dx).astype(int)]


def stations_on(path, crs):
    values, (x0, dx, _, y0, _, dy) = cells_of(path)
    xy = np.random.default_rng(0).random((400, 2)) * values.shape[::-1] * (dx, dy) + (x0, y0)
    return xy, layer([f"POINT ({x} {y})" for x, y in xy], crs)


def test_the_hague(shared, profile, tmp_path):
    result = profile.run(
        "assess",
        INPUT=shared / "hague" / "msls_stations_clipped.shp",
        DEPTH=shared / "hague" / "GHG_timesteps_test2.tif",
        OUTPUT=tmp_path / "risk.gpkg",
    )
    assert result.returncode == 0, result.stdout
    rows = rows_of(tmp_path / "risk.gpkg")
    wet = sorted(row["depth_1"] for row in rows if row["state_1"] == "wet")
    expected = [0.08075, 0.27300, 0.31008, 0.42355, 0.61760, 0.77009, 0.98088]
    assert wet == pytest.approx(expected, abs=6e-6)
    outside = [row for row in rows if row["state_1"] == "outside"]
    assert (len(outside), len(rows) - len(outside)) == (1053, 205)
    assert {row["risk_1"] for row in outside} == {None}


def test_the_hague_all_dry_and_with_an_undeclared_marker(shared):
    stations = shared / "hague" / "ls_stations_clipped.shp"
    dry, marked = (
        run("assess", INPUT=stations, DEPTH=[str(shared / "hague" / name)])
        for name in ("GHG_timesteps_test0.tif", "clipped_hazard_map.tif")
    )
    assert set(dry["state_1"]) == {"dry", "outside"}
    assert "holds -9999" in marked.warnings
    # Every station on this raster stands on the marker.
    assert set(zip(marked["state_1"], marked["depth_1"])) == {("nodata", 0), ("outside", None)}


def test_flo2d_in_feet_without_a_crs(shared):
    depth, velocity = (str(shared / "flo2d" / f"max_{name}.tif") for name in ("depth", "velocity"))
    xy, stations = stations_on(depth, None)
    units = {"DEPTH_UNIT": 2, "VELOCITY_UNIT": 2}
    result = run("assess", INPUT=stations, DEPTH=[depth], VELOCITY=[velocity], RADIUS=0, **units)
    assert result["depth_1"] == pytest.approx(np.nan_to_num(under(depth, xy)) * 0.3048, abs=1e-6)
    assert result["veloc_1"] == pytest.approx(np.nan_to_num(under(velocity, xy)) * 0.3048, abs=1e-6)
    assert "has no CRS" in result.warnings


def test_miami_in_degrees(shared):
    depths = [str(shared / "miami" / f"RP_{years}.tif") for years in (1, 20, 100)]
    xy, stations = stations_on(depths[0], "EPSG:4326")
    result = run("assess", INPUT=stations, DEPTH=depths, RADIUS=0)
    for n, path in enumerate(depths, 1):
        assert result[f"depth_{n}"] == pytest.approx(np.nan_to_num(under(path, xy)), abs=1e-6)
    assert "holds" not in result.warnings
    assert yearly(result, (1, 20, 100)) > 0


def test_canflood_levels_over_terrain_on_another_grid(shared):
    folder = shared / "canflood"
    levels = [str(folder / f"haz_{years:04}.tif") for years in (50, 100, 200, 1000)]
    assets = QgsVectorLayer(str(folder / "finv_tut1a.gpkg"))
    xy = np.array([tuple(feature.geometry().asPoint()) for feature in assets.getFeatures()])
    result = run("assess", INPUT=assets, DEPTH=levels, TERRAIN=folder / "dtm_ct2.tif", RADIUS=0)
    for n, (path, on_a_level) in enumerate(zip(levels, (30, 30, 31, 31)), 1):
        assert sum(state in ("wet", "dry") for state in result[f"state_{n}"]) == on_a_level
        depth = np.nan_to_num(under(path, xy) - under(folder / "dtm_ct2.tif", xy)).clip(0)
        assert result[f"depth_{n}"] == pytest.approx(depth, abs=1e-6)
    assert yearly(result, (50, 100, 200, 1000)) > 0


def yearly(assessed, years):
    """`annualloss`, held against the trapezoid rule written out."""
    result = run(
        "annualloss",
        INPUT=assessed.layer(),
        RETURN_PERIODS=",".join(map(str, years)),
        COST=1e5,
        COST_MODEL=1,
    )
    exposure = np.array([assessed[f"expo_{n + 1}"] for n in range(len(years))], dtype=float)
    p = 1 / np.array(years)[:, None]
    expected = ((p[:-1] - p[1:]) * (exposure[:-1] + exposure[1:]) / 2).sum(axis=0) + p[
        -1
    ] * exposure[-1]
    assert np.array(result["p_annual"], dtype=float) == pytest.approx(expected, nan_ok=True)
    return result.outputs["TOTAL_EUR"]
