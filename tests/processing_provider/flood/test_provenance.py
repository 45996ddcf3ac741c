"""An assessed layer carries its model, scenario names and return periods to the later steps."""

import json
import shutil

import numpy as np
import pytest
from assessed import PERIODS, assess, four_stations, strict_model
from checkout import ROOT
from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from support import default_data, error_of, layer, model_file, point, run

PLACES = ["TEMPORARY_OUTPUT", "risk.gpkg", "all.gpkg|layername=risk", "risk.shp", "risk.geojson"]
NO_PLAN = {"BUDGET": 0, "COST": 60_000}


def by_hand(rows, number, limits):
    """The class of each station: one more for every limit that its risk passes."""
    return [1 + sum(row[f"risk_{number}"] > limit for limit in limits) for row in rows]


def yearly_chance(rows, years):
    """The trapezoid over 1/T for two scenarios, with the last loss held."""
    mild, rare = (1 / own for own in years)
    return [(mild - rare) * (r["expo_1"] + r["expo_2"]) / 2 + rare * r["expo_2"] for r in rows]


def at(folder, place):
    return place if place == "TEMPORARY_OUTPUT" else str(folder / place)


@pytest.mark.parametrize("place", [*PLACES, "risk.csv", "risk.xlsx"])
def test_a_plan_takes_the_model_names_and_periods_of_the_assessment(tmp_path, place):
    first = assess(tmp_path, MODEL=strict_model(tmp_path), OUTPUT=at(tmp_path, place), **PERIODS)
    source = first.layer() if place == "TEMPORARY_OUTPUT" else first.outputs["OUTPUT"]
    plan = run("protect", INPUT=source, REPORT=tmp_path / "plan.html", **NO_PLAN)
    rows = [
        {k: float(v) for k, v in row.items() if k[:4] in ("risk", "expo")} for row in first.rows()
    ]
    assert (
        plan["newcls_2"] == by_hand(rows, 2, (0.1, 0.2, 0.3)) != by_hand(rows, 2, (0.25, 0.5, 0.75))
    )
    assert plan["p_before"] == pytest.approx(yearly_chance(rows, (30, 200)))
    assert "Strict (" in plan.report
    assert "GridRisk default" not in plan.report
    assert "30; 200, from the layer" in plan.report
    assert "Water: extrem (200-year)" in plan.report
    assert "Out of date" not in plan.warnings
    assert "moved" not in plan.warnings


def test_the_single_steps_pass_it_on(tmp_path):
    stations, maps = four_stations(tmp_path)
    first = run("exposure", INPUT=stations, MODEL=strict_model(tmp_path), **maps, **PERIODS)
    steps = [first]
    for name in ("health", "criticality", "riskindex"):
        steps.append(run(name, INPUT=steps[-1].layer()))
        assert "assessed with the model Strict" in steps[-1].infos
    risk = steps[-1]
    assert risk["class_2"] == by_hand(risk.rows(), 2, (0.1, 0.2, 0.3))
    assert risk.layer().fields().field("risk_2").alias() in ("", "Risk: extrem")
    ranks = run("sensitivity", INPUT=risk.layer(), RUNS=5, TOP=1)
    assert "“extrem”" in ranks.infos
    loss = run("annualloss", INPUT=ranks.layer())
    assert loss["p_annual"] == pytest.approx(yearly_chance(risk.rows(), (30, 200)))


def test_steps_with_different_models_each_keep_their_own_part(tmp_path):
    data = default_data()
    data["name"], data["exposure"]["curve"] = "Sudden", {"kind": "step"}
    stations, maps = four_stations(tmp_path)
    first = run("exposure", INPUT=stations, MODEL=model_file(tmp_path, data), **maps, **PERIODS)
    risk = run("riskindex", INPUT=first.layer(), MODEL=strict_model(tmp_path))
    assert "depth_1, veloc_1, state_1, expo_1 and 5 more were made with the model Sudden" in (
        risk.warnings
    )
    plan = run("protect", INPUT=risk.layer(), **NO_PLAN)
    assert "Sudden + Strict" in plan.infos
    assert plan["newrisk_2"] == pytest.approx(risk["risk_2"])
    assert plan["newcls_2"] == risk["class_2"]


def test_another_model_than_the_assessments_is_refused(tmp_path):
    first = assess(tmp_path, **PERIODS)
    message = error_of("protect", INPUT=first.layer(), MODEL=strict_model(tmp_path), **NO_PLAN)
    assert "class_1" in message
    assert "another model" in message


def test_a_new_assessment_starts_from_the_built_in_model_and_says_so(tmp_path):
    first = assess(tmp_path, MODEL=strict_model(tmp_path))
    again = assess(tmp_path, INPUT=first.layer())
    assert "were made with the model Strict" in again.warnings
    assert again["class_2"] == by_hand(again.rows(), 2, (0.25, 0.5, 0.75))


def test_periods_that_are_given_win_and_are_passed_on(tmp_path):
    first = assess(tmp_path, **PERIODS)
    loss = run("annualloss", INPUT=first.layer(), RETURN_PERIODS="50,500")
    assert "50; 500 were used, although the layer had 30; 200" in loss.warnings
    plan = run("protect", INPUT=loss.layer(), **NO_PLAN)
    assert plan["p_before"] == pytest.approx(yearly_chance(first.rows(), (50, 500)))


def test_periods_go_with_their_fields(tmp_path):
    first = assess(tmp_path, **PERIODS)
    loss = run("annualloss", INPUT=first.layer(), EXPOSURE_FIELDS=["expo_2"])
    assert loss["p_annual"] == pytest.approx(np.array(first["expo_2"]) / 200)


