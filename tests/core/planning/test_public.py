"""`gridrisk.core.planning` as a notebook calls it."""

import math

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from gridrisk.core import InputError
from gridrisk.core.grid import Grid
from gridrisk.core.planning import (
    CostCurve,
    Damage,
    LossSettings,
    ProtectionSettings,
    SensitivitySettings,
    annual_loss,
    protect,
    sensitivity,
)
from gridrisk.core.risk import exposure_index, risk_index
from support import assert_same, frame_of, run

PERIODS = [30, 100, 1000]
STAKES = {"repair_eur": 60_000, "outage_h": 72, "voll_eur_mwh": 4900}
PARAMETERS = {"RETURN_PERIODS": "30,100,1000", "COST": 60_000, "OUTAGE_HOURS": 72, "VOLL": 4900}
WIRES = ("LINES", "SOURCES", "SWITCHES")
SEAL = {"measure": ["tight"], "kind": ["seal"], "height_cm": [50], "cost": [1000]}
# With one scenario of 10 years, the benefit is then the loss avoided in that flood.
TEN_YEARS = {"years": 10, "discount_percent": 0}


@pytest.fixture(scope="module")
def assessed(flooded_town, tmp_path_factory):
    path = tmp_path_factory.mktemp("assessed") / "risk.gpkg"
    return run("assess", **flooded_town, OUTPUT=path).outputs["OUTPUT"]


@pytest.fixture(scope="module")
def frame(assessed):
    return frame_of(assessed)


def flooded(*depths, **more):
    """Stations in still water, which fail half the time at 0.3 m."""
    return {
        "depth_1": depths,
        "veloc_1": [0] * len(depths),
        "hw_used": [0.3] * len(depths),
        "expo_1": exposure_index(depths, threshold_m=0.3),
        **more,
    }


def spur(**stations):
    places = [(0, 0), (100, 0), (200, 0)]
    return Grid.from_tables(
        lines={"geometry": [places]},
        stations={"geometry": places[1:], **stations},
        sources={"geometry": places[:1]},
    )


def test_the_yearly_loss_of_a_frame_is_what_the_algorithm_writes(assessed, frame):
    settings = LossSettings(
        **STAKES, cost_curve=[(0.3, 20), (1, 100)], harmless_years=10, last_loss_holds=False
    )
    ours = annual_loss(frame, PERIODS, settings)
    curve = {"COST_MODEL": 2, "COST_CURVE": "0.3:20; 1:100"}
    ends = {"MILD_END": 1, "HARMLESS_YEARS": 10, "RARE_END": 1}
    theirs = run("annualloss", INPUT=assessed, **PARAMETERS, **curve, **ends, CURVE="memory:")
    assert_same(ours.stations, theirs.rows())
    assert_same(ours.curve, theirs.rows("CURVE"))
    assert ours.totals.total_eur == approx(theirs.outputs["TOTAL_EUR"])


def test_the_ranks_of_a_frame_are_what_the_algorithm_writes(assessed, frame):
    ours = sensitivity(frame, SensitivitySettings(runs=50, top=5, seed=7))
    assert_same(ours.stations, run("sensitivity", INPUT=assessed, RUNS=50, TOP=5, SEED=7).rows())
    assert ours.remarks.warnings == []


def test_the_plan_of_a_frame_is_what_the_algorithm_writes(assessed, frame, town):
    wires = {name: town[name] for name in WIRES}
    frames = {name.lower(): frame_of(path) for name, path in wires.items()}
    grid = Grid.from_tables(stations=frame.to_crs(4326), **frames)
    ours = protect(frame, PERIODS, 60_000, ProtectionSettings(**STAKES, draws=50), grid=grid)
    theirs = run(
        "protect", INPUT=assessed, **PARAMETERS, **wires, BUDGET=60_000, DRAWS=50, CURVE="memory:"
    )
    assert ours.totals.chosen > 0
    assert_same(ours.stations, theirs.rows())
    assert_same(ours.curve, theirs.rows("CURVE"))
    assert ours.totals.checked_benefit_eur == approx(theirs.outputs["CHECKED_BENEFIT"])
    assert any("illustrative" in text for text in ours.remarks.warnings)


