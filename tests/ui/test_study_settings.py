"""The folded parts of the Data page, and what the panel says of layers and parameters."""

import re
from dataclasses import replace

import pytest
from qgis.core import QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QDialogButtonBox, QWidget
from small_study import MILL, small_study, with_grid, with_plan

from gridrisk.core.grid.settings import Damage, FlowSettings, GridSettings, LimitMode
from gridrisk.core.study.study import MeasureRow, TableSource
from gridrisk.core.study.study_file import load_study
from gridrisk.ui.study.measures_dialog import MeasuresDialog
from gridrisk.ui.study.panel_words import _controls, for_the_panel


@pytest.fixture
def study(tmp_path):
    return small_study(tmp_path)


def saved_and_read(dock, folder):
    dock.session.save_as(folder / "study.json")
    return load_study(folder / "study.json")


def test_the_grids_settings_the_buffer_and_the_time_step_reach_the_file(dock, study, tmp_path):
    dock.session.edit(study)
    assert dock.data.grid.isHidden()
    dock.session.edit(with_grid(study, tmp_path))
    form = dock.data.grid
    typed = {"snap_m": 2.5, "bay_m": 0, "manual_minutes": 60, "remote_minutes": 1, "voltage_kv": 20}
    of_flow = {"min_voltage_pu": 0.9, "loading_percent": 120}
    for name, value in {**typed, **of_flow}.items():
        form.boxes[name].setValue(value)
    form.damage.activated.emit(1)
    form.limits.activated.emit(2)
    dock.data.model.buffer.setValue(3)
    dock.data.scenarios.rows[1].step.setValue(15)
    read = saved_and_read(dock, tmp_path)
    assert (read.grid.settings, read.grid.flow) == (GridSettings(**typed), FlowSettings(**of_flow))
    assert (read.grid.damage, read.grid.limit_mode) == (Damage.SWITCHABLE, LimitMode.OFF)
    assert (read.assessment.buffer_m, read.scenarios[1].maps.step_minutes) == (3, 15)
    form.boxes["voltage_kv"].clear()
    assert dock.session.study.grid.settings.voltage_kv is None


def test_a_logo_must_be_a_picture(dock, study, tmp_path, answers):
    dock.session.edit(study)
    answers.append(study.stations.source)
    dock.data.title.logo.click()
    assert "is no picture" in dock.desktop.iface.messageBar().currentItem().text()
    QImage(4, 4, QImage.Format.Format_RGB32).save(logo := str(tmp_path / "logo.png"))
    answers.append(logo)
    dock.data.title.logo.click()
    assert saved_and_read(dock, tmp_path).logo == logo
    dock.data.title.no_logo.click()
    assert dock.session.study == study


def measures_dialog(dock):
    dock.data.costs.measures.click()
    (dialog,) = (own for own in dock.findChildren(MeasuresDialog) if own.isVisible())
    return dialog, dialog.buttons.button(QDialogButtonBox.StandardButton.Ok)


def test_the_illustrative_measures_stay_so_until_one_is_changed(dock, study):
    dock.session.edit(study)
    measures_dialog(dock)[1].click()
    assert dock.session.study == study
    dialog, ok = measures_dialog(dock)
    dialog.rows[0].height.setValue(70)
    ok.click()
    assert "Row 1 no longer does what its name “raise by 50 cm” says" in dialog.problem.text()
    dialog.rows[0].height.setValue(50)
    dialog.rows[0].cost.setValue(12_000)
    ok.click()
    first, _, for_towers, *_ = dock.session.study.plan.measures
    assert first == MeasureRow("raise_50", "raise", 50, 12_000)
    assert for_towers == MeasureRow("raise_50", "raise", 50, None, "tower")


