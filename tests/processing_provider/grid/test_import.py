"""`gridrisk:importgrid` on small grids that pandapower writes."""

import json
import math
import pickle
import sys
from pathlib import Path

import pandapower as pp
import pytest
from checkout import ROOT
from pandapower.control import ContinuousTapControl, DiscreteTapControl
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem

from gridrisk.core.grid import Grid, ReliabilitySettings, import_grid, reliability
from grids import by_name
from imported import import_file, layers_of, omitted
from support import X0, Y0, assert_same, error_of, run

CABLE = "NA2XS2Y 1x185 RM/25 12/20 kV"
HV, UW, A, B = range(4)


def feeder(places=None, **about):
    """110 kV, a transformer, and two stations in a row."""
    net = pp.create_empty_network(**about)
    places = places or [(X0, Y0), (X0, Y0), (X0 + 1000, Y0), (X0 + 2000, Y0)]
    for name, kv, xy in zip(("HV", "UW", "A", "B"), (110, 20, 20, 20), places):
        pp.create_bus(net, kv, name=name, geodata=xy)
    pp.create_ext_grid(net, HV, vm_pu=1.02)
    pp.create_transformer(net, HV, UW, "25 MVA 110/20 kV")
    for start, end in ((UW, A), (A, B)):
        line = pp.create_line(net, start, end, 1.0, CABLE, name=f"K{end}")
        pp.create_switch(net, start, line, "l", type="CB" if start == UW else "LBS")
        pp.create_load(net, end, 0.2, 0.05)
    return net


def low_voltage(net, station, mw=0.1):
    bus = pp.create_bus(net, 0.4)
    pp.create_transformer(net, station, bus, "0.4 MVA 20/0.4 kV")
    pp.create_load(net, bus, mw)
    return bus


@pytest.fixture
def saved(tmp_path):
    def save(net):
        pp.to_json(net, str(path := tmp_path / "net.json"))
        return path

    return save


@pytest.fixture
def imported(saved):
    return lambda net, **parameters: import_file(saved(net), **parameters)


def places(result, output="OUTPUT"):
    """The vertices of each feature, by its name."""
    return {
        own["name"]: [(point.x(), point.y()) for point in own.geometry().vertices()]
        for own in result.layer(output).getFeatures()
    }


def test_the_sample_file(town, tmp_path):
    result = import_file(town["GRID_FILE"], REPORT=tmp_path / "r.html")
    assert result.rows()[1] == {
        "name": "Birkenhof",
        "node_id": "N3",
        "voltage_kv": 20,
        "load_kw": 240,
        "peak_kw": 240,
        "peak_kvar": 60,
        "gen_kw": 0,
        "rating_kva": 400,
        "mrid": None,
    }
    assert result.rows("OUTPUT_LINES")[-1] == {
        "line_id": "L6",
        "name": "Leitung 7",
        "from_node": "N5",
        "to_node": "N7",
        "type": "overhead line",
        "std_type": "48-AL1/8-ST1A 20.0",
        "voltage_kv": 20,
        "length_km": 1.4,
        "r_ohm_km": 0.5939,
        "x_ohm_km": 0.372,
        "c_nf_km": 9.5,
        "max_i_a": 210,
        "parallel": 1,
        "in_service": 1,
        "mrid": None,
    }
    assert [row["name"] for row in result.rows("OUTPUT_SWITCHES") if row["open"]] == [
        "Erlenbach, Leitung 4"
    ]
    assert result.rows("OMITTED")[-1] == {
        "element": "storage",
        "what": "Storage units",
        "count": 1,
        "power_kw": 100,
        "power_kvar": 0,
        "treatment": "They are left out, so a load flow will differ from the file's.",
    }
    numbers = [result.outputs[name] for name in ("VOLTAGE_KV", "LOAD_KW", "GENERATION_KW")]
    assert numbers == [20, 1760, 400]
    assert "Storage units: 1 (100 kW)" in result.warnings
    assert "It has 6 stations, with 1\u202f760 kW of load" in result.report

    net = pp.from_json(town["GRID_FILE"])
    for table in (net.sgen, net.storage):
        table["in_service"] = False
    pp.runpp(net, numba=False)
    assert by_name(result, "vm_pu", "OUTPUT_SOURCES") == approx(
        {"UW Nord": net.res_bus.vm_pu[1]}, abs=1e-5
    )


