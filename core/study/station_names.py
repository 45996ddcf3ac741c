"""The stations' names, to be shown, searched and sorted as people would."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats
from .results import StudyResults

_ACCENTS = re.compile("[\u0300-\u036f]")
_DIGITS = re.compile("([0-9]+)")
_END = "\n"
_LONGEST_NUMBER = 12


class StationNames:
    """A search also looks at the `keys`. What it needs for that is made on first use."""

    def __init__(self, names: Sequence[str], keys: Sequence[str]) -> None:
        self.names = names
        self.keys = keys

    @classmethod
    def of(cls, results: StudyResults, earlier: StationNames | None = None) -> StationNames:
        """The `earlier` ones serve for as long as the stations have not been read again."""
        if earlier is not None and earlier.keys is results.keys.keys:
            return earlier
        return cls(results.stations.row_names(), results.keys.keys)

    def title(self, row: int) -> str:
        name, key = self.names[row], self.keys[row]
        return name if key in ("", name.strip()) else f"{name} ({key})"

    def matching(self, search: str) -> Bools:
        """The stations whose name or key holds every word, in any case and with any accents."""
        found = np.ones(len(self.names), dtype=bool)
        for word in _plain(search).split():
            found &= np.fromiter((word in own for own in self._searched), bool, len(found))
        return found

    @cached_property
    def places(self) -> Floats:
        """Each station's place by name, where “Ring 2” comes before “Ring 10”."""
        pieces = _DIGITS.split(_plain(_in_one(self.names)))
        pieces[1::2] = [digits.zfill(_LONGEST_NUMBER) for digits in pieces[1::2]]
        padded = "".join(pieces).split(_END)
        places = np.empty(len(padded))
        places[sorted(range(len(padded)), key=padded.__getitem__)] = np.arange(len(padded))
        return places

    @cached_property
    def _searched(self) -> list[str]:
        return _plain(_in_one(map(" ".join, zip(self.names, self.keys)))).split(_END)


def _in_one(texts: Iterable[str]) -> str:
    """One long text is converted several times faster than many short ones."""
    return _END.join([text.replace(_END, " ") for text in texts])


def _plain(text: str) -> str:
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text.casefold()))
