"""Slips of the pen and of the unit, which would otherwise give a plausible wrong number."""

import pytest
from pytest import approx
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProperty,
)

from gridrisk.processing_provider.algorithms import ALGORITHMS
from grids import Sketch
from support import X0, Y0, box, error_of, layer, raster, run


def loss(**more):
    stations = {"expo_1": [0.0], "expo_2": [0.5], "expo_3": [1.0], **more.pop("fields", {})}
    return {"INPUT": layer(**stations), "RETURN_PERIODS": "30,100,1000", **more}


def spur(**values):
    return Sketch(S=(0, 50), a=(1000, 50)).line("S-a").station("a", customers=1, **values).layers()


def test_no_number_takes_a_decimal_comma_for_zero():
    problems = []
    for known in ALGORITHMS:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"gridrisk:{known.ID}")
        definitions = algorithm.parameterDefinitions()
        for own in definitions:
            own.setFlags(own.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
        problems += [
            algorithm.checkParameterValues({own.name(): "0,5"}, QgsProcessingContext())[1]
            for own in definitions
            if own.type() == "number"
        ]
    assert len(problems) > 100
    assert all("is “0,5”. Write it with a decimal point" in problem for problem in problems)


def test_numbers_from_an_expression_are_checked_too():
    assert "decimal point" in error_of(
        "annualloss", **loss(COST=QgsProperty.fromExpression("'60000,00'"))
    )
    assert "must be from 0" in error_of("annualloss", **loss(COST=QgsProperty.fromExpression("-1")))


def test_a_point_that_may_stand_for_thousands():
    assert "“60.000” was read as 60." in run("annualloss", **loss(COST="60.000")).warnings
    assert "was read as" not in run("annualloss", **loss(COST="60000.0")).warnings


@pytest.mark.parametrize(
    ("heading", "value"),
    [("Kosten (T€)", 60), ("Kosten [TEUR]", 60), ("x (in Mio. €)", 0.06), ("cost", "60 T€")],
)
def test_thousands_of_euros(heading, value):
    result = run("annualloss", **loss(fields={heading: [value]}, COST_FIELD=heading))
    assert result["yr_repair"] == approx([60_000 * 0.0135833], rel=1e-5)


def test_lost_load_per_kilowatt_hour():
    fields = {"voll (€/kWh)": [4.9], "load_kw": [1000]}
    result = run("annualloss", **loss(fields=fields, OUTAGE_HOURS=1, COST=0))
    assert result["yr_eur"] == approx([4900 * 0.0135833], rel=1e-5)


def test_a_unit_that_cannot_be_converted():
    result = run("annualloss", **loss(fields={"Kosten (CHF)": [1]}, COST_FIELD="Kosten (CHF)"))
    assert "was read as €, since “CHF” cannot be converted" in result.warnings


def test_a_fraction_for_a_percentage(town):
    assessed = run("assess", INPUT=town["STATIONS"], DEPTH=town["DEPTH"])
    common = {"RETURN_PERIODS": "30,100,1000", "COST": 60_000, "BUDGET": 1000}
    result = run("protect", INPUT=assessed.layer(), **common, DISCOUNT=0.0481)
    assert "Then it should be 4.81." in result.warnings


def test_loads_in_watts():
    result = run("reliability", **spur(load_kw=100_000), RATE=0.1, REPAIR_HOURS=5)
    assert "If they are watts" in result.warnings


def test_centimetres_and_a_flood_curve(tmp_path):
    depth = raster(tmp_path / "d.tif", [[45]], transform=(X0 - 500, 2000, 0, Y0 + 500, 0, -2000))
    common = {**spur(), "HAZARD": depth, "DRAWS": 10}
    assert "in metres, below 10" in error_of(
        "footprint", **common, FRAGILITY_TABLE="station,flood,30,-"
    )
    assert (
        "reaches 45" in run("footprint", **common, FRAGILITY_TABLE="station,flood,0.3,-").warnings
    )
    assert (
        "reaches" not in run("footprint", **common, FRAGILITY_TABLE="station,weibull,9,2").warnings
    )


def test_no_result_is_not_no_outage():
    sketch = Sketch(S=(0, 50), a=(1000, 50), b=(2000, 50)).line("S-a").line("a-b")
    layers = sketch.station("a", p=20).station("b", p=0).layers()
    assert "No station has a result" in run("footprint", **layers, PROBABILITY_FIELD="p").infos


def test_records_of_more_years_than_were_given(town):
    key = run("failurerates", LINES=town["LINES"], OUTPUT_LINES="memory:").rows("OUTPUT_LINES")[0]
    faults = layer(asset_id=[key["line_id"]] * 2, Datum=["3.5.2001", "31.12.2024"])
    common = {"FAULTS": faults, "LINES": town["LINES"]}
    assert "run from 2001 to 2024" in run("faultlog", **common, YEARS=5).warnings
    assert "run from" not in run("faultlog", **common, YEARS=24).warnings


@pytest.mark.parametrize(
    ("values", "message"),
    [({"i_max": "IX"}, "i_max: “IX” is not a number"), ({"depth_km": 8000}, "in km, and is 8")],
)
def test_a_zone_names_its_bad_value(values, message):
    figures = {"rate": 0.5, "b": 0.5, "i_max": 9.0, **values}
    zones = layer([box(0, 0, 9, 9)], **{name: [value] for name, value in figures.items()})
    assert message in error_of("earthquake", **spur(), ZONES=zones)


def test_the_log_says_where_thresholds_come_from(tmp_path):
    depth, place = [raster(tmp_path / "d.tif", [0.3])], [box(4, 4, 6, 6)]
    by_type = run("exposure", INPUT=layer(place, type=["Maststation"], Grenze=[0.1]), DEPTH=depth)
    assert "No threshold field was found" in by_type.infos
    own = run("exposure", INPUT=layer(place, **{"Schwelle (cm)": [10]}), DEPTH=depth)
    assert own["hw_used"] == approx([0.1])
