"""The page of the risk index: its weights and class limits."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from ...core.i18n import number, tr
from ...core.risk import editing, risk_index
from ...core.risk.index import class_names
from . import widgets as w
from .draft import Draft
from .plot import Bars


class IndexPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._names = [tr("Exposure"), tr("Health index"), tr("Criticality index")]
        self.weights = [w.spin_box(low, 1, 0.05, 3) for low in (0.001, 0, 0)]
        self.limits = [
            w.tied_number(draft, ("risk", "class_limits", n), w.spin_box(0, 1, 0.05, 3))
            for n in range(3)
        ]
        self.bars = Bars()
        self.examples = w.label(wrap=True)
        form = QFormLayout()
        form.addRow(w.label(tr("Weights, which add up to 1"), bold=True))
        for position, (name, box) in enumerate(zip(self._names, self.weights)):
            box.valueChanged.connect(partial(self._set_weight, position))
            form.addRow(name, box)
        form.addRow(w.label(tr("Class limits"), bold=True))
        for name, box in zip(class_names().values(), self.limits):
            form.addRow(tr("“{name}” up to", name=name), box)
        meaning = w.column(
            (self.bars, 1), w.label(tr("What that means"), bold=True), self.examples, None
        )
        self.setLayout(w.row((form, 1), (meaning, 1)))
        self.layout().setSpacing(24)
        draft.changed.connect(self._refresh)

    def _set_weight(self, position: int, weight: float) -> None:
        self._draft.apply(lambda model: editing.set_risk_weight(model, position, weight))

    def _refresh(self) -> None:
        model = self._draft.model
        for box, weight in zip(self.weights, model.risk.weights):
            w.show_value(box, weight)
        self.bars.show_bars(self._names, {"": model.risk.weights})
        cases = {
            tr("Dry, frail and critical"): (0, 1, 1),
            tr("At its threshold, otherwise average"): (0.5, 0.5, 0.5),
            tr("Under water, sound and unimportant"): (1, 0, 0),
            tr("Under water, frail and critical"): (1, 1, 1),
        }
        exposure, health, criticality = zip(*cases.values())
        risk = risk_index([exposure], health, criticality, model=model)
        self.examples.setText(
            "\n".join(
                f"{case}: {number(index, 2)}, {class_names()[int(kind)]}"
                for case, index, kind in zip(cases, risk.index[0], risk.classes[0])
            )
        )
