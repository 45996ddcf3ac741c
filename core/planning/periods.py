"""How rare the scenarios are, and the yearly mean by the trapezoid rule over 1/T."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from numbers import Real

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import Phrase, listing, number, plural, quoted, tr
from ..remarks import Remarks
from ..tables.choices import DecimalMark
from ..tables.column import Column
from ..tables.numbers import read_numbers
from ..usual import CALENDAR_YEAR, Slip, Usual

ASSUMED_HARMLESS_YEARS = 5.0
"""An illustrative return period for the flood at which damage begins."""

_MOST_YEARS = 1e7
_PREFIX = re.compile(r"^\s*(hq|rp|tn?)\s*=?", re.IGNORECASE)
_RAREST_YEARS = Usual(
    Phrase("Return period of the rarest scenario (years)"),
    low=20,
    high=100_000,
    slips=[
        Slip(
            Phrase("Are these the scenarios' numbers, or a heavy-rain index, instead of years?"),
            between=(1, 12),
        )
    ],
)
_ONLY_YEARS = replace(_RAREST_YEARS, low=5)  # One frequent flood may well be studied by itself.


@dataclass(frozen=True)
class ReturnPeriods:
    """The scenarios' return periods, and what holds beyond their two ends.

    Attributes:
        years: For each scenario, rising.
        harmless_years: The loss falls in a straight line to zero in a flood that frequent. Without
            it, nothing fails in floods milder than the first.
        last_loss_holds: Whether floods rarer than the last count with its loss, or not at all.
    """

    years: Floats
    harmless_years: float | None
    last_loss_holds: bool

    def __post_init__(self) -> None:
        if self.harmless_years is not None and self.harmless_years >= self.years[0]:
            raise InputError(
                tr(
                    "The return period of a harmless flood must be at least 1 and below {first}, "
                    "that of the first scenario.",
                    first=float(self.years[0]),
                )
            )
        if not self.weights.any():
            raise InputError(
                tr("With only one scenario, its loss must hold beyond at least one end.")
            )

    @property
    def probabilities(self) -> Floats:
        """That each scenario's flood is reached or exceeded in a year."""
        return 1 / self.years

    @property
    def onset_probability(self) -> float:
        """That of the flood at which the losses begin."""
        return 1 / (self.harmless_years or float(self.years[0]))

    @property
    def weights(self) -> Floats:
        """The yearly mean is the sum of each scenario's loss times its weight."""
        towards_milder = -np.diff(np.r_[self.onset_probability, self.probabilities]) / 2
        beyond_last = self.probabilities[-1] if self.last_loss_holds else 0.0
        towards_rarer = np.r_[towards_milder[1:], beyond_last]
        return towards_milder + towards_rarer

    def with_milder_floods(self) -> ReturnPeriods | None:
        """The other assumption, where floods milder than the first are taken to do no damage."""
        first = float(self.years[0])
        if self.harmless_years is not None or first <= 1:
            return None
        harmless = ASSUMED_HARMLESS_YEARS if first > ASSUMED_HARMLESS_YEARS else 1.0
        return replace(self, harmless_years=harmless)

    def yearly_mean(self, by_scenario: Floats) -> Floats:
        """Of values that have a row for each scenario."""
        return np.sum(self.weights * np.moveaxis(by_scenario, 0, -1), axis=-1)


class WrittenPeriods(list[float]):
    """Return periods that were read from a `text`, which an error about them quotes."""

    def __init__(self, years: Iterable[float], text: str) -> None:
        super().__init__(years)
        self.text = text


def read_periods(text: str, label: str, mark: DecimalMark) -> WrittenPeriods:
    """From `30,100,1000`, `30; 100; 1.000` or `HQ30 HQ100 HQ1000`; NaN for what is no number."""
    words = text.split(";") if ";" in text else re.split(r"[,\s]", text)
    numbers = [_PREFIX.sub("", word) for word in words if word.strip()]
    years = read_numbers(Column(label, numbers, mark), Remarks()).values
    return WrittenPeriods(years.tolist(), text)


def checked_years(return_periods: Sequence[float], scenarios: int) -> Floats:
    """One return period for each scenario, from 1 year and rising."""
    is_list = np.array(return_periods, dtype=object).ndim == 1
    if not is_list or not all(isinstance(value, Real) for value in return_periods):
        raise InputError(
            tr(
                "The return periods must be a list of numbers, such as [30, 100, 1000], but are "
                "{value}.",
                value=quoted(return_periods),
            )
        )
    years = np.array(return_periods, dtype=float)
    plausible = (years >= 1) & (years <= _MOST_YEARS)
    if len(years) == scenarios and plausible.all() and (np.diff(years) > 0).all():
        return years
    raise InputError(
        plural(
            scenarios,
            "Give one return period for the scenario, in years from 1, such as 100; found {text}. "
            "An extreme scenario has no official one, so choose it yourself.",
            "Give one return period for each of the {count} scenarios, in years from 1 and "
            "rising, such as 30,100,1000; found {text}. An extreme scenario has no official one, "
            "so choose it yourself.",
            text=quoted(_as_given(return_periods)),
        )
    )


def warn_of_odd_years(years: Floats, remarks: Remarks) -> None:
    usual = _RAREST_YEARS if len(years) > 1 else _ONLY_YEARS
    usual.check(float(years[-1]), remarks)
    first, last = CALENDAR_YEAR.between
    if ((years >= first) & (years <= last)).all() and (years % 100).any():
        remarks.warn(
            tr(
                "The return periods {years} look like the calendar years of floods. Give how rare "
                "each flood is, such as 30,100,1000. They were used as given.",
                years=listing(map(number, years)),
            )
        )


def _as_given(return_periods: Sequence[float]) -> str:
    if isinstance(return_periods, WrittenPeriods):
        return return_periods.text
    return ",".join(map(str, return_periods))
