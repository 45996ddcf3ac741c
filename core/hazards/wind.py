"""Synthetic winter storms, whose yearly peak gust at each place follows a Gumbel distribution."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import partial

import numpy as np

from ..arrays import Floats, Ints
from ..progress import Progress
from .elements import Elements
from .failures import Shocks, batches
from .fragility import Curve
from .settings import Weather

_MOST_CELLS = 150
_DIRECTIONS = 64  # So many stand for all when the mean decay is worked out.


def gumbel(gust_2: Floats, gust_50: Floats) -> tuple[Floats, Floats]:
    """Location and scale, from the gusts that are exceeded once in 2 and in 50 years."""
    y_2, y_50 = (-math.log(-math.log(1 - 1 / years)) for years in (2, 50))
    scale = (gust_50 - gust_2) / (y_50 - y_2)
    return gust_2 - scale * y_2, scale


class Storms:
    """The gusts of one storm after another at some places.

    A gust is location + scale · (strength + field − decay − constant). The storm's strength is a
    standard Gumbel variable, the field is Gaussian, and the decay grows with the distance from the
    track. The constant gives the greatest gust of a year the place's own Gumbel distribution.

    The field and the decay are drawn on coarse cells. Places in one cell with the same wind climate
    get the same gust; `group` says for each place which.
    """

    def __init__(
        self, xy: Floats, location: Floats, scale: Floats, weather: Weather, seed: int
    ) -> None:
        self._weather = weather
        self._seed = seed
        km = xy / 1000 - (xy.min(axis=0) + xy.max(axis=0)) / 2000
        cell, self._cell_km = _cells(km, weather.correlation_km / 10)
        climates = np.column_stack([cell, location, scale])
        _, first, group = np.unique(climates, axis=0, return_index=True, return_inverse=True)
        self.group = group.ravel()
        self._cell = cell[first]
        self._location = location[first]
        self._scale = scale[first]

        apart_km = np.linalg.norm(self._cell_km[:, None] - self._cell_km, axis=2)
        correlation = np.exp(-apart_km / weather.correlation_km) + 1e-9 * np.eye(len(apart_km))
        self._to_field = np.linalg.cholesky(correlation).T
        # A track passes the centre at a distance of up to this.
        self._reach_km = 2 * weather.decay_km + np.linalg.norm(self._cell_km, axis=1).max()
        self._constant = self._constants()

    def gusts(self, years: int, width: int, progress: Progress) -> Iterator[Floats]:
        """A row for each storm and a column for each group; the same whenever it is asked.

        The batches are small enough for the caller to work with `width` numbers a storm.
        """
        weather = self._weather
        rng = np.random.default_rng([self._seed, 0])
        storms = years * weather.storms_a_year
        for _, size in batches(storms, max(width, len(self._cell)), progress):
            turn, offset = rng.uniform(-1, 1, (2, size))
            from_track_km = np.abs(self._across_km(turn) - self._reach_km * offset[:, None])
            decay = from_track_km / weather.decay_km
            noise = weather.scatter * rng.standard_normal((size, len(self._cell_km)))
            strength = rng.gumbel(size=(size, 1))
            standard = strength + noise @ self._to_field - decay - self._constant
            yield np.maximum(self._location + self._scale * standard[:, self._cell], 0)

    def _constants(self) -> Floats:
        """For each cell, scatter² / 2 + ln E[exp(−decay)] + ln(storms a year).

        The mean is exact over a track's offset, and by midpoints over its direction.
        """
        weather = self._weather
        turns = 2 * (np.arange(_DIRECTIONS) + 0.5) / _DIRECTIONS - 1
        across = self._across_km(turns) / weather.decay_km
        reach = self._reach_km / weather.decay_km
        mean = (1 - np.exp(-reach) * np.cosh(across)).mean(axis=0) / reach
        return weather.scatter**2 / 2 + np.log(mean) + math.log(weather.storms_a_year)

    def _across_km(self, turn: Floats) -> Floats:
        """Each cell's distance to the right of a track through the centre, for turns of -1 to 1."""
        angle = np.radians(self._weather.direction + self._weather.spread * turn)[:, None]
        east, north = self._cell_km.T
        return east * np.cos(angle) - north * np.sin(angle)


def _cells(km: Floats, width_km: float) -> tuple[Ints, Floats]:
    """Each place's cell, and the cells' centres. They are made wider until they are few enough."""
    while True:
        _, cell = np.unique(np.floor(km / width_km) @ (1, 2.0**26), return_inverse=True)
        if cell.max() < _MOST_CELLS:
            centres = [np.bincount(cell, axis) / np.bincount(cell) for axis in km.T]
            return cell, np.column_stack(centres)
        width_km *= 1.3


def catalogue(
    storms: Storms, elements: Elements, curves: Mapping[str, Curve], years: int, progress: Progress
) -> Iterator[Shocks]:
    """The storms of so many years, each described by its peak gust."""

    def chance(gusts: Floats, event: Ints, element: Ints) -> Floats:
        return elements.chance(curves, element, gusts[event, storms.group[element]])

    greatest_chance = elements.bounding(curves)
    for gusts in storms.gusts(years, len(elements), progress):
        peak = gusts.max(axis=1)
        yield Shocks(
            bound=greatest_chance(peak), chance=partial(chance, gusts), about=peak[:, None]
        )
