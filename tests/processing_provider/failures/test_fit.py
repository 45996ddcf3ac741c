"""`fitfailures` and `predictfailures`."""

import json
import math

import numpy as np
import statsmodels.api as sm
from checkout import ROOT
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from failure_reference import known_fields
from gridrisk.core import ModelError
from gridrisk.core.failures.model_file import load_failure_model, save_failure_model
from gridrisk.core.risk.model_file import DEFAULT_MODEL_PATH
from grids import line
from support import box, error_of, layer, run

SAVED = ROOT / "tests" / "data" / "failure_model_format_1.json"
SAVED_WITH_RATE = SAVED.with_name("failure_model_format_2.json")


def records(seed=0, count=16_000, noise=0, **more):
    numeric, categories, failures = known_fields(seed, count, noise)
    fields = {
        name: own.tolist() for name, own in {**numeric, **categories, "n_any": failures}.items()
    }
    return {
        "INPUT": layer(**fields, **more),
        "FAILURES_FIELD": "n_any",
        "NUMERIC_FIELDS": list(numeric),
        "CATEGORY_FIELDS": [*categories, *more],
    }


def test_a_known_model_is_found_among_noise_and_saved(tmp_path):
    given = records(noise=15)
    result = run(
        "fitfailures",
        **given,
        FITTED_MODEL=tmp_path / "m.json",
        FACTORS="memory:",
        REPORT=tmp_path / "r.html",
    )
    rows, out = result.rows(), result.outputs
    assert {row["factor"] for row in result.rows("FACTORS") if row["coef"]} == {
        "age",
        "dn",
        "length_m",
        "s",
    }
    assert sum(row["prob"] for row in rows) == approx(sum(row["n_any"] for row in rows), rel=0.15)
    assert sum(row["cv_prob"] for row in rows) == approx(
        sum(row["n_any"] for row in rows), rel=0.15
    )
    assert 0.7 < out["CV_AUC"] < out["AUC"]
    assert out["CV_PRECISION"] < 0.1 < 0.2 < out["CV_CAUGHT"]
    assert "Discriminant analysis" in result.report
    again = run("predictfailures", INPUT=given["INPUT"], FITTED_MODEL=tmp_path / "m.json")
    assert again["prob"] == approx([row["prob"] for row in rows], rel=1e-9)
    assert set(again["flag"]) == {None}


def test_with_all_rows_in_the_sample_it_is_statsmodels_fit():
    rng = np.random.default_rng(0)
    x, kind = rng.normal(50, 20, 200), rng.choice(["GG", " gg", "PE", None], 200)
    y = np.argsort(np.argsort(x + 20 * (kind == "PE") + rng.normal(0, 25, 200))) // 100
    source = layer(x=x.tolist(), kind=kind.tolist(), failed=["ja" if own else "nein" for own in y])
    result = run(
        "fitfailures",
        INPUT=source,
        FAILURES_FIELD="failed",
        NUMERIC_FIELDS=["x"],
        CATEGORY_FIELDS=["kind"],
        ALPHA=1,
        SAMPLES=2,
        FACTORS="memory:",
        FITS="memory:",
    )
    theirs = sm.Logit(
        y,
        np.column_stack([np.ones(200), x, kind == "PE", [own is None for own in kind]]).astype(
            float
        ),
    ).fit(disp=0)
    terms = sorted(result.rows("FACTORS"), key=lambda row: (row["factor"] != "x", row["level"]))
    for ours, own in (("coef", theirs.params), ("std_error", theirs.bse), ("p", theirs.pvalues)):
        assert [row[ours] for row in terms] == approx(own[1:], rel=1e-4)
    assert result["score"] == approx(theirs.predict(), abs=1e-6)
    assert result["prob"] == approx(result["score"])
    assert result.rows("FITS")[0]["lr_chi2"] == approx(theirs.llr)


def test_cross_validation_exposes_a_fit_to_noise():
    rng = np.random.default_rng(1)
    fields = {f"x{n}": rng.normal(size=600).tolist() for n in range(20)}
    source = layer(**fields, n=[int(n < 40) for n in range(600)])
    result = run(
        "fitfailures",
        INPUT=source,
        FAILURES_FIELD="n",
        NUMERIC_FIELDS=list(fields),
        ALPHA=1,
        SAMPLES=5,
    )
    assert result.outputs["AUC"] > 0.65 > 0.58 > result.outputs["CV_AUC"]
    assert "40 failed sections are few" in result.warnings


def test_a_category_without_failures_gets_a_small_chance_and_a_warning():
    failures = known_fields(0, 8000, 0)[2]
    material = ["PE" if n % 4 == 0 and not own else "GG" for n, own in enumerate(failures)]
    result = run("fitfailures", **records(count=8000, material=material), FOLDS=0, SAMPLES=10)
    chance = {
        kind: np.mean([p for p, own in zip(result["prob"], material) if own == kind])
        for kind in ("PE", "GG")
    }
    assert 1e-5 < chance["PE"] < chance["GG"] / 10
    assert "have no failure: “PE”" in result.warnings
    assert result.outputs["CV_AUC"] is None


def test_the_sources_own_options_and_the_seed():
    given = {
        **records(count=5000),
        "FOLDS": 0,
        "SAMPLES": 6,
        "FINAL": 1,
        "CASES": 1,
        "FITS": "memory:",
    }
    result = run("fitfailures", **given)
    best = max(row["hit_rate"] - row["false_rate"] for row in result.rows("FITS"))
    assert result.outputs["HIT_RATE"] - result.outputs["FALSE_ALARM_RATE"] == approx(best)
    assert (
        run("fitfailures", **given)["prob"]
        == result["prob"]
        != run("fitfailures", **given, SEED=2)["prob"]
    )


