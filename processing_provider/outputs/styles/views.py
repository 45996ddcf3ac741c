"""Descriptions of styles, as plain data: the map and the report both draw from them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Union

import numpy as np

from ....core.i18n import decimal_mark, tr
from ....core.risk.index import class_names
from ....core.tables.fields import NOTE, ResultField
from ....core.tables.results import ResultTable

# From light to dark, so that they stay apart with any colour blindness and in grey print.
RISK_COLOURS = ("#f7eeb4", "#f5a742", "#d1412f", "#4f0d49")
WATER_COLOURS = ("#f4f1e6", "#b5d6ec", "#4e9ad0", "#0a3777")
PURPLES = ("#f1eef6", "#bdb7dc", "#8572b8", "#431582")
UNKNOWN_COLOUR = "#5f6b73"
_SIZES_MM = (2.2, 2.8, 3.4, 4.0)
_PLAIN_MM, _MARKED_MM = 2.2, 3.4


@dataclass(frozen=True)
class Category:
    value: int | str
    label: str
    colour: str
    size_mm: float


@dataclass(frozen=True)
class View:
    """A named style. With `limits`, the categories are the ranges up to each and above the last.

    Whatever falls in no category is drawn as a cross, labelled `unknown`.

    Attributes:
        scenario: The number of the flood that it shows, from 1; 0 if none.
        outline: The name of a QGIS marker, for points that lie on stations. They are then drawn
            as that outline around the station, which stays visible.
        label: An expression for a text beside each feature. It holds no text of the user's.
    """

    name: str
    field: str
    categories: Sequence[Category]
    unknown: str
    limits: Sequence[float] = ()
    scenario: int = 0
    outline: str = ""
    label: str = ""

    @property
    def titles(self) -> dict[int | str, str]:
        """The legend's text for each value."""
        return {category.value: category.label for category in self.categories}


@dataclass(frozen=True)
class Value:
    """A field in a map tip: a number, a text if `decimals` is -1, or its label in `view`."""

    field: str
    decimals: int = 2
    view: View | None = None


Cell = Union[str, Value]


@dataclass(frozen=True)
class Look:
    """`tip` is the map tip: rows of cells, each a text or the value of a field."""

    aliases: Mapping[str, str]
    views: Sequence[View] = ()
    tip: Sequence[Sequence[Cell]] = ()
    title_field: str = ""


def class_view(field: ResultField) -> View:
    """The four risk classes."""
    categories = [
        Category(value=value, label=label, colour=colour, size_mm=size_mm)
        for (value, label), colour, size_mm in zip(class_names().items(), RISK_COLOURS, _SIZES_MM)
    ]
    return View(
        name=field.label,
        field=field.name,
        categories=categories,
        unknown=tr("not assessed"),
        scenario=scenario_of(field),
    )


def scenario_of(field: ResultField) -> int:
    """The 3 of `class_3`; 0 for a field without a number."""
    ending = field.name.rpartition("_")[2]
    return int(ending) if ending.isdigit() else 0


def range_view(
    field: ResultField,
    colours: Sequence[str] = PURPLES,
    limits: Sequence[float] = (0.25, 0.5, 0.75),
    *,
    labels: Sequence[str] = (),
    sizes_mm: Sequence[float] = _SIZES_MM,
    title: str = "",
) -> View:
    """Four ranges of a number. `title` names the style, where the field's label would not do."""
    unit = field.unit.removeprefix("1")  # 0.5 /a is easier to read than 0.5 1/a.
    amounts = [f"{_without_exponent(limit)} {unit}".rstrip() for limit in limits]
    labels = labels or [*(f"≤ {amount}" for amount in amounts), f"> {amounts[-1]}"]
    categories = [
        Category(value=value, label=label, colour=colour, size_mm=size_mm)
        for value, (label, colour, size_mm) in enumerate(zip(labels, colours, sizes_mm), 1)
    ]
    return View(
        name=title or field.label,
        field=field.name,
        categories=categories,
        unknown=tr("not assessed"),
        limits=limits,
    )


def _without_exponent(value: float) -> str:
    """A rare event's frequency would otherwise stand in the legend as 4e-05."""
    text = np.format_float_positional(value, precision=6, fractional=False, trim="-")
    return text.replace(".", decimal_mark())


def scaled_view(results: ResultTable, field: ResultField, colours: Sequence[str] = PURPLES) -> View:
    """For amounts without a natural scale: round limits near 2, 10 and 40 % of the largest."""
    values = results[field]
    most = float(np.max(values[np.isfinite(values)], initial=0)) or 1.0
    limits = [float(f"{most * share:.1g}") for share in (0.02, 0.1, 0.4)]
    return range_view(results.field(field), colours, limits)


def label_view(
    field: ResultField,
    looks: Mapping[str, tuple[str, str]],
    plain: str = "",
    *,
    unknown: str = "",
    title: str = "",
) -> View:
    """`looks` gives each label's legend text and colour; the `plain` label is drawn small."""
    categories = [
        Category(
            value=value,
            label=text,
            colour=colour,
            size_mm=_PLAIN_MM if value == plain else _MARKED_MM,
        )
        for value, (text, colour) in looks.items()
    ]
    return View(
        name=title or field.label,
        field=field.name,
        categories=categories,
        unknown=unknown or tr("not tested"),
    )


def plain_tip(results: ResultTable, views: Sequence[View]) -> list[list[Cell]]:
    """A row for each field: labels in their legend's words, other texts, and numbers."""
    of_labels = {view.field: view for view in views if not view.limits}
    decimals = {float: 2, int: 0, str: -1}
    return [
        [field.label, Value(field.name, decimals[field.kind], of_labels.get(field.name))]
        for field in results.fields
        if field.name != NOTE.name
    ]
