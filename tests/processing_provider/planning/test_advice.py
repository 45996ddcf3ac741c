"""What the planning analyses advise where stations are dry, tied or unknown."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.stats import rankdata
from small_study import plain

from gridrisk.core.planning import SensitivitySettings, sensitivity
from gridrisk.core.planning.rank_tally import RankTally
from gridrisk.core.risk.index import RankSpan
from grids import Sketch
from support import layer, run

SEAL = ["seal", "seal", 60, "", 1000]


def at_threshold(*wet, **fields):
    """Each station stands in water up to its threshold, or is dry; None where that is unknown."""
    return layer(
        depth_1=[None if own is None else 0.3 * own for own in wet],
        veloc_1=[0.0] * len(wet),
        hw_used=[0.3] * len(wet),
        expo_1=[None if own is None else 0.5 * own for own in wet],
        **fields,
    )


def test_dry_stations_are_not_urgent():
    result = run("sensitivity", INPUT=at_threshold(0, 0, 0, 0), TOP=2, RUNS=20)
    assert result["verdict"] == ["not_urgent"] * 4
    assert (result["rank_low"], result["rank_high"]) == ([1] * 4, [4] * 4)
    assert result.log.infos[-1] == (
        "None of the four stations assessed is likely to fail in scenario 1. No station is urgent "
        "under all assumptions. Two stations in the top list stay dry or unharmed, and so are not "
        "urgent."
    )


def test_dry_stations_that_fill_up_the_top_list_are_not_urgent():
    stations = at_threshold(0, 1, 0, 0, health=[0.9, 0.5, 0.2, 0.2])
    result = run("sensitivity", INPUT=stations, TOP=3, RUNS=50)
    assert result["verdict"] == ["not_urgent", "urgent", "not_urgent", "not_urgent"]
    assert "One station is urgent: it is in the top 3" in result.infos


def test_tied_stations_share_their_places():
    result = run("sensitivity", INPUT=layer(expo_1=[0.8, 0.8, 1.0, 0.8, 0.1]), TOP=2, RUNS=20)
    assert result["verdict"] == ["depends", "depends", "urgent", "depends", "not_urgent"]
    assert result["top_share"] == approx([1 / 3, 1 / 3, 1, 1 / 3, 0])
    assert (result["rank_low"], result["rank_high"]) == ([2, 2, 1, 2, 5], [4, 4, 1, 4, 5])
    assert "3 stations are tied at the end of the top list" in result.infos


def test_a_top_list_with_room_for_all_says_so():
    text = run("sensitivity", INPUT=layer(expo_1=[0.9, 0.01]), RUNS=2).infos
    assert "One station counts as urgent by its rank alone" in text
    assert "room for every station" in text


@settings(max_examples=30)
@given(st.lists(st.integers(0, 4), min_size=1, max_size=12), st.integers(1, 5))
def test_ranks_with_ties_are_those_of_scipy_whatever_the_rows_order(quarters, top):
    exposure = np.array(quarters) / 4
    found = sensitivity({"expo_1": exposure}, SensitivitySettings(top=top, runs=2)).stations
    assert found["rank_low"].tolist() == rankdata(-exposure, "min").tolist()
    assert found["rank_high"].tolist() == rankdata(-exposure, "max").tolist()
    assert found["top_share"].sum() == approx(min(top, len(quarters)))
    assert set(found["verdict"][exposure == 0]) <= {"not_urgent"}


@pytest.mark.parametrize("runs", [1, 19, 20, 41, 333])
def test_the_tally_keeps_the_ends_that_sorting_all_runs_gives(runs):
    ranks = np.random.default_rng(runs).integers(1, 500, (runs, 6)).astype(float)
    tally = RankTally(6, runs, top=100)
    for own in ranks:
        tally.add(RankSpan(best=own, worst=own))
    ranks.sort(axis=0)
    assert tally.span().best.tolist() == ranks[runs // 20].tolist()
    assert tally.span().worst.tolist() == ranks[-1 - runs // 20].tolist()
    assert tally.top_share() == approx((ranks <= 100).mean(axis=0))


def test_damage_in_the_mildest_scenario_is_said_with_both_figures():
    """Two stations fail from 100 years on: 2 / 100, and 2 · (1/5 − 1/100) / 2 = 0.19 more."""
    stations = layer(expo_1=[1.0, 1.0], expo_2=[1.0, 1.0])
    common = {"INPUT": stations, "RETURN_PERIODS": "100,1000", "COST": 4000}
    assert plain(run("annualloss", **common).log.infos[-1]) == (
        "Two of the 2 stations assessed are likely to fail in the 1000-year flood. Two stations "
        "fail even in the most frequent flood. In the long run, floods put out 0.02 stations a "
        "year and cost 80 € a year. The most frequent flood that was studied already does damage, "
        "yet more frequent ones count as harmless. If the damage begins at the 5-year flood "
        "instead, floods put out 0.21 stations a year and cost 840 €."
    )
    other_end = run("annualloss", **common, MILD_END=1, HARMLESS_YEARS=5)
    assert other_end.outputs["FAILURES"] == approx(0.21)
    assert "already does damage" not in other_end.infos


def test_a_harmless_first_scenario_needs_no_second_figure():
    stations = layer(expo_1=[0.0001], expo_2=[1.0])
    assert "already" not in run("annualloss", INPUT=stations, RETURN_PERIODS="30,100").infos


def test_a_first_scenario_of_five_years_is_held_against_the_yearly_flood():
    text = run("annualloss", INPUT=layer(expo_1=[1.0]), RETURN_PERIODS="5").infos
    assert "begins at the 1-year flood instead, floods put out 0.6 stations a year" in text


def test_the_plan_says_who_fails_before_and_after():
    """0.5 · 9,000 € once in 10 years is 450 €, and (1/5 − 1/10) / 2 of it 225 € more."""
    given = {"RETURN_PERIODS": "10", "YEARS": 10, "DISCOUNT": 0, "MEASURE_TABLE": SEAL}
    result = run("protect", INPUT=at_threshold(1, 1, 0, None), COST=9000, BUDGET=1000, **given)
    text = plain(result.log.infos[-1])
    assert text.startswith(
        "Two of the 3 stations assessed are likely to fail in the 10-year flood. At one further "
        "station the water is unknown, so it must not be taken for safe. Protecting one station "
        "costs 1 000 € and avoids a discounted loss of 4 500 €, for a net present value of "
        "3 500 €. With the plan, one station fails in the 10-year flood, instead of two."
    )
    assert "the loss without the plan is 1 350 € a year, not 900 €" in text
    short = run("protect", INPUT=at_threshold(1), COST=9000, BUDGET=999, **given)
    assert "With a greater budget, at least one would." in short.infos


def test_the_plan_says_in_which_floods_it_helps():
    """The seal keeps out 0.3 m, but not 0.9 m, where the exposure is 27 / 28."""
    stations = at_threshold(1, depth_2=[0.9], veloc_2=[0.0], expo_2=[27 / 28])
    given = {"RETURN_PERIODS": "10,100", "COST": 90_000, "BUDGET": 1000, "MEASURE_TABLE": SEAL}
    assert (
        "With the plan, no station assessed is likely to fail in the 10-year flood. With the plan, "
        "one station still fails in the 100-year flood."
        in run("protect", INPUT=stations, **given).infos
    )


@pytest.mark.parametrize("wet", [(1, 1), (1, 0), (None, None)])
def test_unknown_losses_are_no_benefit_of_zero(wet, tmp_path):
    stations = at_threshold(*wet, repair_eur=[None, None])
    given = {"INPUT": stations, "RETURN_PERIODS": "100", "REPORT": tmp_path / "r.html"}
    plan = run("protect", **given, BUDGET=5000, MEASURE_TABLE=SEAL)
    assert [plan.outputs[name] for name in ("BENEFIT", "NPV", "GAP")] == [None] * 3
    assert "No plan can be made, since the losses are unknown" in plan.report
    assert "pays" not in plan.infos
    loss = run("annualloss", **given)
    assert loss.outputs["TOTAL_EUR"] is None
    assert "€" not in loss.log.infos[-1]


def test_dry_stations_have_a_known_loss_of_zero():
    given = {"RETURN_PERIODS": "100", "COST": 9000, "BUDGET": 5000}
    assert run("protect", INPUT=at_threshold(0, None), **given).outputs["BENEFIT"] == 0


def test_an_unknown_value_of_lost_load_is_not_an_unknown_load():
    water = {"depth_1": 0.3, "veloc_1": 0.0, "hw_used": 0.3, "expo_1": 0.5, "load_kw": 100}
    sketch = Sketch(S=(0, 50), a=(1000, 50), b=(2000, 50)).line("S-a").line("a-b")
    layers = sketch.station("a", **water, voll=4900).station("b", **water, voll=None).layers()
    given = {"RETURN_PERIODS": "100", "OUTAGE_HOURS": 72, "BUDGET": 5000, "DRAWS": 10}
    result = run("protect", INPUT=layers.pop("STATIONS"), **layers, **given)
    assert "One station has no value of lost load." in result.warnings
    assert "The load of" not in result.warnings
