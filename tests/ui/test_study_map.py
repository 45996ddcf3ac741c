"""The study on the map and in the project, on the six stations of small_study.py."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from small_study import FARM, MILL, RING_2, small_study, with_grid, with_plan

from gridrisk.core.study.study_file import load_study
from gridrisk.processing_provider.outputs.documents.printing import Document


@pytest.fixture
def shown(dock, tmp_path, settle):
    (folder := tmp_path / "study").mkdir()
    dock.session.edit(with_plan(with_grid(small_study(folder), folder), 9000))
    dock.status.run.click()
    settle(dock.session)
    assert dock.session.error == ""
    return dock


def layer(name):
    (found,) = QgsProject.instance().mapLayersByName(name)
    return found


def ticked():
    (group,) = QgsProject.instance().layerTreeRoot().children()
    return [node.name() for node in group.children() if node.isVisible()]


def field_shown(name):
    return layer(name).renderer().classAttribute()


def test_a_rerun_replaces_the_layers_in_their_one_group(shown, settle):
    count = QgsProject.instance().count()
    assert shown.tabs.currentWidget() is shown.pages["results"]
    assert ticked() == ["Stations", "Lines", "Depth: HQ100"]
    shown.session.edit(replace(shown.session.study, name="Tal", thresholds_m={"S1": 0.6}))
    settle(shown.session)
    (group,) = QgsProject.instance().layerTreeRoot().children()
    assert (group.name(), QgsProject.instance().count()) == ("Results: Tal", count)
    mill = layer("Stations").getFeature(MILL + 1)
    assert (mill["name"], mill["hw_used"], mill["depth_2"]) == ("Mühle", 0.6, pytest.approx(0.41))


def test_one_switch_changes_water_stations_and_lines(shown):
    assert field_shown("Stations") == "class_2"
    shown.session.show_scenario(0)
    assert ticked() == ["Stations", "Lines", "Depth: HQ10"]
    assert field_shown("Stations") == "class_1" and field_shown("Lines").endswith("_1")
    fields = set()
    for theme in ("power", "plan", "plan_after", "plan_before"):
        shown.session.show_theme(theme)
        fields.add(field_shown("Stations"))
    assert len(fields) == 4 and fields <= set(layer("Stations").fields().names())


def test_dry_cells_are_not_drawn(shown):
    water = layer("Depth: HQ10")
    block = water.renderer().block(1, water.extent(), 5, 1)
    assert [block.color(0, column) >> 24 > 0 for column in range(5)] == [0, 1, 0, 0, 0]


def test_the_selection_is_tied_both_ways_and_outlasts_a_rerun(shown, settle):
    shown.session.select_station(RING_2)
    assert [own["name"] for own in layer("Stations").selectedFeatures()] == ["Ring 2"]
    layer("Stations").selectByExpression("station_id = 'S5'")
    assert shown.session.station == FARM
    shown.session.edit(replace(shown.session.study, thresholds_m={"S1": 0.6}))
    settle(shown.session)
    assert [own["station_id"] for own in layer("Stations").selectedFeatures()] == ["S5"]
    layer("Stations").selectAll()
    assert (shown.session.station, layer("Stations").selectedFeatureCount()) == (None, 6)


def test_removing_the_layers_in_mid_run_does_no_harm(shown, settle):
    shown.session.edit(replace(shown.session.study, thresholds_m={"S1": 0.6}))
    QgsProject.instance().removeAllMapLayers()
    QgsProject.instance().layerTreeRoot().removeAllChildren()
    shown.session.show_scenario(0)
    shown.session.select_station(MILL)
    settle(shown.session)
    assert ticked() == ["Stations", "Lines", "Depth: HQ10"]


def test_closing_the_project_in_mid_run_leaves_nothing(shown, qtbot, qgis_app):
    shown.session.edit(replace(shown.session.study, thresholds_m={"S1": 0.6}))
    QgsProject.instance().clear()
    qtbot.waitUntil(lambda: not qgis_app.taskManager().count(), timeout=60_000)
    assert (shown.session.study, shown.session.results) == (None, None)
    assert QgsProject.instance().layerTreeRoot().children() == []


def test_after_a_cancel_the_map_does_not_show_older_results_than_the_panel(shown, qtbot):
    with qtbot.waitSignal(shown.session.resultsChanged, timeout=60_000):
        shown.session.resultsChanged.connect(shown.session.cancel)
        shown.session.edit(replace(shown.session.study, plan=None, thresholds_m={"S1": 0.6}))
    assert QgsProject.instance().count() == 0


def test_a_written_input_marks_the_results_as_out_of_date(shown, qtbot, settle):
    frequent, rare = (own.maps.depth for own in shown.session.study.scenarios)
    shutil.copyfile(rare, frequent)
    qtbot.waitUntil(lambda: shown.session.is_out_of_date, timeout=60_000)
    settle(shown.session)
    assert shown.status.text.text() == "The results are out of date. Changed since: 10.tif."
    shown.status.run.click()
    settle(shown.session)
    assert layer("Stations").getFeature(MILL + 1)["depth_1"] == pytest.approx(0.41)
    assert not shown.session.is_out_of_date


def test_the_project_saves_its_study_and_finds_it_in_a_moved_folder(shown, tmp_path, settle):
    project, session = QgsProject.instance(), shown.session
    (taken := tmp_path / "study" / "Tal.study.json").write_text("someone else's")
    session.show_scenario(0)
    session.show_theme("power")
    before = [own.attributes() for own in layer("Stations").getFeatures()], field_shown("Stations")
    assert project.isDirty() and project.write(str(tmp_path / "study" / "Tal.qgz"))
    assert (session.path.name, taken.read_text()) == ("Tal_2.study.json", "someone else's")
    project.clear()
    moved = (tmp_path / "study").rename(tmp_path / "moved")
    project.read(str(moved / "Tal.qgz"))
    shown.restore()
    settle(session)
    after = [own.attributes() for own in layer("Stations").getFeatures()], field_shown("Stations")
    assert (after, session.path.parent, project.isDirty()) == (before, moved, False)
    assert ticked() == ["Stations", "Lines", "Depth: HQ10"]


def test_a_project_whose_study_is_gone_says_so_and_goes_on_naming_it(dock, tmp_path):
    project = QgsProject.instance()
    project.writeEntry("gridrisk", "study", "gone.json")
    project.write(str(tmp_path / "a.qgs"))
    dock.restore()
    assert "gone.json" in dock.desktop.iface.messageBar().currentItem().text()
    project.write()
    assert project.readEntry("gridrisk", "study")[0] == "gone.json"


class Browser(QObject):
    opened = None

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened = Path(url.toLocalFile())


def test_one_button_writes_the_outputs_and_opens_the_report(shown, tmp_path, settle, answers):
    QDesktopServices.setUrlHandler("file", browser := Browser(), "open")
    answers.append(tmp_path / "Tal.json")
    shown.documents.write[Document.REPORT].click()
    settle(shown.session)
    QDesktopServices.unsetUrlHandler("file")
    folder = tmp_path / "Tal_results"
    assert browser.opened == folder / "report.html"
    assert "Ring 10" in browser.opened.read_text("utf-8")
    assert load_study(tmp_path / "Tal.json") == shown.session.study
    written = QgsVectorLayer(f"{folder / 'results.gpkg'}|layername=stations")
    assert [own["customers"] for own in written.getFeatures()][:2] == [312, 20]

    QgsProject.instance().read(str(folder / "study.qgz"))
    shown.restore()
    settle(shown.session)
    assert ticked() == ["Stations", "Lines", "Depth: HQ100"], "one group, not two"
