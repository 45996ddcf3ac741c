"""Which sections to inspect first."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column, DecimalMark
from ..tables.numbers import read_numbers


def read_breaks(text: str) -> Floats:
    """Four limits between the five classes, from `0.01, 0.02, …` or `0,01; 0,02; …`."""
    commas = ";" in text and "," in text
    words = Column(
        "",
        text.split(";" if ";" in text else ","),
        DecimalMark.COMMA if commas else DecimalMark.POINT,
    )
    breaks = read_numbers(words, Remarks(), limits=(0, 1)).values
    if len(breaks) != 4 or not (np.diff(breaks) > 0).all():
        raise InputError(
            tr(
                "Give four rising class limits from 0 to 1, such as 0.01; 0.03; 0.1; 0.3. Found "
                "{text}.",
                text=quoted(text),
            )
        )
    return breaks


def inspection_list(risk: Floats, length: Floats, budget: float) -> tuple[Floats, Floats]:
    """Ranks by risk per length, and 1 for what the budget takes in that order; NaN if unknown.

    A section that no longer fits is passed over for shorter ones.
    """
    density = risk / np.where(length > 0, length, np.nan)
    order: Ints = np.argsort(-density, kind="stable")[: np.sum(~np.isnan(density))]
    rank, chosen = np.full((2, len(risk)), np.nan)
    rank[order] = np.arange(1, len(order) + 1)
    for row in order.tolist() if budget >= 0 else ():
        chosen[row] = fits = length[row] <= budget + 1e-9
        budget -= length[row] * fits
    return rank, chosen
