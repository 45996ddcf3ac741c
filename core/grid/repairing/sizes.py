"""The generators' sizes, as a planner writes them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from ...errors import InputError
from ...i18n import number, quoted, tr
from ...remarks import Remarks
from ...tables.choices import DecimalMark
from ...tables.column import Column
from ...tables.numbers import read_numbers

_MOST_OF_A_SIZE = 1000
_SEVERAL = re.compile(r"([0-9]{1,9})\s*[x×*]\s*(.+)", re.IGNORECASE)
# A comma parts two sizes, unless it may as well stand within one, as in `62,5` or `1,000`.
_DOUBTFUL_COMMA = re.compile(r"[0-9],(?:[0-9](?![0-9])|0)|(?<![0-9])[0-9],[0-9]")
_BETWEEN = re.compile(r",|(?<=[0-9]{2}|[vV][aA])\s+(?=[1-9])")


def read_sizes(text: str, mark: DecimalMark = DecimalMark.DETECT) -> tuple[float, ...]:
    """In kVA, from `400; 250`, `400, 250` or `2 x 400 kVA; 1 MVA`."""
    words = [text]
    if ";" in text:
        words = text.split(";")
    elif not _DOUBTFUL_COMMA.search(text):
        words = _BETWEEN.split(text)
    sizes: list[float] = []
    for word in filter(None, map(str.strip, words)):
        several = _SEVERAL.fullmatch(word)
        count, size = (int(several[1]), several[2]) if several else (1, word)
        column = Column(tr("Generators"), [size], mark)
        (kva,) = read_numbers(column, Remarks(), unit="kVA").values.tolist()
        if not (0.001 <= kva <= 1e6 and 0 < count <= _MOST_OF_A_SIZE):
            raise InputError(
                tr(
                    "{value} is no generator. Give their sizes in kVA, separated by semicolons, "
                    "such as 2 x 400; 250.",
                    value=quoted(word),
                )
            )
        sizes += [kva] * count
    return tuple(sizes)


def sizes_text(sizes_kva: Sequence[float]) -> str:
    """As `read_sizes` takes it."""
    counted = Counter(number(own, digits=12) for own in sizes_kva).items()
    return "; ".join(size if count == 1 else f"{count} × {size}" for size, count in counted)
