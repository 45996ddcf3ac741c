"""`load_flow` against pandapower, and against what can be worked out by hand."""

import math

import numpy as np
import pytest
from pandapower_nets import solved_net, voltages
from pytest import approx

from gridrisk.core import InputError
from gridrisk.core.grid import FlowSettings, Grid, GridSettings, load_flow
from gridrisk.core.grid.electrical_reading import read_electrical
from gridrisk.core.grid.flow.circuit import Circuit
from gridrisk.core.grid.flow.results import flow_results, unchecked_tables
from gridrisk.core.grid.flow.state import grid_flow
from gridrisk.core.remarks import Remarks
from grids import columns_of

NAN = math.nan
SOURCE = {"node_id": "S", "voltage_kv": 20, "rating_mva": 10}


def grid_of(lines, stations, sources=(SOURCE,), **settings):
    """From the rows that `solved_net` takes. The nodes lie on a parabola, in their order."""
    nodes = dict.fromkeys(line[end] for line in lines for end in ("from_node", "to_node"))
    nodes.update(dict.fromkeys(row["node_id"] for row in stations))
    place = {node: (100.0 * n, 30.0 * n * n) for n, node in enumerate(nodes)}
    lines = [
        {**line, "line_id": f"L{n}", "geometry": [place[line["from_node"]], place[line["to_node"]]]}
        for n, line in enumerate(lines)
    ]
    ties = [
        {"line_id": line["line_id"], "node_id": line["open_at"], "open": 1}
        for line in lines
        if line.get("open_at")
    ]

    def points(rows):
        return columns_of([{**row, "geometry": place[row["node_id"]]} for row in rows])

    return Grid.from_tables(
        lines=columns_of(lines),
        stations=points(stations),
        sources=points(sources),
        switches=points(ties) if ties else None,
        settings=GridSettings(**settings),
    )


def line(start, end, **more):
    data = {"length_km": 10, "r_ohm_km": 0.4, "x_ohm_km": 0, "c_nf_km": 0, "max_i_a": 100}
    return {"from_node": start, "to_node": end, **data, **more}


def station(node, kw, **more):
    return {"node_id": node, "peak_kw": kw, "peak_kvar": 0, **more}


def pu_behind(kw, ohm=4):
    """Of an active load behind a resistance at 20 kV, where U (20 kV − U) = R P."""
    return (1 + math.sqrt(1 - ohm * kw / 100_000)) / 2


def amperes(kw, ohm=4):
    return abs(kw) / (math.sqrt(3) * 20 * pu_behind(kw, ohm))


def random_rows(seed):
    """Two sources, with joints, generation, parallel circuits, and open and closed rings."""
    rng = np.random.default_rng(seed)
    nodes = ["S", "T", *(f"N{n}" for n in range(rng.integers(4, 25)))]
    pairs = [(nodes[n - 2 if n < 4 else rng.integers(n)], nodes[n]) for n in range(2, len(nodes))]
    rings = [tuple(rng.choice(nodes[2:], 2, replace=False).tolist()) for _ in range(4)]
    lines = [
        line(
            *(pair if rng.random() < 0.5 else pair[::-1]),
            length_km=rng.uniform(0.05, 4),
            r_ohm_km=rng.uniform(0.1, 0.8),
            x_ohm_km=rng.uniform(0.1, 0.4),
            c_nf_km=rng.uniform(10, 400),
            max_i_a=rng.uniform(40, 150),
            parallel=int(rng.choice([1, 1, 2, 3])),
            open_at=pair[0] if n >= len(pairs) and rng.random() < 0.6 else None,
        )
        for n, pair in enumerate(pairs + rings)
    ]
    stations = [
        station(
            node,
            rng.uniform(0, 1500),
            peak_kvar=rng.uniform(-200, 500),
            gen_kw=rng.uniform(0, 4000) * (rng.random() < 0.3),
        )
        for n, node in enumerate(nodes[2:])
        if n == 0 or rng.random() < 0.8
    ]
    sources = [{**SOURCE, "node_id": node, "vm_pu": rng.uniform(1, 1.03)} for node in "ST"]
    return lines, stations, sources


