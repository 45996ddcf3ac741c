"""The page on which the study's inputs are chosen, and each says what was understood of it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from qgis.core import Qgis, QgsApplication, QgsMimeDataUtils, QgsProject
from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import QMimeData, Qt, pyqtSignal
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtWidgets import QFileDialog, QFrame, QMenu, QPushButton, QVBoxLayout, QWidget

from ...core.errors import CancelledError, GridRiskError
from ...core.i18n import listing, quoted, tr
from ...core.study import editing
from ...core.study.inputs import TableRole
from ...core.study.sources import file_of
from ...core.study.study import MapSources, Study, TableSource
from ...core.study.study_file import missing_sources
from ...core.study.understanding import Understanding, understand
from ...processing_provider.outputs.study_project import part_of
from ..desktop import Desktop
from ..editor import widgets as w
from . import dropping
from .data_parts import folded
from .grid_form import GridForm
from .layer_sources import map_source
from .panel_words import for_the_panel
from .scenario_rows import ScenarioRows
from .session import StudySession
from .settings_forms import CostsForm, ModelForm, TitleForm
from .source_box import Takes, ask_for_files
from .table_input import TableInput

_NOTHING = Understanding({}, {})


class DataPage(QgsScrollArea):
    studyDropped = pyqtSignal(str)  # noqa: N815
    editorWanted = pyqtSignal()  # noqa: N815

    def __init__(self, session: StudySession, desktop: Desktop) -> None:
        super().__init__()
        self._session, self._desktop = session, desktop
        self._waiting: dict[TableRole, TableSource] = {}
        """Tables of a grid that still lacks its lines or its sources."""
        self._understanding = _NOTHING
        self._understood_study = editing.NO_STUDY
        self.tables = {role: self._table_input(role) for role in _titles()}
        self.scenarios = ScenarioRows(self.change)
        self.scenarios.refused.connect(self._complain)
        self.costs, self.model = CostsForm(self.change), ModelForm(self.change)
        self.title, self.grid = TitleForm(self.change), GridForm(self.change)
        self.costs.measure_file.refused.connect(self._complain)
        self.model.editor.clicked.connect(self.editorWanted)
        self.add = QPushButton(
            QgsApplication.getThemeIcon("/symbologyAdd.svg"), tr("Add a scenario")
        )
        # A dark theme leaves no room for the menu's arrow.
        self.add.setMinimumWidth(self.add.sizeHint().width() + 24)
        self.add.setMenu(QMenu(self.add))
        self.add.menu().aboutToShow.connect(self._offer_maps)
        self.missing_text = w.label(wrap=True, bold=True)
        self.find = w.button(tr("Find the file…"), self._find_missing)
        self.order_hint = w.label(
            tr("Without a return period for each, the most frequent flood must come first."),
            wrap=True,
        )
        self.grid_hint = w.label(tr("The grid counts once it has lines and sources."), wrap=True)

        self.setWidget(QWidget())
        self.widget().setLayout(self._arranged())
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAcceptDrops(True)
        session.studyChanged.connect(self._follow_study)
        session.filesChanged.connect(self._follow_study)
        session.resultsChanged.connect(self._catch_up)
        desktop.packagesInstalled.connect(self._follow_study)
        self._follow_study()

    def change(self, edit: Callable[[Study], Study]) -> None:
        try:
            self._session.edit(edit(self._study))
        except GridRiskError as error:
            self._complain(str(error))
        self._show()

    def take(self, mime: QMimeData) -> None:
        paths = dropping.dropped_paths(mime)
        if len(paths) == 1 and paths[0].suffix.lower() == ".json":
            self.studyDropped.emit(str(paths[0]))
        else:
            self.change(partial(self._with_dropped, dropping.dropped_in(mime)))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if QgsMimeDataUtils.isUriList(event.mimeData()) or dropping.dropped_paths(event.mimeData()):
            _accept_as_copy(event)

    def dragMoveEvent(self, event: QDropEvent) -> None:
        _accept_as_copy(event)

    def dropEvent(self, event: QDropEvent) -> None:
        _accept_as_copy(event)
        self.take(event.mimeData())

    @property
    def _study(self) -> Study:
        return self._session.study or editing.NO_STUDY

    @property
    def _all_tables(self) -> dict[TableRole, TableSource]:
        return {**self._waiting, **editing.tables_of(self._study)}

    def _table_input(self, role: TableRole) -> TableInput:
        takes = Takes.LINES if role is TableRole.LINES else Takes.PLACES
        made = TableInput(takes, is_optional=role is not TableRole.STATIONS)
        made.changed.connect(partial(self._take_table, role))
        made.source.refused.connect(self._complain)
        return made

    def _arranged(self) -> QVBoxLayout:
        def tables(*roles: TableRole) -> list[QWidget]:
            return [x for own in roles for x in (w.label(_titles()[own]), self.tables[own])]

        of_supply = tables(TableRole.CONNECTIONS, TableRole.FACILITIES)
        of_grid = tables(TableRole.LINES, TableRole.SOURCES, TableRole.SWITCHES)
        self.groups = {
            "supply": folded(tr("Customers and facilities"), w.column(*of_supply)),
            "grid": folded(tr("Grid"), w.column(*of_grid, self.grid_hint, self.grid)),
            "costs": folded(tr("Costs and measures"), self.costs.layout),
            "model": folded(tr("Model and assumptions"), self.model.layout),
            "title": folded(tr("Title and logo"), self.title.layout),
        }
        layout = w.column(
            self.missing_text,
            self.find,
            w.label(tr("Stations"), bold=True),
            self.tables[TableRole.STATIONS],
            w.row(w.label(tr("Flood scenarios"), bold=True), None, self.add),
            self.scenarios,
            self.order_hint,
            w.label(tr("Optional"), bold=True),
            *self.groups.values(),
            None,
        )
        layout.setContentsMargins(6, 6, 6, 6)
        return layout

    def _follow_study(self) -> None:
        session, study = self._session, self._study
        if session.study is None:
            self._waiting, self._understanding = {}, _NOTHING
        if study.stations.source:
            evaluator = session.evaluator
            session.submit(
                "reading",
                tr("Reading the inputs…"),
                lambda progress: understand(evaluator.work_on(study), progress),
                partial(self._take_understanding, study),
                self._fail,
            )
        self._show()

    def _catch_up(self) -> None:
        """The reading may have been cancelled."""
        if self._understood_study is not self._study:
            self._follow_study()

    def _take_understanding(self, study: Study, understanding: Understanding) -> None:
        earlier = self._understanding.tables
        self._understanding, self._understood_study = understanding, study
        self._show()
        for role, own in understanding.tables.items():
            is_new = role not in earlier or earlier[role].problem != own.problem
            for group in self.groups.values():
                if own.problem and is_new and group.isAncestorOf(self.tables[role]):
                    group.setCollapsed(False)

    def _fail(self, error: GridRiskError) -> None:
        if not isinstance(error, CancelledError) and not missing_sources(self._study):
            self._complain(str(error))
        self._understanding = _NOTHING
        self._show()

    def _show(self) -> None:
        study, tables = self._study, self._all_tables
        for role, widget in self.tables.items():
            table, read = tables.get(role), editing.tables_of(self._understood_study).get(role)
            is_same_file = table is not None and read is not None and table.source == read.source
            widget.show_table(table, self._understanding.tables.get(role) if is_same_file else None)
        self.scenarios.show_scenarios(study.scenarios, self._understanding.maps)
        for own in (self.costs, self.model, self.title, self.grid):
            own.show_study(study)
        self.order_hint.setVisible(len(study.scenarios) > 1 and not study.has_return_periods)
        self.grid_hint.setVisible(study.grid is None)
        missing = _missing_files(study)
        names = listing((own.name for own in missing), 6)
        self.missing_text.setText(tr("Missing files: {files}", files=names))
        self.missing_text.setVisible(bool(missing))
        self.find.setVisible(bool(missing))

    def _take_table(self, role: TableRole, table: TableSource | None) -> None:
        given = {**self._all_tables, role: table}
        tables = {own: source for own, source in given.items() if source is not None}
        self.change(partial(self._with_tables, tables))

    def _with_tables(self, tables: editing.Tables, study: Study) -> Study:
        study = editing.with_tables(study, tables)
        taken = editing.tables_of(study)
        self._waiting = {role: own for role, own in tables.items() if role not in taken}
        if self._waiting:
            self.groups["grid"].setCollapsed(False)
        return study

    def _with_dropped(self, dropped: dropping.Dropped, study: Study) -> Study:
        study, tables, texts = dropping.placed(study, self._all_tables, dropped)
        if texts:
            self._complain("\n".join(texts))
        return self._with_tables(tables, study)

    def _offer_maps(self) -> None:
        menu = self.add.menu()
        menu.clear()
        menu.addAction(tr("From files…"), self._add_files)
        menu.addAction(tr("From a folder of tiles…"), self._add_folder)
        menu.addSeparator()
        for layer in sorted(QgsProject.instance().mapLayers().values(), key=lambda own: own.name()):
            if Takes.MAP.admits(layer) and not part_of(layer):
                menu.addAction(
                    layer.name().replace("&", "&&"), partial(self._add_layer, layer.id())
                )

    def _add_files(self) -> None:
        paths = ask_for_files(self, tr("Choose the flood maps"), several=True)
        self._add_maps([dropping.DroppedMap(path.stem, str(path)) for path in paths])

    def _add_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, tr("Choose the flood maps")):
            self._add_maps([dropping.DroppedMap(Path(folder).name, str(Path(folder)))])

    def _add_maps(self, maps: list[dropping.DroppedMap]) -> None:
        if maps:
            self.change(partial(self._with_dropped, dropping.Dropped(maps=maps)))

    def _add_layer(self, layer_id: str) -> None:
        if (layer := QgsProject.instance().mapLayer(layer_id)) is not None:
            self.change(
                lambda own: editing.with_new_scenario(
                    own, layer.name(), MapSources(map_source(layer))
                )
            )

    def _find_missing(self) -> None:
        for missing in _missing_files(self._study)[:1]:
            title = tr("Where is {file}?", file=quoted(missing.name))
            if missing.suffix and missing.suffix.lower() != ".gdb":
                found = ask_for_files(self, title)
            else:
                found = [
                    Path(own) for own in [QFileDialog.getExistingDirectory(self, title)] if own
                ]
            for path in found:
                self.change(partial(editing.with_found_file, missing=missing, found=path))

    def _complain(self, text: str) -> None:
        self._desktop.say(for_the_panel(text), Qgis.MessageLevel.Warning)


def _titles() -> dict[TableRole, str]:
    return {
        TableRole.STATIONS: tr("Stations"),
        TableRole.CONNECTIONS: tr("House connections"),
        TableRole.FACILITIES: tr("Critical facilities"),
        TableRole.LINES: tr("Lines"),
        TableRole.SOURCES: tr("Sources"),
        TableRole.SWITCHES: tr("Switches"),
    }


def _missing_files(study: Study) -> list[Path]:
    return list(dict.fromkeys(filter(None, map(file_of, missing_sources(study)))))


def _accept_as_copy(event: QDropEvent) -> None:
    """After a move, the list of layers or the file manager would remove what was dragged."""
    event.setDropAction(Qt.DropAction.CopyAction)
    event.accept()
