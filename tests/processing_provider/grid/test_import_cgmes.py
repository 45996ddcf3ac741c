"""`gridrisk:importgrid` on CGMES: synthetic models, and a public one against pandapower."""

import sys

import pytest
from pytest import approx

from cgmes_models import Model, node_breaker_model, zipped
from grids import by_name
from imported import import_file, layers_of, omitted
from support import error_of, rows_of, run

PUBLIC = "grids/cgmes/SimBench_1-HVMV-mixed-1.105-0-sw_modified.zip"


def unpacked(folder, files):
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder / "net_TP.xml"


def bays(result):
    """Each switch's kind, line, station and state, by the names in the file."""
    lines = by_name(result, "name", "OUTPUT_LINES", "line_id")
    nodes = by_name(result, "name", key="node_id")
    nodes |= by_name(result, "name", "OUTPUT_SOURCES", "node_id")
    return {
        row["name"]: (row["kind"], lines[row["line_id"]], nodes[row["node_id"]], row["open"])
        for row in result.rows("OUTPUT_SWITCHES")
    }


@pytest.mark.parametrize("version", ["2.4.15", "3.0"])
def test_a_node_breaker_model_becomes_stations_with_bays(tmp_path, version):
    result = import_file(zipped(tmp_path / "net.zip", node_breaker_model(version).files()))
    assert by_name(result, "peak_kw") == {"A": 300, "B": 100}
    assert by_name(result, "mrid") == {"A": "_A", "B": "_B"}
    assert bays(result) == {
        "Q0": ("breaker", "K1", "UW", 0),
        "Q1": ("disconnector", "K1", "UW", 0),
        "QA": ("disconnector", "K1", "A", 0),
        "F": ("fuse", "K2", "A", 0),
    }
    assert by_name(result, "mrid", "OUTPUT_SWITCHES")["F"] == "_F"
    assert by_name(result, "mrid", "OUTPUT_LINES") == {"K1": "_K1", "K2": "_K2"}
    (source,) = result.rows("OUTPUT_SOURCES")
    assert (source["mrid"], source["rating_mva"], source["vm_from"]) == ("_UW", 40, "set_point")
    assert source["vm_pu"] == approx(20.6 / 20)
    assert result.layer().crs().authid() == "EPSG:25832"
    assert result.warnings == ""

    # The fuse keeps the spur's faults from A.
    rated = run("reliability", **layers_of(result), RATE=0.1, REPAIR_HOURS=10)
    assert by_name(rated, "freq") == approx({"A": 0.1, "B": 0.15})


def test_version_3_can_put_connected_equipment_out_of_service(tmp_path):
    model = node_breaker_model("3.0")
    model.objects["SSH"] = [
        own.replace("inService>true", "inService>false")
        if any(f'"#_{name}"' in own for name in ("K2", "loadA", "QA"))
        else own
        for own in model.objects["SSH"]
    ]
    result = import_file(zipped(tmp_path / "net.zip", model.files()))
    assert by_name(result, "in_service", "OUTPUT_LINES") == {"K1": 1, "K2": 0}
    assert by_name(result, "peak_kw") == {"A": 0, "B": 100}
    assert by_name(result, "open", "OUTPUT_SWITCHES") == {"Q0": 0, "Q1": 0, "QA": 1, "F": 0}


def ring():
    model = Model(breakers=False)
    for name, xy in {"UW": (0, 0), "A": (1000, 0), "B": (0, 1000)}.items():
        model.node(name, *xy)
    model.infeed("UW")
    model.line("K1", "UW", "A")
    model.line("K2", "UW", "B", km=None)
    model.line("tie", "A", "B", off=["B"])
    model.line("old", "A", "B", off=["A", "B"])
    model.load("A", 0.2)
    model.equipment("PowerElectronicsConnection", "PV", ["B"], {"p": -0.1, "q": 0})
    return model


def test_a_bus_branch_model_keeps_its_open_points_and_names_what_it_lacks(tmp_path):
    result = import_file(unpacked(tmp_path, ring().files()))
    in_service = by_name(result, "in_service", "OUTPUT_LINES")
    assert in_service == {"K1": 1, "K2": 1, "tie": 1, "old": 0}
    assert list(bays(result).values()) == [("disconnector", "tie", "B", 1)]
    (source,) = result.rows("OUTPUT_SOURCES")
    assert (source["name"], source["rating_mva"]) == ("UW", None)
    assert by_name(result, "gen_kw") == {"A": 0, "B": 0}
    assert omitted(result) == {"unread": (1, None), "no_length": (1, None)}
    assert "PowerElectronicsConnection: 1" in result.warnings


