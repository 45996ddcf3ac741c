"""`gridrisk:study` against the single algorithms, and what it writes."""

import html
import json
import shutil
from pathlib import Path

import pytest
from osgeo import ogr
from pytest import approx
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from town_inputs import MARKUP

from support import Log, error_of, rows_of, run

COSTS = {"COST": 60_000, "OUTAGE_HOURS": 48, "VOLL": 4900}
NAMES = "Rare flood;Exceptional flood;Extreme flood"


def changed_study(town, folder, **changes):
    """In a copy of the town's folder. None removes an entry."""
    shutil.copytree(Path(town["STUDY"]).parent, folder)
    path = folder / "study.json"
    data = {**json.loads(path.read_text(encoding="utf-8")), **changes}
    path.write_text(json.dumps({key: own for key, own in data.items() if own is not None}))
    return path


def run_study(**parameters):
    """With the report alone; test_documents.py has the others."""
    return run("study", DOCUMENTS=[3], **parameters)


def layer_rows(result, name):
    return rows_of(QgsVectorLayer(f"{result.outputs['RESULTS']}|layername={name}"))


def layer_names(result):
    first = QgsVectorLayer(result.outputs["RESULTS"])
    found = first.dataProvider().subLayers()
    return {own.split("!!::!!")[1] for own in found} - {"layer_styles"}


@pytest.fixture(scope="module")
def whole(town, tmp_path_factory):
    folder = tmp_path_factory.mktemp("Studie") / "für Jörg"
    parts = {"connections": "connections.gpkg", "facilities": "facilities.gpkg"}
    path = changed_study(town, folder, **parts, plan={"budget_eur": 60_000, "draws": 100})
    return run_study(STUDY=path, OUTPUT=folder / "results")


@pytest.fixture(scope="module")
def assessed(town, tmp_path_factory):
    folder = tmp_path_factory.mktemp("steps")
    houses = {"CONNECTIONS": town["CONNECTIONS"], "FACILITIES": town["FACILITIES"]}
    counted = run("supply", INPUT=town["STATIONS"], **houses, OUTPUT=folder / "counted.gpkg")
    maps = {"DEPTH": town["DEPTH"], "VELOCITY": town["VELOCITY"], "SCENARIOS": NAMES}
    given = {"INPUT": counted.outputs["OUTPUT"], "RETURN_PERIODS": "30,100,1000"}
    return run("assess", **given, **maps, OUTPUT=folder / "assessed.gpkg").outputs["OUTPUT"]


def test_its_fields_are_those_of_the_single_algorithms(whole, assessed, town):
    wires = {name: town[name] for name in ("LINES", "SOURCES", "SWITCHES")}
    loss = run("annualloss", INPUT=assessed, **COSTS)
    plan = run(
        "protect", INPUT=assessed, **COSTS, **wires, BUDGET=60_000, DRAWS=100, LIMITS=1, CHOICE=1
    )
    ours = whole.rows("STATIONS")
    assert len(ours) == 60 and plan.outputs["CHOSEN"] > 5
    for single in (loss, plan):
        for own, theirs in zip(ours, single.rows(), strict=True):
            del theirs["note"]
            assert {name: own[name] for name in theirs} == approx(theirs)


@pytest.mark.parametrize("number", [1, 2, 3])
def test_each_scenario_is_an_outage_within_the_limits(whole, assessed, town, number):
    wires = {name: town[name] for name in ("LINES", "SOURCES", "SWITCHES")}
    sinks = {"OUTPUT_LINES": "memory:", "SWITCHING": "memory:"}
    failed = f"expo_{number} >= 0.5"
    single = run("outage", STATIONS=assessed, **wires, **sinks, FAILED=failed, LIMITS=1)
    ours = whole.rows("STATIONS")
    pairs = {f"power_{number}": "state", f"cause_{number}": "cause"}
    for own, theirs in (
        *pairs.items(),
        *((name, name) for name in ("feeder", "alone_cust", "alone_kw")),
    ):
        assert [row[own] for row in ours] == single[theirs]
    states = [row["state"] for row in single.rows("OUTPUT_LINES")]
    assert [row[f"state_{number}"] for row in layer_rows(whole, "lines")] == states

    name = NAMES.split(";")[number - 1]
    steps = [row for row in layer_rows(whole, "switching") if row["scenario"] == name]
    assert [row["switch"] for row in steps] == [row["switch"] for row in single.rows("SWITCHING")]
    dark = [row for row in single.rows() if row["state"] in ("failed", "cut_off")]
    assert layer_rows(whole, "scenarios")[number - 1] == {
        "fid": number,
        "scenario": name,
        "years": (30, 100, 1000)[number - 1],
        "failing": single["state"].count("failed"),
        "cut_off": single["state"].count("cut_off"),
        "unknown": 0,
        "customers": sum(row["customers"] for row in dark),
        "facilities": sum(row["facilities"] for row in dark),
    }


