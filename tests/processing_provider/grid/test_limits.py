"""The limits of voltage and loading in the algorithms that switch, on cases worked out by hand."""

import html
import re
import sys

import pytest
from pytest import approx

from gridrisk.core.risk import exposure_index
from grids import Sketch, by_name, line
from support import error_of, layer, run

REPORT, ENFORCE, OFF = 0, 1, 2
SHORT = {"r_ohm_km": 1e-4, "x_ohm_km": 1e-4, "max_i_a": 1000, "length_km": 1, "voltage_kv": 20}
FAULTS = {"rate": 0.1, "repair_h": 10}
LINES = {"OUTPUT_LINES": "memory:"}
# At 20 kV and without reactive power, 1,000 kW are 28.87 A.
AMPERES_A_MW = 1000 / (3**0.5 * 20)


def finding_of(result):
    return html.unescape(re.search('class="finding">(.*?)</p>', result.report)[1])


def ladder(tie_a=70, second_tie_a=None, **of_tie):
    """S–a–b–c–d is fed back from e at d; each of a to d takes 1 MW at peak, and half on average.

    A second tie may lead from f to b.
    """
    places = {"S": (0, 0), "e": (4000, 1000), "f": (2000, -1000)}
    sketch = Sketch(**places, **{name: (1000 * n, 0) for n, name in enumerate("abcd", 1)})
    for name in ("S-a", "a-b", "b-c", "c-d"):
        sketch.line(name, **SHORT, **FAULTS)
    ties = {"e-d": {**SHORT, "max_i_a": tie_a, **of_tie}}
    if second_tie_a:
        ties["f-b"] = {**SHORT, "max_i_a": second_tie_a}
    for name, values in ties.items():
        sketch.line(f"S-{name[0]}", **SHORT, rate=0).line(name, **values, rate=0)
        sketch.switch(f"{name}@{name[2]}", open=1)
    for name, customers in zip("abcd", (10, 20, 30, 40)):
        sketch.station(name, customers=customers, load_kw=500, peak_kw=1000, peak_kvar=0)
    for name in ties:
        sketch.station(name[0], customers=1, load_kw=0, peak_kw=0, peak_kvar=0)
    return {**sketch.layers(), "BAY_SWITCHES": 1}


def flood(layers, **more):
    sinks = {**LINES, "SWITCHING": "memory:", "OUTPUT_SOURCES": "memory:"}
    return run("outage", **layers, FAILED="name = 'a'", OUTAGE_HOURS=48, **sinks, **more)


def steps_of(result):
    return [(row["action"], row["line"], row["station"]) for row in result.rows("SWITCHING")]


@pytest.mark.parametrize(("mw", "hours", "pu"), [(7, 0.405, 0.9270), (8, 0.7, None)])
def test_thoenis_ring_is_radial_once_its_tie_cannot_hold_the_voltage(mw, hours, pu):
    """His figure 1.6, with a tie of 5 + j4 Ω at 25 kV."""
    sketch = Sketch(S=(0, 0), k=(1000, 0), load=(2000, 0), t=(0, 1000))
    short = {**SHORT, "voltage_kv": 25}
    # 0.3 hours a year from faults that switching mends in 5 minutes, and 0.4 from the others.
    sketch.line("S-k", **short, rate=0.06, repair_h=5).line(
        "k-load", **short, rate=0.04, repair_h=10
    )
    sketch.line("S-t", **short, rate=0).line(
        "t-k", **{**short, "r_ohm_km": 5, "x_ohm_km": 4}, rate=0
    )
    sketch.switch("S-k@k").switch("t-k@k", open=1)
    sketch.station("load", load_kw=1000 * mw, peak_kw=1000 * mw, peak_kvar=250 * mw)
    result = run("reliability", **sketch.layers(), MANUAL_MINUTES=5, LIMITS=ENFORCE, **LINES)
    assert result["out_min"] == approx([60 * hours])
    assert result["limit_min"] == approx([60 * (hours - 0.405)])
    fault = {row["line_id"]: row for row in result.rows("OUTPUT_LINES")}["S-k"]
    assert fault["back_v_pu"] == (approx(pu, abs=1e-4) if pu else None)
    if pu:
        assert fault["back_load"] == approx(18.0, abs=0.05)  # 180 of 1,000 A
    else:
        assert (fault["limits"], fault["limit_kind"]) == ("limited", "undervoltage")


