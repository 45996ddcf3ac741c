"""Draws which elements fail in each event, and keeps only the events in which some do."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, expand, numbered
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .elements import Elements

MAX_FAILURES = 30_000_000
# Random numbers are drawn batch by batch, so other sizes would change what a seed gives.
_PAIRS_AT_ONCE, _EVENTS_AT_ONCE = 2_000_000, 4096


@dataclass(frozen=True)
class Shocks:
    """A batch of events, and what they may do to the elements.

    Attributes:
        bound: For each event, a chance of failing that no element exceeds.
        chance: Gives the chance of failing for pairs of an event and an element.
        about: A row of figures that describe each event.
        sure: Pairs of an event and an element that fails in any case.
    """

    bound: Floats
    chance: Callable[[Ints, Ints], Floats]
    about: Floats
    sure: tuple[Ints, Ints] | None = None


@dataclass(frozen=True)
class DrawnFailures:
    """Pairs of a damaging event, numbered from 0 and in order, and an element that fails in it.

    `about` has the figures of each of those events, and the length is their number.
    """

    event: Ints
    element: Ints
    about: Floats

    def __len__(self) -> int:
        return len(self.about)

    def elements_of(self, events: Ints) -> list[Ints]:
        """Those that fail in each of these events."""
        first, stop = (np.searchsorted(self.event, events, side) for side in ("left", "right"))
        return [self.element[a:b] for a, b in zip(first.tolist(), stop.tolist())]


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
            bound=np.full(size, chance.max(initial=0)),
            chance=lambda _, element: chance[element],
            about=np.empty((size, 0)),
        )


def draw(
    catalogue: Iterable[Shocks], elements: Elements, correlation: float, seed: int
) -> DrawnFailures:
    """With a `correlation`, like parts at one bus share one chance from a beta distribution."""
    dice = _Dice(elements, correlation, seed)
    events, failed = [np.empty(0, dtype=np.int64)], [np.empty(0, dtype=np.int64)]
    about: list[Floats] = []
    event_count = failure_count = 0
    for shocks in catalogue:
        event, element = dice.failing(shocks)
        if not len(event):
            continue
        damaging, number = np.unique(event, return_inverse=True)
        events.append(event_count + number.astype(np.int64))
        failed.append(element)
        about.append(shocks.about[damaging])
        event_count += len(damaging)
        failure_count += len(event)
        if failure_count > MAX_FAILURES:
            raise InputError(
                tr(
                    "So much fails that it cannot be kept. Check the curves' unit, or choose fewer "
                    "years or draws."
                )
            )
    return DrawnFailures(
        event=np.concatenate(events),
        element=np.concatenate(failed),
        about=np.concatenate(about) if about else np.empty((0, 0)),
    )


def distinct(failures: DrawnFailures, events: Ints) -> tuple[Ints, list[Ints]]:
    """Many events fail the same elements: which set each of these fails, and the sets."""
    of_events = failures.elements_of(events)
    which = numbered(own.tobytes() for own in of_events)
    _, first_events = np.unique(which, return_index=True)
    return which, [of_events[event] for event in first_events]


class _Dice:
    """Decides who fails. A pair of an event and an element is one number here, so that it sorts."""

    def __init__(self, elements: Elements, correlation: float, seed: int) -> None:
        self._rng = np.random.default_rng([seed, 1])
        self._count = len(elements)
        self._stride = max(len(elements), 1)
        self._correlation = correlation
        self._group = _groups(elements) if correlation else None

    def failing(self, shocks: Shocks) -> tuple[Ints, Ints]:
        """The pairs of an event and an element that fails in it, in order.

        Most events are harmless. So only a share of the elements is tried, picked at random, and
        these then fail with their chance over that share, which comes to the same.
        """
        if self._group is None:
            share = np.where(shocks.bound > 0.5, 1, shocks.bound)
        else:  # A shared chance can exceed the bound.
            share = np.ones(len(shocks.bound))
        tried = self._pick(share)
        event, element = np.divmod(tried, self._stride)
        chance = shocks.chance(event, element)
        if self._group is not None:
            chance = self._shared(chance, self._pair(event, self._group[element]))
        failing = tried[self._rng.random(len(tried)) * share[event] < chance]
        if shocks.sure is not None:
            failing = np.r_[failing, self._pair(*shocks.sure)]
        return np.divmod(np.unique(failing), self._stride)

    def _pair(self, event: Ints, element: Ints | int) -> Ints:
        return event * self._stride + element

    def _pick(self, share: Floats) -> Ints:
        """Pairs, among which each element is with its event's `share` as the chance."""
        # Of a Poisson number of picks with the mean −n · ln(1 − share), all miss an element with
        # the chance 1 − share.
        picks = self._rng.poisson(-self._count * np.log1p(-np.where(share < 1, share, 0)))
        event = np.repeat(np.arange(len(share)), picks)
        some = self._pair(event, self._rng.integers(self._stride, size=len(event)))
        first = self._pair(np.flatnonzero(share == 1), 0)
        _, of_whole_events = expand(first, first + self._count)
        return np.r_[np.unique(some), of_whole_events]

    def _shared(self, chance: Floats, key: Ints) -> Floats:
        """One chance for all with the same key, drawn around that of the first of them."""
        _, first, inverse = np.unique(key, return_index=True, return_inverse=True)
        varies = (chance[first] > 1e-12) & (chance[first] < 1)
        mean = np.where(varies, chance[first], 0.5)
        concentration = 1 / self._correlation - 1
        drawn = self._rng.beta(concentration * mean, concentration * (1 - mean))
        return np.where(varies[inverse], drawn[inverse], chance)


def _groups(elements: Elements) -> Ints:
    """A number that the elements of one class at one bus share. Any other has its own."""
    place = np.where(elements.bus >= 0, elements.bus, -1 - np.arange(len(elements)))
    _, asset_class = np.unique(elements.asset_class, return_inverse=True)
    _, group = np.unique(np.column_stack([place, asset_class]), axis=0, return_inverse=True)
    return group.ravel()
