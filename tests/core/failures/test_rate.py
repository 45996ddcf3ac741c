"""The rate of failures against statsmodels, scipy and synthetic networks with a known truth."""

import numpy as np
import pytest
import statsmodels.api as sm
from failure_networks import NOISE, network, quick_fit
from pytest import approx
from scipy.stats import binom, nbinom, poisson
from statsmodels.stats.proportion import proportion_confint

from gridrisk.core.failures import poisson as regression
from gridrisk.core.failures.inspection import share_range
from gridrisk.core.failures.model_file import load_failure_model, save_failure_model
from gridrisk.core.failures.performance import capture_curve
from gridrisk.core.failures.poisson import Counted
from gridrisk.core.failures.prediction import predict_failures
from gridrisk.core.failures.rate import chance_of_any, is_the_length
from gridrisk.core.failures.settings import PredictionSettings


def regression_data(counted):
    rng = np.random.default_rng(0)
    x = sm.add_constant(rng.normal(size=(2000, 3)))
    offset = np.log(rng.uniform(0.01, 3, 2000))
    y = rng.poisson(np.exp(x @ [-1, 0.6, -0.3, 0] + offset)).astype(float)
    return x, y if counted is Counted.FAILURES else np.minimum(y, 1), offset


@pytest.mark.parametrize(
    ("counted", "family"),
    [
        (Counted.FAILURES, sm.families.Poisson()),
        (Counted.SECTIONS, sm.families.Binomial(sm.families.links.CLogLog())),
    ],
)
def test_the_regression_is_that_of_statsmodels(counted, family):
    x, y, offset = regression_data(counted)
    ours = regression.fit(x, y, offset, counted, penalty=np.zeros(4))
    theirs = sm.GLM(y, x, family, offset=offset).fit(tol=1e-12)
    assert ours.beta == approx(theirs.params, abs=1e-6)
    assert np.sqrt(np.diag(ours.covariance)) == approx(theirs.bse, rel=0.05)
    noise = np.arange(4) == 3
    assert ours.p_value(noise) == approx(theirs.pvalues[3], abs=0.03)
    smaller = sm.GLM(y, x[:, :3], family, offset=offset).fit()
    assert ours.without(noise).beta == approx([*smaller.params, 0], abs=2e-3)


def test_the_chance_of_any_failure_is_that_of_scipys_laws():
    mean = np.array([0.001, 0.4, 3])
    assert chance_of_any(mean, 0) == approx(poisson.sf(0, mean))
    assert chance_of_any(mean, 0.5) == approx(nbinom.sf(0, 2, 2 / (2 + mean)))
    assert chance_of_any(mean, -0.25) == approx(binom.sf(0, 4, mean / 4))
    assert chance_of_any(mean, -1) == approx([0.001, 0.4, 1])


def test_the_range_is_wilsons_for_the_recorded_and_the_coming_failures_together():
    """With 400 of each, the variance is twice that of 400, and so that of 200."""
    expected = np.full(1000, 0.4)
    limits = share_range(expected, expected, np.arange(1000) < 100, recorded=400)
    assert limits == approx(proportion_confint(20, 200, method="wilson"))
    assert share_range(expected, expected, np.zeros(1000, dtype=bool), 400) == (0, 0)
    assert share_range(expected, expected, np.ones(1000, dtype=bool), 400) == (1, 1)


def test_the_length_is_known_in_any_unit_but_not_taken_for_a_steady_factor():
    length_m = np.array([49.8, 50.2, 50, 51.3])
    assert is_the_length(length_m / 1000, length_m)
    assert not is_the_length(np.array([1950.0, 1962, 1948, 1971]), length_m)