def test_a_script_gets_the_same_tables_and_can_go_on_with_them(town):
    result, written = import_grid(town["GRID_FILE"]), import_file(town["GRID_FILE"])
    for name, layer in layers_of(written).items():
        assert_same(
            result.tables[name.lower()], written.rows(f"OUTPUT_{name}".removesuffix("_STATIONS"))
        )
        assert layer.crs().authid() == result.lines.crs.name == "EPSG:4326"
    grid = Grid.from_tables(**result.tables)
    found = reliability(grid, ReliabilitySettings(line_rate=0.1, line_repair_h=10))
    # The feeders have 3.8 km with the open line, which hangs on the second, and 3.3 km.
    assert found.stations["freq"] == approx([0.28, 0.28, 0.28, 0.43, 0.43, 0.43])


def test_scaling_and_service_of_loads_and_generators(imported):
    net = feeder()
    net.load.loc[0, "scaling"] = 0.5
    pp.create_load(net, A, 9, in_service=False)
    pp.create_load(net, A, -0.03)
    pp.create_sgen(net, A, 0.4, scaling=0.25)
    pp.create_sgen(net, A, 7, scaling=0)
    pp.create_gen(net, B, 0.6)
    pp.create_sgen(net, B, -0.01)
    pp.create_motor(net, B, 0.09, cos_phi=0.8, efficiency_percent=90, loading_percent=50)
    pp.create_asymmetric_load(net, B, p_a_mw=0.001, p_b_mw=0.002, q_c_mvar=0.004)
    result = imported(net)
    assert by_name(result, "peak_kw") == approx({"A": 100, "B": 200 + 10 + 50 + 3})
    assert by_name(result, "peak_kvar") == approx({"A": 25, "B": 50 + 37.5 + 4})
    assert by_name(result, "gen_kw") == approx({"A": 130, "B": 600})
    assert omitted(result) == {
        "source_transformers": (1, None),
        "idle_loads": (1, 9000),
        "idle_generators": (1, 7000),
        "reactive_generators": (1, 600),
        "unbalanced": (1, 3),
    }


def test_an_unknown_power_stays_unknown(imported):
    net = feeder()
    pp.create_load(net, A, math.nan)
    pp.create_load(net, B, math.nan, in_service=False)
    net.line.loc[0, "max_i_ka"] = 99999
    result = imported(net)
    assert by_name(result, "peak_kw") == {"A": None, "B": 200}
    assert by_name(result, "max_i_a", "OUTPUT_LINES") == {"K2": None, "K3": 362}
    assert "the sum is left empty: “A”" in result.warnings
    assert by_name(result, "vm_from", "OUTPUT_SOURCES") == {"UW": "no_load"}


def test_parallel_derated_lines_at_60_hz_solve_as_in_pandapower(imported):
    net = feeder(f_hz=60)
    net.line["length_km"] = 25.0
    net.line.loc[0, ["parallel", "df"]] = 2, 0.8
    pp.runpp(net, numba=False)
    result = imported(net)
    assert "60 Hz" in result.warnings
    flow = run("loadflow", **layers_of(result), OUTPUT_LINES="memory:")
    assert flow["v_pu"] == approx(net.res_bus.vm_pu[[A, B]].tolist(), abs=1e-6)
    loading = [row["loading"] for row in flow.rows("OUTPUT_LINES")]
    assert loading == approx(net.res_line.loading_percent.tolist(), abs=0.01)


