"""The conditional permutation test behind local Moran, Gi* and local Geary.

esda's pseudo p counts ties in one tail only, which turns most dry stations into cold spots, and it
takes n·P·k steps. Here each of the P draws is one sequence of distinct stations that all share. A
station with k neighbours takes the first k, and number k + 1 in place of itself if it is among
them: for each station, an exact random choice from the others. So nearly all pairs of station and
draw share the same P sums, which are sorted once; the few others are then corrected.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, run_starts
from ..errors import InputError
from ..i18n import tr
from ..progress import SILENT, Progress

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix

MAX_WORK = 10**11  # Features times permutations: a million features may have 99,999.
_TIE = 1e-10  # Sums this close, relative to their size, differ only by rounding.
_DRAWS_AT_ONCE = 20_000
_NUMBERS_AT_ONCE = 2_000_000
_SMALLEST_BLOCK = 128


@dataclass(frozen=True)
class Statistic:
    """Station i's statistic is the sum, over its neighbours j, of `a[j] + slope[i] * b[j]`."""

    a: Floats
    b: Floats
    slope: Floats

    @classmethod
    def neighbour_sum(cls, z: Floats) -> Statistic:
        """With equal weights, local Moran and Gi* depend on a draw only through this."""
        return cls(a=z, b=np.zeros_like(z), slope=np.zeros_like(z))

    @classmethod
    def squared_differences(cls, z: Floats) -> Statistic:
        """Local Geary's Σ (z_i − z_j)², less k·z_i², which no draw changes."""
        return cls(a=z**2, b=z, slope=-2 * z)


@dataclass(frozen=True)
class Tails:
    """How many of the draws gave at most, and at least, what was observed. Ties are in both."""

    at_most: Ints
    at_least: Ints
    draws: int

    @property
    def p(self) -> Floats:
        """Two-sided: about twice the folded p of GeoDa and esda."""
        return np.minimum(1, 2 * (np.minimum(self.at_most, self.at_least) + 1) / (self.draws + 1))

    @property
    def high(self) -> Bools:
        """Whether the observed value lies in the upper tail."""
        return self.at_least < self.at_most


def refuse_too_much(features: int, permutations: int) -> None:
    if features * permutations > MAX_WORK:
        raise InputError(
            tr(
                "{permutations} permutations of {count} features would take hours. Choose at most "
                "{most} permutations, or a smaller area.",
                permutations=permutations,
                count=features,
                most=MAX_WORK // features,
            )
        )


def permute(
    links: csr_matrix,
    statistics: Sequence[Statistic],
    permutations: int,
    seed: int,
    progress: Progress = SILENT,
) -> list[Tails]:
    """Test each statistic at every station, all on the same draws."""
    count = links.shape[0]
    length = int(np.diff(links.indptr).max()) + 1  # The most neighbours, and a spare.
    at_most = np.zeros((len(statistics), count), dtype=np.int64)
    at_least = np.zeros_like(at_most)
    done = 0
    for draws in random_draws(count, length, permutations, np.random.default_rng(seed)):
        of_draws = progress.part(done / permutations, (done + len(draws)) / permutations)
        for position, (statistic, share) in enumerate(of_draws.split(statistics)):
            tails = count_tails(links, statistic, draws, share)
            at_most[position] += tails.at_most
            at_least[position] += tails.at_least
        done += len(draws)
    return [
        Tails(at_most=lower, at_least=upper, draws=permutations)
        for lower, upper in zip(at_most, at_least)
    ]


