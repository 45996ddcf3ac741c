"""What `predictfailures` lists and claims, by saved models of both formats."""

import json

import numpy as np
import pytest
from checkout import ROOT
from pytest import approx
from scipy.special import expit
from scipy.stats import nbinom

from gridrisk.core.failures.model_file import load_failure_model, save_failure_model
from grids import line
from support import box, layer, run

FORMAT_1 = ROOT / "tests" / "data" / "failure_model_format_1.json"
FORMAT_2 = FORMAT_1.with_name("failure_model_format_2.json")
PIPES = {
    "age": [25, 50, 80, 110, 25],
    "material": ["GGG 1", "GG", "GGG 1", "GG", "GGG 1"],
    "trees": [0, 0, 0, 0, 0],
}
LENGTH_M = np.array([0.5, 200, 100, 50, 3000])
# By the file, -4 + the curve of age + the material gives -3, -1, -2.3, -1.3 and -3. Its
# calibration halves what lies above -2.
RATE = np.exp([-3, -1.5, -2.3, -1.65, -3])
EXPECTED = RATE * LENGTH_M / 100


def predict(model=FORMAT_2, **parameters):
    parameters.setdefault("INPUT", layer(**PIPES, length_m=LENGTH_M.tolist()))
    return run("predictfailures", FITTED_MODEL=model, **parameters)


def changed(folder, model, change):
    content = json.loads(model.read_text())
    change(content)
    (path := folder / "changed.json").write_text(json.dumps(content))
    return path


def test_a_model_of_format_2_gives_failures_in_proportion_to_length():
    result = predict(BUDGET_KM=0.25)
    assert result["score"] == approx(expit(-2 + 0.03 * np.array(PIPES["age"])))
    assert result["rate_100m"] == approx(RATE)
    assert result["exp_fail"] == approx(EXPECTED)
    assert result["prob"] == approx(nbinom.sf(0, 2, 2 / (2 + EXPECTED)))
    assert (result["insp_rank"], result["inspect"]) == ([5, 1, 3, 2, 4], [0, 1, 0, 1, 0])
    assert result.outputs["SHARE"] == approx(EXPECTED[[1, 3]].sum() / EXPECTED.sum())
    assert "hold 25 % of the 2.14 failures that are expected in all" in result.infos
    # Of two failures, any share may come true.
    assert result.outputs["SHARE_LOW"] < 0.05 < 0.8 < result.outputs["SHARE_HIGH"]


def test_the_report_says_how_long_the_list_is_and_compares_only_what_differs(tmp_path):
    plain = predict(BUDGET_KM=0.25, REPORT=tmp_path / "plain.html").report
    assert "The list covers 0.25 of 3.35 km, or 7 % of the length." in plain
    assert "The order is by the risk in each metre" in plain
    assert "as things stand today" not in plain
    assert "× consequence" not in plain

    source = layer(**PIPES, length_m=LENGTH_M.tolist(), consequence=[1, 1, 5, 1, 1])
    later = predict(INPUT=source, YEARS_AHEAD=10, REPORT=tmp_path / "later.html").report
    today = nbinom.sf(0, 2, 2 / (2 + EXPECTED)).sum()
    assert f"against {today:.3g} as things stand today" in later
    assert "× consequence" in later
    assert '<td class="number">0.5</td>' in later
    assert "The list covers" not in later

    by_count = predict(BUDGET_COUNT=2, REPORT=tmp_path / "count.html").report
    assert "The list covers 3.2 of 3.35 km, or 96 % of the length." in by_count
    assert "in each metre" not in by_count


def test_consequences_weigh_the_order_but_not_the_share():
    source = layer(**PIPES, length_m=LENGTH_M.tolist(), consequence=[1, 1, 5, 1, 1])
    result = predict(INPUT=source, BUDGET_KM=0.1)
    assert result["inspect"] == [0, 0, 1, 0, 0]
    assert result.outputs["SHARE"] == approx(EXPECTED[2] / EXPECTED.sum())


def test_stubs_come_last_and_fill_no_gap_in_the_budget():
    source = layer(age=[50, 40, 30, 20], material=["GG"] * 4, length_m=[0.4, 100.0, 100.0, 30.0])
    result = predict(INPUT=source, BUDGET_KM=0.15)
    assert np.argmax(result["rate_100m"]) == 0
    assert (result["insp_rank"], result["inspect"]) == ([4, 1, 2, 3], [0, 1, 0, 1])
    assert predict(INPUT=source, BUDGET_KM=0.2304)["inspect"] == [1, 1, 1, 1]


