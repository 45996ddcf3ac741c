"""Every result field of `footprint`, `earthquake` and `storm`, against closed forms.

The synthetic grid is a spur without ties, S ---- a ---- b. In every event each line and station
fails with a chance of its own, whatever the intensity. So the chances of one event, times the
earthquakes a year, are also the yearly frequencies.
"""

import itertools
import math

import numpy as np
import pytest
from pytest import approx
from scipy.stats import binomtest, chi2

from grids import Sketch, line
from support import X0, Y0, box, layer, point, raster, run

CHANCES = {"first": 0.1, "second": 0.3, "a": 0.2, "b": 0.4, "gateway": 0.45, "leaf": 0.25}
DRAWS, YEARS, QUAKES_A_YEAR = 40_000, 80_000, 0.5
SINKS = {"OUTPUT_LINES": "memory:", "OUTPUT_ICT": "memory:", "CURVES": "memory:"}


def layers(**more_of_a):
    """The ICT gateway draws its power from a, and the only other node from b."""
    sketch = Sketch(S=(0, 50), a=(1200, 50), b=(2400, 50))
    sketch.line("S-a", length_km=1.2, fragility="first")
    sketch.line("a-b", length_km=1.2, fragility="second")
    sketch.station("a", customers=3, load_kw=70, generation_kw=500, fragility="a", **more_of_a)
    sketch.station("b", customers=20, load_kw=45, generation_kw=110, fragility="b")
    places = (1200, 60), (2400, 60)
    return {
        **sketch.layers(),
        "ICT_NODES": layer(
            [point(*xy) for xy in places], gateway=[1, 0], fragility=["gateway", "leaf"]
        ),
        "ICT_LINKS": layer([line(*places)], title="links"),
    }


def level_curves(chances=CHANCES):
    return [cell for name, chance in chances.items() for cell in (name, "table", 1e-6, chance)]


def column(result, output, field):
    return [row[field] for row in result.rows(output)]


def sampled(expected, size):
    """Within four standard errors of a Poisson count; those of a binomial one are smaller."""
    return [approx(own, abs=4 * math.sqrt(own / size) + 1e-12) for own in expected]


def binomial_limits(share):
    return binomtest(round(share * DRAWS), DRAWS).proportion_ci(0.95, "exact")


def poisson_limits(frequency):
    events = round(frequency * YEARS)
    low = chi2.ppf(0.025, 2 * events) if events else 0
    return low / (2 * YEARS), chi2.ppf(0.975, 2 * events + 2) / (2 * YEARS)


def assert_limits(rows, value, low, high, limits):
    assert rows
    for row in rows:
        assert (row[low], row[high]) == approx(tuple(limits(row[value])))
        assert row["few"] == 0


@pytest.fixture(scope="module")
def event(tmp_path_factory):
    path = tmp_path_factory.mktemp("event") / "intensity.tif"
    hazard = raster(path, [[3, 7]], transform=(X0 - 200, 2000, 0, Y0 + 200, 0, -300))
    return run(
        "footprint", **layers(), HAZARD=hazard, FRAGILITY_TABLE=level_curves(), DRAWS=DRAWS, **SINKS
    )


def zones(*rates):
    return layer(
        [box(0, 9000 + 1000 * n, 100, 9100 + 1000 * n) for n in range(len(rates))],
        title="zones",
        rate=list(rates),
        b=[0.5] * len(rates),
        i_min=[6.0, 8.0][: len(rates)],
        i_max=[7.0, 10.0][: len(rates)],
    )


@pytest.fixture(scope="module")
def quakes():
    return run(
        "earthquake",
        **layers(),
        ZONES=zones(QUAKES_A_YEAR),
        FRAGILITY_TABLE=level_curves(),
        YEARS=YEARS,
        **SINKS,
    )


