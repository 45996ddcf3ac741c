"""The engine against a search through all switch positions, on random grids."""

import math
from dataclasses import replace

import numpy as np
import pytest

from grid_reference import REMOTE_H, Plain
from gridrisk.core.grid import cases, remote
from gridrisk.core.grid.draws import Blackouts
from gridrisk.core.grid.economics import Horizon
from gridrisk.core.grid.events import Event, aftermath_of, each_alone, hours_off, regained
from gridrisk.core.grid.graph import Tree, spread
from gridrisk.core.grid.interruptions import FailureData, Failures
from gridrisk.core.grid.load_states import LoadState, Year
from gridrisk.core.grid.loads import Loads
from gridrisk.core.grid.restoring.restoration import Restoration
from gridrisk.core.grid.restoring.scene import CLOSE
from gridrisk.core.grid.settings import Damage
from gridrisk.core.grid.switching_list import SwitchingList
from gridrisk.core.grid.topology import build
from gridrisk.core.grid.yearly import yearly_figures
from gridrisk.core.progress import SILENT


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(cases, "_AT_ONCE", 25)


def random_case(seed):
    plain, rng = Plain.random(seed), np.random.default_rng(seed)
    count = plain.buses - plain.sources

    def failures(size):
        return Failures(rng.uniform(0.01, 0.2, size), rng.choice([0.5, 2.0, 8.0], size))

    data = FailureData(failures(len(plain.lines)), failures(count), failures(count))
    loads = Loads(rng.integers(1, 99, count).astype(float), *rng.uniform(10, 500, (3, count)))
    return plain, build(plain.drawing()), data, loads


def random_event(plain, seed, damage):
    failed = np.random.default_rng(seed).random(plain.buses) < 0.3
    return Event(failed[plain.sources :], failed[: plain.sources] & (seed % 4 == 0), damage)


def faults_of(plain, event):
    buses = np.flatnonzero(np.r_[event.sources, event.stations]).tolist()
    return buses, buses if event.damage is Damage.STUCK else ()


@pytest.mark.parametrize("seed", range(60))
def test_reliability(seed):
    plain, topology, data, loads = random_case(seed)
    frequency, hours = (np.array(x) for x in data.counted(*vars(data.transformers).values()))
    late, caused = set(), []
    assets = [*(("line", n) for n in range(len(plain.lines))), *range(plain.sources, plain.buses)]
    rates = np.hstack([[own.per_year, own.repair_h] for own in (data.lines, data.stations)]).T
    for asset, (rate, repair_h) in zip(assets, rates):
        caused.append(0.0)
        for bus, back_h in plain.hours_off([asset]).items():
            frequency[bus - plain.sources] += rate
            hours[bus - plain.sources] += rate * min(back_h, repair_h)
            caused[-1] += rate * min(back_h, repair_h) * loads.customers[bus - plain.sources]
            late |= {bus - plain.sources} if back_h > 2 and isinstance(asset, tuple) else set()

    found = yearly_figures(Restoration(topology), data, loads)
    assert found.frequency == pytest.approx(frequency)
    assert found.hours == pytest.approx(hours)
    assert set(np.flatnonzero(found.n_minus_1 != "ok")) == late
    lines = len(plain.lines)
    assert found.by_lines.customer_hours == pytest.approx(caused[:lines])
    assert found.by_lines.mwh.sum() + found.by_stations.mwh.sum() == pytest.approx(found.mwh.sum())
    for station, verdict in enumerate(found.n_minus_1):
        without = (plain.reach(range(plain.sources), (), [asset]) for asset in assets[:lines])
        single = any(station + plain.sources not in fed for fed in without)
        assert (verdict == "single_route") == single


@pytest.mark.parametrize("damage", [Damage.STUCK, Damage.SWITCHABLE])
@pytest.mark.parametrize("seed", range(60))
def test_several_failures_at_once(seed, damage):
    plain, topology, _, loads = random_case(seed)
    event = random_event(plain, seed, damage)
    result, expected = (
        aftermath_of(Restoration(topology), event),
        plain.hours_off(*faults_of(plain, event)),
    )
    for station, segment in enumerate(topology.station_segment):
        assert result.off[segment] == (station + plain.sources in expected)
        assert result.back_h[segment] == pytest.approx(expected.get(station + plain.sources, 0))

    thrice = {name: np.array([getattr(event, name)] * 3) for name in ("stations", "sources")}
    blackouts = Blackouts(Restoration(topology), damage)
    dark = blackouts.dark_segments(blackouts.faults(**thrice))
    assert (dark[:, topology.station_segment] == result.dark).all()

    def lost(stations, sources):
        return loads.customers[
            aftermath_of(Restoration(topology), Event(stations, sources, damage)).dark
        ].sum()

    each, none = np.eye(len(event.stations), dtype=bool), np.zeros(plain.sources, dtype=bool)
    alone = each_alone(Restoration(topology), damage).loss(topology, loads.customers)
    assert alone.tolist() == [lost(one, none) for one in each]
    now, gains = (
        lost(event.stations, event.sources),
        regained(Restoration(topology), result, loads.customers),
    )
    others = [event.stations & ~one for one in each[event.stations]]
    assert gains[event.stations].tolist() == [now - lost(rest, event.sources) for rest in others]


