"""Prepares QGIS's own dialog whenever it opens for one of the plugin's algorithms."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingAlgorithm, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication

if TYPE_CHECKING:
    from .dialogs.prefill import KnownLayers


class AlgorithmDialogs(QObject):
    """It builds no dialog itself, since QGIS's classes for that are no stable interface."""

    _opened = pyqtSignal(object)

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface
        self.known_layers: Callable[[], KnownLayers] = dict
        """Asked at each opening. What it gives goes before any guess."""
        self._opened.connect(self._make_room, Qt.ConnectionType.QueuedConnection)

    def prepare(self, algorithm: QgsProcessingAlgorithm) -> None:
        """Call it just before QGIS builds the dialog, which is there by the next event."""
        from .dialogs.prefill import prefill  # Only now, to keep the start of QGIS quick.

        prefill(algorithm, QgsProject.instance(), self._iface.activeLayer(), self.known_layers())
        self._opened.emit(algorithm)

    def _make_room(self, algorithm: QgsProcessingAlgorithm) -> None:
        from .dialogs.width import widen

        for window in QApplication.topLevelWidgets():
            shows_one = window.inherits("QgsProcessingAlgorithmDialogBase") and window.isVisible()
            if shows_one and window.algorithm() is algorithm:
                widen(window, algorithm)
