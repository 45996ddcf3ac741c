"""Switching within the limits, against pandapower and against trying every switch position."""

import math
from dataclasses import replace

import numpy as np
import pytest
from limit_reference import LoadedGrid
from pytest import approx
from replay import Replay

from gridrisk.core.grid import (
    Damage,
    FlowSettings,
    Grid,
    LimitMode,
    OutageSettings,
    ReliabilitySettings,
    RemoteSwitchSettings,
    outage,
    reliability,
    remote_switches,
)

ENFORCE = OutageSettings(limit_mode=LimitMode.ENFORCE, outage_h=10)
YEARLY = ReliabilitySettings(limit_mode=LimitMode.ENFORCE)
GENEROUS = FlowSettings(min_voltage_pu=0, max_voltage_pu=10, loading_percent=1e6)
STATIONS = 11


def flags(failed):
    return np.isin(np.arange(1, STATIONS + 1), failed)


def some_failed(seed):
    """The first station of the longest feeder, or any two."""
    return [1] if seed % 3 else sorted(set(np.random.default_rng(seed).integers(1, 12, 2).tolist()))


def some_remote(loaded, seed):
    names = loaded.tables()["switches"]["name"]
    return [name for name, own in zip(names, np.random.default_rng(seed).random(99)) if own < 0.6]


def assert_replays(replay, result, failed, flow):
    """Each station has power from just the stage on at which the result says so."""
    stations = result.stations
    stages = replay.stages(result.switching.rows(), failed, flow)
    for minutes, powered in stages.items():
        back = (stations["state"] == "restored") & (60 * stations["off_h"] <= minutes + 1e-9)
        assert powered.tolist() == (back | (stations["state"] == "supplied")).tolist()
    assert powered.tolist() == np.isin(stations["state"], ["restored", "supplied"]).tolist()
    if powered.any():
        pu = replay.net.res_bus["vm_pu"][replay.station_bus].to_numpy()
        assert stations["v_pu"] == approx(pu, abs=1e-5, nan_ok=True)


def test_the_restoration_is_nearly_always_the_best():
    """docs/restoration.md gives these figures for many more grids."""
    limited = []
    for seed in range(80):
        loaded, failed = LoadedGrid.random(seed), some_failed(seed)
        result = outage(Grid.from_tables(**loaded.tables()), flags(failed), ENFORCE)
        customers, operations = loaded.best(failed)
        ours = result.totals.restored.customers
        assert ours <= customers
        if result.limits.status == "limited":
            limited.append(ours / customers if customers else 1)
            if ours == customers:
                assert np.sum(result.switching["action"] != "trips") == operations
        else:
            assert ours == customers
    assert len(limited) > 20
    assert np.mean(np.array(limited) == 1) >= 0.95
    assert min(limited) > 0.85


@pytest.mark.parametrize("seed", range(45))
def test_the_list_replays_stage_by_stage_on_random_grids(seed):
    """With remote switches, and on every third grid a weak source or much generation."""
    loaded, failed = LoadedGrid.random(seed), flags(some_failed(seed))
    tables = loaded.tables(some_remote(loaded, seed))
    flow = FlowSettings()
    if seed % 5 == 1:
        tables["sources"]["rating_mva"] = [1.15 * sum(loaded.kw) / 1000]
    elif seed % 5 == 2:
        tables["stations"]["gen_kw"] = [
            2.2 * kw * (n % 3 > 0) for n, kw in enumerate(loaded.kw[1:])
        ]
    replay = Replay(**tables)
    if "gen_kw" in tables["stations"]:
        replay.solve(replay.normal)
        flow = FlowSettings(max_voltage_pu=replay.net.res_bus["vm_pu"].max() + 0.004)
    settings = replace(ENFORCE, damage=Damage(seed % 2), flow=flow)
    assert_replays(replay, outage(Grid.from_tables(**tables), failed, settings), failed, flow)


@pytest.mark.parametrize("seed", range(40))
def test_remote_switches_never_cost_customers_in_the_end(seed):
    loaded, failed = LoadedGrid.random(seed), flags(some_failed(seed))
    by_hand, mixed = (
        outage(Grid.from_tables(**loaded.tables(remote)), failed, ENFORCE).totals.restored
        for remote in ((), some_remote(loaded, seed))
    )
    assert mixed.customers >= by_hand.customers


@pytest.mark.parametrize("seed", range(15))
def test_a_reported_violation_is_one_in_pandapower(seed):
    loaded, failed = LoadedGrid.random(seed), flags(some_failed(seed))
    tables = loaded.tables()
    result = outage(Grid.from_tables(**tables), failed, OutageSettings(outage_h=10))
    replay = Replay(**tables)
    assert_replays(replay, result, failed, GENEROUS)
    broken = replay.broken(FlowSettings())
    assert result.limits.status == ("violated" if broken else "ok")
    assert set(result.stations["limit_kind"]) - {""} <= set(broken)
    assert math.isnan(result.limits.mwh)


