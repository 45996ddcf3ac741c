"""`calibrate` on simulated events, against the truth and against statsmodels."""

import math
from dataclasses import replace

import numpy as np
import pytest
import statsmodels.api as sm
from pytest import approx
from scipy.stats import chi2

from gridrisk.core.calibration.likelihood import WetStations, fit_threshold, is_flatter
from gridrisk.core.errors import InputError
from gridrisk.core.planning import CalibrationSettings, calibrate
from gridrisk.core.risk import default_model
from gridrisk.core.risk.damage import LogisticCurve, StepCurve


def chance(depth, velocity, threshold, b=3):
    """The published curve, written out."""
    return 1 / (1 + (threshold / (depth + velocity**2 / (2 * 9.81))) ** b)


def event(seed, count, threshold, b=3):
    rng = np.random.default_rng(seed)
    depth, velocity = rng.lognormal(-1.2, 0.9, count), rng.uniform(0, 1.5, count)
    failed = rng.random(count) < chance(depth, velocity, threshold, b)
    return {"depth": depth, "velocity": velocity, "failed": failed}


def observations(seen):
    head = seen["depth"] + seen["velocity"] ** 2 / (2 * 9.81)
    return WetStations(np.log(head), seen["failed"], 3.0)


def with_curve(curve):
    model = default_model()
    return CalibrationSettings(replace(model, exposure=replace(model.exposure, curve=curve)))


@pytest.mark.parametrize("seed", range(4))
def test_it_agrees_with_statsmodels(seed):
    seen = event(seed, 120, 0.45)
    found = calibrate(seen).totals
    offset, family = 3 * observations(seen).level, sm.families.Binomial()
    fit = sm.GLM(seen["failed"] * 1.0, np.ones(120), family, offset=offset).fit(tol=1e-12)
    assert found.best_m == approx(math.exp(-fit.params[0] / 3), rel=1e-8)
    assert (found.wet, found.failed) == (120, seen["failed"].sum())
    for limit_m in (found.low_m, found.high_m):
        there = fit.model.loglike(np.array([-3 * math.log(limit_m)]))
        assert 2 * (fit.llf - there) == approx(chi2.ppf(0.95, 1), rel=1e-6)
    assert found.low_m < found.best_m < found.high_m


@pytest.mark.parametrize(("count", "threshold"), [(15, 0.3), (60, 0.5), (60, 1.5), (400, 0.2)])
def test_the_limits_cover_the_truth_in_about_95_per_cent_of_events(count, threshold):
    fits = [fit_threshold(observations(event(seed, count, threshold))) for seed in range(500)]
    assert 0.93 <= np.mean([own.low_m < threshold < own.high_m for own in fits]) <= 0.98


def test_it_recovers_the_threshold_under_another_curve():
    rng = np.random.default_rng(1)
    depth, velocity = rng.lognormal(-1, 1, 8000), rng.uniform(0, 2, 8000)
    impact = (depth / 0.4) ** 1.5 * (1 + 0.8 * velocity**2 / (9.81 * depth))
    failed = rng.random(8000) < 1 / (1 + (2 / impact) ** 2)
    settings = with_curve(LogisticCurve(a=2, b=2, alpha=1.5, beta=0.8))
    result = calibrate({"depth": depth, "velocity": velocity, "failed": failed}, settings)
    assert result.totals.best_m == approx(0.4, rel=0.03)
    assert result.remarks.warnings == []


def test_a_type_gets_its_own_threshold_only_where_the_data_bear_it():
    types = np.repeat(["Kompaktstation", "begehbar", "Turm", "Mast", None], [600, 600, 6, 6, 300])
    truth = np.select([types == "Kompaktstation", types == "Mast"], [0.15, 2.5], 0.5)
    seen = {**event(2, len(types), truth), "Bauart": types}
    result = calibrate(seen)
    new = {own.name: own.threshold_m for own in result.model.exposure.station_types}
    assert [new["compact"], new["walk_in"]] == approx([0.15, 0.5], rel=0.1)
    assert (new["tower"], new["pole"]) == (0.3, 2.5)
    groups = result.groups
    assert groups["wet"].tolist() == [1512, 600, 600, 6, 6, 300]
    assert groups["n_failed"][1] == seen["failed"][:600].sum()
    assert groups["hw_now"][1:].tolist() == [0.3, 0.3, 0.3, 2.5, 0.3]
    assert groups["hw_new"][1:5].tolist() == list(new.values())
    alone = fit_threshold(observations(seen)[types == "Kompaktstation"])
    found = [groups[name][1] for name in ("hw_low", "hw_fit", "hw_high")]
    assert found == approx([alone.low_m, alone.best_m, alone.high_m])
    assert np.isnan(groups["hw_fit"][3:5]).all()

    stations, water = result.stations, (seen["depth"], seen["velocity"])
    assert stations["hw_new"][[0, 600]].tolist() == [new["compact"], new["walk_in"]]
    assert stations["p_new"] == approx(chance(*water, stations["hw_new"]))
    assert stations["p_now"] == approx(chance(*water, np.where(types == "Mast", 2.5, 0.3)))
    errors = [np.mean((stations[name] - seen["failed"]) ** 2) for name in ("p_now", "p_cv")]
    assert [result.comparison.present, result.comparison.calibrated] == approx(errors)
    assert result.comparison.is_better


