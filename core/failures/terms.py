"""The terms of a failure model, and the values that sections have for them."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Bools, Floats
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from .factors import level_key, level_keys


@dataclass(frozen=True)
class NumericTerm:
    """`coefficient` is for one unit; `range` is that of the values to which it was fitted."""

    name: str
    coefficient: float
    range: tuple[float, ...]


@dataclass(frozen=True)
class LevelTerm:
    """What one label of a category adds to the log-odds, or to the logarithm of the rate."""

    name: str
    coefficient: float


@dataclass(frozen=True)
class CategoryTerm:
    """A category, with the levels that the fit has seen."""

    name: str
    levels: tuple[LevelTerm, ...]


@dataclass(frozen=True)
class FactorValues:
    """What some sections have for each factor of a model, by its name.

    Attributes:
        years_ahead: How much of one of the `numbers` lies in the future.
    """

    count: int
    numbers: dict[str, Floats]
    labels: dict[str, Column]
    years_ahead: dict[str, Floats] = field(default_factory=dict)


def outside_range(term: NumericTerm, values: Floats, remarks: Remarks) -> Bools:
    low, high = term.range
    outside = (values < low) | (values > high)
    remarks.note(
        outside,
        tr(
            "{field} is outside the fitted range, {low} to {high}.",
            field=term.name,
            low=low,
            high=high,
        ),
    )
    return outside


def level_coefficients(category: CategoryTerm, column: Column, remarks: Remarks) -> Floats:
    """That of each section's label; NaN for one that the fit has not seen."""
    known = {level_key(level.name): level.coefficient for level in category.levels}
    coefficients = np.array([known.get(key, np.nan) for key in level_keys(column).tolist()])
    if (unseen := np.isnan(coefficients)).any():
        remarks.note(
            unseen, tr("The model has not seen this value of {field}.", field=category.name)
        )
        remarks.warn(
            tr(
                "Values of {field} that the model has not seen, and that get no result: {values}.",
                field=quoted(category.name),
                values=column.tally(unseen),
            )
        )
    return coefficients
