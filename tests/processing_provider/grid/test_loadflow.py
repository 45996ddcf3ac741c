"""`gridrisk:loadflow` on public grids and on the sample town."""

import csv
import html
import re
import sys

import pytest
from pandapower_nets import solved_net, town_rows, voltages
from pytest import approx
from qgis.core import QgsVectorLayer

from grids import Sketch, by_name, line
from support import error_of, layer, point, run

LAYERS = ("LINES", "STATIONS", "SOURCES", "SWITCHES")
SINKS = dict.fromkeys(("OUTPUT_LINES", "OUTPUT_SOURCES"), "memory:")
CABLE = {"r_ohm_km": 0.4, "x_ohm_km": 0.1, "max_i_a": 100, "length_km": 10, "voltage_kv": 20}


def published(path, key, value):
    with path.open(encoding="utf-8") as file:
        return {row[key]: float(row[value] or "nan") for row in csv.DictReader(file)}


def finding_of(result):
    return html.unescape(re.search('class="finding">(.*?)</p>', result.report)[1])


def star(loads, **first_line):
    """A feeder of one cable for each load."""
    sketch = Sketch(S=(0, 0), **{f"n{n}": (1000, 300 * n) for n in range(len(loads))})
    for n, kw in enumerate(loads):
        sketch.line(f"S-n{n}", **{**CABLE, **(first_line if n == 0 else {})})
        sketch.station(f"n{n}", peak_kw=kw, peak_kvar=0)
    return sketch.layers()


@pytest.mark.parametrize("name", ["mv_oberrhein", "simbench_rural", "simbench_comm"])
@pytest.mark.parametrize("by_type", [False, True])
def test_public_grids_give_pandapowers_voltages_and_loadings(shared, name, by_type):
    folder = shared / "grids" / name
    layers = {own: f"{folder / 'grid.gpkg'}|layername={own.lower()}" for own in LAYERS}
    if by_type:
        own = ["r_ohm_km", "x_ohm_km", "c_nf_km", "max_i_a"]
        typed = run("native:deletecolumn", INPUT=layers["LINES"], COLUMN=own)
        layers["LINES"] = typed.layer()
    result = run("loadflow", **layers, **SINKS)

    pu = published(folder / "base_voltages.csv", "node", "vm_pu")
    found = by_name(result, "v_pu", key="node_id")
    assert found == approx({node: pu[node] for node in found}, abs=1e-5)
    assert result.outputs["LOWEST_VOLTAGE"] == approx(min(pu[node] for node in found), abs=1e-5)

    loading = published(folder / "base_loadings.csv", "line_id", "loading_percent")
    current = published(folder / "base_loadings.csv", "line_id", "i_ka")
    assert by_name(result, "loading", "OUTPUT_LINES", "line_id") == approx(loading, abs=0.01)
    assert by_name(result, "current_a", "OUTPUT_LINES", "line_id") == approx(
        {key: 1000 * ka for key, ka in current.items()}, abs=0.02
    )
    assert result.outputs["HIGHEST_LOADING"] == approx(max(loading.values()), abs=0.01)
    assert result.outputs["NOT_CHECKED"] == 0
    assert "used as given" not in result.warnings


def test_the_sample_town(town, tmp_path):
    result = run("loadflow", **{own: town[own] for own in LAYERS}, **SINKS, REPORT=tmp_path / "r")
    net = solved_net(*town_rows(town))
    pu = voltages(net)
    del pu["UW Tal"]
    assert by_name(result, "v_pu") == approx(pu, abs=1e-6)
    loading = [row["loading"] for row in result.rows("OUTPUT_LINES")]
    assert loading == approx(net.res_line["loading_percent"].tolist(), abs=0.05)
    (source,) = result.rows("OUTPUT_SOURCES")
    mva = abs(complex(*net.res_ext_grid.iloc[0]))
    assert (source["s_mva"], source["loading"]) == approx((mva, 100 * mva / 16), rel=1e-4)
    assert set(result["flow_check"]) == {"ok"} and len(set(result["feeder"])) == 6
    assert result.outputs["HIGHEST_VOLTAGE"] == approx(max(pu.values()), abs=1e-6)
    assert (result.outputs["VIOLATIONS"], result.warnings) == (0, "")
    assert finding_of(result) == (
        "At peak load, all voltages and loadings are within the limits. The lowest voltage is "
        f"{min(pu.values()):.3f} pu, at “{min(pu, key=pu.get)}”. The line with the highest loading "
        f"is “L-{loading.index(max(loading)) + 1:03d}”, at {max(loading):.1f} %."
    )
    assert "Voltage profiles" in result.report
    ranked = re.findall(r"<tr><td>(\w+ \d+)</td>", result.report)
    assert ranked == sorted(pu, key=pu.get)[:10]
    assert "connectivity" not in result.report


