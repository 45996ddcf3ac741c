"""Lines and points as people draw them."""

import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem

from grids import Sketch, by_name, line, spur
from support import X0, Y0, box, error_of, layer, point, polygon, run

DATA = {"RATE": 1, "REPAIR_HOURS": 10, "PROBLEMS": "memory:"}


def study(lines, stations, switches=None, sources=None, **parameters):
    names = "abcdef"[: len(stations)]
    return run(
        "reliability",
        LINES=layer(lines, title="lines", line_id=[f"L{n}" for n in range(len(lines))]),
        STATIONS=layer(stations, name=list(names)),
        SOURCES=sources or layer([point(0, 0)], title="sources"),
        **({"SWITCHES": switches} if switches else {}),
        **{**DATA, **parameters},
    )


def problems(result):
    return sorted((row["problem"], row["feature"]) for row in result.rows("PROBLEMS"))


def test_t_joints_and_stations_along_a_line_join_but_crossings_do_not():
    lines = [line((0, 0), (1000, 0)), line((300, 0.4), (300, 200)), line((700, -100), (700, 100))]
    stations = [point(1000, 0), point(500, 0.5), point(300, 200), point(700, 100)]
    result = study(lines, stations)
    assert result["freq"] == [*[approx(1.2, rel=1e-3)] * 3, None]
    # Station b waits for the 500 m before it and the branch, which has no switch at its joint.
    assert result["out_min"][1] == approx(0.7 * 600 + 0.5 * 45, rel=1e-3)
    assert problems(result) == [("loose_end", "L2"), ("unsupplied", "d")]
    assert (result["n1"][3], result["zk_class"][3], result["feeder"][3]) == (None, None, None)
    assert "No supply in the normal state" in result["note"][3]


def test_gaps_are_reported_with_their_width_and_can_be_snapped():
    lines = [line((0, 0), (100, 0)), line((103, 0), (200, 0))]
    stations = [point(50, 0), point(200, 4)]
    result = study(lines, stations)
    assert problems(result) == [*[("loose_end", n) for n in ("L0", "L1", "L1")], ("unsnapped", "b")]
    assert "nearest line is 4.0 m away" in result["note"][1]
    assert result["freq"][1] is None
    assert "not on a line (1×), loose end (3×)" in result.warnings
    where = [f.geometry().asPoint() for f in result.layer("PROBLEMS").getFeatures()]
    assert (where[0].x(), where[0].y()) == approx((X0 + 200, Y0 + 4))
    assert problems(study(lines, stations, SNAP=5)) == []


def test_a_closed_ring_is_reported_where_it_might_be_open_and_trips_both_ends():
    corners = [(0, 0), (100, 0), (100, 100), (0, 100), (0, 0)]
    lines, stations = list(map(line, corners, corners[1:])), [point(*xy) for xy in corners[1:4]]
    closed = study(lines, stations)
    assert problems(closed) in ([("closed_ring", "L1")], [("closed_ring", "L2")])
    assert closed["freq"] == approx([0.4] * 3)
    assert "closed ring" in closed["note"][0]
    tie = layer([point(50, 100)], offen=["ja"])
    assert study(lines, stations, tie, BAY_SWITCHES=1)["freq"] == approx([0.25, 0.25, 0.15])
    assert "no fault can be isolated" in study(lines, stations, tie).warnings


def test_a_switch_on_a_station_needs_its_line():
    lines = [line((0, 0), (100, 0)), line((100, 0), (300, 0))]
    stations = [point(100, 0), point(300, 0)]

    def first(place=(100, 0), **columns):
        result = study(lines, stations, layer([point(*place)], kind=["Sicherung"], **columns))
        return round(result["freq"][0], 6), [kind for kind, _ in problems(result)]

    assert first() == (0.3, ["ambiguous"])
    assert first(line_id=["l1"]) == (0.1, [])
    assert first(line_id=["L7"]) == (0.3, ["unsnapped"])
    assert first((100.3, 0)) == first((109, 0)) == (0.1, [])
    assert first((150, 0)) == (0.15, [])
    assert first((150, 3)) == (0.3, ["unsnapped"])


def test_a_switch_at_a_plain_joint_is_not_ambiguous_and_a_wrong_label_is_reported():
    lines = [line((0, 0), (100, 0)), line((100, 0), (300, 0))]
    switches = layer([point(100, 0), point(200, 0)], name=["x", "y"], kind=["fuse", "Schaltr"])
    result = study(lines, [point(50, 0), point(300, 0)], switches)
    assert result["freq"] == approx([0.1, 0.3])
    assert problems(result) == [("bad_value", "y")]


