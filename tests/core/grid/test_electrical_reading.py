"""The electrical data of lines, stations and sources, however they are written."""

import math
from dataclasses import astuple

import numpy as np
import pytest
from pandapower.std_types import basic_line_std_types
from pytest import approx

from gridrisk.core.grid import Grid
from gridrisk.core.grid.electrical_reading import read_electrical, read_line_data, why_no_data
from gridrisk.core.grid.line_types import standard_type
from gridrisk.core.grid.settings import FlowSettings
from gridrisk.core.hazards.system import GENERATION_FIELD
from gridrisk.core.remarks import Remarks

NAN = math.nan
OWN = {"r_ohm_km": [0.2, 0.4], "x_ohm_km": [0.1, 0.3], "c_nf_km": [250, 10], "max_i_a": [300, 200]}
XLPE_185 = (0.161, 0.117, 273, 362)


def spur(lines=OWN, stations=None, sources=None):
    """Lines of 2 and 1 km, each with a station at its end."""
    stations = {"peak_kw": [400, 300]} if stations is None else stations
    return Grid.from_tables(
        lines={**lines, "geometry": [[(0, 0), (2000, 0)], [(2000, 0), (3000, 0)]]},
        stations={**stations, "geometry": [(2000, 0), (3000, 0)]},
        sources={**({"voltage_kv": [20]} if sources is None else sources), "geometry": [(0, 0)]},
    )


def read(lines=OWN, stations=None, sources=None, **settings):
    of_stations = Remarks()
    of_lines = of_stations.about_another_table()
    grid = spur(lines, stations, sources)
    return (
        read_electrical(grid, FlowSettings(**settings), of_stations, of_lines),
        of_stations,
        of_lines,
    )


def assert_lines(data, *, r, x, c, a):
    for found, expected in zip(astuple(data), (r, x, c, a)):
        np.testing.assert_allclose(found, expected)


def warned(remarks, *parts):
    return any(all(part in text for part in parts) for text in remarks.warnings)


def test_the_table_holds_pandapowers_medium_voltage_types():
    types = {k: v for k, v in basic_line_std_types().items() if v["voltage_rating"] == "MV"}
    assert len(types) >= 26
    for name, own in types.items():
        found = standard_type(name, 10 if name.endswith(("10 kV", "10.0")) else 20)
        expected = [own[key] for key in ("r_ohm_per_km", "x_ohm_per_km", "c_nf_per_km")]
        assert astuple(found) == approx((*expected, 1000 * own["max_i_ka"])), name


@pytest.mark.parametrize("voltage_kv", [10, 20])
@pytest.mark.parametrize(("code", "ohm_mm2_km"), [("NA2XS2Y", 30.5), ("N2XS2Y", 18.4)])
def test_the_cables_follow_their_metal_and_cross_section(code, ohm_mm2_km, voltage_kv):
    sizes = np.array([70, 95, 120, 150, 185, 240, 300, 400, 500])
    r, x, c, a = np.array([astuple(standard_type(f"{code} {q}", voltage_kv)) for q in sizes]).T
    assert r == approx(ohm_mm2_km / sizes, rel=0.045)
    assert x == approx(0.115, rel=0.15)
    assert (np.diff(c) > 0).all()
    # The heat that a cable sheds grows only slowly with its size.
    assert a**2 * r / 1000 == approx(20.5, rel=0.11)


@pytest.mark.parametrize(
    "written",
    [
        "NA2XS2Y 3x1x185",
        "NA2XS(F)2Y 1x185 RM/25 12/20 kV",
        "na2xs(fl)2y 3×1×185/25",
        "NA2XSF2Y 185 mm²",
        "3x NA2XS2Y 1x185rm/25 20kV",
        "NA2XSY 3 x (1 x 185) 12/20 (24) kV",
        "20 kV VPE-Kabel NA2XS2Y_185",
        "NA2XS2Y3x1x185",
        "NA2XS2Y 12/20 1x185",
    ],
)
def test_a_cable_is_known_however_it_is_written(written):
    assert astuple(standard_type(written, 20)) == XLPE_185


@pytest.mark.parametrize(
    "written",
    ["94-AL1/15-ST1A", "Al/St 95/15", "AlSt95/15", "3x95/15 Al-St", "Freileitung ACSR 95/15 20 kV"],
)
def test_a_conductor_is_known_however_it_is_written(written):
    assert astuple(standard_type(written, 20)) == (0.306, 0.35, 10, 350)


