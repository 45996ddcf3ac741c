"""The page Emergency: whom to repair first, where the generators go, and what a flood teaches."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QModelIndex, QObject, Qt

from ...core.grid.repairing.wording import advice, assumptions
from ...core.i18n import tr
from ...core.study.repair_overview import RepairList, repair_figures
from ...core.study.results import StudyResults
from ..editor.widgets import button, column, row
from .calibration_dialog import CalibrationDialog
from .crews_form import CrewsForm
from .map_boxes import ScenarioBox, ThemeBox
from .page_parts import FigureTiles, StudyPage, as_tooltip, holding, paragraph, say, scrolling
from .repair_curve import RepairCurve
from .session import StudySession
from .station_table import NAME_COLUMN, TOP, StationsModel, StationTable

_Role, _Align = Qt.ItemDataRole, Qt.AlignmentFlag


class EmergencyPage(StudyPage):
    def __init__(self, session: StudySession) -> None:
        super().__init__(session)
        self._ordered: StudyResults | None = None
        self.crews = CrewsForm(session)
        self.start = button(tr("Order the repairs"), self.crews.set_values)
        self.waiting, self.caveats = paragraph(), paragraph()
        self.scenario, self.theme = ScenarioBox(session), ThemeBox(session)
        self.figures, self.curve = FigureTiles(3), RepairCurve()
        self.model = RepairModel(self)
        self.table = StationTable(self.model, session)
        self.calibrate = button(tr("After a real flood: calibrate…"), self._open_calibration)
        self.calibration: CalibrationDialog | None = None
        session.scenarioChanged.connect(self.refresh)

        boxes = row((self.scenario, 1), (self.theme, 1))
        self.body = holding(
            column(boxes, self.figures, self.curve, (self.table, 1), self.caveats), margin=0
        )
        layout = column(self.waiting, self.crews, self.start, (self.body, 1))
        layout.addStretch(0)
        layout.addWidget(self.calibrate)
        self.set_content(scrolling(layout))

    def fill(self, results: StudyResults) -> str:
        """While a new order is being found, the last one stays in grey."""
        study, ordered = results.study, self._ordered
        if results.recoveries:
            self._ordered = ordered = results
        elif not (ordered and study.recovery and ordered.grid is results.grid):
            self._ordered = ordered = None
        if ordered is not None and ordered.study.scenarios != study.scenarios:
            self._ordered = ordered = None
        self.crews.setVisible(study.grid is not None)
        self.start.setVisible(study.grid is not None and study.recovery is None)
        say(self.waiting, "" if ordered else _what_is_lacking(results))
        self.body.setVisible(ordered is not None)
        if ordered is not None:
            result, names = ordered.recoveries[self.session.scenario], self.session.names.names
            self.figures.show_figures(repair_figures(result))
            self.curve.show_curve(result)
            self.model.show_list(RepairList(result), names)
            say(self.caveats, " ".join(assumptions(result) or advice(result, names)))
            for widget in (self.figures, self.curve, self.table, self.caveats):
                widget.setEnabled(ordered is results)
        return ""

    def _open_calibration(self) -> None:
        if (results := self.session.results) is not None:
            self.calibration = CalibrationDialog(self.session, results, self)
            self.calibration.open()


def _what_is_lacking(results: StudyResults) -> str:
    if results.study.grid is None:
        return tr("For an order of repair, add the lines and the sources on the page “Data”.")
    if results.study.recovery is None:
        return tr(
            "Say how many crews you have and how long a repair takes, to get the order that loses "
            "the fewest customer-hours."
        )
    return tr("The repairs have not been ordered yet.")


class RepairModel(StationsModel):
    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.listed: RepairList | None = None
        self._names: Sequence[str] = ()

    def show_list(self, listed: RepairList, names: Sequence[str]) -> None:
        self.beginResetModel()
        self.listed, self.rows, self._names = listed, listed.rows, names
        self.endResetModel()

    def columnCount(self, parent: QModelIndex = TOP) -> int:
        return 0 if parent.isValid() else len(RepairList.headings())

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> object:
        if self.listed is None or not index.isValid():
            return None
        station, is_name = int(self.rows[index.row()]), index.column() == NAME_COLUMN
        if role == _Role.DisplayRole:
            return self.listed.cells(station, self._names[station])[index.column()]
        if role == _Role.TextAlignmentRole:
            return int((_Align.AlignLeft if is_name else _Align.AlignRight) | _Align.AlignVCenter)
        if role == _Role.ToolTipRole and is_name:
            return as_tooltip(self._names[station])
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> object:
        if orientation == Qt.Orientation.Horizontal and role == _Role.DisplayRole:
            return RepairList.headings()[section]
        return None
