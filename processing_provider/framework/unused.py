"""Finds what the user has given to a run that had no use for it."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from difflib import get_close_matches
from typing import Any

from qgis.core import NULL, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingUtils

from ...core.i18n import quoted, tr
from ..inputs.locations import plain_value
from .parameters import Parameter

_TEMPORARY = ("TEMPORARY_OUTPUT", "memory:")


def unknown_texts(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> list[str]:
    """A warning for each name that is no parameter, which QGIS passes over."""
    known = [definition.name() for definition in algorithm.parameterDefinitions()]
    texts = []
    for name in parameters:
        if name not in known:
            text = tr("There is no parameter {name}, so it was ignored.", name=quoted(name))
            for nearest in get_close_matches(name.upper(), known, n=1):
                text += " " + tr("Did you mean {name}?", name=nearest)
            texts.append(text)
    return texts


def is_changed(definition: Parameter, value: object, context: QgsProcessingContext) -> bool:
    """Whether a value is the user's own. The dialog passes the defaults too."""
    value = plain_value(value, context)
    if value is None or value == NULL or value in ("", []):
        return False
    if definition.isDestination():
        return not str(value).startswith((*_TEMPORARY, QgsProcessingUtils.tempFolder()))
    return _comparable(value) != _comparable(definition.defaultValue())


def no_effect_text(definition: Parameter, reason: str = "") -> str:
    text = tr(
        "{label} ({name}) was given, but has no effect in this run.",
        label=quoted(definition.description()),
        name=definition.name(),
    )
    return f"{text} {reason}".strip()


def missing_parent_text(
    algorithm: QgsProcessingAlgorithm, definition: Parameter, given_layers: Collection[str]
) -> str:
    """Why a field or an expression was not used, if it is for want of its layer."""
    if definition.type() not in ("field", "expression"):
        return ""
    parent = algorithm.parameterDefinition(definition.parentLayerParameterName())
    if parent is None or parent.name() in given_layers:
        return ""
    return tr("It needs {label} ({name}).", label=quoted(parent.description()), name=parent.name())


def _comparable(value: object) -> object:
    """`qgis_process` passes everything as text."""
    if isinstance(value, list):
        return [_comparable(item) for item in value]
    try:
        return float(str(value))
    except ValueError:
        return str(value)
