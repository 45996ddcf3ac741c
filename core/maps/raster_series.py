"""A flood map whose rasters are the steps of a time series."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..geometry.crs import Crs
from ..progress import Progress
from ..remarks import Remarks
from .deepest import deepest
from .flood_map import FloodMap, Gauged, Survey, Terrain
from .raster_map import RasterJob, RasterMap, RasterOpener, gauge_rasters
from .units import LengthUnit

_STEPS_AT_ONCE = 6
_STEPS_GLANCED_AT = 5


@dataclass(frozen=True)
class RasterSeries(FloodMap):
    """The peak counts. Only a few steps are open at a time, so memory does not grow with them.

    Attributes:
        hours: The time of each of the `steps`, rising. Empty if they are only maxima.
        maxima: The file's own, which also know the time between its steps.
        unit, bed: As of a `RasterMap`.
    """

    name: str
    crs: Crs | None
    steps: Sequence[RasterOpener]
    hours: Sequence[float]
    maxima: Sequence[RasterOpener] = ()
    unit: LengthUnit | None = None
    bed: Terrain | None = None

    def gauge(self, survey: Survey, remarks: Remarks, progress: Progress) -> Gauged:
        timeline = survey.timeline(len(self.hours))
        rasters = [*self.steps, *self.maxima] if timeline else self.maxima or self.steps
        peak: list[Gauged] = []
        for first, share in progress.split(range(0, len(rasters), _STEPS_AT_ONCE)):
            with ExitStack() as closing:
                maps = [self._opened(own, closing) for own in rasters[first:][:_STEPS_AT_ONCE]]
                found = gauge_rasters([RasterJob(own, survey, remarks) for own in maps], share)
            if timeline is not None:
                for hour, step in zip(self.hours[first:], found):
                    timeline.add(hour, step.sample.maximum)
            peak = [deepest([*peak, *found], side_by_side=False)]
        return replace(peak[0], timing=timeline.timing() if timeline else None)

    def glance(self, survey: Survey, progress: Progress) -> Floats | None:
        if self.bed is not None:
            return None
        spread = np.linspace(0, len(self.steps) - 1, _STEPS_GLANCED_AT).round().astype(int)
        found = []
        for opener, share in progress.split(self.maxima or [self.steps[n] for n in set(spread)]):
            with ExitStack() as closing:
                found.append(self._opened(opener, closing).glance(survey, share))
        return np.concatenate([values for values in found if values is not None])

    def _opened(self, opener: RasterOpener, closing: ExitStack) -> RasterMap:
        return RasterMap(closing.enter_context(opener()), unit=self.unit, bed=self.bed)
