"""Writes the study's documents in the background, into a folder beside its file."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...core.errors import CancelledError, GridRiskError, MissingPackageError
from ...core.i18n import tr
from ...core.progress import Progress
from ...core.study.comparison import compared
from ...core.study.results import StudyResults
from ...core.study.study_file import load_study
from ...core.study.survey import Measurements
from ...processing_provider.framework import study_delivery
from ...processing_provider.inputs.study_files import StudyFiles
from ...processing_provider.inputs.survey_file import read_survey_file
from ...processing_provider.outputs.documents.printing import Document, Layouts
from ..desktop import Desktop
from .session import StudySession


class DocumentJobs:
    """The study must have a file. What is out of date is calculated first."""

    def __init__(self, session: StudySession, desktop: Desktop) -> None:
        self._session, self._desktop = session, desktop

    @property
    def folder(self) -> Path:
        path = self._session.path or Path("study")
        return path.with_name(f"{path.stem.removesuffix('.study')}_results")

    def write(self, document: Document, earlier: str = "") -> None:
        """With the path of an `earlier` study, the report says what has changed since."""
        path, folder, project = self._session.path or Path(), self.folder, QgsProject.instance()
        files = StudyFiles(project.transformContext())

        def work(results: StudyResults, progress: Progress) -> tuple[Path, Sequence[str]]:
            said: Sequence[str] = []
            if earlier:
                results, remarks = compared(
                    results, load_study(earlier), files, progress.part(0, 0.2)
                )
                said, progress = remarks.warnings, progress.part(0.2, 1)
            if document is Document.REPORT:
                written = study_delivery.deliver_from_panel(
                    results, path, folder, project, progress
                )
                place, warnings = written.documents[document], written.warnings
            else:
                place, warnings = study_delivery.document_from_panel(
                    results, document, folder, project, progress
                )
            # The study's own warnings stand on the page Results.
            return place, [*said, *(own for own in warnings if own not in results.remarks.warnings)]

        title = tr("Writing {file}…", file=document.value)
        self._submit(
            document.value, title, work, self._show, partial(self.write, document, earlier)
        )

    def open_layout(self, document: Document) -> None:
        """It joins the QGIS project, and is saved with that."""
        folder, project = self.folder, QgsProject.instance()

        def work(results: StudyResults, progress: Progress) -> Layouts:
            return study_delivery.layout_from_panel(results, document, folder, project, progress)

        def show(layouts: Layouts) -> None:
            self._desktop.iface.openLayoutDesigner(layouts.add_to(project, document, project))

        again = partial(self.open_layout, document)
        self._submit(f"layout of {document.value}", tr("Making the layout…"), work, show, again)

    def read_survey(self, path: str) -> None:
        files = StudyFiles(QgsProject.instance().transformContext())

        def work(results: StudyResults, progress: Progress) -> Measurements:
            return read_survey_file(Path(path), files, results.keys)

        def take(measured: Measurements) -> None:
            if (study := self._session.study) is not None:
                self._session.edit(measured.applied_to(study))
            self._tell(
                " ".join([measured.summary, *measured.remarks.infos]), measured.remarks.warnings
            )

        again = partial(self.read_survey, path)
        self._submit("survey", tr("Reading the survey list…"), work, take, again)

    def _submit(
        self,
        name: str,
        title: str,
        work: Callable[[StudyResults, Progress], Any],
        done: Callable[[Any], object],
        again: Callable[[], None],
    ) -> None:
        session, evaluator = self._session, self._session.evaluator

        def with_results(progress: Progress) -> Any:
            """An edit makes the job begin again, and then it must take the study as it is."""
            if (study := session.study) is None:
                raise CancelledError(tr("Cancelled."))
            return work(evaluator.results(study, progress.part(0, 0.1)), progress.part(0.1, 1))

        def failed(error: GridRiskError) -> None:
            if isinstance(error, MissingPackageError):
                self._desktop.offer_setup(error.package, then=again)
            elif not isinstance(error, CancelledError):
                self._desktop.say(str(error), Qgis.MessageLevel.Critical)

        session.check_files()
        if session.results is None or session.is_out_of_date:
            session.run()
        session.submit(name, title, with_results, done, failed)

    def _show(self, written: tuple[Path, Sequence[str]]) -> None:
        path, warnings = written
        button = tr("Open the folder"), partial(_open, path.parent)
        self._tell(tr("Written: {path}", path=path), warnings, button)
        _open(path)

    def _tell(self, text: str, warnings: Sequence[str], *buttons: Any) -> None:
        level = Qgis.MessageLevel.Warning if warnings else Qgis.MessageLevel.Success
        self._desktop.say(" ".join([text, *warnings]), level, *buttons)


def _open(path: Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))