def test_an_own_measure_is_checked_and_then_planned(dock, study, settle, tmp_path):
    dock.session.edit(with_plan(study, 100))
    dock.session.run()
    dialog, ok = measures_dialog(dock)
    dialog.table.cellWidget(1, 5).click()
    dialog.add.click()
    ok.click()
    assert "needs a name" in dialog.problem.text()
    dialog.rows[1].name.setText("Sandsäcke")
    dialog.rows[1].kind.setCurrentIndex(1)
    dialog.rows[1].cost.setValue(100)
    ok.click()
    settle(dock.session)
    assert saved_and_read(dock, tmp_path).plan.measures == (
        MeasureRow("plinth", "raise", 50, 9000),
        MeasureRow("Sandsäcke", "seal", 50, 100),
    )
    assert dock.session.results.plan.stations["measure"][MILL] == "Sandsäcke"


def test_the_measures_may_come_from_a_file(dock, study, settle, tmp_path, answers):
    (path := tmp_path / "own.csv").write_text("measure;kind;height_cm;cost\nwall;seal;60;500\n")
    dock.session.edit(replace(study, plan=replace(with_plan(study, 500).plan, measures=None)))
    dock.session.run()
    answers.append(path)
    dock.data.costs.measure_file.browse.click()
    settle(dock.session)
    assert dock.session.results.plan.stations["measure"][MILL] == "wall"


def test_a_later_filter_and_unsaved_edits_are_pointed_out(dock, study, tmp_path):
    path = str(tmp_path / "grid.gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    layers = {}
    for name in ("Mine", "Other"):
        options.layerName = name
        given = QgsVectorLayer(study.stations.source)
        QgsVectorFileWriter.writeAsVectorFormatV3(given, path, given.transformContext(), options)
        options.actionOnExistingFile = QgsVectorFileWriter.CreateOrOverwriteLayer
        layers[name] = QgsVectorLayer(f"{path}|layername={name}", name)
    QgsProject.instance().addMapLayers(list(layers.values()))
    dock.session.edit(replace(study, stations=TableSource(f"{path}|layername=Mine")))
    notice, mine = dock.layer_notice, layers["Mine"]
    layers["Other"].setSubsetString("customers > 9")
    assert notice.isHidden()
    mine.setSubsetString("customers > 9")
    assert notice.text.text() == "The study ignores the filter of “Mine”, and reads all features."
    mine.setSubsetString("")
    for end in (mine.rollBack, mine.commitChanges):
        mine.startEditing()
        assert notice.isHidden()
        mine.deleteFeature(1)
        assert notice.isVisible() and "edits in “Mine” until they are saved" in notice.text.text()
        end()
        assert notice.isHidden()
    mine.setSubsetString("customers > 9")
    QgsProject.instance().removeMapLayer(mine)
    assert notice.isHidden()


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ("Set “Extra buffer” (BUFFER).", "Set “Extra buffer” (Data > Model and assumptions)."),
        ("Lower it (SNAP).", "Lower it (Data > Grid > Snapping tolerance (m))."),
        (
            "Choose both (X_FIELD, Y_FIELD) under the advanced parameters.",
            "Choose both (Data > Fields).",
        ),
        ("Name it in depth_variable.", "Name it in “Variable of the depth”."),
        ("Field “BUFFER” of C:/BUFFER/a.tif (UW).", "Field “BUFFER” of C:/BUFFER/a.tif (UW)."),
    ],
)
def test_a_message_names_the_panels_controls(message, expected):
    assert for_the_panel(message) == expected


def test_each_control_that_a_message_names_is_in_the_panel(dock, study, settle, tmp_path):
    (path := tmp_path / "list.csv").write_text("name;k;q\nA;1;2\n")
    dock.session.edit(replace(with_grid(study, tmp_path), stations=TableSource(str(path))))
    settle(dock.session)
    widgets = dock.data.findChildren(QWidget)
    names = {own.accessibleName() for own in widgets} | {"Depth", "Velocity"}
    assert {label for label, _ in _controls().values()} <= names, (
        dock.data.tables["stations"].understood.label.text(),
        dock.desktop.iface.messageBar().items(),
    )
    said = dock.data.tables["stations"].understood.label.text()
    assert "Choose both (Data &gt; Fields)" in said and not re.search("_FIELD|advanced", said)
