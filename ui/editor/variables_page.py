"""The page of the fuzzy variables and their terms."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...core.i18n import tr
from ...core.risk import Model, editing
from ...core.risk.wording import display_name
from . import widgets as w
from .draft import Draft
from .membership_plot import MembershipPlot, term_lines
from .table_editor import EditorColumn, TableEditor


def field_names_column() -> EditorColumn:
    tip = tr("The layer's fields that hold it, separated by semicolons. Its own name counts too.")
    return EditorColumn(tr("Field names"), ("fields",), tip=tip)


def _word(text: str) -> str:
    return "_".join(text.replace("-", " ").split())


class VariablesPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.variables = TableEditor(draft, editing.add_variable, editing.remove_variable)
        self.shown = QComboBox()
        self.shown.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.terms = TableEditor(
            draft,
            lambda model: editing.add_term(model, self.shown.currentIndex()),
            lambda model, row: editing.remove_term(model, self.shown.currentIndex(), row),
        )
        self.plot = MembershipPlot(tr("Drag the corners, or type them into the table"))
        left = w.column(w.label(tr("Variables"), bold=True), self.variables)
        heading = w.row(w.label(tr("Terms of"), bold=True), self.shown, None)
        self.setLayout(w.column((w.row((left, 1), (self.plot, 1)), 1), heading, (self.terms, 1)))

        self.variables.selected.connect(lambda: self.shown.setCurrentIndex(self.variables.current))
        self.shown.currentIndexChanged.connect(self._show_terms)
        self.terms.selected.connect(self._show_terms)
        self.plot.picked.connect(self.terms.select)
        self.plot.dragged.connect(
            lambda term, shape, gesture: draft.set(
                (*self.terms.table.path, term, "shape"), shape, gesture
            )
        )
        draft.changed.connect(self._refresh)

    def _refresh(self) -> None:
        def set_low(model: Model, row: int, value: float) -> Model:
            return editing.set_range(model, row, value, model.health.variables[row].range[1])

        def set_high(model: Model, row: int, value: float) -> Model:
            return editing.set_range(model, row, model.health.variables[row].range[0], value)

        fields = [
            EditorColumn(
                tr("Name"),
                ("name",),
                lambda m, row, text: editing.rename_variable(m, row, _word(text)),
            ),
            EditorColumn(tr("From"), ("range", 0), set_low),
            EditorColumn(tr("To"), ("range", 1), set_high),
            field_names_column(),
        ]
        self.variables.show_list(editing.VARIABLES, fields)
        names = [display_name(variable.name) for variable in self._draft.model.health.variables]
        w.refill(self.shown, [*names, tr("health index (the result)")])
        self._show_terms()

    def _show_terms(self) -> None:
        model = self._draft.model
        shown = self.shown.currentIndex()
        corners = (tr("Rises from"), tr("Full from"), tr("Full to"), tr("Falls to"))
        fields = [
            EditorColumn(
                tr("Name"),
                ("name",),
                lambda m, row, text: editing.rename_term(m, shown, row, _word(text)),
            ),
            *(EditorColumn(title, ("shape", n)) for n, title in enumerate(corners)),
        ]
        span = (0.0, 1.0)
        if shown < len(model.health.variables):
            span = model.health.variables[shown].range
            fields += [
                EditorColumn(
                    tr("Stands for"), ("value",), tip=tr("The number that this label is read as.")
                ),
                EditorColumn(
                    tr("Other spellings"), ("labels",), tip=tr("Separated by semicolons.")
                ),
            ]
        path = editing.terms_path(model, shown)
        self.terms.show_list(path, fields)
        self.plot.current = self.terms.current
        self.plot.show_lines(term_lines(editing.part(model, path)), span)
