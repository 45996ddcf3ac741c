"""The one interface to all forms of flood map: what is asked, and what is answered."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..geometry.crs import Crs
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..sampling.raster import Quantity, Raster
from ..sampling.sampler import Sample
from .sites import StationSites
from .timing import Timeline, Timing
from .units import LengthUnit


@dataclass(frozen=True)
class Terrain:
    """The ground beneath a map of water levels, with the unit that it declares."""

    raster: Raster
    unit: LengthUnit | None = None


@dataclass(frozen=True)
class Survey:
    """What is asked of a map.

    Attributes:
        quantity: Depth or velocity.
        unit: That of a map which declares none.
        terrain: If given, the map holds water levels.
        threshold_m: If given, a time series also says when and for how long each is reached.
        keeps_steps: A time series keeps the stations' depths, to be timed for any thresholds.
        looks_around: Whether the water beside dry stations is sought.
        is_flood: False for another hazard, of whose usual values and units nothing is known.
    """

    sites: StationSites
    quantity: Quantity = Quantity.DEPTH
    unit: LengthUnit = LengthUnit.METRES
    terrain: Terrain | None = None
    threshold_m: Floats | None = None
    keeps_steps: bool = False
    looks_around: bool = True
    is_flood: bool = True

    def timeline(self, steps: int) -> Timeline | None:
        """None if no timing is asked for, or if there is no series."""
        if steps < 2 or (self.threshold_m is None and not self.keeps_steps):
            return None
        unknown_m = np.full(len(self.sites), np.nan)
        threshold_m = unknown_m if self.threshold_m is None else self.threshold_m
        return Timeline(threshold_m, keeps_steps=self.keeps_steps)

    def unit_of(self, name: str, declared: LengthUnit | None, remarks: Remarks) -> LengthUnit:
        """What a file declares wins over what the user has chosen for all."""
        if declared is None or declared is self.unit or not self.is_flood:
            return self.unit
        per = "/s" if self.quantity is Quantity.VELOCITY else ""
        text = tr(
            "{map} declares its unit as {declared}, so it was read in that and not in {chosen}.",
            map=quoted(name),
            declared=declared.symbol + per,
            chosen=self.unit.symbol + per,
        )
        # Metres are the default, and may not be the user's word at all.
        (remarks.inform if self.unit is LengthUnit.METRES else remarks.warn)(text)
        return declared

    def refuse_terrain(self, name: str) -> None:
        """For a form that cannot hold water levels above a raster of the ground."""
        if self.terrain is not None:
            raise InputError(
                tr(
                    "{map} is not a raster of water levels, so it takes no terrain. Leave "
                    "“Terrain” (TERRAIN) empty.",
                    map=quoted(name),
                )
            )


@dataclass(frozen=True)
class DepthRanges:
    """The limits of the deepest class in each footprint, in metres.

    Both are NaN where there is no class, and `high_m` is infinite for an open top class.
    """

    low_m: Floats
    high_m: Floats


@dataclass(frozen=True)
class Gauged:
    """What a map says of each station.

    Attributes:
        sample: Its values are in metres, or metres a second.
        unreadable: Something is drawn at the station, but it is unknown what depth it stands for.
        ranges: Only for classes.
        timing: Only for a time series.
    """

    sample: Sample
    unreadable: Bools
    ranges: DepthRanges | None = None
    timing: Timing | None = None

    @classmethod
    def of(cls, sample: Sample, unit: LengthUnit = LengthUnit.METRES) -> Gauged:
        """From values in the map's own `unit`."""
        in_metres = replace(
            sample,
            maximum=sample.maximum * unit.metres,
            nearby=sample.nearby * unit.metres,
            around=sample.around * unit.metres,
        )
        return cls(sample=in_metres, unreadable=np.zeros(len(sample.maximum), dtype=bool))


class FloodMap(ABC):
    """The depth or the velocity of one scenario, in whatever form.

    Attributes:
        name: What messages call it.
        crs: None if it has none.
        unit: The one that it declares, if any.
        is_remote: Each place that is asked for costs a request to a server.
    """

    name: str
    crs: Crs | None
    unit: LengthUnit | None = None
    is_remote = False

    @abstractmethod
    def gauge(self, survey: Survey, remarks: Remarks, progress: Progress) -> Gauged:
        """The greatest value that shares area with each footprint."""

    def glance(self, survey: Survey, progress: Progress) -> Floats | None:
        """Some of its values in metres, from near the stations and from all over the map.

        None for a form that cannot be misread in its unit or sign, such as classes.
        """
        return None