@pytest.mark.parametrize("seed", range(25))
def test_random_grids_agree_with_pandapower(seed):
    lines, stations, sources = random_rows(seed)
    settings = FlowSettings(min_voltage_pu=0.99, max_voltage_pu=1.02, generation_percent=60)
    result = load_flow(grid_of(lines, stations, sources, assume_bays=seed % 2 == 0), settings)
    net = solved_net(lines, [{**row, "gen_kw": 0.6 * row["gen_kw"]} for row in stations], sources)

    pu = np.array([voltages(net)[row["node_id"]] for row in stations])
    loading = net.res_line["loading_percent"].to_numpy()
    mva = np.hypot(net.res_ext_grid["p_mw"], net.res_ext_grid["q_mvar"]).to_numpy()
    assert result.stations["v_pu"] == approx(pu, abs=1e-6)
    assert result.lines["current_a"] == approx(1000 * net.res_line["i_ka"].to_numpy(), abs=0.01)
    assert result.lines["loading"] == approx(loading, abs=0.01)
    assert result.sources["s_mva"] == approx(mva, abs=1e-3)
    assert result.sources["loading"] == approx(10 * mva, abs=0.01)

    by_voltage = np.select([pu < 0.99, pu > 1.02], ["undervoltage", "overvoltage"], "ok")
    assert result.stations["flow_check"].tolist() == by_voltage.tolist()
    assert (
        result.lines["flow_check"].tolist() == np.where(loading > 100, "overloaded", "ok").tolist()
    )
    assert result.sources["flow_check"].tolist() == np.where(mva > 10, "overloaded", "ok").tolist()
    totals = result.totals
    assert (totals.lowest_pu, totals.highest_pu) == approx((pu.min(), pu.max()), abs=1e-6)
    assert totals.highest_loading == approx(loading.max(), abs=0.01)
    assert totals.violations == sum(by_voltage != "ok") + sum(loading > 100) + sum(mva > 10)
    assert totals.not_checked == 0


@pytest.mark.parametrize(
    ("kw", "pu", "verdict"), [(7000, 0.9270, "ok"), (8000, 0.9154, "undervoltage")]
)
def test_the_tie_of_the_specification(kw, pu, verdict):
    tie = line("S", "a", r_ohm_km=0.5, x_ohm_km=0.4, max_i_a=300)
    grid = grid_of([tie], [station("a", kw, peak_kvar=kw / 4)], [{**SOURCE, "voltage_kv": 25}])
    result = load_flow(grid)
    assert result.stations["v_pu"] == approx([pu], abs=5e-5)
    assert result.stations["flow_check"].tolist() == [verdict]
    assert kw != 7000 or result.lines["current_a"] == approx([180], abs=0.5)


def test_each_feeder_gets_its_own_verdict():
    """Sound, overloaded, feeding in, beyond what the line can transmit, and without a rating."""
    loads = {"a": 1000, "b": 4000, "c": -3000, "d": 26_000, "e": 1000}
    lines = [line("S", node, max_i_a=None if node == "e" else 100) for node in loads]
    stations = [station(node, max(kw, 0), gen_kw=max(-kw, 0)) for node, kw in loads.items()]
    result = load_flow(grid_of(lines, stations), FlowSettings(max_voltage_pu=1.02))

    pu = [NAN if node == "d" else pu_behind(kw) for node, kw in loads.items()]
    current = [NAN if node == "d" else amperes(kw) for node, kw in loads.items()]
    assert result.stations["v_pu"] == approx(pu, abs=1e-6, nan_ok=True)
    assert result.lines["current_a"] == approx(current, abs=1e-3, nan_ok=True)
    assert result.lines["loading"] == approx([*current[:4], NAN], abs=1e-3, nan_ok=True)
    assert list(result.stations["flow_check"]) == ["ok", "ok", "overvoltage", "no_solution", "ok"]
    assert list(result.lines["flow_check"]) == [
        "ok",
        "overloaded",
        "ok",
        "no_solution",
        "not_checked",
    ]
    assert list(result.sources["flow_check"]) == ["not_checked"]
    assert np.isnan([result.sources["s_mva"][0], result.sources["loading"][0]]).all()

    feeders = {row["feeder"]: row for row in result.feeders.rows()}
    rows = [feeders[name] for name in result.stations["feeder"]]
    verdicts = ["ok", "overloaded", "overvoltage", "no_solution", "not_checked"]
    assert [row["flow_check"] for row in rows] == verdicts
    assert [row["peak_kw"] for row in rows] == [1000, 4000, 0, 26_000, 1000]
    assert [row["v_min_pu"] for row in rows] == approx(pu, abs=1e-6, nan_ok=True)
    assert [row["loading"] for row in rows] == approx([*current[:4], NAN], abs=1e-3, nan_ok=True)

    # The lowest voltage of the other feeders would pass for that of the grid.
    totals = result.totals
    assert np.isnan([totals.lowest_pu, totals.highest_pu, totals.highest_loading]).all()
    assert (totals.violations, totals.not_checked) == (4, 2)
    assert any("no solution" in text and "/ L3”" in text for text in result.remarks.warnings)