def test_polygons_multiparts_curves_heights_and_empty_geometries():
    parts = (f"({X0 + a} {Y0} 5, {X0 + b} {Y0} 9)" for a, b in ((0, 97), (103, 200)))
    z = f"MULTILINESTRING Z ({', '.join(parts)})"
    result = study([z, None], [box(97, -2, 103, 2), box(200, -2, 204, 2), None])
    assert result["freq"] == [approx(0.194), approx(0.194), None]
    assert problems(result) == [("bad_value", "L1"), ("unsnapped", "c")]
    arc = f"CIRCULARSTRING ({X0} {Y0}, {X0 + 100} {Y0 + 100}, {X0 + 200} {Y0})"
    assert study([arc], [point(200, 0)])["freq"] == approx([0.31416], rel=1e-3)


def test_a_station_at_the_source_is_never_off_but_takes_all_with_it():
    sketch = spur().station("S", load_kw=1, customers=1)
    assert by_name(run("reliability", **sketch.layers()), "freq")["S"] == 0
    result = run("outage", **sketch.layers(), FAILED="name = 'S'")
    assert result["state"] == ["cut_off", "cut_off", "cut_off", "failed"]
    assert result["alone_cust"][3] == result["regained"][3] == 121


@pytest.mark.parametrize(
    "crss", [("EPSG:4326", "EPSG:3857", "EPSG:31467"), ("EPSG:3857", "EPSG:4326", "")]
)
def test_layers_in_other_crss_give_the_same(crss):
    sketch = Sketch(S=(0, 0), a=(300, 400), b=(900, 400)).line("S-a").line("a-b")
    layers, kept = sketch.station("a").station("b").switch("a-b@a", "fuse").layers(), []
    for name, crs in zip(("LINES", "STATIONS", "SWITCHES"), crss):
        target = QgsCoordinateReferenceSystem(crs or crss[0])
        kept.append(run("native:reprojectlayer", INPUT=layers[name], TARGET_CRS=target))
        layers[name] = kept[-1].layer()
        layers[name].setCrs(QgsCoordinateReferenceSystem(crs))
    result = run("reliability", **layers, **DATA)
    assert result["freq"] == approx([0.5, 1.1], rel=1e-3)
    assert ("has no CRS" in result.warnings) == ("" in crss)


def test_a_source_that_reaches_nothing_is_an_error():
    layers = {**spur().layers(), "SOURCES": layer([point(-7, 0)], name=["UW"])}
    message = error_of("reliability", **layers)
    assert "No station is connected to a source" in message
    assert "“UW”: Not on any line, so left out. The nearest line is 7.0 m away." in message


USUAL = {"RATE": 0.1, "REPAIR_HOURS": 10}


def test_a_station_beside_a_yard_is_not_part_of_it():
    # The first station is 40 m outside the yard, but within the circle around it.
    lines = [line((0, 15), (0, 55)), line((0, 55), (1000, 55))]
    yard = layer([box(-60, -15, 60, 15)], title="sources")
    result = study(lines, [point(0, 55), point(1000, 55)], sources=yard, **USUAL)
    assert result["freq"] == approx([0.104, 0.104], rel=1e-3)
    assert problems(result) == []


def test_a_polygon_takes_what_is_in_it_or_at_its_outline_but_not_in_its_courtyard():
    horseshoe = [(100, -30), (160, -30), (160, 30), (100, 30), (100, 20), (150, 20), (150, -20)]
    station = polygon(*horseshoe, (100, -20))

    def joined(end):
        lines = [line((0, 0), (0, 500)), line((0, 0), end)]
        return study(lines, [box(-1, 499, 1, 501), station])["freq"][1] is not None

    assert [joined(end) for end in ((120, 25), (149.5, 0), (99.5, 25), (500, 0))] == [True] * 4
    assert [joined(end) for end in ((136, 0), (148, 0), (98, 25), (120, 80))] == [False] * 4


@pytest.mark.parametrize("slip_m", [0, 0.05])
def test_a_station_looped_in_by_two_sleeves_is_not_bridged(slip_m):
    one, other, station = (1000, 0), (1000.3, 0), (1000, 50)
    lines = [line((0, 0), one), line(one, station), line(station, (other[0], slip_m))]
    lines += [line(other, (2000, 0)), line((2000, 0), (2000, 800), (0, 800), (0, 0))]
    stations, tie = [point(*station), point(2000, 0)], layer([point(2000, 5)], open=[1])
    result = study(lines, stations, tie, BAY_SWITCHES=1, **USUAL)
    if slip_m:
        (ring,) = result.rows("PROBLEMS")
        assert "lines 0.30 m apart were joined" in ring["note"]
        result = study(lines, stations, tie, BAY_SWITCHES=1, SNAP=0.1, **USUAL)
    assert result["out_min"] == approx([0.21 * 45] * 2, rel=1e-3)
    assert problems(result) == []


def test_a_branch_that_misses_a_sleeve_still_joins_it():
    lines = [line((0, 0), (100, 0)), line((100, 0), (200, 0)), line((100.3, 0.3), (100, 100))]
    assert study(lines, [point(200, 0), point(100, 100)])["freq"] == approx([0.3] * 2, rel=2e-3)
