"""A fitted failure model, and applying it to other sections or another year."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..remarks import Remarks
from ..tables.table import Table
from .factors import Design, read_numeric
from .logistic import logistic
from .procedure import Ensemble, FailureHistory
from .rate import RateModel
from .terms import (
    CategoryTerm,
    FactorValues,
    LevelTerm,
    NumericTerm,
    level_coefficients,
    outside_range,
)


@dataclass(frozen=True)
class Prediction:
    """What a model gives for each section.

    Attributes:
        expected: The failures that it is expected to have, as the records count them.
        rate_100m: The failures that it would be expected to have if it were 100 m long.
        unseen: It has a label that the fit has not seen, and so gets no result.
        extrapolated: It has a number outside the fitted range.
    """

    score: Floats
    probability: Floats
    expected: Floats
    rate_100m: Floats
    unseen: Bools
    extrapolated: Bools


@dataclass(frozen=True)
class FailureModel:
    """The source's score, and the rate of failures.

    With z = intercept + Σ terms, score = logistic(z). The probability follows from the `rate` if
    that knows lengths, and is logistic(z + offset) otherwise. A model of format 1 has no rate.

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
    rate: RateModel | None = None

    @classmethod
    def of(
        cls, name: str, design: Design, history: FailureHistory, ensemble: Ensemble, rate: RateModel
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
            rate=rate,
        )

    @property
    def knows_lengths(self) -> bool:
        """Whether a longer section is more likely to fail for its length alone."""
        return self.rate is not None and self.rate.length_power is not None

    @property
    def factor_names(self) -> list[str]:
        """Of the score."""
        return [*(term.name for term in self.numeric), *(term.name for term in self.categories)]

    def read_factors(self, sections: Table, remarks: Remarks) -> FactorValues:
        """The table must have a field for each factor of the score and of the rate."""
        numbers = {
            term.name: read_numeric(sections.column(term.name), remarks).values
            for term in self._all_numeric()
        }
        categories = (*self.categories, *(self.rate.categories if self.rate else ()))
        labels = {term.name: sections.column(term.name) for term in categories}
        return FactorValues(count=len(sections), numbers=numbers, labels=labels)

    def predict(
        self, factors: FactorValues, remarks: Remarks, length_m: Floats | None = None
    ) -> Prediction:
        """Without `length_m`, a model that knows lengths gives no probability."""
        z = np.full(factors.count, self.intercept)
        for term in self.numeric:
            z += term.coefficient * factors.numbers[term.name]
        extrapolated = np.zeros(factors.count, dtype=bool)
        for term in self._all_numeric():
            extrapolated |= outside_range(term, factors.numbers[term.name], remarks)
        unseen = np.zeros(factors.count, dtype=bool)
        for category in self.categories:
            coefficients = level_coefficients(category, factors.labels[category.name], remarks)
            z += coefficients
            unseen |= np.isnan(coefficients)
        with np.errstate(invalid="ignore"):
            score = logistic(z)
            probability = logistic(z + self.offset)

        expected = rate_100m = np.full(factors.count, np.nan)
        if self.rate is not None:
            by_rate = self.rate.predict(factors, length_m, remarks)
            expected = by_rate.expected
            unseen |= by_rate.unseen
            if self.knows_lengths:
                probability = by_rate.probability
                rate_100m = by_rate.rate
        return Prediction(
            score=score,
            probability=np.where(unseen, np.nan, probability),
            expected=np.where(unseen, np.nan, expected),
            rate_100m=np.where(unseen, np.nan, rate_100m),
            unseen=unseen,
            extrapolated=extrapolated,
        )

    def _all_numeric(self) -> list[NumericTerm]:
        """Those of the score, and as straight lines those that only the rate has."""
        of_rate = [curve.as_line() for curve in self.rate.numeric] if self.rate else []
        return [*self.numeric, *(term for term in of_rate if term.name not in self.factor_names)]
