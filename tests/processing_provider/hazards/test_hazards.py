"""Simulated frequencies against closed forms, on series and parallel grids."""

import math

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem

from grids import Sketch, by_name, line
from support import X0, Y0, box, error_of, layer, point, raster, run

MORE = {"OUTPUT_LINES": "memory:", "CURVES": "memory:"}


def series(**values):
    sketch = (
        Sketch(S=(0, 50), a=(1200, 50), b=(2400, 50)).line("S-a", **values).line("a-b", **values)
    )
    return sketch.station("a", customers=1, p=0.1).station("b", customers=10, p=0.2)


def parallel(**values):
    sketch = (
        Sketch(S=(0, 50), a=(1200, 50), T=(2400, 50)).line("S-a", **values).line("a-T", **values)
    )
    return {
        **sketch.station("a", customers=1).switch("a-T@a", open=1).layers(["S", "T"]),
        "BAY_SWITCHES": 1,
    }


def within(p, draws=40_000):
    return approx(p, abs=4 * math.sqrt(p * (1 - p) / draws) + 1e-9)


def test_two_lines_in_series_and_in_parallel():
    common = {"LINE_PROBABILITY_FIELD": "p", "DRAWS": 40_000, **MORE}
    result = run("footprint", **series(p=0.3).layers(), **common)
    assert result["p_cut"] == [within(0.3), within(1 - 0.7**2)]
    assert [(r["p_fail"], r["p_cut"]) for r in result.rows("OUTPUT_LINES")] == [
        (approx(0.3), 0),
        (approx(0.3), within(0.21)),
    ]
    curve = [
        (r["size"], r["p"], r["few"]) for r in result.rows("CURVES") if r["measure"] == "customers"
    ]
    assert curve == [(10, within(0.51), 0), (11, within(0.3), 0)]
    assert run("footprint", **parallel(p=0.3), **common)["p_cut"] == [within(0.09)]


def test_a_probability_field_of_the_stations(tmp_path):
    result = run(
        "footprint",
        **series().layers(),
        PROBABILITY_FIELD="p",
        DRAWS=40_000,
        REPORT=tmp_path / "r.html",
    )
    assert result["p_fail"] == approx([0.1, 0.2])
    assert result["p_cut"] == [0, within(0.1 * 0.8)]
    assert "in nine of ten cases between 0 and 11" in result.report


def test_sources_have_their_own_probability_field():
    layers = {**series().layers(), "SOURCES": layer([point(0, 50)], title="sources", p=[0.5])}
    common = {"PROBABILITY_FIELD": "p", "DRAWS": 40_000}
    result = run("footprint", **layers, **common, SOURCE_PROBABILITY_FIELD="p")
    assert result["p_cut"] == [within(0.9 * 0.5), within(0.8 * (1 - 0.5 * 0.9))]
    assert "The sources never fail" not in result.warnings + result.infos
    assert "The sources never fail" in run("footprint", **layers, **common).warnings
    assert "The sources never fail" in run("footprint", **series().layers(), **common).infos


def test_a_raster_with_curves_by_class(tmp_path):
    sketch = series(Leitungsart="Freileitung")
    sketch.lines["a-b"]["Leitungsart"] = "Erdkabel"
    sketch.stations["b"]["fragility"] = "Alt"
    gusts = raster(
        tmp_path / "g.tif",
        [[20] * 13 + [40] * 13],
        cell=100,
        transform=(X0 - 100, 100, 0, Y0 + 100, 0, -100),
    )
    table = [
        "line",
        "weibull",
        100,
        2,
        "station",
        "lognormal",
        50,
        0.4,
        "alt",
        "table",
        30,
        0.2,
        "alt",
        "table",
        50,
        "0,4",
    ]
    result = run("footprint", **sketch.layers(), HAZARD=gusts, FRAGILITY_TABLE=table, **MORE)
    assert result["intensity"] == [40, 40]
    assert result["p_fail"] == approx([0.5 + math.erf(math.log(0.8) / 0.4 / math.sqrt(2)) / 2, 0.3])
    assert [row["p_fail"] for row in result.rows("OUTPUT_LINES")] == approx(
        [1 - math.exp(-0.04), 0]
    )
    assert "never fail: cable, connection, source" in result.infos


