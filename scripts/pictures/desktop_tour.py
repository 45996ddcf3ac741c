"""Runs inside the real QGIS desktop: follows the tutorial, and saves a shot at each step."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from pathlib import Path

import qgis.utils
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QDockWidget, QWidget

sys.path.append(os.environ["GRIDRISK_SCRIPTS"])
from desktop_player import play

FOLDER = Path(os.environ["GRIDRISK_FOLDER"])
WANTED = os.environ["GRIDRISK_SHOTS"].split()
# With their widths in pixels.
TABLE_FIELDS = {
    "station_id": 90,
    "name": 120,
    "customers": 90,
    "state": 130,
    "cause": 290,
    "off_h": 180,
}
iface = qgis.utils.iface
window = iface.mainWindow()
menu = qgis.utils.plugins["gridrisk"].menu
Steps = Iterator[None]


def shoot(name: str, widget: QWidget) -> Steps:
    yield from settled()
    widget.grab().save(str(FOLDER / f"{name}.png"))


def settled() -> Steps:
    """Until nothing has been calculated or drawn for a second."""
    quiet_turns = 0
    while quiet_turns < 5:
        dock = menu.panel.dock
        is_busy = menu.desktop.busy or (dock is not None and dock.session.is_busy)
        quiet_turns = 0 if is_busy or iface.mapCanvas().isDrawing() else quiet_turns + 1
        yield


def close_other_panels() -> None:
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")


def missing_packages() -> Steps:
    menu.desktop.offer_setup("scikit-fuzzy", "power-grid-model")
    yield from shoot("install", iface.messageBar())


def panel() -> Steps:
    menu.actions["sample"].trigger()
    yield from settled()
    dock = menu.panel.dock
    iface.messageBar().clearWidgets()
    yield from shoot("results", window)
    dock.session.show_scenario(1)
    dock.pages["results"].table.selectRow(0)
    for page in ("station", "plan", "data"):
        dock.show_page(page)
        yield from shoot(page, dock)
    dock.show_page("emergency")
    dock.session.show_theme("repairs")
    yield from shoot("emergency", window)
    dock.pages["emergency"].calibrate.click()
    yield from shoot("calibration", dock.pages["emergency"].calibration)
    dock.pages["emergency"].calibration.close()
    dock.session.show_theme("risk")
    dock.show_page("results")


def model_editor() -> Steps:
    menu.open_editor()
    editor = menu.editor
    editor.resize(980, 620)
    editor.rules.rules.setCurrentRow(4)  # One with "and" and "or".
    for page in ("exposure", "rules"):
        editor.tabs.setCurrentWidget(getattr(editor, page))
        yield from shoot(page, editor)
    editor.close()


def single_algorithm() -> Steps:
    dialog = menu.desktop.open_algorithm(
        "outage", {"FAILED": '"expo_2" >= 0.5', "OUTAGE_HOURS": 48}
    )
    dialog.resize(dialog.width(), 600)
    yield from shoot("dialog", dialog)
    (study_group, *_) = QgsProject.instance().layerTreeRoot().findGroups()
    close_other_panels()
    has_run = []
    dialog.algorithmFinished.connect(lambda *_: has_run.append(True))
    dialog.runButton().click()
    while not has_run:
        yield
    dialog.close()
    yield from settled()
    for node in study_group.findLayers():
        if isinstance(node.layer(), QgsVectorLayer):
            node.setItemVisibilityChecked(False)
    study_group.setExpanded(False)
    close_other_panels()
    yield from shoot("outage", window)


def attribute_table() -> Steps:
    """Of the last result: the first fields of its input, and those that it has added."""
    layer = iface.activeLayer()
    config = layer.attributeTableConfig()
    for position, column in enumerate(config.columns()):
        config.setColumnHidden(position, column.name not in TABLE_FIELDS)
        config.setColumnWidth(position, TABLE_FIELDS.get(column.name, 0))
    layer.setAttributeTableConfig(config)
    table = iface.showAttributeTable(layer)
    table.resize(980, 330)
    yield from shoot("table", table)
    table.close()


def steps() -> Steps:
    close_other_panels()
    window.setGeometry(0, 0, 1366, 768)
    if "install" in WANTED:
        yield from missing_packages()
    yield from panel()
    yield from model_editor()
    if "dialog" in WANTED:
        yield from single_algorithm()
        yield from attribute_table()


play(steps())