@pytest.mark.parametrize("seed", range(120))
def test_the_switching_list_restores_all_that_can_be_and_never_feeds_a_fault(seed):
    plain, topology, _, _ = random_case(seed)
    event = random_event(plain, seed, Damage(seed % 2))
    faults, stuck = faults_of(plain, event)
    network, faulted = event.strike(topology)
    opened, sources = plain.normally_open, [n for n in range(plain.sources) if n not in faults]
    restoration = Restoration(topology)
    steps = SwitchingList.of(restoration, network, restoration.of_whole(network, faulted)).steps
    since = dict.fromkeys(plain.reach(sources, opened), 0.0) if not steps else {}
    for step in steps:
        number = int(topology.gear.feature[step.switch])
        switch = plain.switches[number]
        assert switch.bus not in stuck
        assert (number in opened) == (step.action == CLOSE)
        if step.action == CLOSE:
            assert switch.hours <= step.hours
            assert not {switch.bus, ("line", switch.line)} <= plain.reach(sources, opened), "a loop"
        opened = opened ^ {number}
        fed = plain.reach(sources, opened)
        if step.action != "trips" or step is [s for s in steps if s.action == "trips"][-1]:
            assert not fed & set(faults)
            since = {node: since.get(node, step.hours) for node in fed}
    for bus, hours in plain.hours_off(faults, stuck).items():
        assert since.get(bus, math.inf) == pytest.approx(hours)


@pytest.mark.parametrize("seed", range(30))
def test_a_station_is_back_with_its_first_whole_route(seed):
    plain, topology, _, _ = random_case(seed)
    event = replace(random_event(plain, seed, Damage.STUCK), sources=np.zeros(plain.sources, bool))
    repair_h = np.random.default_rng(seed).choice([10.0, 20.0, 30.0], len(event.stations))
    found, _ = hours_off(
        Restoration(topology), aftermath_of(Restoration(topology), event), repair_h, math.nan
    )
    for time in (5, 15, 25, 35):
        left = replace(event, stations=event.stations & (repair_h > time))
        back = plain.hours_off(*faults_of(plain, left))
        dark = {bus - plain.sources for bus, hours in back.items() if hours == math.inf}
        assert set(np.flatnonzero(found > time)) == dark


@pytest.mark.parametrize("seed", range(30))
def test_the_gains_of_remote_control_are_those_of_a_whole_new_run(seed):
    _, topology, data, loads = random_case(seed)
    candidates, before = (
        remote.manual_switches(topology),
        yearly_figures(Restoration(topology), data, loads).mwh.sum(),
    )
    voll, everyone = np.full(len(loads.customers), 1000.0), loads.customers > 0
    gains = remote.Gains(
        [Year([LoadState("", 1, loads, Restoration(topology))])], data, voll, everyone
    )
    budget = remote.Budget(3, 9, np.ones(len(candidates)), Horizon(25))
    plan = remote.pick_switches(topology, gains, candidates, budget, SILENT)
    for switch in np.flatnonzero(candidates):
        after = yearly_figures(
            Restoration(remote.with_remote(topology, [switch])), data, loads
        ).mwh.sum()
        assert [plan.alone.mwh[switch], plan.alone.euros[switch]] == pytest.approx(
            np.array([1, 1000]) * (before - after), abs=1e-8
        )
    chosen = ~np.isnan(plan.step)
    assert chosen.sum() <= 3
    assert (plan.topology.network.hours[chosen] == REMOTE_H).all()
    saved = before - yearly_figures(Restoration(plan.topology), data, loads).mwh.sum()
    assert plan.added.mwh[chosen].sum() == pytest.approx(saved, abs=1e-9)


@pytest.mark.parametrize("seed", range(40))
def test_edges_on_loops_are_those_whose_loss_cuts_nothing_off(seed):
    ends, roots = np.random.default_rng(seed).integers(12, size=(14, 2)), np.arange(12) < 2
    fed = spread(roots, ends)
    expected = [
        fed[edge[0]] and (spread(roots, np.delete(ends, n, axis=0)) == fed).all()
        for n, edge in enumerate(ends)
    ]
    assert Tree.of(roots, ends).on_loop().tolist() == expected
