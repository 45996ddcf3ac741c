"""The editor's window: its pages, its files, and the question before edits are lost."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from qgis.core import Qgis, QgsApplication, QgsProcessingUtils
from qgis.gui import QgsApplicationExitBlockerInterface, QgsMessageBar
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QCloseEvent, QIcon, QKeySequence, QShowEvent
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDialog,
    QFileDialog,
    QMainWindow,
    QMessageBox,
    QTabWidget,
    QWidget,
)

from ...core.errors import GridRiskError
from ...core.i18n import quoted, tr
from ...core.optional import SCIKIT_FUZZY, unusable
from ...core.risk import default_model, save_model
from ...processing_provider import about
from ..desktop import Desktop
from . import widgets as w
from .criteria_page import CriteriaPage
from .draft import Draft
from .exposure_page import ExposurePage
from .general_page import GeneralPage
from .index_page import IndexPage
from .rules_page import RulesPage
from .tryout_page import TryoutPage
from .variables_page import VariablesPage
from .weights_page import WeightsPage

Page = TypeVar("Page", bound=QWidget)
_Answer, _Key = QMessageBox.StandardButton, QKeySequence.StandardKey


class _ExitBlocker(QgsApplicationExitBlockerInterface):
    def __init__(self, allow: Callable[[], bool]) -> None:
        super().__init__()
        self._allow = allow

    def allowExit(self) -> bool:
        return self._allow()


class ModelEditor(QMainWindow):
    def __init__(self, desktop: Desktop, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._desktop = desktop
        self.draft = Draft(self)
        self._complaint = False
        self.exit_blocker = _ExitBlocker(self.close)
        self.setWindowIcon(QIcon(str(about.ICON)))
        self.bar = QgsMessageBar()
        self.tabs = QTabWidget()
        self.exposure = self._page(ExposurePage, tr("Exposure"))
        self.variables = self._page(VariablesPage, tr("Health variables"))
        self.rules = self._page(RulesPage, tr("Rules"))
        self.tryout = self._page(TryoutPage, tr("Try out"))
        self.criteria = self._page(CriteriaPage, tr("Criteria"))
        self.weights = self._page(WeightsPage, tr("Weights"))
        self.index = self._page(IndexPage, tr("Risk index"))
        self.general = self._page(GeneralPage, tr("General"))
        self.assess_button = w.button(tr("Assess with this model…"), self.assess)
        buttons = w.row(None, self.assess_button, w.button(tr("Close"), self.close))
        self.setCentralWidget(QWidget())
        self.centralWidget().setLayout(w.column(self.bar, (self.tabs, 1), buttons))
        self.commands = self._toolbar()

        self.draft.changed.connect(self._refresh)
        self.draft.refused.connect(self._complain)
        self.criteria.layers.setLayer(desktop.iface.activeLayer())
        self.criteria.told.connect(self._complain)
        desktop.packagesInstalled.connect(self.draft.changed)
        self.draft.changed.emit()
        self.resize(QSize(1000, 640).boundedTo(self.screen().availableSize() * 0.92))

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous() and (lacking := unusable([SCIKIT_FUZZY])):
            self._desktop.offer_setup(*(package.name for package in lacking), bar=self.bar)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._may_lose_edits(_Answer.Cancel):
            event.ignore()
        elif self.draft.modified:
            self.draft.revert()

    def close_for_good(self) -> None:
        """The plugin is being unloaded, which cannot be refused."""
        self._may_lose_edits(_Answer.NoButton)
        self.hide()
        self.deleteLater()

    def open(self) -> None:
        if not self._may_lose_edits(_Answer.Cancel):
            return
        start = str(self.draft.path or "")
        kinds = tr("GridRisk models (*.json)")
        if name := QFileDialog.getOpenFileName(self, tr("Open a model"), start, kinds)[0]:
            self._attempt(lambda: self.draft.open(Path(name)))

    def save(self) -> bool:
        self._finish_typing()
        return self._write(self.draft.path) if self.draft.path else self.save_as()

    def save_as(self) -> bool:
        self._finish_typing()
        dialog = QFileDialog(
            self, tr("Save the model"), str(self.draft.path or ""), tr("GridRisk models (*.json)")
        )
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("json")
        chosen = dialog.selectedFiles() if dialog.exec() else []
        dialog.deleteLater()
        if not chosen:
            return False
        return self._write(Path(chosen[0]))

    def reset(self) -> None:
        self.draft.apply(lambda _: default_model())

    def assess(self) -> QDialog | None:
        self._finish_typing()
        path, model = self.draft.path, self.draft.model
        if self.draft.modified or (path is None and model != default_model()):
            path = Path(QgsProcessingUtils.generateTempFilename("model.json"))
            unsaved = replace(model, name=tr("{name}, with unsaved changes", name=model.name))
            if not self._attempt(lambda: save_model(unsaved, path)):
                return None
        # Trying one change after another should not mean picking all the layers again.
        last = (
            QgsApplication.processingRegistry()
            .providerById("gridrisk")
            .last_inputs.get("assess", {})
        )
        if "DEPTH" in last:  # The dialog's own guess might not pair up with these.
            last = {"VELOCITY": None, **last}
        return self._desktop.open_algorithm("assess", {**last, "MODEL": str(path or "")})

    def _page(self, kind: Callable[[Draft], Page], title: str) -> Page:
        page = kind(self.draft)
        self.tabs.addTab(page, title)
        return page

    def _toolbar(self) -> dict[str, QAction]:
        toolbar = self.addToolBar(tr("Model"))
        commands = {}
        toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        toolbar.setIconSize(QSize(18, 18))
        toolbar.setMovable(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        for name, text, icon, key, act in (
            ("open", tr("Open…"), "FileOpen", _Key.Open, self.open),
            ("save", tr("Save"), "FileSave", _Key.Save, self.save),
            ("save_as", tr("Save as…"), "FileSaveAs", _Key.SaveAs, self.save_as),
            ("undo", tr("Undo"), "Undo", _Key.Undo, self.draft.undo),
            ("redo", tr("Redo"), "Redo", _Key.Redo, self.draft.redo),
            ("reset", tr("Reset to the default"), "Refresh", _Key.UnknownKey, self.reset),
        ):
            commands[name] = toolbar.addAction(
                QgsApplication.getThemeIcon(f"/mAction{icon}.svg"), text
            )
            commands[name].setShortcut(QKeySequence(key))
            commands[name].triggered.connect(lambda _, act=act: act())
        return commands

    def _refresh(self) -> None:
        draft = self.draft
        name = draft.path.name if draft.path else draft.model.name
        self.setWindowTitle(f"{name}[*] – {tr('GridRisk model editor')}")
        self.setWindowModified(draft.modified)
        self.commands["undo"].setEnabled(draft.can_undo)
        self.commands["redo"].setEnabled(draft.can_redo)
        if self._complaint:
            self._complaint = False
            self.bar.clearWidgets()

    def _complain(self, text: str) -> None:
        self._desktop.say(text, Qgis.MessageLevel.Warning, bar=self.bar)
        self._complaint = True

    def _attempt(self, act: Callable[[], object]) -> bool:
        try:
            act()
        except GridRiskError as error:
            w.ask(self, str(error), _Answer.Ok, QMessageBox.Icon.Warning)
            return False
        return True

    def _write(self, path: Path) -> bool:
        # A changed model must not pass for the default in a report.
        if self.draft.model.name == default_model().name and self.draft.model != default_model():
            self.draft.set(("name",), path.stem)
        return self._attempt(lambda: self.draft.save(path))

    def _finish_typing(self) -> None:
        """A value that is still being typed counts only once its widget loses the focus."""
        if (typing := QApplication.focusWidget()) is not None and self.isAncestorOf(typing):
            self.tabs.setFocus()

    def _may_lose_edits(self, way_back: QMessageBox.StandardButton) -> bool:
        self._finish_typing()
        if not self.draft.modified:
            return True
        question = tr("Save the changes to the model {name}?", name=quoted(self.draft.model.name))
        answer = w.ask(self, question, _Answer.Save | _Answer.Discard | way_back)
        return self.save() if answer == _Answer.Save else answer == _Answer.Discard
