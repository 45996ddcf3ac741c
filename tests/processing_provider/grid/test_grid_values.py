"""Every result field of `reliability`, `remoteswitches` and `variants`, worked by hand.

The synthetic grid has two feeders, and a disconnector (/) that takes half an hour:

    c ---- S ---- a / ---- b

    Fault                A year   Repair   Hours off at a, b, c
    line S-a             0.2       5 h      5     5     -
    line a-b             0.3       8 h      0.5   8     -
    line S-c             0.1      20 h      -     -    20
    switchgear of a      0.02     10 h     10    10     -
    transformer of b     0.05      6 h      -     6     -

No two weights are in proportion, so a result that takes the wrong one differs.
"""

import numpy as np
import pytest
from pytest import approx

from grids import Sketch, line
from support import layer, point, run

CUSTOMERS = np.array([30, 10, 40])
MEAN_KW = np.array([200, 120, 50])
PEAK_KW = np.array([350, 300, 80])
RATING_KVA = np.array([630, 400, 250])

FREQUENCY = np.array([0.2 + 0.3 + 0.02, 0.2 + 0.3 + 0.02 + 0.05, 0.1])
HOURS = np.array([1 + 0.15 + 0.2, 1 + 2.4 + 0.2 + 0.3, 2])


def sketch():
    grid = Sketch(S=(0, 0), a=(1000, 0), b=(2000, 0), c=(0, 1000))
    grid.line("S-a", length_km=2, rate=0.1, repair_h=5)
    grid.line("a-b", length_km=3, rate=0.1, repair_h=8)
    grid.line("S-c", length_km=4, rate=0.025, repair_h=20)
    grid.station("a", zone="north", rate=0.02, repair_h=10)
    grid.station("b", zone="south", trafo_rate=0.05, trafo_h=6)
    grid.station("c", zone="north")
    for n, station in enumerate(grid.stations.values()):
        station["customers"] = int(CUSTOMERS[n])
        station["load_kw"] = float(MEAN_KW[n])
        station["peak_kw"] = float(PEAK_KW[n])
        station["rating_kva"] = float(RATING_KVA[n])
    return grid.switch("a-b@a")


def analyse(algorithm, grid=None, **parameters):
    layers = (grid or sketch()).layers()
    return run(algorithm, **layers, MANUAL_MINUTES=30, OUTPUT_LINES="memory:", **parameters)


def column(result, output, field):
    return [row[field] for row in result.rows(output)]


def assert_yearly_figures(result, hours):
    assert result["freq"] == approx(FREQUENCY)
    assert result["out_min"] == approx(60 * hours)
    assert result["ens_mwh"] == approx(hours * MEAN_KW / 1000)


def assert_what_the_lines_cause(result, switching_h):
    customer_hours = [0.2 * 5 * (30 + 10), 0.3 * (switching_h * 30 + 8 * 10), 0.1 * 20 * 40]
    kwh = [0.2 * 5 * (200 + 120), 0.3 * (switching_h * 200 + 8 * 120), 0.1 * 20 * 50]
    assert column(result, "OUTPUT_LINES", "feeder") == ["S / S-a", "S / S-a", "S / S-c"]
    assert column(result, "OUTPUT_LINES", "faults") == approx([0.2, 0.3, 0.1])
    assert column(result, "OUTPUT_LINES", "cause_min") == approx(60 * np.array(customer_hours) / 80)
    assert column(result, "OUTPUT_LINES", "cause_mwh") == approx(np.array(kwh) / 1000)
    assert column(result, "OUTPUT_LINES", "left_kw") == approx([350 + 300, 300, 80])


@pytest.fixture(scope="module")
def today():
    return analyse("reliability", INDICES="memory:", MAX_LEFT_MW=0.3)


def test_how_often_and_how_long_each_station_is_off(today):
    assert_yearly_figures(today, HOURS)
    assert today["mean_min"] == approx(60 * HOURS / FREQUENCY)
    assert today["feeder"] == ["S / S-a", "S / S-a", "S / S-c"]


