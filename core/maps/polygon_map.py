"""A flood map that is a layer of polygons, each with a depth class or a number."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, flagged, group_max
from ..geometry.crs import Crs
from ..geometry.footprints import Footprints
from ..i18n import plural, quoted
from ..progress import Progress
from ..remarks import Remarks
from ..sampling import surroundings
from ..sampling.raster import Quantity
from ..sampling.sampler import SEARCH_M, Sample
from ..tables.column import Column
from ..tables.numbers import read_numbers
from ..tables.units import heading_units
from .class_ranks import from_ranks, warn_of_unknown_classes
from .codes import are_few_whole_numbers, could_be_depths, whole_numbers_text
from .depth_classes import ClassDepth, ClassKey, held_classes, ranked
from .flood_map import FloodMap, Gauged, Survey
from .units import declared_unit


class NearPolygons(ABC):
    """The polygons near the stations. QGIS does the geometry, which may have millions of vertices.

    Attributes:
        values: What each holds in the chosen field.
    """

    values: Sequence[Any]

    @abstractmethod
    def under(self, footprints: Footprints, progress: Progress) -> tuple[Ints, Ints]:
        """The positions of each footprint and polygon that share area, sorted by footprint."""


@dataclass(frozen=True)
class PolygonMap(FloodMap):
    """Between the polygons it has no data, and beyond its extent it ends.

    Attributes:
        extent: The least x and y, and the greatest.
        near: Reads the polygons that meet some boxes, given by their lowest and highest corners.
        key: None if the field holds numbers.
    """

    name: str
    crs: Crs | None
    extent: tuple[float, float, float, float]
    field: str
    near: Callable[[Floats, Floats, Progress], NearPolygons]
    key: ClassKey | None = None
    counts_as: ClassDepth = ClassDepth.UPPER

    def gauge(self, survey: Survey, remarks: Remarks, progress: Progress) -> Gauged:
        survey.refuse_terrain(self.name)
        footprints = survey.sites.on_map(self.name, self.crs, progress.part(0, 0.1))
        low, high = footprints.widened(surroundings.REACH_M + 1).bounds()
        polygons = self.near(low, high, progress.part(0.1, 0.5))
        if self.key is None:
            values = self._numbers(polygons.values, survey, remarks)
        else:
            of_polygons = [self.key.class_of(value) for value in polygons.values]
            remarks.classes.update(held_classes(polygons.values, self.key))
            classes = ranked(filter(None, of_polygons))
            values = np.array([classes.index(own) if own else np.nan for own in of_polygons])

        station, polygon = polygons.under(footprints, progress.part(0.5, 0.8))
        sample = self._sample(footprints, group_max(station, values[polygon], len(footprints)))
        if survey.looks_around and survey.quantity is Quantity.DEPTH:
            _look_around(sample, footprints, polygons, values, progress.part(0.8, 1))
        is_unknown = np.isnan(values[polygon])
        unreadable = flagged(station[is_unknown], len(footprints))
        if self.key is None:
            return replace(Gauged.of(sample), unreadable=unreadable)
        gauged = from_ranks(sample, unreadable, classes, self.counts_as, remarks)
        unknown = {quoted(polygons.values[own]) for own in polygon[is_unknown]}
        warn_of_unknown_classes(self.name, unknown, gauged, remarks)
        return gauged

    def _sample(self, footprints: Footprints, maximum: Floats) -> Sample:
        low, high = footprints.bounds()
        least, greatest = self.extent[:2], self.extent[2:]
        along_x, along_y = ((high >= least) & (low <= greatest)).T
        empty = Sample.empty(np.full(len(maximum), SEARCH_M), np.zeros(len(maximum), dtype=bool))
        return replace(empty, maximum=maximum, covered=along_x & along_y)

    def _numbers(self, stored: Sequence[Any], survey: Survey, remarks: Remarks) -> Floats:
        """In metres, or metres a second."""
        said = (declared_unit(own.unit.text) for own in heading_units(self.field))
        unit = survey.unit_of(
            self.name, next((own for own in said if own is not None), None), remarks
        )
        bare = read_numbers(Column("", list(stored)), Remarks())
        values = np.where(bare.values < -90, np.nan, bare.values)  # A marker such as -9999.
        if np.isnan(values).any():
            remarks.warn(
                plural(
                    int(np.isnan(values).sum()),
                    "One polygon of {map} near the stations has no number in {field}. The water "
                    "there is unknown.",
                    "{Spelled} polygons of {map} near the stations have no number in {field}. The "
                    "water there is unknown.",
                    map=quoted(self.name),
                    field=quoted(self.field),
                )
            )
        codes = np.unique(values[values > 0])
        is_odd = len(codes) and are_few_whole_numbers(codes) and not could_be_depths(codes, unit)
        if is_odd and survey.quantity is Quantity.DEPTH and survey.is_flood:
            remarks.warn(whole_numbers_text(self.name, codes, unit))
            remarks.classes.update(held_classes(codes.tolist()))
        return values * unit.metres


def _look_around(
    sample: Sample,
    footprints: Footprints,
    polygons: NearPolygons,
    values: Floats,
    progress: Progress,
) -> None:
    """Enter the water beside the stations that have none. Each search narrows the next."""

    def greatest_in(places: Footprints, share: Progress) -> Floats:
        place, polygon = polygons.under(places, share)
        return group_max(place, values[polygon], len(places))

    rows = np.flatnonzero(sample.covered & ~(sample.maximum > 0))
    wide = footprints.take(rows).widened(surroundings.REACH_M)
    rows = rows[greatest_in(wide, progress.part(0, 0.4)) > 0]
    beside = footprints.take(rows)
    sample.nearby[rows] = greatest_in(beside.widened(SEARCH_M), progress.part(0.4, 0.6))
    at_probes = greatest_in(surroundings.probes(beside), progress.part(0.6, 1))
    sample.around[rows] = surroundings.water_around(at_probes)
