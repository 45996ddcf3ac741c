"""Grids given by node ids. Lines fail 0.1 times a km and year, for 10 h."""

import numpy as np
import pytest
from node_grids import (
    AB,
    DATA,
    SPUR,
    TRENCH,
    A,
    B,
    C,
    S,
    bay,
    coupler,
    drawn,
    freq,
    grid_of,
    notes,
    problems,
    said,
    site,
    wire,
    yearly,
)
from pytest import approx

from gridrisk.core.grid import (
    Damage,
    OutageSettings,
    VariantSettings,
    outage,
    variants,
)
from grids import columns_of


def test_feeders_in_one_trench_stay_apart():
    grid = grid_of(TRENCH, AB)
    assert freq(grid) == approx([0.1, 0.3])
    assert outage(grid, [True, False]).stations["state"].tolist() == ["failed", "supplied"]
    assert problems(grid) == []


@pytest.mark.parametrize("ids", [(7, 8), (7.0, 8.0), ("007", "008"), ("7.0", "8,00"), (" 7", "8 ")])
def test_an_id_may_be_spelled_as_a_number_or_a_text(ids):
    stations = [site("A", A, Knoten=ids[0]), site("B", B, Knoten=ids[1])]
    lines = [drawn("x", S, A, Startknoten=0, Endknoten="07"), drawn("y", S, B, Startknoten=0.0)]
    lines[1]["Endknoten"] = 8
    assert freq(grid_of(lines, stations, sources=[site("S", S, bus="00")])) == approx([0.1, 0.3])


def test_the_node_id_goes_before_the_key_and_the_key_before_the_name():
    stations = [site("B", A, station_id="A"), site("A", B, station_id="A", node_id="B")]
    assert freq(grid_of(TRENCH, stations)) == approx([0.1, 0.3])


def test_a_line_that_ends_far_from_its_node_is_joined_and_reported():
    lines = [wire("S-A", (72, 0), A, length_km=1), wire("A-B", B, (1040, 0), length_km=2)]
    grid = grid_of(lines, AB)
    assert freq(grid) == approx([0.3, 0.3])
    assert problems(grid) == [("mismatch", "S-A")]
    assert "72 m from its node" in notes(grid)
    assert grid.problems.xy.tolist() == [[72, 0]]


def test_a_slip_in_an_id_is_not_mended_by_the_drawing():
    grid = grid_of(SPUR, [site("A", A), site("B", B, node_id="8")])
    assert freq(grid) == approx([0.3, np.nan], nan_ok=True)
    assert problems(grid) == [("loose_end", "A-B"), ("unsnapped", "B")]
    assert "its node “8”" in notes(grid)
    assert "has node “b”" in notes(grid)


def test_one_node_field_is_not_enough():
    grid = grid_of([drawn("x", S, A, from_node="S")], AB[:1])
    assert "no field for the other node" in said(grid)


def test_a_line_drawn_backwards_in_parts_keeps_its_switch_where_it_is_drawn():
    parts = [[(1500, 0), (2000, 0)], [B, (2000, 0)], [(1500, 0), A]]
    lines = [wire("S-J", A, S), wire("J-B")]
    lines[1]["geometry"] = {"type": "MultiLineString", "coordinates": parts}
    grid = grid_of(lines, [site("B", B), site("C", (500, 0))], [site("F", (1200, 0), kind="fuse")])
    assert freq(grid) == approx([0.3, 0.12])
    assert problems(grid) == []


def test_lines_without_ids_join_by_their_places():
    lines = [*SPUR, drawn("end", B, C), drawn("tap", (2000, 0.4), (2000, 500.4))]
    lines.append(wire("A-", A, (1000, 700)))
    stations = [*AB, site("C", C), site("D", (2000, 500.4)), site("E", (1000, 700))]
    grid = grid_of(lines, [*stations, site("F", (500, 0))])
    assert freq(grid) == approx([0.52] * 6)
    assert problems(grid) == []


def test_zeros_in_place_of_both_ids_are_no_node():
    lines = [wire("0-A", S, A), wire("0-0", A, B), wire("0-0", B, C)]
    grid = grid_of(lines, [*AB, site("C", C)], sources=[site("0", S)])
    assert freq(grid) == approx([0.4] * 3)
    assert "same node twice" in grid.line_notes[1][0]


def test_a_busbar_drawn_inside_a_source_is_named_once():
    grid = grid_of([drawn("x", S, A), drawn("bar", S, (0, 0.5))], AB[:1])
    assert yearly(grid).lines["feeder"].tolist() == ["S / x", "S / bar"]


