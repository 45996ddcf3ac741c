"""Writes what `gridrisk:study` writes, beside the study, and opens the report."""

from __future__ import annotations

from functools import partial

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...core.i18n import tr
from ...core.progress import Progress
from ...processing_provider.framework.study_delivery import StudyOutputs, deliver_from_panel
from ..desktop import Desktop
from .session import StudySession


def write_report(session: StudySession, desktop: Desktop) -> None:
    """The study must be saved. What is out of date is calculated first."""
    study, path, evaluator = session.study, session.path, session.evaluator
    if study is None or path is None:
        return
    folder = path.with_name(f"{path.stem.removesuffix('.study')}_results")
    transforms = QgsProject.instance().transformContext()

    def work(progress: Progress) -> StudyOutputs:
        results = evaluator.results(study, progress.part(0, 0.4))
        return deliver_from_panel(results, path, folder, transforms, progress.part(0.4, 1))

    def show(written: StudyOutputs) -> None:
        button = (
            tr("Open the folder"),
            partial(QDesktopServices.openUrl, QUrl.fromLocalFile(str(folder))),
        )
        text = tr("The report, the result layers and their project are in {folder}.", folder=folder)
        desktop.say(text, Qgis.MessageLevel.Success, button)
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(written.report)))

    session.check_files()
    if session.results is None or session.is_out_of_date:
        session.run()
    session.submit("report", tr("Writing the report…"), work, show)