def random_draws(count: int, length: int, total: int, rng: np.random.Generator) -> Iterator[Ints]:
    """`total` rows of `length` distinct stations in random order, a bounded number at a time."""
    at_once = max(1, min(_DRAWS_AT_ONCE, _NUMBERS_AT_ONCE // length))
    repeats_are_rare = length**2 < 2 * count
    for start in range(0, total, at_once):
        draws = np.empty((min(at_once, total - start), length), dtype=np.int64)
        pending = np.arange(len(draws))
        if repeats_are_rare:
            # Draw all rows together, and then anew those that hold a station twice.
            while len(pending):
                draws[pending] = rng.integers(count, size=(len(pending), length))
                steps = np.diff(np.sort(draws[pending], axis=1), axis=1)
                pending = pending[np.any(steps == 0, axis=1)]
        else:
            for row in pending:
                draws[row] = rng.choice(count, length, replace=False)
        yield draws


def count_tails(
    links: csr_matrix, statistic: Statistic, draws: Ints, progress: Progress = SILENT
) -> Tails:
    """Hold each station's observed statistic against that of each of these draws."""
    a = statistic.a
    b = statistic.b
    slope = statistic.slope
    counts = np.diff(links.indptr)
    observed = links @ a + slope * (links @ b)
    tie = _TIE * (1 + links @ np.abs(a) + np.abs(slope) * (links @ np.abs(b)) + np.abs(a))
    limits = np.array([observed - tie, observed + tie])
    # Row k − 1 has each draw's sum for a station with k neighbours.
    sums_a = np.cumsum(a[draws.T], axis=0)
    sums_b = np.cumsum(b[draws.T], axis=0)

    below = np.empty(limits.shape, dtype=np.int64)
    for done, block in _blocks(counts, slope):
        progress(done)
        last = counts[block[0]] - 1
        below[:, block] = _count_below(sums_a[last], sums_b[last], slope[block], limits[:, block])

    # Where a station drew itself, take back the shared sum and count the one with the spare.
    draw, position = np.nonzero(np.arange(draws.shape[1]) < counts[draws])
    station = draws[draw, position]
    spare = draws[draw, counts[station]]
    last = counts[station] - 1
    shared = sums_a[last, draw] + slope[station] * sums_b[last, draw]
    own = shared + (a[spare] - a[station]) + slope[station] * (b[spare] - b[station])
    for side, limit in enumerate(limits[:, station]):
        below[side] += np.bincount(station[own < limit], minlength=len(a))
        below[side] -= np.bincount(station[shared < limit], minlength=len(a))
    lower, lower_or_tied = below
    return Tails(at_most=lower_or_tied, at_least=len(draws) - lower, draws=len(draws))


def _blocks(counts: Ints, slope: Floats) -> Iterator[tuple[float, Ints]]:
    """Stations with equally many neighbours and like slopes, with the share that came before."""
    order = np.lexsort((slope, counts))
    starts = run_starts(counts[order])
    for start, stop in zip(starts, [*starts[1:], len(order)]):
        stations = order[start:stop]
        slopes = slope[stations]
        size = max(_SMALLEST_BLOCK, int(np.sqrt(len(stations))))
        first = 0
        while first < len(stations):
            end_of_equal_slopes = int(np.searchsorted(slopes, slopes[first], side="right"))
            end = max(first + size, end_of_equal_slopes)
            yield (start + first) / len(order), stations[first:end]
            first = end


def _count_below(a: Floats, b: Floats, slopes: Floats, limits: Floats) -> Ints:
    """For each station and limit, the number of draws with `a + slope * b` below the limit.

    The draws are sorted once, at the block's middle slope. Only those so near a limit that the
    station's own slope might carry them across are then worked out one by one.
    """
    middle = (slopes[0] + slopes[-1]) / 2
    values = a + middle * b
    if slopes[0] == slopes[-1]:
        return np.searchsorted(np.sort(values), limits)
    order = np.argsort(values)
    a = a[order]
    b = b[order]
    values = values[order]
    doubt = np.abs(slopes - middle) * np.abs(b).max() + 1e-3 * _TIE * (1 + np.abs(limits))
    surely = np.searchsorted(values, limits - doubt)
    case, draw = expand(surely.ravel(), np.searchsorted(values, limits + doubt).ravel())
    hit = a[draw] + np.tile(slopes, len(limits))[case] * b[draw] < limits.ravel()[case]
    return surely + np.bincount(case[hit], minlength=limits.size).reshape(limits.shape)
