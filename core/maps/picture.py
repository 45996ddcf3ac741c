"""The water of any form of flood map as a picture, by the same reading as at the stations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..geometry.crs import Crs, transform_xy
from ..geometry.footprints import Footprints
from ..progress import Progress
from ..remarks import Remarks
from .flood_map import FloodMap, Gauged, Survey, Terrain
from .sites import StationSites
from .timing import DECIMALS
from .units import LengthUnit

UNKNOWN, DRY = -1, 0
_LIMITS_M = (0.0, 0.1, 0.5, 1.0, math.inf)  # As on German maps of heavy rain.
_CELLS_AT_ONCE = 400_000


@dataclass(frozen=True)
class Window:
    """A rectangle of square cells, in the units of some CRS."""

    left: float
    top: float
    cell: float
    columns: int
    rows: int

    @classmethod
    def around(cls, centre: Floats, width: float, height: float, columns: int) -> Window:
        cell = width / columns
        rows = math.ceil(height / cell)
        x, y = centre.tolist()
        return cls(
            left=x - width / 2, top=y + rows * cell / 2, cell=cell, columns=columns, rows=rows
        )

    @property
    def extent(self) -> tuple[float, float, float, float]:
        """The least x and y, and then the greatest."""
        right, bottom = self.left + self.columns * self.cell, self.top - self.rows * self.cell
        return self.left, bottom, right, self.top

    def centres(self) -> Floats:
        x = self.left + self.cell * (np.arange(self.columns) + 0.5)
        y = self.top - self.cell * (np.arange(self.rows) + 0.5)
        return np.column_stack([own.ravel() for own in np.meshgrid(x, y)])


@dataclass(frozen=True)
class WaterPictures:
    """One picture for each window.

    Attributes:
        levels: By row and column: `UNKNOWN`, `DRY`, or the number of a range, from 1.
        ranges_m: The depths that those stand for, shallowest first; of classes, their own limits.
    """

    windows: Sequence[Window]
    levels: Sequence[Ints]
    ranges_m: Sequence[tuple[float, float]]

    @property
    def has_unknown(self) -> bool:
        return any((own == UNKNOWN).any() for own in self.levels)


def water_pictures(
    depth: FloodMap,
    windows: Sequence[Window],
    crs: Crs | None,
    *,
    unit: LengthUnit = LengthUnit.METRES,
    terrain: Terrain | None = None,
    nodata_is_dry: bool = True,
    of_stations: Crs | None = None,
    progress: Progress,
) -> WaterPictures:
    """Each cell shows the water at its centre. What is doubtful was said of the stations.

    A map without a CRS is taken to be in that `of_stations`, as it was for them.
    """
    xy = np.concatenate([window.centres() for window in windows])
    if of_stations is not None and (depth.crs is None or (terrain and terrain.raster.crs is None)):
        xy, crs = transform_xy(xy, crs, of_stations, progress.part(0, 0)), of_stations
    ranges: dict[tuple[float, float], int] = {}
    levels = []
    for start, part in progress.split(range(0, len(xy), _CELLS_AT_ONCE)):
        points = Footprints.from_points(xy[start : start + _CELLS_AT_ONCE])
        sites = StationSites("", crs, points, [depth.crs], Remarks())
        survey = Survey(sites, unit=unit, terrain=terrain, looks_around=False, is_flood=False)
        levels.append(_levels(depth.gauge(survey, Remarks(), part), nodata_is_dry, ranges))

    ordered = sorted(ranges)
    renumbered = np.arange(len(ranges) + 2)
    renumbered[[ranges[own] for own in ordered]] = np.arange(1, len(ranges) + 1)
    renumbered[UNKNOWN] = UNKNOWN
    ends = np.cumsum([window.rows * window.columns for window in windows])
    parts = np.split(renumbered[np.concatenate(levels)], ends[:-1])
    shaped = [own.reshape(window.rows, window.columns) for own, window in zip(parts, windows)]
    return WaterPictures(windows=windows, levels=shaped, ranges_m=ordered)


def _levels(gauged: Gauged, nodata_is_dry: bool, ranges: dict[tuple[float, float], int]) -> Ints:
    """Adds the ranges that it meets to those that are known, with the next numbers."""
    sample = gauged.sample
    depth_m = sample.maximum.round(DECIMALS)
    is_blank = sample.covered & ~sample.no_terrain & ~gauged.unreadable & nodata_is_dry
    levels = np.where(np.isnan(depth_m) & ~is_blank, UNKNOWN, DRY)
    if gauged.ranges is None:
        known = list(zip(_LIMITS_M, _LIMITS_M[1:]))
        wet = depth_m > 0
        position = np.searchsorted(_LIMITS_M, depth_m[wet]) - 1
    else:
        wet = gauged.ranges.high_m > 0
        limits = np.column_stack([gauged.ranges.low_m[wet], gauged.ranges.high_m[wet]])
        distinct, position = np.unique(limits.round(DECIMALS), axis=0, return_inverse=True)
        known = [(low, high) for low, high in distinct.tolist()]
    numbers = np.array([ranges.setdefault(own, len(ranges) + 1) for own in known], dtype=int)
    levels[wet] = numbers[position.ravel()]
    return levels
