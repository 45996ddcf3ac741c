"""Stations as planners receive them: lists, drawings, mixed layers and doubtful CRSs."""

import pytest
from station_forms import DEPTHS, places, points, stripes, vector_file

from gridrisk.core.geometry.crs import warn_of_unknown_datum
from gridrisk.core.geometry.proj import ProjCrs
from gridrisk.core.remarks import Remarks
from grids import spur
from support import UTM, error_of, layer, raster, run

GK3 = "EPSG:31467"
NO_DATUM = (
    'PROJCS["unknown",GEOGCS["GCS_unknown",DATUM["D_Unknown_based_on_Bessel_1841_ellipsoid",'
    'SPHEROID["Bessel_1841",6377397.155,299.1528128]],PRIMEM["Greenwich",0.0],'
    'UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],'
    'PARAMETER["False_Easting",3500000.0],PARAMETER["False_Northing",0.0],'
    'PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",1.0],'
    'PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]'
)


@pytest.fixture
def depth(tmp_path):
    return stripes(tmp_path)


def without_datum(folder, shapes=None):
    path = vector_file(folder / "bad.shp", shapes or points(GK3), GK3)
    (folder / "bad.prj").write_text(NO_DATUM)
    return path


def test_datum_unknown(tmp_path, depth):
    good = run("exposure", INPUT=vector_file(tmp_path / "good.shp", points(GK3), GK3), DEPTH=depth)
    assert good["depth_1"] == DEPTHS
    assert "datum" not in good.warnings
    bad = run("exposure", INPUT=without_datum(tmp_path), DEPTH=depth)
    for words in ("CRS of “bad”", "Bessel 1841", "100 to 200 m", "EPSG:31467"):
        assert words in bad.warnings


def test_a_map_without_a_datum_is_named(tmp_path):
    depth = stripes(tmp_path, NO_DATUM, grid_of=GK3)
    assert "CRS of “d”" in run("exposure", INPUT=layer(points()), DEPTH=depth).warnings


def test_no_datum_is_needed_on_the_same_ellipsoid(tmp_path):
    result = run("exposure", INPUT=without_datum(tmp_path), DEPTH=stripes(tmp_path, GK3))
    assert result["depth_1"] == pytest.approx(DEPTHS)
    assert "datum" not in result.warnings


def test_other_analyses_warn_of_an_unknown_datum(tmp_path):
    bad = without_datum(tmp_path)
    homes = layer(points(GK3), crs=f"WKT:{NO_DATUM}", title="bad", consumption=[3000] * 4)
    stations = layer(points())
    x, y = places(GK3)[0]
    wide = (x - 1e5, 2e5, 0, y + 1e5, 0, -2e5)
    hazard = raster(tmp_path / "bad.tif", [[1]], crs=NO_DATUM, transform=wide)
    grid = spur().layers()
    results = [
        run("supply", INPUT=stations, CONNECTIONS=homes, JOIN=1),
        run("footprint", **grid, HAZARD=hazard, FRAGILITY_TABLE="station,weibull,2,1"),
        run("reliability", **{**grid, "SWITCHES": bad}),
    ]
    for result in results:
        assert "CRS of “bad”" in result.warnings


@pytest.mark.parametrize(
    ("source", "target", "words"),
    [
        (NO_DATUM, UTM, "CRS of “a”"),
        ("EPSG:4326", NO_DATUM, "CRS of “b”"),
        (GK3, UTM, ""),
        (NO_DATUM, "EPSG:31468", ""),
        ("+proj=utm +zone=32 +ellps=GRS80", UTM, ""),
    ],
)
def test_frames_warn_of_an_unknown_datum(source, target, words):
    from pyproj import CRS

    remarks = Remarks()
    warn_of_unknown_datum(ProjCrs(CRS(source)), ProjCrs(CRS(target)), remarks, ("a", "b"))
    assert [words in text for text in remarks.warnings] == ([True] if words else [])


def test_first_layer_of_gpkg(tmp_path, depth):
    path = tmp_path / "s.gpkg"
    vector_file(path, points()[:2], name="cabinets")
    vector_file(path, points(), name="stations")
    assert "“cabinets”, “stations”" in error_of("exposure", INPUT=path, DEPTH=depth)
    result = run("exposure", INPUT=f"{path}|layername=stations", DEPTH=depth)
    assert result["depth_1"] == DEPTHS
    assert "layer “stations”" in result.infos
