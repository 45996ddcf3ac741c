"""`recovery` through QGIS, and the durations that it gives to `annualloss`."""

import pytest
from qgis.core import QgsExpression, QgsVectorLayer

from grids import Sketch, by_name
from support import error_of, rows_of, run

SINKS = {"CREW_LISTS": "TEMPORARY_OUTPUT", "CURVE": "TEMPORARY_OUTPUT"}


def village(**of_stations):
    """a, b and c lie on one spur, d and e on feeders of their own. All but c get wet."""
    sketch = Sketch(S=(0, 0), a=(200, 0), b=(400, 0), c=(600, 0), d=(0, 200), e=(-200, 0))
    for name in ("S-a", "a-b", "b-c", "S-d", "S-e"):
        sketch.line(name, length_km=1)
    values = {
        "customers": [1, 2, 200, 40, 30],
        "load_kw": [10, 20, 300, 40, 50],
        "peak_kw": [20, 40, 600, 80, 190],
        "priority": [3, 4, 5, 1, 2],
        "expo_1": [0, 0, 0, 0.9, 0.2],
        "expo_2": [1, 1, 0, 1, 0.8],
        **of_stations,
    }
    for row, name in enumerate("abcde"):
        sketch.station(name, **{field: own[row] for field, own in values.items()})
    return sketch.layers()


def test_every_field_by_hand():
    """One crew mends a and b, which help only together, and d waits at the generator."""
    given = {"FAILED": '"expo_2" >= 0.5', "REPAIR_HOURS": 5, "ACCESS_HOURS": 2}
    result = run("recovery", **village(), **SINKS, **given, GENERATORS="100", GENERATOR_HOURS=1)
    assert result["state"] == ["failed", "failed", "cut_off", "failed", "failed"]
    assert result["order"] == [1, 2, None, 4, 3]
    assert result["crew"] == [1, 1, None, 1, 1]
    assert result["start_h"] == [2, 7, None, 17, 12]
    assert result["done_h"] == [7, 12, None, 22, 17]
    assert result["generator"] == [None, None, None, 100, None]
    assert result["grid_h"] == [7, 12, 12, 22, 17]
    assert result["back_h"] == [7, 12, 12, 3, 17]
    assert result["lost_ch"] == [7, 24, 2400, 120, 510]
    assert result["lost_mwh"] == pytest.approx([0.07, 0.24, 3.6, 0.12, 0.85])
    assert result["limits"] == ["not_checked"] * 5
    assert result["limit_kind"] == result["limit_at"] == [None] * 5
    assert [list(row.values()) for row in result.rows("CREW_LISTS")] == [
        [1, 1, 1, "a", 2, 7, 232],
        [1, 2, 2, "b", 7, 12, 30],
        [1, 3, 3, "e", 12, 17, 0],
        [1, 4, 4, "d", 17, 22, 0],
    ]
    # By priority d, e, a and b are done after 7, 12, 17 and 22 h, and the generator stays at d.
    assert [list(row.values()) for row in result.rows("CURVE")] == [
        [0, 273, 273],
        [3, 233, 233],
        [7, 232, 233],
        [12, 30, 203],
        [17, 0, 202],
        [22, 0, 0],
    ]
    outputs = result.outputs
    assert (outputs["CUSTOMER_HOURS"], outputs["LAST_HOUR"]) == (3061, 22)
    assert outputs["PRIORITY_CUSTOMER_HOURS"] == 40 * 3 + 30 * 12 + 17 + 202 * 22
    assert "Four stations have to be repaired, beginning with “a”." in result.infos
    assert "Repairing by priority would lose 4 940." in result.infos.replace("\u202f", " ")


def test_the_condition_names_the_scenario_whose_time_series_counts():
    timing = {"arrive_2": [1, 2, None, 3, 4], "recede_2": [5, 6, None, 7, 31]}
    given = {**village(**timing), "REPAIR_HOURS": 5, "CREWS": 4}
    result = run("recovery", **given, FAILED='"expo_2" >= 0.5')
    assert by_name(result, "start_h") == {"a": 4, "b": 5, "c": None, "d": 6, "e": 30}
    result = run("recovery", **given, FAILED="name = 'e'")
    assert by_name(result, "start_h")["e"] == 0
    assert "unknown when the water has gone" in result.infos


def test_the_map_shows_the_order_and_the_generators(tmp_path):
    given = {"FAILED": '"expo_2" >= 0.5', "REPAIR_HOURS": 5, "GENERATORS": "100; 700"}
    result = run("recovery", **village(), **given, OUTPUT=tmp_path / "order.gpkg")
    layer = QgsVectorLayer(result.outputs["OUTPUT"])
    assert layer.labelsEnabled()
    label, context = (
        QgsExpression(layer.labeling().settings().fieldName),
        layer.createExpressionContext(),
    )
    texts = []
    for feature in layer.getFeatures():
        context.setFeature(feature)
        texts.append(label.evaluate(context))
    assert texts == ["2", "3", "700 kVA", "4 · 100 kVA", "1"], "c and d can wait, so e comes first"


def test_sizes_that_cannot_be_read_are_refused_with_an_example():
    assert "such as 2 x 400; 250" in error_of("recovery", **village(), GENERATORS="large")


def test_the_yearly_loss_takes_each_flood_s_own_durations():
    layers = village()
    given = {"INPUT": layers.pop("STATIONS"), "RETURN_PERIODS": "10, 100", "DURATION": 1}
    result = run("annualloss", **given, **layers, REPAIR_HOURS=5, ACCESS_HOURS=2)
    # In the first flood only d is likely to fail, and e would wait as long. Then come a, b, d, e.
    first, second = [0, 0, 0, 0.9 * 7, 0.2 * 7], [7, 12, 0, 17, 0.8 * 22]
    hours = [0.045 * one + 0.055 * other for one, other in zip(first, second)]
    customers = [row["customers"] for row in result.rows()]
    assert result["yr_cust_h"] == pytest.approx([h * count for h, count in zip(hours, customers)])
    assert "too short" in run("annualloss", **given, **layers, REPAIR_HOURS=5).warnings
    assert "need the lines and the sources" in error_of("annualloss", **given, REPAIR_HOURS=5)
    unused = run("annualloss", **{**given, "DURATION": 0}, REPAIR_HOURS=5).warnings
    assert "REPAIR_HOURS" in unused


def test_on_the_sample_town_the_order_beats_the_priority(town, flooded_town):
    wires = {name: town[name] for name in ("LINES", "SOURCES", "SWITCHES")}
    assessed = run("assess", **flooded_town)
    given = {**wires, "STATIONS": assessed.layer(), "FAILED": '"expo_2" >= 0.5', "LIMITS": 1}
    result, plain = run("recovery", **given, REPAIR_HOURS=8), run("outage", **given)
    assert result["state"] == plain["state"]
    assert result.outputs["CUSTOMER_HOURS"] < result.outputs["PRIORITY_CUSTOMER_HOURS"]
    assert result.outputs["LAST_HOUR"] == 8 * plain["state"].count("failed")
    assert len(rows_of(result.layer())) == 60
