"""The page of the experts' pairwise judgements and the weights that follow from them."""

from __future__ import annotations

from functools import partial
from itertools import product
from pathlib import Path

from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtGui import QColor, QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import (
    QApplication,
    QFileDialog,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...core.errors import InputError
from ...core.files import decode
from ...core.i18n import number, tr
from ...core.risk import Model, ahp_weights, editing
from ...core.risk.ahp import ACCEPTABLE_RATIO, Judgement, Weights, judgement_text
from ...core.risk.judgements import parse_judgement
from ...core.risk.matrix_import import MAX_CHARACTERS, matrix_from_text
from ...core.risk.model import Matrix
from ...core.risk.wording import display_name
from . import widgets as w
from .draft import Draft
from .plot import Bars
from .table_editor import EditorColumn, TableEditor

_MILD, _GRAVE = QColor(230, 159, 0, 90), QColor(213, 60, 0, 150)


class WeightsPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._suggestion: Judgement | None = None
        self.experts = TableEditor(
            draft,
            editing.add_expert,
            lambda model, row: editing.removed(model, editing.EXPERTS, row),
        )
        self.matrix = QTableWidget()
        self.bars = Bars()
        self.matrix.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.matrix.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.ratio = w.label(bold=True, wrap=True)
        self.advice = w.label(wrap=True)
        self.accept_button = w.button("", self._accept)
        self.paste_button = w.button(tr("Paste from a spreadsheet"), self.paste)
        self.import_button = w.button(tr("Import CSV…"), self._choose_file)
        scale = tr(
            "How much more does the row matter than the column? 1 equally, 3 somewhat, 5 much, "
            "7 very much, 9 extremely; 1/3 and so on if it matters less."
        )
        table = w.column(
            w.label(scale, wrap=True),
            (self.matrix, 1),
            w.row(self.paste_button, self.import_button, None),
        )
        verdict = w.column(self.ratio, self.advice, w.row(self.accept_button, None), None)
        self.setLayout(
            w.column(
                (w.row((self.experts, 1), (table, 3)), 3), (w.row((verdict, 1), (self.bars, 1)), 2)
            )
        )

        self.experts.selected.connect(self._show_expert)
        self.matrix.itemChanged.connect(self._read_cell)
        draft.changed.connect(self._refresh)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        else:
            super().keyPressEvent(event)

    def paste(self) -> None:
        text = QApplication.clipboard().text()
        item = self.matrix.currentItem()
        if len(text.split()) == 1 and ";" not in text and item and item.row() != item.column():
            item.setText(text.strip())
        else:
            self._draft.apply(partial(self._with_matrix, text))

    def import_file(self, path: Path) -> None:
        def edit(model: Model) -> Model:
            try:
                with path.open("rb") as file:
                    return self._with_matrix(decode(file.read(MAX_CHARACTERS)), model)
            except OSError as error:
                raise InputError(tr("{reason}. Check the path.", reason=error.strerror)) from error

        self._draft.apply(edit)

    def _choose_file(self) -> None:
        kinds = tr("Tables as text (*.csv *.txt *.tsv)")
        if name := QFileDialog.getOpenFileName(self, tr("Import judgements"), "", kinds)[0]:
            self.import_file(Path(name))

    def _with_matrix(self, text: str, model: Model) -> Model:
        matrix = matrix_from_text(text, model.criticality.criteria)
        return editing.changed(model, (*editing.EXPERTS, self.experts.current, "matrix"), matrix)

    def _read_cell(self, item: QTableWidgetItem) -> None:
        cell = (self.experts.current, item.row(), item.column())
        text = item.text()
        self._draft.apply(lambda model: editing.set_judgement(model, *cell, parse_judgement(text)))

    def _accept(self) -> None:
        if (better := self._suggestion) is not None:
            cell = self.experts.current, better.row, better.column
            self._draft.apply(lambda model: editing.set_judgement(model, *cell, better.suggested))

    def _refresh(self) -> None:
        self.experts.show_list(editing.EXPERTS, [EditorColumn(tr("Expert"), ("name",))])
        self._show_expert()

    def _show_expert(self) -> None:
        model = self._draft.model.criticality
        expert = model.experts[self.experts.current]
        names = [display_name(c.name) for c in model.criteria]
        own = ahp_weights(expert.matrix)
        worst = own.most_at_odds
        self._suggestion = (
            worst if worst and abs(worst.suggested / worst.value - 1) > 0.01 else None
        )
        self._show_matrix(expert.matrix, names, own)
        self._show_advice(names)

        series = {tr("This expert"): own.weights.tolist()}
        text = _verdict(own)
        if len(model.experts) > 1:
            combined = ahp_weights(*(each.matrix for each in model.experts))
            series[tr("All together")] = combined.weights.tolist()
            text += "\n" + tr(
                "All experts together: {ratio}", ratio=number(combined.consistency_ratio, 3)
            )
        self.ratio.setText(text)
        self.bars.show_bars(names, series)

    def _show_matrix(self, matrix: Matrix, names: list[str], found: Weights) -> None:
        table, worst = self.matrix, self._suggestion
        marked = {(worst.row, worst.column), (worst.column, worst.row)} if worst else set()
        shade = _GRAVE if found.consistency_ratio > ACCEPTABLE_RATIO else _MILD
        with QSignalBlocker(table):
            table.setRowCount(len(names))
            table.setColumnCount(len(names))
            table.setHorizontalHeaderLabels(names)
            table.setVerticalHeaderLabels(names)
            for i, j in product(range(len(names)), repeat=2):
                if (item := table.item(i, j)) is None:
                    table.setItem(i, j, item := QTableWidgetItem())
                    item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                    if i == j:
                        item.setFlags(Qt.ItemFlag.NoItemFlags)
                item.setText(judgement_text(matrix[i][j]))
                item.setData(Qt.ItemDataRole.BackgroundRole, shade if (i, j) in marked else None)

    def _show_advice(self, names: list[str]) -> None:
        worst = self._suggestion
        self.accept_button.setVisible(worst is not None)
        self.advice.clear()
        if worst is not None:
            suggested = judgement_text(worst.suggested)
            self.advice.setText(
                tr(
                    "Least consistent: {row} against {column}, rated {value}. The other judgements "
                    "suggest {suggested}.",
                    row=names[worst.row],
                    column=names[worst.column],
                    value=judgement_text(worst.value),
                    suggested=suggested,
                )
            )
            self.accept_button.setText(tr("Use {value}", value=suggested))


def _verdict(found: Weights) -> str:
    ratio = number(found.consistency_ratio, 3)
    if found.consistency_ratio > ACCEPTABLE_RATIO:
        return tr("Consistency ratio {ratio}: too high, it should be at most 0.1.", ratio=ratio)
    return tr("Consistency ratio {ratio}: acceptable.", ratio=ratio)
