"""A flood map that is a raster of class codes, or a picture with a colour for each class."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats
from ..i18n import number
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..sampling.raster import GAP, Raster
from ..sampling.sampler import Sample
from .class_ranks import from_ranks, warn_of_unknown_classes
from .depth_classes import ClassDepth, ClassKey, DepthClass, HeldClass, colour_code, key_of, ranked
from .flood_map import Gauged, Survey
from .raster_map import RasterMap
from .units import LengthUnit

_UNKNOWN = -9999.0  # The sampler takes it for a marker: it leaves the cell out, and says so.


@dataclass(frozen=True)
class RasterLegend:
    """Turns the numbers of one or several rasters into the ranks of their classes.

    Attributes:
        names: The label of each code, where the file has them.
        colours: The colour of each code, where the file has them.
        is_picture: The numbers are colours, as 0xRRGGBB.
        unknown: Grows with what was read and has no class.
        met: Grows with all that was read.
    """

    key: ClassKey
    counts_as: ClassDepth
    names: Mapping[int, str] = field(default_factory=dict)
    colours: Mapping[int, int] = field(default_factory=dict)
    is_picture: bool = False
    unknown: set[str] = field(default_factory=set, compare=False)
    met: set[float] = field(default_factory=set, compare=False)

    @property
    def classes(self) -> list[DepthClass]:
        of_names = filter(None, map(self.key.class_of, self.names.values()))
        return ranked([*self.key.classes, *of_names])

    @property
    def held(self) -> dict[str, HeldClass]:
        return {
            self._code(value): HeldClass(
                meaning=self._class_of(value),
                name=self.names.get(int(value), ""),
                colour=int(value) if self.is_picture else self.colours.get(int(value)),
            )
            for value in sorted(self.met)
            if math.isfinite(value)
        }

    def ranks_of(self, raster: Raster) -> Raster:
        rank_of = {own: rank for rank, own in enumerate(self.classes)}
        return replace(
            raster,
            read=self._reader(raster, rank_of),
            nodata=((np.nan, np.nan), (GAP, GAP)),
            scale=1.0,
            offset=0.0,
            type_maximum=None,
            blocks=None,
        )

    def _reader(
        self, raster: Raster, rank_of: Mapping[DepthClass, int]
    ) -> Callable[[int, int, int, int], NDArray[Any]]:
        def rank(value: float) -> float:
            self.met.add(value)
            if (found := self._class_of(value)) is not None and found in rank_of:
                return rank_of[found]
            self.unknown.add(colour_code(value) if self.is_picture else number(value))
            return _UNKNOWN

        def read(col: int, row: int, width: int, height: int) -> NDArray[Any]:
            stored = raster.read(col, row, width, height)
            plain = np.ma.getdata(stored)
            drawn = ~(np.ma.getmaskarray(stored) | raster.is_nodata(plain) | np.isnan(plain))
            values, which = np.unique(plain[drawn], return_inverse=True)
            ranks = np.full(plain.shape, np.nan, dtype=np.float32)
            ranks[drawn] = np.array([rank(value) for value in values.tolist()])[which]
            if raster.has_gaps:
                ranks[plain == GAP] = GAP
            return ranks

        return read

    def _code(self, value: float) -> str:
        return colour_code(value) if self.is_picture else key_of(value)

    def _class_of(self, value: float) -> DepthClass | None:
        """What the user says of a code comes first, then its colour, then the file's own label."""
        if not float(value).is_integer():
            return self.key.by_value.get(str(value))
        code = int(value)
        if self.is_picture:
            return self.key.by_colour.get(code)
        return (
            self.key.by_value.get(str(code))
            or self.key.by_colour.get(self.colours.get(code, -1))
            or self.key.class_of(self.names.get(code) or code)
        )


@dataclass(frozen=True)
class ClassRaster(RasterMap):
    """Its `raster` holds the ranks that the `legend` has made."""

    legend: RasterLegend = field(default_factory=lambda: RasterLegend(ClassKey(), ClassDepth.UPPER))

    def glance(self, survey: Survey, progress: Progress) -> Floats | None:
        """Only whether it is empty is of interest."""
        values = super().glance(survey, progress)
        return values if values is not None and not len(values) else None

    def unit_in(self, survey: Survey, remarks: Remarks) -> LengthUnit:
        survey.refuse_terrain(self.name)
        return LengthUnit.METRES

    def finish(self, found: Sample, survey: Survey, remarks: Remarks) -> Gauged:
        legend = self.legend
        ranks = replace(found, marked=np.zeros_like(found.marked), markers=[])
        gauged = from_ranks(ranks, found.marked, legend.classes, legend.counts_as, remarks)
        near_stations = set(legend.unknown)
        self._some_values(survey, SILENT)  # So that the legend meets the codes elsewhere too.
        remarks.classes.update(legend.held)
        warn_of_unknown_classes(self.name, near_stations, gauged, remarks)
        return gauged
