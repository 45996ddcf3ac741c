"""The page on which to try a station out: which rules fire, and the index that results."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QComboBox, QDoubleSpinBox, QFrame, QGridLayout, QScrollArea, QWidget

from ...core.errors import MissingPackageError
from ...core.i18n import number, tr
from ...core.risk.fuzzy import infer, membership, outcome_cuts, rule_strengths
from ...core.risk.model import Variable
from ...core.risk.wording import display_name, sentence
from . import widgets as w
from .draft import Draft
from .membership_plot import term_colours
from .plot import Line, Plot


class TryoutPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._variables: tuple[Variable, ...] = ()
        self.labels: dict[str, QComboBox] = {}
        self.values: dict[str, QDoubleSpinBox] = {}
        self._inputs = QScrollArea()
        self._inputs.setWidgetResizable(True)
        self._inputs.setFrameShape(QFrame.Shape.NoFrame)
        self.result = w.label(bold=True, wrap=True)
        self.fired = w.wrapping_list()
        self.plot = Plot(tr("Health index (high is bad)"))
        left = w.column(
            w.label(tr("A station"), bold=True), (self._inputs, 1), self.result, (self.plot, 2)
        )
        right = w.column(
            w.label(tr("The rules that fire, and how strongly"), bold=True), self.fired
        )
        self.setLayout(w.row((left, 1), (right, 1)))
        draft.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        if self._variables != self._draft.model.health.variables:
            self._variables = self._draft.model.health.variables
            self._build_inputs()
        try:
            self._infer()
        except MissingPackageError as error:
            self.result.setText(str(error))

    def _build_inputs(self) -> None:
        before = {name: box.value() for name, box in self.values.items()}
        self.labels = {}
        self.values = {}
        grid = QGridLayout()
        for row, variable in enumerate(self._variables):
            low, high = variable.range
            box = self.values[variable.name] = w.spin_box(low, high, (high - low) / 20, 3)
            box.setValue(before.get(variable.name, variable.terms[0].value))
            box.valueChanged.connect(self._refresh)
            labels = self.labels[variable.name] = QComboBox()
            labels.addItems([display_name(term.name) for term in variable.terms])
            labels.activated.connect(partial(_take_label, variable, box))
            for column, widget in enumerate((w.label(display_name(variable.name)), labels, box)):
                grid.addWidget(widget, row, column)
        grid.setAlignment(Qt.AlignmentFlag.AlignTop)
        form = QWidget()
        form.setLayout(grid)
        self._inputs.setWidget(form)

    def _infer(self) -> None:
        health = self._draft.model.health
        inputs = np.array([[box.value() for box in self.values.values()]])
        for variable, value in zip(health.variables, inputs[0]):
            same = [n for n, term in enumerate(variable.terms) if abs(term.value - value) < 5e-4]
            self.labels[variable.name].setCurrentIndex(same[0] if same else -1)
        strengths = rule_strengths(health, inputs)
        index = float(infer(health, inputs)[0])
        self.fired.clear()
        self.fired.addItems(
            f"{number(100 * strengths[0, n], 0)} %  –  {n + 1}. {sentence(health.rules[n])}"
            for n in np.argsort(-strengths[0], kind="stable").tolist()
            if strengths[0, n] > 0
        )
        if math.isnan(index):
            self.result.setText(tr("No rule fires, so this station would not be assessed."))
        else:
            self.result.setText(tr("Health index: {value}", value=number(index, 3)))
        x = np.linspace(0, 1, 401)
        cuts = outcome_cuts(health, strengths)[0]
        lines = [
            Line(
                name=display_name(term.name),
                x=[0, *x, 1],
                y=[0, *np.minimum(membership(term, x), cut), 0],
                filled=True,
                colour=colour,
            )
            for term, cut, colour in zip(health.output, cuts, term_colours(health.output))
        ]
        self.plot.show_lines(lines, (0, 1), None if math.isnan(index) else index)


def _take_label(variable: Variable, box: QDoubleSpinBox, position: int) -> None:
    box.setValue(variable.terms[position].value)
