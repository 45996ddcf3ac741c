"""What `failurerates` and `faultlog` share: the layers of lines and stations, in and out."""

from __future__ import annotations

from typing import Any, NamedTuple

from ....core.grid import LineType, NeutralEarthing
from ....core.grid import failure_fields as fields
from ....core.grid.inventory import InventorySettings
from ....core.i18n import tr
from ....core.progress import Progress
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.delivery import Step, deliver_layer
from ...framework.run import Run
from ...inputs.layer_table import LayerTable

VOLTAGE, NEUTRAL, LINE_TYPE, RATES = "VOLTAGE", "NEUTRAL", "LINE_TYPE", "RATES"


class AssetLayers(NamedTuple):
    lines: LayerTable | None
    stations: LayerTable | None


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


def read_assets(run: Run, progress: Progress) -> AssetLayers:
    return AssetLayers(
        lines=run.optional_table(g.LINES, progress.part(0, 0.5)),
        stations=run.optional_table(g.STATIONS, progress.part(0.5, 1)),
    )


def inventory_settings(run: Run, layers: AssetLayers) -> dict[str, Any]:
    """The keywords of `InventorySettings`, from the parameters of `asset_parameters`."""
    return {
        "voltage_kv": run.number(VOLTAGE),
        "earthing": NeutralEarthing(run.choice(NEUTRAL)),
        "line_type": LineType(run.choice(LINE_TYPE)) if layers.lines else LineType.UNKNOWN,
    }


def deliver_assets(
    run: Run, layers: AssetLayers, *, lines: Step | None, stations: Step | None, progress: Progress
) -> dict[str, str]:
    """Write the layers for which there are results."""
    written: dict[str, str] = {}
    if layers.lines and lines:
        written |= deliver_layer(run, g.OUTPUT_LINES, layers.lines, [lines], progress.part(0, 0.5))
    if layers.stations and stations:
        written |= deliver_layer(run, p.OUTPUT, layers.stations, [stations], progress.part(0.5, 1))
    return written