A_LIVE = 0.9 * 0.8
B_LIVE = A_LIVE * 0.7 * 0.6
# For each output, the stem of a field, and its chance in one event for the two features.
IN_ONE_EVENT = [
    ("OUTPUT", "fail", [0.2, 0.4]),
    ("OUTPUT", "cut", [0.8 * 0.1, 0.6 * (1 - A_LIVE * 0.7)]),
    ("OUTPUT", "dark", [1 - A_LIVE, 1 - B_LIVE]),
    ("OUTPUT_LINES", "fail", [0.1, 0.3]),
    # Nobody can switch in a failed station, so the line that leads to it goes off as well.
    ("OUTPUT_LINES", "cut", [0.9 * 0.2, 0.7 * (1 - A_LIVE * 0.6)]),
    ("OUTPUT_ICT", "fail", [0.45, 0.25]),
    ("OUTPUT_ICT", "power", [0.55 * (1 - A_LIVE), 0.75 * (1 - B_LIVE)]),
    ("OUTPUT_ICT", "link", [0, 0.75 * B_LIVE * 0.45]),
    ("OUTPUT_ICT", "down", [1 - 0.55 * A_LIVE, 1 - 0.75 * B_LIVE * 0.55]),
]


@pytest.mark.parametrize(("output", "stem", "chances"), IN_ONE_EVENT)
def test_the_chances_in_one_event(event, output, stem, chances):
    assert column(event, output, f"p_{stem}") == sampled(chances, DRAWS)


@pytest.mark.parametrize(("output", "stem", "chances"), IN_ONE_EVENT)
def test_the_frequencies_of_earthquakes(quakes, output, stem, chances):
    expected = QUAKES_A_YEAR * np.array(chances)
    assert column(quakes, output, f"{stem}_freq") == sampled(expected, YEARS)


def test_the_intensity_and_each_lines_share_of_the_failures(event, quakes):
    assert event["intensity"] == [3, 7]
    assert column(event, "OUTPUT_LINES", "fail_share") == approx([1 / 4, 3 / 4])
    assert column(quakes, "OUTPUT_LINES", "fail_share") == approx([1 / 4, 3 / 4], abs=0.015)


def test_the_means(event, quakes):
    customers = 3 * (1 - A_LIVE) + 20 * (1 - B_LIVE)
    for result, events in ((event, 1), (quakes, QUAKES_A_YEAR)):
        assert result.outputs["MEAN_LINES"] == approx(events * (0.1 + 0.3), rel=0.03)
        assert result.outputs["MEAN_CUSTOMERS"] == approx(events * customers, rel=0.02)


def test_the_limits_of_one_event_are_binomial_and_only_for_what_is_sampled(event):
    for row in event.rows():
        limits = row["p_fail"] + np.array(binomial_limits(row["p_cut"]))
        assert (row["dark_low"], row["dark_high"]) == approx(limits)
        assert (row["p_dark"], row["few"]) == approx((row["p_fail"] + row["p_cut"], 0))
    assert_limits(event.rows("OUTPUT_ICT"), "p_down", "down_low", "down_high", binomial_limits)
    assert_limits(event.rows("CURVES"), "p", "low", "high", binomial_limits)


def assert_yearly_limits(result):
    for output, stem in (("OUTPUT", "dark"), ("OUTPUT_LINES", "fail"), ("OUTPUT_ICT", "down")):
        fields = (f"{stem}_{end}" for end in ("freq", "low", "high"))
        assert_limits(result.rows(output), *fields, poisson_limits)
    assert_limits(result.rows("CURVES"), "freq", "low", "high", poisson_limits)


def test_the_limits_of_frequencies_are_poissons(quakes):
    assert_yearly_limits(quakes)


def test_few_marks_what_rests_on_fewer_than_ten_events():
    common = {**layers(), "ZONES": zones(1.0), "FRAGILITY_TABLE": level_curves(), **SINKS}
    marks = {}
    for years in (12, 16, 20, 24, 28):
        result = run("earthquake", **common, YEARS=years)
        for output, field in (
            ("OUTPUT", "dark_freq"),
            ("OUTPUT_LINES", "fail_freq"),
            ("OUTPUT_ICT", "down_freq"),
            ("CURVES", "freq"),
        ):
            for row in result.rows(output):
                marks.setdefault(round(row[field] * years), set()).add(row["few"])
    assert {9, 10} <= set(marks)
    assert marks == {events: {int(events < 10)} for events in marks}