def test_the_last_hundredth_of_the_budget_is_not_filled_with_scraps():
    source = layer(age=[50, 40, 1], material=["GG"] * 3, length_m=[995.0, 100.0, 2.0])
    assert predict(INPUT=source, BUDGET_KM=1)["inspect"] == [1, 0, 0]
    assert predict(INPUT=source, BUDGET_KM=1.01)["inspect"] == [1, 0, 1]


def test_a_budget_in_assets_takes_those_with_the_most_failures():
    assert predict(BUDGET_COUNT=2)["inspect"] == [0, 1, 0, 0, 1]


def test_years_ahead_follow_the_trend_and_not_the_bend_and_renewal_undoes_them():
    """The curve falls after 50 years, but no pipe gets better with age."""
    courses = [line((0, 10 * n), (100, 10 * n)) for n in range(5)]
    renewal = {"WORKS": layer([box(0, 19, 9, 21)]), "WORKS_FIELD": "age", "WORKS_VALUE": "0"}
    result = predict(INPUT=layer(courses, **PIPES), YEARS_AHEAD=10, **renewal)
    expected = RATE * np.exp(0.02 * 10)
    expected[2] = np.exp(-4)
    assert result["rate_100m"] == approx(expected)


@pytest.mark.parametrize(
    ("saved", "change"),
    [
        (FORMAT_1, lambda content: content["numeric"][0].update(coefficient=-0.01)),
        (FORMAT_2, lambda content: content["rate"]["numeric"][0].update(trend=-0.01)),
    ],
    ids=["format 1", "format 2"],
)
def test_years_ahead_that_lower_the_probabilities_get_a_warning(saved, change, tmp_path):
    warning = "failures fall as “age” rises"
    model = changed(tmp_path, saved, change)
    result = predict(model, YEARS_AHEAD=10)
    assert max(result["delta"]) < 0
    assert warning in result.warnings
    assert warning not in predict(model).warnings
    assert warning not in predict(saved, YEARS_AHEAD=10).warnings


def test_records_of_yes_and_no_give_a_share_of_sections(tmp_path):
    model = changed(
        tmp_path, FORMAT_2, lambda content: content["rate"].update(counted="sections", clustering=0)
    )
    result = predict(model, BUDGET_KM=0.25)
    chance = 1 - np.exp(-EXPECTED)
    assert result["exp_fail"] == result["prob"] == approx(chance)
    assert result.outputs["SHARE"] == approx(chance[[1, 3]].sum() / chance.sum())
    assert "% of the sections that are expected to fail" in result.infos


def test_a_rate_per_length_gives_no_probability_without_lengths():
    result = predict(INPUT=layer(**PIPES), BUDGET_COUNT=2)
    assert set(result["prob"]) == set(result["inspect"]) == {None}
    assert None not in result["score"]
    assert "The model needs lengths" in result.warnings
    assert "No section could be given a probability" in result.infos


def test_a_model_of_format_1_keeps_its_figures_and_lists_no_stub_and_claims_nothing():
    result = predict(FORMAT_1, BUDGET_KM=0.15)
    z = -2 + 0.03 * np.array(PIPES["age"]) + [0, 1, 0, 1, 0]
    assert result["score"] == approx(expit(z))
    assert result["prob"] == approx(expit(z - 3.5528))
    assert (result["insp_rank"], result["inspect"]) == ([5, 2, 3, 1, 4], [0, 0, 1, 1, 0])
    assert set(result["exp_fail"]) == set(result["rate_100m"]) == {None}
    assert result.outputs["SHARE"] is None
    assert "cannot tell what share" in result.infos
    assert "Fit it again on sections with lengths" in result.warnings


def test_a_length_among_the_factors_of_format_1_does_not_decide_the_order(tmp_path):
    term = {"name": "length_m", "coefficient": 0.004, "range": [0, 5000]}
    model = changed(tmp_path, FORMAT_1, lambda content: content["numeric"].append(term))
    result = predict(model)
    assert np.argmax(result["prob"]) == 4
    assert result["insp_rank"] == [5, 2, 3, 1, 4]


def test_format_1_is_saved_as_format_2_without_a_loss(tmp_path):
    save_failure_model(load_failure_model(str(FORMAT_1)), path := tmp_path / "m.json")
    before = json.loads(FORMAT_1.read_text())
    assert json.loads(path.read_text()) == {**before, "format_version": 2, "rate": None}
    assert load_failure_model(str(path)) == load_failure_model(str(FORMAT_1))
