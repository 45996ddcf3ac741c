"""Results that no longer hold are dropped by the step that outdates them, or flagged later."""

import os

import pytest
from assessed import PERIODS, assess, four_stations
from qgis.core import QgsEditorWidgetSetup, QgsGeometry, QgsLayerMetadata, QgsVectorLayer, edit

from support import layer, point, raster, run

COSTS = {"COST": 60_000}
LATER = {
    "annualloss": (COSTS, "yr_eur"),
    "protect": ({**COSTS, "BUDGET": 20_000}, "eur_after"),
    "sensitivity": ({"RUNS": 5, "TOP": 1}, "verdict"),
    "clusters": ({"FIELDS": ["risk_2"], "K": 2, "PERMUTATIONS": 99}, "lisa_1"),
}


def change(stations, name, **values):
    feature = next(own for own in stations.getFeatures() if own["name"] == name)
    with edit(stations):
        for field, value in values.items():
            stations.changeAttributeValue(feature.id(), stations.fields().indexOf(field), value)
    return stations


def forget(stations):
    """As a result of the first release is."""
    stations.setMetadata(QgsLayerMetadata())
    return stations


def names(result):
    return set(result.layer().fields().names())


@pytest.mark.parametrize("name", LATER)
def test_a_new_assessment_drops_what_rested_on_the_old(tmp_path, name):
    parameters, field = LATER[name]
    first = assess(tmp_path, **PERIODS)
    later = run(name, INPUT=first.layer(), **parameters)
    assert field in names(later)
    again = assess(tmp_path, INPUT=change(later.layer(), "A", threshold=2.0), **PERIODS)
    assert names(again) == names(first)
    assert field in again.warnings
    assert "no longer hold" in again.warnings


@pytest.mark.parametrize("name", ["annualloss", "protect", "sensitivity"])
def test_also_in_a_layer_without_a_record(tmp_path, name):
    first = assess(tmp_path, **PERIODS)
    later = run(name, INPUT=first.layer(), **LATER[name][0])
    again = assess(tmp_path, INPUT=forget(change(later.layer(), "A", threshold=2.0)))
    assert names(again) == names(first)


def test_what_still_holds_stays_with_a_warning(tmp_path):
    loss = run("annualloss", INPUT=(first := assess(tmp_path, **PERIODS)).layer(), **COSTS)
    again = assess(tmp_path, INPUT=change(loss.layer(), "A", condition="very poor"), **PERIODS)
    assert again["health"] != first["health"]
    assert again["yr_eur"] == loss["yr_eur"]
    assert "“Expected yearly loss” come from an earlier run" in again.warnings


def test_other_return_periods_outdate_the_losses(tmp_path):
    loss = run("annualloss", INPUT=(first := assess(tmp_path, **PERIODS)).layer(), **COSTS)
    assert names(assess(tmp_path, INPUT=loss.layer(), RETURN_PERIODS="30,1000")) == names(first)


def test_a_further_scenario_outdates_the_risk(tmp_path):
    first = assess(tmp_path)
    depths = [*four_stations(tmp_path)[1]["DEPTH"], raster(tmp_path / "worst.tif", [2, 2, 2, 2])]
    again = run("exposure", INPUT=first.layer(), DEPTH=depths)
    assert names(again) & {"risk_1", "priority", "health", "expo_3"} == {"health", "expo_3"}
    assert "Run “Risk index” again" in again.warnings


def test_it_reaches_down_the_chain_and_takes_the_notes_along(tmp_path):
    stations, _ = four_stations(tmp_path, condition=[None, "poor", "poor", "good"])
    first = assess(tmp_path, INPUT=stations, **PERIODS)
    ranks = run("sensitivity", INPUT=first.layer(), RUNS=5, TOP=1)
    loss = run("annualloss", INPUT=ranks.layer(), **COSTS)
    assert "[sensitivity]" in loss["note"][0]
    houses = layer(station=list("ABCD"), consumption=[3400.0] * 4)
    keys = {"STATION_KEY_FIELD": "name", "CONNECTION_KEY_FIELD": "station"}
    again = run("supply", INPUT=loss.layer(), CONNECTIONS=houses, **keys)
    assert names(again) & {"crit", "risk_1", "verdict", "health", "yr_eur"} == {"health", "yr_eur"}
    assert "[health]" in again["note"][0]
    assert "[sensitivity]" not in again["note"][0]
    assert "[riskindex]" not in again["note"][0]