@pytest.mark.parametrize("seed", range(12))
def test_generous_limits_give_what_connectivity_gives(seed):
    loaded = LoadedGrid.random(seed)
    loaded.kw = [kw / 2 for kw in loaded.kw]  # So that every flow has a solution.
    grid = Grid.from_tables(**loaded.tables(some_remote(loaded, seed)))
    failed = flags(some_failed(seed))
    analyses = {
        OutageSettings(outage_h=10): lambda settings: outage(grid, failed, settings),
        ReliabilitySettings(): lambda settings: reliability(grid, settings),
        RemoteSwitchSettings(): lambda settings: remote_switches(grid, settings),
    }
    of_limits = ("limit", "back_", "v_pu", "flow_check", "current_a", "loading")
    for settings, analysis in analyses.items():
        off = analysis(replace(settings, limit_mode=LimitMode.OFF))
        held = analysis(replace(settings, limit_mode=LimitMode.ENFORCE, flow=GENEROUS))
        assert (off.limits.status, held.limits.status, held.limits.mwh) == ("not_checked", "ok", 0)
        for name in ("stations", "lines", "switching", "switches"):
            for field, values in getattr(off, name, {}).items():
                if not field.startswith(of_limits):
                    np.testing.assert_array_equal(getattr(held, name)[field], values, field)


@pytest.mark.parametrize("seed", range(10))
def test_each_alone_and_regained_are_those_of_whole_runs(seed):
    loaded = LoadedGrid.random(seed)
    grid = Grid.from_tables(**loaded.tables())

    def lost(failed):
        totals = outage(grid, flags(failed), ENFORCE).totals
        return totals.failed.customers + totals.cut_off.customers

    stations = outage(grid, flags([1, 2, 7]), ENFORCE).stations
    assert stations["alone_cust"][:5].tolist() == [lost([n]) for n in range(1, 6)]
    now = lost([1, 2, 7])
    expected = [max(now - lost(rest), 0) for rest in ([2, 7], [1, 7], [1, 2])]
    assert stations["regained"][[0, 1, 6]].tolist() == expected


@pytest.mark.parametrize("seed", range(8))
def test_reliability_is_the_sum_of_the_single_outages(seed):
    """Only stations fail here, since `outage` fails no lines."""
    loaded = LoadedGrid.random(seed)
    tables = loaded.tables()
    tables["lines"]["rate"] = [0.0] * len(loaded.lines)
    tables["stations"].update(rate=[0.05] * STATIONS, repair_h=[10.0] * STATIONS)
    grid = Grid.from_tables(**tables)
    switchable = replace(ENFORCE, damage=Damage.SWITCHABLE)
    each = [outage(grid, flags([n]), switchable).stations for n in range(1, STATIONS + 1)]
    stations = reliability(grid, YEARLY).stations
    assert stations["out_min"] == approx(0.05 * 60 * sum(own["off_h"] for own in each))
    assert stations["limit_min"] == approx(0.05 * 60 * sum(own["limit_h"] for own in each))
    assert stations["limit_mwh"] == approx(0.05 * sum(own["limit_mwh"] for own in each))


@pytest.mark.parametrize("seed", range(6))
def test_the_gain_of_remote_control_is_that_of_a_whole_new_run(seed):
    loaded = LoadedGrid.random(seed)
    grid = Grid.from_tables(**loaded.tables())
    settings = RemoteSwitchSettings(limit_mode=LimitMode.ENFORCE, most_switches=3)
    result = remote_switches(grid, settings)
    chosen = result.switches["switch"][: result.totals.chosen].tolist()
    after = reliability(Grid.from_tables(**loaded.tables(chosen)), YEARLY)
    saved = reliability(grid, YEARLY).totals.ens_mwh - after.totals.ens_mwh
    assert result.totals.saved_mwh == approx(saved) and saved > 0
    assert result.stations["out_min"] == approx(after.stations["out_min"])


@pytest.mark.parametrize("seed", range(60))
def test_whoever_a_limit_delays_is_labelled_so(seed):
    loaded = LoadedGrid.random(seed)
    tables = loaded.tables()
    count = len(tables["switches"]["name"])
    tables["switches"]["minutes"] = np.random.default_rng(seed).choice([2.5, 45, 180], count)
    stations = outage(Grid.from_tables(**tables), flags(some_failed(seed)), ENFORCE).stations
    delayed = stations["limit_h"] > 0
    assert (stations["limits"] == "limited").tolist() == delayed.tolist()
    assert all(stations["limit_kind"][delayed])
