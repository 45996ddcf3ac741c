"""Deferred disconnections, load cases, growth and the regulator's limits."""

import pytest
from pytest import approx

from grids import Sketch, line, spur
from support import error_of, layer, run

# Thöni (2025), table 2.2, at 25 kV: the short and the long outages, and the deferred ones.
CABLE, OVERHEAD = (0.001934 + 0.003014, 0.002884), (0.051423 + 0.016261, 0.015239)
CASES = ["winter", 100, 0, 0.5, "summer", 60, 0, 0.25, "feed-in", 20, 100, 0.25]


def ring_of_table_3_8():
    sketch = Sketch(S=(0, 0), a=(1000, 0), b=(1000, 1000))
    sketch.line("S-a", length_km=3.633, type="cable").line("a-b", length_km=1.411, type="overhead")
    sketch.line("S-b", length_km=4.69, type="cable").station("a").station("b")
    return sketch.switch("S-a@a").switch("a-b@a").switch("a-b@b").switch("S-b@b").layers()


def with_tinetz(layers, deferred):
    rated = run(
        "failurerates",
        LINES=layers["LINES"],
        VOLTAGE=25,
        DATA=1,
        DEFERRED=deferred,
        OUTPUT_LINES="memory:",
    )
    return {**layers, "LINES": rated.layer("OUTPUT_LINES")}, rated


def test_the_ring_stations_of_table_3_8():
    """He has 18.55 minutes, of which 12.5 are those of the line before the ring."""
    layers, rated = with_tinetz(ring_of_table_3_8(), 3)
    rows = rated.rows("OUTPUT_LINES")
    assert [row["defer_rate"] for row in rows] == approx([CABLE[1], OVERHEAD[1], CABLE[1]])
    assert [row["defer_h"] for row in rows] == approx([5.2, 1.68, 5.2])
    minutes = 45 * (CABLE[0] * (3.633 + 4.69) + OVERHEAD[0] * 1.411)
    assert run("reliability", **layers)["out_min"] == approx([minutes] * 2)
    assert 12.5 + minutes == approx(18.55, abs=0.11)

    as_faults, _ = with_tinetz(layers, 1)  # The fields of the first run must not count again.
    assert run("reliability", **as_faults)["out_min"] == approx([20.7 - 12.5] * 2, abs=0.01)


def test_a_deferred_disconnection_hits_only_those_whom_switching_cannot_reach():
    sketch = Sketch(S=(0, 0), a=(1000, 0), b=(2000, 0)).station("a").station("b")
    sketch.line("S-a", length_km=1, rate=0, repair_h=9, defer_rate=0, defer_h=0)
    sketch.line("a-b", length_km=2, rate=0, repair_h=9, defer_rate=0.05, defer_h=3)
    result = run("reliability", **sketch.layers())
    assert (result["freq"], result["out_min"]) == (approx([0, 0.1]), approx([0, 18]))


def one_station(**values):
    """It is off for an hour a year."""
    sketch = Sketch(S=(0, 0), a=(1000, 0)).line("S-a", length_km=1, rate=0.1, repair_h=10)
    return sketch.station("a", **{"load_kw": 100, "peak_kw": 400, **values}).layers()


def test_the_cases_of_table_a_6_give_his_energy(tmp_path):
    cases = ["winter", 100, 0, 0.5, "high load", 100 * 2.10 / 3.17, 0, 0.25]
    cases += ["high feed-in", 100 * 1.07 / 3.17, 100, 0.25]
    result = run(
        "reliability",
        **one_station(peak_kw=3170),
        CASE_TABLE=cases,
        INDICES="memory:",
        REPORT=tmp_path / "r.html",
    )
    by_case = {r["name"]: r["ens_mwh"] for r in result.rows("INDICES") if r["level"] == "case"}
    assert by_case == approx({"winter": 3.17, "high load": 2.10, "high feed-in": 1.07}, abs=1e-4)
    assert result.outputs["ENS_MWH"] == approx(2.38, abs=0.005)
    assert result["zk_ratio"] == approx([3.17])  # The worst case decides.
    assert "high feed-in" in result.report


def test_growth_raises_the_energy_and_leaves_saidi_and_saifi(tmp_path):
    layers = one_station(ev_kw=300, heat_kw=100, rating_kva=400)
    years = {"BASE_YEAR": 2025, "TARGET_YEAR": 2040}
    result = run("reliability", **layers, **years, INDICES="memory:", REPORT=tmp_path / "r.html")
    rows = {row["level"]: row for row in result.rows("INDICES")}
    assert (rows["today"]["ens_mwh"], rows["grid"]["ens_mwh"]) == approx((0.1, 0.2))
    assert [(rows[level]["saidi"], rows[level]["saifi"]) for level in ("today", "grid")] == [
        approx((60, 0.1))
    ] * 2
    assert "transformer of 1000 kVA" in result["note"][0]
    assert "for the loads of 2040" in result.report