def test_what_cannot_be_fitted():
    assert "a model needs at least 10" in error_of("fitfailures", **records(count=200))
    assert "cannot explain itself" in error_of(
        "fitfailures", **{**records(count=200), "NUMERIC_FIELDS": ["n_any"]}
    )
    assert "at most 50 can be fitted" in error_of(
        "fitfailures", **records(count=200, street=list(map(str, range(200))))
    )


def test_gaps_and_constants():
    ages = [None, *np.random.default_rng(0).uniform(0, 90, 299).tolist()]
    source = layer(
        age=ages,
        same=[1] * 300,
        n=[0, None, *(int(age > 60 and n % 2) for n, age in enumerate(ages[2:]))],
    )
    result = run(
        "fitfailures", INPUT=source, FAILURES_FIELD="n", NUMERIC_FIELDS=["age", "same"], SAMPLES=3
    )
    assert result["prob"][0] is None
    assert (result["prob"][1] > 0, result["residual"][1]) == (True, None)
    assert "“same” was left out" in result.warnings


def chance(age, material=0.0, trees=0):
    return 1 / (1 + math.exp(-(-2 + 0.03 * age + material + 0.5 * trees - 3.5528)))


def pipes():
    return layer(
        [
            line((0, 100 * n), (metres, 100 * n))
            for n, metres in enumerate((400, 100, 50, 100, 100))
        ],
        AGE=[80, 60, 20, 95, 50],
        material=["GG", "gg", "GGG 1", "ggg-1", "AZ"],
        trees=[0, 0, 0, 0, 0],
        consequence=[5, 1, 1, None, 1],
    )


def test_a_model_of_format_1_in_a_later_year_with_works_and_a_budget(tmp_path):
    works = {"WORKS": layer([box(0, 102, 9, 109)]), "WORKS_FIELD": "trees", "WORKS_DISTANCE": 3}
    result = run(
        "predictfailures",
        INPUT=pipes(),
        FITTED_MODEL=SAVED,
        YEARS_AHEAD=10,
        BUDGET_KM=0.47,
        **works,
        REPORT=tmp_path / "r.html",
    )
    assert result["prob"] == [
        approx(chance(90, 1)),
        approx(chance(70, 1, 1)),
        approx(chance(30)),
        approx(chance(105)),
        None,
    ]
    assert result["delta"][1] == approx(chance(70, 1, 1) - chance(60, 1))
    assert result["flag"] == [None, None, None, "extrapolated", "unseen"]
    assert result["prob_class"] == [4, 4, 1, 3, None]
    assert result["insp_rank"] == [1, 2, 3, None, None]
    assert result["inspect"] == [1, 0, 1, None, None]
    assert "“AZ” (1×)" in result.warnings
    assert "Two sections could not be ranked" in result.report


def test_years_ahead_are_not_added_to_a_year_laid():
    source = layer(age=[1960], material=["GG"], trees=[0])
    error = error_of("predictfailures", INPUT=source, FITTED_MODEL=SAVED, YEARS_AHEAD=10)
    assert "holds years, not ages" in error


def test_the_probability_serves_as_health():
    source = layer(age=[80], material=["GG"], trees=[0], expo_1=[1.0])
    predicted = run("predictfailures", INPUT=source, FITTED_MODEL=SAVED)
    assert run("riskindex", INPUT=predicted.layer(), HEALTH_FIELD="prob")["risk_1"] == approx(
        [0.75 + 0.25 * chance(80, 1)]
    )


def test_a_change_that_the_model_ignores_and_wrong_files(tmp_path):
    works = {"WORKS": layer([box(0, 0, 9, 9)]), "WORKS_FIELD": "consequence"}
    assert (
        "has no effect"
        in run("predictfailures", INPUT=pipes(), FITTED_MODEL=SAVED, **works).warnings
    )
    assert "no field “trees”" in error_of(
        "predictfailures", INPUT=layer(age=[1], material=["GG"]), FITTED_MODEL=SAVED
    )
    assert "not a failure model" in error_of(
        "predictfailures", INPUT=pipes(), FITTED_MODEL=DEFAULT_MODEL_PATH
    )
    (newer := tmp_path / "m.json").write_text(
        SAVED.read_text().replace('"format_version": 1', '"format_version": 3'), "utf-16"
    )
    assert "format version 3" in error_of("predictfailures", INPUT=pipes(), FITTED_MODEL=newer)


JSON = st.recursive(
    st.none() | st.floats() | st.integers() | st.text(max_size=3),
    lambda own: st.lists(own, max_size=3),
    max_leaves=4,
)


@given(st.data())
def test_any_change_of_the_file_gives_a_model_or_our_own_error(tmp_path_factory, data):
    node = content = json.loads(data.draw(st.sampled_from([SAVED, SAVED_WITH_RATE])).read_text())
    while True:
        key = data.draw(st.sampled_from(list(node) if isinstance(node, dict) else range(len(node))))
        if not (isinstance(node[key], (dict, list)) and node[key]) or data.draw(st.booleans()):
            break
        node = node[key]
    node[key] = data.draw(JSON)
    (path := tmp_path_factory.getbasetemp() / "changed.json").write_text(json.dumps(content))
    try:
        loaded = load_failure_model(str(path))
    except ModelError as error:
        assert error.problems
    else:
        save_failure_model(loaded, path)
        assert load_failure_model(str(path)) == loaded