def test_results_keep_the_order_of_the_rows_whatever_the_index_and_the_crs(frame):
    shuffled = frame.sample(frac=1, random_state=1).to_crs(4326).convert_dtypes()
    settings = ProtectionSettings(**STAKES)
    weights_alone = SensitivitySettings(
        runs=20, threshold_percent=0, depth_percent=0, velocity_percent=0, health_change=0
    )
    for analyse in (
        lambda stations: annual_loss(stations, PERIODS, settings).stations["yr_eur"],
        lambda stations: protect(stations, PERIODS, 60_000, settings).stations["npv"],
        lambda stations: sensitivity(stations, weights_alone).stations["high_3"],
    ):
        expected = analyse(frame)
        assert expected.any()
        assert analyse(shuffled) == approx(expected[shuffled.index])


def test_a_missing_value_of_pandas_is_unknown_and_not_safe():
    stations = pd.DataFrame(flooded(0.3, 0.3), index=[7, 3]).convert_dtypes()
    stations.loc[3, ["depth_1", "expo_1"]] = pd.NA
    settings = ProtectionSettings(repair_eur=9000, **TEN_YEARS)

    loss = annual_loss(stations, [10], settings)
    assert loss.stations["yr_eur"] == approx([450, math.nan], nan_ok=True)
    assert (loss.totals.total_eur, loss.totals.unknown) == (approx(450), 1)
    assert math.isnan(loss.totals.mwh)
    assert loss.stations.notes == {1: ["The exposure is unknown in some scenario."]}

    plan = protect(stations, [10], 5000, settings, measures=pd.DataFrame(SEAL))
    assert plan.stations["measure"].tolist() == ["tight", ""]
    assert (plan.totals.npv_eur, plan.totals.unknown) == (approx(3500), 1)

    ranks = sensitivity(stations, SensitivitySettings(runs=5))
    assert ranks.stations["verdict"].tolist() == ["urgent", ""]
    assert ranks.stations["top_share"] == approx([1, math.nan], nan_ok=True)


def test_columns_made_with_the_risk_functions_give_the_risk_after_the_plan():
    stations = flooded(0.3, 0.0, health=[0.5, 0.5], crit=[1.0, 0.0])
    risk = risk_index([stations["expo_1"]], stations["health"], stations["crit"])
    settings = ProtectionSettings(repair_eur=9000, **TEN_YEARS)
    result = protect({**stations, "risk_1": risk.index[0]}, [10], 1000, settings, measures=SEAL)
    assert result.stations["newrisk_1"] == approx([0.2 * 0.5 + 0.2 * 1, 0.2 * 0.5])
    assert "newrisk_1" not in protect(stations, [10], 1000, settings, measures=SEAL).stations


def test_the_published_cost_curve():
    """Hazus has 4 % at two feet."""
    settings = LossSettings(repair_eur=1e5, cost_curve=CostCurve.HAZUS)
    assert annual_loss(flooded(0.6096), np.array([100]), settings).totals.repair_eur == approx(40)


def test_the_influences_and_the_number_of_each_verdict():
    """Two errors of up to ± 0.1 differ by more than 0.02 in 40.5 % of the runs."""
    stations = {"expo_1": [1.0, 0.1, 0.1, 0.1, 0.1, None], "health": [1, 0.92, 0.9, 0.5, 0.1, 0.5]}
    result = sensitivity(stations, SensitivitySettings(top=2, runs=100))
    totals = result.totals
    assert (totals.urgent, totals.depends, totals.not_urgent, totals.unknown) == (1, 2, 2, 1)
    health, weights = result.influences.rows()
    assert weights == {"varied": "weights", "leave_top": 0, "mean_shift": 0}
    assert health["varied"] == "health"
    assert health["leave_top"] == approx(0.405, abs=0.12)
    assert health["mean_shift"] == approx(health["leave_top"] * 2 / 5)


