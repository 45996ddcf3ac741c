"""The parameters that `failurerates` and `faultlog` share."""

from __future__ import annotations

from ....core.grid import failure_fields as fields
from ....core.grid.failure_settings import InventorySettings
from ....core.i18n import tr
from ...framework import grid_parameters as g
from ...framework import parameters as p

VOLTAGE, NEUTRAL, LINE_TYPE, RATES = "VOLTAGE", "NEUTRAL", "LINE_TYPE", "RATES"


def asset_parameters() -> list[p.Parameter]:
    line_type = tr("Overhead line or cable, with its insulation (VPE, Masse) or code (NA2XS2Y).")
    own_voltage = tr("Without a value, the general voltage.")
    further = [
        p.choice(
            LINE_TYPE,
            tr("Lines without a type"),
            tr("What a line is taken to be if no field says."),
            [tr("Leave the result empty"), tr("Cables"), tr("Overhead lines")],
        ),
        p.usual_field(fields.LINE_VOLTAGE_FIELD, own_voltage, parent=g.LINES),
        p.usual_field(fields.VOLTAGE_FIELD, own_voltage, parent=g.STATIONS),
        p.usual_field(
            fields.BAYS_FIELD, tr("Without a value, three; one on a pole."), parent=g.STATIONS
        ),
        p.usual_field(fields.TRANSFORMERS_FIELD, tr("Without a value, one."), parent=g.STATIONS),
        *g.line_fields(),
    ]
    return [
        *g.layers(optional=True),
        p.usual_field(fields.LINE_TYPE_FIELD, line_type, parent=g.LINES),
        p.usual_field(
            fields.TYPE_FIELD, tr("Compact, building, built-in or pole station."), parent=g.STATIONS
        ),
        p.setting(
            VOLTAGE,
            tr("Voltage (kV)"),
            tr("For features without their own."),
            InventorySettings.limits("voltage_kv"),
        ),
        p.choice(
            NEUTRAL,
            tr("Neutral earthing"),
            tr("The VDN figures differ by it. Most German medium-voltage grids are compensated."),
            [tr("Compensated"), tr("Isolated"), tr("Low impedance")],
        ),
        *map(p.advanced, further),
    ]
