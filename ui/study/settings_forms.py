"""The study's figures and choices on the Data page. Its file can hold a few more."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.PyQt.QtGui import QIcon, QImageReader
from qgis.PyQt.QtWidgets import QPushButton, QSizePolicy

from ...core.errors import InputError
from ...core.i18n import quoted, tr
from ...core.risk.settings import FloodSettings
from ...core.study import editing
from ...core.study.study import MeasureRow, Study, TableSource
from ...core.tables.choices import DecimalMark, Missing
from ..editor.widgets import row
from .data_parts import Change, NumberBox, TextBox, add_row, choice_box, form
from .measures_dialog import MeasuresDialog
from .page_parts import holding, undo_button
from .source_box import SourceBox, Takes, ask_for_files, source_name


class CostsForm:
    def __init__(self, change: Change) -> None:
        self._change = change
        self.layout = form()
        unset = tr("not given")
        self.boxes = {
            "repair_eur": NumberBox(1e12, 5000, "€", unset),
            "outage_h": NumberBox(1e6, 12, "h", unset),
            "voll_eur_mwh": NumberBox(1e9, 500, "€/MWh", unset),
        }
        titles = tr("Repair of a station"), tr("Duration of an outage"), tr("Value of lost load")
        for title, (name, box) in zip(titles, self.boxes.items()):
            box.valueChanged.connect(partial(self._set, name))
            add_row(self.layout, title, box)
        self.budget = NumberBox(1e12, 10_000, "€", unset)
        self.budget.valueChanged.connect(
            lambda euros: change(lambda study: editing.with_budget(study, euros))
        )
        add_row(self.layout, tr("Budget for measures"), self.budget)
        self._study = editing.NO_STUDY
        self.measures = QPushButton()
        self.measures.clicked.connect(self._edit_measures)
        self.measure_file = SourceBox(Takes.PLACES)
        self.measure_file.chosen.connect(self._take_measures)
        add_row(self.layout, tr("Measures"), self.measures)
        add_row(self.layout, tr("Or a table of measures"), self.measure_file)

    def show_study(self, study: Study) -> None:
        for name, box in self.boxes.items():
            box.show_number(getattr(study.costs, name))
        self.budget.show_number(study.plan.budget_eur if study.plan else None)
        self._study = study
        measures = study.plan.measures if study.plan else None
        is_file = isinstance(measures, TableSource)
        self.measure_file.show_source(measures.source if isinstance(measures, TableSource) else "")
        self.measures.setEnabled(not is_file)
        self.measures.setText(tr("Own measures…") if measures else tr("Illustrative measures…"))

    def _edit_measures(self) -> None:
        dialog = MeasuresDialog(self._study, self.measures)
        dialog.measuresSet.connect(self._take_measures)
        dialog.open()

    def _take_measures(self, measures: TableSource | tuple[MeasureRow, ...] | None) -> None:
        self._change(lambda study: editing.with_measures(study, measures))

    def _set(self, name: str, value: float) -> None:
        given: dict[str, Any] = {name: value or None}
        self._change(lambda study: replace(study, costs=replace(study.costs, **given)))


class ModelForm:
    def __init__(self, change: Change) -> None:
        self._change = change
        self.layout = form()
        self.editor = QPushButton()
        self.editor.setToolTip(tr("Model editor…"))
        self.missing = choice_box(
            [tr("Leave the result empty"), tr("Assume the worst"), tr("Assume the best")]
        )
        self.missing.activated.connect(lambda position: self._assess(missing=Missing(position)))
        self.radius = NumberBox(FloodSettings.limits("radius_m").high, 0.5, "m")
        self.radius.valueChanged.connect(lambda radius_m: self._assess(radius_m=radius_m))
        self.buffer = NumberBox(FloodSettings.limits("buffer_m").high, 0.5, "m")
        self.buffer.valueChanged.connect(lambda buffer_m: self._assess(buffer_m=buffer_m))
        self.decimal_mark = choice_box(
            [tr("Detect for each field"), tr("Comma (1.234,5)"), tr("Point (1,234.5)")]
        )
        self.decimal_mark.activated.connect(
            lambda position: change(lambda own: replace(own, decimal_mark=DecimalMark(position)))
        )
        add_row(self.layout, tr("Model"), self.editor)
        add_row(self.layout, tr("Missing values"), self.missing)
        add_row(self.layout, tr("Radius of a station"), self.radius)
        add_row(self.layout, tr("Extra buffer"), self.buffer)
        add_row(self.layout, tr("Decimal mark in text fields"), self.decimal_mark)

    def show_study(self, study: Study) -> None:
        if isinstance(study.model, str):
            self.editor.setText(f"{source_name(study.model)}…")
        else:
            self.editor.setText(tr("Own model…") if study.model else tr("Published model…"))
        self.missing.setCurrentIndex(study.assessment.missing)
        self.radius.show_number(study.assessment.radius_m)
        self.buffer.show_number(study.assessment.buffer_m)
        self.decimal_mark.setCurrentIndex(study.decimal_mark)

    def _assess(self, **values: Any) -> None:
        self._change(lambda study: replace(study, assessment=replace(study.assessment, **values)))


class TitleForm:
    def __init__(self, change: Change) -> None:
        self.layout = form()
        self.name = TextBox(lambda text: change(lambda study: replace(study, name=text)))
        self.operator = TextBox(lambda text: change(lambda study: replace(study, operator=text)))
        add_row(self.layout, tr("Title of the study"), self.name)
        add_row(self.layout, tr("Grid operator"), self.operator)
        self._change = change
        self.logo = QPushButton()
        self.logo.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.logo.clicked.connect(self._choose_logo)
        self.no_logo = undo_button(tr("Remove the logo"), lambda: self._set_logo(""))
        add_row(self.layout, tr("Logo"), holding(row((self.logo, 1), self.no_logo), 0))

    def show_study(self, study: Study) -> None:
        self.name.show_text(study.name)
        self.operator.show_text(study.operator)
        name = source_name(study.logo).replace("&", "&&")
        self.logo.setText(name if study.logo else tr("Choose…"))
        self.logo.setIcon(QIcon(study.logo))
        self.no_logo.setEnabled(bool(study.logo))

    def _choose_logo(self) -> None:
        for path in ask_for_files(self.logo, tr("Choose a file")):
            self._set_logo(str(path))

    def _set_logo(self, path: str) -> None:
        def with_logo(study: Study) -> Study:
            if path and not QImageReader(path).canRead():
                raise InputError(
                    tr(
                        "{file} is no picture. Choose a PNG, JPEG or SVG file.",
                        file=quoted(source_name(path)),
                    )
                )
            return replace(study, logo=path)

        self._change(with_logo)
