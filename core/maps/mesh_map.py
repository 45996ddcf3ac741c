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
from .timing import Timeline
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
    """

    on_faces: bool
    hours: Sequence[float]
    values: Callable[[int, Ints], Floats]
    active: Callable[[int, Ints], Bools]
    extremes: tuple[float, float]


@dataclass(frozen=True)
class MeshMap(FloodMap):
    """The peak counts. One step is read at a time, so memory does not grow with them.

    Attributes:
        series: Depths, levels or velocities; None if the file holds only their `maximum`.
        bed: The ground, if they are levels.
        unit: The one that the file declares.
    """

    name: str
    crs: Crs | None
    read_mesh: Callable[[Progress], Mesh]
    series: MeshVariable | None
    maximum: MeshVariable | None = None
    bed: MeshVariable | None = None
    unit: LengthUnit | None = None

    def gauge(self, survey: Survey, remarks: Remarks, progress: Progress) -> Gauged:
        survey.refuse_terrain(self.name)
        unit = survey.unit_of(self.name, self.unit, remarks)
        mesh = self.read_mesh(progress.part(0, 0.3))
        footprints = survey.sites.on_map(
            self.name, self.crs, progress.part(0.3, 0.35), mesh.spacing
        )
        cover = MeshCover.of(mesh, footprints, progress.part(0.35, 0.5))

        timeline = None
        if survey.threshold_m is not None and self.series and len(self.series.hours) > 1:
            timeline = Timeline(survey.threshold_m)
        steps = self._steps(with_series=timeline is not None)
        peak = np.full(len(footprints), np.nan)
        wettest = (-1.0, steps[0])
        surface = _Surface(cover, self.bed, survey.quantity)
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
        if survey.quantity is Quantity.DEPTH and len(dry):
            probes = surroundings.probes(footprints.take(dry))
            around = _Surface(
                MeshCover.of(mesh, probes, progress.part(0.9, 1)), self.bed, Quantity.DEPTH
            )
            sample.around[dry] = surroundings.water_around(around.maximum(*wettest[1]))
        return replace(Gauged.of(sample, unit), timing=timeline.timing() if timeline else None)

    def glance(self, survey: Survey, progress: Progress) -> Floats | None:
        if self.bed is not None:
            return None
        extremes = np.array([own.extremes for own in (self.series, self.maximum) if own]).ravel()
        unit = survey.unit_of(self.name, self.unit, Remarks())
        return extremes[np.isfinite(extremes)] * unit.metres

    def _steps(self, *, with_series: bool) -> list[tuple[MeshVariable, int]]:
        """The file's own maximum makes the series needless, except for the timing."""
        wanted = [self.series if with_series or self.maximum is None else None, self.maximum]
        return [(own, step) for own in wanted if own for step in range(len(own.hours))]


class _Surface:
    """Reads the steps under some footprints."""

    def __init__(self, cover: MeshCover, bed: MeshVariable | None, quantity: Quantity) -> None:
        self._cover = cover
        self._bed = bed
        self._quantity = quantity if bed is None else Quantity.HEIGHT
        self._ground = None if bed is None else self._read(bed, 0)

    def maximum(self, variable: MeshVariable, step: int) -> Floats:
        cover = self._cover
        if not len(cover.faces):
            return np.full(len(cover.covered), np.nan)
        parts = {variable.on_faces: self._read(variable, step)}
        if self._bed is not None and self._ground is not None:
            parts[self._bed.on_faces] = parts.get(self._bed.on_faces, 0) - self._ground
            if len(parts) == 1:
                (depth,) = parts.values()
                depth[depth < _LOWEST_DEPTH] = 0
        return cover.maximum(parts.get(False), parts.get(True), variable.active(step, cover.faces))

    def _read(self, variable: MeshVariable, step: int) -> Floats:
        places = self._cover.faces if variable.on_faces else self._cover.vertices
        if not len(places):
            return np.empty(0)
        return without_markers(variable.values(step, places), self._quantity)
