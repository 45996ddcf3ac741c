import shutil

import pytest
from qgis import processing
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayer

from gridrisk.processing_provider.chain_model import PATH
from support import layer, rows_of, run


def test_the_shipped_file_gives_the_risk_of_assess(profile, flooded_town, tmp_path):
    names = {
        "risk:flood_risk": "r.gpkg",
        "clusters:clusters": "c.gpkg",
        "validation:validation_report": "v.html",
    }
    outputs = {name: tmp_path / file for name, file in names.items()}
    result = profile.run(str(PATH), FAILED_FIELD="failed", **flooded_town, **outputs)
    assert result.returncode == 0, result.stdout
    assert rows_of(tmp_path / "r.gpkg") == run("assess", **flooded_town).rows()
    assert "HH" in [row["lisa_3"] for row in rows_of(tmp_path / "c.gpkg")]
    assert "significantly higher risk" in (tmp_path / "v.html").read_text(encoding="utf-8")


def test_it_runs_by_id_and_without_outages(profile, flooded_town, tmp_path):
    outputs = {"risk:flood_risk": tmp_path / "r.gpkg", "clusters:clusters": tmp_path / "c.gpkg"}
    result = profile.run("chain", **{**flooded_town, "VELOCITY": []}, **outputs)
    assert result.returncode == 0, result.stdout
    assert len(rows_of(tmp_path / "c.gpkg")) == 60


def test_it_takes_a_folder_of_tiles_and_polygons_of_classes(profile, town, tmp_path):
    (folder := tmp_path / "Kacheln").mkdir()
    shutil.copy(town["DEPTH"][0], folder)
    extent = QgsVectorLayer(town["STATIONS"]).extent().buffered(50).asWktPolygon()
    zones = layer([extent.replace("((", " ((")], Stufe=["hoch"])
    run("native:savefeatures", INPUT=zones, OUTPUT=tmp_path / "zones.shp")
    given = {"DEPTH": [folder, tmp_path / "zones.shp"], "CLASSES": "hoch=2..4"}
    outputs = {"risk:flood_risk": tmp_path / "r.gpkg", "clusters:clusters": tmp_path / "c.gpkg"}
    result = profile.run("chain", INPUT=town["STATIONS"], **given, **outputs)
    assert result.returncode == 0, result.stdout
    rows = rows_of(tmp_path / "r.gpkg")
    single = run("exposure", INPUT=town["STATIONS"], DEPTH=town["DEPTH"][:1])
    assert [row["depth_1"] for row in rows] == single["depth_1"]
    assert {(row["dmin_2"], row["dmax_2"]) for row in rows} == {(2, 4)}


@pytest.mark.usefixtures("german")
def test_the_toolbox_shows_it_in_the_users_language():
    registry = QgsApplication.processingRegistry()
    assert registry.algorithmById("gridrisk:chain").canExecute()[0]
    model = registry.createAlgorithmById("gridrisk:chain")
    assert (model.group(), model.parameterDefinition("INPUT").description()) == (
        "Modelle",
        "Stationen",
    )
    assert (
        model.parameterDefinition("validation:validation_report").description()
        == "Validierungsbericht"
    )
    assert model.parameterDefinition("DEPTH_UNIT").options()[0] == "Meter"


def test_the_model_builder_finds_no_fault():
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(PATH))
    assert model.validate() == (True, [])


@pytest.mark.usefixtures("qgis_new_project")
def test_its_layers_load_named_and_styled(flooded_town):
    outputs = dict.fromkeys(["risk:flood_risk", "clusters:clusters"], "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("gridrisk:chain", {**flooded_town, **outputs})
    loaded = QgsProject.instance().mapLayers().values()
    shown = {layer.name(): layer.renderer().classAttribute() for layer in loaded}
    assert shown == {"Flood risk": "class_3", "Clusters": "lisa_3"}