def test_what_has_no_id_does_not_bridge_what_has():
    grid = grid_of([*TRENCH, drawn("tap", (500, 0), (500, 500))], [*AB, site("C", (500, 500))])
    assert freq(grid) == approx([0.15, 0.3, 0.15])
    assert problems(grid) == [("ambiguous", "tap")]
    lines = [wire("S-A", S, A), wire("S-B", S, (500, 0.5), A), drawn("on", A, B)]
    grid = grid_of(lines, [site("A", A), site("B", A), site("C", B)])
    assert freq(grid) == approx([0.3, 0.1, 0.3], rel=1e-5)
    assert problems(grid) == [("ambiguous", "on")]
    lines[2] = drawn("past", (1000, -500), (1000, 500))
    grid = grid_of(lines, [site("A", A), site("B", A)])
    assert sorted(freq(grid)) == approx([0.1, 0.2], rel=1e-5)
    assert ("ambiguous", "past") in problems(grid)


def test_lines_with_ids_need_no_geometry():
    lines = [wire("S-J", length_km=1), wire("J-A", length_km=2), wire("A-B", length_km=4)]
    expected = [0.3 * 600 + 0.4 * 45, 0.7 * 600]
    grid = grid_of(lines, AB)
    assert yearly(grid).stations["out_min"] == approx(expected)
    assert "drawn straight" in grid.line_notes[0][0]
    bare = [{key: own[key] for key in own if key != "geometry"} for own in lines]
    assert yearly(grid_of(bare, AB)).stations["out_min"] == approx(expected)
    nowhere = grid_of(bare, [site("A", None), site("B", None)], sources=[site("S", None)])
    assert yearly(nowhere).stations["out_min"] == approx(expected)
    assert problems(nowhere) == []


def test_without_a_geometry_or_a_length_a_line_fails_at_an_unknown_rate():
    grid = grid_of([wire("S-A", S, A), wire("S-B")], AB)
    assert freq(grid) == approx([0.1, np.nan], nan_ok=True)
    assert problems(grid) == [("bad_value", "S-B")]


def test_a_line_drawn_as_a_point_still_fails():
    grid = grid_of([wire("S-A", S, S, length_km=2)], [site("A", S)])
    assert yearly(grid).stations["out_min"] == approx([120])


def test_a_bay_is_named_by_its_line_and_its_node():
    def first(switch):
        grid = grid_of(SPUR, AB, [{"kind": "fuse", **switch}])
        return round(freq(grid)[0], 9), [kind for kind, _ in problems(grid)]

    assert first(bay("A-B", "A")) == first(bay("a-b", "A", geometry=C)) == (0.1, [])
    assert first(bay("A-B", "B", geometry=A)) == (0.3, [])
    assert first(bay("A-B", "S")) == (0.3, ["unsnapped"])
    assert first(bay("A-B", "S", geometry=(2000, 0))) == (0.2, ["mismatch"])
    short = [SPUR[0], wire("A-B", (1030, 0), B)]
    assert freq(grid_of(short, AB, [bay("A-B", None, geometry=A, kind="fuse")]))[0] == approx(0.1)


SECTIONS = [wire("S-A1", S, A), wire("S-A2", S, (0, 1000), (1000, 1000), A)]
TWINS = [site("A1", A), site("A2", A)]


def test_busbar_sections_at_one_place_are_two_nodes():
    grid = grid_of(SECTIONS, TWINS, [coupler("A1-A2", open=1)], assume_bays=True)
    result = yearly(grid).stations
    assert result["freq"] == approx([0.1, 0.3])
    assert result["out_min"] == approx([0.1 * 45, 0.3 * 45])
    assert result["feeder"].tolist() == ["S / S-A1", "S / S-A2"]
    assert problems(grid) == []
    assert grid.topology.is_coupler.sum() == 1
    closed = grid_of(SECTIONS, TWINS, [coupler("A1-A2")], assume_bays=True)
    assert freq(closed) == approx([0.4, 0.4])
    assert [kind for kind, _ in problems(closed)] == ["closed_ring"]


def test_the_switching_list_closes_a_coupler_where_it_stands():
    lines = [wire("S-M", S, (500, 0)), wire("M-A1", (500, 0), A), SECTIONS[1]]
    stations = [*TWINS, site("M", (500, 0))]
    grid = grid_of(lines, stations, [coupler("A1-A2", open=1)], assume_bays=True)
    steps = outage(grid, [False, False, True]).switching
    last = [steps[name][-1] for name in ("action", "switch", "station", "line")]
    assert last == ["close", "A1-A2", "A1", ""]
    assert steps.xy[-1].tolist() == list(A)


def test_a_coupler_to_nothing_is_reported():
    grid = grid_of(SECTIONS, TWINS, [coupler("A1-A3"), coupler("A2-A2")], assume_bays=True)
    assert problems(grid) == [("ambiguous", "A2-A2"), ("loose_end", "A1-A3")]


