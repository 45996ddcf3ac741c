"""What `failurerates` and `faultlog` share: the layers of lines and stations, in and out."""

from __future__ import annotations

from typing import Any, NamedTuple

from ....core.grid import LineType, NeutralEarthing
from ....core.progress import Progress
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.delivery import Step, deliver_layer
from ...framework.run import Run
from ...inputs.layer_table import LayerTable
from .asset_parameters import LINE_TYPE, NEUTRAL, VOLTAGE


class AssetLayers(NamedTuple):
    lines: LayerTable | None
    stations: LayerTable | None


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
