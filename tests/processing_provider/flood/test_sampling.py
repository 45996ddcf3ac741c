"""Sampling through `gridrisk:exposure`: footprints, CRSs, and what rasters really hold."""

import numpy as np
import pytest
import shapely
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange

from support import UTM, X0, Y0, box, error_of, layer, point, polygon, raster, run

FEET = "+proj=tmerc +lon_0=9.5 +lat_0=48 +ellps=GRS80 +towgs84=0,0,0 +units=us-ft +type=crs"
CRSS = [UTM, "EPSG:4326", "EPSG:3857", "EPSG:3035", FEET]


@pytest.fixture
def expose(tmp_path):
    def expose(geometries, cells, file=None, **parameters):
        depth = raster(tmp_path / "depth.tif", cells, **(file or {}))
        return run("exposure", INPUT=layer(geometries), DEPTH=[depth], **parameters)

    return expose


def moved(shape, source, target):
    references = [osr.SpatialReference(), osr.SpatialReference()]
    for reference, crs in zip(references, (source, target)):
        reference.SetFromUserInput(crs)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transform = osr.CoordinateTransformation(*references)
    return shapely.transform(shape, lambda xy: np.array(transform.TransformPoints(xy))[:, :2])


def test_a_small_square_in_the_corner_of_a_cell(expose):
    result = expose([box(10, 10, 12, 12)], [[9, 9, 9], [9, 0.7, 9], [9, 9, 9]])
    assert (result["depth_1"], result["state_1"]) == ([0.7], ["wet"])


def test_a_clipped_cell_counts_like_any_other(expose):
    assert expose([box(1, 1, 20.2, 9)], [0.1, 0.1, 2])["depth_1"] == [2]


