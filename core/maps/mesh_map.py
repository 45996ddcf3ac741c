"""A flood map that is a hydraulic model's mesh. It is sampled as it is, and never rasterised."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geometry.crs import Crs
from ..progress import Progress
from ..remarks import Remarks
from ..sampling import surroundings
from ..sampling.mesh import Mesh
from ..sampling.mesh_cover import MeshCover
from ..sampling.raster import Quantity, without_markers
from ..sampling.sampler import Sample
from .flood_map import FloodMap, Gauged, Survey
from .units import LengthUnit

# Some models write a level of 0 where it is dry. That is no slope of the water's surface.
_LOWEST_DEPTH = -20.0


@dataclass(frozen=True)
class MeshVariable:
    """One quantity on a mesh's faces or vertices. A vector comes as its length.

    Attributes:
        hours: The time of each of its steps.
        values: Reads a step at some faces or vertices, given in rising order.
        active: Reads which of some faces take part in a step.
        extremes: Its least and greatest value anywhere.
        bed: The ground, if it holds water levels.
    """

    on_faces: bool
    hours: Sequence[float]
    values: Callable[[int, Ints], Floats]
    active: Callable[[int, Ints], Bools]
    extremes: tuple[float, float]
    bed: MeshVariable | None = None


@dataclass(frozen=True)
class MeshMap(FloodMap):
    """The peak counts. One step is read at a time, so memory does not grow with them.

    Attributes:
        series: Depths, levels or velocities; None if the file holds only their `maximum`.
        unit: The one that the file declares.
    """

    name: str
    crs: Crs | None
    read_mesh: Callable[[Progress], Mesh]
    series: MeshVariable | None
    maximum: MeshVariable | None = None
    unit: LengthUnit | None = None

    def gauge(self, survey: Survey, remarks: Remarks, progress: Progress) -> Gauged:
        survey.refuse_terrain(self.name)
        unit = survey.unit_of(self.name, self.unit, remarks)
        mesh = self.read_mesh(progress.part(0, 0.3))
        footprints = survey.sites.on_map(
            self.name, self.crs, progress.part(0.3, 0.35), mesh.spacing
        )
        cover = MeshCover.of(mesh, footprints, progress.part(0.35, 0.5))

        timeline = survey.timeline(len(self.series.hours)) if self.series else None
        steps = self._steps(with_series=timeline is not None)
        peak = np.full(len(footprints), np.nan)
        wettest = (-1.0, steps[0])
        surface = _Surface(cover, survey.quantity)
        for (variable, step), share in progress.part(0.5, 0.9).split(steps):
            share(0)
            values = surface.maximum(variable, step)
            np.fmax(peak, values, out=peak)
            if (water := float(np.fmax(values, 0).sum())) >= wettest[0]:
                wettest = (water, (variable, step))
            if timeline is not None and variable is self.series:
                timeline.add(variable.hours[step], values * unit.metres)

        sample = Sample.empty(np.zeros(len(peak)), cover.too_large)
        sample = replace(sample, maximum=peak, covered=cover.covered)
        dry = np.flatnonzero(cover.covered & ~(peak > 0))
        if survey.looks_around and survey.quantity is Quantity.DEPTH and len(dry):
            probes = surroundings.probes(footprints.take(dry))
            around = _Surface(MeshCover.of(mesh, probes, progress.part(0.9, 1)), Quantity.DEPTH)
            sample.around[dry] = surroundings.water_around(around.maximum(*wettest[1]))
        return replace(Gauged.of(sample, unit), timing=timeline.timing() if timeline else None)

    def glance(self, survey: Survey, progress: Progress) -> Floats | None:
        of_depths = [own for own in (self.series, self.maximum) if own and own.bed is None]
        if not of_depths:
            return None
        extremes = np.array([own.extremes for own in of_depths]).ravel()
        unit = survey.unit_of(self.name, self.unit, Remarks())
        return extremes[np.isfinite(extremes)] * unit.metres

    def _steps(self, *, with_series: bool) -> list[tuple[MeshVariable, int]]:
        """The file's own maximum makes the series needless, except for the timing."""
        wanted = [self.series if with_series or self.maximum is None else None, self.maximum]
        return [(own, step) for own in wanted if own for step in range(len(own.hours))]


class _Surface:
    """Reads the steps under some footprints."""

    def __init__(self, cover: MeshCover, quantity: Quantity) -> None:
        self._cover = cover
        self._quantity = quantity
        self._ground: Floats | None = None  # A mesh has only one.

    def maximum(self, variable: MeshVariable, step: int) -> Floats:
        cover, bed = self._cover, variable.bed
        if not len(cover.faces):
            return np.full(len(cover.covered), np.nan)
        quantity = self._quantity if bed is None else Quantity.HEIGHT
        by_on_faces = {variable.on_faces: self._read(variable, step, quantity)}
        if bed is not None:
            if self._ground is None:
                self._ground = self._read(bed, 0, quantity)
            difference = by_on_faces.get(bed.on_faces, 0) - self._ground
            if bed.on_faces == variable.on_faces:
                difference[difference < _LOWEST_DEPTH] = 0
            by_on_faces[bed.on_faces] = difference
        active = variable.active(step, cover.faces)
        return cover.maximum(by_on_faces.get(False), by_on_faces.get(True), active)

    def _read(self, variable: MeshVariable, step: int, quantity: Quantity) -> Floats:
        places = self._cover.faces if variable.on_faces else self._cover.vertices
        return without_markers(variable.values(step, places), quantity)
