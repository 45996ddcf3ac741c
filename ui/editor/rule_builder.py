"""One rule as lines of drop-downs. "Or" joins a line to the one before it; "and" starts a group."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QToolButton, QWidget

from ...core.i18n import tr
from ...core.risk.model import HealthModel
from ...core.risk.rules import And, Condition, Is, Not, Or, Rule
from ...core.risk.wording import display_name
from . import widgets as w


@dataclass(frozen=True)
class Clause:
    test: Is
    negated: bool = False
    alternative: bool = False


def clauses_of(condition: Condition) -> list[Clause] | None:
    """None for a condition that is nested in a way that lines cannot show."""
    clauses = []
    for group in condition.parts if isinstance(condition, And) else [condition]:
        for position, part in enumerate(group.parts if isinstance(group, Or) else [group]):
            test = part.part if isinstance(part, Not) else part
            if not isinstance(test, Is):
                return None
            clauses.append(Clause(test, isinstance(part, Not), position > 0))
    return clauses


def condition_of(clauses: list[Clause]) -> Condition:
    groups: list[list[Condition]] = []
    for clause in clauses:
        if not (clause.alternative and groups):
            groups.append([])
        groups[-1].append(Not(clause.test) if clause.negated else clause.test)
    parts = tuple(group[0] if len(group) == 1 else Or(tuple(group)) for group in groups)
    return parts[0] if len(parts) == 1 else And(parts)


class ClauseLine:
    def __init__(self, grid: QGridLayout, row: int) -> None:
        self.joint, self.variable, self.verb, self.term = (QComboBox() for _ in range(4))
        self.remove = QToolButton()
        self.remove.setIcon(QgsApplication.getThemeIcon("/symbologyRemove.svg"))
        self.remove.setToolTip(tr("Remove this condition"))
        self.widgets = [self.joint, self.variable, self.verb, self.term, self.remove]
        for column, widget in enumerate(self.widgets):
            grid.addWidget(widget, row, column)


class RuleBuilder(QWidget):
    edited = pyqtSignal(Rule)

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[ClauseLine] = []
        self._grid = QGridLayout()
        self._grid.setColumnStretch(1, 1)
        self._grid.setColumnStretch(3, 1)
        self._clauses: list[Clause] = []
        self.more = w.button(tr("Add a condition"), self._add)
        self.outcome = QComboBox()
        self.outcome.currentIndexChanged.connect(self._set_outcome)
        self._too_nested = w.label(
            tr("This rule is too nested for drop-downs; edit it as text."), wrap=True
        )
        then = w.row(w.label(tr("Then the health index is")), (self.outcome, 1))
        self.setLayout(w.column(self._too_nested, self._grid, w.row(self.more, None), then, None))
        self.layout().setContentsMargins(0, 0, 0, 0)

    def show_rule(self, model: HealthModel, rule: Rule) -> None:
        self._model = model
        self._rule = rule
        self._clauses = clauses_of(rule.condition) or []
        self._too_nested.setVisible(not self._clauses)
        self.more.setVisible(bool(self._clauses))
        outcomes = [term.name for term in model.output]
        w.refill(self.outcome, list(map(display_name, outcomes)), outcomes.index(rule.outcome))
        while len(self.lines) < len(self._clauses):
            self._add_line()
        # Lines are hidden, not deleted: one of them may be sending the signal that led here.
        for row, line in enumerate(self.lines):
            for widget in line.widgets:
                widget.setVisible(row < len(self._clauses))
        variables = [variable.name for variable in model.variables]
        for row, (line, clause) in enumerate(zip(self.lines, self._clauses)):
            variable = variables.index(clause.test.variable)
            terms = [term.name for term in model.variables[variable].terms]
            w.refill(
                line.joint, [tr("and"), tr("or")] if row else [tr("If")], int(clause.alternative)
            )
            w.refill(line.variable, list(map(display_name, variables)), variable)
            w.refill(line.verb, [tr("is"), tr("is not")], int(clause.negated))
            w.refill(line.term, list(map(display_name, terms)), terms.index(clause.test.term))
            line.remove.setEnabled(len(self._clauses) > 1)

    def _add_line(self) -> None:
        row = len(self.lines)
        line = ClauseLine(self._grid, row)
        self.lines.append(line)
        for box in (line.joint, line.variable, line.verb, line.term):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            box.currentIndexChanged.connect(partial(self._read_line, row))
        line.remove.clicked.connect(
            lambda: self._emit(self._clauses[:row] + self._clauses[row + 1 :])
        )

    def _read_line(self, row: int, position: int) -> None:
        line = self.lines[row]
        variable = self._model.variables[line.variable.currentIndex()]
        same = variable.name == self._clauses[row].test.variable
        test = Is(variable.name, variable.terms[line.term.currentIndex() if same else 0].name)
        clause = Clause(test, line.verb.currentIndex() == 1, line.joint.currentIndex() == 1)
        self._emit([*self._clauses[:row], clause, *self._clauses[row + 1 :]])

    def _add(self) -> None:
        used = {clause.test.variable for clause in self._clauses}
        variable = next(
            (v for v in self._model.variables if v.name not in used), self._model.variables[0]
        )
        self._emit([*self._clauses, Clause(Is(variable.name, variable.terms[0].name))])

    def _set_outcome(self, position: int) -> None:
        self.edited.emit(replace(self._rule, outcome=self._model.output[position].name))

    def _emit(self, clauses: list[Clause]) -> None:
        self.edited.emit(replace(self._rule, condition=condition_of(clauses)))
