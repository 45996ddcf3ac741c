"""`gridrisk:setup`"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
)

from ....core.i18n import listing, tr
from ....core.optional import PACKAGES
from ...framework import parameters as p
from ...framework.base import Algorithm
from ...framework.run import Run
from ...packages import folder

WANTED, WHEELS, INSTALLED, FOLDER = "PACKAGES", "WHEELS", "INSTALLED", "FOLDER"


class SetupAlgorithm(Algorithm):
    ID, GROUP = "setup", "tools"

    def displayName(self) -> str:
        return tr("Install missing packages")

    def description(self) -> list[str]:
        return [
            tr("Installs the Python packages that GridRisk needs and QGIS lacks."),
            tr(
                "It downloads scikit-fuzzy, libpysal and esda with what they need, about 70 MB, "
                "into a folder in your QGIS profile. It needs no administrator rights and no "
                "restart, and changes nothing that came with QGIS. If anything fails, nothing is "
                "installed."
            ),
            tr("Run it once, and again when GridRisk asks for it after an update of QGIS."),
        ]

    def inputs(self) -> list[p.Parameter]:
        names = [package.name for package in PACKAGES]
        wanted = QgsProcessingParameterEnum(
            WANTED, tr("Packages"), names, allowMultiple=True, defaultValue=[0, 1, 2]
        )
        wheels = QgsProcessingParameterFile(
            WHEELS,
            tr("Folder of wheel files"),
            QgsProcessingParameterFile.Behavior.Folder,
            optional=True,
        )
        return [
            p.advanced(p.helped(wanted, tr("The flood assessment needs only scikit-fuzzy."))),
            p.advanced(
                p.helped(wheels, tr("For a computer without internet: install from this folder."))
            ),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputString(INSTALLED, tr("Installed packages")),
            QgsProcessingOutputString(FOLDER, tr("Folder")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...packages.install import install  # Slow to import, and seldom needed.

        wanted = [PACKAGES[i] for i in self.parameterAsEnums(run.parameters, WANTED, run.context)]
        wheels = self.parameterAsFile(run.parameters, WHEELS, run.context)
        installed = []
        if missing := folder.missing(wanted):
            log = run.feedback.pushConsoleInfo
            installed = install(missing, Path(wheels) if wheels else None, log, run.progress)
            run.feedback.pushInfo(tr("Installed: {packages}.", packages=listing(installed, 100)))
        else:
            run.feedback.pushInfo(tr("Nothing is missing."))
        return {INSTALLED: ", ".join(installed), FOLDER: str(folder.location())}
