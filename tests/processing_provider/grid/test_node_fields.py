"""Node ids, voltage levels and lines out of service, through the algorithms."""

import pytest
from pytest import approx

from grids import line
from support import X0, Y0, box, layer, point, raster, run

DATA = {"RATE": 0.1, "REPAIR_HOURS": 10}
OUTPUTS = {"OUTPUT_LINES": "memory:", "PROBLEMS": "memory:"}
COURSES = [line((0, 0), (1000, 0)), line((0, 0), (3000, 0)), line((1000, 0), (3000, 0))]


def trench(courses=COURSES, places=((1000, 0), (3000, 0)), **columns):
    """Two feeders, and a link between their ends."""
    ids = {"line_id": list("xyz"), "from_node": list("SSA"), "to_node": list("ABB")}
    return {
        "LINES": layer(courses, title="lines", **ids, **columns),
        "STATIONS": layer([xy and point(*xy) for xy in places], name=["A", "B"]),
        "SOURCES": layer([point(0, 0)], title="sources", name=["S"]),
    }


def of_lines(result, field):
    return [row[field] for row in result.rows("OUTPUT_LINES")]


def test_every_field_can_be_chosen():
    lines = {"a": [1, 1, 3, 3], "b": [2, 3, 2, 2], "u": [10, 10, 20, 10], "n": [2, 1, 1, 1]}
    switches = {"line_id": ["x", None], "k": [2, None], "a": [None, 2], "b": [None, 3]}
    result = run(
        "reliability",
        LINES=layer([*COURSES, COURSES[2]], line_id=list("xyzw"), ok=[1, 1, 1, 0], **lines),
        STATIONS=layer([point(1000, 0), point(3000, 0)], k=["002", "003"]),
        SOURCES=layer([point(0, 0), point(0, 0)], k=[1.0, 3.0], u=[10, 20]),
        SWITCHES=layer([point(1000, 0)] * 2, zu=[1, 0], **switches),
        **dict.fromkeys(("FROM_NODE_FIELD", "COUPLER_FROM_FIELD"), "a"),
        **dict.fromkeys(("TO_NODE_FIELD", "COUPLER_TO_FIELD"), "b"),
        **dict.fromkeys(("NODE_FIELD", "SOURCE_NODE_FIELD", "SWITCH_NODE_FIELD"), "k"),
        **dict.fromkeys(("LINE_VOLTAGE_FIELD", "SOURCE_VOLTAGE_FIELD"), "u"),
        IN_SERVICE_FIELD="ok",
        PARALLEL_FIELD="n",
        CLOSED_FIELD="zu",
        VOLTAGE_LEVEL=10,
        **DATA,
        **OUTPUTS,
    )
    assert result["out_min"] == approx([0.2 * 45, 0.3 * 600], rel=1e-3)
    assert result.rows("PROBLEMS") == []


def test_a_table_of_lines_without_any_geometry(tmp_path):
    layers = trench(None, length_km=[1.0, 3.0, 2.0], in_service=[1, 1, 0])
    result = run("reliability", **layers, **DATA, **OUTPUTS, REPORT=tmp_path / "r.html")
    assert result["freq"] == approx([0.1, 0.3])
    assert of_lines(result, "faults") == [approx(0.1), approx(0.3), None]
    assert "CRS" not in result.warnings


def test_a_line_out_of_service_has_no_state():
    result = run("outage", **trench(in_service=[1, 1, 0]), FAILED="name = 'A'", **OUTPUTS)
    assert result["state"] == ["failed", "supplied"]
    assert of_lines(result, "state")[1:] == ["supplied", None]


ZONE = {"rate": [0.5], "b": [0.5], "i_max": [9.0]}