@pytest.mark.parametrize(
    ("loads", "first_line", "sentences"),
    [
        ([8000, 100], {}, ["grid breaks its limits", "to 1.1 pu at 1 of 2 stations",
                           "exceeds 100 % on 1 of 2 lines"]),
        ([30_000, 100], {}, ["grid breaks its limits", "no solution for 1 of 2 feeders"]),
        ([30_000], {}, ["no solution for 1 of 1 feeders"]),
        ([100, 100], {"x_ohm_km": None}, ["no limit is broken in what could be checked",
                                          "check 1 of 2 stations", "check 1 of 2 lines"]),
        ([None], {}, ["The limits could not be checked."]),
    ],
)  # fmt: skip
def test_the_finding_never_passes_a_gap_or_a_violation_as_sound(
    loads, first_line, sentences, tmp_path
):
    finding = finding_of(run("loadflow", **star(loads, **first_line), REPORT=tmp_path / "r"))
    assert [text for text in sentences if text not in finding] == []
    assert "within the limits" not in finding


def test_the_limits_are_the_users_in_verdicts_and_legends(tmp_path):
    # Behind 4 + j1 Ω, 8 MW see 0.912 pu and draw 253 A.
    outputs = {"OUTPUT": tmp_path / "s.gpkg", "OUTPUT_LINES": tmp_path / "l.gpkg"}
    result = run("loadflow", **star([8000]), **outputs, MIN_VOLTAGE=0.9, LOADING_LIMIT=260)
    assert result["flow_check"] == ["ok"] and result.outputs["VIOLATIONS"] == 0
    for path, label in zip(outputs.values(), ("below 0.9 pu", "loaded above 260 %")):
        styled = QgsVectorLayer(str(path))
        assert label in [item.label() for item in styled.renderer().legendSymbolItems()]


def test_a_feeder_without_a_solution_stands_out_on_the_map(tmp_path):
    result = run("loadflow", **star([30_000, 100]), OUTPUT=tmp_path / "s.gpkg")
    assert result.outputs["LOWEST_VOLTAGE"] is None
    styled = QgsVectorLayer(str(tmp_path / "s.gpkg"))
    assert styled.renderer().classAttribute() == "flow_check"


def test_of_many_feeders_the_most_critical_get_a_profile(tmp_path):
    report = run("loadflow", **star([*range(100, 1600, 100), 30_000]), REPORT=tmp_path / "r").report
    assert "Of 15 feeders, the 12 most critical are shown." in report
    assert re.findall(r"<td>S / S-n(\d+)</td>", report) == [str(n) for n in range(15, -1, -1)]


def test_fields_of_any_name_can_be_chosen():
    result = run(
        "loadflow",
        LINES=layer([line((0, 0), (900, 0))], km=[10.0], f1=[0.4], f2=[0.0], f3=[0.0], f4=[50.0]),
        STATIONS=layer([point(900, 0)], f1=[5000.0], f2=[0.0], f3=[8000.0]),
        SOURCES=layer([point(0, 0)], voltage_kv=[20.0], f1=[1.05], f2=[2.0]),
        **dict(zip(("RESISTANCE_FIELD", "PEAK_FIELD", "SET_VOLTAGE_FIELD"), ["f1"] * 3)),
        **dict(zip(("REACTANCE_FIELD", "REACTIVE_FIELD", "SOURCE_RATING_FIELD"), ["f2"] * 3)),
        **dict(zip(("CAPACITANCE_FIELD", "GENERATION_FIELD"), ["f3"] * 2)),
        **{"MAX_CURRENT_FIELD": "f4", "LENGTH_FIELD": "km", "GENERATION": 25, **SINKS},
    )
    kv = (21 + (21**2 - 4 * 4 * 3) ** 0.5) / 2  # 3 MW behind 4 Ω.
    assert result["v_pu"] == approx([kv / 20], abs=1e-6)
    assert result.outputs["HIGHEST_LOADING"] == approx(2 * 3000 / 3**0.5 / kv, rel=1e-5)
    assert result.rows("OUTPUT_SOURCES")[0]["loading"] == approx(50 * 3 * 21 / kv, rel=1e-5)
    assert "no effect" not in result.warnings


def test_a_power_factor_that_no_station_needs():
    assert "cos φ = 0.8 was not used" in run("loadflow", **star([100]), COS_PHI=0.8).warnings


def test_without_the_package_the_remedy_is_named(monkeypatch):
    for module in ["power_grid_model", *(n for n in sys.modules if n.startswith("power_grid_"))]:
        monkeypatch.setitem(sys.modules, module, None)
    assert re.search(
        "power-grid-model.*gridrisk:setup.*PACKAGES=5", error_of("loadflow", **star([1]))
    )
