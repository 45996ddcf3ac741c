"""Lines of other voltage levels, and lines out of service."""

import numpy as np
import pytest
from node_grids import (
    AB,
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

from gridrisk.core.errors import InputError


@pytest.mark.parametrize("by_ids", [True, False])
@pytest.mark.parametrize("volts", [1, 1000])
@pytest.mark.parametrize("source", [{}, {"Spannung": 20}, {"Spannung": 21}, {"Spannung": 110}])
def test_a_low_voltage_link_is_no_reserve(by_ids, volts, source):
    north, house = (0, 1000), (1000, -50)
    courses = {"S-A": (S, A), "S-N": (S, north), "A-N": (A, north), "A-H": (A, house)}
    lines = [
        (wire if by_ids else drawn)(name, *course, voltage_kv=kv * volts)
        for (name, course), kv in zip(courses.items(), (20, 20, 0.4, 0.4))
    ]
    stations = [site("A", A), site("N", north), site("H", house)]
    link = [site("link", (500, 500), open=1)]
    grid = grid_of(lines, stations, link, [site("S", S, **source)], assume_bays=True)
    result = yearly(grid)
    assert result.stations["n1"].tolist() == ["single_route", "single_route", ""]
    assert result.lines["faults"] == approx([0.1, 0.1, np.nan, np.nan], nan_ok=True)
    assert problems(grid) == []
    assert "(0.4 kV): lines 2, stations 1, sources 0" in said(grid)
    assert "Not of the voltage level" in grid.line_notes[2][0]
    assert "Not of the voltage level" in grid.remarks.notes[2][0]


def test_levels_with_their_own_sources_are_studied_one_at_a_time():
    lines = [wire("H-G", S, A, kV=110), wire("G-K", A, B, kV=110), wire("S-A", S, A, kV=20)]
    stations = [site("G", A), site("G2", A), site("K", B), site("A", A)]
    stations.append(site("X", S, node_id="X", kV=380))
    sources = [site("H", S, kV=110), site("S", S, kV=20), site("E", S, node_id="E", kV=380)]
    switches = [coupler("G-G2"), bay("G-K", "G"), bay("S-A", "A")]
    nan = np.nan
    medium = grid_of(lines, stations, switches, sources)
    assert (medium.voltage_kv, problems(medium)) == (20, [])
    assert freq(medium) == approx([nan, nan, nan, 0.1, nan], nan_ok=True)
    assert "several voltage levels: 20 kV, 110 kV" in said(medium)
    assert "lines 2, stations 4, sources 2" in said(medium)
    high = grid_of(lines, stations, switches, sources, voltage_kv=110)
    assert (high.voltage_kv, problems(high)) == (110, [])
    assert freq(high) == approx([0.3, 0.3, 0.3, nan, nan], nan_ok=True)
    with pytest.raises(InputError, match=r"No line in service has 10 kV.*20 kV, 110 kV"):
        grid_of(lines, stations, switches, sources, voltage_kv=10)


@pytest.mark.parametrize("line", [wire, drawn])
def test_another_medium_voltage_in_the_midst_of_a_feeder_does_not_cut_it(line):
    courses = {"S-A": (S, A), "A-B": (A, B), "B-C": (B, C)}
    stations, sources = [*AB, site("C", C)], [site("S", S, kV=20)]

    def grid(*voltages, **settings):
        lines = [line(name, *at, kV=kv) for (name, at), kv in zip(courses.items(), voltages)]
        return grid_of(lines, stations, sources=sources, **settings)

    for row, voltages in enumerate([(30, 20, 20), (20, 15, 20)]):
        mended = grid(*voltages)
        assert freq(mended) == approx([0.4] * 3)  # 4 km, behind one breaker
        assert "and was taken to be of that level" in said(mended)
        assert "both its ends lie on the level of 20 kV" in mended.line_notes[row][0]
    # A spur of 10 kV may well begin at a transformer, and a level that was chosen is held to.
    assert freq(grid(20, 20, 10)) == approx([0.3, 0.3, np.nan], nan_ok=True)
    assert freq(grid(20, 15, 20, voltage_kv=20))[0] == approx(0.1)


def test_a_line_of_another_medium_voltage_between_two_sources_is_left_out():
    lines = [wire("S-A", S, A, kV=10), wire("C-B", C, B, kV=10), wire("S-C", S, C, kV=30)]
    grid = grid_of(lines, AB, sources=[site("S", S, kV=10), site("C", C, kV=10)])
    assert yearly(grid).lines["faults"] == approx([0.1, 0.1, np.nan], nan_ok=True)


def test_lines_without_a_voltage_stay():
    lines = [wire("S-A", S, A), wire("A-B", A, B, kV=0.4)]
    for source in ({}, {"kV": 20}):
        grid = grid_of([*lines, wire("S-C", S, C, kV=20)], AB, sources=[site("S", S, **source)])
        assert freq(grid) == approx([0.1, np.nan], nan_ok=True)
        assert "taken to be 20 kV" in grid.line_notes[0][0]
    for grid in (
        grid_of(lines, AB, sources=[site("S", S, kV=20)]),
        grid_of(lines, AB, voltage_kv=20),
    ):
        assert freq(grid) == approx([0.1, np.nan], nan_ok=True)
    assert "the level to study is unknown" in said(grid_of(lines, AB))
    assert np.isnan(grid_of(TRENCH, AB).voltage_kv)


@pytest.mark.parametrize(
    ("field", "live", "dead"),
    [
        ("in_service", 1, 0),
        ("in_service", True, False),
        ("in_service", None, "stillgelegt"),
        ("in Betrieb", "ja", "nein"),
        ("Betriebsstatus", "in Betrieb", "außer Betrieb (seit 2019)"),
        ("STATUS", "Bestand", "geplant"),
        ("Zustand", "i. B.", "Kabel stillgelegt"),
    ],
)
def test_a_line_out_of_service_is_left_out_with_its_switches(field, live, dead):
    lines = [drawn("x", S, A, **{field: live}), drawn("y", S, (500, 500), A, **{field: dead})]
    grid = grid_of(lines, AB[:1], [site("old", (500, 500), open=1)], assume_bays=True)
    result = yearly(grid)
    assert result.stations["out_min"] == approx([60])
    assert result.lines["faults"] == approx([0.1, np.nan], nan_ok=True)
    assert grid.line_notes == {1: ["Out of service, so left out."]}
    assert problems(grid) == []
    assert "One line is out of service, and left out" in said(grid)


def test_a_status_that_is_about_something_else_leaves_nothing_out():
    grid = grid_of([wire("S-A", S, A, status=0), wire("S-B", S, B, status="geprüft")], AB)
    assert freq(grid) == approx([0.1, 0.3])
    assert "status" not in said(grid)


def test_a_switch_on_a_live_and_a_dead_line_is_reported():
    lines = [drawn("x", S, A, in_service=1), drawn("y", S, A, in_service=0)]
    grid = grid_of(lines, AB[:1], [site("F", (500, 0))])
    assert "left out lies here too" in notes(grid)
