"""Has the session look at its input files whenever they may have been written."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsApplication, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QFileSystemWatcher, QObject

from ...core.study.sources import file_of, stamp_of
from .session import StudySession

_MOST_FILES = 200  # A folder of tiles is still looked at whenever QGIS comes to the front.


class FileWatch(QObject):
    def __init__(self, session: StudySession) -> None:
        super().__init__(session)
        self._session = session
        self._watcher = QFileSystemWatcher(self)
        self._watcher.fileChanged.connect(self._check)
        session.resultsChanged.connect(self._watch)
        # Network drives report nothing, and a GeoPackage's edits first go into another file.
        QgsApplication.instance().applicationStateChanged.connect(self._check)
        QgsProject.instance().layersAdded.connect(self._listen)
        self._listen(QgsProject.instance().mapLayers().values())

    def _listen(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer):
                layer.afterCommitChanges.connect(self._check)

    def _watch(self) -> None:
        if watched := self._watcher.files():
            self._watcher.removePaths(watched)
        results = self._session.results
        paths = filter(None, map(file_of, results.study.sources if results else ()))
        files = {name for path in paths if path.is_file() for name, _, _ in stamp_of(str(path))}
        if files:
            self._watcher.addPaths(sorted(files)[:_MOST_FILES])

    def _check(self) -> None:
        self._session.check_files()