def test_types_that_do_not_differ_share_one_threshold():
    types = np.repeat(["Kompaktstation", "begehbar"], 200)
    result = calibrate({**event(3, 400, 0.5), "Bauart": types})
    assert set(result.stations["hw_new"]) == {round(result.totals.best_m, 3)}


def test_a_left_out_chance_comes_from_a_fit_without_that_station():
    """Each fold has one failure and three survivals, so all others leave the same quarter."""
    result = calibrate({"depth": [0.2] * 40, "failed": [1, 0, 0, 0] * 10})
    assert result.stations["p_cv"] == approx([0.25] * 40)
    # With five failures, a fold that holds one leaves too few, and the present 30 cm stay.
    result = calibrate({"depth": [0.2] * 40, "failed": [1] * 5 + [0] * 35})
    assert result.stations["p_cv"][:5] == approx([chance(0.2, 0, 0.3)] * 5)


def test_the_right_model_is_not_called_worse_than_its_calibration():
    better = [calibrate(event(seed, 80, 0.3)).comparison.is_better for seed in range(20)]
    assert sum(better) <= 1


def test_perfect_separation_gives_a_range_that_holds_the_gap_and_changes_nothing():
    result = calibrate({"depth": [0.05] * 30 + [1.5] * 30, "failed": [0] * 30 + [1] * 30})
    assert math.isnan(result.totals.best_m) and not result.is_changed
    assert (result.totals.low_m, result.totals.high_m) == approx((0.05, 1.5))
    assert result.model == default_model()


def test_without_a_failure_there_is_only_a_lower_limit():
    """Ten stations all hold with the chance exp(-3.84 / 2) at that threshold."""
    found = calibrate({"depth": [0.4] * 10, "failed": [0] * 10})
    holds = math.exp(-chi2.ppf(0.95, 1) / 20)
    assert found.totals.low_m == approx(0.4 * (holds / (1 - holds)) ** (1 / 3))
    assert found.totals.high_m == math.inf and np.isnan(found.groups["hw_high"][0])


def test_few_failures_give_no_number():
    seen = {"depth": [0.3] * 20, "failed": [1] * 4 + [0] * 16}
    found = calibrate(seen).totals
    assert math.isnan(found.best_m) and found.low_m < 0.3 * 4 ** (1 / 3) < found.high_m < 1


def test_dry_and_unknown_stations_are_left_out_and_said():
    seen = {name: own.tolist() for name, own in event(4, 80, 0.4).items()}
    more = {"depth": [0, 0, None, 0.5], "velocity": [0] * 4, "failed": [True, False, True, None]}
    result = calibrate({name: seen[name] + more[name] for name in seen})
    assert result.totals == calibrate(seen).totals
    assert sorted(result.stations.notes) == [80, 82, 83]
    said = " ".join(result.remarks.warnings)
    assert "One station failed on dry ground" in said and "Two stations lack" in said
    assert np.isnan(result.stations["p_new"][82]) and result.stations["p_new"][81] == 0


def test_a_flatter_curve_than_the_models_is_noticed_and_the_right_one_seldom():
    def noticed(b):
        found = []
        for seed in range(100):
            seen = observations(event(seed, 150, 0.4, b))
            found.append(is_flatter(seen, np.full(150, math.log(fit_threshold(seen).best_m))))
        return np.mean(found)

    assert noticed(3) < 0.08 and noticed(1.2) > 0.9


@pytest.mark.parametrize(
    ("stations", "settings", "said"),
    [
        ({"depth": [30, 45, 80], "failed": [0, 1, 1]}, None, "look like centimetres"),
        ({"depth": [0, 0], "failed": [0, 1]}, None, "both water and a known outcome"),
        ({"depth": [0.3], "failed": [1]}, with_curve(StepCurve()), "smooth damage curve"),
        ({"failed": [1]}, None, "lacks the fields"),
    ],
)
def test_what_cannot_be_calibrated_is_refused(stations, settings, said):
    with pytest.raises(InputError, match=said):
        calibrate(stations, settings)
