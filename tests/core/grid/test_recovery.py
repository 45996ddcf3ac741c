"""The order of repair against all orders, and the generators against every placement."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from recovery_reference import Flood

from grid_reference import Plain
from gridrisk.core.errors import CancelledError, InputError
from gridrisk.core.grid import (
    Damage,
    Grid,
    GridSettings,
    LimitMode,
    Missing,
    OutageSettings,
    RecoverySettings,
    outage,
    recovery,
)
from gridrisk.core.grid.events import Event, aftermath_of, hours_off
from gridrisk.core.grid.repairing import ordering
from gridrisk.core.grid.repairing.forecast import Forecast
from gridrisk.core.grid.repairing.repairs import Repairs
from gridrisk.core.grid.repairing.sizes import read_sizes, sizes_text
from gridrisk.core.grid.restoring.restoration import Restoration
from gridrisk.core.grid.topology import build
from gridrisk.core.progress import SILENT, Progress

SIZES = (700, 1500)


def done_of(flood, result):
    return {node: result.stations["done_h"][node - 1] for node in flood.failed}


def test_the_order_is_within_two_per_cent_of_the_best_and_never_behind_the_priority():
    excess = []
    for flood in map(Flood.random, range(30)):
        result = flood.recovered()
        totals, hours = result.totals, flood.grid_h(done_of(flood, result))
        assert result.stations["back_h"] == approx(list(hours.values()))
        assert totals.weighted_hours == approx(flood.loss(done_of(flood, result)))
        assert totals.customer_hours == approx(np.dot(flood.grid.customers[1:], [*hours.values()]))
        by_priority = sorted(flood.failed, key=flood.priority.__getitem__)
        strictly = flood.loss(flood.done_h(by_priority))
        assert totals.weighted_hours <= min(strictly, totals.by_priority.weighted_hours) + 1e-6
        if not any(flood.access_h):
            assert totals.by_priority.weighted_hours == approx(strictly)
        excess.append(totals.weighted_hours / flood.least_loss() - 1)
    assert min(excess) > -1e-9 and np.mean(excess) < 0.02


def test_within_the_limits_too():
    floods = [Flood.random(seed, 5, stations=10, with_facilities=False) for seed in range(4, 27)]
    results = [flood.recovered(LimitMode.ENFORCE).totals for flood in floods]
    ratios = [own.weighted_hours / f.least_loss_within_limits() for own, f in zip(results, floods)]
    assert min(ratios) > 1 - 1e-9 and np.mean(ratios) < 1.02
    assert all(own.weighted_hours <= own.by_priority.weighted_hours for own in results)
    held_back = [own.weighted_hours > f.least_loss() + 1e-6 for own, f in zip(results, floods)]
    assert sum(held_back) >= 3, "the limits must bite"


@pytest.mark.parametrize("seed", range(12))
def test_the_generators_stand_where_they_save_most_and_the_order_knows_of_them(seed):
    flood = Flood.random(seed, 4, stations=9)
    result = flood.recovered(generators_kva=SIZES)
    hours, sizes = flood.grid_h(done_of(flood, result)), result.stations["generator"]
    saved = result.stations["grid_h"] - result.stations["back_h"]
    weights = [flood.weight(node) for node in flood.nodes]
    assert weights @ saved == approx(flood.most_saved(hours, SIZES))
    assert result.totals.weighted_hours == approx(flood.least_loss(SIZES), rel=0.02)
    placed = np.flatnonzero(sizes > 0)
    assert len(set(sizes[placed])) == len(placed) and set(sizes[placed]) <= set(SIZES)
    assert all(abs(flood.grid.kw[row + 1] * (1 + 0.25j)) <= sizes[row] for row in placed)


@pytest.mark.parametrize("seed", range(10))
def test_no_crew_is_in_two_places_or_in_the_water(seed):
    flood = Flood.random(seed, 8)
    result = flood.recovered()
    free_h = {}
    for own in result.crew_lists.rows():
        node = int(own["station"][1:])
        assert own["start_h"] >= max(free_h.get(own["crew"], 0), flood.access_h[node])
        assert own["done_h"] == own["start_h"] + flood.work_h[node]
        free_h[own["crew"]] = own["done_h"]
    assert set(free_h) <= set(range(1, flood.crews + 1))
    assert sorted(result.crew_lists["order"]) == list(range(1, 9))
    assert (np.diff(result.stations["start_h"][result.by_order]) >= 0).all()
    curve = result.curve
    for name, totals in (("dark", result.totals), ("dark_prio", result.totals.by_priority)):
        assert np.diff(curve["hour"]) @ curve[name][:-1] == approx(totals.customer_hours)
        assert curve[name][-1] == 0


@pytest.mark.parametrize("damage", Damage)
def test_the_forecast_agrees_with_the_whole_grid_whatever_the_switchgear(damage):
    """These grids lack switches, and have closed rings, dead lines and two sources."""
    compared = 0
    for seed in range(60):
        topology, rng = build(Plain.random(seed).drawing()), np.random.default_rng(seed)
        count = len(topology.station_segment)
        event = Event(
            rng.random(count) < 0.6, rng.random(len(topology.drawing.sources)) < 0.2, damage
        )
        rows = np.flatnonzero(event.stations & topology.station_supplied)
        restoration = Restoration(topology)
        aftermath = aftermath_of(restoration, event)
        repairs = Repairs(station=rows, work_h=[5] * len(rows), access_h=[0] * len(rows), crews=1)
        done_h = np.full(count, np.nan)
        done_h[rows] = repairs.schedule(tuple(rng.permutation(len(rows)).tolist())).done_h
        forecast = Forecast(restoration, aftermath, repairs, 12.0)
        (foretold,) = forecast.grid_h([done_h[rows].tolist()], math.inf, SILENT)
        exact, _ = hours_off(restoration, aftermath, done_h, 12.0)
        assert set(forecast.stations) >= set(np.flatnonzero(aftermath.dark))
        assert foretold == approx(np.where(aftermath.dark, exact, 0)[forecast.stations]), seed
        compared += len(foretold)
    assert compared > 100


def test_the_first_order_alone_is_the_best_for_one_crew_in_a_radial_grid(monkeypatch):
    monkeypatch.setattr(ordering, "_MOST_WORK", 1)
    for seed in range(0, 30, 2):
        flood = Flood.random(seed)
        radial = replace(flood.grid, lines=[own for own in flood.grid.lines if not own.is_tie])
        flood = replace(flood, grid=radial, crews=1)
        assert flood.recovered().totals.weighted_hours == approx(flood.least_loss())


@pytest.mark.parametrize("mode", LimitMode)
def test_with_a_crew_for_each_station_the_hours_are_those_of_outage(mode):
    for flood in map(Flood.random, range(4)):
        grid = Grid.from_tables(**flood.grid.tables())
        failed = [node in flood.failed for node in flood.nodes]
        plain = outage(grid, failed, OutageSettings(outage_h=9, limit_mode=mode))
        ours = recovery(grid, failed, RecoverySettings(crews=6, repair_h=9, limit_mode=mode))
        assert ours.stations["back_h"] == approx(plain.stations["off_h"])
        assert ours.stations["limits"].tolist() == plain.stations["limits"].tolist()


def star(**columns):
    """Three stations, each on a feeder of its own."""
    places = [(900, 0), (0, 900), (-900, 0)]
    return Grid.from_tables(
        lines={"geometry": [[(0, 0), place] for place in places]},
        stations={"name": list("abc"), "customers": [30, 20, 10], **columns, "geometry": places},
        sources={"geometry": [(0, 0)]},
        settings=GridSettings(manual_minutes=30),
    )


def recovered(grid, failed=(1, 1, 1), scenario=None, **settings):
    return recovery(
        grid, failed, RecoverySettings(**{"repair_h": 4, **settings}), scenario=scenario
    )


def test_a_critical_facility_comes_first_unless_its_weight_is_taken_away():
    grid = star(facilities=[0, 0, 1])
    totals = (result := recovered(grid)).totals
    assert result.stations["order"].tolist() == [2, 3, 1]
    assert (totals.customer_hours, totals.facility_hours, totals.weighted_hours) == (520, 4, 920)
    assert (totals.by_priority.customer_hours, totals.by_priority.facility_hours) == (400, 12)
    assert recovered(grid, facility_weight=0).stations["order"].tolist() == [1, 2, 3]


def test_a_crew_waits_for_the_water_if_that_pays():
    result = recovered(star(customers=[900, 20, 10], access_h=[1, 0, 0]))
    assert result.stations["start_h"].tolist() == [1, 5, 9]


def test_a_time_series_says_when_the_water_has_gone_and_a_field_goes_before_it():
    timing = {"arrive_2": [3, 2, 5], "recede_2": [32, 8, 12], "recede_1": [0, 0, 0]}
    result = recovered(star(**timing), scenario=2, crews=3)
    assert (result.stations["start_h"].tolist(), result.water.first_h) == ([30, 6, 10], 2)
    result = recovered(star(**timing, access_h=[None, 20, None]), scenario=2, crews=3)
    assert result.stations["start_h"].tolist() == [30, 20, 10]


def test_water_that_is_unknown_does_not_count_as_gone():
    result = recovered(star(access_h=[None, 2, 7]), crews=3)
    assert result.stations["start_h"].tolist() == [7, 2, 7]
    assert "unknown when the water has gone" in " ".join(result.remarks.warnings)
    result = recovered(star(access_h=[None, 2, 7]), crews=3, access_h=3)
    assert result.stations["start_h"].tolist() == [3, 2, 7]
    assert result.water.is_known and not recovered(star()).water.is_known


def test_a_generator_needs_the_peak_or_the_rating_and_never_goes_by_the_mean_load():
    grid = star(load_kw=[9, 9, 9], peak_kw=[96, None, None], rating_kva=[50, None, 100])
    result = recovered(grid, generators_kva=[100] * 3, generator_h=1.5, access_h=2)
    assert result.stations["generator"] == approx([math.nan, math.nan, 100], nan_ok=True)
    assert result.stations["back_h"].tolist() == [6, 10, 3.5], "96 kW are 101 kVA"
    assert result.totals.saved_by_generators == 10 * (14 - 3.5)
    assert "gets no generator" in " ".join(result.remarks.warnings)
    assert "Two generators are left over" in " ".join(result.remarks.infos)


def test_a_station_of_unknown_state_has_no_hours_and_no_place():
    result = recovered(star(), [1, None, 1])
    assert result.stations["back_h"] == approx([4, math.nan, 8], nan_ok=True)
    assert (result.totals.unknown, result.totals.repairs) == (1, 2)
    assert recovered(star(), [1, None, 1], missing=Missing.ASSUME_WORST).totals.repairs == 3
    assert math.isnan(recovered(star(), [None] * 3).totals.customer_hours)


def test_repair_times_come_from_the_field_the_setting_or_the_outage_duration():
    assert recovered(star(work_h=[None, 1, 9]), crews=3).stations["done_h"].tolist() == [4, 1, 9]
    result = recovered(star(repair_h=[1, 1, 1]), repair_h=None, outage_h=20, crews=3)
    assert result.stations["done_h"].tolist() == [20] * 3
    assert "No repair time was given" in " ".join(result.remarks.warnings)
    result = recovered(star(work_h=[1, None, 7]), repair_h=None, crews=3)
    assert result.stations["done_h"].tolist() == [1, 7, 7]
    assert result.stations.notes == {1: ["Its repair time is unknown."]}
    with pytest.raises(InputError, match="Give a repair time"):
        recovered(star(), repair_h=None)


def test_a_failed_source_comes_back_without_the_crews():
    settings = RecoverySettings(repair_h=4, outage_h=6)
    result = recovery(star(), [1, 1, 0], settings, failed_sources=[1])
    assert result.stations["back_h"].tolist() == [6, 8, 6]
    with pytest.raises(InputError, match="Give the outage duration"):
        recovery(star(), None, replace(settings, outage_h=None), failed_sources=[1])


def test_a_station_that_is_unlikely_to_fail_would_wait_as_long_as_the_others():
    assert recovered(star(), [1, 1, 0]).if_failed_h.tolist() == [4, 8, 6]
    assert recovered(star(), [0, 0, 0], access_h=3).if_failed_h.tolist() == [7, 7, 7]


def test_progress_never_runs_back_and_a_cancel_ends_the_search():
    flood, seen = Flood.random(23, 5, stations=10), []
    grid = Grid.from_tables(**flood.grid.tables())
    failed = [node in flood.failed for node in flood.nodes]
    settings = RecoverySettings(repair_h=4, limit_mode=LimitMode.ENFORCE)
    recovery(grid, failed, settings, progress=Progress(seen.append))
    assert len(seen) > 20 and (np.diff(seen) > -1e-9).all()
    with pytest.raises(CancelledError):
        recovery(grid, failed, settings, progress=Progress(seen.append, lambda: seen[-1] > 0.28))


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("", ()),
        ("400; 250;", (400, 250)),
        ("400,250", (400, 250)),
        ("400 250", (400, 250)),
        ("400 kVA, 250 kVA", (400, 250)),
        ("2 x 400 kVA; 1 MVA", (400, 400, 1000)),
        ("2×400, 100", (400, 400, 100)),
        ("62,5", (62.5,)),
        ("62,5; 100", (62.5, 100)),
        ("1,25 MVA", (1250,)),
        ("1 000", (1000,)),
        ("1 250", (1250,)),
    ],
)
def test_sizes_are_read_as_planners_write_them(text, sizes):
    assert read_sizes(text) == sizes
    assert read_sizes(sizes_text(sizes)) == sizes


@pytest.mark.parametrize(
    "text", ["big", "0", "-400", "400 kW", "1.000", "1,000", "62,5,100", "0 x 9"]
)
def test_sizes_that_are_unclear_are_refused(text):
    with pytest.raises(InputError):
        read_sizes(text)
