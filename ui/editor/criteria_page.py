"""The page of the criticality criteria and their score limits."""

from __future__ import annotations

import math

from qgis.core import Qgis, QgsMapLayerProxyModel
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...core.errors import InputError
from ...core.i18n import listing, quoted, tr
from ...core.remarks import Remarks
from ...core.risk import Model, editing
from ...core.risk.criticality import quantile_limits
from ...core.risk.wording import display_name
from ...core.tables.labels import matching_fields
from ...core.tables.numbers import read_numbers
from ...processing_provider.inputs.layer_table import layer_column
from . import widgets as w
from .draft import Draft
from .table_editor import EditorColumn, TableEditor
from .variables_page import field_names_column


class CriteriaPage(QWidget):
    told = pyqtSignal(str)

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.criteria = TableEditor(draft, editing.add_criterion, editing.remove_criterion)
        self.layers = QgsMapLayerComboBox()
        filters = Qgis.LayerFilter if hasattr(Qgis, "LayerFilter") else QgsMapLayerProxyModel.Filter
        self.layers.setFilters(filters.VectorLayer)
        self.quantiles_button = w.button(
            tr("Take the limits from its quantiles"), self._take_limits
        )
        about = tr(
            "Each criterion scores 1, 2 or 3; a value of 0 always scores 1. After adding a "
            "criterion, compare it with the others on the page “Weights”."
        )
        source = w.row(w.label(tr("Station layer")), (self.layers, 1), self.quantiles_button)
        self.setLayout(w.column(w.label(about, wrap=True), (self.criteria, 1), source))
        draft.changed.connect(self._refresh)

    def _refresh(self) -> None:
        fields = [
            EditorColumn(tr("Criterion"), ("name",)),
            EditorColumn(tr("Score 2 from"), ("limits", 0)),
            EditorColumn(tr("Score 3 from"), ("limits", 1)),
            EditorColumn(tr("Unit"), ("unit",)),
            field_names_column(),
        ]
        self.criteria.show_list(editing.CRITERIA, fields)

    def _take_limits(self) -> None:
        layer = self.layers.currentLayer()
        remarks = Remarks()
        kept = []

        def edit(model: Model) -> Model:
            if layer is None:
                raise InputError(tr("Load the station layer into QGIS first."))
            for position, criterion in enumerate(model.criticality.criteria):
                limits = None
                if found := matching_fields(
                    (*criterion.fields, criterion.name), layer.fields().names()
                ):
                    column = layer_column(layer, found[0])
                    numbers = read_numbers(
                        column, remarks, unit=criterion.unit, limits=(0, math.inf)
                    )
                    limits = quantile_limits(numbers.values)
                if limits is None:
                    kept.append(display_name(criterion.name))
                else:
                    tidy = tuple(float(f"{limit:.12g}") for limit in limits)
                    model = editing.changed(model, (*editing.CRITERIA, position, "limits"), tidy)
            return model

        if self._draft.apply(edit):
            if kept:
                remarks.warn(
                    tr(
                        "Unchanged, as {layer} has no field for them or its values do not vary: "
                        "{criteria}.",
                        layer=quoted(layer.name()),
                        criteria=listing(kept),
                    )
                )
            if remarks.warnings:
                self.told.emit("\n".join(remarks.warnings))
