"""Published results and worked examples, drawn as layers."""

import numpy as np
import pytest
from pytest import approx

from gridrisk.core.grid.criteria import contributions
from grids import Sketch, by_name, rbts, spur, table
from support import error_of, run

MORE = {"OUTPUT_LINES": "memory:", "PROBLEMS": "memory:", "INDICES": "memory:"}


@pytest.mark.parametrize("case", range(4))
def test_rbts_to_the_last_printed_digit(shared, case):
    printed = table(shared, "published_system_indices")[case]
    line_type, hours = printed["line_type"], printed["transformer_outage_h"]
    result = run("reliability", **rbts(shared, line_type, int(hours)))
    out = result.outputs
    assert out["PROBLEM_COUNT"] == 0
    assert [
        f"{out['SAIFI']:.3f}",
        f"{out['SAIDI'] / 60:.2f}",
        f"{out['CAIDI'] / 60:.2f}",
        f"{out['ASAI']:.6f}",
        f"{out['ENS_MWH'] * 1000:.0f}",
        f"{out['ENS_MWH'] * 1000 / 1908:.2f}",
    ] == list(printed.values())[2:]
    ours = {row["name"]: row for row in result.rows()}
    points = table(shared, "published_load_point_indices")
    points = [
        p for p in points if (p["line_type"], p["transformer_outage_h"]) == (line_type, hours)
    ]
    assert len(points) == 22 * (hours == "200")
    for published in points:
        own = ours[published["load_point"]]
        assert own["freq"] == approx(float(published["lambda_per_year"]), abs=0.0011)
        assert own["mean_min"] / 60 == approx(float(published["r_h"]), abs=0.05)
        assert own["out_min"] / 60 == approx(float(published["u_h_per_year"]), abs=0.01)


@pytest.mark.parametrize(
    ("variant", "saidi_h", "kwh"),
    [
        ({}, 0.765575, 8843.829),
        ({"ties": False}, 0.885075, 11873.479),
        ({"remote": ["S7"]}, 0.737764, 8661.261),
        ({"remote": ["S7", "BS1"]}, 0.736735, 8523.535),
    ],
)
def test_rbts_variants(shared, variant, saidi_h, kwh):
    out = run("reliability", **rbts(shared, **variant)).outputs
    assert (out["SAIFI"], out["SAIDI"] / 60) == approx((0.248211, saidi_h), abs=1e-6)
    assert out["ENS_MWH"] * 1000 == approx(kwh, abs=1e-3)


def chain():
    """Thöni's lines A, B and C."""
    sketch = Sketch(S=(0, 0), a=(100, 0), b=(200, 0), c=(300, 0))
    for name, rate, hours in (("S-a", 0.3, 1), ("a-b", 0.1, 4), ("b-c", 0.2, 3)):
        sketch.line(name, length_km=1, rate=rate, repair_h=hours)
    return sketch.station("a", load_kw=500).station("b", load_kw=300).station("c", load_kw=700)


def test_a_chain_with_only_a_breaker():
    result = run("reliability", **chain().layers(), BAY_SWITCHES=2)
    assert result["out_min"] == approx([1.3 * 60] * 3)
    assert result["n1"] == ["single_route"] * 3


def test_a_chain_with_fuses_and_its_zollenkopf_classes(tmp_path):
    sketch = chain().switch("S-a@S", "fuse").switch("a-b@a", "fuse").switch("b-c@b", "fuse")
    result = run("reliability", **sketch.layers(), REPORT=tmp_path / "r.html")
    assert result["freq"] == approx([0.3, 0.4, 0.6])
    assert np.divide(result["mean_min"], 60) == approx([1, 1.75, 2.17], abs=0.005)
    assert np.divide(result["out_min"], 60) == approx([0.3, 0.7, 1.3])
    assert np.multiply(result["mean_min"], result["load_kw"]) / 6e4 == approx(
        [0.5, 0.53, 1.52], abs=0.006
    )
    assert result["ens_mwh"] == result["zk_ratio"] == approx([0.15, 0.21, 0.91])
    assert result["zk_class"] == ["ok", "ok", "warning"]
    assert "without load flow" in result.report
    strict = run("reliability", **sketch.layers(), MAX_HOURS=0.6)
    assert strict["zk_class"] == ["ok", "reinforce", "reinforce"]