def test_a_violation_is_reported_and_changes_no_result(tmp_path):
    result = flood(ladder(), REPORT=tmp_path / "r.html")
    assert result["state"] == ["failed", "restored", "restored", "restored", "supplied"]
    assert result["limits"] == [None, "violated", "violated", "violated", None]
    assert result["limit_at"][1:4] == ["e-d"] * 3
    assert result["limit_h"] == result["limit_mwh"] == [None] * 5
    assert by_name(result, "flow_check", "OUTPUT_LINES", "line_id")["e-d"] == "overloaded"
    assert result.outputs["HIGHEST_LOADING"] == approx(100 * 3 * AMPERES_A_MW / 70, rel=1e-4)
    assert (result.outputs["LIMITS_CHECK"], result.outputs["VIOLATIONS"]) == ("violated", 1)
    assert "the loading of “e-d”" in result.warnings
    assert "90 are fed beyond the limits" in finding_of(result)


def test_a_tie_feeds_the_part_that_it_can_carry(tmp_path):
    result = flood(ladder(), LIMITS=ENFORCE, REPORT=tmp_path / "r.html")
    assert result["state"] == ["failed", "cut_off", "restored", "restored", "supplied"]
    assert result["cause"][1] == "a"
    assert result["limits"] == [None, "limited", "ok", "ok", None]
    assert (result["limit_kind"][1], result["limit_at"][1]) == ("overloaded", "e-d")
    assert result["limit_h"] == [0, 47.25, 0, 0, 0]
    assert result["limit_mwh"] == approx([0, 47.25 * 0.5, 0, 0, 0])
    assert (result["alone_cust"][0], result["regained"][0]) == (30, 30)
    assert result["v_pu"] == [None, None, *[approx(1, abs=1e-5)] * 3]
    assert result["flow_check"] == ["no_power", "no_power", "ok", "ok", "ok"]
    tie = {row["line_id"]: row for row in result.rows("OUTPUT_LINES")}["e-d"]
    assert tie["current_a"] == approx(2 * AMPERES_A_MW, rel=1e-4)
    assert tie["loading"] == approx(100 * 2 * AMPERES_A_MW / 70, rel=1e-4)
    assert result.rows("OUTPUT_SOURCES")[0]["s_mva"] == approx(2, rel=1e-4)
    assert [step[:2] for step in steps_of(result)] == [
        ("trips", "S-a"),
        ("open", "b-c"),
        ("close", "e-d"),
    ]
    assert result.rows("SWITCHING")[-1]["load_kw"] == 2000  # At peak, not on average.
    outputs = result.outputs
    assert (outputs["LIMITS_CHECK"], outputs["LIMIT_CUSTOMERS"]) == ("limited", 20)
    assert outputs["LIMIT_MWH"] == approx(23.625)
    assert "20 could be reached, but not within the limits" in finding_of(result)
    assert "Bottlenecks" in result.report


@pytest.mark.parametrize(
    ("tie_a", "second_tie_a", "closed"),
    [(70, 40, {"e-d", "f-b"}), (70, 100, {"f-b"}), (100, 70, {"e-d"}), (70, 20, {"e-d"})],
)
def test_the_better_tie_is_chosen_and_two_share_only_if_they_must(tie_a, second_tie_a, closed):
    result = flood(ladder(tie_a, second_tie_a), LIMITS=ENFORCE)
    assert {line for action, line, _ in steps_of(result) if action == "close"} == closed
    assert result.outputs["RESTORED_CUSTOMERS"] == (70 if second_tie_a == 20 else 90)


def test_a_higher_loading_limit_lets_the_tie_carry_all():
    result = flood(ladder(), LIMITS=ENFORCE, LOADING_LIMIT=125)
    assert (result.outputs["RESTORED_CUSTOMERS"], result.outputs["LIMITS_CHECK"]) == (90, "ok")


