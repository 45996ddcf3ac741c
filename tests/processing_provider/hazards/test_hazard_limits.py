"""Hazards on radial grids, whose back-feeding is checked against the limits or held to them."""

import itertools
import math

import numpy as np
import pytest
from limit_reference import LoadedGrid
from pytest import approx

from grids import Sketch, layers_from
from support import box, layer, run

SINKS = {"OUTPUT_LINES": "memory:", "CURVES": "memory:"}
SHORT = {"length_km": 0.01, "r_ohm_km": 0.2, "x_ohm_km": 0.1, "voltage_kv": 20, "max_i_a": 400}
AMPERES_100 = 2000 * math.sqrt(3)  # In kW.


def curve(result, measure):
    return {row["size"]: row["p"] for row in result.rows("CURVES") if row["measure"] == measure}


def lost_customers(grid, failed):
    """By trying every position of the switches."""
    tree = grid.tree(grid.normally_in)

    def head(node):
        return head(tree[node][1]) if tree[node][1] else node

    interrupted = [node for node in tree if head(node) in set(map(head, failed))]
    return sum(grid.customers[node] for node in interrupted) - grid.best(failed)[0]


@pytest.mark.parametrize("seed", range(6))
def test_each_draw_loses_what_the_best_switching_within_the_limits_loses(seed):
    grid = LoadedGrid.random(seed, stations=9)
    chances = {1: 0.5, 2: 0.3}
    tables = grid.tables()
    tables["stations"]["p"] = [chances.get(node, 0.0) for node in range(1, 10)]
    draws = 20_000
    result = run(
        "footprint", **layers_from(tables), **SINKS, PROBABILITY_FIELD="p", LIMITS=1, DRAWS=draws
    )
    outcomes = []
    for fails in itertools.product([False, True], repeat=2):
        chance = math.prod(p if own else 1 - p for own, p in zip(fails, chances.values()))
        outcomes.append((lost_customers(grid, list(itertools.compress(chances, fails))), chance))
    expected = {
        size: approx(
            sum(p for lost, p in outcomes if lost >= size), abs=4 * math.sqrt(0.25 / draws)
        )
        for size, _ in outcomes
        if size
    }
    assert curve(result, "customers") == expected
    unlimited = run("footprint", **layers_from(tables), **SINKS, PROBABILITY_FIELD="p", DRAWS=draws)
    assert curve(result, "cust_dir") == curve(unlimited, "customers")
    assert result["p_indir"] == approx(np.subtract(result["p_dark"], unlimited["p_dark"]))


def weak_tie(tie_a=150, of_b=None, **of_a):
    """S–a–b loses its first line. A tie feeds b, and can carry one of two stations of 100 A."""
    sketch = Sketch(S=(0, 0), a=(1000, 0), b=(2000, 0), t=(2000, 1000))
    sketch.line("S-a", **SHORT, p=1, fragility="doomed").line("a-b", **SHORT, p=0)
    sketch.line("S-t", **SHORT, p=0).line("t-b", **{**SHORT, "max_i_a": tie_a}, p=0)
    load = {"peak_kw": AMPERES_100, "peak_kvar": 0, "load_kw": 1000}
    sketch.station("a", customers=1, **load, **of_a).station(
        "b", customers=10, **load, **of_b or {}
    )
    sketch.station("t", customers=0, peak_kw=0, load_kw=0)
    return {**sketch.switch("t-b@b", open=1).layers(), "BAY_SWITCHES": 1}


def event(layers, **more):
    return run("footprint", **layers, **SINKS, LINE_PROBABILITY_FIELD="p", **more)


def test_by_default_a_weak_tie_is_reported_and_changes_no_figure():
    result = event(weak_tie())
    assert result["p_dark"] == [0, 0, 0]
    assert "In 100 of 100 damaging events that were checked" in result.warnings
    assert "the loading of “t-b”" in result.warnings
    assert "damaging events" not in event(weak_tie(), LIMITS=2).warnings
    assert "100 damaging events were checked, and the grid stays" in event(weak_tie(250)).infos


def test_what_the_tie_cannot_carry_is_an_indirect_loss(tmp_path):
    result = event(weak_tie(), LIMITS=1, REPORT=tmp_path / "report.html")
    assert result["p_dark"] == result["p_indir"] == [1, 0, 0]
    assert (curve(result, "cust_dir"), curve(result, "cust_ind")) == ({}, {1: 1})
    assert (curve(result, "load_dir"), curve(result, "load_ind")) == ({}, {1000: 1})
    assert result.outputs["MEAN_INDIRECT"] == 1
    assert "100 % of that loss is indirect" in result.report
    assert "damaging events" not in result.warnings


def test_the_load_cases_decide_on_the_limits_and_on_the_load_lost():
    cases = ["winter", 90, 0, 0.25, "summer", 60, 0, 0.75]
    result = event(weak_tie(), LIMITS=1, CASE_TABLE=cases, DRAWS=20_000)
    ((size, chance),) = curve(result, "load_kw").items()
    assert size == approx(0.9 * AMPERES_100)
    assert chance == result["p_indir"][0] == approx(0.25, abs=0.013)


def test_a_tie_without_data_is_said_to_be_unchecked():
    result = event(weak_tie(tie_a=None), LIMITS=1)
    assert "In 100 of 100 damaging events, the limits could not be checked" in result.warnings


def quakes(layers, *classes):
    """In each, these classes fail for certain."""
    zones = layer([box(0, 0, 100, 100)], title="zones", rate=[1.0], b=[0.5], i_max=[7.0])
    curves = [cell for name in classes for cell in (name, "table", 1e-6, 1)]
    result = run("earthquake", **layers, ZONES=zones, YEARS=1000, FRAGILITY_TABLE=curves, LIMITS=1)
    return [bool(own) for own in result["dark_freq"]]


def test_a_station_with_a_failed_transformer_leaves_room_on_the_tie():
    layers = weak_tie(of_b={"trafo_class": "old"})
    assert quakes(layers, "doomed") == [True, False, False]
    assert quakes(layers, "doomed", "old") == [False, True, False]


def test_a_plant_that_trips_no_longer_relieves_the_tie():
    assert quakes(weak_tie(gen_kw=AMPERES_100), "doomed") == [False, False, False]
    assert quakes(weak_tie(gen_kw=AMPERES_100, trip_at=1), "doomed") == [True, False, False]