def test_a_single_algorithm_goes_on_from_its_layer(whole):
    loss = run("annualloss", INPUT=whole.outputs["STATIONS"], **COSTS)
    assert loss["yr_eur"] == [row["yr_eur"] for row in whole.rows("STATIONS")]
    assert "edited" not in loss.warnings and "out of date" not in loss.warnings


def test_the_project_opens_from_a_moved_folder_and_knows_its_study(whole, tmp_path):
    moved = shutil.copytree(Path(whole.outputs["OUTPUT"]).parent, tmp_path / "moved")
    project = QgsProject()
    assert project.read(str(moved / "results" / "study.qgz"))
    assert project.readEntry("gridrisk", "study") == ("../study.json", True)
    nodes = project.layerTreeRoot().findLayers()
    assert all(own.layer().isValid() and str(moved) in own.layer().source() for own in nodes)
    shown = [own.name() for own in nodes if own.isVisible()]
    assert shown == ["Stations", "Lines", "Depth: Extreme flood"]
    styles = nodes[0].layer().styleManager().styles()
    assert {"Supply: Rare flood", "Risk class: Extreme flood"} <= set(styles)
    project.clear()


def test_the_smallest_study_says_what_more_data_would_add(town, tmp_path):
    """It replaces the results of a larger one, whose layers must not stay."""
    path = changed_study(town, tmp_path / "town", plan=None)
    assert "switching" in layer_names(run_study(STUDY=path, OUTPUT=tmp_path / "out"))
    scenario = {"name": MARKUP, "depth": "depth_2_exceptional.tif"}
    path.write_text(
        json.dumps({"format_version": 1, "stations": "stations.gpkg", "scenarios": [scenario]})
    )
    result = run_study(STUDY=path, OUTPUT=tmp_path / "out")
    assert layer_names(result) == {"stations", "scenarios"}
    single = run("assess", INPUT=town["STATIONS"], DEPTH=town["DEPTH"][1:2])
    assert [row["priority"] for row in result.rows("STATIONS")] == single["priority"]
    assert "With the lines and sources" in result.infos and "With a return period" in result.infos
    assert MARKUP not in result.report and html.escape(MARKUP) in result.report
    (figures,) = layer_rows(result, "scenarios")
    assert (figures["cut_off"], figures["years"]) == (None, None)


def test_an_assessed_layer_serves_as_stations_without_its_old_results(assessed, town, tmp_path):
    scenario = {"name": "One", "return_period": 100, "depth": "depth_2_exceptional.tif"}
    path = changed_study(
        town, tmp_path / "town", stations=assessed, scenarios=[scenario], grid=None
    )
    (row, *_) = run_study(STUDY=path, OUTPUT=tmp_path / "out").rows("STATIONS")
    assert "yr_eur" in row and "expo_1" in row and "expo_2" not in row


def test_a_list_with_coordinates_and_maps_in_two_units(town, tmp_path):
    path = changed_study(town, tmp_path / "town", grid=None, plan=None)
    data = json.loads(path.read_text(encoding="utf-8"))
    points = QgsVectorLayer(town["STATIONS"]).getFeatures()
    lines = [
        f"{own['name']};{own.geometry().asPoint().x()};{own.geometry().asPoint().y()}"
        for own in points
    ]
    (path.parent / "liste.csv").write_text("\n".join(["Name;Ost;Nord", *lines]), encoding="utf-8")
    data["stations"] = {"source": "liste.csv", "fields": {"x": "Ost", "y": "Nord"}}
    data["scenarios"][0]["unit"] = "cm"
    path.write_text(json.dumps(data))
    ours = run_study(STUDY=path, OUTPUT=tmp_path / "out").rows("STATIONS")
    single = run("exposure", INPUT=town["STATIONS"], DEPTH=town["DEPTH"])
    assert [100 * row["depth_1"] for row in ours] == approx(single["depth_1"], abs=0.01)
    assert [row["depth_2"] for row in ours] == approx(single["depth_2"])


