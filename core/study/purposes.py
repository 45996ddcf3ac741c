"""The purposes for which a study can name a field, and the keys by which the analyses ask."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from types import ModuleType

from ..grid import electrical_fields
from ..grid import fields as grid_fields
from ..planning import loss_fields
from ..risk import fields as risk_fields
from ..risk import supply_fields
from ..tables import fields as table_fields
from ..tables.fields import InputField

_ENDING = "_field"
# The analyses call both a station's node rating and its id in the grid `node_field`.
NODE_ID, _NODE_RATING = "node_id", "node"


@cache
def known_purposes() -> list[str]:
    """Each is the name of an algorithm's field parameter, in lower case and without `_field`."""
    inputs = [*risk_fields.HEALTH_FIELDS.values(), *risk_fields.CRITERION_FIELDS.values()]
    modules = table_fields, risk_fields, supply_fields, loss_fields, grid_fields, electrical_fields
    return sorted({NODE_ID, *_purposes(inputs), *_declared_in(*modules)})


def chosen_fields(fields: Mapping[str, str]) -> dict[str, list[str]]:
    """As a table holds them."""
    return {purpose + _ENDING: [name] for purpose, name in fields.items() if purpose != NODE_ID}


def chosen_for_grid(fields: Mapping[str, str]) -> dict[str, list[str]]:
    """Only what the grid asks of its stations, so that no other choice makes it be joined again."""
    asked = _declared_in(table_fields, grid_fields, electrical_fields) - {_NODE_RATING}
    own = {purpose: name for purpose, name in fields.items() if purpose in asked}
    if NODE_ID in fields:
        own[_NODE_RATING] = fields[NODE_ID]
    return chosen_fields(own)


def _declared_in(*modules: ModuleType) -> set[str]:
    return _purposes(own for module in modules for own in vars(module).values())


def _purposes(declared: Iterable[object]) -> set[str]:
    keys = (own.key for own in declared if isinstance(own, InputField))
    return {key.removesuffix(_ENDING) for key in keys if key.endswith(_ENDING)}
