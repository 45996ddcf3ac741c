"""Nothing that the user gives is ignored in silence, and no layer plays two roles."""

import pytest
from pytest import approx

from grids import Sketch
from support import error_of, layer, point, raster, run

NO_EFFECT = "was given, but has no effect in this run"


def loss(**more):
    fields = {f"expo_{n}": [0.5] for n in "12"} | {f"depth_{n}": [0.3] for n in "12"}
    stations = layer(**fields, **more.pop("fields", {}))
    return {"INPUT": stations, "RETURN_PERIODS": "20,100", "COST": 10_000, **more}


def spur():
    sketch = Sketch(S=(0, 50), a=(1000, 50), b=(2000, 50)).line("S-a").line("a-b")
    return sketch.station("a", customers=1, wet=1).station("b", customers=10, wet=0).layers()


@pytest.mark.parametrize("years", [5, 10])
def test_a_harmless_flood_without_its_choice(years):
    result = run("annualloss", **loss(HARMLESS_YEARS=years))
    assert result["yr_repair"] == approx([5000 / 20])
    assert f"(HARMLESS_YEARS) {NO_EFFECT}. To use it, set" in result.warnings

    result = run("annualloss", **loss(HARMLESS_YEARS=years, MILD_END=1))
    assert result["yr_repair"] == approx([5000 / 20 + 5000 / 2 * (1 / years - 1 / 20)])
    assert NO_EFFECT not in result.warnings


@pytest.mark.parametrize("choice", [{}, {"COST_MODEL": 1}])
def test_a_cost_curve_without_its_choice_is_named_in_the_report(choice, tmp_path):
    result = run("annualloss", **loss(COST_CURVE="0.3:20; 1:100", **choice), REPORT=tmp_path / "r")
    assert f"(COST_CURVE) {NO_EFFECT}. To use it, set “Repair cost follows”" in result.report


def test_a_general_cost_that_no_station_needs():
    result = run("annualloss", **loss(fields={"repair_eur": [20_000.0]}))
    assert result["yr_repair"] == approx([10_000 / 20])
    assert "every row has its own value in “repair_eur”, so the general value 10" in result.warnings


def test_a_name_that_is_no_parameter():
    result = run("annualloss", **loss(outage_hour=4))
    assert "no parameter “outage_hour”, so it was ignored. Did you mean OUTAGE_HOURS?" in (
        result.warnings
    )


@pytest.mark.parametrize(
    ("name", "given", "value"),
    [
        ("annualloss", "DEPTH_FIELDS", ["depth_1", "depth_2"]),
        ("protect", "DRAWS", 70),
        ("protect", "DAMAGE", 1),
        ("protect", "SNAP", "2"),
        ("protect", "PROBLEMS", "problems.gpkg"),
        ("exposure", "VELOCITY_UNIT", 1),
        ("failurerates", "CABLE_HOURS", 8),
        ("failurerates", "LINE_TYPE", 1),
        ("supply", "FACILITY_KEY_FIELD", "station"),
    ],
)
def test_what_a_run_has_no_use_for(name, given, value, town_cases, tmp_path):
    case = {
        "annualloss": "only chances",
        "protect": "nothing pays",
        "exposure": "wrong order",
        "failurerates": "only stations",
        "supply": "untidy",
    }[name]
    if given == "PROBLEMS":
        value = f"/vsimem/{value}"
    result = run(name, **town_cases[name, case], **{given: value})
    (warning,) = [text for text in result.log.warnings if NO_EFFECT in text]
    assert f"({given})" in warning


def test_a_field_without_its_layer_names_the_layer(town_cases):
    result = run("supply", **town_cases["supply", "untidy"], FACILITY_KEY_FIELD="station")
    assert f"{NO_EFFECT}. It needs “Critical facilities” (FACILITIES)." in result.warnings


def test_typed_measures_beside_a_table_of_them(town_cases):
    typed = ["Wall", "seal", "50", "", "900"]
    table = layer(name=["Door"], kind=["seal"], height_cm=[40], cost=[800])
    given = {**town_cases["protect", "nothing pays"], "MEASURES": table, "MEASURE_TABLE": typed}
    assert "“Measures from a table” was used instead." in run("protect", **given).warnings


@pytest.mark.parametrize(
    ("name", "case"),
    [("annualloss", "only chances"), ("protect", "nothing pays"), ("exposure", "wrong order")],
)
def test_the_defaults_that_the_dialog_passes_get_no_warning(name, case, town_cases, plugin):
    definitions = plugin.provider.algorithm(name).parameterDefinitions()
    defaults = {
        own.name(): "TEMPORARY_OUTPUT" if own.isDestination() else own.defaultValue()
        for own in definitions
    }
    assert NO_EFFECT not in run(name, **{**defaults, **town_cases[name, case]}).warnings


@pytest.mark.parametrize("name", ["outage", "reliability", "storm", "remoteswitches"])
def test_the_stations_as_the_sources_are_refused(name):
    layers = spur()
    error = error_of(name, **{**layers, "SOURCES": layers["STATIONS"]})
    assert "both as “Stations” (STATIONS) and as" in error
    assert "(SOURCES)" in error


def test_so_is_a_copy_of_them_with_other_fields():
    layers = spur()
    copy = run("outage", **layers, FAILED="wet = 1")
    assert copy.outputs["CASCADE_CUSTOMERS"] == 10
    error = error_of("outage", **{**layers, "SOURCES": copy.layer()}, FAILED="wet = 1")
    assert "have a feature at every station" in error


@pytest.mark.parametrize("role", ["CONNECTIONS", "FACILITIES"])
def test_the_stations_as_their_own_customers_are_refused(role, town):
    assert f"({role}). Choose another" in error_of(
        "supply", INPUT=town["STATIONS"], **{role: town["STATIONS"]}
    )


def test_a_depth_raster_as_the_terrain_is_refused(tmp_path):
    depth = raster(tmp_path / "hq100.tif", [[1.0]])
    error = error_of("exposure", INPUT=layer([point(5, 5)]), DEPTH=[depth], TERRAIN=depth)
    assert "“hq100” is given both as a depth raster (DEPTH) and as the terrain" in error
