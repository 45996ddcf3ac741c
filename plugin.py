"""Wires the plugin into QGIS."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

from qgis import utils
from qgis.core import QgsApplication

from .processing_provider import language
from .processing_provider.packages import folder
from .processing_provider.provider import GridRiskProvider

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .ui.menu import Menu


class GridRiskPlugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self.iface = iface
        self.provider: GridRiskProvider | None = None
        self.menu: Menu | None = None
        language.follow_qgis()

    def initProcessing(self) -> None:
        if self.provider is None:
            folder.activate()  # Before anything imports a broken package that has been replaced.
            self.provider = GridRiskProvider()
            self.provider.register()

    def initGui(self) -> None:
        from .ui.menu import Menu  # Not for `qgis_process`, which has no windows.

        self.initProcessing()
        if self.provider is not None:
            self.menu = Menu(self.iface, self.provider)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        folder.deactivate()
        if utils.plugins.get(__package__) is self:
            # QGIS forgets only the modules that were imported by name. A package that stayed would
            # hand its old code to the next version of the plugin.
            for name in [name for name in sys.modules if name.startswith(f"{__package__}.")]:
                del sys.modules[name]
