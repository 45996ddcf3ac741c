"""The overload cascade, against a plain loop in pandapower for the same draws, and by hand."""

import math

import numpy as np
import pytest
from cascade_reference import PlainCascade, counts, ieee_30, random_mesh, watched_draws
from pytest import approx

from grids import Sketch, by_name, layers_from
from support import box, error_of, layer, run

SINKS = {"OUTPUT_LINES": "memory:", "CURVES": "memory:"}
SEASONS = ["winter", 100, 100, 0.6, "summer", 70, 40, 0.4]
SHARES = [(1, 1), (0.7, 0.4)]


def of_lines(result, field):
    return [row[field] for row in result.rows("OUTPUT_LINES")]


def events_reaching(result, measure):
    return {r["size"]: r["events"] for r in result.rows("CURVES") if r["measure"] == measure}


def assert_same_as_loop(result, tables, draws, ends, repetitions, fields):
    """Each asset's count of events, and every risk curve of the grid."""
    stations = tables["stations"]
    station_count, line_count = len(stations["name"]), len(tables["lines"]["line_id"])
    cut, indirect, overloaded, hidden = fields

    def events(values):
        return approx([repetitions * own for own in values], abs=1e-6)

    assert counts(ends, lambda end: end.dark - end.failed, station_count) == events(result[cut])
    assert counts(ends, lambda end: end.dark - end.direct, station_count) == events(
        result[indirect]
    )
    assert counts(ends, lambda end: end.overloaded, line_count) == events(
        of_lines(result, overloaded)
    )
    assert counts(ends, lambda end: end.hidden, line_count) == events(of_lines(result, hidden))

    def sizes(draw, end):
        load, generation = SHARES[draw.case]

        def total(field, rows):
            return sum(stations[field][row] for row in rows)

        tripped = end.overloaded | end.hidden
        return {
            "customers": total("customers", end.dark),
            "cust_dir": total("customers", end.direct),
            "cust_ind": total("customers", end.dark - end.direct),
            "load_kw": load * total("peak_kw", end.dark),
            "load_dir": load * total("peak_kw", end.direct),
            "load_ind": load * total("peak_kw", end.dark - end.direct),
            "gen_kw": generation * total("gen_kw", end.dark | draw.plants),
            "stations": len(end.dark),
            "unstable": len(end.unstable),
            "lines": len(draw.lines),
            "lines_ind": len(tripped),
            "lines_all": len(tripped | draw.lines),
        }

    expected = [sizes(draw, end) for draw, end in zip(draws, ends)]
    for measure in expected[0]:
        of_events = np.array([own[measure] for own in expected])
        curve = events_reaching(result, measure)
        assert max(curve, default=0) == approx(of_events.max()), measure
        assert curve == {size: np.sum(of_events >= size - 1e-3) for size in curve}, measure
    for output, measure in (("MEAN_INDIRECT", "cust_ind"), ("MEAN_TRIPPED", "lines_ind")):
        assert result.outputs[output] == approx(sum(own[measure] for own in expected) / repetitions)
    return expected


def test_the_ieee_30_bus_system_cascades_as_in_pandapower(tmp_path):
    tables = ieee_30()
    tables["lines"]["p"] = [0.06] * 41
    tables["stations"]["p"] = [0.01] * 29
    with watched_draws() as draws:
        result = run(
            "footprint",
            **layers_from(tables),
            **SINKS,
            LINE_PROBABILITY_FIELD="p",
            PROBABILITY_FIELD="p",
            CASCADE=1,
            HIDDEN_FAILURE=0.05,
            CASE_TABLE=SEASONS,
            DRAWS=200,
            REPORT=tmp_path / "report.html",
        )
    loop = PlainCascade(tables, cases=SHARES)
    ends = [loop.run(draw) for draw in draws]
    assert_same_as_loop(
        result, tables, draws, ends, 200, ["p_cut", "p_indir", "p_over", "p_hidden"]
    )

    unstable = sum(bool(end.unstable) for end in ends)
    assert unstable > 1
    assert "Generation running" not in result.warnings  # The load cases decide on that.
    assert max(len(end.overloaded) for end in ends) > 2
    assert f"In {unstable} simulated events, a part of the grid became unstable" in result.report
    assert "Lines that are overloaded most often" in result.report


