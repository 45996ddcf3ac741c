"""Ties the study to the QGIS project: they are opened, saved and closed together."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtCore import QObject

from ...core.errors import GridRiskError
from ...core.i18n import tr
from ...core.study.sources import absolute, relative
from ...processing_provider.about import SCOPE, STUDY_ENTRY
from ..desktop import Desktop
from .session import StudySession, Theme

_SCENARIO, _THEME = "scenario", "theme"


class ProjectLink(QObject):
    def __init__(self, session: StudySession, desktop: Desktop) -> None:
        super().__init__(session)
        self._session, self._desktop = session, desktop
        self._project = QgsProject.instance()
        self._scenario_to_show = ""
        self._project.writeProject.connect(self._write)
        self._project.cleared.connect(session.close)
        session.studyChanged.connect(self._mark_project)
        session.resultsChanged.connect(self._show_saved_scenario)

    def stop(self) -> None:
        self._project.writeProject.disconnect(self._write)
        self._project.cleared.disconnect(self._session.close)

    @property
    def remembered(self) -> Path | None:
        """The study that the project names, whether or not it is there."""
        text, _ = self._project.readEntry(SCOPE, STUDY_ENTRY)
        return Path(absolute(text, self._folder or Path())) if text else None

    def restore(self) -> None:
        """Raises a `ModelError` if the project's study is gone or cannot be read."""
        if (path := self.remembered) is None:
            return
        self._session.open(path)
        self._scenario_to_show, _ = self._project.readEntry(SCOPE, _SCENARIO)
        theme, _ = self._project.readEntry(SCOPE, _THEME)
        if theme in [own.value for own in Theme]:
            self._session.show_theme(theme)

    def forget(self) -> None:
        if self.remembered is not None:
            self._project.removeEntry(SCOPE, STUDY_ENTRY)

    @property
    def _folder(self) -> Path | None:
        """None for a project that is not saved yet, or lies in a database."""
        return Path(folder) if (folder := self._project.absolutePath()) else None

    def _mark_project(self) -> None:
        """So that QGIS asks before the edits, or the choice of the study, are lost."""
        session = self._session
        if session.study is not None and (session.is_modified or session.path != self.remembered):
            self._project.setDirty(True)

    def _show_saved_scenario(self) -> None:
        name, self._scenario_to_show = self._scenario_to_show, ""
        results = self._session.results
        names = [own.name for own in results.study.mildest_first] if results else []
        if name in names:
            self._session.show_scenario(names.index(name))

    def _write(self) -> None:
        session, project, folder = self._session, self._project, self._folder
        if session.study is None:
            return
        self._save_study()
        if session.path is not None:
            path = str(session.path)
            project.writeEntry(SCOPE, STUDY_ENTRY, relative(path, folder) if folder else path)
            project.writeEntry(SCOPE, _THEME, session.theme.value)
        if session.results is not None:
            shown = session.results.study.mildest_first[session.scenario]
            project.writeEntry(SCOPE, _SCENARIO, shown.name)

    def _save_study(self) -> None:
        """One without a file gets a new one beside the project."""
        session, folder = self._session, self._folder
        if not session.is_modified or session.study is None:
            return
        try:
            if not session.study.stations.source:
                raise GridRiskError(tr("The study was not saved, since it has no stations yet."))
            if session.path is not None:
                session.save()
            elif folder is not None:
                session.save_as(_free_path(folder, self._project.baseName()))
                self._desktop.say(tr("The study was saved as {path}.", path=session.path))
            else:
                raise GridRiskError(tr("The study has no file yet. Save it in its panel."))
        except GridRiskError as error:
            self._desktop.say(str(error), Qgis.MessageLevel.Critical)


def _free_path(folder: Path, name: str) -> Path:
    paths = (folder / f"{name}{f'_{n}' if n > 1 else ''}.study.json" for n in count(1))
    return next(path for path in paths if not path.exists())