def test_the_parts_of_the_indices_are_weighted_by_customers_or_by_rating(today):
    assert today["saifi_part"] == approx(FREQUENCY * CUSTOMERS / 80)
    assert today["saidi_part"] == approx(60 * HOURS * CUSTOMERS / 80)
    assert today["asidi_part"] == approx(60 * HOURS * RATING_KVA / 1280)
    assert today["saidi_rank"] == [2, 3, 1]  # 40.5, 39 and 80 customer-hours.


def test_the_zollenkopf_ratio_takes_the_peak_load_or_the_time(today):
    assert today["zk_ratio"] == approx([1.35 * 0.35, 3.9 * 0.3, 2 / 10])
    assert today["zk_class"] == ["ok", "reinforce", "ok"]
    own = analyse("reliability", MAX_MWH=2, MAX_HOURS=8, WARNING_SHARE=0.24)
    assert own["zk_ratio"] == approx([1.35 * 0.35 / 2, 3.9 * 0.3 / 2, 2 / 8])
    assert own["zk_class"] == ["ok", "warning", "warning"]


def test_the_worst_line_is_out_for_the_most_hours_a_year(today):
    assert today["n1"] == ["single_route"] * 3
    assert today["n1_line"] == ["S-a", "a-b", "S-c"]


def test_what_the_faults_of_each_line_and_station_cause(today):
    assert_what_the_lines_cause(today, switching_h=0.5)
    assert column(today, "OUTPUT_LINES", "over_limit") == [1, 0, 0]  # 300 kW is not over 0.3 MW.
    assert today["cause_min"] == approx([60 * 0.2 * (30 + 10) / 80, 60 * 0.3 * 10 / 80, 0])
    assert today["cause_mwh"] == approx([0.2 * (0.2 + 0.12), 0.3 * 0.12, 0])


def indices_of(members):
    saifi = np.average(FREQUENCY[members], weights=CUSTOMERS[members])
    saidi = 60 * np.average(HOURS[members], weights=CUSTOMERS[members])
    return {
        "stations": len(members),
        "customers": CUSTOMERS[members].sum(),
        "saifi": saifi,
        "saidi": saidi,
        "asidi": 60 * np.average(HOURS[members], weights=RATING_KVA[members]),
        "caidi": saidi / saifi,
        "ens_mwh": HOURS[members] @ MEAN_KW[members] / 1000,
        "share": HOURS[members] @ CUSTOMERS[members] / (HOURS @ CUSTOMERS),
    }


def test_the_indices_of_the_grid_its_zones_and_its_feeders(today):
    groups = [
        ("grid", None, [0, 1, 2]),
        ("zone", "north", [0, 2]),
        ("zone", "south", [1]),
        ("feeder", "S / S-c", [2]),
        ("feeder", "S / S-a", [0, 1]),
    ]
    rows = today.rows("INDICES")
    assert [(row["level"], row["name"]) for row in rows] == [group[:2] for group in groups]
    for row, (_, _, members) in zip(rows, groups):
        expected = indices_of(members)
        assert {field: row[field] for field in expected} == approx(expected)


def test_the_totals_of_reliability(today):
    whole = indices_of([0, 1, 2])
    for name in ("saifi", "saidi", "asidi", "caidi", "ens_mwh"):
        assert today.outputs[name.upper()] == approx(whole[name])
    assert 1 - today.outputs["ASAI"] == approx(whole["saidi"] / 60 / 8760)


@pytest.mark.parametrize("algorithm", ["reliability", "remoteswitches"])
def test_problems_are_counted_and_name_their_layer(algorithm):
    grid = sketch()
    grid.places.update(far=(5000, 0), end=(0, -500))
    grid.station("far", customers=1).line("S-end", rate=0, repair_h=1)
    result = analyse(algorithm, grid, PROBLEMS="memory:")
    found = {(row["problem"], row["layer"], row["feature"]) for row in result.rows("PROBLEMS")}
    assert found == {("unsnapped", "stations", "far"), ("loose_end", "lines", "S-end")}
    assert result.outputs["PROBLEM_COUNT"] == 2


