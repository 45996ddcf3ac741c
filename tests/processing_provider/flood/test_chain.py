"""`assess`, and the single steps that it joins."""

import re

import pytest
from report_parts import table_under

from support import box, default_data, error_of, layer, model_file, point, raster, rows_of, run

RESULTS = ["health", "crit", "priority", "hw_used", "note"] + [
    f"{name}_{n}"
    for name in ("depth", "veloc", "state", "expo", "risk", "class")
    for n in (1, 2, 3)
]


@pytest.fixture
def depth(tmp_path):
    return [raster(tmp_path / "rare.tif", [0.3, 0.15, 0])]


def test_a_station_worked_by_hand_with_german_fields(depth):
    stations = layer(
        [point(5, 5)],
        ZUSTAND=["Sehr Schlecht"],
        Altersersc=["alt"],
        Material=["Blech"],
        Leistung=["630 kVA"],
        nkb=["0,30"],
        Einwohner=["1 234"],
        Gewerbe=[0],
        Infrastruktur=[0],
    )
    result = run("assess", INPUT=stations, DEPTH=depth)
    (row,) = result.rows()
    crit = 0.0616 + 0.1185 / 2 + 0.2498
    assert row["crit"] == pytest.approx(crit, abs=1e-4)
    assert row["risk_1"] == pytest.approx(0.6 * 0.5 + 0.2 * 0.823810 + 0.2 * crit, abs=1e-4)
    assert (row["class_1"], row["priority"], row["note"], result.warnings) == (3, 1, None, "")
    assert "Condition field: using “ZUSTAND”" in result.infos


def test_the_single_steps_give_what_assess_gives(flooded_town):
    whole = run("assess", **flooded_town)
    steps = [run("exposure", **flooded_town)]
    for name in ("health", "criticality", "riskindex"):
        steps.append(run(name, INPUT=steps[-1].layer()))
    assert steps[-1].rows() == whole.rows()
    added = set(whole.rows()[0]) - set(rows_of(flooded_town["INPUT"])[0])
    assert added == set(RESULTS)


def test_a_rerun_replaces_its_results_and_drops_those_of_further_scenarios(flooded_town):
    first = run("assess", **flooded_town)
    again = run("assess", **{**flooded_town, "INPUT": first.layer()})
    assert again.rows() == first.rows()
    one = {"DEPTH": flooded_town["DEPTH"][2:]}
    fewer = run("assess", INPUT=first.layer(), **one)
    assert fewer.rows() == run("assess", INPUT=flooded_town["INPUT"], **one).rows()
    assert "earlier run" in run("health", INPUT=first.layer()).warnings


def test_notes_of_all_steps_and_of_the_user_are_kept(depth):
    stations = layer([point(99, 5)], note=["Schlüssel beim Hausmeister"], residents=["viele"])
    first = run("exposure", INPUT=stations, DEPTH=depth)
    second = run("criticality", INPUT=first.layer())
    own = "Schlüssel beim Hausmeister"
    about_residents = "[criticality] residents: “viele” is not a number."
    assert second["note"] == [f"{own} [exposure] Outside the depth raster. {about_residents}"]
    third = run("exposure", INPUT=second.layer(), DEPTH=depth, RADIUS=70)
    assert "Outside" not in third["note"][0]
    assert third["note"][0].startswith(f"{own} {about_residents}")


def test_absent_components_are_left_out_prominently(tmp_path, depth):
    stations = layer([point(5, 5), point(15, 5)])
    result = run("assess", INPUT=stations, DEPTH=depth, REPORT=tmp_path / "r.html")
    assert result["risk_1"] == pytest.approx([0.5, 1 / 9])
    assert result["health"] == result["crit"] == [None, None]
    for text in (result.warnings, result.report.partition("<section>")[0]):
        assert "leaves out health, criticality" in text