def test_the_flood_curve_is_that_of_exposure(town):
    grid = {name: town[name] for name in ("LINES", "STATIONS", "SOURCES", "SWITCHES")}
    result = run(
        "footprint",
        **grid,
        HAZARD=town["DEPTH"][2],
        FRAGILITY_TABLE="station,flood,0.3,-",
        DRAWS=10,
    )
    depth = np.array(run("exposure", INPUT=town["STATIONS"], DEPTH=town["DEPTH"][2:])["depth_1"])
    assert result["p_fail"] == approx(depth**3 / (depth**3 + 0.3**3), abs=1e-5)


def test_off_the_raster_is_unknown_and_so_is_what_depends_on_it(tmp_path):
    sketch = series().line("S-c").station("c")
    sketch.places["c"] = 0, 2000
    part = raster(tmp_path / "g.tif", [[1]], transform=(X0 + 2000, 500, 0, Y0 + 500, 0, -500))
    result = run("footprint", **sketch.layers(), HAZARD=part, FRAGILITY_TABLE="station,weibull,2,1")
    assert result["p_fail"] == [None, approx(1 - math.exp(-0.5)), None]
    assert result["p_dark"] == [None] * 3
    assert "totals are too low" in result.warnings


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("station,gauss,1,2", "Row 1"),
        ("station,table,1,0.5,station,table,2,0.4", "both rising"),
        ("station,weibull,0,2", "above 0"),
        ("station,weibull_points,1,0.5", "just two points"),
        ("mast,weibull,1,2", "Nothing can fail"),
        ("station,weibull,1", "4 values a row"),
    ],
)
def test_faulty_curves(tmp_path, table, message):
    assert message in error_of(
        "footprint",
        **series().layers(),
        HAZARD=raster(tmp_path / "g.tif", [1], 5000),
        FRAGILITY_TABLE=table,
    )


def test_ict_outages_are_split_by_cause(tmp_path):
    """The gateway hangs on nothing that fails; the hub on a, with backup; the leaf on its own b."""
    sketch = Sketch(S=(0, 50), a=(1000, 50), b=(0, 1000), c=(0, 500)).line("S-a").line("S-b")
    sketch.places["c"] = -500, 50
    sketch.line("S-c").station("a", p=0.5).station("b", p=0.2).station("c", p=0)
    places = [(-490, 60), (1000, 60), (10, 1000), (5000, 5000)]
    nodes = layer(
        [point(*xy) for xy in places],
        gateway=["x", None, None, None],
        Notstrom=[None, "ja", "nein", None],
    )
    result = run(
        "footprint",
        **sketch.layers(),
        ICT_NODES=nodes,
        ICT_LINKS=layer([line(*places[:2]), line(*places[1:3])]),
        **{
            "PROBABILITY_FIELD": "p",
            "BACKUP_FAILURE": 0.4,
            "DRAWS": 40_000,
            "OUTPUT_ICT": "memory:",
            **MORE,
        },
        HAZARD=raster(tmp_path / "g.tif", [[1]], transform=(X0 - 9000, 2e4, 0, Y0 + 9000, 0, -2e4)),
        FRAGILITY_TABLE="ict,table,1,0.1",
    )
    gateway, hub, leaf, stray = (
        (r["p_fail"], r["p_power"], r["p_link"]) for r in result.rows("OUTPUT_ICT")
    )
    assert gateway == (within(0.1), 0, 0)
    assert hub == (within(0.1), within(0.9 * 0.2), within(0.72 * 0.1))
    assert leaf == (within(0.1), within(0.9 * 0.2), within(0.72 * (1 - 0.9 * 0.72)))
    assert stray == (None, None, None)
    any_down = {r["measure"]: r["p"] for r in result.rows("CURVES") if r["size"] == 1}
    assert (any_down["ict_alone"], any_down["ict_nodes"]) == (
        within(1 - 0.9**3),
        within(1 - 0.9 * 0.72**2),
    )