@pytest.mark.parametrize(
    ("minutes", "reserve", "hours"),
    [(0, True, 0.4), (1, True, 0.405), (30, True, 0.55), (30, False, 0.7)],
)
def test_a_switching_reserve(minutes, reserve, hours):
    sketch = Sketch(S=(0, 0), bus=(100, 0), load=(200, 0), bend=(50, 50)).station(
        "load", load_kw=2000
    )
    sketch.line("S-bus", length_km=1, rate=0.3, repair_h=1).switch("S-bus@bus")
    sketch.line("bus-load", length_km=1, rate=0.1, repair_h=4)
    if reserve:
        sketch.line("S-bend", length_km=1, rate=0.2, repair_h=3)
        sketch.line("bend-bus", length_km=0, rate=0, repair_h=0).switch("bend-bus@bus", open=1)
    result = run("reliability", **sketch.layers(), MANUAL_MINUTES=minutes)
    assert result["out_min"] + result["ens_mwh"] == approx([60 * hours, 2 * hours])


@pytest.mark.parametrize(("count", "saidi"), [(100, 62.88), (10, 81.43)])
def test_one_large_bad_station_in_the_mean(count, saidi):
    sketch = Sketch(S=(0, 0), a=(100, 0), **{f"n{n}": (100, 0) for n in range(count)})
    sketch.line("S-a", length_km=1, rate=1, repair_h=1)
    for n in range(count):
        sketch.station(f"n{n}", customers=20 if n else 100, trafo_rate=int(n == 0), trafo_h=1)
    assert run("reliability", **sketch.layers()).outputs["SAIDI"] == approx(saidi, abs=0.005)


def test_the_published_contributions_and_zone_means():
    minutes, customers = [123.57, 69.22, 112.43, 125.90, 0], [202, 204, 125, 106, 6651 - 637]
    parts = contributions(np.array(minutes), np.array(customers))
    assert parts[:4] == approx([3.753, 2.123, 2.113, 2.007], abs=0.0005)
    assert parts[0] / 54.69 == approx(0.0686, abs=5e-5)
    minutes = [33.90, 52.59, 1.71, 73.68, 24.02, 0.48, 63.93, 0]
    customers = [1784, 313, 23, 921, 245, 29, 3332, 4]
    assert contributions(np.array(minutes), np.array(customers)).sum() == approx(54.69, abs=0.005)
    assert contributions(np.array([147.04, 0]), np.array([1, 143.6]))[0] == approx(1.02, abs=0.005)


@pytest.mark.parametrize(
    ("remote", "saved"),
    [({}, 0), ({"a": 1}, 0.072704), ({"b": 1}, 0.176211), ({"a": 1, "b": 1}, 0.178430)],
)
def test_the_spur(remote, saved):
    result = run("reliability", **spur(**remote).layers())
    assert result["freq"] == approx([0.272265] * 3)
    assert result.outputs["ENS_MWH"] == approx(0.774651 - saved, abs=3e-6)
    if not remote:
        assert np.divide(result["out_min"], 60) == approx([0.376646, 0.462869, 1.731354], abs=2e-6)


def vdn_feeder():
    sketch = Sketch(S=(0, 0), a=(100, 0), b=(200, 0), c=(300, 0), T=(400, 0))
    for name, km in (("S-a", 2), ("a-b", 3), ("b-c", 1)):
        sketch.line(name, length_km=km, type="VPE")
    for name, customers, kw, zone in (
        ("a", 100, 200, "Ost"),
        ("b", 50, 100, "ost "),
        ("c", 150, 300, "West"),
    ):
        sketch.station(name, customers=customers, load_kw=kw, zone=zone, rating_kva=400)
    return sketch.switch("a-b@a").switch("b-c@b")


def rated(layers):
    found = run("failurerates", LINES=layers["LINES"], CABLE_HOURS=10, OUTPUT_LINES="memory:")
    return {**layers, "LINES": found.context.takeResultLayer(found.outputs["OUTPUT_LINES"])}


