"""How many failures a section can expect, given its factors and its length."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..i18n import tr
from ..remarks import Remarks
from .poisson import Counted, failures_of
from .terms import CategoryTerm, FactorValues, NumericTerm, level_coefficients

STANDARD_LENGTH_M = 100.0
_AS_GOOD_AS_NONE = 1e-9


@dataclass(frozen=True)
class Curve:
    """Straight lines between the `effects` at the `knots`, and beyond them the slope `trend`."""

    name: str
    knots: tuple[float, ...]
    effects: tuple[float, ...]
    trend: float

    def at(self, values: Floats) -> Floats:
        beyond = values - np.clip(values, self.knots[0], self.knots[-1])
        return np.interp(values, self.knots, self.effects) + self.trend * beyond

    def as_line(self) -> NumericTerm:
        return NumericTerm(self.name, self.trend, (self.knots[0], self.knots[-1]))


@dataclass(frozen=True)
class RatePrediction:
    """For each section, in a period as long as the records.

    Attributes:
        rate: The failures that it would have at the standard length, or as an asset without one.
        expected: Its failures, as the records count them.
        probability: Of at least one.
        unseen: It has a label that the fit has not seen.
    """

    rate: Floats
    expected: Floats
    probability: Floats
    unseen: Bools


@dataclass(frozen=True)
class RateModel:
    """failures = exp(calibration(intercept + Σ terms)) · (length / 100 m) ^ length_power

    The names of the attributes are the keys of the model file.

    Attributes:
        recorded: The sum of the records to which it was fitted.
        length_power: 1 if failures grow in proportion to length; None for assets that have none.
        clustering: The variance of a count is mean + clustering · mean².
        calibration: Takes back what the terms promised and held-out sections did not keep.
    """

    counted: Counted
    recorded: float
    length_power: float | None
    clustering: float
    intercept: float
    numeric: tuple[Curve, ...]
    categories: tuple[CategoryTerm, ...]
    calibration: Curve

    @property
    def factor_names(self) -> list[str]:
        return [*(term.name for term in self.numeric), *(term.name for term in self.categories)]

    def predict(
        self, factors: FactorValues, length_m: Floats | None, remarks: Remarks
    ) -> RatePrediction:
        z = np.full(factors.count, self.intercept)
        ageing = np.zeros(factors.count)
        for curve in self.numeric:
            # A bend in the curve of age tells of the era in which a pipe was made, and stays with
            # the pipe. Only the trend is taken for ageing.
            years = factors.years_ahead.get(curve.name, 0.0)
            z += curve.at(factors.numbers[curve.name] - years)
            ageing += curve.trend * years
        unseen = np.zeros(factors.count, dtype=bool)
        for category in self.categories:
            coefficients = level_coefficients(category, factors.labels[category.name], remarks)
            z += coefficients
            unseen |= np.isnan(coefficients)
        log_rate = self.calibration.at(z) + ageing

        z = log_rate
        if self.length_power is not None:
            z = log_rate + self.length_power * log_lengths(length_m, factors.count, remarks)
        return RatePrediction(
            rate=failures_of(log_rate),
            expected=self.counted.expected(z),
            probability=chance_of_any(failures_of(z), self.clustering),
            unseen=unseen,
        )

    def variance(self, expected: Floats) -> Floats:
        """Of what will be recorded of sections with these expected values."""
        if self.counted is Counted.SECTIONS:
            return expected * (1 - expected)
        return expected + max(self.clustering, 0) * expected**2


def log_lengths(length_m: Floats | None, count: int, remarks: Remarks) -> Floats:
    """The logarithms, in standard lengths. NaN for a length that is unknown or 0."""
    if length_m is None:
        return np.full(count, np.nan)
    usable = length_m > 0
    remarks.note(~usable, tr("The length is unknown or 0, so there is no probability."))
    return np.log(np.where(usable, length_m, np.nan) / STANDARD_LENGTH_M)


def chance_of_any(failures: Floats, clustering: float) -> Floats:
    """Of at least one failure, where so many are expected.

    That is by the negative binomial law, by Poisson's for no clustering, and by the binomial law
    where a second failure is rarer than by chance.
    """
    if abs(clustering) < _AS_GOOD_AS_NONE:
        return -np.expm1(-failures)
    with np.errstate(divide="ignore"):
        return -np.expm1(-np.log1p(np.maximum(clustering * failures, -1)) / clustering)


def is_the_length(values: Floats, length_m: Floats) -> bool:
    """Whether a numeric factor is the length itself, in any unit and under any name."""
    known = ~np.isnan(values + length_m)
    values, length_m = values[known], length_m[known]
    if not len(values) or not np.ptp(values) or not np.ptp(length_m):
        return False
    apart = values - length_m * values.sum() / length_m.sum()
    return bool(np.std(apart) < 0.1 * np.std(values))
