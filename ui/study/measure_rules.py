"""The choice of a measure at the selected station, with the buttons that force and exclude it."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QToolButton, QWidget

from ...core.i18n import tr
from ...core.planning.measure_titles import measure_title
from ...core.study import station_edits
from ...core.study.measure_trials import MeasureTrial, first_to_try, measure_trials
from ...core.study.results import StudyResults
from ...core.study.study import Study
from ..editor.widgets import refill, row
from .page_parts import NarrowCombo, as_tooltip, tool_button, undo_button
from .session import StudySession


class MeasureRules(QWidget):
    trialChanged = pyqtSignal()  # noqa: N815

    def __init__(self, session: StudySession) -> None:
        super().__init__()
        self._session = session
        self._trials: list[MeasureTrial] = []
        self._station: int | None = None
        self._key = ""
        self.measure = NarrowCombo()
        self.force = tool_button(tr("Force"), lambda: self._settle(station_edits.with_forced))
        self.exclude = tool_button(tr("Exclude"), lambda: self._settle(station_edits.with_excluded))
        self.exclude.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        menu = QMenu(self)
        self.exclude_all = menu.addAction(tr("Exclude all measures at this station"))
        self.exclude_all.triggered.connect(lambda: self._edit(station_edits.with_excluded))
        self.exclude.setMenu(menu)
        self.release = undo_button(
            tr("Leave this station to the plan again"),
            lambda: self._edit(station_edits.without_rules),
        )
        self.setLayout(row((self.measure, 1), self.force, self.exclude, self.release))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.layout().setSpacing(2)
        self.measure.currentIndexChanged.connect(self.trialChanged)
        session.studyChanged.connect(self._enable)

    @property
    def trial(self) -> MeasureTrial | None:
        return self._trials[self.measure.currentIndex()] if self._trials else None

    def show_station(self, results: StudyResults | None, station: int | None) -> None:
        """The measure that is being tried stays for as long as the station does."""
        tried = self.trial if station == self._station else None
        self._station, self._trials, self._key = station, [], ""
        if results is not None and station is not None:
            self._trials = [own for own in measure_trials(results, station) if own.is_possible]
            tried = tried or first_to_try(results, station)
            obstacle = station_edits.why_not_editable(results.keys, station)
            self._key = "" if obstacle else results.keys.keys[station]
            self.setToolTip(as_tooltip(obstacle))
        names = [own.name for own in self._trials]
        position = names.index(tried.name) if tried and tried.name in names else 0
        refill(self.measure, list(map(measure_title, names)), position)
        self._enable()

    def _enable(self) -> None:
        study = self._session.study
        is_editable = bool(self._key and study and study.plan)
        self.measure.setEnabled(bool(self._trials))
        for button in (self.force, self.exclude):
            button.setEnabled(is_editable and bool(self._trials))
        has_rules = study is not None and station_edits.has_rules(study, self._key)
        self.release.setEnabled(is_editable and has_rules)

    def _settle(self, edit: Callable[[Study, str, str], Study]) -> None:
        if (trial := self.trial) is not None:
            self._edit(lambda study, key: edit(study, key, trial.name))

    def _edit(self, edit: Callable[[Study, str], Study]) -> None:
        if self._session.study is not None:
            self._session.edit(edit(self._session.study, self._key))
