"""The factors of a failure model, as read from fields, and the design matrix made of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.labels import as_key, as_text, normalise
from ..tables.numbers import read_numbers
from .attributes import remark_no_value

MAX_FACTORS, MAX_LEVELS = 60, 50
INTERCEPT = -1


@dataclass(frozen=True)
class NumericFactor:
    """A number for each section, such as its age."""

    name: str
    values: Floats


@dataclass(frozen=True)
class CategoryFactor:
    """A label for each section, such as its material.

    Attributes:
        levels: The different labels, the commonest first. No value is the level "".
        level: Each section's position among them.
    """

    name: str
    levels: list[str]
    level: Ints


@dataclass(frozen=True)
class Design:
    """The factors as a matrix for the regression.

    Attributes:
        x: A row for each section. The columns are the intercept, the standardised numeric factors,
            and a dummy for each level of a category but the first.
        factor: For each column, the position of its factor in `names`, or `INTERCEPT`.
        centre: For each column, what was taken off its values.
        scale: For each column, what they were then divided by.
    """

    numeric: Sequence[NumericFactor]
    categories: Sequence[CategoryFactor]
    x: Floats
    factor: Ints
    centre: Floats
    scale: Floats

    @classmethod
    def of(
        cls, numeric: Sequence[NumericFactor], categories: Sequence[CategoryFactor], count: int
    ) -> Design:
        columns = [np.ones(count), *(own.values for own in numeric)]
        factor = [INTERCEPT, *range(len(numeric))]
        for position, category in enumerate(categories, len(numeric)):
            for level in range(1, len(category.levels)):
                columns.append(category.level == level)
                factor.append(position)
        centre = np.zeros(len(columns))
        scale = np.ones(len(columns))
        for column, own in enumerate(numeric, 1):
            centre[column] = np.nanmean(own.values)
            scale[column] = np.nanstd(own.values)
        return cls(
            numeric=numeric,
            categories=categories,
            x=(np.column_stack(columns) - centre) / scale,
            factor=np.array(factor),
            centre=centre,
            scale=scale,
        )

    @property
    def names(self) -> list[str]:
        """Of the factors, the numeric ones first."""
        return [*(own.name for own in self.numeric), *(own.name for own in self.categories)]

    @property
    def width(self) -> int:
        return len(self.factor)

    @property
    def numeric_x(self) -> Floats:
        """The columns of the numeric factors."""
        return self.x[:, 1 : 1 + len(self.numeric)]

    @property
    def dummies(self) -> Bools:
        """Which columns stand for a level of a category."""
        return self.factor >= len(self.numeric)

    @property
    def complete(self) -> Bools:
        """Which sections have all numeric factors."""
        return ~np.isnan(self.x.sum(axis=1))


def level_key(value: object) -> str:
    """The form in which `GGG 1` and `ggg-1`, or `2` and `2.0`, are one level."""
    return normalise(as_key(value) or "")


def level_keys(column: Column) -> Labels:
    texts = [None if value is None else as_text(value) for value in column.values]
    known = {text: level_key(text) for text in set(texts)}
    return np.array([known[text] for text in texts], dtype=str)


def read_numeric(column: Column, remarks: Remarks) -> NumericFactor:
    numbers = read_numbers(column, remarks)
    remark_no_value(column.name, numbers.missing, remarks)
    return NumericFactor(column.name, numbers.values)


def read_category(column: Column) -> CategoryFactor:
    """Each level is spelled as in the first row that has it."""
    keys, first_row, level, counts = np.unique(
        level_keys(column), return_index=True, return_inverse=True, return_counts=True
    )
    if len(keys) > MAX_LEVELS:
        raise InputError(
            tr(
                "Field {field} has {count} categories, and at most {most} can be fitted. Merge "
                "some, or give it as a numeric field.",
                field=quoted(column.name),
                count=len(keys),
                most=MAX_LEVELS,
            )
        )
    order = np.argsort(-counts, kind="stable")
    levels = [as_text(column.values[first_row[n]]).strip() if keys[n] else "" for n in order]
    return CategoryFactor(column.name, levels, np.argsort(order)[level])


def read_design(
    numeric: Sequence[Column], categories: Sequence[Column], count: int, remarks: Remarks
) -> Design:
    """A field that is the same for all sections is left out, with a warning."""
    names = [column.name for column in (*numeric, *categories)]
    if not 1 <= len(names) <= MAX_FACTORS or len(set(names)) < len(names):
        raise InputError(
            tr(
                "Choose from 1 to {most} factors, each either numeric or a category.",
                most=MAX_FACTORS,
            )
        )
    varying_numbers = []
    for column in numeric:
        of_column = Remarks()
        found = read_numeric(column, of_column)
        if len(np.unique(found.values[~np.isnan(found.values)])) > 1:
            varying_numbers.append(found)
            remarks.extend(of_column)
    varying_labels = [own for own in map(read_category, categories) if len(own.levels) > 1]
    design = Design.of(varying_numbers, varying_labels, count)
    left_out = [
        tr("Field {field} was left out: it is empty, constant, or not numbers.", field=quoted(name))
        for name in names
        if name not in design.names
    ]
    if not design.names:
        raise InputError(" ".join(left_out))
    for text in left_out:
        remarks.warn(text)
    return design
