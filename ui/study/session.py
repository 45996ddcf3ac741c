"""The open study, its latest results, and what the planner is looking at."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.errors import CancelledError, GridRiskError, MissingPackageError
from ...core.i18n import tr
from ...core.progress import Progress
from ...core.secrets import without_secrets
from ...core.study.evaluator import Evaluator
from ...core.study.results import StudyResults
from ...core.study.station_names import StationNames
from ...core.study.study import Study
from ...core.study.study_file import load_study, missing_sources, save_study
from ...processing_provider.inputs.study_files import StudyFiles
from .worker import Job, Worker

_RESULTS, _PLAN = "results", "plan"
_NO_NAMES = StationNames([], [])


class Theme(str, Enum):
    """What the stations' colours show. One that the results lack falls back to the risk."""

    RISK = "risk"
    POWER = "power"
    LOSS = "loss"
    PLAN = "plan"
    PLAN_BEFORE = "plan_before"
    PLAN_AFTER = "plan_after"
    REPAIRS = "repairs"


class StudySession(QObject):
    """The first run is asked for with `run`. From then on, each edit runs what it touches.

    Attributes:
        study: Its stations' source is empty until they are chosen.
        results: They stay while a rerun is under way or has failed; `results.study` is theirs.
        names: Of the results' stations, ready to be searched and sorted.
        scenario: A position in the results, mildest first.
        station: A row of the results.
        error: Why the last run failed, or empty.
        lacks_plan: The results are the first of a run, whose plan and order of repair are to come.
    """

    studyChanged = pyqtSignal()  # noqa: N815
    resultsChanged = pyqtSignal()  # noqa: N815
    stateChanged = pyqtSignal()  # noqa: N815
    progressChanged = pyqtSignal(float)  # noqa: N815
    scenarioChanged = pyqtSignal()  # noqa: N815
    stationChanged = pyqtSignal()  # noqa: N815
    filesChanged = pyqtSignal()  # noqa: N815
    themeChanged = pyqtSignal()  # noqa: N815
    packageMissing = pyqtSignal(str)  # noqa: N815

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.study: Study | None = None
        self.path: Path | None = None
        self.results: StudyResults | None = None
        self.names = _NO_NAMES
        self.scenario = 0
        self.station: int | None = None
        self.theme = Theme.RISK
        self.error = ""
        self.changed_files: list[str] = []
        self.evaluator = _new_evaluator()
        """Only for the `work` of a job, since it serves one thread at a time."""
        self._saved: Study | None = None
        self._follows_edits = False
        self.lacks_plan = False
        self._worker = Worker(self)
        self._worker.stateChanged.connect(self.stateChanged)
        self._worker.progressChanged.connect(self.progressChanged)

    @property
    def is_busy(self) -> bool:
        return bool(self._worker.jobs)

    @property
    def is_running(self) -> bool:
        """Whether new results are on their way. Other jobs make the session busy too."""
        return any(job.name in (_RESULTS, _PLAN) for job in self._worker.jobs)

    @property
    def activity(self) -> str:
        return next((job.title for job in self._worker.jobs), "")

    @property
    def is_out_of_date(self) -> bool:
        """The study or its files have changed since the results, or their plan was cancelled."""
        if self.results is None:
            return False
        is_unfinished = self.lacks_plan and not self.is_running
        return self.results.study != self.study or bool(self.changed_files) or is_unfinished

    @property
    def is_modified(self) -> bool:
        return self.study != self._saved

    @property
    def can_run(self) -> bool:
        study = self.study
        if study is None or not (study.stations.source and study.scenarios):
            return False
        return not missing_sources(study)

    def edit(self, study: Study) -> None:
        if study == self.study:
            return
        self.study, self.error = study, ""
        if self._follows_edits and self.can_run:
            self.run()
        else:
            self._worker.drop(_RESULTS, _PLAN)
        self.studyChanged.emit()
        self.stateChanged.emit()

    def open(self, path: str | Path) -> None:
        """It runs at once, or as soon as its missing files are found.

        Raises:
            ModelError: If it cannot be read. The study that was open then stays.
        """
        study = load_study(path)
        self.close()
        self.path, self._saved, self._follows_edits = Path(path).absolute(), study, True
        self.edit(study)

    def save(self) -> None:
        if self.path is not None:
            self.save_as(self.path)

    def save_as(self, path: str | Path) -> None:
        """Raises a `GridRiskError` if the study is invalid or the file cannot be written."""
        if self.study is not None:
            save_study(self.study, path)
            self.path, self._saved = Path(path).absolute(), self.study
            self.stateChanged.emit()

    def run(self) -> None:
        self._follows_edits = True
        if self.study is not None and self.can_run:
            self.error = ""
            work = partial(_first_results, self.evaluator, self.study, self.names)
            title = tr("Assessing the stations…")
            job = Job(
                name=_RESULTS, title=title, work=work, done=self._take_first, failed=self._fail
            )
            self._worker.submit(job, is_urgent=True)
            self._worker.drop(_PLAN)

    def submit(
        self,
        name: str,
        title: str,
        work: Callable[[Progress], Any],
        done: Callable[[Any], object],
        failed: Callable[[GridRiskError], object] | None = None,
        *,
        can_wait: bool = False,
    ) -> None:
        """Queue a `Job`. Without `failed`, its error becomes the session's."""
        job = Job(
            name=name,
            title=title,
            work=work,
            done=done,
            failed=failed or self._fail,
            can_wait=can_wait,
        )
        self._worker.submit(job)

    def cancel(self) -> None:
        self._worker.drop()

    def check_files(self) -> None:
        """Notice the input files that have been written since the results were made."""
        if self.results is not None and not self.is_running:
            known = self.changed_files
            self.changed_files = sorted({*known, *self.evaluator.changed_sources()})
            if self.changed_files != known:
                self.filesChanged.emit()
            self.stateChanged.emit()

    def show_scenario(self, position: int) -> None:
        count = len(self.results.study.scenarios) if self.results else 0
        if position != self.scenario and 0 <= position < count:
            self.scenario = position
            self.scenarioChanged.emit()

    def select_station(self, row: int | None) -> None:
        if row != self.station:
            self.station = row
            self.stationChanged.emit()

    def show_theme(self, name: Theme | str) -> None:
        if Theme(name) is not self.theme:
            self.theme = Theme(name)
            self.themeChanged.emit()

    def close(self) -> None:
        """Forget the study, saved or not."""
        self.study = self._saved = self.path = self.results = self.station = None
        self.scenario, self.theme, self.error, self.changed_files = 0, Theme.RISK, "", []
        self._follows_edits = self.lacks_plan = False
        self.evaluator, self.names = _new_evaluator(), _NO_NAMES
        self._worker.drop()
        self.resultsChanged.emit()
        self.stationChanged.emit()
        self.studyChanged.emit()
        self.stateChanged.emit()

    def shut_down(self) -> None:
        """Before the plugin is unloaded. It waits until the work has stopped."""
        self._worker.shut_down()

    def _take_first(self, answer: tuple[StudyResults, StationNames]) -> None:
        results, self.names = answer
        self._take(results, lacks_plan=results.study.has_searches)
        # A page may have answered the results with an edit.
        if self.lacks_plan and results.study is self.study:
            work = partial(self.evaluator.results, results.study)
            title = (
                tr("Choosing the measures…") if results.study.plan else tr("Ordering the repairs…")
            )
            self.submit(_PLAN, title, work, self._take)

    def _take(self, results: StudyResults, *, lacks_plan: bool = False) -> None:
        scenario, station = self.scenario, self.station
        self.names = StationNames.of(results, self.names)  # The file may have changed meanwhile.
        self.scenario = _same_scenario(self.results, scenario, results)
        self.station = _same_station(self.results, station, results)
        self.results, self.lacks_plan, self.changed_files = results, lacks_plan, []
        self.resultsChanged.emit()
        if self.scenario != scenario:
            self.scenarioChanged.emit()
        if self.station != station:
            self.stationChanged.emit()

    def _fail(self, error: GridRiskError) -> None:
        if isinstance(error, CancelledError):
            self.cancel()
            return
        self.error = without_secrets(str(error))
        if isinstance(error, MissingPackageError):
            self.packageMissing.emit(error.package)


def _first_results(
    evaluator: Evaluator, study: Study, earlier: StationNames, progress: Progress
) -> tuple[StudyResults, StationNames]:
    results = evaluator.results(study, progress.part(0, 0.95), with_plan=not study.has_searches)
    names = StationNames.of(results, earlier)
    names.prepare(progress.part(0.95, 1))
    return results, names


def _new_evaluator() -> Evaluator:
    return Evaluator(StudyFiles(QgsProject.instance().transformContext()))


def _same_scenario(old: StudyResults | None, position: int, new: StudyResults) -> int:
    """By its flood map, since its name and its place may have been edited; else the severest."""
    depths = [own.maps.depth for own in new.study.mildest_first]
    shown = old.study.mildest_first[position].maps.depth if old else ""
    if depths[position : position + 1] == [shown]:
        return position
    return depths.index(shown) if shown in depths else len(depths) - 1


def _same_station(old: StudyResults | None, row: int | None, new: StudyResults) -> int | None:
    if old is None or row is None:
        return None
    if old.keys.keys == new.keys.keys:
        return row
    key = old.keys.keys[row]
    return new.keys.keys.index(key) if key and new.keys.keys.count(key) == 1 else None