STORM = {"GUST_2": 30, "GUST_50": 40, "YEARS": 20_000}


def test_storms_on_series_and_parallel_lines_against_the_integral():
    """One storm a year, everywhere the same: its gust is Gumbel, and a line fails by Weibull."""
    weather = {"STORMS_PER_YEAR": 1, "SCATTER": 0, "DECAY_KM": 1e5, "SCALE": 45, **STORM}
    standard = -np.log(-np.log((np.arange(2000) + 0.5) / 2000))
    decay = (
        2 * (np.arange(200)[:, None] + 0.5) / 200
    )  # The track passes up to two decay lengths away.
    gust = 28.96331 + 2.82851 * (standard - decay - math.log((1 - math.exp(-2)) / 2))
    p = 1 - np.exp(-((gust / 45) ** 2))
    result = run("storm", **series().layers(), **weather)
    assert result["cut_freq"] == [
        within(p.mean(), 20_000),
        within(np.mean(1 - (1 - p) ** 2), 20_000),
    ]
    assert run("storm", **parallel(), **weather)["cut_freq"] == [within(np.mean(p**2), 20_000)]


@pytest.mark.parametrize("shape", [2, 3])
def test_the_calibrated_count_is_met_and_cables_do_not_fail(shape):
    sketch = (
        series(cable=0, length_km=5)
        .line("b-c", cable=1)
        .line("S-d", cable=0, length_km=10)
        .station("c")
        .station("d")
    )
    sketch.places.update(c=(3000, 50), d=(0, 900))
    result = run("storm", **sketch.layers(), **STORM, FAILURES_PER_YEAR=0.4, SHAPE=shape, **MORE)
    assert "All lines count as overhead" not in result.warnings
    assert result.outputs["MEAN_LINES"] == approx(0.4, abs=4 * math.sqrt(0.4 / 20_000))
    assert by_name(result, "fail_freq", "OUTPUT_LINES", "line_id") == approx(
        {"S-a": 0.1, "a-b": 0.1, "b-c": 0, "S-d": 0.2}, abs=0.012
    )
    largest = [r for r in result.rows("CURVES") if r["measure"] == "lines"][-1]
    assert largest["few"] == (largest["events"] < 10)
    assert largest["low"] < largest["freq"] == approx(1 / largest["years"])


def test_gust_rasters_and_the_seed(tmp_path):
    def gusts(name, *values):
        return raster(tmp_path / name, [values], transform=(X0, 1200, 0, Y0 + 100, 0, -100))

    common = {**series().layers(), "FAILURES_PER_YEAR": 1, "YEARS": 3000, **MORE}
    numbers = run("storm", **common, GUST_2=30, GUST_50=40)
    assert (
        run("storm", **common, GUST_2=30, GUST_50_RASTER=gusts("a.tif", 40, 40))["cut_freq"]
        == numbers["cut_freq"]
    )
    assert run("storm", **common, GUST_2=30, GUST_50=40, SEED=2)["cut_freq"] != numbers["cut_freq"]
    uneven = run(
        "storm",
        **common,
        GUST_2_RASTER=gusts("b.tif", 15, 30),
        GUST_50_RASTER=gusts("c.tif", 20, 40),
    )
    assert [row["fail_freq"] for row in uneven.rows("OUTPUT_LINES")] == approx([0.2, 0.8], abs=0.06)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"GUST_2": 30, "GUST_50": 40}, "either the line failures"),
        ({"GUST_2": 30, "FAILURES_PER_YEAR": 1}, "as a number or a raster"),
        ({"GUST_2": 40, "GUST_50": 30, "FAILURES_PER_YEAR": 1}, "must be stronger"),
        ({"GUST_2": 30, "GUST_50": 40, "FAILURES_PER_YEAR": 61}, "more failures than"),
    ],
)
def test_storms_that_cannot_be(given, message):
    assert message in error_of("storm", **series().layers(), **given)


