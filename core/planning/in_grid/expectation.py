"""The loss that is to be expected in a part of the grid, exactly or from common random draws.

`chances` are those of the part's stations that can fail, which do so independently.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Protocol

import numpy as np

from ...arrays import Bools, Floats
from ...progress import Progress
from .parts import CutOff, GridPart

_MOST_ENUMERATED = 10
_MOST_ENUMERATED_WITHIN_LIMITS = 8
_CELLS_AT_ONCE = 2_000_000


def is_enumerable(part: GridPart, *, within_limits: bool) -> bool:
    """Whether all its events take no more work than draws would."""
    most = _MOST_ENUMERATED_WITHIN_LIMITS if within_limits else _MOST_ENUMERATED
    return len(part.can_fail) <= most


def all_events(stations: int) -> Bools:
    """Counting in binary, with the first station as the highest digit."""
    return (np.arange(2**stations)[:, None] >> np.arange(stations)[::-1]) & 1 == 1


def spread_evenly(rng: np.random.Generator, draws: int, stations: int) -> Floats:
    """Each station's draws cover 0 to 1 evenly, which makes a mean much steadier."""
    strata = rng.permuted(np.tile(np.arange(draws)[:, None], stations), axis=0)
    return (strata + rng.uniform(size=stations)) / draws


def in_chunks(rows: Floats, cells: int, progress: Progress) -> Iterator[tuple[Floats, Progress]]:
    """Some rows at a time, if the work on one takes so many `cells` of memory."""
    at_once = max(1, _CELLS_AT_ONCE // cells)
    for start, part in progress.split(range(0, len(rows), at_once)):
        yield rows[start : start + at_once], part


class ExpectedLoss(Protocol):
    def __call__(self, chances: Floats, progress: Progress) -> Floats:
        """From chances by plan, scenario and station to the euros by plan and scenario."""


class EnumeratedLoss:
    """Exact, from the `event_eur` of `all_events`."""

    def __init__(self, event_eur: Floats) -> None:
        self._event_eur = event_eur

    def __call__(self, chances: Floats, progress: Progress) -> Floats:
        found = []
        cases = chances.reshape(-1, chances.shape[2])
        for some, _ in in_chunks(cases, len(self._event_eur), progress):
            euros = self._event_eur[None]
            for chance in some.T[:, :, None]:
                half = euros.shape[1] // 2
                euros = (1 - chance) * euros[:, :half] + chance * euros[:, half:]
            found.append(euros[:, 0])
        return np.concatenate(found).reshape(chances.shape[:2])


class SampledLoss:
    """A station fails where its number in `draws` is below its chance, whatever the plan."""

    def __init__(self, cut_off: CutOff, cut_off_eur: Floats, draws: Floats) -> None:
        self._cut_off = cut_off
        self._cut_off_eur = cut_off_eur
        self._draws = draws

    def __call__(self, chances: Floats, progress: Progress) -> Floats:
        cells = chances.shape[1] * len(self._draws) * len(self._cut_off_eur)
        return np.concatenate([self._of(*own) for own in in_chunks(chances, cells, progress)])

    def _of(self, chances: Floats, progress: Progress) -> Floats:
        failed = self._draws < chances[:, :, None, :]
        # Plans in a row differ little, so most draws end as they did with the plan before.
        differs = np.ones(failed.shape[:3], dtype=bool)
        differs[1:] = (failed[1:] != failed[:-1]).any(axis=3)
        euros = np.zeros(differs.shape)
        euros[differs] = self._cut_off(failed[differs], progress) @ self._cut_off_eur
        latest = np.maximum.accumulate(differs * np.arange(len(chances))[:, None, None], axis=0)
        return np.take_along_axis(euros, latest, axis=0).mean(axis=2)
