"""The stations' names, to be shown, searched and sorted as people would."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ..arrays import Bools, Floats
from ..progress import SILENT, Progress
from .results import StudyResults

_ACCENTS = re.compile("[\u0300-\u036f]")
_DIGITS = re.compile("([0-9]+)")
_END = "\n"
_LONGEST_NUMBER = 12
_SORTED_BYTES = 200  # One huge cell must not set the room that every name takes.
_AT_ONCE = 5000


class StationNames:
    """A search also looks at the `keys`. What it needs for that is made once."""

    def __init__(self, names: Sequence[str], keys: Sequence[str]) -> None:
        self.names = names
        self.keys = keys
        self._places: Floats | None = None
        self._searched: list[str] | None = None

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
            if self._searched is None:
                self._searched = _searched(self.names, self.keys, SILENT)
            found &= np.fromiter((word in own for own in self._searched), bool, len(found))
        return found

    def prepare(self, progress: Progress = SILENT) -> None:
        """For another thread, so that the first search and the first sorting need not wait."""
        if self._places is None:
            self._places = _places(self.names, progress.part(0, 0.7))
        if self._searched is None:
            self._searched = _searched(self.names, self.keys, progress.part(0.7, 1))

    @property
    def places(self) -> Floats:
        """Each station's place by name, where “Ring 2” comes before “Ring 10”."""
        if self._places is None:
            self._places = _places(self.names, SILENT)
        return self._places


def _places(names: Sequence[str], progress: Progress) -> Floats:
    """numpy sorts them, since Python would keep all other threads waiting meanwhile."""
    padded = [np.array([], dtype=bytes)]
    for some in _in_parts(names, progress):
        pieces = _DIGITS.split(_plain(_in_one(some)))
        pieces[1::2] = [digits.zfill(_LONGEST_NUMBER) for digits in pieces[1::2]]
        texts = "".join(pieces).encode(errors="replace").split(_END.encode())
        padded.append(np.array([text[:_SORTED_BYTES] for text in texts]))
    places = np.empty(len(names))
    places[np.argsort(np.concatenate(padded), kind="stable")] = np.arange(len(names))
    return places


def _searched(names: Sequence[str], keys: Sequence[str], progress: Progress) -> list[str]:
    parts = _in_parts([f"{name} {key}" for name, key in zip(names, keys)], progress)
    return [text for some in parts for text in _plain(_in_one(some)).split(_END)]


def _in_parts(texts: Sequence[str], progress: Progress) -> Iterator[Sequence[str]]:
    for start in range(0, len(texts), _AT_ONCE):
        progress(start / len(texts))
        yield texts[start : start + _AT_ONCE]


def _in_one(texts: Iterable[str]) -> str:
    """One long text is converted several times faster than many short ones."""
    return _END.join([text.replace(_END, " ") for text in texts])


def _plain(text: str) -> str:
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text.casefold()))