def test_zips_within_a_zip_and_files_that_are_no_part_of_it(tmp_path):
    inner = {
        f"export/{name}.zip": zipped(tmp_path / "one", {name: text}).read_bytes()
        for name, text in node_breaker_model().files().items()
    }
    others = {"liesmich.txt": "Netz", "protokoll.xml": "<log/>", "__MACOSX/._net_EQ.xml": "\0"}
    result = import_file(zipped(tmp_path / "Netz Süd.ZIP", {**inner, **others}))
    assert by_name(result, "peak_kw") == {"A": 300, "B": 100}


def test_a_chosen_crs_stands_over_the_files(tmp_path):
    result = import_file(unpacked(tmp_path, ring().files()), CRS="EPSG:25833")
    assert result.layer().crs().authid() == "EPSG:25833"
    assert "in EPSG:25832. They were read as EPSG:25833" in result.warnings


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("net_SSH.xml", lambda text: "", "lacks these profiles: SSH"),
        ("net_EQ.xml", lambda text: text[:-300], "“net_EQ.xml” is damaged or incomplete"),
        ("net_EQ.xml", lambda text: text.replace("cim16", "cim14"), "not CGMES 2.4.15 or 3.0"),
        ("net_TP.xml", lambda text: "<svg/>", "pandapower cannot convert"),
    ],
)
def test_an_incomplete_model_is_refused(tmp_path, name, change, message):
    files = ring().files()
    files[name] = change(files[name])
    assert message in error_of("importgrid", INPUT=zipped(tmp_path / "net.zip", files))


def test_two_points_in_time_are_not_mixed(tmp_path):
    files = ring().files()
    path = unpacked(tmp_path, {**files, "later_SSH.xml": files["net_SSH.xml"]})
    assert "several CGMES models or points in time" in error_of("importgrid", INPUT=path)


def test_a_truncated_zip_is_called_damaged(tmp_path):
    path = zipped(tmp_path / "net.zip", ring().files())
    path.write_bytes(path.read_bytes()[:-200])
    assert "damaged or incomplete" in error_of("importgrid", INPUT=path)


def test_without_pandapower_the_message_leads_to_setup(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pandapower", None)
    message = error_of("importgrid", INPUT=zipped(tmp_path / "net.zip", ring().files()))
    assert "package pandapower, which is missing" in message
    assert "PACKAGES=6" in message


def test_from_the_shell_with_the_pandapower_that_setup_installs(profile, tmp_path):
    """It need not be the tests' version, since it has to fit what is installed already."""
    installed = profile.run("setup", PACKAGES=6)
    assert installed.returncode == 0, installed.stdout
    path = zipped(tmp_path / "net.zip", node_breaker_model().files())
    sinks = {name: tmp_path / f"{name}.gpkg" for name in import_file(path).outputs if "OUT" in name}
    result = profile.run("importgrid", INPUT=path, **sinks)
    assert result.returncode == 0, result.stdout
    assert "FutureWarning" not in result.stdout
    expected = import_file(path)
    for name, file in sinks.items():
        written = [{key: row[key] for key in row if key != "fid"} for row in rows_of(file)]
        assert written == expected.rows(name)


def test_the_public_model_solves_as_in_pandapower(shared):
    import pandapower as pp
    from pandapower.converter.cim.cim2pp.from_cim import from_cim

    net = from_cim(file_list=[str(shared / PUBLIC)])
    pp.runpp(net, numba=False)
    pu = dict(zip(net.bus.origin_id, net.res_bus.vm_pu))
    loading = dict(zip(net.line.origin_id, net.res_line.loading_percent))

    result = import_file(shared / PUBLIC)
    counts = [result.layer(name).featureCount() for name in ("OUTPUT", "OUTPUT_LINES")]
    assert counts == [94, 99]  # As in SimBench's rural grid, which this one holds.
    assert omitted(result)["other_lines"] == (95, None)
    flow = run("loadflow", **layers_of(result), GENERATION=100, OUTPUT_LINES="memory:")
    found = by_name(flow, "v_pu", key="mrid")
    assert found == approx({key: pu[key] for key in found}, abs=1e-5)
    found = by_name(flow, "loading", "OUTPUT_LINES", "mrid")
    assert found == approx({key: loading[key] for key in found}, abs=0.01)
