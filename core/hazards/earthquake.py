"""A Poisson catalogue of earthquakes from source zones, and their shaking at each element."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .elements import Elements
from .failures import Shocks, batches
from .fragility import Curve

# log10(PGA in cm/s²) = c0 + c1 · I, by Wald et al. (1999) and by Murphy and O'Brien (1977).
WALD, MURPHY_OBRIEN = (1.66 / 3.66, 1 / 3.66), (0.25, 0.25)
MAX_EVENTS = 200_000_000
_G = 981.0


@dataclass(frozen=True)
class Zone:
    """`edges` are the rows x0, y0, x1, y1 of its outline in km; `rate` is events a year.

    Epicentral intensities fall off by a factor of 10^b for each degree, from `least` to `most`.
    """

    edges: Floats
    rate: float
    b: float
    least: float
    most: float
    depth_km: float

    def intensities(self, count: int, rng: np.random.Generator) -> Floats:
        slope = self.b * math.log(10)
        return (
            self.least
            - np.log1p(rng.random(count) * math.expm1(-slope * (self.most - self.least))) / slope
        )

    def epicentres(self, count: int, rng: np.random.Generator) -> Floats:
        corners, found = self.edges.reshape(-1, 2), np.empty((0, 2))
        for _ in range(10_000):
            tried = rng.uniform(corners.min(axis=0), corners.max(axis=0), (2 * count, 2))
            if len(found := np.vstack([found, tried[self._holds(tried)]])) >= count:
                return found[:count]
        raise InputError(tr("A source zone has next to no area. Check its polygon."))

    def _holds(self, xy: Floats) -> Bools:
        inside, (x, y) = np.zeros(len(xy), dtype=bool), xy.T
        for x0, y0, x1, y1 in self.edges[self.edges[:, 1] != self.edges[:, 3]].tolist():
            inside ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
        return inside


@dataclass(frozen=True)
class Ground:
    """Attenuation after Kövesligethy and Sponheuer, and the conversion to acceleration."""

    spreading: float = 3.0
    absorption: float = 0.002
    conversion: tuple[float, float] = WALD

    def intensity(self, epicentral: Floats, distance_km: Floats, depth_km: float) -> Floats:
        ray = np.hypot(distance_km, depth_km)
        loss = np.log10(ray / depth_km) + self.absorption * math.log10(math.e) * (ray - depth_km)
        return epicentral - self.spreading * loss

    def acceleration_g(self, intensity: Floats) -> Floats:
        return 10 ** (self.conversion[0] + self.conversion[1] * intensity) / _G


@dataclass(frozen=True)
class Places:
    """By element: where it is, in km; its ground's increment of intensity; and where it trips."""

    km: Floats
    increment: Floats
    trips_at: Floats


def catalogue(
    zones: Sequence[Zone],
    ground: Ground,
    elements: Elements,
    places: Places,
    curves: Mapping[str, Curve],
    years: int,
    seed: int,
    progress: Progress,
) -> Iterator[Shocks]:
    """Each event is described by x and y, its intensity and its zone's position.

    The events depend only on the zones and the seed, so variants of all else meet the same ones.
    """
    from scipy.spatial import KDTree

    if years * sum(zone.rate for zone in zones) > MAX_EVENTS:
        raise InputError(
            tr(
                "That would be more than {most} earthquakes. Check the rates, or choose fewer "
                "years.",
                most=MAX_EVENTS,
            )
        )
    tree, bound = KDTree(places.km), elements.bounding(curves)
    plants, most = np.flatnonzero(~np.isnan(places.trips_at)), places.increment.max()

    def intensity(quakes: Floats, depth_km: float, event: Ints, element: Ints) -> Floats:
        distance = np.hypot(*np.moveaxis(quakes[event, :2] - places.km[element], -1, 0))
        return ground.intensity(quakes[event, 2], distance, depth_km) + places.increment[element]

    def chance(quakes: Floats, depth_km: float, event: Ints, element: Ints) -> Floats:
        return elements.chance(
            curves, element, ground.acceleration_g(intensity(quakes, depth_km, event, element))
        )

    for (number, zone), part in progress.split(list(enumerate(zones))):
        rng = np.random.default_rng([seed, 0, number])
        count = int(rng.poisson(zone.rate * years))
        for start, size in batches(count, 0, part):
            drawn = np.column_stack(
                [zone.epicentres(size, rng), zone.intensities(size, rng), np.full(size, number)]
            )
            for first, length in batches(
                size, len(elements), part.part(start / count, (start + size) / count)
            ):
                quakes = drawn[first : first + length]
                worst = (
                    ground.intensity(quakes[:, 2], tree.query(quakes[:, :2])[0], zone.depth_km)
                    + most
                )
                felt = intensity(quakes, zone.depth_km, np.arange(length)[:, None], plants[None])
                event, plant = np.nonzero(felt >= places.trips_at[plants])
                limit = bound(ground.acceleration_g(worst))
                yield Shocks(
                    limit, partial(chance, quakes, zone.depth_km), quakes, (event, plants[plant])
                )