def test_the_hague_has_seven_wet_stations_and_most_are_unknown(shared, tmp_path):
    folder = shared / "hague"
    scenario = {"name": "Test", "depth": str(folder / "GHG_timesteps_test2.tif")}
    stations = str(folder / "msls_stations_clipped.shp")
    path = tmp_path / "hague.json"
    path.write_text(
        json.dumps({"format_version": 1, "stations": stations, "scenarios": [scenario]})
    )
    result = run_study(STUDY=path, OUTPUT=tmp_path)
    assert [row["state_1"] for row in result.rows("STATIONS")].count("wet") == 7
    (figures,) = layer_rows(result, "scenarios")
    assert (figures["unknown"], figures["customers"], figures["facilities"]) == (1053, None, None)


def test_two_studies_compare_by_key(town, tmp_path):
    """One station is gone, one is renamed, one is raised, and one has decayed."""
    earlier = changed_study(town, tmp_path / "earlier", grid=None, plan=None)
    before = run_study(STUDY=earlier, OUTPUT=tmp_path / "a").rows("STATIONS")
    wet, *_ = (row for row in before if row["expo_2"] > 0.5 and row["fid"] > 3)
    sound, *_ = (row for row in before if row["health"] < 0.3 and row["fid"] > 3 and row is not wet)
    raised = [{"station": wet["station_id"], "threshold_m": 3}]
    today = changed_study(town, tmp_path / "today", grid=None, plan=None, corrections=raised)
    dataset = ogr.Open(str(today.parent / "stations.gpkg"), 1)
    for statement in (
        "DELETE FROM stations WHERE fid = 1",
        "UPDATE stations SET station_id = 'other' WHERE fid = 2",
        f"UPDATE stations SET condition = 'sehr schlecht' WHERE fid = {sound['fid']}",
    ):
        dataset.ExecuteSQL(statement)
    del dataset
    result = run_study(STUDY=today, EARLIER=earlier, OUTPUT=tmp_path / "b")
    changes = {row["station"]: row for row in layer_rows(result, "changes")}
    assert {
        key: (row["change"], row["because"])
        for key, row in changes.items()
        if row["change"] != "same"
    } == {
        before[0]["station_id"]: ("gone", None),
        before[1]["station_id"]: ("gone", None),
        "other": ("new", None),
        wet["station_id"]: ("better", "threshold"),
        sound["station_id"]: ("worse", "health"),
    }
    (now,) = (row for row in result.rows("STATIONS") if row["fid"] == wet["fid"])
    most = max((1, 2, 3), key=lambda n: wet[f"risk_{n}"] - now[f"risk_{n}"])
    found = changes[wet["station_id"]]
    assert found["scenario"] == NAMES.split(";")[most - 1]
    assert (found["risk_old"], found["risk_new"]) == (wet[f"risk_{most}"], now[f"risk_{most}"])
    assert (found["prio_old"], found["prio_new"]) == (wet["priority"], now["priority"])
    assert "Since the earlier study" in result.report


def test_a_cancel_leaves_nothing(town, tmp_path):
    log, seen = Log(), []
    log.progressChanged.connect(
        lambda percent: (seen.append(percent), percent > 20 and log.cancel())
    )
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("study", log, STUDY=town["STUDY"], OUTPUT=tmp_path)
    assert list(tmp_path.iterdir()) == [] and len(set(seen)) > 5


def test_results_never_replace_an_input(town, tmp_path):
    path = changed_study(town, tmp_path / "town", stations="results.gpkg", grid=None, plan=None)
    shutil.copy(town["STATIONS"], path.parent / "results.gpkg")
    assert "overwrite" in error_of("study", STUDY=path, OUTPUT=path.parent)


def test_from_the_shell(town, profile, tmp_path):
    result = profile.run("study", STUDY=town["STUDY"], OUTPUT=tmp_path)
    assert result.returncode == 0, result.stdout
    assert {own.name for own in tmp_path.iterdir()} == {
        *("results.gpkg", "study.qgz", "layouts.gpkg"),
        *("paper.pdf", "stations.pdf", "emergency.pdf", "results.xlsx", "report.html"),
    }
    assert "Two stations fail even in the most frequent flood" in (
        tmp_path / "report.html"
    ).read_text(encoding="utf-8")


def test_in_german(town, tmp_path, german):
    path = changed_study(town, tmp_path / "town", grid=None)
    assert "Folgen der einzelnen Ereignisse" in run_study(STUDY=path, OUTPUT=tmp_path).report