def test_all_behind_a_station_is_summed_into_it(imported):
    net = feeder()
    first, second = low_voltage(net, A, 0.1), low_voltage(net, B, 0.3)
    low_voltage(net, A, 0.02)
    middle, near_second, cut_off = pp.create_buses(net, 3, 0.4)
    for ends in ((first, middle), (middle, near_second), (near_second, second), (first, cut_off)):
        line = pp.create_line(net, *ends, 0.1, "NAYY 4x150 SE")
    pp.create_switch(net, first, line, "l", closed=False)
    pp.create_loads(net, [middle, near_second, cut_off], [0.004, 0.005, 0.006])
    pp.create_sgen(net, middle, 0.03)
    result = imported(net)
    assert by_name(result, "peak_kw") == approx({"A": 324, "B": 505})
    assert by_name(result, "gen_kw") == approx({"A": 30, "B": 0})
    assert by_name(result, "rating_kva") == {"A": 800, "B": 400}
    assert omitted(result) == {
        "source_transformers": (1, None),
        "station_transformers": (3, None),
        "shared_grids": (1, None),
        "other_lines": (4, None),
        "other_loads": (1, 6),
    }


def test_the_level_can_be_chosen(imported, saved):
    net = feeder()
    busbar, house = low_voltage(net, B), pp.create_bus(net, 0.4, name="house")
    for _ in range(3):
        pp.create_line(net, busbar, house, 0.1, "NAYY 4x150 SE")
    assert imported(net).outputs["VOLTAGE_KV"] == 20
    result = imported(net, VOLTAGE=0.4)
    assert by_name(result, "peak_kw") == {"N4": 100, "house": 0}
    assert by_name(result, "rating_mva", "OUTPUT_SOURCES") == {"N4": 0.4}
    assert "Choose one of: 0.4 kV (3), 20 kV (2)" in error_of(
        "importgrid", INPUT=saved(net), VOLTAGE=10
    )


def test_only_transformers_that_can_feed_are_sources(imported, saved):
    net = feeder()
    net.trafo.loc[0, ["parallel", "df"]] = 2, 0.9
    pp.create_transformer(net, HV, UW, "40 MVA 110/20 kV")
    reserve = pp.create_transformer(net, HV, B, "63 MVA 110/20 kV")
    pp.create_switch(net, HV, reserve, "t", closed=False)
    pp.create_transformer(net, pp.create_bus(net, 110), A, "63 MVA 110/20 kV")
    result = imported(net)
    assert by_name(result, "rating_mva", "OUTPUT_SOURCES") == {"UW": 85}
    assert by_name(result, "trafos", "OUTPUT_SOURCES") == {"UW": 3}
    assert by_name(result, "rating_kva") == {"A": None, "B": None}
    assert omitted(result) == {
        "source_transformers": (2, None),
        "idle_transformers": (1, None),
        "unfed_transformers": (1, None),
    }
    net.trafo["in_service"] = False
    assert "Nothing feeds the level of 20 kV" in error_of("importgrid", INPUT=saved(net))


def test_a_lower_level_feeds_only_where_nothing_else_does(imported):
    net = feeder()
    pp.create_ext_grid(net, low_voltage(net, B))
    result = imported(net)
    assert list(by_name(result, "vm_pu", "OUTPUT_SOURCES")) == ["UW"]
    assert omitted(result)["second_supplies"] == (1, None)
    net.trafo.loc[0, "in_service"] = False
    assert by_name(imported(net), "rating_mva", "OUTPUT_SOURCES") == {"B": 0.4}


