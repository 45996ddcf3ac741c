"""The page of the model's name, the house connections, and the remaining field names."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from ...core.i18n import tr
from . import widgets as w
from .draft import Draft


class GeneralPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        form = QFormLayout(self)
        self.name = w.tied_text(draft, ("name",))
        form.addRow(tr("Name, as reports show it"), self.name)
        form.addRow(tr("Description"), w.tied_text(draft, ("description",)))

        form.addRow(w.label(tr("House connections"), bold=True))
        per_resident = w.tied_number(
            draft, ("supply", "kwh_per_resident"), w.spin_box(1, 100_000, 50, 0)
        )
        form.addRow(tr("kWh a year per resident"), w.row(per_resident, None))
        form.addRow(tr("Words for a household"), w.tied_text(draft, ("supply", "household_labels")))
        form.addRow(tr("Words for a business"), w.tied_text(draft, ("supply", "business_labels")))

        form.addRow(w.label(tr("Field names to look for, separated by semicolons"), bold=True))
        for title, path in (
            (tr("Threshold field (m)"), ("exposure", "threshold_fields")),
            (tr("Station type field"), ("exposure", "type_fields")),
            (tr("Radius field (m)"), ("exposure", "radius_fields")),
            (tr("Station key field"), ("supply", "key_fields")),
            (tr("Yearly consumption field (kWh)"), ("supply", "consumption_fields")),
            (tr("Kind of connection field"), ("supply", "kind_fields")),
        ):
            form.addRow(title, w.tied_text(draft, path))