def two_sources(rating_mva, own_kw=0, **of_b):
    """S feeds a and b, and T could feed b back through t."""
    sketch = Sketch(S=(0, 0), a=(1000, 0), b=(2000, 0), t=(3000, 0), T=(4000, 0))
    sketch.line("S-a", **SHORT).line("a-b", **SHORT).line("t-b", **SHORT).switch("t-b@b", open=1)
    sketch.line("T-t", **{**SHORT, "r_ohm_km": 8})
    sketch.station("a", peak_kw=0).station("b", **{"peak_kw": 1000, "peak_kvar": 0, **of_b})
    layers = sketch.station("t", peak_kw=own_kw, peak_kvar=0).layers(sources="ST")
    sources = [own.geometry().asWkt() for own in layers["SOURCES"].getFeatures()]
    layers["SOURCES"] = layer(sources, name=["S", "T"], rating_mva=[40.0, rating_mva])
    return {**layers, "BAY_SWITCHES": 1}


@pytest.mark.parametrize(
    ("grid", "kind", "at"),
    [
        ({"rating_mva": 2.2, "own_kw": 1000}, None, None),
        ({"rating_mva": 1.9, "own_kw": 1000}, "overloaded", "T"),
        # 6 MW through 8 Ω raise the voltage to 1.108 pu, and 5 MW to 1.092.
        ({"rating_mva": 40.0, "gen_kw": 7000}, "overvoltage", "b"),
        ({"rating_mva": 40.0, "gen_kw": 6000}, None, None),
        # No load flow can bring 13 MW through 8 Ω at 20 kV.
        ({"rating_mva": 40.0, "peak_kw": 13_000}, "no_solution", None),
    ],
)
def test_each_kind_of_limit_forbids_a_tie(grid, kind, at):
    result = flood(two_sources(**grid), LIMITS=ENFORCE)
    assert result["state"][1] == ("cut_off" if kind else "restored")
    assert (result["limit_kind"][1], result["limit_at"][1]) == (kind, at)


def test_a_violation_in_the_normal_state_is_not_made_worse_and_sheds_nobody():
    """4 MW through 8 Ω leave 0.912 pu."""
    result = flood(two_sources(40.0, own_kw=4000, peak_kw=10), LIMITS=ENFORCE)
    assert result["state"] == ["failed", "cut_off", "supplied"]
    assert "One station, line or source breaks a limit even without a fault" in result.warnings
    assert result.outputs["LIMITS_CHECK"] == "violated"
    for gen_kw, state in ((0, "cut_off"), (50, "restored")):
        overloaded = two_sources(0.9, own_kw=1000, peak_kw=10, gen_kw=gen_kw)
        assert flood(overloaded, LIMITS=ENFORCE)["state"] == ["failed", state, "supplied"]


def test_a_feeder_without_a_solution_in_the_normal_state_is_not_checked():
    result = flood(two_sources(400.0, own_kw=20_000), LIMITS=ENFORCE)
    assert (result["state"][1], result["limits"][1]) == ("restored", "not_checked")
    assert "no solution even without a fault" in result.warnings


@pytest.mark.parametrize("lacking", [{"max_i_a": None}, {"max_i_a": 500, "r_ohm_km": None}])
def test_a_tie_that_lacks_data_is_not_checked(lacking):
    result = flood(ladder(**lacking), LIMITS=ENFORCE)
    assert result["limits"][1:4] == ["not_checked"] * 3
    assert result.outputs["LIMITS_CHECK"] == "not_checked"
    assert "of three stations was not checked for want of data" in result.warnings


def test_a_limit_that_the_known_data_break_counts():
    assert flood(ladder(r_ohm_km=None), LIMITS=ENFORCE)["state"][1] == "cut_off"