def hazard(name, folder, layers, curve="line,weibull,0.4,2"):
    """The result, and its field for an asset's own failure."""
    if name == "storm":
        given = {"GUST_2": 30, "GUST_50": 40, "FAILURES_PER_YEAR": 0.4, "YEARS": 500}
    elif name == "earthquake":
        zones = layer([box(990, 10_000, 1010, 10_020)], title="zones", **ZONE)
        given = {"ZONES": zones, "FRAGILITY_TABLE": curve, "YEARS": 500}
    else:
        corner = (X0 - 100, 4000, 0, Y0 + 100, 0, -200)
        event = raster(folder / "event.tif", [[0.2]], transform=corner)
        given = {"HAZARD": event, "FRAGILITY_TABLE": curve, "DRAWS": 200}
    return run(name, **layers, **given, **OUTPUTS), "p_fail" if name == "footprint" else "fail_freq"


@pytest.mark.parametrize("name", ["storm", "earthquake", "footprint"])
@pytest.mark.parametrize(
    ("columns", "note"),
    [({"in_service": [1, 1, 0]}, "Out of service"), ({"kV": [20, 20, 1]}, "voltage level")],
)
def test_a_line_that_is_left_out_neither_fails_nor_looks_safe(name, columns, note, tmp_path):
    result, field = hazard(name, tmp_path, trench(**columns))
    first, second, third = of_lines(result, field)
    assert 0 < first < second
    assert third is None
    assert note in of_lines(result, "note")[2]


@pytest.mark.parametrize("name", ["storm", "earthquake", "footprint"])
def test_lines_without_a_geometry_in_a_hazard(name, tmp_path):
    layers = trench([COURSES[0], None, None], length_km=[None, 3.0, None])
    result, field = hazard(name, tmp_path, layers)
    first, second, third = of_lines(result, field)
    assert 0 < first < second
    assert third is None
    assert "on the straight way" in result.warnings


@pytest.mark.parametrize("name", ["earthquake", "footprint"])
def test_a_station_without_a_geometry_does_not_look_safe(name, tmp_path):
    layers = trench(places=[(1000, 0), None], in_service=[1, 1, 0])
    result, field = hazard(name, tmp_path, layers, "station,weibull,0.4,2")
    assert result[field][0] > 0
    assert result[field][1] is None


def test_a_cable_with_a_laminated_sheath_holds_in_a_storm(tmp_path):
    layers = trench(type=["NA2XS(FL)2Y", "48-AL1/8-ST1A", "Al/St 95/15"])
    result, field = hazard("storm", tmp_path, layers)
    cable, *overhead = of_lines(result, field)
    assert cable == 0 < min(overhead)
    assert "not marked as a cable" not in str(of_lines(result, "note"))


def test_failure_rates_by_type_codes_circuits_and_service(tmp_path):
    def rated(**columns):
        lines = trench(voltage_kv=[20] * 3, length_km=[1.0] * 3, **columns)["LINES"]
        return run("failurerates", LINES=lines, OUTPUT_LINES="memory:", REPORT=tmp_path / "r.html")

    cable, overhead, _ = of_lines(rated(type=["VPE", "Freileitung", "VPE"]), "rate")
    codes = ["NA2XS(FL)2Y", "48-AL1/8-ST1A", "Al/St 95/15"]
    result = rated(type=codes, parallel=[2, 1, 1], in_service=[1, 1, 0])
    assert of_lines(result, "rate") == [cable, overhead, overhead]
    assert of_lines(result, "faults") == [approx(2 * cable), approx(overhead), None]
    assert "times a year.</p>" in result.report


def test_the_fault_log_counts_circuits_in_service():
    columns = {"type": ["VPE"] * 3, "voltage_kv": [20] * 3, "length_km": [1.0, 3.0, 2.0]}
    courses = [*COURSES[:2], line((1000, 0.5), (3000, 0.5))]
    lines = trench(courses, parallel=[2, 1, 1], in_service=[1, 1, 0], **columns)["LINES"]
    faults = layer([point(2000, 1), None], asset_id=[None, "z"])
    result = run("faultlog", FAULTS=faults, LINES=lines, YEARS=10, RATES="memory:", **OUTPUTS)
    assert {(row["events"], row["population"]) for row in result.rows("RATES")} == {(1, 50)}
    assert of_lines(result, "recorded") == [0, 1, 0]
    assert [row["problem"] for row in result.rows("PROBLEMS")] == ["excluded"]
