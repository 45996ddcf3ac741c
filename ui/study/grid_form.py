"""The main settings of the study's grid, under the labels that the dialogs give them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QLabel, QWidget

from ...core.grid.settings import Damage, FlowSettings, GridSettings, LimitMode
from ...core.i18n import tr
from ...core.settings import Limits
from ...core.study.study import Study, StudyGrid
from .data_parts import Change, NumberBox, add_row, choice_box, form

_LEAST = 0.01  # The boxes have two decimals.


class GridForm(QWidget):
    """It is hidden until the study has a grid."""

    def __init__(self, change: Change) -> None:
        super().__init__()
        self._change = change
        self._layout = form()
        self._layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(self._layout)
        self.boxes: dict[str, NumberBox] = {}
        self._sections: dict[str, str] = {}
        self.damage = choice_box(
            [
                tr("Short circuit, switches unusable"),
                tr("Short circuit, switches usable"),
                tr("Only its own customers go off"),
            ]
        )
        self.damage.activated.connect(lambda position: self._set(damage=Damage(position)))
        self.limits = choice_box(
            [tr("Report violations"), tr("Switch only within the limits"), tr("Do not check")]
        )
        self.limits.activated.connect(lambda position: self._set(limit_mode=LimitMode(position)))
        for title, box in (
            (tr("What a failure does"), self.damage),
            (tr("Limits of voltage and loading"), self.limits),
        ):
            # Their entries are sentences, so each gets a line of its own beneath its label.
            box.setAccessibleName(title)
            self._layout.addRow(QLabel(title))
            self._layout.addRow(box)
        for name, title, step in (
            ("min_voltage_pu", tr("Lowest voltage (pu)"), 0.01),
            ("loading_percent", tr("Loading limit (%)"), 10),
        ):
            self._add("flow", name, title, FlowSettings.limits(name), step)
        for name, title, step in (
            ("manual_minutes", tr("Manual switching time (min)"), 5),
            ("remote_minutes", tr("Remote switching time (min)"), 0.5),
            ("snap_m", tr("Snapping tolerance (m)"), 0.5),
            ("bay_m", tr("Reach of a station's bays (m)"), 1),
            ("voltage_kv", tr("Voltage level to study (kV)"), 10),
        ):
            self._add("settings", name, title, GridSettings.limits(name), step)

    def show_study(self, study: Study) -> None:
        self.setVisible(study.grid is not None)
        if (grid := study.grid) is not None:
            self.damage.setCurrentIndex(grid.damage)
            self.limits.setCurrentIndex(grid.limit_mode)
            for name, box in self.boxes.items():
                box.show_number(getattr(getattr(grid, self._sections[name]), name))

    def _add(self, section: str, name: str, title: str, limits: Limits, step: float) -> None:
        is_optional = limits.default is None
        box = NumberBox(limits.high, step, unset=tr("Automatic") if is_optional else "")
        if limits.low and not is_optional:
            box.setMinimum(max(limits.low, _LEAST))
        box.valueChanged.connect(partial(self._set_number, name, is_optional))
        self.boxes[name], self._sections[name] = box, section
        add_row(self._layout, title, box)

    def _set_number(self, name: str, is_optional: bool, value: float) -> None:
        section = self._sections[name]

        def edited(grid: StudyGrid) -> StudyGrid:
            given = {name: None if is_optional and not value else value}
            return replace(grid, **{section: replace(getattr(grid, section), **given)})

        self._edit(edited)

    def _set(self, **values: Any) -> None:
        self._edit(lambda grid: replace(grid, **values))

    def _edit(self, edit: Callable[[StudyGrid], StudyGrid]) -> None:
        self._change(lambda study: replace(study, grid=study.grid and edit(study.grid)))
