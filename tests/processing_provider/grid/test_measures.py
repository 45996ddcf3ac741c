"""`remoteswitches`, `variants`, and the economics behind them."""

import numpy as np
import pytest
from pytest import approx

from gridrisk.core.grid.analyses.new_assets import line_costs
from gridrisk.core.grid.economics import Horizon, YearlySaving, yearly_cost
from gridrisk.core.grid.prices import Prices
from gridrisk.core.remarks import Remarks
from gridrisk.core.tables.column import Column
from grids import Sketch, by_name, line, rbts, spur
from support import X0, Y0, error_of, layer, point, run


def priced(**metres):
    km = np.array(list(metres.values())) / 1000
    return line_costs(km * np.nan, Column("ground", list(metres)), km, Prices(), Remarks()).sum()


def steady(euros):
    return YearlySaving(euros, euros)


def test_the_published_investments_and_net_present_values():
    lines, switches = Horizon(50), Horizon(25)
    assert lines.annuity == approx(18.805211)
    assert priced(asphalt=750, grassland=460) == approx(380_400)
    assert lines.net_value(380_400, steady(4200)) == approx(-301_418, abs=1)
    assert priced(overhead=950) == approx(172_900 + 31_588, abs=1)
    assert priced(overhead=950, grassland=79, asphalt=72) == approx(249_368, abs=1)
    assert lines.net_value(249_368, steady(3588)) == approx(-181_895, abs=1)
    weights = [0.5, 0.25, 0.25]
    assert lines.net_value(1.22e6, steady(np.dot(weights, [12_226, 8102, 4124]))) == approx(
        -1.05e6, abs=5000
    )
    assert lines.net_value(348_720, steady(2600)) == approx(-299_833, abs=10)
    assert switches.net_value(20_200, steady(131)) == approx(-18_318, abs=1)
    assert switches.net_value(14_000, steady(5247)) == approx(61_380, abs=1)
    assert switches.payback_year(14_000, steady(5247)) == 3
    assert np.isnan(switches.payback_year(20_200, steady(131)))


def test_the_value_of_lost_load_is_held_beyond_its_two_points():
    hours, one = np.array([0.5, 1, 2.5, 4, 20]), np.ones(5)
    assert yearly_cost(one, hours, 1000 * one, np.nan * one) / hours == approx(
        [9000, 9000, 6950, 4900, 4900]
    )


def picks(layers, **parameters):
    result = run("remoteswitches", **layers, OUTPUT_SWITCHES="memory:", **parameters)
    return result, result.rows("OUTPUT_SWITCHES")


def test_the_spur_agrees_with_the_published_formula(tmp_path):
    result, (first, second) = picks(spur().layers(), VOLL=10_000, REPORT=tmp_path / "r.html")
    assert [(r["pick"], r["switch"], r["station"]) for r in (first, second)] == [
        (1, "b-c@b", "b"),
        (2, "a-b@a", "a"),
    ]
    assert first["saved_mwh"] == approx((0.4 + 0.6) * (45 - 2.5) / 60 * 3 * 0.082923)  # Eq. 2.4.
    assert (second["alone_mwh"], second["saved_mwh"]) == approx(
        (0.072704, 0.178430 - 0.176211), abs=2e-6
    )
    annuity = (1 - 1.0481**-25) / 0.0481
    assert (first["npv"], first["payback"]) == (approx(1762.11 * annuity - 20_200, abs=1), 18)
    assert result.outputs["NPV"] == approx(first["npv"] + second["npv"])
    assert result.outputs["SAVED_MWH"] == approx(0.178430, abs=1e-6)
    assert result["change_min"][2] == 0
    assert "That does not pay" in result.report


@pytest.mark.parametrize(
    ("limits", "chosen"),
    [
        ({"BUDGET": 40_399}, ["b-c@b"]),
        ({"BUDGET": 20_000}, []),
        ({"COUNT": 1}, ["b-c@b"]),
        ({"SELECTION": 1, "VOLL": 10_000}, ["b-c@b"]),
        ({"CANDIDATES": "name LIKE 'a%'"}, ["a-b@a"]),
    ],
)
def test_limits_on_the_choice(limits, chosen):
    assert [row["switch"] for row in picks(spur().layers(), **limits)[1] if row["pick"]] == chosen


def test_a_switch_and_a_tie_on_rbts(shared):
    result, rows = picks(rbts(shared), CANDIDATES="name IN ('B4-B5@B4', 'B6-B8')")
    assert [1000 * row["alone_mwh"] for row in rows] == approx([8843.829 - 8661.261, 0], abs=1e-3)
    assert 1000 * result.outputs["SAVED_MWH"] == approx(8843.829 - 8523.535, abs=1e-3)
    assert result.outputs["SAVED_SAIDI"] / 60 == approx(0.765575 - 0.736735, abs=1e-6)


def test_a_pair_is_found_where_neither_gains_alone():
    sketch = Sketch(S=(0, 0), a=(1000, 0), T=(1100, 0)).station("a", load_kw=1000)
    sketch.line("S-a", rate=1, repair_h=9).line("a-T", rate=0, repair_h=9)
    _, rows = picks(sketch.switch("S-a@a").switch("a-T@a", open=1).layers(["S", "T"]))
    assert [(row["pick"], row["alone_mwh"]) for row in rows] == [(1, 0), (1, 0)]
    assert sum(row["saved_mwh"] for row in rows) == approx(42.5 / 60)