def test_where_the_sources_voltage_comes_from(imported, monkeypatch):
    def voltage():
        (source,) = imported(net).rows("OUTPUT_SOURCES")
        return source["vm_from"], approx(source["vm_pu"], abs=1e-5)

    net = feeder()
    net.trafo["tap_pos"] = -2
    with monkeypatch.context() as patch:
        patch.setitem(sys.modules, "power_grid_model", None)
        assert voltage() == ("no_load", 1.02 / 0.97)
        assert "power-grid-model, which is missing" in imported(net).warnings
    calculated = voltage()
    ContinuousTapControl(net, 0, 1.01, in_service=False)
    assert voltage()[0] == "calculated"
    DiscreteTapControl(net, 0, 1.02, 1.05)
    assert voltage() == ("set_point", 1.035)
    net.controller["in_service"] = [True, False]
    assert voltage() == ("set_point", 1.01)
    pp.runpp(net, numba=False)
    assert voltage() == ("results", net.res_bus.vm_pu[UW])
    assert calculated == ("calculated", net.res_bus.vm_pu[UW])
    pp.create_ext_grid(net, UW, 0.99)
    assert voltage() == ("external_grid", 0.99)


def test_couplers_joints_and_what_is_out_of_service(imported):
    net = feeder()
    section = pp.create_bus(net, 20, name="B2", geodata=(X0 + 2000, Y0))
    pp.create_switch(net, B, section, "b", closed=False, type="CB", name="coupler")
    sleeve = pp.create_bus(net, 20, type="m", geodata=(X0 + 1000, Y0 + 500))
    dead = pp.create_bus(net, 20, in_service=False, geodata=(X0 + 3000, Y0))
    pp.create_load(net, dead, 0.7)
    for name, ends in {"K4": (UW, sleeve), "K5": (sleeve, section), "K6": (B, dead)}.items():
        pp.create_line(net, *ends, 1.0, CABLE, name=name)
    pp.create_line(net, A, B, 1.0, CABLE, name="K7", in_service=False)
    result = imported(net)
    assert by_name(result, "peak_kw") == {"A": 200, "B": 200, "B2": 0}
    in_service = by_name(result, "in_service", "OUTPUT_LINES")
    assert [name for name, own in in_service.items() if not own] == ["K6", "K7"]
    assert result.rows("OUTPUT_SWITCHES")[-1] == {
        "name": "coupler",
        "kind": "breaker",
        "open": 1,
        "line_id": None,
        "node_id": None,
        "from_node": "N3",
        "to_node": "N4",
        "mrid": None,
    }
    assert omitted(result)["idle_loads"] == (1, 700)
    rated = run("reliability", **layers_of(result), RATE=0.1, REPAIR_HOURS=10, PROBLEMS="memory:")
    assert by_name(rated, "freq") == approx({"A": 0.2, "B": 0.2, "B2": 0.2})
    assert rated.rows("PROBLEMS") == []


def test_what_the_layers_cannot_hold_is_listed_with_its_power(imported):
    net = feeder()
    pp.create_shunt(net, A, q_mvar=-0.3, p_mw=0.001, step=2, max_step=2)
    pp.create_shunt(net, HV, q_mvar=5)
    pp.create_storage(net, low_voltage(net, A), 0.05, 1)
    pp.create_ward(net, B, 0.1, 0, 0.02, 0)
    pp.create_dcline(net, HV, B, 0.5, 0, 0, 1, 1)
    for column in net.load.filter(like="const_z").columns:
        net.load.loc[0, column] = 40.0
    behind = [pp.create_bus(net, 20, name=name, geodata=(X0 + 2000, Y0)) for name in "CD"]
    pp.create_loads(net, behind, 0.01)
    pp.create_impedance(net, B, behind[0], 0.01, 0.01, 1)
    pp.create_transformer_from_parameters(net, *behind, 5, 20, 20, 0.1, 1, 0, 0)
    net.line.loc[0, "g_us_per_km"] = 1.0
    stray = pp.create_line(net, A, B, 1, CABLE)
    net.line.loc[stray, "to_bus"] = 99
    result = imported(net)
    assert omitted(result) == {
        **dict.fromkeys(("source_transformers", "station_transformers", "dangling"), (1, None)),
        **dict.fromkeys(("impedances", "regulators", "line_conductance"), (1, None)),
        "shunts": (1, 2),
        "storage": (1, 50),
        "wards": (1, 120),
        "dc_links": (1, 500),
        "voltage_dependent": (1, 200),
    }
    assert by_name(result, "power_kvar", "OMITTED", "element")["shunts"] == -600
    rated = run("reliability", **layers_of(result), RATE=0.1, REPAIR_HOURS=10)
    assert by_name(rated, "freq") == approx(dict.fromkeys("ABCD", 0.2))


