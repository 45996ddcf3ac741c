"""What `failurerates` and `faultlog` share: the lines and stations, sorted into classes."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.grid import assets
from ....core.grid.drawing import Lines
from ....core.grid.failure_data import NEUTRALS
from ....core.i18n import tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.tables.amounts import amounts
from ....core.tables.column import Column
from ...framework import parameters as p
from ...legacy import grid_parameters as g
from ...legacy.delivery import Step, deliver_layer, likely_name_field
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run
from ...legacy.survey import Survey

VOLTAGE, NEUTRAL, LINE_TYPE = "VOLTAGE", "NEUTRAL", "LINE_TYPE"
LINE_TYPE_FIELD, TYPE_FIELD = "LINE_TYPE_FIELD", "TYPE_FIELD"
LINE_VOLTAGE_FIELD, VOLTAGE_FIELD = "LINE_VOLTAGE_FIELD", "VOLTAGE_FIELD"
BAYS_FIELD, TRANSFORMERS_FIELD = "BAYS_FIELD", "TRANSFORMERS_FIELD"
_VOLTAGES = ("voltage_kv", "voltage", "Spannung", "Nennspannung", "kV")
_USUAL = {
    LINE_TYPE_FIELD: ("type", "line_type", "Leitungsart", "Kabeltyp", "Typ", "Art"),
    TYPE_FIELD: ("type", "station_type", "Stationstyp", "Typ", "Bauart"),
    LINE_VOLTAGE_FIELD: _VOLTAGES,
    VOLTAGE_FIELD: _VOLTAGES,
    BAYS_FIELD: ("bays", "Felder", "Schaltfelder"),
    TRANSFORMERS_FIELD: ("transformers", "Trafos", "Transformatoren"),
}


def stock_parameters() -> list[p.Parameter]:
    def field(name: str, parent: str, label: str, help_text: str) -> p.Parameter:
        return g.field(name, parent, label, help_text, _USUAL[name][0])

    line_type = tr("Overhead line or cable, with its insulation (VPE, Masse) or code (NA2XS2Y).")
    own_voltage = tr("Without a value, the general voltage.")
    further = [
        p.choice(
            LINE_TYPE,
            tr("Lines without a type"),
            tr("What a line is taken to be if no field says."),
            [tr("Leave the result empty"), tr("Cables"), tr("Overhead lines")],
        ),
        field(LINE_VOLTAGE_FIELD, g.LINES, tr("Line voltage field (kV)"), own_voltage),
        field(VOLTAGE_FIELD, g.STATIONS, tr("Station voltage field (kV)"), own_voltage),
        field(
            BAYS_FIELD,
            g.STATIONS,
            tr("Number of bays field"),
            tr("Without a value, three; one on a pole."),
        ),
        field(
            TRANSFORMERS_FIELD,
            g.STATIONS,
            tr("Number of transformers field"),
            tr("Without a value, one."),
        ),
        *g.line_fields(),
    ]
    return [
        *g.layers(optional=True),
        field(LINE_TYPE_FIELD, g.LINES, tr("Line type field"), line_type),
        field(
            TYPE_FIELD,
            g.STATIONS,
            tr("Station type field"),
            tr("Compact, building, built-in or pole station."),
        ),
        p.number(
            VOLTAGE, tr("Voltage (kV)"), tr("For features without their own."), 20.0, (0.1, 1000)
        ),
        p.choice(
            NEUTRAL,
            tr("Neutral earthing"),
            tr("The VDN figures differ by it. Most German medium-voltage grids are compensated."),
            [tr("Compensated"), tr("Isolated"), tr("Low impedance")],
        ),
        *map(p.advanced, further),
    ]


class Stock:
    """A layer that is not given has no features here."""

    def __init__(self, run: Run, progress: Progress) -> None:
        self.run, self.remarks, self.line_remarks = run, Remarks(), Remarks()
        self.lines = run.optional_table(g.LINES, progress.part(0, 0.3)) or None
        self.stations = run.optional_table(g.STATIONS, progress.part(0.3, 0.6)) or None
        if not (tables := [table for table in (self.lines, self.stations) if table]):
            raise InputError(tr("Give lines, stations or both."))
        self.survey, self.neutral = Survey(run, tables), NEUTRALS[run.choice(NEUTRAL)]
        self.drawn = Lines.none()
        self.of_lines = self.bays = self.transformers = assets.Assets([], np.empty(0))
        if table := self.lines:
            self.drawn = self.survey.lines(table, self.line_remarks, progress.part(0.6, 1))
            self.of_lines = assets.line_assets(
                self._column(table, LINE_TYPE_FIELD),
                ("", assets.CABLE, assets.OVERHEAD)[run.choice(LINE_TYPE)],
                self._voltages(table, LINE_VOLTAGE_FIELD, self.line_remarks),
                self.drawn.km,
                self.line_remarks,
            )
            if not any(own.component for own in self.of_lines.classes):
                run.log(self.line_remarks)
                raise InputError(
                    tr(
                        "No line has a known type. Choose the type field, or set “Lines without a "
                        "type”."
                    )
                )
        if table := self.stations:
            bays, transformers = (
                amounts(self._column(table, name), len(table), self.remarks)
                for name in (BAYS_FIELD, TRANSFORMERS_FIELD)
            )
            voltages = self._voltages(table, VOLTAGE_FIELD, self.remarks)
            self.bays, self.transformers = assets.station_assets(
                self._column(table, TYPE_FIELD), voltages, bays, transformers
            )

    def deliver(
        self, stations: Step | None, lines: Step | None, progress: Progress
    ) -> dict[str, Any]:
        written = {}
        for name, table, step, part in (
            (g.OUTPUT_LINES, self.lines, lines, progress.part(0, 0.5)),
            (p.OUTPUT, self.stations, stations, progress.part(0.5, 1)),
        ):
            if table and step:
                written.update(
                    deliver_layer(self.run, name, table, [step], likely_name_field(table), part)
                )
        return written

    def _column(self, table: LayerTable, name: str) -> Column | None:
        return self.run.column(table, name, _USUAL[name])

    def _voltages(self, table: LayerTable, name: str, remarks: Remarks) -> Floats:
        kv = amounts(self._column(table, name), len(table), remarks, "kV", self.run.number(VOLTAGE))
        return np.where(kv > 1200, kv / 1000, kv)  # No grid has so many kilovolts: these are volts.