@pytest.mark.parametrize("seed", range(3))
def test_earthquakes_with_sources_transformers_and_plants_cascade_as_in_pandapower(seed):
    tables = random_mesh(seed)
    stations = tables["stations"]
    stations["trafo_class"] = ["unit"] * len(stations["name"])
    stations["trip_at"] = [6.4] * len(stations["name"])
    zones = layer([box(0, 0, 100, 100)], title="zones", rate=[0.05], b=[0.5], i_max=[8.0])
    chances = {"station": 0.03, "unit": 0.08, "connection": 0.04}
    with watched_draws() as draws:
        result = run(
            "earthquake",
            **layers_from(tables),
            **SINKS,
            EVENTS="memory:",
            ZONES=zones,
            YEARS=1000,
            FRAGILITY_TABLE=[c for name, p in chances.items() for c in (name, "table", 1e-6, p)],
            CASCADE=1,
            TRIP_LOADING=105,
            HIDDEN_FAILURE=0.08,
            CASE_TABLE=SEASONS,
            SEED=seed,
        )
    assert any(draw.plants for draw in draws)
    assert any(draw.transformers for draw in draws)
    loop = PlainCascade(tables, trip_percent=105, cases=SHARES)
    ends = [loop.run(draw) for draw in draws]
    assert any(end.sources for end in ends)
    fields = ["cut_freq", "indir_freq", "over_freq", "hid_freq"]
    expected = assert_same_as_loop(result, tables, draws, ends, 1000, fields)
    for measure in expected[0]:
        listed = sorted(row[measure] for row in result.rows("EVENTS"))
        assert listed == approx(sorted(own[measure] for own in expected)), measure
    for name, events in zip(tables["sources"]["name"], counts(ends, lambda end: end.sources, 2)):
        assert (f"“{name}” ({events})" in result.warnings) == (events > 0)


def ring(weak_a=150, **of_b):
    """S–a–b–S at 20 kV, and a spur from S to c. a and b take 100 A each, so S–b can carry one."""
    sketch = Sketch(S=(0, 0), a=(1000, 0), b=(0, 1000), c=(-1000, 0))
    data = {"length_km": 0.01, "r_ohm_km": 0.2, "x_ohm_km": 0.1, "voltage_kv": 20}
    for name, max_i_a in {"S-a": 400, "a-b": 400, "S-b": weak_a, "S-c": 400}.items():
        sketch.line(name, **data, max_i_a=max_i_a, p=int(name == "S-a"))
    load = {"peak_kw": 2000 * math.sqrt(3), "peak_kvar": 0}
    sketch.station("a", customers=1, **load).station("b", customers=10, **{**load, **of_b})
    return sketch.station("c", customers=100, **load)


def cascade(sketch, **more):
    more = {"CASCADE": 1, "DRAWS": 20, **more}
    return run("footprint", **sketch.layers(), **SINKS, LINE_PROBABILITY_FIELD="p", **more)


@pytest.mark.parametrize(("threshold", "trips"), [(133, 1), (134, 0)])
def test_the_rest_of_a_ring_trips_above_the_threshold(threshold, trips):
    result = cascade(ring(), TRIP_LOADING=threshold)  # 200 A of 150.
    assert of_lines(result, "p_over") == [0, 0, trips, 0]
    assert of_lines(result, "p_cut") == [0, trips, trips, 0]
    assert result["p_dark"] == result["p_indir"] == [trips, trips, 0]
    assert ("In 20 of 20 damaging events" in result.warnings) != trips


def test_without_the_cascade_the_overload_is_only_reported():
    result = cascade(ring(), CASCADE=0, HIDDEN_FAILURE=0.01)
    assert result["p_dark"] == [0, 0, 0]
    assert "p_indir" not in result.layer().fields().names()
    assert result.outputs["MEAN_INDIRECT"] is None
    assert "the loading of “S-b”" in result.warnings
    assert "“Overload cascade” follows the lines that trip" in result.warnings
    assert "(HIDDEN_FAILURE) was given, but has no effect" in result.warnings


def test_each_neighbour_in_the_mesh_has_one_chance_of_a_hidden_failure():
    """S–a fails. If a–b trips, a is dark; if S–b does, both are. The spur is no mesh."""
    draws = 20_000
    result = cascade(ring(weak_a=400), HIDDEN_FAILURE=0.2, DRAWS=draws)

    def near(chance):
        return approx(chance, abs=4 * math.sqrt(chance / draws))

    assert of_lines(result, "p_hidden") == [0, near(0.2), near(0.2), 0]
    assert result["p_indir"] == [near(1 - 0.8**2), near(0.2), 0]
    assert events_reaching(result, "lines_all")[3] / draws == near(0.2**2)


def test_a_line_further_off_has_no_hidden_failure():
    sketch = Sketch(S=(0, 0), a=(1000, 0), b=(2000, 500), c=(1000, 1000), d=(0, 1000))
    for name in ("S-a", "a-b", "b-c", "c-d", "S-d"):
        sketch.line(name, std_type="NA2XS2Y 3x1x185", voltage_kv=20, p=int(name == "a-b"))
    for name in "abcd":
        sketch.station(name, peak_kw=100)
    result = cascade(sketch, HIDDEN_FAILURE=1)
    assert of_lines(result, "p_hidden") == [1, 0, 1, 0, 0]
    assert result["p_dark"] == [1, 1, 0, 0]