@pytest.mark.parametrize(
    ("written", "voltage_kv"),
    [
        ("NA2XS2Y", 20),
        ("NA2XS2Y 2x3x1x185", 20),
        ("2x NA2XS2Y 185", 20),
        ("NA2XS2Y 185 + NAKBA 95", 20),
        ("NA2XS2Y 150/185", 20),
        ("NA2XS2Y 1x185 6/10 kV", 20),
        ("NA2XS2Y 1x185 18/30 kV", 20),
        ("NA2XS2Y 1x185", 30),
        ("NA2XS2Y 1x185", 0.4),
        ("NA2XS2Y 1x185", NAN),
        ("NA2XY 4x185", 20),
        ("NAKBA 3x185", 10),
        ("Al/St 95/55", 20),
        ("2x Al/St 95/15", 20),
        ("Cu 50/8", 20),
        ("Kabel", 20),
    ],
)
def test_no_type_is_guessed(written, voltage_kv):
    assert standard_type(written, voltage_kv) is None


def test_a_cable_has_the_insulation_that_it_names_else_that_of_the_voltage():
    assert standard_type("NA2XS2Y 185", 10).c_nf_km == 406
    assert standard_type("NA2XS2Y 185", 15).c_nf_km == 273
    assert standard_type("NA2XS2Y 185 12/20 kV", 10).c_nf_km == 273


@pytest.mark.parametrize(
    "lines",
    [
        OWN,
        {"r_ohm_per_km": [0.2, 0.4], "x_ohm_per_km": [0.1, 0.3], "c_nf_per_km": [250, 10],
         "max_i_ka": [0.3, 0.2]},
        {"r_ohm_per_": [0.2, 0.4], "x_ohm_per_": [0.1, 0.3], "c_nf_per_k": [250, 10],
         "Imax": ["300 A", "0,2 kA"]},
        {"r_ohm_km (Ω/km)": [0.2, 0.4], "X Ohm km": [0.1, 0.3], "c_nf_km": [250, 10],
         "Imax in A": [300, 200]},
        {"R (Ω/km)": ["0,2", "0,4"], "X' [Ohm/km]": [0.1, 0.3], "C (µF/km)": [0.25, 0.01],
         "Nennstrom (A)": [300, 200]},
        {"Widerstand in mΩ/m": [0.2, 0.4], "Reaktanz (Ω/m)": [1e-4, 3e-4], "c_uf_km": [0.25, 0.01],
         "Strombelastbarkeit in kA": [0.3, 0.2]},
    ],
)  # fmt: skip
def test_own_values_in_any_unit(lines):
    found, remarks, of_lines = read(lines)
    assert_lines(found.lines, r=[0.4, 0.4], x=[0.2, 0.3], c=[500, 10], a=[300, 200])
    assert not remarks.warnings and not of_lines.notes


def test_a_heading_that_contradicts_itself_is_not_read():
    grid = spur({"r_ohm_km": [0.2, 0.4], "x_ohm_km (km)": [0.1, 0.3]})
    assert "“x_ohm_km (km)” is in km, which cannot be converted" in why_no_data(grid)


def test_ohms_without_a_length_are_those_of_the_whole_line():
    found, remarks, _ = read({"R (Ω)": [0.4, 0.4], "x_ohm": [0.2, 0.3], "max_i_a": [300, 200]})
    assert_lines(found.lines, r=[0.4, 0.4], x=[0.2, 0.3], c=[0, 0], a=[300, 200])
    assert warned(remarks, "“R (Ω)”", "whole line")
    assert sum("The capacitance of" in text for text in remarks.infos) == 1


@pytest.mark.parametrize(
    "types",
    [
        {"std_type": ["NA2XS2Y 3x1x185", "Al/St 50/8"], "type": ["Kabel", "Freileitung"]},
        {"Typ": ["NA2XS2Y 3x1x185", "Al/St 50/8"]},
        {"std_type": ["NA2XS2Y 3x1x185", None], "type": ["Kabel", "Al/St 50/8"]},
        {"Kabeltyp": ["NA2XS2Y", "Al/St"], "Querschnitt": [185.0, "50/8"]},
    ],
)
@pytest.mark.parametrize("blank", [None, 0])
def test_the_type_gives_what_a_line_lacks(types, blank):
    own = {"r_ohm_km": [blank, 0.7], "x_ohm_km": [blank, None], "max_i_a": [300, blank]}
    found, remarks, _ = read({**types, **own})
    assert_lines(found.lines, r=[0.322, 0.7], x=[0.234, 0.372], c=[546, 9.5], a=[300, 210])
    assert not remarks.warnings


def test_what_is_unknown_or_unreadable_stays_unknown():
    lines = {"std_type": ["NA2XS2Y 185", "NAKBA 3x95"], "max_i_a": ["viel", None]}
    found, remarks, of_lines = read(lines)
    assert_lines(found.lines, r=[0.322, NAN], x=[0.234, NAN], c=[546, 0], a=[NAN, NAN])
    assert warned(remarks, "“NAKBA 3x95” (1×)")
    assert warned(remarks, "1 of 2 lines has no resistance or reactance")
    assert warned(remarks, "2 of 2 lines have no rated current")
    assert "The resistance or the reactance is unknown." in of_lines.notes[1]
    assert not remarks.notes


