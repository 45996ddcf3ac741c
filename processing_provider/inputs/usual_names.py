"""The names by which the analyses find their fields, to tell which sheet of a file is meant."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from functools import cache

from ...core.failures import attributes as of_pipes
from ...core.failures import repairs
from ...core.grid import failure_fields
from ...core.grid import fields as of_grids
from ...core.hazards import fields as of_hazards
from ...core.planning import stakes
from ...core.risk import analyses, default_model, supply
from ...core.risk.attributes import CRITERION_FIELDS, HEALTH_FIELDS
from ...core.tables.fields import InputField

_DECLARING = (analyses, stakes, of_grids, failure_fields, of_hazards, of_pipes, repairs)


@cache
def usual_fields() -> dict[str, list[InputField]]:
    """By their keys, which several analyses may share. Names come from the default model too."""
    model = default_model()
    of_model = {
        analyses.THRESHOLD_FIELD: model.exposure.threshold_fields,
        analyses.TYPE_FIELD: model.exposure.type_fields,
        supply.STATION_KEY_FIELD: model.supply.key_fields,
        supply.CONNECTION_KEY_FIELD: model.supply.key_fields,
        supply.FACILITY_KEY_FIELD: model.supply.key_fields,
        supply.CONSUMPTION_FIELD: model.supply.consumption_fields,
        supply.KIND_FIELD: model.supply.kind_fields,
        **{HEALTH_FIELDS[own.name]: own.fields for own in model.health.variables},
        **{CRITERION_FIELDS[own.name]: own.fields for own in model.criticality.criteria},
    }
    fields = [replace(field, names=tuple(names)) for field, names in of_model.items()]
    for module in _DECLARING:
        fields += [own for own in vars(module).values() if isinstance(own, InputField)]
    by_key = defaultdict(list)
    for field in fields:
        by_key[field.key].append(field)
    return dict(by_key)
