"""The Data page, on the six stations of small_study.py."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsEditorWidgetSetup,
    QgsMimeDataUtils,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QMimeData, QPoint, Qt, QUrl
from qgis.PyQt.QtGui import QDropEvent
from small_study import HILL, PLACES, small_study, with_grid

from gridrisk.core.errors import InputError
from gridrisk.core.maps.units import LengthUnit
from gridrisk.core.risk import default_model
from gridrisk.core.study import editing
from gridrisk.core.study.inputs import TableRole
from gridrisk.core.study.study import MapSources, TableSource
from gridrisk.core.study.study_file import load_study, save_study
from gridrisk.processing_provider.inputs.fields import make_field
from gridrisk.ui.dialogs.roles import LayerRole
from gridrisk.ui.study.known_layers import known_layers
from gridrisk.ui.study.layer_sources import map_source, table_source
from support import UTM


@pytest.fixture
def study(tmp_path):
    return small_study(tmp_path)


@pytest.fixture
def stations(dock):
    return dock.data.tables[TableRole.STATIONS]


def drop(page, *paths, mime=None):
    if mime is None:
        mime = QMimeData()
        mime.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    actions = Qt.DropAction.MoveAction | Qt.DropAction.CopyAction
    event = QDropEvent(
        QPoint(9, 9), actions, mime, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    )
    page.dropEvent(event)
    assert event.dropAction() == Qt.DropAction.CopyAction


def choose(box, text):
    box.setCurrentIndex(position := box.findText(text, Qt.MatchFlag.MatchContains))
    assert position >= 0
    box.activated.emit(position)


def message(dock):
    return dock.desktop.iface.messageBar().currentItem().text()


def test_each_input_says_what_was_understood_before_any_run(dock, stations, study, settle):
    dock.session.edit(study)
    settle(dock.session)
    assert dock.session.results is None
    assert stations.understood.label.text() == "6 stations. Threshold from “threshold_m”."
    frequent, rare = (row.understood.label.text() for row in dock.data.scenarios.rows)
    assert frequent.startswith("5 of 6 stations are on the map. One is in the water, up to 0.9 m")
    assert rare.startswith("5 of 6 stations are on the map. Four are in the water, up to 2 m deep.")
    choose(dock.data.scenarios.rows[1].unit, "cm")
    settle(dock.session)
    assert dock.session.study.scenarios[1].maps.unit is LengthUnit.CENTIMETRES
    assert "up to 0.02 m deep" in dock.data.scenarios.rows[1].understood.label.text()


def test_a_broken_map_does_not_keep_the_others_from_being_described(dock, study, settle):
    Path(study.scenarios[0].maps.depth).write_text("<b>no raster")
    dock.session.edit(study)
    settle(dock.session)
    broken, sound = (row.understood.label.text() for row in dock.data.scenarios.rows)
    assert broken.startswith("<b>") and "5 of 6" in sound


def test_a_field_and_an_unknown_label_are_chosen_by_drop_down(dock, stations, tmp_path, settle):
    kind = default_model().exposure.station_types[-1]
    dock.session.edit(small_study(tmp_path, Haus=["", "", "", "Türmchen", "", ""]))
    dock.session.run()
    settle(dock.session)
    assert stations.label_boxes == {}
    choose(stations.field_boxes["type"], "Haus")
    settle(dock.session)
    assert "One warning" in stations.understood.label.text()
    choose(stations.label_boxes["Haus", "Türmchen"], kind.name)
    settle(dock.session)
    assert dock.session.study.stations.labels == {"Haus": {"Türmchen": kind.name}}
    assert kind.threshold_m != default_model().exposure.default_threshold_m
    assert dock.session.results.exposure.stations["hw_used"][HILL] == kind.threshold_m
    assert "warning" not in stations.understood.label.text()
    choose(stations.label_boxes["Haus", "Türmchen"], "Choose")
    assert dock.session.study.stations.labels == {}


def test_a_list_with_unusual_headings_is_placed_by_drop_down(dock, stations, study, settle):
    path = Path(study.stations.source).with_name("Liste.csv")
    path.write_text("name;k;q\n" + "".join(f"S{n};{x};{y}\n" for n, (x, y) in enumerate(PLACES)))
    dock.session.edit(replace(study, stations=TableSource(str(path))))
    settle(dock.session)
    choose(stations.field_boxes["x"], "k")
    choose(stations.field_boxes["y"], "q")
    stations.crs.setCrs(QgsCoordinateReferenceSystem(UTM))
    settle(dock.session)
    assert dock.session.study.stations == TableSource(str(path), {"x": "k", "y": "q"}, crs=UTM)
    assert "map. Four are in the water" in dock.data.scenarios.rows[1].understood.label.text()


def test_dropped_files_find_their_places(dock, study, tmp_path):
    grid = with_grid(study, tmp_path).grid
    names = "Tiefe_HQ100", "Tiefe_HQ10", "Geschwindigkeit_HQ100", "DGM"
    maps = [shutil.copy(study.scenarios[0].maps.depth, tmp_path / f"{own}.tif") for own in names]
    drop(dock.data, study.stations.source, grid.lines.source, *maps)
    made = dock.session.study
    assert [(own.name, own.return_period, own.maps) for own in made.scenarios] == [
        ("Tiefe_HQ10", 10, MapSources(str(maps[1]))),
        ("Tiefe_HQ100", 100, MapSources(str(maps[0]), str(maps[2]))),
    ]
    assert (made.stations, made.grid) == (study.stations, None)
    assert "“DGM”" in message(dock)
    drop(dock.data, grid.sources.source)
    assert dock.session.study.grid == grid


def test_a_drop_replaces_nothing_and_does_not_guess_between_two(dock, study, tmp_path):
    other = shutil.copy(study.stations.source, tmp_path / "stations_old.geojson")
    drop(dock.data, study.stations.source, other)
    assert not dock.session.study.stations.source
    drop(dock.data, study.stations.source)
    drop(dock.data, other)
    assert dock.session.study.stations == study.stations and "Not used" in message(dock)


@pytest.mark.parametrize(
    ("name", "years"),
    [("HQ100", 100), ("wt_hq_20", 20), ("HQextrem", None), ("HQ10-HQ20", None), ("HQ2,5", None)],
)
def test_only_a_clear_name_gives_a_return_period(name, years):
    study = editing.with_new_scenario(editing.NO_STUDY, name, MapSources("a.tif"))
    assert study.scenarios[0].return_period == years


def test_an_edit_that_the_file_would_refuse_is_taken_back(dock, study):
    dock.session.edit(study)
    frequent, rare = dock.data.scenarios.rows
    rare.years.setValue(10)
    assert "return period 10" in message(dock)
    assert (dock.session.study, rare.years.value()) == (study, 100)
    frequent.commands.menu().actions()[-1].trigger()
    assert dock.session.study.scenarios == study.scenarios[1:]
    assert [row.name.text() for row in dock.data.scenarios.rows] == ["HQ100"]


def test_costs_and_budget_are_unknown_until_they_are_given(dock, study):
    dock.session.edit(study)
    dock.data.costs.boxes["outage_h"].setValue(48)
    dock.data.costs.budget.setValue(20_000)
    assert (dock.session.study.costs.outage_h, dock.session.study.plan.budget_eur) == (48, 20_000)
    dock.data.costs.boxes["outage_h"].clear()
    dock.data.costs.budget.clear()
    assert dock.session.study == study


def test_the_editors_changes_go_into_the_study_and_into_no_other(dock, study, settle, tmp_path):
    dock.session.edit(study)
    dock.session.run()
    dock.data.model.editor.click()
    dock.editor.exposure.default.setValue(0.75)
    dock.editor.close()
    settle(dock.session)
    assert dock.session.results.exposure.stations["hw_used"][HILL] == 0.75
    dock.session.save_as(tmp_path / "study.json")
    assert load_study(tmp_path / "study.json").model.exposure.default_threshold_m == 0.75
    dock.open_editor()
    dock.new()
    assert dock.editor.isHidden()
    dock.open_editor()
    assert (dock.editor.draft.model, dock.session.study) == (default_model(), None)


def test_the_editor_says_which_stations_change_class_or_rank(dock, tmp_path, settle):
    """Mühle has the default threshold and 41 cm of water: it fails at 30 cm, but hardly at 3 m."""
    study = small_study(tmp_path, threshold_m=[None, 0.3, 0.5, 0.3, 0.3, 0.3])
    dock.session.edit(study)
    dock.session.run()
    settle(dock.session)
    dock.open_editor()
    dock.editor.exposure.default.setValue(3)
    settle(dock.session)
    of_class, of_rank = dock.editor.effects.text().splitlines()
    assert of_class.startswith("HQ100: one station changes its class: Mühle (")
    assert of_class.endswith("→ low)")
    assert of_rank == "2 stations change their rank: Mühle (3 → 4), Ring 2 (4 → 3)"
    dock.editor.commands["undo"].trigger()
    settle(dock.session)
    assert dock.editor.effects.text() == "No station changes its class or its rank."
    assert dock.session.study == study


def test_the_labels_of_a_field_that_is_gone_can_be_taken_back(dock, stations, study, settle):
    last_year = replace(study.stations, labels={"Haus": {"Türmchen": "pole"}})
    dock.session.edit(replace(study, stations=last_year))
    settle(dock.session)
    assert "no field “Haus”" in stations.understood.label.text()
    choose(stations.label_boxes["Haus", "Türmchen"], "Choose")
    assert dock.session.study == study


def test_the_dialogs_get_the_studys_layers_whatever_their_names(study, tmp_path, qgis_new_project):
    study, project = with_grid(study, tmp_path), QgsProject.instance()
    lines = project.addMapLayer(QgsVectorLayer(study.grid.lines.source, "a"))
    rare = project.addMapLayer(QgsRasterLayer(study.scenarios[1].maps.depth, "b"))
    assert known_layers(study, project) == {LayerRole.LINES: [lines]}
    frequent = project.addMapLayer(QgsRasterLayer(study.scenarios[0].maps.depth, "c"))
    assert known_layers(study, project)[LayerRole.DEPTH] == [frequent, rare]


def test_a_study_with_missing_files_opens_and_one_answer_finds_all(dock, tmp_path, settle, answers):
    (old := tmp_path / "old").mkdir()
    save_study(small_study(old), tmp_path / "study.json")
    new = old.rename(tmp_path / "new")
    drop(dock.data, tmp_path / "study.json")
    settle(dock.session)
    assert dock.data.missing_text.text() == "Missing files: stations.geojson, 10.tif, 100.tif"
    assert not dock.status.run.isEnabled()
    answers.append(new / "stations.geojson")
    dock.data.find.click()
    settle(dock.session)
    assert {Path(own).parent for own in dock.session.results.study.sources} == {new}
    assert dock.data.find.isHidden()


def test_a_layer_of_the_project_is_chosen_with_its_labels(dock, stations, study):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(study.stations.source, "Mine"))
    layer.setEditorWidgetSetup(0, QgsEditorWidgetSetup("ValueMap", {"map": [{"first": "S1"}]}))
    stations.source.list_layers()
    choose(stations.source.layers, "Mine")
    expected = TableSource(study.stations.source, labels={"station_id": {"s1": "first"}})
    assert dock.session.study.stations == expected


def edited(layer):
    layer.startEditing()
    layer.deleteFeature(1)


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (lambda layer: layer.setDataSource("Point", "Mine", "memory"), "temporary"),
        (lambda layer: layer.setSubsetString("customers > 9"), "filter"),
        (edited, "unsaved edits"),
        (lambda layer: layer.addExpressionField("1", make_field("h", int)), "virtual"),
        (lambda layer: layer.setCrs(QgsCoordinateReferenceSystem("EPSG:31467")), "CRS"),
    ],
)
def test_a_layer_that_differs_from_its_file_is_refused(dock, study, spoil, reason):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(study.stations.source, "Mine"))
    spoil(layer)
    drop(dock.data, mime=QgsMimeDataUtils.encodeUriList([QgsMimeDataUtils.Uri(layer)]))
    assert "cannot use the layer “Mine”" in message(dock) and reason in message(dock)
    assert not dock.session.study.stations.source
    layer.rollBack()


def test_a_password_is_neither_taken_nor_shown(tmp_path):
    (path := tmp_path / "list.csv").write_text("name\nA\n")
    layer = QgsVectorLayer(f"{path.as_uri()}?geomType=none&password=abc1", "L", "delimitedtext")
    with pytest.raises(InputError, match="never holds a password") as raised:
        table_source(layer)
    assert "abc1" not in str(raised.value)


def test_a_raster_with_no_data_values_of_the_project_is_refused(study):
    layer = QgsRasterLayer(path := study.scenarios[0].maps.depth, "HQ10")
    assert map_source(layer) == path
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0.9, 0.9)])
    with pytest.raises(InputError, match="no-data"):
        map_source(layer)
