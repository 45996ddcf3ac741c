"""The pages Results, Station and Plan, on a real session."""

import pytest
from qgis.PyQt.QtCore import QPoint, Qt
from small_study import FAR, FARM, MILL, RING_2, plain, small_study, without_periods

from gridrisk.ui.study.results_page import ResultsPage
from gridrisk.ui.study.session import StudySession, Theme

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
