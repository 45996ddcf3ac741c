"""Source zones: where earthquakes happen, how often, and how strong they are."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..geometry.plane import Plane
from ..i18n import Phrase, quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.amounts import amounts
from ..tables.fields import InputField
from ..tables.table import Table
from ..usual import Slip, Usual
from .fields import B_FIELD, DEPTH_FIELD, I_MAX_FIELD, I_MIN_FIELD, RATE_FIELD

_USUAL_LEAST_INTENSITY, _USUAL_DEPTH_KM = 6.0, 10.0
_TOP_OF_THE_SCALE, _DEEPEST_KM = 12, 800
_MOST_TRIES = 10_000
_RATE = Usual(
    Phrase("Earthquakes a year"),
    low=0,
    high=10,
    slips=[Slip(Phrase("Is it the years between two earthquakes?"), between=(10, math.inf))],
)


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


def read_zones(table: Table, plane: Plane, remarks: Remarks, progress: Progress) -> list[Zone]:
    """A faulty zone is an error, as leaving it out would make the grid look safer."""
    outlines = table.footprints(Remarks(), progress.part(0, 0.7))
    km = (
        plane.to_equidistant(plane.place(table, outlines.xy, remarks, progress.part(0.7, 1))) / 1000
    )

    def read(wanted: InputField, unit: str = "", default: float | None = None) -> list[float]:
        return amounts(table.find(wanted, remarks), len(table), remarks, unit, default).tolist()

    rate = read(RATE_FIELD)
    b = read(B_FIELD)
    least = read(I_MIN_FIELD, default=_USUAL_LEAST_INTENSITY)
    most = read(I_MAX_FIELD)
    depth_km = read(DEPTH_FIELD, "km", _USUAL_DEPTH_KM)
    zones = []
    for row in range(len(table)):
        starts = np.flatnonzero(outlines.joined & (outlines.owner == row))
        zone = Zone(
            edges=np.hstack([km[starts], km[starts + 1]]),
            rate=rate[row],
            b=b[row],
            least=least[row],
            most=most[row],
            depth_km=depth_km[row],
        )
        if fault := _fault(zone):
            raise InputError(
                tr(
                    "Row {row} of {layer} cannot be used. {reason}",
                    row=table.row_number(row),
                    layer=quoted(table.name),
                    reason=" ".join([*remarks.notes.get(row, ()), fault]),
                )
            )
        zones.append(zone)
        name = f"{table.name}: " + tr("row {row}", row=table.row_number(row))
        _RATE.check(zone.rate, remarks, name)
    return zones


def _fault(zone: Zone) -> str:
    """Empty if there is none. The tests are negated so that an unknown value fails them."""
    if not len(zone.edges) or not np.isfinite(zone.edges).all():
        return tr("It needs a polygon.")
    if not zone.rate >= 0:
        return tr("It needs a rate.")
    if not zone.b > 0:
        return tr("It needs a b-value above 0.")
    if not zone.least < zone.most <= _TOP_OF_THE_SCALE:
        return tr("It needs a greatest intensity between the least and 12.")
    if not 0 < zone.depth_km < _DEEPEST_KM:
        return tr("Its depth must be in km, and is {depth}.", depth=zone.depth_km)
    return ""
