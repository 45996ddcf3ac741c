"""Layouts belong to the main thread, so a run in the background has them made there."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from functools import cache
from typing import Any, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ....core.progress import Progress

T = TypeVar("T")

_LOOK_FOR_CANCEL_S = 0.1
_WAIT_FOR_CLEANING_S = 2.0


class _Caller(QObject):
    asked = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.moveToThread(QCoreApplication.instance().thread())
        self.asked.connect(self._call, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object, object)  # type: ignore[untyped-decorator]
    def _call(self, work: Callable[[], Any], future: Future[Any]) -> None:
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(work())
            except Exception as error:  # The thread that asked raises it again.
                future.set_exception(error)


def in_main_thread(work: Callable[[], T], progress: Progress) -> T:
    """A cancel is heard even while the main thread is busy, such as waiting for this one to end."""
    progress(0)
    if _is_main_thread():
        return work()
    future = _asked(work)
    while not wait([future], timeout=_LOOK_FOR_CANCEL_S).done:
        if progress.cancelled() and future.cancel():
            progress(0)
    return future.result()


def clean_up_in_main_thread(work: Callable[[], object]) -> None:
    """It is done in any case, but not waited for if the main thread is busy."""
    if _is_main_thread():
        work()
    else:
        wait([_asked(work)], timeout=_WAIT_FOR_CLEANING_S)


def _is_main_thread() -> bool:
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def _asked(work: Callable[[], T]) -> Future[T]:
    future: Future[T] = Future()
    _caller().asked.emit(work, future)
    return future


@cache
def _caller() -> _Caller:
    return _Caller()
