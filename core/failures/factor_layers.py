"""The factors that sections take from other layers, such as soil, trees or roads."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from itertools import count
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.fields import ResultField
from ..tables.labels import normalise, read_labels
from ..tables.numbers import read_numbers
from ..tables.table import Table
from . import usual_figures
from .attributes import labels_at, remark_no_value
from .fields import layer_factor
from .input_fields import value_field
from .no_effect import warn_if_chosen, warn_of_no_effect
from .ruler import Geometries, Ruler
from .settings import FactorLayer, FactorRule

_LONGEST_NAME = 10


def read_factor(
    layer: FactorLayer,
    courses: Geometries,
    *,
    ruler: Ruler,
    taken: Collection[str],
    remarks: Remarks,
    progress: Progress,
) -> tuple[ResultField, Any]:
    """A factor's field, and its value for each of the sections that take these `courses`.

    It gets one of the `taken` field names only if the user says so.
    """
    _warn_of_slips(layer, remarks)
    classes = layer.classes if layer.rule is FactorRule.WORST_CLASS else ()
    if layer.rule is FactorRule.PRESENCE:
        title = layer.table.name
        of_features = np.ones(len(layer.table))
    else:
        column = _value_column(layer, remarks)
        title = column.name
        of_features = _feature_values(layer.table, column, classes, remarks.about_another_table())

    features = ruler.measure(layer.table, progress.part(0, 0.1))
    # Where nothing is near, there is none of it; but which class of soil lies there is unknown.
    nothing = np.nan if layer.rule is FactorRule.WORST_CLASS else 0.0
    values = np.where(courses.placed, nothing, np.nan)
    any_is_near = False
    for section in progress.part(0.1, 1).each(range(len(values)), len(values)):
        if near := list(features.within(courses[section], layer.reach_m)):
            values[section] = of_features[near].max()
            any_is_near = True
    if not any_is_near:
        remarks.warn(
            tr(
                "No feature of {layer} is near a section. Check the distance and the CRS.",
                layer=quoted(layer.table.name),
            )
        )
    remark_no_value(title, np.isnan(values), remarks)

    name = layer.result_name or _free_name(title, layer.number, taken)
    if classes:
        return layer_factor(name, title, str), labels_at(classes, values)
    return layer_factor(name, title, int if layer.rule is FactorRule.PRESENCE else float), values


def _warn_of_slips(layer: FactorLayer, remarks: Remarks) -> None:
    usual_figures.FACTOR_REACH.check(layer.reach_m, remarks, layer.table.name)
    if layer.rule is FactorRule.PRESENCE:
        reason = tr("The rule “Present or not” reads no field. Choose another rule.")
        warn_if_chosen(layer.table, value_field(layer.number), reason, remarks)
    if layer.classes and layer.rule is not FactorRule.WORST_CLASS:
        label = tr("Factor {n}: classes", n=layer.number)
        warn_of_no_effect(label, tr("Only the rule “Worst class” uses them."), remarks)


def _value_column(layer: FactorLayer, remarks: Remarks) -> Column:
    wanted = value_field(layer.number)
    if (column := layer.table.find(wanted, remarks)) is None:
        raise InputError(
            tr("Choose {field}, or the rule “Present or not”.", field=quoted(wanted.label))
        )
    return column


def _feature_values(
    table: Table, column: Column, classes: Sequence[str], remarks: Remarks
) -> Floats:
    """Each feature's number, or the position of its label among the classes."""
    if classes:
        values = read_labels(column, {label: rank for rank, label in enumerate(classes)}, remarks)
    else:
        values = read_numbers(column, remarks).values
    if np.isnan(values).all():
        raise InputError(
            tr(
                "Field {field} of {layer} has no usable value. For classes that are words, give "
                "their order under the advanced parameters.",
                field=quoted(column.name),
                layer=quoted(table.name),
            )
        )
    return values


def _free_name(title: str, number: int, taken: Collection[str]) -> str:
    """A field name made of the title, such as `baeume_202`; failing that, one such as `factor3`."""
    in_use = {name.casefold() for name in taken}
    words = "_".join(map(normalise, re.split(r"[\s_]+", title)))
    name = re.sub("[^a-z0-9]+", "_", words)[:_LONGEST_NAME].strip("_")
    if name[:1].isalpha() and name not in in_use:
        return name
    numbered = (f"factor{n}" for n in count(number))
    return next(name for name in numbered if name not in in_use)
