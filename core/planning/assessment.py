"""An assessed table's own figures, checked against the model so that they can be varied."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..risk import Model, exposure_index, fields, risk_index
from ..risk.flooding import numbered_scenarios
from ..risk.index import Risk
from ..risk.open_verdicts import ByScenario, verdicts_in_table, warn_of_open_verdicts
from ..tables.fields import ResultField
from ..tables.labels import matching_fields
from ..tables.numbers import read_numbers
from ..tables.table import Table

TOLERANCE = 1e-6
"""By how much a stored index may differ from the one that the model gives."""


@dataclass(frozen=True)
class StationWater:
    """All that the exposure follows from. Depth and velocity have a row for each scenario."""

    depth_m: Floats
    velocity_ms: Floats
    threshold_m: Floats

    def exposure(self, model: Model) -> Floats:
        return exposure_index(self.depth_m, self.velocity_ms, self.threshold_m, model=model)


@dataclass(frozen=True)
class Assessment:
    """What an assessed table holds; None for what it lacks.

    Attributes:
        exposure: With a row for each scenario.
        scenarios: Their names, or else their numbers in words.
        verdicts: What the depth classes settle in each.
        has_risk: Whether the table has the fields of the risk index too.
    """

    model: Model
    exposure: Floats
    scenarios: Sequence[str]
    verdicts: ByScenario
    water: StationWater | None
    health: Floats | None
    criticality: Floats | None
    has_risk: bool

    @cached_property
    def risk(self) -> Risk:
        return risk_index(list(self.exposure), self.health, self.criticality, model=self.model)


def read_assessment(stations: Table, model: Model, remarks: Remarks) -> Assessment:
    """Read back what the flood analyses have written, and refuse it if `model` gives otherwise."""
    names = stations.numbered(fields.EXPOSURE)
    if not names:
        raise InputError(
            tr(
                "Layer {layer} has no field expo_1. Run “Assess flood risk” first.",
                layer=quoted(stations.name),
            )
        )
    exposure = _read(stations, names, remarks, most=1)
    water = _read_water(stations, len(names), remarks)
    stored_risk = _read_by_scenario(stations, fields.RISK, len(names), remarks)
    assessment = Assessment(
        model=model,
        exposure=exposure,
        scenarios=stations.scenario_names(names) or numbered_scenarios(len(names)),
        verdicts=verdicts_in_table(stations, names),
        water=water,
        health=_read_component(stations, fields.HEALTH, remarks),
        criticality=_read_component(stations, fields.CRITICALITY, remarks),
        has_risk=stored_risk is not None,
    )
    if water is not None:
        _require_equal(stations, fields.EXPOSURE, exposure, water.exposure(model))
    if stored_risk is not None:
        _require_equal(stations, fields.RISK, stored_risk, assessment.risk.index)
        stored_classes = _read_by_scenario(stations, fields.RISK_CLASS, len(names), remarks)
        if stored_classes is not None:
            _require_equal(stations, fields.RISK_CLASS, stored_classes, assessment.risk.classes)
    warn_of_open_verdicts(assessment.verdicts, remarks)
    return assessment


def _read_water(stations: Table, scenarios: int, remarks: Remarks) -> StationWater | None:
    """Water without a velocity counts as still, as it did in the assessment."""
    depth_m = _read_by_scenario(stations, fields.DEPTH, scenarios, remarks)
    velocity_ms = _read_by_scenario(stations, fields.VELOCITY, scenarios, remarks)
    threshold_m = _read_single(stations, fields.THRESHOLD, remarks)
    if depth_m is None or velocity_ms is None or threshold_m is None:
        return None
    return StationWater(
        depth_m=depth_m, velocity_ms=np.nan_to_num(velocity_ms), threshold_m=threshold_m
    )


def _read_component(stations: Table, field: ResultField, remarks: Remarks) -> Floats | None:
    """`assess` writes an empty field for a component that it has left out."""
    values = _read_single(stations, field, remarks)
    return None if values is None or np.isnan(values).all() else values


def _read_single(stations: Table, field: ResultField, remarks: Remarks) -> Floats | None:
    names = matching_fields([field.name], stations.field_names)
    if not names:
        return None
    return read_numbers(stations.column(names[0]), remarks, limits=(0, math.inf)).values


def _read_by_scenario(
    stations: Table, family: ResultField, scenarios: int, remarks: Remarks
) -> Floats | None:
    names = stations.numbered(family)[:scenarios]
    return _read(stations, names, remarks) if len(names) == scenarios else None


def _read(
    stations: Table, names: Sequence[str], remarks: Remarks, most: float = math.inf
) -> Floats:
    columns = map(stations.column, names)
    return np.array([read_numbers(column, remarks, limits=(0, most)).values for column in columns])


def _require_equal(stations: Table, family: ResultField, stored: Floats, of_model: Floats) -> None:
    """With another model than the assessment's, every figure would be plausible and wrong."""
    differs = (np.abs(of_model - stored) > TOLERANCE).any(axis=1)
    if differs.any():
        raise InputError(
            tr(
                "The field {field} of {layer} is not what this model gives. Either the layer was "
                "assessed with another model: then choose that file. Or its results have been "
                "edited: then assess it again.",
                field=family.numbered(int(differs.argmax()) + 1).name,
                layer=quoted(stations.name),
            )
        )
