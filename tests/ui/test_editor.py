"""The model editor, through its widgets."""

import re

import numpy as np
import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QLabel,
    QMessageBox,
    QTableView,
)

from gridrisk.core import i18n
from gridrisk.core.risk import default_model, load_model
from gridrisk.ui.editor.plot import Plot
from gridrisk.ui.editor.window import ModelEditor
from support import layer, point, raster, run

Answer = QMessageBox.StandardButton
LEFT = Qt.MouseButton.LeftButton


def show(editor, page):
    editor.tabs.setCurrentWidget(page)
    QApplication.processEvents()
    return page


def click(button):
    QTest.mouseClick(button, LEFT)


def choose(box, text):
    box.setCurrentIndex(box.findText(text))
    box.activated.emit(box.currentIndex())
    assert box.currentText() == text


def start_typing(view, row, column, text):
    view.setCurrentIndex(view.model().index(row, column))
    if view.state() != QTableView.State.EditingState:
        view.edit(view.currentIndex())
    line = view.indexWidget(view.currentIndex())
    line.selectAll()
    QTest.keyClicks(line, text)
    return line


def enter(view, row, column, text):
    QTest.keyClick(start_typing(view, row, column, text), Qt.Key.Key_Return)
    QApplication.processEvents()


def entries(widget):
    return [widget.item(row).text() for row in range(widget.count())]


def complaint(editor):
    return editor.bar.currentItem().text() if editor.bar.currentItem() else ""


def test_a_rule_and_a_judgement_change_the_assessment(editor, answers, tmp_path):
    rules = show(editor, editor.rules)
    rules.rules.setCurrentRow(1)
    choose(rules.builder.outcome, "medium")
    assert entries(rules.rules)[1] == "2. If condition is poor, the health index is medium."
    weights = show(editor, editor.weights)
    enter(weights.matrix, 4, 2, "1/3")
    assert weights.matrix.item(2, 4).text() == "3"
    assert editor.isWindowModified()
    answers.append(tmp_path / "Netz Süd")
    editor.commands["save"].trigger()
    assert not editor.isWindowModified()

    health = {"condition": ["poor"], "ageing": ["new"], "material": ["good"]}
    stations = layer([point(5, 5)], residents=[500], facilities=[0], **health)
    given = {"INPUT": stations, "DEPTH": [raster(tmp_path / "d.tif", [0])]}
    (before,) = run("assess", **given).rows()
    result = run("assess", MODEL=tmp_path / "Netz Süd.json", REPORT=tmp_path / "r.html", **given)
    (after,) = result.rows()
    assert (before["health"], after["health"]) == pytest.approx((0.823810, 0.5), abs=1e-6)
    # The residents' share of the two weights, by the power method on the edited matrix.
    matrix = [[1, 1 / 3, 1 / 5, 3, 1 / 7], [3, 1, 1 / 3, 5, 1 / 7], [5, 3, 1, 7, 3]]
    matrix += [[1 / 3, 1 / 5, 1 / 7, 1, 1 / 9], [7, 7, 1 / 3, 9, 1]]
    vector = np.linalg.matrix_power(matrix, 60).sum(axis=1)
    assert before["crit"] == pytest.approx(0.2498 / (0.2498 + 0.5375), abs=1e-4)
    assert after["crit"] == pytest.approx(vector[2] / (vector[2] + vector[4]))
    assert "Netz Süd (" in result.report


def test_a_rule_is_built_from_drop_downs_and_checked(editor):
    page = show(editor, editor.rules)
    assert entries(page.findings) == [
        "Every case that was tried has a rule, and no two rules contradict."
    ]
    page.rules.setCurrentRow(1)
    click(page.remove_button)
    assert entries(page.findings) == ["No rule covers: condition = poor"]
    click(page.add_button)
    choose(page.builder.lines[0].term, "poor")
    click(page.builder.more)
    line = page.builder.lines[1]
    for box, text in ((line.joint, "or"), (line.variable, "material"), (line.verb, "is not")):
        choose(box, text)
    assert page.text.text() == "IF condition IS poor OR material IS NOT good THEN health IS low"
    assert entries(page.findings)[0].startswith(
        "Rules 1 and 8 contradict each other, as for: condition = very poor"
    )
    click(line.remove)
    assert page.text.text() == "IF condition IS poor THEN health IS low"


def test_a_rule_as_text_may_nest_and_a_faulty_one_is_kept_for_correcting(editor):
    page = show(editor, editor.rules)
    for text, refused in (
        ("IF ageing IS olde", True),
        ("IF NOT (ageing IS old AND material IS good)", False),
    ):
        page.text.selectAll()
        QTest.keyClicks(page.text, f"{text} THEN health IS low\r")
        assert page.text.text().startswith(text)
        assert ("olde" in complaint(editor)) == refused != editor.draft.modified
    assert not page.builder.lines[0].term.isVisible()


