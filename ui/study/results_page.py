"""The page Results: the scenario, its key figures, and the ranked list."""

from __future__ import annotations

from dataclasses import replace

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QSplitter

from ...core.i18n import tr
from ...core.study.advice import advice
from ...core.study.key_figures import beside_the_figures, key_figures
from ...core.study.quantities import count_text
from ...core.study.ranked_list import ListFilter, RankedList
from ...core.study.results import StudyResults
from ..editor.widgets import column, label, row
from .map_boxes import ScenarioBox, ThemeBox
from .page_parts import (
    FigureTiles,
    NarrowCombo,
    StudyPage,
    holding,
    paragraph,
    say,
    scrolling,
)
from .ranked_model import RankedModel
from .session import StudySession
from .station_table import StationTable


class ResultsPage(StudyPage):
    stationOpened = pyqtSignal()  # noqa: N815

    def __init__(self, session: StudySession) -> None:
        super().__init__(session)
        self.scenario, self.theme = ScenarioBox(session), ThemeBox(session)
        self.figures = FigureTiles(4)
        self.beside = paragraph()
        self.search = QgsFilterLineEdit()
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Search"))
        self.only = NarrowCombo()
        self.only.addItems([own.title for own in ListFilter])
        self.count = label()
        self.model = RankedModel(self)
        self.table = StationTable(self.model, session)
        self.table.horizontalHeader().setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        self.table.setSortingEnabled(True)
        self.advice, self.hints = paragraph(), paragraph()
        self._connect()
        self._arrange()

    def _connect(self) -> None:
        self.search.textChanged.connect(self._filter)
        self.only.currentIndexChanged.connect(self._filter)
        self.model.modelReset.connect(self._show_count)
        self.table.activated.connect(self.stationOpened)
        self.session.scenarioChanged.connect(self.refresh)

    def _arrange(self) -> None:
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.addWidget(self.table)
        splitter.addWidget(scrolling(column(self.advice, self.hints, None), 0))
        splitter.setCollapsible(0, False)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([300, 4 * self.fontMetrics().height()])
        layout = column(
            row((self.scenario, 1), (self.theme, 1)),
            self.figures,
            self.beside,
            row((self.search, 1), (self.only, 1), self.count),
            (splitter, 1),
        )
        self.set_content(holding(layout))

    def fill(self, results: StudyResults) -> str:
        scenario = self.session.scenario
        ranked = RankedList.of(results, scenario, self.session.names)
        self.figures.show_figures(key_figures(results, scenario, ranked.states))
        say(self.beside, beside_the_figures(ranked.states))
        say(self.advice, advice(results, self.session.names.names))
        say(self.hints, " ".join(results.hints))
        if self.model.query.order not in ranked.columns:
            self.table.sortByColumn(0, Qt.SortOrder.AscendingOrder)
        self.model.show_list(ranked, self.model.query)
        return ""

    def _filter(self) -> None:
        only = list(ListFilter)[self.only.currentIndex()]
        query = replace(self.model.query, only=only, search=self.search.text())
        self.model.show_list(self.model.ranked, query)

    def _show_count(self) -> None:
        total = len(self.session.names.names)
        shown = count_text(self.model.rowCount())
        self.count.setText(tr("{shown} of {total}", shown=shown, total=count_text(total)))
