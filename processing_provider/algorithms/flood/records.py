"""What the steps of an assessment tell the record of their layer."""

from __future__ import annotations

from dataclasses import dataclass

from ....core.provenance.bases import index_basis, reading_of
from ....core.provenance.record import Basis, ReadOptions, UsedModel
from ....core.remarks import Remarks
from ....core.risk.settings import FloodSettings
from ...inputs.layer_table import LayerTable


@dataclass(frozen=True)
class Assessing:
    """The stations, and the model and settings with which a run assesses them."""

    stations: LayerTable
    model: UsedModel
    settings: FloodSettings

    @property
    def reading(self) -> ReadOptions:
        return reading_of(self.stations, self.stations.decimal_mark, self.settings)

    def basis(self, remarks: Remarks) -> Basis:
        """Of the step that has made these remarks."""
        return index_basis(remarks, self.model, self.reading)