def test_a_file_of_pandapower_2():
    result = import_file(ROOT / "tests/data/pandapower_2.json", CRS="EPSG:31467")
    assert by_name(result, "peak_kw") == {"Mühle": 500}
    assert by_name(result, "vm_pu", "OUTPUT_SOURCES") == approx({"Süd": 1.03})
    course = [(3500000, 5400000), (3500600, 5400000), (3500600, 5400800)]
    assert list(places(result, "OUTPUT_LINES").values()) == [course]
    assert places(result, "OUTPUT_SWITCHES")["S0"][0] == approx((3500004, 5400000), abs=0.01)
    assert result.layer().crs().authid() == "EPSG:31467"


def test_the_first_files_of_version_2_hold_the_net_as_a_text(tmp_path):
    document = json.loads((ROOT / "tests/data/pandapower_2.json").read_text(encoding="utf-8"))
    document["_object"] = json.dumps(document["_object"])
    (path := tmp_path / "Netz.JSON").write_text(json.dumps(document), encoding="utf-16")
    assert by_name(import_file(path), "peak_kw") == {"Mühle": 500}


@pytest.mark.parametrize(
    ("start", "step", "crs", "said", "drawn_step"),
    [
        ((9, 48.8), 0.013, "EPSG:4326", "longitude 9.01 and latitude 48.80", 0.013),
        ((X0, Y0), 1000, "", "around x = 501000 and y = 5400000", 1000),
        ((9, 48), 1, "", "taken for a diagram", 1000),
        ((0, 0), 0.01, "", "taken for a diagram", 1000),
    ],
)
def test_a_crs_is_never_guessed_silently(imported, start, step, crs, said, drawn_step):
    result = imported(feeder([(start[0] + n * step, start[1]) for n in (0, 0, 1, 2)]))
    assert result.layer().crs().authid() == crs
    assert said in result.warnings
    found = places(result)
    assert found["B"][0][0] - found["A"][0][0] == approx(drawn_step)


def test_a_chosen_crs_is_checked(imported, saved):
    assert imported(feeder(), CRS="EPSG:25832").warnings == ""
    own = QgsCoordinateReferenceSystem.fromProj("+proj=tmerc +lon_0=9.5 +x_0=500000 +ellps=GRS80")
    assert "+lon_0=9.5" in imported(feeder(), CRS=own).layer().crs().toProj()
    assert "cannot be in EPSG:4326" in error_of(
        "importgrid", INPUT=saved(feeder()), CRS="EPSG:4326"
    )
    in_degrees = feeder([(9 + n * 0.013, 48.8) for n in (0, 0, 1, 2)])
    assert "times as long as the file says" in imported(in_degrees, CRS="EPSG:25832").warnings


def test_a_course_is_turned_and_completed_and_places_a_bus(imported):
    net = feeder([(X0, Y0), None, (X0 + 1000, Y0), None])
    courses = [[(X0 + 900, Y0 + 50), (X0 + 100, Y0 + 50)], [(X0 + 2000, Y0), (X0 + 1000, Y0)]]
    net.line["geo"] = [json.dumps({"type": "LineString", "coordinates": own}) for own in courses]
    lost = pp.create_bus(net, 20, name="C")
    pp.create_line(net, B, lost, 1.0, CABLE, name="K4")
    result = imported(net, CRS="EPSG:25832")
    assert places(result, "OUTPUT_LINES") == {
        "K2": [(X0, Y0), *courses[0][::-1], (X0 + 1000, Y0)],
        "K3": courses[1][::-1],
        "K4": [],
    }
    assert places(result) == {"A": [(X0 + 1000, Y0)], "B": [(X0 + 2000, Y0)], "C": []}
    assert "no geometry: “C”" in result.warnings
    rated = run("reliability", **layers_of(result), RATE=0.1, REPAIR_HOURS=10)
    assert by_name(rated, "freq") == approx(dict.fromkeys("ABC", 0.3))


