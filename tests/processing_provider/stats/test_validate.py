import numpy as np
import pytest
from scipy import stats
from sklearn import metrics

from gridrisk.core.stats.validation import compare_groups, roc_curve
from support import box, error_of, layer, point, run


def validate(stations, **parameters):
    return run("validate", INPUT=stations, RISK_FIELD="risk", FAILED_FIELD="out", **parameters)


@pytest.mark.parametrize("seed", range(8))
def test_against_scipy_and_scikit_learn_with_ties(seed):
    rng = np.random.default_rng(seed)
    failed, survived = rng.beta(3, 2, 9 + seed).round(1), rng.beta(2, 3, 30).round(1)
    found = compare_groups(failed, survived)
    assert (found.t, found.t_p) == pytest.approx(tuple(stats.ttest_ind(failed, survived)))
    assert (found.welch_t, found.welch_p) == pytest.approx(
        tuple(stats.ttest_ind(failed, survived, equal_var=False))
    )
    assert (found.u, found.u_p) == pytest.approx(
        tuple(stats.mannwhitneyu(failed, survived, alternative="greater"))
    )
    assert found.failed.shapiro_p == pytest.approx(stats.shapiro(failed)[1], abs=1e-4)
    assert found.rank_biserial == pytest.approx(np.sign(failed[:, None] - survived).mean())
    truth, risk = np.arange(len(failed) + 30) < len(failed), np.r_[failed, survived]
    assert found.auc == pytest.approx(metrics.roc_auc_score(truth, risk))
    theirs = metrics.roc_curve(truth, risk, drop_intermediate=False)[:2]
    np.testing.assert_allclose(roc_curve(failed, survived), theirs, atol=1e-12)


def test_the_aucs_interval_holds_the_truth_19_times_in_20():
    rng, truth = np.random.default_rng(0), stats.norm.cdf(1 / np.sqrt(2))
    intervals = [
        compare_groups(rng.normal(1, 1, 15), rng.normal(0, 1, 45)).auc_interval for _ in range(400)
    ]
    assert 0.92 < np.mean([low < truth < high for low, high in intervals]) < 0.98


def test_ways_of_writing_an_outage_and_the_confusion_table(tmp_path):
    flags = ["1", "Ja", "yes", "X", "true", "1,0", "0", "nein", "FALSE", None, "vielleicht"]
    risks = [0.9, 0.8, 0.7, 0.6, 0.5, 0.95, 0.55, 0.2, 0.1, 0.9, 0.9]
    result = validate(layer(risk=risks, out=flags), REPORT=tmp_path / "r.html")
    assert result["outcome"] == [
        *["hit"] * 4,
        "missed",
        "hit",
        "false_alarm",
        "quiet",
        "quiet",
        None,
        None,
    ]
    # Of the 84 ways to choose three survivors, two give them ranks this low.
    assert (result.outputs["AUC"], result.outputs["U_P"]) == pytest.approx((17 / 18, 2 / 84))
    assert "“vielleicht” (1×)" in result.warnings
    assert 'finding">The stations that failed had a significantly higher risk' in result.report
    assert "catches 83 % of the failures" in result.report


@pytest.mark.parametrize("flags", [["x", "x", None, " ", "k.A."], [True, True, False, False, None]])
def test_crosses_and_booleans(flags):
    outputs = validate(layer(risk=[4, 3, 2, 1, 0], out=flags)).outputs
    assert (outputs["N_FAILED"], outputs["N_SURVIVED"]) == (2, 2)


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:4326"])
def test_only_stations_in_the_area_count(crs):
    stations = layer(
        [point(x, 0) for x in (0, 1, 2, 3, 50)], risk=[4, 3, 2, 1, 0], out=[1, 1, 0, 0, 1]
    )
    area = run(
        "native:reprojectlayer",
        INPUT=layer([box(-1, -1, 1.5, 1), box(1, -1, 9, 1)]),
        TARGET_CRS=crs,
    )
    result = validate(stations, AREA=area.layer())
    assert (result.outputs["AUC"], result["outcome"][4]) == (1, None)
    assert "One failed station lies outside the area" in result.warnings
    given = {"INPUT": stations, "RISK_FIELD": "risk", "FAILED_FIELD": "out"}
    assert "No feature of" in error_of("validate", AREA=layer([box(90, 0, 99, 9)]), **given)


def test_data_that_allow_no_test(tmp_path):
    result = validate(layer(risk=[0.1] * 6, out=[1, 1, 1, 0, 0, 0]), REPORT=tmp_path / "r.html")
    assert [result.outputs[name] for name in ("T", "HEDGES_G", "U_P", "AUC")] == [
        None,
        None,
        1,
        0.5,
    ]
    assert "do not show" in result.report
    given = {"RISK_FIELD": "risk", "FAILED_FIELD": "out"}
    assert "At least two of each" in error_of(
        "validate", INPUT=layer(risk=[1, 2, 3], out=[1, 0, 0]), **given
    )


def test_a_model_that_is_the_wrong_way_round_is_told_so():
    assert "lower risk" in validate(layer(risk=list(range(12)), out=[1] * 6 + [0] * 6)).infos
