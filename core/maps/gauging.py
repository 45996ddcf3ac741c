"""Asks several maps at once, in whatever forms they are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..progress import Progress
from ..remarks import Remarks
from ..sampling.raster import Quantity
from .doubts import doubt_an_all_clear
from .flood_map import FloodMap, Gauged, Survey
from .raster_map import RasterJob, RasterMap, gauge_rasters


@dataclass(frozen=True)
class MapJob:
    """A map, what is asked of it, and where its remarks go."""

    flood_map: FloodMap
    survey: Survey
    remarks: Remarks


def gauge_maps(jobs: Sequence[MapJob], progress: Progress) -> list[Gauged]:
    rasters = {
        position: RasterJob(job.flood_map, job.survey, job.remarks)
        for position, job in enumerate(jobs)
        if isinstance(job.flood_map, RasterMap)
    }
    border = 0.97 * len(rasters) / len(jobs)
    found = dict(zip(rasters, gauge_rasters(list(rasters.values()), progress.part(0, border))))
    others = [position for position in range(len(jobs)) if position not in rasters]
    for position, share in progress.part(border, 0.97).split(others):
        job = jobs[position]
        found[position] = job.flood_map.gauge(job.survey, job.remarks, share)

    for (position, job), share in progress.part(0.97, 1).split(list(enumerate(jobs))):
        flood_map, sample = job.flood_map, found[position].sample
        if not (sample.covered | sample.too_large).any():
            job.survey.sites.refuse_guess(flood_map.name, flood_map.crs)
        elif job.survey.quantity is Quantity.DEPTH and job.survey.is_flood:
            doubt_an_all_clear(flood_map, found[position], job.survey, job.remarks, share)
    return [found[position] for position in range(len(jobs))]
