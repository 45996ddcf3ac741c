"""The model editor for the study's model. Each edit goes into the study at once."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtGui import QCloseEvent
from qgis.PyQt.QtWidgets import QWidget

from ...core.i18n import tr
from ...core.risk import default_model, load_model
from ...core.risk.model import Model
from ...core.study.editing import NO_STUDY
from ...core.study.model_effects import differ_in_model_only, effects_text
from ...core.study.results import StudyResults
from ..desktop import Desktop
from ..editor import widgets as w
from ..editor.window import ModelEditor
from .session import StudySession


class StudyModelEditor(ModelEditor):
    """A model file that the study names is not written: once edited, the study has its own copy."""

    def __init__(self, session: StudySession, desktop: Desktop, parent: QWidget) -> None:
        super().__init__(desktop, parent)
        self._session = session
        self._in_study: Model | str | None = None
        self._model = self.draft.model
        self._before: StudyResults | None = None
        self.effects = w.label(wrap=True)
        self.centralWidget().layout().insertWidget(2, self.effects)
        self.assess_button.hide()
        self.commands["save"].setVisible(False)
        self.draft.changed.connect(self._store)
        session.studyChanged.connect(self._close_if_stale)
        session.resultsChanged.connect(self._show_effects)
        session.scenarioChanged.connect(self._show_effects)

    def begin(self) -> None:
        """Raises a `ModelError` if the study's model file cannot be used."""
        given = (self._session.study or NO_STUDY).model
        model = load_model(given) if isinstance(given, str) else given or default_model()
        self._in_study = given
        if model != self._model:
            self._model = model
            self.draft.begin_with(model)
        if self.isHidden():
            self._before = self._session.results
            self.effects.clear()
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

    def _show_effects(self) -> None:
        """Since the editor was opened, or since anything else was last changed."""
        results, before = self._session.results, self._before
        if results is None or before is None or not differ_in_model_only(before, results):
            self._before = results
            self.effects.clear()
        elif self.isVisible() and results is not before:
            self.effects.setText(effects_text(before, results, self._session.scenario))

    def _close_if_stale(self) -> None:
        """Another study has been opened, into which this model must not be written."""
        study = self._session.study
        if study is None or study.model != self._in_study:
            self.hide()
