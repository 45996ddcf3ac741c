"""Every result field of `fitfailures`, in closed form or by statsmodels, on synthetic records."""

import itertools
import re

import numpy as np
import pytest
import statsmodels.api as sm
from pytest import approx
from scipy.special import expit
from scipy.stats import chi2, chi2_contingency, norm

from support import layer, run

# Of 30 failed sections, 21 lie in wet soil, and of 90 intact ones, 36. A sample has all that failed
# and 30 of the others. With one factor of two values, its fit is the share of failed ones in each.
FAILED = np.repeat([1, 1, 0, 0], [21, 9, 36, 54])
WET = np.repeat([1, 0, 1, 0], [21, 9, 36, 54])
SAMPLES = 12


def fit_soil(**parameters):
    sections = layer(
        wet=WET.tolist(),
        failures=(FAILED * (1 + WET)).tolist(),  # Twice in wet soil.
        length_m=np.where(WET, 100.0, 150.0).tolist(),
    )
    return run(
        "fitfailures",
        FAILURES_FIELD="failures",
        NUMERIC_FIELDS=["wet"],
        SAMPLES=SAMPLES,
        FOLDS=0,
        FACTORS="memory:",
        FITS="memory:",
        **{"INPUT": sections, "ALPHA": 1, **parameters},
    )


def of_fits(result, field):
    return [row[field] for row in result.rows("FITS")]


@pytest.fixture(scope="module")
def soil():
    return fit_soil()


@pytest.fixture(scope="module")
def wet_controls(soil):
    """How many each sample drew: its false alarms, as a fit flags just the wet sections."""
    counts = np.round(30 * np.array(of_fits(soil, "false_own")))
    assert len(set(counts)) > 3
    return counts


def log_odds(wet_controls):
    """In dry soil and in wet soil, for each sample."""
    return np.log([9 / (30 - wet_controls), 21 / wet_controls])


def likelihood_ratio(wet_controls):
    tables = ([[21, 9], [count, 30 - count]] for count in wet_controls)
    return np.array([chi2_contingency(own, False, "log-likelihood")[0] for own in tables])


def test_the_table_of_single_fits(soil, wet_controls):
    assert of_fits(soil, "sample") == list(range(1, SAMPLES + 1))
    alike = {
        "rows": 60,
        "pool": 90,
        "factors": "wet",
        "hit_own": 21 / 30,
        "hit_rate": 21 / 30,
        "false_rate": 36 / 90,
    }
    for row in soil.rows("FITS"):
        assert {field: row[field] for field in alike} == approx(alike)
    statistic = likelihood_ratio(wet_controls)
    cox_snell = 1 - np.exp(-statistic / 60)
    assert of_fits(soil, "lr_chi2") == approx(statistic)
    assert of_fits(soil, "cox_snell") == approx(cox_snell)
    assert of_fits(soil, "nagelkerke") == approx(cox_snell / 0.75)  # Its most, if half have failed.


def test_the_model_is_the_mean_of_the_fits(soil, wet_controls):
    single = log_odds(wet_controls)[WET]
    score = expit(single.mean(axis=1))
    assert soil["score"] == approx(score)
    assert soil["score_min"] == approx(expit(single.min(axis=1)))
    assert soil["score_max"] == approx(expit(single.max(axis=1)))
    assert soil["residual"] == approx(FAILED - score)
    assert soil["rank"] == np.where(WET, 1, 21 + 36 + 1).tolist()


def test_without_lengths_prob_undoes_the_sampling(wet_controls):
    single = log_odds(wet_controls)[WET]
    result = fit_soil(INPUT=layer(wet=WET.tolist(), failures=FAILED.tolist()))
    assert result["prob"] == approx(expit(single.mean(axis=1) + np.log(30 / 90)))


def test_the_votes_are_the_fits_with_a_score_over_the_cut_off(soil, wet_controls):
    assert soil["votes"] == (SAMPLES * WET).tolist()
    votes = int(np.sum(21 / (21 + wet_controls) > 0.63))
    assert 0 < votes < SAMPLES
    assert fit_soil(CUTOFF=0.63)["votes"] == (votes * WET).tolist()


def test_the_table_of_factors(soil, wet_controls):
    dry, wet = log_odds(wet_controls)
    coefficient = np.mean(wet - dry)
    # Woolf's standard error of a log odds ratio.
    error = np.mean(np.sqrt(1 / 21 + 1 / 9 + 1 / wet_controls + 1 / (30 - wet_controls)))
    expected = {
        "selected": 1,
        "coef": coefficient,
        "std_error": error,
        "odds_ratio": np.exp(coefficient),
        "odds_min": np.exp(min(wet - dry)),
        "odds_max": np.exp(max(wet - dry)),
        "p": 2 * norm.sf(coefficient / error),
    }
    (row,) = soil.rows("FACTORS")
    assert (row["factor"], row["level"]) == ("wet", None)
    assert {field: row[field] for field in expected} == approx(expected, rel=1e-4)


def test_a_factor_is_selected_by_the_fits_in_which_it_is_significant(wet_controls):
    kept = chi2.sf(likelihood_ratio(wet_controls), 1) <= 0.02
    assert 0 < kept.sum() < SAMPLES
    result = fit_soil(ALPHA=0.02)
    assert [own == "wet" for own in of_fits(result, "factors")] == kept.tolist()
    assert result.rows("FACTORS")[0]["selected"] == approx(kept.mean())


