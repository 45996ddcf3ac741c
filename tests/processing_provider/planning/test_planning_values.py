"""Every result field of `annualloss`, `protect` and `sensitivity`, worked by hand."""

import numpy as np
import pytest
from pytest import approx

from support import layer, run

# By the trapezoid rule over 1/20 and 1/200, with the loss of the rarer flood holding beyond it.
PERIODS, WEIGHTS = "20,200", np.array([0.045 / 2, 0.045 / 2 + 0.005])


def columns(result, output):
    rows = result.rows(output)
    return {field: [row[field] for row in rows] for field in rows[0]}


@pytest.mark.parametrize(
    ("field", "total", "on_curve", "of_a_failure"),
    [
        ("p_annual", "FAILURES", "failures", [1, 1]),
        ("yr_repair", "REPAIR_EUR", "repair_eur", [50_000, 17_000]),
        ("yr_cust_h", "CUSTOMER_HOURS", "cust_hours", [48 * 80, 30 * 7]),
        ("yr_mwh", "MWH", "mwh", [48 * 0.11, 30 * 0.4]),
        ("yr_outage", "OUTAGE_EUR", "outage_eur", [48 * 0.11 * 3000, 30 * 0.4 * 5000]),
        ("yr_eur", "TOTAL_EUR", "total_eur", [50_000 + 15_840, 17_000 + 60_000]),
    ],
)
def test_each_yearly_loss_its_total_and_its_curve(field, total, on_curve, of_a_failure):
    exposure = np.array([[0.1, 0.3], [0.6, 0.9]])
    stations = layer(
        expo_1=exposure[0].tolist(),
        expo_2=exposure[1].tolist(),
        customers=[80, 7],
        load_kw=[110.0, 400.0],
        repair_eur=[None, 17_000.0],
        outage_h=[None, 30.0],
        voll=[3000.0, None],
    )
    result = run(
        "annualloss",
        INPUT=stations,
        RETURN_PERIODS=PERIODS,
        COST=50_000,
        OUTAGE_HOURS=48,
        VOLL=5000,
        CURVE="memory:",
    )
    by_scenario = exposure * of_a_failure
    assert result[field] == approx(WEIGHTS @ by_scenario)
    assert result.outputs[total] == approx(sum(WEIGHTS @ by_scenario))
    curve = columns(result, "CURVE")
    assert curve[on_curve] == approx(by_scenario.sum(axis=1))
    assert (curve["years"], curve["p"]) == ([20, 200], approx([0.05, 0.005]))


# Three stations in still water, with a row for each scenario. The first may be raised by 40 cm,
# the second replaced by one with a threshold of 120 cm, and nothing can be done for the third.
DEPTH_M = np.array([[0.3, 0.6, 0.15], [0.7, 1.2, 0.45]])
HEALTH, CRITICALITY = np.array([0.5, 0.9, 0.2]), np.array([0.1, 0.4, 0.8])
FAILURE_EUR = 60_000 + 48 * np.array([0.11, 0.4, 0.05]) * 5000
ANNUITY = (1 - 1.03**-20) / 0.03


def exposure_of(depth_m, threshold_m):
    return depth_m**3 / (depth_m**3 + threshold_m**3)


def risk_of(exposure, health):
    return 0.6 * exposure + 0.2 * health + 0.2 * CRITICALITY


BEFORE = exposure_of(DEPTH_M, 0.3)
AFTER = exposure_of(np.maximum(DEPTH_M - [0.4, 0, 0], 0), np.array([0.3, 1.2, 0.3]))
BENEFIT = WEIGHTS @ (BEFORE - AFTER) * FAILURE_EUR * ANNUITY
COST = np.array([2000, 30_000, 0])


@pytest.fixture(scope="module")
def plan():
    by_scenario = {"depth": DEPTH_M, "veloc": 0 * DEPTH_M, "expo": BEFORE}
    by_scenario["risk"] = risk_of(BEFORE, HEALTH)
    stations = layer(
        **{f"{name}_{n + 1}": own[n].tolist() for name, own in by_scenario.items() for n in (0, 1)},
        hw_used=[0.3] * 3,
        health=HEALTH.tolist(),
        crit=CRITICALITY.tolist(),
        load_kw=[110.0, 400.0, 50.0],
        station_type=["compact", "tower", "walk_in"],
    )
    return run(
        "protect",
        INPUT=stations,
        MEASURE_TABLE=[
            *("plinth", "raise", 40, "compact", 2000),
            *("new", "replace", 120, "tower", 30_000),
        ],
        BUDGET=40_000,
        RETURN_PERIODS=PERIODS,
        COST=60_000,
        OUTAGE_HOURS=48,
        VOLL=5000,
        DISCOUNT=3,
        YEARS=20,
        CURVE="memory:",
    )


def test_the_chance_and_the_loss_before_and_after_the_plan(plan):
    assert plan["measure"] == ["plinth", "new", "none"]
    assert plan["p_before"] == approx(WEIGHTS @ BEFORE)
    assert plan["p_after"] == approx(WEIGHTS @ AFTER)
    assert plan["eur_before"] == approx(WEIGHTS @ BEFORE * FAILURE_EUR)
    assert plan["eur_after"] == approx(WEIGHTS @ AFTER * FAILURE_EUR)