def test_without_periods_the_error_names_the_scenarios(tmp_path):
    message = error_of("annualloss", INPUT=assess(tmp_path).layer())
    assert "(Starkregen, selten; extrem)" in message
    assert "RETURN_PERIODS" in message


def test_an_assessment_checks_its_periods(tmp_path):
    stations, maps = four_stations(tmp_path)
    assert "each of the 2 scenarios" in error_of(
        "assess", INPUT=stations, RETURN_PERIODS="9", **maps
    )
    assert "scenarios' numbers" in assess(tmp_path, RETURN_PERIODS="1,2").warnings


@pytest.mark.parametrize("place", PLACES[1:])
def test_a_result_that_replaces_an_assessment_does_not_inherit_its_record(tmp_path, place):
    target = assess(tmp_path, OUTPUT=at(tmp_path, place), **PERIODS).outputs["OUTPUT"]
    assess(tmp_path, OUTPUT=at(tmp_path, place))
    assert "no return periods on record" in error_of("annualloss", INPUT=target)


@pytest.mark.parametrize("place", PLACES[1:])
def test_nor_does_another_kind_of_result(tmp_path, place):
    target = assess(tmp_path, OUTPUT=at(tmp_path, place), **PERIODS).outputs["OUTPUT"]
    stations, _ = four_stations(tmp_path, expo_1=[0.1] * 4, expo_2=[0.2] * 4)
    run(
        "supply",
        INPUT=stations,
        FACILITIES=layer([point(5, 5)], title="clinics", kind=["x"]),
        OUTPUT=at(tmp_path, place),
    )
    assert "no return periods on record" in error_of("annualloss", INPUT=target)
    assert list(tmp_path.glob("*.gridrisk.json")) == []


def test_the_data_are_asked_before_the_project(tmp_path):
    loaded = load(tmp_path, tmp_path / "risk.gpkg")
    again = assess(tmp_path, RETURN_PERIODS="50,500", OUTPUT=tmp_path / "risk.gpkg")
    loaded.reload()
    loss = run("annualloss", INPUT=loaded)
    assert loss["p_annual"] == pytest.approx(yearly_chance(again.rows(), (50, 500)))


def load(folder, path):
    """The result as QGIS adds it to the project."""
    output = QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance())
    result = assess(folder, OUTPUT=output, **PERIODS)
    loaded = QgsVectorLayer(result.outputs["OUTPUT"], "risk")
    details = result.context.layerToLoadOnCompletionDetails(result.outputs["OUTPUT"])
    details.postProcessor().postProcessLayer(loaded, result.context, result.log)
    return loaded


def test_the_record_goes_along_when_a_layer_is_saved_to_a_geopackage(tmp_path):
    loaded = load(tmp_path, tmp_path / "risk.shp")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.saveMetadata, options.layerMetadata = True, loaded.metadata()
    copy = str(tmp_path / "copy.gpkg")
    QgsVectorFileWriter.writeAsVectorFormatV3(
        loaded, copy, QgsCoordinateTransformContext(), options
    )
    assert "30; 200" in run("annualloss", INPUT=QgsVectorLayer(copy)).infos


def test_and_when_gdal_copies_it(tmp_path):
    assess(tmp_path, OUTPUT=tmp_path / "risk.gpkg", **PERIODS)
    gdal.VectorTranslate(str(tmp_path / "copy.gpkg"), str(tmp_path / "risk.gpkg"), layers=["risk"])
    assert "30; 200" in run("annualloss", INPUT=tmp_path / "copy.gpkg").infos


@pytest.mark.parametrize(
    ("text", "expected"),
    [('{"format_version": 2}', "Update the plugin"), ('{"format_', "not valid JSON")],
)
def test_a_record_that_cannot_be_read_is_named_and_the_run_goes_on(tmp_path, text, expected):
    first = assess(tmp_path, OUTPUT=tmp_path / "risk.shp")
    (tmp_path / "risk.shp.gridrisk.json").write_text(text)
    loss = run("annualloss", INPUT=tmp_path / "risk.shp", **PERIODS)
    assert expected in loss.warnings
    assert loss["p_annual"] == pytest.approx(yearly_chance(first.rows(), (30, 200)))


def test_a_layer_without_a_record_still_works_and_refuses_the_wrong_model(tmp_path):
    first = assess(tmp_path, MODEL=strict_model(tmp_path), OUTPUT=tmp_path / "risk.shp")
    (tmp_path / "risk.shp.gridrisk.json").unlink()
    given = {"INPUT": tmp_path / "risk.shp", **PERIODS, **NO_PLAN}
    assert "class_1" in error_of("protect", **given)
    assert run("protect", MODEL=strict_model(tmp_path), **given)["newcls_2"] == first["class_2"]


def test_format_1_opens(tmp_path):
    for name in ("assessed_format_1.geojson", "assessed_format_1.geojson.gridrisk.json"):
        shutil.copy(ROOT / "tests" / "data" / name, tmp_path)
    source = tmp_path / "assessed_format_1.geojson"
    rows = [feature["properties"] for feature in json.loads(source.read_text())["features"]]
    plan = run("protect", INPUT=source, **NO_PLAN)
    assert plan["newcls_2"] == by_hand(rows, 2, (0.1, 0.2, 0.3))
    assert plan["p_before"] == pytest.approx(yearly_chance(rows, (30, 200)))
    assert "record" not in plan.warnings
