"""The plugin's menu and toolbar button."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from qgis.core import QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..core.i18n import tr
from ..processing_provider import about
from .algorithm_dialogs import AlgorithmDialogs
from .desktop import Desktop
from .panel_launcher import PanelLauncher
from .sample_tour import try_sample
from .scenario_switch import ScenarioSwitch

if TYPE_CHECKING:
    from ..processing_provider.provider import GridRiskProvider
    from .editor.window import ModelEditor

MENU = "&GridRisk"


class Menu:
    def __init__(self, iface: QgisInterface, provider: GridRiskProvider) -> None:
        self.iface = iface
        self.desktop = Desktop(iface)
        self.editor: ModelEditor | None = None
        self.actions: dict[str, QAction] = {}
        self.dialogs = AlgorithmDialogs(iface)
        self.panel = PanelLauncher(self.desktop)
        self.dialogs.known_layers = self.panel.known_layers
        self._scenario_switch = ScenarioSwitch()
        self._provider = provider
        provider.dialogOpening.connect(self.dialogs.prepare)
        provider.resultLoaded.connect(self.desktop.select)
        provider.packageMissing.connect(self.desktop.offer_setup)
        provider.sampleLoaded.connect(self.desktop.zoom_to)
        self._add("study", tr("Flood study…"), self.panel.show)
        self._add(
            "sample", tr("Try with sample data"), lambda: try_sample(self.desktop, self.panel)
        )
        self._add(
            "assess", tr("Assess flood risk…"), lambda: self.desktop.open_algorithm("assess", {})
        )
        self._add("editor", tr("Model editor…"), self.open_editor)
        self._add(
            "setup",
            tr("Install missing packages…"),
            lambda: self.desktop.open_algorithm("setup", {}),
        )
        self._add("help", tr("Help"), self.desktop.open_help)
        self.actions["study"].setIcon(QIcon(str(about.ICON)))
        self.actions["study"].setToolTip(tr("GridRisk: flood study"))
        iface.addToolBarIcon(self.actions["study"])

    def open_editor(self) -> None:
        from .editor.window import ModelEditor  # Only now, to keep the start of QGIS quick.

        if self.editor is None:
            self.editor = ModelEditor(self.desktop, self.iface.mainWindow())
            self.iface.registerApplicationExitBlocker(self.editor.exit_blocker)
        self.editor.show()
        self.editor.raise_()
        self.editor.activateWindow()

    def remove(self) -> None:
        self.panel.remove()
        self._scenario_switch.stop()
        self._provider.dialogOpening.disconnect(self.dialogs.prepare)
        self._provider.resultLoaded.disconnect(self.desktop.select)
        self._provider.packageMissing.disconnect(self.desktop.offer_setup)
        self._provider.sampleLoaded.disconnect(self.desktop.zoom_to)
        if self.editor is not None:
            self.iface.unregisterApplicationExitBlocker(self.editor.exit_blocker)
            self.editor.close_for_good()
            self.editor = None
        self.desktop.clear()
        _end_idle_threads()
        self.iface.removeToolBarIcon(self.actions["study"])
        for action in self.actions.values():
            self.iface.removePluginMenu(MENU, action)
            action.deleteLater()
        self.actions.clear()

    def _add(self, name: str, text: str, act: Callable[[], object]) -> None:
        action = self.actions[name] = QAction(text, self.iface.mainWindow())
        action.setObjectName(f"gridrisk_{name}")
        action.triggered.connect(lambda: act())
        self.iface.addPluginToMenu(MENU, action)


def _end_idle_threads() -> None:
    """Else QGIS 3.40 can crash if it is closed within half a minute of a task.

    A thread that has opened layers may hold a connection to the authentication database, and closes
    it when it ends. QGIS deletes that database before it ends the threads of its tasks.
    """
    tasks = QgsApplication.taskManager()
    if hasattr(tasks, "threadPool"):  # Older versions use Qt's own pool, and end that in time.
        tasks.threadPool().waitForDone(1000)  # Not longer, as another plugin may be at work.
