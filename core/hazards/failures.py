"""Draws which elements fail in each event, and keeps only the events in which some do."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, expand, run_starts
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .elements import Elements

MAX_FAILURES = 30_000_000
_PAIRS_AT_ONCE, _EVENTS_AT_ONCE = 2_000_000, 4096


@dataclass(frozen=True)
class Shocks:
    """Some events. `chance` takes pairs of event and element, and is at most the event's `bound`.

    `about` has a row of figures for each event; `sure` are pairs that fail in any case.
    """

    bound: Floats
    chance: Callable[[Ints, Ints], Floats]
    about: Floats
    sure: tuple[Ints, Ints] | None = None


@dataclass(frozen=True)
class Failures:
    """Pairs of a damaging event, numbered from 0 and in order, and an element that fails in it."""

    event: Ints
    element: Ints
    about: Floats

    def __len__(self) -> int:
        return len(self.about)


def batches(events: int, width: int, progress: Progress) -> Iterator[tuple[int, int]]:
    """The first event and the size of each batch, for so many numbers an event."""
    size = int(np.clip(_PAIRS_AT_ONCE // max(width, 1), 1, _EVENTS_AT_ONCE))
    for start in range(0, events, size):
        progress(start / events)
        yield start, min(size, events - start)


def fixed(chance: Floats, draws: int, progress: Progress) -> Iterator[Shocks]:
    """The same event over and over."""
    for _, size in batches(draws, len(chance), progress):
        yield Shocks(
            np.full(size, chance.max(initial=0)),
            lambda _, element: chance[element],
            np.empty((size, 0)),
        )


def draw(
    catalogue: Iterable[Shocks], elements: Elements, correlation: float, seed: int
) -> Failures:
    """With a `correlation`, like parts at one bus share one chance from a beta distribution."""
    rng, count, total = np.random.default_rng([seed, 1]), max(len(elements), 1), 0
    group = _groups(elements) if correlation else None
    none = np.empty(0, dtype=np.int64)
    events, failed, about = [none], [none], list[Floats]()
    for shocks in catalogue:
        # Most events are harmless. So only a share `tried` of the elements is picked, at random,
        # and these then fail with their chance over that share, which comes to the same.
        tried = np.where((shocks.bound > 0.5) | (group is not None), 1, shocks.bound)
        picks = rng.poisson(-len(elements) * np.log1p(-np.where(tried < 1, tried, 0)))
        some = np.repeat(np.arange(len(tried)), picks) * count + rng.integers(
            count, size=picks.sum()
        )
        first = count * np.flatnonzero(tried == 1)
        event, element = np.divmod(
            np.r_[np.unique(some), expand(first, first + len(elements))[1]], count
        )
        chance = shocks.chance(event, element)
        if group is not None:
            chance = _shared(chance, event * count + group[element], correlation, rng)
        pairs = (event * count + element)[rng.random(len(event)) * tried[event] < chance]
        if shocks.sure:
            pairs = np.r_[pairs, shocks.sure[0] * count + shocks.sure[1]]
        event, element = np.divmod(np.unique(pairs), count)
        damaging, number = np.unique(event, return_inverse=True)
        if len(event) or not about:
            events.append(number + events[-1].max(initial=-1) + 1)
            failed.append(element)
            about.append(shocks.about[damaging])
        if (total := total + len(event)) > MAX_FAILURES:
            raise InputError(
                tr(
                    "So much fails that it cannot be kept. Check the curves' unit, or choose fewer "
                    "years or draws."
                )
            )
    return Failures(
        np.concatenate(events), np.concatenate(failed), np.concatenate(about or [np.empty((0, 0))])
    )


def distinct(failures: Failures) -> tuple[Ints, list[Ints]]:
    """Many events fail the same elements: which set each event fails, and the sets."""
    sets = np.split(failures.element, run_starts(failures.event))[1:]
    numbers: dict[bytes, int] = {}
    which = np.array(
        [numbers.setdefault(own.tobytes(), len(numbers)) for own in sets], dtype=np.int64
    )
    return which, [sets[first] for first in np.unique(which, return_index=True)[1]]


def _groups(elements: Elements) -> Ints:
    place = np.where(elements.bus >= 0, elements.bus, -1 - np.arange(len(elements)))
    keys = np.column_stack([place, np.unique(elements.name, return_inverse=True)[1]])
    return np.unique(keys, axis=0, return_inverse=True)[1].ravel()


def _shared(chance: Floats, key: Ints, correlation: float, rng: np.random.Generator) -> Floats:
    _, first, inverse = np.unique(key, return_index=True, return_inverse=True)
    mean, size = chance[first], 1 / correlation - 1
    varies = (mean > 1e-12) & (mean < 1)
    drawn = rng.beta(size * np.where(varies, mean, 0.5), size * np.where(varies, 1 - mean, 0.5))
    return np.where(varies[inverse], drawn[inverse], chance)
