"""From a `Model` to the JSON of a model file."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from .damage import Curve, LogisticCurve, TableCurve
from .judgements import judgement_cell
from .model import COMPONENTS, Expert, Model
from .model_reader import ABSOLUTE_AXIS, FORMAT_VERSION, RELATIVE_AXIS


def model_data(model: Model) -> dict[str, Any]:
    exposure = model.exposure
    health = model.health
    supply = model.supply
    return {
        "format_version": FORMAT_VERSION,
        "name": model.name,
        "description": model.description,
        "exposure": {
            "curve": _curve_data(exposure.curve),
            "default_threshold_m": exposure.default_threshold_m,
            "station_types": [asdict(kind) for kind in exposure.station_types],
            "fields": {
                "threshold": exposure.threshold_fields,
                "type": exposure.type_fields,
                "radius": exposure.radius_fields,
            },
        },
        "health": {
            "variables": [asdict(variable) for variable in health.variables],
            "output": [asdict(term) for term in health.output],
            "rules": [str(rule) for rule in health.rules],
        },
        "supply": {
            "kwh_per_resident": supply.kwh_per_resident,
            "household_labels": supply.household_labels,
            "business_labels": supply.business_labels,
            "fields": {
                "key": supply.key_fields,
                "consumption": supply.consumption_fields,
                "kind": supply.kind_fields,
            },
        },
        "criticality": {
            "criteria": [asdict(criterion) for criterion in model.criticality.criteria],
            "experts": [_expert_data(expert) for expert in model.criticality.experts],
        },
        "risk": {
            "weights": dict(zip(COMPONENTS, model.risk.weights)),
            "class_limits": model.risk.class_limits,
        },
    }


def _expert_data(expert: Expert) -> dict[str, Any]:
    matrix = [[judgement_cell(value) for value in row] for row in expert.matrix]
    return {"name": expert.name, "matrix": matrix}


def _curve_data(curve: Curve) -> dict[str, Any]:
    if isinstance(curve, LogisticCurve):
        return {"kind": "logistic", **asdict(curve)}
    if isinstance(curve, TableCurve):
        axis = RELATIVE_AXIS if curve.relative else ABSOLUTE_AXIS
        return {"kind": "table", "name": curve.name, "axis": axis, "points": curve.points}
    return {"kind": "step"}
