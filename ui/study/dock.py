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
    QTabWidget,
    QToolBar,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import GridRiskError
from ...core.i18n import tr
from ..desktop import Desktop
from .plan_page import PlanPage
from .results_page import ResultsPage
from .session import StudySession
from .station_page import StationPage
from .status_line import StatusLine

_BUTTONS = QMessageBox.StandardButton


class StudyDock(QgsDockWidget):
    def __init__(self, desktop: Desktop, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setObjectName("gridrisk_study_panel")
        self.desktop = desktop
        self.session = session = StudySession(self)

        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.pages: dict[str, QWidget] = {}
        results_page = ResultsPage(session)
        self.add_page("results", tr("Results"), results_page)
        self.add_page("station", tr("Station"), StationPage(session))
        self.add_page("plan", tr("Plan"), PlanPage(session))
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
        self.status = StatusLine(session)

        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.toolbar)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.status)

        session.stateChanged.connect(self._show_state)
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
            self.show_page("data")

    def open(self, path: str = "") -> bool:
        if not self.may_discard():
            return False
        if not path:
            path, _ = QFileDialog.getOpenFileName(
                self, tr("Open a study"), self._folder(), _file_filter()
            )
        return bool(path) and self._attempt(lambda: self.session.open(path))

    def save(self) -> bool:
        return self._attempt(self.session.save) if self.session.path else self.save_as()

    def save_as(self) -> bool:
        dialog = QFileDialog(self, tr("Save the study"), self._folder(), _file_filter())
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("json")
        path = dialog.selectedFiles()[0] if dialog.exec() else ""
        dialog.deleteLater()
        return bool(path) and self._attempt(lambda: self.session.save_as(path))

    def may_discard(self) -> bool:
        """Offers to save the changes first."""
        if not (self.session.is_modified and self.commands["save"].isEnabled()):
            return True
        answer = QMessageBox.question(
            self,
            "GridRisk",
            tr("The study has changes that are not saved. Save them?"),
            _BUTTONS.Save | _BUTTONS.Discard | _BUTTONS.Cancel,
        )
        return self.save() if answer == _BUTTONS.Save else answer == _BUTTONS.Discard

    def shut_down(self) -> None:
        self.session.shut_down()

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

    def _show_state(self) -> None:
        study, path = self.session.study, self.session.path
        name = (study and study.name) or (path and path.stem) or tr("Flood study")
        self.setWindowTitle(f"GridRisk: {name}{' *' if self.session.is_modified else ''}")
        for command in ("save", "save_as"):
            self.commands[command].setEnabled(bool(study and study.stations.source))


def _file_filter() -> str:
    return f"{tr('Studies')} (*.json *.JSON)"
