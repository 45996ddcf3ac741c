"""The page Documents: a button for each, their layouts, and the survey list's way back."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ...core.i18n import tr
from ...core.study.documents.sheets import MOST_SHEETS
from ...processing_provider.outputs.documents.printing import PRINTED, Document
from .document_jobs import DocumentJobs
from .session import StudySession


class DocumentsPage(QScrollArea):
    """`saved` saves the study if need be, and says whether it is: its folder takes the files."""

    def __init__(
        self, session: StudySession, jobs: DocumentJobs, saved: Callable[[], bool]
    ) -> None:
        super().__init__()
        self._session, self._jobs, self._saved = session, jobs, saved
        self.write: dict[Document, QPushButton] = {}
        self.edit: dict[Document, QPushButton] = {}
        self._buttons: list[QPushButton] = []
        self.setWidget(QWidget())
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._column = QVBoxLayout(self.widget())

        for document, (title, purpose) in _documents().items():
            self.write[document] = self._button(title, partial(jobs.write, document))
            if document in PRINTED:
                opening = partial(jobs.open_layout, document)
                self.edit[document] = self._button(tr("Edit the layout…"), opening)
            self._add(purpose, self.write[document], self.edit.get(document))
        self.read_back = self._button(tr("Read the survey list…"), self._choose_survey)
        advice = tr("Takes the measured thresholds from a filled-in workbook into the study.")
        self._add(advice, self.read_back)
        self.compare = self._button(tr("Compare with an earlier study…"), self._choose_earlier)
        advice = tr("The full report then says which stations are new, gone, better or worse.")
        self._add(advice, self.compare)
        self._column.addStretch()
        session.stateChanged.connect(self._show_state)
        self._show_state()

    def _button(self, text: str, act: Callable[[], object]) -> QPushButton:
        button = QPushButton(text)
        button.clicked.connect(lambda: self._saved() and act())
        self._buttons.append(button)
        return button

    def _add(self, purpose: str, button: QPushButton, other: QPushButton | None = None) -> None:
        row = QHBoxLayout()
        row.addWidget(button, 1)
        if other is not None:
            row.addWidget(other)
        label = QLabel(purpose)
        label.setTextFormat(Qt.TextFormat.PlainText)
        label.setWordWrap(True)
        self._column.addLayout(row)
        self._column.addWidget(label)
        self._column.addSpacing(10)

    def _choose_survey(self) -> None:
        files = f"{tr('Spreadsheets')} (*.xlsx *.ods *.xls *.csv)"
        folder = str(self._jobs.folder)
        path, _ = QFileDialog.getOpenFileName(self, tr("Filled-in survey list"), folder, files)
        if path:
            self._jobs.read_survey(path)

    def _choose_earlier(self) -> None:
        files, folder = f"{tr('Studies')} (*.json)", str(self._jobs.folder.parent)
        title = tr("Earlier study to compare with")
        if path := QFileDialog.getOpenFileName(self, title, folder, files)[0]:
            self._jobs.write(Document.REPORT, path)

    def _show_state(self) -> None:
        can_run = self._session.can_run
        for button in self._buttons:
            button.setEnabled(can_run)


def _documents() -> dict[Document, tuple[str, str]]:
    return {
        Document.PAPER: (
            tr("Board paper"),
            tr("For the board: the decision, its cost and its reasons, on at most four pages."),
        ),
        Document.SHEETS: (
            tr("Station sheets"),
            tr(
                "For the field crew: a page for each station that is wet, cut off or in the plan, "
                "up to {most}.",
                most=MOST_SHEETS,
            ),
        ),
        Document.WORKBOOK: (
            tr("Workbook"),
            tr("For the asset manager: the ranking, the plan, open questions and the survey list."),
        ),
        Document.EMERGENCY: (
            tr("Emergency plan"),
            tr("For the night of the flood: what to switch off, switch and repair, in large type."),
        ),
        Document.REPORT: (
            tr("Full report"),
            tr(
                "The method and all inputs. It comes with the result layers and all other "
                "documents."
            ),
        ),
    }
