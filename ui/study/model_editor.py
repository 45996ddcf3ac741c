"""The model editor for the study's model. Each edit goes into the study at once."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtGui import QCloseEvent
from qgis.PyQt.QtWidgets import QWidget

from ...core.i18n import tr
from ...core.risk import default_model, load_model
from ...core.risk.model import Model
from ...core.study.editing import NO_STUDY
from ..desktop import Desktop
from ..editor.window import ModelEditor
from .session import StudySession


class StudyModelEditor(ModelEditor):
    """A model file that the study names is not written: once edited, the study has its own copy."""

    def __init__(self, session: StudySession, desktop: Desktop, parent: QWidget) -> None:
        super().__init__(desktop, parent)
        self._session = session
        self._in_study: Model | str | None = None
        self._model = self.draft.model
        self.assess_button.hide()
        self.commands["save"].setVisible(False)
        self.draft.changed.connect(self._store)
        session.studyChanged.connect(self._close_if_stale)

    def begin(self) -> None:
        """Raises a `ModelError` if the study's model file cannot be used."""
        given = (self._session.study or NO_STUDY).model
        model = load_model(given) if isinstance(given, str) else given or default_model()
        self._in_study = given
        if model != self._model:
            self._model = model
            self.draft.begin_with(model)
        self.show()
        self.raise_()
        self.activateWindow()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._finish_typing()

    def _refresh(self) -> None:
        super()._refresh()
        self.setWindowModified(False)
        self.setWindowTitle(f"{tr('Model of the study')} – GridRisk")

    def _store(self) -> None:
        if (model := self.draft.model) != self._model:
            self._model, self._in_study = model, None if model == default_model() else model
            self._session.edit(replace(self._session.study or NO_STUDY, model=self._in_study))

    def _close_if_stale(self) -> None:
        """Another study has been opened, into which this model must not be written."""
        study = self._session.study
        if study is None or study.model != self._in_study:
            self.hide()