def test_savings_grow_in_a_straight_line_and_then_stay():
    result = run(
        "remoteswitches",
        **spur().layers(),
        VOLL=10_000,
        COUNT=1,
        BASE_YEAR=2025,
        TARGET_YEAR=2035,
        GROWTH=100,
        OUTPUT_SWITCHES="memory:",
    )
    first, second = result.rows("OUTPUT_SWITCHES")
    today = 10_000 * (0.4 + 0.6) * (45 - 2.5) / 60 * 3 * 0.082923  # His equation 2.4.
    assert (first["saved_eur"], first["saved_then"]) == approx((today, 2 * today))
    worth = sum(today * (1 + min(year, 10) / 10) / 1.0481**year for year in range(1, 26))
    assert first["npv"] == result.outputs["NPV"] == approx(worth - 20_200)
    assert [(row["feeder"], row["source_km"]) for row in (first, second)] == [
        ("S / S-a", approx(3)),
        ("S / S-a", approx(2)),
    ]


def behind_a_weak_tie(peak_kw):
    """The tie carries 10 A, or 346 kVA at 20 kV."""
    cable = {"length_km": 1, "r_ohm_km": 0.1, "x_ohm_km": 0.1, "repair_h": 10, "voltage_kv": 20}
    sketch = Sketch(S=(0, 0), a=(1000, 0), T=(2000, 0)).station("a", load_kw=200, peak_kw=peak_kw)
    sketch.line("S-a", rate=0.1, max_i_a=300, **cable).line("a-T", rate=0, max_i_a=10, **cable)
    return sketch.switch("S-a@a").switch("a-T@a", open=1).layers(["S", "T"])


@pytest.mark.parametrize(("percent", "is_broken"), [(10, False), (100, True)])
def test_a_limit_that_only_the_target_year_breaks_is_told(percent, is_broken):
    result = run("remoteswitches", **behind_a_weak_tie(250), TARGET_YEAR=2150, GROWTH=percent)
    assert ("In the target year, the back-feeding of one" in result.warnings) == is_broken


def test_limits_are_held_in_each_case_by_its_own_load():
    layers = behind_a_weak_tie(500)
    cases = ["winter", 100, 0, 0.25, "summer", 40, 0, 0.75]
    result = run("reliability", **layers, LIMITS=1, CASE_TABLE=cases)
    assert result["out_min"] == approx([0.25 * 60 + 0.75 * 4.5])
    assert result["ens_mwh"] == approx([0.25 * 0.5 + 0.75 * 0.2 * 0.075])


@pytest.mark.parametrize(
    ("limits", "verdict"),
    [
        ({}, "not_checked"),
        ({"MAX_SAIDI": 170, "MAX_ASIDI": 150}, "ok"),
        ({"MAX_SAIDI": 170, "MAX_ASIDI": 59}, "exceeded"),
        ({"MAX_SAIDI": 59}, "exceeded"),
    ],
)
def test_the_regulators_limits(limits, verdict, tmp_path):
    result = run("reliability", **one_station(), **limits, REPORT=tmp_path / "r.html")
    assert result.outputs["REGULATOR"] == verdict
    assert ("does not stay below" in result.report) == (verdict == "exceeded")


def test_a_station_without_a_result_leaves_the_regulators_verdict_open():
    sketch = Sketch(S=(0, 0), a=(1000, 0), b=(0, 1000)).station("a").station("b")
    sketch.line("S-a", rate=0.1, repair_h=10).line("S-b", rate=None, repair_h=10)
    assert (
        run("reliability", **sketch.layers(), MAX_SAIDI=170).outputs["REGULATOR"] == "not_checked"
    )


def test_each_index_has_its_own_ranks():
    sketch = Sketch(S=(0, 0), a=(1000, 0), b=(0, 1000), c=(-1000, 0))
    for name, rate, hours, kva in (("a", 0.2, 1, 100), ("b", 0.1, 9, 100), ("c", 0.05, 8, 630)):
        sketch.line(f"S-{name}", rate=rate, repair_h=hours)
        sketch.station(name, customers=1, rating_kva=kva)
    result = run("reliability", **sketch.layers())
    assert (result["saifi_rank"], result["asidi_rank"]) == ([1, 2, 3], [3, 2, 1])


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"TARGET_YEAR": 2040}, "ev_kw, heat_kw or pv_kw"),
        ({"TARGET_YEAR": 2020, "BASE_YEAR": 2025, "GROWTH": 50}, "later than 2025"),
        ({"CASE_TABLE": ["winter", "", 0, 1]}, "Row 1 of “Load cases”"),
        ({"CASE_TABLE": ["winter", 100, 0, 0]}, "some weight above 0"),
    ],
)
def test_a_forecast_that_cannot_be_used_says_what_it_lacks(parameters, words):
    assert words in error_of("reliability", **one_station(), **parameters)


def test_a_variant_saves_by_the_weights_of_the_cases():
    ring = layer(
        [line((0, 0), (500, 500), (1000, 0))],
        title="new",
        variant=["ring"],
        open=[1],
        cost=[90_000.0],
        rate=[0.0],
        repair_h=[10.0],
    )
    result = run(
        "variants",
        **one_station(),
        NEW_LINES=ring,
        CASE_TABLE=CASES,
        VOLL=5000,
        GROWTH=50,
        TARGET_YEAR=2150,
        COMPARISON="memory:",
    )
    (row,) = result.rows("COMPARISON")
    mwh = 0.4 * (0.5 + 0.25 * 0.6 + 0.25 * 0.2) * (1 - 0.075)
    assert (row["d_mwh"], row["saved_eur"], row["saved_then"]) == approx(
        (-mwh, 5000 * mwh, 7500 * mwh)
    )