def chances_of_reaching():
    """For each kind and size of damage, from all 64 ways in which the assets can fail."""
    outcomes = []
    for failed in itertools.product([False, True], repeat=len(CHANCES)):
        first, second, a, b, gateway, leaf = failed
        chance = math.prod(p if own else 1 - p for p, own in zip(CHANCES.values(), failed))
        a_dark = first or a
        b_dark = a_dark or second or b
        sizes = {
            "customers": 3 * a_dark + 20 * b_dark,
            "lines": first + second,
            "stations": a_dark + b_dark,
            "load_kw": 70 * a_dark + 45 * b_dark,
            "gen_kw": 500 * a_dark + 110 * b_dark,
            "ict_nodes": 2 if gateway or a_dark else int(leaf or b_dark),
            "ict_alone": 2 if gateway else int(leaf),
        }
        outcomes.append((chance, sizes))
    steps = {step for _, sizes in outcomes for step in sizes.items() if step[1]}
    return {
        (measure, size): sum(chance for chance, sizes in outcomes if sizes[measure] >= size)
        for measure, size in steps
    }


def test_the_risk_curves(event, quakes):
    expected = chances_of_reaching()
    for result, field, events, size in (
        (event, "p", 1, DRAWS),
        (quakes, "freq", QUAKES_A_YEAR, YEARS),
    ):
        curves = {(row["measure"], row["size"]): row for row in result.rows("CURVES")}
        assert curves.keys() == expected.keys()
        for step, row in curves.items():
            assert [row[field]] == sampled([events * expected[step]], size), step
            assert row["events"] == round(row[field] * size)
    years = column(quakes, "CURVES", "years")
    assert years == approx([YEARS / events for events in column(quakes, "CURVES", "events")])


def test_each_damaging_earthquake_has_its_zone_its_intensity_and_its_damage():
    """The second line fails in every earthquake, and the plant at a always trips."""
    result = run(
        "earthquake",
        **layers(trip_at=1),
        ZONES=zones(0.3, 0.1),
        FRAGILITY_TABLE=level_curves({**dict.fromkeys(CHANCES, 0), "second": 1}),
        YEARS=5000,
        EVENTS="memory:",
    )
    events = result.rows("EVENTS")
    damage = {
        "customers": 20,
        "lines": 1,
        "stations": 1,
        "load_kw": 45,
        "gen_kw": 500 + 110,
        "trips": 1,
        "ict_nodes": 1,
        "ict_alone": 0,
    }
    assert {tuple(row[field] for field in damage) for row in events} == {tuple(damage.values())}
    assert result["trip_freq"] == [approx(len(events) / 5000), None]
    for zone, rate, least, most in ((1, 0.3, 6, 7), (2, 0.1, 8, 10)):
        intensities = [row["intensity"] for row in events if row["zone"] == zone]
        assert [len(intensities) / 5000] == sampled([rate], 5000)
        assert least <= min(intensities) < max(intensities) <= most
        # Each degree is 10^0.5 times as rare, so half of them lie below this.
        median = least - 2 * math.log10((1 + 10 ** (-0.5 * (most - least))) / 2)
        assert np.median(intensities) == approx(median, abs=0.1)


def test_each_earthquake_has_the_ict_nodes_that_would_be_out_if_they_needed_no_grid():
    """Every earthquake darkens both stations and damages the leaf; only strong ones the gateway.

    At the gateway, those of the first zone stay below 0.19 g, and those of the second above 0.32 g.
    """
    gateway = ["gateway", "table", 0.22, 0, "gateway", "table", 0.28, 1]
    result = run(
        "earthquake",
        **layers(),
        ZONES=zones(0.3, 0.1),
        FRAGILITY_TABLE=level_curves({"first": 1, "leaf": 1}) + gateway,
        YEARS=500,
        EVENTS="memory:",
    )
    found = {(row["zone"], row["ict_nodes"], row["ict_alone"]) for row in result.rows("EVENTS")}
    assert found == {(1, 2, 1), (2, 2, 2)}


