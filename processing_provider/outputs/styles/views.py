"""Descriptions of styles, as plain data: the map and the report both draw from them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Union

import numpy as np

from ....core.arrays import Floats
from ....core.i18n import number, tr
from ....core.risk.index import class_names

# From light to dark, so that they stay apart with any colour blindness and in grey print.
RISK_COLOURS = ("#f7eeb4", "#f5a742", "#d1412f", "#4f0d49")
WATER_COLOURS = ("#f4f1e6", "#b5d6ec", "#4e9ad0", "#0a3777")
PURPLES = ("#f1eef6", "#bdb7dc", "#8572b8", "#431582")
UNKNOWN_COLOUR = "#5f6b73"
_SIZES_MM = (2.2, 2.8, 3.4, 4.0)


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
    """

    name: str
    field: str
    categories: Sequence[Category]
    unknown: str
    limits: Sequence[float] = ()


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


def class_view(name: str, field: str) -> View:
    categories = map(Category, class_names(), class_names().values(), RISK_COLOURS, _SIZES_MM)
    return View(name, field, list(categories), tr("not assessed"))


def range_view(
    name: str,
    field: str,
    colours: Sequence[str] = PURPLES,
    limits: Sequence[float] = (0.25, 0.5, 0.75),
    labels: Sequence[str] = (),
    sizes_mm: Sequence[float] = _SIZES_MM,
) -> View:
    """Four ranges of a number."""
    labels = labels or [*(f"≤ {number(limit)}" for limit in limits), f"> {number(limits[-1])}"]
    categories = map(Category, range(1, 5), labels, colours, sizes_mm)
    return View(name, field, list(categories), tr("not assessed"), limits)


def scaled_view(name: str, field: str, values: Floats, colours: Sequence[str] = PURPLES) -> View:
    """For amounts without a natural scale: round limits near 2, 10 and 40 % of the largest."""
    most = float(np.max(values[np.isfinite(values)], initial=0)) or 1.0
    limits = [float(f"{most * share:.1g}") for share in (0.02, 0.1, 0.4)]
    return range_view(name, field, colours, limits)


def label_view(
    name: str, field: str, looks: Mapping[str, tuple[str, str]], plain: str, unknown: str = ""
) -> View:
    """`looks` gives each label's legend text and colour; the `plain` label is drawn small."""
    categories = [
        Category(value, text, colour, _SIZES_MM[0 if value == plain else 2])
        for value, (text, colour) in looks.items()
    ]
    return View(name, field, categories, unknown or tr("not tested"))