def annuity(percent, years):
    return (1 - (1 + percent / 100) ** -years) / (percent / 100)


REMOTE = {"REMOTE_MINUTES": 6, "DISCOUNT": 5, "YEARS": 12, "OUTPUT_SWITCHES": "memory:"}


def test_remote_control_saves_station_a_24_minutes_of_each_fault_behind_it():
    result = analyse("remoteswitches", **REMOTE, VOLL=7000, COST=600)
    saved_h = 0.3 * (0.5 - 0.1)
    mwh, minutes, euros = saved_h * 0.2, 60 * saved_h * 30 / 80, saved_h * 0.2 * 7000
    npv = euros * annuity(5, 12) - 600
    (switch,) = result.rows("OUTPUT_SWITCHES")
    expected = {
        "pick": 1,
        "switch": "a-b@a",
        "kind": "disconnector",
        "station": "a",
        "line": "a-b",
        "cost": 600,
        "alone_mwh": mwh,
        "saved_mwh": mwh,
        "saved_min": minutes,
        "saved_eur": euros,
        "npv": npv,
        "payback": 5,  # 168 € a year are worth 596 € after four years, and 727 € after five.
    }
    assert {field: switch[field] for field in expected} == approx(expected)
    totals = {"CHOSEN": 1, "TOTAL_COST": 600, "SAVED_MWH": mwh, "SAVED_SAIDI": minutes, "NPV": npv}
    assert {name: result.outputs[name] for name in totals} == approx(totals)
    assert result["change_min"] == approx([-60 * saved_h, 0, 0])
    assert_yearly_figures(result, HOURS - [saved_h, 0, 0])
    assert_what_the_lines_cause(result, switching_h=0.1)


def test_without_a_value_of_lost_load_it_follows_the_mean_duration():
    (switch,) = analyse("remoteswitches", **REMOTE).rows("OUTPUT_SWITCHES")

    def euros(hours):
        """9,000 €/MWh for interruptions of one hour, falling to 4,900 for those of four."""
        return (9000 - 4100 * (hours / 0.52 - 1) / 3) * hours * 0.2

    assert switch["saved_eur"] == approx(euros(1.35) - euros(1.35 - 0.12))


@pytest.mark.parametrize("count", [1, 2])
def test_a_later_pick_saves_on_top_of_the_first_and_one_not_chosen_by_itself(count):
    """S --- a / --- b / --- c, where remote control saves 0.4 h of each fault that it isolates."""
    grid = Sketch(S=(0, 0), a=(1000, 0), b=(2000, 0), c=(3000, 0))
    for name, rate in (("S-a", 0.1), ("a-b", 0.2), ("b-c", 0.7)):
        grid.line(name, length_km=1, rate=rate, repair_h=9)
    grid.station("a", customers=30, load_kw=200, voll=3000)
    grid.station("b", customers=10, load_kw=120).station("c", customers=40, load_kw=50)
    grid.switch("a-b@a", cost=900.0).switch("b-c@b", cost=500.0)
    result = analyse("remoteswitches", grid, **REMOTE, VOLL=7000, COUNT=count)
    first, second = result.rows("OUTPUT_SWITCHES")

    fields = ("pick", "cost", "saved_mwh", "saved_min", "saved_eur")
    hours = 0.7 * 0.4  # At a and at b.
    assert [first[field] for field in fields] == approx(
        [1, 500, hours * 0.32, 60 * hours * 40 / 80, hours * (0.2 * 3000 + 0.12 * 7000)]
    )
    hours = 0.2 * 0.4 if count == 2 else (0.2 + 0.7) * 0.4  # At a only.
    assert [second[field] for field in fields] == approx(
        [2 if count == 2 else None, 900, hours * 0.2, 60 * hours * 30 / 80, hours * 0.2 * 3000]
    )
    assert second["alone_mwh"] == approx((0.2 + 0.7) * 0.4 * 0.2)
    assert second["npv"] == approx(hours * 0.2 * 3000 * annuity(5, 12) - 900)
    assert (result.outputs["CHOSEN"], result.outputs["TOTAL_COST"]) == (
        (2, 1400) if count == 2 else (1, 500)
    )


