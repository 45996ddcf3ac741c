"""Stations as planners receive them: lists, drawings, mixed layers and doubtful CRSs."""

import numpy as np
import pytest
import sheets
from qgis.core import QgsVectorLayer
from station_forms import DEPTHS, EASTINGS, NORTHING, dxf, places, points, stripes, vector_file

from gridrisk.core.geometry.crs import warn_of_unknown_datum
from gridrisk.core.geometry.proj import ProjCrs
from gridrisk.core.remarks import Remarks
from grids import spur
from support import UTM, error_of, layer, raster, rows_of, run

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


def test_two_known_datums_without_a_shift_between_them(tmp_path):
    italian = layer(points("EPSG:6707"), crs="EPSG:6707")
    cells = np.ones((4, 4))
    x, y = places(GK3)[0]
    depth = raster(
        tmp_path / "d.tif", cells, crs=GK3, transform=(x - 2e3, 1e3, 0, y + 2e3, 0, -1e3)
    )
    assert "between EPSG:6707 of “stations”" in run("exposure", INPUT=italian, DEPTH=depth).warnings


def test_other_analyses_warn_of_an_unknown_datum(tmp_path):
    bad = without_datum(tmp_path)
    homes = layer(points(GK3), crs=f"WKT:{NO_DATUM}", title="bad", consumption=[3000] * 4)
    stations = layer(points(), risk=[0.1, 0.2, 0.3, 0.4], failed=[0, 0, 1, 1])
    x, y = places(GK3)[0]
    wide = (x - 1e5, 2e5, 0, y + 1e5, 0, -2e5)
    hazard = raster(tmp_path / "bad.tif", [[1]], crs=NO_DATUM, transform=wide)
    around = f"POLYGON ({course(square(x, 9000))})"
    area = layer([around], crs=f"WKT:{NO_DATUM}", title="bad")
    grid = spur().layers()
    results = [
        run("supply", INPUT=stations, CONNECTIONS=homes, JOIN=1),
        run("footprint", **grid, HAZARD=hazard, FRAGILITY_TABLE="station,weibull,2,1"),
        run("reliability", **{**grid, "SWITCHES": bad}),
        run("storm", **grid, GUST_2=0.5, GUST_50_RASTER=hazard, FAILURES_PER_YEAR=0.1, YEARS=1000),
        run("validate", INPUT=stations, FAILED_FIELD="failed", RISK_FIELD="risk", AREA=area),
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


def station_list(folder, rows, header=("Rechtswert", "Hochwert"), suffix="csv"):
    path = folder / f"s.{suffix}"
    sheets.write(path, [["Station", *header], *([f"S{n}", *row] for n, row in enumerate(rows))])
    return str(path)


def places_of(result):
    points = (feature.geometry().asPoint() for feature in result.layer().getFeatures())
    return [(point.x(), point.y()) for point in points]


def german(number):
    return f"{number:,.2f}".translate(str.maketrans(",.", ".,"))


def sexagesimal(degrees, side):
    minutes, seconds = divmod(degrees * 3600, 60)
    return f"{minutes // 60:.0f}° {minutes % 60:.0f}' {seconds:.3f}\" {side}".replace(".", ",")


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
@pytest.mark.parametrize("algorithm", ["exposure", "assess"])
def test_csv_coordinates(tmp_path, depth, algorithm, suffix):
    stations = station_list(tmp_path, places(), suffix=suffix)
    result = run(algorithm, INPUT=stations, DEPTH=depth, OUTPUT=tmp_path / "out.gpkg")
    assert result["depth_1"] == DEPTHS
    assert places_of(result) == places()
    assert result.layer().crs().authid() == UTM
    assert "has no CRS. It was taken to be in EPSG:25832" in result.warnings
    assert "using “Rechtswert”" in result.infos


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([(german(x), german(y)) for x, y in places()], "taken to be in"),
        ([(german(x)[:-3], german(y)[:-3]) for x, y in places()], "taken to be in"),
        ([(f"{x:,.2f}", f"{y:,.2f}") for x, y in places()], "taken to be in"),
        ([(y, x) for x, y in places()], "In four rows of"),
        ([*places()[:3], places()[3][::-1]], "In one row of"),
        ([(f"32 {x:,.0f}".replace(",", " "), y) for x, y in places()], "zone 32"),
        ([(y, x + 32e6) for x, y in places()], "zone 32"),
        ([*places()[:3], (EASTINGS[3] + 32e6, NORTHING)], "zone 32"),
        ([*places("EPSG:4647")[:2], *places("EPSG:5650")[2:]], "zone 33"),
        (places("EPSG:4326"), "look like degrees"),
        ([(y, x) for x, y in places("EPSG:4326")], "In four rows of"),
        ([(sexagesimal(x, "O"), sexagesimal(y, "N")) for x, y in places("EPSG:4326")], "degrees"),
    ],
)
@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_coordinates_as_they_are_sent(tmp_path, depth, rows, words, suffix):
    result = run("exposure", INPUT=station_list(tmp_path, rows, "XY", suffix), DEPTH=depth)
    assert result["depth_1"] == DEPTHS
    assert words in result.warnings


