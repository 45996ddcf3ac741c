"""Hearing of a provider's failures, which some tell only to QGIS's message log."""

from __future__ import annotations

import re
from collections.abc import Collection

from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, pyqtSlot

_MERE_NOTICE = re.compile(r"\b(NOTICE|HINWEIS):")


class Complaints(QObject):
    """Collects some tabs' warnings from QGIS's message log, whichever thread writes them.

    They are queued: a download's thread must not have to wait for Python, which waits for it.
    """

    def __init__(self, tags: Collection[str]) -> None:
        super().__init__()
        self._tags = tags
        self._texts: list[str] = []

    def __enter__(self) -> list[str]:
        QgsApplication.messageLog().messageReceived.connect(
            self._hear, Qt.ConnectionType.QueuedConnection
        )
        return self._texts

    def __exit__(self, *error: object) -> None:
        QCoreApplication.sendPostedEvents(self)
        QgsApplication.messageLog().messageReceived.disconnect(self._hear)

    @pyqtSlot(str, str, Qgis.MessageLevel)  # type: ignore[untyped-decorator]
    def _hear(self, text: str, tag: str, level: Qgis.MessageLevel) -> None:
        is_bad = level in (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical)
        if is_bad and tag in self._tags and not _MERE_NOTICE.search(text):
            self._texts.append(text)
