"""The pages Results, Station and Plan, on a real session."""

import pytest
from qgis.PyQt.QtCore import QPoint, Qt
from small_study import FAR, FARM, MILL, RING_2, plain, small_study, with_plan, without_periods

from gridrisk.ui.study.plan_page import PlanPage
from gridrisk.ui.study.results_page import ResultsPage
from gridrisk.ui.study.session import StudySession, Theme
from gridrisk.ui.study.station_page import StationPage
from gridrisk.ui.study.water_drawing import THRESHOLD, WATER

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def session(qgis_new_project):
    made = StudySession()
    yield made
    made.shut_down()


@pytest.fixture
def settle(session, qtbot):
    """Runs a study, or waits for the run that an edit has begun."""

    def wait(study=None):
        if study is not None:
            session.edit(study)
            session.run()
        qtbot.waitUntil(lambda: not session.is_busy, timeout=120_000)
        assert not session.error

    return wait


@pytest.fixture
def shown(session, qtbot):
    def show(kind):
        page = kind(session)
        qtbot.addWidget(page)
        page.resize(400, 500)
        page.show()
        return page

    return show


def column_of(table, column):
    model = table.model()
    return [plain(model.index(line, column).data()) for line in range(model.rowCount())]


def click_heading(qtbot, table, column):
    header = table.horizontalHeader()
    middle = header.sectionViewportPosition(column) + header.sectionSize(column) // 2
    qtbot.mouseClick(header.viewport(), LEFT, pos=QPoint(middle, 5))


def click_line(qtbot, table, line):
    place = table.visualRect(table.model().index(line, 1)).center()
    qtbot.mouseClick(table.viewport(), LEFT, pos=place)


def test_results_say_what_to_add_and_then_follow_the_scenario(shown, settle, session, tmp_path):
    page = shown(ResultsPage)
    assert page.lacking.isVisible()
    assert "Add the stations" in page.lacking.text()
    settle(small_study(tmp_path))
    assert page.table.isVisible()
    assert page.scenario.currentText() == "HQ100"
    assert column_of(page.table, 2) == ["fails", "fails", "fails", "wet", "dry", "unknown"]
    page.scenario.setCurrentIndex(0)
    assert session.scenario == 0
    assert column_of(page.table, 2) == ["fails", "dry", "dry", "dry", "dry", "unknown"]
    assert plain(page.figures.values[1].text()) == "≥ 20"
    page.theme.setCurrentText("Map: yearly loss")
    assert session.theme is Theme.LOSS
    session.close()
    assert page.lacking.isVisible()


def test_the_list_sorts_searches_and_keeps_its_station(shown, settle, session, qtbot, tmp_path):
    page = shown(ResultsPage)
    settle(study := small_study(tmp_path))
    click_line(qtbot, page.table, 1)
    assert session.station == MILL
    click_heading(qtbot, page.table, 5)
    assert column_of(page.table, 1)[:3] == ["<b>Hof</b>", "Mühle", "Ring 10"]
    session.select_station(RING_2)
    assert [index.row() for index in page.table.selectionModel().selectedRows()] == [3]
    qtbot.keyClicks(page.search, "fern")
    assert (page.model.rows.tolist(), page.count.text()) == ([FAR], "1 of 6")
    assert session.station == RING_2
    page.search.clear()
    settle(without_periods(study))  # The column by which the list was sorted is gone.
    assert column_of(page.table, 0) == ["1", "2", "3", "4", "5", "?"]
    assert page.table.horizontalHeader().sortIndicatorSection() == 0


def test_the_model_keeps_qts_rules_and_names_stay_text(shown, settle, qtmodeltester, tmp_path):
    page = shown(ResultsPage)
    settle(small_study(tmp_path))
    qtmodeltester.check(page.model)
    tip = page.model.index(page.model.line_of(FARM), 1).data(Qt.ItemDataRole.ToolTipRole)
    assert tip == "<p>&lt;b&gt;Hof&lt;/b&gt;</p>"
    assert "<b>Hof</b>" in page.advice.text()
    assert page.advice.textFormat() == Qt.TextFormat.PlainText


def test_a_threshold_is_corrected_and_taken_back(shown, settle, session, qtbot, tmp_path):
    page = shown(StationPage)
    settle(study := small_study(tmp_path))
    assert "Pick a station" in page.lacking.text()
    session.select_station(MILL)
    assert (page.title.text(), page.threshold.value()) == ("Mühle (S1)", 10)
    assert "give a budget" in page.planned.text()
    assert not page.restore.isEnabled()
    page.threshold.selectAll()
    qtbot.keyClicks(page.threshold, "82")
    qtbot.keyClick(page.threshold, Qt.Key.Key_Return)
    settle()
    assert session.study.thresholds_m == {"S1": 0.82}
    assert plain(page.flood.text()).endswith("to hold, with a chance of failing of 11 %.")  # 1 / 9
    page.restore.click()
    settle()
    assert (session.study, page.threshold.value()) == (study, 10)


