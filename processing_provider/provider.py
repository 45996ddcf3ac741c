"""Registers the algorithms with Processing."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import about
from .algorithms import ALGORITHMS


class GridRiskProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "gridrisk"

    def name(self) -> str:
        return "GridRisk"

    def versionInfo(self) -> str:
        return about.version()

    def icon(self) -> QIcon:
        return QIcon(str(about.ICON))

    def svgIconPath(self) -> str:
        return str(about.ICON)

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
