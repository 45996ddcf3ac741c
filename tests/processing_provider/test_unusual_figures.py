"""Each figure with an ordinary slip gets a warning that names it, and the right one gets none."""

import pytest

from grids import Sketch
from support import X0, Y0, box, layer, point, raster, run

PERIODS = {"RETURN_PERIODS": "30,100,1000"}
FAULTS = {"RATE": 0.1, "REPAIR_HOURS": 10}


def assessed(**fields):
    water = {f"{name}_{n}": [0.3 * (name == "depth")] for name in ("depth", "veloc") for n in "123"}
    exposures = {f"expo_{n}": [0.5] for n in "123"}
    columns = {name: [value] for name, value in {"load_kw": 150.0, **fields}.items()}
    return {"INPUT": layer(**water, **exposures, hw_used=[0.3], **columns)}


def spur(line=None, **values):
    sketch = Sketch(S=(0, 50), a=(1000, 50), b=(2000, 50)).line("S-a", **line or {})
    sketch.line("a-b", **line or {})
    values = {"customers": 10, "load_kw": 150.0, **values}
    return sketch.station("a", **values).station("b", **values).layers()


def zones(rate=0.05):
    return layer([box(0, 0, 900, 900)], rate=[rate], b=[0.5], i_max=[9.0])


def scattered():
    places = [point(37 * n % 200, 91 * n % 300) for n in range(12)]
    return {"INPUT": layer(places, risk_1=[n / 12 for n in range(12)], failed=[0, 0, 1] * 4)}


USUAL_RUNS = {
    "annualloss": lambda: {**assessed(), **PERIODS, "COST": 60_000, "COST_MODEL": 0},
    "protect": lambda: {**assessed(), **PERIODS, "COST": 60_000, "BUDGET": 40_000},
    "sensitivity": lambda: {**assessed(), "RUNS": 2},
    "outage": spur,
    "reliability": lambda: {**spur(), **FAULTS},
    "remoteswitches": lambda: {**spur(), **FAULTS},
    "variants": lambda: {**spur(), **FAULTS, "NEW_LINES": new_line(90_000)},
    "failurerates": lambda: {**{k: spur()[k] for k in ("LINES", "STATIONS")}, "LINE_TYPE": 1},
    "storm": lambda: {**spur(), "GUST_2": 28, "GUST_50": 38, "FAILURES_PER_YEAR": 0.1, "YEARS": 50},
    "earthquake": lambda: {**spur(), "ZONES": zones(), "YEARS": 1000},
    "clusters": lambda: {**scattered(), "WEIGHTS": 1, "PERMUTATIONS": 99},
}


def new_line(cost):
    course = f"LINESTRING ({X0} {Y0 + 50}, {X0 + 1000} {Y0 + 500}, {X0 + 2000} {Y0 + 50})"
    return layer([course], variant=["ring"], open=[True], cost=[cost])


def doubts(name, **given):
    result = run(name, **{**USUAL_RUNS.get(name, dict)(), **given})
    return " ".join(text for text in result.log.warnings if "used as given" in text)


def should_be(question, meant):
    return f"{question}? Then it should be {meant}.".replace(",", "\u202f")


@pytest.mark.parametrize("name", USUAL_RUNS)
def test_usual_figures_get_no_warning(name):
    assert doubts(name) == ""


