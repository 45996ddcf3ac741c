"""The depth of corrosion pits in iron and steel, in millimetres after so many years."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.numbers import read_numbers

Pit = Callable[[Floats], Floats]
LONGEST_YEARS = 10_000
# Friedl's stand-ins, not measurements: soil class, pH, n, a (mm a year), b (mm), c (a year).
SOILS = (
    (1, 10, 0.16, 0.001, 2, 0.01),
    (2, 8, 0.29, 0.004, 4, 0.05),
    (3, 6, 0.42, 0.009, 6, 0.09),
    (4, 4, 0.48, 0.015, 8, 0.13),
    (5, 2, 0.69, 0.021, 10, 0.17),
)
SOIL_LABELS = {
    **dict.fromkeys(("not aggressive", "nicht aggressiv"), 1.0),
    **dict.fromkeys(("weakly aggressive", "schwach aggressiv"), 2.0),
    **dict.fromkeys(("aggressive", "aggressiv"), 3.0),
    **dict.fromkeys(("heterogeneous", "heterogen"), 4.0),
    **dict.fromkeys(("strongly aggressive", "stark aggressiv"), 5.0),
}


def rajani(a: Floats, b: Floats, c: Floats) -> Pit:
    """Rajani et al. (2000): fast at first, and then at the long-term rate."""
    return lambda years: a * years - b * np.expm1(-c * years)


def linear(rate: Floats) -> Pit:
    return lambda years: rate * years


def rossum(constant: float, ph: Floats, n: Floats, resistivity: Floats) -> Pit:
    """Rossum (1969). The constant must fit the resistivity's unit."""
    return lambda years: constant * (np.maximum(10 - ph, 0) * years / resistivity) ** n


def years_to(pit: Pit, depth_mm: Floats) -> Floats:
    """By bisection; infinite if it takes longer than `LONGEST_YEARS`."""
    low, high = np.zeros(len(depth_mm)), np.full(len(depth_mm), float(LONGEST_YEARS))
    short = pit(high) - depth_mm
    for _ in range(50):
        through = pit(middle := (low + high) / 2) >= depth_mm
        low, high = np.where(through, low, middle), np.where(through, middle, high)
    return np.select([short >= 0, short < 0], [high, np.inf], np.nan)


def soil_constants(
    table: str, columns: Mapping[str, Column], rows: Sequence[int], soil: Floats, remarks: Remarks
) -> dict[str, Floats]:
    """Each column's value for each section's soil class."""
    faults = Remarks()
    values = {
        name: read_numbers(column, faults, limits=(0, np.inf)).values
        for name, column in columns.items()
    }
    classes = values.pop("class").tolist()
    for row, own in enumerate(classes):
        if row in faults.notes or np.isnan(own) or own in classes[:row]:
            reason = " ".join(faults.notes.get(row, [tr("It needs a soil class of its own.")]))
            raise InputError(
                tr(
                    "Row {row} of {layer} cannot be used. {reason}",
                    row=rows[row],
                    layer=quoted(table),
                    reason=reason,
                )
            )
    row_of = np.array(
        [classes.index(own) if own in classes else -1 for own in soil.tolist()], dtype=np.int64
    )
    remarks.note(row_of < 0, tr("The soil class is unknown."))
    return {name: np.r_[own, np.nan][row_of] for name, own in values.items()}