def test_the_radial_feeder_from_vdn_rates_with_zones_and_causes():
    result = run(
        "reliability", **rated(vdn_feeder().layers()), MANUAL_MINUTES=60, MAX_LEFT_MW=0.35, **MORE
    )
    assert result["freq"] == approx([0.03318] * 3)
    assert np.divide(result["out_min"], 60) == approx([0.13272, 0.28203, 0.33180])
    out = result.outputs
    assert (out["SAIDI"] / 60, out["CAIDI"] / 60, out["ENS_MWH"]) == approx(
        (0.257145, 7.75, 0.154287)
    )
    assert out["ASIDI"] / 60 == approx((0.13272 + 0.28203 + 0.33180) / 3)
    assert sum(result["saidi_part"]) == approx(out["SAIDI"])
    assert result["saidi_rank"] == [3, 2, 1]
    assert [
        (r["level"], r["name"], r["customers"], r["saidi"] / 60) for r in result.rows("INDICES")
    ] == [
        ("grid", None, 300, approx(0.257145)),
        ("zone", "West", 150, approx(0.33180)),
        ("zone", "Ost", 150, approx((2 * 0.13272 + 0.28203) / 3)),
        ("feeder", "S / S-a", 300, approx(0.257145)),
    ]
    lines = result.rows("OUTPUT_LINES")
    assert [(row["left_kw"], row["over_limit"]) for row in lines] == [(600, 1), (400, 1), (300, 0)]
    assert lines[2]["cause_mwh"] == approx(0.00553 * (0.3 * 1 + 0.3 * 10))
    assert sum(row["cause_min"] for row in lines) == approx(out["SAIDI"])


def test_the_same_feeder_with_a_backfeed():
    sketch = vdn_feeder().line("c-T", length_km=0, type="VPE").switch("c-T@c", open=1)
    result = run(
        "reliability", **rated(sketch.layers(["S", "T"])), MANUAL_MINUTES=60, BAY_SWITCHES=1
    )
    assert np.divide(result["out_min"], 60) == approx([0.03318] * 3)
    assert result["n1"] == ["ok"] * 3
    assert run("reliability", **rated(sketch.layers(["S", "T"])))["n1"] == ["no_switch"] * 3
    slow = run(
        "reliability", **rated(sketch.layers(["S", "T"])), MANUAL_MINUTES=121, BAY_SWITCHES=1
    )
    assert (slow["n1"], slow["n1_line"]) == (["too_slow"] * 3, ["a-b"] * 3)


def test_a_blown_fuse_is_not_replaced_by_remote_control():
    sketch = chain().switch("a-b@a", "fuse", remote=1).switch("b-c@b", remote=1)
    assert by_name(run("reliability", **sketch.layers()), "out_min")["b"] == approx(
        60 * 0.7 + 0.2 * 45
    )


def test_short_interruptions_can_be_left_out():
    result = run("reliability", **spur(a=1, b=1).layers(), IGNORED_MINUTES=3)
    assert result["freq"] == approx([0.015664, 0.023496, 0.272265])


def test_an_unknown_rate_leaves_those_whom_it_concerns_empty():
    sketch = chain().switch("b-c@b", "fuse")
    sketch.lines["b-c"]["rate"] = None
    result = run("reliability", **sketch.layers())
    assert result["out_min"] == [approx(42), approx(42), None]
    assert result["zk_class"][2] is None
    assert "“b-c” is unknown" in result["note"][2]
    assert result.outputs["SAIDI"] == approx(42)
    assert "One station has no result, and is left out of all totals" in result.warnings
    assert run("reliability", **sketch.layers(), RATE=0.2)["out_min"][2] == approx(78)


def test_lines_without_any_failure_data_get_a_remedy():
    assert "Run “Failure rates”" in error_of("reliability", **vdn_feeder().layers())


def test_untidy_values_and_units():
    sketch = Sketch(S=(0, 0), a=(100, 0)).station("a", Kunden="1.200,0", mean_mw="0,5")
    sketch.line("S-a", laenge_m=2000, Ausfallrate="0,05", Reparaturdauer="90 min")
    result = run("reliability", **sketch.layers(), LENGTH_FIELD="laenge_m", LOAD_FIELD="mean_mw")
    assert result["out_min"] + result["ens_mwh"] == approx([9, 0.075])
    sketch.lines["S-a"]["laenge"] = 100.0
    assert "look like metres" in error_of("reliability", **sketch.layers(), LENGTH_FIELD="laenge")