def test_variables_and_terms_are_renamed_and_removed_with_their_rules(editor, answers):
    page = show(editor, editor.variables)
    enter(page.terms.view, 2, 0, "in need of work")
    enter(page.variables.view, 0, 0, "state")
    health = editor.draft.model.health
    assert str(health.rules[1]) == "IF state IS in_need_of_work THEN health IS high"
    assert health.variables[0].terms[2].labels == ("schlecht", "poor")
    assert "material IS poor" in str(health.rules[4])

    page.variables.select(2)
    answers.extend([Answer.No, Answer.Yes])
    click(page.variables.remove_button)
    assert editor.draft.model.health == health
    click(page.variables.remove_button)
    assert "Four rules use this, and are removed with it" in answers.asked[-1]
    assert editor.draft.model.health.rules == health.rules[:4]
    page.variables.select(0)
    click(page.variables.remove_button)
    assert "Every rule uses this" in complaint(editor)


def test_a_new_variable_with_its_own_range_terms_and_spellings(editor):
    page = show(editor, editor.variables)
    click(page.variables.add_button)
    enter(page.variables.view, 3, 0, "age")
    enter(page.variables.view, 3, 2, "80")
    click(page.terms.add_button)
    enter(page.terms.view, 2, 0, "middling")
    enter(page.terms.view, 2, 6, "mittel; so lala")
    enter(page.terms.view, 2, 1, "20,5")
    age = editor.draft.model.health.variables[3]
    assert (age.name, age.range, age.terms[0].shape) == ("age", (0, 80), (0, 0, 24, 56))
    assert (age.terms[2].shape, age.terms[2].labels) == ((20.5, 36, 44, 56), ("mittel", "so lala"))
    assert "No rule uses age." in entries(show(editor, editor.rules).findings)


@pytest.mark.parametrize(
    ("column", "text", "reason"),
    [
        (1, "0.9", "rising order"),
        (1, "<b>x", "&lt;b&gt;x” is not a number"),
        (0, "good", "used twice"),
        (0, "and", "keyword"),
    ],
)
def test_an_invalid_edit_is_refused_with_its_reason(editor, column, text, reason):
    enter(show(editor, editor.variables).terms.view, 0, column, text)
    assert reason in complaint(editor)
    assert editor.draft.model == default_model()


def test_a_corner_is_dragged_and_undone_in_one_step(editor):
    page = show(editor, editor.variables)
    QTest.mousePress(page.plot, LEFT, pos=page.plot.corner(2, 0).toPoint())
    for x in (0.5, 0.9, 0.52):
        move = QMouseEvent(
            QEvent.Type.MouseMove,
            QPointF(page.plot.point(x, 0)),
            LEFT,
            LEFT,
            Qt.KeyboardModifier.NoModifier,
        )
        QApplication.sendEvent(page.plot, move)
        assert editor.draft.model.health.variables[0].terms[2].shape[0] == min(x, 0.55)
    QTest.mouseRelease(page.plot, LEFT)
    assert (page.terms.current, page.terms.table.index(2, 1).data()) == (2, "0.52")
    editor.commands["undo"].trigger()
    assert editor.draft.model == default_model()
    editor.commands["redo"].trigger()
    assert page.terms.table.index(2, 1).data() == "0.52"


def test_a_gap_between_terms_is_found(editor):
    enter(show(editor, editor.variables).terms.view, 1, 4, "0.45")
    enter(editor.variables.terms.view, 2, 1, "0.5")
    assert entries(show(editor, editor.rules).findings) == [
        "No rule covers: condition = 0.45 to 0.5"
    ]


def test_trying_a_station_out(editor):
    page = show(editor, editor.tryout)
    for name, value in {"condition": 0.2, "ageing": 0.8, "material": 0.3}.items():
        page.values[name].setValue(value)
    assert page.result.text() == "Health index: 0.342"
    assert sorted(re.search(r"(\d)\. If", text)[1] for text in entries(page.fired)) == list("3478")
    choose(page.labels["condition"], "very poor")
    assert (page.result.text(), len(entries(page.fired))) == ("Health index: 0.824", 1)


def test_the_least_consistent_judgement_is_marked_and_mended(editor):
    page = show(editor, editor.weights)
    assert page.ratio.text() == "Consistency ratio 0.064: acceptable."
    enter(page.matrix, 3, 4, "9")
    assert "too high" in page.ratio.text()
    cells = [(i, j) for i in range(5) for j in range(5)]
    assert [c for c in cells if page.matrix.item(*c).data(Qt.ItemDataRole.BackgroundRole)] == [
        (3, 4),
        (4, 3),
    ]
    assert page.accept_button.text() == "Use 1/9"
    click(page.accept_button)
    assert editor.draft.model == default_model()
    enter(page.matrix, 0, 1, "01.03.2026")
    assert (page.matrix.item(0, 1).text(), "is a date" in complaint(editor)) == ("1/3", True)