@pytest.mark.parametrize("crs", [GK3, "EPSG:31468", "EPSG:4647", "EPSG:25833", "EPSG:4258"])
def test_a_list_in_a_given_crs(tmp_path, depth, crs):
    stations = station_list(tmp_path, places(crs), ("a", "b"))
    result = run("exposure", INPUT=stations, DEPTH=depth, X_FIELD="a", Y_FIELD="b", TABLE_CRS=crs)
    assert result["depth_1"] == DEPTHS
    assert result.layer().crs().authid() == crs
    assert not [text for text in result.log.warnings if "threshold" not in text]


def test_a_list_in_the_gauss_krueger_of_its_map(tmp_path):
    stations = station_list(tmp_path, [(y, x) for x, y in places(GK3)], "XY")
    assert run("exposure", INPUT=stations, DEPTH=stripes(tmp_path, GK3))["depth_1"] == DEPTHS


def test_numbers_that_only_look_swapped_in_another_crs_stay(tmp_path):
    doha, mercator = (5_735_000, 2_910_000), "EPSG:3857"
    around = (doha[0] - 50, 100, 0, doha[1] + 50, 0, -100)
    depth = raster(tmp_path / "d.tif", [[0.5]], crs=mercator, transform=around)
    assert run("exposure", INPUT=station_list(tmp_path, [doha]), DEPTH=depth)["depth_1"] == [0.5]


def test_a_list_and_a_map_without_any_crs(tmp_path):
    result = run("exposure", INPUT=station_list(tmp_path, places()), DEPTH=stripes(tmp_path, None))
    assert result["depth_1"] == DEPTHS
    assert "taken to be metres" in result.warnings


@pytest.mark.parametrize(
    ("rows", "parameters", "words"),
    [
        (
            places(GK3),
            {},
            "zone 3. If they are, set “CRS of the coordinates” (TABLE_CRS) to " + GK3,
        ),
        (places("EPSG:25833"), {}, "Read as EPSG:25832, no station of “s” lies on the flood map"),
        (places("EPSG:4326"), {"TABLE_CRS": UTM}, "around x = 9.546"),
        (places(), {"TABLE_CRS": "EPSG:4326"}, "around x = 540040"),
        (places(), {"TABLE_CRS": "UTM 32"}, "Write it like EPSG:25832"),
        (places(), {"X_FIELD": "Hochwert", "Y_FIELD": "Hochwert"}, "Choose two fields"),
        (places(), {"X_FIELD": "Station"}, "Choose both (X_FIELD, Y_FIELD)"),
        ([("?", "?")] * 2, {}, "No row of “s” has coordinates"),
    ],
)
def test_a_list_is_refused_with_the_cure(tmp_path, depth, rows, parameters, words):
    stations = station_list(tmp_path, rows)
    assert words in error_of("exposure", INPUT=stations, DEPTH=depth, **parameters)


def test_a_row_without_coordinates_gets_a_note(tmp_path, depth):
    rows = [*places(), (None, None), (EASTINGS[3], None), (0, 0), ("folgt", NORTHING)]
    result = run("assess", INPUT=station_list(tmp_path, rows), DEPTH=depth)
    assert result["depth_1"] == [*DEPTHS, None, None, None, None]
    assert all("no usable coordinates" in note for note in result["note"][4:])
    assert "“folgt”" in result.warnings


def test_the_size_of_a_building_is_no_place(tmp_path, depth):
    header = ("Länge", "Breite")
    sizes = station_list(tmp_path, [(3.2, 2.1)] * 3, header)
    assert "X_FIELD" in error_of("exposure", INPUT=sizes, DEPTH=depth)
    degrees = station_list(tmp_path, places("EPSG:4326"), header, "xlsx")
    assert run("exposure", INPUT=degrees, DEPTH=depth)["depth_1"] == DEPTHS