def test_the_figures_of_the_model(soil):
    expected = {
        "HIT_RATE": 21 / 30,
        "FALSE_ALARM_RATE": 36 / 90,
        "PRECISION": 21 / (21 + 36),
        "AUC": (21 * 54 + (21 * 36 + 9 * 54) / 2) / (30 * 90),
        # A tenth of 15,150 m, out of the 5,700 m in wet soil, which have 42 of the 51 failures.
        "CAUGHT": 1515 / 5700 * 42 / 51,
    }
    assert {name: soil.outputs[name] for name in expected} == approx(expected)


def test_a_category_is_named_with_its_reference_which_is_the_commonest():
    labels = np.where(WET, "wet", "dry")
    result = run(
        "fitfailures",
        INPUT=layer(soil=labels.tolist(), failed=FAILED.tolist()),
        FAILURES_FIELD="failed",
        CATEGORY_FIELDS=["soil"],
        ALPHA=1,
        SAMPLES=1,
        FOLDS=0,
        FACTORS="memory:",
        FITS="memory:",
    )
    (row,) = result.rows("FACTORS")
    wet_controls = 30 * of_fits(result, "false_own")[0]
    assert (row["factor"], row["level"]) == ("soil", "wet / dry")
    assert row["odds_ratio"] == approx(21 / wet_controls / (9 / (30 - wet_controls)))


def fit_ages(ages, failed, **parameters):
    """As many failed sections as intact ones, so that a sample holds all."""
    return run(
        "fitfailures",
        INPUT=layer(age=ages.tolist(), failed=failed.tolist()),
        FAILURES_FIELD="failed",
        NUMERIC_FIELDS=["age"],
        ALPHA=1,
        SAMPLES=1,
        **parameters,
    )


def by_statsmodels(ages, failed, without=()):
    x = sm.add_constant(ages)
    rows = np.setdiff1d(range(len(ages)), without)
    return sm.Logit(failed[rows], x[rows]).fit(disp=0).predict(x)


def test_hosmer_and_lemeshows_test_by_tenths_of_the_score():
    failed = np.repeat([1, 0], 50)
    ages = np.random.default_rng(3).normal(50 + 15 * failed, 15)
    score = by_statsmodels(ages, failed)
    tenths = np.argsort(score).reshape(10, 10)
    observed, expected = failed[tenths].sum(axis=1), score[tenths].sum(axis=1)
    statistic = np.sum((observed - expected) ** 2 * (1 / expected + 1 / (10 - expected)))
    result = fit_ages(ages, failed, FOLDS=0, FITS="memory:")
    assert of_fits(result, "hl_p") == approx([chi2.sf(statistic, 8)], rel=1e-4)


def test_cross_validation_scores_each_section_by_a_fit_without_it():
    """Each of the ten folds is one failed and one intact section; which two is left to chance."""
    failed = np.repeat([1, 0], 10)
    ages = np.array(
        [31, 44, 52, 55, 58, 63, 69, 74, 80, 97, 12, 20, 27, 35, 41, 47, 53, 60, 66, 85.0]
    )
    result = fit_ages(ages, failed, FOLDS=10)
    held_out = np.array(result["cv_prob"])
    folds = [
        pair
        for pair in map(list, itertools.product(range(10), range(10, 20)))
        if held_out[pair] == approx(by_statsmodels(ages, failed, without=pair)[pair], abs=1e-6)
    ]
    assert sorted(np.ravel(folds)) == list(range(20))

    flagged = held_out > 0.5
    expected = {
        "CV_HIT_RATE": flagged[:10].mean(),
        "CV_FALSE_ALARM_RATE": flagged[10:].mean(),
        "CV_PRECISION": failed[flagged].mean(),
        "CV_AUC": np.mean(held_out[:10, None] > held_out[10:]),
        "CV_CAUGHT": failed[np.argsort(held_out)[-2:]].sum() / 10,
    }
    assert {name: result.outputs[name] for name in expected} == approx(expected)


def test_the_report_compares_with_all_sections_and_with_the_typical_rate(tmp_path):
    report = fit_soil(REPORT=tmp_path / "fit.html").report
    assert f"{100 * 21 / 57:.0f} % have failed, against {100 * 30 / 120:.0f} % of all." in report
    table = report.partition("Times the typical rate")[2].partition("</table>")[0]
    dry, wet = map(float, re.findall(r">([\d.]+)</td>\s*</tr>", table))
    assert dry == 1
    # The prior draws the ratio of the recorded failures per metre a little towards 1.
    assert 0.9 < wet / ((42 / 5700) / (9 / 9450)) < 1


def test_the_report_says_on_how_many_failed_sections_a_ratio_rests(tmp_path):
    sections = layer(
        soil=np.where(WET, "wet", "dry").tolist(),
        n=(FAILED * (1 + WET)).tolist(),
        length_m=[100.0] * len(WET),
    )
    result = run(
        "fitfailures",
        INPUT=sections,
        FAILURES_FIELD="n",
        CATEGORY_FIELDS=["soil"],
        SAMPLES=SAMPLES,
        FOLDS=0,
        REPORT=tmp_path / "fit.html",
    )
    table = result.report.partition("Failed sections</th>")[2].partition("</table>")[0]
    assert re.findall(r">(dry|wet)<.*?>(\d+)</td>\s*</tr>", table) == [("dry", "9"), ("wet", "21")]