def test_summer_and_winter_are_mixed_by_their_weights_in_a_storm():
    """A failure of S–a overloads S–b only in winter, and only S–a is overhead."""
    sketch = ring()
    for name, values in sketch.lines.items():
        values["cable"] = int(name != "S-a")
    years = 4000
    result = run(
        "storm",
        **sketch.layers(),
        **SINKS,
        GUST_2=28,
        GUST_50=38,
        FAILURES_PER_YEAR=1,
        YEARS=years,
        CASCADE=1,
        CASE_TABLE=["winter", 100, 0, 0.3, "summer", 50, 0, 0.7],
    )
    in_winter = approx(0.3, abs=4 * math.sqrt(0.3 / years))
    assert of_lines(result, "over_freq") == [0, 0, in_winter, 0]
    assert of_lines(result, "hid_freq") == [0, 0, 0, 0]
    assert result["indir_freq"] == [in_winter, in_winter, 0]


@pytest.mark.parametrize(("limits", "dark"), [(0, 0), (1, 1), (2, 0)])
def test_a_tie_feeds_back_what_the_cascade_cut_off_as_the_limits_allow(limits, dark):
    """The tie from c carries a's 100 A, but not b's as well."""
    sketch = ring()
    sketch.line("c-a", **{**sketch.lines["S-c"], "max_i_a": 120}).switch("c-a@a", open=1)
    sketch.places["c"] = (1000, -1000)
    result = cascade(sketch, LIMITS=limits, BAY_SWITCHES=1)
    assert of_lines(result, "p_over") == [0, 0, 1, 0, 0]
    assert result["p_dark"] == [0, dark, 0]
    assert ("counts what is then left off" in result.warnings) == (limits == 0)


def test_a_line_beyond_the_threshold_beforehand_trips_only_if_its_current_rises():
    sketch = ring(weak_a=80)
    assert of_lines(result := cascade(sketch), "p_over") == [0, 0, 1, 0]
    assert "One line is beyond the trip threshold even without a fault" in result.warnings
    sketch.lines["S-a"]["p"], sketch.lines["S-c"]["p"] = 0.0, 1.0
    assert of_lines(cascade(sketch), "p_over") == [0, 0, 0, 0]


def test_a_line_without_a_rating_has_no_chance_of_overload():
    result = cascade(ring(weak_a=None))
    assert of_lines(result, "p_over") == [0, 0, None, 0]
    assert "has no rated current" in result.warnings


def test_a_mesh_without_data_is_left_out_and_named():
    sketch = ring()
    sketch.places.update(d=(0, -1000))
    sketch.line("c-d", **sketch.lines["S-c"]).line("S-d", **sketch.lines["S-c"]).station("d")
    result = cascade(sketch)
    assert by_name(result, "p_indir") == {"a": 1, "b": 1, "c": None, "d": None}
    assert of_lines(result, "p_over") == [0, 0, 1, None, None, None]
    assert "no cascade was calculated there" in by_name(result, "note")["c"]
    assert "Some meshes have no load flow" in result.warnings


def test_a_cascade_is_refused_without_the_data_for_any():
    def refusal(sketch):
        return error_of("footprint", **sketch.layers(), LINE_PROBABILITY_FIELD="p", CASCADE=1)

    assert "No mesh has a load flow" in refusal(ring(peak_kw=None))
    sketch = ring()
    sketch.lines = {name: {"p": 0.5, "voltage_kv": 20} for name in sketch.lines}
    assert "A cascade needs a load flow. No line of “lines” has an impedance" in refusal(sketch)


def test_a_radial_grid_has_no_cascade():
    result = cascade(ring().switch("a-b@a", open=1), BAY_SWITCHES=1)
    assert "The grid has no closed ring" in result.warnings
    assert result.outputs["MEAN_TRIPPED"] is None


def test_whom_a_line_of_unknown_chance_could_overload_has_no_result():
    sketch = ring()
    sketch.lines["S-a"]["p"], sketch.lines["S-c"]["p"] = None, 1.0
    assert cascade(sketch)["p_dark"] == [None, None, 1]


def test_the_dialog_takes_a_hidden_failure_of_four_decimals(plugin):
    parameter = plugin.provider.algorithm("storm").parameterDefinition("HIDDEN_FAILURE")
    assert parameter.metadata()["widget_wrapper"]["decimals"] == 4
