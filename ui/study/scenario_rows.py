"""The scenarios on the Data page, one beneath the other."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFrame,
    QGridLayout,
    QLabel,
    QMenu,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.i18n import tr
from ...core.maps.depth_classes import ClassDepth
from ...core.maps.units import LengthUnit
from ...core.study import editing
from ...core.study.study import MapSources, Study, StudyScenario, TableSource
from ...core.study.understanding import Understood
from .class_choices import ClassChoices
from .data_parts import Change, NumberBox, TextBox, UnderstoodText, add_row, choice_box, form
from .source_box import SourceBox, Takes


class ScenarioRow(QFrame):
    """It edits the scenario that stands at its `position` in the study."""

    refused = pyqtSignal(str)

    def __init__(self, position: int, change: Change) -> None:
        super().__init__()
        self._position, self._change = position, change
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.name = TextBox(lambda text: self._set(name=text), tr("Name"))
        self.years = NumberBox(1e6, 10, tr("years"), unset=tr("Return period"))
        self.years.setToolTip(tr("Return period (years)"))
        self.years.valueChanged.connect(lambda years: self._set(return_period=years or None))
        self.depth = self._source_box("depth", is_optional=False)
        self.velocity = self._source_box("velocity")
        self.unit = self._unit_box("unit", "", tr("Unit of depths"))
        self.velocity_unit = self._unit_box("velocity_unit", "/s", tr("Unit of velocities"))
        self.understood = UnderstoodText()
        self.class_choices = ClassChoices()
        self.class_choices.changed.connect(lambda text: self._set_maps(classes=text))
        self.class_choices.refused.connect(self.refused)
        self.details = self._details()
        self.commands = self._menu()

        layout = QGridLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(3)
        head = QGridLayout()
        for column, widget in enumerate((self.name, self.years, self.commands)):
            head.addWidget(widget, 0, column)
        head.setColumnStretch(0, 1)
        layout.addLayout(head, 0, 0, 1, 3)
        maps = (
            (tr("Depth"), self.depth, self.unit),
            (tr("Velocity"), self.velocity, self.velocity_unit),
        )
        for row, (title, source, unit) in enumerate(maps, 1):
            for column, widget in enumerate((QLabel(title), source, unit)):
                layout.addWidget(widget, row, column)
        for row, widget in enumerate((self.understood, self.class_choices, self.details), 3):
            layout.addWidget(widget, row, 0, 1, 3)
        layout.setColumnStretch(1, 1)
        self.details.hide()

    def show_scenario(
        self,
        scenario: StudyScenario,
        understood: Understood | None,
        others: Sequence[StudyScenario],
    ) -> None:
        maps = scenario.maps
        self.name.show_text(scenario.name)
        self.years.show_number(scenario.return_period)
        self.depth.show_source(maps.depth)
        self.velocity.show_source(maps.velocity)
        self.terrain.show_source(maps.terrain)
        self.unit.setCurrentIndex(maps.unit)
        self.velocity_unit.setCurrentIndex(maps.velocity_unit)
        self.velocity_unit.setEnabled(bool(maps.velocity))
        self.classes.show_text(maps.classes)
        self.class_depth.setCurrentIndex(maps.class_depth)
        self.depth_variable.show_text(maps.depth_variable)
        self.velocity_variable.show_text(maps.velocity_variable)
        self.nodata_is_dry.setChecked(maps.nodata_is_dry)
        self.understood.show_understood(understood)
        self.class_choices.show_classes(maps, understood, others)
        self.step.show_number(maps.step_minutes)
        if understood is not None and understood.problem and not understood.classes:
            self._more.setChecked(True)  # The remedy is mostly among them.

    def _source_box(self, entry: str, *, is_optional: bool = True) -> SourceBox:
        def take(chosen: TableSource | None) -> None:
            self._set_maps(**{entry: chosen.source if chosen else ""})

        box = SourceBox(Takes.MAP, is_optional=is_optional)
        box.chosen.connect(take)
        box.refused.connect(self.refused)
        return box

    def _unit_box(self, entry: str, ending: str, title: str) -> QComboBox:
        box = QComboBox()
        box.addItems([unit.symbol + ending for unit in LengthUnit])
        box.setAccessibleName(title)
        box.setToolTip(tr("{unit}, unless the file declares its own", unit=title))
        box.activated.connect(lambda position: self._set_maps(**{entry: LengthUnit(position)}))
        return box

    def _details(self) -> QWidget:
        self.terrain = self._source_box("terrain")
        self.terrain.setToolTip(tr("Only if the map holds water levels rather than depths"))
        self.classes = TextBox(
            lambda text: self._set_maps(classes=text), "hwrm  |  1=0..0.5; 2=0.5.."
        )
        self.class_depth = choice_box([tr("Upper limit"), tr("Middle"), tr("Lower limit")])
        self.class_depth.activated.connect(lambda n: self._set_maps(class_depth=ClassDepth(n)))
        automatic = tr("Automatic")
        self.depth_variable = TextBox(lambda text: self._set_maps(depth_variable=text), automatic)
        self.velocity_variable = TextBox(
            lambda text: self._set_maps(velocity_variable=text), automatic
        )
        self.step = NumberBox(1e6, 5, "min", tr("not given"))
        self.step.setToolTip(tr("Only if the map's bands are time steps"))
        self.step.valueChanged.connect(lambda minutes: self._set_maps(step_minutes=minutes or None))
        self.nodata_is_dry = QCheckBox(tr("Cells without data are dry"))
        self.nodata_is_dry.clicked.connect(lambda is_dry: self._set_maps(nodata_is_dry=is_dry))
        layout = form()
        layout.setContentsMargins(0, 0, 0, 0)
        add_row(layout, tr("Terrain"), self.terrain)
        add_row(layout, tr("Depth classes, as text"), self.classes)
        add_row(layout, tr("A class counts as"), self.class_depth)
        add_row(layout, tr("Variable of the depth"), self.depth_variable)
        add_row(layout, tr("Variable of the velocity"), self.velocity_variable)
        add_row(layout, tr("Time step"), self.step)
        layout.addRow(self.nodata_is_dry)
        details = QWidget()
        details.setLayout(layout)
        return details

    def _menu(self) -> QToolButton:
        menu = QMenu(self)
        self._more = menu.addAction(tr("More settings"))
        self._more.setCheckable(True)
        self._more.toggled.connect(self.details.setVisible)
        for icon, text, edit in (
            ("/mActionArrowUp.svg", tr("Move up"), partial(self._moved, -1)),
            ("/mActionArrowDown.svg", tr("Move down"), partial(self._moved, 1)),
            ("/symbologyRemove.svg", tr("Remove the scenario"), self._removed),
        ):
            action = menu.addAction(QgsApplication.getThemeIcon(icon), text)
            action.triggered.connect(lambda _, edit=edit: self._change(edit))
        button = QToolButton()
        button.setIcon(QgsApplication.getThemeIcon("/mActionOptions.svg"))
        button.setToolTip(tr("More settings"))
        button.setAutoRaise(True)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setMenu(menu)
        return button

    def _set(self, **values: Any) -> None:
        self._edit(lambda own: replace(own, **values))

    def _set_maps(self, **values: Any) -> None:
        self._edit(lambda own: replace(own, maps=replace(own.maps, **values)))

    def _edit(self, edit: Callable[[StudyScenario], StudyScenario]) -> None:
        def edited(study: Study) -> Study:
            numbered = enumerate(study.scenarios)
            scenarios = [edit(own) if n == self._position else own for n, own in numbered]
            return editing.with_scenarios(study, scenarios)

        self._change(edited)

    def _moved(self, steps: int, study: Study) -> Study:
        scenarios = list(study.scenarios)
        scenarios.insert(max(self._position + steps, 0), scenarios.pop(self._position))
        return editing.with_scenarios(study, scenarios)

    def _removed(self, study: Study) -> Study:
        others = [own for n, own in enumerate(study.scenarios) if n != self._position]
        return editing.with_scenarios(study, others)


class ScenarioRows(QWidget):
    refused = pyqtSignal(str)

    def __init__(self, change: Change) -> None:
        super().__init__()
        self._change = change
        self.rows: list[ScenarioRow] = []
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(4)

    def show_scenarios(
        self, scenarios: Sequence[StudyScenario], understood: Mapping[MapSources, Understood]
    ) -> None:
        while len(self.rows) > len(scenarios):
            row = self.rows.pop()
            row.hide()
            row.deleteLater()
        while len(self.rows) < len(scenarios):
            row = ScenarioRow(len(self.rows), self._change)
            row.refused.connect(self.refused)
            self.rows.append(row)
            self._layout.addWidget(row)
        for row, scenario in zip(self.rows, scenarios):
            row.show_scenario(
                scenario,
                understood.get(scenario.maps),
                [own for own in scenarios if own is not scenario],
            )
