"""Every result field of `outage`, worked by hand.

In this synthetic grid b fails. The feeder trips, a comes back from its source and c through the
open point (o) from d, and e waits for b:

    S ---- a --/-- b ---- c --o-- d ---- S
                   |
                   e
"""

import pytest
from pytest import approx

from grids import Sketch, by_name
from support import X0, Y0, run


def sketch():
    grid = Sketch(S=(0, 0), a=(1000, 0), b=(2000, 0), c=(2000, 1000), d=(0, 1000), e=(3000, 0))
    for name, km in (("S-a", 2), ("a-b", 3), ("b-c", 5), ("c-d", 7), ("S-d", 11), ("b-e", 13)):
        grid.line(name, length_km=km)
    grid.station("a", customers=3, load_kw=110, peak_kw=500)
    grid.station("b", customers=20, load_kw=70, peak_kw=600, outage_h=30)
    grid.station("c", customers=500, load_kw=40, peak_kw=700)
    grid.station("d", customers=7000, load_kw=25, peak_kw=800)
    grid.station("e", customers=90, load_kw=300, peak_kw=900)
    return grid.switch("a-b", remote=1).switch("c-d@d", open=1, minutes=80.0)


@pytest.fixture(scope="module")
def result():
    return run(
        "outage",
        **sketch().layers(),
        BAY_SWITCHES=1,
        FAILED="name = 'b'",
        OUTAGE_HOURS=48,
        MANUAL_MINUTES=30,
        REMOTE_MINUTES=6,
        OUTPUT_LINES="memory:",
        SWITCHING="memory:",
    )


def test_the_time_and_the_energy_that_each_station_loses(result):
    assert result["state"] == ["restored", "failed", "restored", "supplied", "cut_off"]
    assert result["feeder"] == ["S / S-a", "S / S-a", "S / S-a", "S / S-d", "S / S-a"]
    # The remote switch, b's own duration, the slow open point, nothing, and b's duration again.
    assert result["off_h"] == approx([0.1, 30, 80 / 60, 0, 30])
    assert result["lost_mwh"] == approx([0.1 * 0.11, 30 * 0.07, 80 / 60 * 0.04, 0, 30 * 0.3])


def test_what_each_station_alone_would_cut_off(result):
    """All others can be fed from one side of the ring, but for e behind b."""
    assert result["alone_cust"] == [3, 20 + 90, 500, 7000, 90]
    assert result["alone_kw"] == approx([110, 70 + 300, 40, 25, 300])
    assert result["regained"] == [None, 20 + 90, None, None, None]


def test_the_totals(result):
    totals = {
        "DIRECT_CUSTOMERS": 20,
        "CASCADE_CUSTOMERS": 90,
        "RESTORED_CUSTOMERS": 3 + 500,
        "DIRECT_KW": 70,
        "CASCADE_KW": 300,
        "PROBLEM_COUNT": 0,
    }
    assert {name: result.outputs[name] for name in totals} == approx(totals)


def test_a_line_is_dead_up_to_the_switch_that_isolates_the_damage(result):
    def of_lines(field):
        return by_name(result, field, "OUTPUT_LINES", "line_id")

    assert of_lines("dead_km") == approx(
        {"S-a": 0, "a-b": 3 / 2, "b-c": 5, "c-d": 0, "S-d": 0, "b-e": 13}
    )
    assert of_lines("state") == {
        "S-a": "restored",
        "a-b": "partly_dead",
        "b-c": "dead",
        "c-d": "restored",
        "S-d": "supplied",
        "b-e": "dead",
    }
    assert of_lines("feeder") == {
        **dict.fromkeys(["S-a", "a-b", "b-c", "c-d", "b-e"], "S / S-a"),
        "S-d": "S / S-d",
    }


def test_the_switching_list(result):
    """The steps that bring a station back together all have the time of the slowest.

    A closed switch is given with the peak load, for which it has to be checked.
    """
    fields = ("step", "minutes", "action", "switch", "kind", "station", "line", "load_kw")
    assert [tuple(row[field] for field in fields) for row in result.rows("SWITCHING")] == [
        (1, 0, "trips", "assumed", "breaker", "S", "S-a", None),
        (2, approx(6), "open", "a-b", "disconnector", None, "a-b", None),
        (3, approx(6), "close", "assumed", "breaker", "S", "S-a", 500),
        (4, approx(80), "open", "assumed", "disconnector", "c", "b-c", None),
        (5, approx(80), "close", "c-d@d", "disconnector", "d", "c-d", 700),
    ]
    place = list(result.layer("SWITCHING").getFeatures())[1].geometry().asPoint()
    assert (place.x() - X0, place.y() - Y0) == approx((1500, 0), abs=0.01)