@pytest.mark.parametrize(
    ("damage", "benefit"), [(Damage.STUCK, 0.5 * 11_000), (Damage.LOW_VOLTAGE_ONLY, 0.5 * 3000)]
)
def test_a_grid_adds_the_load_behind_a_station(damage, benefit):
    settings = ProtectionSettings(outage_h=10, voll_eur_mwh=1000, damage=damage, **TEN_YEARS)
    stations = flooded(0.3, 0.0, load_kw=[300, 800])
    totals = protect(stations, [10], 1000, settings, measures=SEAL, grid=spur()).totals
    assert (totals.benefit_eur, totals.checked_benefit_eur) == approx((benefit, benefit))
    assert totals.npv_eur == approx(benefit - 1000)
    assert math.isnan(totals.gap_eur)


def test_a_grid_of_other_stations_is_refused():
    settings = ProtectionSettings(outage_h=10, voll_eur_mwh=1000)
    with pytest.raises(InputError, match="grid has 2 stations, but “stations” has one row"):
        protect(flooded(0.3, load_kw=[1]), [10], 1000, settings, grid=spur())
    turned = flooded(0.3, 0.0, load_kw=[1, 1], name=["B", "A"])
    with pytest.raises(InputError, match="Row 1 of “stations” is “B”, but in the grid it is “A”"):
        protect(turned, [10], 1000, settings, grid=spur(name=["A", "B"]))


@pytest.mark.parametrize(
    ("periods", "message"),
    [
        ([30], "each of the 2 scenarios.*found “30”"),
        ([100, 30], "rising.*found “100,30”"),
        ([0.01, 0.1], "in years from 1"),
        ([30, math.nan], "found “30,nan”"),
        ([30, None], "must be a list of numbers"),
        ("30,100", "must be a list of numbers"),
        (30, "must be a list of numbers"),
        (LossSettings(), "must be a list of numbers"),
    ],
)
def test_wrong_return_periods(periods, message):
    with pytest.raises(InputError, match=message):
        annual_loss({"expo_1": [0], "expo_2": [1]}, periods)


@pytest.mark.parametrize(
    "curve", ["hazus", [], [0.3, 20], [(1, 50), (2, 40)], [(1, 50), (1, 60)], [(1, 120)], [(1,), 2]]
)
def test_wrong_cost_curves(curve):
    with pytest.raises(InputError, match=r"cost_curve must be CostCurve\.HAZUS, or pairs"):
        LossSettings(cost_curve=curve)


REPAIRS = ProtectionSettings(repair_eur=9000)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: annual_loss({"depth_1": [1]}, [10]), "“stations” has no field expo_1"),
        (lambda: annual_loss(flooded(1), [10], SensitivitySettings()), "of type LossSettings"),
        (lambda: sensitivity(flooded(1), 100), "of type SensitivitySettings"),
        (lambda: SensitivitySettings(runs=0), "runs must be a number from 1"),
        (lambda: sensitivity(flooded(1, expo_1=[0.2])), "expo_1 .* not what this model gives"),
        (lambda: protect(flooded(1), [10], 1, LossSettings()), "of type ProtectionSettings"),
        (lambda: protect(flooded(1), [10], -1, REPAIRS), "budget_eur must be a number"),
        (lambda: protect({"expo_1": [1]}, [10], 1, REPAIRS), "lacks depth_N, veloc_N or hw_used"),
        (lambda: protect(flooded(1, 1), [10], 1, REPAIRS, grid=spur()), "To count the grid"),
        (
            lambda: protect(flooded(1), [10], 1, REPAIRS, measures={"measure": ["a"]}),
            "“measures” lacks the fields kind, height_cm, cost",
        ),
        (
            lambda: protect(flooded(1), [10], 1, REPAIRS, measures={**SEAL, "kind": ["paint"]}),
            "Row 1 of “measures” cannot be used. kind: unknown label “paint”",
        ),
        (
            lambda: protect(
                flooded(1), [10], 1, REPAIRS, measures={key: own * 2 for key, own in SEAL.items()}
            ),
            "Row 2 of “measures” cannot be used. Another row has this name",
        ),
    ],
)
def test_a_slip_ends_in_an_error_that_names_it(call, message):
    with pytest.raises(InputError, match=message):
        call()