def test_what_the_plan_costs_and_gains(plan):
    assert plan["cost"] == approx(COST)
    assert plan["benefit"] == approx(BENEFIT)
    assert plan["npv"] == approx(BENEFIT - COST)
    totals = {
        "CHOSEN": 2,
        "TOTAL_COST": 32_000,
        "BENEFIT": BENEFIT.sum(),
        "CHECKED_BENEFIT": None,
        "NPV": BENEFIT.sum() - 32_000,
        "GAP": 0,
    }
    assert {name: plan.outputs[name] for name in totals} == approx(totals)


def test_the_curve_takes_first_what_gains_most_for_a_euro(plan):
    curve = columns(plan, "CURVE")
    assert curve["budget"] == [0, 2000, 32_000]
    assert curve["benefit"] == approx([0, BENEFIT[0], BENEFIT.sum()])
    assert curve["npv"] == approx([0, BENEFIT[0] - 2000, BENEFIT.sum() - 32_000])


def test_the_risk_after_the_plan_gives_a_new_station_the_best_health(plan):
    risk = risk_of(AFTER, health=np.array([0.5, 0.2, 0.2]))
    assert plan["newrisk_1"] == approx(risk[0])  # 0.12, 0.19 and 0.27
    assert plan["newrisk_2"] == approx(risk[1])  # 0.42, 0.42 and 0.66
    assert (plan["newcls_1"], plan["newcls_2"]) == ([1, 1, 2], [2, 2, 3])


INPUTS = ("WEIGHT", "THRESHOLD", "DEPTH", "VELOCITY", "JUDGEMENT", "HEALTH")
CLASSES = ("low", "medium", "elev", "high")


def vary(stations, runs, **parameters):
    fixed = {f"{name}_RANGE": 0 for name in INPUTS}
    return run("sensitivity", INPUT=stations, RUNS=runs, **{**fixed, **parameters})


def test_each_class_has_its_own_share_in_each_scenario():
    result = vary(layer(expo_1=[0.1, 0.3, 0.6, 0.8], expo_2=[0.3, 0.6, 0.8, 0.9]), runs=2, TOP=1)
    assert [result[f"{name}_1"] for name in CLASSES] == np.eye(4).tolist()
    assert [result[f"{name}_2"] for name in CLASSES] == [
        [0, 0, 0, 0],
        [1, 0, 0, 0],
        [0, 1, 0, 0],
        [0, 0, 1, 1],
    ]
    assert result["verdict"] == ["not_urgent", "not_urgent", "not_urgent", "urgent"]


@pytest.mark.parametrize(
    ("lead", "ranks", "verdicts"),
    [
        (0.12, [(1, 2), (1, 2)], ["depends", "depends"]),
        (0.15, [(1, 1), (2, 2)], ["urgent", "not_urgent"]),
    ],
)
def test_the_range_of_ranks_leaves_out_a_twentieth_of_the_runs_at_each_end(lead, ranks, verdicts):
    """Two errors of up to ± 0.1 differ by more than the lead in 8 % and in 3.1 % of the runs."""
    pair = layer(expo_1=[0.5, 0.5], health=[0.4 + lead, 0.4])
    result = vary(pair, runs=3000, TOP=1, HEALTH_RANGE=0.1)
    overtaken = (1 - lead / 0.2) ** 2 / 2
    assert result["top_share"] == approx([1 - overtaken, overtaken], abs=0.015)
    assert list(zip(result["rank_low"], result["rank_high"])) == ranks
    assert result["verdict"] == verdicts


def test_the_share_of_a_class_when_the_velocity_decides():
    """The exposure is over 0.5 once the head is over 0.3 m, which takes a tenth more speed."""
    velocity = (2 * 9.81 * (0.3 - 0.1)) ** 0.5 / 1.1
    exposure = exposure_of(0.1 + velocity**2 / (2 * 9.81), 0.3)
    one = layer(depth_1=[0.1], veloc_1=[velocity], hw_used=[0.3], expo_1=[exposure])
    result = vary(one, runs=3000, VELOCITY_RANGE=30)
    assert result["elev_1"] == approx([(1 - 0.1 / 0.3) ** 2 / 2], abs=0.025)


def test_the_driver_is_the_input_that_moves_a_station():
    """The depth orders the two wet stations; the health orders the two dry ones far below them."""
    depths = [0.3, 0.3, 0.0, 0.0]
    stations = layer(
        depth_1=depths,
        veloc_1=[0.0] * 4,
        hw_used=[0.3] * 4,
        expo_1=[0.5, 0.5, 0.0, 0.0],
        health=[0.9, 0.6, 0.11, 0.1],
    )
    result = vary(stations, runs=100, DEPTH_RANGE=50, HEALTH_RANGE=0.05)
    assert result["driver"] == ["depths", "depths", "health", "health"]
