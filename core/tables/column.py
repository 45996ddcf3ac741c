"""A column of raw attribute values."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Bools, rows_in
from ..i18n import listing, quoted, tr
from .choices import DecimalMark

_MISSING = re.compile(
    r"[-–—?./]*|#?n[./]? ?[av]\.?|[ko]\. ?a\.?|nan|<?null>?|none|unknown|unbekannt|keine angabe"
)


@dataclass(frozen=True)
class Column:
    """A field's name, as messages show it, and its values, with None for NULL.

    Attributes:
        likely_mark: What the other columns of its file show, for when this one does not.
        unit: That of its bare numbers, from a units row or the format of its cells.
        cell_units: Each row's own unit, where the formats or a field of units give them.
        titles: The lines above its table's header, which may name a unit.
        codes: What the field stores, where `values` are the labels that it shows.
    """

    name: str
    values: Sequence[Any]
    decimal_mark: DecimalMark = DecimalMark.DETECT
    likely_mark: DecimalMark = DecimalMark.DETECT
    unit: str = ""
    cell_units: Sequence[str] = ()
    titles: Sequence[str] = ()
    codes: Sequence[Any] | None = None

    def __len__(self) -> int:
        return len(self.values)

    @property
    def stored(self) -> Sequence[Any]:
        """The values whatever they are shown as, which is how keys are joined."""
        return self.values if self.codes is None else self.codes

    def tally(self, where: Bools) -> str:
        """List the values in `where` with their counts, commonest first."""
        values = (self.values[row] for row in rows_in(where))
        counts = Counter(tr("no value") if value is None else quoted(value) for value in values)
        return listing(f"{text} ({count}×)" for text, count in counts.most_common())


def as_column(name: str, values: Column | Iterable[Any]) -> Column:
    if isinstance(values, Column):
        return values
    if isinstance(values, np.ndarray) and values.dtype.kind in "mM":
        values = values.astype(f"{values.dtype.kind}8[s]")  # Nanoseconds would come as integers.
    plain = values.tolist() if hasattr(values, "tolist") else list(values)
    if hasattr(values, "isna"):  # pandas has several kinds of missing value.
        plain = [None if absent else value for value, absent in zip(plain, values.isna())]
    return Column(name, plain)


def is_missing(value: object) -> bool:
    """True for NULL, NaN and the ways in which people write "no value"."""
    if isinstance(value, str):
        return _MISSING.fullmatch(value.strip().casefold()) is not None
    return value is None or (isinstance(value, (float, np.floating)) and math.isnan(value))
