"""Synthetic winter storms, whose yearly peak gust at each place follows a Gumbel distribution."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .elements import Elements, Role
from .failures import Shocks, batches
from .fragility import Curve

_MOST_CELLS, _CALIBRATION_PAIRS, _FEWEST_KEPT = 150, 400_000, 300


@dataclass(frozen=True)
class Weather:
    """Gusts vary around a storm's strength by `scatter`, in units of the Gumbel scale.

    Tracks are straight, and run towards `direction` degrees from north, give or take `spread`.
    """

    storms_a_year: int = 30
    scatter: float = 0.5
    correlation_km: float = 100.0
    decay_km: float = 300.0
    direction: float = 90.0
    spread: float = 45.0


def gumbel(gust_2: Floats, gust_50: Floats) -> tuple[Floats, Floats]:
    """Location and scale, from the gusts that are exceeded once in 2 and in 50 years."""
    y_2, y_50 = (-math.log(-math.log(1 - 1 / years)) for years in (2, 50))
    scale = (gust_50 - gust_2) / (y_50 - y_2)
    return gust_2 - scale * y_2, scale


class Storms:
    """Y = mu + sigma (X + W + v − c). The random field W and the decay v are drawn on coarse cells.

    Places in one cell with the same wind climate form a `group`, and get the same gust.
    """

    def __init__(
        self, xy: Floats, location: Floats, scale: Floats, weather: Weather, seed: int
    ) -> None:
        self.weather, self._seed = weather, seed
        km = xy / 1000 - (xy.min(axis=0) + xy.max(axis=0)) / 2000
        cell, self._cells = _cells(km, weather.correlation_km / 10)
        groups, group = np.unique(
            np.column_stack([cell, location, scale]), axis=0, return_inverse=True
        )
        self.group, self._cell = group.ravel(), groups[:, 0].astype(np.int64)
        self._location, self._scale = groups[:, 1], groups[:, 2]
        apart = np.linalg.norm(self._cells[:, None] - self._cells, axis=2)
        self._field = np.linalg.cholesky(
            np.exp(-apart / weather.correlation_km) + 1e-9 * np.eye(len(apart))
        ).T
        self._reach = 2 * weather.decay_km + np.linalg.norm(self._cells, axis=1).max()
        # c = s² / 2 + ln E[exp(v)]: exact over a track's offset, by midpoints over its direction.
        across = self._across((np.arange(64) + 0.5) / 32 - 1) / weather.decay_km
        reach = self._reach / weather.decay_km
        mean = (1 - np.exp(-reach) * np.cosh(across)).mean(axis=0) / reach
        self._constant = weather.scatter**2 / 2 + np.log(mean) + math.log(weather.storms_a_year)

    def gusts(self, years: int, width: int, progress: Progress) -> Iterator[Floats]:
        """A row for each storm and a column for each group; the same whenever it is asked."""
        rng, weather = np.random.default_rng([self._seed, 0]), self.weather
        for _, size in batches(
            years * weather.storms_a_year, max(width, len(self._cell)), progress
        ):
            turn, offset = rng.uniform(-1, 1, (2, size))
            decay = np.abs(self._across(turn) - self._reach * offset[:, None]) / weather.decay_km
            field = weather.scatter * rng.standard_normal((size, len(self._cells))) @ self._field
            standard = rng.gumbel(size=(size, 1)) + field - decay - self._constant
            yield np.maximum(self._location + self._scale * standard[:, self._cell], 0)

    def _across(self, turn: Floats) -> Floats:
        """Each cell's distance to the right of a track through the centre, for turns of -1 to 1."""
        angle = np.radians(self.weather.direction + self.weather.spread * turn)[:, None]
        return self._cells[:, 0] * np.cos(angle) - self._cells[:, 1] * np.sin(angle)


def _cells(km: Floats, size: float) -> tuple[Ints, Floats]:
    while True:
        _, cell = np.unique(np.floor(km / size) @ (1, 2.0**26), return_inverse=True)
        if cell.max() < _MOST_CELLS:
            return cell, np.column_stack(
                [np.bincount(cell, axis) / np.bincount(cell) for axis in km.T]
            )
        size *= 1.3


def scale_for(loads: Floats, weights: Floats, failures: float, shape: float) -> float:
    """The Weibull scale with which so many lines fail in all.

    `loads` has each storm's Σ length · gust^shape for each line; a storm counts `weights` times.
    """
    from scipy.optimize import brentq

    if not failures < 0.999 * (most := float(weights @ (loads > 0).sum(axis=1))):
        raise InputError(
            tr(
                "That is more failures than these lines can have, with each failing at most once "
                "in a storm. Check the number, and which lines are overhead."
            )
        )

    def excess(log_factor: float) -> float:
        return float(-weights @ np.expm1(-loads * math.exp(log_factor)).sum(axis=1)) - failures

    linear = math.log(failures / float(weights @ loads.sum(axis=1))) - 1e-6
    high = linear + (1 if failures < most / 100 else 5)
    while excess(high) < 0:
        high += 5
    return math.exp(-brentq(excess, linear, high, xtol=1e-9) / shape)


def calibrate(
    storms: Storms,
    elements: Elements,
    years: int,
    failures_a_year: float,
    shape: float,
    progress: Progress,
) -> float:
    """From a bounded sample of the storms, by priority sampling, which keeps all strong ones."""
    from scipy.sparse import csr_matrix

    own = elements.role == Role.LINE
    line, groups = np.unique(elements.row[own], return_inverse=True)[1], storms.group.max() + 1
    lengths = csr_matrix(
        (elements.weight[own], (line, storms.group[own])), shape=(line.max() + 1, groups)
    )
    by_group = np.bincount(storms.group[own], elements.weight[own], groups)
    room = max(_FEWEST_KEPT, _CALIBRATION_PAIRS // lengths.shape[0])
    rng = np.random.default_rng(0)
    kept = np.empty((0, groups))
    priority = np.empty(0)
    total = 0.0
    limit = 0.0
    for gusts in storms.gusts(years, len(elements), progress):
        strength = (powers := gusts**shape) @ by_group
        total += float(strength.sum())
        new = strength / rng.uniform(1e-12, 1, len(strength))
        kept, priority = np.vstack([kept, powers[new > limit]]), np.r_[priority, new[new > limit]]
        if len(priority) > room:
            order = np.argsort(-priority)
            kept, priority, limit = (
                kept[order[:room]],
                priority[order[:room]],
                priority[order[room]],
            )
    strength = kept @ by_group
    weights = np.maximum(1, limit / strength)
    weights *= total / (weights @ strength or 1)
    return scale_for((lengths @ kept.T).T, weights, failures_a_year * years, shape)


def catalogue(
    storms: Storms, elements: Elements, curves: Mapping[str, Curve], years: int, progress: Progress
) -> Iterator[Shocks]:
    def chance(gusts: Floats, event: Ints, element: Ints) -> Floats:
        return elements.chance(curves, element, gusts[event, storms.group[element]])

    bound = elements.bounding(curves)
    for gusts in storms.gusts(years, len(elements), progress):
        peak = gusts.max(axis=1)
        yield Shocks(bound(peak), partial(chance, gusts), peak[:, None])