def test_criteria_experts_paste_and_import(editor, tmp_path):
    criteria = show(editor, editor.criteria).criteria
    for _ in range(4):
        click(criteria.remove_button)
    click(criteria.add_button)
    enter(criteria.view, 1, 0, "schools")
    page = show(editor, editor.weights)
    QApplication.clipboard().setText("1\t2\r\n0,5\t1\r\n")
    QTest.keyClick(page.matrix, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    click(page.experts.add_button)
    enter(page.experts.view, 1, 0, "Betrieb")
    (tmp_path / "b.csv").write_text(
        ";Schools;Infrastruktur\nSchools;1;1/8\nInfrastruktur;;1", "utf-16"
    )
    page.import_file(tmp_path / "b.csv")
    assert page.bars.names == ["facilities", "schools"]
    assert page.bars.series == {
        "This expert": pytest.approx([8 / 9, 1 / 9]),
        "All together": pytest.approx([0.8, 0.2]),
    }


def test_score_limits_from_a_layer(editor):
    QgsProject.instance().addMapLayer(layer(Einwohner=["0", "30", "60", "90"]))
    page = show(editor, editor.criteria)
    click(page.quantiles_button)
    assert editor.draft.model.criticality.criteria[2].limits == (30, 60)
    assert "power, node, businesses, facilities" in complaint(editor)


def test_damage_curve_thresholds_weights_and_limits(editor):
    page = show(editor, editor.exposure)
    page.parameters["b"].setValue(2)
    assert page.plot.lines[0].y[-1] == pytest.approx(1 / (1 + 4**-2))
    enter(page.types.view, 0, 1, "0,18")
    choose(page.kind, "Table of points")
    enter(page.points.view, 2, 1, "0.2")
    assert "falls from 0.5 to 0.2 in row 3" in complaint(editor)
    choose(page.kind, "Smooth curve with velocity")
    editor.index.weights[0].setValue(0.8)
    editor.index.limits[0].setValue(0.6)
    editor.index.limits[2].setValue(0.9)
    model = editor.draft.model
    assert (model.exposure.curve.b, model.exposure.station_types[0].threshold_m) == (2, 0.18)
    assert (model.risk.weights, model.risk.class_limits) == ((0.8, 0.1, 0.1), (0.25, 0.5, 0.9))
    assert editor.index.limits[0].value() == 0.25
    editor.commands["reset"].trigger()
    assert editor.draft.model == default_model()
    editor.commands["undo"].trigger()
    assert editor.draft.model == model


def test_edits_are_not_lost_unasked_even_while_being_typed(editor, answers, tmp_path):
    start_typing(editor.exposure.types.view, 0, 1, "0.2")
    answers.append(Answer.Cancel)
    assert not editor.close()
    answers.append(Answer.Cancel)
    assert not editor.exit_blocker.allowExit()
    answers.extend([Answer.Save, tmp_path / "m.json"])
    assert editor.close()
    assert load_model(tmp_path / "m.json").exposure.station_types[0].threshold_m == 0.2

    editor.show()
    editor.exposure.default.setValue(1)
    (tmp_path / "bad.json").write_text("{}")
    answers.extend([Answer.Discard, tmp_path / "bad.json", Answer.Ok])
    editor.commands["open"].trigger()
    assert "cannot be used" in answers.asked[-1]
    assert editor.exposure.default.value() == 1
    answers.extend([Answer.Discard, tmp_path / "m.json"])
    editor.commands["open"].trigger()
    assert editor.exposure.default.value() == 0.3


def test_every_text_of_the_editor_goes_through_the_translation(desktop):
    i18n.use_language("en", lambda text: f"«{text}»")
    try:
        window = ModelEditor(desktop)
    finally:
        i18n.use_language()
    texts = [widget.text() for widget in window.tabs.findChildren((QLabel, QAbstractButton))]
    texts += [box.itemText(n) for box in window.findChildren(QComboBox) for n in range(box.count())]
    texts += [window.tabs.tabText(n) for n in range(window.tabs.count())]
    texts += [action.text() for action in window.commands.values()]
    assert len(texts) > 100
    assert [text for text in texts if text and "«" not in text] == []


@pytest.mark.usefixtures("german")
def test_it_fits_a_small_screen_in_german(desktop):
    window = ModelEditor(desktop)
    assert window.tabs.tabText(window.tabs.indexOf(window.rules)) == "Regeln"
    size = window.minimumSizeHint()
    assert 0 < size.width() <= 1000
    assert 0 < size.height() <= 640


def test_terms_run_from_blue_to_red_and_none_is_green(editor):
    for page in range(editor.tabs.count()):
        editor.tabs.setCurrentIndex(page)
        QApplication.processEvents()
    colours = {
        line.name: plot.colour_of(position)
        for plot in editor.findChildren(Plot)
        for position, line in enumerate(plot.lines)
        if line.filled
    }
    assert [name for name, own in colours.items() if 70 < own.hslHue() < 170] == []
    for name in ("very good", "good", "low"):
        assert colours[name].blue() > colours[name].red() + 80
    for name in ("poor", "very poor", "high"):
        assert colours[name].red() > colours[name].blue() + 80