def test_of_two_pairs_the_one_that_fits_the_crs_is_read(tmp_path, depth):
    rows = [(*a, *b) for a, b in zip(places(GK3), places("EPSG:4326"))]
    stations = station_list(tmp_path, rows, ("Rechtswert", "Hochwert", "lon", "lat"))
    result = run("exposure", INPUT=stations, DEPTH=depth, TABLE_CRS="EPSG:4326")
    assert result["depth_1"] == DEPTHS
    assert "although “Rechtswert”/“Hochwert”" in result.warnings


def test_the_sheet_with_coordinates_is_read(tmp_path, depth):
    book = {"Typen": [["Typ", "Preis"], ["a", 1]], "Liste": [["x", "y"], *map(list, places())]}
    sheets.write(tmp_path / "s.xlsx", book)
    assert run("exposure", INPUT=tmp_path / "s.xlsx", DEPTH=depth)["depth_1"] == DEPTHS


def test_the_crs_parameter_serves_only_a_layer_without_one(depth):
    bare = run("exposure", INPUT=layer(points(GK3), crs=None), DEPTH=depth, TABLE_CRS=GK3)
    own = run("exposure", INPUT=layer(points()), DEPTH=depth, TABLE_CRS=GK3)
    assert bare["depth_1"] == own["depth_1"] == DEPTHS
    assert "no effect" not in bare.warnings
    assert "has a CRS of its own" in own.warnings


def test_other_analyses_find_the_coordinates_of_their_stations(tmp_path):
    grid = spur().layers()
    stations = grid["STATIONS"]
    rows = [
        [*feature.geometry().asPoint(), *(row.values())]
        for feature, row in zip(stations.getFeatures(), rows_of(stations))
    ]
    listed = station_list(tmp_path, rows, ("Ostwert", "Nordwert", *stations.fields().names()))
    expected = run("reliability", **grid)["out_min"]
    assert run("reliability", **{**grid, "STATIONS": listed})["out_min"] == expected


def test_the_remedy_for_other_tables_reads_decimal_commas(tmp_path):
    grid = spur().layers()
    path = tmp_path / "s.csv"
    station_list(tmp_path, [[str(own).replace(".", ",") for own in row] for row in places()])
    assert "Add Delimited Text Layer" in error_of("reliability", **{**grid, "SWITCHES": path})
    uri = f"{path.as_uri()}?delimiter=;&decimalPoint=,&xField=Rechtswert&yField=Hochwert"
    loaded = QgsVectorLayer(uri, "s", "delimitedtext")
    assert [tuple(own.geometry().asPoint()) for own in loaded.getFeatures()] == places()


def square(x, half=2):
    corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]
    return [(x + half * east, NORTHING + half * north) for east, north in corners]


def course(corners):
    return "(" + ", ".join(f"{x} {y}" for x, y in corners) + ")"


# The outline's centre is 0.6 m deep and its east end 1.4 m. Only its radius wets the point.
OUTLINE = f"POLYGON ({course(square(540_055, 8))})"
BESIDE_WATER = f"POINT (540019 {NORTHING})"


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "sqlite", "fgb", "csv", "xlsx", ""])
@pytest.mark.parametrize("order", [1, -1])
def test_mixed_geometry(tmp_path, depth, order, suffix):
    stations = vector_file(tmp_path / "mixed.gpkg", [BESIDE_WATER, OUTLINE][::order])
    output = tmp_path / f"out.{suffix}" if suffix else "TEMPORARY_OUTPUT"
    result = run("exposure", INPUT=stations, DEPTH=depth, OUTPUT=output)
    assert sorted(zip(result["name"], map(float, result["depth_1"]))) == [
        *zip(["S0", "S1"], [0.15, 1.4][::order])
    ]
    if suffix not in ("csv", "xlsx"):
        for radius, expected in ((2, 0.15), (0, 0)):
            again = run("exposure", INPUT=result.layer(), DEPTH=depth, RADIUS=radius)
            assert sorted(again["depth_1"]) == [expected, 1.4]


def test_every_kind_of_geometry_in_one_layer(tmp_path, depth):
    shapes = [
        BESIDE_WATER,
        f"MULTIPOINT (540010 {NORTHING}, 540070 {NORTHING})",
        f"LINESTRING {course(square(540_055, 8))}",
        f"LINESTRING (540025 {NORTHING}, 540035 {NORTHING})",
        f"GEOMETRYCOLLECTION ({BESIDE_WATER}, {OUTLINE})",
        None,
    ]
    result = run("assess", INPUT=vector_file(tmp_path / "mixed.gpkg", shapes), DEPTH=depth)
    assert result["depth_1"] == [0.15, 1.4, 1.4, 0.15, 1.4, None]
    assert "One station of “mixed” is an open line" in result.warnings