def test_a_year_within_the_limits(tmp_path):
    """The tie carries c and d. So a waits after a fault of S-a, and b after that and one of a-b."""
    result = run("reliability", **ladder(), LIMITS=ENFORCE, **LINES, REPORT=tmp_path / "r.html")
    added = 0.1 * (600 - 45)
    assert result["limit_min"] == approx([added, 2 * added, 0, 0, 0])
    assert result["out_min"] == approx([18 + added, 18 + 2 * added, 18, 18, 0])
    assert result["limit_mwh"] == approx([added / 120, added / 60, 0, 0, 0])
    assert result["n1"][:4] == ["limits", "limits", "ok", "ok"]
    assert result["limits"] == ["limited", "limited", "ok", "ok", "ok"]
    assert result["limit_at"] == ["e-d", "e-d", None, None, None]
    assert result["limit_kind"][:2] == ["overloaded"] * 2
    lines = result.rows("OUTPUT_LINES")[:4]
    assert [row["limits"] for row in lines] == ["limited", "limited", "ok", "ok"]
    assert [row["limit_mwh"] for row in lines] == approx([added / 60, added / 120, 0, 0])
    assert [row["left_kw"] for row in lines] == [2000, 1000, 0, 0]
    loading = [100 * mw * AMPERES_A_MW / 70 for mw in (2, 2, 2, 1)]
    assert [row["back_load"] for row in lines] == approx(loading, rel=1e-4)
    assert result.outputs["LIMIT_MWH"] == approx(added / 40)
    assert result.outputs["LIMIT_SAIDI"] == approx(added * (10 + 2 * 20) / 101)
    assert "account for 27.5 minutes of SAIDI" in finding_of(result)


def test_a_year_with_the_violations_reported(tmp_path):
    result = run("reliability", **ladder(), **LINES, REPORT=tmp_path / "r.html")
    assert result["out_min"] == approx([18, 18, 18, 18, 0])
    assert result["limits"] == ["violated"] * 4 + ["ok"]
    lines = result.rows("OUTPUT_LINES")[:4]
    assert [row["limits"] for row in lines] == ["violated", "violated", "ok", "ok"]
    assert lines[0]["back_load"] == approx(100 * 4 * AMPERES_A_MW / 70, rel=1e-4)
    assert [row["limit_mwh"] for row in lines] == [None] * 4
    assert "after the faults of 2 of the lines" in finding_of(result)


def test_remote_control_does_not_mend_a_weak_tie():
    """The tie and a switch on b-c bring two stations back early after each of the four faults."""
    layers = ladder()
    free, held = (
        run("remoteswitches", **layers, COUNT=2, LIMITS=mode, OUTPUT_SWITCHES="memory:")
        for mode in (OFF, ENFORCE)
    )
    gained = 0.1 * (45 - 2.5)
    assert sum(held["change_min"]) == approx(-8 * gained)
    assert held.outputs["SAVED_MWH"] == approx(8 * gained / 120)
    assert held["limit_min"][:2] == approx([55.5, 111])
    assert held.outputs["LIMIT_MWH"] == approx(55.5 / 40)
    assert free.outputs["LIMITS_CHECK"] == "not_checked"


def test_a_stronger_tie_pays_only_where_the_limits_count():
    def compare(mode, **electrical):
        new = {"variant": "strong", "replaces": "e-d", "cost": 1000.0, "rate": 0.0, **electrical}
        course = [line((4000, 1000), (4000, 0))]
        new_lines = layer(course, **{name: [value] for name, value in new.items()})
        result = run("variants", **ladder(), NEW_LINES=new_lines, LIMITS=mode, COMPARISON="memory:")
        return result, result.rows("COMPARISON")[0]

    result, row = compare(ENFORCE, std_type="NA2XS2Y 3x1x150")
    assert (row["limits"], row["d_limits"], row["limit_mwh"], row["d_n1"]) == ("ok", -2, 0, -2)
    assert row["d_mwh"] == approx(-55.5 / 40)
    assert result["limit_min"][:2] == approx([55.5, 111])
    _, row = compare(REPORT, std_type="NA2XS2Y 3x1x150")
    assert (row["d_mwh"], row["d_limits"], row["limit_mwh"]) == (0, -4, None)
    _, row = compare(ENFORCE)
    assert (row["limits"], row["d_limits"]) == ("not_checked", None)
    assert "no longer checked" in row["note"]


