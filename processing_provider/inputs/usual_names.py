"""The names by which the analyses find their fields, to tell which sheet of a file is meant."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from functools import cache

from ...core.failures import input_fields as of_pipes
from ...core.grid import failure_fields
from ...core.grid import fields as of_grids
from ...core.hazards import fields as of_hazards
from ...core.planning import loss_fields
from ...core.risk import default_model, supply_fields
from ...core.risk import fields as of_floods
from ...core.tables.fields import InputField

_DECLARING = (of_floods, loss_fields, of_grids, failure_fields, of_hazards, of_pipes)


@cache
def usual_fields() -> dict[str, list[InputField]]:
    """By their keys, which several analyses may share. Names come from the default model too."""
    model = default_model()
    of_model = {
        of_floods.THRESHOLD_FIELD: model.exposure.threshold_fields,
        of_floods.TYPE_FIELD: model.exposure.type_fields,
        supply_fields.STATION_KEY_FIELD: model.supply.key_fields,
        supply_fields.CONNECTION_KEY_FIELD: model.supply.key_fields,
        supply_fields.FACILITY_KEY_FIELD: model.supply.key_fields,
        supply_fields.CONSUMPTION_FIELD: model.supply.consumption_fields,
        supply_fields.KIND_FIELD: model.supply.kind_fields,
        **{of_floods.HEALTH_FIELDS[own.name]: own.fields for own in model.health.variables},
        **{of_floods.CRITERION_FIELDS[own.name]: own.fields for own in model.criticality.criteria},
    }
    fields = [replace(field, names=tuple(names)) for field, names in of_model.items()]
    for module in _DECLARING:
        fields += [own for own in vars(module).values() if isinstance(own, InputField)]
    by_key = defaultdict(list)
    for field in fields:
        by_key[field.key].append(field)
    return dict(by_key)
