"""The foot of the panel: what is being done or is wrong, and the button to run or cancel."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QProgressBar, QPushButton, QWidget

from ...core.i18n import listing, tr
from ...core.study.study_file import missing_sources
from .panel_words import for_the_panel
from .session import StudySession

_STEPS = 1000
_LONGEST = 400


class StatusLine(QWidget):
    def __init__(self, session: StudySession) -> None:
        super().__init__()
        self._session = session
        self._icon = QLabel()
        self._icon.setPixmap(QgsApplication.getThemeIcon("/mIconWarning.svg").pixmap(16))
        self.text = QLabel()
        self.text.setTextFormat(Qt.TextFormat.PlainText)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.text.setWordWrap(True)
        self.bar = QProgressBar()
        self.bar.setRange(0, _STEPS)
        self.bar.setTextVisible(False)
        self.bar.setFixedHeight(6)
        # The pages above must not jump at each edit.
        policy = self.bar.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.bar.setSizePolicy(policy)
        self.run = QPushButton(QgsApplication.getThemeIcon("/mActionStart.svg"), tr("Calculate"))
        self.cancel = QPushButton(tr("Cancel"))

        layout = QGridLayout(self)
        layout.setContentsMargins(6, 0, 6, 4)
        layout.setVerticalSpacing(2)
        layout.addWidget(self.bar, 0, 0, 1, 4)
        for column, widget in enumerate((self._icon, self.text, self.cancel, self.run)):
            layout.addWidget(widget, 1, column)
        layout.setColumnStretch(1, 1)

        self.run.clicked.connect(session.run)
        self.cancel.clicked.connect(session.cancel)
        session.stateChanged.connect(self._show)
        session.progressChanged.connect(self._show_progress)
        self._show()

    def _show(self) -> None:
        session = self._session
        text, is_warning = _state(session)
        self.text.setText(text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…")
        self._icon.setVisible(is_warning)
        self.bar.setVisible(session.is_busy)
        self.cancel.setVisible(session.is_busy)
        self.run.setVisible(not session.is_running)
        self.run.setEnabled(session.can_run)

    def _show_progress(self, done: float) -> None:
        self.bar.setValue(round(done * _STEPS))


def _state(session: StudySession) -> tuple[str, bool]:
    """In words, and whether it is a warning."""
    study = session.study
    if session.error:
        return for_the_panel(session.error), True
    if session.is_busy:
        return session.activity, False
    if study is None or not study.stations.source:
        return tr("Choose the stations, or drop your files here."), False
    if missing_sources(study):
        return tr("Files of the study are missing. Find them on the page “Data”."), True
    if not study.scenarios:
        return tr("Add a flood map for each scenario."), False
    if session.changed_files:
        names = listing((Path(own.partition("|")[0]).name for own in session.changed_files), 3)
        return tr("The results are out of date. Changed since: {files}.", files=names), True
    if session.is_out_of_date:
        return tr("The results are out of date."), True
    if session.results is None:
        return tr("Ready to calculate."), False
    return tr("The results are up to date."), False
