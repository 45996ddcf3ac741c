import pytest
from qgis.gui import QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaObject, QTimer
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit, QMessageBox

from gridrisk.ui.desktop import Desktop
from gridrisk.ui.editor.window import ModelEditor
from gridrisk.ui.menu import Menu
from gridrisk.ui.study.dock import StudyDock


@pytest.fixture
def desktop(qgis_iface, qgis_new_project, monkeypatch):
    """With a real message bar, which the stand-in interface of pytest-qgis lacks."""
    bar = QgsMessageBar(qgis_iface.mainWindow())
    monkeypatch.setattr(qgis_iface, "messageBar", lambda: bar)
    made = Desktop(qgis_iface)
    yield made
    made.clear()


@pytest.fixture
def menu(desktop, plugin, monkeypatch):
    monkeypatch.setattr(desktop.iface, "browserModel", lambda: None, raising=False)
    made = Menu(desktop.iface, plugin.provider)
    yield made
    made.remove()


@pytest.fixture
def editor(desktop, qtbot):
    window = ModelEditor(desktop)
    with qtbot.waitActive(window):
        window.show()
        window.activateWindow()
    yield window
    window.hide()
    window.deleteLater()


@pytest.fixture
def answers():
    """Append what to answer to the next modal dialogs: a button, or a file's path."""

    class Queue(list):
        asked = ()

    def answer():
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QMessageBox):
            queue.asked += (dialog.text(),)
            dialog.button(queue.pop(0)).click() if queue else dialog.done(0)
        elif isinstance(dialog, QFileDialog):
            dialog.findChild(QLineEdit).setText(str(queue.pop(0)))
            QMetaObject.invokeMethod(dialog, "accept")

    queue, timer = Queue(), QTimer()
    timer.timeout.connect(answer)
    timer.start(10)
    yield queue
    timer.stop()
    assert not queue, "an expected dialog did not come"


@pytest.fixture
def settle(qtbot):
    """Waits until a study's session has done all its work."""
    return lambda session: qtbot.waitUntil(lambda: not session.is_busy, timeout=120_000)


@pytest.fixture
def dock(desktop):
    made = StudyDock(desktop)
    made.resize(420, 640)
    made.show()
    yield made
    made.shut_down()
    sip.delete(made)