def test_one_absent_health_field_needs_a_decision(depth):
    stations = layer([point(5, 5)], condition=["gut"], ageing=["alt"])
    assert "no field for material" in error_of("assess", INPUT=stations, DEPTH=depth)
    assert run("assess", INPUT=stations, DEPTH=depth, MISSING=1)["health"] == pytest.approx([0.5])


def test_tables_without_geometry_and_fields_by_parameter():
    table = layer(a=["gut"], b=[1.0], c=["Beton"], condition=["schlecht"], people=[200])
    fields = {"CONDITION_FIELD": "a", "AGEING_FIELD": "B", "MATERIAL_FIELD": "c"}
    assert run("health", INPUT=table, **fields)["health"] == pytest.approx([0.5])
    assert run("criticality", INPUT=table, RESIDENTS_FIELD="people")["crit"] == [0.5]
    assert "no field for power" in error_of("criticality", INPUT=table)
    assert "“stations” has no field “x”" in error_of("health", INPUT=table, CONDITION_FIELD="x")


def test_variables_and_criteria_that_the_user_adds_find_their_fields(tmp_path):
    data = default_data()
    terms = [
        {"name": "tight", "shape": [0, 0, 0, 1], "value": 0, "labels": ["dicht"]},
        {"name": "leaky", "shape": [0, 1, 1, 1], "value": 1, "labels": ["undicht"]},
    ]
    seal = {"name": "seal", "fields": ["Abdichtung"], "range": [0, 1], "terms": terms}
    data["health"]["variables"].append(seal)
    data["health"]["rules"] = ["IF seal IS leaky THEN health IS high"]
    data["criticality"] = {
        "criteria": [{"name": "schools", "limits": [1, 2]}, {"name": "pumps", "limits": [1, 2]}],
        "experts": [{"name": "A", "matrix": [[1, 3], ["1/3", 1]]}],
    }
    table = layer(abdichtung=["Undicht", "dicht"], Schools=[2, 0], pumps=[0, 2])
    model = model_file(tmp_path, data)
    health = run("health", INPUT=table, MODEL=model)["health"]
    assert health == [pytest.approx(0.823810, abs=1e-6), None]
    assert run("criticality", INPUT=table, MODEL=model)["crit"] == [0.75, 0.25]


def test_a_faulty_model_file_names_the_file_and_the_place(tmp_path):
    data = default_data()
    data["criticality"]["experts"][0]["matrix"][0][1] = "01. Mrz"
    message = error_of("criticality", INPUT=layer(node=[1]), MODEL=model_file(tmp_path, data))
    assert "model.json cannot be used" in message
    assert "row 1, column 2 (power against node): “01. Mrz” is a date" in message


def test_an_ambiguous_field_can_be_settled():
    table = layer(residents=["1.234", "2.000"])
    assert "ambiguous" in error_of("criticality", INPUT=table)
    assert run("criticality", INPUT=table, DECIMAL_MARK=1)["crit"] == [1, 1]


def test_quantile_limits():
    table = layer(residents=[1, 2, 3, 4, 5, 6])
    assert run("criticality", INPUT=table, SCORE_LIMITS=1)["crit"] == [0, 0, 0.5, 0.5, 1, 1]


def test_thresholds_and_radii_from_fields(depth):
    stations = layer(
        [point(15, 5)] * 3, hw=["15 cm", None, None], art=["", "Mast", "?"], r=[1, 1, 6]
    )
    fields = {"THRESHOLD_FIELD": "hw", "TYPE_FIELD": "art", "RADIUS_FIELD": "r"}
    result = run("exposure", INPUT=stations, DEPTH=depth, **fields)
    assert (result["hw_used"], result["depth_1"]) == ([0.15, 2.5, 0.3], [0.15, 0.15, 0.3])
    assert result["expo_1"] == pytest.approx([0.5, 1 / (1 + (2.5 / 0.15) ** 3), 0.5])


