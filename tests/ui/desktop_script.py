"""Runs inside the real QGIS desktop, and writes what it saw to the file in `GRIDRISK_SEEN`."""

import gc
import json
import os
import sys
import warnings
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDialogButtonBox,
    QDockWidget,
    QGroupBox,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QTableView,
    QToolButton,
)

sys.path.append(os.environ["GRIDRISK_SCRIPTS"])
from desktop_player import play, seen

iface = qgis.utils.iface


def traces():
    gc.collect()
    window = iface.mainWindow()
    return {
        "provider": QgsApplication.processingRegistry().providerById("gridrisk") is not None,
        "modules": any(name.startswith("gridrisk") for name in sys.modules),
        "paths": any("gridrisk" in Path(entry).parts[-4:] for entry in sys.path),
        "actions": sum(a.objectName().startswith("gridrisk") for a in window.findChildren(QAction)),
        "docks": sum("GridRisk" in d.windowTitle() for d in window.findChildren(QDockWidget)),
        "menus": [m.text() for m in iface.pluginMenu().actions() if "GridRisk" in m.text()],
        "windows": sum("GridRisk" in w.windowTitle() for w in QApplication.topLevelWidgets()),
        "messages": sum(item.title() == "GridRisk" for item in iface.messageBar().items()),
        "warning hook": "gridrisk" in type(warnings.showwarning).__module__,
    }


def view(name):
    """What the map shows once QGIS has caught up with the new layers, and where the town is."""
    canvas = iface.mapCanvas()
    yield
    while canvas.isDrawing():
        yield
    (stations,) = QgsProject.instance().mapLayersByName("Ortsnetzstationen")
    seen[name] = [
        [box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()]
        for box in (canvas.extent(), stations.extent())
    ]
    iface.mainWindow().grab().save(str(Path(os.environ["GRIDRISK_SEEN"]).with_name(f"{name}.png")))


def dialogs():
    """Opens each as the toolbox does: how far it and its tables scroll, and where it ends."""
    from processing import createAlgorithmDialog

    seen["dialogs"] = {}
    for algorithm in QgsApplication.processingRegistry().providerById("gridrisk").algorithms():
        dialog = createAlgorithmDialog(algorithm.id())
        dialog.show()
        first_size = dialog.size()
        for group in dialog.findChildren(QGroupBox):
            group.setProperty("collapsed", False)
        yield
        found = seen["dialogs"][algorithm.name()] = {
            "scrolls": dialog.mainWidget().findChild(QScrollArea).horizontalScrollBar().maximum(),
            "edges": [dialog.frameGeometry().left(), dialog.frameGeometry().right()],
        }
        wrappers = dialog.mainWidget().wrappers
        if algorithm.name() == "outage":
            given = [wrappers[name].parameterValue() for name in ("STATIONS", "SOURCES")]
            found["layers"] = [QgsProject.instance().mapLayer(own).name() for own in given]
        for wrapper in wrappers.values():
            if wrapper.parameterDefinition().type() == "matrix":
                wrapper.wrappedWidget().findChild(QToolButton).click()
                yield
                table = next(own for own in dialog.findChildren(QTableView) if own.isVisible())
                found["table scrolls"] = table.horizontalScrollBar().maximum()
        dialog.resize(first_size)  # QGIS would open the next one as wide as this.
        dialog.close()


class Browser(QObject):
    """Stands where the system's browser would, and reads the page that it is given."""

    pages = ()

    @pyqtSlot(QUrl)
    def open(self, url):
        self.pages += (Path(url.toLocalFile()).read_text("utf-8")[:20_000],)


def help_pages(menu):
    """From the menu, the panel, and the button of an algorithm's dialog."""
    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser, "open")
    menu.actions["help"].trigger()
    menu.panel.dock.commands["help"].trigger()
    dialog = menu.desktop.open_algorithm("outage", {})
    dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).click()
    dialog.close()
    QDesktopServices.unsetUrlHandler("file")
    return browser.pages


def study_of_the_tour(dock):
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    return {
        "error": dock.session.error,
        "page": dock.tabs.tabText(dock.tabs.currentIndex()),
        "has plan": dock.session.results.plan is not None,
        "shown": [node.name() for node in nodes if node.isVisible()],
        "width": [dock.width(), iface.mainWindow().width()],
    }


def steps():
    iface.mainWindow().setGeometry(0, 0, 1366, 768)
    menu = qgis.utils.plugins["gridrisk"].menu
    menu.actions["sample"].trigger()
    seen["first message"] = iface.messageBar().currentItem().text()
    if not menu.desktop.busy:
        iface.messageBar().currentItem().findChild(QPushButton).click()
    while menu.desktop.busy or menu.panel.dock.session.is_busy:
        yield
    yield from view("tour")
    seen["tour's study"] = study_of_the_tour(menu.panel.dock)
    seen["layers"] = [node.name() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    seen["help"] = help_pages(menu)
    yield from dialogs()
    menu.actions["editor"].trigger()
    menu.editor.exposure.default.setValue(1)
    dialog = menu.editor.assess()
    paths = [
        line.text() for line in dialog.findChildren(QLineEdit) if line.text().endswith(".json")
    ]
    seen["assess"] = [dialog.algorithm().id(), json.loads(Path(paths[0]).read_text("utf-8"))]
    seen["depths"] = dialog.createProcessingParameters()["DEPTH"]
    menu.editor.commands["undo"].trigger()
    seen["loaded"] = traces()
    dialog.close()
    QgsProject.instance().clear()
    yield
    toolbox = menu.desktop.open_algorithm("sampledata", {})
    toolbox.runButton().click()
    while not toolbox.wasExecuted():
        yield
    yield from view("toolbox")
    study = Path(QgsProject.instance().mapLayersByName("Ortsnetzstationen")[0].source()).with_name(
        "study.json"
    )
    seen["unloaded in mid-run"] = menu.panel.dock.open(str(study))
    yield
    seen["unloaded in mid-run"] &= menu.panel.dock.session.is_busy
    del menu, dialog, toolbox
    qgis.utils.unloadPlugin("gridrisk")
    yield
    seen["unloaded"] = traces()
    qgis.utils.loadPlugin("gridrisk")
    qgis.utils.startPlugin("gridrisk")
    seen["reloaded"] = traces()


play(steps())
