"""Source zones: where earthquakes happen, how often, and how strong they are."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..i18n import tr

_MOST_TRIES = 10_000


@dataclass(frozen=True)
class Zone:
    """An area in which an earthquake is equally likely everywhere.

    Attributes:
        edges: The rows x0, y0, x1, y1 of its outline, in km.
        rate: Earthquakes a year.
        b: Each degree of epicentral intensity is 10^b times as rare as the one before.
        least: The least epicentral intensity.
        most: The greatest.
        depth_km: Of the focus.
    """

    edges: Floats
    rate: float
    b: float
    least: float
    most: float
    depth_km: float

    def intensities(self, count: int, rng: np.random.Generator) -> Floats:
        """Drawn from the exponential distribution, cut off at both ends."""
        slope = self.b * math.log(10)
        share_below_most = -math.expm1(-slope * (self.most - self.least))
        return self.least - np.log1p(-share_below_most * rng.random(count)) / slope

    def epicentres(self, count: int, rng: np.random.Generator) -> Floats:
        """Drawn in the bounding box, until enough lie inside."""
        corners = self.edges.reshape(-1, 2)
        found = np.empty((0, 2))
        for _ in range(_MOST_TRIES):
            tried = rng.uniform(corners.min(axis=0), corners.max(axis=0), (2 * count, 2))
            found = np.vstack([found, tried[self._holds(tried)]])
            if len(found) >= count:
                return found[:count]
        raise InputError(tr("A source zone has next to no area. Check its polygon."))

    def _holds(self, xy: Floats) -> Bools:
        """A point is inside if a ray from it to the east crosses an odd number of edges."""
        x, y = xy.T
        inside = np.zeros(len(xy), dtype=bool)
        for x0, y0, x1, y1 in self.edges.tolist():
            if y0 != y1:
                inside ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
        return inside
