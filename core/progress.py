"""Progress and cancellation for long calculations."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from contextvars import copy_context
from dataclasses import dataclass, replace
from functools import partial
from threading import Event
from typing import TypeVar

from .errors import CancelledError
from .i18n import tr

T = TypeVar("T")

MAX_THREADS = 4  # More gain little under the GIL, and each holds its own working arrays.


def _ignore(done: float) -> None:
    """Where nobody watches the progress."""


def _never() -> bool:
    return False


@dataclass(frozen=True)
class Progress:
    """Call it with the share of the work done; it raises once the user has cancelled.

    `start` and `end` say which stretch of the whole bar this work fills.
    """

    report: Callable[[float], object] = _ignore
    cancelled: Callable[[], bool] = _never
    start: float = 0.0
    end: float = 1.0

    def __call__(self, done: float) -> None:
        self.report(self._overall(done))
        if self.cancelled():
            raise CancelledError(tr("Cancelled. No result was written."))

    def part(self, start: float, end: float) -> Progress:
        """The progress of a step that makes up this share of the work."""
        return replace(self, start=self._overall(start), end=self._overall(end))

    def split(self, items: Sequence[T]) -> Iterator[tuple[T, Progress]]:
        """Each item with an equal share."""
        for position, item in enumerate(items):
            yield item, self.part(position / len(items), (position + 1) / len(items))

    def each(self, items: Iterable[T], total: int) -> Iterator[T]:
        """Pass the items on, reporting and checking for a cancel every few hundred."""
        for position, item in enumerate(items):
            if not position % 500:
                self(min(position / max(total, 1), 1))
            yield item

    def wait_for(self, work: Callable[[], T], abort: Callable[[], object] | None = None) -> T:
        """Run a library call that reports no progress, and keep the bar moving meanwhile.

        On a cancel the call is left to end by itself, unless there is a way to `abort` it.
        """
        self(0)
        pool = ThreadPoolExecutor(1)
        future = pool.submit(copy_context().run, work)
        pool.shutdown(wait=False)
        ticks = 0
        try:
            while not wait([future], timeout=0.1).done:
                ticks += 1
                self(ticks / (ticks + 30))
        except CancelledError:
            while abort is not None and not wait([future], timeout=0.01).done:
                abort()
            raise
        return future.result()

    def _overall(self, done: float) -> float:
        return self.start + done * (self.end - self.start)


SILENT = Progress()


def in_threads(jobs: Sequence[Callable[[Progress], T]], progress: Progress) -> list[T]:
    """Run jobs side by side. Only the calling thread reports, and one failure stops all."""
    done = [0.0] * len(jobs)
    stop = Event()
    with ThreadPoolExecutor(min(MAX_THREADS, os.cpu_count() or 1)) as pool:
        futures = [
            pool.submit(
                copy_context().run, job, Progress(partial(done.__setitem__, index), stop.is_set)
            )
            for index, job in enumerate(jobs)
        ]
        try:
            pending = set(futures)
            while pending:
                finished, pending = wait(pending, timeout=0.1, return_when=FIRST_EXCEPTION)
                for future in finished:
                    future.result()
                progress(sum(done) / len(jobs))
        finally:
            stop.set()
            pool.shutdown(cancel_futures=True)
    return [future.result() for future in futures]
