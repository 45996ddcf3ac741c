"""The choice in the grid, against exhaustive search with an exact expectation of its own."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from plan_reference import MEASURES, NAMES, PERIODS, YEARS, FloodedCase, chance
from pytest import approx

from grid_reference import Plain
from gridrisk.core.errors import CancelledError
from gridrisk.core.grid import Grid
from gridrisk.core.grid.events import each_alone
from gridrisk.core.grid.restoring.restoration import Restoration
from gridrisk.core.grid.topology import build
from gridrisk.core.planning import Damage, ProtectionSettings, protect
from gridrisk.core.planning.in_grid import expectation, groups
from gridrisk.core.planning.in_grid.parts import FloodedGrid
from gridrisk.core.planning.preparation import prepare_protection
from gridrisk.core.planning.protection import plan_protection
from gridrisk.core.progress import SILENT, Progress

SEAL = {"measure": ["seal"], "kind": ["seal"], "height_cm": [900], "cost": [1000]}
# With one scenario of 10 years, the benefit is the loss avoided in that flood: 10 € for each kW.
PLAIN = ProtectionSettings(
    outage_h=10, voll_eur_mwh=1000, years=10, discount_percent=0, choose_in_grid=True
)


def in_a_row(depths, loads, budget, *, ring=False, settings=PLAIN, **rules):
    """Stations on a spur, or on a line that is fed from both ends."""
    places = [(100 * n, 0) for n in range(len(depths) + 2)]
    grid = Grid.from_tables(
        lines={"geometry": [places if ring else places[:-1]]},
        stations={"geometry": places[1:-1]},
        sources={"geometry": [places[0], places[-1]] if ring else places[:1]},
    )
    stations = {
        "depth_1": depths,
        "veloc_1": [0] * len(depths),
        "hw_used": [0.3] * len(depths),
        "expo_1": chance(np.array(depths)),
        "load_kw": loads,
    }
    return protect(stations, [10], budget, settings, measures=SEAL, grid=grid, **rules)


def prepared(case, **settings):
    return prepare_protection(
        case.stations, PERIODS, case.settings(**settings), measures=MEASURES, grid=case.grid
    )


@pytest.fixture
def sampled(monkeypatch):
    """Lets small cases take the way of large ones."""
    monkeypatch.setattr(expectation, "_MOST_ENUMERATED", 1)
    monkeypatch.setattr(expectation, "_MOST_ENUMERATED_WITHIN_LIMITS", 1)


def test_two_on_a_spur_are_protected_both_or_neither():
    """Each fails in 27 of 28 floods, and only both together keep the third one on."""
    spur = [0.9, 0.9, 0.0], [0, 0, 1000]
    both = in_a_row(*spur, 2000)
    assert both.stations["benefit"] == approx([5000 * (1 - 1 / 28**2)] * 2 + [0])
    assert both.stations["eur_before"] == approx([0, 0, 1000 * (1 - 1 / 28**2)])
    assert both.stations["eur_after"] == approx([0, 0, 0])
    assert both.curve["budget"].tolist() == [0, 2000]
    assert both.curve["benefit"][-1] == approx(both.totals.checked_benefit_eur)
    assert both.totals.checked_error_eur == approx(0, abs=1e-9)
    assert in_a_row(*spur, 1999).stations["reason"].tolist() == ["budget", "budget", "not_at_risk"]
    barred = in_a_row(*spur, 2000, excluded={0: "all"})
    assert barred.stations["reason"].tolist()[:2] == ["excluded", "no_gain_in_grid"]

    one_by_one = in_a_row(*spur, 1999, settings=replace(PLAIN, choose_in_grid=False))
    assert one_by_one.totals.npv_eur == approx(10_000 * 27 / 28**2 - 1000, abs=50)


def test_of_two_on_a_ring_one_is_enough():
    ring = [0.9, 0.0, 0.9], [10, 1000, 20]
    result = in_a_row(*ring, 5000, ring=True)
    assert result.stations["measure"].tolist() == ["none", "none", "seal"]
    assert result.totals.benefit_eur == approx(10_000 * (27 / 28) ** 2 + 200 * 27 / 28)
    assert result.stations["reason"][0] == "does_not_pay"
    forced = in_a_row(*ring, 5000, ring=True, forced={0: "seal"})
    assert forced.stations["measure"].tolist() == ["seal", "none", "none"]
    assert forced.curve.rows() == [
        approx({"budget": 1000, "benefit": forced.totals.benefit_eur, "npv": forced.totals.npv_eur})
    ]


def test_where_the_medium_voltage_passes_through_each_counts_by_itself():
    settings = replace(PLAIN, damage=Damage.LOW_VOLTAGE_ONLY)
    result = in_a_row([0.3, 0.3, 0.0], [100, 400, 1000], 5000, settings=settings)
    assert result.stations["benefit"] == approx([0, 2000, 0])


def test_a_station_of_unknown_loss_still_cuts_off_the_others():
    result = in_a_row([0.3, 0.3, 0.0], [None, 0, 1000], 5000, forced={0: "seal"})
    assert result.stations["benefit"] == approx([math.nan, 2500, 0], nan_ok=True)
    assert result.totals.npv_eur == approx(500)


@pytest.mark.parametrize("damage", [Damage.STUCK, Damage.SWITCHABLE])
@pytest.mark.parametrize("seed", range(25))
def test_the_parts_together_give_what_trying_every_switch_gives(seed, damage):
    plain, rng = Plain.random(seed), np.random.default_rng(seed)
    restoration = Restoration(build(plain.drawing()))
    at_risk = rng.random(plain.buses - plain.sources) < 0.6
    grid = FloodedGrid(restoration, damage, at_risk, each_alone(restoration, damage))
    for failed in at_risk & (rng.random((3, len(at_risk))) < 0.6):
        cut_off = np.zeros(len(failed), dtype=bool)
        for part in grid.independent_parts():
            cut_off[part.stations] = part.exactly(failed[None, part.can_fail], SILENT)[0]
        buses = (np.flatnonzero(failed) + plain.sources).tolist()
        hours = plain.hours_off(buses, stuck=buses if damage is Damage.STUCK else ())
        dark = {bus for bus, own in hours.items() if own == math.inf} - set(buses)
        assert set(np.flatnonzero(cut_off) + plain.sources) == dark


@pytest.mark.parametrize(
    "case",
    [
        *(FloodedCase.random(seed, 11, 4) for seed in range(4)),
        *(FloodedCase.random(seed, 12, 8) for seed in range(4, 10)),
        *(FloodedCase.random(seed, 11, 4, within_limits=True) for seed in range(3)),
    ],
)
def test_the_plan_its_figures_and_its_curve_equal_exhaustive_search(case):
    ready = prepared(case)
    for budget in (15_000, 45_000, 1e6):
        result = plan_protection(ready, budget)
        plan, totals = case.plan_of(result), result.totals
        assert totals.cost_eur == case.cost_eur[plan] <= budget
        assert (totals.npv_eur, case.npv_eur[plan]) == approx([case.best_npv_eur(budget)] * 2)
        assert result.stations["benefit"].sum() == approx(totals.checked_benefit_eur)
        assert result.stations["eur_before"] == approx(case.yearly_eur([0] * len(plan)))
        assert result.stations["eur_after"] == approx(case.yearly_eur(plan))
    assert result.curve["npv"] == approx(list(map(case.best_npv_eur, result.curve["budget"])))
    assert result.curve["npv"][-1] == approx(case.npv_eur.max())


@pytest.mark.parametrize("seed", range(4))
def test_forced_and_excluded_measures_and_the_shapley_values(seed):
    case = FloodedCase.random(seed, 9, 6)
    first, second, *_ = case.wet
    result = case.protect(70_000, {"forced": {first: "plinth"}, "excluded": {second: "new"}})
    plan = case.plan_of(result)
    allowed = np.where(case.cost_eur <= 70_000, case.npv_eur, -np.inf)[NAMES.index("plinth"), :3]
    assert result.totals.npv_eur == approx(allowed.max())

    shares = np.zeros(len(plan))
    orders = list(itertools.permutations(np.flatnonzero(plan)))
    for order in orders:
        so_far = [0] * len(plan)
        for station in order:
            shares[station] -= case.benefit_eur[tuple(so_far)]
            so_far[station] = plan[station]
            shares[station] += case.benefit_eur[tuple(so_far)]
    assert result.stations["benefit"][case.wet] == approx(shares / len(orders))


@pytest.mark.parametrize("within_limits", [False, True])
def test_with_draws_the_benefit_is_within_its_error_and_the_plan_nearly_best(
    within_limits, sampled
):
    errors = []
    for seed in range(2 if within_limits else 12):
        case = FloodedCase.random(seed, 11, 6, within_limits=within_limits)
        result = case.protect(45_000, seed=seed, time_limit_s=10)
        plan, totals = case.plan_of(result), result.totals
        assert case.npv_eur[plan] >= 0.9 * case.best_npv_eur(45_000)
        assert result.stations["benefit"].sum() == approx(totals.checked_benefit_eur)
        assert result.yearly_eur == approx(case.yearly_eur([0] * 6).sum(), rel=0.05)
        errors.append(
            (totals.benefit_eur - case.benefit_eur[plan]) / (totals.checked_error_eur + 1)
        )
    assert np.abs(errors).max() < 4
    assert within_limits or 0.3 < np.std(errors) < 2


@pytest.mark.parametrize("seed", range(3))
def test_what_the_limits_add_to_the_yearly_loss(seed):
    held = FloodedCase.random(seed, 11, 4, within_limits=True)
    added = held.yearly_eur([0] * 4) - replace(held, within_limits=False).yearly_eur([0] * 4)
    assert held.protect(0).totals.limit_eur == approx(added.sum(), abs=1e-6)


def test_the_benefit_is_not_that_of_the_draws_which_chose_the_plan(sampled):
    """The end of the curve is this plan as the choice saw it, which flatters it."""
    case = FloodedCase.random(0, 11, 8)
    results = [case.protect(1e6, seed=seed, draws=10) for seed in range(5)]
    assert all(own.curve["budget"][-1] == own.totals.cost_eur for own in results)
    assert all(own.curve["benefit"][-1] != approx(own.totals.benefit_eur) for own in results)


def test_a_plan_does_not_depend_on_those_before_it(sampled):
    case = FloodedCase.random(1, 14, 8)
    ready, (first, second, *_) = prepared(case, draws=50), case.wet
    for budget, rules in [
        (60_000, {}),
        (60_000, {"forced": {first: "seal"}}),
        (30_000, {"excluded": {second: "all"}}),
        (30_000, {}),
    ]:
        again, fresh = (
            plan_protection(ready, budget, **rules),
            case.protect(budget, rules, draws=50),
        )
        assert again.stations.rows() == fresh.stations.rows()
        assert again.curve.rows() == fresh.curve.rows()
        assert again.remarks == fresh.remarks


def test_no_event_is_planned_twice_within_the_limits(monkeypatch):
    case = FloodedCase.random(0, 11, 4, within_limits=True)
    ready = prepared(case)
    monkeypatch.delattr(Restoration, "of_copies")
    result = plan_protection(ready, 1e6, forced={case.wet[0]: "seal"})
    assert result.totals.benefit_eur == approx(
        YEARS * np.sum(result.stations["eur_before"] - result.stations["eur_after"])
    )


def test_a_part_that_is_too_large_is_taken_feeder_by_feeder(sampled, monkeypatch):
    effort = groups._effort
    monkeypatch.setattr(
        groups,
        "_effort",
        lambda part, rows, *rest: effort(part, rows, *rest) if len(rows) < 8 else None,
    )
    case = FloodedCase.random(4, 10, 10)
    ready = prepared(case)
    result = plan_protection(ready, 120_000)
    assert [group.rows.tolist() for group in ready.chooser._groups] != [list(range(10))]
    assert "time limit" not in " ".join(result.remarks.warnings)
    assert case.npv_eur[case.plan_of(result)] >= 0.9 * case.best_npv_eur(120_000)
    assert result.totals.npv_eur == approx(case.npv_eur[case.plan_of(result)], rel=0.01)


def test_without_time_the_stations_are_chosen_one_by_one_and_valued_together():
    case = FloodedCase.random(4, 12, 8)
    result = case.protect(1e6, time_limit_s=0)
    assert case.plan_of(result) == case.plan_of(case.protect(1e6, choose_in_grid=False))
    assert result.totals.benefit_eur == approx(case.benefit_eur[case.plan_of(result)])
    assert "cut the search in the grid short" in " ".join(result.remarks.warnings)


def test_a_cancelled_search_leaves_nothing_half_done():
    case = FloodedCase.random(4, 12, 8)
    ready, done = prepared(case), []
    with pytest.raises(CancelledError):
        plan_protection(ready, 60_000, progress=Progress(done.append, lambda: len(done) > 5))
    done.clear()
    result = plan_protection(ready, 60_000, progress=Progress(done.append))
    assert result.totals.npv_eur == approx(case.best_npv_eur(60_000))
    assert done == approx(sorted(done))
