"""`gridrisk:study`"""

from __future__ import annotations

from dataclasses import replace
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
EARLIER = "EARLIER"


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
        files = f"{tr('Studies')} (*.json *.JSON)"
        study = QgsProcessingParameterFile(STUDY, tr("Study"), fileFilter=files)
        earlier = QgsProcessingParameterFile(
            EARLIER, tr("Earlier study to compare with"), optional=True, fileFilter=files
        )
        comparison = tr(
            "It is run too, so its files must still be there. The layer “changes” then says which "
            "stations are new, gone, better or worse, and what made the difference."
        )
        folder = QgsProcessingParameterFolderDestination(p.OUTPUT, tr("Folder for the results"))
        return [
            p.helped(study, tr("“Create sample data” writes one to begin with.")),
            p.helped(earlier, comparison),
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
        from ....core.study.comparison import compare
        from ....core.study.evaluator import Evaluator
        from ....core.study.study_file import load_study
        from ...framework.study_delivery import deliver_study
        from ...inputs.study_files import StudyFiles
        from ...outputs.reports import study as reports

        part = run.progress.part
        path = Path(run.path(STUDY)).absolute()
        folder = Path(self.parameterAsString(run.parameters, p.OUTPUT, run.context)).absolute()
        files = StudyFiles(run.context.transformContext())
        study = load_study(path)
        earlier = load_study(run.path(EARLIER)) if run.path(EARLIER) else None
        results = Evaluator(files).results(study, part(0, 0.6))
        run.log(results.remarks)
        if earlier is not None:
            before = Evaluator(files).results(
                replace(earlier, grid=None, plan=None), part(0.6, 0.7)
            )
            comparison = compare(before, results)
            run.log(comparison.remarks)
            results = replace(results, changes=comparison.stations)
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