def test_without_coordinates_the_drawing_is_schematic_and_the_lengths_are_the_files(imported):
    net = feeder([None] * 4)
    spur, island, end = (pp.create_bus(net, 20, name=name) for name in "CDE")
    pp.create_line(net, A, spur, 7.0, CABLE)
    pp.create_line(net, island, end, 1.0, CABLE)
    result = imported(net, CRS="EPSG:25832")
    assert "schematic drawing" in result.warnings
    assert "(CRS) was given, but has no effect" in result.warnings
    assert not result.layer().crs().isValid()
    assert len({own[0] for own in places(result).values()}) == 5
    rated = run("reliability", **layers_of(result), RATE=0.1, REPAIR_HOURS=10)
    assert by_name(rated, "freq") == approx({**dict.fromkeys("ABC", 0.9), "D": None, "E": None})


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_saved_layers_without_a_crs_do_not_pass_for_degrees(saved, tmp_path, suffix):
    names = ("OUTPUT", "OUTPUT_LINES", "OUTPUT_SOURCES", "OUTPUT_SWITCHES")
    files = {name: tmp_path / f"{name}.{suffix}" for name in names}
    result = run("importgrid", INPUT=saved(feeder([None] * 4)), **files)
    assert not result.layer().crs().isGeographic()
    rated = run("reliability", **layers_of(result), RATE=0.1, REPAIR_HOURS=10)
    assert by_name(rated, "freq") == approx({"A": 0.2, "B": 0.2})


def test_it_needs_no_pandapower_and_imports_nothing_that_a_file_names(town, tmp_path, monkeypatch):
    (tmp_path / "my_controller.py").write_text("class Own: pass")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setitem(sys.modules, "pandapower", None)
    document = json.loads(Path(town["GRID_FILE"]).read_text(encoding="utf-8"))
    own = {"_module": "my_controller", "_class": "Own", "_object": "{}"}
    table = {"columns": ["object"], "index": [0], "data": [[own]]}
    document["_object"] |= {"own": own, "controller": {"_class": "DataFrame", "_object": table}}
    (path := tmp_path / "net.json").write_text(json.dumps(document))
    assert import_file(path).outputs["LOAD_KW"] == 1760
    assert "my_controller" not in sys.modules


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda data: data[:3000], "damaged or incomplete"),
        (lambda data: b"", "it is empty"),
        (lambda data: b'{"type": "FeatureCollection"}', "neither pandapower's JSON nor CGMES"),
        (lambda data: pickle.dumps({"bus": []}), "neither pandapower's JSON nor CGMES"),
        (lambda data: b"<html></html>", "neither pandapower's JSON nor CGMES"),
        (lambda data: data.replace(b"p_mw", b"p_kw"), "before version 2"),
        (lambda data: data.replace(b"vn_kv", b"kv"), "“bus” lacks the column “vn_kv”"),
        (lambda data: data.replace(b" 1.4,", b' \\"1,4\\",'), "has the length_km “1,4”"),
        (lambda data: data.replace(b"false, 0.0]", b"null, 0.0]"), "element 6 has the closed “”"),
        (lambda data: data.replace(b"[0, 1, 2, 3, 4, 5, 6]", b"[0]"), "(table “load”)"),
    ],
)
def test_broken_and_foreign_files_are_refused(town, tmp_path, change, message):
    (path := tmp_path / "net.json").write_bytes(change(Path(town["GRID_FILE"]).read_bytes()))
    assert message in error_of("importgrid", INPUT=path)


def test_a_workbook_or_a_missing_file_is_refused(tmp_path):
    assert "neither" in error_of("importgrid", INPUT=ROOT / "tests/data/tables/conn.xlsx")
    assert "Cannot read" in error_of("importgrid", INPUT=tmp_path / "gone.json")
