from collections import defaultdict

import numpy as np
import pytest
from pytest import approx

from support import default_data, error_of, layer, model_file, run

NAMES = ("WEIGHT", "THRESHOLD", "DEPTH", "VELOCITY", "JUDGEMENT", "HEALTH")
FIXED = {f"{name}_RANGE": 0 for name in NAMES}


@pytest.fixture(scope="module")
def assessed(flooded_town, tmp_path_factory):
    path = tmp_path_factory.mktemp("assessed") / "risk.shp"
    return run("assess", **flooded_town, SCORE_LIMITS=1, OUTPUT=path).outputs["OUTPUT"]


def test_without_variation_it_is_the_assessments_own_ranking(assessed):
    result = run("sensitivity", INPUT=assessed, RUNS=3, **FIXED)
    places = defaultdict(list)
    risks = list(zip(result["risk_1"], result["risk_2"], result["risk_3"]))
    for own, rank in zip(risks, result["priority"]):
        places[own].append(rank)
    assert result["rank_low"] == [min(places[own]) for own in risks]
    assert result["rank_high"] == [max(places[own]) for own in risks]
    assert result["top_share"] == [float(rank <= 10) for rank in result["priority"]]
    assert result["high_3"] == [float(own == 4) for own in result["class_3"]]
    assert set(result["driver"]) == {None}


def test_the_defaults_vary_everything_and_the_seed_decides(assessed, tmp_path):
    result = run("sensitivity", INPUT=assessed, RUNS=200, REPORT=tmp_path / "r.html")
    assert result.warnings == ""
    assert sum(result["top_share"]) == approx(10)
    assert np.sum(
        [result[f"{name}_2"] for name in ("low", "medium", "elev", "high")], axis=0
    ) == approx(1)
    assert set(result["verdict"]) == {"urgent", "depends", "not_urgent"}
    assert "Urgent whatever you assume" in result.report
    assert "AHP judgements</td>" in result.report
    assert run("sensitivity", INPUT=assessed, RUNS=200)["top_share"] == result["top_share"]
    assert run("sensitivity", INPUT=assessed, RUNS=200, SEED=2)["top_share"] != result["top_share"]


def test_the_share_of_two_stations_whose_order_turns_on_the_weights():
    """The first leads while 0.3 · 0.6 u > 0.2 v, for u and v uniform from 0.75 to 1.25."""
    pair = layer(expo_1=[0.3, 0.0, None], health=[0.0, 1.0, 0.5], crit=[0.5] * 3)
    result = run("sensitivity", INPUT=pair, TOP=1, RUNS=4000, **{**FIXED, "WEIGHT_RANGE": 25})
    triangle = (1.25 - 0.75 / 0.9) * (0.9 * 1.25 - 0.75) / 2
    assert result["top_share"][0] == approx(triangle / 0.25, abs=0.025)
    assert (result["verdict"], result["driver"]) == (
        ["depends", "depends", None],
        ["weights", "weights", None],
    )
    assert "exposure was not varied" in result.warnings


@pytest.mark.parametrize("name", ["DEPTH", "THRESHOLD"])
def test_the_share_of_a_class_when_the_water_is_near_the_threshold(name):
    """E > 0.5 where depth > threshold. The error is the mean of two uniform ones: a triangle."""
    depth = 0.27 if name == "DEPTH" else 0.3 * 0.9
    one = layer(
        depth_1=[depth], veloc_1=[0.0], hw_used=[0.3], expo_1=[1 / (1 + (0.3 / depth) ** 3)]
    )
    result = run("sensitivity", INPUT=one, RUNS=4000, **{**FIXED, f"{name}_RANGE": 30})
    needed = 1 / 0.9 - 1 if name == "DEPTH" else 0.1
    assert result["elev_1"][0] + result["high_1"][0] == approx(
        (1 - needed / 0.3) ** 2 / 2, abs=0.02
    )


def test_the_share_of_two_stations_whose_order_turns_on_a_judgement(tmp_path):
    """A judgement of 2, varied by two steps, is above 1 in three of four runs."""
    data = default_data()
    criteria = [{"name": name, "fields": [name], "limits": [1, 2]} for name in "ab"]
    data["criticality"] = {
        "criteria": criteria,
        "experts": [{"name": "x", "matrix": [[1, 2], ["1/2", 1]]}],
    }
    pair = layer(expo_1=[0.0, 0.0], a=[5, 0], b=[0, 5], crit=[2 / 3, 1 / 3])
    ranges = {**FIXED, "JUDGEMENT_RANGE": 2}
    result = run(
        "sensitivity", INPUT=pair, MODEL=model_file(tmp_path, data), TOP=1, RUNS=2000, **ranges
    )
    assert result["top_share"] == approx([0.75, 0.25], abs=0.03)
    assert "judgements were not varied" in run("sensitivity", INPUT=pair, RUNS=1).warnings


@pytest.mark.parametrize("name", ["sensitivity", "protect"])
def test_another_model_than_the_assessments_is_refused(name, assessed, tmp_path):
    data = default_data()
    data["exposure"]["curve"]["b"] = 2
    more = {"BUDGET": 1, "RETURN_PERIODS": "1,2,3", "COST": 1}
    assert "not what this model gives" in error_of(
        name, INPUT=assessed, MODEL=model_file(tmp_path, data), **more
    )
