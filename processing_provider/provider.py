"""Registers the algorithms with Processing."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QIcon

from . import about
from .algorithms import ALGORITHMS
from .chain_model import ChainModel


class GridRiskProvider(QgsProcessingProvider):
    packageMissing = pyqtSignal(str)  # noqa: N815
    """An algorithm failed for want of this package."""
    sampleLoaded = pyqtSignal(str)  # noqa: N815
    """The sample town is being added to the project, with its stations under this layer id."""
    resultLoaded = pyqtSignal(str)  # noqa: N815
    """A run's layers are being added to the project, with its main result under this layer id."""
    dialogOpening = pyqtSignal(object)  # noqa: N815
    """QGIS is about to build the dialog for this copy of an algorithm."""

    def __init__(self) -> None:
        super().__init__()
        self.last_inputs: dict[str, dict[str, object]] = {}
        """By algorithm, those inputs of its last run that hold on to no layer."""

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
        # The shipped model finds the algorithms it uses only once the provider is registered.
        if QgsApplication.processingRegistry().providerById(self.id()) is not None:
            for algorithm in ALGORITHMS:
                self.addAlgorithm(algorithm())
            self.addAlgorithm(ChainModel.shipped())

    def register(self) -> None:
        QgsApplication.processingRegistry().addProvider(self)
        self.refreshAlgorithms()
