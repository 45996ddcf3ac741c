import pytest
from pytest import approx

from grids import Sketch, by_name, rbts
from support import default_data, error_of, model_file, run

MORE = {"OUTPUT_LINES": "memory:", "SWITCHING": "memory:"}


@pytest.mark.parametrize(
    ("flooded", "damage", "dark", "customers", "kw"),
    [
        ("'B4'", 1, [3, 4], 211, 1101),
        ("'B4'", 0, [3, 4, 5, 6], 222, 2121),
        ("'B3', 'B6'", 0, range(1, 8), 652, 3645),
        ("'B3', 'B6'", 1, range(1, 8), 652, 3645),
    ],
)
def test_floods_on_rbts(shared, flooded, damage, dark, customers, kw):
    result = run("outage", **rbts(shared), FAILED=f"name IN ({flooded})", DAMAGE=damage)
    cut_off = {name for name, state in by_name(result, "state").items() if state == "cut_off"}
    assert {name for name in cut_off if name.startswith("LP")} == {f"LP{n}" for n in dark}
    assert (result.outputs["CASCADE_CUSTOMERS"], result.outputs["CASCADE_KW"]) == approx(
        (customers, kw)
    )


def ring(**depths):
    """S-a-b-c, open towards d, which has a feeder of its own; e and f are a spur from b."""
    sketch = Sketch(
        S=(0, 0), a=(100, 0), b=(200, 0), c=(200, 100), d=(0, 100), e=(300, 0), f=(400, 0)
    )
    for name in ("S-a", "a-b", "b-c", "c-d", "S-d", "b-e", "e-f"):
        sketch.line(name)
    for n, name in enumerate("abcdef"):
        sketch.station(name, customers=10**n, load_kw=2**n, depth=depths.get(name, 0.0))
    return {**sketch.switch("c-d@d", open=1).layers(), "BAY_SWITCHES": 1, "FAILED": "depth > 0.3"}


def test_states_causes_lines_and_the_switching_list(tmp_path):
    result = run("outage", **ring(b=1.0), OUTAGE_HOURS=48, REPORT=tmp_path / "r.html", **MORE)
    assert result["state"] == ["restored", "failed", "restored", "supplied", "cut_off", "cut_off"]
    assert result["cause"] == ["b", None, "b", None, "b", "b"]
    assert result["off_h"] == [0.75, 48, 0.75, 0, 48, 48]
    assert result["lost_mwh"][5] == approx(48 * 0.032)
    assert result["alone_cust"] == [1, 110_010, 100, 1000, 110_000, 100_000]
    assert result["regained"] == [None, 110_010, None, None, None, None]
    assert [result.outputs[f"{kind}_CUSTOMERS"] for kind in ("DIRECT", "CASCADE", "RESTORED")] == [
        10,
        110_000,
        101,
    ]
    assert by_name(result, "state", "OUTPUT_LINES", "line_id") == {
        **dict.fromkeys(["a-b", "b-c", "b-e", "e-f"], "dead"),
        **dict.fromkeys(["S-a", "c-d"], "restored"),
        "S-d": "supplied",
    }
    steps = [
        (r["minutes"], r["action"], r["station"], r["line"], r["load_kw"])
        for r in result.rows("SWITCHING")
    ]
    assert steps == [
        (0, "trips", "S", "S-a", None),
        (45, "open", "a", "a-b", None),
        (45, "open", "c", "b-c", None),
        (45, "close", "S", "S-a", 1),
        (45, "close", "d", "c-d", 4),
    ]
    assert "That leaves 110\u202f010 customers without power" in result.report


def test_a_station_between_two_failed_ones_names_both():
    result = run("outage", **ring(a=1.0, c=1.0))
    assert by_name(result, "cause")["b"] == "a, c"
    assert by_name(result, "regained")["a"] == 110_011


def test_a_failure_further_out_on_a_spur_is_not_the_cause():
    result = run("outage", **ring(b=1.0, f=1.0))
    assert by_name(result, "cause")["e"] == "b"
    assert by_name(result, "regained")["f"] == 0


def test_low_voltage_only():
    result = run("outage", **ring(b=1.0), DAMAGE=2, **MORE)
    assert result["state"] == ["supplied", "failed", *["supplied"] * 4]
    assert result["alone_cust"] == result["customers"]
    assert result.rows("SWITCHING") == []


def test_a_failed_source_feeds_nothing():
    result = run("outage", **ring(), FAILED_SOURCES="name = 'S'", OUTAGE_HOURS=5)
    assert (result["state"], result["cause"], result["off_h"]) == (
        ["cut_off"] * 6,
        ["S"] * 6,
        [5] * 6,
    )


def test_unknown_is_not_dry():
    result = run("outage", **ring(b=None))
    assert result["state"] == ["supplied", None, "supplied", "supplied", None, None]
    assert "depends on stations of unknown state" in result["note"][4]
    assert "briefly interrupted" in result["note"][0]
    assert run("outage", **ring(b=None), MISSING=1)["state"][4] == "cut_off"
    assert run("outage", **ring(b=None), MISSING=2)["state"][4] == "supplied"


def test_decimal_commas_are_compared_as_numbers_and_words_as_flags():
    texts = ring(**{**dict.fromkeys("abcde", "0,1"), "f": "0,6"})
    assert by_name(run("outage", **texts), "state")["f"] == "failed"
    words = ring(**{**dict.fromkeys("abcde", "nein"), "f": "ja"})
    assert run("outage", **{**words, "FAILED": "depth"}).outputs["DIRECT_CUSTOMERS"] == 100_000


@pytest.mark.parametrize(
    ("expression", "message"),
    [
        ("depth >", "cannot be used"),
        ("tiefe > 1", "no field “tiefe”"),
        ("depth", "fractions"),
        ("name * 2", "cannot be used"),
    ],
)
def test_a_faulty_expression(expression, message):
    assert message in error_of("outage", **{**ring(b=0.5), "FAILED": expression})


def test_the_loss_of_each_alone_serves_as_a_criterion(tmp_path):
    data, found = default_data(), run("outage", **ring())
    criterion = {"name": "behind", "fields": ["alone_cust"], "limits": [500, 105_000]}
    data["criticality"] = {"criteria": [criterion], "experts": [{"name": "x", "matrix": [[1]]}]}
    result = run("criticality", INPUT=found.layer(), MODEL=model_file(tmp_path, data))
    assert result["crit"] == [0, 1, 0, 0.5, 1, 0.5]


def test_in_the_sample_town_a_dry_station_goes_dark(town, flooded_town):
    flooded = run("exposure", **flooded_town)
    grid = {name: town[name] for name in ("LINES", "SOURCES", "SWITCHES")}
    result = run("outage", STATIONS=flooded.layer(), **grid, FAILED='"expo_3" >= 0.5')
    assert result.outputs["PROBLEM_COUNT"] == 0
    assert any(row["state"] == "cut_off" and row["depth_3"] == 0 for row in result.rows())