def zone(**values):
    """A tiny one, 20 km north of the grid."""
    figures = {"rate": 0.5, "b": 0.5, "i_max": 9.0, **values}
    return layer(
        [box(1190, 20_040, 1210, 20_060)], title="zones", **{k: [v] for k, v in figures.items()}
    )


def local_intensities(distance_km=20.0):
    u = (np.arange(20_000) + 0.5) / 20_000
    slope = 0.5 * math.log(10)
    ray = math.hypot(distance_km, 10)
    epicentral = 6 - np.log(1 - u * (1 - math.exp(-3 * slope))) / slope
    return epicentral - 3 * math.log10(ray / 10) - 1.303 * 0.002 * (ray - 10)


def yearly(share, years=100_000):
    return approx(0.5 * share, abs=4 * math.sqrt(0.5 * share / years))


@pytest.mark.parametrize(
    ("conversion", "c0", "c1"), [(0, 1.66 / 3.66, 1 / 3.66), (1, 0.25, 0.25), (2, 0.3, 0.28)]
)
def test_earthquakes_on_series_and_parallel_connections(conversion, c0, c1):
    common = {
        "ZONES": zone(),
        "FRAGILITY_TABLE": "connection,weibull,0.4,2",
        "CONVERSION": conversion,
        "C0": c0,
        "C1": c1,
    }
    holds = np.exp(-((10 ** (c0 + c1 * local_intensities()) / 981 / 0.4) ** 2))
    result = run("earthquake", **series().layers(), **common)
    assert result["cut_freq"] == [yearly(np.mean(1 - holds**2)), yearly(np.mean(1 - holds**4))]
    assert run("earthquake", **parallel(), **common)["cut_freq"] == [
        yearly(np.mean((1 - holds**2) ** 2))
    ]


def test_plants_trip_together_on_soft_ground_and_zones_may_be_in_degrees():
    sketch = series()
    sketch.stations["a"].update(trip_at=6.6, generation_kw=5.0)
    sketch.stations["b"].update(trip_at=6.6, increment=0.5, generation_kw=7.0)
    zones = run(
        "native:reprojectlayer", INPUT=zone(), TARGET_CRS=QgsCoordinateReferenceSystem("EPSG:4326")
    )
    common = {
        **sketch.layers(),
        "ZONES": zones.layer(),
        "FRAGILITY_TABLE": "station,weibull,99,3",
        "EVENTS": "memory:",
        **MORE,
    }
    result = run("earthquake", **common)
    a, b = np.mean(local_intensities() >= 6.6), np.mean(local_intensities(20.036) >= 6.1)
    assert result["trip_freq"] == [yearly(a), yearly(b)]
    curves = {(r["measure"], r["size"]): r["freq"] for r in result.rows("CURVES")}
    assert curves["trips", 2] == curves["gen_kw", 12] == result["trip_freq"][0]
    assert (result["dark_freq"], result["few"]) == ([0, 0], [1, 1])
    assert result["dark_high"] == approx([3.689e-5] * 2, rel=1e-3)
    epicentre = next(result.layer("EVENTS").getFeatures()).geometry().asPoint()
    assert (epicentre.x() - X0, epicentre.y() - Y0) == approx((1200, 20_050), abs=15)
    assert run("earthquake", **common, CONVERSION=1)["trip_freq"] == result["trip_freq"]


def test_a_faulty_or_quiet_zone():
    assert "Row 1 of “zones”" in error_of("earthquake", **series().layers(), ZONES=zone(i_max=5.0))
    quiet = run("earthquake", **series().layers(), ZONES=zone(rate=0.0), EVENTS="memory:", **MORE)
    assert "does not rule it out" in quiet.infos
    assert quiet.rows("EVENTS") == quiet.rows("CURVES") == []


def test_lines_that_nothing_marks_as_cables_get_a_warning():
    result = run("storm", **series().layers(), **STORM, FAILURES_PER_YEAR=0.4)
    assert "All lines count as overhead" in result.warnings
