"""A flood map that is one raster of numbers."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace

from ..arrays import Floats
from ..errors import InputError
from ..geometry.crs import Crs
from ..i18n import quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..sampling.glance import glance_at
from ..sampling.raster import Quantity, Raster, warn_of_coarse_heights
from ..sampling.readings import meets
from ..sampling.sampler import Placed, Sample, sample
from .codes import are_few_whole_numbers, could_be_depths, whole_numbers_text
from .depth_classes import held_classes
from .flood_map import FloodMap, Gauged, Survey, Terrain
from .units import LengthUnit

RasterOpener = Callable[[], AbstractContextManager[Raster]]
"""For one of many bands or tiles, which are not all kept open."""

_JUST_BELOW = 0.9
_LARGE_RASTER = 10_000  # In cells. One that large does not hold a single depth by chance.


@dataclass(frozen=True)
class RasterMap(FloodMap):
    """Depths, velocities or water levels.

    Attributes:
        unit: The one that the file declares.
        bed: The file's own ground, if it holds water levels.
        other_bands: Those that were passed over without knowing what they are, by their numbers.
        has_palette: It comes with a colour for each value, as classes do.
    """

    raster: Raster
    unit: LengthUnit | None = None
    bed: Terrain | None = None
    other_bands: Mapping[int, RasterOpener] = field(default_factory=dict)
    has_palette: bool = False

    @property
    def name(self) -> str:  # type: ignore[override]
        return self.raster.name

    @property
    def crs(self) -> Crs | None:  # type: ignore[override]
        return self.raster.crs

    def gauge(self, survey: Survey, remarks: Remarks, progress: Progress) -> Gauged:
        (gauged,) = gauge_rasters([RasterJob(self, survey, remarks)], progress)
        return gauged

    def glance(self, survey: Survey, progress: Progress) -> Floats | None:
        if self.bed is not None:
            return None
        return self._some_values(survey, progress) * self.unit_in(survey, Remarks()).metres

    def unit_in(self, survey: Survey, remarks: Remarks) -> LengthUnit:
        return survey.unit_of(self.name, self.unit, remarks)

    def finish(self, found: Sample, survey: Survey, remarks: Remarks) -> Gauged:
        """From its sample to the answer."""
        unit = self.unit_in(survey, remarks)
        if self._has_marker_at_its_limit(found, survey, remarks):
            raster = replace(
                self.raster, markers=(self.raster.type_maximum or 0,), type_maximum=None
            )
            return replace(self, raster=raster).gauge(survey, remarks, SILENT)
        if survey.quantity is Quantity.DEPTH:
            if not (found.maximum > 0).any():
                self._refuse_other_wet_bands(survey)
            if self.bed is None and survey.terrain is None and survey.is_flood:
                self._warn_of_classes(found, survey, unit, remarks)
        return Gauged.of(found, unit)

    def _some_values(self, survey: Survey, progress: Progress) -> Floats:
        footprints = survey.sites.on_raster(self.raster, SILENT).footprints
        quantity = survey.quantity if survey.terrain is None else Quantity.HEIGHT
        return glance_at(self.raster, footprints, quantity, progress)

    def _has_marker_at_its_limit(self, found: Sample, survey: Survey, remarks: Remarks) -> bool:
        """255 in a byte is either "no data" or water that the type cannot hold.

        Water that deep has slopes, so the map also holds values just below.
        """
        raster = self.raster
        if raster.type_maximum is None:
            return False
        limit = raster.type_maximum * raster.scale + raster.offset
        if not (at_limit := found.maximum == limit).any():
            return False
        values = self._some_values(survey, SILENT)
        if not ((values > _JUST_BELOW * limit) & (values < limit)).any():
            return True
        remarks.note(
            at_limit, tr("The map cannot hold a greater value, so the true one may be greater.")
        )
        return False

    def _refuse_other_wet_bands(self, survey: Survey) -> None:
        for band, open_band in self.other_bands.items():
            with open_band() as raster:
                found = RasterMap(raster).gauge(survey, Remarks(), SILENT).sample
            if (found.maximum > 0).any():
                raise InputError(
                    tr(
                        "The first band of {raster} is dry at every station, but band {band} is "
                        "not. If the bands are time steps, give the minutes between them "
                        "(STEP_MINUTES). Otherwise choose the band (DEPTH_VARIABLE).",
                        raster=quoted(self.name),
                        band=band,
                    )
                )

    def _warn_of_classes(
        self, found: Sample, survey: Survey, unit: LengthUnit, remarks: Remarks
    ) -> None:
        wet = found.maximum[found.maximum > 0]
        if not len(wet) or not are_few_whole_numbers(wet):
            return
        values = self._some_values(survey, SILENT)
        codes = values[values > 0]
        is_large = self.raster.grid.width * self.raster.grid.height >= _LARGE_RASTER
        is_odd = (is_large or len(codes) > 1) and not could_be_depths(codes, unit)
        if (is_odd or self.has_palette) and are_few_whole_numbers(codes):
            remarks.warn(whole_numbers_text(self.name, codes, unit))
            remarks.classes.update(held_classes(codes.tolist()))


@dataclass(frozen=True)
class RasterJob:
    """A raster, what is asked of it, and where its remarks go."""

    flood_map: RasterMap
    survey: Survey
    remarks: Remarks


def gauge_rasters(jobs: Sequence[RasterJob], progress: Progress) -> list[Gauged]:
    """All at once, since rasters on one grid share most of the work."""
    by_ground: dict[tuple[int, LengthUnit | None], list[int]] = {}
    for position, job in enumerate(jobs):
        terrain = job.flood_map.bed or job.survey.terrain
        unit = None if terrain is None else job.flood_map.unit_in(job.survey, job.remarks)
        by_ground.setdefault((id(terrain), unit), []).append(position)
    found: dict[int, Sample] = {}
    for positions, share in progress.split(list(by_ground.values())):
        found.update(zip(positions, _sample([jobs[position] for position in positions], share)))
    return [job.flood_map.finish(found[n], job.survey, job.remarks) for n, job in enumerate(jobs)]


def _sample(jobs: Sequence[RasterJob], progress: Progress) -> list[Sample]:
    """Of rasters that share their terrain, or have none."""
    first = jobs[0]
    terrain = first.flood_map.bed or first.survey.terrain
    wanted = []
    for job, share in progress.part(0, 0.12).split(jobs):
        unit = job.flood_map.unit_in(job.survey, job.remarks)
        raster = replace(job.flood_map.raster, in_millimetres=unit is LengthUnit.MILLIMETRES)
        quantity = job.survey.quantity if terrain is None else Quantity.HEIGHT
        placed = job.survey.sites.on_raster(raster, share)
        wanted.append((replace(placed, looks_around=job.survey.looks_around), quantity))
    ground = None
    if terrain is not None:
        ground = _ground(terrain, first, progress.part(0.12, 0.12))
        heights = [*(job.flood_map.raster for job in jobs), terrain.raster]
        warn_of_coarse_heights(heights, first.remarks)
    return sample(wanted, ground, progress.part(0.12, 1))


def _ground(terrain: Terrain, job: RasterJob, progress: Progress) -> Placed:
    """The terrain in the unit of the job's water levels."""
    raster, sites = terrain.raster, job.survey.sites
    own_unit = job.survey.unit_of(raster.name, terrain.unit, job.remarks)
    factor = own_unit.metres / job.flood_map.unit_in(job.survey, job.remarks).metres
    raster = replace(raster, scale=raster.scale * factor, offset=raster.offset * factor)
    placed = sites.on_raster(raster, progress)
    if not meets(raster.grid.to_cells(placed.footprints), raster.grid).any():
        sites.refuse_guess(raster.name, raster.crs)
    return placed