@pytest.mark.parametrize("yes_no", [False, True])
def test_a_known_rate_is_recovered(yes_no):
    known = network(0, 20_000, frailty=0 if yes_no else 0.7, yes_no=yes_no)
    table = known.table(numeric=["age", *NOISE[:2]])
    fitted = quick_fit(table, alpha=0.01)
    rate = fitted.model.rate
    assert (rate.factor_names, rate.length_power) == (["age", "material"], 1)
    assert rate.numeric[0].trend == approx(0.02, rel=0.1)
    assert rate.clustering == approx(0 if yes_no else 0.7, abs=0.15)
    result = predict_failures(table, fitted.model).sections
    assert result["prob"] == approx(known.chance, rel=0.2)
    assert result["exp_fail"] == approx(known.chance if yes_no else known.mean, rel=0.2)
    assert result["rate_100m"] == approx(100 * known.mean / known.columns["length_m"], rel=0.2)
    assert not fitted.remarks.warnings


# Each has how the network is made, how it is given to the fit, and the fit's settings.
CASES = {
    "stubs": ({}, {}, {}),
    "length among the factors": ({}, {"numeric": ["age", "length_m"]}, {}),
    "a peak in middle age": ({"hump": True}, {}, {}),
    "a cause left out": ({}, {"categories": []}, {}),
    "few failures and noise": ({"level": 0.005}, {"numeric": ["age", *NOISE]}, {"alpha": 1}),
    "nothing but noise": ({"level": 0.01}, {"numeric": NOISE, "categories": []}, {"alpha": 1}),
    "failures whatever the length": ({"power": 0}, {}, {}),
    "yes and no": ({"yes_no": True}, {}, {}),
}


@pytest.mark.parametrize("case", CASES)
def test_the_claimed_share_comes_true(case):
    """For a tenth of the length. With a range that holds 19 times in 20, one in ten may miss."""
    made, given, settings = CASES[case]
    claimed, true, held = [], [], []
    for seed in range(10):
        known = network(seed, 2000, **made)
        table = known.table(**given)
        budget = PredictionSettings(budget_km=known.columns["length_m"].sum() / 10_000)
        result = predict_failures(table, quick_fit(table, **settings).model, settings=budget)
        listed = result.sections["inspect"] == 1
        low, high = result.totals.share_range
        claimed.append(result.totals.inspected_share)
        counted = known.chance if made.get("yes_no") else known.mean
        true.append(counted[listed].sum() / counted.sum())
        held.append(low <= known.later[listed].sum() / known.later.sum() <= high)
        first = result.sections["insp_rank"] <= 100
        assert np.mean(known.columns["length_m"][first] < 3) < 0.5  # A third of all are stubs.
    assert np.mean(claimed) == approx(np.mean(true), rel=0.15)
    assert sum(held) >= 9


def test_the_claim_for_assets_without_a_length_allows_for_a_fit_to_noise():
    """No list can hold more than its tenth of the failures, though `prob` promises far more."""
    claimed, promised = [], []
    for seed in range(8):
        known = network(seed, 1000, level=0.01, power=0)
        table = known.table(numeric=NOISE, categories=[], without=["length_m"])
        model = quick_fit(table, alpha=1).model
        result = predict_failures(table, model, settings=PredictionSettings(budget_count=100))
        chance = result.sections["prob"]
        claimed.append(result.totals.inspected_share)
        promised.append(chance @ result.sections["inspect"] / chance.sum())
    assert np.mean(claimed) == approx(0.1, abs=0.03)
    assert np.mean(promised) > 0.2


def test_the_length_as_a_factor_changes_the_score_but_not_the_rate():
    known = network(1)
    known.columns["Shape_Length"] = np.round(known.columns["length_m"] / 1000, 3)
    without = quick_fit(known.table()).sections
    given = quick_fit(known.table(numeric=["age", "Shape_Length"])).sections
    assert given["prob"] == approx(without["prob"])
    assert given["score"] != approx(without["score"], abs=0.05)