@pytest.mark.parametrize("kind", ["breaker", "disconnector"])
def test_lines_leave_a_coupled_busbar_section_through_breakers(kind):
    lines = [wire("M-A", S, A), wire("M-B", S, B), wire("T-C", S, (0, 2000))]
    couplers = [coupler("S-M", kind=kind), coupler("M-T", kind=kind)]
    sources = [site("S", S), site("T", S)]
    grid = grid_of(lines, [*AB, site("C", (0, 2000))], couplers, sources)
    result = yearly(grid).stations
    assert result["freq"] == approx([0.1, 0.3, 0.2])
    assert result["feeder"].tolist() == [*["S / M-A + S / M-B"] * 2, "T / T-C"]
    assert problems(grid) == []

    def cut_off(failed, damage=Damage.SWITCHABLE):
        result = outage(grid, None, OutageSettings(damage), failed_sources=failed)
        return result.totals.cut_off.stations

    assert (cut_off([1, 0]), cut_off([0, 1]), cut_off([1, 1])) == (0, 1, 3)
    # In a flooded source, its coupler cannot be opened.
    assert cut_off([1, 0], Damage.STUCK) == 2


def test_a_bay_given_switch_by_switch_trips_its_own_breaker():
    switches = [coupler("S-X", kind="DS"), coupler("X-Y", kind="CB"), coupler("Y-Z", kind="DS")]
    grid = grid_of([wire("Z-A", S, A), wire("S-B", S, B)], AB, switches)
    assert freq(grid) == approx([0.1, 0.3])
    assert outage(grid, [True, False]).switching["switch"].tolist() == ["X-Y"]


def test_parallel_circuits_fail_so_many_times_as_often():
    counts = (2, 0, None, 1.5, "zwei")
    places = [(1000 * np.cos(turn), 1000 * np.sin(turn)) for turn in range(5)]
    lines = [drawn(str(n), S, place, parallel=counts[n]) for n, place in enumerate(places)]
    grid = grid_of(lines, [site(str(n), place) for n, place in enumerate(places)])
    assert freq(grid) == approx([0.2, 0.1, 0.1, 0.1, 0.1])
    assert sorted(grid.line_notes) == [3, 4]


def change(grid, lines=None, switches=None):
    """In minutes a year by station, and the variant's problems."""
    given = {"new_lines": lines, "new_switches": switches}
    tables = {key: columns_of(rows) for key, rows in given.items() if rows}
    result = variants(grid, settings=VariantSettings(**DATA), **tables)
    (changed,) = (own.name for own in result.stations.fields if own.name.endswith("_1"))
    return result.stations[changed].tolist(), result.problems["problem"].tolist()


@pytest.mark.parametrize(
    "tie",
    [
        wire("A-B", A, B),
        wire("A-B", B, A),
        wire("A-B", (1030, 30), (2970, 30), length_km=2),
        wire("A-B", length_km=2),
        wire("A-", A, (2000, 30), B, length_km=2),
        drawn("tie", A, (2000, 30), B, length_km=2),
    ],
)
def test_a_new_tie_on_a_grid_with_ids(tie):
    # A has 0.1 faults of 10 h, and then 0.3 of 45 minutes. B keeps its 0.3, but is switched over.
    expected = [0.3 * 45 - 0.1 * 600, 0.3 * 45 - 0.3 * 600]
    assert change(grid_of(TRENCH, AB), [{**tie, "open": 1}]) == (approx(expected), [])


def test_a_new_line_of_another_level_does_not_help():
    grid = grid_of([{**own, "kV": 20} for own in TRENCH], AB)
    assert change(grid, [wire("A-B", A, B, kV=0.4, open=1)]) == ([0, 0], [])


@pytest.mark.parametrize("course", [(A, (500, 9), S), ()])
def test_a_line_that_replaces_one_keeps_its_nodes_and_bays(course):
    switches = [coupler("A1-A2", open=1), bay("S-A2", "A2")]
    new = {"geometry": list(course) or None, "replaces": "S-A2", "length_km": 1, "from_node": None}
    changed = change(grid_of(SECTIONS, TWINS, switches), [{**new, "to_node": None}])
    assert changed == (approx([0, -0.2 * 45]), [])


def test_new_switches_by_their_ids():
    grid = grid_of(SPUR, AB, [bay("S-A", "A")])
    assert change(grid, None, [bay("A-B", "A")]) == (approx([-0.2 * 555, 0]), [])
    bays = [bay("S-A1", "A1", remote=1), bay("S-A2", "A2", remote=1)]
    grid = grid_of(SECTIONS, TWINS, [coupler("A1-A2", open=1), *bays])
    faster = approx([-0.1 * 42.5, -0.3 * 42.5])
    assert change(grid, None, [coupler("A2-A1", remote=1)]) == (faster, [])
    grid = grid_of(SECTIONS, TWINS, bays)
    added = approx([-0.1 * 555, -0.3 * 555])
    assert change(grid, None, [coupler("A1-A2", open=1)]) == (added, [])