@pytest.mark.parametrize(
    ("name", "parameter", "slip", "expected"),
    [
        ("annualloss", "VOLL", 4.9, should_be("€/kWh", 4900)),
        ("annualloss", "VOLL", 300, "the price of electricity"),
        ("annualloss", "COST", 60, should_be("thousands of euros", "60,000")),
        ("annualloss", "COST", 0.06, should_be("millions of euros", "60,000")),
        ("annualloss", "OUTAGE_HOURS", 4320, should_be("minutes", 72)),
        ("annualloss", "RETURN_PERIODS", "1,2,3", "3 is unusual. The usual range is 20 to"),
        ("annualloss", "RETURN_PERIODS", "7,10,12", "heavy-rain index"),
        ("annualloss", "RETURN_PERIODS", "2002,2013,2021", "calendar years"),
        ("protect", "RETURN_PERIODS", "1,2,3", "the scenarios' numbers"),
        ("protect", "VOLL", 4.9, should_be("€/kWh", 4900)),
        ("protect", "BUDGET", 40, should_be("thousands of euros", "40,000")),
        ("protect", "DISCOUNT", 0.04, should_be("percentage", 4)),
        ("protect", "DISCOUNT", 48.1, "The usual range is 0.2 to 15."),
        ("protect", "YEARS", 1, "how long a measure serves"),
        ("protect", "MEASURE_TABLE", ["seal", "seal", 60, "", 6], should_be("euros", 6000)),
        ("protect", "MEASURE_TABLE", ["seal", "seal", 600, "", 6000], should_be("millimetres", 60)),
        ("sensitivity", "WEIGHT_RANGE", 0.25, should_be("percentage", 25)),
        ("sensitivity", "THRESHOLD_RANGE", 0.3, "Thresholds (± %): 0.3 is unusual"),
        ("sensitivity", "DEPTH_RANGE", 0.3, "Depths (± %): 0.3 is unusual"),
        ("sensitivity", "VELOCITY_RANGE", 0.3, "Velocities (± %): 0.3 is unusual"),
        ("outage", "OUTAGE_HOURS", 2880, should_be("minutes", 48)),
        ("outage", "MANUAL_MINUTES", 0.75, should_be("hours", 45)),
        ("outage", "REMOTE_MINUTES", 150, should_be("seconds", 2.5)),
        ("outage", "SNAP", 100, should_be("centimetres", 1)),
        ("outage", "BAY_DISTANCE", 500, should_be("centimetres", 5)),
        ("reliability", "RATE", 0.55, should_be("per 100 km", 0.0055)),
        ("reliability", "REPAIR_HOURS", 600, should_be("minutes", 10)),
        ("reliability", "IGNORED_MINUTES", 180, should_be("seconds", 3)),
        ("reliability", "MAX_MWH", 1000, should_be("kWh", 1)),
        ("reliability", "MAX_HOURS", 600, should_be("minutes", 10)),
        ("reliability", "WARNING_SHARE", 0.2, "the margin"),
        ("reliability", "RESERVE_HOURS", 120, should_be("minutes", 2)),
        ("reliability", "MAX_LEFT_MW", 6000, should_be("kW", 6)),
        ("remoteswitches", "COST", 20.2, should_be("euros", "20,200")),
        ("remoteswitches", "BUDGET", 100, should_be("euros", "100,000")),
        ("remoteswitches", "VOLL", 9, should_be("€/kWh", 9000)),
        ("remoteswitches", "DISCOUNT", 0.04, should_be("percentage", 4)),
        ("variants", "VOLL", 9, should_be("€/kWh", 9000)),
        ("variants", "DISCOUNT", 0.04, should_be("percentage", 4)),
        ("variants", "SWITCH_YEARS", 1, "how long a measure serves"),
        ("failurerates", "CABLE_HOURS", 900, should_be("minutes", 15)),
        ("failurerates", "TRANSFORMER_HOURS", 480, should_be("minutes", 8)),
        ("storm", "GUST_50", 144, should_be("km/h", 40)),
        ("storm", "GUST_2", 10, "Beaufort"),
        ("storm", "FAILURES_PER_YEAR", 6, "per km of overhead line: 3 is unusual"),
        ("storm", "CORRELATION_KM", 100_000, should_be("metres", 100)),
        ("storm", "DECAY_KM", 100_000, should_be("metres", 100)),
        ("storm", "YEARS", 10, "planning horizon"),
        ("earthquake", "YEARS", 475, "return period"),
        ("earthquake", "FRAGILITY_TABLE", "station,lognormal,4.9,0.5", "Is it in m/s²?"),
        ("earthquake", "FRAGILITY_TABLE", "station,lognormal,50,0.5", should_be("of g", 0.5)),
        ("clusters", "DISTANCE", 9, should_be("kilometres", 9000)),
        ("clusters", "ALPHA", 0.5, should_be("share", 0.005)),
    ],
)
def test_a_slip_in_a_parameter(name, parameter, slip, expected):
    more = {}
    if parameter == "DISTANCE":
        close = [point(3 * n, n % 2) for n in range(12)]
        more = {"INPUT": layer(close, risk_1=[n / 12 for n in range(12)])}
    assert expected in doubts(name, **{parameter: slip}, **more)


@pytest.mark.parametrize(
    ("curve", "expected"),
    [
        ("30:20; 100:100", should_be("centimetres", 1)),
        ("0.3:0.2; 1:1", should_be("percentage", 100)),
    ],
)
@pytest.mark.parametrize("name", ["annualloss", "protect"])
def test_a_cost_curve_in_centimetres_or_shares(name, curve, expected):
    assert expected in doubts(name, COST_MODEL=2, COST_CURVE=curve)
    assert doubts(name, COST_MODEL=2, COST_CURVE="0.3:20; 1:100") == ""


