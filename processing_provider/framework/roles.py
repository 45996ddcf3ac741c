"""Refuses one layer in two roles. QGIS's dialogs fill in the same layer wherever it fits."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsProcessingAlgorithm

from ...core.errors import InputError
from ...core.i18n import quoted, tr
from ..inputs.layer_table import LayerTable, plain_attributes

# Each station may have a router, each line a fibre, and each section its own soil or factor.
_MAY_REPEAT = ("ICT_", "FACTOR_", "SOILS")


def refuse_second_role(
    algorithm: QgsProcessingAlgorithm,
    name: str,
    table: LayerTable,
    earlier: Mapping[str, LayerTable],
) -> None:
    """`table` was read for the parameter `name`, and the `earlier` ones for theirs."""
    for other_name, other in earlier.items():
        may_repeat = name.startswith(_MAY_REPEAT) or other_name.startswith(_MAY_REPEAT)
        if other_name != name and not may_repeat and _have_same_features(table, other):
            raise InputError(
                tr(
                    "The layer {layer} is given both as {first} ({first_name}) and as {second} "
                    "({second_name}). Choose another layer for one of them. If the layer holds "
                    "both kinds, load it twice and filter each.",
                    layer=quoted(table.name),
                    first=quoted(algorithm.parameterDefinition(other_name).description()),
                    first_name=other_name,
                    second=quoted(algorithm.parameterDefinition(name).description()),
                    second_name=name,
                )
            )


def _have_same_features(table: LayerTable, other: LayerTable) -> bool:
    """By their content, since a layer has many names. Single features may well be alike."""
    if len(table) < 2 or len(table) != len(other) or table.field_names != other.field_names:
        return False
    return all(
        plain_attributes(one) == plain_attributes(another)
        and one.geometry().asWkb() == another.geometry().asWkb()
        for one, another in zip(table.features, other.features)
    )
