"""Runs jobs in the background, one after the other, as tasks that QGIS shows and can cancel."""

from __future__ import annotations

import threading
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsExpressionContextUtils,
    QgsMessageLog,
    QgsProject,
    QgsTask,
)
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal, pyqtSlot

from ...core.errors import CancelledError, GridRiskError
from ...core.i18n import tr
from ...core.optional import missing_package
from ...core.progress import Progress
from ...core.secrets import without_secrets
from ...processing_provider.framework.library_warnings import warnings_to


@dataclass(frozen=True)
class Job:
    """`work` runs in another thread. Then one of `done` and `failed` is called in the main one.

    Attributes:
        name: A job takes the place of an earlier one of its name, which then calls neither.
        title: What the status line says meanwhile.
        can_wait: It gives way to every job that cannot, and begins again after those.
    """

    name: str
    title: str
    work: Callable[[Progress], Any]
    done: Callable[[Any], object]
    failed: Callable[[GridRiskError], object]
    can_wait: bool = False


class _Task(QgsTask):
    def __init__(self, job: Job) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        if hasattr(QgsTask.Flag, "Silent"):  # From QGIS 3.26 on. The panel says when it is done.
            flags |= QgsTask.Flag.Silent
        super().__init__(f"GridRisk: {job.title}", flags)
        self.job = job
        self.value: Any = None
        self.error: GridRiskError | None = CancelledError(tr("Cancelled."))
        self.is_dropped = False
        self.working = threading.Lock()

    def run(self) -> bool:
        progress = Progress(
            lambda done: self.setProgress(100 * done), lambda: self.is_dropped or self.isCanceled()
        )
        with self.working:
            try:
                progress(0)
                with warnings_to(_log):
                    self.value = self.job.work(progress)
                self.error = None
            except Exception as raised:  # Whatever a library raises, the panel must go on.
                self.error = _explained(raised)
        # QGIS would announce a task that returns False as a failure, also after a mere edit.
        return True


class Worker(QObject):
    stateChanged = pyqtSignal()  # noqa: N815
    progressChanged = pyqtSignal(float)  # noqa: N815

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._waiting: list[Job] = []
        self._task: _Task | None = None
        self._is_task_alive = False

    @property
    def jobs(self) -> list[Job]:
        """Those whose answer is still to come, the next first."""
        if self._task is None or self._task.is_dropped:
            return list(self._waiting)
        return [self._task.job, *self._waiting]

    def submit(self, job: Job, *, is_urgent: bool = False) -> None:
        """An urgent job interrupts the one that is running, which begins again after it."""
        self._forget(lambda own: own.name == job.name)
        if is_urgent:
            others = self.jobs
            self._forget(lambda own: True)
            self._waiting = [job, *others]
        elif job.can_wait:
            self._waiting.append(job)
        else:
            patient = [own for own in self.jobs if own.can_wait]
            self._forget(lambda own: own.can_wait)
            self._waiting += [job, *patient]
        self._start_next()
        self.stateChanged.emit()

    def drop(self, *names: str) -> None:
        """Stop the jobs of these names, or all. They give no answer."""
        self._forget(lambda own: not names or own.name in names)
        self.stateChanged.emit()

    def shut_down(self) -> None:
        """Returns once no code of the plugin runs in the background any more."""
        self.drop()
        if self._task is not None:
            with self._task.working:
                self._task = None

    def _forget(self, is_meant: Callable[[Job], bool]) -> None:
        self._waiting = [job for job in self._waiting if not is_meant(job)]
        if self._task is not None and is_meant(self._task.job):
            self._task.is_dropped = True

    def _start_next(self) -> None:
        if self._is_task_alive or not self._waiting:
            return
        task = self._task = _Task(self._waiting.pop(0))
        self._is_task_alive = True
        task.progressChanged.connect(self._show_progress)
        task.taskCompleted.connect(self._answer)
        task.taskTerminated.connect(self._answer)
        # Python's garbage collector, running in the next task, must not meet this one half deleted.
        task.destroyed.connect(self._go_on, Qt.ConnectionType.QueuedConnection)
        # QGIS builds these variables when they are first asked for, and crashes if two threads do.
        QgsExpressionContextUtils.projectScope(QgsProject.instance())
        self.progressChanged.emit(0.0)
        QgsApplication.taskManager().addTask(task)

    @pyqtSlot(float)  # type: ignore[untyped-decorator]
    def _show_progress(self, percent: float) -> None:
        self.progressChanged.emit(percent / 100)

    @pyqtSlot()  # type: ignore[untyped-decorator]
    def _answer(self) -> None:
        task, self._task = self._task, None
        if task is not None and not task.is_dropped:
            if task.error is None:
                task.job.done(task.value)
            else:
                task.job.failed(task.error)
        self.stateChanged.emit()

    @pyqtSlot()  # type: ignore[untyped-decorator]
    def _go_on(self) -> None:
        self._is_task_alive = False
        self._start_next()


def _explained(raised: Exception) -> GridRiskError:
    error = raised if isinstance(raised, GridRiskError) else missing_package(raised)
    if error is None:
        _log(traceback.format_exc())
        error = GridRiskError(
            tr(
                "GridRisk met an error that it did not expect: {error}. The details are in the log "
                "messages of QGIS.",
                error=f"{type(raised).__name__}: {raised}",
            )
        )
    # The frames hold layers, which must be freed in the thread that opened them.
    traceback.clear_frames(raised.__traceback__)
    return error


def _log(text: str) -> None:
    QgsMessageLog.logMessage(without_secrets(text), "GridRisk", Qgis.MessageLevel.Info, False)