def test_a_users_own_fields_are_never_taken_for_results(tmp_path):
    own = {"cost": [1.0] * 4, "measure": ["x"] * 4, "priority": [1, 2, 3, 4], "crit": [0.5] * 4}
    stations, maps = four_stations(tmp_path, expo_1=[0.0] * 4, **own)
    result = run("exposure", INPUT=stations, **maps)
    assert {field: result[field] for field in own} == own


@pytest.mark.parametrize("name", LATER)
@pytest.mark.parametrize("has_record", [True, False])
def test_a_threshold_that_was_edited_is_flagged(tmp_path, name, has_record):
    path = assess(tmp_path, OUTPUT=tmp_path / "risk.shp", **PERIODS).outputs["OUTPUT"]
    if not has_record:
        (tmp_path / "risk.shp.gridrisk.json").unlink()
    stations = change(QgsVectorLayer(path, "risk"), "B", threshold=0.9)
    periods = PERIODS if "COST" in LATER[name][0] else {}
    result = run(name, INPUT=stations, **LATER[name][0], **periods)
    assert "Out of date in “risk”: hw_used." in result.warnings
    assert "The data of one station (B)" in result.warnings
    assert ["out of date" in (note or "") for note in result["note"]] == [False, True, False, False]


@pytest.mark.parametrize(
    ("edited", "outdated"),
    [
        ({"condition": "very poor"}, "health"),
        ({"residents": 0}, "crit"),
        ({"depth_2": 0.1}, "expo_2"),
        ({"hw_used": 1.0}, "hw_used, expo_1, expo_2"),
    ],
)
def test_so_is_anything_else_that_a_result_rests_on(tmp_path, edited, outdated):
    first = assess(tmp_path)
    stations = change(first.layer(), "A", **edited)
    assert f": {outdated}. The data of" in run("riskindex", INPUT=stations).warnings
    assert (
        f": {outdated}. The data of"
        in run("moran", INPUT=stations, FIELDS=["risk_2"], K_VALUES="2").warnings
    )


def test_an_edit_that_does_not_concern_the_run_is_not(tmp_path):
    first = assess(tmp_path, **PERIODS)
    loss = run("annualloss", INPUT=change(first.layer(), "A", condition="very poor"))
    assert "Out of date" not in loss.warnings


def test_the_fields_and_settings_of_the_assessment_count(tmp_path):
    stations, _ = four_stations(tmp_path, Sockel=["0,4"] * 4, ageing=[None, "old", "old", "new"])
    first = assess(tmp_path, INPUT=stations, THRESHOLD_FIELD="Sockel", MISSING=1, SCORE_LIMITS=1)
    assert "Out of date" not in run("riskindex", INPUT=first.layer()).warnings
    first.layer().setSubsetString("name <> 'A'")
    part = run("riskindex", INPUT=first.layer())
    assert "Out of date" not in part.warnings
    assert "moved" not in part.warnings
    stations = change(first.layer(), "C", Sockel="0,8")
    assert "hw_used. The data of" in run("riskindex", INPUT=stations).warnings


def test_a_coded_field_is_compared_by_its_labels(tmp_path):
    stations, _ = four_stations(tmp_path, condition=[1, 1, 4, 4])
    value_map = QgsEditorWidgetSetup("ValueMap", {"map": [{"sehr gut": 1}, {"schlecht": 4}]})
    stations.setEditorWidgetSetup(stations.fields().indexOf("condition"), value_map)
    path = assess(tmp_path, INPUT=stations, OUTPUT=tmp_path / "risk.gpkg").outputs["OUTPUT"]
    assert "Out of date" not in run("riskindex", INPUT=path).warnings


def test_a_station_that_was_moved_is_noticed(tmp_path):
    stations = (first := assess(tmp_path, **PERIODS)).layer()
    with edit(stations):
        stations.changeGeometry(next(stations.getFeatures()).id(), QgsGeometry.fromWkt(point(8, 5)))
    assert "have been moved" in run("annualloss", INPUT=first.layer()).warnings


def test_a_flood_map_that_was_replaced_is_noticed_but_not_one_that_is_gone(tmp_path):
    first = assess(tmp_path, **PERIODS)
    (tmp_path / "mild.tif").unlink()
    assert "written again" not in run("annualloss", INPUT=first.layer()).warnings
    os.utime(raster(tmp_path / "rare.tif", [3, 3, 3, 3]), (0, 2e9))
    assert f"assessed: {tmp_path / 'rare.tif'}." in run("annualloss", INPUT=first.layer()).warnings
