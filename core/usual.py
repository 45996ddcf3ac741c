"""Warnings about figures that are possible, but more likely a slip of unit or meaning.

Such a figure is never corrected: the planner may know better. Zero is never a slip of unit.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from .i18n import Phrase, decimal_mark, plural, quoted, tr
from .remarks import Remarks

if TYPE_CHECKING:
    from .arrays import Floats
    from .tables.column import Column

# In a field whose other values are usual, one must be so many times off to be doubted.
_OUTLIER_FACTOR = 10


@dataclass(frozen=True)
class Slip:
    """An ordinary mistake, put as a question.

    Attributes:
        factor: Turns the figure into the one that was meant. The slip is suspected if that one is
            usual.
        between: For a slip of meaning, which has no factor: the figures that arouse suspicion.
    """

    question: Phrase
    factor: float | None = None
    between: tuple[float, float] = (math.inf, math.inf)


THOUSANDS = Slip(Phrase("Is it in thousands of euros?"), 1e3)
MILLIONS = Slip(Phrase("Is it in millions of euros?"), 1e6)
SHARE_FOR_PERCENT = Slip(Phrase("Is it a share instead of a percentage?"), 100)
MINUTES_FOR_HOURS = Slip(Phrase("Is it in minutes?"), 1 / 60)
DAYS_FOR_HOURS = Slip(Phrase("Is it in days?"), 24)
HOURS_FOR_MINUTES = Slip(Phrase("Is it in hours?"), 60)
SECONDS_FOR_MINUTES = Slip(Phrase("Is it in seconds?"), 1 / 60)
CENTIMETRES_FOR_METRES = Slip(Phrase("Is it in centimetres?"), 0.01)
KILOMETRES_FOR_METRES = Slip(Phrase("Is it in kilometres?"), 1000)
METRES_FOR_KILOMETRES = Slip(Phrase("Is it in metres?"), 0.001)
CALENDAR_YEAR = Slip(
    Phrase("Is it a calendar year? A number of years is needed."), between=(1900, 2200)
)


@dataclass(frozen=True)
class Usual:
    """The range in which a figure lies unless somebody has slipped. Its `label` gives the unit."""

    label: Phrase
    low: float
    high: float
    slips: Sequence[Slip] = ()

    def holds(self, value: float) -> bool:
        return self.low <= value <= self.high

    def check(self, value: float | None, remarks: Remarks, name: str = "") -> None:
        """Warn if the figure is unusual. `name` tells it from others of its kind."""
        if value is None or not value > 0 or self.holds(value):
            return
        label = f"{self.label}, {quoted(name)}" if name else self.label
        found = tr("{label}: {value} is unusual.", label=label, value=_written(value))
        remarks.warn(self._explained(found, value))

    def check_field(
        self, column: Column | None, values: Floats, remarks: Remarks, general: float | None = None
    ) -> None:
        """Warn if most values of a field are unusual, or else of those that are far off.

        `general` has stood in for missing values, and is checked as a setting.
        """
        if column is None:
            return
        own = (values > 0) & (values != general)
        odd = own & ((values < self.low) | (values > self.high))
        if 2 * odd.sum() <= own.sum():
            odd &= (values < self.low / _OUTLIER_FACTOR) | (values > self.high * _OUTLIER_FACTOR)
            remarks.note(odd, tr("{field}: the value is unusual.", field=column.name))
        if not odd.any():
            return
        typical = sorted(values[odd].tolist())[odd.sum() // 2]
        found = plural(
            int(odd.sum()),
            "{label}: in the field {field}, {count} of {total} values is unusual: {value}.",
            "{label}: in the field {field}, {count} of {total} values are unusual, such as "
            "{value}.",
            label=self.label,
            field=quoted(column.name),
            total=int(own.sum()),
            value=_written(typical),
        )
        remarks.warn(self._explained(found, typical))

    def _explained(self, found: str, value: float) -> str:
        low, high = _written(self.low), _written(self.high)
        if math.isinf(self.high):
            usual = tr("The usual range begins at {low}.", low=low)
        elif self.low == 0:
            usual = tr("The usual range ends at {high}.", high=high)
        else:
            usual = tr("The usual range is {low} to {high}.", low=low, high=high)
        sentences = [found, usual]
        if (slip := self._likely_slip(value)) is not None:
            sentences.append(str(slip.question))
            if slip.factor is not None:
                meant = _written(value * slip.factor)
                sentences.append(tr("Then it should be {meant}.", meant=meant))
        return " ".join([*sentences, tr("Your figure was used as given.")])

    def _likely_slip(self, value: float) -> Slip | None:
        """The first that fits, so `slips` begins with the commonest."""
        for slip in self.slips:
            least, most = slip.between
            if least <= value <= most if slip.factor is None else self.holds(value * slip.factor):
                return slip
        return None


def _written(value: float) -> str:
    """To four digits, without an exponent, and with thin spaces between many thousands."""
    import numpy as np

    if 10_000 <= value < math.inf:
        return f"{round(value):,}".replace(",", "\u202f")
    text = np.format_float_positional(float(f"{value:.4g}"), trim="-")
    return text.replace(".", decimal_mark())
