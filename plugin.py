"""Wires the plugin into QGIS."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from .processing_provider import language
from .processing_provider.packages import folder
from .processing_provider.provider import GridRiskProvider

if TYPE_CHECKING:
    from qgis.gui import QgisInterface


class GridRiskPlugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self.iface = iface
        self.provider: GridRiskProvider | None = None
        language.follow_qgis()

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = GridRiskProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        folder.deactivate()
