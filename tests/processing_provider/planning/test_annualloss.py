import numpy as np
import pytest
from pytest import approx
from scipy.integrate import trapezoid

from support import error_of, layer, run

PERIODS = "30,100,1000"


def stations(**more):
    return layer(expo_1=[0.0, 1.0], expo_2=[0.5, 1.0], expo_3=[1.0, 1.0], **more)


def test_the_worked_case_in_euros_hours_and_energy(tmp_path):
    result = run(
        "annualloss",
        INPUT=stations(
            customers=[80, 10], load_kw=[100.0, 50.0], Reparaturkosten=[None, "20.000,0 €"]
        ),
        RETURN_PERIODS=PERIODS,
        COST=50_000,
        OUTAGE_HOURS=48,
        VOLL=5000,
        CURVE="memory:",
        REPORT=tmp_path / "r.html",
    )
    p = np.array([0.0135833333, 1 / 30])
    assert result["p_annual"] == approx(p)
    assert result["yr_cust_h"] == approx(p * [3840, 480])
    assert result["yr_mwh"] == approx(p * [4.8, 2.4])
    assert result["yr_eur"] == approx(p * [74_000, 32_000])
    assert result.outputs["TOTAL_EUR"] == approx(p @ [74_000, 32_000])
    curve = [(row["years"], row["failures"], row["total_eur"]) for row in result.rows("CURVE")]
    assert curve == [(30, 1, 32_000), (100, 1.5, 69_000), (1000, 2, 106_000)]
    assert "2\u202f070\u00a0€ a year" in result.report


def test_both_ends_can_be_chosen():
    def annual(**ends):
        return run("annualloss", INPUT=stations(), RETURN_PERIODS=PERIODS, **ends)["p_annual"]

    assert annual(RARE_END=1) == approx([0.0125833333, 1 / 30 - 0.001])
    assert annual(MILD_END=1, HARMLESS_YEARS=10) == approx(
        [0.0135833333, 1 / 30 + (0.1 - 1 / 30) / 2]
    )
    assert "below 30" in error_of(
        "annualloss", INPUT=stations(), RETURN_PERIODS=PERIODS, MILD_END=1, HARMLESS_YEARS=30
    )


@pytest.mark.parametrize("seed", range(5))
def test_any_scenarios_agree_with_scipys_trapezoid_rule(seed):
    rng = np.random.default_rng(seed)
    years, exposure = np.cumsum(rng.integers(1, 200, seed + 1)), rng.random((seed + 1, 4))
    fields = {f"expo_{n}": row.tolist() for n, row in enumerate(exposure, 1)}
    result = run("annualloss", INPUT=layer(**fields), RETURN_PERIODS=" ".join(map(str, years)))
    expected = trapezoid(
        np.vstack([exposure[-1], exposure[::-1]]), np.r_[0, 1 / years[::-1]], axis=0
    )
    assert result["p_annual"] == approx(expected)


@pytest.mark.parametrize(
    "text", ["30; 100; 1000", "HQ30, HQ100, HQ1000", "30,0;100;1.000", "T=30 T=100 T=1000"]
)
def test_ways_of_writing_the_periods(text):
    assert run("annualloss", INPUT=stations(), RETURN_PERIODS=text)["p_annual"][0] == approx(
        0.0135833, abs=1e-7
    )


@pytest.mark.parametrize(
    "text", ["30,100", "30,100,extrem", "100,30,1000", "30,100,1,000", "0.5,2,9"]
)
def test_wrong_periods(text):
    assert "one return period for each of the 3" in error_of(
        "annualloss", INPUT=stations(), RETURN_PERIODS=text
    )


def test_the_periods_have_no_default():
    assert "RETURN_PERIODS" in error_of("annualloss", INPUT=stations())


def test_repair_cost_by_depth():
    wet = layer(expo_1=[0.1, 1.0, 0.0], depth_1=[0.1524, 4.0, 0.0])
    common = {"INPUT": wet, "RETURN_PERIODS": "100", "COST": 1e5}
    assert run("annualloss", **common, COST_MODEL=1)["yr_repair"] == approx([10, 150, 0])
    own = run("annualloss", **common, COST_MODEL=2, COST_CURVE="30,48 cm: 20 %; 1: 100")
    assert own["yr_repair"] == approx([100, 1000, 0])
    assert "both rising" in error_of("annualloss", **common, COST_MODEL=2, COST_CURVE="1:50; 2:40")


def test_unknown_and_falling_exposures_and_what_is_not_counted():
    odd = layer(
        expo_1=[0.8, None, 0.0, 1.0],
        expo_2=[0.2, 1.0, 0.0, 1.0],
        repair_eur=[10.0, 10.0, None, None],
    )
    result = run("annualloss", INPUT=odd, RETURN_PERIODS="10,100")
    assert result["yr_eur"] == [approx(0.47), None, 0, None]
    assert "falls as the floods get rarer" in result["note"][0]
    assert "The loss of two stations is unknown" in result.warnings
    assert "Lost supply is not counted" in result.warnings
    assert result.outputs["MWH"] is None