def test_a_layer_of_lines_serves_only_if_all_are_closed(depth):
    closed = [f"LINESTRING {course(square(x))}" for x in EASTINGS]
    assert run("exposure", INPUT=layer(closed), DEPTH=depth)["depth_1"] == DEPTHS
    cables = layer([*closed, "LINESTRING (0 0, 1 1)"])
    assert "holds lines" in error_of("exposure", INPUT=cables, DEPTH=depth)


@pytest.mark.parametrize("order", [1, -1])
def test_dxf_labels(tmp_path, depth, order):
    pairs = [[(x, NORTHING + 5, f"ONS {n}"), square(x)][::order] for n, x in enumerate(EASTINGS)]
    drawing = dxf(tmp_path / "s.dxf", *(entity for pair in pairs for entity in pair))
    result = run("exposure", INPUT=drawing, DEPTH=depth, OUTPUT=tmp_path / "out.shp")
    assert result["depth_1"] == DEPTHS
    assert result["name"] == ["ONS 0", "ONS 1", "ONS 2", "ONS 3"]
    assert [own.geometry().area() for own in result.layer().getFeatures()] == [16] * 4
    assert result.layer().crs().authid() == UTM


def test_an_untidy_drawing(tmp_path, depth):
    a, b, c, d = EASTINGS
    drawing = dxf(
        tmp_path / "s.dxf",
        square(a),
        square(a),
        (a, NORTHING, "inside"),
        (a, NORTHING + 4, "beside"),
        (b, NORTHING),
        (b, NORTHING + 3, "one of two"),
        (b, NORTHING - 3, "two of two"),
        f"0 CIRCLE 8 Masten 10 {c} 20 {NORTHING} 40 1.5",
        (c + 9, NORTHING, "between"),
        square(d),
        square(d, 5)[:-1],
        "0 POINT 8 Rahmen 67 1 10 5 20 5",
    )
    result = run("exposure", INPUT=drawing, DEPTH=depth)
    assert result["depth_1"] == DEPTHS
    assert result["name"] == ["inside", None, None, None]
    assert "One open line was left out of “s”" in result.warnings
    assert "“ONS” (3×), “Masten” (1×)" in result.warnings


def test_blocks_and_hatches_are_outlines(tmp_path, depth):
    box = "0 LWPOLYLINE 8 0 90 4 70 1 10 -2 20 -2 10 2 20 -2 10 2 20 2 10 -2 20 2"
    cross = "0 LINE 8 0 10 -2 20 -2 11 2 21 2 0 LINE 8 0 10 -2 20 2 11 2 21 -2"

    def hatch(x):
        corners = " ".join(f"10 {east} 20 {north}" for east, north in square(x)[:-1])
        return f"0 HATCH 8 ONS 2 SOLID 70 1 91 1 92 2 72 0 73 1 93 4 {corners} 97 0"

    a, b, c, d = EASTINGS
    drawing = dxf(
        tmp_path / "s.dxf",
        *(f"0 INSERT 8 ONS 2 TRAFO 10 {x} 20 {NORTHING}" for x in (a, b)),
        square(c),
        hatch(c),
        hatch(d),
        blocks=f"0 BLOCK 8 0 2 TRAFO 10 0 20 0 {box} {cross} 0 ENDBLK",
    )
    result = run("exposure", INPUT=drawing, DEPTH=depth)
    assert result["depth_1"] == DEPTHS
    assert [own.geometry().area() for own in result.layer().getFeatures()] == [16] * 4


def test_doubtful_drawings(tmp_path, depth):
    def drawing(name, *entities):
        return {"INPUT": dxf(tmp_path / f"{name}.dxf", *entities), "DEPTH": depth}

    x = EASTINGS[0]
    assert "no closed lines" in error_of("exposure", **drawing("open", square(x)[:-1]))
    assert "Each label" in run("exposure", **drawing("labels", (x, NORTHING, "A"))).warnings
    assert "enclose" in run("exposure", **drawing("fence", square(x), square(x, 5))).warnings
    elsewhere = drawing("gk", *places(GK3))
    assert GK3 in error_of("exposure", **elsewhere)
    assert run("exposure", **elsewhere, TABLE_CRS=GK3)["depth_1"] == DEPTHS
