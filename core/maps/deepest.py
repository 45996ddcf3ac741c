"""Several maps for one scenario, such as tiles on different grids, or rain and river."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..geometry.crs import Crs, first_known
from ..progress import Progress
from ..remarks import Remarks
from ..sampling.sampler import Sample
from .flood_map import DepthRanges, FloodMap, Gauged, Survey
from .timing import Timing


@dataclass(frozen=True)
class DeepestOf(FloodMap):
    """Where its parts overlap, the deepest counts."""

    name: str
    parts: Sequence[FloodMap]

    @property
    def crs(self) -> Crs | None:  # type: ignore[override]
        return first_known(*(part.crs for part in self.parts))

    def gauge(self, survey: Survey, remarks: Remarks, progress: Progress) -> Gauged:
        so_far: list[Gauged] = []
        for part, share in progress.split(self.parts):
            so_far = [deepest([*so_far, part.gauge(survey, remarks, share)], side_by_side=True)]
        return so_far[0]

    def glance(self, survey: Survey, progress: Progress) -> Floats | None:
        some = self.parts[:: max(1, len(self.parts) // 8)]
        found = [part.glance(survey, share) for part, share in progress.split(some)]
        known = [values for values in found if values is not None]
        return np.concatenate(known) if len(known) == len(found) else None


def deepest(parts: Sequence[Gauged], *, side_by_side: bool) -> Gauged:
    """`side_by_side` says that what lies off one of the maps may lie on another."""
    if len(parts) == 1:
        return parts[0]
    samples = [part.sample for part in parts]
    covering = np.sum([own.covered for own in samples], axis=0)
    overhang = _any([own.overhang for own in samples])
    too_large = _any([own.too_large for own in samples])
    maximum = _greatest([own.maximum for own in samples])
    maximum[too_large] = np.nan  # The map that was not read there may be the deepest.
    sample = Sample(
        maximum=maximum,
        nearby=_greatest([own.nearby for own in samples]),
        around=_greatest([own.around for own in samples]),
        search_m=_greatest([own.search_m for own in samples]),
        too_large=too_large,
        covered=(covering > 0) & ~too_large,
        overhang=overhang & (covering == 1) if side_by_side else overhang,
        marked=_any([own.marked for own in samples]),
        no_terrain=_any([own.no_terrain for own in samples]),
        markers=[marker for own in samples for marker in own.markers],
    )
    timings = [part.timing for part in parts if part.timing is not None]
    return Gauged(
        sample=sample,
        unreadable=_any([part.unreadable for part in parts]),
        ranges=_ranges(parts),
        timing=Timing.of_all(timings) if timings else None,
    )


def _ranges(parts: Sequence[Gauged]) -> DepthRanges | None:
    """A map of depths among classes counts with each depth as both limits."""
    if all(part.ranges is None for part in parts):
        return None
    ranges = [
        part.ranges or DepthRanges(part.sample.maximum, part.sample.maximum) for part in parts
    ]
    return DepthRanges(
        low_m=_greatest([own.low_m for own in ranges]),
        high_m=_greatest([own.high_m for own in ranges]),
    )


def _greatest(arrays: Sequence[Floats]) -> Floats:
    return np.fmax.reduce(arrays)


def _any(arrays: Sequence[Bools]) -> Bools:
    return np.logical_or.reduce(arrays)