def test_the_drawing_shows_the_water_and_switches_the_scenario(
    shown, settle, session, qtbot, tmp_path
):
    page = shown(StationPage)
    settle(small_study(tmp_path))
    session.select_station(MILL)
    drawing = page.drawing
    qtbot.waitUntil(lambda: drawing.width() > 300)
    picture = drawing.grab().toImage()

    def colours(line):
        y = round(drawing.line_box(line).center().y())
        return [picture.pixelColor(x, y).name() for x in range(picture.width())]

    start = colours(1).index(WATER)
    length = len(colours(1)) - colours(1)[::-1].index(WATER) - start
    assert (colours(1).index(THRESHOLD) - start) / length == pytest.approx(10 / 41, abs=0.02)
    assert WATER not in colours(0)
    qtbot.mouseClick(drawing, LEFT, pos=drawing.line_box(0).center().toPoint())
    assert "stays dry in the 10-year flood" in page.flood.text()


def test_a_measure_is_tried_without_an_edit_and_then_forced(shown, settle, session, tmp_path):
    page = shown(StationPage)
    settle(study := with_plan(small_study(tmp_path), 25_000))
    session.select_station(MILL)
    assert (page.rules.measure.currentText(), page.drawing.protected_m) == ("plinth", 0.6)
    page.rules.measure.setCurrentText("wall")
    assert "costs 20 000 €" in plain(page.trial.text())
    assert (session.study, page.drawing.protected_m) == (study, 1.2)
    page.rules.force.click()
    settle()
    assert session.study.plan.forced == {"S1": "wall"}
    assert page.planned.text().endswith("The measure is forced.")


def test_stations_that_share_a_key_cannot_be_edited(shown, settle, session, tmp_path):
    page = shown(StationPage)
    settle(with_plan(small_study(tmp_path, station_id=list("AABCDE")), 25_000))
    session.select_station(MILL)
    assert "“station_id”" in page.obstacle.text()
    assert not (page.correct.isEnabled() or page.rules.force.isEnabled())


def test_the_plan_says_what_it_lacks_and_starts_from_no_budget(shown, settle, session, tmp_path):
    page = shown(PlanPage)
    study = small_study(tmp_path)
    settle(without_periods(study))
    assert "return period" in page.lacking.text()
    settle(study)
    assert page.start.isVisible()
    assert not page.table.isVisible()
    page.start.click()
    settle()
    assert page.curve.isVisible()
    assert not page.start.isVisible()
    page.budget.setValue(6000)
    settle()
    assert column_of(page.table, 2).count("seal up to 60 cm") == 1


def test_the_slider_sets_the_budget_when_it_is_let_go(shown, settle, session, tmp_path):
    page = shown(PlanPage)
    settle(with_plan(small_study(tmp_path), 25_000))
    slider, enabled = page.curve.slider, []
    session.resultsChanged.connect(lambda: enabled.append(page.figures.isEnabled()))
    slider.setSliderDown(True)
    slider.setSliderPosition(290)
    assert (page.budget.value(), session.study.plan.budget_eur) == (29_000, 25_000)
    slider.setSliderDown(False)
    settle()
    assert session.study.plan.budget_eur == 29_000
    assert column_of(page.table, 2) == ["water too deep", "plinth", "wall", "does not pay"]
    assert enabled == [False, True]  # The old plan is greyed until the new one is there.


def test_a_station_is_excluded_and_released(shown, settle, session, qtbot, qtmodeltester, tmp_path):
    page = shown(PlanPage)
    settle(study := with_plan(small_study(tmp_path), 25_000))
    qtmodeltester.check(page.model)
    assert not page.rules.exclude.isEnabled()
    click_line(qtbot, page.table, 2)
    assert page.reason.text().startswith("<b>Hof</b>: The plan has “wall”")
    page.rules.exclude.click()
    settle()
    assert column_of(page.table, 2)[1:3] == ["plinth", "plinth"]
    page.rules.exclude_all.trigger()
    settle()
    assert column_of(page.table, 2)[1:3] == ["plinth", "ruled out"]
    page.rules.release.click()
    settle()
    assert session.study == study
