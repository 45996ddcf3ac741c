"""Opens the study's panel when it is first needed, so that QGIS starts without it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMessageBox

from ..processing_provider.about import SCOPE, STUDY_ENTRY
from .desktop import Desktop

if TYPE_CHECKING:
    from .dialogs.prefill import KnownLayers
    from .study.dock import StudyDock

_WIDTH_PX = 420


class PanelLauncher(QObject):
    _project_read = pyqtSignal()

    def __init__(self, desktop: Desktop) -> None:
        super().__init__()
        self._desktop = desktop
        self.dock: StudyDock | None = None
        # No work may start in the background while QGIS is still busy with the project.
        self._project_read.connect(self._follow_project, Qt.ConnectionType.QueuedConnection)
        QgsProject.instance().readProject.connect(self._project_read)

    def show(self) -> StudyDock:
        from .study.dock import StudyDock

        iface = self._desktop.iface
        if self.dock is None:
            self.dock = StudyDock(self._desktop, iface.mainWindow())
            # As a tab, since beneath the toolbox it would have half the height.
            iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock, [], True)
            iface.mainWindow().resizeDocks([self.dock], [_WIDTH_PX], Qt.Orientation.Horizontal)
            self.dock.restore()  # The plugin may have been loaded after the project.
        self.dock.setUserVisible(True)
        return self.dock

    def known_layers(self) -> KnownLayers:
        if self.dock is None or self.dock.session.study is None:
            return {}
        from .study.known_layers import known_layers

        return known_layers(self.dock.session.study, QgsProject.instance())

    def _follow_project(self) -> None:
        if QgsProject.instance().readEntry(SCOPE, STUDY_ENTRY)[0]:
            if self.dock is not None:
                self.dock.restore()
            self.show()

    def remove(self) -> None:
        """The plugin is being unloaded, which cannot be refused."""
        QgsProject.instance().readProject.disconnect(self._project_read)
        if (dock := self.dock) is not None:
            self.dock = None
            dock.may_discard(QMessageBox.StandardButton.NoButton)
            dock.shut_down()
            self._desktop.iface.removeDockWidget(dock)
            dock.deleteLater()
