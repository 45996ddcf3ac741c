"""`gridrisk:setup`"""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
)

from ....core.errors import GridRiskError
from ....core.i18n import listing, tr
from ....core.optional import (
    ESDA,
    LIBPYSAL,
    MATPLOTLIB,
    OPENPYXL,
    PACKAGES,
    SCIKIT_FUZZY,
    SCIPY,
    Package,
    lacking_text,
    unusable,
)
from ...framework import parameters as p
from ...framework.base import Algorithm
from ...packages import folder

if TYPE_CHECKING:
    from ...framework.run import Run

WANTED, WHEELS, INSTALLED, FOLDER = "PACKAGES", "WHEELS", "INSTALLED", "FOLDER"
# Saved calls and models hold this choice to mean "all that is usually needed", so it stays the
# default, and brings the packages that most installations of QGIS include.
_DEFAULT = (SCIKIT_FUZZY, LIBPYSAL, ESDA)
_WITH_DEFAULT = (SCIPY, MATPLOTLIB, OPENPYXL)


class SetupAlgorithm(Algorithm):
    ID, GROUP = "setup", "tools"

    def displayName(self) -> str:
        return tr("Install missing packages")

    def description(self) -> list[str]:
        return [
            tr("Installs the Python packages that GridRisk needs and QGIS lacks."),
            tr(
                "It tries each package, and downloads those that are missing or do not work, in "
                "tested versions, into a folder in your QGIS profile. It needs no administrator "
                "rights and no restart, and changes no file that came with QGIS. A download that "
                "fails leaves nothing behind."
            ),
            tr("Run it once, and again when GridRisk asks for it after an update of QGIS."),
        ]

    def inputs(self) -> list[p.Parameter]:
        names = [package.name for package in PACKAGES]
        default = [PACKAGES.index(package) for package in _DEFAULT]
        wanted = QgsProcessingParameterEnum(
            WANTED, tr("Packages"), names, allowMultiple=True, defaultValue=default
        )
        wheels = QgsProcessingParameterFile(
            WHEELS,
            tr("Folder of wheel files"),
            QgsProcessingParameterFile.Behavior.Folder,
            optional=True,
        )
        choice = tr(
            "With the first three chosen, scipy, matplotlib and openpyxl are installed too if QGIS "
            "lacks them. The flood assessment can do without libpysal and esda."
        )
        return [
            p.advanced(p.helped(wanted, choice)),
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

        run.heed(WANTED)
        wanted = {PACKAGES[i] for i in self.parameterAsEnums(run.parameters, WANTED, run.context)}
        if wanted.issuperset(_DEFAULT):
            wanted.update(_WITH_DEFAULT)
        wheels = run.path(WHEELS)
        log = run.feedback.pushConsoleInfo
        installed: list[str] = []
        mended: set[Package] = set()
        looking = run.progress.part(0, 0.1)
        # Whether a package works shows only once those that it needs do, so look again.
        while lacking := looking.wait_for(partial(unusable, wanted)):
            if mended.intersection(lacking):
                raise GridRiskError(tr("The packages are installed. Restart QGIS to use them."))
            run.feedback.pushInfo(lacking_text(package.name for package in lacking))
            new = install(
                lacking, Path(wheels) if wheels else None, log, run.progress.part(0.1, 0.9)
            )
            run.feedback.pushInfo(tr("Installed: {packages}.", packages=listing(new, 100)))
            installed.extend(new)
            mended.update(lacking)
            looking = run.progress.part(0.9, 1)
        if not mended:
            run.feedback.pushInfo(tr("Nothing is missing."))
        return {INSTALLED: ", ".join(installed), FOLDER: str(folder.location())}
