"""The model being edited, with its history."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.errors import GridRiskError, ModelError
from ...core.risk import Model, default_model, editing, load_model, save_model
from ...core.risk.model_file import checked

Edit = Callable[[Model], Model]


class Draft(QObject):
    """An edit that would make the model invalid is refused, so it can always be saved and run."""

    changed = pyqtSignal()
    refused = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.path: Path | None = None
        self.model = self._saved = default_model()
        self._past: list[Model] = []
        self._future: list[Model] = []
        self._gesture: object = None

    @property
    def modified(self) -> bool:
        return self.model != self._saved

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def apply(self, edit: Edit, gesture: object = None) -> bool:
        """Edits in a row with the same `gesture`, such as a drag, are undone together."""
        try:
            model = checked(edit(self.model))
        except GridRiskError as error:
            self.changed.emit()  # Puts the widgets back.
            self.refused.emit(_plainly(error))
            return False
        if model != self.model:
            if gesture is None or gesture is not self._gesture:
                self._past.append(self.model)
            self.model = model
            self._gesture = gesture
            self._future = []
        self.changed.emit()
        return True

    def set(self, path: editing.Path, value: Any, gesture: object = None) -> bool:
        return self.apply(lambda model: editing.changed(model, path, value), gesture)

    def undo(self) -> None:
        self._step(self._past, self._future)

    def redo(self) -> None:
        self._step(self._future, self._past)

    def open(self, path: Path) -> None:
        self._saved = load_model(path)
        self.path = path
        self.revert()

    def begin_with(self, model: Model) -> None:
        """One that has no file of its own."""
        self._saved, self.path = model, None
        self.revert()

    def revert(self) -> None:
        """Back to the model as it was last opened or saved, without a history."""
        self.model = self._saved
        self._past = []
        self._future = []
        self.changed.emit()

    def save(self, path: Path) -> None:
        save_model(self.model, path)
        self.path = path
        self._saved = self.model
        self.changed.emit()

    def _step(self, source: list[Model], target: list[Model]) -> None:
        if source:
            target.append(self.model)
            self.model = source.pop()
            self._gesture = None
            self.changed.emit()


def _plainly(error: GridRiskError) -> str:
    """Without the places in the file: the user knows what they have just changed."""
    if isinstance(error, ModelError) and error.problems and not error.heading:
        return error.problems[0].partition(": ")[2] or error.problems[0]
    return str(error)
