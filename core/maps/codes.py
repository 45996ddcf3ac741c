"""Whether the numbers of a map may be the codes of classes, and no depths."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..i18n import listing, number, quoted, tr
from .units import LengthUnit

_MOST_CLASSES = 40
_HIGHEST_USUAL_CODE = 10


def are_few_whole_numbers(values: Floats) -> bool:
    return bool((values == values.round()).all()) and len(np.unique(values)) <= _MOST_CLASSES


def could_be_depths(whole_numbers: Floats, unit: LengthUnit) -> bool:
    """A small map of centimetres has few values too, but not only low ones."""
    return unit is not LengthUnit.METRES and whole_numbers.max(initial=0) > _HIGHEST_USUAL_CODE


def whole_numbers_text(name: str, codes: Floats, unit: LengthUnit) -> str:
    return tr(
        "{raster} holds only a few whole numbers ({values}), which were read as depths in {unit}. "
        "If they stand for depth classes, say what each means in “Depth classes” (CLASSES).",
        raster=quoted(name),
        values=listing(map(number, codes), 8),
        unit=unit.symbol,
    )
