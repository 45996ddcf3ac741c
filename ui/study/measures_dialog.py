"""The table of the measures that a study holds itself."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QLineEdit,
    QTableWidget,
    QWidget,
)

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.planning.measure_titles import measure_title
from ...core.risk.model import Model
from ...core.risk.model_file import default_model
from ...core.risk.wording import display_name
from ...core.study.measure_rows import check_measures, illustrative_rows
from ...core.study.study import MeasureRow, Study
from ..editor.widgets import button, column, row
from .data_parts import NumberBox
from .page_parts import paragraph, say, tool_button

_Button = QDialogButtonBox.StandardButton
_NOT_POSSIBLE = -1  # A cost of 0 is a real one.


@dataclass(frozen=True)
class MeasureBoxes:
    """One row. A name is shown as its title, and stays what it was unless that is changed."""

    name: QLineEdit
    kind: QComboBox
    height: NumberBox
    station_type: QComboBox
    cost: NumberBox

    @classmethod
    def of(cls, given: MeasureRow, model: Model) -> MeasureBoxes:
        kinds = {
            "raise": tr("Raise by"),
            "seal": tr("Seal up to"),
            "replace": tr("New, with threshold"),
        }
        types = {"": tr("All types")}
        types |= {own.name: display_name(own.name) for own in model.exposure.station_types}
        height, cost = NumberBox(999, 10, "cm"), NumberBox(1e9, 1000, "€")
        height.setValue(given.height_cm)
        cost.setMinimum(_NOT_POSSIBLE)
        cost.setShowClearButton(True)
        cost.setClearValue(_NOT_POSSIBLE, tr("not possible"))
        cost.setValue(_NOT_POSSIBLE if given.cost is None else given.cost)
        name = QLineEdit(measure_title(given.measure))
        name.setCursorPosition(0)
        return cls(
            name=name,
            kind=_choice(kinds, given.kind),
            height=height,
            station_type=_choice(types, given.station_type),
            cost=cost,
        )

    def measure(self, names: dict[str, str]) -> MeasureRow:
        """`names` go by their titles, so that a new row of a known measure joins that."""
        self.height.interpretText()
        self.cost.interpretText()
        title = self.name.text().strip()
        return MeasureRow(
            measure=names.get(title, title),
            kind=self.kind.currentData(),
            height_cm=self.height.value(),
            cost=None if self.cost.value() < 0 else self.cost.value(),
            station_type=self.station_type.currentData(),
        )


class MeasuresDialog(QDialog):
    """`measuresSet` gives the rows, or None for the illustrative ones."""

    measuresSet = pyqtSignal(object)  # noqa: N815

    def __init__(self, study: Study, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Measures"))
        self._model = study.model if isinstance(study.model, Model) else default_model()
        self._names: dict[str, str] = {}
        self.rows: list[MeasureBoxes] = []
        headings = [
            tr("Measure"),
            tr("Kind of measure"),
            tr("Height"),
            tr("Station type"),
            tr("Cost"),
            "",
        ]
        self.table = QTableWidget(0, len(headings))
        self.table.setHorizontalHeaderLabels(headings)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.table.setTabKeyNavigation(False)
        hint, self.problem = paragraph(), paragraph(bold=True)
        hint.setText(
            tr(
                "Rows of one name are one measure. A row for a station type overrides that for all "
                "types."
            )
        )
        say(self.problem, "")
        new = MeasureRow(measure="", kind="raise", height_cm=50, cost=None)
        self.add = button(tr("Add a row"), lambda: self._add(new))
        self.add.setAutoDefault(False)
        self.buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel | _Button.RestoreDefaults)
        self.buttons.accepted.connect(self._finish)
        self.buttons.rejected.connect(self.reject)
        self.buttons.button(_Button.RestoreDefaults).clicked.connect(self._restore)
        self.setLayout(column(hint, self.table, self.problem, row(self.add, (self.buttons, 1))))
        self.resize(920, 440)
        own = study.plan.measures if study.plan else None
        for measure in own if isinstance(own, tuple) else illustrative_rows():
            self._add(measure)

    def _add(self, measure: MeasureRow) -> None:
        boxes, line = MeasureBoxes.of(measure, self._model), len(self.rows)
        self._names.setdefault(measure_title(measure.measure), measure.measure)
        remove = tool_button(tr("Remove"), lambda: self._remove(boxes))
        self.rows.append(boxes)
        self.table.insertRow(line)
        widgets = boxes.name, boxes.kind, boxes.height, boxes.station_type, boxes.cost, remove
        for position, widget in enumerate(widgets):
            self.table.setCellWidget(line, position, widget)

    def _remove(self, boxes: MeasureBoxes) -> None:
        self.table.removeRow(self.rows.index(boxes))
        self.rows.remove(boxes)

    def _restore(self) -> None:
        for boxes in list(self.rows):
            self._remove(boxes)
        for measure in illustrative_rows():
            self._add(measure)

    def _finish(self) -> None:
        measures = tuple(boxes.measure(self._names) for boxes in self.rows)
        try:
            check_measures(measures, self._model)
        except InputError as error:
            say(self.problem, str(error))
        else:
            self.measuresSet.emit(None if measures == illustrative_rows() else measures)
            self.accept()


def _choice(titles: dict[str, str], chosen: str) -> QComboBox:
    """The study's file may spell it in another way."""
    box = QComboBox()
    for value, title in {**titles, chosen: titles.get(chosen, chosen)}.items():
        box.addItem(title, value)
    box.setCurrentIndex(box.findData(chosen))
    return box
