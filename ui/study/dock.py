"""The panel: a toolbar for the study's file, a tab for each page, and the status line."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import (
    QAction,
    QFileDialog,
    QMessageBox,
    QToolBar,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import GridRiskError
from ...core.i18n import tr
from ..desktop import Desktop
from .data_page import DataPage
from .document_jobs import DocumentJobs
from .documents_page import DocumentsPage
from .emergency_page import EmergencyPage
from .file_watch import FileWatch
from .layer_notice import LayerNotice
from .model_editor import StudyModelEditor
from .page_parts import NarrowTabs
from .plan_page import PlanPage
from .project_link import ProjectLink
from .results_page import ResultsPage
from .session import StudySession
from .station_page import StationPage
from .status_line import StatusLine
from .study_map import StudyMap

_BUTTONS = QMessageBox.StandardButton


class StudyDock(QgsDockWidget):
    def __init__(self, desktop: Desktop, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setObjectName("gridrisk_study_panel")
        self.desktop = desktop
        self.session = session = StudySession(self)
        self.link = ProjectLink(session, desktop)
        self.map = StudyMap(session, desktop)
        self.editor: StudyModelEditor | None = None
        self._watch = FileWatch(session)
        self._awaits_results = False

        self.tabs = NarrowTabs()
        self.pages: dict[str, QWidget] = {}
        self.data = DataPage(session, desktop)
        self.data.studyDropped.connect(self.open)
        self.data.editorWanted.connect(self.open_editor)
        self.add_page("data", tr("Data"), self.data)
        results_page = ResultsPage(session)
        self.add_page("results", tr("Results"), results_page)
        self.add_page("station", tr("Station"), StationPage(session))
        self.add_page("plan", tr("Plan"), PlanPage(session))
        self.add_page("emergency", tr("Emergency"), EmergencyPage(session))
        self.documents = DocumentsPage(session, DocumentJobs(session, desktop), self._saved)
        self.add_page("documents", tr("Documents"), self.documents)
        results_page.stationOpened.connect(lambda: self.show_page("station"))

        self.toolbar = QToolBar()
        self.toolbar.setIconSize(QSize(16, 16))
        self.commands: dict[str, QAction] = {}
        self._add_command("new", "/mActionFileNew.svg", tr("New study"), self.new)
        self._add_command("open", "/mActionFileOpen.svg", tr("Open a study…"), self.open)
        self._add_command("save", "/mActionFileSave.svg", tr("Save the study"), self.save)
        self._add_command(
            "save_as", "/mActionFileSaveAs.svg", tr("Save the study as…"), self.save_as
        )
        self.toolbar.addSeparator()
        self._add_command(
            "pick",
            "/mActionSelectRectangle.svg",
            tr("Pick a station on the map"),
            self.map.pick_station,
        )
        self._add_command("editor", "/processingModel.svg", tr("Model editor…"), self.open_editor)
        self.toolbar.addSeparator()
        self._add_command("help", "/mActionHelpContents.svg", tr("Help"), desktop.open_help)
        self.layer_notice = LayerNotice(session)
        self.status = StatusLine(session)
        self.status.run.clicked.connect(self._await_results)

        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.toolbar)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.layer_notice)
        layout.addWidget(self.status)

        session.stateChanged.connect(self._show_state)
        session.resultsChanged.connect(self._turn_page)
        session.packageMissing.connect(self._offer_setup)
        self._show_state()

    def add_page(self, name: str, title: str, page: QWidget) -> None:
        self.pages[name] = page
        self.tabs.addTab(page, title)

    def show_page(self, name: str) -> None:
        if name in self.pages:
            self.tabs.setCurrentWidget(self.pages[name])

    def new(self) -> None:
        if self.may_discard():
            self.session.close()
            self.map.clear()
            self.link.forget()

    def open(self, path: str = "") -> bool:
        if not self.may_discard():
            return False
        if not path:
            path, _ = QFileDialog.getOpenFileName(
                self, tr("Open a study"), self._folder(), _file_filter()
            )
        is_open = bool(path) and self._attempt(lambda: self.session.open(path))
        if is_open:
            self._await_results()
        return is_open

    def restore(self) -> None:
        """Opens the study that the project remembers, and leaves the map where it was saved."""
        if self.link.remembered is None:
            return
        try:
            self.link.restore()
        except GridRiskError as error:
            self.map.clear()
            self.desktop.say(
                str(error), Qgis.MessageLevel.Critical, (tr("Open a study…"), self.open)
            )
        else:
            self.map.zooms = False
            self._await_results()

    def open_editor(self) -> None:
        if self.editor is None:
            self.editor = StudyModelEditor(self.session, self.desktop, self)
        self._attempt(self.editor.begin)

    def _saved(self) -> bool:
        return not self.session.is_modified or self.save()

    def save(self) -> bool:
        return self._attempt(self.session.save) if self.session.path else self.save_as()

    def save_as(self) -> bool:
        dialog = QFileDialog(self, tr("Save the study"), self._folder(), _file_filter())
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("json")
        path = dialog.selectedFiles()[0] if dialog.exec() else ""
        dialog.deleteLater()
        return bool(path) and self._attempt(lambda: self.session.save_as(path))

    def may_discard(self, way_back: QMessageBox.StandardButton = _BUTTONS.Cancel) -> bool:
        """Offers to save the changes first."""
        if not (self.session.is_modified and self.commands["save"].isEnabled()):
            return True
        answer = QMessageBox.question(
            self,
            "GridRisk",
            tr("The study has changes that are not saved. Save them?"),
            _BUTTONS.Save | _BUTTONS.Discard | way_back,
        )
        return self.save() if answer == _BUTTONS.Save else answer == _BUTTONS.Discard

    def shut_down(self) -> None:
        """The result layers stay in the project."""
        self.session.shut_down()
        self.link.stop()
        if self.editor is not None:
            self.editor.hide()

    def _add_command(self, name: str, icon: str, text: str, act: Callable[[], object]) -> None:
        action = self.commands[name] = QAction(QgsApplication.getThemeIcon(icon), text, self)
        action.triggered.connect(lambda: act())
        self.toolbar.addAction(action)

    def _attempt(self, act: Callable[[], object]) -> bool:
        try:
            act()
        except GridRiskError as error:
            self.desktop.say(str(error), Qgis.MessageLevel.Critical)
            return False
        return True

    def _folder(self) -> str:
        path = self.session.path
        return str(path.parent) if path else QgsProject.instance().homePath()

    def _offer_setup(self, package: str) -> None:
        self.desktop.offer_setup(package, then=self.session.run)

    def _await_results(self) -> None:
        self._awaits_results = self.session.can_run

    def _turn_page(self) -> None:
        """Only for results that were asked for: an edit on the Data page must not leave it."""
        if self.session.results is None:
            self.show_page("data")
        elif self._awaits_results and self.tabs.currentWidget() is self.data:
            self.show_page("results")
        self._awaits_results = False

    def _show_state(self) -> None:
        study, path = self.session.study, self.session.path
        name = (
            (study and study.name)
            or (path and path.stem.removesuffix(".study"))
            or tr("Flood study")
        )
        self.setWindowTitle(f"GridRisk: {name}{' *' if self.session.is_modified else ''}")
        for command in ("save", "save_as"):
            self.commands[command].setEnabled(bool(study and study.stations.source))
        self.commands["pick"].setEnabled(self.session.results is not None)


def _file_filter() -> str:
    return f"{tr('Studies')} (*.json *.JSON)"