@pytest.fixture(scope="module")
def variants():
    """A tie from b to c, which is open at c; and remote control of the disconnector."""
    tie = layer(
        [line((2000, 0), (0, 1000))],
        title="new lines",
        variant=["tie"],
        open=[1],
        length_km=[2.0],
        rate=[0.02],
        repair_h=[7.0],
        cost=[9000.0],
    )
    switch = layer(
        [point(1002, 0)], title="new switches", variant=["remote"], remote=[1], cost=[600.0]
    )
    return analyse(
        "variants",
        NEW_LINES=tie,
        NEW_SWITCHES=switch,
        BAY_SWITCHES=1,
        REMOTE_MINUTES=6,
        VOLL=7000,
        DISCOUNT=5,
        YEARS=30,
        SWITCH_YEARS=12,
        COMPARISON="memory:",
    )


# With a disconnector in every bay, the tie ends every fault of a line after half an hour, its own
# 0.04 a year among them. Only a station's own faults still take until the repair.
WITH_TIE = np.array([0.54 * 0.5 + 0.2, (0.54 + 0.02) * 0.5 + 0.3, 0.1 * 0.5])
WITH_REMOTE = HOURS - [0.3 * (0.5 - 0.1), 0, 0]


@pytest.mark.parametrize(
    ("number", "hours", "years", "counted"),
    [
        # 4,703 € a year are worth 8,745 € after two years. Station b falls below the limit.
        (1, WITH_TIE, 30, {"variant": "tie", "cost": 9000, "d_red": -1, "d_n1": -3, "payback": 3}),
        (
            2,
            WITH_REMOTE,
            12,
            {"variant": "remote", "cost": 600, "d_red": 0, "d_n1": 0, "payback": 5},
        ),
    ],
)
def test_the_comparison_of_a_variant(variants, number, hours, years, counted):
    change = hours - HOURS
    euros = -7000 * change @ MEAN_KW / 1000
    expected = {
        **counted,
        "number": number,
        "d_mwh": change @ MEAN_KW / 1000,
        "d_saidi": 60 * change @ CUSTOMERS / 80,
        "d_asidi": 60 * change @ RATING_KVA / 1280,
        "worse": 0,
        "saved_eur": euros,
        "npv": euros * annuity(5, years) - counted["cost"],
    }
    row = variants.rows("COMPARISON")[number - 1]
    assert {field: row[field] for field in expected} == approx(expected)
    assert variants[f"change_{number}"] == approx(60 * change)


def test_beside_the_variants_stand_todays_figures(variants):
    assert_yearly_figures(variants, HOURS)
    assert_what_the_lines_cause(variants, switching_h=0.5)


def test_a_variant_that_takes_stations_over_the_limit():
    """A spur without a switch adds 2 h a year at a and b: 3.35 h × 350 kW is over 1 MWh."""
    spur = layer(
        [line((1000, 0), (1000, -500))],
        title="new lines",
        variant=["spur"],
        length_km=[1.0],
        rate=[0.25],
        repair_h=[8.0],
        cost=[100.0],
    )
    result = analyse("variants", NEW_LINES=spur, VOLL=7000, COMPARISON="memory:")
    (row,) = result.rows("COMPARISON")
    assert (row["d_red"], row["d_n1"], row["worse"], row["payback"]) == (1, 0, 2, None)
    assert row["saved_eur"] == approx(-2 * (0.2 + 0.12) * 7000)