@pytest.mark.parametrize("periods", ["10,100,2000", "2,5,20", "1000,2000,10000"])
def test_usual_return_periods(periods):
    assert doubts("annualloss", RETURN_PERIODS=periods) == ""


@pytest.mark.parametrize(
    ("name", "field", "slip", "meant"),
    [
        ("annualloss", "voll", 4.9, 4900),
        ("annualloss", "repair_eur", 6.0, 6000),
        ("annualloss", "outage_h", 4320.0, 72),
        ("annualloss", "load_kw", 0.15, 150),
        ("protect", "load_kw", 150_000.0, 150),
        ("outage", "outage_h", 2880.0, 48),
        ("remoteswitches", "voll", 4.9, 4900),
        ("variants", "voll", 4.9, 4900),
        ("reliability", "trafo_rate", 0.13, 0.0013),
        ("storm", "generation_kw", 0.4, 400),
    ],
)
def test_a_slip_in_a_field_of_the_stations(name, field, slip, meant):
    stations = assessed if name in ("annualloss", "protect") else spur
    warning = doubts(name, **stations(**{field: slip}, trafo_h=8))
    assert f"in the field “{field}”, " in warning
    assert f"Then it should be {meant}." in warning
    assert doubts(name, **stations(**{field: meant}, trafo_h=8)) == ""


def test_slips_in_the_fields_of_lines():
    warning = doubts("reliability", **spur({"rate": 0.3, "repair_h": 600}))
    assert should_be("per 100 km", 0.003) in warning
    assert should_be("minutes", 10) in warning
    assert "per metre" in doubts("variants", NEW_LINES=new_line(240))


@pytest.mark.parametrize(
    ("component", "rate"),
    [("cable", 0.002), ("overhead", 0.023), ("bay", 0.0003), ("Trafo", 0.0013)],
)
def test_own_rates_per_hundred(component, rate):
    def own(value):
        return layer(title="own", component=[component], rate=[value])

    warning = doubts("failurerates", RATES=own(100 * rate))
    assert "“own: row 1”" in warning
    assert f"Then it should be {rate}." in warning
    assert doubts("failurerates", RATES=own(rate)) == ""


def test_the_chance_that_backup_power_works():
    nodes = layer([point(1000, 50)], backup=[True])
    assert "the chance that it works" in doubts("storm", ICT_NODES=nodes, BACKUP_FAILURE=0.9)


def test_slips_in_the_fields_of_switches():
    switches = layer([point(1500, 50)], minutes=[2700.0], cost=[20.2])
    warning = doubts("remoteswitches", SWITCHES=switches)
    assert should_be("seconds", 45) in warning
    assert should_be("thousands of euros", "20,200") in warning


def test_a_return_period_for_the_rate_of_a_zone():
    assert "the years between two earthquakes" in doubts("earthquake", ZONES=zones(20.0))


def test_footprints_in_centimetres(tmp_path):
    given = {"INPUT": layer([point(5, 5)]), "DEPTH": [raster(tmp_path / "d.tif", [0.3])]}
    assert should_be("centimetres", 2) in doubts("assess", **given, RADIUS=200)
    assert should_be("centimetres", 0.5) in doubts("exposure", **given, BUFFER=50)
    assert doubts("exposure", **given, RADIUS=10, BUFFER=5) == ""


def test_a_distance_in_kilometres():
    given = {"INPUT": layer([point(0, 0)]), "FACILITIES": layer([point(0, 0)])}
    assert should_be("kilometres", 500) in doubts("supply", **given, MAX_DISTANCE=0.5)


def test_power_in_megavolt_amperes():
    assert should_be("MVA", 630) in doubts("criticality", INPUT=layer(power=[0.63]))
    assert doubts("criticality", INPUT=layer(power=[630])) == ""


def test_a_limit_in_per_cent():
    given = {**scattered(), "FAILED_FIELD": "failed"}
    assert "is 50, but the risks run from 0 to" in run("validate", **given, LIMIT=50).warnings
    assert "their scale" not in run("validate", **given).warnings


@pytest.mark.parametrize(
    ("value", "median", "warned"), [(30, 0.6, True), (0.3, 60, True), (0.3, 0.6, False)]
)
def test_an_event_in_another_unit_than_its_curves(value, median, warned, tmp_path):
    event = raster(tmp_path / "e.tif", [[value]], transform=(X0 - 500, 4000, 0, Y0 + 500, 0, -4000))
    curve = f"station,lognormal,{median},0.5"
    result = run("footprint", **spur(), HAZARD=event, FRAGILITY_TABLE=curve, DRAWS=10)
    assert (f"half way up at about {median}." in result.warnings) == warned
