"""Reads back what `assess` has written."""

from __future__ import annotations

import math

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.i18n import quoted, tr
from ....core.planning.assessment import Assessment, Water
from ....core.remarks import Remarks
from ....core.tables.labels import matching_fields
from ....core.tables.numbers import read_numbers
from ...framework import parameters as p
from ...legacy.delivery import numbered_fields
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run


def assessed_layer() -> p.Parameter:
    return p.source(
        p.INPUT, tr("Assessed stations"), tr("The result of “Assess flood risk”."), p.ANY_TABLE
    )


def assessed_model() -> p.Parameter:
    return p.helped(
        p.model(), tr("The one with which the layer was assessed; none for the published method.")
    )


def read_assessment(run: Run, table: LayerTable, remarks: Remarks) -> tuple[Assessment, bool]:
    """And whether the layer has its risk fields."""

    def read(fields: list[str], most: float = math.inf) -> Floats:
        columns = (table.column(field, run.tick) for field in fields)
        return np.array(
            [read_numbers(column, remarks, limits=(0, most)).values for column in columns]
        )

    def single(name: str) -> Floats | None:
        found = matching_fields([name], table.field_names)[:1]
        return read(found)[0] if found else None

    def per_scenario(prefix: str) -> Floats | None:
        found = numbered_fields(prefix, table)
        return read(found[: len(exposure)]) if len(found) >= len(exposure) else None

    if not (fields := numbered_fields("expo", table)):
        raise InputError(
            tr(
                "Layer {layer} has no field expo_1. Run “Assess flood risk” first.",
                layer=quoted(table.name),
            )
        )
    exposure, water = read(fields, 1), None
    depth_m = per_scenario("depth")
    velocity_ms = per_scenario("veloc")
    threshold_m = single("hw_used")
    if depth_m is not None and velocity_ms is not None and threshold_m is not None:
        water = Water(depth_m, np.nan_to_num(velocity_ms), threshold_m)
    risk = per_scenario("risk")
    # `assess` writes an empty field for a component that it has left out.
    health, criticality = (
        None if values is None or np.isnan(values).all() else values
        for values in map(single, ("health", "crit"))
    )
    assessment = Assessment(run.model, exposure, water, health, criticality)
    assessment.check(table.name, risk)
    return assessment, risk is not None
