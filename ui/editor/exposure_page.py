"""The page of the damage function and the thresholds."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QStackedWidget, QWidget

from ...core.i18n import number, tr
from ...core.risk import Model, editing, exposure_index
from ...core.risk.damage import Curve, LogisticCurve, StepCurve, TableCurve
from ...core.risk.model import ABSURD_THRESHOLD_M
from . import widgets as w
from .draft import Draft
from .plot import Line, Plot
from .table_editor import EditorColumn, TableEditor

CURVE = ("exposure", "curve")
_POINTS = (*CURVE, "points")


class ExposurePage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        # The last curve of each kind, so that a look at another kind loses nothing.
        own = TableCurve(tr("Own curve"), ((0.5, 0.1), (1.0, 0.5), (2.0, 1.0)), relative=True)
        self._curves: list[Curve] = [LogisticCurve(), StepCurve(), own]
        self.kind = QComboBox()
        self.kind.addItems(
            [tr("Smooth curve with velocity"), tr("Step at the threshold"), tr("Table of points")]
        )
        self.kind.activated.connect(lambda position: draft.set(CURVE, self._curves[position]))
        self._forms = QStackedWidget()
        for form in (self._logistic_form(), QWidget(), self._table_form()):
            self._forms.addWidget(form)
        self.plot = Plot(tr("Depth (m), for a station with the default threshold"))

        self.types = TableEditor(
            draft,
            editing.add_station_type,
            lambda model, row: editing.removed(model, editing.STATION_TYPES, row),
        )
        box = w.spin_box(0.01, ABSURD_THRESHOLD_M - 0.01, 0.05)
        self.default = w.tied_number(draft, ("exposure", "default_threshold_m"), box)
        curve = w.column(
            w.row(w.label(tr("Damage function"), bold=True), (self.kind, 1)), self._forms
        )
        heading = w.row(
            w.label(tr("Thresholds by station type"), bold=True),
            None,
            w.label(tr("For all others (m)")),
            self.default,
        )
        self.setLayout(w.column((w.row((curve, 1), (self.plot, 1)), 1), heading, (self.types, 1)))
        draft.changed.connect(self._refresh)

    def _logistic_form(self) -> QWidget:
        form, layout = QWidget(), QFormLayout()
        self.parameters = {}
        for name, title in (
            ("a", tr("Impact at which the exposure is 0.5 (a)")),
            ("b", tr("Steepness (b)")),
            ("alpha", tr("Power of the depth (alpha)")),
            ("beta", tr("Weight of the velocity (beta)")),
        ):
            box = self.parameters[name] = w.spin_box(0 if name == "beta" else 0.01, 1000, 0.1)
            box.valueChanged.connect(partial(self._draft.set, (*CURVE, name)))
            layout.addRow(title, box)
        form.setLayout(layout)
        return form

    def _table_form(self) -> QWidget:
        def add(model: Model) -> Model:
            depth, share = editing.part(model, _POINTS)[-1]
            return editing.appended(model, _POINTS, (depth + 0.5, share))

        self.axis = QComboBox()
        self.axis.addItems([tr("Depths in metres"), tr("Multiples of the threshold")])
        self.axis.activated.connect(
            lambda position: self._draft.set((*CURVE, "relative"), position == 1)
        )
        self.points = TableEditor(
            self._draft, add, lambda model, row: editing.removed(model, _POINTS, row), self.axis
        )
        return self.points

    def _refresh(self) -> None:
        model = self._draft.model
        curve, threshold = model.exposure.curve, model.exposure.default_threshold_m
        position = [type(each) for each in self._curves].index(type(curve))
        self._curves[position] = curve
        self.kind.setCurrentIndex(position)
        self._forms.setCurrentIndex(position)
        deepest = 4 * threshold
        velocities = [0.0]
        if isinstance(curve, LogisticCurve):
            velocities = [0.0, 1.0, 2.0]
            for name, box in self.parameters.items():
                w.show_value(box, getattr(curve, name))
        elif isinstance(curve, TableCurve):
            self.axis.setCurrentIndex(int(curve.relative))
            self.points.show_list(
                _POINTS, [EditorColumn(tr("Depth"), (0,)), EditorColumn(tr("Exposure"), (1,))]
            )
            deepest = max(deepest, curve.points[-1][0] * (threshold if curve.relative else 1))
        depths = np.linspace(0, deepest, 400)
        lines = [
            Line(
                f"{number(velocity)} m/s" if len(velocities) > 1 else tr("Exposure"),
                depths.tolist(),
                exposure_index(depths, velocity, model=model).tolist(),
            )
            for velocity in velocities
        ]
        self.plot.show_lines(lines, (0, deepest), threshold)
        fields = [
            EditorColumn(tr("Station type"), ("name",)),
            EditorColumn(tr("Fails at (m)"), ("threshold_m",)),
            EditorColumn(tr("Other spellings"), ("labels",), tip=tr("Separated by semicolons.")),
        ]
        self.types.show_list(editing.STATION_TYPES, fields, fewest=0)