def test_protecting_a_station_also_saves_what_the_tie_cannot_carry():
    """Only a fails, once in ten years. Held to the limits, that cuts off b: 500 kW for 10 hours."""
    layers = ladder()
    stations = layers.pop("STATIONS")
    rows = list(stations.getFeatures())
    columns = {name: [row[name] for row in rows] for name in stations.fields().names()}
    depth = [3.0, 0, 0, 0, 0]
    exposure = exposure_index(depth, threshold_m=0.1).tolist()
    water = {"expo_1": exposure, "depth_1": depth, "veloc_1": [0.0] * 5}
    assessed = layer(
        [row.geometry().asWkt() for row in rows], **columns, **water, hw_used=[0.1] * 5
    )
    given = {
        "INPUT": assessed,
        "RETURN_PERIODS": "10",
        "BUDGET": 1e6,
        "COST": 50_000,
        "DRAWS": 2000,
    }
    reported, held = (
        run("protect", **layers, **given, OUTAGE_HOURS=10, VOLL=4000, LIMITS=mode)
        for mode in (REPORT, ENFORCE)
    )
    added = 0.1 * exposure[0] * 0.5 * 10 * 4000
    assert held["eur_before"][0] - reported["eur_before"][0] == approx(added)
    assert held.outputs["LIMIT_EUR"] == approx(added, rel=0.01)
    assert [own.outputs["LIMITS_CHECK"] for own in (reported, held)] == ["violated", "limited"]
    assert "the loading of “e-d”" in reported.warnings


@pytest.mark.parametrize("mode", [REPORT, ENFORCE])
def test_without_electrical_data_nothing_is_checked(mode, tmp_path):
    sketch = Sketch(S=(0, 0), a=(1000, 0), b=(2000, 0)).line("S-a", **FAULTS).line("a-b", **FAULTS)
    layers = sketch.station("a", load_kw=9).station("b", load_kw=9).layers()
    for name in ("outage", "reliability"):
        result = run(name, **layers, LIMITS=mode, REPORT=tmp_path / "r.html")
        assert result["limits"] == ["not_checked"] * 2
        assert result["limit_mwh"] == [None] * 2
        assert result.outputs["LIMITS_CHECK"] == "not_checked"
        assert "were not checked" in (result.warnings if mode == ENFORCE else result.infos)
        assert "not checked" in finding_of(result)


def test_without_the_package_a_report_is_left_out_and_enforcing_is_refused(monkeypatch):
    monkeypatch.setitem(sys.modules, "power_grid_model", None)
    result = flood(ladder())
    assert result["state"][1:4] == ["restored"] * 3
    assert result["limits"] == result["flow_check"] == ["not_checked"] * 5
    assert re.search("were not checked.*power-grid-model.*PACKAGES=5", result.warnings)
    assert "PACKAGES=5" in error_of("reliability", **ladder(), LIMITS=ENFORCE)


@pytest.mark.parametrize(
    ("rating", "status"), [(100, "violated"), (200, "ok"), (None, "not_checked")]
)
def test_what_is_left_of_a_closed_ring_is_checked(rating, status):
    """Two ways lead to 5 MW, each with a breaker at both ends. Either alone carries 144 A."""
    sketch = Sketch(S=(0, 0), a=(1000, 0), m=(500, 500))
    for name in ("S-a", "S-m", "m-a"):
        sketch.line(
            name, **{**SHORT, "max_i_a": rating, "length_km": 2 if name == "S-a" else 1}, **FAULTS
        )
    sketch.switch("S-a@a", "breaker").switch("m-a@a", "breaker")
    sketch.station("a", load_kw=2000, peak_kw=5000, peak_kvar=0)
    result = run("reliability", **sketch.layers(), LIMITS=ENFORCE, **LINES)
    assert (result["out_min"], result.outputs["LIMITS_CHECK"]) == ([0], status)
    assert result["n1"] == ["limits" if status == "violated" else "ok"]
    assert ("where a closed ring opens" in result.warnings) == (status == "violated")
    if rating:
        loading = result.rows("OUTPUT_LINES")[0]["back_load"]
        assert loading == approx(100 * 5 * AMPERES_A_MW / rating, rel=1e-4)


def test_a_ring_between_two_sources_hangs_on_the_one_that_is_left():
    sketch = Sketch(S=(0, 0), a=(1000, 0), T=(2000, 0))
    sketch.line("S-a", **SHORT).line("T-a", **{**SHORT, "max_i_a": 100})
    layers = sketch.station("a", peak_kw=5000, peak_kvar=0).layers(sources="ST")
    result = run("outage", **layers, FAILED_SOURCES="name = 'S'", DAMAGE=1, LIMITS=ENFORCE)
    assert (result["state"], result["limits"]) == (["supplied"], ["violated"])
    assert result["limit_at"] == ["T-a"]