@pytest.mark.parametrize(
    ("lines", "sources", "remedy"),
    [
        ({}, None, "r_ohm_km"),
        ({"type": ["Kabel VPE", "Freileitung"], "max_i_a": [1, 2]}, None, "“Kabel VPE” (1×)"),
        ({"r_ohm_km": [0, 0], "x_ohm_km": [0, 0]}, None, "std_type"),
        (OWN, {}, "voltage_kv"),
    ],
)
def test_a_grid_without_electrical_data_is_passed_over_in_silence(lines, sources, remedy):
    found, of_stations, of_lines = read(lines, {}, sources, min_voltage_pu=0.1)
    assert found is None
    assert of_stations == of_lines == Remarks()
    assert remedy in why_no_data(spur(lines, {}, sources))


def test_new_lines_are_read_like_todays():
    grid = spur({"Kabeltyp": ["NA2XS2Y 185", "?"]})
    remarks = Remarks()
    found = read_line_data(grid.lines, grid.topology.drawing.lines, 10.0, remarks, like=grid.lines)
    assert_lines(found, r=[0.322, NAN], x=[0.22, NAN], c=[812, 0], a=[358, NAN])
    assert list(remarks.notes) == [1]


def test_reactive_power_is_the_stations_own_else_by_a_power_factor():
    stations = {"Höchstlast (MW)": [0.4, 0.3], "Blindleistung in Mvar": [-0.1, None]}
    found, remarks, _ = read(stations=stations, cos_phi=0.8)
    assert found.stations.kw == approx([400, 300])
    assert found.stations.kvar == approx([-100, 225])
    assert any("cos φ = 0.8" in text for text in remarks.infos)
    found, remarks, _ = read(stations={"peak_kw": [400, 300], "cos φ": ["0,8", 95]})
    np.testing.assert_allclose(found.stations.kvar, [300, NAN])
    assert warned(remarks, "outside the range 0 to 1")


def test_the_mean_load_stands_in_for_the_peak_only_with_a_warning():
    found, remarks, _ = read(stations={"peak_kw": [400, None], "load_kw": [100, 90]})
    assert found.stations.kw == approx([400, 90])
    assert warned(remarks, "mean load stands in", "1 of 2") and list(remarks.notes) == [1]
    found, remarks, _ = read(stations={"peak_kw": ["hoch", None], "load_kw": [100, None]})
    assert np.isnan([found.stations.kw, found.stations.kvar]).all()
    assert warned(remarks, "peak load of 2 of 2 stations is unknown")


@pytest.mark.parametrize("name", GENERATION_FIELD.names)
def test_generation_is_scaled_and_said(name):
    stations = {"peak_kw": [400, 300], name: [1000, None]}
    found, remarks, _ = read(stations=stations, generation_percent=40)
    assert found.stations.gen_kw == approx([400, 0])
    assert found.stations.kw == approx([400, 300])
    assert warned(remarks, "400 kW of generation", "winter evening")
    found, remarks, _ = read(stations=stations, generation_percent=0)
    assert found.stations.gen_kw == approx([0, 0]) and not remarks.warnings


@pytest.mark.parametrize(
    ("sources", "expected"),
    [
        ({"voltage_kv": [20]}, (20, 1, NAN)),
        ({"voltage_kv": [20], "vm_pu": [1.02], "rating_mva": [40]}, (20, 1.02, 40)),
        ({"Nennspannung": ["10 kV"], "Sollspannung_kV": [10.3], "Trafoleistung (kVA)": [31500]},
         (10, 1.03, 31.5)),
        ({"voltage_kv": [20], "vm_pu": [0], "rating_mva": [0]}, (20, 1, NAN)),
    ],
)  # fmt: skip
def test_sources(sources, expected):
    found, remarks, _ = read(sources=sources)
    np.testing.assert_allclose(np.ravel(astuple(found.sources)), expected)
    assert not remarks.warnings


@pytest.mark.parametrize(
    ("table", "field", "values", "question"),
    [
        ("lines", "r_ohm_km", [0.0002, 0.0004], "per metre"),
        ("lines", "r_ohm_km", [206, 161], "mΩ/km"),
        ("lines", "x_ohm_km", [0.02, 0.03], "whole line"),
        ("lines", "c_nf_km", [0.25, 0.3], "µF/km"),
        ("lines", "max_i_a", [0.3, 0.2], "in kA"),
        ("stations", "peak_kw", [0.4, 0.3], "in MW"),
        ("stations", "cos_phi", [0.33, 0.33], "tan φ"),
        ("sources", "vm_pu", [102], "per cent"),
        ("sources", "vm_pu", [20.4], "in kV"),
        ("sources", "rating_mva", [40000], "in kVA"),
    ],
)
def test_implausible_figures_are_doubted(table, field, values, question):
    tables = {"lines": OWN, "stations": {"peak_kw": [400, 300]}, "sources": {"voltage_kv": [20]}}
    _, remarks, _ = read(**{**tables, table: {**tables[table], field: values}})
    assert warned(remarks, f"“{field}”", question)
