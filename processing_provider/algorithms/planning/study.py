"""`gridrisk:study`"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputFile,
    QgsProcessingOutputHtml,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
)

from ....core.i18n import tr
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ...framework.run import Run

STUDY, RESULTS, PROJECT, STATIONS = "STUDY", "RESULTS", "PROJECT", "STATIONS"


class StudyAlgorithm(Algorithm):
    ID, GROUP = "study", "planning"

    def displayName(self) -> str:
        return tr("Run a study")

    def description(self) -> list[str]:
        return [
            tr("Runs a saved study from the flood maps to the protection plan."),
            tr(
                "A study holds all inputs once: the stations and the scenarios, and if you have "
                "them the connections, the grid, the costs and a budget. Each step runs if its "
                "inputs are there, with the same figures as the single algorithms, and the log "
                "says what more data would add."
            ),
            tr(
                "The folder gets results.gpkg, whose layer “stations” has the fields of all steps; "
                "the project study.qgz; and report.html. A later run replaces these three."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        study = QgsProcessingParameterFile(
            STUDY, tr("Study"), fileFilter=f"{tr('Studies')} (*.json *.JSON)"
        )
        folder = QgsProcessingParameterFolderDestination(p.OUTPUT, tr("Folder for the results"))
        return [
            p.helped(study, tr("“Create sample data” writes one to begin with.")),
            p.helped(folder, tr("It is made if need be. Other files in it are never touched.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputVectorLayer(STATIONS, tr("Stations")),
            QgsProcessingOutputFile(RESULTS, tr("All result layers")),
            QgsProcessingOutputFile(PROJECT, tr("QGIS project")),
            QgsProcessingOutputHtml(p.REPORT, tr("Report")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.study.evaluator import Evaluator
        from ....core.study.study_file import load_study
        from ...framework.study_delivery import deliver_study
        from ...inputs.study_files import StudyFiles
        from ...outputs.reports import study as reports

        part = run.progress.part
        path = Path(run.path(STUDY)).absolute()
        folder = Path(self.parameterAsString(run.parameters, p.OUTPUT, run.context)).absolute()
        evaluator = Evaluator(StudyFiles(run.context.transformContext()))
        results = evaluator.results(load_study(path), part(0, 0.7))
        run.log(results.remarks)
        for hint in results.hints:
            run.inform(hint)
        written = deliver_study(run, results, path, folder, part(0.7, 1))
        run.feedback.pushInfo(reports.finding(results))
        return {
            p.OUTPUT: str(folder),
            STATIONS: written.stations,
            RESULTS: str(written.results),
            PROJECT: str(written.project),
            p.REPORT: str(written.report),
        }
