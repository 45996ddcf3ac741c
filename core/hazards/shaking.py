"""A Poisson catalogue of earthquakes from source zones, and their shaking at each element."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .elements import Elements
from .failures import Shocks, batches
from .fragility import Curve
from .ground import Ground
from .zones import Zone

MAX_EVENTS = 200_000_000

# An earthquake is a row of figures: its epicentre in km, its intensity there, and its zone from 0.
EPICENTRE, EPICENTRAL_INTENSITY, ZONE_ROW = slice(0, 2), 2, 3
FIGURES = 4


@dataclass(frozen=True)
class ShakenElements:
    """The elements, with what decides how an earthquake affects each.

    Attributes:
        km: Where it is, in the plane of the zones.
        increment: The degrees of intensity that its ground adds.
        trips_at: The intensity from which it is lost for sure; NaN for one that has a curve.
    """

    elements: Elements
    km: Floats
    increment: Floats
    trips_at: Floats


def catalogue(
    zones: Sequence[Zone],
    ground: Ground,
    shaken: ShakenElements,
    curves: Mapping[str, Curve],
    years: int,
    seed: int,
    progress: Progress,
) -> Iterator[Shocks]:
    """The earthquakes of so many years, zone by zone.

    They depend only on the zones and the seed, so variants of all else meet the same ones.
    """
    if years * sum(zone.rate for zone in zones) > MAX_EVENTS:
        raise InputError(
            tr(
                "That would be more than {most} earthquakes. Check the rates, or choose fewer "
                "years.",
                most=MAX_EVENTS,
            )
        )
    shaking = _Shaking(ground, shaken, curves)
    for (row, zone), of_zone in progress.split(list(enumerate(zones))):
        rng = np.random.default_rng([seed, 0, row])
        count = int(rng.poisson(zone.rate * years))
        # The batches in which they are drawn must not depend on the number of elements.
        for start, size in batches(count, 0, of_zone):
            quakes = np.empty((size, FIGURES))
            quakes[:, EPICENTRE] = zone.epicentres(size, rng)
            quakes[:, EPICENTRAL_INTENSITY] = zone.intensities(size, rng)
            quakes[:, ZONE_ROW] = row
            of_batch = of_zone.part(start / count, (start + size) / count)
            for first, length in batches(size, len(shaken.elements), of_batch):
                yield shaking.shocks(quakes[first : first + length], zone.depth_km)


class _Shaking:
    """What earthquakes do to the elements."""

    def __init__(self, ground: Ground, shaken: ShakenElements, curves: Mapping[str, Curve]) -> None:
        from scipy.spatial import KDTree

        self._ground = ground
        self._shaken = shaken
        self._curves = curves
        self._tree = KDTree(shaken.km)
        self._greatest_chance = shaken.elements.bounding(curves)
        self._greatest_increment = shaken.increment.max()
        self._plants = np.flatnonzero(~np.isnan(shaken.trips_at))

    def shocks(self, quakes: Floats, depth_km: float) -> Shocks:
        ground, plants = self._ground, self._plants
        nearest_km, _ = self._tree.query(quakes[:, EPICENTRE])
        at_nearest = ground.intensity(quakes[:, EPICENTRAL_INTENSITY], nearest_km, depth_km)
        strongest_g = ground.acceleration_g(at_nearest + self._greatest_increment)
        at_plants = self._intensity(quakes, depth_km, np.arange(len(quakes))[:, None], plants[None])
        event, plant = np.nonzero(at_plants >= self._shaken.trips_at[plants])
        return Shocks(
            bound=self._greatest_chance(strongest_g),
            chance=partial(self._chance, quakes, depth_km),
            about=quakes,
            sure=(event, plants[plant]),
        )

    def _intensity(self, quakes: Floats, depth_km: float, event: Ints, element: Ints) -> Floats:
        offset = quakes[event, EPICENTRE] - self._shaken.km[element]
        distance_km = np.hypot(offset[..., 0], offset[..., 1])
        on_rock = self._ground.intensity(quakes[event, EPICENTRAL_INTENSITY], distance_km, depth_km)
        return on_rock + self._shaken.increment[element]

    def _chance(self, quakes: Floats, depth_km: float, event: Ints, element: Ints) -> Floats:
        level = self._ground.acceleration_g(self._intensity(quakes, depth_km, event, element))
        return self._shaken.elements.chance(self._curves, element, level)
