"""Which field of a polygon layer says how deep the water is, and whether it holds classes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import InputError
from ..i18n import listing, quoted, tr
from ..remarks import Remarks
from ..tables.column import Column, is_missing
from .depth_classes import DRY, ClassKey, class_of_label, held_classes, hwrm_key, key_of
from .names import Content, choice_error, find_variables, named
from .units import LengthUnit

_OF_HWRM = re.compile(r"(?i)t_?(class|klasse)")
_OF_CLASSES = re.compile(r"(?i).*(class|klasse|stufe|kategorie).*|grid_?code|dn|code")


@dataclass(frozen=True)
class DepthField:
    """`key` is None for numbers. `by_labels` says that it explains the labels of coded values."""

    name: str
    key: ClassKey | None = None
    by_labels: bool = False


def depth_field(
    map_name: str,
    columns: Sequence[Column],
    *,
    content: Content | None,
    given: str,
    parameter: str,
    key: ClassKey | None,
    unit: LengthUnit,
    remarks: Remarks,
) -> DepthField:
    """From the first rows of each field. `given` and `key` are the user's, if any."""
    by_name = {column.name: column for column in columns}
    takes_classes = content is Content.DEPTH
    legend = key or ClassKey(unit=unit)
    if given:
        fitting = named(list(by_name), given)
    else:
        found = find_variables(list(by_name), content) if content else None
        usual = [found.maximum or found.values] if found and not found.are_levels else []
        fitting = (_class_fields(columns, legend, usual) if takes_classes else []) or usual
    if len(fitting) != 1:
        raise choice_error(map_name, fitting or list(by_name), parameter, given)
    column = by_name[fitting[0]]
    if not takes_classes:
        return DepthField(column.name)
    if _explains(legend, column.stored) and not _has_fractions(column):
        remarks.classes.update(held_classes(column.stored, legend))
        return DepthField(column.name, legend)
    if _explains(legend, column.values) and not _has_fractions(column):
        remarks.classes.update(held_classes(column.values, legend))
        return DepthField(column.name, legend, by_labels=True)
    if key is None and _OF_HWRM.fullmatch(column.name) and _explains(hwrm_key(), column.stored):
        remarks.inform(
            tr(
                "The field {field} of {map} was read as the depth classes of Germany's river flood "
                "maps (hwrm).",
                field=quoted(column.name),
                map=quoted(map_name),
            )
        )
        remarks.classes.update(held_classes(column.stored, hwrm_key()))
        return DepthField(column.name, hwrm_key())
    if _OF_CLASSES.fullmatch(column.name) or not any(map(_is_number, column.values)):
        remarks.classes.update(held_classes(column.values))
        values = dict.fromkeys(quoted(value) for value in column.values if not is_missing(value))
        raise InputError(
            tr(
                "The field {field} of {map} seems to hold classes: {values}. Say what each means "
                "in “Depth classes” (CLASSES), such as 1=0..0.5; 2=0.5..1; 3=1..",
                field=quoted(column.name),
                map=quoted(map_name),
                values=listing(values, 8),
            )
        )
    return DepthField(column.name)


def _class_fields(columns: Sequence[Column], legend: ClassKey, usual: Sequence[str]) -> list[str]:
    """The likeliest kind that there is: by the official name, by labels, or by a telling name."""
    official = [own.name for own in columns if _OF_HWRM.fullmatch(own.name)]
    labelled = [own.name for own in columns if _spells_ranges(own) or _has_labels(legend, own)]
    telling = [own.name for own in columns if _OF_CLASSES.fullmatch(own.name)]
    if usual and not official and not legend.by_value:
        return list(usual)
    return official or [n for n in labelled if n in usual] or labelled or telling


def _spells_ranges(column: Column) -> bool:
    texts = {value for value in column.values if isinstance(value, str) and not is_missing(value)}
    return 2 * sum(class_of_label(text) not in (None, DRY) for text in texts) > len(texts)


def _has_labels(legend: ClassKey, column: Column) -> bool:
    return any(key_of(own) in legend.by_value for own in column.values if not _is_number(own))


def _explains(legend: ClassKey, values: Sequence[object]) -> bool:
    return any(legend.class_of(value) not in (None, DRY) for value in set(map(key_of, values)))


def _has_fractions(column: Column) -> bool:
    return any(isinstance(value, float) and not value.is_integer() for value in column.stored)


def _is_number(value: object) -> bool:
    return bool(re.fullmatch(r"[-+]?[\d.,]+(e[-+]?\d+)?", str(value).strip()))
