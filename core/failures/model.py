"""A fitted failure model, and applying it to other sections or another year."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.table import Table
from .factors import Design, level_key, level_keys, read_numeric
from .logistic import logistic
from .procedure import Ensemble, FailureHistory


@dataclass(frozen=True)
class NumericTerm:
    """`coefficient` is for one unit; `range` is that of the values to which it was fitted."""

    name: str
    coefficient: float
    range: tuple[float, ...]


@dataclass(frozen=True)
class LevelTerm:
    """What one label of a category adds to the log-odds."""

    name: str
    coefficient: float


@dataclass(frozen=True)
class CategoryTerm:
    """A category, with the levels that the fit has seen."""

    name: str
    levels: tuple[LevelTerm, ...]


@dataclass(frozen=True)
class FactorValues:
    """What some sections have for each factor of a model, by its name."""

    count: int
    numbers: dict[str, Floats]
    labels: dict[str, Column]


@dataclass(frozen=True)
class Prediction:
    """What a model gives for each section.

    Attributes:
        unseen: It has a label that the fit has not seen, and so gets no result.
        extrapolated: It has a number outside the fitted range.
    """

    score: Floats
    probability: Floats
    unseen: Bools
    extrapolated: Bools


@dataclass(frozen=True)
class FailureModel:
    """With z = intercept + Σ terms, score = logistic(z) and probability = logistic(z + offset).

    It was fitted to so many `sections`, of which so many had `failed`. The names of these
    attributes, and of the terms', are the keys of the model file.
    """

    name: str
    sections: int
    failed: int
    intercept: float
    offset: float
    numeric: tuple[NumericTerm, ...]
    categories: tuple[CategoryTerm, ...]

    @classmethod
    def of(
        cls, name: str, design: Design, history: FailureHistory, ensemble: Ensemble
    ) -> FailureModel:
        """The ensemble's final model, in the units of the fields."""
        beta = ensemble.coefficients(design.width) / design.scale
        kept = set(design.factor[ensemble.columns].tolist())
        numeric = []
        for factor, own in enumerate(design.numeric):
            if factor in kept:
                (coefficient,) = beta[design.factor == factor].tolist()
                values = own.values[history.known]
                fitted_range = (float(values.min()), float(values.max()))
                numeric.append(NumericTerm(own.name, coefficient, fitted_range))
        categories = []
        for factor, category in enumerate(design.categories, len(design.numeric)):
            if factor in kept:
                # The first level is the reference, which has no column.
                coefficients = [0.0, *beta[design.factor == factor].tolist()]
                seen = np.unique(category.level[history.known])
                levels = tuple(LevelTerm(category.levels[n], coefficients[n]) for n in seen)
                categories.append(CategoryTerm(category.name, levels))
        return cls(
            name=name,
            sections=int(history.known.sum()),
            failed=int(history.failed.sum()),
            intercept=float(beta[0] - beta @ design.centre),
            offset=ensemble.offset,
            numeric=tuple(numeric),
            categories=tuple(categories),
        )

    @property
    def factor_names(self) -> list[str]:
        return [*(term.name for term in self.numeric), *(term.name for term in self.categories)]

    def read_factors(self, sections: Table, remarks: Remarks) -> FactorValues:
        """The table must have a field for each factor."""
        numbers = {
            term.name: read_numeric(sections.column(term.name), remarks).values
            for term in self.numeric
        }
        labels = {term.name: sections.column(term.name) for term in self.categories}
        return FactorValues(count=len(sections), numbers=numbers, labels=labels)

    def predict(self, factors: FactorValues, remarks: Remarks) -> Prediction:
        z = np.full(factors.count, self.intercept)
        extrapolated = np.zeros(factors.count, dtype=bool)
        for term in self.numeric:
            values = factors.numbers[term.name]
            z += term.coefficient * values
            extrapolated |= _outside_range(term, values, remarks)
        unseen = np.zeros(factors.count, dtype=bool)
        for category in self.categories:
            coefficients = _level_coefficients(category, factors.labels[category.name], remarks)
            z += coefficients
            unseen |= np.isnan(coefficients)
        with np.errstate(invalid="ignore"):
            return Prediction(
                score=logistic(z),
                probability=logistic(z + self.offset),
                unseen=unseen,
                extrapolated=extrapolated,
            )


def _outside_range(term: NumericTerm, values: Floats, remarks: Remarks) -> Bools:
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


def _level_coefficients(category: CategoryTerm, column: Column, remarks: Remarks) -> Floats:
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