@pytest.mark.parametrize("algorithm", ["footprint", "storm", "earthquake"])
def test_the_problems_of_the_grid_are_counted(algorithm):
    """One line ends nowhere, and two stations lie far from any line."""
    sketch = Sketch(S=(0, 0), a=(1000, 0), end=(1000, 700), b=(3000, 0), c=(4000, 0))
    sketch.line("S-a").line("a-end").station("a", p=0.1).station("b", p=0.1).station("c", p=0.1)
    hazard = {
        "footprint": {"PROBABILITY_FIELD": "p", "DRAWS": 10},
        "storm": {"GUST_2": 30, "GUST_50": 40, "SCALE": 70, "YEARS": 10},
        "earthquake": {"ZONES": zones(1.0), "YEARS": 10},
    }
    result = run(algorithm, **sketch.layers(), **hazard[algorithm], PROBLEMS="memory:")
    assert result.outputs["PROBLEM_COUNT"] == 3
    assert sorted(column(result, "PROBLEMS", "problem")) == ["loose_end", "unsnapped", "unsnapped"]


def storm_chances(lengths_km, scale):
    """A row for each of many equally likely storms: the chance that each line fails in it.

    With one storm a year and no scatter, its gust is Gumbel less the decay beside its track.
    """
    reduced = [-math.log(-math.log(1 - 1 / years)) for years in (2, 50)]
    sigma = (40 - 30) / (reduced[1] - reduced[0])
    strength = -np.log(-np.log((np.arange(1000) + 0.5) / 1000))
    decay = 2 * (np.arange(50)[:, None] + 0.5) / 50
    gust = 30 + sigma * (strength - decay - math.log((1 - math.exp(-2)) / 2) - reduced[0])
    return 1 - np.exp(-np.outer((gust / scale) ** 2, lengths_km) / 1.2)


def test_storms_calibrated_to_the_failures_of_a_known_scale():
    first, second, link = storm_chances([1.2, 3.6, 1.2], scale=70).T
    sketch = Sketch(S=(0, 50), a=(1200, 50), b=(2400, 50))
    sketch.line("S-a", length_km=1.2).line("a-b", length_km=3.6)
    sketch.station("a", customers=3).station("b", customers=20)
    places = (1200, 60), (2400, 60)
    result = run(
        "storm",
        **sketch.layers(),
        ICT_NODES=layer([point(*xy) for xy in places], gateway=[1, 0]),
        ICT_LINKS=layer([line(*places)], title="links"),
        ICT_OVERHEAD=1,
        GUST_2=30,
        GUST_50=40,
        STORMS_PER_YEAR=1,
        SCATTER=0,
        DECAY_KM=1e5,
        FAILURES_PER_YEAR=float(np.mean(first + second)),
        YEARS=YEARS,
        **SINKS,
    )
    assert result.outputs["WEIBULL_SCALE"] == approx(70, rel=0.005)
    either = first + second - first * second
    by_storm = {
        ("OUTPUT", "fail_freq"): [0, 0],
        ("OUTPUT", "cut_freq"): [first, either],
        ("OUTPUT", "dark_freq"): [first, either],
        ("OUTPUT_LINES", "fail_freq"): [first, second],
        ("OUTPUT_LINES", "cut_freq"): [0, first * (1 - second)],
        ("OUTPUT_ICT", "fail_freq"): [0, 0],
        ("OUTPUT_ICT", "power_freq"): [first, either],
        ("OUTPUT_ICT", "link_freq"): [0, (1 - either) * link],
        ("OUTPUT_ICT", "down_freq"): [first, either + (1 - either) * link],
    }
    for field, chances in by_storm.items():
        assert column(result, *field) == sampled(map(np.mean, chances), YEARS), field
    shares = np.array([first.mean(), second.mean()]) / np.mean(first + second)
    assert column(result, "OUTPUT_LINES", "fail_share") == approx(shares, abs=0.01)
    assert result.outputs["MEAN_CUSTOMERS"] == approx(np.mean(3 * first + 20 * either), rel=0.02)
    assert [result.outputs["MEAN_LINES"]] == sampled([np.mean(first + second)], YEARS)
    assert_yearly_limits(result)
