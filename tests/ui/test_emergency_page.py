"""The panel's page Emergency, and the calibration that it leads to."""

from dataclasses import replace

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from small_study import FARM, plain, small_study, with_grid

from gridrisk.core.risk import default_model, load_model
from gridrisk.core.study.study_file import load_study
from support import raster, run


@pytest.fixture
def page(dock, tmp_path, settle):
    columns = {"customers": [312, 20, 1, 40, 9, 7], "peak_kw": [500, 30, 5, 60, 20, 10]}
    study = small_study(tmp_path, **columns)
    raster(tmp_path / "100.tif", [0.41, 2, 0.2, 0, 1, *[0] * 5], 100.0)
    dock.session.edit(with_grid(study, tmp_path))
    dock.session.run()
    settle(dock.session)
    dock.show_page("emergency")
    return dock.pages["emergency"]


def cells(page):
    model = page.model
    return [[model.index(n, k).data() for k in range(5)] for n in range(model.rowCount())]


def test_one_button_gives_the_order_and_the_form_changes_it(page, dock, settle, qtbot, tmp_path):
    session = dock.session
    assert page.start.isVisible() and not page.body.isVisible()
    page.start.click()
    settle(session)
    assert [own[1:4] for own in cells(page)] == [
        ["<b>Hof</b>", "1", "0–8"],
        ["Ring 10", "1", "8–16"],
        ["Mühle", "1", "16–24"],
    ]
    assert "unknown when the water has gone" in page.caveats.text()

    page.crews.boxes["crews"].setValue(2)
    page.crews.boxes["access_h"].setValue(3)
    qtbot.keyClicks(page.crews.generators, "1 x 100")
    qtbot.keyClick(page.crews.generators, Qt.Key.Key_Return)
    settle(session)
    assert cells(page)[-1] == ["", "Berg", "", "", "100"]
    lost = 312 * 19 + (20 + 1 + 9) * 11 + 7 * 0.75
    assert [plain(own.text()) for own in page.figures.values[:2]] == [
        "19 h",
        f"6 {lost % 1000 // 10 * 10:.0f}",
    ]
    page.table.selectRow(0)
    assert session.station in (FARM, 1)

    session.save_as(tmp_path / "study.json")
    settings = load_study(tmp_path / "study.json").recovery.settings
    assert (settings.crews, settings.access_h, settings.generators_kva) == (2, 3, (100,))


def test_sizes_that_cannot_be_read_change_nothing(page, dock, qtbot):
    qtbot.keyClicks(page.crews.generators, "large")
    qtbot.keyClick(page.crews.generators, Qt.Key.Key_Return)
    assert "is no generator" in page.crews.problem.text()
    assert dock.session.study.recovery is None


def test_the_map_labels_the_order_of_the_scenario_that_is_shown(page, dock, settle):
    page.start.click()
    dock.session.show_theme("repairs")
    settle(dock.session)
    (stations,) = QgsProject.instance().mapLayersByName("Stations")
    assert stations.labelsEnabled() and '"order_2"' in stations.labeling().settings().fieldName
    dock.session.show_scenario(0)
    assert '"order_1"' in stations.labeling().settings().fieldName
    assert [own[1] for own in cells(page)] == ["Ring 10"]
    dock.session.show_theme("risk")
    assert not stations.labelsEnabled()


def test_without_a_grid_the_page_says_what_to_add(page, dock, settle):
    page.start.click()
    dock.session.edit(replace(dock.session.study, grid=None))
    settle(dock.session)
    assert "add the lines" in page.waiting.text() and not page.crews.isVisible()


def test_calibrating_asks_for_the_fields_that_it_cannot_find(page, settle):
    page.calibrate.click()
    assert "Choose the fields" in page.calibration.finding.text()
    assert not page.calibration.use.isEnabled()


def test_the_town_s_event_gives_the_study_the_model_of_the_algorithm(dock, town, settle, tmp_path):
    session = dock.session
    session.edit(replace(load_study(town["STUDY"]), grid=None, plan=None))
    session.run()
    settle(session)
    dock.pages["emergency"].calibrate.click()
    dialog = dock.pages["emergency"].calibration
    assert [box.currentText() for box in dialog.boxes.values()] == ["event_m", "failed", "event_ms"]
    settle(session)
    single = run("calibrate", INPUT=town["STATIONS"], OUTPUT_MODEL=tmp_path / "model.json")
    assert dialog.finding.text() in single.infos
    assert dialog.chart.pixmap().width() > 500
    _, _, velocity = dialog.boxes.values()
    velocity.setCurrentIndex(0)
    settle(session)
    assert dialog.result_shown.totals.best_m < single.outputs["THRESHOLD"]
    velocity.setCurrentText("event_ms")
    settle(session)
    dialog.use.click()
    settle(session)
    assert session.results.model.model == load_model(tmp_path / "model.json") != default_model()


def test_all_pages_have_a_tab_in_sight_in_german(german, dock):
    bar = dock.tabs.tabBar()
    assert bar.tabText(4) == "Notfall"
    font = bar.font()
    font.setPixelSize(13)  # A desktop's ten points. Without a screen, Qt takes twelve.
    bar.setFont(font)
    assert bar.sizeHint().width() < dock.width() <= 420
