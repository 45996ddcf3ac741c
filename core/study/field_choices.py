"""The fields that the panel offers to choose for each table. The study's file knows more."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..grid import fields as of_grid
from ..planning.loss_fields import REPAIR_COST_FIELD
from ..risk import fields as of_risk
from ..risk import supply_fields as of_supply
from ..risk.attributes import ModelInput
from ..risk.model import Model
from ..tables.fields import NAME, InputField
from .inputs import TableRole

_OF_GRID = {
    TableRole.LINES: (
        of_grid.LINE_ID_FIELD,
        of_grid.FROM_NODE_FIELD,
        of_grid.TO_NODE_FIELD,
        of_grid.IN_SERVICE_FIELD,
    ),
    TableRole.SOURCES: (of_grid.SOURCE_NODE_FIELD, of_grid.SOURCE_VOLTAGE_FIELD),
    TableRole.SWITCHES: (
        of_grid.KIND_FIELD,
        of_grid.OPEN_FIELD,
        of_grid.CLOSED_FIELD,
        of_grid.REMOTE_FIELD,
        of_grid.SWITCH_LINE_FIELD,
    ),
}


def offered_fields(role: TableRole, model: Model) -> list[InputField]:
    """Each with the usual names by which the analyses look for it."""
    supply = model.supply
    if role is TableRole.STATIONS:
        return [
            NAME,
            replace(of_supply.STATION_KEY_FIELD, names=supply.key_fields),
            replace(of_risk.THRESHOLD_FIELD, names=model.exposure.threshold_fields),
            replace(of_risk.TYPE_FIELD, names=model.exposure.type_fields),
            *_of_model(of_risk.HEALTH_FIELDS, model.health.variables),
            *_of_model(of_risk.CRITERION_FIELDS, model.criticality.criteria),
            of_grid.CUSTOMERS_FIELD,
            of_grid.LOAD_FIELD,
            REPAIR_COST_FIELD,
        ]
    if role is TableRole.CONNECTIONS:
        return [
            replace(of_supply.CONNECTION_KEY_FIELD, names=supply.key_fields),
            replace(of_supply.KIND_FIELD, names=supply.kind_fields),
            replace(of_supply.CONSUMPTION_FIELD, names=supply.consumption_fields),
        ]
    if role is TableRole.FACILITIES:
        return [replace(of_supply.FACILITY_KEY_FIELD, names=supply.key_fields)]
    return list(_OF_GRID.get(role, ()))


def _of_model(
    choosable: Mapping[str, InputField], inputs: Sequence[ModelInput]
) -> list[InputField]:
    return [
        replace(choosable[own.name], names=(*own.fields, own.name), unit=getattr(own, "unit", ""))
        for own in inputs
        if own.name in choosable
    ]
