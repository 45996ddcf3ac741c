"""Measures at one station, and the plan at a glance. A benefit is 20 yearly savings."""

import math
from dataclasses import replace

import pytest
from small_study import (
    FAR,
    FARM,
    HILL,
    MILL,
    RING_2,
    RING_10,
    evaluated,
    plain,
    small_study,
    with_grid,
    with_plan,
    without_periods,
)

from gridrisk.core.study import station_edits as edits
from gridrisk.core.study.measure_trials import first_to_try, measure_trials, plan_text, trial_text
from gridrisk.core.study.plan_overview import (
    BenefitCurve,
    LatestPlan,
    PlanList,
    plan_caveats,
    plan_figures,
    supply_figures,
    why_no_plan,
)
from gridrisk.core.study.study import MeasureRow
from support import raster


def exposure(depth_m, threshold_m):
    return 1 / (1 + (threshold_m / depth_m) ** 3)


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    return with_plan(small_study(tmp_path_factory.mktemp("plan")), 25_000)


@pytest.fixture(scope="module")
def results(study):
    return evaluated(study)


def cells(results):
    listed, names = PlanList.of(results, results.plan), results.stations.row_names()
    return [list(map(plain, listed.cells(row, names[row]))) for row in listed.rows]


def test_what_each_measure_would_do(results):
    plinth, wall = measure_trials(results, RING_10)
    before = 0.045 * exposure(0.9, 0.3) + 0.055 * exposure(2, 0.3)
    raised = [exposure(0.4, 0.3), exposure(1.5, 0.3)]
    assert plinth.exposure == pytest.approx(raised)
    assert plinth.chance == pytest.approx(0.045 * raised[0] + 0.055 * raised[1])
    assert plinth.benefit_eur == pytest.approx(20 * 10_000 * (before - plinth.chance))
    assert (plinth.cost_eur, plinth.level_m, wall.cost_eur, wall.level_m) == (
        9000,
        0.8,
        20_000,
        1.2,
    )
    assert plain(trial_text(results, RING_10, wall)) == (
        "With it, the station is likely to hold in the 10-year flood. The station would still be "
        "likely to fail in the 100-year flood. The yearly chance of failing falls from 9.8 % to "
        "5.5 %. The measure costs 20 000 €, and avoids a loss of 8 680 € in 20 years."
    )


def test_a_measure_off_the_map_has_a_cost_and_no_known_effect(results):
    assert plain(trial_text(results, FAR, first_to_try(results, FAR))) == (
        "Where the water is unknown, so is the measure's effect. The measure costs 9 000 €; what "
        "it avoids is unknown."
    )


def test_a_measure_without_a_cost_is_not_offered(study):
    ruled_out = MeasureRow(measure="move", kind="replace", height_cm=300, cost=None)
    plan = replace(study.plan, measures=(ruled_out, *study.plan.measures))
    results = evaluated(replace(study, plan=plan))
    assert "not possible" in trial_text(results, MILL, measure_trials(results, MILL)[0])
    assert first_to_try(results, MILL).name == "plinth"


def test_a_current_can_overtop_a_wall_that_is_higher_than_the_water(study, tmp_path):
    severe = study.scenarios[1]
    maps = replace(severe.maps, velocity=raster(tmp_path / "v.tif", [0, 0, 0, 0, 3], 100.0))
    results = evaluated(replace(study, scenarios=(replace(severe, maps=maps),)))
    wall = measure_trials(results, FARM)[1]
    assert "the current piles the water up" in trial_text(results, FARM, wall)


def test_why_a_high_ranking_station_gets_nothing(results):
    assert plain(plan_text(results, RING_10)) == (
        "The plan has no measure here. The water is too deep: no measure pays, or halves the "
        "chance of failure. The nearest to paying is “plinth”, which costs 9 000 € and avoids "
        "2 400 €."
    )
    assert plan_text(results, MILL).endswith("but the budget does not reach it.")
    assert plan_text(results, FAR).endswith("The station's loss is unknown.")
    assert plain(plan_text(results, FARM)) == "The plan has “wall” here, for 20 000 €."


def test_the_list_and_the_figures(results):
    assert cells(results) == [
        ["1", "Ring 10", "water too deep", "", ""],
        ["2", "Mühle", "beyond the budget", "", ""],
        ["3", "<b>Hof</b>", "wall", "20 000 €", "214 000 €"],
        ["4", "Ring 2", "does not pay", "", ""],
    ]
    figures = plan_figures(results, results.plan, 1)
    assert [plain(f"{own.value} {own.label}") for own in figures] == [
        "20 000 € for one measure",
        "214 000 € loss avoided in 20 years",
        "3 730 € loss a year, instead of 14 400 €",
        "2 failing, instead of 3",
    ]
    assert figures[-1].remark.endswith("HQ10: 1 → 1; HQ100: 3 → 2")
    assert plan_caveats(results, results.plan) == (
        "The figures lack one station whose loss is unknown."
    )