@pytest.mark.parametrize("gap", ["impedance", "load"])
@pytest.mark.parametrize(("kw", "verdict"), [(1000, "not_checked"), (4000, "overloaded")])
def test_a_gap_in_the_data_leaves_its_feeder_without_figures(gap, kw, verdict):
    lines = [line("S", "a"), line("a", "b", r_ohm_km=None if gap == "impedance" else 0.4)]
    stations = [station("a", kw), station("b", None if gap == "load" else 10)]
    result = load_flow(grid_of([*lines, line("S", "c")], [*stations, station("c", 500)]))
    assert result.stations["v_pu"] == approx([NAN, NAN, pu_behind(500)], abs=1e-6, nan_ok=True)
    assert result.lines["current_a"] == approx([NAN, NAN, amperes(500)], abs=1e-3, nan_ok=True)
    assert list(result.stations["flow_check"]) == ["not_checked", "not_checked", "ok"]
    assert list(result.lines["flow_check"]) == [verdict, "not_checked", "ok"]
    assert list(result.sources["flow_check"]) == ["not_checked"]
    assert sorted(result.feeders["flow_check"]) == sorted([verdict, "ok"])
    assert "its feeder has a line of unknown impedance" in " ".join(result.stations.notes[0])
    assert ("already break the limit" in result.lines.notes[0][0]) == (verdict == "overloaded")


def test_what_has_no_power_or_is_left_out_is_not_called_sound():
    lines = [line("S", "a"), line("b", "c"), line("a", "b", in_service=0, r_ohm_km=None)]
    result = load_flow(grid_of(lines, [station("a", 500), station("b", 500)]))
    assert list(result.stations["flow_check"]) == ["ok", "no_power"]
    assert list(result.lines["flow_check"]) == ["ok", "no_power", ""]
    assert result.lines["current_a"] == approx([amperes(500), NAN, NAN], abs=1e-3, nan_ok=True)
    assert not any("no resistance" in text for text in result.remarks.warnings)


def test_sources_keep_their_own_voltages_and_other_levels_get_no_verdict():
    lines = [line(*ends, voltage_kv=kv) for ends, kv in (("Sa", 20), ("Tb", 20), ("Uc", 10))]
    sources = [
        {**SOURCE, "node_id": node, "voltage_kv": kv} for node, kv in zip("STU", (20, 21, 10))
    ]
    result = load_flow(grid_of(lines, [station(node, 0) for node in "abc"], sources))
    assert result.stations["v_pu"] == approx([1, 1.05, NAN], nan_ok=True)
    for table in (result.stations, result.lines, result.sources):
        assert list(table["flow_check"]) == ["ok", "ok", ""]


def test_the_profile_runs_along_the_shortest_live_way():
    lines = [
        line("S", "a", length_km=2),
        line("a", "b", length_km=3),
        line("a", "b", length_km=5),
        line("S", "b", length_km=1, open_at="b"),
    ]
    result = load_flow(grid_of(lines, [station("a", 0), station("b", 2000)]))
    profiles = result.profiles
    assert profiles.station_km == approx([2, 5])
    ohm = 0.4 * (2 + 15 / 8)
    at_a = 1 - (1 - pu_behind(2000, ohm)) * 0.8 / ohm
    assert result.stations["v_pu"] == approx([at_a, pu_behind(2000, ohm)], abs=1e-6)
    assert result.feeders["v_max_pu"][profiles.station_feeder] == approx(at_a, abs=1e-6)
    own = profiles.stretch_feeder == profiles.station_feeder[0]
    drawn = np.interp(profiles.stretch_km[own], [0, 2, 5], [1, *result.stations["v_pu"]])
    assert own.sum() >= 3 and profiles.stretch_pu[own] == approx(drawn, abs=1e-6)


def test_after_switching_a_feeder_keeps_the_name_of_its_first_line():
    lines = [line("S", "a"), line("S", "b"), line("a", "b", open_at="b")]
    grid = grid_of(lines, [station("a", 0), station("b", 2000)], assume_bays=True)
    topology, settings = grid.topology, FlowSettings()
    circuit = Circuit.of(topology, read_electrical(grid, settings, Remarks(), Remarks()))
    closed = topology.switch_line != 1
    live = topology.network.fed(closed, np.zeros(len(topology.network), dtype=bool))
    results = flow_results(grid_flow(circuit, closed, live), settings, Remarks())
    assert results.stations["v_pu"][1] == approx(pu_behind(2000, 8), abs=1e-6)
    assert list(results.lines["flow_check"]) == ["ok", "no_power", "ok"]
    assert list(results.feeders["feeder"]) == [topology.station_feeders()[0]]
    assert results.profiles.station_km == approx([10, 20])

    for table, unchecked in zip((results.stations, results.lines), unchecked_tables(topology)):
        assert unchecked.fields == table.fields and set(unchecked["flow_check"]) == {"not_checked"}


def test_a_grid_without_electrical_data_is_refused_with_the_remedy():
    with pytest.raises(InputError, match=r"No line of .* has an impedance.*std_type"):
        load_flow(grid_of([line("S", "a", r_ohm_km=None)], [station("a", 1)]))
    with pytest.raises(InputError, match=r"nominal voltage is unknown.*voltage_kv"):
        load_flow(grid_of([line("S", "a")], [station("a", 1)], [{"node_id": "S"}]))