def test_a_cause_that_the_lengths_hide_from_the_score_is_found():
    """Sections of cast iron fail three times as often a metre, and are a third as long."""
    rng = np.random.default_rng(0)
    iron = np.arange(4000) % 2 == 0
    known = network(0, 4000)
    known.columns.update(
        material=np.where(iron, "GG", "PE"),
        length_m=np.where(iron, 50.0, 150.0),
        n_any=rng.poisson(0.2, 4000),
    )
    model = quick_fit(known.table(numeric=[]), samples=5).model
    assert "material" not in model.factor_names
    rate = predict_failures(known.table(), model).sections
    assert rate["exp_fail"] == approx(np.full(4000, 0.2), rel=0.15)


def test_a_factor_of_0_and_1_is_kept_if_one_side_has_no_failure():
    known = network(0)
    lined = np.arange(3000) % 5 == 0
    known.columns.update(lined=1.0 * lined, n_any=known.columns["n_any"] * ~lined)
    chance = quick_fit(known.table(numeric=["age", "lined"])).sections["prob"]
    assert 0 < chance[lined].mean() < chance[~lined].mean() / 10


def test_records_that_do_not_follow_the_length_get_a_warning():
    fitted = quick_fit(network(0, power=0).table())
    assert fitted.model.rate.length_power == approx(0, abs=0.05)
    assert "twice the length has 1.0 times the failures" in fitted.remarks.warnings[0]


def test_held_out_probabilities_follow_the_length_too():
    known = network(2)
    sections = quick_fit(known.table(), folds=5).sections
    stubs = known.columns["length_m"] < 3
    assert sections["cv_prob"][stubs].sum() == approx(known.mean[stubs].sum(), rel=0.25)
    assert sections["cv_prob"].sum() == approx((known.columns["n_any"] > 0).sum(), rel=0.05)
    assert sections["cv_prob"] != approx(sections["prob"], rel=0.01)


def test_a_section_without_a_length_has_a_score_and_no_probability():
    known = network(0)
    known.columns["length_m"][:2] = np.nan, 0
    fitted = quick_fit(known.table())
    for sections in (fitted.sections, predict_failures(known.table(), fitted.model).sections):
        assert np.isnan(sections["prob"][:3]).tolist() == [True, True, False]
        assert not np.isnan(sections["score"]).any()
        assert "The length is unknown or 0" in sections.notes[1][0]
    assert "Two sections have no length" in fitted.remarks.warnings[0]


def test_with_hardly_any_lengths_all_sections_count_alike():
    known = network(0)
    known.columns["length_m"][5:] = np.nan
    fitted = quick_fit(known.table())
    assert not fitted.model.knows_lengths
    assert "Too few sections have a length" in fitted.remarks.warnings[0]


def test_the_curve_of_the_report_leaves_out_what_the_fit_left_out():
    """Sections that lack a dropped factor get a probability, but took no part."""
    known = network(0)
    known.columns["noise0"][:1000] = np.nan
    known.columns["n_any"][:1000] = 5
    fitted = quick_fit(known.table(numeric=["age", "noise0"]), alpha=0.001)
    assert not np.isnan(fitted.sections["prob"]).any()
    rest = slice(1000, None)
    order = np.argsort(-fitted.density[rest])
    length_m, failures = (known.columns[name][rest][order] for name in ("length_m", "n_any"))
    expected = np.interp(
        0.1, length_m.cumsum() / length_m.sum(), failures.cumsum() / failures.sum()
    )
    curve = capture_curve(fitted.density, fitted.failures, fitted.length_m)
    assert np.interp(0.1, *curve) == approx(expected)
    assert fitted.totals.fitted.caught_in_top_tenth == approx(expected)


@pytest.mark.parametrize("without", [(), ("length_m",)])
def test_a_fitted_model_is_saved_whole(tmp_path, without):
    model = quick_fit(network(0, hump=True).table(without=without)).model
    save_failure_model(model, tmp_path / "m.json")
    assert load_failure_model(str(tmp_path / "m.json")) == model