def two_spurs():
    sketch = Sketch(S=(0, 0), a=(1000, 0), b=(0, 1000))
    sketch.line("S-a", rate=0.1, repair_h=10).line("S-b", rate=0.01, repair_h=10)
    return (
        sketch.station("a", load_kw=1000, customers=3)
        .station("b", load_kw=100, customers=1)
        .layers()
    )


def compare(new_lines=None, **parameters):
    if new_lines:
        count = len(new_lines["variant"])
        courses = new_lines.pop("courses", [line((1000, 0), (0, 1000))] * count)
        data = {"length_km": [2.0] * count, "rate": [0.01] * count, "repair_h": [10.0] * count}
        parameters["NEW_LINES"] = layer(courses, title="new", **{**data, **new_lines})
    result = run("variants", **{**two_spurs(), **parameters}, VOLL=5000, COMPARISON="memory:")
    return result, result.rows("COMPARISON")


def test_a_new_line_helps_one_and_can_harm_another(tmp_path):
    new = {"variant": ["open", "closed"], "open": [1, 0], "ground": ["Grünland", "asphalt"]}
    result, (opened, closed) = compare(new, REPORT=tmp_path / "r.html")
    # Station a now has the new line's faults too, but all are over after 45 minutes.
    assert result["change_1"] == approx([0.12 * 45 - 60, 0.01 * 45 - 6])
    assert (opened["d_mwh"], opened["d_saidi"]) == approx((-0.91925, -(3 * 54.6 + 5.55) / 4))
    assert (opened["cost"], opened["d_n1"], opened["worse"], opened["note"]) == (
        480_000,
        -2,
        0,
        None,
    )
    assert opened["npv"] == approx(0.91925 * 5000 * 18.805211 - 480_000)
    assert "closed ring" in closed["note"]
    assert "No variant pays. “open” comes nearest" in result.report

    bare, (row,) = compare({"variant": ["x"], "open": [1], "cost": [1.0]}, BAY_SWITCHES=2)
    assert (bare["change_1"], row["worse"]) == (approx([12, 0]), 1)


def test_a_cable_replaces_a_line():
    course = [line((0, 0), (500, 90), (1000, 0))]
    result, (row,) = compare({"variant": ["cable"], "replaces": ["s-a"], "courses": course})
    assert result["change_1"] == approx([12 - 60, 0])
    assert (row["cost"], row["npv"]) == (None, None)
    assert "has no cost" in row["note"]
    assert "no line has that id" in error_of(
        "variants",
        **two_spurs(),
        NEW_LINES=layer(course, replaces=["x"], rate=[1.0], repair_h=[1.0]),
    )


def test_cutting_a_station_off_is_no_saving():
    new = layer([point(500, 0)], variant=["off"], open=[1], cost=[0.0])
    result, (row,) = compare(NEW_SWITCHES=new)
    assert (row["d_mwh"], row["npv"], row["worse"]) == (None, None, 1)
    assert "No result with “off”" in by_name(result, "note")["a"]


def test_a_measure_without_geometry_is_named():
    new = layer([None, point(500, 0)], variant=["one"] * 2, name=["T1", "T2"], cost=[1.0, 2.0])
    assert "“T1”: No usable geometry" in compare(NEW_SWITCHES=new)[1][0]["note"]
    figures = {name: [1.0, 2.0] for name in ("cost", "rate", "repair_h")}
    course = f"LINESTRING ({X0} {Y0}, {X0 + 1000} {Y0})"
    new = layer([course, None], variant=["one"] * 2, name=["L1", "L2"], **figures)
    assert "“L2”: No usable geometry" in compare(NEW_LINES=new)[0].warnings


def test_a_new_switch_changes_the_one_in_its_place_and_keeps_it_open(shared):
    layers = rbts(shared)
    old = [f for f in layers["SWITCHES"].getFeatures() if f["name"] in ("B4-B5@B4", "B6-B8")]
    new = layer(
        [f.geometry().asWkt().upper() for f in old], variant=["remote"] * 2, remote=["ja"] * 2
    )
    (row,) = run("variants", **layers, NEW_SWITCHES=new, VOLL=1000, COMPARISON="memory:").rows(
        "COMPARISON"
    )
    assert (1000 * row["d_mwh"], row["cost"]) == (approx(8523.535 - 8843.829, abs=1e-3), 40_400)
    assert row["npv"] == approx(320.294 * (1 - 1.0481**-25) / 0.0481 - 40_400, abs=0.1)


def test_the_samples_variants_are_sound_and_help(town):
    names = ("LINES", "STATIONS", "SOURCES", "SWITCHES", "NEW_LINES", "NEW_SWITCHES")
    result = run("variants", **{name: town[name] for name in names}, COMPARISON="memory:")
    rows = result.rows("COMPARISON")
    assert result.outputs["PROBLEM_COUNT"] == 0
    assert [(row["d_saidi"] < 0, row["cost"] > 0) for row in rows] == [(True, True)] * 2
