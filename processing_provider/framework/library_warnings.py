"""Sends Python warnings to the log of the run that caused them.

`warnings.catch_warnings` will not do: two runs in the background would restore each other's state.
"""

from __future__ import annotations

import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any

_PLUGIN = Path(__file__).parents[2]
_log: ContextVar[Callable[[str], object] | None] = ContextVar("log", default=None)


class _Router:
    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.runs = 0
        self.usual: Callable[..., None] = warnings.showwarning

    def __call__(
        self,
        message: Warning | str,
        category: type[Warning],
        filename: str,
        *more: Any,
        **named: Any,
    ) -> None:
        if (log := _log.get()) is None:
            self.usual(message, category, filename, *more, **named)
        elif not _is_noise(category, filename):
            log(f"{category.__name__}: {message}")


_router = _Router()


def _is_noise(category: type[Warning], filename: str) -> bool:
    """What one library tells another about its next version."""
    if issubclass(category, FutureWarning):
        return True  # libpysal lays its own at the door of whoever imports it.
    is_deprecation = issubclass(category, (DeprecationWarning, PendingDeprecationWarning))
    return is_deprecation and not Path(filename).is_relative_to(_PLUGIN)


@contextmanager
def warnings_to(log: Callable[[str], object]) -> Iterator[None]:
    with _router.lock:
        if warnings.showwarning is not _router:
            _router.usual = warnings.showwarning
            warnings.showwarning = _router
        _router.runs += 1
    token = _log.set(log)
    try:
        yield
    finally:
        _log.reset(token)
        with _router.lock:
            _router.runs -= 1
            if not _router.runs and warnings.showwarning is _router:
                warnings.showwarning = _router.usual