def test_the_radius_does_not_widen_polygons(depth):
    assert run("exposure", INPUT=layer([box(21, 2, 23, 4)]), DEPTH=depth)["depth_1"] == [0]


def test_twelve_scenarios_keep_their_order(tmp_path):
    depths = [raster(tmp_path / f"{n}.tif", [n / 20]) for n in range(1, 13)]
    exposed = run("exposure", INPUT=layer([point(5, 5)]), DEPTH=depths)
    (row,) = run("riskindex", INPUT=exposed.layer()).rows()
    expected = [1 / (1 + (6 / n) ** 3) for n in range(1, 13)]
    assert [row[f"risk_{n}"] for n in range(1, 13)] == pytest.approx(expected)


def test_wrong_inputs_get_a_remedy(depth):
    stations = layer([point(5, 5)], x=[1])
    assert "one name for each" in error_of("assess", INPUT=stations, DEPTH=depth, SCENARIOS="a,b")
    assert "has no geometry" in error_of("assess", INPUT=layer(x=[1]), DEPTH=depth)
    assert "holds lines" in error_of("assess", INPUT=layer(["LINESTRING (0 0, 1 1)"]), DEPTH=depth)
    assert "Run “Exposure” first" in error_of("riskindex", INPUT=stations)
    stations.setSubsetString("x = 2")
    assert "has no features" in error_of("assess", INPUT=stations, DEPTH=depth)


def test_the_report_counts_each_state_and_keeps_text_as_text(tmp_path):
    places = [point(5, 5)] * 2 + [point(15, 5)] * 4 + [point(35, 5)] * 3 + [point(99, 5)]
    stations = layer(places, name=["<b>A&B</b>", *"BCDEFGHI", "=1+1"])
    depth = raster(tmp_path / "d.tif", [1, 0, -1, -1], nodata=-1)
    report = run(
        "assess", INPUT=stations, DEPTH=[depth], SCENARIOS="<i>x", REPORT=tmp_path / "r.html"
    ).report
    cells = "".join(f'<td class="number">{count}</td>' for count in (2, 4, 3, 1, 0))
    assert f"<td>&lt;i&gt;x</td>{cells}" in report
    assert "Start with “&lt;b&gt;A&amp;B&lt;/b&gt;”" in report
    assert "<b>" not in report
    for used in ("GridRisk default (built in)", "d.tif", "GridRisk 0."):
        assert used in report


def test_the_report_has_every_part_and_needs_no_other_file(tmp_path):
    names, conditions = ["dry", "far", "flooded", "known"], [None, None, None, "gut"]
    places = [point(25, 5), point(99, 5), point(5, 5), point(15, 5)]
    stations = layer(places, name=names, condition=conditions, ageing=[0] * 4, material=[0] * 4)
    depths = [raster(tmp_path / f"{n}.tif", [n, n, 0]) for n in (0, 1)]
    report = run("assess", INPUT=stations, DEPTH=depths, REPORT=tmp_path / "r.html").report
    parts = dict(re.findall(r"<section><h2>(.*?)</h2>(.*?)</section>", report, re.DOTALL))
    reasons = table_under(report, "What could not be assessed")[1:]
    assert [row[1:] for row in reasons] == [["2", "flooded, dry"], ["1", "far"], ["3", ""]]
    assert "[health]" not in report
    assert re.search(r"<td>low</td>(<td[^>]*>0</td>){3}<td[^>]*>1<", parts["Moves between classes"])
    assert [row[:5] for row in table_under(report, "Priority list")[1:]] == [
        ["–", "flooded", "30 cm", "dry", "▲ 100 cm"],
        ["1", "known", "30 cm", "dry", "▲ 100 cm"],
    ]
    assert "<img" in parts["Maps"]
    assert "<img" in parts["How the values spread"]
    assert "b = 3" in parts["Damage function"]
    assert set(re.findall(r'(?:src|href)="(\w+)', report)) == {"data"}
