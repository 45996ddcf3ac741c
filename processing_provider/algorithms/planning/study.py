"""`gridrisk:study`"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputFile,
    QgsProcessingOutputHtml,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
)

from ....core.i18n import tr
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ...framework.run import Run

STUDY, RESULTS, PROJECT, STATIONS = "STUDY", "RESULTS", "PROJECT", "STATIONS"
EARLIER, SURVEY, DOCUMENTS = "EARLIER", "SURVEY", "DOCUMENTS"
PAPER, SHEETS, WORKBOOK, EMERGENCY = "PAPER", "SHEETS", "WORKBOOK", "EMERGENCY"
# The order is that of the choices of `DOCUMENTS`: append only.
_DOCUMENTS = (PAPER, SHEETS, WORKBOOK, p.REPORT, EMERGENCY)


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
                "the board paper, the station sheets, the workbook, the emergency plan and the "
                "full report; and the project study.qgz, with the print layouts. A later run "
                "replaces them."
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
        survey = QgsProcessingParameterFile(SURVEY, tr("Filled-in survey list"), optional=True)
        reading_back = tr(
            "The workbook of an earlier run, with measured thresholds in its survey list. They are "
            "saved in the study's file, as corrections of just those stations."
        )
        titles = [
            tr("Board paper"),
            tr("Station sheets"),
            tr("Workbook"),
            tr("Full report"),
            tr("Emergency plan"),
        ]
        documents = QgsProcessingParameterEnum(
            DOCUMENTS,
            tr("Documents"),
            titles,
            allowMultiple=True,
            defaultValue=list(range(len(titles))),
        )
        folder = QgsProcessingParameterFolderDestination(p.OUTPUT, tr("Folder for the results"))
        return [
            p.helped(study, tr("“Create sample data” writes one to begin with.")),
            p.helped(earlier, comparison),
            p.helped(survey, reading_back),
            p.advanced(p.helped(documents, tr("The station sheets take longest."))),
            p.helped(folder, tr("It is made if need be. Other files in it are never touched.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputVectorLayer(STATIONS, tr("Stations")),
            QgsProcessingOutputFile(RESULTS, tr("All result layers")),
            QgsProcessingOutputFile(PROJECT, tr("QGIS project")),
            QgsProcessingOutputFile(PAPER, tr("Board paper")),
            QgsProcessingOutputFile(SHEETS, tr("Station sheets")),
            QgsProcessingOutputFile(WORKBOOK, tr("Workbook")),
            QgsProcessingOutputFile(EMERGENCY, tr("Emergency plan")),
            QgsProcessingOutputHtml(p.REPORT, tr("Report")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.study.comparison import compared
        from ....core.study.evaluator import Evaluator
        from ....core.study.study_file import load_study, save_study
        from ...framework.study_delivery import deliver_study
        from ...framework.study_documents import without_the_impossible
        from ...inputs.study_files import StudyFiles
        from ...inputs.survey_file import read_survey_file
        from ...outputs.documents.printing import Document
        from ...outputs.reports import study as reports

        part = run.progress.part
        path = Path(run.path(STUDY)).absolute()
        folder = Path(self.parameterAsString(run.parameters, p.OUTPUT, run.context)).absolute()
        files = StudyFiles(run.context.transformContext())
        study = load_study(path)
        earlier = load_study(run.path(EARLIER)) if run.path(EARLIER) else None
        run.heed(DOCUMENTS)
        chosen = self.parameterAsEnums(run.parameters, DOCUMENTS, run.context)
        documents = without_the_impossible(run, {Document[_DOCUMENTS[own]] for own in chosen})
        evaluator = Evaluator(files)
        given = study
        if survey := run.path(SURVEY):
            measured = read_survey_file(Path(survey), files, evaluator.keys(study, part(0, 0.05)))
            run.log(measured.remarks)
            run.inform(measured.summary)
            study = measured.applied_to(study)
        results = evaluator.results(study, part(0.05, 0.4))
        if study != given:
            save_study(study, path)
        run.log(results.remarks)
        if earlier is not None:
            results, remarks = compared(results, earlier, files, part(0.4, 0.45))
            run.log(remarks)
        for hint in results.hints:
            run.inform(hint)
        written = deliver_study(
            run, results, documents, study_path=path, folder=folder, progress=part(0.45, 1)
        )
        run.feedback.pushInfo(reports.logged_finding(results))
        return {
            p.OUTPUT: str(folder),
            STATIONS: written.stations,
            RESULTS: str(written.results),
            PROJECT: str(written.project),
            **{own.name: str(place) for own, place in written.documents.items()},
        }