@pytest.mark.parametrize("mode", [REPORT, ENFORCE])
def test_a_repair_does_not_give_a_tie_more_than_it_can_carry(mode):
    """Only d is fed back at first. Once c is repaired, c and b could follow, but just c fits."""
    layers = ladder()
    stations = run(
        "native:fieldcalculator",
        INPUT=layers["STATIONS"],
        FIELD_NAME="outage_h",
        FORMULA="if(name = 'c', 2, 48)",
    )
    layers["STATIONS"] = stations.layer()
    result = run("outage", **layers, FAILED="name in ('a', 'c')", LIMITS=mode)
    assert result["off_h"][:4] == [48, 48 if mode == ENFORCE else 2, 2, 0.75]
    assert result.outputs["LIMITS_CHECK"] == ("limited" if mode == ENFORCE else "violated")


def test_whoever_is_back_stays_on_when_a_repair_opens_the_way_to_more_customers():
    """The tie can carry one of the spurs: x, which is back first, or the larger y behind c."""
    sketch = Sketch(S=(0, 0), a=(1000, 0), j=(2000, 0), x=(2000, 900), c=(3000, 0), y=(4000, 0))
    sketch.places["e"] = 1000, -900
    for name in ("S-a", "a-j", "j-x", "j-c", "c-y", "S-e"):
        sketch.line(name, **SHORT)
    sketch.line("e-j", **{**SHORT, "max_i_a": 50}).switch("e-j@j", open=1)
    for name, kw, hours in (
        ("a", 0, 48),
        ("j", 0, 48),
        ("x", 1000, 48),
        ("c", 0, 2),
        ("y", 1500, 48),
    ):
        sketch.station(name, customers=kw, load_kw=kw, peak_kvar=0, outage_h=hours)
    layers = sketch.station("e", customers=0, load_kw=0).layers()
    result = run("outage", **layers, BAY_SWITCHES=1, FAILED="name in ('a', 'c')", LIMITS=ENFORCE)
    assert by_name(result, "off_h") == {"a": 48, "j": 0.75, "x": 0.75, "c": 2, "y": 48, "e": 0}
    assert result.outputs["LIMIT_MWH"] == approx(46 * 1.5)


def test_an_unknown_failure_leaves_open_whether_the_tie_holds():
    """If a and b both fail, the tie carries c and d. If a alone does, b stays off."""
    unknown = "if(name in ('a', 'b'), NULL, false)"
    result = run("outage", **ladder(), FAILED=unknown, OUTAGE_HOURS=9, LIMITS=ENFORCE)
    assert result["state"] == [None, None, None, None, "supplied"]
    assert result.outputs["LIMIT_CUSTOMERS"] is result.outputs["LIMIT_MWH"] is None


@pytest.mark.parametrize("mode", [REPORT, ENFORCE])
def test_a_variant_that_worsens_an_overload_is_doubted(mode):
    """S-e is at 110 % as it is. Moving the open point to c gives it d's load too."""
    sketch = Sketch(S=(0, 0), c=(1000, 0), d=(2000, 0), e=(2000, 1000))
    for name, amperes in (("S-c", 500), ("c-d", 500), ("e-d", 500), ("S-e", 26)):
        sketch.line(name, **{**SHORT, "max_i_a": amperes}, **FAULTS)
    for name in "cde":
        sketch.station(name, load_kw=1000, peak_kvar=0)
    sketch.switch("e-d@d", open=1).switch("c-d@c")
    places = [sketch.switch_place(name) for name in ("e-d@d", "c-d@c")]
    moved = layer(places, variant=["moved"] * 2, open=[0, 1], cost=[1000.0] * 2)
    result = run(
        "variants",
        **sketch.layers(),
        BAY_SWITCHES=1,
        NEW_SWITCHES=moved,
        LIMITS=mode,
        COMPARISON="memory:",
    )
    (row,) = result.rows("COMPARISON")
    assert "further beyond a limit even without a fault" in row["note"]
    assert (row["npv"] is None) == (mode == ENFORCE)