def test_forced_and_excluded_measures_reach_the_plan(study):
    study = edits.with_forced(edits.with_budget(study, 5000), "S3", "plinth")
    study = edits.with_excluded(edits.with_excluded(study, "S5"), "S4", "wall")
    results = evaluated(study)
    listed = PlanList.of(results, results.plan)
    assert listed.rows.tolist() == [RING_10, MILL, FARM, RING_2, HILL]
    assert [row for row in listed.rows if listed.is_forced(row)] == [RING_2]
    assert [own[2] for own in cells(results)][2:] == ["ruled out", "plinth", "not at risk"]
    assert plan_text(results, RING_2).endswith("The measure is forced.")
    assert plan_text(results, FARM).endswith("You have excluded all measures.")
    assert plan_text(results, HILL).endswith("You have excluded “wall”.")
    assert "exceed the budget by 4 000 €" in plain(plan_caveats(results, results.plan))


def test_the_curve_has_a_round_scale_that_holds_any_budget(results):
    curve = BenefitCurve.of(results.plan)
    assert curve.budget_eur.tolist() == [0, 20_000, 29_000]
    farm, mill = 200_000 * exposure(1, 0.3), 50_000 * exposure(0.41, 0.1)
    assert curve.benefit_eur == pytest.approx([0, 1.1 * farm, 1.1 * (farm + mill)])
    assert (curve.most_eur, curve.step_eur) == (32_000, 100)
    assert plain(curve.caption) == "All that pays: 29 000 €, avoiding 268 000 €"
    lavish = BenefitCurve.of(replace(results.plan, budget_eur=1_234_567))
    assert (lavish.most_eur, lavish.step_eur) == (1_300_000, 10_000)


def test_caveats_of_illustrative_measures_that_do_not_pay(tmp_path):
    results = evaluated(edits.with_budget(small_study(tmp_path, repair_eur=[1000] * 6), 1e6))
    assert plan_caveats(results, results.plan).startswith(
        "The measures and their costs are illustrative. No measure pays, whatever the budget."
    )


def test_a_benefit_in_the_grid_that_is_not_the_sum_of_the_rows_says_so(results):
    plan = replace(results.plan, totals=replace(results.plan.totals, checked_benefit_eur=3e5))
    assert plain(plan_figures(results, plan, 0)[1].value) == "300 000 €"
    assert "add up to 214 000 €" in plain(plan_caveats(results, plan))
    assert math.isnan(results.plan.totals.checked_benefit_eur)


def test_what_a_plan_lacks(results, study, tmp_path):
    assert why_no_plan(results) == ""
    assert "return period" in why_no_plan(evaluated(without_periods(study)))
    assert "cost of a repair" in why_no_plan(evaluated(small_study(tmp_path, repair_eur=None)))


def test_an_old_plan_is_kept_only_for_the_same_stations(results, study):
    latest = LatestPlan()
    latest.take(results)
    latest.take(replace(results, plan=None))
    assert latest.results is results
    latest.take(replace(evaluated(study), plan=None))
    assert latest.results is None


@pytest.mark.parametrize(
    ("has_grid", "customers", "facilities"),
    [(False, (20, 332), (0, 3)), (True, (332, 373), (1, 7))],
)
def test_who_is_without_power_with_the_plan(tmp_path, has_grid, customers, facilities):
    """Hof and Mühle are protected, but in the grid Mühle still hangs behind Ring 10."""
    study = with_plan(small_study(tmp_path, facilities=[1, 0, 0, 4, 2, 0]), 29_000)
    study = replace(study, plan=replace(study.plan, forced={"S1": "plinth", "S5": "wall"}))
    figures = supply_figures(evaluated(with_grid(study, tmp_path) if has_grid else study), 1)
    assert [plain(f"{own.value} {own.label}") for own in figures] == [
        "≥ {} customers without power, instead of ≥ {}".format(*customers),
        "≥ {} critical facilities without power, instead of ≥ {}".format(*facilities),
    ]
    assert figures[0].remark.endswith("HQ100: {1} → {0}".format(*customers))


def test_a_figure_without_data_is_left_out(results):
    assert ["customers" in own.label for own in supply_figures(results, 1)] == [True]
