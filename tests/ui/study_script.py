"""Runs inside the real QGIS desktop: a planner's first study, or with a project, the next day."""

import os
import sys
from pathlib import Path

import qgis.utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QMetaObject, QMimeData, QPoint, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QTableView

sys.path.append(os.environ["GRIDRISK_SCRIPTS"])
from desktop_player import play, seen

FOLDER = Path(os.environ["GRIDRISK_FOLDER"])
LEFT = Qt.MouseButton.LeftButton
iface = qgis.utils.iface
seen["actions"] = []


def click(widget):
    assert widget.isVisible() and widget.isEnabled()
    seen["actions"].append("click")
    QTest.mouseClick(widget, LEFT)


def type_into(widget, text):
    seen["actions"].append("type")
    widget.selectAll()
    QTest.keyClicks(widget, text)
    QTest.keyClick(widget, Qt.Key.Key_Return)


def drop_on(widget, paths):
    seen["actions"].append("drop")
    mime = QMimeData()
    mime.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    for kind in (QDragEnterEvent, QDropEvent):
        keys = Qt.KeyboardModifier.NoModifier
        QApplication.sendEvent(
            widget, kind(QPoint(9, 9), Qt.DropAction.CopyAction, mime, LEFT, keys)
        )


def save_project(path):
    def answer():
        if (dialog := QApplication.activeModalWidget()) is None:
            QTimer.singleShot(100, answer)
            return
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        QMetaObject.invokeMethod(dialog, "accept")

    QTimer.singleShot(0, answer)
    iface.actionSaveProject().trigger()


def settled(dock):
    yield
    while dock.session.is_busy or iface.mapCanvas().isDrawing():
        yield


def state(dock):
    table = dock.pages["results"].findChild(QTableView)
    rows = table.model()
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    stations = nodes[0].layer()
    iface.mainWindow().grab().save(str(Path(os.environ["GRIDRISK_SEEN"]).with_name("study.png")))
    return {
        "shows list": table.isVisible(),
        "list": [
            [rows.index(row, column).data() for column in range(rows.columnCount())]
            for row in range(rows.rowCount())
        ],
        "status": dock.status.text.text(),
        "layers": [[node.name(), node.isVisible()] for node in nodes],
        "stations": [
            [own["state_1"], own["depth_1"] or 0, own["hw_used"]] for own in stations.getFeatures()
        ],
        "folders": sorted({Path(own).parent.name for own in dock.session.study.sources}),
    }


def first_day(menu):
    click(iface.pluginToolBar().widgetForAction(menu.actions["study"]))
    yield
    dock = menu.panel.dock
    drop_on(dock.data.viewport(), sorted(FOLDER.iterdir()))
    yield from settled(dock)
    seen["understood"] = dock.data.scenarios.rows[0].understood.label.text()
    click(dock.status.run)
    yield from settled(dock)
    seen["first list"] = {**state(dock), "actions": list(seen["actions"])}

    click(dock.toolbar.widgetForAction(dock.commands["editor"]))
    type_into(dock.editor.exposure.default, "0,5")
    dock.editor.close()
    yield from settled(dock)
    save_project(FOLDER / "Haag.qgz")
    seen["saved"] = state(dock)


def next_day(menu):
    while menu.panel.dock is None:
        yield
    dock = menu.panel.dock
    yield from settled(dock)
    yield
    seen["reopened"] = state(dock)
    dock.open_editor()
    seen["threshold in the editor"] = dock.editor.exposure.default.value()


def steps():
    iface.mainWindow().setGeometry(0, 0, 1366, 768)
    yield
    day = next_day if (FOLDER / "Haag.qgz").exists() else first_day
    yield from day(qgis.utils.plugins["gridrisk"].menu)


play(steps())
