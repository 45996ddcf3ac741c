"""The crews and the generators of the page Emergency."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QGridLayout, QWidget

from ...core.errors import InputError
from ...core.grid.repairing.sizes import read_sizes, sizes_text
from ...core.grid.settings import RecoverySettings
from ...core.i18n import decimal_mark, tr
from ...core.study import repair_overview
from ...core.study.editing import NO_STUDY
from ...core.tables.choices import DecimalMark
from ..editor.widgets import column, label
from .data_parts import NumberBox, TextBox, folded, form
from .page_parts import paragraph, say
from .session import StudySession


class CrewsForm(QWidget):
    """Any edit gives the study its crews, with the values that are shown."""

    def __init__(self, session: StudySession) -> None:
        super().__init__()
        self._session = session
        self.boxes = {
            "crews": _number_box("crews", 1),
            "repair_h": _number_box("repair_h", 1, "h"),
            "access_h": _number_box("access_h", 1, "h", tr("not given")),
            "facility_weight": _number_box("facility_weight", 50),
            "generator_h": _number_box("generator_h", 0.5, "h"),
        }
        self.boxes["crews"].setDecimals(0)
        self.boxes["repair_h"].setMinimum(0.25)
        for name, box in self.boxes.items():
            box.valueChanged.connect(partial(self._set_number, name))
        self.generators = TextBox(self._set_generators, tr("such as 2 x 400; 250"))
        self.durations = QCheckBox(tr("Use these durations for the yearly loss"))
        self.durations.clicked.connect(self._set_durations)
        self.problem = paragraph(bold=True)
        say(self.problem, "")
        self._arrange()
        session.studyChanged.connect(self._show_study)
        self._show_study()

    def _arrange(self) -> None:
        first: dict[str, QWidget] = {
            tr("Crews"): self.boxes["crews"],
            tr("Repair of a station"): self.boxes["repair_h"],
            tr("Water gone after"): self.boxes["access_h"],
            tr("Generators (kVA)"): self.generators,
        }
        grid = QGridLayout()
        grid.setVerticalSpacing(1)
        for position, (title, widget) in enumerate(first.items()):
            line, side = divmod(position, 2)
            caption = label(title)
            caption.setBuddy(widget)
            widget.setAccessibleName(title)
            grid.addWidget(caption, 2 * line, side)
            grid.addWidget(widget, 2 * line + 1, side)
            grid.setColumnStretch(side, 1)
        more = form()
        more.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapAllRows)
        more.addRow(tr("A critical facility counts as (customers)"), self.boxes["facility_weight"])
        more.addRow(tr("Time to set up a generator"), self.boxes["generator_h"])
        more.addRow(self.durations)
        self.more = folded(tr("Further assumptions"), more)
        layout = column(grid, self.problem, self.more)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def set_values(self, **settings: Any) -> None:
        if (study := self._session.study) is not None:
            self._session.edit(repair_overview.with_crews(study, **settings))

    def _set_number(self, name: str, value: float) -> None:
        is_cleared = name == "access_h" and not value
        self.set_values(**{name: None if is_cleared else value})

    def _set_generators(self, text: str) -> None:
        mark = DecimalMark.COMMA if decimal_mark() == "," else DecimalMark.POINT
        try:
            self.set_values(generators_kva=read_sizes(text, mark))
            say(self.problem, "")
        except InputError as error:
            say(self.problem, str(error))
        self._show_study()

    def _set_durations(self, is_on: bool) -> None:
        if (study := self._session.study) is not None:
            self._session.edit(repair_overview.with_durations(study, from_repairs=is_on))

    def _show_study(self) -> None:
        recovery = (self._session.study or NO_STUDY).recovery or repair_overview.OFFERED
        for name, box in self.boxes.items():
            box.show_number(getattr(recovery.settings, name))
        self.generators.show_text(sizes_text(recovery.settings.generators_kva))
        self.durations.setChecked(recovery.sets_durations)


def _number_box(name: str, step: float, suffix: str = "", unset: str = "") -> NumberBox:
    limits = RecoverySettings.limits(name)
    box = NumberBox(limits.high, step, suffix, unset)
    box.setMinimum(limits.low)
    return box