@pytest.mark.parametrize("seed", range(15))
def test_agrees_with_exact_intersection_across_crss(tmp_path, seed):
    """The reference works in a local equidistant projection, with GDAL's transforms and GEOS."""
    rng = np.random.default_rng(seed)
    ground = "+proj=aeqd +lon_0=10.7 +lat_0=52.3 +ellps=GRS80 +towgs84=0,0,0 +type=crs"
    station_crs, *raster_crss = (CRSS[(seed + step) % 5] for step in (0, 1 + seed // 5, 4))
    centres = rng.uniform(-28, 28, (40, 2))
    shapes = [shapely.Point(centre) for centre in centres[:20]]
    shapes += [shapely.MultiPoint(c + rng.normal(0, 2, (5, 2))).convex_hull for c in centres[20:]]
    radii, buffer = rng.uniform(0.2, 4, 40), float(rng.choice([0, 1.5]))
    reach = np.where(np.arange(40) < 20, radii, 0) + buffer

    files, expected = [], []
    for number, crs in enumerate(raster_crss):
        corners = shapely.MultiPoint([(0, 0), (2.3, 0), (0, -1.7)])
        origin, east, south = shapely.get_coordinates(moved(corners, ground, crs))
        steps = np.array([east - origin, south - origin])
        steps = steps * np.eye(2) if seed % 3 else steps @ [[0.8, 0.6], [-0.6, 0.8]]
        origin = origin - 12 * steps.sum(axis=0)
        values = rng.uniform(0.01, 2, (24, 24)).round(3)
        transform = (origin[0], *steps[:, 0], origin[1], *steps[:, 1])
        files.append(raster(tmp_path / f"{number}.tif", values, crs=crs, transform=transform))
        row, col = np.indices(values.shape).reshape(2, -1)
        cells = shapely.transform(
            shapely.box(col, row, col + 1, row + 1), lambda xy, s=steps, o=origin: xy @ s + o
        )
        gaps = shapely.distance(np.array(shapes)[:, None], moved(cells, crs, ground))
        expected.append(
            [max(values.ravel()[gap <= r], default=None) for gap, r in zip(gaps, reach)]
        )

    wkt = [moved(shape, ground, station_crs).wkt for shape in shapes]
    found = []
    for part in (slice(20), slice(20, 40)):
        stations = layer(wkt[part], crs=None, r=radii[part].tolist())
        crs = QgsCoordinateReferenceSystem(("PROJ:" if "+" in station_crs else "") + station_crs)
        stations.setCrs(crs)
        parameters = {"DEPTH": files[:1], "VELOCITY": files[1:], "RADIUS_FIELD": "r"}
        found += run("exposure", INPUT=stations, BUFFER=buffer, **parameters).rows()
    assert [row["depth_1"] for row in found] == expected[0]
    assert [row["veloc_1"] for row in found] == [d and v for d, v in zip(*expected)]
    assert 10 < sum(row["state_1"] == "wet" for row in found) < 40


@pytest.mark.parametrize(("stations_crs", "raster_crs"), [(None, UTM), (UTM, None)])
def test_a_missing_crs_is_taken_from_the_other_layer(tmp_path, stations_crs, raster_crs):
    depth = raster(tmp_path / "depth.tif", [0.4], crs=raster_crs)
    result = run("exposure", INPUT=layer([point(5, 5)], stations_crs), DEPTH=[depth])
    assert result["depth_1"] == [0.4]
    assert "has no CRS. It was taken to be in EPSG:25832" in result.warnings
    far = layer(["POINT (9 48)"], stations_crs)
    assert "Assign the true CRS" in error_of("exposure", INPUT=far, DEPTH=[depth])


def test_degrees_without_any_crs_are_not_taken_for_metres(tmp_path):
    depth = raster(tmp_path / "d.tif", [0.4], crs=None, transform=(9, 1e-4, 0, 48, 0, -1e-4))
    stations = layer(["POINT (9.00005 47.99995)"], None)
    assert "look like degrees" in error_of("exposure", INPUT=stations, DEPTH=[depth])


def test_one_station_with_impossible_coordinates_is_outside(tmp_path):
    good = moved(shapely.Point(X0 + 5, Y0 + 5), UTM, "EPSG:4326").wkt
    stations = layer([good, point(5, 5), "POINT (99 0)", good], "EPSG:4326")
    result = run("exposure", INPUT=stations, DEPTH=[raster(tmp_path / "d.tif", [0.4])])
    assert result["state_1"] == ["wet", "outside", "outside", "wet"]


@pytest.mark.parametrize(("cell", "radius"), [(0.5, 0.5), (2, 2), (10, 2)])
def test_a_cut_out_building_in_deep_water(expose, cell, radius):
    cells = np.ones((15, 15))
    cells[6:9, 6:9] = -9999
    given = ([point(7.5 * cell, 7.5 * cell)], cells, {"cell": cell, "nodata": -9999})
    (row,) = expose(*given, RADIUS=radius).rows()
    assert (row["state_1"], row["depth_1"], row["expo_1"]) == ("nodata", 0, 0)
    assert "water 1.00 m deep is adjacent; a buffer of" in row["note"]
    advised = float(row["note"].split("buffer of ")[1].split()[0])
    assert expose(*given, RADIUS=radius, BUFFER=advised)["depth_1"] == [1]


def test_no_data_is_dry_unless_the_user_says_unknown(expose):
    given = ([point(5, 5), point(15, 5)], [-1, 0], {"nodata": -1})
    dry, unknown = expose(*given), expose(*given, NODATA=1)
    assert (dry["state_1"], dry["expo_1"], dry["note"]) == (["nodata", "dry"], [0, 0], [None] * 2)
    assert (unknown["state_1"], unknown["expo_1"]) == (["nodata", "dry"], [None, 0])


@pytest.mark.parametrize(
    ("value", "name"),
    [(np.nan, "NaN"), (-3.4e38, "-3.4e+38"), (-9999, "-9999"), (999, "999"), (9999, "9999")],
)
def test_undeclared_markers_are_no_depths(expose, value, name):
    result = expose([point(5, 5), point(10, 5), point(5, 6)], [value, 0.2])
    assert result["depth_1"] == [0, 0.2, 0]
    assert result["state_1"] == ["nodata", "wet", "nodata"]
    assert sum(f"holds {name}," in text for text in result.log.warnings) == 1


@pytest.mark.parametrize("nodata", [np.nan, -3.402823e38, 0.1])
def test_declared_no_data_is_no_cause_for_a_warning(expose, nodata):
    result = expose([point(5, 5)], [nodata, nodata, nodata, 0.5], {"nodata": nodata})
    assert (result["state_1"], result.warnings) == (["nodata"], "")


def test_centimetres_and_feet(expose):
    given = ([point(5, 5)], [32], {"dtype": "i2"})
    right = expose(*given, DEPTH_UNIT=1)
    assert (right["depth_1"], right.warnings) == ([0.32], "")
    assert "look like centimetres" in expose(*given).warnings
    assert expose([point(5, 5)], [2.0], DEPTH_UNIT=2)["depth_1"] == [0.6096]


def test_scale_and_offset(expose):
    file = {"dtype": "i2", "scale": 0.001, "offset": 0.5, "nodata": -1}
    result = expose([point(5, 5), point(15, 5), point(45, 5)], [999, 20, -1, -1, -1], file)
    assert (result["depth_1"], result.warnings) == ([1.499, 0.52, 0], "")


def test_a_point_half_a_cell_beside_the_raster(expose):
    beside = [point(-5, 5), point(15, 5), point(5, -5), point(5, 15)]
    result = expose(beside, [1.0], RADIUS=0)
    assert result["state_1"] == ["outside"] * 4
    assert result["depth_1"] == result["expo_1"] == [None] * 4


def test_a_footprint_over_the_edge_is_noted(expose):
    (row,) = expose([point(-1, 5)], [1.0]).rows()
    assert (row["depth_1"], row["note"]) == (
        1,
        "[exposure] Part of the footprint is off the raster.",
    )


def test_bad_polygons_do_not_stop_the_run(expose):
    bow_tie = polygon((1, 1), (29, 9), (29, 1), (1, 9))
    flat = polygon((2, 5), (4, 5), (6, 5))
    result = expose([bow_tie, None, "POLYGON EMPTY", flat, box(12, 2, 14, 4)], [0.1, 0.2, 0.3])
    assert result["depth_1"] == [0.3, None, None, 0.1, 0.2]
    assert result["state_1"][1:3] == [None, None]
    for note, words in zip(result["note"], ["repaired", "no geometry", "no geometry", "no area"]):
        assert words in note


def test_a_multipoint_is_sampled_at_its_points_only(expose):
    both = f"MULTIPOINT ({X0 + 5} {Y0 + 5}, {X0 + 25} {Y0 + 5})"
    assert expose([both], [0.1, 5, 0.3])["depth_1"] == [0.3]


def test_curves_and_heights(expose):
    circle = (
        f"CURVEPOLYGON (CIRCULARSTRING ({X0 + 8} {Y0 + 5}, {X0 + 12} {Y0 + 5}, {X0 + 8} {Y0 + 5}))"
    )
    assert expose([circle], [0.1, 0.2])["depth_1"] == [0.2]
    assert expose([f"POINTZ ({X0 + 5} {Y0 + 5} 300)"], [0.1, 0.2])["depth_1"] == [0.1]


def test_a_footprint_of_absurd_size_is_left_out(expose):
    result = expose([box(0, 0, 1e5, 1e5), box(1, 1, 2, 2)], [1.0])
    assert result["depth_1"] == [None, 1]
    assert "too large" in result["note"][0]


def test_unequal_numbers_of_rasters_show_the_pairing(tmp_path):
    depths, velocities = ([raster(tmp_path / f"{k}{n}.tif", [1]) for n in "abc"] for k in "dv")
    message = error_of(
        "exposure", INPUT=layer([point(5, 5)]), DEPTH=depths, VELOCITY=velocities[:2]
    )
    assert "1: da + va\n2: db + vb\n3: dc + ?" in message


def test_depth_and_velocity_have_their_own_maxima(tmp_path):
    result = run(
        "exposure",
        INPUT=layer([point(10, 5), point(25, 5)]),
        DEPTH=[raster(tmp_path / "d.tif", [0.2, 0.1, 0.3])],
        VELOCITY=[raster(tmp_path / "v.tif", [10, -150])],
        VELOCITY_UNIT=1,
    )
    assert result["veloc_1"] == [1.5, None]
    assert result["expo_1"] == pytest.approx([0.535767, 0.5], abs=1e-6)
    assert "still water assumed" in result["note"][1]


def test_without_velocity_the_log_says_so(expose):
    result = expose([point(5, 5)], [0.3])
    assert (result["veloc_1"], result["expo_1"]) == ([None], [0.5])
    assert "v = 0" in result.infos


def test_water_level_over_terrain(tmp_path, expose):
    terrain = raster(tmp_path / "dem.tif", [300, 302, -9999, 300], nodata=-9999)
    stations = [point(x, 5) for x in (5, 15, 25, 35, 45)]
    result = expose(stations, [301, 301, 301, -1, 301], {"nodata": -1}, TERRAIN=terrain)
    assert result["depth_1"] == [1, 0, None, 0, None]
    assert result["state_1"] == ["wet", "dry", "nodata", "nodata", "nodata"]
    assert "no terrain" in result["note"][2]


def test_the_layers_own_crs_and_no_data_settings_count(tmp_path):
    depth = QgsRasterLayer(raster(tmp_path / "d.tif", [0.5, 7], crs="EPSG:3857"))
    depth.setCrs(QgsCoordinateReferenceSystem(UTM))
    depth.dataProvider().setUserNoDataValue(1, [QgsRasterRange(7, 7)])
    assert run("exposure", INPUT=layer([point(10, 5)]), DEPTH=[depth])["depth_1"] == [0.5]


def test_a_picture_or_a_broken_file_is_refused(tmp_path):
    stations = layer([point(5, 5)])
    cells = np.random.default_rng(0).random((600, 600))
    depth = raster(tmp_path / "depth.tif", cells)
    picture = str(tmp_path / "map.tif")
    gdal.Translate(picture, depth, options="-b 1 -b 1 -b 1 -ot Byte -colorinterp red,green,blue")
    assert "“map” is a coloured picture" in error_of("exposure", INPUT=stations, DEPTH=[picture])
    cut = tmp_path / "cut.tif"
    gdal.Translate(str(cut), depth)
    cut.write_bytes(cut.read_bytes()[:300_000])
    assert "“cut” cannot be read" in error_of("exposure", INPUT=stations, DEPTH=[str(cut)])
