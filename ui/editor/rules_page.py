"""The page of the fuzzy rules, with a running check of them."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QFrame, QLineEdit, QScrollArea, QWidget

from ...core.errors import MissingPackageError
from ...core.i18n import plural, tr
from ...core.risk import Model, editing
from ...core.risk.model import HealthModel
from ...core.risk.rule_check import MAX_CASES, Case, check_rules
from ...core.risk.rules import Is, Rule, parse_rule
from ...core.risk.wording import display_name, sentence
from . import widgets as w
from .draft import Draft
from .rule_builder import RuleBuilder

_MOST_FINDINGS = 100


class RulesPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.rules = w.wrapping_list()
        self.findings = w.wrapping_list()
        self.builder = RuleBuilder()
        self.text = QLineEdit()
        self.add_button = w.button(tr("Add"), self._add)
        self.remove_button = w.button(tr("Remove"), self._remove)
        scroll = QScrollArea()
        scroll.setWidget(self.builder)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        left = w.column(
            w.label(tr("Rules"), bold=True),
            self.rules,
            w.row(self.add_button, self.remove_button, None),
        )
        right = w.column(
            w.label(tr("The chosen rule"), bold=True),
            (scroll, 3),
            w.row(w.label(tr("As text")), self.text),
            w.label(tr("Gaps and contradictions"), bold=True),
            (self.findings, 2),
        )
        self.setLayout(w.row((left, 2), (right, 3)))

        self.rules.currentRowChanged.connect(self._show_rule)
        self.builder.edited.connect(
            lambda rule: draft.set((*editing.RULES, self.rules.currentRow()), rule)
        )
        self.text.editingFinished.connect(self._read_text)
        draft.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._check()

    def _refresh(self) -> None:
        rules = self._draft.model.health.rules
        w.refill(self.rules, [f"{n}. {sentence(rule)}" for n, rule in enumerate(rules, 1)])
        self.remove_button.setEnabled(len(rules) > 1)
        self._show_rule()
        if self.isVisible():  # A large rule base would slow down dragging on the other page.
            self._check()

    def _show_rule(self) -> None:
        health = self._draft.model.health
        rule = health.rules[self.rules.currentRow()]
        self.builder.show_rule(health, rule)
        self.text.setText(str(rule))
        self.text.setCursorPosition(0)

    def _add(self) -> None:
        health = self._draft.model.health
        variable = health.variables[0]
        rule = Rule(Is(variable.name, variable.terms[0].name), health.output[0].name)
        if self._draft.apply(lambda model: editing.appended(model, editing.RULES, rule)):
            self.rules.setCurrentRow(len(health.rules))

    def _remove(self) -> None:
        self._draft.apply(
            lambda model: editing.removed(model, editing.RULES, self.rules.currentRow())
        )

    def _read_text(self) -> None:
        def edit(model: Model) -> Model:
            terms = {v.name: [term.name for term in v.terms] for v in model.health.variables}
            rule = parse_rule(text, terms, [term.name for term in model.health.output])
            return editing.changed(model, (*editing.RULES, self.rules.currentRow()), rule)

        text = self.text.text()
        if self.text.isModified() and not self._draft.apply(edit):
            self.text.setText(text)  # Leave it there to be corrected.

    def _check(self) -> None:
        self.findings.clear()
        try:
            self.findings.addItems(_findings(self._draft.model.health))
        except MissingPackageError as error:
            self.findings.addItem(str(error))


def _findings(model: HealthModel) -> list[str]:
    found = check_rules(model)
    texts = [
        tr(
            "Rules {first} and {second} contradict each other, as for: {case}",
            first=clash.first + 1,
            second=clash.second + 1,
            case=_words(found.variables, clash.case),
        )
        for clash in found.contradictions[:_MOST_FINDINGS]
    ]
    texts += [
        tr("No rule covers: {case}", case=_words(found.variables, case))
        for case in found.uncovered[:_MOST_FINDINGS]
    ]
    if (more := len(found.contradictions) + len(found.uncovered) - len(texts)) > 0:
        texts.append(
            plural(
                more,
                "And one more.",
                "And {spelled} more.",
            )
        )
    texts = texts or [tr("Every case that was tried has a rule, and no two rules contradict.")]
    if not found.complete:
        texts.append(
            tr("There are too many cases to try all; {count} were drawn.", count=MAX_CASES)
        )
    return texts + [
        tr("No rule uses {variable}.", variable=display_name(n)) for n in found.unused_variables
    ]


def _words(variables: Sequence[str], case: Case) -> str:
    return ", ".join(
        f"{display_name(name)} = {term}" for name, term in zip(variables, case) if term
    )
